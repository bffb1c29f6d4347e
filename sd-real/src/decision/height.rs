//! The height of an algebraic number `U/L`, where `U` and `L` are algebraic integers: bounds `u` and
//! `l` on the sizes of their conjugates. The separation bound is made of them.

use dashu_int::IBig;

use super::form::{Form, Id};
use crate::arithmetic::big::{bit_len, count_len};
use crate::arithmetic::fraction::Fraction;

/// Bounds `2^upper` and `2^lower` on the conjugates of `U` and of `L`. Neither is negative.
#[derive(Clone, Copy)]
pub(super) enum Height {
    Bits {
        upper: u32,
        lower: u32,
    },
    /// Too high for any budget.
    Beyond,
}

/// The binary logarithms of `u` and `l` for a sum of `n` terms with integer coefficients.
///
/// Let the exponents of an atom `a = U/L` lie between the integers `-m <= 0` and `M >= 0`, and put
/// `T = U^m L^M`. That is not zero, since `m > 0` only for a positive atom. For `e = p/q`,
/// `(a^e T)^q = U^(qm + p) L^(qM - p)`. So `a^e T` is an algebraic integer, with conjugates of
/// at most `(u/l)^e u^m l^M`.
///
/// The product of all `T` is the sum's `L`, with the product of all `u^m l^M` as its `l`. Its `U`
/// has conjugates of at most `l`, times `n`, times the largest `|c| (u/l)^e ...` of a term.
pub(super) fn bounds(sum: &Form, height: impl Fn(Id) -> Option<Height>) -> Option<(u32, u32)> {
    let bits = |id| match height(id)? {
        Height::Bits { upper, lower } => Some((i64::from(upper), i64::from(lower))),
        Height::Beyond => None,
    };
    let mut lower = IBig::ZERO;
    for (id, [least, greatest]) in sum.ranges() {
        let (u, l) = bits(id)?;
        lower += least.neg().ceil().max(IBig::ZERO) * u + greatest.ceil().max(IBig::ZERO) * l;
    }
    let mut largest = None;
    for (monomial, coefficient) in &sum.0 {
        debug_assert!(coefficient.is_integer());
        let mut size = IBig::from(bit_len(&coefficient.num));
        for (id, exponent) in monomial {
            let (u, l) = bits(*id)?;
            size += (exponent * &Fraction::integer(u - l)).ceil();
        }
        largest = largest.max(Some(size));
    }
    let upper = &lower + largest? + count_len(sum.len() as u64 - 1);
    Some((upper.max(IBig::ZERO).try_into().ok()?, lower.try_into().ok()?))
}
