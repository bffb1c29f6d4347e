//! The paper's timing tables: the work, and the seconds that Wiesnet and Köpp report for it.

use sd_apps::{Method, Modulus, Stream};
use sd_core::Sd;

/// One table, with a row for each number of digits.
pub(super) struct Table {
    pub(super) title: &'static str,
    /// Names its plot.
    pub(super) stem: &'static str,
    /// The runs that a figure averages, as in the paper if it has the table.
    pub(super) runs: u64,
    pub(super) digits: &'static [usize],
    pub(super) columns: &'static [Column],
    /// The stream to time, for a column and two random streams.
    pub(super) work: fn(&Column, Stream, Stream) -> Stream,
}

/// The written layers, or the programs that are extracted from the proofs.
struct Code {
    /// The name of a column without a method.
    other: &'static str,
    suffix: &'static str,
    constant_limit: fn(Method, &Modulus, Stream) -> Stream,
    geometric: fn(&Stream, Method) -> Stream,
    mul_limit: fn(&Stream, &Stream, Method) -> Stream,
    mul: fn(&Stream, &Stream) -> Stream,
    sqrt: fn(&Stream, Method) -> Stream,
}

const WRITTEN: Code = Code {
    other: "CoIMult",
    suffix: "",
    constant_limit: |method, modulus, x| sd_limit::limit(method, modulus, move |_| x.clone()),
    geometric: sd_apps::geometric,
    mul_limit: sd_apps::mul_limit,
    mul: sd_apps::mul,
    sqrt: sd_apps::sqrt,
};

const EXTRACTED: Code = Code {
    other: "CoIMult",
    suffix: ", extracted",
    constant_limit: |method, modulus, x| sd_extracted::limit(method, modulus, move |_| x.clone()),
    geometric: sd_extracted::geometric,
    mul_limit: sd_extracted::mul_limit,
    mul: sd_extracted::mul,
    sqrt: sd_extracted::sqrt,
};

pub(super) struct Column {
    /// The limit's method. The metric limit has none, nor has the product that takes no limit.
    method: Option<Method>,
    code: Code,
    /// The paper's cells from the first row down. Those that it leaves blank are empty or missing.
    pub(super) paper: &'static [&'static str],
}

impl Column {
    pub(super) fn name(&self) -> String {
        format!("{}{}", self.method.map_or(self.code.other, Method::name), self.code.suffix)
    }

    fn method(&self) -> Method {
        self.method.unwrap_or_default()
    }

    const fn extracted(self) -> Column {
        Column { method: self.method, code: EXTRACTED, paper: &[] }
    }
}

const fn direct(paper: &'static [&'static str]) -> Column {
    Column { method: Some(Method::Direct), code: WRITTEN, paper }
}

const fn indirect(paper: &'static [&'static str]) -> Column {
    Column { method: Some(Method::Indirect), code: WRITTEN, paper }
}

const BLOCK: Column = Column { method: Some(Method::Block), code: WRITTEN, paper: &[] };

/// The limit by way of metric spaces, of the same terms as the other digit-wise limits.
const METRIC: Column = Column {
    method: None,
    code: Code {
        other: "metric",
        constant_limit: |_, modulus, x| sd_extracted::metric(modulus, move |_| x.clone()),
        geometric: |x, _| {
            sd_extracted::metric(&Modulus::identity(), sd_extracted::powers(x, Method::Direct))
        },
        ..EXTRACTED
    },
    paper: &[],
};

/// These columns, then each again for the extracted code, and then any that is only extracted.
macro_rules! twice {
    ($($column:expr),+ $(,)? $(; $once:expr)?) => {
        &[$($column,)+ $($column.extracted(),)+ $($once)?]
    };
}

fn constant<const EXPONENT: u32>(column: &Column, x: Stream, _: Stream) -> Stream {
    (column.code.constant_limit)(column.method(), &Modulus::power(EXPONENT), x)
}

fn root_of_half(column: &Column, _: Stream, _: Stream) -> Stream {
    (column.code.sqrt)(&Stream::from_digits([Sd::R]), column.method())
}

pub(super) const TABLES: &[Table] = &[
    Table {
        title: "Constant sequence, modulus p",
        stem: "constant-p",
        runs: 10,
        digits: &[10, 20, 50, 100, 200, 2000],
        columns: twice![
            direct(&["", "", "1.78", "12.2", "87"]),
            indirect(&["", "<0.05", "0.075", "0.21"]),
            BLOCK;
            METRIC
        ],
        work: constant::<1>,
    },
    Table {
        title: "Constant sequence, modulus p^2",
        stem: "constant-p2",
        runs: 10,
        digits: &[10, 20, 50, 100, 200, 2000],
        columns: twice![
            direct(&["", "", "1.84", "12.7", "90"]),
            indirect(&["0.084", "0.41", "16.38", "1140"]),
            BLOCK;
            METRIC
        ],
        work: constant::<2>,
    },
    Table {
        title: "Constant sequence, modulus p^3",
        stem: "constant-p3",
        runs: 10,
        digits: &[10, 20, 50, 100, 200, 2000],
        columns: twice![
            direct(&["", "", "2.25", "13.4", "95"]),
            indirect(&["4.3", "503", ">1500"]),
            BLOCK;
            METRIC
        ],
        work: constant::<3>,
    },
    Table {
        title: "Geometric sequence",
        stem: "geometric",
        runs: 15,
        digits: &[5, 10, 20, 30, 40, 50, 500],
        columns: twice![
            direct(&["0.69", "23.4", "1227", ">1500"]),
            indirect(&["0.74", "3.3", "26", "87", "239", "502"]),
            BLOCK;
            METRIC
        ],
        work: |column, x, _| (column.code.geometric)(&Stream::cons(Sd::M, &x), column.method()),
    },
    Table {
        title: "Products",
        stem: "products",
        runs: 10,
        digits: &[5, 10, 15, 30, 100, 300],
        columns: twice![
            direct(&["0.1", "0.71", "11.6", "60.8"]),
            indirect(&["0.51", "15", "432"]),
            BLOCK,
            Column {
                method: None,
                code: WRITTEN,
                paper: &["0.056", "0.061", "0.063", "0.095", "0.43"]
            },
        ],
        work: |column, x, y| match column.method {
            Some(method) => (column.code.mul_limit)(&x, &y, method),
            None => (column.code.mul)(&x, &y),
        },
    },
    Table {
        title: "Square root of 1/2, digit by digit",
        stem: "root",
        runs: 10,
        digits: &[4, 10, 30, 100],
        columns: twice![direct(&[]), indirect(&[])],
        work: root_of_half,
    },
    Table {
        title: "Square root of 1/2, by blocks",
        stem: "root-blocks",
        runs: 10,
        digits: &[1000, 10_000, 100_000],
        columns: twice![BLOCK],
        work: root_of_half,
    },
];
