//! What definitions assume.
//!
//! Coq compiles an admitted lemma, an axiom, and a definition for which a check was switched off.
//! `Print Assumptions` shows all three.

/// The axioms on which the standard library builds the classical reals and their analysis.
pub const ALLOWED_AXIOMS: [&str; 4] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
];

/// Coq's answer to a [`question`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Assumptions {
    /// Those that are among the [`ALLOWED_AXIOMS`].
    pub allowed: Vec<String>,
    /// Coq's line on each of the others.
    pub others: Vec<String>,
}

/// The commands that ask what `names` assume. Their files must be loaded but not imported. Then
/// only the standard library's axioms are printed without a module, and no other can pass for one.
pub fn question(names: &[String]) -> String {
    // One term that mentions them all, so that Coq walks the standard library only once.
    let mentions: String = names.iter().map(|name| format!("let _ := @{name} in\n")).collect();
    format!(
        "Definition all := {mentions} Coq.Init.Datatypes.tt.\n\
         From Coq Require Import ClassicalDedekindReals Classical_Prop FunctionalExtensionality.\n\
         Set Printing Width 1000000.\nPrint Assumptions all.\n"
    )
}

impl Assumptions {
    /// Sorts the lines of an answer.
    pub fn new(answer: &str) -> Assumptions {
        let mut found = Assumptions::default();
        let is_heading = |line| ["Axioms:", "Closed under the global context"].contains(&line);
        for line in answer.lines().filter(|line| !is_heading(line)) {
            let Some(name) = first_words(line).next() else { continue };
            match ALLOWED_AXIOMS.iter().find(|axiom| axiom.rsplit('.').next() == Some(name)) {
                Some(axiom) => found.allowed.push(axiom.to_string()),
                None => found.others.push(line.into()),
            }
        }
        found
    }
}

/// The name with which each item of a listing starts. An item's further lines are indented.
pub fn first_words(listing: &str) -> impl Iterator<Item = &str> {
    listing.lines().filter_map(|line| line.split([' ', ':']).next()).filter(|word| !word.is_empty())
}
