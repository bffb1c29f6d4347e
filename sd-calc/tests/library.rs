//! The language as a library. Tests run on threads with the ordinary stack of 2 MiB.

use std::time::Duration;

use sd_calc::sd_real::ErrorKind;
use sd_calc::{Budget, Calculator, Error, Format, Real, evaluate};

fn blamed(error: &Error) -> &str {
    &error.text()[error.span()]
}

fn places(text: &str) -> String {
    format!("{:.3}", evaluate(text).unwrap())
}

#[test]
fn definitions_and_the_last_value_are_kept() {
    let mut calculator = Calculator::new();
    calculator.define("a = 2\nf(x) = a*x").unwrap();
    calculator.define("a = 3; (1; a = 4").unwrap_err();
    let x = calculator.evaluate("1 < 2; f(5); ans + 1; b = 0").unwrap();
    assert_eq!(x.to_rational(), Real::from(16).to_rational());
    assert_eq!(blamed(&evaluate("f(5)").unwrap_err()), "f");
}

#[test]
fn errors_point_into_the_text_as_it_was_given() {
    for (text, part) in [
        ("1 + 1/0", "1/0"),
        ("1\r\n2\r3\u{2028}π + ln(1 - π)\r\n", "ln(1 - π)"),
        ("1/0; 2", "1/0"),
        ("2*(3", "("),
        ("sqrt(3,14)", "3,14"),
        ("x = 1; x < 2", "x < 2"),
        ("1 + solve(x -> x + y, 0, 1)", "y"),
    ] {
        let error = evaluate(text).unwrap_err();
        assert_eq!((error.text(), blamed(&error)), (text, part));
    }
    let error = evaluate("1\nπ + 1/0").unwrap_err();
    assert_eq!(error.to_string(), "line 2, column 5: division by zero");
    for text in ["", "x = 1", &" ".repeat(17 << 20)] {
        assert_eq!(evaluate(text).unwrap_err().text(), "");
    }
}

#[test]
fn a_late_error_points_into_an_earlier_definition() {
    let mut calculator = Calculator::new();
    calculator.define("1").unwrap();
    calculator.define("f(k) = if(k < 5000, 2^-k, oops)").unwrap();
    let x = calculator.evaluate("series(f, n -> 2^(1 - n))").unwrap();
    let error = calculator.locate(x.digits(Format::places(2000), &Budget::new()).unwrap_err());
    assert_eq!((error.text(), blamed(&error)), ("f(k) = if(k < 5000, 2^-k, oops)", "oops"));

    let foreign = Real::ZERO.ln().tagged(9999).enclose(1, &Budget::new()).unwrap_err();
    assert_eq!(calculator.locate(foreign).text(), "");
}

#[test]
fn a_value_needs_no_digits_to_be_returned() {
    for text in ["10^10^15", "exp(-10^30)", "sin(2) - 2sin(1)cos(1)"] {
        assert!(evaluate(text).is_ok(), "{text}");
    }
}

#[test]
fn the_budget_holds_until_it_is_replaced() {
    let mut calculator = Calculator::new();
    calculator.set_budget(Budget::new().with_max_bits(500));
    calculator.define("z = sin(2) - 2sin(1)cos(1)").unwrap();
    let error = calculator.evaluate("1/z").unwrap_err();
    assert!(matches!(error.kind(), Some(ErrorKind::Undecided { bits: 500, .. })), "{error}");
    calculator.set_budget(Budget::new().with_timeout(Duration::ZERO));
    assert!(matches!(calculator.evaluate("1").unwrap_err().kind(), Some(ErrorKind::TimedOut)));
    calculator.set_budget(Budget::new());
    assert_eq!(format!("{:.1}", calculator.evaluate("z + 1").unwrap()), "1.0");
}

#[test]
fn deep_texts_are_evaluated_and_dropped_on_a_small_stack() {
    let nested = |open: &str, close: &str| format!("{}1{}", open.repeat(4999), close.repeat(4999));
    assert_eq!(places(&nested("sqrt(1+", ")")), "1.618");
    assert_eq!(places(&nested("sum(k->", ",1,1)")), "1.000");
    assert_eq!(places("f(n) = if(n == 0, 1, sqrt(1 + f(n - 1))); f(50000)"), "1.618");
    for link in ["x = limit(n -> x, p -> p);", "x = sum(k -> x, 1, 2);", "f(t) = t; x = sin(x);"] {
        assert_eq!(places(&format!("x = pi; {} 1", link.repeat(20_000))), "1.000");
    }
    for text in ["f(n) = n*f(n - 1); f(5)", "f(x) = limit(f, p -> p); f(1)"] {
        assert!(evaluate(text).unwrap_err().to_string().contains("runaway recursion"));
    }
}
