//! `cargo xtask extract --cross-check`: the translator against two judges that share no code with it.
//!
//! This is a check, and no digit rests on it. It runs the translator as a student does, on a file,
//! and sees only what that prints.

mod ocaml;
mod random;

use std::collections::BTreeMap;
use std::env;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use sd_tasks::proofs::{self, Proofs};
use sd_tasks::{Error, Result, workspace};

/// The digits of each example, as `-`, `0` and `+`.
type Digits = BTreeMap<String, String>;

/// Runs both checks, the second on `batches` files of programs that are numbered from `seed`.
pub(crate) fn check(seed: u32, batches: u64, out: &mut impl Write) -> Result {
    let streams = ocaml::check()?;
    writeln!(out, "{streams} streams of our theorems agree with Coq's extraction to OCaml")?;
    for batch in 0..batches {
        let first = u64::from(seed) + batch * random::BATCH;
        random::check(first..first + random::BATCH)?;
        writeln!(out, "{} random programs from number {first} agree with Coq", random::BATCH)?;
    }
    Ok(())
}

/// Writes a file into the folder in which the checks work.
fn scratch(name: &str, text: &str) -> Result<PathBuf> {
    let file = workspace::path("target/extract/cross").join(name);
    workspace::write(&file, text)?;
    Ok(file)
}

/// Compiles `text` as the file `name`, and gives what Coq prints.
fn coq(name: &str, text: &str) -> Result<String> {
    let file = scratch(name, text)?;
    let mut coqc = Proofs::default().coqc();
    coqc.current_dir(file.with_file_name("")).args(["-w", "-all", "-noglob", name]);
    proofs::output(&mut coqc)
}

/// What a program prints. One that never ends is stopped by a limit on its processor time or memory.
fn limited(program: &Path, arguments: &[&str]) -> Result<String> {
    let mut shell = Command::new("sh");
    // The limit is on data, since a Coq built with OCaml 5 reserves far more addresses than it uses.
    shell.args(["-c", "ulimit -t 300; ulimit -d 8000000; exec \"$@\"", "sh"]);
    // Each program runs for a moment, so it is not worth optimising.
    shell.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
    let output = shell.env("CARGO_INCREMENTAL", "0").arg(program).args(arguments).output()?;
    if !output.status.success() {
        let reason = String::from_utf8_lossy(&output.stderr);
        return Err(Error::Failed(format!("{} ({})", reason.trim_end(), output.status)));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The first `count` digits of each example in `file`, by way of Rust.
fn rust(file: &Path, count: usize) -> Result<Digits> {
    let arguments = [&*file.to_string_lossy(), "-n", &count.to_string()];
    Ok(digits(&limited(&env::current_exe()?, &arguments)?))
}

/// The lines of the form `name = 0.+0-`.
fn digits(printed: &str) -> Digits {
    let lines = printed.lines().filter_map(|line| line.split_once(" = 0."));
    lines.map(|(name, digits)| (name.into(), digits.into())).collect()
}
