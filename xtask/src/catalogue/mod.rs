//! Every definition, lemma and theorem, once, in proof order.
//!
//! `verify`, `lemma`, the table in `docs/paper.md` and the tour all read this list. Text between
//! dollar signs is mathematics, in the little LaTeX that [`crate::math`] understands.

/// Names a function, type or trait, and fails to compile if there is none.
///
/// A method is given with arguments, which only have to type-check.
macro_rules! item {
    ($first:ident $(:: $rest:ident)+) => {{
        #[expect(unused_imports)]
        use $first$(::$rest)+ as _;
        concat!(stringify!($first) $(, "::", stringify!($rest))+)
    }};
    ($first:ident $(:: $rest:ident)+ ($($argument:expr),*)) => {{
        const _: fn() = || drop($first$(::$rest)+($($argument),*));
        concat!(stringify!($first) $(, "::", stringify!($rest))+)
    }};
}

/// The check that a written lemma does what its twin does: the program extracted from its proof.
///
/// First comes a claim of [`crate::check::claims::twins`], such as `operation(always)`. Then come
/// the two programs, the second from `sd_extracted::proofs`. If `sd_extracted` offers the twin under
/// the written name, a layer and one closure will do, in which `lib` stands for each crate in turn.
/// An entry with several twins names each in front.
macro_rules! twin {
    (@claim function) => { "same results as its twin, the extracted program" };
    (@claim $check:ident) => { "same digits and requests as its twin, the extracted program" };
    ($($name:literal,)? $check:ident $arguments:tt, $layer:ident, $closure:expr) => {
        twin!($($name,)? $check $arguments, [
            { use $layer as lib; $closure },
            { use sd_extracted as lib; $closure },
        ])
    };
    ($($name:literal,)? $check:ident($($argument:expr)?), $twins:expr) => {
        Check::tested(concat!($($name, ": ",)? twin!(@claim $check)), |run| {
            crate::check::claims::twins::$check(run, $($argument,)? $twins)
        })
    };
}

/// The check that a written lemma and its twin both give the digits that Coq computes with the named
/// plain function. It takes a claim of [`crate::check::claims::plain`], and the rest as `twin!` does.
macro_rules! plain {
    ($name:literal, $check:ident($($argument:expr)?), $layer:ident, $closure:expr) => {
        Check::tested(
            concat!("both programs give the digits of the plain function ", $name),
            |run| crate::check::claims::plain::$check(run, $name, $($argument,)? [
                { use $layer as lib; $closure },
                { use sd_extracted as lib; $closure },
            ]),
        )
    };
}

mod apps;
mod arithmetic;
mod calculator;
mod cauchy;
mod evidence;
mod find;
mod limit;
mod metric;
mod paper;
mod real;
mod realizers;
mod streams;
mod words;

pub use self::find::{find, find_all};
pub use self::words::WORDS;
use crate::check::{Kind, Outcome, Run};

/// One definition, lemma or theorem.
#[derive(Debug)]
pub struct Entry {
    /// Its name in the paper or in Minlog, or ours where it has none there.
    pub name: &'static str,
    /// What it is in the paper.
    pub role: Role,
    /// What it says.
    pub statement: &'static str,
    /// Why that is so.
    pub idea: &'static str,
    /// The program that falls out, a line for each case.
    pub rule: &'static [&'static str],
    /// What the letters of the rule stand for.
    pub letters: &'static str,
    /// The items that realise it, the main one first. None if it has no computational content.
    pub code: &'static [&'static str],
    /// The earlier entries that its proof in Coq uses, directly or through other lemmas.
    pub uses: &'static [&'static str],
    /// The checks of its written code, those against its extracted twin last.
    pub checks: &'static [Check],
}

/// What an [`Entry`] is in the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Defined there.
    Definition,
    /// Assumed there.
    Axiom,
    /// A step on the way there.
    Lemma,
    /// A result there.
    Theorem,
    /// Used there, and taken from other work.
    Cited,
    /// Run there, as an experiment.
    Example,
    /// Not there.
    Added,
}

impl Role {
    /// The role in a few words.
    pub fn label(self) -> &'static str {
        match self {
            Role::Definition => "definition",
            Role::Axiom => "axiom",
            Role::Lemma => "lemma",
            Role::Theorem => "theorem",
            Role::Cited => "cited lemma",
            Role::Example => "example",
            Role::Added => "not in the paper",
        }
    }
}

