//! One file of your own: its Rust, and the values that it defines.

use std::path::Path;
use std::process::Command;

use sd_tasks::workspace::{self, read, write};

use super::own::is_stem;
use super::tools::{Bench, run};
use super::{CRATE, Project, module_file, show, tree};
use crate::names::{self, shown};
use crate::source::Source;
use crate::{Error, Refusal, Result, Translation};

impl Project {
    /// Compiles a file of proofs, and gives its Rust and each value that it defines without
    /// arguments, with `digits` digits of each stream. It may import the files beside it. The
    /// package that prints the values stays in `target`.
    ///
    /// # Errors
    ///
    /// With Coq's own message if a proof is wrong, and with the name of what is assumed, erased but
    /// needed, or refused by the translator.
    pub fn student(&self, file: &Path, digits: usize) -> Result<String> {
        let path = std::path::absolute(file).map_err(sd_tasks::Error::Io)?;
        let text = read(&path)?;
        let stem = file.file_stem().unwrap_or_default().to_string_lossy();
        let unfit = |why: String| Error::Unfit(file.into(), why);
        if !is_stem(&stem) {
            return Err(unfit(
                "Coq wants a name of letters, digits and `_`, with a letter first".into(),
            ));
        }
        let bench = Bench::new(&self.root, &format!("own/{stem}"))?;
        write(bench.folder.join(format!("{stem}.v")), &text)?;
        let mut imported = bench.compile(path.parent().unwrap_or(&path), &stem)?;
        let mut own = [imported.pop().expect("coqdep lists the file itself, and last")];
        imported.iter_mut().for_each(|source| source.roots.clear());
        let constants;
        (constants, own[0].roots) = bench.defined(&own)?;
        let values = bench.values(&own, &constants)?;
        let library = [self.sources()?, imported].concat();
        let student = Student { file, bench, library, own, constants, digits };
        let printed = student.run_what_can(&values).map_err(|error| student.advise(error))?;
        printed.ok_or_else(|| unfit("it has no lemma or example whose proof is a program".into()))
    }
}

/// A file of your own that Coq has accepted.
struct Student<'a> {
    file: &'a Path,
    bench: Bench,
    /// All that it may import.
    library: Vec<Source>,
    own: [Source; 1],
    constants: Vec<String>,
    digits: usize,
}

