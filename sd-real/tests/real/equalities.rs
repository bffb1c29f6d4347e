//! Identities are shown, and their near misses get their true sign.

use std::cmp::Ordering::{Equal, Greater, Less};

use proptest::prelude::*;
use sd_real::{BigInt, Budget, Direction, ErrorKind, Format, Real, Rounding};

use crate::config;
use crate::formula::{real, with};

/// Each line is an equation, whose sides are built apart.
fn check(equations: &str) {
    let mut wrong = Vec::new();
    for equation in equations.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (left, right) = equation.split_once('=').unwrap();
        let misses = ["1e-700", "exp(-900)", "2^-9000"].map(real);
        let offsets = misses.iter().flat_map(|miss| [(miss.clone(), Greater), (-miss, Less)]);
        for (offset, expected) in [(Real::ZERO, Equal)].into_iter().chain(offsets) {
            let found = (real(left) + offset).compare(real(right), &Budget::new());
            if !matches!(found, Ok(order) if order == expected) {
                wrong.push(format!("{equation}: {found:?} and not {expected:?}"));
                break;
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn long_rationals() {
    check(
        "1e-5000*1e5000 = 1
         1.05^3000/1.05^3000 = 1
         1.05^30000 * (20/21)^29999 = 1.05
         10^(10^9) / 10^(10^9 - 1) = 10
         (10^50000 + 1)/10^50000 = 1 + 1e-50000
         (3^100000 + 1)*(3^100000 - 1) = 9^100000 - 1
         20000!/19999! = 20000
         sum(k -> 1/k - 1/(k+1), 1, 2000) + sum(k -> 1/k^3, 1, 9000) = 2000/2001 + sum(k -> 1/(9001-k)^3, 1, 9000)",
    );
}

#[test]
fn radicals() {
    check(
        "sqrt(2)^2 = 2
         sqrt(72) = 6*sqrt(2)
         sqrt(1009*1013)/sqrt(1013) = sqrt(1009)
         sqrt(2*1009^2) = 1009*sqrt(2)
         sqrt(2) + sqrt(3) = sqrt(5 + 2*sqrt(6))
         cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) = 1
         cbrt(cbrt(2) - 1) = cbrt(1/9) - cbrt(2/9) + cbrt(4/9)
         3*sqrt(cbrt(5) - cbrt(4)) = cbrt(2) + cbrt(20) - cbrt(25)
         root((3 + 2*root(5, 4))/(3 - 2*root(5, 4)), 4) = (root(5, 4) + 1)/(root(5, 4) - 1)
         (((1 + sqrt(5))/2)^100 - ((1 - sqrt(5))/2)^100)/sqrt(5) = 354224848179261915075
         (1 + sqrt(2))^5000 * (sqrt(2) - 1)^5000 = 1
         (2^(1/1000))^1000 = 2
         (-5)^(1/101) * 5^(100/101) = -5
         (1 + sqrt(3))^0.123456789 * (1 + sqrt(3))^0.876543211 = 1 + sqrt(3)
         abs(1 - sqrt(2)) + max(sqrt(8), 2*sqrt(2)) + min(1, sqrt(2)) = 3*sqrt(2)
         sum(k -> 1/(sqrt(k) + sqrt(k+1)), 1, 99) = 9
         sum(k -> sqrt(k), 1, 300) = sum(k -> sqrt(1204 - 4*k), 1, 300)/2
         sum(k -> sqrt(k), 1, 60)^2 = sum(k -> sqrt(k), 1, 59)^2 + 2*sqrt(60)*sum(k -> sqrt(k), 1, 59) + 60
         sqrt(sqrt(2) + sqrt(3) - sqrt(5 + 2*sqrt(6))) = 0
         (-2)^(sqrt(3 + 2*sqrt(2)) - sqrt(2)) = -2",
    );
}

#[test]
fn rational_angles() {
    check(
        "sin(7*pi) = 0
         sin(10^50000*pi + pi/6) = 1/2
         sin(pi*11000!) = 0
         sin(pi*11002!/11003) = sin(pi/11003)
         2*sin(pi/6) = 1
         tan(-2*pi/3) = sqrt(3)
         4*cos(pi/5) = 1 + sqrt(5)
         tan(pi/12) = 2 - sqrt(3)
         cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) = 1/2
         cos(20*pi/180)*cos(40*pi/180)*cos(80*pi/180) = 1/8
         tan(3*pi/11) + 4*sin(2*pi/11) = sqrt(11)
         2*cos(pi/32) = sqrt(2 + sqrt(2 + sqrt(2 + sqrt(2))))
         16*cos(2*pi/17) = sqrt(17) - 1 + sqrt(34 - 2*sqrt(17)) + 2*sqrt(17 + 3*sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(34 + 2*sqrt(17)))
         sin(pi/180)^2 + cos(pi/180)^2 = 1
         sin(2*pi/1000003) = 2*sin(pi/1000003)*cos(pi/1000003)
         sin(12.34567*pi/180)^2 + cos(12.34567*pi/180)^2 = 1
         asin(sin(12.34567*pi/180)) = 12.34567*pi/180
         acos(cos(1e-7*pi)) = 1e-7*pi
         sum(k -> cos(2*pi*k/45), 1, 45) = 0
         sin(pi*(sqrt(3 + 2*sqrt(2)) - sqrt(2))) = 0",
    );
}

#[test]
fn logarithms_and_exponentials() {
    check(
        "ln(6) = ln(2) + ln(3)
         ln(3^40)/ln(3) = 40
         ln(8)/ln(2) = 3
         ln(1009^7*1013^7)/ln(1009*1013) = 7
         ln(1009*1013) - ln(1013*1019) = ln(1009) - ln(1019)
         ln(100003^3*100019) - ln(100003) = ln(100003^2*100019^2) - ln(100019)
         ln((2^521 - 1)*(2^607 - 1)) = ln(2^521 - 1) + ln(2^607 - 1)
         log10(10^39500) = 39500
         log2(sqrt(8)) = 3/2
         log10(2) + log10(5) = 1
         log2(6)*log10(2) = log10(6)
         10^log10(7) = 7
         10^log10(6) = 6
         sum(k -> ln(k), 1, 100) = ln(100!)
         ln(25*sqrt(5)) = 5/2*ln(5)
         ln(3 + 2*sqrt(2)) = 2*ln(1 + sqrt(2))
         ln(e) = 1
         exp(ln(7)) = 7
         ln(e^7) = 7
         exp(1/3)^3 = e
         exp(2*ln(pi) + 1) = pi^2*e
         ln(e^2 + e) = 1 + ln(e + 1)
         exp(pi/(pi + 1))*exp(1/(pi + 1)) = e
         2^(1/(e + 1))*2^(e/(e + 1)) = 2
         2^pi*3^pi = 6^pi
         (sqrt(2)^sqrt(2))^sqrt(2) = 2
         exp(sqrt(2) + sqrt(3)) = exp(sqrt(5 + 2*sqrt(6)))
         cosh(3)^2 - sinh(3)^2 = 1
         tanh(ln(2)) = 3/5
         asinh(sinh(-2)) + acosh(cosh(-2)) + atanh(tanh(1/3)) = 1/3
         sinh(asinh(2)) = 2
         asinh(-1) = ln(sqrt(2) - 1)
         2*atanh(1/3) = ln(2)",
    );
}

#[test]
fn pi_and_the_inverse_functions() {
    check(
        "7*pi/pi = 7
         (pi + 1)^2 = pi^2 + 2*pi + 1
         (pi^2 - e^2)/(pi - e) = pi + e
         sqrt((3 - pi)*(3 - pi)) = pi - 3
         sqrt(pi)^2 = pi
         pi*sqrt(2) + pi*sqrt(3) = pi*sqrt(5 + 2*sqrt(6))
         4*atan(1) = pi
         atan(-sqrt(3)) = -pi/3
         atan(2 - sqrt(3)) = pi/12
         asin(1/2) = pi/6
         asin(-1) = -pi/2
         acos(-sqrt(2)/2) = 3*pi/4
         acos(-1) + acos(0) = 3*pi/2
         acos((1 + sqrt(5))/4) = pi/5
         asin(sin(5*pi/7)) = 2*pi/7
         atan2(-1, -1) = -3*pi/4
         atan2(pi - pi, -1) = pi
         asin(1/3) + acos(1/3) = pi/2
         4*atan(1/5) - atan(1/239) = pi/4
         atan(1) + atan(2) + atan(3) = pi
         sin(asin(1/3)) + cos(acos(-1/5)) + tan(atan(pi)) = 2/15 + pi
         asin(sin(2)) = pi - 2
         acos(cos(1)) + atan(tan(1)) = 2
         sin(1)^2 + cos(1)^2 = 1
         sin(1 + pi/2) = cos(-1)
         tan(1)*cos(1) = sin(1)",
    );
}

#[test]
fn the_same_term_twice() {
    let terms = [
        real("pi"),
        real("sin(e) + cbrt(nil) + 1"),
        real("iterate(x -> 15/4*x*(1-x), sqrt(1/2), 300)"),
        real("iterate(x -> 15/4*x*(1-x), 1/3, 300)"),
        real("sum(k -> sin(k)/(k + pi), 1, 500)"),
        Real::solve(|x| x.cos() - x, 0, 1),
        Real::series(|k| Real::from(k + 1).pow(-8), |n| Real::from(n).pow(-7)),
    ];
    let budget = Budget::new();
    for (index, x) in terms.iter().enumerate() {
        assert_eq!(x.compare(x, &budget).unwrap(), Equal, "{index}");
        for (formula, floor) in
            [("x/x", 1), ("(x+1) - x", 1), ("x/x - 1e-700", 0), ("x - x - exp(-900)", -1)]
        {
            assert_eq!(with(formula, x.clone()).floor(&budget).unwrap(), floor.into(), "{index}");
        }
    }
    check("iterate(x -> cos(x)*x + 1, 1, 40) = iterate(x -> cos(x)*x + 1, 1, 40)");
}

#[test]
fn floors_at_and_beside_an_integer() {
    for (formula, floor) in [
        ("ln(3^500)/ln(3)", 500),
        ("ln(3^500 - 1)/ln(3)", 499),
        ("ln(6^500)/ln(6)", 500),
        ("log10(10^39500)", 39500),
        ("log10(10^39500 - 1)", 39499),
        ("1e-5000*1e5000", 1),
        ("sqrt(2) + sqrt(3) - sqrt(5 + 2*sqrt(6)) - exp(-10^9)", -1),
        ("1 - exp(-10^100)", 0),
        ("exp(10^9) + 3 - exp(10^9)", 3),
    ] {
        assert_eq!(real(formula).floor(&Budget::new()).unwrap(), floor.into(), "{formula}");
    }
    let fibonacci =
        (0..5000).fold((BigInt::ZERO, BigInt::from(1)), |(a, b), _| (b.clone(), a + b)).0;
    let binet = real("(((1 + sqrt(5))/2)^5000 - ((1 - sqrt(5))/2)^5000)/sqrt(5)");
    assert_eq!(binet.floor(&Budget::new()).unwrap(), fibonacci);
}

#[test]
fn an_error_is_never_simplified_away() {
    let long = "sum(k -> sin(k), 1, 50)";
    for (x, domain) in [
        ("1/(pi - pi)", false),
        ("1/(sqrt(3)^2 - 3)", false),
        ("(pi - pi)/(pi - pi)", false),
        ("(ln(6) - ln(2) - ln(3))^-pi", false),
        ("ln(-pi)", true),
        ("ln(sin(3*pi))", true),
        ("tan(3*pi/2)", true),
        ("atanh(pi/pi)", true),
        ("atan2(sin(pi), pi - pi)", true),
        ("sqrt(pi - pi - exp(-900))", true),
        ("(pi - pi - 1e-700)^pi", true),
        ("asin(1 + sqrt(2)*1e-700)", true),
    ] {
        for formula in ["x", "0*x", "x - x", "x/x", "x^0", "1/(e - e + 1e-99) + x - x"] {
            for x in [real(x), real(x) + real(long)] {
                let error = with(formula, x).sign(&Budget::new()).unwrap_err();
                let found = match error.kind() {
                    ErrorKind::Domain { .. } => Some(true),
                    ErrorKind::DivisionByZero => Some(false),
                    _ => None,
                };
                assert_eq!(found, Some(domain), "{formula}: {error}");
            }
        }
    }
    let limit = Real::limit(|_| 0, |_| real("asin(1 + 1e-100)"));
    assert!(with("1/(e - e + 1e-99)*0 + x - x", limit).sign(&Budget::new()).is_err());
    // Nothing shows that these have a value.
    for x in ["1/nil", "sqrt(nil)", "sqrt(nil) + sum(k -> sin(k), 1, 50)"].map(real) {
        let _ = x.digits(Format::places(1), &crate::small());
        let error = x.compare(&x, &crate::small()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::Undecided { .. }), "{error}");
    }
}

