//! Rationals as products of powers of pairwise coprime integers, found by gcds and not by factoring.
//!
//! Such integers are multiplicatively independent, so over them each positive rational has one
//! logarithm and one set of radicals.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use super::atom::Kind;
use super::form::Monomial;
use super::{Prover, Step};
use crate::Real;
use crate::arithmetic::fraction::Fraction;

pub(super) struct Basis {
    /// Pairwise coprime, and each above 1.
    members: Vec<UBig>,
    splits: u64,
}

/// Starting with the small primes spares most formulas a split.
impl Default for Basis {
    fn default() -> Basis {
        let primes = [2u8, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];
        Basis { members: primes.map(UBig::from).into(), splits: 0 }
    }
}

impl Basis {
    /// How often a member has been replaced by its parts.
    pub(super) fn splits(&self) -> u64 {
        self.splits
    }
}

impl Prover<'_, '_> {
    /// `|x|` as a monomial, for `x` other than zero.
    pub(super) fn factorise(&mut self, x: &Fraction) -> Step<Monomial> {
        let mut powers = Vec::new();
        for (mut n, sign) in [((&x.num).unsigned_abs(), 1), (x.den.clone(), -1)] {
            self.refine(n.clone())?;
            for index in 0..self.basis.members.len() {
                if let count @ 1.. = self.divide_out(&mut n, index)? {
                    let member = self.basis.members[index].clone();
                    let value = Real::from_fraction(Fraction::integer(member.clone()));
                    let id = self.atoms.positive(Kind::Integer(member), |_| value);
                    powers.push((id, Fraction::integer(sign * count as i64)));
                }
            }
            debug_assert!(n.is_one());
        }
        powers.sort();
        Ok(powers)
    }

    /// Makes `n` a product of members, and keeps all that was one. A member `b` with a proper factor
    /// `g` of `n` gives way to `g`, `b/g` and `n/g`. That divides the product of all by `g`, so it ends.
    fn refine(&mut self, n: UBig) -> Step<()> {
        let mut pending = vec![n];
        while let Some(mut n) = pending.pop() {
            let mut index = 0;
            while index < self.basis.members.len() && !n.is_one() {
                self.divide_out(&mut n, index)?;
                let common = (&n).gcd(&self.basis.members[index]);
                if !common.is_one() {
                    let member = self.basis.members.swap_remove(index);
                    pending.extend([member / &common, n / &common, common]);
                    (n, self.basis.splits) = (UBig::ONE, self.basis.splits + 1);
                }
                index += 1;
            }
            self.basis.members.extend(Some(n).filter(|n| !n.is_one()));
        }
        Ok(())
    }

    /// Divides `n` by a member as often as that goes. It also charges for a gcd of the two.
    fn divide_out(&mut self, n: &mut UBig, index: usize) -> Step<usize> {
        let [m, k] = [&*n, &self.basis.members[index]].map(|x| x.bit_len() as u64 / 64 + 1);
        self.spend(2 + m * k / 4 + m * m / 256)?;
        Ok(n.remove(&self.basis.members[index]).unwrap_or(0))
    }
}
