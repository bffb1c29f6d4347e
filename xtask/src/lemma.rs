//! `cargo xtask lemma`: the catalogue in the terminal.

use std::io::Write;

use crate::catalogue::{self, Entry};
use crate::math::plain;
use crate::style::{FAINT, HEADING};
use crate::{Result, source};

const WIDTH: usize = 100;

/// List the lemmas, or show one with its proof idea, rule, source and evidence
#[derive(Debug, clap::Args)]
pub struct Args {
    /// A name from the paper or from the Rust code, in any letter case
    name: Option<String>,
}

/// Prints the list or the card.
///
/// # Errors
///
/// If the name is unknown.
pub fn run(args: Args, out: &mut impl Write) -> Result {
    match args.name {
        Some(name) => card(catalogue::find(&name)?, out),
        None => list(out),
    }
}

fn list(out: &mut impl Write) -> Result {
    for (layer, entries) in catalogue::layers() {
        writeln!(out, "{HEADING}{layer}{HEADING:#}")?;
        for entry in entries {
            let (name, hanging) = (format!("  {:<21}", entry.name), " ".repeat(23));
            let options =
                textwrap::Options::new(WIDTH).initial_indent(&name).subsequent_indent(&hanging);
            writeln!(out, "{}", textwrap::fill(&plain(entry.statement), options))?;
        }
    }
    Ok(writeln!(out, "\n{FAINT}cargo xtask lemma NAME shows one in full.{FAINT:#}")?)
}

fn card(entry: &Entry, out: &mut impl Write) -> Result {
    let prose = |text: &str| textwrap::fill(&plain(text), WIDTH - 2);
    let names =
        |names: &[&str]| if names.is_empty() { "nothing".into() } else { prose(&names.join(", ")) };
    let mut code = Vec::new();
    for path in entry.code {
        let source::Excerpt { file, line, text } = source::excerpt(path)?;
        code.push(format!("{FAINT}// {path}, {file}:{line}{FAINT:#}\n{text}"));
    }
    if code.is_empty() {
        code.push("None: it has no computational content.".into());
    }
    let mut evidence: Vec<_> =
        entry.checks.iter().map(|check| format!("{}: {}", check.kind, check.claim)).collect();
    if !evidence.is_empty() {
        evidence.push(format!("{FAINT}cargo xtask verify {}{FAINT:#}", entry.name));
    }

    writeln!(out, "{HEADING}{}{HEADING:#} ({})", entry.name, entry.role.label())?;
    for (heading, body) in [
        ("Statement", prose(entry.statement)),
        ("Idea", prose(entry.idea)),
        ("Rule", entry.rule.join("\n")),
        ("Source", code.join("\n\n")),
        ("Uses", names(entry.uses)),
        ("Used by", names(&entry.used_by())),
        ("Evidence", evidence.join("\n")),
    ] {
        if !body.is_empty() {
            writeln!(out, "\n{HEADING}{heading}{HEADING:#}\n{}", textwrap::indent(&body, "  "))?;
        }
    }
    Ok(())
}
