//! The square root on all of `[0, 1]`.

use sd_core::rules::CoI;
use sd_core::{Next, Sd, Stream, zero};
use sd_limit::limit;

use crate::{Method, Modulus, heron, heron_modulus, trimmed_heron};

/// The square root of `0 <= x`, as the limit of Heron's sequence.
///
/// Heron's divisions need `x` away from zero. Three digits show that `x` is zero, or at least 1/8,
/// or at most 1/4; in the last case `sqrt x = (0 + sqrt 4x)/2`, which gives a digit and the same
/// problem again. [`Method::Block`] takes the [`trimmed_heron`] sequence, the others [`heron`].
///
/// For `n` digits, [`Method::Indirect`] takes term `n + 4` whatever the modulus, and so reads `7n`
/// digits of `x`. That factor compounds when roots are nested.
///
/// ```
/// use sd_apps::{Method, sd_cauchy::to_decimal, sqrt};
///
/// let root = sqrt(&"0.+".parse().unwrap(), Method::Direct);
/// assert_eq!(to_decimal(&root, 10), "0.7071067812");
/// ```
pub fn sqrt(x: &Stream, method: Method) -> Stream {
    sqrt_with(x, &heron_modulus(), method)
}

/// [`sqrt`] with another modulus for Heron's sequence, such as the paper's `p -> p`.
///
/// Any modulus from [`Modulus::log`] upwards is right. Term `n` is a chain of `n` divisions, each
/// longer than the last, so time and memory grow with at least the square of the modulus.
pub fn sqrt_with(x: &Stream, modulus: &Modulus, method: Method) -> Stream {
    let modulus = modulus.max(&Modulus::constant(1));
    sqrt_by_cases(x, move |large| match method {
        Method::Block => limit(method, &modulus, trimmed_heron(large)),
        _ => limit(method, &modulus, heron(large, method)),
    })
}

/// The corecursion of [`sqrt_rule`], given the square root of streams that are at least 1/8.
pub fn sqrt_by_cases(
    x: &Stream,
    root_of_large: impl Fn(&Stream) -> Stream + Send + 'static,
) -> Stream {
    Stream::corec(x.clone(), move |x| {
        let (digits, rest) = x.split();
        match sqrt_rule(digits, rest) {
            SqrtCase::Zero => (Sd::M, Next::Stop(zero())),
            SqrtCase::Small(quadruple) => (Sd::M, Next::Continue(quadruple)),
            SqrtCase::Large => {
                let (digit, rest) = root_of_large(&x).uncons();
                (digit, Next::Stop(rest))
            }
        }
    })
}

/// What three digits show of `0 <= x`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SqrtCase<X> {
    /// `x = 0`.
    Zero,
    /// `x <= 1/4`; here is `4x`.
    Small(X),
    /// `1/8 <= x`.
    Large,
}

/// The case analysis of [`sqrt`] on `x = (t + rest)/8`, where `digits` spell `t`.
pub fn sqrt_rule<X: CoI>(digits: [Sd; 3], rest: X) -> SqrtCase<X> {
    match Sd::spell(digits) {
        ..=-1 => SqrtCase::Zero,
        0 => SqrtCase::Small(X::cons(Sd::M, rest)),
        1 => SqrtCase::Small(X::cons(Sd::R, rest)),
        2.. => SqrtCase::Large,
    }
}
