//! Each operation against exact dyadics, at the corners of its operands.

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::arithmetic::ball::EXACT;
use crate::arithmetic::ball::tests::config;

/// A floor, words after the point that provoke carries, and an error.
type Parts = (i64, Vec<u64>, f64);

fn parts() -> impl Strategy<Value = Parts> {
    let word = prop_oneof![3 => any::<u64>(), 1 => Just(0), 1 => Just(u64::MAX)];
    let whole = prop_oneof![4 => -2..3i64, 1 => -1i64 << 40..1 << 40, 1 => any::<i64>()];
    let error = prop_oneof![2 => Just(0.0), 1 => (0..100i64).prop_map(pow2)];
    (whole, vec(word, LONG), error)
}

fn number<const W: usize>(length: Length<W>, (whole, words, error): &Parts) -> Fixed<W> {
    let mut x = length.integer(*whole).widen(*error);
    x.words[..length.words()].copy_from_slice(&words[..length.words()]);
    x
}

/// The ends, read without any method under test.
fn ends<const W: usize>(x: Fixed<W>) -> [Ball; 2] {
    let bytes = Vec::from_iter(x.words().iter().flat_map(|word| word.to_le_bytes()));
    let mid = Ball::dyadic(dashu_int::IBig::from_le_bytes(&bytes), -x.length.bits());
    let rad = Ball::dyadic(x.error as u128, -x.length.bits());
    [mid.sub(&rad, EXACT), mid.add(&rad, EXACT)]
}

/// Says whether all the results had a bounded error.
fn check<const W: usize>(length: Length<W>, a: &Parts, b: &Parts, shift: u32) -> Option<bool> {
    let (x, y, sharp) = (number(length, a), number(length, b), 3 * length.bits());
    let divisor = number(length, &(b.0.rem_euclid(3) + 1, b.1.clone(), b.2)).halved(1);
    type Exactly<'a> = &'a dyn Fn(&Ball, &Ball) -> Ball;
    let cases: [(Fixed<W>, Fixed<W>, Exactly); 7] = [
        (x + y, y, &|x, y| x.add(y, EXACT)),
        (x - y, y, &|x, y| x.sub(y, EXACT)),
        (x * y, y, &|x, y| x.mul(y, EXACT)),
        (x * b.0, y, &|x, _| x.mul(&Ball::integer(b.0), EXACT)),
        (x / divisor, divisor, &|x, y| x.div(y, sharp).unwrap()),
        (x.halved(shift), y, &|x, _| x.clone().scale(-i64::from(shift))),
        (length.of(&ends(x)[0].clone().scale(-9)), y, &|_, _| ends(x)[0].clone().scale(-9)),
    ];
    let holds = |(k, (result, y, exactly)): (usize, &(Fixed<W>, Fixed<W>, Exactly))| {
        let Some(ball) = result.ball(0) else { return false };
        for (x, y) in ends(x).iter().flat_map(|x| ends(*y).map(|y| (x, y))) {
            assert!(ball.meets(&exactly(x, &y)), "case {k}, with {} words", length.words());
        }
        true
    };
    Some(cases.iter().enumerate().map(holds).fold(true, |all, one| all & one))
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn operations_contain_their_corners(
        a in parts(),
        b in parts(),
        words in prop_oneof![3 => 2..=9i64, 1 => 9..=LONG as i64],
        (shift, spare) in (0..64u32, 0..58i64),
    ) {
        let bounded = with_length!(64 * words - SPARE_PLACES - spare, check(&a, &b, shift));
        let is_small = [&a, &b].iter().all(|x| x.0.unsigned_abs() < 9);
        prop_assert!(bounded != Some(false) || !is_small);
    }
}

#[test]
fn a_table_is_made_once_and_only_after_many_calls() {
    let table = WhenWarm::new();
    let found = Vec::from_iter((0..1100).map(|_| table.get(2, 8, Some).copied()));
    assert_eq!(found.iter().position(Option::is_some), Some(1024));
    assert_eq!(table.get(2, 8, |_| unreachable!()), Some(&8));
}
