//! The table of the functions that a formula can use. Each has one [`Row`], which is all that the
//! code outside the extracted programs knows of it.

use super::formula::{Formula, Operation};
use crate::proofs::real::formula::{Binary, Step, Unary};

/// What messages and the search for a precision need to know. None of it can change an answer.
pub(super) struct Row {
    pub(super) name: &'static str,
    /// What it needs of its operands, if it has a domain.
    pub(super) needs: Option<&'static str>,
    /// It takes about as long as this many products.
    pub(super) products: u64,
    pub(super) operand: Operand,
}

/// What a large operand means for a function.
#[derive(Clone, Copy)]
pub(super) enum Operand {
    Plain,
    /// The bits before its point are lost, so it needs as many more.
    Angle,
    /// The value leaves the range.
    Exponent,
    /// It has that many factors.
    Count,
}

const SUM: u64 = 0;
const PRODUCT: u64 = 1;
pub(super) const DIVISION: u64 = 3;
const SERIES: u64 = 64;
/// A series that is summed term by term.
const PLAIN_SERIES: u64 = 4096;

const AWAY_FROM_JUMP: &str = "a value that can be told from a point where it jumps";

/// A stream may take far more than linear time, so this allows a few thousand digits.
const STREAM: u64 = 1 << 16;

fn row(name: &'static str, products: u64) -> Row {
    Row { name, needs: None, products, operand: Operand::Plain }
}

impl Row {
    fn needs(self, domain: &'static str) -> Row {
        Row { needs: Some(domain), ..self }
    }

    fn of(self, operand: Operand) -> Row {
        Row { operand, ..self }
    }
}

