//! Ball arithmetic against exact rationals, and the random balls that other tests borrow.

use dashu_int::IBig;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::root::SCHOOLBOOK_BITS;
use super::{Ball, EXACT, Mag};
use crate::arithmetic::big::to_public;
use crate::size::MAX_EXPONENT;

pub(crate) fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Random bits, and the runs of zeros and ones that provoke carries.
fn mantissas() -> impl Strategy<Value = IBig> {
    let byte = prop_oneof![any::<u8>(), Just(0), Just(255)];
    let length = prop_oneof![0..3usize, 0..48usize, 48..110usize];
    let bytes = length.prop_flat_map(move |n| prop::collection::vec(byte.clone(), n));
    bytes.prop_map(|bytes| IBig::from_le_bytes(&bytes))
}

/// Balls with a midpoint below `2^top`, from exact ones to those that contain zero.
pub(crate) fn balls(tops: impl Strategy<Value = i64>) -> impl Strategy<Value = Ball> {
    let radius = prop_oneof![Just(0), Just(1 << 31), (1u64 << 30)..1 << 31];
    let accuracy = prop_oneof![-3..6i64, 0..400i64];
    (mantissas(), tops, radius, accuracy).prop_map(|(man, top, radius, accuracy)| {
        let exp = top - crate::arithmetic::big::bit_len(&man);
        Ball::dyadic(man, exp).widen(Mag::below(radius, top - accuracy - 31))
    })
}

fn any_ball() -> impl Strategy<Value = Ball> {
    balls(prop_oneof![-3..3i64, -500..500i64])
}

pub(crate) fn precisions() -> impl Strategy<Value = i64> {
    prop_oneof![1..10i64, 1..400i64]
}

impl Ball {
    /// The ends and the midpoint, as exact balls.
    pub(crate) fn corners(&self) -> [Ball; 3] {
        let (mid, rad) = (self.mid(), Ball::from(self.rad));
        [mid.sub(&rad, EXACT), mid.add(&rad, EXACT), mid]
    }

    /// Whether the two have a member in common. It errs by at most `2^-29` of the radii.
    pub(crate) fn meets(&self, other: &Ball) -> bool {
        self.sub(other, self.bits() + other.bits() + 64).lower().is_zero()
    }
}

fn rational(man: &IBig, exp: i64) -> BigRational {
    BigRational::from(to_public(man)) * BigRational::from_integer(2.into()).pow(exp as i32)
}

fn value(mag: Mag) -> BigRational {
    if mag.is_zero() { BigRational::zero() } else { rational(&mag.parts().0.into(), mag.parts().1) }
}

/// The lower and the upper end.
fn ends(x: &Ball) -> [BigRational; 2] {
    [rational(&x.man.big(), x.exp) - value(x.rad), rational(&x.man.big(), x.exp) + value(x.rad)]
}

fn contains(x: &Ball, point: &BigRational) -> bool {
    let [low, high] = ends(x);
    low <= *point && *point <= high
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn magnitudes_round_the_way_they_say(m: u64, n: u64, cut in 0..64u32, e in -90..90i64) {
        let (m, exact) = (m >> cut, rational(&(m >> cut).into(), e));
        prop_assert!(value(Mag::below(m, e)) <= exact && exact <= value(Mag::above(m, e)));
        let (a, b) = (Mag::above(m, e), Mag::above(n | 1, -i64::from(cut)));
        prop_assert_eq!(a.cmp(&b), value(a).cmp(&value(b)));
        prop_assert!(value(a + b) >= value(a) + value(b));
        prop_assert!(value(a * b) >= value(a) * value(b));
        prop_assert!(value(a.over(b)) >= value(a) / value(b));
        prop_assert!(value(a.minus_down(b)) <= (value(a) - value(b)).max(BigRational::zero()));
    }

    #[test]
    fn bounds_and_roundings_hold_at_the_corners(x in any_ball(), p in precisions(), s in -60..60i64) {
        let (low, high) = x.bounds_scaled(s);
        for a in ends(&x) {
            prop_assert!(value(x.lower()) <= a.abs() && a.abs() <= value(x.upper()));
            prop_assert!(x.sign().is_none_or(|sign| sign == a.cmp(&BigRational::zero())));
            prop_assert!(rational(&low, -s) <= a && a <= rational(&high, -s));
            prop_assert!(contains(&x.rounded(p), &a) && contains(&x.clone().round(p), &a));
            prop_assert!(contains(&x.abs(), &a.abs()));
            prop_assert!(contains(&x.square(p), &(&a * &a)));
        }
    }

    #[test]
    fn roots_hold_at_the_corners(x in any_ball(), p in precisions()) {
        let members = ends(&x).map(|a| a.max(BigRational::zero()));
        match x.sqrt(p).map(|root| ends(&root)) {
            Ok([low, high]) => for a in members {
                prop_assert!((low.is_negative() || &low * &low <= a) && a <= &high * &high);
            },
            Err(_) => prop_assert!(ends(&x)[1].is_negative()),
        }
    }
}

/// Balls at both ends of the range of values, and of that of the steps inside a function.
pub(crate) fn extreme_balls() -> impl Strategy<Value = Ball> {
    let end = select(vec![MAX_EXPONENT / 2, MAX_EXPONENT, 4 * MAX_EXPONENT - 2000]);
    let top = (end, -3..3i64, any::<bool>());
    balls(top.prop_map(|(end, offset, tiny)| if tiny { offset - end } else { end + offset }))
}

