//! Moduli and rationals as users make them.

use sd_cauchy::*;

use crate::support::*;

/// What `1 << p` is in a release build.
fn wrapping() -> Modulus {
    Modulus::new(|p| 1_usize.wrapping_shl(p as u32))
}

#[test]
fn a_modulus_that_wraps_around_is_caught_wherever_it_is_asked() {
    let bits = usize::BITS as usize;
    assert_eq!(wrapping().at(bits - 1), 1 << (bits - 1));
    for p in [bits, bits + 6, 2 * bits - 1, 100_000, usize::MAX] {
        let panic = std::panic::catch_unwind(|| wrapping().shifted(1).at(p - 1)).unwrap_err();
        assert!(panic.downcast_ref::<String>().unwrap().contains(&format!("M({bits}) = 1;")));
    }
}

#[test]
#[should_panic(expected = "must not decrease")]
fn a_wrapped_modulus_gives_no_digit() {
    let term = |n: usize| BigRational::new(n.into(), BigInt::from(n) + 1);
    cs_to_str(&Rea::new(term, wrapping())).force(100);
}

#[test]
fn a_monotone_modulus_may_be_asked_in_any_order() {
    let modulus = Modulus::new(usize::isqrt);
    assert_eq!([10_000, 4, 1 << 30, 0].map(|p| modulus.at(p)), [100, 2, 1 << 15, 1]);
    assert_eq!([3, 100].map(|p| Modulus::new(|p| p.strict_sub(3)).at(p)), [0, 97]);
}

#[test]
fn a_denominator_may_be_negative() {
    let raw = |n: i32, d: i32| BigRational::new_raw(n.into(), d.into());
    for (x, value) in [(raw(2, -6), "-1/3"), (raw(-1, -3), "1/3"), (raw(2, -2), "-1")] {
        assert_value(&from_rational(&x).unwrap(), &q(value), &[40]);
        assert_value(&cs_to_str(&x.into()), &q(value), &[40]);
    }
    let [lower, upper] = [raw(1, -2), raw(1, -4)];
    assert_eq!(approx_split(&lower, &upper, &raw(3, -4).into()), Ok(Split::AtMostUpper));
    assert_eq!(approx_split(&lower, &upper, &raw(1, -8).into()), Ok(Split::AtLeastLower));
    assert_eq!(approx_split(&upper, &lower, &q("0").into()), Err(Error::NoOverlap));
    assert_eq!(from_rational(&raw(0, 0)).unwrap_err(), Error::OutOfRange);
}

#[test]
fn a_narrow_gap_between_long_bounds_is_resolved() {
    let (lower, upper) = (q("1/1001"), q("1/1000"));
    // Each term errs towards the wrong answer, by all that the modulus allows.
    for (x, push, expected) in
        [("1/999", -1, Split::AtLeastLower), ("1/1002", 1, Split::AtMostUpper)]
    {
        let x = Rea::new(move |n| q(x) + ulp(n) * BigInt::from(push), Modulus::identity());
        assert_eq!(approx_split(&lower, &upper, &x), Ok(expected));
    }
}

#[test]
fn a_modulus_that_saturates_gives_no_digit_of_a_moving_sequence() {
    let slow = Rea::new(|n| ulp(root_16(n)), Modulus::power(16));
    let completed = real_complete(&Modulus::power(16), |n| ulp(root_16(n)).into());
    for x in [slow, completed] {
        assert_value(&cs_to_str(&x), &q("0"), &[12]);
        assert_refused("the modulus overflows", || x.approx(16));
        assert_refused("the modulus overflows", || cs_to_str(&x).force(40));
        assert_refused("the modulus overflows", || approx_split(&ulp(30), &ulp(29), &x));
    }
}

#[test]
fn a_modulus_may_saturate_once_the_sequence_has_settled() {
    let constant = Rea::new(|n| q(["1", "0", "1/3"][n.min(2)]), Modulus::power(100).shifted(1));
    let completed = real_complete(&Modulus::power(100), move |_| constant.clone());
    assert_value(&cs_to_str(&completed), &q("1/3"), &[200]);
    let harmonic =
        Rea::new(|n| BigRational::new(1.into(), BigInt::from(n) + 1), Modulus::power(100));
    assert!(harmonic.approx(25) <= ulp(25));
    assert_refused("the modulus overflows", || harmonic.approx(65));
}
