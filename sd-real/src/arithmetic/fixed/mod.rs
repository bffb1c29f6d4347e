//! Balls in fixed point, for precisions up to 4,096 bits. They lie on the stack and never shift, so
//! an operation on a few words takes a few nanoseconds.
//!
//! The contract is that of [`Ball`]: a result contains the true value for all members of the
//! operands. So a formula in these numbers bounds its own error. What does not fit gets an infinite
//! error, which [`Fixed::ball`] refuses. `B` is `2^64`, and a *unit* is that of the last word.

mod operators;
mod series;
mod table;
#[cfg(test)]
mod tests;

use bytemuck::cast_slice_mut;
use dashu_int::{Sign, Word};

pub(crate) use self::series::Series;
pub(crate) use self::table::{Rows, Tables, WhenWarm};
pub use self::table::{keep_cold, tables_made};
use crate::arithmetic::ball::{Ball, EXACT, Mag};

/// Numbers of up to so many words after the point have code of their own for each length.
pub(crate) const SHORT: usize = 8;

/// No number has more words after the point.
pub(crate) const LONG: usize = 64;

/// The places that a formula gets beyond those that its result needs.
const SPARE_PLACES: i64 = 6;

/// Calls a function with the shortest [`Length`] that has so many places after the point. It gives
/// `None` if none is long enough.
macro_rules! with_length {
    ($places:expr, $function:ident($($argument:expr),*)) => {{
        use $crate::arithmetic::fixed::{LONG, Length, words_for};
        let places: i64 = $places;
        match words_for(places) {
            ..=2 => $function(Length::<3>::new(places), $($argument),*),
            3 => $function(Length::<4>::new(places), $($argument),*),
            4 => $function(Length::<5>::new(places), $($argument),*),
            5 | 6 => $function(Length::<7>::new(places), $($argument),*),
            7 | 8 => $function(Length::<9>::new(places), $($argument),*),
            9..=LONG => $function(Length::<{ LONG + 1 }>::new(places), $($argument),*),
            _ => None,
        }
    }};
}

pub(crate) use with_length;

/// The words after the point for a result with so many places. On a target with words of 32 bits it
/// exceeds every [`Length`], which turns fixed point off: the error bound of a long product holds
/// only for words of 64 bits.
#[inline]
pub(crate) fn words_for(places: i64) -> usize {
    let places = usize::try_from(places + SPARE_PLACES).ok().filter(|_| Word::BITS == 64);
    places.map_or(usize::MAX, |places| places.div_ceil(64))
}

/// The length of the numbers in a formula. They have room for `W` words, with the one before the
/// point.
#[derive(Clone, Copy)]
pub(crate) struct Length<const W: usize> {
    places: i64,
}

/// The reals within `error` units of a number in two's complement.
#[derive(Clone, Copy)]
pub(crate) struct Fixed<const W: usize> {
    /// The words of the fraction, the lowest first, and then one word for the integer part.
    words: [u64; W],
    /// The radius, in units of the last word. Rounding in `f64` makes it too small by less than a
    /// part in `2^20`, which [`Fixed::ball`] makes up for.
    error: f64,
    length: Length<W>,
}

/// `2^exp`, or a bound above it.
#[inline(always)]
fn pow2(exp: i64) -> f64 {
    f64::from_bits(((exp.clamp(-1000, 1024) + 1023) as u64) << 52)
}

impl<const W: usize> Length<W> {
    pub(crate) const IS_SHORT: bool = W <= SHORT + 1;

    pub(crate) fn new(places: i64) -> Length<W> {
        Length { places: places.max(0) + SPARE_PLACES }
    }

    /// The places that are worth working out.
    pub(crate) fn places(self) -> i64 {
        self.places
    }

    /// The words after the point.
    #[inline(always)]
    pub(crate) fn words(self) -> usize {
        if Self::IS_SHORT { W - 1 } else { (self.places as usize).div_ceil(64).clamp(2, W - 1) }
    }

