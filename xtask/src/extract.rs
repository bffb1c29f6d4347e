//! `cargo xtask extract`: Rust from the proofs.

use std::io::Write;
use std::path::{Path, PathBuf};

use sd_extractor::Project;

use crate::{Error, Result, proofs, workspace};

/// As many digits as `sdcalc stream` prints.
const MAX_DIGITS: usize = 100_000_000;

/// Generate sd-extracted from the proofs, or run a file of proofs of your own; needs Coq
#[derive(Debug, clap::Args)]
pub struct Args {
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

/// Extracts.
///
/// # Errors
///
/// If Coq or the translator refuses a proof, or `--check` finds a difference.
pub fn run(Args { file, digits, check }: Args, out: &mut impl Write) -> Result {
    if let Some(file) = file {
        return Ok(write!(out, "{}", student(&file, digits)?)?);
    }
    proofs::build()?;
    if check {
        project().check()?;
    } else {
        project().write()?.iter().try_for_each(|file| writeln!(out, "Changed {file}"))?;
    }
    Ok(writeln!(out, "sd-extracted is what the proofs give")?)
}

/// The Rust of one file of proofs, and `digits` digits of each stream in it that takes no argument.
///
/// # Errors
///
/// With Coq's message if it refuses the file, and with the term's name if the translator does.
pub fn student(file: &Path, digits: usize) -> Result<String> {
    if digits > MAX_DIGITS {
        return Err(Error::Usage(format!("at most {MAX_DIGITS} digits are printed")));
    }
    if file.extension().is_none_or(|extension| extension != "v") {
        return Err(Error::Usage(format!("{} is not a .v file of proofs", file.display())));
    }
    proofs::build()?;
    Ok(project().student(file, digits)?)
}

/// Checks, without Coq, that no proof or generated file has been edited since the extraction.
///
/// # Errors
///
/// Names the files that have been.
pub fn check_fingerprint() -> Result {
    Ok(project().check_fingerprint()?)
}

fn project() -> Project {
    Project::new(workspace::path(""))
}
