//! The prompt, on a pseudo-terminal.

use std::fs;
use std::path::Path;
use std::process::Command;

use rexpect::session::{PtySession, spawn_command};
use tempfile::tempdir;

use crate::PROGRAM;

const UP: &str = "\x1b[A";
const LEFT: &str = "\x1b[D";
const BACKSPACE: &str = "\x7f";
const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";

/// The editor turns on bracketed paste when it starts to read a line, and off when it has one.
const READING: &str = "\x1b[?2004h";
const READ: &str = "\x1b[?2004l";

const SLOW: &str = "sum(k -> 9000! - 9000!, 1, 10^7)";

struct Terminal(PtySession);

impl Terminal {
    /// Runs a line of shell, in which `$0` is the program, with `home` as the home folder.
    fn run(line: &str, home: &Path) -> Terminal {
        let mut command = Command::new("/bin/sh");
        command.args(["-c", &format!("exec {line}"), PROGRAM]).current_dir(home);
        command.env_clear().env("TERM", "xterm").env("HOME", home);
        Terminal(spawn_command(command, Some(60_000)).unwrap())
    }

    fn prompt(line: &str, home: &Path) -> Terminal {
        let mut terminal = Terminal::run(line, home);
        terminal.until(READING);
        terminal
    }

    #[track_caller]
    fn until(&mut self, text: &str) -> String {
        self.0.exp_string(text).unwrap()
    }

    fn press(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    /// Types a line, and gives what is printed before the next prompt.
    #[track_caller]
    fn enter(&mut self, keys: &str) -> String {
        self.press(&format!("{keys}\r"));
        self.until(READ);
        self.until(READING).trim().to_owned()
    }

    #[track_caller]
    fn leave(mut self, keys: &str) {
        self.press(keys);
        self.0.exp_eof().unwrap();
        assert!(matches!(self.0.process().wait(), Ok(rexpect::process::WaitStatus::Exited(_, 0))));
    }
}

#[test]
fn lines_can_be_edited_completed_and_continued() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::prompt("\"$0\"", home.path());
    assert_eq!(terminal.enter(&format!("139{BACKSPACE}{LEFT}+")), "4");
    assert_eq!(terminal.enter("ans^2"), "16");
    assert_eq!(terminal.enter("2sq\tans)"), "8");
    assert_eq!(terminal.enter("radius = 5"), "");
    assert_eq!(terminal.enter("rad\t*(1 +"), "");
    assert_eq!(terminal.enter("2)"), "15");
    assert!(terminal.enter("1/0").contains("division by zero"));
    assert!(terminal.enter("(1 $").contains("unexpected character"));
    assert_eq!(terminal.enter("ans"), "15");
    assert!(terminal.enter("help").contains("solve(x -> value, a, b)"));
    assert_eq!(terminal.enter("help = 1"), "");
    assert_eq!(terminal.enter("help"), "1");
    terminal.leave("quit\r");
}

#[test]
fn lines_typed_ahead_are_not_lost() {
    let home = tempdir().unwrap();
    let terminal = Terminal::prompt("\"$0\" > results", home.path());
    terminal.leave("x = 6\rx*7\rans + 1\rquit\r");
    assert_eq!(fs::read_to_string(home.path().join("results")).unwrap(), "42\n43\n");
}

#[test]
fn history_lasts_from_run_to_run() {
    let home = tempdir().unwrap();
    let mut first = Terminal::prompt("\"$0\"", home.path());
    assert_eq!(first.enter("6*7"), "42");
    assert_eq!(first.enter(&format!("{UP}0")), "420");
    first.leave(CTRL_D);
    let mut second = Terminal::prompt("\"$0\"", home.path());
    assert_eq!(second.enter(&format!("{UP}{UP}")), "42");
    second.leave(CTRL_D);
}

#[test]
fn history_can_be_moved_or_turned_off() {
    for (setting, files) in [("", &[][..]), ("mine", &["mine"]), ("no/folder", &[])] {
        let home = tempdir().unwrap();
        let line = format!("/usr/bin/env SDCALC_HISTORY={setting} \"$0\"");
        let mut terminal = Terminal::prompt(&line, home.path());
        assert_eq!(terminal.enter("1").contains("history is not kept"), setting == "no/folder");
        assert_eq!(terminal.enter(&format!("{UP}2")), "12");
        terminal.leave(CTRL_D);
        let found = fs::read_dir(home.path()).unwrap().map(|file| file.unwrap().file_name());
        assert_eq!(found.collect::<Vec<_>>(), files);
    }
}

#[test]
fn long_work_shows_progress_and_ctrl_c_keeps_the_definitions() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::prompt("\"$0\" --max-bits 500000000", home.path());
    terminal.enter("x = 21; r = solve(t -> 2t - x, 0, 100)");
    for (slow, progress) in [(SLOW, "expanding: "), ("1/(sin(2) - 2sin(1)cos(1))", "working at ")] {
        terminal.press(&format!("{slow}\r"));
        terminal.until(progress);
        terminal.press(CTRL_C);
        assert!(terminal.until(READING).contains("cancelled"));
        assert_eq!(terminal.enter("2x"), "42");
    }
    terminal.enter("(1 +");
    terminal.press(&format!("2{CTRL_C}"));
    terminal.until(READING);
    assert_eq!(terminal.enter("floor(r)"), "10");
    terminal.leave(CTRL_D);
}

#[test]
fn ctrl_c_leaves_a_long_proved_step_behind() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::prompt("\"$0\" --proved -d 2", home.path());
    terminal.enter("x = √2");
    terminal.press("sin(1e30000000)\r");
    terminal.until("working at ");
    terminal.press(CTRL_C);
    assert!(terminal.until(READING).contains("cancelled"));
    assert_eq!(terminal.enter("2x"), "2.83");
    terminal.leave(CTRL_D);
}

#[test]
fn each_line_has_the_whole_timeout() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::prompt("\"$0\" --timeout 0.5", home.path());
    terminal.enter("r = limit(n -> sum(k -> 2^-k, 0, n), p -> p)");
    assert!(terminal.enter(SLOW).contains("timed out"));
    assert_eq!(terminal.enter("round(r)"), "2");
    terminal.leave(CTRL_D);
}

#[test]
fn redirected_output_holds_only_results() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::prompt("\"$0\" > results", home.path());
    assert_eq!(terminal.enter("1 + 1"), "");
    terminal.leave(CTRL_D);
    assert_eq!(fs::read_to_string(home.path().join("results")).unwrap(), "2\n");
}

#[test]
fn colour_honours_no_color() {
    let home = tempdir().unwrap();
    for (setting, coloured) in [("", true), ("NO_COLOR=1", false)] {
        let line = format!("/usr/bin/env {setting} \"$0\" 1/0");
        let screen = Terminal::run(&line, home.path()).0.exp_eof().unwrap();
        assert!(screen.contains("division by zero"));
        assert_eq!(screen.contains('\x1b'), coloured);
    }
}
