//! Terms. A variable that is needed later is borrowed if it is only read, and otherwise cloned.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};

use super::{Emitter, fill, whole};
use crate::borrow::is_matched_in_place;
use crate::ml::{Branch, Form, Term, Type, Variables};
use crate::table;

/// The emitter, within one function.
#[derive(Clone)]
pub(super) struct Body<'a> {
    pub(super) emitter: &'a Emitter<'a>,
    pub(super) variables: &'a BTreeMap<String, Ident>,
    /// The variables that are references, each with the local variable that it points into.
    pub(super) references: BTreeMap<String, Option<String>>,
}

/// Statements, and the expression that follows them.
struct Block(TokenStream, TokenStream);

impl Block {
    fn after(self, statements: TokenStream) -> Block {
        let Block(own, value) = self;
        Block(quote!(#statements #own), value)
    }

    fn inside(self) -> TokenStream {
        let Block(statements, value) = self;
        quote!(#statements #value)
    }

    fn expression(self) -> TokenStream {
        let Block(statements, value) = self;
        if statements.is_empty() { value } else { quote!({ #statements #value }) }
    }
}

/// `live`, and the variables of `terms`.
fn also<'a>(live: &Variables, terms: impl IntoIterator<Item = &'a Term>) -> Variables {
    live.clone().into_iter().chain(terms.into_iter().flat_map(Term::free)).collect()
}

impl Body<'_> {
    /// The whole body of a function.
    pub(super) fn all(&self, term: &Term) -> TokenStream {
        self.block(term, &Variables::new()).inside()
    }

    /// The pattern that binds a variable for `scope`.
    pub(super) fn binder(&self, name: &str, scope: &Term) -> TokenStream {
        let ident = &self.variables[name];
        match scope.uses(name) {
            _ if scope.assigns(name) => quote!(mut #ident),
            true => quote!(#ident),
            false => quote!(_),
        }
    }

    /// The inside of a closure that outlives the function, and so owns all that it captures.
    fn owning(&self) -> Self {
        Body { references: BTreeMap::new(), ..*self }
    }

    fn expression(&self, term: &Term, live: &Variables) -> TokenStream {
        self.block(term, live).expression()
    }

    /// `live` holds the variables that are needed after `term`.
    fn block(&self, term: &Term, live: &Variables) -> Block {
        if self.base(term).is_some() {
            return Block(TokenStream::new(), self.value(term, live));
        }
        let value = match &term.form {
            Form::Number(number) => numeral(*number, &term.ty),
            Form::Erased => quote!(()),
            Form::Zeros => quote!(stream::zeros()),
            Form::Absurd(None) => {
                let ty = self.emitter.ty(&term.ty);
                quote!(total::absurd::<#ty>(unreachable!("the proof refutes this case")))
            }
            Form::Absurd(_) => self.filled("total::absurd(_)", term.subterms(), live),
            Form::Typed(inner) => {
                let (ty, inner) = (self.emitter.ty(&term.ty), self.expression(inner, live));
                quote!(std::convert::identity::<#ty>(#inner))
            }
            Form::Apply(..) => self.filled("#(_)", term.subterms(), live),
            Form::Call(name, _) => {
                let own = || {
                    let function = &self.emitter.names.functions[name].ident;
                    let holes =
                        self.emitter.borrowed[name].iter().map(|b| if *b { "&#" } else { "_" });
                    format!("{function}({})", Vec::from_iter(holes).join(", "))
                };
                self.filled(
                    &table::function(name).map_or_else(own, String::from),
                    term.subterms(),
                    live,
                )
            }
            Form::Construct(name, arguments) => {
                let [template, _] = self.emitter.constructor(name);
                let values = self.arguments(&template, term.subterms(), live);
                let fields = values.into_iter().zip(arguments).zip(self.emitter.shared(name));
                fill(
                    &template,
                    fields.map(|((value, argument), shared)| {
                        let is_ready = shared && !matches!(argument.form, Form::Delay(_));
                        if is_ready { quote!(Shared::new(#value)) } else { value }
                    }),
                )
            }
            Form::Lambda(name, body) => {
                let (from, to) = term.ty.sides().expect("a lambda is a function");
                let is_sequence = from.is(table::NATURAL) && to.is_stream();
                let make = if is_sequence { quote!(sequence::new) } else { quote!(Fun::new) };
                let (pattern, from) = (self.binder(name, body), self.emitter.ty(from));
                // The closure is called again, so it keeps what it has captured.
                let body = self.owning().expression(body, &term.free());
                return self.closure(term, live, quote!(#make(move |#pattern: #from| #body)));
            }
            // It is the whole body of a function, so nothing is needed after it.
            Form::Deep(body) => {
                let body = self.expression(body, &Variables::new());
                quote!(stack::deep(move || #body))
            }
            Form::Delay(body) => {
                let make =
                    if term.ty.is_stream() { quote!(stream::delay) } else { quote!(Shared::delay) };
                let body = self.owning().expression(body, &Variables::new());
                return self.closure(term, live, quote!(#make(move || #body)));
            }
            Form::Loop(body) => {
                let mut kept = body.free();
                kept.retain(|name, _| !body.assigns(name));
                let body = self.block(body, &kept).inside();
                quote!(loop { #body })
            }
            Form::Assign(names, _) => {
                let holes = vec!["_"; names.len()].join(", ");
                let tuple = if names.len() == 1 { holes } else { format!("({holes})") };
                let places =
                    fill(&tuple, names.iter().map(|x| self.variables[x].to_token_stream()));
                let values = self.filled(&tuple, term.subterms(), live);
                return Block(quote!(#places = #values;), TokenStream::new());
            }
            Form::Return(_) => self.filled("return _", term.subterms(), &Variables::new()),
            Form::Let(name, value, body) => {
                let (pattern, later) = (self.binder(name, body), also(live, [&**body]));
                let (value, rest) = if self.lends(value, &later) {
                    let inner = self.borrowing(std::slice::from_ref(name), value);
                    (self.filled("&#", vec![value], &later), inner.block(body, live))
                } else {
                    (self.expression(value, &later), self.block(body, live))
                };
                return rest.after(quote!(let #pattern = #value;));
            }
            Form::Match(subject, branches) => return self.cases(subject, branches, live),
            Form::Variable(_) | Form::Fix(..) => unreachable!("it is a place, or has been lifted"),
        };
        Block(TokenStream::new(), value)
    }

    /// A closure takes its variables with it, so it gets clones of those that are needed later.
    fn closure(&self, term: &Term, live: &Variables, closure: TokenStream) -> Block {
        let clones = term.free().into_iter().filter_map(|(name, ty)| {
            let (ident, variable) = (&self.variables[&name], Term::variable(&name, &ty));
            // A reference that is captured too is cloned before its owner moves.
            let is_cloned = self.references.contains_key(&name)
                || self.stays(&variable, live) && !self.emitter.is_copy(&ty);
            let value = self.value(&variable, live);
            is_cloned.then(|| quote!(let #ident = #value;))
        });
        Block(clones.collect(), closure)
    }

    pub(super) fn filled(
        &self,
        template: &str,
        arguments: Vec<&Term>,
        live: &Variables,
    ) -> TokenStream {
        fill(template, self.arguments(template, arguments, live))
    }

    /// Arguments are evaluated from left to right, and one that is looked at stays borrowed.
    fn arguments(
        &self,
        template: &str,
        arguments: Vec<&Term>,
        live: &Variables,
    ) -> Vec<TokenStream> {
        let mut live = live.clone();
        let each = arguments.iter().zip(table::holes(template)).enumerate();
        let emit = |(index, (argument, hole)): (usize, (&&Term, &str))| {
            let later = also(&live, arguments[index + 1..].iter().copied());
            let form = match hole {
                "#" if self.base(argument).is_some() => "#",
                "@" if self.stays(argument, &later) => "&#",
                _ => return self.expression(argument, &later),
            };
            live.extend(argument.free());
            let place = self.place(argument, &later);
            if form == "#" { place } else { fill(form, [place]) }
        };
        each.map(emit).collect()
    }

    fn cases(&self, subject: &Term, branches: &[Branch], live: &Variables) -> Block {
        // A branch that binds the whole value needs the value, and not its view.
        let binds_all = |branch: &&Branch| {
            branch.constructor.is_none() && branch.body.uses(&branch.variables[0])
        };
        let row = if let Type::Named(name, _) = &subject.ty { table::data(name) } else { None };
        let (view, mut later) =
            (row.map_or("_", |row| row.view), also(live, branches.iter().map(|b| &b.body)));
        let mut before = TokenStream::new();
        let is_lent = is_matched_in_place(subject, branches) && self.lends(subject, &later);
        let viewed = match branches.iter().find(binds_all) {
            Some(Branch { variables, .. }) => {
                let (ident, value) =
                    (&self.variables[&variables[0]], self.expression(subject, &later));
                before = quote!(let #ident = #value;);
                later.insert(variables[0].clone(), subject.ty.clone());
                self.filled(view, vec![&Term::variable(&variables[0], &subject.ty)], &later)
            }
            None => self.filled(if is_lent { "&#" } else { view }, vec![subject], &later),
        };
        let arm = |branch: &Branch| {
            let references = if is_lent { &branch.variables[..] } else { &[] };
            self.borrowing(references, subject).arm(branch, live)
        };
        let mut arms: Vec<_> = branches.iter().map(arm).collect();
        let block = match (arms.pop(), arms.first().map(|(pattern, _)| pattern.to_string())) {
            (Some((pattern, body)), None) => body.after(quote!(let #pattern = #viewed;)),
            (Some((_, no)), Some(first)) if first == "true" => {
                let (test, yes, no) = (whole(viewed), arms.remove(0).1.inside(), no.inside());
                let is_chain = matches!(syn::parse2(no.clone()), Ok(syn::Expr::If(_)));
                let no = if is_chain { no } else { quote!({ #no }) };
                Block(TokenStream::new(), quote!(if #test { #yes } else #no))
            }
            (last, _) => {
                let arms = arms.into_iter().chain(last).map(|(pattern, body)| {
                    let body = body.expression();
                    quote!(#pattern => #body,)
                });
                Block(TokenStream::new(), quote!(match #viewed { #(#arms)* }))
            }
        };
        block.after(before)
    }

    fn arm(
        &self,
        Branch { constructor, variables, body }: &Branch,
        live: &Variables,
    ) -> (TokenStream, Block) {
        let block = self.block(body, live);
        let Some(constructor) = constructor else { return (quote!(_), block) };
        let [_, pattern] = self.emitter.constructor(constructor);
        let fields = variables.iter().zip(self.emitter.shared(constructor));
        let shared = fields.filter(|(name, shared)| *shared && body.uses(name));
        let opened = shared.map(|(name, _)| {
            let ident = &self.variables[name];
            let open = if self.references.contains_key(name) { quote!(look) } else { quote!(get) };
            quote!(let #ident = #ident.#open();)
        });
        let pattern = fill(&pattern, variables.iter().map(|name| self.binder(name, body)));
        (pattern, block.after(opened.collect()))
    }
}

fn numeral(number: i128, ty: &Type) -> TokenStream {
    let is_short = i32::try_from(number).is_ok();
    let literal =
        if is_short { Literal::i128_unsuffixed(number) } else { Literal::i128_suffixed(number) };
    match number {
        _ if ty.is(table::NATURAL) => quote!(#literal),
        0 => quote!(BigInt::ZERO),
        _ => quote!(BigInt::from(#literal)),
    }
}
