//! Running one package on one formula, in a fresh process.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use sd_tasks::{Result, workspace};
use wait_timeout::ChildExt;

use super::work::Formula;

const BUILT: &str = "target/compare";
/// The commit of the first release.
const RELEASED: &str = "83d7d8e";

/// A column of the comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Peer {
    #[value(skip)]
    Ours,
    OneThread,
    Proved,
    Released,
    Mpfr,
    Arb,
    Realistic,
    ComputableReal,
    Bc,
    Spigot,
    CoqInterval,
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

impl Outcome {
    pub(super) fn seconds(&self) -> Option<f64> {
        match self {
            Outcome::Finished { seconds, .. } => Some(*seconds),
            _ => None,
        }
    }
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

/// Runs a script of the `peers` folder.
fn python_script(name: &str) -> Command {
    let mut command = Command::new(python());
    command.arg(workspace::path("tools/compare/peers").join(name));
    command
}

pub(super) fn sdcalc() -> PathBuf {
    workspace::path("target/release/sdcalc")
}

fn cargo_build(what: &str, target: &str) -> Result {
    workspace::output(workspace::cargo().args(["build", "--release", what, "--target-dir", target]))
        .map(drop)
}

/// Builds the Rust packages.
pub(super) fn build() -> Result {
    cargo_build("--manifest-path=tools/compare/peers/Cargo.toml", BUILT)
}

/// Builds the program that calls GMP and Arb from C. They are the system's, or in `FLINT_PREFIX`.
pub(super) fn build_warm() -> Result {
    let mut compiler = Command::new("cc");
    compiler.args(["-O2", "-ffp-contract=off", "-o"]).arg(built("warm"));
    compiler.arg(workspace::path("tools/compare/peers/warm.c"));
    if let Ok(prefix) = std::env::var("FLINT_PREFIX") {
        compiler.args([format!("-I{prefix}/include"), format!("-L{prefix}/lib")]);
        compiler.arg(format!("-Wl,-rpath,{prefix}/lib"));
    }
    workspace::output(compiler.args(["-lflint", "-lgmp", "-lm"])).map(drop)
}

pub(super) fn build_sdcalc() -> Result {
    cargo_build("--package=sd-calc", "target")
}

/// Builds the `peers` package as it was at the first release, once.
pub(super) fn build_released() -> Result {
    let (source, target) = (format!("{BUILT}/{RELEASED}"), format!("{BUILT}/released"));
    if !released().exists() {
        let (archive, root) = (format!("{source}.tar"), workspace::path(""));
        std::fs::create_dir_all(workspace::path(&source))?;
        let export = ["archive", "--output", &archive, RELEASED];
        workspace::output(Command::new("git").args(export).current_dir(&root))?;
        let unpack = ["-xf", &archive, "-C", &source];
        workspace::output(Command::new("tar").args(unpack).current_dir(&root))?;
        cargo_build(&format!("--manifest-path={source}/peers/Cargo.toml"), &target)?;
    }
    Ok(())
}

fn released() -> PathBuf {
    let program = format!("released/release/peers{}", std::env::consts::EXE_SUFFIX);
    workspace::path(BUILT).join(program)
}

/// Makes the virtual environment that holds MPFR and Arb.
pub(super) fn install_python_libraries() -> Result {
    workspace::output(
        Command::new("python3").args(["-m", "venv"]).arg(workspace::path(BUILT).join("venv")),
    )?;
    let requirements = workspace::path("tools/compare/peers/requirements.txt");
    workspace::output(Command::new(python()).args(["-m", "pip", "install", "-r"]).arg(requirements))
        .map(drop)
}

impl Peer {
    pub(super) fn name(self) -> &'static str {
        match self {
            Peer::Ours => "sd-real",
            Peer::OneThread => "sd-real, 1 thread",
            Peer::Proved => "proved",
            Peer::Released => "first release",
            Peer::Mpfr => "MPFR",
            Peer::Arb => "Arb",
            Peer::Realistic => "realistic",
            Peer::ComputableReal => "computable-real",
            Peer::Bc => "bc",
            Peer::Spigot => "spigot",
            Peer::CoqInterval => "CoqInterval",
        }
    }

