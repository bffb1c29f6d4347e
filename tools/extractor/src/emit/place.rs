//! Places: variables, entries of tables, and their fields. They can be read where they are.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::fill;
use super::term::Body;
use crate::borrow::{is_long, projection};
use crate::ml::{Form, Term, Variables};
use crate::table;

impl Body<'_> {
    /// The variable or entry that `term` is, or is a field of.
    pub(super) fn base<'t>(&self, term: &'t Term) -> Option<&'t Term> {
        match &term.form {
            Form::Variable(_) => Some(term),
            Form::Call(name, _) => table::function(name)?.starts_with('*').then_some(term),
            _ => self.base(projection(self.emitter.program, term)?.0),
        }
    }

    /// Whether `term` is a place that cannot be moved from, since it is borrowed or needed later.
    pub(super) fn stays(&self, term: &Term, live: &Variables) -> bool {
        self.base(term).is_some_and(|base| {
            let Form::Variable(name) = &base.form else { return true };
            let needs = |x| x == name || self.references.get(x) == Some(&Some(name.clone()));
            self.references.contains_key(name) || live.keys().any(needs)
        })
    }

    /// Whether `term` is a place that a reference saves from being copied.
    pub(super) fn lends(&self, term: &Term, live: &Variables) -> bool {
        self.stays(term, live) && is_long(self.emitter.program, &term.ty)
    }

    /// A copy of this context, in which `names` are references into the place `term`.
    pub(super) fn borrowing(&self, names: &[String], term: &Term) -> Self {
        let owner = match self.base(term).map(|base| &base.form) {
            Some(Form::Variable(x)) => self.references.get(x).cloned().unwrap_or(Some(x.clone())),
            _ => None,
        };
        let mut inner = self.clone();
        inner.references.extend(names.iter().map(|name| (name.clone(), owner.clone())));
        inner
    }

    /// The expression of a term that has a [`base`](Self::base).
    pub(super) fn place(&self, term: &Term, live: &Variables) -> TokenStream {
        match &term.form {
            Form::Variable(name) => {
                let ident = &self.variables[name];
                if self.references.contains_key(name) { quote!(*#ident) } else { quote!(#ident) }
            }
            Form::Call(name, _) => {
                self.filled(table::function(name).expect("it is an entry"), term.subterms(), live)
            }
            _ => {
                let (record, index) =
                    projection(self.emitter.program, term).expect("it is a field");
                let (record, index) =
                    (self.receiver(record, live), Literal::usize_unsuffixed(index));
                quote!(#record.#index)
            }
        }
    }

    /// A place before a dot, where Rust follows a reference by itself.
    fn receiver(&self, term: &Term, live: &Variables) -> TokenStream {
        match &term.form {
            Form::Variable(name) => self.variables[name].to_token_stream(),
            _ => fill("_", [self.place(term, live)]),
        }
    }

    /// The value in a place: moved if it can be, and otherwise cloned.
    pub(super) fn value(&self, term: &Term, live: &Variables) -> TokenStream {
        if self.stays(term, live) && !self.emitter.is_copy(&term.ty) {
            fill("_.clone()", [self.receiver(term, live)])
        } else {
            self.place(term, live)
        }
    }
}
