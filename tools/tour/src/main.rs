//! `cargo xtask tour`: one self-contained page, from the templates in `tools/tour/page`.
//!
//! Every number, digit and line of code on the page is produced here by the real code, and every
//! goal was printed by Coq. The page's scripts only show them, or ask the extracted program, which
//! is compiled into the page, for more.

mod exercises;
mod figures;
mod goals;
mod graph;
mod highlight;
mod input;
mod math;
mod page;
mod recording;
mod runs;
mod wasm;
mod wrong;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use minijinja::{Value, context};
use sd_tasks::{Error, Result, workspace};
use xtask::catalogue::{self, Entry};
use xtask::check::q;

use self::input::Input;
use self::recording::Recording;

/// Write the tour of program extraction, a single page that needs no network
#[derive(Parser)]
#[command(bin_name = "cargo xtask tour")]
struct Args {
    /// The first number of the examples: a rational, a decimal or a stream literal in [-1, 1]
    #[arg(long, default_value = "3/7", allow_hyphen_values = true)]
    x: Input,
    /// The second number of the examples
    #[arg(long, default_value = "-2/3", allow_hyphen_values = true)]
    y: Input,
    /// Write the page here instead of target/tour/index.html
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the page as index.html in this folder, which is then ready to publish
    #[arg(long, value_name = "DIR", conflicts_with = "output")]
    out: Option<PathBuf>,
    /// Compile the page's WebAssembly with the cargo and rustc in this folder
    #[arg(long, value_name = "DIR")]
    toolchain: Option<PathBuf>,
    /// Open the page in a browser
    #[arg(long)]
    open: bool,
    /// First have Coq print the goals of the proofs again, into tools/tour/page/recording.json
    #[arg(long)]
    record: bool,
    /// First check with Coq that the recording is current and that the solutions are right
    #[arg(long, conflicts_with = "record")]
    check: bool,
}

fn main() -> ExitCode {
    sd_tasks::exit(run(Args::parse(), &mut std::io::stdout()))
}

fn run(args: Args, out: &mut impl Write) -> Result {
    if args.record {
        recording::write()?;
    }
    if args.check {
        recording::check()?;
        exercises::check(out)?;
    }
    let folder = args.out.unwrap_or(workspace::path("target/tour"));
    let file = std::path::absolute(args.output.unwrap_or(folder.join("index.html")))?;
    let program = wasm::build(args.toolchain.as_deref())?;
    workspace::write(&file, &render(&args.x, &args.y, program.as_ref())?)?;
    writeln!(out, "Wrote {}", file.display())?;
    if program.is_none() {
        writeln!(
            out,
            "It has only recorded runs. To make it live, run `{}` and then this command again.\n\
             docs/teaching.md shows a way without rustup.",
            wasm::INSTALL
        )?;
    }
    if args.open {
        opener::open(&file)
            .map_err(|error| Error::Failed(format!("cannot open a browser: {error}")))?;
    }
    Ok(())
}

fn render(x: &Input, y: &Input, program: Option<&wasm::Program>) -> Result<String> {
    let layer = |(name, entries): (&str, Vec<&Entry>)| {
        context! { name, cards => entries.into_iter().map(card).collect::<Value>() }
    };
    let recording = Recording::read()?;
    page::render(context! {
        proofs => recording.proofs()?,
        refusal => recording.refusal,
        exercises => exercises::EXERCISES,
        x => x.value.to_string(),
        y => y.value.to_string(),
        half_x => (&x.value * q(1, 2)).to_string(),
        program,
        install => wasm::INSTALL,
        binary => figures::binary(),
        signed => figures::signed(),
        stuck => runs::stuck_average(),
        average => runs::average(x, y),
        plus_one => runs::plus_one(x),
        cauchy => runs::there_and_back(x),
        limits => runs::limits(x),
        heron => runs::heron(y),
        product => runs::product(x, y),
        wrong => wrong::counterexample()?,
        words => catalogue::WORDS,
        graph => graph::layout(),
        layers => catalogue::layers().map(layer).collect::<Value>(),
    })
}

fn card(entry: &Entry) -> Value {
    let Entry { name, statement, idea, rule, letters, uses, .. } = entry;
    let checks = entry.evidence().into_iter().map(|(kind, claim)| context! { kind, claim });
    context! {
        name, statement, idea, rule, letters, uses,
        role => entry.in_paper(),
        used_by => entry.used_by(),
        checks => checks.collect::<Value>(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_builds_at_the_edges_and_holds_every_lemma() {
        for (x, y) in [("3/7", "-2/3"), ("-1", "0"), ("0.+(-)", "1"), ("1", "1e-30")] {
            let page = render(&x.parse().unwrap(), &y.parse().unwrap(), None).unwrap();
            assert_eq!(page.matches("<article").count(), catalogue::entries().count());
            assert!(page.contains("plus_one_step&lt;") && !page.contains(r"\coI"));
            assert!(page.contains(wasm::INSTALL) && !page.contains("<form"));
        }
    }

    #[test]
    fn the_command_in_the_readme_makes_a_page() {
        let rest = include_str!("../../../README.md").split_once("`cargo xtask tour").unwrap().1;
        let args = Args::try_parse_from(rest.split('`').next().unwrap().split(' ')).unwrap();
        assert!(args.open && render(&args.x, &args.y, None).unwrap().contains("SdLimDirect"));
    }

    #[test]
    fn bad_numbers_are_refused() {
        for (text, cause) in
            [("3/2", "[-1, 1]"), ("<b>", "expected"), ("1/0", "expected"), ("1e-999", "too long")]
        {
            let error = text.parse::<Input>().unwrap_err();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }
}
