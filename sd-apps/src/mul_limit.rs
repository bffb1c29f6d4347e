//! Multiplication as a limit of repeated averages.

use sd_core::{average, sd_times, zero};
use sd_limit::limit;

use crate::{Method, Modulus, Prefix, Sequence, Stream, block};

/// `x` times the sum of `digits`. Reads at most one digit ahead for each of them.
///
/// By induction on the list: `x * Sum(d :: l)` is the average of `d * x` and `x * Sum(l)`.
///
/// ```
/// let x = sd_apps::mul_sum(&"0.+".parse().unwrap(), &sd_apps::sd_core::one().prefix(2));
/// assert_eq!(x.prefix(8).sum().to_string(), "3/8");
/// ```
#[doc(alias = "CoIMultSum")]
pub fn mul_sum(x: &Stream, digits: &Prefix) -> Stream {
    digits.iter().rev().fold(zero(), |rest, digit| average(&sd_times(digit, x), &rest))
}

/// The first `n` digits of `x`, for each `n`. Their sums converge to `x` with modulus `p -> p`.
///
/// ```
/// let lists = sd_apps::conv_seq(&"0.+0-".parse().unwrap());
/// assert_eq!([0, 1, 3].map(|n| lists(n).to_string()), ["0.", "0.+", "0.+0-"]);
/// ```
#[doc(alias = "CoIToConvSeq")]
pub fn conv_seq(x: &Stream) -> impl Fn(usize) -> Prefix + Send + Sync + use<> {
    let x = x.clone();
    move |n| x.prefix(n)
}

/// `x` times the first `n` digits of `y`, for each `n`, in the arithmetic of `method`.
///
/// A factor `|x| <= 1` shrinks every error, so these converge to `x * y` with modulus `p -> p`.
pub fn partial_products(x: &Stream, y: &Stream, method: Method) -> impl Sequence + use<> {
    let (x, lists) = (x.clone(), conv_seq(y));
    move |n| match method {
        Method::Block => block::mul_sum(&x, &lists(n)),
        _ => mul_sum(&x, &lists(n)),
    }
}

/// `x * y`, as the limit of the [`partial_products`].
///
/// ```
/// use sd_apps::{Method, mul_limit};
///
/// let third = "0.(+-)".parse().unwrap();
/// let ninth = mul_limit(&third, &third, Method::Direct);
/// assert!(ninth.interval(30).contains(&"1/9".parse().unwrap()));
/// ```
#[doc(alias = "CoIMultLim")]
pub fn mul_limit(x: &Stream, y: &Stream, method: Method) -> Stream {
    limit(method, &Modulus::identity(), partial_products(x, y, method))
}
