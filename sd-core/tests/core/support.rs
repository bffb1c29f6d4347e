//! Strategies and exact oracles, shared by the tests of all four layers.
#![allow(dead_code)]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use sd_core::{BigInt, BigRational, Literal, Sd, Stream};

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2022), failure_persistence: None, ..Config::default() }
}

pub(crate) fn q(text: &str) -> BigRational {
    text.parse().unwrap()
}

pub(crate) fn stream(text: &str) -> Stream {
    text.parse().unwrap()
}

pub(crate) fn ulp(n: usize) -> BigRational {
    BigRational::new(1.into(), BigInt::from(1) << n)
}

pub(crate) fn abs(x: BigRational) -> BigRational {
    x.clone().max(-x)
}

pub(crate) fn digits(length: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Sd>> {
    prop::collection::vec(prop::sample::select(&Sd::ALL[..]), length)
}

/// Short heads and periods often hit -1, 0, 1/8, 1/4, 1/2 and 1, in redundant spellings too.
pub(crate) fn literal() -> impl Strategy<Value = Literal> + Clone {
    prop_oneof![(digits(0..4), digits(0..2)), (digits(0..40), digits(0..8))]
        .prop_map(|(head, period)| {
            Literal::new(head.into_iter().collect(), period.into_iter().collect())
        })
        .boxed()
}

pub(crate) fn literal_in(lower: &str, upper: &str) -> impl Strategy<Value = Literal> + use<> {
    let range = q(lower)..=q(upper);
    literal().prop_filter("in range", move |x| range.contains(&x.value()))
}

/// Lengths of prefixes, to be requested in this order.
pub(crate) fn requests(most: usize) -> impl Strategy<Value = Vec<usize>> {
    prop::collection::vec(0..most, 1..5)
}

/// The sum of the first digits, without the library's packed arithmetic.
pub(crate) fn sum(x: &Stream, n: usize) -> BigRational {
    x.force(n);
    ulp(n) * x.iter().take(n).fold(BigInt::ZERO, |sum, digit| 2 * sum + digit.value())
}

#[track_caller]
pub(crate) fn assert_value(x: &Stream, value: &BigRational, requests: &[usize]) {
    for &n in requests {
        assert!(abs(sum(x, n) - value) <= ulp(n), "{} is no prefix of {value}", x.prefix(n));
    }
}

/// A stream of `value` that picks among the permitted digits as `choices` says, over and over.
pub(crate) fn spelled(value: &BigRational, choices: &[Sd]) -> Stream {
    let ((mut rest, unit), choices) = (value.clone().into_raw(), choices.to_vec());
    Stream::from_fn(move |index| {
        let after = |digit: &Sd| -> BigInt { 2 * &rest - digit.value() * &unit };
        let mut order = [choices[index % choices.len()], Sd::M, Sd::L, Sd::R].into_iter();
        let digit = order.find(|digit| after(digit).magnitude() <= unit.magnitude()).unwrap();
        rest = after(&digit);
        digit
    })
}

/// The rows of a file of vectors, without its comments and heading.
pub(crate) fn rows(file: &str) -> Vec<[&str; 5]> {
    let lines = file.lines().filter(|line| !line.starts_with('#')).skip(1);
    lines.map(|line| line.split('\t').collect::<Vec<_>>().try_into().unwrap()).collect()
}

pub(crate) fn on_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

/// Asserts that `work` panics with a message that holds `cause`.
pub(crate) fn assert_refused<T>(cause: &str, work: impl FnOnce() -> T) {
    let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).err().expect(cause);
    let message = panic.downcast_ref::<String>().unwrap();
    assert!(message.contains(cause), "{message}");
}

/// `floor(n^(1/16))`. The sequence `2^-root_16(n)` tends to 0 with the modulus `p^16`.
pub(crate) fn root_16(n: usize) -> usize {
    n.isqrt().isqrt().isqrt().isqrt()
}