#[test]
fn what_may_have_no_value_equals_nothing() {
    let shapes: [fn(&'static str) -> Real; 4] = [
        real,
        |x| Real::ZERO * Real::limit(|_| 0, move |_| real(x)),
        |x| Real::ZERO * Real::series(move |_| real(x), |_| Real::ZERO),
        |x| Real::ZERO * Real::sum_of(10_000, |k| Real::from(k).sqrt()) + real(x),
    ];
    let budget = Budget::new().with_max_bits(600);
    let down = Format::places(2).rounded(Direction::Down);
    for shape in shapes {
        for (x, is_outside) in [
            ("0*sqrt(nil - 1e-100)", true),
            ("asin(1 + nil + 1e-100)^0 - 1", true),
            ("min((nil - 1e-100)^pi, -1) + 1", true),
            ("0*sqrt(nil)", false),
        ] {
            let errors = [
                shape(x).sign(&budget).unwrap_err(),
                (shape(x) + 3u8).floor(&budget).unwrap_err(),
                (shape(x) + real("1/2")).round(&budget).unwrap_err(),
                shape(x).digits(down, &budget).unwrap_err(),
            ];
            for error in errors {
                assert_eq!(matches!(error.kind(), ErrorKind::Domain { .. }), is_outside, "{x}");
            }
            // The second question finds what the first has left in the caches.
            let x = shape(x);
            let digits = x.digits(Format::places(5), &budget).unwrap();
            assert_eq!(digits.rounding(), Rounding::Nearest);
            assert!(x.compare(&x, &budget).is_err());
        }
    }
    for x in ["0*sqrt(nil + 1e-100)", "0*sqrt(abs(nil))", "0*(2*nil^2 + max(nil, 0))^pi"] {
        assert_eq!(real(x).sign(&budget).unwrap(), Equal, "{x}");
    }
}

/// Taking the roots apart would need more gcds than the budget allows.
#[test]
fn a_long_path_is_as_long_as_its_reverse() {
    let double = |x: f64| Real::try_from(x).unwrap();
    let point = |k| [f64::from(k).sin(), f64::from(k).sqrt()].map(double);
    let length = |points: &[[Real; 2]]| -> Real {
        let square = |pair: &[[Real; 2]], axis: usize| (&pair[0][axis] - &pair[1][axis]).pow(2);
        points.windows(2).map(|pair| (square(pair, 0) + square(pair, 1)).sqrt()).sum()
    };
    let mut points: Vec<_> = (0..12_000).map(point).collect();
    let forward = length(&points);
    points.reverse();
    assert_eq!(forward.compare(length(&points), &Budget::new()).unwrap(), Equal);
}

#[test]
fn other_functions_see_through_their_operands() {
    let budget = Budget::new();
    let error = real("sqrt(2)^2 - 2").gamma().sign(&budget).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Domain { .. }), "{error}");
    assert_eq!(real("sqrt(5)^2").gamma().compare(24, &budget).unwrap(), Equal);
    let nested = real("sqrt(5 + 2*sqrt(6))").erf();
    assert_eq!(nested.compare(real("sqrt(2) + sqrt(3)").erf(), &budget).unwrap(), Equal);
    assert_eq!(nested.compare(real("sqrt(2) + sqrt(3) + 1e-70").erf(), &budget).unwrap(), Less);
    assert_eq!(real("pi").erf().compare(real("pi").erfc(), &budget).unwrap(), Greater);
    let root = Real::solve(|x| x.cos(), 0, real("pi/2"));
    assert_eq!(root.to_decimal(10).unwrap(), "1.5707963268");
}

