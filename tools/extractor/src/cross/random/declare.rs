//! Random declarations: modules, definitions, and groups of types with functions that recur on them.

use std::collections::BTreeSet;

use super::term::{NAMES, Scope};
use super::ty::{Data, Type, Value};

const MODULES: &[&str] = &["V1", "V2", "V", "v", "Nat", "Z", "Pos", "List", "Self", "Impl", "Core"];
const TYPES: &[&str] = &["t", "T", "T0", "t1", "Stream", "Option", "Fun", "BigInt", "Value", "u8"];
const CONSTRUCTORS: &[&str] =
    &["Leaf", "leaf", "LEAF", "Node", "Node'", "Ok", "Self", "Cons", "C1"];
const RECURSIVE: &[&str] = &["go", "Go", "go0", "loop", "mul", "main"];
/// About how many forms the body of a function has.
const SIZE: usize = 10;

/// The module `P{number}`, which ends in a `result : Z` that depends on each of its functions.
pub(super) fn program(number: u64) -> String {
    let (scope, path) = (Scope::new(number), format!("P{number}"));
    let text = format!("Module {path}.\n");
    let mut program = Program { scope, path, text, taken: BTreeSet::new(), shown: Vec::new() };
    (0..2).for_each(|_| program.declaration(2));
    program.definition();
    let Program { mut scope, text, shown, .. } = program;
    let result = shown.iter().fold("0%Z".into(), |so_far: String, Value { text, ty }| {
        let instance = scope.ty(1);
        let argument = if ty.mentions("0") { instance.to_string() } else { String::new() };
        format!("(mix {so_far}\n  ({} ({text} {argument})))", scope.hash(&ty.at(&[instance])))
    });
    format!("{text}Definition result : Z := {result}.\nEnd P{number}.\n")
}

struct Program {
    scope: Scope,
    /// The full name of the open module.
    path: String,
    text: String,
    /// The full names so far.
    taken: BTreeSet<String>,
    /// The functions that the result depends on.
    shown: Vec<Value>,
}

/// The start of a function, which may be polymorphic in `A`. Then it is given a value of `A`.
struct Head {
    binders: String,
    /// How a recursive call passes on `A` and its value.
    passed: &'static str,
    variables: Vec<Value>,
}

