//! Remainders, divisors, binomials, logarithms to a base and continued fractions.

use num_traits::{Signed, Zero};
use proptest::prelude::*;
use sd_real::{BigInt, BigRational, Budget, ErrorKind, Real};

use crate::formula::real;
use crate::{assert_near, config, failure, small};

fn ratio() -> impl Strategy<Value = BigRational> {
    (-999..999i32, 1..40i32).prop_map(|(num, den)| BigRational::new(num.into(), den.into()))
}

#[track_caller]
fn integer(x: sd_real::Result<Real>) -> BigInt {
    let exact = x.unwrap().to_rational().unwrap();
    assert!(exact.is_integer());
    exact.to_integer()
}

/// Euclid's algorithm, one term at a time.
fn expansion(x: &BigRational) -> Vec<BigInt> {
    let (mut num, mut den, mut terms) = (x.numer().clone(), x.denom().clone(), Vec::new());
    while !den.is_zero() {
        let term = &num / &den - u8::from((&num % &den).is_negative());
        (den, num) = (num - &term * &den, den);
        terms.push(term);
    }
    terms
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_remainder_has_the_sign_of_the_modulus(x in ratio(), m in ratio()) {
        prop_assume!(!m.is_zero());
        let expected = &x - &m * (&x / &m).floor();
        let rest = Real::from(&x).modulo(&m, &small()).unwrap();
        prop_assert_eq!(rest.to_rational(), Some(expected));
    }

    #[test]
    fn huge_powers_are_reduced(base in -99..99i32, exponent: u128, m in -999..999i32) {
        prop_assume!(m != 0);
        let power = BigInt::from(base).modpow(&exponent.into(), &m.into());
        let expected = (7u8 - &power * &power * 3u8).modpow(&1.into(), &m.into());
        let power = Real::from(base).pow(exponent);
        prop_assert_eq!(integer((-(&power * &power) * 3u8 + 7u8).modulo(m, &small())), expected);
    }

    #[test]
    fn divisors_and_multiples_are_the_extreme_ones(x in -60..60i32, y in -60..60i32) {
        let gcd = (1..=x.abs().max(y.abs())).rfind(|d| x % d == 0 && y % d == 0).unwrap_or(0);
        let lcm = (1..=(x * y).abs()).find(|n| n % x == 0 && n % y == 0).unwrap_or(0);
        prop_assert_eq!(integer(Real::from(x).gcd(y, &small())), gcd.into());
        prop_assert_eq!(integer(Real::from(x).lcm(y, &small())), lcm.into());
    }

    #[test]
    fn binomials_obey_pascals_rule(x in ratio(), whole: bool, k in -3..50i32) {
        let x = Real::from(if whole { (x / BigInt::from(9)).floor() } else { x });
        let choose = |x: &Real, k: i32| x.binomial(k, &small()).unwrap().to_rational().unwrap();
        prop_assert_eq!(choose(&x, 0), BigRational::from_integer(1.into()));
        prop_assert_eq!(choose(&(&x + 1u8), k + 1), choose(&x, k) + choose(&x, k + 1));
    }

    #[test]
    fn a_rational_has_euclids_expansion(x in ratio(), count in 0..12usize) {
        let mut expected = expansion(&x);
        expected.truncate(count);
        prop_assert_eq!(Real::from(x).continued_fraction(count as u64, &small()).unwrap(), expected);
    }
}

#[test]
fn remainders_of_reals_and_of_towers() {
    let modulo = |x, m| real(x).modulo(real(m), &Budget::new());
    assert_near(&modulo("-10", "pi").unwrap(), &real("4*pi-10"), 200);
    assert_near(&modulo("pi", "-1").unwrap(), &real("pi-4"), 200);
    assert_near(&modulo("3^-1", "7").unwrap(), &real("1/3"), 200);
    // 7 has the order 4 modulo 100, and every odd power of 7 is 3 modulo 4.
    assert_eq!(integer(modulo("7^7^50001", "100")), 43.into());
    assert_eq!(integer(modulo("iterate(x->x*x, 2, 1000)", "7")), 2.into());
    // By Wilson's theorem, 20010! is -1 modulo the prime 20011.
    assert_eq!(integer(modulo("20010!^(10^25+1)", "20011")), 20010.into());
    assert_eq!(integer(modulo("100002!", "100003")), 100_002.into());
    assert_eq!(integer(modulo("(10^12)! + 3", "-7")), (-4).into());
    assert_eq!(integer(modulo("2^(10^25)", "2^200000-1")), 1.into());
    assert_eq!(integer(real("2^(10^25)-1").gcd(33 * 7, &small())), 33.into());
    assert!(matches!(modulo("1", "0").unwrap_err().kind(), ErrorKind::DivisionByZero));
}

