//! `sd-real` against the proved calculator, which shares no algorithm with it.

pub mod balls;
pub mod digits;

use sd_extracted::real::{self, ErrorKind, Formula};
use sd_real::Real;

/// The continuous operations of the proved calculator, with the number of its operands. The first [`ON_BALLS`]
/// are single operations in `sd-real` too.
#[rustfmt::skip]
const OPERATIONS: [(&str, usize); 38] = [
    ("pi", 0), ("e", 0), ("+", 2), ("-", 2), ("*", 2), ("/", 2), ("^", 2), ("min", 2), ("max", 2),
    ("abs", 1), ("sqrt", 1), ("root3", 1), ("root4", 1), ("root101", 1), ("exp", 1), ("ln", 1),
    ("sin", 1), ("cos", 1), ("tan", 1), ("asin", 1), ("acos", 1), ("atan", 1),
    ("sinh", 1), ("cosh", 1), ("tanh", 1), ("asinh", 1), ("acosh", 1), ("atanh", 1),
    ("exp_m1", 1), ("ln_1p", 1), ("atan2", 2), ("erf", 1), ("erfc", 1),
    ("neg", 1), ("radians", 1), ("log", 2), ("log2", 1), ("log10", 1),
];
const ON_BALLS: usize = 33;

fn arity(name: &str) -> usize {
    let found = OPERATIONS.iter().find(|(listed, _)| *listed == name);
    found.unwrap_or_else(|| panic!("`{name}` is not among the operations")).1
}

/// Defines the application of an operation once for both types, whose methods have the same names.
macro_rules! application {
    ($function:ident, $Number:ident) => {
        application!($function, $Number, abs sqrt exp ln sin cos tan asin acos atan
            sinh cosh tanh asinh acosh atanh log2 log10 exp_m1 ln_1p erf erfc);
    };
    ($function:ident, $Number:ident, $($method:ident)*) => {
        fn $function(name: &str, operands: &[$Number]) -> $Number {
            match (name, operands) {
                ("pi", []) => $Number::pi(),
                ("e", []) => $Number::e(),
                ("+", [x, y]) => x + y,
                ("-", [x, y]) => x - y,
                ("*", [x, y]) => x * y,
                ("/", [x, y]) => x / y,
                ("^", [x, y]) => x.pow(y),
                ("min", [x, y]) => x.min(y),
                ("max", [x, y]) => x.max(y),
                ("log", [x, y]) => x.log(y),
                ("atan2", [y, x]) => y.atan2(x),
                ("neg", [x]) => -x,
                ("radians", [x]) => x.to_radians(),
                $((stringify!($method), [x]) => x.$method(),)*
                (_, [x]) if let Some(Ok(n)) = name.strip_prefix("root").map(str::parse) => {
                    x.nth_root(n)
                }
                _ => panic!("`{name}` is not among the operations"),
            }
        }
    };
}

application!(proved, Formula);
application!(written, Real);

/// An operation, at a precision that matters to `sd-real`.
#[derive(Debug)]
struct Size {
    name: &'static str,
    bits: i64,
    /// Whether it matters only for an argument of a few bits.
    short: bool,
}

/// Both sides of each change of algorithm, further apart than guard bits could move it.
fn sizes() -> Vec<Size> {
    let sides = sd_real::inspect::switch_overs().into_iter().flat_map(|(name, bits, short)| {
        let margin = (bits / 4).min(128);
        [bits - margin, bits + margin].map(|bits| Size { name, bits, short })
    });
    // The libraries of integers change their methods too. At 2^14 bits, products are transforms.
    let ladder = (10..=14).flat_map(|step| {
        ["*", "/", "sqrt"].map(|name| Size { name, bits: 1 << step, short: false })
    });
    sides.chain(ladder).collect()
}

/// Whether the error is a proof that there is no value.
fn is_proved(error: &real::Error) -> bool {
    matches!(error.kind(), ErrorKind::Domain | ErrorKind::DivisionByZero)
}

/// Whether the error claims that there is no value.
fn is_final(error: &sd_real::Error) -> bool {
    matches!(error.kind(), sd_real::ErrorKind::Domain { .. } | sd_real::ErrorKind::DivisionByZero)
}
