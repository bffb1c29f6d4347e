//! `cargo xtask extract`: Rust from the proofs.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use sd_extractor::Project;
use sd_tasks::proofs::Proofs;
use sd_tasks::{Error, Result, workspace};

/// As many digits as `sdcalc stream` prints.
const MAX_DIGITS: usize = 100_000_000;

/// Generate sd-extracted from the proofs, or run a file of proofs of your own; needs Coq
#[derive(Parser)]
#[command(bin_name = "cargo xtask extract")]
struct Args {
    /// Print the Rust of this file, and the digits of each stream that it proves
    #[arg(value_name = "FILE.v")]
    file: Option<PathBuf>,
    /// How many digits to print
    #[arg(short = 'n', long, default_value_t = 40, value_name = "N", requires = "file")]
    digits: usize,
    /// Write nothing, and fail if sd-extracted is not what the proofs give
    #[arg(long, conflicts_with = "file")]
    check: bool,
}

fn main() -> ExitCode {
    sd_tasks::exit(run(Args::parse(), &mut io::stdout()))
}

fn run(Args { file, digits, check }: Args, out: &mut impl Write) -> Result {
    if digits > MAX_DIGITS {
        return Err(Error::Usage(format!("at most {MAX_DIGITS} digits are printed")));
    }
    if let Some(file) = file.as_ref().filter(|file| file.extension().is_none_or(|end| end != "v")) {
        return Err(Error::Usage(format!("{} is not a .v file of proofs", file.display())));
    }
    Proofs::default().build()?;
    let project = Project::new(workspace::path(""));
    match file {
        Some(file) => return Ok(write!(out, "{}", project.student(&file, digits)?)?),
        None if check => project.check()?,
        None => project.write()?.iter().try_for_each(|file| writeln!(out, "Changed {file}"))?,
    }
    Ok(writeln!(out, "sd-extracted is what the proofs give")?)
}
