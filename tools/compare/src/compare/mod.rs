//! `cargo xtask compare`: the same work by other packages, side by side.

mod duel;
mod peer;
mod report;
mod work;

use std::io::Write;
use std::iter::repeat;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use sd_tasks::{Error, Result, style, workspace};
use xtask::docs::{self, duration};

use self::duel::Duel;
use self::peer::Outcome;
use self::peer::Peer::{self, *};
use self::report::Row;
use self::work::{FUNCTIONS, Formula, GRAPHS, SPECIAL};
use crate::plot;

/// The page that has the means between its markers.
const PAGE: &str = "docs/performance.md";
/// The page that has every row, and its opening.
const ROWS: &str = "docs/comparison.md";
const OPENING: &str = "\
# The comparison, row by row

`cargo xtask compare` writes this page. [performance.md](performance.md#method) has the method.
Every ratio is our wall time over the peer's, and bold marks a row where we lose.

";
/// A time is the least of this many runs.
const RUNS: usize = 7;
/// A package is not run again on a row once it has taken this many seconds in all.
const ENOUGH: f64 = 1.0;
/// Nor if it is this many times slower than we are, and has taken a tenth of that time.
const FAR_BEHIND: f64 = 20.0;
/// Digits for packages of fixed precision, beyond those of the result.
const GUARD: usize = 20;
const DISAGREES: &str = "other digits";

const PACKAGES: &[Peer] = &[OneThread, Proved, Mpfr, Arb, Realistic, ComputableReal, Bc, Spigot];
const FAST: &[Peer] = &[OneThread, Proved, Mpfr, Arb];

/// Each table: its title, its places, its formulas and the columns beside ours. A package is left
/// out where it would run out of time on most rows.
const TABLES: &[(&str, usize, &[Formula], &[Peer])] = &[
    ("Formulas", 100, FUNCTIONS, PACKAGES),
    ("Formulas", 1000, FUNCTIONS, FAST),
    ("Formulas", 10_000, FUNCTIONS, &[OneThread, Proved, Mpfr, Arb, Realistic, ComputableReal]),
    ("Formulas", 100_000, FUNCTIONS, FAST),
    ("Formulas", 1_000_000, FUNCTIONS, FAST),
    ("Proved evaluators", 1000, FUNCTIONS.split_at(6).0, &[Proved, CoqInterval]),
    (
        "Long graphs",
        30,
        GRAPHS,
        &[OneThread, Proved, Released, Mpfr, Arb, Realistic, ComputableReal, Bc, Spigot],
    ),
    ("Special functions", 1000, SPECIAL, &[OneThread, Arb]),
    ("Special functions", 10_000, SPECIAL, &[OneThread, Arb]),
];

/// Time sd-real and the proved calculator beside other packages; a full run rewrites docs/comparison.md
#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Only the rows whose name contains this
    #[arg(long, value_name = "TEXT")]
    only: Option<String>,
    /// Only these columns beside ours, in the tables of formulas
    #[arg(long, value_delimiter = ',')]
    peers: Option<Vec<Peer>>,
    /// Only the tables of formulas with these numbers of places
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    places: Option<Vec<usize>>,
    /// The time limit for one run; we, MPFR, Arb and CoqInterval get 20 times as long
    #[arg(long, default_value_t = 3, value_name = "SECONDS")]
    limit: u64,
}

