//! Each package, through its own functions wherever it has them.

use num_bigint::BigInt;
use realistic::{Computable, Rational};
use sd_extracted::real::{Evaluator, Formula};

use crate::Number;

/// Defines [`Number::function`] for a package that has a method of each of these names.
macro_rules! functions {
    ($($method:ident)+) => {
        fn function(self, name: &str) -> Option<Self> {
            match name {
                $(stringify!($method) => Some(self.$method()),)+
                _ => None,
            }
        }
    };
}

fn arithmetic<N>(left: N, name: &str, right: N) -> Option<N>
where
    N: std::ops::Add<Output = N>
        + std::ops::Sub<Output = N>
        + std::ops::Mul<Output = N>
        + std::ops::Div<Output = N>,
{
    Some(match name {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => left / right,
        _ => return None,
    })
}

fn root_by_logarithm<N: Number>(x: N, degree: u32) -> Option<N> {
    x.function("ln")?.operator("/", N::integer(degree as i32))?.function("exp")
}

impl Number for sd_real::Real {
    fn integer(n: i32) -> Self {
        n.into()
    }

    fn constant(name: &str) -> Option<Self> {
        Some(if name == "pi" { Self::pi() } else { Self::e() })
    }

    functions!(sqrt exp ln sin cos tan asin atan tanh asinh atanh gamma lgamma erf erfc);

    fn operator(self, name: &str, other: Self) -> Option<Self> {
        arithmetic(self, name, other)
    }

    fn power(self, exponent: u32) -> Self {
        self.pow(exponent)
    }

    fn root(self, degree: u32) -> Option<Self> {
        Some(self.nth_root(degree))
    }

    fn sum(terms: impl Iterator<Item = Self>) -> Option<Self> {
        Some(terms.sum())
    }

    fn hyper(upper: &[Self], lower: &[Self], z: Self) -> Option<Self> {
        Some(Self::hyper(upper, lower, z))
    }

    fn decimal(self, places: u32) -> String {
        self.to_decimal(places.into()).unwrap_or_else(|error| error.to_string())
    }
}

impl Number for Formula {
    fn integer(n: i32) -> Self {
        n.into()
    }

    fn constant(name: &str) -> Option<Self> {
        Some(if name == "pi" { Self::pi() } else { Self::e() })
    }

    functions!(sqrt exp ln sin cos tan asin atan tanh asinh atanh);

    fn operator(self, name: &str, other: Self) -> Option<Self> {
        arithmetic(self, name, other)
    }

    fn power(self, exponent: u32) -> Self {
        self.pow(exponent)
    }

    fn root(self, degree: u32) -> Option<Self> {
        Some(self.nth_root(degree))
    }

    fn decimal(self, places: u32) -> String {
        let decimal = Evaluator::new().places(&self, places as usize);
        decimal.map_or_else(|error| error.to_string(), |decimal| decimal.to_string())
    }
}

impl Number for computable_real::Real {
    fn integer(n: i32) -> Self {
        n.into()
    }

    fn constant(name: &str) -> Option<Self> {
        Some(if name == "pi" { Self::pi() } else { Self::one().exp() })
    }

    functions!(sqrt exp ln sin cos tan asin atan);

    fn operator(self, name: &str, other: Self) -> Option<Self> {
        arithmetic(self, name, other)
    }

    fn power(self, exponent: u32) -> Self {
        self.pow(&exponent.into())
    }

    fn root(self, degree: u32) -> Option<Self> {
        root_by_logarithm(self, degree)
    }

    fn decimal(self, places: u32) -> String {
        self.render(places)
    }
}

impl Number for Computable {
    fn integer(n: i32) -> Self {
        Self::rational(Rational::new(n.into()))
    }

    fn constant(name: &str) -> Option<Self> {
        Some(if name == "pi" { Self::pi() } else { Self::one().exp() })
    }

    functions!(sqrt exp ln sin cos tan);

    fn operator(self, name: &str, other: Self) -> Option<Self> {
        Some(match name {
            "+" => self.add(other),
            "-" => self.add(other.negate()),
            "*" => self.multiply(other),
            "/" => self.multiply(other.inverse()),
            _ => return None,
        })
    }

    fn power(self, exponent: u32) -> Self {
        match exponent {
            1 => self,
            _ if exponent.is_multiple_of(2) => self.power(exponent / 2).square(),
            _ => self.clone().power(exponent - 1).multiply(self),
        }
    }

    fn root(self, degree: u32) -> Option<Self> {
        root_by_logarithm(self, degree)
    }

    /// Its `Display` cannot be asked for more than 65,535 places, so this scales an approximation.
    fn decimal(self, places: u32) -> String {
        let bits = (f64::from(places) * std::f64::consts::LOG2_10) as i32 + 8;
        let scaled = (self.approx(-bits) * BigInt::from(10).pow(places)) >> bits;
        format!("{scaled}e-{places}")
    }
}
