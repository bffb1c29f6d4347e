//! The two ways to sum a series, and the functions made of them, at random precisions.

use dashu_int::IBig;
use proptest::prelude::*;
use proptest::sample::select;

use super::taylor::{Kind, Taylor};
use super::tests::{assert_same, plain_series};
use super::{atan, bits_in_digits, digits_before_point, exp, ln, sin_cos};
use crate::arithmetic::ball::tests::{balls, config};
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::big::bit_len;
use crate::budget::Budget;

/// The sum term by term in fixed point, with 100 places to spare, for an exact `|x| <= 2`.
fn plain_sum(x: &Ball, kind: Kind, places: i64) -> Ball {
    let scale = places + 100;
    let (x, mut power, mut sum) = (x.floor_scaled(scale), IBig::ONE << scale as usize, IBig::ZERO);
    for k in 0u64.. {
        sum += match kind {
            Kind::Arc => &power / (2 * k + 1),
            Kind::Log => &power / (k + 1),
            Kind::ErfTail(n) => &power * ((2u64 << n) + 1) / (2 * k + (2 << n) + 1),
            _ => power.clone(),
        };
        power = power * &x / (IBig::ONE << scale as usize);
        match kind {
            _ if power.is_zero() => break,
            Kind::Exp => power /= k + 1,
            Kind::Versine => power /= (2 * k + 3) * (2 * k + 4),
            Kind::Sine => power /= (2 * k + 2) * (2 * k + 3),
            Kind::ErfTail(n) => power = (power << n as usize) / (k + 1 + (1 << n)),
            Kind::Arc | Kind::Log => {}
        }
    }
    Ball::dyadic(sum, -scale).widen(Mag::pow2(20 - scale))
}

fn precisions() -> impl Strategy<Value = i64> {
    prop_oneof![8 => 1..500i64, 1 => 500..4000i64]
}

/// Exact arguments of full length: all ones, or the digits of a fraction.
fn long(top: i64, seed: u16, bits: i64) -> Ball {
    let ones = Ball::dyadic((IBig::ONE << bits as usize) - 1, -bits);
    let fraction = Ball::integer(seed).div(&Ball::integer(65_537), bits).unwrap().mid();
    let x = if seed.is_multiple_of(8) { ones } else { fraction };
    x.clone().scale(-x.top() + top).negate_if(seed % 3 == 1)
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn rows_enclose_the_sum_at_the_corners(
        kind in select(vec![Kind::Exp, Kind::Versine, Kind::Arc, Kind::Sine, Kind::Log, Kind::ErfTail(0), Kind::ErfTail(5)]),
        x in prop_oneof![
            balls(prop_oneof![-6..0i64, -700..0i64]),
            (-9..0i64, any::<u16>()).prop_map(|(top, seed)| long(top, seed, 4200)),
            select(vec![Ball::dyadic(1, -1), Ball::dyadic(-1, -1), Ball::ZERO]),
        ],
        p in precisions(),
    ) {
        match (Taylor { x: x.clone(), kind }).by_rectangular_splitting(p, &Budget::new()) {
            Ok(sum) => {
                prop_assert!(x.corners().iter().all(|x| sum.meets(&plain_sum(x, kind, p))));
                prop_assert!(!x.is_exact() || sum.rad().top() <= 2 - p);
            }
            Err(error) => prop_assert!(error.is_open() && x.upper() > Mag::pow2(-1)),
        }
    }

    #[test]
    fn halves_enclose_the_sum(
        kind in select(vec![Kind::Exp, Kind::Versine]),
        x in balls(prop_oneof![-3..2i64, -700..0i64]),
        p in precisions(),
    ) {
        let (t, q) = Taylor { x: x.mid(), kind }.by_binary_splitting(p + 16, &Budget::new()).unwrap();
        assert_same(&t.div(&q, p + 50).unwrap(), &plain_sum(&x.mid(), kind, p), p + 12);
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn functions_match_the_plain_series_and_are_undone(
        top in prop_oneof![-3..3i64, -300..0i64],
        seed: u16,
        p in precisions(),
    ) {
        let (x, budget) = (long(top, seed, p + 40), Budget::new());
        let [plain_exp, plain_sin, plain_cos] = plain_series(&x, p + 30);
        let (sin, cos) = sin_cos(&x, p, &budget).unwrap();
        assert_same(&exp(&x, p, &budget).unwrap(), &plain_exp, p);
        assert_same(&sin, &plain_sin, p);
        assert_same(&cos, &plain_cos, p);
        assert_same(&ln(&plain_exp, p, &budget).unwrap(), &x, p);
        if top <= 0 {
            assert_same(&atan(&plain_sin.div(&plain_cos, p + 30).unwrap(), p, &budget).unwrap(), &x, p);
        }
    }
}

#[test]
fn counts_of_digits_and_bits_match_the_powers() {
    for (base, n) in (2..=36u32).flat_map(|base| [1, 2, 7, 300].map(|n| (base, n))) {
        let power = IBig::from(base).pow(n as usize);
        assert_eq!(bits_in_digits(n, base), bit_len(&(&power - 1u8)));
        let near = |per_mille: u32| Ball::integer(&power * per_mille).div(&Ball::integer(1000), 64);
        for (size, digits) in [(near(999).unwrap(), n), (near(1002).unwrap(), n + 1)] {
            assert_eq!(digits_before_point(size.lower(), base), digits);
            assert_eq!(digits_before_point(Mag::ONE.over(size.lower()), base), 1 - digits);
        }
    }
}
