//! A parameter `a` of a series, which gives a factor `a + k` to each term.

use dashu_int::IBig;

use crate::arithmetic::ball::{Ball, Mag, SPARE_BITS};
use crate::arithmetic::special::Argument;
use crate::error::Result;

pub(super) struct Parameter {
    pub(super) ball: Ball,
    /// The numerator and denominator of a short rational.
    pub(super) short: Option<(i64, i64)>,
    /// Integers around `2^32 a`, if `a` is not huge.
    fixed: Option<[i64; 2]>,
}

impl Parameter {
    pub(super) fn new(a: &Argument, precision: i64) -> Result<Parameter> {
        let ball = a.ball(precision)?;
        let fixed = (ball.upper().top() < 30).then(|| ball.bounds_scaled(32));
        let fixed =
            fixed.and_then(|(low, high)| Some([low.try_into().ok()?, high.try_into().ok()?]));
        Ok(Parameter { ball, short: a.short(), fixed })
    }

    /// `a + k`. It keeps all the bits of `a`, since the leading ones may cancel.
    pub(super) fn at(&self, k: u64, precision: i64) -> Ball {
        self.ball.add(&Ball::integer(k), precision.max(self.ball.bits() + 2 * SPARE_BITS))
    }

    /// Lower and upper bounds on `|a + k|`, and whether `a + k` is certainly positive.
    pub(super) fn size(&self, k: u64) -> (Mag, Mag, bool) {
        if let Some([low, high]) = self.fixed.map(|ends| ends.map(|end| end + ((k as i64) << 32))) {
            let (near, far) = if low > 0 { (low, high) } else { (-high, -low) };
            // Too close to zero, 32 places do not say enough.
            if near >= 1 << 24 {
                return (Mag::below(near as u64, -32), Mag::above(far as u64, -32), low > 0);
            }
        }
        let sum = self.at(k, 0);
        (sum.lower(), sum.upper(), sum.sign().is_some_and(|sign| sign.is_gt()))
    }
}

/// `scale` times the numerators of `a + k`, over the short rationals among `parameters`.
pub(super) fn numerators(parameters: &[Parameter], k: u64, scale: &IBig) -> IBig {
    let (mut long, mut short) = (scale.clone(), 1_i128);
    for (num, den) in parameters.iter().filter_map(|a| a.short) {
        let factor = i128::from(num + k as i64 * den);
        short = short.checked_mul(factor).unwrap_or_else(|| {
            long *= short;
            factor
        });
    }
    long * short
}

/// The product of the denominators that [`numerators`] leaves out.
pub(super) fn denominators(parameters: &[Parameter]) -> IBig {
    parameters.iter().filter_map(|a| Some(IBig::from(a.short?.1))).product()
}