/// These lie close to their bounds, where one that is too weak would call them zero.
#[test]
fn the_closest_misses_are_not_zero() {
    let budget = Budget::new();
    // p^2 - 2 q^2 is 1 and -1 in turn.
    let (mut p, mut q) = (BigInt::from(1), BigInt::from(1));
    for step in 0..400 {
        (p, q) = (&p + 2 * &q, &p + &q);
        let expected = if step % 2 == 0 { Greater } else { Less };
        for root in ["sqrt(2)", "sqrt(3 + 2*sqrt(2)) - 1", "4*cos(pi/8)^2 - 2"] {
            assert_eq!(Real::from(&p).compare(real(root) * &q, &budget).unwrap(), expected);
        }
    }
    for formula in [
        "10^200 + 1/(2*10^200) - sqrt(10^400 + 1)",
        "root(10^700 + 1, 7) - 10^100",
        "2*sqrt(10^300) - sqrt(10^300 + 1) - sqrt(10^300 - 1)",
        "(1 + sqrt(2))^900 + (1 - sqrt(2))^900 - (1 + sqrt(2))^900",
        "1 - cos(pi/10^200)",
    ] {
        assert_eq!(real(formula).sign(&budget).unwrap(), Greater, "{formula}");
    }
}

#[test]
fn a_huge_degree_or_a_deep_graph_is_given_up() {
    let budget = crate::small();
    let deep = (0..100_000).fold(real("nil"), |x, _| 1 - x);
    for x in [real("cos(pi/(10^9 + 7))^1000 - (1 - sin(pi/(10^9 + 7))^2)^500"), deep] {
        assert!(matches!(x.sign(&budget).unwrap_err().kind(), ErrorKind::Undecided { .. }));
    }
    let deep = (0..100_000).fold(Real::pi(), |x, _| 1 - x);
    assert_eq!(deep.compare(Real::pi(), &budget).unwrap(), Equal);
}