impl Student<'_> {
    /// As [`run`](Student::run). But a definition may be meant only for statements, so one that
    /// cannot be run is left out, with the reason.
    fn run_what_can(&self, values: &[String]) -> Result<Option<String>> {
        let error = match self.run(values) {
            Err(error) if !values.is_empty() => error,
            outcome => return outcome,
        };
        let (mut printed, mut kept, mut notes) = (self.run(&[])?, Vec::new(), String::new());
        for value in values {
            kept.push(value.clone());
            match self.run(&kept) {
                Ok(more) => printed = more,
                Err(why) => {
                    kept.pop();
                    notes += &format!("{} is not shown: {why}\n", self.local(value));
                }
            }
        }
        printed.map(|printed| Some(printed + &notes)).ok_or(error)
    }

    /// The Rust of the roots and of `values`, and what it prints, unless none has a program.
    fn run(&self, values: &[String]) -> Result<Option<String>> {
        let (bench, mut own) = (&self.bench, self.own.clone());
        let unfit = |why: String| Error::Unfit(self.file.into(), why);
        own[0].roots.extend_from_slice(values);
        if own[0].roots.is_empty() {
            return Ok(None);
        }
        if let Some(line) = bench.assumed(&own)?.first() {
            return Err(unfit(match line.split_once(" : ") {
                Some((name, _)) => format!(
                    "{name} is not proved: it is an axiom, a hypothesis or a primitive, or its \
                     proof ends in `Admitted`"
                ),
                None => line.clone(),
            }));
        }

        let translation = (bench.translate(&[&self.library[..], &own].concat(), 1))
            .map_err(|error| bench.explain(&own, &self.constants, error))?;
        let module = names::module(&own[0]);
        if !translation.modules.contains_key(&module) {
            return Ok(None);
        }
        // These do not go through rustfmt, whose time is exponential in the depth of a term.
        for (file, text) in tree(PROOFS, &translation) {
            write(bench.folder.join(file), &text)?;
        }
        let rust = read(bench.folder.join(module_file(PROOFS, &module)))?;

        let closed: Vec<_> = (translation.program.functions.iter())
            .filter(|function| own[0].roots.contains(&function.name) && show::is_closed(function))
            .map(|function| (self.local(&function.name), function))
            .collect();
        package(bench, &module[1], &show::program(&translation, &closed, self.digits))?;
        run(&mut cargo(bench, "build")).map_err(|error| blame(bench, &translation, error))?;
        let output = cargo(bench, "run").output().map_err(sd_tasks::Error::Io)?;
        let printed = String::from_utf8_lossy(&output.stdout);
        if let Some((name, _)) = closed.get(printed.lines().count()) {
            let said = String::from_utf8_lossy(&output.stderr);
            return Err(unfit(if said.contains("beyond usize") {
                let bits = usize::BITS;
                format!("{name} needs a `nat` of 2^{bits} - 1 or more; compute with `Z` or `N`")
            } else {
                format!("the program of {name} stopped ({}):\n{}", output.status, said.trim())
            }));
        }
        Ok(Some(format!("{rust}\n{printed}")))
    }

    /// A full name as the file itself would write it.
    fn local<'a>(&self, name: &'a str) -> &'a str {
        &name[self.own[0].library.len() + 1..]
    }

    /// Adds the lines that would erase them to a refusal over reals.
    fn advise(&self, error: Error) -> Error {
        if !matches!(error, Error::Erased { .. } | Error::Refused(_, Refusal::Real)) {
            return error;
        }
        let lines = self.bench.missing_implicits(&self.own).unwrap_or_default().join("\n");
        if lines.is_empty() {
            return error;
        }
        let why = format!("{error}\nPut each of these lines just after what it names:\n{lines}");
        Error::Unfit(self.file.into(), why)
    }
}

const PROOFS: &str = "src/proofs";

/// Names the definition in whose Rust the compiler has found its first error.
fn blame(bench: &Bench, translation: &Translation, error: Error) -> Error {
    let Error::Tool(_, said) = &error else { return error };
    let culprit = said.lines().find_map(|line| {
        let (place, reason) = line.split_once(": error")?;
        let mut place = place.split(':');
        let rust = read(bench.folder.join(place.next()?)).ok()?;
        let before = rust.lines().take(place.next()?.parse().ok()?);
        let heading = before.filter_map(|line| line.strip_prefix("pub ")).last()?;
        let ident = sd_tasks::coq::words(heading).nth(1)?;
        let mut items = translation.names.functions.iter().chain(&translation.names.types);
        let (name, _) = items.find(|(_, item)| item.ident == ident)?;
        let form = format!("it that Rust accepts (error{reason})");
        Some(Error::Refused(shown(name).into(), Refusal::Form(form)))
    });
    culprit.unwrap_or(error)
}

fn cargo(bench: &Bench, task: &str) -> Command {
    let mut cargo = workspace::cargo();
    cargo.args([task, "--quiet", "--message-format=short", "--target-dir"]);
    cargo.arg(bench.root.join("target/extract/build")).current_dir(&bench.folder);
    cargo
}

/// Makes a package of the generated module, the runtime and `program`.
fn package(bench: &Bench, name: &str, program: &str) -> Result {
    let (runtime, core) =
        (bench.root.join(CRATE).join("src/runtime/mod.rs"), bench.root.join("sd-core"));
    let main = format!(
        "#![allow(warnings)]\n\nmod proofs;\n#[path = {runtime:?}]\nmod runtime;\n\n{program}"
    );
    let manifest = format!(
        "[workspace]\n\n[package]\nname = \"own_{name}\"\nedition = \"2024\"\n\n\
         [dependencies]\nsd-core.path = {core:?}\n\n[profile.dev]\nopt-level = 1\n"
    );
    write(bench.folder.join("src/main.rs"), &main)?;
    write(bench.folder.join("Cargo.toml"), &manifest)?;
    // The checkout's versions are at hand without a network.
    Ok(write(bench.folder.join("Cargo.lock"), &read(bench.root.join("Cargo.lock"))?)?)
}
