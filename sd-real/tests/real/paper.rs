//! To and from streams and Cauchy sequences.

use rayon::prelude::*;
use sd_cauchy::{Modulus, cs_to_str};
use sd_real::{BigRational, Budget, ErrorKind, Rea, Real, Stream};

use crate::formula::real;
use crate::{assert_near, small};

#[test]
fn streams_and_sequences_have_their_values() {
    assert_near(&"0.(+-)".parse::<Stream>().unwrap().into(), &real("1/3"), 500);
    assert_near(&"0.(-)".parse::<Stream>().unwrap().into(), &real("-1"), 500);
    let term = |n: usize| BigRational::new(2.into(), 3.into()).pow(n as i32);
    assert_near(&Rea::new(term, Modulus::new(|p| 2 * p)).into(), &Real::ZERO, 100);
}

#[test]
fn a_search_in_vain_reads_only_some_thousand_digits() {
    let stream = Real::from("0.(+-)".parse::<Stream>().unwrap());
    let sequence = Real::from(Rea::from(BigRational::new(1.into(), 3.into())));
    for third in [stream, sequence] {
        let error = third.compare(real("1/3"), &Budget::new()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::Undecided { bits: 1000..5000, .. }), "{error}");
    }
}

#[test]
fn a_stream_goes_on_beyond_its_safe_digits() {
    for formula in ["pi", "-1", "1/3", "exp(1000)", "-exp(-10^6)", "pi/pi"] {
        let (exponent, stream) = real(formula).to_stream(10, &Budget::new()).unwrap();
        let scaled = real(formula) / Real::from(2).pow(exponent);
        assert!(scaled.abs().compare(real("1/4"), &small()).unwrap().is_ge(), "{formula}");
        assert_near(&stream.into(), &scaled, 3000);
    }
}

#[test]
fn a_hidden_zero_has_exponent_zero() {
    let (exponent, stream) = real("sin(pi)").to_stream(50, &small()).unwrap();
    assert_eq!((exponent, stream.approx(3000)), (0, 0.into()));
}

#[test]
fn terms_are_as_near_as_promised() {
    let sequence = real("-sqrt(1/2)").to_rea(10, &small()).unwrap();
    for n in 0..200 {
        let error = (real("sqrt(1/2)") + sequence.term(n)).abs();
        assert!(error.compare(Real::from(2).pow(-1 - n as i64), &small()).unwrap().is_lt());
    }
    assert_near(&cs_to_str(&sequence).into(), &real("-sqrt(1/2)"), 60);
}

#[test]
fn errors_within_the_safe_digits_are_returned() {
    let x = real("1 + sqrt(nil - 1e-100)");
    assert!(matches!(x.to_stream(400, &small()).unwrap_err().kind(), ErrorKind::Domain { .. }));
    assert!(matches!(x.to_rea(400, &small()).unwrap_err().kind(), ErrorKind::Domain { .. }));
}

#[test]
#[should_panic(expected = "outside the domain")]
fn beyond_the_safe_digits_none_is_invented() {
    real("1 + sqrt(nil - 1e-100)").to_stream(10, &small()).unwrap().1.force(400);
}

#[test]
fn a_reader_who_goes_digit_by_digit_stays_within_the_safe_digits() {
    let x = real("1 + sqrt(nil - 1e-500)");
    assert_eq!(x.to_stream(600, &small()).unwrap().1.iter().take(600).count(), 600);
}

#[test]
fn tasks_of_any_pool_may_share_a_stream() {
    let read_by_tasks = || {
        let x = real("exp(1/3) + pi").to_stream(10, &Budget::new()).unwrap().1;
        let read =
            |n: usize| (0..4).into_par_iter().map(|k| x.prefix(20_000 * n + k).len()).count();
        assert_eq!((1..=6).into_par_iter().map(read).sum::<usize>(), 24);
        assert_near(&x.into(), &real("(exp(1/3) + pi)/8"), 120_000);
    };
    read_by_tasks();
    rayon::ThreadPoolBuilder::new().num_threads(7).build().unwrap().install(read_by_tasks);
}
