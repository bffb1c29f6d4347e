//! `--proved`: the same output from the proved evaluator, and what it refuses.

use crate::{NIL, Run, pipe, run};

fn proved(script: &str, options: &str) -> Run {
    run(&Vec::from_iter(["--proved", script].into_iter().chain(options.split_whitespace())))
}

/// In every format, both outputs and the status are those without the flag.
#[track_caller]
fn assert_same(script: &str) {
    let formats = ["", "-d 0", "-d 2", "-d 120", "-s 1", "-s 45", "--json", "-s 5 --json"];
    assert_same_in(script, &formats);
}

#[track_caller]
fn assert_same_in(script: &str, formats: &[&str]) {
    for format in formats {
        let plain = run(&Vec::from_iter([script].into_iter().chain(format.split_whitespace())));
        let plain = plain.results().replace("tested", "proved");
        assert_eq!(proved(script, format).results(), plain, "{format}");
    }
}

#[test]
fn every_format_has_the_text_that_it_has_without_the_flag() {
    let formats = [
        "--round down",
        "--round up -d 3 --json",
        "--round zero -s 1",
        "--base 2",
        "--base 7 -d 9",
        "--base 36 -s 3 --round up --json",
        "--base 16 -d 0",
        "--f64",
        "--f32 --json",
        "--f64 --round down --hex",
        "--f32 --round up --hex --json",
        "--f64 --round zero",
        "--cf 1",
        "--cf 9 --json",
    ];
    assert_same_in("0; 1; -1/8; 5/2; -355/113; 0.999; -pi; e^-30; 36^5/2; exp(40); 0.1", &formats);
    assert_same_in("1/3 + 1/7; -4/2; 0.125; 0", &["--fraction", "--fraction --json"]);
}

#[test]
fn signed_digits_are_within_one_unit_of_their_last_place() {
    for x in ["pi", "-1/3", "1 - 2^-70", "0", "e^-40", "1e9", "-0.999"] {
        for count in [1, 2, 7, 64] {
            let text = proved(x, &format!("--signed -s {count}")).results();
            let (digits, power) = text.strip_prefix("0.").unwrap().split_once(" * ").unwrap();
            let value = |digit| i128::from(digit == '+') - i128::from(digit == '-');
            let k = digits.chars().fold(0, |k, digit| 2 * k + value(digit));
            let check = format!("abs(({x}) * 2^{count} / {power} - ({k})) <= 1");
            assert_eq!((digits.len(), &*run(&[&check]).results()), (count, "true"), "{text}");
        }
    }
}

#[test]
fn the_later_functions_are_the_same_too() {
    assert_same(
        "erf(1/2); erfc(30); atan2(1, -2); gcd(12, -18, 27); lcm(4, 6); gcd(); binomial(49, 6)
         binomial(1/2, 3); mod(3^(10^25), 10^6 + 3); cot(1); sec(1); csc(1); exp2(pi); exp10(-2)
         frac(-pi); round(pi, 2); round(1250, -2); f64(0.1); f32(pi)",
    );
    assert_same_in(
        "pi == pi; x = sin(1); x <= x; sin(2) >= sin(2); floor(log10(1000)); log(8, 4) == 3/2
         ln(e) == 1; 360° == 2pi; sin(pi); asin(sin(pi/2)); 4atan(1) == pi; log2(8); cos(60°) == 1/2",
        &["", "--json"],
    );
    assert_same_in("expm1(1e-100000); log1p(-1e-100000)", &["-s 5"]);
}

#[test]
fn arithmetic_is_rounded_and_written_as_without_the_flag() {
    assert_same(
        "0; -0.0; 1/8; -1/8; 5/2; 7/2; 0.1 + 0.2 - 0.3; -1e-9; 1e-7; 1e-6; 100; 1e40; 1e40/3; ¾
         9.96; 1 - 10^-40; 2^-200; (-3)^5; 0^0; 1_000.5; √2; sqrt(9/4); abs(1 - √5)
         min(√2, 1.5, 7); max(-1/3, -√2)",
    );
}

#[test]
fn elementary_functions_have_the_digits_that_they_have_without_the_flag() {
    assert_same(
        "expm1(1e-9); log1p(0x1.8p-3); hypot(1, 2, 3); trunc(-e); trunc(0.7); trunc(sin(pi))",
    );
    assert_same("pi; e; exp(-100); exp(pi*sqrt(163)); sin(1e22); cos(1); tan(-11); sin(20°)");
    assert_same(
        "ln(2); log(7, 3); log2(10); log10(2); pi^e; pow(2, 0.3); cbrt(-5); root(7, 5); (-2)^(1/3)
         atan(5); asin(0.3); acos(-1); sinh(1); cosh(2); tanh(-3); asinh(2); acosh(3); atanh(1/2)",
    );
}

#[test]
fn definitions_loops_and_conditions_unfold_into_steps() {
    assert_same(
        "x = √2; f(t) = t^3 + x; f(x); ans + 1; 30!; 0!; factorial(200)/199!; 1 < x < 2; 1/3 == 2/6
         sum(k -> 1/k!, 0, 50); product(k -> 1 + 1/k^2, 1, 99); sum(sqrt, 3, 2); product(cos, 3, 2)
         iterate(x -> 15/4*x*(1 - x), sqrt(1/2), 300); iterate(x -> if(x < 1, 3x, x/2), x, 200)
         fib(n) = if(n < 2, n, fib(n-1) + fib(n-2)); fib(300)
         floor(-pi); ceil(pi); floor(3); round(2.5); round(-e); sign(-x); -7 mod 3; mod(10, -pi)",
    );
    assert_eq!(pipe("x = 2\nx/8\nx > 3\n", &["--proved"]).results(), "0.25 false");
}

