//! Series at `z = 1` or `z = -1` whose terms fall only like a power of `k`.
//!
//! Adding them up would take exponentially long, so the tail is telescoped instead. Let `T(k)` be
//! the terms, `P(k)` and `Q(k)` the products of all `a + k` and `b + k`, both of degree `d`, and
//! `w_j(k) = 1/(k (k+1) ... (k+j-1))`. For `G_j(k) = T(k) Q(k-1) w_j(k)`,
//!
//! ```text
//! G_j(k+1) - G_j(k) = T(k) w_{j+1}(k) N_j(k),   N_j(k) = z P(k) k - Q(k-1) (k+j).
//! ```
//!
//! `N_j` has the degree `D = d` at `z = 1`, and `d + 1` at `z = -1`. The tail from `n` is kept as a
//! known part plus the sum of `T(k) w_{j+1}(k) r(k)`, with `r` of degree `D`. Taking `c N_j` from
//! `r` removes its leading term, and adds `-c G_j(n)` to the known part, because `G_j` tends to
//! zero for `j >= D - 1` if the series converges. Then `r` is multiplied by `k + j + 1`, and `j`
//! grows.

use super::{End, Hypergeometric};
use crate::arithmetic::ball::{Ball, Mag, ROUGH_BITS};
use crate::arithmetic::special::GUARD;
use crate::error::{Error, Result};

/// The largest lower parameter, and the largest difference `|a - b|`, for which the tail is
/// telescoped. Larger ones would take too long.
const MAX_PARAMETER: u64 = 1 << 20;

impl Hypergeometric<'_> {
    /// The sum of a series that converges, has as many upper as lower parameters, and has
    /// `|z| = 1`.
    pub(crate) fn on_the_boundary(&self, precision: i64) -> Result<Ball> {
        let z = self.z.rough()?;
        let degree = self.lower.len() + usize::from(z.mid_is_negative());
        let (n, last_growth) = self.start_of_tail(degree as u64, precision)?;
        // A step of the telescoping costs about as much as eight terms.
        self.afford(n + 8 * last_growth, precision, precision)?;
        let plan = self.plan(End::After(n), precision + GUARD)?;
        let (mut sum, precision) = (self.sum(&plan)?, plan.precision);
        let integer = |k: u64| Ball::integer(k);

        // `scale` is T(n) w_j(n), `q` is Q(k-1), `p` is z P(k) k, and `q_at_n` is Q(n-1).
        let mut scale = self.term(n, &z, precision)?;
        let (mut p, mut q) = (vec![Ball::ZERO, z], vec![Ball::ONE]);
        for (a, b) in self.upper.iter().zip(&self.lower) {
            self.budget.check()?;
            p = times_linear(&p, &a.ball, precision);
            q = times_linear(&q, &b.ball.sub(&Ball::ONE, precision), precision);
        }
        let q_at_n =
            self.lower.iter().fold(Ball::ONE, |q, b| q.mul(&b.at(n - 1, precision), precision));
        let mut r = vec![Ball::ONE];
        for j in 0.. {
            self.budget.check()?;
            r = times_linear(&r, &integer(j), precision);
            if r.len() > degree {
                let n_j: Vec<Ball> = (p.iter().zip(times_linear(&q, &integer(j), precision)))
                    .map(|(p, q)| p.sub(&q, precision))
                    .collect();
                let c = r[degree].div(&n_j[degree], precision)?;
                sum = sum.sub(&c.mul(&scale, precision).mul(&q_at_n, precision), precision);
                r = (0..degree).map(|i| r[i].sub(&c.mul(&n_j[i], precision), precision)).collect();
            }
            scale = scale.div(&integer(n + j), precision)?;
            // |r(k)| <= (k/n)^D |r|(n), where |r| has the sizes of the coefficients. Each
            // |T(k)| k^D w_{j+1}(k) is at most k/(k+2) times the one before, so they add up to at
            // most n + 1 times the first.
            let size =
                r.iter().rev().fold(Mag::ZERO, |size, r| size * Mag::above(n, 0) + r.upper());
            let rest = scale.upper() * size * Mag::above(n + 1, 0);
            let enough = rest < sum.rad().max(Mag::pow2(-precision)) || j > last_growth + 4 * n;
            if j >= last_growth && enough {
                return Ok(sum.widen(rest));
            }
        }
        unreachable!("the loop ends by j = last_growth + 4n + 1")
    }

    /// An `n`, and a `j` from which on `|T(k)| k^D w_j(k)` falls by `k/(k+2)` at each `k >= n`.
    ///
    /// For `k >= 2|b|`, `|a + k|/(b + k) <= 1 + g/k <= (1 + 1/k)^g` with an integer
    /// `g >= 2|a - b|`. Let `H` be `D` plus all these `g`. Then the ratio is at most
    /// `(1 + 1/k)^H k/(k + j)`, and for `k >= H` we have
    /// `(1 + 1/k)^H (k + 2) <= (1 + 2H/k)(k + 2) <= k + 2H + 6`.
    fn start_of_tail(&self, degree: u64, precision: i64) -> Result<(u64, u64)> {
        let above_twice = |x: &Ball| match x.upper() {
            size if size > Mag::above(MAX_PARAMETER, 0) => {
                Err(Error::too_large("a parameter of a series at 1 or -1 is beyond 2^20"))
            }
            size => Ok(Ball::from(size).scale(1).to_f64() as u64 + 1),
        };
        let (mut growth, mut n) = (degree, precision as u64);
        for (a, b) in self.upper.iter().zip(&self.lower) {
            growth += above_twice(&a.ball.sub(&b.ball, ROUGH_BITS))?;
            n = n.max(above_twice(&b.ball)?);
        }
        Ok((n.max(growth), 2 * growth + 6))
    }

    /// Term `n`.
    fn term(&self, n: u64, z: &Ball, precision: i64) -> Result<Ball> {
        let (mut above, mut below) =
            (Ball::ONE.negate_if(z.mid_is_negative() && n % 2 == 1), Ball::ONE);
        for k in 0..n {
            for (a, b) in self.upper.iter().zip(&self.lower) {
                self.budget.check()?;
                above = above.mul(&a.at(k, precision), precision);
                below = below.mul(&b.at(k, precision), precision);
            }
        }
        above.div(&below, precision)
    }
}

/// A polynomial in `k`, lowest coefficient first, times `k + constant`.
fn times_linear(polynomial: &[Ball], constant: &Ball, precision: i64) -> Vec<Ball> {
    let zero = Ball::ZERO;
    let shifted = [&zero].into_iter().chain(polynomial);
    let scaled = polynomial.iter().map(|c| c.mul(constant, precision)).chain([Ball::ZERO]);
    shifted.zip(scaled).map(|(shifted, scaled)| shifted.add(&scaled, precision)).collect()
}
