//! Coinduction steps with finitely many cases, checked in exact arithmetic for every tail.
//!
//! Each claim is affine in the unread tails, so it is enough to try their ends; see [`Value`].

use sd_apps::rules::SqrtCase;
use sd_core::rules::Online;
use sd_core::{BigRational, Literal, Next, Prefix, Sd, Side};

use super::{clamped, everywhere, non_negative, number};
use crate::check::{Outcome, Run, Value, Verdict, ends, ensure, prefixes, q, ulp, within};

/// Tries `claim` on every list of `N` digits.
fn every<const N: usize>(run: &Run, claim: impl Fn([Sd; N]) -> Verdict) -> Outcome {
    run.all(prefixes(N).map(|x| (x, N)), |[x], _| claim(x.stream().split().0))
}

fn same(got: BigRational, wanted: BigRational, x: &BigRational) -> Verdict {
    ensure(got == wanted, || format!("for x = {x} the rule gives {got}, not {wanted}"))
}

/// A case distinction on the first digit gives `f(x)`, for the affine `f` and all `x` in `domain`.
pub fn cases(
    run: &Run,
    rule: impl Fn(Sd, Value) -> Value,
    domain: [BigRational; 2],
    f: impl Fn(&BigRational) -> BigRational,
) -> Outcome {
    every(run, |[digit]| {
        let holds = |(x, tail)| same(rule(digit, tail).number(run)?, f(&x), &x);
        ends([digit], &domain)?.into_iter().try_for_each(holds)
    })
}

/// A corecursion on the input gives `f(x)`, for the affine `f` and all `x` in `domain`.
///
/// Where the step continues, its state must lie in `domain`, and then stands for `f` of it.
pub fn corecursion(
    run: &Run,
    step: impl Fn(Sd, Value) -> (Sd, Next<Value, Value>),
    domain: [BigRational; 2],
    f: impl Fn(&BigRational) -> BigRational,
) -> Outcome {
    let unfold = |digit, tail| -> Verdict<BigRational> {
        let (emitted, next) = step(digit, tail);
        let rest = match next {
            Next::Stop(rest) => rest.number(run)?,
            Next::Continue(state) => {
                let state = state.number(run)?;
                ensure(within(&state, &domain), || {
                    format!("the state {state} breaks the precondition")
                })?;
                f(&state)
            }
        };
        ensure(within(&rest, &everywhere()), || format!("no stream has the value {rest}"))?;
        Ok((number(emitted) + rest) * q(1, 2))
    };
    every(run, |[digit]| {
        let holds = |(x, tail)| same(unfold(digit, tail)?, f(&x), &x);
        ends([digit], &domain)?.into_iter().try_for_each(holds)
    })
}

/// The rule gives `digit * x`.
pub fn sd_times(run: &Run, rule: impl Fn(Sd, Value) -> Value) -> Outcome {
    every(run, |[digit]| {
        let holds = |x: &BigRational| {
            same(rule(digit, x.clone().into()).number(run)?, number(digit) * x, x)
        };
        everywhere().iter().try_for_each(holds)
    })
}

