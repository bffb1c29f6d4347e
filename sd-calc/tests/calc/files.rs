use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::{PROGRAM, pipe, run};

const SCRIPT: &str = "# Größe\n\nr = 2\nπr² # area\n(1 +\n 2)";
const RESULTS: &str = "12.57 3.00";

#[test]
fn encodings_and_line_ends_do_not_matter() {
    for end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}", SCRIPT.replace('\n', end));
            let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
            for bytes in [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), text.clone().into()] {
                let bytes: Vec<u8> = bytes;
                assert_eq!(pipe(bytes, &["-d2"]).results(), RESULTS, "{text:?}");
            }
        }
    }
}

#[test]
fn a_legacy_encoding_is_harmless_in_comments_and_never_guessed() {
    assert_eq!(pipe(b"# Gr\xf6\xdfe \xe9\n1 # \xe9\n2", &[]).results(), "1 2");
    pipe(b"2 \xd7 3", &[]).fails(2, "save the text as UTF-8");
}

#[test]
fn characters_survive_the_edges_of_buffers() {
    assert_eq!(pipe("√4 −\u{a0}1\r\n".repeat(5000), &[]).results(), ["1"; 5000].join(" "));
}

#[test]
fn files_run_in_order_before_the_expression() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("library.sd");
    fs::write(&file, "# halves\nf(x) = 1/x\nhalf = f(2)").unwrap();
    let file = file.to_str().unwrap();
    assert_eq!(pipe("f(4)", &["-half", "-f", file, "-f", "-"]).results(), "0.25 -0.5");
    run(&["-f", file, "f(0)"]).fails(1, "library.sd:2:8");
    run(&["-f", &format!("{file}x")]).fails(2, "cannot read");
    fs::write(file, "").unwrap();
    run(&["-f", file]).fails(0, "library.sd is empty");
    assert_eq!(pipe("", &[]).results(), "");
}

#[test]
fn a_pipe_is_answered_line_by_line_and_may_be_closed() {
    let mut command = Command::new(PROGRAM);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut questions, mut answer) = (child.stdin.take().unwrap(), String::new());
    writeln!(questions, "7").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(answer, "7\n");
    // More than a pipe holds, in case another test's child still has its reading end open.
    writeln!(questions, "{}", "2^30000;".repeat(100)).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn quit_ends_a_run_unless_it_is_defined() {
    for command in ["quit", "exit", " quit() # done", "quit; 3"] {
        assert_eq!(pipe(format!("1\n{command}\n2 +* $"), &[]).results(), "1");
    }
    assert_eq!(pipe("1\nquit\n", &["-f", "-", "2"]).results(), "1");
    assert_eq!(pipe("quit = 5\nquit\nexit() = 6\nexit()\n7", &[]).results(), "5 6 7");
    pipe("quit + 1", &[]).fails(2, "unknown name `quit`");
}

#[test]
fn a_setting_of_bc_that_is_never_read_gets_a_note() {
    assert_eq!(pipe("scale=20\n1/4\nquit\n", &[]).fails(0, "`-d N`").out, "0.25\n");
    assert_eq!(run(&["obase=2; obase=8; 5"]).fails(0, "`--base B`").err.lines().count(), 1);
    assert_eq!(run(&["ibase=16; 10"]).fails(0, "always decimal").out, "10\n");
    for script in ["scale = 2; 3scale", "f(x) = scale*x; scale = 2; f(3)"] {
        assert_eq!(run(&[script]).results(), "6");
    }
}
