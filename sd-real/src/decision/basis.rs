//! The coprime basis: pairwise coprime integers, its *members*, such that each rational met so far
//! is a product of their powers, up to sign. They are found by gcds, and only short numbers are
//! factored.
//!
//! Such integers are multiplicatively independent, so over them each positive rational has one
//! logarithm and one set of radicals.

use std::collections::HashSet;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use super::atom::Kind;
use super::form::Id;
use super::{Prover, Step};
use crate::Real;
use crate::arithmetic::fraction::Fraction;

/// Trial division is quicker than the gcds for numbers below this.
const SHORT: u32 = 1 << 24;

#[derive(Default)]
pub(super) struct Basis {
    /// Pairwise coprime, and each above 1.
    members: Vec<UBig>,
    /// The members that are known to be prime, and so stay members.
    primes: HashSet<u32>,
    /// How often a member has been replaced by its parts.
    pub(super) splits: u64,
}

impl Prover<'_, '_> {
    /// `|x|` as powers of atoms, for `x` other than zero.
    pub(super) fn factorise(&mut self, x: &Fraction) -> Step<Vec<(Id, Fraction)>> {
        let mut powers = Vec::new();
        for (n, sign) in [((&x.num).unsigned_abs(), 1), (x.den.clone(), -1)] {
            for (member, count) in self.members_of(n)? {
                let value = Real::from_whole(member.clone());
                let id = self.atoms.positive(Kind::Integer(member), |_| value);
                powers.push((id, Fraction::integer(sign * count as i64)));
            }
        }
        Ok(powers)
    }

    /// Writes `n` as a product of members of the basis, each with its exponent.
    fn members_of(&mut self, mut n: UBig) -> Step<Vec<(UBig, usize)>> {
        let mut found = Vec::new();
        if let Ok(short @ ..SHORT) = u32::try_from(&n) {
            self.spend(10 + u64::from(short.isqrt() / 8))?;
            for (prime, count) in prime_factors(short) {
                if !self.basis.primes.contains(&prime) {
                    self.refine(prime.into())?;
                    self.basis.primes.insert(prime);
                }
                found.push((prime.into(), count));
            }
            return Ok(found);
        }
        self.refine(n.clone())?;
        for index in 0..self.basis.members.len() {
            if let count @ 1.. = self.divide_out(&mut n, index)? {
                found.push((self.basis.members[index].clone(), count));
            }
        }
        debug_assert!(n.is_one());
        Ok(found)
    }

    /// Refines the basis so that `n` is a product of members, and every earlier product still is. A
    /// member `b` with a proper factor `g` of `n` gives way to `g`, `b/g` and `n/g`. That divides
    /// the product of all by `g`, so it ends.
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

    /// Divides `n` by a member as often as possible, and gives that count. It also charges for a
    /// gcd of the two.
    fn divide_out(&mut self, n: &mut UBig, index: usize) -> Step<usize> {
        let [m, k] = [&*n, &self.basis.members[index]].map(|x| x.bit_len() as u64 / 64 + 1);
        self.spend(2 + m * k / 4 + m * m / 256)?;
        Ok(n.remove(&self.basis.members[index]).unwrap_or(0))
    }
}

/// The primes that divide `n > 0`, with their exponents.
pub(super) fn prime_factors(mut n: u32) -> Vec<(u32, usize)> {
    let (mut factors, mut p) = (Vec::new(), 2);
    while n > 1 {
        // What has no factor up to its square root is prime.
        p = if p > n / p { n } else { p };
        let mut count = 0;
        while n.is_multiple_of(p) {
            (n, count) = (n / p, count + 1);
        }
        factors.extend((count > 0).then_some((p, count)));
        p = p.saturating_add(1);
    }
    factors
}
