//! Comparing a real with two bounds at once, which unlike one comparison always ends.

use sd_core::BigRational;
use sd_core::exact::{compare, dyadic};

use crate::{Error, Rea};

/// A true statement about `x`, for `lower < upper`. Between the bounds both are true.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Split {
    /// `x <= upper`.
    AtMostUpper,
    /// `lower <= x`.
    AtLeastLower,
}

/// Decides `x <= upper` or `lower <= x`, for rational bounds.
///
/// Approximate `x` to within half the gap, and see on which side of the midpoint that falls.
///
/// # Errors
///
/// [`Error::NoOverlap`] unless `lower < upper`.
///
/// ```
/// use sd_cauchy::{BigRational, Rea, Split, approx_split};
///
/// let [lower, upper, x] = ["1/3", "1/2", "2/3"].map(|q| q.parse::<BigRational>().unwrap());
/// assert_eq!(approx_split(&lower, &upper, &Rea::from(x)), Ok(Split::AtLeastLower));
/// ```
#[doc(alias = "ApproxSplit")]
pub fn approx_split(lower: &BigRational, upper: &BigRational, x: &Rea) -> Result<Split, Error> {
    if compare(lower, upper).is_ge() {
        return Err(Error::NoOverlap);
    }
    // 2^(p-1) exceeds 1/gap, so 2^-p is less than half the gap.
    let gap = upper.numer() * lower.denom() - lower.numer() * upper.denom();
    let p = (upper.denom() * lower.denom() / gap).bits() as usize + 1;
    Ok(side(&x.approx(p), &midpoint(lower, upper)))
}

/// Decides `x <= upper` or `lower <= x`, for real bounds with `lower + 2^-p <= upper`.
///
/// The midpoint is at least `2^-(p+1)` from either bound, and knowing it and `x` to within
/// `2^-(p+2)` each uses up just that.
pub fn approx_split_reals(lower: &Rea, upper: &Rea, p: usize, x: &Rea) -> Split {
    let [lower, upper, x] = [lower, upper, x].map(|real| real.approx(p.saturating_add(2)));
    side(&x, &midpoint(&lower, &upper))
}

/// [`approx_split`] for the bounds 0 and 1/2.
#[doc(alias = "ApproxSplitZeroPtFive")]
pub fn split_zero_half(x: &Rea) -> Split {
    side(&x.approx(3), &dyadic(1, 2))
}

/// [`approx_split`] for the bounds -1/2 and 0.
pub fn split_minus_half_zero(x: &Rea) -> Split {
    side(&x.approx(3), &dyadic(-1, 2))
}

fn midpoint(a: &BigRational, b: &BigRational) -> BigRational {
    // Unreduced, since it is only compared.
    let (numerator, denominator) =
        (a.numer() * b.denom() + b.numer() * a.denom(), a.denom() * b.denom());
    BigRational::new_raw(numerator, denominator << 1)
}

fn side(estimate: &BigRational, midpoint: &BigRational) -> Split {
    if compare(estimate, midpoint).is_le() { Split::AtMostUpper } else { Split::AtLeastLower }
}
