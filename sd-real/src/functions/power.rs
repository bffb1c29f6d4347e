//! Roots and powers.

use std::cmp::Ordering::{Equal, Greater, Less};

use dashu_int::ops::BitTest;

use super::of_two;
use crate::Real;
use crate::arithmetic::ball::{Ball, SPARE_BITS};
use crate::arithmetic::elementary;
use crate::arithmetic::fraction::Fraction;
use crate::decision::{Call, Form, Law, Prover, Step};
use crate::graph::{At, DIVISION, Edge, Operands, Reading, TRANSCENDENTAL, Trend, Weight};

functions! {
    /// The `n`-th root, where `n` is the index of the call.
    ROOT {
        ball: |at, _| elementary::root(at.x(), at.index, at.precision, at.budget),
        fold: |x, n| match x[0].word() {
            // A quick test for the common case: the square root of a word that is no square.
            Some(k @ 0..) if n == 2 && k.isqrt().pow(2) != k => None,
            _ => x[0].exact()?.root(n).map(Real::from_fraction),
        },
        edge: |at| at.index.is_multiple_of(2).then_some(Edge::AtLeastZero),
        weight: |at| DIVISION * f64::from(at.index.max(2).ilog2()),
        trend: |_| Some(Trend::Grows),
        not_negative_with: |x, n| Some(if n.is_multiple_of(2) { &[] } else { x }),
        law: Law::Unary(|prover, call @ Call(_, n), x| match n {
            0 => prover.refuse(call, 1),
            1 => Ok(x),
            _ => match prover.resolve(x)? {
                (_, Some(Less)) if n.is_multiple_of(2) => prover.refuse(call, -1),
                (x, Some(sign)) => {
                    let size = x.negate_if(sign.is_lt());
                    Ok(prover.power(&size, &Fraction::ratio(1, n))?.negate_if(sign.is_lt()))
                }
                (x, None) => prover.unknown(call, vec![x]),
            },
        }),
        tested: &[(2, 1), (3, 1), (4, 1), (7, 1), (1001, 1), (u32::MAX, 1)],
    }

    POW {
        ball: |at, _| elementary::power(at.x(), at.y(), at.precision, at.budget),
        fold: |x, _| {
            let n = x[1].exact().filter(|n| n.is_integer())?;
            x[0].exact()?.pow(&n.num).map(Real::from_fraction)
        },
        edge: |at| (!at.y().is_integer() && at.y().sign()?.is_gt()).then_some(Edge::AtLeastZero),
        weight: |at| if at.y().is_integer() { at.y().top().within(1, 120) as f64 } else { BY_EXP },
        reading: Reading::Places,
        loss: loss,
        trend: trend,
        overflows_down: |at| Some(at.x().sign()?.is_lt() && !at.y().mid_is_multiple_of(1)),
        not_negative_with: |x, _| {
            Some(if x[1].word().is_some_and(|n| n % 2 == 0) { &[] } else { &x[..1] })
        },
        law: Law::General(|prover, call, x| raise(prover, call, x, false)),
        tested: &[(0, 2)],
    }

    /// `|x|^y` with the sign of `x`.
    ODD_POW {
        ball: |at, _| elementary::odd_power(at.x(), at.y(), at.precision, at.budget),
        weight: |_| BY_EXP,
        loss: loss,
        trend: trend,
        overflows_down: |at| Some(at.x().sign()?.is_lt()),
        law: Law::General(|prover, call, x| raise(prover, call, x, true)),
        tested: &[(0, 2)],
    }
}

impl Real {
    /// The square root, for `x >= 0`.
    #[must_use]
    pub fn sqrt(&self) -> Real {
        self.nth_root(2)
    }

    /// The real cube root.
    #[must_use]
    pub fn cbrt(&self) -> Real {
        self.nth_root(3)
    }

