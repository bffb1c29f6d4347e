//! `Real` against the paper's layers, which share none of its arithmetic.

use sd_apps::{Method, Modulus, Stream};
use sd_core::Literal;
use sd_real::{Budget, Real};

use super::limits::wobbling;
use crate::check::{Fault, Outcome, Run, Verdict, assume, encloses, ensure, q, ulp};

fn wrong(error: sd_real::Error) -> Fault {
    Fault::Wrong(error.to_string())
}

/// The first `n` digits of `stream` meet a much narrower enclosure of `real`.
fn agree(stream: &Stream, real: &Real, n: usize) -> Verdict {
    let (digits, ball) =
        (stream.interval(n), real.enclose(n as u64 + 20, &Budget::default()).map_err(wrong)?);
    let meet = digits.lower() <= ball.upper() && ball.lower() <= digits.upper();
    ensure(meet, || format!("the stream lies in {digits}, but `Real` at {}", ball.lower()))
}

/// The literal as an exact rational, and as an opaque stream.
fn both_ways(x: &Literal) -> [Real; 2] {
    [x.value().into(), x.stream().into()]
}

/// Square roots agree.
pub fn sqrt(run: &Run) -> Outcome {
    run.sample(500, |[x], n| {
        assume(x.value() >= q(0, 1))?;
        let root = sd_apps::sqrt(&x.stream(), Method::Block);
        both_ways(x).iter().try_for_each(|x| agree(&root, &x.sqrt(), n))
    })
}

/// Products agree.
pub fn product(run: &Run) -> Outcome {
    run.sample(500, |[x, y], n| {
        let product = sd_apps::mul(&x.stream(), &y.stream());
        both_ways(x).iter().try_for_each(|x| agree(&product, &(x * Real::from(y.stream())), n))
    })
}

/// Sines and cosines agree.
pub fn sine(run: &Run) -> Outcome {
    run.sample(500, |[x], n| {
        let [sine, cosine] = [sd_apps::sin, sd_apps::cos].map(|f| f(&x.stream(), Method::Block));
        both_ways(x)
            .iter()
            .try_for_each(|x| agree(&sine, &x.sin(), n).and(agree(&cosine, &x.cos(), n)))
    })
}

/// Limits agree, on sequences that use all the slack of their modulus.
pub fn limit(run: &Run) -> Outcome {
    run.sample(40, |[x, signs], n| {
        let terms = wobbling(x, signs, 1);
        let real = Real::limit(|p| p, move |n: u64| terms(n as usize).into());
        agree(&sd_limit::direct(&Modulus::identity(), wobbling(x, signs, 1)), &real, n)
    })
}

/// A stream keeps its value through `Real` and back, as a stream and as a Cauchy real.
pub fn round_trip(run: &Run) -> Outcome {
    run.sample(100, |[x], n| {
        let (real, budget) = (Real::from(x.stream()), Budget::default());
        let rea = real.to_rea(n as u64, &budget).map_err(wrong)?;
        encloses(&sd_cauchy::cs_to_str(&rea), n, &x.value())?;
        assume(x.value() != q(0, 1))?;
        let (exponent, stream) = real.to_stream(n as u64, &budget).map_err(wrong)?;
        encloses(&stream, n, &(x.value() * ulp(1).pow(exponent as i32)))
    })
}
