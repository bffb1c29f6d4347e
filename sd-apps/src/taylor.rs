//! Sine and cosine as limits of Taylor polynomials.

use std::sync::Mutex;

use sd_core::sync::lock;
use sd_limit::limit;

use crate::arithmetic::mul;
use crate::{Method, Modulus, Sequence, Stream, horner};

/// The sine of `x`, as the limit of [`sin_series`] with [`taylor_modulus`]. Reads at most 16
/// digits ahead.
///
/// ```
/// use sd_apps::{Method, sd_cauchy::to_decimal, sd_core::one, sin};
///
/// assert_eq!(to_decimal(&sin(&one(), Method::Direct), 10), "0.8414709848");
/// ```
pub fn sin(x: &Stream, method: Method) -> Stream {
    limit(method, &taylor_modulus(), sin_series(x, method))
}

/// The cosine of `x`, as the limit of [`cos_series`] with [`taylor_modulus`]. Reads at most 16
/// digits ahead.
///
/// ```
/// use sd_apps::{Method, cos, sd_cauchy::to_decimal, sd_core::one};
///
/// assert_eq!(to_decimal(&cos(&one(), Method::Block), 10), "0.5403023059");
/// ```
pub fn cos(x: &Stream, method: Method) -> Stream {
    limit(method, &taylor_modulus(), cos_series(x, method))
}

/// Term `n` is `x - x^3/3! + ...` up to the power `2n + 1`, in the arithmetic of `method`.
pub fn sin_series(x: &Stream, method: Method) -> impl Sequence + use<> {
    let (x, square) = (x.clone(), mul(method, x, x));
    remembering(move |n| mul(method, &x, &horner::brackets(method, &square, 1, n)))
}

/// Term `n` is `1 - x^2/2! + ...` up to the power `2n`, in the arithmetic of `method`.
pub fn cos_series(x: &Stream, method: Method) -> impl Sequence + use<> {
    let square = mul(method, x, x);
    remembering(move |n| horner::brackets(method, &square, 0, n))
}

/// The sequence with its latest term kept, since the modulus names one term for several digits.
fn remembering(sequence: impl Sequence) -> impl Sequence {
    let latest = Mutex::new(None);
    move |n| {
        let known = lock(&latest).take().filter(|(index, _)| *index == n);
        let term = known.map_or_else(|| sequence(n), |(_, term)| term);
        *lock(&latest) = Some((n, term.clone()));
        term
    }
}

/// The least `n` with `2^p <= 2^l(1) * ... * 2^l(2n + 2)`, where `l(k)` is `log2 k` rounded down.
///
/// For `|x| <= 1` both series alternate with shrinking summands. So term `n` is off by at most the
/// first summand that it leaves out, which is at most `1/(2n + 2)!`, and that factorial is at least
/// the product above.
///
/// ```
/// assert_eq!([1, 2, 4, 5, 100].map(|p| sd_apps::taylor_modulus().at(p)), [0, 1, 1, 2, 15]);
/// ```
pub fn taylor_modulus() -> Modulus {
    Modulus::new(|p| {
        let (mut n, mut bits) = (0_usize, 1_usize);
        while bits < p {
            n += 1;
            bits = bits.saturating_add(((2 * n + 1).ilog2() + (2 * n + 2).ilog2()) as usize);
        }
        n
    })
}
