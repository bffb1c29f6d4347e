//! Random terms of a given type.

use fastrand::Rng;

use super::library;
use super::ty::{Data, Type, Value};

/// Names that shadow each other, or that Rust would confuse with each other or with its own.
pub(super) const NAMES: &[&str] = &[
    "x",
    "x0",
    "x1",
    "x'",
    "X",
    "_x",
    "f",
    "type",
    "self",
    "fn",
    "δ",
    "z",
    "stream",
    "fooBar",
    "foo_bar",
    "add",
    "even",
    "argument",
    "go_induction",
];

/// Zero, small numbers, and both sides of one and of two machine words.
const NUMBERS: &[u128] =
    &[0, 1, 2, 3, 7, 12, 1 << 31, u64::MAX as u128, 1 << 64, (1 << 127) - 1, 1 << 127, u128::MAX];

/// What a term may use.
pub(super) struct Scope {
    pub(super) random: Rng,
    pub(super) types: Vec<Data>,
    library: Vec<Value>,
    /// The program's own, by their full names.
    pub(super) globals: Vec<Value>,
    pub(super) locals: Vec<Value>,
}

impl Scope {
    pub(super) fn new(seed: u64) -> Scope {
        let (random, types, library) = (Rng::with_seed(seed), library::types(), library::values());
        Scope { random, types, library, globals: Vec::new(), locals: Vec::new() }
    }

