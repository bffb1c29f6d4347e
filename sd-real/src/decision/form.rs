//! The normal form: a sum of rational multiples of products of powers of atoms.

use std::collections::BTreeMap;
use std::ops::Neg;

use super::atom::{Id, Kind};
use super::{Prover, Step};
use crate::arithmetic::fraction::Fraction;

/// Atoms in ascending order, each with a rational exponent other than zero. An atom that is not
/// known to be positive has a natural exponent, so all laws of powers hold.
pub(super) type Monomial = Vec<(Id, Fraction)>;

/// Monomials with coefficients other than zero.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Form(pub(super) BTreeMap<Monomial, Fraction>);

/// A whole power of an integer joins the coefficient if it has at most this many bits.
pub(super) const SHORT_BITS: i64 = 1 << 14;

impl Form {
    pub(super) fn term(monomial: Monomial, coefficient: Fraction) -> Form {
        Form((!coefficient.num.is_zero()).then_some((monomial, coefficient)).into_iter().collect())
    }

    pub(super) fn constant(value: Fraction) -> Form {
        Form::term(Vec::new(), value)
    }

    pub(super) fn integer(value: i8) -> Form {
        Form::constant(Fraction::integer(value))
    }

    pub(super) fn atom(id: Id) -> Form {
        Form::term(vec![(id, Fraction::ONE)], Fraction::ONE)
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn as_constant(&self) -> Option<Fraction> {
        let rational = self.0.keys().all(Vec::is_empty);
        rational.then(|| self.0.values().next().cloned().unwrap_or(Fraction::ZERO))
    }

    /// Every power of an atom in it.
    pub(super) fn powers(&self) -> impl Iterator<Item = &(Id, Fraction)> {
        self.0.keys().flatten()
    }

    /// The length of the longest coefficient.
    pub(super) fn bits(&self) -> i64 {
        self.0.values().map(Fraction::bits).max().unwrap_or(0)
    }

    /// The least and the greatest exponent of each atom. Where it is missing, that is 0.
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

    pub(super) fn negate_if(self, negate: bool) -> Form {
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

/// The ring operations, term by term. They count their work.
impl Prover<'_, '_> {
    /// Charges for a sum or a product of the two. Fractions need gcds, which are quadratic.
    pub(super) fn spend_on(&mut self, a: &Fraction, b: &Fraction) -> Step<()> {
        let [m, n] = [a, b].map(|x| x.bits() as u64 / 64 + 1);
        self.spend(10 + m + n + m * n / if a.is_integer() && b.is_integer() { 64 } else { 4 })
    }

    pub(super) fn times(&mut self, a: &Fraction, b: &Fraction) -> Step<Fraction> {
        self.spend_on(a, b).map(|()| a * b)
    }

    /// Adds `value` to the entry at `key`, and removes the entry if that leaves zero.
    fn accumulate<K: Ord>(
        &mut self,
        map: &mut BTreeMap<K, Fraction>,
        key: K,
        value: &Fraction,
    ) -> Step<()> {
        let known = map.remove(&key).unwrap_or(Fraction::ZERO);
        self.spend_on(&known, value)?;
        map.extend(Some((key, &known + value)).filter(|(_, sum)| !sum.num.is_zero()));
        Ok(())
    }

    pub(super) fn add(&mut self, a: Form, b: Form) -> Step<Form> {
        let (mut long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        for (monomial, coefficient) in short.0 {
            self.accumulate(&mut long.0, monomial, &coefficient)?;
        }
        Ok(long)
    }

    pub(super) fn sub(&mut self, a: Form, b: Form) -> Step<Form> {
        self.spend(b.len() as u64)?;
        self.add(a, -b)
    }

    pub(super) fn scale(&mut self, form: &Form, factor: Fraction) -> Step<Form> {
        self.product(form, &Form::constant(factor))
    }

    /// The product, multiplied out.
    pub(super) fn product(&mut self, a: &Form, b: &Form) -> Step<Form> {
        let mut sum = Form::default();
        for (left, c) in &a.0 {
            for (right, d) in &b.0 {
                let coefficient = self.times(c, d)?;
                let term = self.normal(left.iter().chain(right).cloned(), coefficient)?;
                sum = self.add(sum, term)?;
            }
        }
        Ok(sum)
    }

    /// A term from any powers: those of one atom are joined, and `12^(3/2)` becomes `12 12^(1/2)`.
    pub(super) fn normal(
        &mut self,
        powers: impl IntoIterator<Item = (Id, Fraction)>,
        mut coefficient: Fraction,
    ) -> Step<Form> {
        self.spend(50)?;
        let mut joined = BTreeMap::new();
        for (id, exponent) in powers {
            self.accumulate(&mut joined, id, &exponent)?;
        }
        for (&id, exponent) in &mut joined {
            let Kind::Integer(n) = &*self.atoms[id].kind else { continue };
            let (base, whole) = (Fraction::integer(n.clone()), exponent.floor());
            if let Some(power) = base.pow_within(&whole, SHORT_BITS).filter(|_| !whole.is_zero()) {
                coefficient = self.times(&coefficient, &power)?;
                *exponent = &*exponent + &Fraction::integer(-whole);
            }
        }
        let monomial = joined.into_iter().filter(|(_, exponent)| !exponent.num.is_zero());
        Ok(Form::term(monomial.collect(), coefficient))
    }
}
