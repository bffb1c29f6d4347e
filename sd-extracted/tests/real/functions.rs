//! Each function, and streams as leaves.

use sd_extracted::real::{Closeness, ErrorKind, Evaluator, Formula};
use sd_extracted::{Method, Stream};

use crate::{failure, int, number, places, significant};

type Function = fn(&Formula) -> Formula;

#[test]
fn each_function_has_the_digits_of_mpmath() {
    let cases: &[(Function, &str, &str)] = &[
        (Formula::sqrt, "2", "1.414213562373095048801688724210"),
        (Formula::cbrt, "-10", "-2.154434690031883721759293566519"),
        (Formula::exp, "-2.5", "0.082084998623898795169528674467"),
        (Formula::ln, "0.3", "-1.203972804325935992622746217762"),
        (Formula::log2, "10", "3.321928094887362347870319429489"),
        (Formula::log10, "2", "0.301029995663981195213738894724"),
        (Formula::to_radians, "50", "0.872664625997164788461845384244"),
        (Formula::sin, "100", "-0.506365641109758793656557610460"),
        (Formula::cos, "100", "0.862318872287683934101938513951"),
        (Formula::tan, "1.5", "14.101419947171719387646083651988"),
        (Formula::asin, "-0.6", "-0.643501108793284386802809228717"),
        (Formula::acos, "-0.6", "2.214297435588181006034130920357"),
        (Formula::atan, "7", "1.428899272190732696418470074537"),
        (Formula::sinh, "-1.5", "-2.129279455094817496834387494678"),
        (Formula::cosh, "-1.5", "2.352409615243247325767667965442"),
        (Formula::tanh, "0.7", "0.604367777117163496308687183104"),
        (Formula::asinh, "-3", "-1.818446459232066823483698963561"),
        (Formula::acosh, "3", "1.762747174039086050465218649960"),
        (Formula::atanh, "0.9", "1.472219489583220230004513715944"),
        (|x| x.nth_root(5), "7", "1.475773161594552069276916695632"),
        (|x| x.pow(x), "2.7", "14.611074771075273452540329046117"),
        (|x| x.log(7), "0.2", "-0.827087475346916150303751483646"),
        (|x| x * Formula::e(), "1", "2.718281828459045235360287471353"),
    ];
    for (f, x, digits) in cases {
        assert_eq!(places(&f(&number(x)), 30), *digits);
    }
}

#[test]
fn identities_hold_at_random_points_and_lengths() {
    // Each is the identity on the open interval from 0 to 1.
    let identities: &[Function] = &[
        |x| x.sqrt().pow(2),
        |x| -(-x).nth_root(7).pow(7),
        |x| x.ln().exp(),
        |x| x.pow(Formula::pi()).pow(1 / Formula::pi()),
        |x| Formula::e().pow(x).log(3) * int(3).ln(),
        |x| x.sin().asin(),
        |x| x.acos().cos(),
        |x| (1 / x).atan().tan().pow(-1),
        |x| (x * 180).to_radians() / Formula::pi(),
        |x| (x * 100).sinh().asinh() / 100,
        |x| x.cosh().acosh(),
        |x| x.atanh().tanh(),
        |x| x.ln_1p().exp_m1(),
        |x| (x * 3).hypot(x * -4) / 5,
    ];
    let mut random = fastrand::Rng::with_seed(2);
    for (i, f) in identities.iter().enumerate() {
        for count in [0, 1, 20, random.usize(..300), random.usize(900..2000)] {
            let x = (int(random.i64(1..1000)) / 1009).sqrt();
            assert_eq!(places(&f(&x), count), places(&x, count), "identity {i}");
        }
    }
}

#[test]
fn sums_and_products_take_any_number_of_terms() {
    let terms: Vec<Formula> = (1..=100).map(int).collect();
    assert_eq!(terms.iter().sum::<Formula>().to_string(), "5050");
    assert_eq!(terms[..0].iter().sum::<Formula>().to_string(), "0");
    assert_eq!(terms[..7].iter().product::<Formula>().to_string(), "5040");
    assert_eq!(Formula::factorial(0).to_string(), "1");
    assert_eq!((Formula::factorial(10_000) / Formula::factorial(9998)).to_string(), "99990000");
}

#[test]
fn a_limit_from_the_paper_stands_in_a_formula() {
    let half: Stream = "0.+".parse().unwrap();
    let root = Formula::from(sd_extracted::sqrt(&half, Method::Block));
    assert_eq!(places(&(1000 / &root), 1000), places(&int(2_000_000).sqrt(), 1000));

    // Heron's sequence under the direct limit is slow, so few digits beyond the 34 needed are read.
    let slow = Formula::from(sd_extracted::sqrt(&half, Method::Direct));
    let decimal = Evaluator::new().with_max_bits(46).places(&slow, 10).unwrap();
    assert_eq!((decimal.digits(), decimal.closeness()), ("7071067812", Closeness::Nearest));
}

