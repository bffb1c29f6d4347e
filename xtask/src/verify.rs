//! `cargo xtask verify`: the evidence for each lemma, in proof order.

use std::io::Write;

use sd_core::Literal;
use sd_tasks::generated;
use sd_tasks::proofs::Proofs;
use sd_tasks::style::{BAD, HEADING};
use xtask::audit::audit;
use xtask::catalogue::{self, Check, Entry};
use xtask::check::{Case, Counterexample, Run};
use xtask::index::Index;
use xtask::{Error, Result, docs, workspace};

use crate::layers;

/// The largest `-n` of a replayed case, which is more than any check draws.
const MAX_REPLAYED: i64 = 1000;

/// Check the lemmas in proof order, then the layering and the generated docs
#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Only these lemmas, by number, paper name or Rust name, or these crates
    names: Vec<String>,
    /// First recheck all the proofs, and what they assume (needs Coq)
    #[arg(long)]
    proofs: bool,
    /// Try ten times the random cases, and one more digit exhaustively
    #[arg(long)]
    deep: bool,
    /// Seed the random cases
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// Try only the case made of these literals and -n, as a failure prints it
    #[arg(long, num_args = 0.., value_name = "LITERAL", requires = "n", requires = "names")]
    on: Option<Vec<Literal>>,
    /// The number of that case
    #[arg(short, requires = "on", value_parser = clap::value_parser!(u16).range(..=MAX_REPLAYED))]
    n: Option<u16>,
}

/// Runs the checks that `args` selects.
pub(crate) fn run(args: Args, out: &mut impl Write) -> Result {
    let only = args.on.zip(args.n).map(|(literals, n)| Case { literals, n: n.into() });
    let run = Run { seed: args.seed, deep: args.deep, only, ..Run::default() };
    let mut chosen = Vec::new();
    for name in &args.names {
        match catalogue::layers().find(|(layer, _)| layer == name) {
            Some((_, entries)) => chosen.extend(entries.iter().map(|entry| entry.name)),
            None => chosen.extend(catalogue::find_all(name)?.iter().map(|entry| entry.name)),
        }
    }

    let (proofs, mut passes) = (Proofs::default(), Vec::new());
    if args.proofs {
        recheck(&proofs, out)?;
        passes.push(true);
    }
    let index = Index::read(&proofs)?;
    for (layer, mut entries) in catalogue::layers() {
        entries.retain(|entry| chosen.is_empty() || chosen.contains(&entry.name));
        if !entries.is_empty() {
            writeln!(out, "{HEADING}{layer}{HEADING:#}")?;
        }
        for entry in entries {
            if run.only.is_none() && !locate(entry, &index, out)? {
                passes.push(false);
            }
            passes.extend(report(entry, &run, out)?);
        }
    }
    if chosen.is_empty() {
        passes.extend(workspace(out)?);
    }

    if passes.is_empty() && run.only.is_some() {
        return Err(Error::Usage("no check takes such a case".into()));
    }
    let failed = passes.iter().filter(|&&passed| !passed).count();
    writeln!(
        out,
        "\nCoq proves the algorithms. The written Rust is checked and tested, not proved."
    )?;
    if !args.proofs {
        writeln!(out, "The proofs were not rechecked here; `--proofs` does that, and needs Coq.")?;
    }
    writeln!(out, "{} passed, {failed} failed", passes.len() - failed)?;
    if failed > 0 { Err(Error::Failed("verification failed".into())) } else { Ok(()) }
}

/// Has Coq check the proofs. No later line could be trusted if that fails, so it ends the run.
fn recheck(proofs: &Proofs, out: &mut impl Write) -> Result {
    writeln!(out, "{HEADING}proofs{HEADING:#}")?;
    let audit = audit(proofs, catalogue::entries())?;
    writeln!(out, "  Coq accepts {} files, which assume only these standard axioms:", audit.files)?;
    Ok(audit.axioms.iter().try_for_each(|axiom| writeln!(out, "    {axiom}"))?)
}