/// Runs the comparison.
pub(crate) fn run(args: Args, out: &mut impl Write) -> Result {
    let only = args.only.as_deref().unwrap_or("");
    let is_chosen = |formula: &&Formula| formula.name.contains(only);
    let is_narrowed = args.peers.is_some() || args.places.is_some();
    let is_fought = |duel: &&Duel| duel.name().contains(only) && !is_narrowed;
    let is_asked = |places| args.places.as_ref().is_none_or(|asked| asked.contains(&places));
    let columns = |peers: &[Peer]| -> Vec<Peer> {
        // The page is about today's code, so an earlier release runs only when it is named.
        let is_wanted = |peer: &&Peer| match &args.peers {
            Some(named) => named.contains(peer),
            None => **peer != Peer::Released,
        };
        [Peer::Ours].iter().chain(peers.iter().filter(is_wanted)).copied().collect()
    };
    let tables =
        || TABLES.iter().filter(|table| is_asked(table.1) && table.2.iter().any(|f| is_chosen(&f)));
    let duels = || duel::TABLES.iter().flat_map(|table| table.2).filter(is_fought);
    let count = tables().flat_map(|table| table.2).filter(is_chosen).count() + duels().count();
    if count == 0 {
        return Err(Error::Usage(
            "no row has such a name and places; try pi, C01 or logistic".into(),
        ));
    }
    let progress = style::progress(count);
    progress.set_message("building");
    peer::build()?;
    if duels().any(|duel| matches!(duel, Duel::Root(_) | Duel::Stream(_))) {
        peer::build_sdcalc()?;
    }
    if tables().any(|table| columns(table.3).contains(&Peer::Released))
        && let Err(error) = peer::build_released()
    {
        progress.suspend(|| eprintln!("the first release may be missing: {error}"));
    }
    if duels().next().is_some()
        && let Err(error) = peer::build_warm()
    {
        progress.suspend(|| eprintln!("FLINT 3 is missing, and FLINT_PREFIX can name it: {error}"));
    }
    if tables().next().is_some()
        && let Err(error) = peer::install_python_libraries()
    {
        progress.suspend(|| eprintln!("MPFR and Arb may be missing: {error}"));
    }

    let (mut text, mut rows, mut means) = (String::new(), Vec::new(), Vec::new());
    let mut show = |table: String| {
        text += &table;
        progress.suspend(|| write!(out, "{table}"))
    };
    for &(title, peer, duels) in duel::TABLES {
        let mut cells = Vec::new();
        for duel in duels.iter().filter(is_fought) {
            progress.set_message(duel.name());
            cells.push(duel.measure()?);
            progress.inc(1);
        }
        show(duel::table(title, peer, cells))?;
    }
    for &(title, places, formulas, peers) in tables() {
        let (first, peers) = (rows.len(), columns(peers));
        for &formula in formulas.iter().filter(is_chosen) {
            progress.set_message(format!("{} to {places} places", formula.name));
            rows.push(measure(formula, places, &peers, Duration::from_secs(args.limit), &rows)?);
            progress.inc(1);
        }
        let title = format!("{title}, {places} places");
        show(format!("\n## {title}\n\n{}", report::table(&rows[first..], args.limit)))?;
        means.extend(report::means(&title, &rows[first..]));
    }
    progress.finish_and_clear();
    let summary = report::summary(&means);
    if !means.is_empty() {
        write!(out, "\n## Over MPFR or Arb: geometric mean (worst row)\n\n{summary}")?;
    }

    let differs = |row: &&Row| {
        [Peer::Proved, Peer::Mpfr, Peer::Arb]
            .iter()
            .any(|&p| row.outcome(p) == Some(&Outcome::Other(DISAGREES.into())))
    };
    if let Some(row) = rows.iter().find(differs) {
        return Err(Error::Failed(format!(
            "{} to {} places differs from the proved calculator, MPFR or Arb",
            row.name, row.places
        )));
    }
    if args.only.is_none() && !is_narrowed {
        let start = start_up()?;
        let text = format!(
            "{OPENING}Measured on {}. The Arb here multiplies only as fast as GMP.\n{text}\n## Start-up\n\n{start}\n",
            workspace::hardware()
        );
        let svg = plot::log_log(
            "sin(tan(cos(1)))",
            ["places", "seconds"],
            &report::series(&rows, "C01", &columns(TABLES[0].3)),
        )?;
        workspace::write("docs/img/compare.svg", &svg)?;
        workspace::write(ROWS, &text)?;
        workspace::write(PAGE, &docs::splice(&workspace::read(PAGE)?, &summary)?)?;
        writeln!(out, "\n{start}\n\nWrote {ROWS} and {PAGE}")?;
    }
    Ok(())
}

