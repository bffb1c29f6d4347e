//! Running one package on one formula, in a fresh process.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wait_timeout::ChildExt;

use super::work::Formula;
use crate::{Result, workspace};

const BUILT: &str = "target/compare";

/// A column of the comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Peer {
    #[value(skip)]
    Ours,
    OneThread,
    Mpfr,
    Arb,
    Realistic,
    ComputableReal,
    Bc,
    Spigot,
}

/// What came of a run.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Outcome {
    Finished {
        seconds: f64,
        decimal: String,
    },
    TimedOut,
    /// It is missing, lacks a function, crashed or disagrees.
    Other(String),
}

/// The path of a program of the `peers` package.
pub(super) fn built(program: &str) -> PathBuf {
    workspace::path(BUILT).join("release").join(program)
}

fn python() -> PathBuf {
    workspace::path(BUILT).join(if cfg!(windows) {
        "venv/Scripts/python"
    } else {
        "venv/bin/python"
    })
}

/// Builds the Rust packages.
pub(super) fn build() -> Result {
    let arguments =
        ["build", "--release", "--manifest-path=peers/Cargo.toml", "--target-dir", BUILT];
    workspace::output(workspace::cargo().args(arguments)).map(drop)
}

/// Makes the virtual environment that holds MPFR and Arb.
pub(super) fn install_python_libraries() -> Result {
    workspace::output(
        Command::new("python3").args(["-m", "venv"]).arg(workspace::path(BUILT).join("venv")),
    )?;
    let requirements = workspace::path("peers/requirements.txt");
    workspace::output(Command::new(python()).args(["-m", "pip", "install", "-r"]).arg(requirements))
        .map(drop)
}

impl Peer {
    pub(super) fn name(self) -> &'static str {
        match self {
            Peer::Ours => "sd-real",
            Peer::OneThread => "sd-real, 1 thread",
            Peer::Mpfr => "MPFR",
            Peer::Arb => "Arb",
            Peer::Realistic => "realistic",
            Peer::ComputableReal => "computable-real",
            Peer::Bc => "bc",
            Peer::Spigot => "spigot",
        }
    }

    /// Runs the formula. Packages of fixed precision work with `guard` more digits than `places`.
    pub(super) fn run(
        self,
        formula: Formula,
        places: usize,
        guard: usize,
        limit: Duration,
    ) -> Result<Outcome> {
        let infix = formula.infix();
        let mut command = match self {
            Peer::Bc if infix.contains("logistic") => {
                return Ok(Outcome::Other("lacks error bounds".into()));
            }
            Peer::Spigot if infix.contains("logistic") || infix.contains("roots") => {
                return Ok(Outcome::Other("lacks loops".into()));
            }
            Peer::Bc | Peer::Spigot => Command::new(self.name()),
            Peer::Mpfr | Peer::Arb => Command::new(python()),
            _ => Command::new(built("peers")),
        };
        match self {
            Peer::Bc => command
                .arg("-l")
                .env("BC_LINE_LENGTH", "0")
                .stdin(bc_program(formula, places + guard)?),
            Peer::Spigot => command.args(["-d", &places.to_string(), &infix]),
            Peer::Mpfr | Peer::Arb => {
                command.arg(workspace::path("peers/libraries.py")).arg(self.name())
            }
            Peer::OneThread => command.arg(Peer::Ours.name()).env("RAYON_NUM_THREADS", "1"),
            _ => command.arg(self.name()),
        };
        let times_itself = !matches!(self, Peer::Bc | Peer::Spigot);
        if times_itself {
            command.args([places, guard].map(|n| n.to_string())).args(formula.words.split(' '));
        }

        let (mut output, start) = (tempfile::tempfile()?, Instant::now());
        let Ok(mut child) = command.stdout(output.try_clone()?).stderr(Stdio::piped()).spawn()
        else {
            return Ok(Outcome::Other("missing".into()));
        };
        let Some(status) = child.wait_timeout(limit)? else {
            child.kill()?;
            child.wait()?;
            return Ok(Outcome::TimedOut);
        };
        let (elapsed, mut text) = (start.elapsed().as_secs_f64(), String::new());
        if !status.success() {
            let missing = String::from_utf8_lossy(&child.wait_with_output()?.stderr)
                .contains("ModuleNotFoundError");
            return Ok(Outcome::Other(if missing { "missing" } else { "crashes" }.into()));
        }
        output.rewind()?;
        output.read_to_string(&mut text)?;
        Ok(match text.trim().split_once('\n') {
            _ if !times_itself => {
                Outcome::Finished { seconds: elapsed, decimal: text.trim().into() }
            }
            Some((seconds, decimal)) => Outcome::Finished {
                seconds: serde_json::from_str(seconds)?,
                decimal: decimal.into(),
            },
            None => Outcome::Other(text.trim().into()),
        })
    }
}

fn bc_program(formula: Formula, scale: usize) -> Result<File> {
    let mut program = tempfile::tempfile()?;
    writeln!(program, "{}scale = {scale}", include_str!("prelude.bc"))?;
    for (constant, definition) in [("pi", "4 * a(1)"), ("e", "e(1)")] {
        if formula.words.split(' ').any(|word| word == constant) {
            writeln!(program, "{constant} = {definition}")?;
        }
    }
    writeln!(program, "{}", formula.infix())?;
    program.rewind()?;
    Ok(program)
}
