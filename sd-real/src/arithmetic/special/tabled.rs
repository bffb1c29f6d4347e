//! `gamma` and `erf` at low precisions: in fixed point, with the coefficients from a table.
//!
//! Each function may give `None`, and then the general method is used.

use super::{bernoulli, stirling};
use crate::arithmetic::ball::{Ball, EXACT, SPARE_BITS};
use crate::arithmetic::elementary::Constant;
use crate::arithmetic::elementary::tabled::{EXPONENTIAL, precision_for};
use crate::arithmetic::fixed::{Fixed, Length, Rows, SHORT, Series, WhenWarm, with_length};
use crate::budget::Budget;

/// Stirling's series for `z >= 2^far`, where it reaches all the places of its width.
///
/// With `r = 2^far / z`, it is `r` times a series in `-r^2`, whose coefficient `k - 1` is
/// `|B(2k)| / (2k (2k - 1) 2^(far (2k - 1)))`. [`stirling`] has the bound on its error.
struct Stirling {
    far: u32,
    series: Series,
    half_ln_two_pi: Rows,
}

/// For each table of Stirling's series: its width in words, its `far`, and a number of terms that
/// is enough there.
const STIRLING: [(usize, u32, u64); 6] =
    [(2, 4, 40), (4, 5, 64), (8, 6, 128), (16, 8, 150), (32, 9, 280), (64, 10, 540)];

static STIRLING_TABLES: [WhenWarm<Stirling>; 6] = [const { WhenWarm::new() }; 6];

impl Stirling {
    fn new(width: usize) -> Option<Stirling> {
        let (_, far, terms) = STIRLING.into_iter().find(|row| row.0 == width)?;
        let (bits, budget) = (64 * width as i64 + SPARE_BITS, &Budget::new());
        let coefficient = |(number, k): (&bernoulli::Bernoulli, u64)| {
            let divisor = number[1].mul(&Ball::integer(2 * k * (2 * k - 1)), EXACT);
            Some(number[0].div(&divisor, bits).ok()?.scale(i64::from(far) * (1 - 2 * k as i64)))
        };
        let numbers = bernoulli::table(terms, budget).ok()?;
        let coefficients: Option<Vec<_>> = numbers.iter().zip(1..=terms).map(coefficient).collect();
        let two_pi = Constant::Pi.ball(bits, budget).ok()?.scale(1);
        let ln = crate::arithmetic::elementary::ln(&two_pi, bits, budget).ok()?;
        let half_ln_two_pi = Rows::new(width, &[ln.scale(-1)])?;
        Some(Stirling { far, series: Series::new(width, &coefficients?)?, half_ln_two_pi })
    }
}

/// `gamma(x) = gamma(z) / (x (x + 1) ... (z - 1))`, for a `z = x + count` that is far enough out.
pub(crate) fn gamma(x: &Ball, precision: i64) -> Option<Ball> {
    #[inline(never)]
    fn at<const W: usize>(length: Length<W>, ball: &Ball, precision: i64) -> Option<Ball> {
        let tier = STIRLING.iter().position(|row| row.0 >= length.words())?;
        let stirling =
            STIRLING_TABLES[tier].get(length.words(), STIRLING[tier].0, Stirling::new)?;
        let (exponential, x) = (EXPONENTIAL.get(length)?, length.of(ball));
        let count = (((1 << stirling.far) - x.head().0).max(0) + 1) & !1;
        let z = x + length.integer(count);
        let (m, n) = z.normalised();
        let r = (length.integer(1) / m).halved(n as u32 - stirling.far);
        let small = r * stirling.series.at(-(r * r)) + stirling.half_ln_two_pi.get(0, length);
        let large = (z - length.number(0, 1 << 63)) * exponential.ln(m, n)? - z;
        let ((above, up), (below, down)) =
            (exponential.exp(large + small)?, rising(x, ball, count)?);
        (above / below).value_at(ball, up - down, precision)
    }
    let precision = precision_for(x, precision).filter(|_| !x.mid_is_negative())?;
    // The logarithm is multiplied by z, and a small x is a divisor.
    let (far, top) = (if precision > 500 { 11 } else { 7 }, x.top().bits());
    with_length!(precision + top.max(far) - top.min(0) + 4, at(x, precision))
}

/// `x (x + 1) ... (x + count - 1)` for an even count, as a number from 1/2 to 1 and a power of two.
/// It pairs the factors as [`stirling::rising`] does, which is quicker for a long length.
#[cfg_attr(not(debug_assertions), inline(always))]
fn rising<const W: usize>(x: Fixed<W>, ball: &Ball, count: i64) -> Option<(Fixed<W>, i64)> {
    let length = x.length();
    if !Length::<W>::IS_SHORT {
        let product = stirling::rising(ball, count as u64, length.places(), &Budget::new()).ok()?;
        return Some((length.scaled(&product, -product.top().bits()), product.top().bits()));
    }
    let (y, mut product, mut twos) = (x * (x + length.integer(count - 1)), length.integer(1), 0);
    for k in 0..count / 2 {
        product = product * (y + length.integer(k * (count - 1 - k)));
        if product.head().0 >> 48 != 0 {
            let (fraction, bits) = product.normalised();
            (product, twos) = (fraction, twos + bits);
        }
    }
    let (fraction, bits) = product.normalised();
    Some((fraction, twos + bits))
}

/// `erf x` is `x` times a series in `-(x/4)^2`, whose coefficient `k` is
/// `2 16^k / (sqrt(pi) k! (2k + 1))`. It is the integral of Taylor's series of `e^(-t^2)`. So by
/// Lagrange's remainder, the error of truncating it is at most the first term that is left out.
static ERF: WhenWarm<Series> = WhenWarm::new();

fn erf_series(width: usize) -> Option<Series> {
    let bits = 64 * width as i64 + 2 * SPARE_BITS;
    let root = Constant::Pi.ball(bits, &Budget::new()).ok()?.sqrt(bits).ok()?;
    let (mut term, mut coefficients) = (Ball::integer(2).div(&root, bits).ok()?, Vec::new());
    // These terms are enough for |x| <= 4.
    for k in 0..220 {
        coefficients.push(term.div(&Ball::integer(2 * k + 1), bits).ok()?);
        term = term.div(&Ball::integer(k + 1), bits).ok()?.scale(4);
    }
    Series::new(width, &coefficients)
}

pub(crate) fn erf(x: &Ball, precision: i64) -> Option<Ball> {
    #[inline(never)]
    fn at<const W: usize>(length: Length<W>, x: &Ball, precision: i64) -> Option<Ball> {
        // Beyond the short lengths, rectangular splitting is cheaper than Horner's rule.
        Length::<W>::IS_SHORT.then_some(())?;
        let (series, quarter) = (ERF.get(length.words(), SHORT, erf_series)?, length.scaled(x, -2));
        let sum = series.at(-(quarter * quarter));
        (length.scaled(x, -x.top().bits()) * sum).value_at(x, x.top().bits(), precision)
    }
    let precision = precision_for(x, precision).filter(|_| x.top() <= 2)?;
    // The terms grow to about e^(x^2) before they cancel.
    with_length!(precision + (1.5 * x.to_f64().powi(2)) as i64 + 6, at(x, precision))
}

/// Makes the tables now, however few calls there have been.
pub(crate) fn warm() {
    ERF.now(SHORT, erf_series);
    for (table, (width, ..)) in STIRLING_TABLES.iter().zip(STIRLING) {
        table.now(width, Stirling::new);
    }
}
