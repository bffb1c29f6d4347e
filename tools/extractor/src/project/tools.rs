//! Coq and rustfmt.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use sd_tasks::workspace::{read, write};

use crate::source::Source;
use crate::{Error, Result, Translation};

/// The file of our commands to Coq. No file of your own can have this name.
pub(super) const SCRIPT: &str = "script'";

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
        run(self.tool("coqc").arg(file))
    }

    fn tool(&self, name: &str) -> Command {
        let mut tool = Command::new(name);
        tool.args(["-q", "-w", "-extraction", "-Q"]).arg(self.root.join("proofs"));
        tool.args(["SD", "-R", ".", "Own"]).current_dir(&self.folder);
        tool
    }

    /// Runs commands of extraction on `sources`.
    pub(super) fn ask(&self, sources: &[Source], commands: &str) -> Result<String> {
        self.coq(SCRIPT, &(preamble(sources) + commands))
    }

    /// What Coq prints for each command, unless it refuses the command or prints nothing.
    pub(super) fn answers(
        &self,
        sources: &[Source],
        commands: impl IntoIterator<Item = String>,
    ) -> Result<Vec<Option<String>>> {
        let (mut script, mut files) = (preamble(sources), Vec::new());
        script += "Set Printing Width 1000000.\nSet Search Output Name Only.\n";
        for (index, command) in commands.into_iter().enumerate() {
            script += &format!("Redirect \"answer{index}\" {command}.\n");
            files.push(self.folder.join(format!("answer{index}.out")));
        }
        files.iter().try_for_each(|file| write(file, ""))?;
        if !files.is_empty() {
            // Unlike coqc, coqtop goes on after an error.
            let input = self.folder.join("questions");
            write(&input, &script)?;
            run(self.tool("coqtop").stdin(File::open(input).map_err(sd_tasks::Error::Io)?))?;
        }
        let answer = |file| Ok(Some(read(file)?).filter(|text| !text.trim().is_empty()));
        files.iter().map(answer).collect()
    }

    /// Has Coq extract the roots of the last `count` of `sources`, and translates them.
    pub(super) fn translate(&self, sources: &[Source], count: usize) -> Result<Translation> {
        // Terms nest as deep as a numeral of `nat` is large.
        const STACK: usize = 512 << 20;
        let chosen = &sources[sources.len() - count..];
        stacker::grow(STACK, || crate::translate(sources, &self.extract(chosen)?))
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

/// Loads `sources` without importing them, and sets the options of extraction.
fn preamble(sources: &[Source]) -> String {
    let libraries: Vec<_> = sources.iter().map(|source| source.library.as_str()).collect();
    // Records stay records, so that their fields are computed once. Flag 431 is the usual 495
    // without the rule that moves a case distinction under a lambda, where it is made anew at
    // every call.
    format!(
        "From Coq Require Extraction.\nRequire {}.\nSet Extraction SafeImplicits.\n\
         Set Extraction KeepSingleton.\nSet Extraction Flag 431.\n",
        libraries.join(" ")
    )
}
