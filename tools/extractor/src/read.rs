//! The first pass: from Coq's JSON to the part of the program that the theorems need.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::ml::{Branch, Data, Form, Function, Name, Program, Term, Type};
use crate::source::Source;
use crate::table::{self, INTEGER, NATURAL, POSITIVE, REAL, UNIT};
use crate::{Error, Refusal, Result};

/// Reads the roots of `sources` and all that they use, but no definition that is mapped.
pub(crate) fn read(sources: &[Source], declarations: &[Value]) -> Result<Program> {
    let mut reader = Reader::default();
    for item in declarations {
        let index = if item.get("type").is_some() { &mut reader.terms } else { &mut reader.types };
        index.insert(name_of(item), item);
        for constructor in list(&item["constructors"]) {
            reader.owners.insert(name_of(constructor), name_of(item));
        }
    }
    for source in sources {
        // A theorem in `Prop` has no program.
        let has_program =
            |item: &&Value| item.get("type").is_some_and(|ty| ty["what"] != "type:dummy");
        for name in declarations.iter().filter(has_program).map(name_of) {
            if source.roots.contains(&name) {
                reader.function(&name)?;
            }
        }
    }
    Ok(reader.program)
}

pub(crate) fn text(json: &Value) -> &str {
    json.as_str().unwrap_or_default()
}

pub(crate) fn list(json: &Value) -> &[Value] {
    json.as_array().map_or(&[], Vec::as_slice)
}

fn name_of(json: &Value) -> Name {
    text(&json["name"]).into()
}

