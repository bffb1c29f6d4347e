//! What a program that talks to the calculator relies on.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::{PROGRAM, pipe, run};

fn field(name: &str, script: &str, options: &[&str]) -> String {
    let out = pipe(script, &[options, &["--json"]].concat()).out;
    let value = |line| serde_json::from_str::<Value>(line).unwrap()[name].to_string();
    Vec::from_iter(out.lines().map(value)).join(" ").replace('"', "")
}

#[test]
fn floats_are_rounded_every_way_in_both_modes() {
    let (one, below_one, tiny) = ("0x1p+0", "0x1.fffffffffffffp-1", "0x0.00000000000");
    for (x, expected) in [
        ("exp(-740)", ["55", "54", "55"].map(|units| format!("{tiny}{units}p-1022"))),
        ("exp(-1e300)", ["0x0p+0".into(), "0x0p+0".into(), format!("{tiny}01p-1022")]),
        ("tanh(1e5)", [one, below_one, one].map(String::from)),
        ("x = 300; f(t) = erf(t); f(x)", [one, below_one, one].map(String::from)),
        ("log2(8)", ["0x1.8p+1"; 3].map(String::from)),
        ("-exp(1e300)", ["-inf", "-inf", "-0x1.fffffffffffffp+1023"].map(String::from)),
        ("e", ["69", "69", "6a"].map(|last| format!("0x1.5bf0a8b1457{last}p+1"))),
    ] {
        for mode in [&[][..], &["--proved"]] {
            let round = |way| pipe(x, &[mode, &["--f64", "--hex", "--round", way]].concat()).out;
            assert_eq!(["nearest", "down", "up"].map(|way| round(way).trim().to_owned()), expected);
        }
    }
    assert_eq!(run(&["2^-150 + 2^-200", "--f32", "--hex"]).results(), "0x1p-149");
    assert_eq!(run(&["f64(0.1) == 0x1.999999999999ap-4; f32(0.1) > 0.1"]).results(), "true true");
    run(&["f64(1e309)"]).fails(1, "outside the domain");
    run(&["1", "--hex"]).fails(2, "--f64");
    // A variable that is no fraction must not be taken for the constant of its name.
    run(&["e = sqrt(90001); erf(100e)", "--round", "down"]).fails(1, "undecided");
}

#[test]
fn a_result_says_what_stands_behind_it() {
    assert_eq!(field("evidence", "pi; pi > 3", &["--proved"]), "proved proved");
    let script = "f(t) = t + k; k = limit(n -> 2^-n, p -> p); pi; ans; f(1); ans; if(k < 1, 2, 3)
        sum(k -> k, 1, 2); sum(k -> k, 1, 2) + k; c = k < 1; k = 1; f(1); if(c, 1, 2)
        series(k -> 2^-k, n -> 2^(1 - n)); limit = 2; limit; solve(x -> x - 1, 0, 2)";
    let expected = "tested tested assumed assumed assumed tested assumed tested assumed assumed \
        tested tested";
    assert_eq!(field("evidence", script, &["-d", "3"]), expected);
}

#[test]
fn an_error_does_not_end_a_run_that_keeps_going() {
    let script = "1\n1/0; 2\n(3; 4\n5 $ 6\n7 +; 8\nsqrt(9\n";
    assert_eq!(field("value", script, &["--keep-going"]), "1 null 2 null null null 8 null");
    assert_eq!(field("status", script, &["--keep-going"]), "null 1 null 2 2 2 null 2");
    let plain = pipe(script, &["--keep-going"]);
    assert_eq!(plain.fails(2, "<stdin>:4:3").out, "1\n2\n8\n");
    assert_eq!(pipe("1/0\n2", &["--keep-going", "--proved"]).fails(1, "division").out, "2\n");
}

#[test]
fn each_reply_arrives_before_the_next_question() {
    let mut command = Command::new(PROGRAM);
    command
        .args(["--proved", "--json", "--keep-going"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut replies = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, reply) in [("ln(0)", r#"{"error":"outside the domain"#), ("1/4", r#""0.25""#)] {
        writeln!(child.stdin.as_mut().unwrap(), "{question}").unwrap();
        assert!(replies.next().unwrap().unwrap().contains(reply));
    }
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_fraction_is_printed_only_if_it_is_known() {
    let mixed = run(&["1/3 + 1/7; pi", "--fraction", "-s", "3"]);
    assert_eq!(mixed.fails(0, "not known to be a fraction").out, "10/21\n3.14\n");
    run(&["sum(k=1, 100, 1/k^2)"]).fails(2, "`sum(k -> 1/k^2, 1, 100)`");
}
