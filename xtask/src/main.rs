//! The tasks of `cargo xtask` that need no tool of their own.

mod install_check;
mod layers;
mod lemma;
mod verify;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;
use sd_tasks::workspace;

/// The lemmas and their checks
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    Verify(verify::Args),
    Lemma(lemma::Args),
    /// Package every crate, then install and use the packages outside the checkout
    InstallCheck,
    /// Rewrite the paper-to-code table in docs/paper.md from the catalogue
    Docs,
    /// A task that has a tool of its own.
    #[command(external_subcommand)]
    Other(Vec<OsString>),
}

fn main() -> ExitCode {
    let out = &mut anstream::stdout();
    sd_tasks::exit(match Task::parse() {
        Task::Verify(args) => verify::run(args, out),
        Task::Lemma(args) => lemma::run(args, out),
        Task::InstallCheck => install_check::run(out),
        Task::Docs => xtask::docs::write(),
        Task::Other(words) => return workspace::hand_over("sd-tasks --", &words),
    })
}
