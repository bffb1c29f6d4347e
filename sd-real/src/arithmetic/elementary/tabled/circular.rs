//! `sin`, `cos` and `atan`, from a table of the cosine and sine of each [`Step`].

use std::f64::consts::FRAC_2_PI;

use super::{Short, Step, making_precision, powers};
use crate::arithmetic::ball::{Ball, MODERATE};
use crate::arithmetic::elementary::taylor::Kind;
use crate::arithmetic::elementary::{pi, seed, trig::by_halving};
use crate::arithmetic::fixed::{Fixed, Length, Rows, Tables, with_length};
use crate::budget::Budget;

pub(crate) struct Circular {
    /// For each step, 1 minus the cosine and then the sine. Neither is negative.
    steps: Rows,
    half_pi: Rows,
    sine: Short,
    versine: Short,
    arc: Short,
}

/// A cosine and a sine.
type Point<const W: usize> = [Fixed<W>; 2];

pub(super) static TABLES: Tables<Circular> = Tables::new(Circular::new);

impl Circular {
    fn new(width: usize) -> Option<Circular> {
        let (bits, budget) = (making_precision(width), &Budget::new());
        let turn = |(b, a): &(Ball, Ball), (d, c): &(Ball, Ball)| {
            let [ad, bc, ac, bd] = [(a, d), (b, c), (a, c), (b, d)].map(|(x, y)| x.mul(y, bits));
            (ad.add(&bc, bits), ac.sub(&bd, bits))
        };
        let steps = powers(width, |x| by_halving(x, bits, budget).ok(), turn)?;
        let rows = steps.into_iter().flat_map(|(sin, cos)| [Ball::ONE.sub(&cos, bits), sin]);
        Some(Circular {
            steps: Rows::new(width, &Vec::from_iter(rows))?,
            half_pi: Rows::new(width, &[pi::ball(bits, budget).ok()?.scale(-1)])?,
            sine: Short::new(Kind::Sine)?,
            versine: Short::new(Kind::Versine)?,
            arc: Short::new(Kind::Arc)?,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at<const W: usize>(&self, step: Step<W>) -> Point<W> {
        let (first, others) = step.rows();
        let [mut a, mut b] = self.row(first, step.1);
        for row in others {
            let [c, d] = self.row(row, step.1);
            let (ad, bc) = (a * d, b * c);
            // At this length it pays to trade a product for three sums.
            a = if Length::<W>::IS_SHORT { a * c - b * d } else { (a + b) * (c - d) + ad - bc };
            b = ad + bc;
        }
        [a, b]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn row<const W: usize>(&self, row: usize, length: Length<W>) -> Point<W> {
        [length.integer(1) - self.steps.get(2 * row, length), self.steps.get(2 * row + 1, length)]
    }

    /// The cosine and sine of `x = n pi/2 + step + rest`, and whether both are to be negated.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn point<const W: usize>(&self, x: Fixed<W>) -> Option<(Point<W>, bool)> {
        let n = super::quotient_below(x, FRAC_2_PI)?;
        let x = x - self.half_pi.get(0, x.length()) * n;
        let step = Step::below(x)?;
        let ([c, s], rest) = (self.at(step), x - step.value());
        let square = rest * rest;
        let (versine, sine) =
            ((square * self.versine.at(-square)?).halved(1), rest * self.sine.at(-square)?);
        let (cos, sin) = (c - c * versine - s * sine, s - s * versine + c * sine);
        Some((if n % 2 == 0 { [cos, sin] } else { [-sin, cos] }, n & 2 != 0))
    }

    /// The angle of `(x, y)` in the first quadrant, where the larger of the two is from 1/2 to 1.
    /// Turned back by a step, the point is `(u, v)`. If `u > 0`, the angle is `step + atan(v/u)`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn angle<const W: usize>(&self, [x, y]: Point<W>) -> Option<Fixed<W>> {
        let step = Step::near(x.length(), |bits| seed::angle(x.to_f64(), y.to_f64(), bits));
        let [c, s] = self.at(step);
        let u = Some(x * c + y * s).filter(|u| u.to_f64() > 0.25)?;
        let z = (y * c - x * s) / u;
        Some(step.value() + z * self.arc.at(-(z * z))?)
    }
}

pub(crate) fn sin_cos(x: &Ball, precision: i64) -> Option<(Ball, Ball)> {
    #[inline(never)]
    fn at<const W: usize>(length: Length<W>, x: &Ball, precision: i64) -> Option<(Ball, Ball)> {
        let ([cos, sin], flip) = TABLES.get(length)?.point(length.of(x))?;
        let (sin, cos) = (sin.value_at(x, 0, precision)?, cos.value_at(x, 0, precision)?);
        Some((sin.negate_if(flip), cos.negate_if(flip)))
    }
    let precision = super::precision_for(x, precision)?;
    // The error of pi/2 is multiplied by about x, and the sine of a small angle is as small.
    with_length!(precision + x.top().within(-MODERATE, MODERATE).abs() + 4, at(x, precision))
}

pub(crate) fn atan(x: &Ball, precision: i64) -> Option<Ball> {
    #[inline(never)]
    fn at<const W: usize>(length: Length<W>, x: &Ball, precision: i64) -> Option<Ball> {
        let (scale, negative) = (x.top().within(0, 63), x.mid_is_negative());
        let point =
            [length.integer(1).halved(scale as u32), length.scaled(x, -scale).negate_if(negative)];
        TABLES.get(length)?.angle(point)?.negate_if(negative).value_at(x, 0, precision)
    }
    let precision = super::precision_for(x, precision)?;
    with_length!(precision - x.top().within(-MODERATE, 0), at(x, precision))
}
