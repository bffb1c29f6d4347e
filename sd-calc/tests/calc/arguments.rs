use crate::run;

fn words(line: &str) -> crate::Run {
    run(&line.split(' ').collect::<Vec<_>>())
}

#[test]
fn an_expression_may_start_with_a_minus_sign() {
    for (line, expected) in [
        ("-2^2", "-4"),
        ("-pi -d 5", "-3.14159"),
        ("-d 5 -pi", "-3.14159"),
        ("-sin(1) -s3", "-0.841"),
        ("-s=3 -sqrt(2)", "-1.41"),
        ("-floor(2.5)", "-2"),
        ("-e --places=2", "-2.72"),
        ("-e + 1 -d2", "-1.72"),
        ("-1e-40 -d 3", "0.000"),
        ("1 - 2", "-1"),
        ("1 -d 1 -2", "-1.0"),
        ("--1", "1"),
        ("x=2; -x", "-2"),
        ("-d 9 -d 1 -- d=2; -d", "-2.0"),
    ] {
        assert_eq!(words(line).results(), expected, "{line}");
    }
}

#[test]
fn a_mistyped_option_is_reported_as_one() {
    for (line, cause) in [
        ("pi --jsn", "'--json'"),
        ("pi -json", "'--json'"),
        ("pi --digits=5", "'-d N'"),
        ("pi -x", "unknown option '-x'"),
        ("sum(k->k,1,3) -n 5", "unknown option '-n'"),
        ("-e sqrt(2)", "unknown option '-e'"),
        ("pi -d", "a value is required"),
        ("pi -d -1", "invalid value '-1'"),
        ("pi -s 0", "from 1"),
        ("pi -d 1 -s 1", "cannot be used with"),
        ("pi --f64 -d 1", "cannot be used with"),
        ("pi --base 37", "2..=36"),
        ("pi --timeout nan", "seconds above 0"),
        ("1 000", "`1000`"),
        ("", "empty"),
        ("2 Cargo.toml 3", "quote a `*`"),
    ] {
        assert_eq!(words(line).fails(2, cause).out, "");
    }
}

#[test]
fn help_and_completions_cover_both_commands() {
    let help = words("--help").results();
    assert!(["stream", "Examples:", "atan2(y, x)"].iter().all(|part| help.contains(part)));
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = run(&["--completions", shell]).results();
        assert!(["max-bits", "stream", "trace"].iter().all(|part| script.contains(part)));
    }
}

#[test]
fn the_examples_in_the_help_run() {
    let help = words("-h").out;
    let examples: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("  sdcalc ")).collect();
    assert!(examples.len() > 3);
    for example in examples {
        let words = shlex::split(example).unwrap();
        assert_ne!(run(&words.iter().map(String::as_str).collect::<Vec<_>>()).results(), "");
    }
}
