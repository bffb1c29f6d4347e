//! What the proofs assume. Coq is asked about everything that they define.

pub use sd_tasks::assumptions::ALLOWED_AXIOMS;
use sd_tasks::assumptions::{self, Assumptions, first_words};
use sd_tasks::proofs::{FOLDERS, Proofs, module, output};

use crate::catalogue::Entry;
use crate::index::Index;
use crate::{Error, Result, workspace};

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

    let names: Vec<_> = names.iter().map(|name| format!("SD.{name}")).collect();
    let Assumptions { allowed: axioms, others, .. } =
        Assumptions::new(&ask(proofs, &assumptions::question(&names))?);
    if !others.is_empty() {
        let others = textwrap::indent(&others.join("\n"), "  ");
        return Err(Error::Failed(format!("the proofs assume what they may not:\n{others}")));
    }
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
