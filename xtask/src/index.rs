//! Where each theorem stands. This reads the sources, and needs no Coq.

use sd_tasks::coq::Declaration;
use sd_tasks::proofs::Proofs;

use crate::catalogue::{Entry, Role};
use crate::{Error, Result};

/// All declarations of the proofs, each after its file, as `core/double.v`.
#[derive(Clone, Debug)]
pub struct Index(Vec<(String, Declaration)>);

impl Index {
    /// Finds the declarations.
    ///
    /// # Errors
    ///
    /// If a source cannot be read.
    pub fn read(proofs: &Proofs) -> Result<Index> {
        let mut all = Vec::new();
        for file in proofs.sources() {
            all.extend(proofs.read(&file)?.declarations.into_iter().map(|own| (file.clone(), own)));
        }
        Ok(Index(all))
    }

    /// The declarations of [`Entry::theorems`].
    ///
    /// # Errors
    ///
    /// If one is missing, stands twice, or is a mere definition where a proof is due.
    pub fn of(&self, entry: &Entry) -> Result<Vec<&(String, Declaration)>> {
        let find = |name: &str| {
            let found: Vec<_> = self.0.iter().filter(|(_, found)| found.name == name).collect();
            match found[..] {
                [one] if one.1.is_theorem() || entry.role == Role::Definition => Ok(one),
                [(file, _)] => Err(format!("`{name}` in {file} is not a lemma or theorem")),
                [(one, _), (other, _), ..] => Err(format!("`{name}` is in {one} and {other}")),
                [] => Err(format!("the proofs have no `{name}`")),
            }
        };
        entry.theorems().map(|name| find(name).map_err(Error::Failed)).collect()
    }
}
