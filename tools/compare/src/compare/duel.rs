//! Single operations against GMP and Arb, called from C, and signs against `BigRational`.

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
    /// A function of the root of a double to so many places, or for 0 from a double to a double.
    Warm(&'static str, usize),
    /// The root of 2 to so many places, and whether Arb writes its digits too.
    RootOfTwo(usize, bool),
    /// The sign of the determinant for so many points.
    Sign(usize),
    /// Other arguments of `sdcalc stream`, which have no peer.
    Stream(&'static str),
}

use Duel::{Product, Root, RootOfTwo, Sign, Stream, Warm};

/// Each table: its title, the peer and the rows.
pub(super) const TABLES: &[(&str, &str, &[Duel])] = &[
    (
        "One product",
        "GMP",
        &[
            Product(32),
            Product(64),
            Product(128),
            Product(192),
            Product(256),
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
    ("Everyday precision", "Arb", [everyday(0), everyday(100), everyday(1000)].as_flattened()),
    ("Signs of determinants of doubles", "`BigRational`", &[Sign(3), Sign(4)]),
    (
        "The root of 2",
        "Arb",
        &[
            RootOfTwo(10_000, true),
            RootOfTwo(100_000, true),
            RootOfTwo(1_000_000, true),
            RootOfTwo(10_000, false),
            RootOfTwo(100_000, false),
            RootOfTwo(1_000_000, false),
        ],
    ),
];

const fn everyday(n: usize) -> [Duel; 6] {
    [
        Warm("exp", n),
        Warm("ln", n),
        Warm("sin", n),
        Warm("atan", n),
        Warm("gamma", n),
        Warm("erf", n),
    ]
}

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
            Warm(function, 0) => format!("warm `{function}` to a double"),
            Warm(function, places) => format!("warm `{function}` to {places} places"),
            RootOfTwo(places, true) => format!("root of 2 to {places} places"),
            RootOfTwo(places, false) => format!("root of 2 to {places} places, Arb writing none"),
            Sign(3) => "sign of an orientation".into(),
            Sign(_) => "sign of an in-circle test".into(),
        }
    }

    fn arguments(self) -> Vec<String> {
        let line = match self {
            Product(words) => format!("product {words}"),
            Root(digits) => format!("stream sqrt 1/2 -n {digits}"),
            Warm(function, places) => format!("{function} {places}"),
            RootOfTwo(places, true) => format!("sqrt2 {places}"),
            RootOfTwo(places, false) => format!("bare-sqrt2 {places}"),
            Sign(points) => format!("sign {points}"),
            Stream(arguments) => format!("stream {arguments}"),
        };
        line.split(' ').map(String::from).collect()
    }

    fn run(self, side: Side) -> Result<Outcome> {
        let other = |program: &str, task: &str, size: usize| {
            peer::timed(Command::new(peer::built(program)).args([task, &size.to_string()]), LIMIT)
        };
        let mut command = match (side, self) {
            (Side::Peer, Stream(_)) => return Ok(Outcome::Other("-".into())),
            (Side::Peer, Root(digits)) => return other("warm", "root", digits),
            (Side::Peer, Sign(points)) => return other("peers", "rational-sign", points),
            (Side::Peer, _) => Command::new(peer::built("warm")),
            (_, Root(_) | Stream(_)) => Command::new(peer::sdcalc()),
            _ => Command::new(peer::built("peers")),
        };
        command.args(self.arguments());
        if let Side::OneThread = side {
            command.env("RAYON_NUM_THREADS", "1");
        }
        if !matches!(self, Root(_) | Stream(_)) {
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
        // Only long work is shared between threads.
        let is_short = matches!(self, Warm(..) | Sign(_));
        let sides = &[Side::Ours, Side::OneThread, Side::Peer][usize::from(is_short)..];
        let first = sides.iter().map(|&side| Ok((side, self.run(side)?)));
        let mut outcomes = first.collect::<Result<Vec<_>>>()?;
        least_in_turns(&mut outcomes, |side| self.run(side))?;
        let outcomes = Vec::from_iter(outcomes.iter().map(|(_, outcome)| outcome));
        let (ours, theirs) = (outcomes[0], outcomes[sides.len() - 1]);

        let (result, peak) = match (self, ours) {
            (Root(_) | Stream(_), _) => {
                self.inspect().map(|(result, peak)| (result, Some(peak)))?
            }
            (_, Outcome::Finished { decimal, .. }) => (decimal.clone(), None),
            _ => return Err(Error::Failed(format!("we did not finish {}", self.name()))),
        };
        if let Outcome::Finished { decimal, .. } = theirs
            && !match self {
                Product(_) | Sign(_) => result == *decimal,
                Warm(_, places) | RootOfTwo(places, _) => agree(&result, decimal, places.max(14)),
                Root(_) | Stream(_) => agree(&result, decimal, 0),
            }
        {
            return Err(Error::Failed(format!("{} differs from its peer", self.name())));
        }
        let times = outcomes.iter().map(|outcome| match outcome {
            Outcome::Other(why) => why.clone(),
            _ => outcome.seconds().map_or("out of time".into(), duration),
        });
        let ratio =
            |side: &Outcome| ratio_cell(side.seconds().zip(theirs.seconds()).map(|(a, b)| a / b));
        Ok([self.name()]
            .into_iter()
            .chain(times)
            .chain(outcomes[..sides.len() - 1].iter().copied().map(ratio))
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
    let short = ["work", "ours", peer, "ratio"];
    let heading = if first.len() == short.len() { &short } else { &heading[..first.len()] };
    let heading = Vec::from_iter(heading.iter().copied().map(String::from));
    format!("\n## {title}\n\n{}", docs::table(&heading, rows))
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
