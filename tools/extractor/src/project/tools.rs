//! Coq and rustfmt.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use sd_tasks::workspace::{files, read, write};
use serde_json::Value;

use crate::source::Source;
use crate::{Error, Result, Translation};

/// What a command prints, if it succeeds.
pub(super) fn run(command: &mut Command) -> Result<String> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|error| Error::Missing(name.clone(), error))?;
    if !output.status.success() {
        return Err(Error::Tool(name, String::from_utf8_lossy(&output.stderr).trim_end().into()));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// An empty folder in which the tools run. Files of proofs in it are the library `Own`.
pub(super) struct Bench {
    pub(super) root: PathBuf,
    pub(super) folder: PathBuf,
}

impl Bench {
    pub(super) fn new(root: &Path, name: &str) -> Result<Bench> {
        let folder = root.join("target/extract").join(name);
        if folder.exists() {
            fs::remove_dir_all(&folder)
                .map_err(|error| sd_tasks::Error::File(folder.clone(), error))?;
        }
        Ok(Bench { root: root.into(), folder })
    }

    /// Compiles `text` as the file `stem.v`, and gives what it prints.
    pub(super) fn coq(&self, stem: &str, text: &str) -> Result<String> {
        let file = format!("{stem}.v");
        write(self.folder.join(&file), text)?;
        let mut coqc = Command::new("coqc");
        coqc.args(["-q", "-w", "-extraction", "-Q"]).arg(self.root.join("proofs"));
        run(coqc.args(["SD", "-Q", ".", "Own", &file]).current_dir(&self.folder))
    }

    /// Runs commands of extraction on `sources`.
    pub(super) fn ask(&self, sources: &[Source], commands: &str) -> Result<String> {
        let libraries: Vec<_> = sources.iter().map(|source| source.library.as_str()).collect();
        // Records stay records, so that their fields are computed once. Flag 431 is the usual 495
        // without the rule that moves a case distinction under a lambda, where it is made anew at
        // every call.
        let script = format!(
            "From Coq Require Extraction.\nRequire {}.\n\
             Set Extraction KeepSingleton.\nSet Extraction Flag 431.\n{commands}",
            libraries.join(" ")
        );
        self.coq("extraction_script", &script)
    }

    /// Has Coq extract the theorems of the last `count` of `sources`, and translates them.
    pub(super) fn translate(&self, sources: &[Source], count: usize) -> Result<Translation> {
        let chosen = &sources[sources.len() - count..];
        let roots = chosen.iter().flat_map(|source| {
            source.roots().map(|root| format!(" {}.{}", source.library, root.name))
        });
        let roots = String::from_iter(roots);
        if !roots.is_empty() {
            self.ask(chosen, &format!("Extraction Language JSON.\nSeparate Extraction{roots}.\n"))?;
        }
        // Terms nest as deep as a numeral of `nat` is large.
        const STACK: usize = 512 << 20;
        stacker::grow(STACK, || {
            let modules = files(&self.folder, "json")
                .into_iter()
                .map(|file| parse(&read(self.folder.join(file))?));
            crate::translate(sources, &modules.collect::<Result<Vec<_>>>()?)
        })
    }

    /// Writes files of Rust into the folder, formats them as the workspace does, and reads them back.
    pub(super) fn format(&self, files: Vec<(String, String)>) -> Result<Vec<(String, String)>> {
        files.iter().try_for_each(|(file, text)| write(self.folder.join(file), text))?;
        let mut rustfmt = Command::new("rustfmt");
        rustfmt.args(["--edition", "2024", "--config-path"]).arg(self.root.join("rustfmt.toml"));
        run(rustfmt.args(files.iter().map(|(file, _)| file)).current_dir(&self.folder))?;
        files
            .into_iter()
            .map(|(file, _)| Ok((file.clone(), read(self.folder.join(file))?)))
            .collect()
    }
}

fn parse(text: &str) -> Result<Value> {
    let mut reader = serde_json::Deserializer::from_str(text);
    reader.disable_recursion_limit();
    Ok(reader.into_iter().next().transpose()?.unwrap_or_default())
}