#[test]
fn integers_are_those_of_exact_rationals() {
    let mut evaluator = Evaluator::new();
    for quarters in -11..=11 {
        for offset in [-1, 0, 1] {
            let x = int(quarters) / 4 + offset * Formula::pi() / int(10).pow(200);
            let near = f64::from(quarters as i32) / 4.0 + f64::from(offset) * 1e-9;
            let found = [x.floor(), x.ceil(), x.trunc(), x.round()]
                .map(|whole| evaluator.places(&whole, 0).unwrap().integer().clone());
            let expected = [near.floor(), near.ceil(), near.trunc(), near.round_ties_even()];
            assert_eq!(found, expected.map(|n| (n as i32).into()), "{near}");
        }
    }
    let mut evaluator = evaluator.with_max_bits(300);
    let one = int(2).sqrt().pow(2) - 1;
    assert!(evaluator.sign(&(&one - 1_u8).trunc()).unwrap().is_eq());
    for jump in [one.floor(), (one / 2_u8).round()] {
        let error = evaluator.sign(&jump).unwrap_err();
        assert!(error.to_string().contains("where it jumps"), "{error}");
    }
}

#[test]
fn the_later_functions_have_the_digits_of_mpmath() {
    for (x, digits) in [
        (number("0.7").erf(), "0.677801193837418472975628809244"),
        (number("-3.25").erf(), "-0.999995697220536324878169524105"),
        (number("1e-50").erf(), "1.12837916709551257389615890312e-50"),
        (number("-0.7").erfc(), "1.67780119383741847297562880924"),
        (Formula::pi().erfc(), "0.00000887614636764160526837921879706"),
        (int(7).erfc(), "4.18382560777941439861401022390e-23"),
        (number("12.5").erfc(), "6.23194278197991100613954912909e-70"),
        (int(30).erfc(), "2.56465620375611160003339727750e-393"),
        (number("1e6").erfc(), "3.15934761259942943365929420741e-434294481910"),
        (number("0.001").exp_m1(), "0.00100050016670834166805575399306"),
        (number("-0.9").ln_1p(), "-2.30258509299404568401799145468"),
        (int(1).atan2(-3), "2.81984209919315104506123876892"),
        (int(-2).atan2(-3), "-2.55359005004222568721703230265"),
        (int(-2).atan2(3), "-0.588002603547567551245611080625"),
        (Formula::pi().binomial(5), "-0.00777948427135088482176748575138"),
        (number("1e50").modulo(Formula::pi()), "0.910275005726689006363357158601"),
    ] {
        assert_eq!(significant(&x, 30), digits);
    }
    assert_eq!(significant(&number("1e-100000").exp_m1(), 5), "1.0000e-100000");
    assert_eq!(significant(&number("-1e-100000").ln_1p(), 5), "-1.0000e-100000");
}

/// With few digits a large argument takes the asymptotic series, and with many the convergent one.
#[test]
fn the_two_series_of_erfc_agree() {
    for x in (8..30).map(|k| int(k) + int(2).sqrt()) {
        let long = number(&significant(&x.erfc(), 700));
        assert_eq!(significant(&x.erfc(), 40), significant(&long, 40));
    }
}

#[test]
fn whole_numbers_are_those_of_machine_integers() {
    let whole = |x: Formula| x.to_string().parse::<i64>().unwrap();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..300 {
        let (a, b, n) = (random.i64(-60..60), random.i64(1..60), random.u32(0..10));
        let m = if random.bool() { b } else { -b };
        let remainder = |x: i64| (x % m + m) % m;
        assert_eq!(whole(int(a).modulo(m)), remainder(a));
        assert_eq!(whole(int(a).pow(n).modulo(m)), remainder(a.pow(n)));
        let gcd = (1..=b).rfind(|d| a % d == 0 && b % d == 0).unwrap();
        assert_eq!([int(a).gcd(m), int(a).lcm(m)].map(whole), [gcd, a.abs() * b / gcd]);
        let binomial = (0..i64::from(n)).fold(1, |c, k| c * (a - k) / (k + 1));
        assert_eq!(whole(int(a).binomial(n)), binomial);
    }
    let huge = number("1e30");
    assert_eq!(whole(huge.binomial(&huge - 1) / &huge), 1);
    assert_eq!(failure(&huge.binomial(&huge / 2)).kind(), ErrorKind::LongBinomial);
    for outside in
        [number("1/2").gcd(2), int(2).lcm(Formula::pi()), int(0).atan2(0), int(-1).ln_1p()]
    {
        assert_eq!(failure(&outside).kind(), ErrorKind::Domain);
    }
    assert_eq!(failure(&int(2).pow(3).modulo(0)).kind(), ErrorKind::DivisionByZero);
}
