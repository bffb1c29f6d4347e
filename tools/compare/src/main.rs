//! The tasks of `cargo xtask` that measure time.

mod compare;
mod experiments;
mod plot;

use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    Compare(compare::Args),
    Experiments(experiments::Args),
    #[command(hide = true)]
    Cell(experiments::Cell),
}

fn main() -> ExitCode {
    let out = &mut std::io::stdout();
    sd_tasks::exit(match Task::parse() {
        Task::Compare(args) => compare::run(args, out),
        Task::Experiments(args) => experiments::run(args, out),
        Task::Cell(cell) => cell.run(out),
    })
}
