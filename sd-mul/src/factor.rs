//! Products that wrap around, by a factor whose transform may be kept.

use crate::modulus::{Modulus, fold, residue, subtract};
use crate::product::{Engine, wrapped, wrapped_by};
use crate::transform::{By, Spectrum};
use crate::words::{trim, trimmed};

/// A number by which others are multiplied modulo a [`Modulus`].
pub(crate) struct Factor<'a> {
    engine: Engine,
    words: &'a [u64],
    modulus: Modulus,
    /// One for each factor of the modulus, or none.
    spectra: Vec<Spectrum>,
}

impl<'a> Factor<'a> {
    /// Prepares for about so many `uses`.
    pub(crate) fn new(engine: Engine, words: &'a [u64], modulus: Modulus, uses: usize) -> Self {
        let words = trim(words);
        let level = engine.level_for(words.len(), modulus.len());
        let spectra = match level.filter(|_| uses > 1 && engine.reaches(modulus)) {
            Some(level) => modulus.factors().map(|n| level.spectrum(&fold(words, n), n)).collect(),
            None => Vec::new(),
        };
        Factor { engine, words, modulus, spectra }
    }

    pub(crate) fn len(&self) -> usize {
        self.words.len()
    }

    /// The product with `a`, in one word more than the length of the modulus.
    pub(crate) fn times(&self, a: &[u64]) -> Vec<u64> {
        self.solve(a, &|product, _| product)
    }

    /// `target` minus the product with `a`. This is how Newton's method gets a small difference of
    /// long numbers for the price of its own length.
    pub(crate) fn shortfall(&self, a: &[u64], target: &[u64]) -> Vec<u64> {
        trimmed(self.solve(a, &|product, n| {
            let mut difference = residue(target, n);
            subtract(&mut difference, &product);
            difference
        }))
    }

    /// The number whose residues `finish` makes of those of the product.
    fn solve(&self, a: &[u64], finish: &(dyn Fn(Vec<u64>, usize) -> Vec<u64> + Sync)) -> Vec<u64> {
        let (a, modulus) = (trim(a), self.modulus);
        // Against a whole product by the schoolbook method, we save a transform or some length.
        let level = self.engine.level_for(3 * a.len() / 2, 3 * self.len() / 2);
        let Some(level) = level.filter(|_| self.engine.reaches(modulus)) else {
            let product = self.engine.mul(a, self.words);
            return modulus.solve(&|_, n| finish(residue(&product, n), n));
        };
        modulus.solve(&|k, n| match self.spectra.get(k) {
            Some(spectrum) => finish(wrapped_by(level, a, By::Kept(spectrum), n), n),
            None => finish(wrapped(level, a, self.words, n), n),
        })
    }
}
