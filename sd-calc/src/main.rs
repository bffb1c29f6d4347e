//! The `sdcalc` program.

mod stream;

use std::process::ExitCode;

fn main() -> ExitCode {
    let mut arguments = std::env::args_os().skip(1).peekable();
    if arguments.next_if(|first| first == "stream").is_none() {
        eprintln!("usage: sdcalc stream OP ARG...");
        return ExitCode::from(2);
    }
    stream::main(arguments)
}
