//! Terms. Values are passed by value, and a variable is cloned wherever it is still needed later.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};

use super::{Emitter, fill, whole};
use crate::ml::{Branch, Form, Term, Type, Variables};
use crate::table;

/// The emitter, within one function.
pub(super) struct Body<'a> {
    pub(super) emitter: &'a Emitter<'a>,
    pub(super) variables: BTreeMap<String, Ident>,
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

    fn expression(&self, term: &Term, live: &Variables) -> TokenStream {
        self.block(term, live).expression()
    }

    /// `live` holds the variables that are needed after `term`.
    fn block(&self, term: &Term, live: &Variables) -> Block {
        if let Some(place) = self.place(term) {
            let is_kept = term.free().keys().any(|name| live.contains_key(name));
            let clone = (is_kept && !self.emitter.is_copy(&term.ty)).then(|| quote!(.clone()));
            return Block(TokenStream::new(), quote!(#place #clone));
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
            Form::Apply(..) => self.filled("#(_)", term.subterms(), live),
            Form::Call(name, arguments) => {
                let own = || {
                    let function = &self.emitter.names.functions[name].ident;
                    format!("{function}({})", vec!["_"; arguments.len()].join(", "))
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
                let body = self.expression(body, &term.free());
                return self.closure(term, live, quote!(#make(move |#pattern: #from| #body)));
            }
            Form::Delay(body) | Form::Deep(body) => {
                let make = match term.form {
                    Form::Deep(_) => quote!(stack::deep),
                    _ if term.ty.is_stream() => quote!(stream::delay),
                    _ => quote!(Shared::delay),
                };
                let body = self.expression(body, &Variables::new());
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
                let (pattern, value) =
                    (self.binder(name, body), self.expression(value, &also(live, [&**body])));
                return self.block(body, live).after(quote!(let #pattern = #value;));
            }
            Form::Match(subject, branches) => return self.cases(subject, branches, live),
            Form::Variable(_) | Form::Fix(..) => unreachable!("it is a place, or has been lifted"),
        };
        Block(TokenStream::new(), value)
    }

    /// A variable, or a field of one: Coq spells a projection as a match.
    fn place(&self, term: &Term) -> Option<TokenStream> {
        match &term.form {
            Form::Variable(name) => Some(self.variables[name].to_token_stream()),
            Form::Match(subject, branches) if !subject.ty.is_stream() => {
                let [Branch { constructor: Some(constructor), variables, body }] = &branches[..]
                else {
                    return None;
                };
                let Form::Variable(result) = &body.form else { return None };
                let index = variables.iter().position(|field| field == result)?;
                let (record, field) = (self.place(subject)?, Literal::usize_unsuffixed(index));
                (!self.emitter.shared(constructor)[index]).then(|| quote!(#record.#field))
            }
            _ => None,
        }
    }

    /// A closure takes its variables with it, so it gets clones of those that are needed later.
    fn closure(&self, term: &Term, live: &Variables, closure: TokenStream) -> Block {
        let kept = term
            .free()
            .into_iter()
            .filter(|(x, ty)| live.contains_key(x) && !self.emitter.is_copy(ty));
        let kept = kept.map(|(name, _)| &self.variables[&name]);
        Block(quote!(#(let #kept = #kept.clone();)*), closure)
    }

    fn filled(&self, template: &str, arguments: Vec<&Term>, live: &Variables) -> TokenStream {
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
        let each = arguments.iter().zip(table::looks(template)).enumerate();
        let emit = |(index, (argument, looks)): (usize, (&&Term, bool))| {
            if let Some(place) = self.place(argument).filter(|_| looks) {
                live.extend(argument.free());
                return place;
            }
            self.expression(argument, &also(&live, arguments[index + 1..].iter().copied()))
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
        let viewed = match branches.iter().find(binds_all) {
            Some(Branch { variables, .. }) => {
                let (ident, value) =
                    (&self.variables[&variables[0]], self.expression(subject, &later));
                before = quote!(let #ident = #value;);
                later.insert(variables[0].clone(), subject.ty.clone());
                self.filled(view, vec![&Term::variable(&variables[0], &subject.ty)], &later)
            }
            None => {
                later.retain(|name, _| live.contains_key(name) || subject.uses(name));
                self.filled(view, vec![subject], &later)
            }
        };
        let mut arms: Vec<_> = branches.iter().map(|branch| self.arm(branch, live)).collect();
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
        let shared = shared.map(|(name, _)| &self.variables[name]);
        let pattern = fill(&pattern, variables.iter().map(|name| self.binder(name, body)));
        (pattern, block.after(quote!(#(let #shared = #shared.get();)*)))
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
