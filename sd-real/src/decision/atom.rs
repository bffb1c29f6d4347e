//! Atoms: the numbers that a normal form treats as variables, such as `pi` and `ln 3`.

use std::cmp::Ordering::{self, Equal, Less};
use std::collections::HashMap;
use std::ops::Index;
use std::rc::Rc;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::form::{Form, Id, Monomial};
use super::height::{Height, bounds};
use super::terms::Head;
use super::{Prover, Step};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::count_len;
use crate::arithmetic::fraction::Fraction;
use crate::graph::Binary;

#[derive(PartialEq, Eq, Hash)]
pub(super) enum Kind {
    /// A member of the coprime basis.
    Integer(UBig),
    Factorial(u64),
    /// `2 cos(r pi)`, for `0 < r < 1/2`.
    Cosine(Fraction),
    /// Two terms or more, with integer coefficients.
    Sum(Form),
    Pi,
    Exp(Monomial),
    Ln(Id),
    Sin(Form),
    /// The arc tangent of a positive number.
    Atan(Form),
    /// An operation of which nothing is used but that equal operands give equal results.
    Other(Head, Vec<Form>),
}

pub(super) struct Atom {
    pub(super) kind: Rc<Kind>,
    /// Whether it is minus the number that its kind names, so as to be positive.
    pub(super) negated: bool,
    /// Whether it is known to be positive. If not, its sign is unknown.
    pub(super) positive: bool,
    /// The height of an algebraic atom, and `None` for any other.
    pub(super) height: Option<Height>,
    value: Real,
}

/// The atoms so far, and what has been found about forms in them.
#[derive(Default)]
pub(super) struct Atoms {
    list: Vec<Atom>,
    ids: HashMap<Rc<Kind>, Id>,
    /// The powers of atoms that have been built, so that each is one node with one cached ball.
    powers: HashMap<(Id, Fraction), Real>,
    /// The operands of functions met so far, by their exponent and leading bits, to find equal
    /// ones.
    pub(super) operands: HashMap<(i64, i64), Form>,
    /// The forms that the separation bound has been tried on, with the sign if it found one.
    pub(super) separated: HashMap<Form, Option<Ordering>>,
}

impl Index<Id> for Atoms {
    type Output = Atom;

    fn index(&self, id: Id) -> &Atom {
        &self.list[id]
    }
}

impl Atoms {
    /// Finds or creates the atom of this kind. A new one stands for `value`, which has the given
    /// `sign`, or for `-value` if that is negative.
    pub(super) fn intern(
        &mut self,
        kind: Kind,
        sign: Option<Ordering>,
        value: impl FnOnce(&mut Atoms) -> Real,
    ) -> Id {
        if let Some(&id) = self.ids.get(&kind) {
            return id;
        }
        let (value, negated) = (value(self), sign == Some(Less));
        let (height, kind) = (self.height(&kind), Rc::new(kind));
        let value = if negated { -value } else { value };
        self.ids.insert(Rc::clone(&kind), self.list.len());
        self.list.push(Atom { kind, negated, positive: sign.is_some(), height, value });
        self.list.len() - 1
    }

    /// The height of an atom, if it is algebraic.
    fn height(&self, kind: &Kind) -> Option<Height> {
        let whole = |bits: u128| u32::try_from(bits).ok().map(|upper| (upper, 0));
        let bits = match kind {
            Kind::Integer(n) => whole((n - 1u8).bit_len() as u128),
            // n! <= n^n.
            Kind::Factorial(n) => whole(u128::from(*n) * count_len(*n) as u128),
            // It is z + 1/z for a root of unity z, and so is each of its conjugates.
            Kind::Cosine(_) => whole(1),
            Kind::Sum(sum) if sum.powers().all(|(id, _)| self.is_algebraic(*id)) => {
                bounds(sum, |id| self[id].height)
            }
            _ => return None,
        };
        Some(bits.map_or(Height::Beyond, |(upper, lower)| Height::Bits { upper, lower }))
    }

    pub(super) fn positive(&mut self, kind: Kind, value: impl FnOnce(&mut Atoms) -> Real) -> Id {
        self.intern(kind, Some(Ordering::Greater), value)
    }

    pub(super) fn pi(&mut self) -> Id {
        self.positive(Kind::Pi, |_| Real::pi())
    }

    /// The atom that a monomial consists of, if it is one atom to the power 1.
    pub(super) fn sole(&self, monomial: &Monomial) -> Option<&Atom> {
        match &monomial[..] {
            [(id, exponent)] if *exponent == Fraction::ONE => Some(&self[*id]),
            _ => None,
        }
    }

    pub(super) fn is_algebraic(&self, id: Id) -> bool {
        self[id].height.is_some()
    }

    pub(super) fn all_positive(&self, form: &Form) -> bool {
        form.powers().all(|(id, _)| self[*id].positive)
    }

    /// The terms of an atom that is a sum.
    pub(super) fn sum(&self, id: Id) -> Option<&Form> {
        if let Kind::Sum(sum) = &*self[id].kind { Some(sum) } else { None }
    }

    /// The value of the form, as a [`Real`] that can be evaluated.
    pub(super) fn real(&mut self, form: &Form) -> Real {
        let terms = form.0.iter().map(|(monomial, coefficient)| {
            let powers = monomial.iter().map(|power| self.power(power));
            Real::chain(Binary::Mul, powers.chain([Real::from_fraction(coefficient.clone())]))
        });
        Real::chain(Binary::Add, terms)
    }

    fn power(&mut self, power: &(Id, Fraction)) -> Real {
        let (atom, exponent) = (&self.list[power.0], Real::from_fraction(power.1.clone()));
        let value = || match &*atom.kind {
            // The value of such an atom is its logarithm, since the atom itself may be out of range.
            Kind::Exp(_) => (&atom.value * exponent).exp(),
            _ if power.1 == Fraction::ONE => atom.value.clone(),
            _ => atom.value.pow(exponent),
        };
        self.powers.entry(power.clone()).or_insert_with(value).clone()
    }
}

impl Prover<'_, '_> {
    /// The number `value`, which is of this kind, as plus or minus an atom.
    pub(super) fn signed_atom(&mut self, kind: Kind, value: Real) -> Step<Form> {
        if let Some(exact) = value.exact() {
            return Ok(Form::constant(exact.into_owned()));
        }
        let id = match self.atoms.ids.get(&kind) {
            Some(&id) => id,
            None => match self.visible_sign(&value)? {
                Some(Equal) => return Ok(Form::default()),
                sign => self.atoms.intern(kind, sign, |_| value),
            },
        };
        Ok(Form::atom(id).negate_if(self.atoms[id].negated))
    }

    pub(crate) fn real(&mut self, form: &Form) -> Step<Real> {
        let words = form.0.values().map(|coefficient| coefficient.bits() as u64 / 64).sum::<u64>();
        self.spend(words + 20 * (form.len() + form.powers().count()) as u64)?;
        Ok(self.atoms.real(form))
    }

    pub(super) fn ball(&mut self, form: &Form, precision: i64) -> Step<Option<Ball>> {
        let real = self.real(form)?;
        self.enclose(&real, precision)
    }
}
