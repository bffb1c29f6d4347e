//! Binomial coefficients.

use std::iter;
use std::ops::Range;

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use crate::Real;
use crate::arithmetic::big::{bit_len, div, mul};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// A coefficient is worked out at once if its numerator has at most this many bits.
const EXACT_NUMERATOR_BITS: i64 = 1 << 22;

/// A coefficient with an upper argument up to this is computed exactly, from its prime factors.
const SIEVE_LIMIT: u64 = 1 << 24;

/// The factorial of a number of up to this many bits is in range.
const FACTORIAL_BITS: i64 = 50;

/// The most factors that are multiplied one by one.
const MAX_FACTORS: u64 = 1 << 24;

impl Real {
    /// `x (x - 1) ... (x - k + 1) / k!`, for any real `x` and whole `k`.
    ///
    /// It is 0 for `k < 0`, and for whole `k > x >= 0`. It is an exact rational for every exact
    /// integer `x` from 0 to 2^24.
    ///
    /// ```
    /// use sd_real::{Budget, Real};
    ///
    /// let budget = Budget::new();
    /// assert_eq!(Real::from(49).binomial(6, &budget)?.to_string(), "13983816");
    /// assert_eq!((Real::ONE / 2).binomial(3, &budget)?.to_string(), "0.0625");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `k` is not a whole number, or cannot be shown to be one. Too large, if there are more
    /// than 2^24 factors and `x` is not an exact integer below 2^50.
    pub fn binomial(&self, k: impl Into<Real>, budget: &Budget) -> Result<Real> {
        let no_count = || Error::domain("a binomial coefficient", "a whole second argument");
        let k = k.into().whole(budget)?.ok_or_else(no_count)?;
        match self.exact_whole() {
            // Each factor changes its sign, and their order is reversed.
            Some(n) if n < IBig::ZERO && k >= IBig::ZERO => {
                let size = natural(&k - n - 1u8, &k, budget)?;
                Ok(if k.bit(0) { -size } else { size })
            }
            Some(n) => natural(n, &k, budget),
            None => factor_by_factor(self, &k),
        }
    }
}

/// `n` choose `k`, for `n >= 0` or `k < 0`.
fn natural(n: IBig, k: &IBig, budget: &Budget) -> Result<Real> {
    let k = (&n - k).min(k.clone());
    let is_small = |&k: &u32| bit_len(&n).saturating_mul(k.into()) <= EXACT_NUMERATOR_BITS;
    match (u32::try_from(&k).ok().filter(is_small), u64::try_from(&n), u64::try_from(&k)) {
        (Some(k), ..) => {
            Ok(Real::from_whole(div(&falling(&n, k, budget)?, &falling(&k.into(), k, budget)?)))
        }
        (_, Ok(top @ ..=SIEVE_LIMIT), Ok(k)) => Ok(Real::from_whole(by_primes(top, k, budget)?)),
        (_, Ok(top), Ok(k)) if bit_len(&n) <= FACTORIAL_BITS => {
            Ok(Real::factorial(top) / (Real::factorial(k) * Real::factorial(top - k)))
        }
        _ => factor_by_factor(&Real::from_whole(n), &k),
    }
}

/// `n (n - 1) ... (n - k + 1)`.
fn falling(n: &IBig, k: u32, budget: &Budget) -> Result<IBig> {
    product(0..k as usize, &|i| n - i, budget)
}

/// `n` choose `k`, from its prime factors. By Legendre's formula, a prime `p` divides `n!` once for
/// each multiple of each power of `p`.
fn by_primes(n: u64, k: u64, budget: &Budget) -> Result<IBig> {
    let (mut composite, mut powers) = (vec![false; n as usize + 1], Vec::new());
    for p in 2..=n {
        if !composite[p as usize] {
            budget.check()?;
            (p * p..=n)
                .step_by(p as usize)
                .for_each(|multiple| composite[multiple as usize] = true);
            let divisors = iter::successors(Some(p), |q| Some(q * p).filter(|&q| q <= n));
            // Each term is 0 or 1, so the power is at most n.
            powers.push(p.pow(divisors.map(|q| n / q - k / q - (n - k) / q).sum::<u64>() as u32));
        }
    }
    product(0..powers.len(), &|i| powers[i].into(), budget)
}

/// A balanced tree of products.
fn product(
    Range { start, end }: Range<usize>,
    factor: &impl Fn(usize) -> IBig,
    budget: &Budget,
) -> Result<IBig> {
    if end - start <= 8 {
        return Ok((start..end).map(factor).product());
    }
    let middle = start.midpoint(end);
    let (left, right) =
        (product(start..middle, factor, budget)?, product(middle..end, factor, budget)?);
    budget.check().map(|()| mul(&left, &right))
}

fn factor_by_factor(x: &Real, k: &IBig) -> Result<Real> {
    // With no factors at all, an error in x must still show.
    if *k <= IBig::ZERO {
        return Ok(x.pow(0) * u8::from(k.is_zero()));
    }
    let too_many = || Error::too_large("a binomial coefficient has more than 2^24 factors");
    let k = u64::try_from(k).ok().filter(|&k| k <= MAX_FACTORS).ok_or_else(too_many)?;
    let x = x.clone();
    Ok(Real::product_of(k, move |i| (&x - i) / (i + 1)))
}
