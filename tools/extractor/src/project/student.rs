//! One file of your own: its Rust, and the digits of its streams.

use std::env;
use std::path::Path;
use std::process::Command;

use sd_tasks::coq::{self, Declaration};
use sd_tasks::workspace::{read, write};

use super::tools::{Bench, run};
use super::{CRATE, Project, module_file, tree};
use crate::names::{self, qualify};
use crate::source::Source;
use crate::{Error, Result, table};

impl Project {
    /// Compiles a file of proofs, and gives its Rust and `digits` digits of each theorem or example
    /// that is a stream and takes no argument. The package that prints them stays in `target`.
    ///
    /// # Errors
    ///
    /// With Coq's own message if a proof is wrong or its program needs an erased real, and with the
    /// name of the term if the translator refuses it.
    pub fn student(&self, file: &Path, digits: usize) -> Result<String> {
        let text = read(std::path::absolute(file).map_err(sd_tasks::Error::Io)?)?;
        let stem = file.file_stem().unwrap_or_default().to_string_lossy();
        let unfit = |why: String| Error::Unfit(file.into(), why);
        if !stem.starts_with(char::is_alphabetic)
            || stem.contains(|c: char| !c.is_alphanumeric() && c != '_')
        {
            return Err(unfit(
                "Coq wants a name of letters, digits and `_`, with a letter first".into(),
            ));
        }
        let bench = Bench::new(&self.root, &format!("own/{stem}"))?;
        bench.coq(&stem, &text)?;
        let own = Source::new(
            &format!("Own.{stem}"),
            coq::File::new(file.display().to_string(), text),
            true,
        );
        let library = self.sources()?;
        for Declaration { name, unproved, .. } in &own.declarations {
            let qualified = qualify(&stem, name);
            let is_mapped =
                table::function(&qualified).is_some() || table::data(&qualified).is_some();
            if *unproved {
                return Err(unfit(format!(
                    "{name} is not proved: it is an axiom, or its proof ends in `Admitted`"
                )));
            } else if is_mapped || names::declaration(&library, &qualified).is_some() {
                return Err(unfit(format!(
                    "the library has a {qualified} already; rename the file"
                )));
            }
        }
        let sources = [library, vec![own.clone()]].concat();
        let translation = bench.translate(&sources, 1)?;
        let module = names::module(&own);
        if !translation.modules.contains_key(&module) {
            return Err(unfit("it has no lemma or example whose proof is a program".into()));
        }

        let mut prints = String::new();
        for root in own.roots() {
            let name = qualify(&stem, &root.name);
            let mut functions = translation.program.functions.iter().filter(|f| f.name == name);
            if functions.any(|f| f.parameters.is_empty() && f.body.ty.is_stream()) {
                let path =
                    format!("{}::{}", module.join("::"), translation.names.functions[&name].ident);
                prints += &format!(
                    "println!(\"{} = {{}}\", proofs::{path}().prefix({digits}));",
                    root.name
                );
            }
        }
        let files = bench.format(tree("src/proofs", &translation))?;
        let shown = files.into_iter().find(|(file, _)| *file == module_file("src/proofs", &module));
        Ok(format!(
            "{}\n{}",
            shown.unwrap_or_default().1,
            build_and_run(&bench, &module[1], &prints)?
        ))
    }
}

/// Makes a package of the generated module and the runtime, and runs `statements` in it.
fn build_and_run(bench: &Bench, name: &str, statements: &str) -> Result<String> {
    let (runtime, core) =
        (bench.root.join(CRATE).join("src/runtime/mod.rs"), bench.root.join("sd-core"));
    let main = format!(
        "#![allow(unused)]\n\nmod proofs;\n#[path = {runtime:?}]\nmod runtime;\n\nfn main() {{ {statements} }}\n"
    );
    let manifest = format!(
        "[workspace]\n\n[package]\nname = \"own_{name}\"\nedition = \"2024\"\n\n\
         [dependencies]\nsd-core.path = {core:?}\n\n[profile.dev]\nopt-level = 1\n"
    );
    write(bench.folder.join("src/main.rs"), &main)?;
    write(bench.folder.join("Cargo.toml"), &manifest)?;
    // The checkout's versions are at hand without a network.
    write(bench.folder.join("Cargo.lock"), &read(bench.root.join("Cargo.lock"))?)?;
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["run", "--quiet", "--target-dir"]).arg(bench.root.join("target/extract/build"));
    run(cargo.current_dir(&bench.folder))
}
