//! Rationals as streams.

use num_integer::Integer;
use num_traits::{Signed, Zero};
use sd_core::{BigInt, BigRational, Stream, block, one};

use crate::Error;

/// The stream of a rational: its binary expansion, every digit carrying its sign.
///
/// This is long division on the block path. Its digits do not depend on the order of requests.
///
/// # Errors
///
/// [`Error::OutOfRange`] unless `|value| <= 1`.
///
/// ```
/// let x = sd_cauchy::from_rational(&"-3/7".parse().unwrap()).unwrap();
/// assert_eq!(format!("{x:.9}"), "0.0--0--0--");
/// ```
pub fn from_rational(value: &BigRational) -> Result<Stream, Error> {
    let (mut remainder, denominator) = parts(value.clone());
    if denominator.is_zero() || remainder.magnitude() > denominator.magnitude() {
        return Err(Error::OutOfRange);
    }
    if remainder.magnitude() == denominator.magnitude() {
        return Ok(if value.is_positive() { one() } else { -one() });
    }
    Ok(block::from_blocks(move |count| {
        let block;
        (block, remainder) = (&remainder << count).div_rem(&denominator);
        block
    }))
}

/// The numerator, and the denominator made positive: [`BigRational::new_raw`] allows any.
pub(crate) fn parts(value: BigRational) -> (BigInt, BigInt) {
    match value.into_raw() {
        (numerator, denominator) if denominator.is_negative() => (-numerator, -denominator),
        parts => parts,
    }
}
