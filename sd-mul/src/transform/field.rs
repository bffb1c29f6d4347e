//! Arithmetic modulo three primes just below `2^50`, on vectors of doubles.
//!
//! A residue is any integer of its class, of either sign. A double holds it exactly up to
//! `2^53 > 8p`, so sums need not be reduced at once.

use fearless_simd::{Simd, SimdFloat};

/// Each is `1` modulo `2^24`, and their product exceeds `0.999 * 2^150`.
pub(super) const PRIMES: [u64; 3] = [0x3_ffff_e400_0001, 0x3_ffff_dc00_0001, 0x3_ffff_db00_0001];

/// Adding this to a number of size at most `2^51` leaves a sum whose last bit is worth 1.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64;

/// `base^exponent` modulo `p`, for constants.
pub(super) const fn power(base: u64, exponent: u64, p: u64) -> u64 {
    if exponent == 0 {
        return 1;
    }
    let half = power(base, exponent / 2, p) as u128;
    let factor = if exponent % 2 == 1 { base } else { 1 };
    (half * half % p as u128 * factor as u128 % p as u128) as u64
}

/// The residue of size at most `p/2`, for `value < p`.
pub(super) const fn balanced(value: u64, p: u64) -> f64 {
    if value > p / 2 { -((p - value) as f64) } else { value as f64 }
}

/// One of the primes, in every lane.
#[derive(Clone, Copy)]
pub(super) struct Field<V> {
    minus_p: V,
    inverse: V,
    rounder: V,
}

impl<V: Copy> Field<V> {
    #[inline(always)]
    pub(super) fn new<S: Simd>(simd: S, prime: usize) -> Self
    where
        V: SimdFloat<S, Element = f64>,
    {
        const P: [f64; 3] = [PRIMES[0] as f64, PRIMES[1] as f64, PRIMES[2] as f64];
        const INVERSES: [f64; 3] = [1.0 / P[0], 1.0 / P[1], 1.0 / P[2]];
        Field {
            minus_p: V::simd_from(simd, -P[prime]),
            inverse: V::simd_from(simd, INVERSES[prime]),
            rounder: V::simd_from(simd, ROUNDER),
        }
    }

    /// `x - qp`, where `q` is the integer nearest to `x` times the rounded `1/p`.
    ///
    /// Requires `|x| <= 2p^2 (1 + 2^-53)`. As `p < 2^50 - 2^28`, that keeps the quotient below the
    /// `2^51` that [`ROUNDER`] allows. [`Self::mul`] may reach this bound; other callers pass a
    /// residue of size at most `4p`, or the top half of a word.
    ///
    /// We have `|q - x/p| <= 1/2 + 2^-53 |x/p|`, so the result is an integer of size at most
    /// `p/2 + 2^-53 |x|`, which the fused operation gives exactly. For `|x| <= 4p` the second term
    /// is less than `1/2`, and as `p` is odd the size is at most `p/2`.
    #[inline(always)]
    pub(super) fn reduce<S: Simd>(self, x: V) -> V
    where
        V: SimdFloat<S, Element = f64>,
    {
        let quotient = x.mul_add_precise(self.inverse, self.rounder) - self.rounder;
        quotient.mul_add_precise(self.minus_p, x)
    }

    /// A residue of `xw` of size at most `p/2 + |x|/8`, for `|x| <= 4p` and `|w| <= p/2`.
    ///
    /// The rounded product and its error add up to `xw` exactly. The error and the excess of
    /// [`Self::reduce`] are each at most `2^-53 |x| p/2 (1 + 2^-53) < |x|/16`.
    #[inline(always)]
    pub(super) fn mul<S: Simd>(self, x: V, w: V) -> V
    where
        V: SimdFloat<S, Element = f64>,
    {
        let rounded = x * w;
        self.reduce(rounded) + x.mul_sub_precise(w, rounded)
    }
}
