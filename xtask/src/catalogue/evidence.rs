//! What stands behind an entry: theorems in Coq about the algorithm, and checks of the written Rust.

use super::twins::TWINS;
use super::{Check, Entry, Role};

/// The entries that have other names in Coq than just their own. `Real` has none.
const COQ_NAMES: &[(&str, &[&str])] = &[
    ("CoI", &["CoI", "CoIMeaning"]),
    ("q+", &["QPlus"]),
    ("q-", &["QMinus"]),
    ("BlockExtension", &["BlockExtension", "from_approximations", "from_blocks_on"]),
    ("BlockArithmetic", &["BlockDiv", "BlockAverage", "BlockArithmetic"]),
    ("Convergence", &["Conv", "Cauchy"]),
    ("Choice", &["Choice", "DependentChoice"]),
    ("ApproxSplit", &["ApproxSplit", "ApproxSplitReals"]),
    ("HeronPoslog", &["HeronPoslog", "HeronPoslogCounterexample"]),
    ("CoISqrt", &["CoISqrt", "CoISqrtWith"]),
    ("BlockProduct", &["BlockProduct", "BlockMultSum"]),
    ("Geometric", &["Geometric", "powers_converge"]),
    ("Real", &[]),
];

impl Entry {
    /// The names of its theorems or definitions in `proofs/`, the main one first.
    pub fn theorems(&self) -> impl Iterator<Item = &'static str> + use<> {
        let listed = COQ_NAMES.iter().find(|(name, _)| *name == self.name);
        listed.map_or(vec![self.name], |(_, names)| names.to_vec()).into_iter()
    }

    /// What Coq does for it, if anything: `proved in Coq` or `defined in Coq`.
    pub fn in_coq(&self) -> Option<&'static str> {
        let label = if self.role == Role::Definition { "defined in Coq" } else { "proved in Coq" };
        self.theorems().next().map(|_| label)
    }

    /// Its own [`checks`](Entry::checks), then those against its extracted twin.
    pub fn all_checks(&self) -> impl Iterator<Item = &'static Check> {
        let twins = TWINS.iter().filter(|(name, _)| *name == self.name);
        self.checks.iter().chain(twins.map(|(_, check)| check))
    }

    /// The kind of each piece of evidence, and what it covers.
    pub fn evidence(&self) -> Vec<(String, &'static str)> {
        let covered = match (self.role, self.code) {
            (Role::Definition, _) | (_, []) => "the statement",
            _ => "the algorithm, not the written Rust",
        };
        let proof = self.in_coq().map(|label| (label.to_owned(), covered));
        let checks = self.all_checks().map(|check| (check.kind.to_string(), check.claim));
        proof.into_iter().chain(checks).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalogue::{entries, find};

    #[test]
    fn the_tables_name_entries() {
        let names = COQ_NAMES.iter().map(|row| row.0).chain(TWINS.iter().map(|row| row.0));
        names.for_each(|name| assert_eq!(find(name).unwrap().name, name));
    }

    #[test]
    fn every_written_lemma_has_a_twin() {
        let is_lemma = |entry: &&Entry| ![Role::Definition, Role::Axiom].contains(&entry.role);
        let alone: Vec<_> = (entries().filter(is_lemma))
            .filter(|entry| {
                !entry.code.is_empty() && entry.all_checks().count() == entry.checks.len()
            })
            .map(|entry| entry.name)
            .collect();
        // The first is `Stream::cons` on both sides, and the second is compared by each method.
        assert_eq!(alone, ["CoIClosureInv", "SdLim", "Real"]);
    }
}
