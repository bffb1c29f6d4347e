//! The indirect proof: translate, use completeness, translate back.

use sd_cauchy::{cs_to_str, real_complete, str_to_cs};

use crate::{Modulus, Sequence, Stream};

/// The limit, through the Cauchy reals. For `n` digits it reads `k + 1` digits of the term at
/// `k = max(M(n + 4), n + 4)`.
///
/// Terms within `2^-(p+1)` of the limit are within `2^-p` of each other, so the shifted modulus is
/// the Cauchy modulus that completeness needs.
///
/// ```
/// use sd_limit::{Modulus, Stream, indirect};
///
/// let third: Stream = "0.(+-)".parse().unwrap();
/// let x = indirect(&Modulus::identity(), move |_| third.clone());
/// assert_eq!(format!("{x:.8}"), "0.+-+-+-+-");
/// ```
pub fn indirect(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    cs_to_str(&real_complete(&modulus.shifted(1), move |n| str_to_cs(&sequence(n))))
}
