//! `sdcalc stream`, run as a user would.

mod errors;
mod extracted;
mod pipes;
mod results;
mod traces;

use assert_cmd::Command;

fn sdcalc(words: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sdcalc"));
    command
        .arg("stream")
        .args(words.split_whitespace())
        .timeout(std::time::Duration::from_secs(60));
    command
}

fn output_of(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().stderr("").get_output().stdout.clone()).unwrap()
}

#[track_caller]
fn assert_fails(command: &mut Command, status: i32, cause: &str) {
    let failure = command.assert().code(status).stdout("");
    let message = String::from_utf8_lossy(&failure.get_output().stderr);
    assert!(message.contains(cause), "{message:?} does not mention {cause:?}");
}
