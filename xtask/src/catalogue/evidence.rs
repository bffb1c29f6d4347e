//! What stands behind an entry: theorems in Coq about the algorithm, and checks of the written Rust.

use super::{Entry, Role};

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

    /// The kind of each piece of evidence, and what it covers.
    pub fn evidence(&self) -> Vec<(String, &'static str)> {
        let covered = match (self.role, self.code) {
            (Role::Definition, _) | (_, []) => "the statement",
            _ => "the algorithm, not the written Rust",
        };
        let proof = self.in_coq().map(|label| (label.to_owned(), covered));
        let checks = self.checks.iter().map(|check| (check.kind.to_string(), check.claim));
        proof.into_iter().chain(checks).collect()
    }
}
