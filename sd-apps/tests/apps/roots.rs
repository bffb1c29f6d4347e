use proptest::prelude::*;
use sd_apps::*;
use sd_core::{BigInt, BigRational};

use crate::support::*;

#[track_caller]
fn assert_root(root: &Stream, x: &BigRational, requests: &[usize]) {
    for &n in requests {
        let (lower, upper) = (sum(root, n) - ulp(n), sum(root, n) + ulp(n));
        assert!(upper >= q("0") && &upper * &upper >= *x, "{} is too small", root.prefix(n));
        assert!(lower <= q("0") || &lower * &lower <= *x, "{} is too large", root.prefix(n));
    }
}

#[test]
fn the_edges_of_each_case() {
    for text in ["0.", "0.+(-)", "0.-(+)", "0.00-(+)", "0.0+0(-)", "0.+-0(-)", "0.00(+)", "0.(+)"] {
        let x: sd_core::Literal = text.parse().unwrap();
        for &method in Method::ALL {
            assert_root(&sqrt(&x.stream(), method), &x.value(), &[1, 2, 3, 70]);
        }
    }
}

#[test]
fn a_hundred_thousand_digits() {
    let n = 100_000;
    let root = sqrt(&stream("0.+"), Method::Block).approx(n);
    let square = BigInt::from(1) << (2 * n - 1);
    assert!((&root - 1_u8).pow(2) <= square && square <= (root + 1_u8).pow(2));
}

#[test]
fn trimmed_terms_read_only_the_digits_that_they_keep() {
    // H(1) = 2/3 for x = 1/3. Its ten digits round up to 683/1024 or 684/1024.
    let term = sum(&trimmed_heron(&stream("0.(+-)"))(2), 60);
    let step = |h: BigRational| (q("1/3") / &h + h) * q("1/2");
    assert!(["683/1024", "684/1024"].iter().any(|h| abs(step(q(h)) - &term) <= ulp(60)));
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn roots(x in literal_in("0", "1"), order in requests(70)) {
        for &method in Method::ALL {
            for modulus in [Modulus::log(), Modulus::identity()] {
                assert_root(&sqrt_with(&x.stream(), &modulus, method), &x.value(), &order);
            }
        }
    }

    #[test]
    fn herons_terms(x in literal_in("1/16", "1"), n in 0..5_usize, order in requests(80)) {
        let exact = (0..n).fold(q("1"), |h, _| (x.value() / &h + h) * q("1/2"));
        for &method in Method::ALL {
            assert_value(&heron(&x.stream(), method)(n), &exact, &order);
        }
    }

    #[test]
    fn trimmed_terms_meet_their_modulus(root in literal_in("354/1000", "1"), choices in digits(1..4), p in 1..300_usize) {
        let terms = trimmed_heron(&spelled(&root.value().pow(2), &choices));
        for p in [1, 2, 4, p] {
            let excess = sum(&terms(heron_modulus().at(p)), p + 20) - root.value();
            prop_assert!(-ulp(p + 20) <= excess && excess <= ulp(p));
        }
    }

    #[test]
    fn negative_arguments_still_give_digits(x in literal_in("-1", "0")) {
        prop_assert_eq!(sqrt(&x.stream(), Method::Block).prefix(50).len(), 50);
    }
}