fn formulas() -> impl Strategy<Value = String> {
    let leaves = vec!["0", "1", "2", "(-3)", "(1/2)", "1517", "pi", "(pi/5)", "e", "sqrt(2)"];
    let names = crate::formula::FUNCTIONS.map(|(name, _)| name).to_vec();
    let leaf = prop::sample::select(leaves).prop_map(String::from);
    leaf.prop_recursive(4, 12, 2, move |x| {
        let operator = prop::sample::select(vec!["+", "-", "*", "/", "^"]);
        prop_oneof![
            (prop::sample::select(names.clone()), x.clone()).prop_map(|(f, x)| format!("{f}({x})")),
            (x.clone(), operator, x).prop_map(|(x, op, y)| format!("({x}{op}{y})")),
        ]
    })
}

proptest! {
    #![proptest_config(config(1500))]

    /// A hidden zero beside `x` makes the search go on with the normal form of `x`.
    #[test]
    fn the_normal_form_has_the_same_value(formula in formulas()) {
        let (format, budget) = (Format::places(25), Budget::new().with_max_bits(600));
        let digits = |x: Real| x.digits(format, &budget).map(|digits| digits.to_string());
        let direct = digits(real(&formula));
        match (direct, digits(real(&format!("1e-999/(pi - pi + 1e-999)*{formula}")))) {
            (Ok(direct), Ok(simplified)) => prop_assert_eq!(direct, simplified),
            // Only a long number can be too much for this budget.
            (Ok(direct), Err(error)) => prop_assert!(direct.len() > 100, "{error}, and not {direct}"),
            (Err(error), Ok(_)) => prop_assert!(matches!(error.kind(), ErrorKind::TooLarge { .. }), "{error}"),
            (Err(_), Err(_)) => {}
        }
    }
}
