//! The constants and functions of [`Real`], with a file for each family.
//!
//! A function is one entry in a `functions!` block: its domain, its evaluation on balls, and its
//! [`Law`](crate::decision::Law), by which the decision procedure rewrites it. [`Function`] says
//! what the fields mean. Only `ball` is required.

/// Makes each entry a static [`Function`], with property tests. `NAME, fn name` also makes a
/// method of [`Real`] for a function of one operand, which gets the entry's documentation.
macro_rules! functions {
    ($(
        $(#[$doc:meta])* $NAME:ident $(, fn $method:ident)?
        { ball: $ball:expr, $($field:ident: $value:expr,)* }
    )*) => {
        $(
            pub(crate) static $NAME: $crate::graph::Function = $crate::graph::Function {
                $($field: $value,)* ..$crate::graph::Function::new(stringify!($NAME), $ball)
            };

            #[cfg(test)]
            #[allow(non_snake_case)]
            mod $NAME {
                #[test]
                fn contains_its_corners_and_is_accurate() {
                    $crate::functions::tests::check(&super::$NAME);
                }
            }
        )*

        impl Real {
            $(functions!(@method $(#[$doc])* $NAME $($method)?);)*
        }
    };
    (@method $(#[$doc:meta])* $NAME:ident) => {};
    (@method $(#[$doc:meta])* $NAME:ident $method:ident) => {
        $(#[$doc])*
        #[must_use]
        pub fn $method(&self) -> Real {
            Real::call(&$NAME, 0, $crate::graph::Operands::One(self.clone()))
        }
    };
}

mod circular;
mod derived;
mod exponential;
mod hyperbolic;
mod order;
mod power;
mod special;
#[cfg(test)]
mod tests;

pub(crate) use self::power::POW;
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::elementary::Constant;
use crate::error::Result;
use crate::graph::{Evaluator, Function, LINEAR, Operands, Source, Symbol, TRANSCENDENTAL};

/// # Functions
///
/// Angles are in radians. An argument outside the domain is an error when the result is evaluated.
///
/// Where a domain includes its boundary, as that of `sqrt` includes 0, an argument on the boundary
/// is inside: `sqrt(pi - pi)` is 0, and `sqrt(pi - pi - 1e-100)` is an error. Only an argument
/// whose side [cannot be decided](Real#decisions), and that is within `2^-64` of the boundary, is
/// taken to be inside.
impl Real {
    /// The ratio of a circle's circumference to its diameter.
    pub fn pi() -> Real {
        Real::from_source(Constant::Pi)
    }

    /// The base of the natural logarithm.
    pub fn e() -> Real {
        Real::from_source(Constant::E)
    }

    /// `1/x`, for `x` other than 0.
    #[must_use]
    pub fn recip(&self) -> Real {
        Real::ONE / self
    }
}

impl Source for Constant {
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        // A constant inside a closure comes from its cache nearly every time.
        evaluator
            .charge(if evaluator.depth() == 0 { TRANSCENDENTAL / 4.0 } else { LINEAR }, precision);
        Constant::ball(*self, precision, evaluator.budget())
    }

    fn symbol(&self) -> Option<Symbol> {
        match self {
            Constant::Pi => Some(Symbol::Pi),
            Constant::E => Some(Symbol::E),
            _ => None,
        }
    }
}

fn of_two(function: &'static Function, x: Real, y: Real) -> Real {
    Real::call(function, 0, Operands::Many(Box::new([x, y])))
}

/// Constant folding for a function whose only rational value at a rational is `value`, at `point`.
fn only_at(operands: &[Real], point: i64, value: u8) -> Option<Real> {
    (operands[0].word() == Some(point)).then(|| value.into())
}
