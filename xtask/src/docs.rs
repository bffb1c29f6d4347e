//! Generated Markdown, and the paper-to-code table of `docs/paper.md`.

use crate::catalogue::{self, Check, Entry};
use crate::check::Kind;
use crate::math::plain;
use crate::{Error, Result, workspace};

const PAGE: &str = "docs/paper.md";
const BEGIN: &str = "<!-- begin generated -->\n";
const END: &str = "<!-- end generated -->";

/// `page` with `text` between its markers for generated text.
///
/// # Errors
///
/// If the markers are missing.
pub fn splice(page: &str, text: &str) -> Result<String> {
    let parts =
        page.split_once(BEGIN).and_then(|(before, rest)| Some((before, rest.split_once(END)?.1)));
    let (before, after) =
        parts.ok_or_else(|| Error::Failed(format!("the page lacks {BEGIN}and {END}")))?;
    Ok(format!("{before}{BEGIN}\n{}\n\n{END}{after}", text.trim()))
}

/// A Markdown table.
pub fn table(heading: &[String], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let line = |cells: &[String]| {
        let cells: Vec<_> = cells.iter().map(|cell| cell.replace('|', r"\|")).collect();
        format!("| {} |\n", cells.join(" | "))
    };
    let rows: String = rows.into_iter().map(|row| line(&row)).collect();
    format!("{}{}|\n{rows}", line(heading), "|---".repeat(heading.len()))
}

/// A time to two significant digits, in the unit that suits.
pub fn duration(seconds: f64) -> String {
    let (value, unit) = match seconds {
        1.0.. => (seconds, "s"),
        1e-3.. => (seconds * 1e3, "ms"),
        1e-6.. => (seconds * 1e6, "µs"),
        _ => (seconds * 1e9, "ns"),
    };
    format!("{value:.0$} {unit}", usize::from(value < 10.0))
}

/// Rewrites the table.
///
/// # Errors
///
/// If the page cannot be read or written.
pub fn write() -> Result {
    workspace::write(PAGE, &splice(&workspace::read(PAGE)?, &tables())?)
}

/// Checks that the table is current, and counts the pages checked.
///
/// # Errors
///
/// If it is not.
pub fn check() -> Result<usize> {
    check_page(&workspace::read(PAGE)?).map(|()| 1)
}

fn check_page(page: &str) -> Result {
    match splice(page, &tables())? == page {
        true => Ok(()),
        false => Err(Error::Failed(format!("{PAGE} is stale; run `cargo xtask docs`"))),
    }
}

fn tables() -> String {
    let heading =
        ["name", "statement", "code", "uses", "the mathematics is", "the written Rust is"]
            .map(String::from);
    let layer = |(name, entries): (&str, Vec<&Entry>)| {
        format!("### {name}\n\n{}\n", table(&heading, entries.into_iter().map(row)))
    };
    catalogue::layers().map(layer).collect()
}

fn row(entry: &Entry) -> Vec<String> {
    let code =
        entry.code.first().map_or("no computational content".into(), |path| format!("`{path}`"));
    let proof = entry.in_coq().map_or(String::new(), |label| {
        let names: Vec<_> = entry.theorems().map(|name| format!("`{name}`")).collect();
        format!("{label}: {}", names.join(", "))
    });
    // The scope of a check of every case matters, so it comes with its claim.
    let evidence = |check: &Check| match check.kind {
        Kind::EveryCase => format!("{} that {}", check.kind, check.claim),
        _ if check.claim.contains("its twin") => "tested against its twin".into(),
        _ if check.claim.contains("plain function") => "tested against its plain function".into(),
        _ if check.claim.contains("the proved") => "tested against the proved calculator".into(),
        kind => kind.to_string(),
    };
    let mut kinds: Vec<_> = entry.all_checks().map(evidence).collect();
    kinds.sort();
    kinds.dedup();
    let name = format!("**{}**, {}", entry.name, entry.in_paper());
    vec![name, plain(entry.statement), code, entry.uses.join(", "), proof, kinds.join("; ")]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stale_page_is_noticed() {
        let current = splice(&format!("before\n{BEGIN}{END}\nafter"), &tables()).unwrap();
        assert!(current.starts_with("before") && current.ends_with("after"));
        assert!(check_page(&current).is_ok());
        assert!(check_page(&current.replace("proved", "tested")).is_err());
        assert!(check_page("no markers").is_err());
    }
}
