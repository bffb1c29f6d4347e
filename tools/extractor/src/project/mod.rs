//! The checkout: which files are extracted, and which are generated.

mod student;
mod tested;
mod tools;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde_json::json;
use sha2::{Digest, Sha256};

use self::tools::{Bench, files, read, write};
use crate::names::declaration;
use crate::source::Source;
use crate::{Error, Result, Translation, emit};

const LAYERS: [&str; 4] = ["core", "cauchy", "limit", "apps"];
const TABLE: &str = "proofs/extraction/table.v";
const CRATE: &str = "sd-extracted";
/// The generated folders of the crate.
const GENERATED: [&str; 2] = ["sd-extracted/src/proofs", "sd-extracted/tests/table/proofs"];
const TERMS: &str = "sd-extracted/terms.json";
const FINGERPRINT: &str = "sd-extracted/fingerprint.sha256";

const HEADER: &str = "// Generated from the proofs by `cargo xtask extract`. Do not edit.\n\n";
const LINTS: &str = "#![allow(dead_code, reason = \"every lemma is here, used or not\")]
#![allow(
    clippy::enum_variant_names,
    clippy::match_like_matches_macro,
    clippy::needless_bool,
    clippy::too_many_arguments,
    clippy::type_complexity,
    reason = \"a program has the shape of its proof\"
)]\n\n";

/// The text of files, by their paths in the checkout.
type Files = BTreeMap<String, String>;

/// A checkout. Whatever runs Coq needs its proofs to be built.
#[derive(Debug)]
pub struct Project {
    root: PathBuf,
}

impl Project {
    /// The checkout at `root`.
    pub fn new(root: impl Into<PathBuf>) -> Project {
        Project { root: root.into() }
    }

    /// Generates `sd-extracted`, and names the files that have changed.
    ///
    /// # Errors
    ///
    /// If Coq or the translator refuses a term, or a file cannot be written.
    pub fn write(&self) -> Result<Vec<String>> {
        let fresh = self.generate()?;
        let changed = differences(&self.committed()?, &fresh);
        for name in &changed {
            let file = self.root.join(name);
            match fresh.get(name) {
                Some(text) => write(&file, text)?,
                None => std::fs::remove_file(&file).map_err(|error| Error::File(file, error))?,
            }
        }
        Ok(changed)
    }

    /// Checks that `sd-extracted` is what the proofs give.
    ///
    /// # Errors
    ///
    /// [`Error::Stale`] if it is not, and as [`write`](Project::write).
    pub fn check(&self) -> Result {
        agree(&self.committed()?, &self.generate()?)
    }

    /// Checks, without Coq, that no proof or generated file has been edited since the extraction.
    ///
    /// # Errors
    ///
    /// [`Error::Stale`], with the files that have been edited, added or removed.
    pub fn check_fingerprint(&self) -> Result {
        let mut committed = self.committed()?;
        let hashes = |text: &str| -> Files {
            let lines = text.lines().filter_map(|line| line.split_once("  "));
            lines.map(|(hash, file)| (file.into(), hash.into())).collect()
        };
        let recorded = hashes(&committed.remove(FINGERPRINT).unwrap_or_default());
        agree(&recorded, &hashes(&self.fingerprint(&committed)?))
    }

    fn texts(&self, paths: impl IntoIterator<Item = PathBuf>) -> Result<Files> {
        let name = |path: &Path| {
            path.strip_prefix(&self.root).unwrap_or(path).to_string_lossy().replace('\\', "/")
        };
        paths.into_iter().map(|path| Ok((name(&path), read(&path)?))).collect()
    }

    fn proofs(&self) -> Result<Files> {
        self.texts(
            LAYERS.iter().flat_map(|layer| files(&self.root.join("proofs").join(layer), "v")),
        )
    }

    fn sources(&self) -> Result<Vec<Source>> {
        let library =
            |file: &str| file.trim_end_matches(".v").replacen("proofs", "SD", 1).replace('/', ".");
        Ok(self
            .proofs()?
            .iter()
            .map(|(file, text)| Source::new(&library(file), text, false))
            .collect())
    }

    fn committed(&self) -> Result<Files> {
        let rust = GENERATED.iter().flat_map(|folder| files(&self.root.join(folder), "rs"));
        let others = [TERMS, FINGERPRINT].map(|file| self.root.join(file));
        self.texts(rust.chain(others).filter(|file| file.exists()))
    }

