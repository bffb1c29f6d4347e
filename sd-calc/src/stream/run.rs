//! From the words of the command to its exit status.

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use super::args::Args;
use super::error::Error;
use super::job::Job;
use super::output;

/// Runs the command, given the arguments after `stream`.
pub(crate) fn main(arguments: impl Iterator<Item = OsString>) -> ExitCode {
    // Once glibc has freed a block this long, it uses freed memory again and does not fetch fresh
    // pages for each long integer. No page of the block is touched, and a refusal costs only speed.
    let mut block = Vec::<u8>::new();
    let _ = block.try_reserve_exact(30 << 20);
    drop(std::hint::black_box(block));
    match Job::new(Args::parse_words(arguments)).and_then(output::print) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Error::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            // If standard error is closed too, the status is all that is left to say.
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::from(error.status())
        }
    }
}

/// The command's arguments, for the help and the completions of `sdcalc`.
pub(crate) fn command() -> clap::Command {
    <Args as clap::CommandFactory>::command()
}
