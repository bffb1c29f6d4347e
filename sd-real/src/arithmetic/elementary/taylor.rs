//! The Taylor series that all functions come down to, and how many terms each needs.

use crate::arithmetic::ball::{Ball, Mag};

/// The series `1 + x p(1)/q(1) + x^2 p(1)p(2)/(q(1)q(2)) + ...`.
pub(crate) struct Taylor {
    pub(crate) x: Ball,
    pub(crate) kind: Kind,
}

/// The function whose series is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `e^x`.
    Exp,
    /// `2 (cosh t - 1) / t^2` at `x = t^2`, and `2 (1 - cos t) / t^2` at `x = -t^2`.
    Versine,
    /// `atanh(t) / t` at `x = t^2`, and `atan(t) / t` at `x = -t^2`. It needs `|x| <= 1/2`.
    Arc,
    /// `sinh(t) / t` at `x = t^2`, and `sin(t) / t` at `x = -t^2`.
    Sine,
    /// `-ln(1 - x) / x`. It needs `|x| <= 1/2`.
    Log,
    /// The series of `erf` from term `2^n` on, divided by that term, at `x = -t^2 / 2^n`.
    ErfTail(u32),
}

impl Kind {
    /// `p(k)` and `q(k)`, where `p(k) <= q(k)`.
    pub(super) fn ratio(self, k: u64) -> (u64, u64) {
        match self {
            Kind::Exp => (1, k),
            Kind::Versine => (1, (2 * k + 1) * (2 * k + 2)),
            Kind::Arc => (2 * k - 1, 2 * k + 1),
            Kind::Sine => (1, 2 * k * (2 * k + 1)),
            Kind::Log => (k, k + 1),
            Kind::ErfTail(n) => {
                let k = k + (1 << n);
                ((2 * k - 1) << n, k * (2 * k + 1))
            }
        }
    }
}

/// Binary logarithms are counted in units of `1/BIT`.
pub(super) const BIT: i64 = 256;

/// A lower bound on `log2 n`, less than 24 units from it. It interpolates linearly between powers
/// of two, which is at most 0.0861 below the curve, and is then rounded down.
fn log_below(n: u64) -> i64 {
    let fraction = (n << n.leading_zeros() >> 55) as i64 - BIT;
    i64::from(n.ilog2()) * BIT + fraction
}

/// Where a series is truncated. Its logarithms are binary, in units of `1/BIT`.
pub(super) struct Plan {
    pub(super) kind: Kind,
    /// An upper bound on `log2 |x|`.
    log_x: i64,
    /// How many terms are added.
    pub(super) count: u64,
    /// An upper bound on the logarithm of the first term that is left out. It is the sum of
    /// [`Plan::step`] up to that term.
    pub(super) log_next: i64,
}

impl Plan {
    /// An upper bound on the logarithm of the ratio of term `k` to the one before. It does not grow
    /// with `k`.
    pub(super) fn step(&self, k: u64) -> i64 {
        match self.kind {
            Kind::Arc | Kind::Log => self.log_x,
            Kind::ErfTail(n) => self.log_x + i64::from(n) * BIT - log_below(k + (1 << n)),
            kind => self.log_x - log_below(kind.ratio(k).1),
        }
    }

    /// An upper bound on the sum of the terms left out. They shrink by `sqrt 2` or more, so their
    /// sum is below 4 times the first.
    pub(super) fn tail(&self) -> Mag {
        Mag::pow2(self.log_next.div_euclid(BIT) + 3)
    }
}

impl Taylor {
    /// Enough terms for a tail of at most `2^-precision`.
    pub(super) fn plan(&self, precision: i64) -> Plan {
        let (man, exp) = self.x.upper().max(Mag::pow2(-precision - 8)).parts();
        let log_x = log_below(man) + 24 + exp * BIT;
        let mut plan = Plan { kind: self.kind, log_x, count: 0, log_next: 0 };
        loop {
            plan.count += 1;
            let step = plan.step(plan.count);
            plan.log_next += step;
            if plan.log_next < (-precision - 2) * BIT && step <= -BIT / 2 {
                return plan;
            }
        }
    }
}
