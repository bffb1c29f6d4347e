//! `sdcalc`, run as a user would.

mod arguments;
mod conditions;
mod decisions;
mod errors;
mod files;
mod functions;
mod language;
mod limits;
mod manual;
mod oracle;
mod output;
mod properties;
mod proved;
mod released;
mod spellings;
#[cfg(unix)]
mod terminal;

use std::time::Duration;

use assert_cmd::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_sdcalc");

/// Defines a zero that cannot be shown to be one.
const NIL: &str = "nil = sin(2) - 2sin(1)cos(1);";

#[derive(Debug)]
struct Run {
    status: Option<i32>,
    out: String,
    err: String,
}

fn sdcalc(arguments: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(arguments).env_remove("CLICOLOR_FORCE").timeout(Duration::from_secs(120));
    command
}

fn finish(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    Run { status: output.status.code(), out, err }
}

fn run(arguments: &[&str]) -> Run {
    finish(&mut sdcalc(arguments))
}

fn pipe(input: impl Into<Vec<u8>>, arguments: &[&str]) -> Run {
    finish(sdcalc(arguments).write_stdin(input))
}

impl Run {
    /// The results of a run that had nothing else to say, joined by spaces.
    #[track_caller]
    fn results(&self) -> String {
        assert_eq!((self.status, &*self.err), (Some(0), ""));
        self.out.lines().collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    fn fails(&self, status: i32, cause: &str) -> &Run {
        assert_eq!(self.status, Some(status), "{self:?}");
        assert!(self.err.contains(cause), "no {cause:?} in\n{}", self.err);
        self
    }

    /// The text above the first row of carets.
    #[track_caller]
    fn underlined(&self) -> String {
        let lines: Vec<_> = self.err.lines().collect();
        let is_marks = |line: &str| line.trim_start().starts_with('|') && line.contains('^');
        let pair = lines.windows(2).find(|pair| is_marks(pair[1])).expect(&self.err);
        let columns = pair[0].chars().zip(pair[1].chars());
        columns.filter_map(|(c, mark)| (mark == '^').then_some(c)).collect()
    }
}

#[track_caller]
fn assert_results(cases: &[(&str, &str)]) {
    for (script, expected) in cases {
        assert_eq!(run(&[script]).results(), *expected, "{script}");
    }
}
