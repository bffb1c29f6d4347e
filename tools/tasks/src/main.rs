//! `cargo xtask`: builds the tool that a task needs, and no other, and hands over to it.

use std::env;
use std::process::ExitCode;

use clap::Command;
use sd_tasks::workspace;

/// Each task: its name, its package with the first arguments for it, and its line of help.
const TASKS: &[(&str, &str, &str)] = &[
    ("verify", "xtask -- verify", "Check the lemmas in proof order, then the layering and docs"),
    ("extract", "sd-extractor --", "Generate sd-extracted, or run your own proofs; needs Coq"),
    ("lemma", "xtask -- lemma", "List the lemmas, or show one with its proof and programs"),
    ("tour", "sd-tour --", "Write the tour of program extraction, a single page"),
    ("experiments", "sd-compare -- experiments", "Run the paper's experiments"),
    ("compare", "sd-compare -- compare", "Time both calculators beside other packages"),
    ("cell", "sd-compare -- cell", ""),
    ("install-check", "xtask -- install-check", "Package every crate, and use the packages"),
    ("docs", "xtask -- docs", "Rewrite the paper-to-code table in docs/paper.md"),
];

fn main() -> ExitCode {
    let mut words: Vec<_> = env::args_os().skip(1).collect();
    if matches!(&words[..], [help, task] if help == "help" && task != "help") {
        words = vec![words.remove(1), "--help".into()];
    }
    let task = TASKS.iter().find(|(name, ..)| words.first().is_some_and(|word| word == name));
    let Some((_, tool, _)) = task else {
        // No task is named, so this prints the help or an error, and exits.
        Command::new("cargo xtask")
            .bin_name("cargo xtask")
            .about("Checks, experiments and teaching material for the workspace")
            .subcommands(
                TASKS.iter().map(|&(name, _, about)| {
                    Command::new(name).about(about).hide(about.is_empty())
                }),
            )
            .subcommand_required(true)
            .arg_required_else_help(true)
            .get_matches();
        return ExitCode::FAILURE;
    };
    workspace::hand_over(tool, &words[1..])
}