/// An online rule with finitely many states gives the affine `f` of its inputs.
///
/// `meaning` is the invariant: what the rest of the output is worth in a state, affine in the
/// unread inputs. The cases are each start, and each step from each state that can be reached.
pub fn online<Rule: Online<N> + Clone + PartialEq, const N: usize>(
    run: &Run,
    f: impl Fn([BigRational; N]) -> BigRational,
    meaning: impl Fn(&Rule, [BigRational; N]) -> BigRational,
) -> Outcome {
    let claim = |inputs: &[Literal; N], length: usize| {
        let length = length.max(Rule::DELAY);
        let state: Rule = state_after(inputs, length);
        (0..1 << N).try_for_each(|signs: usize| {
            let tails: [_; N] = std::array::from_fn(|i| everywhere()[signs >> i & 1].clone());
            // The inputs from digit `from` on, when `tails` follow the first `length` digits.
            let unread = |from: usize| -> [BigRational; N] {
                let known = |i: usize| inputs[i].stream().split_at(from).1.prefix(length - from);
                std::array::from_fn(|i| known(i).sum() + &tails[i] * ulp(length - from))
            };
            let rest = meaning(&state, tails.clone());
            ensure(within(&rest, &everywhere()), || format!("no stream has the value {rest}"))?;
            let (got, wanted) = if length == Rule::DELAY {
                (rest, f(unread(0)))
            } else {
                let before: Rule = state_after(inputs, length - 1);
                let (digit, _) = before.clone().step(digits_at(inputs, length - 1));
                ((number(digit) + rest) * q(1, 2), meaning(&before, unread(length - 1)))
            };
            ensure(got == wanted, || format!("the invariant asks for {wanted}, but gets {got}"))
        })
    };

    // Breadth first, so the first failure is a shortest. The list ends only when no state is new.
    let mut queue: std::collections::VecDeque<_> =
        prefixes(Rule::DELAY).map(|xs| (xs, Rule::DELAY)).collect();
    let mut seen: Vec<Rule> = Vec::new();
    let reachable = std::iter::from_fn(|| {
        let (inputs, length) = queue.pop_front()?;
        let state = state_after(&inputs, length);
        if !seen.contains(&state) {
            seen.push(state);
            queue.extend(prefixes::<N>(1).map(|next| {
                let longer =
                    |i: usize| inputs[i].head().iter().chain(next[i].head().iter()).collect();
                (std::array::from_fn(|i| Literal::new(longer(i), Prefix::default())), length + 1)
            }));
        }
        Some((inputs, length))
    });
    run.all(reachable, claim)
}

fn digits_at<const N: usize>(inputs: &[Literal; N], index: usize) -> [Sd; N] {
    inputs.each_ref().map(|x| x.stream().split_at(index).1.head())
}

fn state_after<Rule: Online<N>, const N: usize>(inputs: &[Literal; N], length: usize) -> Rule {
    let head =
        |x: &Literal| x.stream().iter().take(Rule::DELAY).fold(0, |sum, d| 2 * sum + d.value());
    let start = Rule::start(inputs.each_ref().map(head));
    (Rule::DELAY..length).fold(start, |state, index| state.step(digits_at(inputs, index)).1)
}

/// Every real that starts with three digits lies on the side that the rule names.
pub fn triple_cases(run: &Run, rule: impl Fn([Sd; 3]) -> Side) -> Outcome {
    every(run, |digits| {
        let side = rule(digits);
        let part = match side {
            Side::Left => [q(-1, 1), q(-1, 8)],
            Side::Middle => [q(-1, 4), q(1, 4)],
            Side::Right => [q(1, 8), q(1, 1)],
        };
        let holds =
            |(x, _)| ensure(within(&x, &part), || format!("{x} is not on the side {side:?}"));
        ends(digits, &everywhere())?.into_iter().try_for_each(holds)
    })
}

/// The step of the direct limit, when it reads three digits of the term at `M(precision)`.
///
/// The limit is within `2^-precision` of that term, and each later term within as much of the
/// limit. For all of them `zoom` must give `2z - digit`, breaking no lemma's precondition.
pub fn direct_limit(
    run: &Run,
    precision: usize,
    choose: impl Fn([Sd; 3]) -> Sd,
    zoom: impl Fn(Sd, Value) -> Value,
) -> Outcome {
    every(run, |digits| {
        let (digit, reach) = (choose(digits), ulp(precision) * q(2, 1));
        let [(least, _), (greatest, _)] = ends(digits, &everywhere())?;
        [least - &reach, greatest + &reach].map(clamped).iter().try_for_each(|z| {
            let wanted = q(2, 1) * z - number(digit);
            ensure(within(&wanted, &everywhere()), || {
                format!("a later term can be {z}, which cannot start with the digit {digit}")
            })?;
            same(zoom(digit, z.clone().into()).number(run)?, wanted, z)
        })
    })
}

/// What the case analysis of the square root says of `0 <= x` is true.
pub fn sqrt_cases(run: &Run, rule: impl Fn([Sd; 3], Value) -> SqrtCase<Value>) -> Outcome {
    every(run, |digits| {
        ends(digits, &non_negative())?.into_iter().try_for_each(|(x, tail)| {
            match rule(digits, tail) {
                SqrtCase::Zero => same(q(0, 1), x.clone(), &x),
                SqrtCase::Small(quadruple) => same(quadruple.number(run)?, q(4, 1) * &x, &x),
                SqrtCase::Large => ensure(x >= q(1, 8), || format!("{x} is too small for Heron")),
            }
        })
    })
}
