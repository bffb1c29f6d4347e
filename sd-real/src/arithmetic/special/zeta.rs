//! `zeta(2k)` for one `k` after another, downwards, from a table of `m^(-2k)` in fixed point.

use dashu_int::IBig;

use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::big;
use crate::budget::Budget;
use crate::error::Result;

/// The least `k` for which `zeta(2k)` is computed here.
pub(super) const FIRST: usize = 8;

/// The entries of the table are shortened only once they have this many places to spare.
const SPARE_PLACES: i64 = 256;

/// The size and accuracy that the table must have for one `k`.
#[derive(Clone, Copy, Default)]
struct Need {
    /// The places of zeta.
    precision: i64,
    /// The powers that this `k` or a smaller one needs: those of 3, 5, ..., `2 count + 1`.
    count: usize,
    /// The places that they must have now, as every step multiplies their errors by `m^2`.
    places: i64,
}

pub(super) struct Powers {
    /// One entry for each `k` up to the present one.
    needs: Vec<Need>,
    places: i64,
    /// `m^(-2k) 2^places` for each odd `m >= 3`, and a bound on the error of `m^(-2k)`.
    table: Vec<(IBig, Mag)>,
}

impl Powers {
    /// Starts at the last `k` for which there is a precision.
    pub(super) fn new(precisions: &[i64], budget: &Budget) -> Result<Powers> {
        let mut needs = vec![Need::default(); FIRST.min(precisions.len())];
        for (k, &precision) in precisions.iter().enumerate().skip(FIRST) {
            let before = needs[k - 1];
            let count = (precision as f64 / (2 * k) as f64).exp2() as usize / 2;
            let loss = 2.0 * (2.0 * before.count as f64 + 1.0).log2();
            let places = precision.max(before.places + loss.ceil() as i64);
            needs.push(Need { precision, count: count.max(before.count), places });
        }
        let (k, Need { count, places, .. }) = (needs.len() - 1, needs[needs.len() - 1]);
        let (unit, error) = (IBig::ONE << places as usize, Mag::pow2(-places));
        let entry = |m: u64| (big::div(&unit, &big::pow(&IBig::from(m), 2 * k)), error);
        let table = (3..).step_by(2).take(count).map(|m| budget.check().map(|()| entry(m)));
        Ok(Powers { needs, places, table: table.collect::<Result<_>>()? })
    }

    /// `zeta(2k)`, for the present `k >= FIRST`.
    pub(super) fn zeta(&self) -> Ball {
        let (k, precision) =
            (self.needs.len() as i64 - 1, self.needs[self.needs.len() - 1].precision);
        let (mut sum, mut error) = (IBig::ZERO, Mag::ZERO);
        for (power, off) in self.table.iter().rev() {
            (sum, error) = (sum + power, error + *off);
        }
        // The terms from the next m on are at most the first plus an integral: m^(-2k) (1 + m).
        let next = 3.0 + 2.0 * self.table.len() as f64;
        let tail = Mag::pow2(2 - ((2 * k - 1) as f64 * next.log2() - 0.01) as i64);
        let mut zeta =
            Ball::dyadic(sum, -self.places).add(&Ball::ONE, precision).widen(error + tail);
        // The even terms make that 1/(1 - u) = (1 + u)(1 + u^2)(1 + u^4)... times as much, for u =
        // 4^-k.
        let mut shift = 2 * k;
        while shift < precision {
            zeta = zeta.add(&zeta.clone().scale(-shift), precision);
            shift *= 2;
        }
        // The factors that are left out come to at most 1 + 2^(1 - shift), and zeta is below 2.
        zeta.widen(Mag::pow2(2 - shift))
    }

    /// Goes from `k >= 1` to `k - 1`.
    pub(super) fn step_down(&mut self) {
        self.needs.pop();
        let need = self.needs[self.needs.len() - 1];
        self.table.truncate(need.count);
        let cut = Some(self.places - need.places).filter(|&spare| spare >= SPARE_PLACES);
        self.places -= cut.unwrap_or(0);
        for ((power, error), m) in self.table.iter_mut().zip((3_u64..).step_by(2)) {
            *power *= m * m;
            *error = *error * Mag::above(m * m, 0);
            if let Some(cut) = cut {
                *power >>= cut as usize;
                *error = *error + Mag::pow2(-self.places);
            }
        }
    }
}
