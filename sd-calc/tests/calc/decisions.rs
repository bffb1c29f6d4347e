//! What is decided, what is tiny or huge, and what the hints say of the rest.

use crate::{NIL, assert_results, run};

#[test]
fn identities_are_decided_without_a_note() {
    assert_results(&[
        ("floor(log(8)/log(2)); floor(ln(e)); floor(sqrt(2)^2); floor(2*sin(pi/6))", "3 1 2 1"),
        ("floor(pi/pi); x = pi; sign(x - x); floor(1e-5000*1e5000); sin(pi)", "1 0 1 0"),
        ("floor(1.05^3000/1.05^3000); floor(log10(10^39500)); floor(log(8, 4)*2)", "1 39500 3"),
        (
            "√2 + √3 == √(5 + 2√6); 4cos(36°) <= 1 + √5; ln(6) == ln(2) + ln(3) + 1e-700",
            "true true false",
        ),
        ("sum(k -> k, 1, sqrt(2)^2); gcd(√2^4, 6); 6pi mod (2pi); 30° == pi/6", "3 2 0 true"),
    ]);
    for (arguments, expected) in [
        (&["sqrt(1/8)^2", "-d2"][..], "0.12"),
        (&["sqrt(2)^2; -sin(30°)", "-d2", "--round=down"], "2.00 -0.50"),
        (&["sqrt(2)^2/3; sin(30°)", "--cf=9"], "[0; 1, 2] [0; 2]"),
        (&["solve(cos, 0, pi/2)", "-d5"], "1.57080"),
    ] {
        assert_eq!(run(arguments).results(), expected);
    }
}

#[test]
fn tiny_and_huge_values_get_their_digits() {
    for (script, expected) in [
        ("exp(10^-100000) - 1", "1.000000e-100000"),
        ("ln(1 + exp(-120000))", "4.593795e-52116"),
        ("sum(k -> exp(cos(2pi*k/2000))*cos(2pi*60*k/2000), 1, 2000)/2000", "1.046659e-100"),
        ("0.1^(10^12)", "1.000000e-1000000000000"),
    ] {
        assert_eq!(run(&[script, "-s7"]).results(), expected);
    }
    assert_eq!(run(&["1.5^(1e10)", "-s4"]).results(), "3.604e1760912590");
}

#[test]
fn more_bits_are_suggested_only_where_they_can_help() {
    for (script, cause) in [
        ("1/(sqrt(3)^2 - 3)", "division by zero"),
        ("0*(1/(pi - pi))", "division by zero"),
        ("ln(sin(3pi))", "outside the domain"),
        ("tan(3pi/2)", "outside the domain"),
        ("x = ln(-pi); x - x", "outside the domain"),
        ("exp(-10^100)", "too small"),
        ("1/exp(-10^100)", "too small"),
    ] {
        let run = run(&[script, "-s1", "--max-bits=1000"]);
        assert!(!run.fails(1, cause).err.contains("--max-bits"), "{}", run.err);
    }
    for f in ["x - 1 + 1/(x - 1)", "x + x/abs(x)", "x + if(x < 1/3, -1, 1)"] {
        let run = run(&[&format!("solve(x -> {f}, -1e6, 2e6)"), "-s1", "--max-bits=1000"]);
        run.fails(1, "a pole or a jump").fails(1, "if it is neither, a higher `--max-bits`");
    }
    let near = [NIL, "1/(nil + 1e-400)", "-s1"];
    run(&[&near[..], &["--max-bits=1000"]].concat()).fails(1, "a higher `--max-bits`");
    assert_eq!(run(&[&near[..], &["--max-bits=2000"]].concat()).results(), "1e400");
}

#[test]
fn a_root_at_or_beside_a_change_of_case_is_found() {
    assert_results(&[
        (
            "solve(x -> sign(x)*sqrt(abs(x)), -1, 2); solve(x -> sign(x + 7)*(x + 7)^2, 3, -pi^2)",
            "0 -7",
        ),
        (
            "solve(x -> if(x < 0.3, x - 0.3, 2x - 0.6), -1e6, 1e6)",
            "0.300000000000000000000000000000",
        ),
    ]);
    assert_eq!(run(&["solve(x -> floor(x) + x - 2.001, -1e6, 2e6)", "-d0"]).results(), "1");
}