/// One check of the written code of an [`Entry`].
#[derive(Debug)]
pub struct Check {
    /// How much it shows.
    pub kind: Kind,
    /// What it checks.
    pub claim: &'static str,
    /// The arguments with which `sdcalc stream` runs the same code on a case, if it can.
    pub sdcalc: Option<&'static str>,
    run: fn(&Run) -> Outcome,
}

impl Check {
    const fn every_case(claim: &'static str, run: fn(&Run) -> Outcome) -> Check {
        Check { kind: Kind::EveryCase, claim, sdcalc: None, run }
    }

    const fn exhaustive(depth: usize, claim: &'static str, run: fn(&Run) -> Outcome) -> Check {
        Check { kind: Kind::Exhaustive { depth }, claim, sdcalc: None, run }
    }

    const fn tested(claim: &'static str, run: fn(&Run) -> Outcome) -> Check {
        Check { kind: Kind::Tested, claim, sdcalc: None, run }
    }

    const fn sdcalc(self, arguments: &'static str) -> Check {
        Check { sdcalc: Some(arguments), ..self }
    }

    /// Runs the check, and says what kind of evidence that gave under these settings.
    pub fn run(&self, run: &Run) -> (Kind, Outcome) {
        match self.kind {
            Kind::Exhaustive { depth } => {
                let depth = depth + usize::from(run.deep);
                (Kind::Exhaustive { depth }, (self.run)(&Run { depth, ..run.clone() }))
            }
            kind => (kind, (self.run)(run)),
        }
    }
}

/// The crates in proof order, each with its entries.
const PARTS: &[(&str, &[&[Entry]])] = &[
    ("sd-core", &[streams::ENTRIES, arithmetic::ENTRIES, realizers::CORE]),
    ("sd-cauchy", &[cauchy::ENTRIES, realizers::CAUCHY]),
    ("sd-limit", &[limit::ENTRIES, realizers::LIMIT]),
    ("sd-apps", &[apps::ENTRIES]),
    ("sd-extracted", &[metric::ENTRIES, calculator::ENTRIES]),
    ("sd-real", &[real::ENTRIES]),
];

/// The crates in proof order, each with its entries.
pub fn layers() -> impl Iterator<Item = (&'static str, Vec<&'static Entry>)> {
    PARTS.iter().map(|&(name, parts)| (name, parts.iter().copied().flatten().collect()))
}

/// All entries, in proof order.
pub fn entries() -> impl Iterator<Item = &'static Entry> {
    layers().flat_map(|(_, entries)| entries)
}

impl Entry {
    /// Fills the lists that an entry leaves empty.
    const BARE: Entry = Entry {
        name: "",
        role: Role::Added,
        statement: "",
        idea: "",
        rule: &[],
        letters: "",
        code: &[],
        uses: &[],
        checks: &[],
    };

    /// The entries whose proofs use this one.
    pub fn used_by(&self) -> Vec<&'static str> {
        entries().filter(|user| user.uses.contains(&self.name)).map(|user| user.name).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_unique_and_proofs_use_only_what_came_before() {
        let mut earlier = Vec::new();
        for entry in entries() {
            assert_eq!(find(&entry.name.to_uppercase()).unwrap().name, entry.name);
            assert!(!earlier.contains(&entry.name), "{} stands twice", entry.name);
            assert!(
                entry.uses.iter().all(|used| earlier.contains(used)),
                "{} looks ahead",
                entry.name
            );
            earlier.push(entry.name);
        }
    }

    #[test]
    fn every_letter_of_a_rule_is_explained() {
        for entry in entries() {
            let formulas: String = entry.letters.split('$').skip(1).step_by(2).collect();
            let is_name = |c: char| c.is_ascii_alphabetic() || c == '_';
            let names = entry.rule.iter().flat_map(|line| line.split(|c| !is_name(c)));
            for letter in names.filter(|name| name.len() == 1) {
                assert!(formulas.contains(letter), "{} does not explain {letter}", entry.name);
            }
        }
    }

    #[test]
    fn rust_names_and_near_misses() {
        for (name, paper) in [
            ("double", "CoIToCoIDouble"),
            ("Plus-One", "CoINegToCoIPlusOne"),
            ("sd_apps::mul", "CoIMult"),
            ("q_minus", "q-"),
            ("block::div", "BlockArithmetic"),
        ] {
            assert_eq!(find(name).unwrap().name, paper);
        }
        assert!(find("CoIAvarage").unwrap_err().to_string().contains("did you mean `CoIAverage`"));
        assert!(find("zzzzzzzz").unwrap_err().to_string().contains("lists them"));
    }
}