/// Its methods take the `place` of what they read: the declaration around it.
#[derive(Default)]
struct Reader<'a> {
    terms: BTreeMap<Name, &'a Value>,
    types: BTreeMap<Name, &'a Value>,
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
        let ty = self.ty(place, &place["type"]).map_err(&refuse)?;
        self.program.signatures.insert(name.clone(), ty.clone());
        if table::function(name).is_none() {
            let body = self.term(place, &place["value"]).map_err(&refuse)?.form.of(ty);
            body.calls().try_for_each(|called| self.function(called))?;
            let (name, origin) = (name.clone(), name.clone());
            self.program.functions.push(Function { name, origin, parameters: Vec::new(), body });
        }
        Ok(())
    }

    fn ty(&mut self, place: &Value, json: &Value) -> Result<Type, Refusal> {
        Ok(match text(&json["what"]) {
            "type:arrow" => {
                Type::arrow(self.ty(place, &json["left"])?, self.ty(place, &json["right"])?)
            }
            "type:glob" => self.named(name_of(json), place, list(&json["args"]))?,
            "type:var" => {
                let index = list(&place["argnames"]).iter().position(|p| *p == json["name"]);
                Type::Parameter(index.ok_or(Refusal::Coercion)?)
            }
            "type:varidx" => Type::Parameter(json["name"].as_u64().unwrap_or(1) as usize - 1),
            "type:dummy" => Type::named(UNIT),
            "type:axiom" => return Err(Refusal::Undefined(name_of(place))),
            _ => return Err(Refusal::Coercion),
        })
    }

    /// A data type, which is declared on first sight, or what an alias stands for.
    fn named(&mut self, name: Name, place: &Value, arguments: &[Value]) -> Result<Type, Refusal> {
        if name == REAL {
            return Err(Refusal::Real);
        }
        let arguments = self.types(place, arguments)?;
        let place = *self.types.get(&name).ok_or_else(|| Refusal::Undefined(name.clone()))?;
        if let Some(meaning) = place.get("value") {
            return Ok(self.ty(place, meaning)?.at(&arguments));
        }
        if self.started.insert(name.clone()) {
            let mut constructors = Vec::new();
            for json in list(&place["constructors"]) {
                constructors.push((name_of(json), self.types(place, list(&json["argtypes"]))?));
            }
            // Rust would need a copy of such a type for each depth.
            let grows = |ty: &Type| !ty.parts().is_empty() && !ty.parameters().is_empty();
            let mut parts = constructors.iter().flat_map(|(_, fields)| fields).flat_map(Type::all);
            if parts.any(|ty| ty.is(&name) && ty.parts().into_iter().any(grows)) {
                return Err(Refusal::Form(format!("{name}, which holds itself at a larger type")));
            }
            let coinductive = place["coinductive"] == true;
            let parameters = list(&place["argnames"]).len();
            self.program.data.insert(name.clone(), Data { parameters, constructors, coinductive });
        }
        Ok(Type::Named(name, arguments))
    }

    fn types(&mut self, place: &Value, types: &[Value]) -> Result<Vec<Type>, Refusal> {
        types.iter().map(|json| self.ty(place, json)).collect()
    }

    fn constructor(&mut self, place: &Value, json: &Value) -> Result<Name, Refusal> {
        let name = name_of(json);
        let owner = self.owners.get(&name).ok_or_else(|| Refusal::Undefined(name.clone()))?;
        self.named(owner.clone(), place, &[])?;
        Ok(name)
    }

    fn term(&mut self, place: &Value, json: &Value) -> Result<Term, Refusal> {
        let untyped = |form: Form| form.of(Type::Unknown(0));
        let name = text(&json["name"]).to_owned();
        let arguments = list(&json["args"]).iter().map(|argument| self.term(place, argument));
        let arguments = arguments.collect::<Result<Vec<_>, _>>()?;
        let mut part = |json: &Value| self.term(place, json).map(Box::new);
        Ok(untyped(match text(&json["what"]) {
            "expr:rel" => Form::Variable(name),
            "expr:global" => Form::Call(name_of(json), Vec::new()),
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
            "expr:fix" => {
                let group =
                    list(&json["funcs"]).iter().map(|f| Ok((name_of(f), *part(&f["body"])?)));
                let group = group.collect::<Result<Vec<_>, _>>()?;
                match json["for"].as_u64().or((group.len() == 1).then_some(0)) {
                    Some(chosen) if group.len() <= MAX_MUTUAL => nest(&group, &[chosen as usize]),
                    _ => {
                        let form = format!("a local recursion of more than {MAX_MUTUAL} functions");
                        return Err(Refusal::Form(form));
                    }
                }
            }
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
            "expr:int" | "expr:float" | "expr:array" => {
                return Err(Refusal::Form("a primitive integer, float or array".into()));
            }
            "expr:coerce" => return Err(Refusal::Coercion),
            "expr:axiom" => return Err(Refusal::Undefined(name_of(place))),
            other => return Err(Refusal::Form(format!("`{other}`"))),
        }))
    }

    fn branch(&mut self, place: &Value, json: &Value) -> Result<Branch, Refusal> {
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

/// [`nest`] copies a function for each order in which the others can lead to it.
const MAX_MUTUAL: usize = 4;

/// A mutual recursion as simple ones, by Bekić's rule. This is the last function on the `path`,
/// with each that is not yet on the path defined anew wherever it is called.
fn nest(group: &[(String, Term)], path: &[usize]) -> Form {
    let (name, mut body) = group[path[path.len() - 1]].clone();
    // An inner function must not shadow the variables of an outer one.
    let own: Vec<_> = body.all().into_iter().flat_map(Term::binders).cloned().collect();
    let rename = |variable: &mut String| {
        if path.len() > 1 && own.contains(variable) {
            *variable += &format!(" in {name}");
        }
    };
    body.rewrite(&mut |term| match &mut term.form {
        Form::Variable(x) => match group.iter().position(|(other, _)| other == x) {
            Some(next) if !path.contains(&next) => {
                term.form = nest(group, &[path, &[next]].concat());
            }
            _ => rename(x),
        },
        Form::Lambda(x, _) | Form::Let(x, ..) | Form::Fix(x, _) => rename(x),
        Form::Match(_, branches) => {
            branches.iter_mut().flat_map(|b| &mut b.variables).for_each(rename);
        }
        _ => {}
    });
    Form::Fix(name, body.into())
}

/// The value and type of a constructor of numbers, if its argument is a numeral.
fn numeral(constructor: &str, arguments: &[Term]) -> Option<(i128, &'static str)> {
    let n = match arguments {
        [] => 0,
        [Term { form: Form::Number(n), .. }] => *n,
        _ => return None,
    };
    Some(match constructor {
        "Coq.Init.Datatypes.O" => (0, NATURAL),
        "Coq.Init.Datatypes.S" => (n + 1, NATURAL),
        "Coq.Numbers.BinNums.xH" => (1, POSITIVE),
        "Coq.Numbers.BinNums.xO" => (n.checked_mul(2)?, POSITIVE),
        "Coq.Numbers.BinNums.xI" => (n.checked_mul(2)? + 1, POSITIVE),
        "Coq.Numbers.BinNums.Z0" | "Coq.Numbers.BinNums.Zpos" => (n, INTEGER),
        "Coq.Numbers.BinNums.Zneg" => (-n, INTEGER),
        _ => return None,
    })
}
