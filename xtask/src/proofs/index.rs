//! Where each theorem stands. This reads the sources, and needs no Coq.

use super::Proofs;
use crate::catalogue::{Entry, Role};
use crate::{Error, Result, workspace};

const THEOREMS: [&str; 3] = ["Lemma", "Theorem", "Corollary"];
const DEFINITIONS: [&str; 5] = ["Definition", "Fixpoint", "Inductive", "CoInductive", "Record"];

/// A theorem or definition, at the start of a line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Declaration {
    /// Its name.
    pub name: String,
    /// Its file, as `core/double.v`.
    pub file: String,
    is_theorem: bool,
}

/// All declarations of the proofs.
#[derive(Clone, Debug)]
pub struct Index(Vec<Declaration>);

impl Proofs {
    /// Finds the declarations.
    ///
    /// # Errors
    ///
    /// If a source cannot be read.
    pub fn index(&self) -> Result<Index> {
        let mut declarations = Vec::new();
        for file in self.sources()? {
            for line in workspace::read(self.root.join(&file))?.lines() {
                let mut words = line.split([' ', ':']);
                let (Some(keyword), Some(name)) = (words.next(), words.next()) else { continue };
                let is_theorem = THEOREMS.contains(&keyword);
                if is_theorem || DEFINITIONS.contains(&keyword) {
                    let (name, file) = (name.to_owned(), file.clone());
                    declarations.push(Declaration { name, file, is_theorem });
                }
            }
        }
        Ok(Index(declarations))
    }
}

impl Index {
    /// The declarations of [`Entry::theorems`].
    ///
    /// # Errors
    ///
    /// If one is missing, stands twice, or is a mere definition where a proof is due.
    pub fn of(&self, entry: &Entry) -> Result<Vec<&Declaration>> {
        let find = |name: &str| {
            let found: Vec<_> = self.0.iter().filter(|found| found.name == name).collect();
            match found[..] {
                [one] if one.is_theorem || entry.role == Role::Definition => Ok(one),
                [one] => Err(format!("`{name}` in {} is not a lemma or theorem", one.file)),
                [one, other, ..] => Err(format!("`{name}` is in {} and {}", one.file, other.file)),
                [] => Err(format!("the proofs have no `{name}`")),
            }
        };
        entry.theorems().map(|name| find(name).map_err(Error::Failed)).collect()
    }
}
