//! From streams to Cauchy reals.

use sd_core::Stream;

use crate::{Modulus, Rea};

/// The Cauchy real of a stream: term `n` is the sum of its first `n + 1` digits.
///
/// The digits after those add at most `2^-(n+1)`, so `p -> p` is a modulus.
///
/// ```
/// let third = sd_cauchy::str_to_cs(&"0.(+-)".parse().unwrap());
/// assert_eq!([0, 1, 2].map(|n| third.term(n).to_string()), ["1/2", "1/4", "3/8"]);
/// ```
#[doc(alias = "StrToCs")]
pub fn str_to_cs(x: &Stream) -> Rea {
    let x = x.clone();
    Rea::new(move |n| x.prefix(n.saturating_add(1)).sum(), Modulus::identity())
}

impl From<Stream> for Rea {
    fn from(x: Stream) -> Rea {
        str_to_cs(&x)
    }
}
