//! Choosing among the three proofs.

use std::fmt;
use std::str::FromStr;

use crate::{Modulus, Sequence, Stream, block, direct, indirect};

/// How a limit is taken. All methods give the same value, usually in different digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// By coinduction on streams alone: [`direct`](fn@direct).
    Direct,
    /// Through the Cauchy reals: [`indirect`](fn@indirect).
    Indirect,
    /// Many digits at a time: [`block`](fn@block).
    #[default]
    Block,
}

impl Method {
    /// Every method.
    pub const ALL: &[Method] = &[Method::Direct, Method::Indirect, Method::Block];

    /// The name that [`FromStr`] accepts: `direct`, `indirect` or `block`.
    pub const fn name(self) -> &'static str {
        match self {
            Method::Direct => "direct",
            Method::Indirect => "indirect",
            Method::Block => "block",
        }
    }
}

/// The limit `x` of a sequence with `|x - sequence(n)| <= 2^-p` for all `n >= modulus.at(p)`.
///
/// The modulus is your promise. [`check_modulus`](crate::check_modulus) can catch a wrong one.
/// A modulus that saturates at `usize::MAX` is a further promise: that the sequence has settled
/// before that index.
///
/// # Panics
///
/// Reading the result panics where the modulus gives `usize::MAX` and the sequence has not settled,
/// as [`Modulus::guarded`] explains, or where a term would be read to more than `2^36` digits
/// (`2^30` on a 32-bit target).
///
/// ```
/// use sd_limit::{Method, Modulus, Sd, Stream, iterates, limit, sd_core::one};
///
/// for &method in Method::ALL {
///     let halvings = iterates(one(), |_, x| Stream::cons(Sd::M, x));
///     let zero = limit(method, &Modulus::identity(), halvings);
///     assert!(zero.interval(50).contains(&Default::default()));
/// }
/// ```
#[doc(alias = "SdLim", alias = "CoILim")]
pub fn limit(method: Method, modulus: &Modulus, sequence: impl Sequence) -> Stream {
    match method {
        Method::Direct => direct(modulus, sequence),
        Method::Indirect => indirect(modulus, sequence),
        Method::Block => block(modulus, sequence),
    }
}

/// A name that is no [`Method`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{0}` is not a method; use `direct`, `indirect` or `block`")]
pub struct UnknownMethod(String);

impl FromStr for Method {
    type Err = UnknownMethod;

    fn from_str(name: &str) -> Result<Method, UnknownMethod> {
        let named = Method::ALL.iter().find(|method| method.name().eq_ignore_ascii_case(name));
        named.copied().ok_or_else(|| UnknownMethod(name.to_owned()))
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
