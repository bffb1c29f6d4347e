//! Products modulo a number near a power of `B = 2^64`, by a factor whose transform may be reused.

use crate::modulus::{residue, subtract};
use crate::product::{Engine, TRANSFORM};
use crate::words::{sub, trim, trimmed};
use crate::wrapped::Transformed;

/// A number by which others are multiplied modulo an `M >= B^len`, which is either `B^len` or the
/// [`Modulus`](crate::modulus::Modulus) for that length.
pub(crate) struct Factor<'a> {
    engine: Engine,
    words: &'a [u64],
    len: usize,
    /// The factor prepared for transforms, if it is long enough for them to pay.
    transformed: Option<Transformed<'a>>,
}

impl<'a> Factor<'a> {
    /// Prepares for about so many `uses`.
    pub(crate) fn new(engine: Engine, words: &'a [u64], len: usize, uses: usize) -> Self {
        let level = engine.level.filter(|_| words.len() >= TRANSFORM && len > 2 * TRANSFORM);
        let transformed = level
            .and_then(|level| Some(Transformed::new(level, engine.modulus(len)?, words, uses)));
        Factor { engine, words, len, transformed }
    }

    /// The product with `a`, in `len` words or more.
    pub(crate) fn times(&self, a: &[u64]) -> Vec<u64> {
        self.by_transform(a, &|product, _| product)
            .unwrap_or_else(|| self.engine.low_words(a, self.words, self.len))
    }

    /// `target` minus the product with `a`. This is how Newton's method gets a small difference of
    /// long numbers for the price of its own length.
    pub(crate) fn shortfall(&self, a: &[u64], target: &[u64]) -> Vec<u64> {
        let difference = self.by_transform(a, &|product, n| {
            let mut difference = residue(target, n);
            subtract(&mut difference, &product);
            difference
        });
        trimmed(difference.unwrap_or_else(|| {
            let mut difference = target[..self.len.min(target.len())].to_vec();
            difference.resize(self.len, 0);
            let _wraps = sub(&mut difference, &self.engine.low_words(a, self.words, self.len));
            difference
        }))
    }

    /// The number whose residues `finish` makes of those of the product.
    fn by_transform(
        &self,
        a: &[u64],
        finish: &(dyn Fn(Vec<u64>, usize) -> Vec<u64> + Sync),
    ) -> Option<Vec<u64>> {
        let a = trim(a);
        Some(self.transformed.as_ref().filter(|_| a.len() >= TRANSFORM)?.times(a, finish))
    }
}
