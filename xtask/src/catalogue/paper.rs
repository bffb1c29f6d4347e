//! Where each entry stands in the paper, and what the paper calls its program.

use super::{Entry, Role};

/// Each entry of the paper, its place there, and the names of its programs.
///
/// The paper counts definitions and results together, within each section. Its 2.1 is a notation.
/// What has no number is placed by its section. Minlog names the program of a lemma by a `c` in front
/// of the lemma's name, so only other names are listed.
const PLACES: &[(&str, &str, &[&str])] = &[
    ("CoI", "Definition 2.2", &["Str"]),
    ("CoIClosure", "Section 2.3", &["strDestr", "hd", "tl"]),
    ("Coinduction", "Section 2.3", &["strCoRec", "aiCoRec"]),
    ("Realizes", "Section 2.3", &[]),
    ("RulesSound", "Section 2.2", &[]),
    ("CauchyRulesSound", "Section 2.2", &[]),
    ("LimSound", "Section 2.2", &[]),
    ("RulesLookahead", "Section 3.3", &[]),
    ("LimLookahead", "Section 3.3", &[]),
    ("IndirectLimLookahead", "Section 3.3", &[]),
    ("CoICompat", "Lemma 2.3", &[]),
    ("CoIClosureInv", "Lemma 2.4", &["C"]),
    ("Rea", "Definition 2.5", &["RealConstr", "realSeq", "realMod"]),
    ("Choice", "Definition 2.6", &["DC", "CC", "natRec"]),
    ("StrToCs", "Theorem 2.7", &["cStrToCsInit", "cStrToCsStep"]),
    ("ApproxSplit", "Lemma 2.8", &["cApproxSplitZeroPtFive"]),
    ("CsToStrAux", "Lemma 2.9", &[]),
    ("CsToStr", "Theorem 2.10", &[]),
    ("Convergence", "Definition 3.1", &[]),
    ("SdLim", "Theorem 3.2", &[]),
    ("CoINegToCoIPlusOne", "Lemma 3.3", &["f"]),
    ("CoIPosToCoIMinusOne", "Lemma 3.3", &["g"]),
    ("CoIOne", "Section 3.1", &[]),
    ("CoIToCoIDouble", "Lemma 3.4", &["D"]),
    ("q+", "Lemma 3.5", &[]),
    ("q-", "Lemma 3.5", &[]),
    ("TripleCases", "Lemma 3.6", &["cCoITripleClosure"]),
    (
        "SdLimDirect",
        "Theorem 3.2, direct proof",
        &[
            "Lim",
            "coilim",
            "cSdLimCaseR",
            "cSdLimCaseM",
            "cSdLimCaseL",
            "cCoIToCoIDoublePlusOne",
            "cCoIToCoIDoubleMinusOne",
        ],
    ),
    ("RealComplete", "Theorem 3.7", &[]),
    ("LimitFacts", "Lemma 3.8", &[]),
    ("SdLimIndirect", "Theorem 3.2, indirect proof", &["cCoILim"]),
    ("Geometric", "Section 3.3", &[]),
    ("HeronSequence", "Definition 4.1", &["H"]),
    ("HeronConv", "Lemma 4.2", &[]),
    ("Poslog", "Definition 4.3", &["auxlog"]),
    ("HeronPoslog", "Proposition 4.4", &[]),
    ("CoIHeron", "Lemma 4.5", &[]),
    ("CoIAverage", "Section 4.1", &[]),
    ("CoIDiv", "Section 4.1", &[]),
    ("CoISqrt", "Theorem 4.6", &[]),
    ("CoIMult", "Section 4.2", &[]),
    ("Sum", "Section 4.2", &[]),
    ("CoIMultSum", "Lemma 4.7", &[]),
    ("CoISdTimes", "Section 4.2", &[]),
    ("CoIZero", "Section 4.2", &[]),
    ("CoIToConvSeq", "Lemma 4.8", &[]),
    ("LimClosedMult", "Lemma 4.9", &[]),
    ("CoIMultLim", "Theorem 4.10", &["Mult"]),
];

impl Entry {
    fn row(&self) -> Option<&'static (&'static str, &'static str, &'static [&'static str])> {
        PLACES.iter().find(|(name, ..)| *name == self.name)
    }

    /// What it is in the paper, and where: `Theorem 3.2`, or `cited lemma, Section 4.1`.
    pub fn in_paper(&self) -> String {
        match self.row() {
            None => self.role.label().into(),
            Some((_, place, _)) if self.role == Role::Axiom || place.starts_with("Section") => {
                format!("{}, {place}", self.role.label())
            }
            Some((_, place, _)) => (*place).into(),
        }
    }

    /// Its kind and number in the paper, if it is the result of that number and not one proof of it.
    pub(super) fn number(&self) -> Option<(&'static str, &'static str)> {
        let (kind, number) = self.row()?.1.split_once(' ')?;
        (kind != "Section" && !number.contains(',')).then_some((kind, number))
    }

    /// The names that its programs have in the paper or in Minlog.
    pub(super) fn programs(&self) -> impl Iterator<Item = String> + use<> {
        let listed = self.row().into_iter().flat_map(|(.., programs)| *programs);
        let minlog = (!self.code.is_empty()).then(|| format!("c{}", self.name));
        listed.map(|&name| name.into()).chain(minlog)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalogue::{entries, find, find_all};

    #[test]
    fn just_the_entries_of_the_paper_have_a_place() {
        for entry in entries() {
            assert_eq!(entry.row().is_some(), entry.role != Role::Added, "{}", entry.name);
        }
        assert_eq!(entries().filter_map(Entry::row).count(), PLACES.len());
    }

    #[test]
    fn no_number_of_the_paper_is_left_out() {
        for (section, numbers) in [(2, 2..=10), (3, 1..=8), (4, 1..=10)] {
            assert!(find(&format!("{section}.{}", numbers.end() + 1)).is_err());
            for number in numbers.map(|number| format!("{section}.{number}")) {
                assert!(find(&number).unwrap().in_paper().ends_with(&number));
            }
        }
    }

    #[test]
    fn a_number_may_come_with_its_kind() {
        let names = |text| Vec::from_iter(find_all(text).unwrap().iter().map(|entry| entry.name));
        for text in ["3.2", "Theorem 3.2", "theorem3.2", "Thm. 3.2"] {
            assert_eq!(names(text), ["SdLim"]);
        }
        assert_eq!(names("Lemma 3.5"), ["q+", "q-"]);
        assert_eq!(names("prop 4.4"), ["HeronPoslog"]);
        assert!(find("Section 3.2").unwrap_err().to_string().contains("`Theorem 3.2`?"));
        assert!(find("Lemma 5.1").unwrap_err().to_string().contains("lists them"));
    }

    #[test]
    fn no_other_name_hides_that_of_a_program() {
        for entry in entries() {
            for program in entry.programs() {
                assert_eq!(find(&program).unwrap().name, entry.name, "{program}");
            }
        }
        for (program, name) in [("cCoILim", "SdLimIndirect"), ("cSdLim", "SdLim"), ("DC", "Choice")]
        {
            assert_eq!(find(program).unwrap().name, name);
        }
    }
}