    /// How many times the limit it gets. The digits of some must be there to be compared.
    pub(super) fn patience(self) -> u32 {
        use Peer::*;
        if matches!(self, Ours | OneThread | Proved | Mpfr | Arb | CoqInterval) { 20 } else { 1 }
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
            Peer::CoqInterval => return coq_interval(&infix, places, guard, limit),
            Peer::Bc | Peer::Spigot => Command::new(self.name()),
            Peer::Mpfr | Peer::Arb => python_script("libraries.py"),
            Peer::Released => Command::new(released()),
            _ => Command::new(built("peers")),
        };
        match self {
            Peer::Bc => command
                .arg("-l")
                .env("BC_LINE_LENGTH", "0")
                .stdin(bc_program(formula, places + guard)?),
            Peer::Spigot => command.args(["-d", &places.to_string(), &infix]),
            Peer::Released => command.arg(Peer::Ours.name()),
            Peer::OneThread => command.arg(Peer::Ours.name()).env("RAYON_NUM_THREADS", "1"),
            Peer::Proved => command.arg(self.name()).env("RAYON_NUM_THREADS", "1"),
            _ => command.arg(self.name()),
        };
        if let Peer::Bc | Peer::Spigot = self {
            return whole_process(&mut command, limit);
        }
        command.args([places, guard].map(|n| n.to_string())).args(formula.words.split(' '));
        timed(&mut command, limit)
    }
}

/// Runs a program that prints its own time and then its result, or else why it cannot.
pub(super) fn timed(command: &mut Command, limit: Duration) -> Result<Outcome> {
    Ok(match whole_process(command, limit)? {
        Outcome::Finished { decimal: text, .. } => match text.split_once('\n') {
            Some((seconds, decimal)) => Outcome::Finished {
                seconds: serde_json::from_str(seconds)?,
                decimal: decimal.into(),
            },
            None => Outcome::Other(text),
        },
        failure => failure,
    })
}

/// Runs a program and times it from outside.
fn whole_process(command: &mut Command, limit: Duration) -> Result<Outcome> {
    let (mut output, start) = (tempfile::tempfile()?, Instant::now());
    let Ok(mut child) = command.stdout(output.try_clone()?).stderr(Stdio::piped()).spawn() else {
        return Ok(Outcome::Other("missing".into()));
    };
    let Some(status) = child.wait_timeout(limit)? else {
        child.kill()?;
        child.wait()?;
        return Ok(Outcome::TimedOut);
    };
    let (seconds, mut text) = (start.elapsed().as_secs_f64(), String::new());
    if !status.success() {
        let message = String::from_utf8_lossy(&child.wait_with_output()?.stderr).into_owned();
        // What Python and Coq say of a library that is not installed.
        let missing =
            ["ModuleNotFoundError", "physical path"].iter().any(|it| message.contains(it));
        return Ok(Outcome::Other(if missing { "missing" } else { "crashes" }.into()));
    }
    output.rewind()?;
    output.read_to_string(&mut text)?;
    Ok(Outcome::Finished { seconds, decimal: text.trim().into() })
}

/// Runs `interval_intro`, and takes the time that Coq reports for it.
fn coq_interval(infix: &str, places: usize, guard: usize, limit: Duration) -> Result<Outcome> {
    let bits = ((places + guard) as f64 * std::f64::consts::LOG2_10).ceil();
    let (folder, prelude) = (tempfile::tempdir()?, include_str!("interval.v"));
    let file = folder.path().join("work.v");
    workspace::write(
        &file,
        &format!("{prelude}measure ({infix}) {bits}%positive {places}%Z.\nAbort.\n"),
    )?;
    Ok(match whole_process(Command::new("coqc").arg("-q").arg(file), limit)? {
        Outcome::Finished { decimal: text, .. } => {
            let mut words = text.split_whitespace().skip_while(|word| *word != "for").skip(1);
            let (seconds, digits) = (words.next().and_then(|it| it.parse().ok()), words.last());
            seconds.zip(digits).map_or(Outcome::Other("crashes".into()), |(seconds, digits)| {
                let digits = digits.trim_end_matches("%bigZ").trim_matches(['(', ')']);
                Outcome::Finished { seconds, decimal: format!("{digits}e-{places}") }
            })
        }
        failure => failure,
    })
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
