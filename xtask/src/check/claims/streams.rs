//! Operations on real streams, against exact rationals and against their documented lookahead.

use sd_core::{BigRational, Literal, Probe, Stream};

use crate::check::{Fault, Outcome, Run, Verdict, encloses, ensure};

/// Fails the case if more than `most` digits were read.
pub fn reads_at_most(probe: &Probe, most: usize, n: usize) -> Verdict {
    let read = probe.demanded();
    ensure(read <= most, || format!("{n} digits read {read}, and not at most {most}"))
}

/// The operation gives `f` of its inputs wherever `f` is defined, and `n` digits read at most
/// `n + lookahead` of each.
pub fn operation<const N: usize>(
    run: &Run,
    operation: impl Fn(&[Stream; N]) -> Stream,
    lookahead: usize,
    f: impl Fn([BigRational; N]) -> Option<BigRational>,
) -> Outcome {
    run.sample(200, |inputs: &[Literal; N], n| {
        let value = f(inputs.each_ref().map(Literal::value)).ok_or(Fault::Skip)?;
        let watched = inputs.each_ref().map(|x| Probe::attach(&x.stream()));
        let result = operation(&watched.each_ref().map(|(x, _)| x.clone()));
        // Two requests, so that a block stream has to extend what it has committed to.
        result.force(n / 3);
        encloses(&result, n, &value)?;
        watched.iter().try_for_each(|(_, probe)| reads_at_most(probe, n + lookahead, n))
    })
}
