//! `cargo xtask extract` for when `sd-extracted` does not compile, and so xtask does not either.
//!
//! The proofs must be built already.

use std::process::ExitCode;

use sd_extractor::Project;

fn main() -> ExitCode {
    match Project::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../..")).write() {
        Ok(changed) => changed.iter().for_each(|file| println!("{file}")),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
