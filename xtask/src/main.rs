//! `cargo xtask`.

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Parser;
use xtask::{Error, compare, docs, experiments, extract, install_check, lemma, tour, verify};

/// Checks, experiments and teaching material for the workspace
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    Verify(verify::Args),
    Extract(extract::Args),
    Lemma(lemma::Args),
    Tour(tour::Args),
    Experiments(experiments::Args),
    Compare(compare::Args),
    #[command(hide = true)]
    Cell(experiments::Cell),
    /// Package every crate, then install and use the packages outside the checkout
    InstallCheck,
    /// Rewrite the paper-to-code table in docs/paper.md from the catalogue
    Docs,
}

fn main() -> ExitCode {
    let out = &mut anstream::stdout();
    let outcome = match Task::parse() {
        Task::Verify(args) => verify::run(args, out),
        Task::Extract(args) => extract::run(args, out),
        Task::Lemma(args) => lemma::run(args, out),
        Task::Tour(args) => tour::run(args, out),
        Task::Experiments(args) => experiments::run(args, out),
        Task::Compare(args) => compare::run(args, out),
        Task::Cell(cell) => cell.run(out),
        Task::InstallCheck => install_check::run(out),
        Task::Docs => docs::write(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // Quiet, but no success: checks may have been cut short.
        Err(Error::Io(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(if matches!(error, Error::Usage(_)) { 2 } else { 1 })
        }
    }
}
