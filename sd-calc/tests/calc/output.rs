use num_traits::Signed;
use sd_core::Literal;
use sd_real::{BigRational, Real};
use serde_json::{Value, json};

use crate::{NIL, assert_results, run};

pub(crate) fn rational(decimal: &str) -> BigRational {
    decimal.parse::<Real>().unwrap().to_rational().unwrap()
}

#[test]
fn the_default_is_30_digits_with_exact_results_unpadded() {
    assert_results(&[
        ("1/4; 100; 30!; 1.5e-40", "0.25 100 265252859812191058636308480000000 1.5e-40"),
        ("2^-200", "6.22301527786114170714406405378e-61"),
        ("2/3", "0.666666666666666666666666666667"),
        ("1 + 1e-40; 1e20000", "1.00000000000000000000000000000 1e20000"),
        ("exp(100)", "2.68811714181613544841262555158e43"),
    ]);
    assert_eq!(run(&["1000!"]).results().len(), 2568);
}

#[test]
fn options_choose_the_form() {
    for (arguments, expected) in [
        (&["1/4; 30!; 0.99999", "-s4"][..], "0.2500 2.653e32 1.000"),
        (&["255; -1/2", "--base", "16"], "ff -0.8"),
        (&["pi", "--base", "2", "-d", "8"], "11.00100100"),
        (&["36^5/2", "--base", "36", "-s", "2"], "i.0@4"),
        (&["0.1; 2^24 + 1 + 1e-20; 0x1p-149", "--f32"], "0.1 16777218.0 1e-45"),
        (&["0.1 + 0.2; 2^53 + 1; 2^-1074", "--f64"], "0.3 9007199254740992.0 5e-324"),
        (&["-exp(-746); exp(-746); -0", "--f64"], "-0.0 0.0 0.0"),
    ] {
        assert_eq!(run(arguments).results(), expected);
    }
}

#[test]
fn rounding_goes_in_the_direction_asked_for() {
    for (direction, expected) in [
        ("nearest", "3.14 -2.72 0.12 -0.50 0.00"),
        ("down", "3.14 -2.72 0.12 -0.50 -0.01"),
        ("up", "3.15 -2.71 0.13 -0.50 0.00"),
        ("zero", "3.14 -2.71 0.12 -0.50 0.00"),
    ] {
        let results = run(&["pi; -e; 1/8; -1/2; -exp(-99)", "-d2", "--round", direction]).results();
        assert_eq!(results, expected);
    }
    assert_eq!(run(&["2/3; 1/4", "--round=down"]).results(), format!("0.{} 0.25", "6".repeat(30)));
    run(&["pi", "--round=up", "--signed"]).fails(2, "cannot be used with");
}

#[test]
fn continued_fractions_end_by_themselves() {
    let results = run(&["sqrt(7); 355/113; -1/3; 5; 1 < 2", "--cf", "6"]).results();
    assert_eq!(results, "[2; 1, 1, 1, 4, 1] [3; 7, 16] [-1; 1, 2] [5] true");
    for (count, value, exact) in [("2", "[3; 7]", false), ("3", "[3; 7, 16]", true)] {
        let object: Value = run(&["355/113", "--json", "--cf", count]).out.parse().unwrap();
        assert_eq!((&object["value"], &object["exact"]), (&json!(value), &json!(exact)));
    }
    run(&["pi", "--cf", "0"]).fails(2, "invalid value");
}

#[test]
fn what_could_not_be_decided_is_noted() {
    for (arguments, out, note) in [
        (&["nil"][..], "0\n", "cannot be told from zero: its size is at most 1e-"),
        (&["nil", "--signed", "-s2"], "0.00 * 2^0\n", "cannot be told from zero"),
        (&["nil + 1/2", "-d0"], "0\n", "halfway"),
        (&["1e39", "--f32"], "inf\n", "beyond the largest `f32`"),
        (&["-1e400", "--f64"], "-inf\n", "beyond the largest double"),
    ] {
        assert_eq!(run(&[&[NIL], arguments, &["--max-bits=500"]].concat()).fails(0, note).out, out);
    }
}

#[test]
fn signed_digits_are_within_one_unit() {
    for script in ["pi", "-1000*e", "1/3", "exp(-50)", "0", "1"] {
        let value = rational(&run(&[script, "-d100"]).results());
        for length in ["-s40", "-d40"] {
            let printed = run(&[script, "--signed", length]).results();
            let (digits, exponent) = printed.split_once(" * 2^").unwrap();
            let (digits, exponent): (Literal, i32) =
                (digits.parse().unwrap(), exponent.parse().unwrap());
            let count = digits.head().len() as i32;
            assert_eq!(count, if length == "-s40" { 40 } else { (40 + exponent).max(1) });
            let power = |n| rational("2").pow(n);
            let error = digits.value() * power(exponent) - &value;
            assert!(error.abs() <= power(exponent - count), "{printed}");
        }
    }
}

#[test]
fn json_has_the_value_and_a_true_enclosure() {
    let object = |arguments: &[&str]| -> Value {
        serde_json::from_str(
            &run(&[&[NIL], arguments, &["--json", "--max-bits=1200"]].concat()).out,
        )
        .unwrap()
    };
    let enclosure = json!({"lower": "0.25", "upper": "0.25"});
    let quarter =
        json!({"value": "0.25", "exact": true, "enclosure": enclosure, "evidence": "tested"});
    assert_eq!(object(&["1/4"]), quarter);
    assert_eq!(object(&["1 < 2"]), json!({"value": "true", "exact": true, "evidence": "tested"}));
    for (x, lower, upper) in
        [("-exp(1e300)", "-inf", "-1e308"), ("exp(-1e300)", "-1e-323", "1e-323")]
    {
        assert_eq!(object(&[x, "--f64"])["enclosure"], json!({"lower": lower, "upper": upper}));
    }
    assert_eq!(object(&["1/4", "--f64"])["exact"], true);
    assert_eq!(object(&["3/4", "--signed"])["exact"], true);
    for script in ["pi", "-1/3", "0.99999", "-9.9949", "1e9*e", "exp(-99)", "nil + 1e-400"] {
        let value = rational(&run(&[NIL, script, "-d500"]).results());
        for form in ["-d3", "-s3", "-s1", "--f64", "--signed", "-s3 --round=up", "-s3 --round=down"]
        {
            let object = object(&Vec::from_iter([script].into_iter().chain(form.split(' '))));
            let bound = |end: &str| rational(object["enclosure"][end].as_str().unwrap());
            assert!(bound("lower") <= value && value <= bound("upper"), "{object}");
            assert_eq!(object["exact"], false, "{object}");
        }
    }
}

#[test]
fn exact_means_that_nothing_was_rounded() {
    for script in ["2^-60", "2^70", "2^-1074", "1e23", "0.1", "1e22", "-3/8", "0", "2^-20", "1/3"] {
        let number = rational(&run(&[script, "-d1100"]).results());
        for form in ["--f64", "-s5", "-s60", "-d3", "--round=up"] {
            let object: Value = run(&[script, form, "--json"]).results().parse().unwrap();
            let value = rational(object["value"].as_str().unwrap());
            let rounded_to_double = form == "--f64" && ["0.1", "1e23"].contains(&script);
            assert_eq!(object["exact"], value == number && !rounded_to_double, "{script} {form}");
        }
    }
}

#[test]
fn a_tie_with_infinity_is_not_said_to_be_beyond_the_doubles() {
    let run = run(&[NIL, "2^1024 - 2^970 + nil", "--f64", "--max-bits=1500"]);
    assert_eq!(run.fails(0, "halfway").out, "inf\n");
}
