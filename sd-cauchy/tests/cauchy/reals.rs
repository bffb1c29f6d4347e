use proptest::prelude::*;
use sd_cauchy::*;

use crate::support::*;

/// Term n is `2^-(n+1)` above or below `value`, which uses all the slack of the modulus.
fn wobbling(value: BigRational, signs: Vec<Sd>) -> Rea {
    let error = move |n: usize| ulp(n + 1) * BigInt::from(signs[n % signs.len()].value());
    Rea::new(move |n| &value + error(n), Modulus::identity())
}

fn holds(split: Split, lower: &BigRational, upper: &BigRational, x: &BigRational) -> bool {
    match split {
        Split::AtMostUpper => x <= upper,
        Split::AtLeastLower => lower <= x,
    }
}

#[test]
fn moduli() {
    assert_eq!(Modulus::identity().at(0), 1);
    assert_eq!(Modulus::power(3).shifted(2).shifted(1).at(2), 125);
    assert_eq!(Modulus::power(3).shifted(9).at(usize::MAX), usize::MAX);
    for p in 1..300 {
        assert_eq!(Modulus::log().at(p), (0..).find(|n| p <= 1 << n).unwrap());
    }
    assert_eq!(
        format!("{:?} {:?}", Modulus::log(), Rea::from(q("0"))),
        "Modulus { .. } Rea { .. }"
    );
}

#[test]
fn exact_preconditions_are_checked() {
    for value in ["1001/1000", "-2"] {
        assert_eq!(from_rational(&q(value)).unwrap_err(), Error::OutOfRange);
    }
    for lower in ["1/2", "1"] {
        assert_eq!(approx_split(&q(lower), &q("1/2"), &q("0").into()), Err(Error::NoOverlap));
    }
}

#[test]
fn a_split_consults_no_later_term_than_it_needs() {
    let x = Rea::new(|n| if n == 3 { q("1") } else { q("-1") }, Modulus::identity());
    assert_eq!(approx_split(&q("0"), &q("1/2"), &x), Ok(Split::AtLeastLower));
    assert_eq!(approx_split_reals(&q("0").into(), &q("1/2").into(), 1, &x), Split::AtLeastLower);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rationals_have_one_spelling(x in literal(), order in requests(200)) {
        let [first, second] = [(); 2].map(|()| from_rational(&x.value()).unwrap());
        assert_value(&first, &x.value(), &order);
        prop_assert_eq!(first.prefix(200), second.prefix(200));
    }

    #[test]
    fn there_and_back(x in literal(), order in requests(80)) {
        let real = Rea::from(x.stream());
        for &n in &order {
            prop_assert_eq!(real.term(n), sum(&x.stream(), n + 1));
            prop_assert_eq!(real.modulus().at(n + 1), n + 1);
        }
        assert_value(&cs_to_str(&real), &x.value(), &order);
    }

    #[test]
    fn cauchy_reals_become_streams(x in literal(), signs in digits(1..5), order in requests(80)) {
        let real = wobbling(x.value(), signs);
        assert_value(&cs_to_str(&real), &x.value(), &order);
        let (digit, rest) = cs_to_str_aux(&real);
        let expected = real.term(order[0]) * q("2") - BigInt::from(digit.value());
        prop_assert_eq!(rest.term(order[0]).into_raw(), expected.into_raw());
    }

    #[test]
    fn splits_tell_the_truth(a in literal(), p in 0..12_usize, offset in literal(), signs in digits(1..4)) {
        let (lower, upper) = (a.value(), a.value() + ulp(p));
        let value = (&lower + &upper) * q("1/2") + offset.value() * ulp(p);
        let [low, high, x] = [&lower, &upper, &value].map(|v| wobbling(v.clone(), signs.clone()));
        prop_assert!(holds(approx_split(&lower, &upper, &x).unwrap(), &lower, &upper, &value));
        prop_assert!(holds(approx_split_reals(&low, &high, p, &x), &lower, &upper, &value));

        let x = wobbling(offset.value(), signs);
        prop_assert!(holds(split_zero_half(&x), &q("0"), &q("1/2"), &offset.value()));
        prop_assert!(holds(split_minus_half_zero(&x), &q("-1/2"), &q("0"), &offset.value()));
    }

    #[test]
    fn completeness(x in literal(), outer in digits(1..4), inner in digits(1..4), p in 1..40_usize) {
        let terms = wobbling(x.value(), outer);
        let limit = real_complete(&Modulus::identity(), move |n| wobbling(terms.term(n), inner.clone()));
        let first = limit.modulus().at(p);
        prop_assert_eq!(first, p + 2);
        for n in first..first + 4 {
            prop_assert!(abs(limit.term(n) - x.value()) <= ulp(p));
            prop_assert!(abs(limit.term(n) - limit.term(first)) <= ulp(p));
        }
    }
}
