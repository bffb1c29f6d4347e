//! The last pass: Rust, with a module for each file of proofs.

mod place;
mod term;
mod types;

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

use self::term::Body;
use crate::borrow::Borrowed;
use crate::ml::{Function, Program};
use crate::names::{self, Names, declaration, short};
use crate::source::Source;
use crate::{Error, Refusal, Result, table};

pub(crate) struct Emitter<'a> {
    pub(crate) program: &'a Program,
    pub(crate) names: &'a Names,
    pub(crate) sources: &'a [Source],
    pub(crate) borrowed: &'a Borrowed,
}

/// The items of one file, as text, and all that they import.
#[derive(Default)]
struct Module {
    imports: BTreeMap<Vec<String>, BTreeSet<String>>,
    /// Each item, after the position of its statement in the file of proofs.
    items: Vec<(Option<usize>, String)>,
}

impl Emitter<'_> {
    /// The text of each module that has items, by its path below `crate::proofs`.
    pub(crate) fn modules(&self) -> Result<BTreeMap<Vec<String>, String>> {
        let mut modules = BTreeMap::<_, Module>::new();
        let types =
            self.names.types.iter().map(|(name, item)| (name, item, self.data(name), vec![]));
        let functions = self.program.functions.iter().map(|function| {
            let called = function.body.calls().filter_map(|name| self.names.functions.get(name));
            let item = &self.names.functions[&function.name];
            (&function.origin, item, self.function(function), called.collect())
        });
        for (name, item, tokens, mut used) in types.chain(functions) {
            let module = modules.entry(item.module.clone()).or_default();
            let words = paths(tokens.clone());
            used.extend(
                self.names.types.values().filter(|ty| words.contains(&ty.ident.to_string())),
            );
            for other in used.into_iter().filter(|other| other.module != item.module) {
                let path = [&["proofs".into()], &other.module[..]].concat();
                module.imports.entry(path).or_default().insert(other.ident.to_string());
            }
            for word in words.into_iter().filter(|word| table::RUNTIME.contains(&word.as_str())) {
                module.imports.entry(vec!["runtime".into()]).or_default().insert(word);
            }
            let position = declaration(self.sources, name).and_then(|(source, own)| {
                source.declarations.iter().position(|other| other.name == own.name)
            });
            module.items.push((position, print(tokens).map_err(Error::refusing(name))?));
        }
        Ok(modules
            .into_iter()
            .map(|(path, module)| (path.clone(), self.file(&path, module)))
            .collect())
    }

    fn file(&self, path: &[String], mut module: Module) -> String {
        let title = match self.sources.iter().find(|source| names::module(source) == path) {
            Some(source) => source.title.clone(),
            None => "From Coq's standard library".into(),
        };
        let title = title.lines().map(|line| format!("//! {line}\n")).collect();
        let imports = module.imports.iter().map(|(path, items)| {
            format!(
                "use crate::{}::{{{}}};\n",
                path.join("::"),
                Vec::from_iter(items.clone()).join(", ")
            )
        });
        module.items.sort_by_key(|(position, _)| *position);
        let items = module.items.into_iter().map(|(_, text)| text);
        [title, imports.collect()].into_iter().chain(items).collect::<Vec<String>>().join("\n")
    }

    /// The comment and the statement of a declaration.
    fn doc(&self, name: &str) -> TokenStream {
        let text = match declaration(self.sources, name) {
            Some((_, own)) => format!("{}\n\n```coq\n{}\n```", own.comment, own.statement),
            None => format!("Coq's `{name}`."),
        };
        let lines = text.trim().lines().map(|line| format!(" {line}").trim_end().to_owned());
        quote!(#(#[doc = #lines])*)
    }

    fn function(&self, function: &Function) -> TokenStream {
        let doc = if function.name == function.origin {
            self.doc(&function.name)
        } else {
            let text = format!(" An induction within `{}`.", short(&function.origin));
            quote!(#[doc = #text])
        };
        let parameters = function.parameters.iter().zip(&self.borrowed[&function.name]);
        let lent = parameters.clone().filter(|(_, is_borrowed)| **is_borrowed);
        let references = lent.map(|((name, _), _)| (name.clone(), None)).collect();
        let body = Body { emitter: self, variables: &self.names.variables(function), references };
        let parameters = parameters.map(|((name, ty), is_borrowed)| {
            let (pattern, ty) = (body.binder(name, &function.body), self.ty(ty));
            if *is_borrowed { quote!(#pattern: &#ty) } else { quote!(#pattern: #ty) }
        });
        let result = self.ty(&function.body.ty);
        let signature = quote!((#(#parameters),*) -> #result);
        let (name, block) = (&self.names.functions[&function.name].ident, body.all(&function.body));
        let generics = types::generics(&signature);
        quote!(#doc pub fn #name #generics #signature { #block })
    }
}

/// A template of [`table`] with its holes filled.
fn fill(template: &str, arguments: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    fn within(
        tokens: TokenStream,
        arguments: &mut dyn Iterator<Item = TokenStream>,
    ) -> TokenStream {
        let mut filled: Vec<TokenTree> = Vec::new();
        for token in tokens {
            let token = match token {
                TokenTree::Group(group) => {
                    Group::new(group.delimiter(), within(group.stream(), arguments)).into()
                }
                hole if ["_", "#", "@"].contains(&hole.to_string().as_str()) => {
                    let value = arguments.next().expect("a template has a hole for each argument");
                    // `&*x` is `x`.
                    match &Vec::from_iter(value.clone())[..] {
                        [TokenTree::Punct(star), name @ TokenTree::Ident(_)]
                            if hole.to_string() == "#"
                                && star.as_char() == '*'
                                && filled.pop_if(|last| last.to_string() == "&").is_some() =>
                        {
                            name.clone()
                        }
                        _ => whole(value),
                    }
                }
                other => other,
            };
            filled.push(token);
        }
        filled.into_iter().collect()
    }
    let template = template.parse().expect("a template is Rust");
    let mut filled = Vec::from_iter(within(template, &mut arguments.into_iter()));
    // As a statement, `match x {..} - y` would end before the minus.
    if let [first, _, ..] = &mut filled[..]
        && is_block(first)
    {
        *first = Group::new(Delimiter::Parenthesis, first.to_token_stream()).into();
    }
    filled.into_iter().collect()
}

/// Whether `token` starts an expression that can be a statement without a semicolon.
fn is_block(token: &TokenTree) -> bool {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().next().is_some_and(|first| is_block(&first))
        }
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        other => ["if", "match"].contains(&other.to_string().as_str()),
    }
}

/// Tokens that stay together. The printer adds parentheses where they are needed.
fn whole(tokens: TokenStream) -> TokenTree {
    Group::new(Delimiter::None, tokens).into()
}

/// The words in `tokens` that name a type or a module, and not a variable or a variant.
fn paths(tokens: TokenStream) -> BTreeSet<String> {
    let tokens = Vec::from_iter(tokens);
    let is_separator = |index: usize| {
        tokens.get(index..index + 2).is_some_and(|pair| pair.iter().all(|t| t.to_string() == ":"))
    };
    let words = tokens.iter().enumerate().flat_map(|(index, token)| match token {
        TokenTree::Group(group) => paths(group.stream()),
        TokenTree::Ident(_) if index >= 2 && is_separator(index - 2) => BTreeSet::new(),
        TokenTree::Ident(word)
            if is_separator(index + 1) || word.to_string().starts_with(char::is_uppercase) =>
        {
            BTreeSet::from([word.to_string()])
        }
        _ => BTreeSet::new(),
    });
    words.collect()
}

fn print(tokens: TokenStream) -> Result<String, Refusal> {
    let file = syn::parse2(tokens).map_err(|error| Refusal::Form(error.to_string()))?;
    Ok(prettyplease::unparse(&file))
}

/// The declarations of the modules directly below each folder of `paths`.
pub(crate) fn folders<'a>(
    paths: impl Iterator<Item = &'a Vec<String>>,
) -> BTreeMap<Vec<String>, String> {
    let mut children = BTreeMap::<_, BTreeSet<_>>::new();
    for path in paths {
        for (depth, child) in path.iter().enumerate() {
            children.entry(path[..depth].to_vec()).or_default().insert(format_ident!("{child}"));
        }
    }
    let declare =
        |children: BTreeSet<_>| children.iter().map(|c| format!("pub mod {c};\n")).collect();
    children.into_iter().map(|(path, children)| (path, declare(children))).collect()
}
