//! The ninth pass: Rust's names for Coq's, and the module of each.

use std::collections::{BTreeMap, BTreeSet};

use heck::{ToSnakeCase, ToUpperCamelCase};
use proc_macro2::Ident;
use quote::format_ident;
use sd_tasks::coq::Declaration;

use crate::ml::{Function, Name, Program};
use crate::source::Source;
use crate::table;

/// The one spelling of a name that the JSON of `module` mentions.
///
/// Coq puts `coq_` before a name whose case OCaml would not take, numbers files of the same name,
/// and repeats `Nat` and `Z` in several files.
pub(crate) fn qualify(module: &str, name: &str) -> Name {
    let mut parts = name.rsplit('.');
    let name = parts.next().unwrap_or_default();
    let name = name.strip_prefix("coq_").or(name.strip_prefix("Coq_")).unwrap_or(name);
    let mut module =
        parts.next().unwrap_or(module).trim_end_matches(|c: char| c.is_ascii_digit()).chars();
    format!("{}{}.{name}", module.next().unwrap_or_default().to_uppercase(), module.as_str())
}

/// A global name without its module.
pub(crate) fn short(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or_default()
}

/// Where a name is declared, unless it is the standard library's.
pub(crate) fn declaration<'a>(
    sources: &'a [Source],
    name: &str,
) -> Option<(&'a Source, &'a Declaration)> {
    let all =
        sources.iter().flat_map(|source| source.declarations.iter().map(move |own| (source, own)));
    all.filter(|(_, own)| own.name == short(name))
        .find(|(source, own)| qualify(source.stem(), &own.name) == name)
}

/// The path of the Rust module for a file: `core`, `double` for `SD.core.double`.
pub(crate) fn module(source: &Source) -> Vec<String> {
    let parts = source.library.strip_prefix("SD.").unwrap_or(&source.library).split('.');
    parts.map(|part| unique(snake(part), &mut BTreeSet::new()).to_string()).collect()
}

/// `CoI` is one word, and so is the `IH` of an induction hypothesis.
fn snake(name: &str) -> String {
    let name = name.strip_prefix("iH").map_or(name.into(), |rest| format!("ih_{rest}"));
    name.replace("CoI", "Coi").replace('\'', "_prime").to_snake_case()
}

pub(crate) fn camel(name: &str) -> Ident {
    unique(snake(short(name)).to_upper_camel_case(), &mut BTreeSet::new())
}

/// `wanted`, or if that is a keyword or taken, `wanted` with a number.
fn unique(wanted: String, taken: &mut BTreeSet<String>) -> Ident {
    let wanted =
        if wanted.starts_with(char::is_alphabetic) { wanted } else { format!("x{wanted}") };
    let numbered = (1..).map(|number| format!("{wanted}{number}"));
    let is_free = |name: &String| {
        name != "gen" && syn::parse_str::<Ident>(name).is_ok() && taken.insert(name.clone())
    };
    let name = [wanted.clone()].into_iter().chain(numbered).find(is_free);
    format_ident!("{}", name.unwrap_or_default())
}

/// A Rust item. No two have the same name, so each can be imported anywhere.
#[derive(Debug)]
pub(crate) struct Item {
    pub(crate) module: Vec<String>,
    pub(crate) ident: Ident,
}

#[derive(Debug, Default)]
pub(crate) struct Names {
    pub(crate) types: BTreeMap<Name, Item>,
    pub(crate) functions: BTreeMap<Name, Item>,
}

impl Names {
    pub(crate) fn new(program: &Program, sources: &[Source]) -> Names {
        let place = |name: &str| {
            let by_stem =
                || sources.iter().rfind(|source| qualify(source.stem(), short(name)) == name);
            match declaration(sources, name).map(|(source, _)| source).or_else(by_stem) {
                Some(source) => module(source),
                None => vec!["coq".into(), snake(name.split('.').next().unwrap_or_default())],
            }
        };
        let reserved = table::RUNTIME
            .iter()
            .chain(&["Option", "Some", "None", "Clone", "Copy", "Send", "Sync"]);
        let mut taken = reserved
            .filter(|name| name.starts_with(char::is_uppercase))
            .map(|name| name.to_string())
            .collect();
        let mut names = Names::default();
        for name in program.data.keys().filter(|name| table::data(name).is_none()) {
            let ident = unique(camel(name).to_string(), &mut taken);
            names.types.insert(name.clone(), Item { module: place(name), ident });
        }
        for Function { name, origin, .. } in &program.functions {
            let ident = unique(snake(short(name)), &mut taken);
            names.functions.insert(name.clone(), Item { module: place(origin), ident });
        }
        names
    }

    /// The variables of a function. They hide no function that it calls.
    pub(crate) fn variables(&self, function: &Function) -> BTreeMap<String, Ident> {
        let called = function.body.calls().filter_map(|name| self.functions.get(name));
        let mut taken = called.map(|item| item.ident.to_string()).collect();
        let parameters = function.parameters.iter().map(|(name, _)| name);
        let mut variables = BTreeMap::new();
        for name in
            parameters.chain(function.body.all().into_iter().flat_map(|term| term.binders()))
        {
            variables.entry(name.clone()).or_insert_with(|| {
                unique(snake(name.split(' ').next().unwrap_or_default()), &mut taken)
            });
        }
        variables
    }
}