/// A row `Case as method => facts` also gives [`Formula`] that method.
macro_rules! rows {
    ($Kind:ident: $($(#[$doc:meta])* $Case:ident $(($($field:pat),*))? $(as $method:ident)? => $row:expr,)*) => {
        impl $Kind {
            fn row(&self) -> Row {
                match self {
                    $($Kind::$Case $(($($field),*))? => $row,)*
                }
            }
        }

        impl Formula {
            $(rows!(@ $Kind $Case $(#[$doc])* $($method)?);)*
        }
    };
    (@ $Kind:ident $Case:ident) => {};
    (@ Unary $Case:ident $(#[$doc:meta])* $method:ident) => {
        $(#[$doc])*
        #[must_use]
        pub fn $method(&self) -> Formula {
            self.clone().apply(Unary::$Case)
        }
    };
    (@ Binary $Case:ident $(#[$doc:meta])* $method:ident) => {
        $(#[$doc])*
        #[must_use]
        pub fn $method(&self, other: impl Into<Formula>) -> Formula {
            self.clone().combine(Binary::$Case, other)
        }
    };
}

rows! {
    Unary:
    Neg => row("negation", SUM),
    /// The absolute value.
    Abs as abs => row("abs", SUM),
    /// The square root, of a number that is not negative.
    Sqrt as sqrt => row("sqrt", DIVISION).needs("an argument that is not negative"),
    Root(_) => row("a root", SERIES).needs("an odd degree or an argument that is not negative"),
    /// The exponential function.
    Exp as exp => row("exp", SERIES).of(Operand::Exponent),
    /// The natural logarithm, of a positive number.
    Ln as ln => row("ln", SERIES).needs("a positive argument"),
    /// The hyperbolic sine.
    Sinh as sinh => row("sinh", SERIES).of(Operand::Exponent),
    /// The hyperbolic cosine.
    Cosh as cosh => row("cosh", SERIES).of(Operand::Exponent),
    /// The hyperbolic tangent.
    Tanh as tanh => row("tanh", SERIES),
    /// The inverse hyperbolic sine.
    Asinh as asinh => row("asinh", SERIES),
    /// The inverse hyperbolic cosine, of a number that is at least 1.
    Acosh as acosh => row("acosh", SERIES).needs("an argument of at least 1"),
    /// The inverse hyperbolic tangent, of a number strictly between -1 and 1.
    Atanh as atanh => row("atanh", SERIES).needs("an argument strictly between -1 and 1"),
    /// An angle in degrees, as radians.
    Degrees as to_radians => row("degrees", SERIES),
    /// The sine, of radians.
    Sin as sin => row("sin", SERIES).of(Operand::Angle),
    /// The cosine, of radians.
    Cos as cos => row("cos", SERIES).of(Operand::Angle),
    /// The tangent, of radians whose cosine is not zero.
    Tan as tan => row("tan", SERIES).of(Operand::Angle).needs("an angle whose cosine is not zero"),
    /// The inverse sine, of a number from -1 to 1.
    Asin as asin => row("asin", SERIES).needs("an argument from -1 to 1"),
    /// The inverse cosine, of a number from -1 to 1.
    Acos as acos => row("acos", SERIES).needs("an argument from -1 to 1"),
    /// The inverse tangent.
    Atan as atan => row("atan", SERIES),
    /// `exp(x) - 1`, which loses no digit near 0.
    Expm1 as exp_m1 => row("expm1", SERIES).of(Operand::Exponent),
    /// `ln(1 + x)`, of a number above -1. It loses no digit near 0.
    Log1p as ln_1p => row("log1p", SERIES).needs("an argument above -1"),
    /// The error function.
    Erf as erf => row("erf", PLAIN_SERIES),
    /// `1 - erf(x)`, which has its significant digits for a large `x` too.
    Erfc as erfc => row("erfc", PLAIN_SERIES),
    ToInteger(_) => row("rounding to an integer", DIVISION).of(Operand::Angle).needs(AWAY_FROM_JUMP),
    ToFloat(..) => row("the nearest float", DIVISION).needs("a finite result, and a known side of a tie"),
}

rows! {
    Binary:
    Plus => row("addition", SUM),
    Minus => row("subtraction", SUM),
    Times => row("multiplication", PRODUCT),
    Divide => row("division", DIVISION).needs("a divisor that is not zero"),
    /// The smaller of two numbers, which need not be told apart.
    Min as min => row("min", SUM),
    /// The larger of two numbers, which need not be told apart.
    Max as max => row("max", SUM),
    /// The power with the exponent `other`. `0^0` is 1, and a negative base needs a fraction with an
    /// odd denominator.
    Power as pow => row("a power", SERIES).needs(
        "a positive base, or 0 with an exponent that is not negative, or a negative base with a \
         fraction whose denominator is odd",
    ),
    /// The logarithm of a positive number to the base `other`, which is positive and not 1.
    Log as log => row("log", SERIES).needs("a positive argument and a positive base other than 1"),
    /// The angle of the point `(other, self)`, above `-pi` and at most `pi`.
    Atan2 as atan2 => row("atan2", SERIES).needs(
        "a point other than the origin, and a known side of the negative horizontal axis",
    ),
    Modulo => row("a remainder", DIVISION).of(Operand::Angle).needs(
        "a divisor that is not zero, and a quotient that can be told from an integer",
    ),
    PowerModulo(_) => row("the remainder of a power", SERIES).needs("a power that has a value"),
    /// The greatest common divisor of two integers. It is never negative.
    Gcd as gcd => row("gcd", SERIES).needs("two integers"),
    /// The least common multiple of two integers. It is never negative.
    Lcm as lcm => row("lcm", SERIES).needs("two integers"),
    /// `x (x - 1) ... (x - k + 1) / k!` for the integer `k` that `other` is, and 0 if that is negative.
    Binomial as binomial => row("binomial", SERIES).of(Operand::Count).needs("a whole second argument"),
}

impl Operation {
    pub(super) fn row(&self) -> Row {
        match self {
            Operation::Leaf(Step::Pi) => row("pi", SERIES),
            Operation::Leaf(Step::Digits(_)) => row("a stream", STREAM),
            Operation::Leaf(Step::Literal(..)) => row("a decimal", DIVISION),
            Operation::Leaf(_) => row("an integer", SUM),
            Operation::Refused => row("a factorial", SUM),
            Operation::Apply(function) => function.row(),
            Operation::Combine(function) => function.row(),
        }
    }
}
