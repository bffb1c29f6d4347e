//! `--decimal` by the proved rounding.

use std::f64::consts::LOG10_2;

use sd_core::{Prefix, Stream};
use sd_extracted::real::{Evaluator, Formula};

/// The longest decimal to which both ends of the interval of `prefix` round, and so all between.
///
/// The leaf has zeros after the prefix, so that no further digit of a slow result is computed.
pub fn proved_decimal(prefix: &Prefix) -> Option<String> {
    let bits = prefix.len();
    let centre = Formula::from(Stream::concat(prefix.clone(), &sd_core::zero()));
    let radius = Formula::from(2).pow(-Formula::from(bits));
    let (lower, upper) = (&centre - &radius, centre + radius);
    // With more places than this, one unit is narrower than the interval.
    let most = (bits as f64 * LOG10_2) as usize;
    // An end is a multiple of 2^-bits, and a tie one of 10^-most/2. So at this precision an end
    // that cannot be told from a tie is that tie, and the even result is the right one.
    let mut evaluator = Evaluator::new().with_max_bits(2 * bits + 128);
    (0..=most).rev().find_map(|places| {
        let lower = evaluator.places(&lower, places).ok()?;
        let upper = evaluator.places(&upper, places).ok()?;
        (lower.integer() == upper.integer()).then(|| lower.to_string())
    })
}
