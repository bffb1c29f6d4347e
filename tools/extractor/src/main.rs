//! `cargo xtask extract`: Rust from the proofs.

mod cross;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use sd_extractor::Project;
use sd_tasks::proofs::Proofs;
use sd_tasks::version::Version;
use sd_tasks::{Error, Result, workspace};

/// As many digits as `sdcalc stream` prints.
const MAX_DIGITS: usize = 100_000_000;

/// Generate sd-extracted from the proofs, or run a file of proofs of your own; needs Coq
#[derive(Parser)]
#[command(bin_name = "cargo xtask extract")]
struct Args {
    /// Print the Rust of this file, and each value that it defines without arguments
    #[arg(value_name = "FILE.v")]
    file: Option<PathBuf>,
    /// How many digits to print
    #[arg(short = 'n', long, default_value_t = 40, value_name = "N", requires = "file")]
    digits: usize,
    /// Write nothing, and fail if sd-extracted is not what the proofs give
    #[arg(long, conflicts_with = "file")]
    check: bool,
    /// Write nothing, and compare the translator with OCaml on our theorems, and with Coq on random programs
    #[arg(long, conflicts_with_all = ["file", "check"])]
    cross_check: bool,
    /// Compare ten times as many random programs
    #[arg(long, requires = "cross_check")]
    deep: bool,
    /// The number of the first random program
    #[arg(long, default_value_t = 0, value_name = "N", requires = "cross_check")]
    seed: u32,
}

fn main() -> ExitCode {
    sd_tasks::exit(run(Args::parse(), &mut io::stdout()))
}

fn run(
    Args { file, digits, check, cross_check, deep, seed }: Args,
    out: &mut impl Write,
) -> Result {
    if digits > MAX_DIGITS {
        return Err(Error::Usage(format!("at most {MAX_DIGITS} digits are printed")));
    }
    if let Some(file) = file.as_ref().filter(|file| file.extension().is_none_or(|end| end != "v")) {
        return Err(Error::Usage(format!("{} is not a .v file of proofs", file.display())));
    }
    let version = Version::installed()?;
    if let Some(warning) = version.unknown() {
        eprintln!("warning: {warning}");
    }
    if check {
        version.require_reference()?;
    } else if file.is_none() && !cross_check {
        version.warn_unless_reference();
    }
    if file.is_none() {
        Proofs::default().build()?;
    }
    if cross_check {
        return cross::check(seed, if deep { 10 } else { 1 }, out);
    }
    let project = Project::new(workspace::path(""));
    match file {
        Some(file) => return Ok(write!(out, "{}", project.student(&file, digits)?)?),
        None if check => project.check()?,
        None => project.write()?.iter().try_for_each(|file| writeln!(out, "Changed {file}"))?,
    }
    Ok(writeln!(out, "sd-extracted is what the proofs give")?)
}
