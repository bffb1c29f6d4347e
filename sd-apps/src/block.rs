//! Products on the block path. [`sd_core::block`] says how such streams behave.

use sd_core::block::from_approximations;
use sd_core::integer::product;

use crate::{Prefix, Stream};

/// `x * y`. Reads three digits ahead.
///
/// ```
/// let third = "0.(+-)".parse().unwrap();
/// let ninth = sd_apps::block::mul(&third, &third);
/// assert!(ninth.interval(100_000).contains(&"1/9".parse().unwrap()));
/// ```
pub fn mul(x: &Stream, y: &Stream) -> Stream {
    let (x, y) = (x.clone(), y.clone());
    // An error of 2^-(p+1) in each factor moves the product by at most one unit; so does the shift.
    from_approximations(move |p| product(&y.approx(p + 1), &x.approx(p + 1)) >> (p + 2))
}

/// `x` times the sum of `digits`, as one product. Reads two digits ahead.
///
/// ```
/// let x = sd_apps::block::mul_sum(&"0.+".parse().unwrap(), &sd_apps::sd_core::one().prefix(2));
/// assert_eq!(format!("{x:.4}"), "0.0++0");
/// ```
pub fn mul_sum(x: &Stream, digits: &Prefix) -> Stream {
    let (x, factor, length) = (x.clone(), digits.numerator(), digits.len());
    // The factor is exact and at most 1, so x's unit of error stays one; the shift adds another.
    from_approximations(move |p| product(&x.approx(p), &factor) >> length)
}