proptest! {
    #![proptest_config(config(600))]

    /// Each step is undone by a later one, however far out of range it has led.
    #[test]
    fn exponents_never_wrap(x in extreme_balls(), steps in 1..200usize, p in 40..200i64) {
        let x = x.mid();
        prop_assume!(!x.is_zero());
        let (mut ball, mut bound) = (Ball::ONE, Mag::ONE);
        for _ in 0..steps {
            (ball, bound) = (ball.mul(&x, p), bound * x.upper());
        }
        for _ in 0..steps {
            (ball, bound) = (ball.div(&x, p).unwrap(), bound.over(x.lower()));
        }
        prop_assert!(ball.meets(&Ball::ONE) && bound >= Mag::ONE);

        let square = (0..steps).fold(x.clone(), |x, _| x.square(p));
        let root = (0..steps).fold(square, |x, _| x.sqrt(p).unwrap());
        prop_assert!(root.meets(&x.abs()));
    }

    #[test]
    fn operations_hold_at_the_corners(x in any_ball(), y in any_ball(), p in precisions()) {
        let quotient = x.div(&y, p);
        prop_assert!(quotient.is_ok() || y.accuracy() <= 1 || y.is_zero());
        for a in ends(&x) {
            for b in ends(&y) {
                prop_assert!(contains(&x.add(&y, p), &(&a + &b)));
                prop_assert!(contains(&x.sub(&y, p), &(&a - &b)));
                prop_assert!(contains(&x.mul(&y, p), &(&a * &b)));
                prop_assert!(contains(&x.max(&y, p), (&a).max(&b)));
                prop_assert!(contains(&x.min(&y, p), (&a).min(&b)));
                prop_assert!(quotient.iter().all(|quotient| contains(quotient, &(&a / &b))));
            }
        }
    }

    #[test]
    fn exact_operands_give_full_accuracy(x in any_ball(), y in any_ball(), p in precisions()) {
        let (x, y) = (x.mid().abs(), y.mid().abs());
        let results = [Ok(x.add(&y, p)), Ok(x.mul(&y, p)), x.div(&y, p), x.sqrt(p)];
        prop_assert!(results.iter().flatten().all(|result| result.accuracy() >= p - 3));
        prop_assert!(y.is_zero() || x.mul(&y, EXACT).div(&y, 900).unwrap() == x);
    }
}

/// A ball with `bits` bits, of which the first are all ones or else look random.
fn long_ball(bits: i64, ones: bool, exact: bool) -> Ball {
    let ball = Ball::integer(-1_000_003).div(&Ball::integer(999_983), bits).unwrap().mid();
    let ball = if ones { Ball::integer((IBig::ONE << bits as usize) - 1) } else { ball };
    let radius = if exact { Mag::ZERO } else { Mag::pow2(ball.top() - bits + 5) };
    ball.widen(radius)
}

/// Whether `x` holds the exact `point`, by exact arithmetic alone.
fn holds(x: &Ball, point: &Ball) -> bool {
    let [low, high, _] = x.corners();
    !point.sub(&low, EXACT).mid_is_negative() && !high.sub(point, EXACT).mid_is_negative()
}

#[test]
fn short_products_contain_the_full_ones() {
    for p in (200..1200).step_by(7).chain((1200..20_000).step_by(377)) {
        for (ones, extra) in [(false, 0), (true, 0), (true, 77), (false, -100)] {
            let (x, y) = (long_ball(p, ones, true), long_ball(p + extra, true, true));
            for (short, full) in [(x.mul(&y, p), x.mul(&y, EXACT)), (x.square(p), x.square(EXACT))]
            {
                assert!(holds(&short, &full) && short.accuracy() >= p - 3, "{p}");
            }
        }
    }
}

#[test]
fn long_quotients_and_roots_hold_at_the_corners() {
    let lengths = [SCHOOLBOOK_BITS - 1, SCHOOLBOOK_BITS, SCHOOLBOOK_BITS + 1, 20_000, 250_000];
    for (p, exact) in lengths.into_iter().flat_map(|p| [(p, true), (p, false)]) {
        let (x, y) = (long_ball(p, true, exact), long_ball(p + 500, false, exact));
        let quotient = x.div(&y, p).unwrap();
        assert!(quotient.accuracy() >= p - 10);
        for (a, b) in x.corners().iter().flat_map(|a| y.corners().map(|b| (a, b))) {
            // As b < 0, a/b lies in [low, high] if high b <= a <= low b.
            let [low, high, _] = quotient.corners().map(|q| a.sub(&q.mul(&b, EXACT), EXACT));
            assert!(low.mid_is_negative() && !high.mid_is_negative());
        }

        let x = long_ball(p, false, exact).abs();
        let root = x.sqrt(p).unwrap();
        assert!(root.accuracy() >= p - 10);
        let [low, high, _] = root.corners().map(|end| end.square(EXACT));
        for a in x.corners() {
            assert!(low.sub(&a, EXACT).mid_is_negative() && a.sub(&high, EXACT).mid_is_negative());
        }
    }
}

#[test]
fn an_exact_square_has_an_exact_root_and_no_other_number_does() {
    for (k, exp) in (1..=600_u64).flat_map(|k| [(k, -7), (k, 0), (k, 300)]) {
        let x = Ball::dyadic(k, exp);
        let square = if exp % 2 == 0 { k } else { 2 * k };
        for precision in [6, 64, 200, SCHOOLBOOK_BITS + 1] {
            let exact = x.sqrt(precision).unwrap().is_exact();
            assert_eq!(exact, square.isqrt().pow(2) == square, "{k} * 2^{exp} at {precision}");
        }
    }
}
