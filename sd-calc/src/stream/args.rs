//! The command line.

use std::ffi::OsString;

use clap::Parser;
use sd_limit::Method;

use super::modulus::Rate;
use super::operation::Operation;

const ARGUMENTS_AND_EXAMPLES: &str = "\
Examples:
  sdcalc stream sqrt 1/2 -n 1000000
  sdcalc stream sqrt 1/2 -n 1000000 --proved
  sdcalc stream average '0.+0-(+-)' -3/7 --method direct --trace -n 8
  sdcalc stream sqrt 1/2 -n 200 | sdcalc stream mul - - --decimal";

/// Run the algorithms of Wiesnet and Köpp's paper on streams of the digits +, 0 and -
#[derive(Debug, Parser)]
#[command(name = "sdcalc stream", no_binary_name = true, after_help = ARGUMENTS_AND_EXAMPLES)]
#[command(arg_required_else_help = true)]
pub(super) struct Args {
    /// What to compute
    #[arg(value_name = "OP")]
    pub(super) operation: Operation,

    /// A value in [-1, 1]: a literal such as '0.+0-(+-)', whose bracketed part repeats; a rational
    /// or decimal such as -3/7 or 0.25; or - for a literal on standard input
    #[arg(value_name = "ARG")]
    pub(super) operands: Vec<String>,

    /// How many signed digits to compute
    #[arg(short = 'n', long, default_value_t = 64)]
    pub(super) digits: usize,

    /// direct, indirect or block; without a limit, the first two both mean the digit-wise rule
    #[arg(long, default_value_t)]
    pub(super) method: Method,

    /// The modulus of convergence: p, p^2, p^3, log or a constant [default: p; log for sqrt; that
    /// of the Taylor series for sin and cos]
    #[arg(long, value_name = "M")]
    pub(super) modulus: Option<Rate>,

    /// Print the decimals that the digits determine, rounded to nearest
    #[arg(long)]
    pub(super) decimal: bool,

    /// Print a row for each digit first: what was read, the state, and the interval now known
    #[arg(long)]
    pub(super) trace: bool,

    /// Run the program that was extracted from the proofs in Coq, instead of the written one
    #[arg(long = "proved", alias = "extracted", conflicts_with = "trace")]
    pub(super) extracted: bool,
}

impl Args {
    /// Parses the words, or exits with status 2.
    pub(super) fn parse_words(words: impl Iterator<Item = OsString>) -> Args {
        // Spelled with the Unicode minus, a negative number cannot be taken for an option.
        Args::parse_from(words.map(|word| match word.to_str().and_then(|w| w.strip_prefix('-')) {
            Some(rest) if rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') => {
                format!("\u{2212}{rest}").into()
            }
            _ => word,
        }))
    }
}
