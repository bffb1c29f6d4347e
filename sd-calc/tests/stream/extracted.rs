//! `--extracted`, beside the written programs.

use sd_core::{BigInt, Prefix};

use crate::{output_of, sdcalc};

#[test]
fn every_operation_prints_the_digits_of_the_written_one() {
    let commands = [
        "show -3/7",
        "double 0.+(-0+)",
        "plus-one -1/5",
        "minus-one 1/5",
        "average 1/3 -3/7",
        "mul 1/3 -3/7",
        "div -1/3 3/7",
        "sqrt 1/50",
        "sqrt 1/2 --modulus p",
        "mul-limit 1/3 -3/7",
        "geometric -1/3",
        "sin 1/3",
        "cos -1",
        "cos 1/3 --modulus p",
        "limit 0 1/4 1/3",
    ];
    for command in commands {
        for method in ["direct", "indirect", "block"] {
            let words = format!("{command} -n 24 --method {method}");
            let extracted = output_of(sdcalc(&words).arg("--extracted"));
            assert_eq!(extracted, output_of(&mut sdcalc(&words)), "{words}");
        }
    }
}

/// The intervals of the literals end at ties, at zero and at 1.
#[test]
fn the_proved_rounding_gives_the_same_decimals() {
    let commands =
        ["sqrt 1/2", "mul -1/3 3/7", "show 0.0+(-)", "show 0.0-(-)", "show 0.(+)", "show 0"];
    for command in commands {
        for count in [0, 2, 5, 8, 9, 64, 4000] {
            let words = format!("{command} -n {count} --decimal");
            let [written, proved] = ["", "--extracted"]
                .map(|flag| sdcalc(&format!("{words} {flag}")).output().unwrap());
            assert_eq!(proved, written, "{words}");
        }
    }
}

#[test]
fn a_long_root_squares_to_its_argument() {
    const DIGITS: usize = 150_000;
    for flag in ["", "--extracted"] {
        let digits = output_of(&mut sdcalc(&format!("sqrt 1/2 -n {DIGITS} {flag}")));
        let (root, square) =
            (digits.parse::<Prefix>().unwrap().numerator(), BigInt::from(1) << (2 * DIGITS - 1));
        assert!((&root - 1_u8).pow(2) <= square && square <= (root + 1_u8).pow(2));
    }
}
