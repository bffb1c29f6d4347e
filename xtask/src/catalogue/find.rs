//! Looking an entry up, by whatever a reader of the paper or of the code may call it.

use super::{Entry, entries};
use crate::{Error, Result};

/// The entry with this name, or the first with this number. See [`find_all`].
///
/// # Errors
///
/// Suggests the nearest name if there is no such entry.
pub fn find(name: &str) -> Result<&'static Entry> {
    find_all(name).map(|found| found[0])
}

/// The entry with this name in the paper or in Rust, or with a program of this name, in any letter
/// case. A number of the paper, such as `3.3` or `Lemma 3.3`, gives each part of that result.
///
/// # Errors
///
/// Suggests the nearest name if there is no such entry.
pub fn find_all(name: &str) -> Result<Vec<&'static Entry>> {
    let wanted = normal(name);
    let found = match wanted.find(|c: char| c.is_ascii_digit()) {
        Some(at) if wanted[at..].contains('.') => by_number(&wanted[..at], &wanted[at..]),
        _ => by_name(&wanted).map(|entry| vec![entry]),
    };
    found.map_err(|nearest| {
        let hint = match nearest {
            Some(name) => format!("did you mean `{name}`?"),
            None => "`cargo xtask lemma` lists them".into(),
        };
        Error::Usage(format!("no lemma is named `{name}`; {hint}"))
    })
}

/// What was found, or else the nearest name if any is near.
type Found<T> = std::result::Result<T, Option<String>>;

/// The `kind` may be cut short or left out.
fn by_number(kind: &str, number: &str) -> Found<Vec<&'static Entry>> {
    let parts = entries().filter(|entry| entry.number().is_some_and(|(_, own)| own == number));
    let parts: Vec<_> = parts.collect();
    let (own_kind, _) = parts.first().and_then(|entry| entry.number()).ok_or(None)?;
    match normal(own_kind).starts_with(&kind.trim_end_matches('.').replace("thm", "theorem")) {
        true => Ok(parts),
        false => Err(Some(format!("{own_kind} {number}"))),
    }
}

fn by_name(wanted: &str) -> Found<&'static Entry> {
    let names = names();
    if let Some((_, entry)) = names.iter().find(|(name, _)| normal(name) == wanted) {
        return Ok(entry);
    }
    let closeness = |name: &str| strsim::normalized_damerau_levenshtein(&normal(name), wanted);
    let names = names.into_iter().map(|(name, _)| name).filter(|name| closeness(name) >= 0.5);
    Err(names.rev().max_by(|a, b| closeness(a).total_cmp(&closeness(b))))
}

/// Every name of every entry. Of two equal names the first counts.
fn names() -> Vec<(String, &'static Entry)> {
    let paper_names = entries().map(|entry| (entry.name.into(), entry));
    let rust_names = entries().flat_map(|entry| entry.code.iter().map(move |path| (*path, entry)));
    // Each path also answers to its shorter endings; a free function's own name comes first.
    let mut endings: Vec<_> = rust_names
        .flat_map(|(path, entry)| {
            let starts = std::iter::once(0).chain(path.match_indices("::").map(|(at, _)| at + 2));
            starts.enumerate().map(move |(cut, start)| (cut, &path[start..], entry))
        })
        .collect();
    endings.sort_by_key(|&(cut, ..)| cut);
    let endings = endings.into_iter().map(|(_, name, entry)| (name.into(), entry));
    let programs = entries().flat_map(|entry| entry.programs().map(move |name| (name, entry)));
    paper_names.chain(endings).chain(programs).collect()
}

fn normal(name: &str) -> String {
    let name = name.trim().to_lowercase();
    // Dashes and underscores only separate words, except in `q-`.
    if name.ends_with('-') { name } else { name.replace(['-', '_', ' '], "") }
}
