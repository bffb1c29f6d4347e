use sd_core::{BigInt, Literal};

use crate::{output_of, sdcalc};

#[test]
fn every_operation_by_every_method() {
    for (words, decimal) in [
        ("show -3/7", "-0.428571"),
        ("show -.25", "-0.250000"),
        ("show 2.5e-1/2", "0.125000"),
        ("average 0.+0-(+-) -1", "-0.291667"),
        ("mul -1/3 -0.3", "0.100000"),
        ("div -1/4 1/4", "-1.000000"),
        ("double -1/3", "-0.666667"),
        ("plus-one 0.+(-)", "1.000000"),
        ("minus-one 1/3", "-0.666667"),
        ("sqrt 1/2", "0.707107"),
        ("sqrt 1/100 --modulus p", "0.100000"),
        ("sqrt 0", "0.000000"),
        ("sqrt 1 --modulus 0", "1.000000"),
        ("mul-limit 1/3 -3/7", "-0.142857"),
        ("mul-limit 1/3 3/4 --modulus 2", "0.250000"),
        ("geometric -1/2", "0.000000"),
        ("sin -1", "-0.841471"),
        ("cos 1/2 --modulus p", "0.877583"),
        ("limit 1 1/2 1/4 1/3 --modulus p^2", "0.333333"),
        ("limit 1 -1 1/3 --modulus 2", "0.333333"),
    ] {
        for method in ["direct", "indirect", "block"] {
            let printed =
                output_of(&mut sdcalc(&format!("{words} --method {method} -n 50 --decimal")));
            let value: f64 = printed.trim().parse().unwrap();
            assert_eq!(format!("{value:.6}"), decimal, "{words} by {method}");
        }
    }
}

#[test]
fn the_form_of_the_output() {
    assert_eq!(output_of(&mut sdcalc("show 0.+0-(+-) -n 8")), "0.+0-+-+-+\n");
    assert_eq!(output_of(&mut sdcalc("-n 0 sqrt 1/2")), "0.\n");
    assert_eq!(output_of(&mut sdcalc("show 0.0")), format!("0.{}\n", "0".repeat(64)));
    assert_eq!(output_of(&mut sdcalc("sqrt 1/2 --decimal")), "0.707106781186547524\n");
}

#[test]
fn a_million_digits_of_a_root() {
    let n = 1_000_000;
    let printed = output_of(&mut sdcalc("sqrt 1/2 -n 1000000"));
    assert_eq!(printed.len(), n + 3);
    let root = printed.parse::<Literal>().unwrap().head().numerator();
    let square = BigInt::from(1) << (2 * n - 1);
    assert!((&root - 1_u8).pow(2) <= square && square <= (root + 1_u8).pow(2));
}

/// The limit is on data, which unlike that on addresses does not count the program itself.
#[cfg(target_os = "linux")]
#[test]
fn a_short_result_needs_little_memory() {
    let script = r#"ulimit -d 20000 && exec "$0" stream show 1/3"#;
    let mut limited = assert_cmd::Command::new("sh");
    limited.args(["-c", script, env!("CARGO_BIN_EXE_sdcalc")]);
    assert_eq!(output_of(&mut limited), output_of(&mut sdcalc("show 1/3")));
}
