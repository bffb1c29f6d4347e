//! The tests of the table: each example of `table.v` is run in Coq, and translated to run in Rust.

use sd_tasks::coq;
use sd_tasks::generated::TABLE;
use sd_tasks::workspace::read;

use super::tools::Bench;
use super::{Project, tree};
use crate::source::Source;
use crate::{Error, Result, table};

impl Project {
    /// The translated examples in `folder`, with a test for each that holds Coq's values.
    pub(super) fn table_tests(&self, folder: &str) -> Result<Vec<(String, String)>> {
        let (bench, text) =
            (Bench::new(&self.root, "sd-extracted-table")?, read(self.root.join(TABLE))?);
        bench.coq("table", &text)?;
        let own = Source::new("Own.table", coq::File::new(TABLE.into(), text), true);
        let sources = [self.sources()?, vec![own.clone()]].concat();
        let mut translation = bench.translate(&sources, 1)?;

        let program = &translation.program;
        let types = table::TYPES
            .iter()
            .map(|row| row.name)
            .filter(|name| !program.data.contains_key(*name));
        let functions = table::FUNCTIONS.iter().map(|(name, _)| *name);
        if let Some(name) =
            types.chain(functions.filter(|name| !program.signatures.contains_key(*name))).next()
        {
            return Err(Error::Untested(name.into()));
        }

        // An example that is opaque to Coq has a twin that it can compute.
        let evaluate = |name: &str| {
            let has_twin = (own.declarations.iter())
                .any(|twin| format!("Own.table.{}", twin.name) == format!("{name}_in_coq"));
            format!("Eval lazy in {name}{}.\n", if has_twin { "_in_coq" } else { "" })
        };
        let commands: String = own.roots.iter().map(|example| evaluate(example)).collect();
        let printed = bench.ask(&sources[sources.len() - 1..], &format!("Require Import ZArith List.\nImport ListNotations.\nOpen Scope Z_scope.\nSet Printing Depth 1000000.\n{commands}"))?;
        let mut tests =
            String::from("//! What Coq computes for each example.\n\nuse super::own::table;\n");
        for (example, values) in own.roots.iter().zip(printed.split('[').skip(1)) {
            let values = values.split(']').next().unwrap_or_default().replace(';', "");
            let lines: Vec<_> = values.lines().map(str::trim).collect();
            let name = &translation.names.functions[example].ident;
            let values = lines.join("\n        ");
            tests += &format!(
                "\n#[test]\nfn {name}() {{\ncrate::agree(table::{name}(), \"{values}\");\n}}\n"
            );
        }
        translation.modules.insert(vec!["values".into()], tests);
        bench.format(tree(folder, &translation))
    }
}