/// Prints where the theorems of `entry` stand, and says whether all are there.
fn locate(entry: &Entry, index: &Index, out: &mut impl Write) -> Result<bool> {
    let Some(label) = entry.in_coq() else { return Ok(true) };
    write!(out, "  {:<20} {label:<32}", entry.name)?;
    let found = index.of(entry);
    match &found {
        Ok(theorems) => writeln!(out, "{:13}  proofs/{}", "", theorems[0].0)?,
        Err(error) => writeln!(out, "{BAD}{:>13}{BAD:#}  {error}", "FAILED")?,
    }
    Ok(found.is_ok())
}

/// Prints a line for each check of `entry`, and says which passed.
fn report(entry: &Entry, run: &Run, out: &mut impl Write) -> Result<Vec<bool>> {
    let name = entry.name;
    let mut passes = Vec::new();
    for check in entry.all_checks() {
        let (kind, outcome) = check.run(&Run { uses: Some(entry.uses), ..run.clone() });
        let kind = if run.only.is_some() { "replayed".into() } else { kind.to_string() };
        write!(out, "  {name:<20} {kind:<32}")?;
        match &outcome {
            Ok(0) if run.only.is_some() => {
                writeln!(out, "{:>13}  {}", "not its case", check.claim)?;
                continue;
            }
            Ok(0) => writeln!(out, "{BAD}{:>13}{BAD:#}  {}", "NO CASES", check.claim)?,
            Ok(cases) => writeln!(out, "{cases:>7} cases  {}", check.claim)?,
            Err(found) => {
                writeln!(out, "{BAD}{:>13}{BAD:#}  {}", "FAILED", check.claim)?;
                writeln!(out, "{}", textwrap::indent(&explain(name, check, found), "      "))?;
            }
        }
        passes.push(matches!(outcome, Ok(1..)));
    }
    Ok(passes)
}

/// The reason for a failure, and commands that show it again.
fn explain(name: &str, check: &Check, Counterexample { case, reason }: &Counterexample) -> String {
    let watch =
        check.sdcalc.map(|words| format!("\ncargo run -q -p sd-calc -- stream {words} {case}"));
    format!("{reason}\ncargo xtask verify {name} --on {case}{}", watch.unwrap_or_default())
}

fn workspace(out: &mut impl Write) -> Result<Vec<bool>> {
    writeln!(out, "{HEADING}workspace{HEADING:#}")?;
    let checks = [
        ("layers", layers::check(), "dependencies point down"),
        (
            "extraction",
            generated::check(&workspace::path("")).map(|()| 1),
            "generated crate is current",
        ),
        ("docs", docs::check(), "generated page is current"),
    ];
    for (name, outcome, claim) in &checks {
        match outcome {
            Ok(count) => writeln!(out, "  {name:<20} {count} {claim}")?,
            Err(error) => writeln!(out, "  {name:<20} {BAD}FAILED{BAD:#}  {error}")?,
        }
    }
    Ok(checks.iter().map(|(_, outcome, _)| outcome.is_ok()).collect())
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;
    use xtask::check::claims::streams::operation;
    use xtask::check::q;

    #[derive(Parser)]
    struct Command {
        #[command(flatten)]
        args: Args,
    }

    #[test]
    fn a_failure_prints_a_command_that_replays_its_case() {
        let wrong =
            |run: &Run| operation(run, |[x]| sd_core::double(x), 1, |[x]| Some(x * q(2, 1)));
        let found = wrong(&Run::default()).unwrap_err();
        let entry = catalogue::find("double").unwrap();
        let text = explain(entry.name, &entry.checks[1], &found);
        assert!(text.contains("sd-calc -- stream double '0."), "{text}");

        let words =
            text.lines().nth(1).unwrap().split(' ').skip(2).map(|word| word.trim_matches('\''));
        let args = Command::parse_from(words).args;
        let case = Case { literals: args.on.unwrap(), n: args.n.unwrap().into() };
        assert_eq!(
            wrong(&Run { only: Some(case), ..Run::default() }).unwrap_err().reason,
            found.reason
        );
    }
}
