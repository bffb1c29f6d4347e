//! Single operations against GMP or MPFR: products, the main job of the streams, warm functions.

use std::fs::File;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use sd_tasks::{Error, Result, workspace};
use xtask::docs::{self, duration};

use super::peer::{self, Outcome};
use super::report::ratio_cell;
use super::{agree, least_in_turns};

/// Long results are compared modulo this prime.
const PRIME: i64 = (1 << 61) - 1;
const LIMIT: Duration = Duration::from_secs(120);

/// One row.
#[derive(Clone, Copy)]
pub(super) enum Duel {
    /// Of two factors of so many words.
    Product(usize),
    /// `sdcalc stream sqrt 1/2` with so many digits.
    Root(usize),
    /// A function of the root of 3, to 100 places.
    Warm(&'static str),
    /// Other arguments of `sdcalc stream`, which have no peer.
    Stream(&'static str),
}

use Duel::{Product, Root, Stream, Warm};

/// Each table: its title, the peer and the rows.
pub(super) const TABLES: &[(&str, &str, &[Duel])] = &[
    (
        "One product",
        "GMP",
        &[
            Product(32),
            Product(128),
            Product(520),
            Product(4096),
            Product(5200),
            Product(16_384),
            Product(65_536),
            Product(100_000),
            Product(524_288),
        ],
    ),
    (
        "Streams, as a whole process",
        "GMP's root",
        &[
            Root(1_000_000),
            Root(10_000_000),
            Root(100_000_000),
            Stream("sqrt 1/2 -n 10000000 --decimal"),
            Stream("sin 1/2 -n 100000"),
        ],
    ),
    ("100 places, warm", "MPFR", &[Warm("exp"), Warm("ln"), Warm("sin")]),
];

#[derive(Clone, Copy)]
enum Side {
    Ours,
    OneThread,
    Peer,
}

impl Duel {
    pub(super) fn name(self) -> String {
        match self {
            Product(words) => format!("product of {words} words each"),
            Root(_) | Stream(_) => format!("`{}`", self.arguments().join(" ")),
            Warm(function) => format!("warm {function}(sqrt(3))"),
        }
    }

    fn arguments(self) -> Vec<String> {
        let line = match self {
            Product(words) => format!("product {words}"),
            Root(digits) => format!("stream sqrt 1/2 -n {digits}"),
            Warm(function) => format!("{function} 100"),
            Stream(arguments) => format!("stream {arguments}"),
        };
        line.split(' ').map(String::from).collect()
    }

    fn run(self, side: Side) -> Result<Outcome> {
        let mut command = match (side, self) {
            (Side::Peer, Stream(_)) => return Ok(Outcome::Other("-".into())),
            (Side::Peer, Root(digits)) => {
                let mut command = peer::python_script("warm.py");
                return peer::timed(command.args(["root", &digits.to_string()]), LIMIT);
            }
            (Side::Peer, _) => peer::python_script("warm.py"),
            (_, Root(_) | Stream(_)) => Command::new(peer::sdcalc()),
            _ => Command::new(peer::built("peers")),
        };
        command.args(self.arguments());
        if let Side::OneThread = side {
            command.env("RAYON_NUM_THREADS", "1");
        }
        if let Product(_) | Warm(_) = self {
            return peer::timed(&mut command, LIMIT);
        }
        let start = Instant::now();
        workspace::output(command.stdout(Stdio::null()))?;
        Ok(Outcome::Finished { seconds: start.elapsed().as_secs_f64(), decimal: String::new() })
    }

    /// Runs `sdcalc` once more, for the residue of its digits and, if GNU `time` is there, its peak
    /// memory.
    fn inspect(self) -> Result<(String, String)> {
        let (output, report) = (tempfile::NamedTempFile::new()?, tempfile::NamedTempFile::new()?);
        let run = |command: &mut Command| {
            workspace::output(command.args(self.arguments()).stdout(File::create(output.path())?))
        };
        let mut timed = Command::new("time");
        run(timed.args(["-f", "%M", "-o"]).arg(report.path()).arg(peer::sdcalc()))
            .or_else(|_| run(&mut Command::new(peer::sdcalc())))?;
        let peak = std::fs::read_to_string(report.path())?.trim().parse::<f64>();
        let peak = peak.map_or("-".into(), |kib| format!("{:.0} MB", kib * 1024.0 / 1e6));
        Ok((residue(&std::fs::read(output.path())?).to_string(), peak))
    }

    /// The cells of this row.
    pub(super) fn measure(self) -> Result<Vec<String>> {
        let sides = [Side::Ours, Side::OneThread, Side::Peer];
        let first = sides.iter().map(|&side| Ok((side, self.run(side)?)));
        let mut outcomes = first.collect::<Result<Vec<_>>>()?;
        least_in_turns(&mut outcomes, |side| self.run(side))?;
        let [ours, one, theirs] = [0, 1, 2].map(|k| &outcomes[k].1);

        let (result, peak) = match (self, ours) {
            (Root(_) | Stream(_), _) => {
                self.inspect().map(|(result, peak)| (result, Some(peak)))?
            }
            (_, Outcome::Finished { decimal, .. }) => (decimal.clone(), None),
            _ => return Err(Error::Failed(format!("we did not finish {}", self.name()))),
        };
        if let Outcome::Finished { decimal, .. } = theirs
            && !match self {
                Product(_) => result == *decimal,
                Warm(_) => agree(&result, decimal, 100),
                Root(_) | Stream(_) => agree(&result, decimal, 0),
            }
        {
            return Err(Error::Failed(format!("{} differs from GMP or MPFR", self.name())));
        }
        let times = [ours, one, theirs].map(|outcome| match outcome {
            Outcome::Other(why) => why.clone(),
            _ => outcome.seconds().map_or("out of time".into(), duration),
        });
        let ratio =
            |side: &Outcome| ratio_cell(side.seconds().zip(theirs.seconds()).map(|(a, b)| a / b));
        Ok([self.name()]
            .into_iter()
            .chain(times)
            .chain([ours, one].map(ratio))
            .chain(peak)
            .collect())
    }
}

/// The integer that the signed digits of a literal spell, modulo [`PRIME`].
fn residue(literal: &[u8]) -> i64 {
    let digits = literal.iter().filter_map(|byte| b"-0+".iter().position(|digit| digit == byte));
    digits.fold(0, |residue, digit| (2 * residue + digit as i64 - 1).rem_euclid(PRIME))
}

/// A table of measured rows.
pub(super) fn table(title: &str, peer: &str, rows: Vec<Vec<String>>) -> String {
    let Some(first) = rows.first() else { return String::new() };
    let heading = ["work", "ours", "1 thread", peer, "ratio", "on 1 thread", "peak memory"];
    let heading = heading.map(String::from);
    format!("\n### {title}\n\n{}", docs::table(&heading[..first.len()], rows))
}

#[cfg(test)]
mod tests {
    #[test]
    fn signed_digits_spell_their_residue() {
        let residue = |text: &str| super::residue(text.as_bytes());
        assert_eq!(residue("0.+0-+\n"), 7);
        assert_eq!(residue("0.-"), super::PRIME - 1);
        assert_eq!(residue(&format!("0.+{}", "0".repeat(62))), 2);
    }
}
