//! The Coq proofs in `proofs/`: finding, reading and compiling them.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::PathBuf;
use std::process::Command;

use crate::version::Version;
use crate::{Error, Result, coq, style, workspace};

/// A folder for each of the paper's crates and one for the calculator, in order of dependence.
pub const FOLDERS: [&str; 5] = ["core", "cauchy", "limit", "apps", "real"];

/// The file that records which Coq has compiled the proofs.
const STAMP: &str = ".version.cache";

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

    /// Compiles each source that has changed, and those that depend on it.
    pub fn build(&self) -> Result {
        self.compile(self.sources(), false)
    }

    /// As [`build`](Proofs::build), but only the sources that these files import, directly or not.
    /// The files may be anywhere, and are named absolutely.
    pub fn build_imports(&self, files: &[PathBuf]) -> Result {
        let sorted = output(self.coqdep().arg("-sort").args(files))?;
        let mut imports = self.sources();
        imports.retain(|source| listed(&sorted).any(|file| file == source));
        if imports.is_empty() { Ok(()) } else { self.compile(imports, false) }
    }

    /// Compiles every source, changed or not.
    pub fn rebuild(&self) -> Result {
        self.compile(self.sources(), true)
    }

    fn coqdep(&self) -> Command {
        let mut coqdep = Command::new("coqdep");
        coqdep.current_dir(&self.root).args(["-Q", ".", "SD"]);
        coqdep
    }

    /// Removes the compiled files if another Coq wrote them, since this one cannot load them.
    /// Files without a record are taken to be those of the reference version.
    fn discard_other_versions(&self) -> Result {
        let (version, stamp) = (Version::installed()?, self.root.join(STAMP));
        let recorded = fs::read_to_string(&stamp);
        if !recorded.map_or(version.is_reference(), |banner| banner == version.banner()) {
            for name in workspace::files(&self.root, "vo") {
                let file = self.root.join(name);
                fs::remove_file(&file).map_err(|error| Error::File(file, error))?;
            }
        }
        workspace::write(stamp, version.banner())
    }

    fn compile(&self, sources: Vec<String>, afresh: bool) -> Result {
        // Tasks and tests that run at the same time take turns.
        let lock = File::create(self.root.join(".build.cache"))?;
        lock.lock()?;
        self.discard_other_versions()?;
        let sorted = output(self.coqdep().arg("-sort").args(sources))?;
        // Rules as for make: `core/a.vo core/a.glob: core/a.v core/b.vo`.
        let rules = output(self.coqdep().args(listed(&sorted)))?;
        let rules: Vec<_> = rules.lines().filter_map(|rule| rule.split_once(':')).collect();

        let modified = |file: &str| fs::metadata(self.root.join(file)).ok()?.modified().ok();
        let progress = style::progress(listed(&sorted).count());
        for name in listed(&sorted) {
            progress.set_message(name.to_owned());
            let compiled = format!("{name}o");
            let own = rules.iter().filter(|(made, _)| listed(made).any(|file| file == compiled));
            let latest = own.flat_map(|(_, needed)| listed(needed)).chain([name]).map(modified);
            if afresh || modified(&compiled) < latest.max().flatten() {
                output(self.coqc().arg(name))?;
            }
            progress.inc(1);
        }
        progress.finish_and_clear();
        Ok(())
    }
}

/// The files in a list that `coqdep` has printed.
fn listed(list: &str) -> impl Iterator<Item = &str> {
    list.split_whitespace().map(|file| file.trim_start_matches("./"))
}

/// What one of Coq's programs prints. If it is missing, the error says how to install it.
pub fn output(command: &mut Command) -> Result<String> {
    workspace::output(command).map_err(|error| match error {
        Error::File(program, cause) if cause.kind() == ErrorKind::NotFound => {
            Error::Failed(format!(
                "`{}` was not found. This needs Coq 8.16 or later: `apt-get install coq` on \
                 Debian, or `opam install coq`",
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[ignore = "needs Coq"]
    fn only_what_is_imported_and_stale_is_compiled() {
        let folder = tempfile::tempdir().unwrap();
        let proofs = Proofs::at(folder.path().join("the proofs"));
        let write = |file: &str, text| workspace::write(proofs.root.join(file), text).unwrap();
        write("core/a.v", "");
        write("core/b.v", "");
        write("core/c.v", "From SD Require core.a.");
        write("../mine.v", "From SD Require core.c.");
        let times = || {
            let compiled = ["a", "b", "c"].map(|name| proofs.root.join(format!("core/{name}.vo")));
            compiled.map(|file| fs::metadata(file).and_then(|file| file.modified()).ok())
        };
        let changed = |build: &dyn Fn() -> Result| {
            let before = times();
            build().unwrap();
            [0, 1, 2].map(|index| times()[index] != before[index])
        };
        let mine = [folder.path().join("mine.v")];
        assert_eq!(changed(&|| proofs.build_imports(&mine)), [true, false, true]);
        assert_eq!(changed(&|| proofs.build()), [false, true, false]);
        write("core/a.v", "Definition a := 0.");
        assert_eq!(changed(&|| proofs.build()), [true, false, true]);

        // What another version has compiled is stale, even if the next build does not need it.
        write(STAMP, "The Coq Proof Assistant, version 8.4");
        proofs.build_imports(&mine).unwrap();
        assert_eq!(times().map(|time| time.is_some()), [true, false, true]);
        assert_eq!(changed(&|| proofs.build()), [false, true, false]);
    }
}
