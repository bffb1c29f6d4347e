//! Zeros and bounds that are seen without a ball, and their near misses.

use sd_extracted::real::{ErrorKind, Evaluator, Formula};

use crate::{failure, int, number};

fn pi(times: &str) -> Formula {
    number(times) * Formula::pi()
}

#[test]
fn equal_numbers_are_equal_and_their_neighbours_are_not() {
    let e = Formula::e;
    let twice = || (int(2).sqrt() + number("0.1")).sin().nth_root(3);
    for (x, y) in [
        (Formula::pi(), Formula::pi()),
        (twice(), twice()),
        (int(1000).log10(), int(3)),
        (int(8).log(4), number("3/2")),
        (number("4/9").log(number("27/8")), number("-2/3")),
        (int(2).pow(-1074).log2(), int(-1074)),
        (e().ln(), int(1)),
        (e().pow(number("2/7")).ln(), number("2/7")),
        (e().pow(6).log(int(4).exp()), number("3/2")),
        (int(360).to_radians(), pi("2")),
        (pi("1/3") + pi("1/6"), Formula::pi() / 2),
        (pi("7").modulo(pi("3/2")), (-Formula::pi()).abs()),
        (pi("5") / pi("2"), number("5/2")),
        (pi("1e40").sin(), int(0)),
        (pi("1/2").sin().asin(), pi("1/2")),
        (4 * int(1).atan(), Formula::pi()),
        (number("-1/2").acos(), pi("2/3")),
        (int(-2).atan2(-2), pi("-3/4")),
        (int(0).atan2(-1), Formula::pi()),
    ] {
        let mut evaluator = Evaluator::new();
        assert!(evaluator.compare(&x, &y).unwrap().is_eq(), "{x}");
        assert!(evaluator.compare(&x, &(y + number("1e-60"))).unwrap().is_lt(), "{x}");
    }
    let mut evaluator = Evaluator::new();
    assert!(evaluator.compare(&(number("1e50") + 1_u8).log10(), &int(50)).unwrap().is_gt());
    assert!(evaluator.compare(&int(2).nth_root(5), &int(2).nth_root(7)).unwrap().is_gt());
    assert!(evaluator.compare(&e().floor(), &e().ceil()).unwrap().is_lt());
}

#[test]
fn the_circular_functions_are_exact_just_where_they_are_rational() {
    let mut evaluator = Evaluator::new();
    for k in -30..30 {
        let (angle, float) =
            (Formula::pi() * k / 12_u8, f64::from(k) * std::f64::consts::PI / 12.0);
        for (x, near) in
            [(angle.sin(), float.sin()), (angle.cos(), float.cos()), (angle.tan(), float.tan())]
        {
            let (exact, halves) = (evaluator.fraction(&(2 * x)), (2.0 * near).round());
            if near.abs() > 1e9 {
                assert_eq!(exact.unwrap_err().kind(), ErrorKind::Domain);
            } else {
                let expected = ((2.0 * near - halves).abs() < 1e-9).then_some(halves as i32);
                assert_eq!(exact.unwrap().map(|x| x.to_string()), expected.map(|n| n.to_string()));
            }
        }
    }
}

#[test]
fn a_function_does_not_reach_its_asymptote() {
    let (far, mut evaluator) = (number("1e300"), Evaluator::new());
    for (x, bound) in [(far.tanh(), 1), (far.erf(), 1), ((-&far).erfc(), 2), (-(-&far).exp(), 0)] {
        assert!(evaluator.compare(&x, &int(bound)).unwrap().is_lt());
        assert_eq!(x.floor().to_string(), (bound - 1).to_string());
    }
    for beyond in [far.exp(), -far.cosh(), far.exp().atan(), Formula::from(0) * far.sinh()] {
        assert_eq!(failure(&beyond).kind(), ErrorKind::TooLarge);
    }
}

#[test]
fn a_term_less_itself_still_needs_a_value() {
    let outside = || int(-1).sqrt();
    assert_eq!(failure(&(outside() - outside())).kind(), ErrorKind::Domain);
}
