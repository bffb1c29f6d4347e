//! What the proofs assume.
//!
//! Coq compiles an admitted lemma, an axiom, and a definition for which a check was switched off.
//! `Print Assumptions` shows all three, so it is asked about everything that the proofs define.

use sd_tasks::proofs::{FOLDERS, Proofs, module, output};

use crate::catalogue::Entry;
use crate::index::Index;
use crate::{Error, Result, workspace};

/// The axioms on which the standard library builds the classical reals and their analysis.
pub const ALLOWED_AXIOMS: [&str; 4] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
];

/// What a passed audit covered.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Audit {
    /// The number of files compiled.
    pub files: usize,
    /// The axioms that the proofs rest on, all among the [`ALLOWED_AXIOMS`].
    pub axioms: Vec<String>,
}

/// Compiles every file afresh, has Coq find the theorems of `entries`, and checks what they and
/// all other definitions assume.
///
/// # Errors
///
/// If Coq is missing or refuses a file, a theorem is missing, or anything is assumed but the
/// [`ALLOWED_AXIOMS`].
pub fn audit<'a>(proofs: &Proofs, entries: impl IntoIterator<Item = &'a Entry>) -> Result<Audit> {
    proofs.rebuild()?;
    let is_ours = |name: &&str| FOLDERS.iter().any(|at| name.starts_with(&format!("{at}.")));
    let listing = ask(proofs, "Print Namespace SD.")?;
    let mut names: Vec<_> = first_words(&listing).filter(is_ours).map(String::from).collect();
    let index = Index::read(proofs)?;
    for entry in entries {
        let theorems = index.of(entry)?.into_iter();
        names.extend(theorems.map(|(file, found)| format!("{}.{}", module(file), found.name)));
    }

    // One term that mentions them all, so that Coq walks the standard library only once.
    let mentions: String = names.iter().map(|name| format!("let _ := @SD.{name} in\n")).collect();
    let answer = ask(proofs, &format!("Definition all := {mentions} tt. Print Assumptions all."))?;
    let is_heading = |line: &str| ["Axioms:", "Closed under the global context"].contains(&line);
    let (axioms, others): (Vec<_>, Vec<_>) = (answer.lines())
        .filter(|line| !is_heading(line) && first_words(line).next().is_some())
        .partition(|line| first_words(line).all(|name| ALLOWED_AXIOMS.contains(&name)));
    if !others.is_empty() {
        let others = textwrap::indent(&others.join("\n"), "  ");
        return Err(Error::Failed(format!("the proofs assume what they may not:\n{others}")));
    }
    let axioms = axioms.into_iter().flat_map(first_words).map(String::from).collect();
    Ok(Audit { files: proofs.sources().len(), axioms })
}

/// Coq's answer to `commands`. The proofs are loaded but not imported, so that every name in the
/// answer comes with its module, and no axiom of ours can pass for an allowed one.
fn ask(proofs: &Proofs, commands: &str) -> Result<String> {
    let load = |file: &String| format!("Require SD.{}.\n", module(file));
    let loads: String = proofs.sources().iter().map(load).collect();
    run(proofs, &format!("{loads}Set Printing Width 1000000.\n{commands}\n"))
}

/// What Coq prints for a script that may use the proofs, which must be built.
///
/// # Errors
///
/// If Coq is missing or refuses the script.
pub fn run(proofs: &Proofs, script: &str) -> Result<String> {
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("script.v");
    workspace::write(&file, script)?;
    output(proofs.coqc().arg(file))
}

/// The name with which each item of a listing starts. An item's further lines are indented.
fn first_words(listing: &str) -> impl Iterator<Item = &str> {
    listing.lines().filter_map(|line| line.split([' ', ':']).next()).filter(|word| !word.is_empty())
}