    #[inline(always)]
    fn bits(self) -> i64 {
        64 * self.words() as i64
    }

    /// Exactly `whole + first/B`.
    #[inline(always)]
    pub(crate) fn number(self, whole: i64, first: u64) -> Fixed<W> {
        let mut words = [0; W];
        (words[self.words()], words[self.words() - 1]) = (whole.cast_unsigned(), first);
        Fixed { words, error: 0.0, length: self }
    }

    #[inline(always)]
    pub(crate) fn integer(self, whole: i64) -> Fixed<W> {
        self.number(whole, 0)
    }

    /// `x * 2^scale`. Truncating the midpoint adds a unit to the error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scaled(self, x: &Ball, scale: i64) -> Fixed<W> {
        let (mut size, (man, exp)) = (self.integer(0), x.rad().parts());
        x.copy_scaled(cast_slice_mut(size.words_mut()), scale + self.bits());
        size.error = man as i64 as f64 * pow2(exp + scale + self.bits()) + 1.0;
        size.unless(x.top() + scale > 62).negate_if(x.mid_is_negative())
    }

    #[inline(always)]
    pub(crate) fn of(self, x: &Ball) -> Fixed<W> {
        self.scaled(x, 0)
    }
}

impl<const W: usize> Fixed<W> {
    #[inline(always)]
    fn words(&self) -> &[u64] {
        &self.words[..=self.length.words()]
    }

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words[..=self.length.words()]
    }

    #[inline(always)]
    pub(crate) fn length(&self) -> Length<W> {
        self.length
    }

    /// The floor of the midpoint, and the first word after its point.
    #[inline(always)]
    pub(crate) fn head(&self) -> (i64, u64) {
        let n = self.length.words();
        (self.words[n].cast_signed(), self.words[n - 1])
    }

    /// The midpoint, to 53 places and 53 bits.
    #[inline(always)]
    pub(crate) fn to_f64(self) -> f64 {
        let (whole, first) = self.head();
        whole as f64 + (first >> 11).cast_signed() as f64 * pow2(-53)
    }

    /// An upper bound on `|x|`, for every `x` in the ball.
    #[inline(always)]
    pub(crate) fn size(&self) -> f64 {
        self.to_f64().abs() + pow2(-53) + self.error * pow2(-self.length.bits())
    }

    #[inline(always)]
    fn widen(self, units: f64) -> Fixed<W> {
        Fixed { error: self.error + units, ..self }
    }

    /// This number, with an infinite error if `failed` is true.
    #[inline(always)]
    fn unless(self, failed: bool) -> Fixed<W> {
        Fixed { error: if failed { f64::INFINITY } else { self.error }, ..self }
    }

    /// `self * 2^scale`, if its error is bounded.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn ball(self, scale: i64) -> Option<Ball> {
        let (negative, exp) = (self.head().0 < 0, scale - self.length.bits());
        let mut size = self.negate_if(negative);
        // The 1 also keeps the float normal.
        let error = Some(size.error * (1.0 + pow2(-20)) + 1.0).filter(|error| error.is_finite())?;
        let (man, field) = (error.to_bits() << 11 | 1 << 63, (error.to_bits() >> 52) as i64);
        let (sign, rad) = (Sign::from(negative), Mag::above(man, exp + field - 1023 - 63));
        Some(Ball::from_words(sign, cast_slice_mut(size.words_mut()), exp, rad, EXACT))
    }

    /// [`Fixed::ball`] for the value of a function at `x`. It gives `None` unless the result has
    /// nearly `precision` correct bits, or nearly as many as `x`. Close to a zero of the function
    /// it has not, since fixed point has only absolute accuracy.
    #[inline(always)]
    pub(crate) fn value_at(self, x: &Ball, scale: i64, precision: i64) -> Option<Ball> {
        let wanted = (x.accuracy() - 16).min(precision) - SPARE_PLACES;
        let value = self.ball(scale)?;
        if value.accuracy() >= wanted { Some(value) } else { None }
    }
}