    pub(super) fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.random.u32(..items.len() as u32) as usize].clone()
    }

    pub(super) fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    pub(super) fn variable(&mut self, ty: &Type) -> Value {
        Value { text: self.pick(NAMES).into(), ty: ty.clone() }
    }

    /// Runs `inside` with more variables, which hide those of the same names.
    pub(super) fn with<T>(&mut self, bound: &[Value], inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.locals.clone();
        for variable in bound {
            self.locals.retain(|local| local.text != variable.text);
            self.locals.push(variable.clone());
        }
        let result = inside(self);
        self.locals = outer;
        result
    }

    pub(super) fn data(&self, ty: &Type) -> Option<Data> {
        self.types.iter().find(|data| data.ty.0 == ty.0).cloned()
    }

    pub(super) fn ty(&mut self, depth: u32) -> Type {
        match self.random.u32(..8) {
            0 | 1 if !self.locals.is_empty() => self.pick(&self.locals.clone()).ty,
            2 if depth > 0 => self.ty(depth - 1).after(&[self.ty(depth - 1)]),
            3 => Type::named(self.pick(&["Z", "nat"])),
            _ => {
                let types = self.types.iter().map(|data| data.ty.clone());
                let types: Vec<_> = types.filter(|ty| depth > 0 || ty.1.is_empty()).collect();
                let Type(name, parameters) = self.pick(&types);
                Type(name, parameters.iter().map(|_| self.ty(depth - 1)).collect())
            }
        }
    }

    /// A term of about `size` forms.
    pub(super) fn term(&mut self, ty: &Type, size: usize) -> String {
        if size == 0 {
            return self.leaf(ty);
        }
        let half = size / 2;
        let candidates = match self.random.u32(..12) {
            0 => {
                let other = self.ty(1);
                let (value, x) = (self.term(&other, half), self.variable(&other));
                let (name, body) = (x.text.clone(), self.with(&[x], |s| s.term(ty, half)));
                return format!("(let {name} : {other} := {value} in {body})");
            }
            1 | 2 => return self.cases(ty, size),
            3 if size > 2 => return self.recursion(ty, half),
            4 | 5 if ty.sides().is_some() => return self.lambda(ty, size - 1),
            4 | 5 => self.locals.clone(),
            6 | 7 => self.globals.clone(),
            _ => self.library.clone(),
        };
        // What can give any type would crowd out the rest.
        let (allows_any, unheard_of) = (self.one_in(4), Type::named("?"));
        let suits = |value: &Value| {
            value.towards(ty).is_some() && (allows_any || value.towards(&unheard_of).is_none())
        };
        let fitting: Vec<_> = candidates.into_iter().filter(suits).collect();
        if fitting.is_empty() {
            return self.term(ty, size - 1);
        }
        let function = self.pick(&fitting);
        self.call(&function, ty, size - 1)
    }

    /// `function` with the arguments that make it a `ty`, which need not be all that it takes.
    fn call(&mut self, function: &Value, ty: &Type, size: usize) -> String {
        let (arguments, instance) = function.towards(ty).expect("the function fits");
        let instance = instance.map(|known| known.unwrap_or_else(|| self.ty(0)));
        let mut parts = vec![function.text.clone()];
        let used = ["0", "1"].iter().zip(&instance).filter(|(p, _)| function.ty.mentions(p));
        parts.extend(used.map(|(_, ty)| ty.to_string()));
        for argument in &arguments {
            parts.push(self.term(&argument.at(&instance), size / arguments.len()));
        }
        format!("({})", parts.join(" "))
    }

    fn leaf(&mut self, ty: &Type) -> String {
        let locals: Vec<_> = self.locals.iter().filter(|x| x.ty == *ty).cloned().collect();
        if !locals.is_empty() && (ty.0 == "A" || !self.one_in(5)) {
            return self.pick(&locals).text;
        }
        let number = self.pick(NUMBERS);
        match &*ty.0 {
            "fun" => self.lambda(ty, 0),
            "nat" => format!("{}%nat", number % 11),
            "Z" => format!("({}{number})%Z", self.pick(&["", "-"])),
            "N" => format!("{number}%N"),
            "positive" => format!("{}%positive", number.max(1)),
            _ => {
                let data = self.data(ty).expect("the type is declared");
                let any = self.pick(&data.constructors);
                // A constructor has at most two recursive fields, so with this chance a leaf ends soon.
                let function = if self.one_in(4) { any } else { data.simplest };
                self.call(&function, ty, 0)
            }
        }
    }

    fn lambda(&mut self, ty: &Type, size: usize) -> String {
        let (from, to) = ty.sides().expect("a lambda is a function");
        let x = self.variable(from);
        format!("(fun {} : {from} => {})", x.text.clone(), self.with(&[x], |s| s.term(to, size)))
    }

    /// A local recursion, which may use the variables around it.
    fn recursion(&mut self, ty: &Type, size: usize) -> String {
        let (nat, previous) = (Type::named("nat"), self.variable(ty));
        let (count, first, name) = (self.term(&nat, 1), self.term(ty, 1), previous.text.clone());
        let bound = [Value { text: "n".into(), ty: nat }, previous];
        let next = self.with(&bound, |scope| scope.term(ty, size));
        format!(
            "((fix go (fuel : nat) : {ty} := match fuel with O => {first} \
             | S n => let {name} := go n in {next} end) (small {count}))"
        )
    }

    /// A match with nested patterns, of which some may be left to a last one that takes all.
    fn cases(&mut self, ty: &Type, size: usize) -> String {
        let other = self.ty(1);
        let (subject, mut patterns) = (self.term(&other, size / 3), self.patterns(&other, 2, &[]));
        self.random.shuffle(&mut patterns);
        if patterns.len() > 3 || patterns.len() > 1 && self.one_in(3) {
            patterns.truncate(2.min(patterns.len() - 1));
            patterns.extend(self.patterns(&other, 0, &[]));
        }
        let mut text = format!("match ({subject} : {other}) return {ty} with");
        for (pattern, bound) in &patterns {
            let body = self.with(bound, |scope| scope.term(ty, (size - 1) / patterns.len()));
            text += &format!(" | {pattern} => {body}");
        }
        format!("({text} end)")
    }

    /// Disjoint patterns that cover `ty`, each with the variables `taken` and its own.
    fn patterns(&mut self, ty: &Type, depth: u32, taken: &[Value]) -> Vec<(String, Vec<Value>)> {
        let Some(data) = self.data(ty).filter(|_| depth > 0) else {
            let x = self.variable(ty);
            if taken.iter().any(|other| other.text == x.text) {
                return vec![("_".into(), taken.into())];
            }
            return vec![(x.text.clone(), [taken, &[x]].concat())];
        };
        let mut all = Vec::new();
        for constructor in &data.constructors {
            let start = constructor.text.clone() + &" _".repeat(ty.1.len());
            let mut rows = vec![(start, taken.to_vec())];
            for field in constructor.fields(ty) {
                let depth = if self.one_in(3) { depth - 1 } else { 0 };
                for (start, bound) in std::mem::take(&mut rows) {
                    let parts = self.patterns(&field, depth, &bound).into_iter();
                    rows.extend(parts.map(|(part, bound)| (format!("{start} ({part})"), bound)));
                }
            }
            all.extend(rows);
        }
        all
    }

    /// A function from `ty` to `Z`. A function is hashed by its value at a random argument.
    pub(super) fn hash(&mut self, ty: &Type) -> String {
        if let Some((from, to)) = ty.sides() {
            return format!("(fun it : {ty} => {} (it {}))", self.hash(to), self.term(from, 2));
        }
        let Some(data) = self.data(ty) else { return "hash_element".into() };
        let parts = ty.1.iter().map(|part| format!(" {part} {}", self.hash(part)));
        format!("({}{})", data.hash, String::from_iter(parts))
    }
}
