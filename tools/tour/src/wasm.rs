//! Compiles `tools/tour/live` to WebAssembly, for the page to carry.

use std::fs;
use std::path::{self, Path};
use std::process::Command;

use base64::prelude::{BASE64_STANDARD, Engine};
use sd_tasks::{Error, Result, workspace};
use serde::Serialize;

const TARGET: &str = "wasm32-unknown-unknown";
pub(super) const INSTALL: &str = "rustup target add wasm32-unknown-unknown";

/// A runaway calculation ends here, and does not take the browser's memory with it.
const MEMORY_BYTES: usize = 1 << 30;
/// As much as the main thread of the command line usually has.
const STACK_BYTES: usize = 8 << 20;

#[derive(Serialize)]
pub(super) struct Program {
    /// The module, in Base64.
    module: String,
    /// The JavaScript that calls it.
    bindings: String,
}

/// The program, or `None` if no `toolchain` is named and the usual one lacks the target.
pub(super) fn build(toolchain: Option<&Path>) -> Result<Option<Program>> {
    let toolchain = toolchain.map(path::absolute).transpose()?;
    let rustc = toolchain.as_ref().map_or("rustc".into(), |folder| folder.join("rustc"));
    if !has_target(&rustc)? {
        let missing = |_| Err(Error::Usage(format!("{} has no target {TARGET}", rustc.display())));
        return toolchain.map_or(Ok(None), missing);
    }
    let mut cargo = workspace::cargo();
    if let Some(folder) = toolchain {
        cargo = Command::new(folder.join("cargo"));
        cargo.current_dir(workspace::path("")).env("RUSTC", rustc);
    }
    eprintln!("Compiling the page's WebAssembly, which takes a few minutes the first time");
    let folder = workspace::path("target/tour-wasm");
    cargo.args(["rustc", "--package=sd-tour-live", "--crate-type=cdylib", "--profile=page"]);
    cargo.args(["--target", TARGET, "--target-dir"]).arg(&folder).arg("--");
    cargo.arg(format!("-Clink-args=--max-memory={MEMORY_BYTES} -zstack-size={STACK_BYTES}"));
    workspace::output(&mut cargo)?;

    let built = folder.join(TARGET).join("page");
    let bind = ["run", "--package=sd-tour-bind", "--features=generator", "--profile=tasks"];
    workspace::output(workspace::cargo().args(bind).arg(built.join("sd_tour_live.wasm")))?;
    let file = built.join("live_bg.wasm");
    let module = fs::read(&file).map_err(|error| Error::File(file, error))?;
    let bindings = workspace::read(built.join("live.js"))?;
    Ok(Some(Program { module: BASE64_STANDARD.encode(module), bindings }))
}

fn has_target(rustc: &Path) -> Result<bool> {
    let mut rustc = Command::new(rustc);
    let libraries = workspace::output(rustc.args(["--print=target-libdir", "--target", TARGET]))?;
    Ok(Path::new(libraries.trim()).is_dir())
}
