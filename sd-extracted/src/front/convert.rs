//! From the types of the written layers to those of the proofs, and back.

use sd_cauchy::Split;
use sd_core::exact::dyadic;
use sd_core::{BigInt, BigRational};

use crate::proofs::cauchy::{approx_split, rea};
use crate::proofs::coq::datatypes::List;
use crate::proofs::limit::method;
use crate::runtime::{Fun, Shared};
use crate::{Method, Modulus, Prefix, Rea, Sd, Sequence, Stream};

impl From<Method> for method::Method {
    fn from(method: Method) -> Self {
        match method {
            Method::Direct => Self::Direct,
            Method::Indirect => Self::Indirect,
            _ => Self::Block,
        }
    }
}

pub(crate) fn modulus(modulus: &Modulus) -> Fun<usize, usize> {
    let modulus = modulus.clone();
    Fun::new(move |p| modulus.at(p))
}

/// A modulus and its sequence, guarded as in the written limits. An index just before `usize::MAX`
/// stands in for that one, so that it and the next are numbers that [`crate::runtime::nat`] can
/// compute with.
pub(crate) fn convergent(
    modulus: &Modulus,
    sequence: impl Sequence,
) -> (Fun<usize, usize>, Fun<usize, Stream>) {
    let exact = |n| if n == usize::MAX { n - 2 } else { n };
    let (modulus, sequence) = sd_limit::rules::guard(modulus, move |n| sequence(exact(n)));
    (Fun::new(move |p| exact(modulus.at(p))), Fun::new(sequence))
}

pub(crate) fn written_sequence(terms: Fun<usize, Stream>) -> impl Sequence {
    move |n| terms(n)
}

pub(crate) fn list(digits: &Prefix) -> List<Sd> {
    digits.iter().rev().fold(List::Nil, |later, digit| List::Cons(digit, Shared::new(later)))
}

pub(crate) fn written_prefix(mut list: List<Sd>) -> Prefix {
    let mut digits = Prefix::default();
    while let List::Cons(digit, later) = list {
        digits.push(digit);
        list = later.get();
    }
    digits
}

/// The proofs want a positive denominator, which an unreduced rational need not have.
pub(crate) fn fraction(rational: BigRational) -> rea::Fraction {
    match rational.into_raw() {
        (numerator, negative) if negative < BigInt::ZERO => rea::Fraction(-numerator, -negative),
        (numerator, denominator) => rea::Fraction(numerator, denominator),
    }
}

/// In lowest terms, and without a gcd for the long dyadic terms of a stream.
fn written_rational(rea::Fraction(numerator, denominator): rea::Fraction) -> BigRational {
    match denominator.trailing_zeros() {
        Some(twos) if twos + 1 == denominator.bits() => dyadic(numerator, twos as usize),
        _ => BigRational::new(numerator, denominator),
    }
}

pub(crate) fn real(real: &Rea) -> rea::Rea {
    let (terms, real) = (real.clone(), real.clone());
    let modulus = move |p| {
        let index = real.modulus().at(p);
        if index == usize::MAX {
            // This panics unless the sequence has settled.
            real.approx(p);
        }
        index
    };
    rea::rea_of(Fun::new(move |n| fraction(terms.term(n))), Fun::new(modulus))
}

pub(crate) fn written_real(real: rea::Rea) -> Rea {
    let terms = real.clone();
    let modulus = Modulus::new(move |p| rea::rea_modulus(&real, p));
    Rea::new(move |n| written_rational(rea::rea_term(&terms, n)), modulus)
}

pub(crate) fn written_split(split: approx_split::Split) -> Split {
    match split {
        approx_split::Split::AtMostUpper => Split::AtMostUpper,
        approx_split::Split::AtLeastLower => Split::AtLeastLower,
    }
}
