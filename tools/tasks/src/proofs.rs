//! The Coq proofs in `proofs/`: finding, reading and compiling them.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Error, Result, coq, style, workspace};

/// A folder for each of the paper's crates and one for the calculator, in order of dependence.
pub const FOLDERS: [&str; 5] = ["core", "cauchy", "limit", "apps", "real"];

/// A folder that is laid out as `proofs/` is. Its logical name in Coq is `SD`.
#[derive(Clone, Debug)]
pub struct Proofs {
    root: PathBuf,
}

/// The checkout's own proofs.
impl Default for Proofs {
    fn default() -> Proofs {
        Proofs::at(workspace::path("proofs"))
    }
}

impl Proofs {
    /// The proofs in `root`.
    pub fn at(root: impl Into<PathBuf>) -> Proofs {
        Proofs { root: root.into() }
    }

    /// The `.v` files of the [`FOLDERS`], as `core/double.v`, by folder and then by name.
    pub fn sources(&self) -> Vec<String> {
        let sources = |folder| {
            let names = workspace::files(self.root.join(folder), "v");
            names.into_iter().map(move |name| format!("{folder}/{name}"))
        };
        FOLDERS.into_iter().flat_map(sources).collect()
    }

    /// The file with this path in the folder.
    pub fn read(&self, path: &str) -> Result<coq::File> {
        Ok(coq::File::new(format!("proofs/{path}"), workspace::read(self.root.join(path))?))
    }

    /// Coq's compiler, started in the root, with the proofs on its path. Run it with [`output`].
    pub fn coqc(&self) -> Command {
        let mut coqc = Command::new("coqc");
        coqc.current_dir(&self.root).args(["-q", "-Q"]).arg(&self.root).arg("SD");
        coqc
    }

    /// Compiles each source that has changed, and all that come after it in order of dependence.
    pub fn build(&self) -> Result {
        self.compile(false)
    }

    /// Compiles every source, changed or not.
    pub fn rebuild(&self) -> Result {
        self.compile(true)
    }

    fn compile(&self, afresh: bool) -> Result {
        // Tasks and tests that run at the same time take turns.
        let lock = File::create(self.root.join(".build.cache"))?;
        lock.lock()?;
        let mut coqdep = Command::new("coqdep");
        coqdep.current_dir(&self.root).args(["-Q", ".", "SD", "-sort"]).args(self.sources());
        let sorted = output(&mut coqdep)?;

        let modified = |file: &Path| fs::metadata(file).and_then(|file| file.modified()).ok();
        let (progress, mut latest) = (style::progress(sorted.split_whitespace().count()), None);
        for name in sorted.split_whitespace() {
            progress.set_message(name.to_owned());
            let source = self.root.join(name);
            let compiled = source.with_extension("vo");
            if afresh || modified(&compiled) < latest.max(modified(&source)) {
                output(self.coqc().arg(name))?;
            }
            latest = modified(&compiled);
            progress.inc(1);
        }
        progress.finish_and_clear();
        Ok(())
    }
}

/// What one of Coq's programs prints. If it is missing, the error says how to install it.
pub fn output(command: &mut Command) -> Result<String> {
    workspace::output(command).map_err(|error| match error {
        Error::File(program, cause) if cause.kind() == ErrorKind::NotFound => {
            Error::Failed(format!(
                "`{}` was not found. This needs Coq 8.16: `apt-get install coq` on Debian 12, \
                 or `opam install coq.8.16.1`",
                program.display()
            ))
        }
        other => other,
    })
}

/// `core.double`, for `core/double.v`.
pub fn module(file: &str) -> String {
    file.trim_end_matches(".v").replace('/', ".")
}
