//! The normal form: a sum of rational multiples of products of powers of atoms.

use std::collections::BTreeMap;
use std::ops::Neg;

use crate::arithmetic::fraction::Fraction;

/// The index of an atom. An atom is built only from atoms with lower indices.
pub(super) type Id = usize;

/// Atoms in ascending order, each with a rational exponent other than zero. An atom that is not
/// known to be positive has a natural exponent, so all laws of powers hold.
pub(super) type Monomial = Vec<(Id, Fraction)>;

/// A number in normal form: a sum of monomials, each with a rational coefficient other than zero.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Form(pub(super) BTreeMap<Monomial, Fraction>);

/// A whole power of an integer joins the coefficient if it has at most this many bits.
pub(super) const SHORT_BITS: i64 = 1 << 14;

impl Form {
    pub(super) fn term(monomial: Monomial, coefficient: Fraction) -> Form {
        Form((!coefficient.num.is_zero()).then_some((monomial, coefficient)).into_iter().collect())
    }

    pub(crate) fn constant(value: Fraction) -> Form {
        Form::term(Vec::new(), value)
    }

    pub(crate) fn integer(value: i8) -> Form {
        Form::constant(Fraction::integer(value))
    }

    pub(super) fn atom(id: Id) -> Form {
        Form::term(vec![(id, Fraction::ONE)], Fraction::ONE)
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn as_constant(&self) -> Option<Fraction> {
        let rational = self.0.keys().all(Vec::is_empty);
        rational.then(|| self.0.values().next().cloned().unwrap_or(Fraction::ZERO))
    }

    /// Every atom with its exponent, in all the terms.
    pub(super) fn powers(&self) -> impl Iterator<Item = &(Id, Fraction)> {
        self.0.keys().flatten()
    }

    /// The length in bits of the longest coefficient.
    pub(super) fn bits(&self) -> i64 {
        self.0.values().map(Fraction::bits).max().unwrap_or(0)
    }

    /// The least and the greatest exponent of each atom. A term without the atom counts as exponent
    /// 0.
    pub(super) fn ranges(&self) -> BTreeMap<Id, [&Fraction; 2]> {
        static ZERO: Fraction = Fraction::ZERO;
        let mut found = BTreeMap::new();
        for (id, exponent) in self.powers() {
            let (count, [least, greatest]) = found.entry(*id).or_insert((0, [exponent; 2]));
            (*count, *least, *greatest) = (*count + 1, exponent.min(least), exponent.max(greatest));
        }
        let range = |(id, (count, [least, greatest])): (Id, (usize, [_; 2]))| match count {
            _ if count == self.len() => (id, [least, greatest]),
            _ => (id, [(&ZERO).min(least), (&ZERO).max(greatest)]),
        };
        found.into_iter().map(range).collect()
    }

    pub(crate) fn negate_if(self, negate: bool) -> Form {
        if negate { -self } else { self }
    }
}

impl Neg for Form {
    type Output = Form;

    fn neg(mut self) -> Form {
        self.0.values_mut().for_each(|coefficient| *coefficient = coefficient.neg());
        self
    }
}
