//! The checkout: which files are extracted, and which are generated.

mod advice;
mod extract;
mod own;
mod show;
mod student;
mod tested;
mod tools;

use std::collections::BTreeMap;
use std::path::PathBuf;

use sd_tasks::generated::{self, COMPUTED, DIGITS, FINGERPRINT, FOLDERS, Files, TERMS};
use sd_tasks::proofs::{self, Proofs};
use sd_tasks::workspace::{read, write};
use serde_json::json;

use self::tools::Bench;
use crate::names::declaration;
use crate::source::Source;
use crate::{Result, Translation, emit, total};

const CRATE: &str = "sd-extracted";

/// The table maps this lemma to a function in [`STREAMS`], and its card still shows its term.
const COINDUCTION: &str = "SD.core.stream.Coinduction";
const STREAMS: &str = "sd-extracted/src/runtime/stream.rs";

const HEADER: &str = "// Generated from the proofs by `cargo xtask extract`. Do not edit.\n\n";
const LINTS: &str = "#![allow(dead_code, reason = \"every lemma is here, used or not\")]
#![allow(
    clippy::all,
    clippy::semicolon_if_nothing_returned,
    double_negations,
    missing_debug_implementations,
    private_bounds,
    private_interfaces,
    unreachable_code,
    unreachable_pub,
    reason = \"a program has the shape of its proof, and is public only to be checked\"
)]\n\n";

/// A checkout. Generating needs its proofs to be built, but [`Project::student`] builds its imports.
#[derive(Debug)]
pub struct Project {
    root: PathBuf,
}

impl Project {
    /// The checkout at the absolute path `root`.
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
        let changed = generated::differences(&generated::committed(&self.root)?, &fresh);
        for name in &changed {
            let file = self.root.join(name);
            match fresh.get(name) {
                Some(text) => write(&file, text)?,
                None => std::fs::remove_file(&file)
                    .map_err(|error| sd_tasks::Error::File(file, error))?,
            }
        }
        Ok(changed)
    }

    /// Checks that `sd-extracted` is what the proofs give.
    ///
    /// # Errors
    ///
    /// If it is not, and as [`write`](Project::write).
    pub fn check(&self) -> Result {
        Ok(generated::agree(&generated::committed(&self.root)?, &self.generate()?)?)
    }

    fn sources(&self) -> Result<Vec<Source>> {
        let proofs = Proofs::at(self.root.join("proofs"));
        let source = |file: &String| {
            let library = format!("SD.{}", proofs::module(file));
            Ok(Source::new(&library, proofs.read(file)?, false))
        };
        let mut files = proofs.sources();
        files.sort();
        files.iter().map(source).collect()
    }

    fn generate(&self) -> Result<Files> {
        let (bench, sources) = (Bench::new(&self.root, CRATE)?, self.sources()?);
        let translation = bench.translate(&sources, sources.len())?;
        total::require(&translation.program)?;
        let mut files = Files::from_iter(bench.format(tree(FOLDERS[0], &translation))?);
        files.insert(TERMS.into(), terms(&bench, &sources, &translation)?);
        files.extend(self.table_tests(FOLDERS[1])?);
        files.insert(DIGITS.into(), self.computed(&bench)?);
        files.insert(FINGERPRINT.into(), generated::fingerprint(&self.root, &files)?);
        Ok(files)
    }

    /// The strings that Coq prints for the runs of the plain functions, one in each line.
    fn computed(&self, bench: &Bench) -> Result<String> {
        let printed = bench.coq("computed", &read(self.root.join(COMPUTED))?)?;
        let lines = printed.split('"').skip(1).step_by(2);
        Ok(lines.fold(HEADER.into(), |text, line| text + line + "\n"))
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
    let own: Vec<_> = (functions.filter(|(name, _)| declaration(sources, name).is_some()))
        .map(|(name, item)| {
            (&name[..], (module_file(FOLDERS[0], &item.module), item.ident.to_string()))
        })
        .chain([(COINDUCTION, (STREAMS.into(), "coinduction".into()))])
        .collect();
    let commands = (own.iter().enumerate())
        .map(|(index, (name, _))| format!("Redirect \"term{index}\" Extraction {name}.\n"));
    bench.ask(sources, &String::from_iter(commands))?;
    let mut terms = BTreeMap::new();
    for (index, (name, (file, function))) in own.into_iter().enumerate() {
        let printed = read(bench.folder.join(format!("term{index}.out")))?;
        let term: Vec<_> = printed.trim().lines().map(str::trim_end).collect();
        terms.insert(name, json!({ "file": file, "function": function, "term": term }));
    }
    Ok(serde_json::to_string_pretty(&terms)? + "\n")
}
