//! The paper's timing tables: the work, and the seconds that Wiesnet and Köpp report for it.

use sd_apps::{Method, Modulus, Stream};
use sd_core::Sd;

/// One table, with a row for each number of digits.
pub(super) struct Table {
    pub(super) title: &'static str,
    /// Names its plot.
    pub(super) stem: &'static str,
    /// The runs that a figure averages, as in the paper.
    pub(super) runs: u64,
    pub(super) digits: &'static [usize],
    pub(super) columns: &'static [Column],
    /// The stream to time, for a column's method and two random streams.
    pub(super) work: fn(Option<Method>, Stream, Stream) -> Stream,
}

pub(super) struct Column {
    /// The limit's method, or none for the product that takes no limit.
    pub(super) method: Option<Method>,
    /// The paper's cells from the first row down. Those that it leaves blank are empty or missing.
    pub(super) paper: &'static [&'static str],
}

impl Column {
    pub(super) fn name(&self) -> &'static str {
        self.method.map_or("CoIMult", Method::name)
    }
}

const fn direct(paper: &'static [&'static str]) -> Column {
    Column { method: Some(Method::Direct), paper }
}

const fn indirect(paper: &'static [&'static str]) -> Column {
    Column { method: Some(Method::Indirect), paper }
}

const BLOCK: Column = Column { method: Some(Method::Block), paper: &[] };

fn constant<const EXPONENT: u32>(method: Option<Method>, x: Stream, _: Stream) -> Stream {
    sd_limit::limit(method.unwrap_or_default(), &Modulus::power(EXPONENT), move |_| x.clone())
}

pub(super) const TABLES: &[Table] = &[
    Table {
        title: "Constant sequence, modulus p",
        stem: "constant-p",
        runs: 10,
        digits: &[10, 20, 50, 100, 200, 2000],
        columns: &[
            direct(&["", "", "1.78", "12.2", "87"]),
            indirect(&["", "<0.05", "0.075", "0.21"]),
            BLOCK,
        ],
        work: constant::<1>,
    },
    Table {
        title: "Constant sequence, modulus p^2",
        stem: "constant-p2",
        runs: 10,
        digits: &[10, 20, 50, 100, 200, 2000],
        columns: &[
            direct(&["", "", "1.84", "12.7", "90"]),
            indirect(&["0.084", "0.41", "16.38", "1140"]),
            BLOCK,
        ],
        work: constant::<2>,
    },
    Table {
        title: "Constant sequence, modulus p^3",
        stem: "constant-p3",
        runs: 10,
        digits: &[10, 20, 50, 100, 200, 2000],
        columns: &[
            direct(&["", "", "2.25", "13.4", "95"]),
            indirect(&["4.3", "503", ">1500"]),
            BLOCK,
        ],
        work: constant::<3>,
    },
    Table {
        title: "Geometric sequence",
        stem: "geometric",
        runs: 15,
        digits: &[5, 10, 20, 30, 40, 50, 500],
        columns: &[
            direct(&["0.69", "23.4", "1227", ">1500"]),
            indirect(&["0.74", "3.3", "26", "87", "239", "502"]),
            BLOCK,
        ],
        work: |method, x, _| {
            sd_apps::geometric(&Stream::cons(Sd::M, &x), method.unwrap_or_default())
        },
    },
    Table {
        title: "Products",
        stem: "products",
        runs: 10,
        digits: &[5, 10, 15, 30, 100, 300],
        columns: &[
            direct(&["0.1", "0.71", "11.6", "60.8"]),
            indirect(&["0.51", "15", "432"]),
            BLOCK,
            Column { method: None, paper: &["0.056", "0.061", "0.063", "0.095", "0.43"] },
        ],
        work: |method, x, y| match method {
            Some(method) => sd_apps::mul_limit(&x, &y, method),
            None => sd_apps::mul(&x, &y),
        },
    },
];
