//! `cargo xtask compare`: the same work by other packages, side by side.

mod peer;
mod report;
mod work;

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use clap::ValueEnum;
use num_traits::Signed;
use sd_core::BigInt;

use self::peer::{Outcome, Peer};
use self::report::Row;
use self::work::{Formula, TABLES};
use crate::docs::{self, duration};
use crate::{Error, Result, plot, style, workspace};

const PAGE: &str = "docs/performance.md";
/// A time is the least of this many runs.
const RUNS: usize = 7;
/// A package is not run again on a row once it has taken this many seconds in all.
const ENOUGH: f64 = 2.0;
/// Digits for packages of fixed precision, beyond those of the result.
const GUARD: usize = 20;
const DISAGREES: &str = "other digits";

/// Time sd-real beside other packages; a full run rewrites docs/performance.md
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Only the rows whose name contains this
    #[arg(long, value_name = "TEXT")]
    only: Option<String>,
    /// Only these columns beside ours
    #[arg(long, value_delimiter = ',')]
    peers: Option<Vec<Peer>>,
    /// The time limit for one run
    #[arg(long, default_value_t = 3, value_name = "SECONDS")]
    limit: u64,
}

/// Runs the comparison.
///
/// # Errors
///
/// If our side cannot be built or run, or MPFR or Arb gives other digits than ours.
pub fn run(args: Args, out: &mut impl Write) -> Result {
    let others = args.peers.as_deref().unwrap_or(Peer::value_variants());
    let peers: Vec<Peer> = [Peer::Ours].iter().chain(others).copied().collect();
    let is_chosen = |formula: &&Formula| formula.name.contains(args.only.as_deref().unwrap_or(""));
    let count = TABLES.iter().flat_map(|(_, formulas)| *formulas).filter(is_chosen).count();
    if count == 0 {
        return Err(Error::Usage("no row has such a name; try pi, C01 or logistic".into()));
    }
    let progress = style::progress(count);
    progress.set_message("building");
    peer::build()?;
    if let Err(error) = peer::install_python_libraries() {
        progress.suspend(|| eprintln!("MPFR and Arb may be missing: {error}"));
    }

    let (mut text, mut rows) = (String::new(), Vec::new());
    for &(places, formulas) in TABLES {
        let first = rows.len();
        for &formula in formulas.iter().filter(is_chosen) {
            progress.set_message(format!("{} to {places} places", formula.name));
            rows.push(measure(formula, places, &peers, Duration::from_secs(args.limit), &rows)?);
            progress.inc(1);
        }
        let table = report::table(&rows[first..], args.limit);
        progress.suspend(|| write!(out, "{table}"))?;
        text += &table;
    }
    progress.finish_and_clear();

    let differs = |row: &&Row| {
        [Peer::Mpfr, Peer::Arb]
            .iter()
            .any(|&p| row.outcome(p) == Some(&Outcome::Other(DISAGREES.into())))
    };
    if let Some(row) = rows.iter().find(differs) {
        return Err(Error::Failed(format!(
            "{} to {} places differs from MPFR or Arb",
            row.name, row.places
        )));
    }
    if args.only.is_none() && args.peers.is_none() {
        let start = start_up()?;
        let text =
            format!("Measured on {}.\n{text}\n### Start-up\n\n{start}", workspace::hardware());
        let svg = plot::log_log(
            "sin(tan(cos(1)))",
            ["places", "seconds"],
            &report::series(&rows, "C01", &peers),
        )?;
        workspace::write("docs/img/compare.svg", &svg)?;
        workspace::write(PAGE, &docs::splice(&workspace::read(PAGE)?, &text)?)?;
        writeln!(out, "\n{start}\n\nWrote {PAGE}")?;
    }
    Ok(())
}

/// Runs the packages in turns, so that a change in the machine's load meets all alike.
fn measure(
    formula: Formula,
    places: usize,
    peers: &[Peer],
    limit: Duration,
    earlier: &[Row],
) -> Result<Row> {
    let Outcome::Finished { decimal: ours, .. } = Peer::Ours.run(formula, places, 0, limit)? else {
        return Err(Error::Failed(format!(
            "sd-real did not finish {} to {places} places",
            formula.name
        )));
    };
    let guard = GUARD + ours.len().saturating_sub(places);
    let gave_up = |peer| {
        earlier
            .iter()
            .any(|row| row.name == formula.name && row.outcome(peer) == Some(&Outcome::TimedOut))
    };
    let mut outcomes = Vec::new();
    for &peer in peers {
        let outcome = if gave_up(peer) {
            Outcome::TimedOut
        } else {
            peer.run(formula, places, guard, limit)?
        };
        outcomes.push(match outcome {
            Outcome::Finished { decimal, .. } if !agree(&ours, &decimal, places) => {
                (peer, Outcome::Other(DISAGREES.into()))
            }
            outcome => (peer, outcome),
        });
    }
    for done in 1..RUNS {
        for (peer, outcome) in &mut outcomes {
            if let Outcome::Finished { seconds: least, .. } = outcome
                && *least * (done as f64) < ENOUGH
                && let Outcome::Finished { seconds, .. } =
                    peer.run(formula, places, guard, limit)?
            {
                *least = least.min(seconds);
            }
        }
    }
    Ok(Row { name: formula.name, places, outcomes })
}

/// Whether two decimals are within two units of the last place. Some packages truncate.
fn agree(ours: &str, theirs: &str, places: usize) -> bool {
    let scaled = |decimal: &str| -> Option<BigInt> {
        let (whole, fraction) = decimal.split_once('.').unwrap_or((decimal, ""));
        let padded =
            whole.chars().chain(fraction.chars().chain(std::iter::repeat('0')).take(places));
        decimal
            .strip_suffix(&format!("e-{places}"))
            .map_or_else(|| padded.collect(), String::from)
            .parse()
            .ok()
    };
    scaled(ours).zip(scaled(theirs)).is_some_and(|(a, b)| (a - b).abs() <= BigInt::from(2))
}

/// `sdcalc 1+1` beside a trivial program.
fn start_up() -> Result<String> {
    const STARTS: usize = 501;
    workspace::output(workspace::cargo().args([
        "build",
        "--release",
        "--package=sd-calc",
        "--target-dir=target",
    ]))?;
    let programs = [workspace::path("target/release/sdcalc"), peer::built("trivial")];
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..STARTS {
        for (program, times) in programs.iter().zip(&mut times) {
            let start = Instant::now();
            workspace::output(Command::new(program).arg("1+1").stdin(Stdio::null()))?;
            times.push(start.elapsed());
        }
    }
    let [ours, trivial] =
        times.map(|mut times| times.select_nth_unstable(STARTS / 2).1.as_secs_f64());
    Ok(format!(
        "`sdcalc 1+1` takes {}, and a trivial Rust program {}: a ratio of {:.2} (medians of {STARTS} starts).",
        duration(ours),
        duration(trivial),
        ours / trivial
    ))
}

#[cfg(test)]
mod tests {
    #[test]
    fn digits_agree_in_any_notation_or_not_at_all() {
        for theirs in ["-.49999", "-0.5", "-499e-3", "-0.502"] {
            assert!(super::agree("-0.500", theirs, 3), "{theirs}");
        }
        for theirs in ["0.500", "-0.503", "-5e-3", "an error", ""] {
            assert!(!super::agree("-0.500", theirs, 3), "{theirs}");
        }
    }
}
