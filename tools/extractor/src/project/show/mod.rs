//! The program that prints the values of a file of your own.

use std::collections::BTreeSet;

use crate::Translation;
use crate::ml::{Function, Type};
use crate::names::{Item, short};
use crate::table;

/// The trait `Show`, and how it writes the types that are mapped.
const PRELUDE: &str = include_str!("prelude.rs.txt");

const LIST: &str = "Coq.Init.Datatypes.list";

/// Whether a function is a value that can be printed.
pub(super) fn is_closed(function: &Function) -> bool {
    let ty = &function.body.ty;
    function.parameters.is_empty() && ty.sides().is_none() && ty.parameters().is_empty()
}

/// Rust whose `main` prints a line for each of the `values`, under the name beside it.
pub(super) fn program(
    translation: &Translation,
    values: &[(&str, &Function)],
    digits: usize,
) -> String {
    let mut text = format!("{PRELUDE}\nconst DIGITS: usize = {digits};\n\nfn main() {{\n");
    for (name, value) in values {
        text += &format!(
            "    print({name:?}, &{}());\n",
            path(&translation.names.functions[&value.name])
        );
    }
    text += "}\n";
    let mut open: Vec<_> = values.iter().map(|(_, value)| &value.body.ty).collect();
    let mut seen = BTreeSet::new();
    while let Some(ty) = open.pop() {
        let Type::Named(name, arguments) = ty else { continue };
        open.extend(arguments);
        if table::data(name).is_none() && seen.insert(name) {
            let constructors = &translation.program.data[name].constructors;
            open.extend(constructors.iter().flat_map(|(_, fields)| fields));
            text += &implementation(translation, name);
        }
    }
    text
}

fn path(item: &Item) -> String {
    format!("proofs::{}::{}", item.module.join("::"), item.ident)
}

/// `Show` for a type that is not mapped: a list in brackets, and any other by its constructors.
fn implementation(Translation { program, names, .. }: &Translation, name: &str) -> String {
    let (data, ty) = (&program.data[name], path(&names.types[name]));
    let fields = data.constructors.iter().flat_map(|(_, fields)| fields);
    let used: BTreeSet<_> = fields.flat_map(Type::parameters).collect();
    let each = |bound| String::from_iter(used.iter().map(|index| format!("T{index}{bound}, ")));

    let arm = |(constructor, fields): &(String, Vec<Type>)| {
        let variant = match data.constructors.len() {
            1 => String::new(),
            _ => format!("::{}", names.variants[constructor]),
        };
        let pattern = String::from_iter((0..fields.len()).map(|i| format!("{i}: field{i}, ")));
        let parts = String::from_iter((0..fields.len()).map(|i| format!("field{i}, ")));
        let name = short(constructor);
        format!("Self{variant} {{ {pattern}}} => line.apply({name:?}, &[{parts}], nested),\n")
    };
    let arms = String::from_iter(data.constructors.iter().map(arm));
    let body = if name == LIST {
        "line.list(std::iter::successors(Some(self), |list| match list {
            Self::Cons(_, rest) => Some(rest.look()),
            Self::Nil => None,
        }).filter_map(|list| match list { Self::Cons(first, _) => Some(first), Self::Nil => None }))"
            .into()
    } else if data.constructors.is_empty() {
        "match *self {}".into()
    } else if data.coinductive {
        format!("line.unfold(|line| match self {{\n{arms}}})")
    } else {
        format!("match self {{\n{arms}}}")
    };
    format!(
        "\nimpl<{}> Show for {ty}<{}> {{\nfn show(&self, line: &mut Line, nested: bool) {{\n{body}\n}}\n}}\n",
        each(": Show + Value"),
        each("")
    )
}
