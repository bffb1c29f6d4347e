//! The claims. Each takes the function under check as an argument, so that tests can hand it a
//! wrong one. Each fails with a [`Counterexample`](crate::check::Counterexample).
#![expect(clippy::missing_errors_doc, reason = "the module's documentation says it once")]

pub mod applications;
pub mod calculator;
pub mod cauchy;
pub mod exhaustive;
pub mod limits;
pub mod plain;
pub mod real;
pub mod steps;
pub mod streams;
pub mod twins;

use sd_core::{BigInt, BigRational, Literal, Sd, Stream};

#[doc(hidden)]
pub use self::steps as proved;
use crate::check::q;

/// `[-1, 1]`.
pub fn everywhere() -> [BigRational; 2] {
    [q(-1, 1), q(1, 1)]
}

/// `[0, 1]`.
pub fn non_negative() -> [BigRational; 2] {
    [q(0, 1), q(1, 1)]
}

/// `[-1, 0]`.
pub fn non_positive() -> [BigRational; 2] {
    [q(-1, 1), q(0, 1)]
}

/// `[-1/2, 1/2]`.
pub fn middle_half() -> [BigRational; 2] {
    [q(-1, 2), q(1, 2)]
}

/// The digit as a number.
pub fn number(digit: Sd) -> BigRational {
    q(digit.value(), 1)
}

/// The number nearest to `x` in `[-1, 1]`.
fn clamped(x: BigRational) -> BigRational {
    x.clamp(q(-1, 1), q(1, 1))
}

/// The digit of `x` at `index`, as a number.
fn digit_at(x: &Literal, index: usize) -> BigRational {
    number(x.stream().split_at(index).1.head())
}

/// A stream of `value` in `[-1, 1]` that takes the digit of `wishes` wherever that is permitted.
pub fn spelled(value: &BigRational, wishes: &Literal) -> Stream {
    let (mut rest, unit) = value.clone().into_raw();
    Stream::from_digits(wishes.stream().iter().map_while(move |wish| {
        let after = |digit: Sd| -> BigInt { 2 * &rest - digit.value() * &unit };
        let permitted = |&digit: &Sd| after(digit).magnitude() <= unit.magnitude();
        let digit = [wish, Sd::M, Sd::L, Sd::R].into_iter().find(permitted)?;
        rest = after(digit);
        Some(digit)
    }))
}
