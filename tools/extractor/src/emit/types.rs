//! Types, and the declarations of those that are not mapped.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{Emitter, fill, paths};
use crate::ml::{Data, Type};
use crate::names::short;
use crate::table;

fn parameter(index: usize) -> Ident {
    format_ident!("T{index}")
}

/// The declaration of the type parameters that occur in `tokens`.
pub(super) fn generics(tokens: &TokenStream) -> Option<TokenStream> {
    let words = paths(tokens.clone());
    let indices = words.iter().filter_map(|word| word.strip_prefix('T')?.parse().ok());
    let parameters: Vec<_> = indices.map(parameter).collect();
    (!parameters.is_empty()).then(|| quote!(<#(#parameters: Value),*>))
}

/// Whether a parameter occurs in a field. Rust allows no other.
fn is_used(data: &Data, index: usize) -> bool {
    data.constructors
        .iter()
        .flat_map(|(_, fields)| fields)
        .any(|ty| ty.parameters().contains(&index))
}

impl Emitter<'_> {
    pub(super) fn ty(&self, ty: &Type) -> TokenStream {
        let parts = ty.parts().into_iter().map(|part| self.ty(part));
        match ty {
            Type::Named(name, _) => match table::data(name) {
                Some(row) => fill(row.rust, parts),
                None => {
                    let used =
                        parts.enumerate().filter(|(i, _)| is_used(&self.program.data[name], *i));
                    let arguments: Vec<_> = used.map(|(_, argument)| argument).collect();
                    let name = &self.names.types[name].ident;
                    if arguments.is_empty() {
                        quote!(#name)
                    } else {
                        quote!(#name<#(#arguments),*>)
                    }
                }
            },
            Type::Arrow(..) => fill("Fun<_, _>", parts),
            Type::Parameter(index) | Type::Unknown(index) => {
                let parameter = parameter(*index);
                quote!(#parameter)
            }
        }
    }

    pub(super) fn is_copy(&self, ty: &Type) -> bool {
        let Type::Named(name, arguments) = ty else { return false };
        match table::data(name) {
            Some(row) => {
                table::OWNING.iter().all(|owning| !row.rust.contains(owning))
                    && arguments.iter().all(|argument| self.is_copy(argument))
            }
            None => {
                let mut fields = self.program.data[name].constructors.iter().flat_map(|(_, f)| f);
                fields.all(|field| !self.program.holds(field, name) && self.is_copy(field))
            }
        }
    }

    /// For each field of a constructor, whether it continues the type, and so is behind a pointer.
    pub(super) fn shared(&self, constructor: &str) -> Vec<bool> {
        let (owner, _, fields) = self.program.constructor(constructor);
        let is_own = table::data(owner).is_none();
        fields.iter().map(|field| is_own && self.program.holds(field, owner)).collect()
    }

    /// The templates of a constructor's expression and of its pattern.
    pub(super) fn constructor(&self, name: &str) -> [String; 2] {
        let (owner, data, fields) = self.program.constructor(name);
        let mapped = table::data(owner).into_iter().flat_map(|row| row.constructors);
        if let Some([_, build, pattern]) = mapped.into_iter().find(|[own, ..]| *own == short(name))
        {
            return [build, pattern].map(|template| template.to_string());
        }
        let mut template = self.names.types[owner].ident.to_string();
        if data.constructors.len() > 1 {
            template += &format!("::{}", self.names.variants[name]);
        }
        if !fields.is_empty() {
            template += &format!("({})", vec!["_"; fields.len()].join(", "));
        }
        [template.clone(), template]
    }

    /// A struct for a type with one constructor, and an enum for any other.
    pub(super) fn data(&self, name: &str) -> TokenStream {
        let constructors = &self.program.data[name].constructors;
        let visibility = (constructors.len() == 1).then(|| quote!(pub(crate)));
        let fields = constructors.iter().map(|(constructor, fields)| {
            let types = fields.iter().zip(self.shared(constructor)).map(|(field, shared)| {
                fill(if shared { "Shared<_>" } else { "_" }, [self.ty(field)])
            });
            (!fields.is_empty()).then(|| quote!((#(#visibility #types),*)))
        });
        let fields: Vec<_> = fields.collect();
        let (ident, generics) = (&self.names.types[name].ident, generics(&quote!(#(#fields)*)));
        let item = if let [fields] = &fields[..] {
            quote!(struct #ident #generics #fields;)
        } else {
            let variants = constructors.iter().map(|(own, _)| &self.names.variants[own]);
            quote!(enum #ident #generics { #(#variants #fields),* })
        };
        let (doc, copy) =
            (self.doc(name), self.is_copy(&Type::named(name)).then(|| quote!(, Copy)));
        quote!(#doc #[derive(Clone #copy)] pub #item)
    }
}
