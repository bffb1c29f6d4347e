//! The command line.

mod words;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Duration;

use clap::{Command, CommandFactory, FromArgMatches, Parser, ValueEnum, ValueHint, value_parser};
use clap_complete::Shell;
use sd_real::size::MAX_WORKING_BITS;
use sd_real::{Budget, Direction};

use crate::cli::summary::summary;
use crate::output::{Float, Length, MAX_DIGITS, MAX_TERMS, Notation, Style};
use crate::stream;

const EXAMPLES: &str = "\
Examples:
  sdcalc 'exp(pi*sqrt(163))' -d 30
  sdcalc 'exp(pi*sqrt(163))' -d 30 --proved
  sdcalc 'f(x) = x^2 + 1; f(sqrt(2)) / 7' -s 50
  sdcalc 'sum(k -> 1/k^2, 1, 1000)'
  sdcalc 'fib(n) = if(n < 2, n, fib(n-1) + fib(n-2)); fib(300) mod 1000'
  sdcalc 'solve(x -> cos(x) - x, 0, 1)' --f64
  sdcalc 'limit(n -> sum(k -> 1/k!, 0, n), p -> p + 2)' --json
  sdcalc 'sqrt(7)' --cf 6
  sdcalc pi --base 16 -d 1000";

const NOTES: &str = "\
The digits of `limit` and `series` are right only if the index or the bound that you give is.
With --proved, `solve`, `limit`, `series`, `gamma`, `lgamma` and `hyper` are refused.
The exit status is 1 if a calculation fails, and 2 if the input is at fault.";

/// A calculator that computes with exact real numbers, and rounds only when it prints
#[derive(Debug, Parser)]
#[command(name = "sdcalc", version, args_override_self = true)]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub(crate) struct Args {
    /// What to calculate, joined by spaces [default: standard input, or a prompt on a terminal]
    #[arg(value_name = "EXPRESSION")]
    pub(crate) words: Vec<String>,

    /// Run a file before the expression; - is standard input
    #[arg(short, long = "file", value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub(crate) files: Vec<PathBuf>,

    /// Print exactly N places after the point
    #[arg(short = 'd', long, value_name = "N", value_parser = digits(0))]
    places: Option<u64>,

    /// Print N significant digits [default: 30, and exact results unpadded]
    #[arg(short, long, value_name = "N", value_parser = digits(1), conflicts_with = "places")]
    significant: Option<u64>,

    /// Which way to round; down is toward minus infinity
    #[arg(long, value_name = "DIRECTION", value_enum, default_value_t, conflicts_with = "signed")]
    round: Round,

    /// Print in a base from 2 to 36
    #[arg(long, value_name = "B", default_value_t = 10, value_parser = value_parser!(u32).range(2..=36))]
    base: u32,

    /// Print signed binary digits (+, 0, -) and a power of two; 64 unless -d or -s is given
    #[arg(long, conflicts_with = "base")]
    signed: bool,

    /// Print a double, the nearest unless --round is given
    #[arg(long, group = "float", conflicts_with_all = ["places", "significant", "base", "signed"])]
    f64: bool,

    /// Print a single-precision float, rounded once
    #[arg(long, group = "float", conflicts_with_all = ["places", "significant", "base", "signed"])]
    f32: bool,

    /// Print the float in hexadecimal, as C's %a does
    #[arg(long, requires = "float")]
    hex: bool,

    /// Print an exact fraction, such as 10/21, and any other value as decimals with a note
    #[arg(long, conflicts_with_all = ["base", "signed", "float", "cf"])]
    fraction: bool,

    /// Print the first N terms of the continued fraction
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(1..=MAX_TERMS))]
    #[arg(conflicts_with_all = ["places", "significant", "round", "base", "signed", "f64", "f32"])]
    cf: Option<u64>,

    /// Print each result as JSON, with bounds, whether it is exact, and what stands behind it
    #[arg(long)]
    pub(crate) json: bool,

    /// Compute with the program that was extracted from the proofs in Coq, so that the digits are
    /// proved; see docs/proved.md
    #[arg(long, alias = "extracted")]
    pub(crate) proved: bool,

    /// Go on after an error; with --json, an error is an object among the results
    #[arg(long)]
    pub(crate) keep_going: bool,

    /// Give up after calculating for this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,

    /// Try up to N bits of precision before giving up on a result, however long that takes
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(2..=MAX_WORKING_BITS))]
    pub(crate) max_bits: Option<u64>,

    /// Print a completion script for a shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    pub(crate) completions: Option<Shell>,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
enum Round {
    #[default]
    Nearest,
    Down,
    Up,
    Zero,
}

impl Args {
    /// Parses the arguments after the program's name, or exits with status 2.
    pub(crate) fn parse_words(words: impl Iterator<Item = OsString>) -> Args {
        let mut command = Args::command();
        let words = words::options_first(words, &mut command).unwrap_or_else(|error| error.exit());
        if words.iter().any(|word| word == "-h" || word == "--help") {
            command = documented();
        }
        let args = Args::from_arg_matches(&command.get_matches_from(words));
        args.unwrap_or_else(|error| error.exit())
    }

    pub(crate) fn style(&self) -> Style {
        let direction = match self.round {
            Round::Nearest => Direction::Nearest,
            Round::Down => Direction::Down,
            Round::Up => Direction::Up,
            Round::Zero => Direction::Zero,
        };
        let notation = match self.cf {
            Some(count) => Notation::Continued(count),
            None if self.signed => Notation::Signed,
            None if self.f64 || self.f32 => {
                Notation::Float(Float { is_single: self.f32, hex: self.hex })
            }
            None if self.fraction => Notation::Fraction,
            None => Notation::Base(self.base),
        };
        let length = self.places.map(Length::Places).or(self.significant.map(Length::Significant));
        Style { notation, length: length.unwrap_or(Length::Default), direction, bounds: self.json }
    }

    pub(crate) fn budget(&self) -> Budget {
        self.max_bits.map_or_else(Budget::new, |bits| Budget::new().with_max_bits(bits))
    }
}

/// The command with all that only help and completions need.
fn documented() -> Command {
    let names = summary();
    Args::command()
        .subcommand(stream::command().name("stream").no_binary_name(false))
        .after_help(format!("{EXAMPLES}\n\n{names}\n\n{NOTES}"))
}

pub(crate) fn print_completions(shell: Shell) -> io::Result<()> {
    // The generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut documented(), "sdcalc", &mut script);
    io::stdout().write_all(&script)
}

fn digits(least: u64) -> impl Fn(&str) -> Result<u64, String> + Clone {
    move |text| {
        let count = text.replace('_', "").parse().ok().filter(|n| (least..=MAX_DIGITS).contains(n));
        count
            .ok_or_else(|| format!("expected an integer from {least} to the limit of {MAX_DIGITS}"))
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    let seconds = seconds.ok_or("expected a number of seconds above 0, such as 2.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
