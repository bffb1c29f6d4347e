//! Roots of functions that change sign.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use sd_real::{ErrorKind, Format, Question, Real};

use crate::formula::{real, with};
use crate::{assert_near, failure, small};

fn solve(f: &'static str, a: &str, b: &str) -> Real {
    Real::solve(move |x| with(f, x), real(a), real(b))
}

#[test]
fn roots_are_found_wherever_they_hide() {
    for (f, a, b, root) in [
        ("sin(x)", "3", "4", "pi"),
        ("x^2-2", "1e50", "0", "sqrt(2)"),
        ("exp(x)-10^100", "-pi", "1000", "100*ln(10)"),
        ("x-1", "0", "2", "1"),
        ("sin(pi*x)", "1/2", "3/2", "1"),
        ("sin(pi*x)", "3/4", "7/4", "1"),
        ("x-1", "1", "2", "1"),
        ("sin(x)", "pi", "0", "0"),
        ("cos(x)", "0", "pi/2", "pi/2"),
        ("x^2-2", "sqrt(2)", "9", "sqrt(2)"),
        ("x*(x-1)+nil*(x-1)", "0", "ln(e)", "1"),
        ("sin(x)-x", "-1", "2", "0"),
        ("(x-e)^9", "0", "3", "e"),
        ("cbrt(x-1/3)", "0", "1", "1/3"),
        ("(x^2-2)*sqrt(abs(x^2-2))", "0", "3", "sqrt(2)"),
        ("(x-1/3)*sqrt(1-cos(x-1/3))", "0", "1", "1/3"),
        ("x*exp(-x^2)", "-100", "101", "0"),
        ("(x+1e300*pi)-1e300*pi-1/7", "0", "1", "1/7"),
    ] {
        assert_near(&solve(f, a, b), &real(root), 200);
    }
}

#[test]
fn ten_thousand_bits_take_under_a_hundred_calls() {
    let calls = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&calls);
    let f = move |x: Real| {
        counter.fetch_add(1, Ordering::Relaxed);
        x.exp() - 2
    };
    assert_near(&Real::solve(f, 0, 1), &real("ln(2)"), 10_000);
    assert!(calls.load(Ordering::Relaxed) < 100, "{calls:?}");
}

#[test]
fn one_root_of_many_is_kept() {
    let root = solve("sin(1000*x)", "0.001", "0.999");
    std::thread::scope(|scope| {
        let threads = [30, 90, 200, 500].map(|places| {
            let root = &root;
            scope.spawn(move || root.to_decimal(places).unwrap()[..20].to_owned())
        });
        let heads = threads.map(|thread| thread.join().unwrap());
        assert!(heads.iter().all(|head| *head == heads[0]));
    });
    assert_near(&(root * 1000u32).sin(), &Real::ZERO, 2000);
}

#[test]
fn roots_nest() {
    let sqrt = |y: Real| Real::solve(move |x| x.pow(2) - &y, 0, 4);
    assert_near(&Real::solve(move |y| sqrt(y) - real("e/2"), 1, 9), &real("e^2/4"), 300);
}

#[test]
fn what_is_no_root_is_refused() {
    assert!(matches!(failure(&solve("x^2+1", "-1", "1")).kind(), ErrorKind::NoSignChange));
    assert!(matches!(failure(&solve("ln(x)", "-1", "2")).kind(), ErrorKind::Domain { .. }));
    for (f, a, b) in [
        ("tan(x)", "1", "2"),
        ("abs(x)/x", "-1", "2"),
        ("1/x", "-1e-30", "1"),
        ("exp(100*x)/(x-1/3)", "0", "1"),
        ("abs(x)/x + 1000000*x", "-1", "2"),
        ("x+nil", "0", "4"),
        ("x*max(abs(x)-1, nil)", "-3", "2"),
    ] {
        let error = failure(&solve(f, a, b));
        assert!(matches!(error.kind(), ErrorKind::Undecided { .. }), "{f}: {error}");
    }
}

#[test]
fn a_gap_in_the_domain_is_no_root() {
    for f in [
        "x - 1/3 + 0*sqrt(abs(x - 1/3) - 1e-60)",
        "x - 1/2 + 0*sqrt(abs(x - 1/2) + nil - 1e-60)",
        "x^2 - 1/2 + 0*acos(cos(x^2 - 1/2) + 1e-90)",
    ] {
        let in_a_limit = move |x: Real| {
            let term = with(f, x);
            Real::limit(|_| 0, move |_| term.clone())
        };
        for root in [solve(f, "0", "1"), Real::solve(in_a_limit, 0, 1)] {
            let error = failure(&root);
            assert!(matches!(error.kind(), ErrorKind::Domain { .. }), "{f}: {error}");
        }
    }
}

#[test]
fn a_pole_or_a_jump_gets_no_digit_however_few_are_asked_for() {
    for f in ["x-1+1/(x-1)", "x^3+1/x", "x+x/abs(x)", "x^3+atan2(x,-1)", "x+atan(1/x)"] {
        let digits = solve(f, "-1e6", "1e6*pi").digits(Format::places(0), &small());
        let error = digits.unwrap_err();
        let expected = Question::Continuity;
        assert!(
            matches!(error.kind(), ErrorKind::Undecided { question, .. } if *question == expected),
            "{f}: {error}"
        );
    }
}

#[test]
fn steep_roots_and_roots_beside_poles_are_found() {
    for f in ["cbrt(x-3)", "atan(1e40*(x-3))", "root(x-3,99)", "(x-3)/((x-3)^2+1e-60)"] {
        assert_eq!(solve(f, "-1e6", "1e6").to_decimal(0).unwrap(), "3", "{f}");
    }
    assert_near(&solve("sqrt(x)-1e-40", "0", "1"), &real("1e-80"), 400);
}

#[test]
fn a_chain_of_roots_costs_each_link_a_bounded_number_of_calls() {
    let calls = Arc::new(AtomicUsize::new(0));
    // Implicit Euler for y' = -y: each step divides by 1.01.
    let euler = (0..300).fold(Real::pi(), |y, _| {
        let calls = Arc::clone(&calls);
        let f = move |z: Real| {
            calls.fetch_add(1, Ordering::Relaxed);
            &z - &y + z / 100u8
        };
        Real::solve(f, 0, 4)
    });
    assert_near(&euler, &real("pi/1.01^300"), 100);
    assert!(calls.load(Ordering::Relaxed) < 300 * 200, "{calls:?}");
}
