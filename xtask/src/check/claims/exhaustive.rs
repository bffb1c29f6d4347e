//! Rules with infinitely many states, checked on every prefix up to a depth.

use num_traits::Signed;
use sd_cauchy::{Modulus, Rea};
use sd_core::{BigInt, BigRational, Literal, Sd, Stream};

use super::{everywhere, number};
use crate::check::{Outcome, Run, assume, encloses, ensure, q, ulp, with_extreme_tails, within};

/// Digits read past the prefixes: more than any rule's delay, so that the tails have their say.
const PAST: usize = 6;

/// The operation gives `f` of its inputs, wherever `f` is defined.
pub fn binary(
    run: &Run,
    operation: impl Fn(&Stream, &Stream) -> Stream,
    f: impl Fn([BigRational; 2]) -> Option<BigRational>,
) -> Outcome {
    let cases = with_extreme_tails(run.depth).map(|(inputs, length)| (inputs, length + PAST));
    run.all(cases, |inputs @ [x, y], n| match f(inputs.each_ref().map(Literal::value)) {
        Some(value) => encloses(&operation(&x.stream(), &y.stream()), n, &value),
        None => assume(false),
    })
}

/// The step gives a digit of `x` and the real `2x - digit`, also when each term is as far from `x`
/// as the modulus allows.
pub fn cs_to_str_aux(run: &Run, step: impl Fn(&Rea) -> (Sd, Rea)) -> Outcome {
    run.all(with_extreme_tails(run.depth), |[x], _| {
        Sd::ALL.into_iter().try_for_each(|error| {
            let (x, limit) = (x.value(), x.value());
            let real = Rea::new(move |n| &limit + number(error) * ulp(n), Modulus::identity());
            let (digit, rest) = step(&real);
            let wanted = q(2, 1) * &x - number(digit);
            ensure(within(&wanted, &everywhere()), || format!("{x} cannot start with {digit}"))?;
            let near = (rest.approx(3) - &wanted).abs() <= ulp(3);
            ensure(near, || format!("the rest does not approach {wanted} as its modulus says"))
        })
    })
}

/// From every shorter prefix of `x`, and every permitted approximation, `extend` gives a block
/// that digits can spell and that is right for `x`.
pub fn block_extension(run: &Run, extend: impl Fn(&BigInt, usize, &BigInt) -> BigInt) -> Outcome {
    run.all(with_extreme_tails(run.depth), |[x], length| {
        assume(length <= x.head().len())?;
        let (stream, x) = (x.stream(), x.value());
        (1..=length).flat_map(|m| (0..m).map(move |n| (n, m))).try_for_each(|(n, m)| {
            let (committed, count, scaled) = (stream.approx(n), m - n, &x / ulp(m));
            let exact = &scaled * q(4, 1);
            let mut permitted = (-2..=2)
                .map(|error: i32| exact.floor() + q(error, 1))
                .filter(|approximation| (approximation - &exact).abs() <= q(2, 1));
            permitted.try_for_each(|approximation| {
                let block = extend(&committed, count, approximation.numer());
                let step = || format!("from {n} to {m} digits, the approximation {approximation}");
                ensure(block.bits() <= count as u64, || {
                    format!("{} gives {block}, too long", step())
                })?;
                let error = (&scaled - ((&committed << count) + block)).abs();
                ensure(error <= q(1, 1), || format!("{} leaves an error of {error} units", step()))
            })
        })
    })
}
