//! Products modulo `B^n + 1` for `B = 2^64`, and modulo products of such numbers, by transforms.

use crate::level::Level;
use crate::modulus::{Modulus, fold, normalize};
use crate::transform::{By, Spectrum};

/// The residue of `ab` modulo `B^n + 1`.
pub(crate) fn wrapped(level: Level, a: &[u64], b: &[u64], n: usize) -> Vec<u64> {
    if std::ptr::eq(a, b) {
        return wrapped_by(level, a, By::Itself, n);
    }
    wrapped_by(level, a, By::Words(&fold(b, n)), n)
}

fn wrapped_by(level: Level, a: &[u64], by: By, n: usize) -> Vec<u64> {
    let mut residue = vec![0; n + 1];
    let carry = level.product(&fold(a, n), by, &mut residue[..n]);
    normalize(&mut residue, carry);
    residue
}

/// A number by which others are multiplied modulo a [`Modulus`].
pub(crate) struct Transformed<'a> {
    level: Level,
    modulus: Modulus,
    words: &'a [u64],
    /// One for each factor of the modulus, or none.
    spectra: Vec<Spectrum>,
}

impl<'a> Transformed<'a> {
    /// Keeps the transforms of `words`, if there are several `uses`.
    pub(crate) fn new(level: Level, modulus: Modulus, words: &'a [u64], uses: usize) -> Self {
        let kept = modulus.factors().filter(|_| uses > 1);
        let spectra = kept.map(|n| level.spectrum(&fold(words, n), n)).collect();
        Transformed { level, modulus, words, spectra }
    }

    /// The number whose residues `finish` makes of those of the product with `a`.
    pub(crate) fn times(
        &self,
        a: &[u64],
        finish: impl Fn(Vec<u64>, usize) -> Vec<u64> + Sync,
    ) -> Vec<u64> {
        self.modulus.solve(&|k, n| match self.spectra.get(k) {
            Some(spectrum) => finish(wrapped_by(self.level, a, By::Kept(spectrum), n), n),
            None => finish(wrapped(self.level, a, self.words, n), n),
        })
    }
}
