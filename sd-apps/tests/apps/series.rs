use proptest::prelude::*;
use sd_apps::*;
use sd_core::{BigInt, BigRational};

use crate::support::*;

fn factorial(k: usize) -> BigInt {
    (1..=k).map(BigInt::from).product()
}

/// The summands x^k/k! with k = first, first + 2, ..., first + 2n, in alternating signs.
fn taylor(x: &BigRational, first: usize, n: usize) -> BigRational {
    let summand =
        |i: usize| q("-1").pow(i as i32) * x.pow((first + 2 * i) as i32) / factorial(first + 2 * i);
    (0..=n).map(summand).sum()
}

#[test]
fn the_modulus_bounds_the_first_summand_left_out() {
    let bits = |n: usize| (1..=2 * n + 2).map(|k| k.ilog2() as usize).sum::<usize>();
    for p in 1..400 {
        let n = taylor_modulus().at(p);
        assert!(factorial(2 * n + 2) >= BigInt::from(1) << p);
        assert_eq!(Some(n), (0..).find(|&n| bits(n) >= p));
    }
}

#[test]
fn lookahead_does_not_grow() {
    for (function, &method) in
        [sin, cos].iter().flat_map(|f| Method::ALL.iter().map(move |m| (f, m)))
    {
        let (x, probe) = sd_core::Probe::attach(&stream("0.+(+0-)"));
        function(&x, method).force(100);
        assert!(probe.demanded() <= 116, "{method} reads {}", probe.demanded());
    }
}

#[test]
fn pythagoras() {
    let x = stream("0.+(+0-)");
    let (sine, cosine) = (sin(&x, Method::Block), cos(&x, Method::Block));
    let mean = sd_core::average(&block::mul(&sine, &sine), &block::mul(&cosine, &cosine));
    assert_value(&mean, &q("1/2"), &[2_000]);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn polynomials_and_their_limits(x in literal(), n in 0..5_usize, digits in 1..50_usize) {
        let (value, x) = (x.value(), x.stream());
        let (sine, cosine) = (taylor(&value, 1, 14), taylor(&value, 0, 14));
        for &method in Method::ALL {
            assert_value(&sin_series(&x, method)(n), &taylor(&value, 1, n), &[digits]);
            assert_value(&cos_series(&x, method)(n), &taylor(&value, 0, n), &[digits]);
            // Fifteen summands leave less than 1/30! < 2^-100.
            for (result, near) in [(sin(&x, method), &sine), (cos(&x, method), &cosine)] {
                prop_assert!(abs(sum(&result, digits) - near) <= ulp(digits) + ulp(100));
            }
        }
    }
}

#[test]
fn long_polynomials_by_blocks() {
    // Lengths on both sides of a square, where the table of powers grows, and the largest errors.
    for text in ["0.(+)", "0.(-)", "0.+++++++(+0-)", "0.-(+0)", "0."] {
        let x: sd_core::Literal = text.parse().unwrap();
        for n in [8, 9, 15, 16, 17, 30] {
            let terms = [
                cos_series(&x.stream(), Method::Block)(n),
                sin_series(&x.stream(), Method::Block)(n),
            ];
            for (first, term) in terms.iter().enumerate() {
                assert_value(term, &taylor(&x.value(), first, n), &[1, 2, 3, 9, 50, 400]);
            }
        }
    }
}
