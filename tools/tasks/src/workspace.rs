//! The checkout's files, and the tools that run on them.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs};

use crate::{Error, Result};

/// The path of `relative` in the checkout.
pub fn path(relative: impl AsRef<Path>) -> PathBuf {
    let tasks = Path::new(env!("CARGO_MANIFEST_DIR"));
    tasks.ancestors().nth(2).unwrap_or(tasks).join(relative)
}

/// The text of a file, named from the root of the checkout or absolutely.
pub fn read(file: impl AsRef<Path>) -> Result<String> {
    let file = path(file);
    let text = fs::read_to_string(&file).map_err(|error| Error::File(file, error))?;
    Ok(text.replace("\r\n", "\n"))
}

/// Writes a file, making its folder if need be.
pub fn write(file: impl AsRef<Path>, text: &str) -> Result {
    let file = path(file);
    let written =
        file.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&file, text));
    written.map_err(|error| Error::File(file, error))
}

/// The files in and below a folder that have this extension, in order, named from that folder.
pub fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<String> {
    let mut found = Vec::new();
    for entry in fs::read_dir(path(folder)).into_iter().flatten().flatten() {
        let (file, name) = (entry.path(), entry.file_name().display().to_string());
        found.extend(files(&file, extension).iter().map(|below| format!("{name}/{below}")));
        found.extend(file.extension().is_some_and(|own| own == extension).then_some(name));
    }
    found.sort();
    found
}

/// Cargo, started at the root of the checkout.
pub fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(path(""));
    cargo
}

/// Builds and runs a tool, which is given as its package and its first arguments. It starts in the
/// caller's folder, since the further `words` may name files there.
pub fn hand_over(tool: &str, words: &[OsString]) -> ExitCode {
    let mut cargo = cargo();
    cargo.current_dir(".").args(["run", "--quiet", "--profile=tasks", "--manifest-path"]);
    cargo.arg(path("Cargo.toml")).arg("--package").args(tool.split(' '));
    match cargo.args(words).status() {
        Ok(status) => status.code().map_or(ExitCode::FAILURE, |code| ExitCode::from(code as u8)),
        Err(error) => crate::exit(Err(error.into())),
    }
}

/// What `command` prints.
pub fn output(command: &mut Command) -> Result<String> {
    let output =
        command.output().map_err(|error| Error::File(command.get_program().into(), error))?;
    if !output.status.success() {
        let reason = String::from_utf8_lossy(&output.stderr);
        return Err(Error::Failed(format!("{command:?} failed:\n{reason}")));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The processor and system, for the method of a measurement.
pub fn hardware() -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or("an unnamed processor", |(_, model)| model);
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{model}, {cores} cores, {} {}", env::consts::ARCH, env::consts::OS)
}
