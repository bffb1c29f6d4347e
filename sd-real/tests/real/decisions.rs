//! Signs, comparisons, choices and jumps.

use std::cmp::Ordering::{Equal, Greater, Less};

use sd_real::{ErrorKind, Question, Real, Split};

use crate::formula::real;
use crate::small;

#[test]
fn signs_are_found_or_declared_undecided() {
    for (formula, sign) in
        [("pi-22/7", Less), ("exp(-10^6)", Greater), ("0*e", Equal), ("sin(pi)+1e-500", Greater)]
    {
        assert_eq!(real(formula).sign(&small()).unwrap(), sign, "{formula}");
    }
    let error = real("nil").compare(0, &small()).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Undecided { question: Question::Sign, .. }));
    assert!(error.to_string().contains("(it is within 1e-601)"), "{error}");
}

#[test]
fn a_tolerance_is_kept() {
    for bits in 0..100 {
        let beyond = real("sin(pi) + 1.001") * Real::from(2).pow(-bits);
        assert_eq!(beyond.compare_within(0, bits as u64, &small()).unwrap(), Greater);
        assert_eq!(real("sin(pi)").compare_within(0, bits as u64, &small()).unwrap(), Equal);
    }
}

#[test]
fn overlapping_cases_are_decided_on_their_edges() {
    let pi = Real::pi();
    assert_eq!(pi.split(Real::pi(), &pi + real("1e-100"), &small()).unwrap(), Split::AtMostUpper);
    assert_eq!(pi.split(3, Real::pi(), &small()).unwrap(), Split::AtLeastLower);
    for cases in [vec![], vec![Real::ZERO, -pi], vec![real("sin(pi)")]] {
        assert!(matches!(
            Real::choose(&cases, &small()).unwrap_err().kind(),
            ErrorKind::Domain { .. }
        ));
    }
    let cases = [real("sin(pi)"), real("pi - pi + 1e-5000")];
    assert_eq!(Real::choose(&cases, &small()).unwrap(), 1);
    let error = Real::choose(&[real("nil")], &small()).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Undecided { .. }));
}

#[test]
fn floor_ceil_and_round() {
    for (formula, expected) in [
        ("5/2", [2, 3, 2]),
        ("-7/2", [-4, -3, -4]),
        ("-3", [-3, -3, -3]),
        ("0*pi + 5/2", [2, 3, 2]),
        ("0*pi - 3", [-3, -3, -3]),
        ("sqrt(2)^2", [2, 2, 2]),
        ("-3*sin(pi/6)", [-2, -1, -2]),
        ("-pi", [-4, -3, -3]),
        ("exp(-10^6)", [0, 1, 0]),
        ("pi/pi - 1e-300", [0, 1, 1]),
        ("exp(pi*sqrt(163))", [262537412640768743i64, 262537412640768744, 262537412640768744]),
    ] {
        let x = real(formula);
        let found = [Real::floor, Real::ceil, Real::round].map(|f| f(&x, &small()).unwrap());
        assert_eq!(found, expected.map(Into::into), "{formula}");
    }
    for result in [real("2 + nil").floor(&small()), real("1/2 + nil").round(&small())] {
        let error = result.unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::Undecided { question: Question::Jump, .. }));
    }
    let error = real("exp(10^9)").floor(&small()).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::TooLarge { .. }));
}

#[test]
fn the_integer_part_needs_no_sign_at_zero() {
    let whole =
        |formula: &str| crate::formula::real(formula).trunc(&crate::small()).map(|n| n.to_string());
    let formulas = ["-7/2", "-pi", "pi", "-sqrt(2)^2", "-1e-9 * pi", "sin(2) - 2*sin(1)*cos(1)"];
    assert_eq!(formulas.map(|x| whole(x).unwrap()), ["-3", "-3", "3", "-2", "0", "0"]);
    assert!(whole("1 + sin(2) - 2*sin(1)*cos(1)").is_err());
}
