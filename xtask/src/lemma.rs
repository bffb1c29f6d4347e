//! `cargo xtask lemma`: the catalogue in the terminal.

use std::io::Write;

use sd_tasks::style::{FAINT, HEADING};
use textwrap::core::display_width;
use xtask::Result;
use xtask::catalogue::{self, Entry};
use xtask::math::plain;
use xtask::source::{Excerpt, Stage, Stages};

const WIDTH: usize = 100;
const GUTTER: &str = " │ ";

/// List the lemmas, or show one with its evidence, its Coq proof, the extracted term, and the
/// generated and the written Rust
#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A number in the paper, such as 3.2, or the name of a lemma, of its program or of its Rust code,
    /// in any letter case
    name: Option<String>,
    /// Set proof, term and Rust side by side as far as they fit in this many columns [default: the
    /// terminal's]
    #[arg(long, value_name = "COLUMNS")]
    width: Option<usize>,
}

/// Prints the list or the card.
pub(crate) fn run(args: Args, out: &mut impl Write) -> Result {
    match args.name {
        Some(name) => {
            let (found, stages) = (catalogue::find_all(&name)?, Stages::read()?);
            for (index, entry) in found.into_iter().enumerate() {
                let panes = stages.of(entry)?.map(|stage| pane(&stage));
                if index > 0 {
                    writeln!(out)?;
                }
                card(entry, out)?;
                side_by_side(&panes, args.width.unwrap_or_else(textwrap::termwidth), out)?;
            }
            Ok(())
        }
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
            let text = format!("{} ({})", plain(entry.statement), entry.in_paper());
            writeln!(out, "{}", textwrap::fill(&text, options))?;
        }
    }
    Ok(writeln!(
        out,
        "\n{FAINT}cargo xtask lemma NAME shows one in full, and so does its number.{FAINT:#}"
    )?)
}

fn card(entry: &Entry, out: &mut impl Write) -> Result {
    let prose = |text: &str| textwrap::fill(&plain(text), WIDTH - 2);
    let names =
        |names: &[&str]| if names.is_empty() { "nothing".into() } else { prose(&names.join(", ")) };
    let words: Vec<_> =
        entry.words().map(|(word, meaning)| prose(&format!("{word}: {meaning}"))).collect();
    let mut evidence: Vec<_> =
        entry.evidence().iter().map(|(kind, claim)| format!("{kind}: {claim}")).collect();
    if !evidence.is_empty() {
        evidence.push(format!("{FAINT}cargo xtask verify {}{FAINT:#}", entry.name));
    }

    writeln!(out, "{HEADING}{}{HEADING:#} ({})", entry.name, entry.in_paper())?;
    for (heading, body) in [
        ("Statement", prose(entry.statement)),
        ("Idea", prose(entry.idea)),
        ("Rule", entry.rule.join("\n")),
        ("Letters", prose(entry.letters)),
        ("Uses", names(entry.uses)),
        ("Used by", names(&entry.used_by())),
        ("Evidence", evidence.join("\n")),
        ("Words", words.join("\n")),
    ] {
        if !body.is_empty() {
            writeln!(out, "\n{HEADING}{heading}{HEADING:#}\n{}", textwrap::indent(&body, "  "))?;
        }
    }
    Ok(())
}

fn pane(stage: &Stage) -> String {
    let listing = |Excerpt { file, line, text }: &Excerpt| {
        format!("{FAINT}{file}:{line}{FAINT:#}\n{}", text.trim_end())
    };
    let listings: Vec<_> = stage.excerpts.iter().map(listing).collect();
    let body = if listings.is_empty() { stage.otherwise.into() } else { listings.join("\n\n") };
    format!("{HEADING}{}{HEADING:#}\n{}", stage.title, textwrap::indent(&body, "  "))
}

/// All four panes in a row if they fit, else each pair that does, else one below the other.
fn side_by_side(panes: &[String], room: usize, out: &mut impl Write) -> Result {
    let width = |pane: &String| pane.lines().map(display_width).max().unwrap_or(0);
    let widths: Vec<_> = panes.iter().map(width).collect();
    let needed = widths.iter().sum::<usize>() + (panes.len() - 1) * GUTTER.chars().count();
    if panes.len() > 1 && needed > room {
        return panes.chunks(panes.len() / 2).try_for_each(|half| side_by_side(half, room, out));
    }
    writeln!(out)?;
    for row in 0..panes.iter().map(|pane| pane.lines().count()).max().unwrap_or(0) {
        let cell = |(pane, width): (&String, &usize)| {
            let line = pane.lines().nth(row).unwrap_or_default();
            format!("{line}{}", " ".repeat(width - display_width(line)))
        };
        let cells: Vec<_> = panes.iter().zip(&widths).map(cell).collect();
        writeln!(out, "{}", cells.join(GUTTER).trim_end())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn panes_share_a_row_as_far_as_they_fit() {
        let panes = ["a\naaa", "b", "cccc", "dd"].map(String::from);
        let set = |room| {
            let mut text = Vec::new();
            super::side_by_side(&panes, room, &mut text).unwrap();
            String::from_utf8(text).unwrap()
        };
        assert_eq!(set(19), "\na   │ b │ cccc │ dd\naaa │   │      │\n");
        assert_eq!(set(18), "\na   │ b\naaa │\n\ncccc │ dd\n");
        assert_eq!(set(0), "\na\naaa\n\nb\n\ncccc\n\ndd\n");
    }
}
