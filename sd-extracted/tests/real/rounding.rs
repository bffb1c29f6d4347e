//! Literals, rounding and text.

use sd_extracted::real::{Closeness, Decimal, Evaluator, Formula, ParseFormulaError};
use sd_extracted::sd_core::{BigInt, BigRational};

use crate::{hidden_zero, int, number, places, significant};

fn whole(n: i64) -> BigRational {
    BigInt::from(n).into()
}

/// A formula whose terms are shared at random, and its value.
fn random_formula(random: &mut fastrand::Rng) -> (Formula, BigRational) {
    let leaf = |n| (int(n), whole(n));
    let mut terms = Vec::from([(); 4].map(|()| leaf(random.i64(-50..50))));
    for _ in 0..random.usize(1..10) {
        let [(x, a), (y, b)] = [(); 2].map(|()| terms[random.usize(..terms.len())].clone());
        terms.push(match random.u8(..9) {
            0 => (x + y, a + b),
            1 => (x - y, a - b),
            2 => (x * y, a * b),
            3 => (x.min(y), a.min(b)),
            4 => (x.max(y), a.max(b)),
            5 => (x.pow(3), a.pow(3)),
            6 => (x.abs(), a.clone().max(-a)),
            _ if b == whole(0) => (-x, -a),
            _ => (x / y, a / b),
        });
    }
    terms.pop().unwrap()
}

fn assert_rounded(decimal: &Decimal, value: &BigRational) {
    let scaled = value * whole(10).pow(-decimal.exponent() as i32);
    let twice_the_error = (scaled - decimal.integer()) * whole(2);
    let is_tie = twice_the_error.pow(2) == whole(1);
    assert!(twice_the_error.pow(2) < whole(1) || is_tie && !decimal.integer().bit(0));
    match decimal.closeness() {
        Closeness::Exact => assert_eq!(twice_the_error, whole(0)),
        Closeness::NearTie => assert!(is_tie),
        Closeness::Nearest => {}
    }
}

#[test]
fn answers_agree_with_exact_fractions() {
    let mut random = fastrand::Rng::with_seed(1);
    // One evaluator for all, so that each question follows others on its tape.
    let mut evaluator = Evaluator::new().with_max_bits(12_000);
    for _ in 0..1000 {
        let (x, value) = random_formula(&mut random);
        assert_eq!(evaluator.fraction(&x).unwrap().as_ref(), Some(&value));
        assert_eq!(evaluator.sign(&x).unwrap(), value.cmp(&whole(0)));
        let count = if random.u8(..50) == 0 { 3100 } else { random.usize(..12) };
        for x in [&x, &(&x + hidden_zero())] {
            let decimal = evaluator.places(x, count).unwrap();
            assert_eq!(decimal.exponent(), -(count as i64));
            assert_rounded(&decimal, &value);
            if value != whole(0) {
                let decimal = evaluator.significant(x, count + 1).unwrap();
                assert_eq!(decimal.digits().len(), count + 1);
                assert_rounded(&decimal, &value);
            }
        }
    }
}

#[test]
fn the_point_is_placed() {
    for (text, count, fixed, digits) in [
        ("9.995", 2, "10.00", "10"),
        ("9.995", 3, "9.995", "10.0"),
        ("-9.985", 3, "-9.985", "-9.98"),
        ("0.125", 2, "0.12", "0.12"),
        ("-0.004", 2, "0.00", "-0.0040"),
        ("99.5", 2, "99.50", "1.0e2"),
        ("1_200", 1, "1200.0", "1e3"),
        ("1.2e-6", 2, "0.00", "0.0000012"),
        ("+.12E-6", 2, "0.00", "1.2e-7"),
        ("-0e99999999999999999999", 3, "0.000", "0"),
    ] {
        assert_eq!(places(&number(text), count), fixed);
        assert_eq!(significant(&number(text), count), digits);
    }
    assert_eq!(significant(&number("-2.5e1000000000000"), 2), "-2.5e1000000000000");
    assert_eq!(significant(&number("2.5e-1000000000000"), 2), "2.5e-1000000000000");
}

#[test]
fn a_hidden_tie_is_called_so_and_a_near_one_is_resolved() {
    let tie = number("0.25") + hidden_zero();
    let decimal = Evaluator::new().places(&tie, 1).unwrap();
    assert_eq!((decimal.digits(), decimal.closeness()), ("2", Closeness::NearTie));
    assert_eq!(places(&(tie + number("1e-2000")), 1), "0.3");
}

#[test]
fn formulas_are_displayed() {
    assert_eq!(format!("{:+8.3}", int(2).sqrt()), "  +1.414");
    assert_eq!(format!("{}", int(2) / 3), "0.666666666666666666666666666667");
    assert_eq!(format!("{} {}", int(-1) / 8, number("1e-40")), "-0.125 1e-40");
    assert_eq!(format!("{}", Formula::factorial(30)), "265252859812191058636308480000000");
    assert_eq!(format!("{:.2}", int(1) / 0), "<division by zero>");
    let trimmed = Evaluator::new().places(&int(-120), 3).unwrap().trimmed();
    assert_eq!((trimmed.integer(), trimmed.exponent()), (&BigInt::from(-120), 0));
}

#[test]
fn literals_are_read_or_refused() {
    let long = format!("-7.{}", "0123456789".repeat(2000));
    assert_eq!(places(&number(&long), 20_000), long);
    for text in ["", "-", ".", "1e", "e5"] {
        assert_eq!(text.parse::<Formula>().unwrap_err(), ParseFormulaError::MissingDigits);
    }
    for (text, stray) in [("--1", '-'), (".-1", '-'), ("1.2.3", '.'), ("1e1.5", '.'), ("1é", 'é')]
    {
        assert_eq!(text.parse::<Formula>().unwrap_err(), ParseFormulaError::Unexpected(stray));
    }
}
