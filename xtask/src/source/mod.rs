//! Excerpts of the real source, found by their path.

mod stages;

use syn::spanned::Spanned;
use syn::{ImplItem, Item, Type};

pub use self::stages::{Stage, Stages};
use crate::{Error, Result, workspace};

/// The definition of an item, without its documentation.
#[derive(Debug)]
pub struct Excerpt {
    /// The file, from the root of the checkout.
    pub file: String,
    /// The line on which it starts.
    pub line: usize,
    /// The code.
    pub text: String,
}

/// The item with this public path. A rule's state comes with its implementation of `Online`.
///
/// # Errors
///
/// If the crate's source cannot be read or has no such item.
pub fn excerpt(path: &str) -> Result<Excerpt> {
    let segments: Vec<&str> = path.split("::").collect();
    let (name, parent) = (segments[segments.len() - 1], segments[segments.len().saturating_sub(2)]);
    let folder = format!("{}/src", segments[0].replace('_', "-"));
    let mut files = workspace::files(&folder, "rs");
    // The block path reuses the names of the digit-wise rules.
    files.sort_by_key(|file| file.ends_with("block.rs") != (parent == "block"));

    for file in files {
        if let Some(found) = excerpt_in(&format!("{folder}/{file}"), parent, name)? {
            return Ok(found);
        }
    }
    Err(Error::Failed(format!("the source of `{path}` was not found")))
}

/// The item `name` of one file. With a `parent`, its module or type, it must not be `pub(crate)`.
fn excerpt_in(file: &str, parent: &str, name: &str) -> Result<Option<Excerpt>> {
    let (source, file) = (workspace::read(file)?, file.to_owned());
    if !source.contains(name) {
        return Ok(None);
    }
    let parsed =
        syn::parse_file(&source).map_err(|error| Error::Failed(format!("{file}: {error}")))?;
    let spans: Vec<_> =
        parsed.items.iter().filter_map(|item| span_in(item, parent, name)).collect();
    let lines = |span: &proc_macro2::Span| {
        let numbered = (1..).zip(source.lines()).take(span.end().line).skip(span.start().line - 1);
        numbered.skip_while(|(_, line)| line.trim_start().starts_with(['/', '#']))
    };
    let code = |span| lines(span).map(|(_, line)| line).collect::<Vec<_>>().join("\n");
    let text = textwrap::dedent(&spans.iter().map(code).collect::<Vec<_>>().join("\n\n"));
    let first = spans.first().and_then(|span| lines(span).next());
    Ok(first.map(|(line, _)| Excerpt { file, line, text }))
}

fn span_in(item: &Item, parent: &str, name: &str) -> Option<proc_macro2::Span> {
    let is =
        |path: &syn::Path, name: &str| path.segments.last().is_some_and(|last| last.ident == name);
    let is_type = |ty: &Type, name: &str| matches!(ty, Type::Path(ty) if is(&ty.path, name));
    let found = match item {
        Item::Fn(item) => {
            let is_internal = matches!(item.vis, syn::Visibility::Restricted(_));
            item.sig.ident == name && (parent.is_empty() || !is_internal)
        }
        Item::Struct(item) => item.ident == name,
        Item::Enum(item) => item.ident == name,
        Item::Trait(item) => item.ident == name,
        Item::Impl(item) if item.trait_.is_none() && is_type(&item.self_ty, parent) => {
            let named =
                |method: &&ImplItem| matches!(method, ImplItem::Fn(f) if f.sig.ident == name);
            return item.items.iter().find(named).map(Spanned::span);
        }
        Item::Impl(item) => {
            is_type(&item.self_ty, name)
                && item.trait_.as_ref().is_some_and(|(_, path, _)| is(path, "Online"))
        }
        _ => false,
    };
    found.then(|| item.span())
}

#[cfg(test)]
mod tests {
    use super::excerpt;

    #[test]
    fn every_item_of_the_catalogue_is_found() {
        for path in crate::catalogue::entries().flat_map(|entry| entry.code) {
            let found = excerpt(path).unwrap();
            let first = crate::workspace::read(&found.file)
                .unwrap()
                .lines()
                .nth(found.line - 1)
                .unwrap()
                .to_owned();
            assert!(first.contains(path.rsplit("::").next().unwrap()), "{path}: {first}");
            assert!(found.text.starts_with(first.trim()), "{path}");
        }
    }

    #[test]
    fn namesakes_are_told_apart() {
        assert_eq!(excerpt("sd_core::average").unwrap().file, "sd-core/src/lemmas/average.rs");
        assert_eq!(excerpt("sd_core::block::average").unwrap().file, "sd-core/src/block.rs");
        assert!(excerpt("sd_core::rules::Carry").unwrap().text.contains("fn step"));
        assert!(excerpt("sd_core::triple").is_err());
    }
}