/// One row, with the digits of every package compared to ours.
fn measure(
    formula: Formula,
    places: usize,
    peers: &[Peer],
    limit: Duration,
    earlier: &[Row],
) -> Result<Row> {
    let run = |peer: Peer, guard| peer.run(formula, places, guard, peer.patience() * limit);
    let first = run(Peer::Ours, 0)?;
    let Outcome::Finished { decimal: ours, .. } = &first else {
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
    let mut outcomes = vec![(Peer::Ours, first.clone())];
    for &peer in &peers[1..] {
        let outcome = if gave_up(peer) { Outcome::TimedOut } else { run(peer, guard)? };
        outcomes.push(match outcome {
            Outcome::Finished { decimal, .. } if !agree(ours, &decimal, places) => {
                (peer, Outcome::Other(DISAGREES.into()))
            }
            outcome => (peer, outcome),
        });
    }
    least_in_turns(&mut outcomes, |peer| run(peer, guard))?;
    Ok(Row { name: formula.name, places, outcomes })
}

/// Improves the times of first runs, ours first. The sides run in turns, so that a change in the
/// machine's load meets all alike.
fn least_in_turns<Side: Copy>(
    outcomes: &mut [(Side, Outcome)],
    run: impl Fn(Side) -> Result<Outcome>,
) -> Result {
    let ours = outcomes[0].1.seconds().unwrap_or(f64::INFINITY);
    for done in 1..RUNS {
        for (side, outcome) in &mut *outcomes {
            if let Outcome::Finished { seconds: least, .. } = outcome
                && *least * (done as f64)
                    < ENOUGH / if *least > FAR_BEHIND * ours { 10.0 } else { 1.0 }
                && let Some(seconds) = run(*side)?.seconds()
            {
                *least = least.min(seconds);
            }
        }
    }
    Ok(())
}

/// Whether two decimals are within two units of the last place. Some packages truncate.
fn agree(ours: &str, theirs: &str, places: usize) -> bool {
    // The digits of the number times `10^places`, each with its sign.
    let scaled = |decimal: &str| -> Option<Vec<i32>> {
        let (sign, size) = decimal.strip_prefix('-').map_or((1, decimal), |size| (-1, size));
        let (whole, fraction) = size.split_once('.').unwrap_or((size, ""));
        let padded = whole.chars().chain(fraction.chars().chain(repeat('0')).take(places));
        let digits = size
            .strip_suffix(&format!("e-{places}"))
            .map_or_else(|| padded.collect(), String::from);
        let signed = digits.chars().map(|digit| Some(sign * digit.to_digit(10)? as i32));
        signed.collect::<Option<_>>().filter(|_| !size.is_empty())
    };
    let (Some(a), Some(b)) = (scaled(ours), scaled(theirs)) else { return false };
    // Reading a million digits as an integer would take longer than computing them did. A gap of
    // more than 2 between the leading digits can only grow.
    let at = |digits: &[i32], place| digits.iter().nth_back(place).copied().unwrap_or(0);
    let next = |gap: i32, place| {
        Some(10 * gap + at(&a, place) - at(&b, place)).filter(|gap| gap.abs() <= 2)
    };
    (0..a.len().max(b.len())).rev().try_fold(0, next).is_some()
}

/// `sdcalc 1+1` beside a trivial program.
fn start_up() -> Result<String> {
    const STARTS: usize = 501;
    let programs = [peer::sdcalc(), peer::built("trivial")];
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
        for theirs in ["0.500", "-0.503", "-5e-3", "an error", "", "-10.5"] {
            assert!(!super::agree("-0.500", theirs, 3), "{theirs}");
        }
        assert!(super::agree("10.000", "9998e-3", 3) && !super::agree("10.000", "9997e-3", 3));
        assert!(super::agree("0.001", "-.001", 3) && !super::agree("0.000", "", 3));
    }
}
