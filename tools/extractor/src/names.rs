//! The ninth pass: Rust's names for Coq's, and the module of each.

use std::collections::{BTreeMap, BTreeSet};

use heck::{ToSnakeCase, ToUpperCamelCase};
use proc_macro2::Ident;
use quote::format_ident;
use sd_tasks::coq::Declaration;

use crate::ml::{Function, Name, Program};
use crate::source::Source;
use crate::table;

/// A name as its author knows it: one of your own files is in no library.
pub(crate) fn shown(name: &str) -> &str {
    name.strip_prefix("Own.").unwrap_or(name)
}

/// A global name without its module.
pub(crate) fn short(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or_default()
}

/// The text that declares a name, for its comment and statement, if there is no doubt of it.
pub(crate) fn declaration<'a>(
    sources: &'a [Source],
    name: &str,
) -> Option<(&'a Source, &'a Declaration)> {
    let source = sources.iter().find(|source| source.has(name))?;
    let mut found = source.declarations.iter().filter(|own| own.name == short(name));
    Some((source, found.next().filter(|_| found.next().is_none())?))
}

/// The path of the Rust module for a file: `core`, `double` for `SD.core.double`.
pub(crate) fn module(source: &Source) -> Vec<String> {
    let parts = source.library.strip_prefix("SD.").unwrap_or(&source.library).split('.');
    parts.map(module_name).collect()
}

fn module_name(name: &str) -> String {
    unique(snake(name), &mut BTreeSet::new()).to_string()
}

/// `CoI` is one word, and so is the `IH` of an induction hypothesis. `δ` is `u3b4`.
fn snake(name: &str) -> String {
    let name = name.strip_prefix("iH").map_or(name.into(), |rest| format!("ih_{rest}"));
    let ascii = |c: char| if c.is_ascii() { c.into() } else { format!("u{:x}", u32::from(c)) };
    let name: String = name.chars().map(ascii).collect();
    name.replace("CoI", "Coi").replace('\'', "_prime").to_snake_case()
}

/// The name of a type or a variant. `T0`, `T1` and so on are kept for parameters.
fn camel(name: &str, taken: &mut BTreeSet<String>) -> Ident {
    let name = snake(short(name)).to_upper_camel_case();
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let name = match stem {
        "T" => name.replace('T', "Ty"),
        _ if name.starts_with(char::is_alphabetic) => name,
        _ => format!("X{name}"),
    };
    unique(name, taken)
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
    pub(crate) variants: BTreeMap<Name, Ident>,
    pub(crate) functions: BTreeMap<Name, Item>,
}

impl Names {
    pub(crate) fn new(program: &Program, sources: &[Source]) -> Names {
        let place = |name: &str| match sources.iter().find(|source| source.has(name)) {
            Some(source) => module(source),
            None => vec!["coq".into(), module_name(name.rsplit('.').nth(1).unwrap_or_default())],
        };
        let reserved = table::RUNTIME
            .iter()
            .chain(&["Option", "Some", "None", "Clone", "Copy", "Send", "Sync"]);
        let mut taken = reserved
            .filter(|name| name.starts_with(char::is_uppercase))
            .map(|name| name.to_string())
            .collect();
        let mut names = Names::default();
        for (name, data) in program.data.iter().filter(|(name, _)| table::data(name).is_none()) {
            let (ident, mut variants) = (camel(name, &mut taken), BTreeSet::new());
            for (constructor, _) in &data.constructors {
                names.variants.insert(constructor.clone(), camel(constructor, &mut variants));
            }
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
