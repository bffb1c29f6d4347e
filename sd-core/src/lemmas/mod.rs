//! One module for each lemma or small family, and the two shapes that a rule can have.

pub(crate) mod average;
pub(crate) mod basic;
pub(crate) mod coi;
pub(crate) mod div;
pub(crate) mod double;
pub(crate) mod online;
pub(crate) mod quarter;
pub(crate) mod shift;
pub(crate) mod triple;
