//! Limits whose modulus passes the last index.

use std::sync::{Arc, OnceLock};

use crate::{Modulus, Sequence};

/// Returns the modulus [`guarded`](Modulus::guarded) by the terms of the sequence, and the
/// sequence.
///
/// ```
/// use sd_limit::{Modulus, rules::guard, sd_core::one};
///
/// let (modulus, _) = guard(&Modulus::power(100), |_| one());
/// assert_eq!(modulus.at(2), usize::MAX);
/// ```
pub fn guard<S: Sequence>(modulus: &Modulus, sequence: S) -> (Modulus, impl Sequence + use<S>) {
    let sequence = Arc::new(sequence);
    let (term, kept) = (Arc::clone(&sequence), OnceLock::new());
    let modulus = modulus.guarded(move |indices, p| {
        // The terms are made under no lock, and kept for the next precision.
        let terms = kept.get().cloned().unwrap_or_else(|| indices.map(&*term));
        let [last, early] = kept.get_or_init(|| terms);
        // A difference of 2 units, and an error of 1 in each, make 4 units of 2^-(p+2).
        let places = p.saturating_add(2);
        *(last.approx(places) - early.approx(places)).magnitude() <= 2_u8.into()
    });
    (modulus, move |n| sequence(n))
}
