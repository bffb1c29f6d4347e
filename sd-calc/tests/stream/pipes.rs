use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use crate::{assert_fails, output_of, sdcalc};

fn spawn(words: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sdcalc"));
    command.arg("stream").args(words.split(' '));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn read(child: &mut Child, length: usize) -> String {
    let mut text = vec![0; length];
    child.stdout.as_mut().unwrap().read_exact(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn commands_chain() {
    assert_eq!(output_of(sdcalc("limit 0 1/4 - -n 3").write_stdin("0.0++")), "0.0++\n");
    assert_eq!(output_of(sdcalc("limit - 1/2 -n 3").write_stdin("never read")), "0.+00\n");
    let root = output_of(&mut sdcalc("sqrt 1/2 -n 200"));
    assert_eq!(output_of(sdcalc("mul - - -n 20 --decimal").write_stdin(root)), "0.50000\n");
    assert_eq!(output_of(sdcalc("show - -n 5").write_stdin("\u{feff}0.+\r\n(−)")), "0.+----\n");
}

#[test]
fn a_literal_may_be_in_utf_16() {
    for text in ["\u{feff}0.+0(−)\r\n", "0.+0(-)"] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let input: Vec<u8> = text.encode_utf16().flat_map(bytes).collect();
            assert_eq!(output_of(sdcalc("show - -n 5").write_stdin(input)), "0.+0---\n");
        }
    }
}

#[test]
fn digits_appear_as_they_come_and_no_more_is_read() {
    let mut child = spawn("double - -n 5");
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(b"0.0+-0").unwrap();
    assert_eq!(read(&mut child, 5), "0.+-0");
    stdin.write_all(b"++").unwrap();
    assert_eq!(read(&mut child, 3), "++\n");
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut child = spawn("sqrt 1/2 --method indirect -n 100000000");
    assert_eq!(read(&mut child, 3), "0.+");
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn standard_input_is_checked_as_far_as_it_is_read() {
    for (words, input, status, cause) in [
        ("show -", &b""[..], 2, "starts with `0.`"),
        ("mul - 1/2", b"0.+x", 2, "standard input"),
        ("show -", b"0.\xff", 2, "UTF-8"),
        ("show -", b"0.\xe2\x88", 2, "UTF-8"),
        ("double -", b"0.++", 1, "|X| <= 1/2"),
        ("sqrt -", b"0.-+++", 1, "0 <= X"),
        ("limit 0 - 0", b"0.++", 1, "term 1"),
        ("limit 0 0 0 0 - -n 1", b"0.(+)", 1, "term 1"),
        ("limit 0 - --modulus 0 -n 2", b"0.0+(+)", 1, "term 0"),
    ] {
        assert_fails(sdcalc(words).write_stdin(input), status, cause);
    }
}
