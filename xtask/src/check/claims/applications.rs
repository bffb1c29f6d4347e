//! Heron's method, products and series, by every method.

use num_traits::Signed;
use sd_apps::{Method, Modulus, Prefix, Stream};
use sd_core::{BigInt, BigRational, Probe};

use super::limits::overlap;
use super::streams::reads_at_most;
use super::{digit_at, middle_half, non_negative};
use crate::check::{Outcome, Run, Verdict, assume, encloses, ensure, q, ulp, within};

fn each_method(claim: impl FnMut(Method) -> Verdict) -> Verdict {
    Method::ALL.iter().copied().try_for_each(claim)
}

fn exact_heron(x: &BigRational, n: usize) -> BigRational {
    (0..n).fold(q(1, 1), |h, _| (x / &h + h) * q(1, 2))
}

/// `sqrt x <= h <= sqrt x + 2^-p`, decided by squaring.
fn just_above_root(h: &BigRational, x: &BigRational, p: usize) -> Verdict {
    let below = (h - ulp(p)).max(q(0, 1));
    let right = within(x, &[&below * &below, h * h]);
    ensure(right, || format!("{h} is not within 2^-{p} above the root of {x}"))
}

/// In exact rationals, `modulus` holds of Heron's sequence for `least <= x` and `p <= most`.
pub fn heron_modulus(run: &Run, modulus: &Modulus, least: BigRational, most: usize) -> Outcome {
    run.sample(most, |[x], p| {
        assume(x.value() >= least)?;
        [1, p].into_iter().try_for_each(|p| {
            just_above_root(&exact_heron(&x.value(), modulus.at(p)), &x.value(), p)
        })
    })
}

/// `poslog p` is the least `n` with `p <= 2^n`.
pub fn poslog(run: &Run, poslog: impl Fn(usize) -> usize) -> Outcome {
    run.sample(70, |[], p| {
        let least = (0..usize::BITS as usize).find(|n| p <= 1 << n);
        ensure(least == Some(poslog(p)), || format!("poslog {p} is not {}", poslog(p)))
    })
}

/// The streams of Heron's first terms have their exact values, and term `k` reads `6k` ahead.
pub fn heron_terms(run: &Run) -> Outcome {
    run.sample(60, |[x], n| {
        assume(x.value() >= q(1, 16))?;
        let (k, (watched, probe)) = (n % 5, Probe::attach(&x.stream()));
        let exact = exact_heron(&x.value(), k);
        each_method(|method| encloses(&sd_apps::heron(&watched, method)(k), n, &exact))?;
        reads_at_most(&probe, n + 6 * k, n)
    })
}

/// The squares of the ends of the root's interval enclose `x`, by every method and both moduli.
pub fn sqrt_squared(run: &Run, sqrt: impl Fn(&Stream, &Modulus, Method) -> Stream) -> Outcome {
    run.sample(40, |[x], n| {
        assume(within(&x.value(), &non_negative()))?;
        [Modulus::log(), Modulus::identity()].iter().try_for_each(|modulus| {
            each_method(|method| {
                let root = sqrt(&x.stream(), modulus, method).interval(n);
                just_above_root(root.upper(), &x.value(), n.saturating_sub(1))
            })
        })
    })
}

/// The lists of `conv_seq` are the first digits in order, and their sums have the modulus `p -> p`.
pub fn conv_seq(run: &Run) -> Outcome {
    run.sample(60, |[x], n| {
        let list = sd_apps::conv_seq(&x.stream())(n);
        let sum: BigRational = (0..n).map(|i| digit_at(x, i) * ulp(i + 1)).sum();
        let right = list.sum() == sum && (sum - x.value()).abs() <= ulp(n);
        ensure(right, || format!("{list} is not the first {n} digits"))
    })
}

/// `x` times the head of a literal has its exact value, and reads `lookahead(length)` ahead.
pub fn mul_sum(
    run: &Run,
    mul_sum: impl Fn(&Stream, &Prefix) -> Stream,
    lookahead: impl Fn(usize) -> usize,
) -> Outcome {
    run.sample(60, |[x, y], n| {
        let (watched, probe) = Probe::attach(&x.stream());
        encloses(&mul_sum(&watched, y.head()), n, &(x.value() * y.head().sum()))?;
        reads_at_most(&probe, n + lookahead(y.head().len()), n)
    })
}

/// The limit by every method has the exact product, and agrees with the online rule.
pub fn products_agree(run: &Run) -> Outcome {
    run.sample(24, |[x, y], n| {
        let (product, x, y) = (x.value() * y.value(), x.stream(), y.stream());
        each_method(|method| {
            let by_limit = sd_apps::mul_limit(&x, &y, method);
            encloses(&by_limit, n, &product)?;
            overlap([by_limit, sd_apps::mul(&x, &y)], n)
        })
    })
}

/// The powers have their exact values, and their limit is zero.
pub fn geometric(run: &Run) -> Outcome {
    run.sample(30, |[x], n| {
        assume(within(&x.value(), &middle_half()))?;
        each_method(|method| {
            let k = n % 7;
            encloses(&sd_apps::powers(&x.stream(), method)(k), n, &x.value().pow(k as i32 + 1))?;
            encloses(&sd_apps::geometric(&x.stream(), method), n, &q(0, 1))
        })
    })
}

/// `(2 M(p) + 2)!` is at least `2^p`.
pub fn taylor_modulus(run: &Run, modulus: &Modulus) -> Outcome {
    run.sample(1000, |[], p| {
        let factorial: BigInt = (1..=2 * modulus.at(p) + 2).map(BigInt::from).product();
        ensure(factorial.bits() > p as u64, || format!("1/{factorial} is more than 2^-{p}"))
    })
}

/// The function is near the exact sum of the alternating `x^k/k!` for `k = first, first + 2, ...`.
pub fn taylor(run: &Run, function: impl Fn(&Stream, Method) -> Stream, first: i32) -> Outcome {
    run.sample(40, |[x], n| {
        let (mut summand, mut sum, mut k) = (x.value().pow(first), q(0, 1), first);
        while summand.abs() > ulp(n + 10) {
            sum += &summand;
            summand *= x.value().pow(2) * q(-1, (k + 1) * (k + 2));
            k += 2;
        }
        each_method(|method| {
            let (watched, probe) = Probe::attach(&x.stream());
            let result = function(&watched, method).interval(n);
            reads_at_most(&probe, n + 16, n)?;
            let near =
                within(&sum, &[result.lower() - summand.abs(), result.upper() + summand.abs()]);
            ensure(near, || format!("the {method} method gives {result}, far from the series"))
        })
    })
}