fn short(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

fn head(generic: bool, variables: &[Value]) -> Head {
    let default = generic.then(|| Value { text: "default".into(), ty: Type::named("A") });
    let variables: Vec<_> = default.into_iter().chain(variables.iter().cloned()).collect();
    let binders = String::from_iter(variables.iter().map(|x| format!(" ({} : {})", x.text, x.ty)));
    let (start, passed) = if generic { (" (A : Type)", " A default") } else { ("", "") };
    Head { binders: format!("{start}{binders}"), passed, variables }
}

/// The pattern of a constructor of `ty`, and its variables.
fn pattern(constructor: &Value, ty: &Type) -> (String, Vec<Value>) {
    let fields = constructor.fields(ty).into_iter().enumerate();
    let fields: Vec<_> = fields.map(|(i, ty)| Value { text: format!("field{i}"), ty }).collect();
    let names = String::from_iter(fields.iter().map(|field| format!(" {}", field.text)));
    (format!("{}{}{names}", constructor.text, " _".repeat(ty.1.len())), fields)
}

impl Program {
    /// A full name that is new in the open module.
    fn fresh(&mut self, names: &[&str]) -> String {
        let mut name = format!("{}.{}", self.path, self.scope.pick(names));
        while !self.taken.insert(name.clone()) {
            name += self.scope.pick(&["0", "'", "_"]);
        }
        name
    }

    fn sentence(&mut self, keyword: &str, parts: &[String]) {
        self.text += &format!("{keyword} {}.\n", parts.join("\nwith "));
    }

    /// Lets later terms use a function, and the result depend on it.
    fn publish(&mut self, name: &str, head: &Head, result: &Type) -> Value {
        let arguments: Vec<_> = head.variables.iter().map(|x| x.ty.clone()).collect();
        let value = Value { text: name.into(), ty: result.after(&arguments).rename("A", "0") };
        self.scope.globals.push(value.clone());
        self.shown.push(value.clone());
        value
    }

    fn declaration(&mut self, depth: u32) {
        match self.scope.random.u32(..8) {
            0 | 1 if depth > 0 => {
                let inner = self.fresh(MODULES);
                self.text += &format!("Module {}.\n", short(&inner));
                let outer = std::mem::replace(&mut self.path, inner);
                self.declaration(depth - 1);
                self.definition();
                self.text += &format!("End {}.\n", short(&self.path));
                self.path = outer;
            }
            2 => self.types("Inductive"),
            3 => self.types("CoInductive"),
            4 => self.types("Record"),
            _ => self.definition(),
        }
    }

    fn definition(&mut self) {
        let (name, generic) = (self.fresh(NAMES), self.scope.one_in(3));
        let mut variables: Vec<Value> = Vec::new();
        for _ in 0..self.scope.random.u32(..3) {
            let ty = self.scope.with(&head(generic, &[]).variables, |scope| scope.ty(2));
            let x = self.scope.variable(&ty);
            variables.retain(|other| other.text != x.text);
            variables.push(x);
        }
        let head = head(generic, &variables);
        let ty = self.scope.with(&head.variables, |scope| scope.ty(1));
        let body = self.scope.with(&head.variables, |scope| scope.term(&ty, SIZE));
        let text = format!("{}{} : {ty} :=\n  {body}", short(&name), head.binders);
        self.sentence("Definition", &[text]);
        self.publish(&name, &head, &ty);
    }

    /// One type, or two mutual ones, with their hashes and functions.
    fn types(&mut self, keyword: &str) {
        let (generic, is_record) = (self.scope.one_in(3), keyword == "Record");
        let count = if is_record { 1 } else { self.scope.pick(&[1, 2]) };
        let parameters = Vec::from_iter(generic.then(|| Type::named("A")));
        let group: Vec<_> =
            (0..count).map(|_| Type(self.fresh(TYPES), parameters.clone())).collect();
        let inside = |ty: &Type| group.iter().fold(ty.clone(), |t, g| t.rename(&g.0, short(&g.0)));
        let (mut parts, mut declared, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for ty in &group {
            let (mut texts, mut constructors) = (Vec::new(), Vec::new());
            for index in 0..if is_record { 1 } else { self.scope.pick(&[1, 2, 3]) } {
                let is_base = index == 0 && keyword != "CoInductive";
                let fields = self.fields(keyword, &parameters, if is_base { &[] } else { &group });
                let name = self.fresh(CONSTRUCTORS);
                if is_record {
                    let mut projections = Vec::new();
                    for field in &fields {
                        let text = self.fresh(NAMES);
                        projections.push(format!("{} : {field}", short(&text)));
                        values.push(Value { text, ty: field.after(&group).rename("A", "0") });
                    }
                    texts.push(format!("{} {{ {} }}", short(&name), projections.join("; ")));
                } else {
                    texts.push(format!("| {} : {}", short(&name), inside(&ty.after(&fields))));
                }
                constructors.push(Value { text: name, ty: ty.after(&fields).rename("A", "0") });
            }
            let binder = if generic { " (A : Type)" } else { "" };
            parts.push(format!("{}{binder} : Type := {}", short(&ty.0), texts.join(" ")));
            values.extend(constructors.clone());
            let (ty, simplest) = (ty.rename("A", "0"), constructors[0].clone());
            declared.push(Data { ty, constructors, simplest, hash: String::new() });
        }
        self.sentence(keyword, &parts);
        // Until there is a corecursion, no term has a coinductive type.
        if keyword == "CoInductive" {
            self.corecursion(&group, &mut declared);
        }
        self.hashes(&group, declared);
        self.scope.globals.extend(values);
        if keyword == "Inductive" {
            self.recursion(&group);
        }
    }

    fn fields(&mut self, keyword: &str, parameters: &[Type], group: &[Type]) -> Vec<Type> {
        let mut fields = Vec::new();
        for _ in 0..self.scope.random.u32(u32::from(keyword == "Record")..3) {
            let is_parameter = !parameters.is_empty() && self.scope.one_in(2);
            fields.push(if is_parameter { parameters[0].clone() } else { self.scope.ty(1) });
        }
        for _ in 0..if group.is_empty() { 0 } else { self.scope.pick(&[1, 1, 2]) } {
            let own = self.scope.pick(group);
            let is_nested = keyword == "Inductive" && self.scope.one_in(4);
            fields.push(if is_nested { Type("list".into(), vec![own]) } else { own });
        }
        self.scope.random.shuffle(&mut fields);
        fields
    }

    /// Declares the types to the scope, each with a hash that looks four constructors deep.
    fn hashes(&mut self, group: &[Type], declared: Vec<Data>) {
        let names: Vec<_> = group.iter().map(|_| self.fresh(&["hash"])).collect();
        let start = self.scope.types.len();
        for (data, name) in declared.iter().zip(&names) {
            self.scope.types.push(Data { hash: format!("{} fuel", short(name)), ..data.clone() });
        }
        let mut parts = Vec::new();
        for ((ty, data), name) in group.iter().zip(&declared).zip(&names) {
            let mut cases = String::new();
            for (index, constructor) in data.constructors.iter().enumerate() {
                let (pattern, fields) = pattern(constructor, ty);
                let hash = fields.iter().fold(format!("{index}%Z"), |so_far, field| {
                    format!("(mix {so_far} ({} {}))", self.scope.hash(&field.ty), field.text)
                });
                cases += &format!("\n  | {pattern} => {hash}");
            }
            let binders = if ty.1.is_empty() { "" } else { " (A : Type) (hash_element : A -> Z)" };
            parts.push(format!(
                "{} (fuel : nat){binders} (it : {ty}) {{struct fuel}} : Z :=\n  \
                 match fuel with O => 0%Z | S fuel => match it with{cases} end end",
                short(name)
            ));
        }
        self.sentence("Fixpoint", &parts);
        for (data, name) in self.scope.types[start..].iter_mut().zip(names) {
            data.hash = format!("{name} 4%nat");
        }
    }

    /// A function on each type of the group, which passes a changing state to the recursive calls.
    fn recursion(&mut self, group: &[Type]) {
        let names: Vec<_> = group.iter().map(|_| self.fresh(RECURSIVE)).collect();
        let (state, result) =
            (Value { text: "state".into(), ty: self.scope.ty(1) }, self.scope.ty(1));
        let head = |ty: &Type| {
            head(!ty.1.is_empty(), &[Value { text: "it".into(), ty: ty.clone() }, state.clone()])
        };
        let mut parts = Vec::new();
        for (ty, name) in group.iter().zip(&names) {
            let (Head { binders, passed, variables }, mut cases) = (head(ty), String::new());
            for constructor in self.scope.data(ty).iter().flat_map(|data| &data.constructors) {
                let (pattern, fields) = pattern(constructor, ty);
                let mut bound = [&variables[..], &fields].concat();
                cases += &format!("\n  | {pattern} =>");
                let mut last = None;
                for Value { text: field, ty } in &fields {
                    let Some(index) = group.iter().position(|own| own == ty) else { continue };
                    let next = self.scope.with(&bound, |scope| scope.term(&state.ty, 2));
                    let x = self.scope.variable(&result);
                    let call = format!("{}{passed} {field} {next}", short(&names[index]));
                    cases += &format!(" let {} := {call} in", x.text);
                    last = Some(x.text.clone());
                    bound.push(x);
                }
                // Coq inlines a result that is returned as it is, which makes a tail call.
                let body = self.scope.with(&bound, |scope| scope.term(&result, SIZE / 3));
                cases += &format!(" {}", last.filter(|_| self.scope.one_in(2)).unwrap_or(body));
            }
            let name = short(name);
            parts.push(format!(
                "{name}{binders} {{struct it}} : {result} := match it with{cases} end"
            ));
        }
        self.sentence("Fixpoint", &parts);
        for (ty, name) in group.iter().zip(&names) {
            self.publish(name, &head(ty), &result);
        }
    }

    /// A function to each type of the group, which chooses a constructor and the next states.
    fn corecursion(&mut self, group: &[Type], declared: &mut [Data]) {
        let names: Vec<_> = group.iter().map(|_| self.fresh(RECURSIVE)).collect();
        let state = Value { text: "state".into(), ty: self.scope.ty(1) };
        let head = head(!group[0].1.is_empty(), std::slice::from_ref(&state));
        let mut parts = Vec::new();
        for ((ty, data), name) in group.iter().zip(&*declared).zip(&names) {
            let mut term = |ty: &Type| self.scope.with(&head.variables, |scope| scope.term(ty, 2));
            let mut body = String::new();
            for constructor in &data.constructors {
                let mut built = constructor.text.clone() + &" A".repeat(ty.1.len());
                for field in constructor.fields(ty) {
                    built += &match group.iter().position(|own| *own == field) {
                        Some(i) => {
                            format!(" ({}{} {})", short(&names[i]), head.passed, term(&state.ty))
                        }
                        None => format!(" {}", term(&field)),
                    };
                }
                body = match body.is_empty() {
                    true => built,
                    false => {
                        format!("if {} then {built}\n  else {body}", term(&Type::named("bool")))
                    }
                };
            }
            parts.push(format!("{}{} : {ty} :=\n  {body}", short(name), head.binders));
        }
        self.sentence("CoFixpoint", &parts);
        for ((ty, data), name) in group.iter().zip(declared).zip(&names) {
            data.simplest = self.publish(name, &head, ty);
        }
    }
}