    /// The real `n`-th root, for `n >= 1`. An even root needs `x >= 0`.
    #[must_use]
    pub fn nth_root(&self, n: u32) -> Real {
        Real::call(&ROOT, n, Operands::One(self.clone()))
    }

    /// `self` to an integer, rational or real power.
    ///
    /// `0^0` is 1. A negative base needs an exponent that is an exact rational with an odd
    /// denominator, and gives the real root.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// assert_eq!(Real::from(-8).pow(Real::ONE / 3).to_string(), "-2");
    /// assert_eq!(Real::from(2).pow(Real::from(2).sqrt()).to_decimal(6)?, "2.665144");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    #[must_use]
    pub fn pow(&self, exponent: impl Into<Real>) -> Real {
        let exponent = exponent.into();
        let power = |base, exponent| of_two(&POW, base, exponent);
        let Some(ratio) = exponent.exact().filter(|ratio| !ratio.is_integer()) else {
            return power(self.clone(), exponent);
        };
        let numerator = Real::from_whole(ratio.num.clone());
        // A root of high degree is slow, and turns a tiny ball around zero into a wide one. So it
        // is used only if it is exact.
        let root = u32::try_from(&ratio.den).ok().map(|degree| (degree, self.nth_root(degree)));
        match root.filter(|(degree, root)| *degree <= 64 || root.exact().is_some()) {
            Some((_, root)) if ratio.num.is_one() => root,
            Some((_, root)) => power(root, numerator),
            None if !ratio.den.bit(0) => power(self.clone(), exponent),
            None if !ratio.num.bit(0) => power(self.abs(), exponent),
            None => of_two(&ODD_POW, self.clone(), exponent),
        }
    }
}

/// The cost of `exp(y ln x)`.
const BY_EXP: Weight = 2.0 * TRANSCENDENTAL;

/// About how many bits before the point of `y ln x` are unknown, for `x^y = exp(y ln x)`.
fn loss(at: &At<'_>) -> i64 {
    let (x, y) = (at.x(), at.y());
    x.sign().map_or(0, |_| (y.top() - x.accuracy()).max(y.rad().top()).bits())
}

/// How `x^y` behaves where an operand is above the range.
fn trend(at: &At<'_>) -> Option<Trend> {
    let (x, y) = (at.x(), at.y());
    // An exponent above the range has no known digits, so it may be odd, even or no integer.
    if at.values[1].is_ray && x.sign()? == Less {
        return None;
    }
    // |x|^y = e^(y ln|x|), and neither factor of the exponent gets smaller.
    Some(match (x.abs().sub(&Ball::ONE, x.bits() + SPARE_BITS).sign()?, y.sign()?) {
        (Equal, _) | (_, Equal) => Trend::STAYS,
        (Greater, Greater) | (Less, Less) => Trend::Grows,
        _ => Trend::Shrinks,
    })
}

/// `x^y`, which is `exp(y ln x)` for `x > 0`.
fn raise(prover: &mut Prover<'_, '_>, call: Call, operands: &[Form], odd: bool) -> Step<Form> {
    let y = prover.recognise(operands[1].clone())?;
    let rational = y.as_constant();
    if let Some(n) = rational.as_ref().filter(|y| y.is_integer() && !odd) {
        return prover.power(&operands[0], n);
    }
    let x = prover.recognise(operands[0].clone())?;
    let (x, sign) = prover.resolve(x)?;
    let negative = sign == Some(Less) && odd;
    if sign != Some(Greater) && !negative {
        // For a base of zero, only the sign of the exponent counts.
        let y = if x.is_zero() { Form::integer(prover.known_sign(&y)? as i8) } else { y };
        return prover.unknown(call, vec![x, y]);
    }
    let size = x.negate_if(negative);
    let power = match rational {
        Some(exponent) => prover.power(&size, &exponent)?,
        None => {
            let ln = prover.ln(&size)?;
            let exponent = prover.mul(&ln, &y)?;
            prover.exp(&exponent)?
        }
    };
    Ok(power.negate_if(negative))
}