#[test]
fn long_binomials_agree_with_factorials() {
    let choose = |x, k| real(x).binomial(real(k), &Budget::new()).unwrap();
    assert!(choose("50000", "25000").to_rational().is_some());
    for (x, k, same) in [
        ("50000", "25000", "50000!/25000!^2"),
        ("600000", "250000", "600000!/(250000!*350000!)"),
        ("10^12", "10^9", "(10^12)!/((10^9)!*(10^12-10^9)!)"),
        ("10^30", "10^30-2", "10^30*(10^30-1)/2"),
        ("pi", "3", "pi*(pi-1)*(pi-2)/6"),
    ] {
        assert_near(&(choose(x, k) / real(same)), &Real::ONE, 100);
    }
    assert!(matches!(failure(&choose("1/0", "0")).kind(), ErrorKind::DivisionByZero));
}

#[test]
fn what_is_not_whole_is_refused() {
    let (budget, six) = (small(), Real::from(6));
    for x in [real("1/2"), real("pi")] {
        for result in [six.gcd(&x, &budget), x.lcm(6, &budget), six.binomial(&x, &budget)] {
            assert!(matches!(result.unwrap_err().kind(), ErrorKind::Domain { .. }));
        }
    }
    let error = real("pi").binomial(1u64 << 40, &budget).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::TooLarge { .. }));
}

#[test]
fn logarithms_to_a_base() {
    for (x, base, n) in [("3^500", "3", 500), ("1.05^-90", "1.05", -90), ("1", "1/2", 0)] {
        assert_eq!(integer(Ok(real(x).log(real(base)))), n.into());
    }
    assert_eq!(real("3^500-1").log(3).floor(&small()).unwrap(), 499.into());
    for (x, base) in [("1", "1"), ("4", "-2"), ("0", "2"), ("-8", "2"), ("1", "0")] {
        assert!(matches!(failure(&real(x).log(real(base))).kind(), ErrorKind::Domain { .. }));
    }
    assert_near(&real("atan(1)").to_degrees(), &45.into(), 200);
}

#[test]
fn long_expansions_follow_their_patterns() {
    let terms = |x: Real, count| x.continued_fraction(count, &Budget::new()).unwrap();
    let euler = (1..3000u32).map(|k| if k % 3 == 2 { 2 * (k + 1) / 3 } else { 1 });
    let euler: Vec<_> = [2].into_iter().chain(euler).map(BigInt::from).collect();
    assert_eq!(terms(Real::e(), 3000), euler);
    assert_eq!(terms(real("-sqrt(2)"), 5), [-2, 1, 1, 2, 2].map(BigInt::from));
    assert_eq!(terms(real("1/3+1e-700*pi"), 3), [0, 2, 1].map(BigInt::from));
    for (x, start) in
        [("1+exp(-1e10)", &[1][..]), ("1/3+exp(-1e10)", &[0, 2]), ("1/3-exp(-1e10)", &[0, 3])]
    {
        assert_eq!(
            terms(real(x), start.len() as u64),
            Vec::from_iter(start.iter().map(|&n| BigInt::from(n)))
        );
        let error = real(x).continued_fraction(5, &Budget::new()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::TooLarge { .. }), "{error}");
    }
    let long = real("-3^5000/7^2800");
    assert_eq!(terms(long.clone(), 100_000), expansion(&long.to_rational().unwrap()));
    let hidden = real("1/3+sin(2)-2*sin(1)*cos(1)").continued_fraction(3, &small());
    assert!(matches!(hidden.unwrap_err().kind(), ErrorKind::Undecided { .. }));
}

#[test]
fn long_powers_and_their_quotients_stay_exact() {
    let power = |base: i32, n: u32| sd_real::BigInt::from(base).pow(n);
    for n in [900, 901, 903, 902, 2000] {
        for (a, b) in [(-6, 10), (2, 3), (3, -4), (12, 8)] {
            let quotient = Real::from(a).pow(n) / Real::from(b).pow(n);
            let expected = sd_real::BigRational::new(power(a, n), power(b, n));
            let sum = (&quotient + Real::from(2).pow(-100)).to_rational().unwrap();
            let expected_sum = &expected + sd_real::BigRational::new(1.into(), power(2, 100));
            // The parts are compared, since they must be in lowest terms.
            assert_eq!(quotient.to_rational().unwrap().into_raw(), expected.into_raw());
            assert_eq!(sum.into_raw(), expected_sum.into_raw());
        }
    }
    let multiple = Real::from(6).pow(30_000) / Real::from(2).pow(30_000);
    assert_eq!(multiple.to_rational(), Some(power(3, 30_000).into()));
}