    /// The hashes of the proofs and of what they gave, as `sha256sum` prints them.
    fn fingerprint(&self, generated: &Files) -> Result<String> {
        let (proofs, table) = (self.proofs()?, self.texts([self.root.join(TABLE)])?);
        let line = |(file, text): (&String, &String)| {
            let hash: String =
                Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect();
            format!("{hash}  {file}\n")
        };
        Ok(proofs.iter().chain(&table).chain(generated).map(line).collect())
    }

    fn generate(&self) -> Result<Files> {
        let (bench, sources) = (Bench::new(&self.root, CRATE)?, self.sources()?);
        let translation = bench.translate(&sources, sources.len())?;
        let mut files = Files::from_iter(bench.format(tree(GENERATED[0], &translation))?);
        files.insert(TERMS.into(), terms(&bench, &sources, &translation)?);
        files.extend(self.table_tests(GENERATED[1])?);
        files.insert(FINGERPRINT.into(), self.fingerprint(&files)?);
        Ok(files)
    }
}

fn module_file(folder: &str, path: &[String]) -> String {
    format!("{folder}/{}.rs", path.join("/"))
}

/// The files of a translation, as the module `proofs` in `folder`.
fn tree(folder: &str, Translation { modules, .. }: &Translation) -> Vec<(String, String)> {
    let folders = emit::folders(modules.keys()).into_iter().map(|(path, text)| {
        let lints = if path.is_empty() { LINTS } else { "" };
        ([path, vec!["mod".into()]].concat(), format!("{lints}{text}"))
    });
    let all = modules.clone().into_iter().chain(folders);
    all.map(|(path, text)| (module_file(folder, &path), format!("{HEADER}{text}"))).collect()
}

/// For each function of the proofs, its term as Coq prints it, and where its Rust is.
fn terms(bench: &Bench, sources: &[Source], translation: &Translation) -> Result<String> {
    let functions = translation.names.functions.iter();
    let own: Vec<_> =
        functions.filter_map(|(name, item)| Some((declaration(sources, name)?, item))).collect();
    let commands = own.iter().enumerate().map(|(index, ((source, own), _))| {
        format!("Redirect \"term{index}\" Extraction {}.{}.\n", source.library, own.name)
    });
    bench.ask(sources, &String::from_iter(commands))?;
    let mut terms = BTreeMap::new();
    for (index, ((_, own), item)) in own.into_iter().enumerate() {
        let printed = read(&bench.folder.join(format!("term{index}.out")))?;
        let term: Vec<_> = printed.trim().lines().map(str::trim_end).collect();
        let (file, function) = (module_file(GENERATED[0], &item.module), item.ident.to_string());
        terms.insert(&own.name, json!({ "file": file, "function": function, "term": term }));
    }
    Ok(serde_json::to_string_pretty(&terms)? + "\n")
}

fn differences(old: &Files, new: &Files) -> Vec<String> {
    let names = new.keys().chain(old.keys().filter(|name| !new.contains_key(*name)));
    names.filter(|name| old.get(*name) != new.get(*name)).cloned().collect()
}

fn agree(old: &Files, new: &Files) -> Result {
    let changed = differences(old, new);
    if changed.is_empty() { Ok(()) } else { Err(Error::Stale(changed)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fingerprint_notices_each_edit() {
        let root = tempfile::tempdir().unwrap();
        let project = Project::new(root.path());
        let put = |file: &str, text: &str| write(&root.path().join(file), text).unwrap();
        let files = ["proofs/core/a.v", TABLE, "sd-extracted/src/proofs/core/a.rs", TERMS];
        files.iter().for_each(|file| put(file, "text\n"));
        assert!(project.check_fingerprint().is_err());
        put(FINGERPRINT, &project.fingerprint(&project.committed().unwrap()).unwrap());

        for file in files.into_iter().chain(["proofs/apps/new.v"]) {
            project.check_fingerprint().unwrap();
            put(file, "edited\n");
            let outcome = project.check_fingerprint();
            assert!(
                matches!(&outcome, Err(Error::Stale(names)) if names == &[file]),
                "{outcome:?}"
            );
            put(file, "text\r\n");
        }
    }
}
