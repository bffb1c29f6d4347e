//! The first pass: from Coq's JSON to the part of the program that the theorems need.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::ml::{Branch, Data, Form, Function, Name, Program, Term, Type};
use crate::names::{declaration, qualify};
use crate::source::Source;
use crate::table::{self, INTEGER, NATURAL, POSITIVE, UNIT};
use crate::{Error, Refusal, Result};

/// Reads the theorems of `sources` and all that they use, but no definition that is mapped.
pub(crate) fn read(sources: &[Source], modules: &[Value]) -> Result<Program> {
    let mut reader = Reader { sources, ..Reader::default() };
    for json in modules {
        for item in list(&json["declarations"]) {
            let items =
                item["fixlist"].as_array().map_or(std::slice::from_ref(item), Vec::as_slice);
            for item in items {
                let place = Place { module: text(&json["name"]), item };
                let is_term = item.get("type").is_some();
                let index = if is_term { &mut reader.terms } else { &mut reader.types };
                index.insert(place.name(item), place);
                for constructor in list(&item["constructors"]) {
                    reader.owners.insert(place.name(constructor), place.name(item));
                }
            }
        }
    }
    for source in sources {
        for root in source.roots() {
            let name = qualify(source.stem(), &root.name);
            // A theorem in `Prop` has no program.
            if reader.terms.get(&name).is_some_and(|p| p.item["type"]["what"] != "type:dummy") {
                reader.function(&name)?;
            }
        }
    }
    Ok(reader.program)
}

fn text(json: &Value) -> &str {
    json.as_str().unwrap_or_default()
}

fn list(json: &Value) -> &[Value] {
    json.as_array().map_or(&[], Vec::as_slice)
}

/// A declaration, and the module that its unqualified names belong to.
#[derive(Clone, Copy)]
struct Place<'a> {
    module: &'a str,
    item: &'a Value,
}

impl Place<'_> {
    fn name(self, json: &Value) -> Name {
        qualify(self.module, text(&json["name"]))
    }
}

#[derive(Default)]
struct Reader<'a> {
    sources: &'a [Source],
    terms: BTreeMap<Name, Place<'a>>,
    types: BTreeMap<Name, Place<'a>>,
    /// The type of each constructor.
    owners: BTreeMap<Name, Name>,
    started: BTreeSet<Name>,
    program: Program,
}

