//! `exp`, `ln`, `sin`, `cos` and `atan` up to 4,096 bits, from tables, after Johansson, *Efficient
//! implementation of elementary functions in the medium-precision range*.
//!
//! An argument from 0 to 2 is split into its first few bytes, called its *step*, and a tiny *rest*.
//! Each byte picks a row of a table, and the rest needs only a short series. The inverse functions
//! guess their step in `f64`, and use the same tables. All is done in [`Fixed`], which bounds the
//! error, so no enclosure depends on a guess.
//!
//! Each function may give `None`, and then the general method is used.

mod circular;
mod exponential;

pub(crate) use self::circular::{atan, sin_cos};
pub(crate) use self::exponential::TABLES as EXPONENTIAL;
pub(crate) use self::exponential::{exp, ln};
use super::taylor::{Kind, Taylor};
use crate::arithmetic::ball::{Ball, EXACT, MODERATE, SPARE_BITS};
use crate::arithmetic::fixed::{Fixed, Length, SHORT, Series};
use crate::budget::Budget;

/// Makes the tables now, however few calls there have been.
pub(crate) fn warm() {
    exponential::TABLES.warm();
    circular::TABLES.warm();
}

/// The bits worth computing at `x`, unless it is too wide, tiny or huge for fixed point. The
/// general methods are quick at a tiny argument, and more accurate than it where they can be.
#[inline(always)]
pub(crate) fn precision_for(x: &Ball, precision: i64) -> Option<i64> {
    let is_moderate = x.top() > -MODERATE && x.top() < MODERATE && x.rad().top() < -MODERATE;
    is_moderate.then(|| x.useful(precision))
}

/// An integer a little below `x * factor`, by less than 1.001.
#[inline(always)]
fn quotient_below<const W: usize>(x: Fixed<W>, factor: f64) -> Option<i64> {
    const OFFSET: i64 = 1 << 34;
    let quotient = Some(x.to_f64() * factor).filter(|quotient| quotient.abs() < OFFSET as f64)?;
    Some((quotient + (OFFSET as f64 - 1e-4)) as i64 - OFFSET)
}

/// The bytes in a step, for numbers with so many words after the point.
const fn levels(words: usize) -> usize {
    match words {
        ..=2 => 2,
        3..=SHORT => 3,
        _ => 4,
    }
}

/// The leading bytes of an argument from 0 to 2, in units of `2^-63`. Each picks a row of a table.
#[derive(Clone, Copy)]
struct Step<const W: usize>(u64, Length<W>);

impl<const W: usize> Step<W> {
    /// The bits of a step.
    fn bits(length: Length<W>) -> u32 {
        8 * levels(length.words()) as u32
    }

    /// The last step that is not above the midpoint.
    #[inline(always)]
    fn below(x: Fixed<W>) -> Option<Step<W>> {
        let (whole @ 0..2, first) = x.head() else { return None };
        let all = whole.cast_unsigned() << 63 | first >> 1;
        Some(Step(all & !(u64::MAX >> Step::bits(x.length())), x.length()))
    }

    /// The step nearest to `guess(bits)`, where `bits` says how accurate the guess should be.
    #[inline(always)]
    fn near(length: Length<W>, guess: impl FnOnce(u32) -> f64) -> Step<W> {
        let bits = Step::bits(length);
        let count = (guess(bits) * f64::from(1u32 << (bits - 1)) + 0.5) as u32;
        Step(u64::from(count) << (64 - bits), length)
    }

    #[inline(always)]
    fn value(self) -> Fixed<W> {
        self.1.number((self.0 >> 63).cast_signed(), self.0 << 1)
    }

    /// The row that its first byte picks, and those that the others do.
    #[inline(always)]
    fn rows(self) -> (usize, impl Iterator<Item = usize>) {
        let row = move |level: usize| 256 * level + usize::from((self.0 >> (56 - 8 * level)) as u8);
        (row(0), (1..levels(self.1.words())).map(row))
    }
}

/// The rows of a table. Each byte of a step has 256: the powers of the function's value at the
/// lowest bit of that byte.
fn powers<T: Clone>(
    width: usize,
    at: impl Fn(&Ball) -> Option<T>,
    times: impl Fn(&T, &T) -> T,
) -> Option<Vec<T>> {
    let mut rows = Vec::new();
    for level in 0..levels(width) as i64 {
        let unit = at(&Ball::ONE.scale(-7 - 8 * level))?;
        rows.extend(std::iter::successors(at(&Ball::ZERO), |x| Some(times(x, &unit))).take(256));
    }
    Some(rows)
}

/// The precision at which a table is made.
fn making_precision(width: usize) -> i64 {
    64 * width as i64 + SPARE_BITS
}

/// A Taylor series for what remains of an argument after its [`Step`]. For `|x| <= 1/2`, each term
/// is at most half the one before.
struct Short(Kind, Series);

impl Short {
    /// The stored terms. With 23 zeros after the point in the argument, they are more than enough
    /// for [`SHORT`] words.
    const TERMS: u64 = 28;

    fn new(kind: Kind) -> Option<Short> {
        let mut coefficients = vec![Ball::ONE];
        for (p, q) in (1..Short::TERMS).map(|k| kind.ratio(k)) {
            let next = coefficients.last()?.mul(&Ball::integer(p), EXACT);
            coefficients.push(next.div(&Ball::integer(q), making_precision(SHORT)).ok()?);
        }
        Some(Short(kind, Series::new(SHORT, &coefficients)?))
    }

    /// Beyond the short lengths, rectangular splitting is cheaper than Horner's rule.
    #[inline(always)]
    fn at<const W: usize>(&self, x: Fixed<W>) -> Option<Fixed<W>> {
        if Length::<W>::IS_SHORT {
            return (x.size() < 0.25).then(|| self.1.at(x));
        }
        let series = Taylor { x: x.ball(0)?, kind: self.0 };
        Some(
            x.length()
                .of(&series.by_rectangular_splitting(x.length().places(), &Budget::new()).ok()?),
        )
    }
}