#[test]
fn a_step_without_a_value_is_an_error_only_where_it_is_used() {
    let script = "x = 1/0; f(n, y) = if(n == 0, 7, f(n - 1, y)); f(3, x); if(pi > 3, 2, x); 0*x";
    let failed = proved(script, "");
    assert_eq!(failed.fails(1, "division by zero").underlined(), "1/0");
    assert_eq!(failed.out, "7\n2\n");
    assert_eq!(proved("1 + ln(3 - pi)", "").fails(1, "domain").underlined(), "ln(3 - pi)");
    assert_eq!(proved("sum(sqrt, 1, pi)", "").fails(1, "must be an integer").underlined(), "pi");
}

#[test]
fn bounds_follow_from_the_digits() {
    for (script, options, [lower, value, upper]) in [
        ("sin(pi/2)", "-s 1", ["1", "1", "1"]),
        ("√2*√2/2", "-s 1", ["0", "1", "2"]),
        ("-√2*√2/2", "-s 3", ["-1.01", "-1.00", "-0.990"]),
        ("√2*√2 - 2", "-d 1", ["-0.1", "0.0", "0.1"]),
        ("3pi", "-s 1", ["8", "9", "1e1"]),
    ] {
        let object = proved(script, &format!("{options} --json")).results();
        let object: serde_json::Value = serde_json::from_str(&object).unwrap();
        let bounds = &object["enclosure"];
        assert_eq!([&bounds["lower"], &object["value"], &bounds["upper"]], [lower, value, upper]);
    }
    assert_same("1.0001 + 1e-50pi; 0.99999999 + 1e-50pi");
}

#[test]
fn only_what_is_too_large_is_called_so() {
    for power in ["2^2^2^2^2^2", "pi^1e30", "(-3)^3^50", "(1/2)^-(2^70)", "1.0001^exp(100)"] {
        proved(power, "").fails(1, "too large");
    }
    assert_same("0x0p9223372036854775807; 0x0.0p-9223372036854775807; 0e9999999999999");
}

#[test]
fn a_hidden_zero_ends_the_search() {
    for question in ["1/nil", "sqrt(nil)", "nil == 0", "floor(nil)", "round(nil + 1/2)", "nil!"] {
        proved(&format!("{NIL} {question}"), "--max-bits 500").fails(1, "undecided");
    }
    assert_eq!(proved("2 + 1/(√2*√2 - 2)", "").fails(1, "undecided").underlined(), "1/(√2*√2 - 2)");
    assert_eq!(proved(&format!("{NIL} nil"), "-d 3").results(), "0.000");

    let zero = proved(&format!("{NIL} nil"), "--max-bits 500 --json");
    let bounds = r#"{"enclosure":{"lower":"-1.0e-75","upper":"1.0e-75"},"evidence":"proved","exact":false,"value":"0"}"#;
    assert_eq!(zero.fails(0, "its size is at most 1e-75").out.trim(), bounds);
    let tie = proved(&format!("{NIL} nil + 5/2"), "-d 0 --max-bits 500");
    assert_eq!(tie.fails(0, "halfway").out, "2\n");
    // A number with a sign is not called zero where only its direction is in doubt.
    proved(&format!("{NIL} (1 + nil)*1e-1000000"), "--round up").fails(1, "undecided");
    proved("pi/10^9", "--max-bits 40").fails(1, "undecided at 40 bits");
}

#[test]
fn what_is_not_proved_is_refused_by_name() {
    let calls = ["solve(cos, 0, 2)", "limit(exp, exp)", "series(exp, exp)", "gamma(1)"];
    for call in calls {
        let (name, _) = call.split_once('(').unwrap();
        // The comparison would end the run with status 1, if it were tried first.
        let refused = proved(&format!("f(x) = {call}; if(1/0 > 0, f(1), 0)"), "");
        assert_eq!(refused.fails(2, &format!("`{name}` is not covered")).underlined(), name);
    }
    proved("sum(gamma -> gamma, 1, 2) + gamma(1)", "").fails(2, "`gamma` is not covered");
    assert_eq!(proved("f(x) = lgamma(x); g(x) = gamma*x; gamma = 2; g(3)", "").results(), "6");
}

#[test]
fn a_continued_fraction_may_start_with_a_long_term() {
    let terms = proved("10^200000 + sqrt(2)", "--cf 3").results();
    assert_eq!(terms, format!("[1{}1; 2, 2]", "0".repeat(199_999)));
}

#[test]
fn sizes_past_a_limit_are_refused() {
    for script in ["exp(1e300)", "9^9^9^9", "(10^9)!"] {
        proved(script, "").fails(1, "too large");
    }
    for format in ["-d 0", "--cf 2"] {
        proved("10^10^9", format).fails(1, "too large");
    }
    proved("sum(k -> k, 1, 10^7)", "").fails(2, "limit of 2000000");
    assert_eq!(proved("1e-999999999999", "-s 2").results(), "1.0e-999999999999");
}

#[test]
fn a_time_out_ends_one_long_step() {
    proved("pi", "-d 20000000 --timeout 0.2").fails(1, "timed out");
}

#[test]
fn long_chains_overflow_no_stack() {
    let script =
        "iterate(x -> x + 1/8, √2, 100000); f(n) = if(n == 0, √2, f(n - 1) + 1); f(100000)";
    assert_eq!(proved(script, "-d 3 --timeout 1000").results(), "12501.414 100001.414");
}
