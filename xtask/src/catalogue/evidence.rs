//! What stands behind an entry: theorems in Coq about the algorithm, and checks of the written Rust.

use super::{Check, Entry, Role};

/// The entries that have other names in Coq than just their own. `Real` has none.
const COQ_NAMES: &[(&str, &[&str])] = &[
    ("CoI", &["CoI", "CoIMeaning"]),
    ("q+", &["QPlus"]),
    ("q-", &["QMinus"]),
    ("BlockExtension", &["BlockExtension", "from_approximations", "from_blocks_on"]),
    ("BlockArithmetic", &["BlockDiv", "BlockAverage", "BlockArithmetic"]),
    ("Realizes", &["Realizes", "RealizesMeaning", "CoIRealized"]),
    (
        "RulesSound",
        &[
            "double_sound",
            "plus_one_sound",
            "minus_one_sound",
            "q_plus_sound",
            "q_minus_sound",
            "average_sound",
        ],
    ),
    (
        "RulesLookahead",
        &[
            "double_lookahead",
            "plus_one_lookahead",
            "minus_one_lookahead",
            "q_plus_lookahead",
            "q_minus_lookahead",
            "average_lookahead",
            "rules_lookahead_sharp",
            "average_lookahead_sharp",
        ],
    ),
    ("CauchyRulesSound", &["str_of_cs_sound", "cs_of_str_sound", "cs_diagonal_sound"]),
    ("LimSound", &["LimSound", "IndirectLimSound"]),
    ("LimLookahead", &["LimLookahead", "LimLookaheadSharp"]),
    ("IndirectLimLookahead", &["IndirectLimLookahead", "IndirectLimLookaheadSharp"]),
    ("Convergence", &["Conv", "Cauchy"]),
    ("Choice", &["Choice", "DependentChoice"]),
    ("ApproxSplit", &["ApproxSplit", "ApproxSplitReals"]),
    ("LimitFacts", &["LimitFacts", "Conv_Cauchy", "Conv_unique", "Conv_bound"]),
    ("HeronPoslog", &["HeronPoslog", "HeronPoslogCounterexample"]),
    ("CoISqrt", &["CoISqrt", "CoISqrtWith"]),
    ("BlockProduct", &["BlockProduct", "BlockMultSum"]),
    ("CoIToConvSeq", &["CoIToConvSeq", "prefixes_converge"]),
    ("Geometric", &["Geometric", "powers_converge"]),
    ("MetricComplete", &["MetricComplete", "SdMetric", "PairMetric", "PairLim"]),
    ("SdLimMetric", &["SdLimMetric", "SdLimMetricLookahead", "SdLimMetricSharp"]),
    ("Calculator", &["answer", "Means_unique"]),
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

    /// Its [`checks`](Entry::checks).
    pub fn all_checks(&self) -> impl Iterator<Item = &'static Check> {
        self.checks.iter()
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
    use sd_tasks::{coq, proofs::Proofs};

    use super::*;
    use crate::catalogue::{entries, find};

    #[test]
    fn every_program_has_a_check_and_every_lemma_a_twin() {
        let mut alone = Vec::new();
        for entry in entries().filter(|it| !it.code.is_empty() && it.role != Role::Definition) {
            let last = entry.checks.last().unwrap_or_else(|| panic!("{} has no check", entry.name));
            if entry.role != Role::Axiom && !last.claim.contains("its twin") {
                alone.push(entry.name);
            }
        }
        // The first is `Stream::cons` on both sides, and the second is compared by each method.
        // The next three are only extracted, and the last only written.
        assert_eq!(
            alone,
            ["CoIClosureInv", "SdLim", "MetricComplete", "SdLimMetric", "Calculator", "Real"]
        );
    }

    #[test]
    fn each_proof_reaches_what_it_is_said_to_use() {
        let (proofs, mut texts) = (Proofs::default(), std::collections::HashMap::new());
        for file in proofs.sources().iter().map(|path| proofs.read(path).unwrap()) {
            let named = |it: coq::Declaration| (it.name, file.text[it.range].to_owned());
            texts.extend(file.declarations.into_iter().map(named));
        }
        for entry in entries().filter(|entry| entry.in_coq().is_some()) {
            let (mut reached, mut next) = (Vec::new(), Vec::from_iter(entry.theorems()));
            while let Some(name) = next.pop() {
                if let Some(text) = texts.get(name).filter(|_| !reached.contains(&name)) {
                    reached.push(name);
                    let code = text.split("(*").filter_map(|part| part.rsplit("*)").next());
                    next.extend(code.flat_map(coq::words));
                }
            }
            for used in entry.uses {
                let is_used = find(used).unwrap().theorems().any(|name| reached.contains(&name));
                assert!(is_used, "the proof of {} does not use {used}", entry.name);
            }
        }
    }
}
