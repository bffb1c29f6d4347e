//! One file of your own: its Rust, and the digits of its streams.

use std::path::Path;
use std::process::Command;

use sd_tasks::workspace::{self, read, write};

use super::own::is_stem;
use super::tools::{Bench, run};
use super::{CRATE, Project, module_file, tree};
use crate::names::{self, shown};
use crate::{Error, Result, Translation};

impl Project {
    /// Compiles a file of proofs, and gives its Rust and `digits` digits of each stream that it
    /// defines without arguments. It may import the files beside it. The package that prints the
    /// digits stays in `target`.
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
        if let Some(line) = bench.assumed(&own)?.first() {
            return Err(unfit(match line.split_once(" : ") {
                Some((name, _)) => format!(
                    "{name} is not proved: it is an axiom, a hypothesis or a primitive, or its \
                     proof ends in `Admitted`"
                ),
                None => line.clone(),
            }));
        }

        let sources = [self.sources()?, imported, own.to_vec()].concat();
        let translation =
            bench.translate(&sources, 1).map_err(|error| bench.explain(&own, &constants, error))?;
        let module = names::module(&own[0]);
        if !translation.modules.contains_key(&module) {
            return Err(unfit("it has no lemma or example whose proof is a program".into()));
        }
        let files = bench.format(tree(PROOFS, &translation))?;
        let rust = files.into_iter().find(|(file, _)| *file == module_file(PROOFS, &module));

        let (mut streams, mut prints) = (Vec::new(), String::new());
        for f in translation.program.functions.iter().filter(|f| own[0].roots.contains(&f.name)) {
            if f.parameters.is_empty() && f.body.ty.is_stream() {
                let name = &f.name[own[0].library.len() + 1..];
                let (module, ident) =
                    (module.join("::"), &translation.names.functions[&f.name].ident);
                prints += &format!(
                    "println!(\"{name} = {{}}\", proofs::{module}::{ident}().prefix({digits}));"
                );
                streams.push(name);
            }
        }
        package(&bench, &module[1], &prints)?;
        run(&mut cargo(&bench, "build")).map_err(|error| blame(&bench, &translation, error))?;
        let output = cargo(&bench, "run").output().map_err(sd_tasks::Error::Io)?;
        let printed = String::from_utf8_lossy(&output.stdout);
        if let Some(name) = streams.get(printed.lines().count()) {
            let said = String::from_utf8_lossy(&output.stderr);
            return Err(unfit(if said.contains("beyond usize") {
                let bits = usize::BITS;
                format!("{name} needs a `nat` of 2^{bits} - 1 or more; compute with `Z` or `N`")
            } else {
                format!("the program of {name} stopped ({}):\n{}", output.status, said.trim())
            }));
        }
        Ok(format!("{}\n{printed}", rust.unwrap_or_default().1))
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
        Some(Error::Refused(shown(name).into(), crate::Refusal::Form(form)))
    });
    culprit.unwrap_or(error)
}

fn cargo(bench: &Bench, task: &str) -> Command {
    let mut cargo = workspace::cargo();
    cargo.args([task, "--quiet", "--message-format=short", "--target-dir"]);
    cargo.arg(bench.root.join("target/extract/build")).current_dir(&bench.folder);
    cargo
}

/// Makes a package of the generated module and the runtime, whose program is `statements`.
fn package(bench: &Bench, name: &str, statements: &str) -> Result {
    let (runtime, core) =
        (bench.root.join(CRATE).join("src/runtime/mod.rs"), bench.root.join("sd-core"));
    let main = format!(
        "#![allow(warnings)]\n\nmod proofs;\n#[path = {runtime:?}]\nmod runtime;\n\nfn main() {{ {statements} }}\n"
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