impl Reader<'_> {
    fn function(&mut self, name: &Name) -> Result {
        if self.program.signatures.contains_key(name) {
            return Ok(());
        }
        let refuse = Error::refusing(name);
        let place =
            *self.terms.get(name).ok_or_else(|| refuse(Refusal::Undefined(name.clone())))?;
        let ty = self.ty(place, &place.item["type"]).map_err(&refuse)?;
        self.program.signatures.insert(name.clone(), ty.clone());
        if table::function(name).is_none() {
            let body = self.term(place, &place.item["value"]).map_err(&refuse)?.form.of(ty);
            body.calls().try_for_each(|called| self.function(called))?;
            let (name, origin) = (name.clone(), name.clone());
            self.program.functions.push(Function { name, origin, parameters: Vec::new(), body });
        }
        Ok(())
    }

    fn ty(&mut self, place: Place, json: &Value) -> Result<Type, Refusal> {
        Ok(match text(&json["what"]) {
            "type:arrow" => {
                Type::arrow(self.ty(place, &json["left"])?, self.ty(place, &json["right"])?)
            }
            "type:glob" => self.named(place.name(json), place, list(&json["args"]))?,
            "type:var" => {
                let index = list(&place.item["argnames"]).iter().position(|p| *p == json["name"]);
                Type::Parameter(index.ok_or(Refusal::Coercion)?)
            }
            "type:varidx" => Type::Parameter(json["name"].as_u64().unwrap_or(1) as usize - 1),
            "type:dummy" => Type::named(UNIT),
            "type:axiom" => return Err(Refusal::Undefined(place.name(place.item))),
            _ => return Err(Refusal::Coercion),
        })
    }

    /// A data type, which is declared on first sight, or what an alias stands for.
    fn named(&mut self, name: Name, place: Place, arguments: &[Value]) -> Result<Type, Refusal> {
        if name.ends_with(".R") && declaration(self.sources, &name).is_none() {
            return Err(Refusal::Real);
        }
        let arguments = self.types(place, arguments)?;
        let place = *self.types.get(&name).ok_or_else(|| Refusal::Undefined(name.clone()))?;
        if let Some(meaning) = place.item.get("value") {
            return Ok(self.ty(place, meaning)?.at(&arguments));
        }
        if self.started.insert(name.clone()) {
            let mut constructors = Vec::new();
            for json in list(&place.item["constructors"]) {
                constructors.push((place.name(json), self.types(place, list(&json["argtypes"]))?));
            }
            let written = declaration(self.sources, &name);
            let coinductive = written.is_some_and(|(_, own)| own.keyword == "CoInductive");
            let parameters = list(&place.item["argnames"]).len();
            self.program.data.insert(name.clone(), Data { parameters, constructors, coinductive });
        }
        Ok(Type::Named(name, arguments))
    }

    fn types(&mut self, place: Place, types: &[Value]) -> Result<Vec<Type>, Refusal> {
        types.iter().map(|json| self.ty(place, json)).collect()
    }

    fn constructor(&mut self, place: Place, json: &Value) -> Result<Name, Refusal> {
        let name = place.name(json);
        let owner = self.owners.get(&name).ok_or_else(|| Refusal::Undefined(name.clone()))?;
        self.named(owner.clone(), place, &[])?;
        Ok(name)
    }

    fn term(&mut self, place: Place, json: &Value) -> Result<Term, Refusal> {
        let untyped = |form: Form| form.of(Type::Unknown(0));
        let name = text(&json["name"]).to_owned();
        let arguments = list(&json["args"]).iter().map(|argument| self.term(place, argument));
        let arguments = arguments.collect::<Result<Vec<_>, _>>()?;
        let mut part = |json: &Value| self.term(place, json).map(Box::new);
        Ok(untyped(match text(&json["what"]) {
            "expr:rel" => Form::Variable(name),
            "expr:global" => Form::Call(place.name(json), Vec::new()),
            "expr:dummy" => Form::Erased,
            "expr:exception" => Form::Absurd(None),
            "expr:let" => Form::Let(name, part(&json["nameval"])?, part(&json["body"])?),
            "expr:apply" => {
                let apply =
                    |f: Term, argument: Term| untyped(Form::Apply(f.into(), argument.into()));
                arguments.into_iter().fold(*part(&json["func"])?, apply).form
            }
            "expr:lambda" => {
                let bind = |body: Term, name| untyped(Form::Lambda(text(name).into(), body.into()));
                list(&json["argnames"]).iter().rev().fold(*part(&json["body"])?, bind).form
            }
            "expr:fix" => match list(&json["funcs"]) {
                [only] => Form::Fix(text(&only["name"]).into(), part(&only["body"])?),
                _ => return Err(Refusal::Form("a local mutual recursion".into())),
            },
            "expr:case" => {
                let subject = part(&json["expr"])?;
                let branches = list(&json["cases"]).iter().map(|case| self.branch(place, case));
                Form::Match(subject, branches.collect::<Result<_, _>>()?)
            }
            "expr:constructor" => {
                let name = self.constructor(place, json)?;
                match numeral(&name, &arguments) {
                    Some((number, ty)) => return Ok(Form::Number(number).of(Type::named(ty))),
                    None => Form::Construct(name, arguments),
                }
            }
            "expr:coerce" => return Err(Refusal::Coercion),
            "expr:axiom" => return Err(Refusal::Undefined(place.name(place.item))),
            other => return Err(Refusal::Form(format!("`{other}`"))),
        }))
    }

    fn branch(&mut self, place: Place, json: &Value) -> Result<Branch, Refusal> {
        let pattern = &json["pat"];
        let (constructor, variables) = match text(&pattern["what"]) {
            "pat:constructor" => {
                let variables = list(&pattern["argnames"]).iter().map(|name| text(name).into());
                (Some(self.constructor(place, pattern)?), variables.collect())
            }
            "pat:rel" => (None, vec![text(&pattern["name"]).into()]),
            "pat:wild" => (None, vec!["_".into()]),
            other => return Err(Refusal::Form(format!("`{other}`"))),
        };
        Ok(Branch { constructor, variables, body: self.term(place, &json["body"])? })
    }
}

/// The value and type of a constructor of numbers, if its argument is a numeral.
fn numeral(constructor: &str, arguments: &[Term]) -> Option<(i128, &'static str)> {
    let n = match arguments {
        [] => 0,
        [Term { form: Form::Number(n), .. }] => *n,
        _ => return None,
    };
    Some(match constructor {
        "Datatypes.O" => (0, NATURAL),
        "Datatypes.S" => (n + 1, NATURAL),
        "BinNums.xH" => (1, POSITIVE),
        "BinNums.xO" => (n.checked_mul(2)?, POSITIVE),
        "BinNums.xI" => (n.checked_mul(2)? + 1, POSITIVE),
        "BinNums.Z0" | "BinNums.Zpos" => (n, INTEGER),
        "BinNums.Zneg" => (-n, INTEGER),
        _ => return None,
    })
}
