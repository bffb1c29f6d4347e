//! The limits, on sequences that use all the slack of their modulus.

use sd_core::{Literal, Stream};
use sd_limit::{Method, Modulus, Sequence, limit};

use super::{clamped, digit_at, spelled};
use crate::check::{Outcome, Run, encloses, ensure, ulp};
use crate::watch::Watch;

/// Term `n` is `2^-p` from `x`, for the greatest `p` with `p^exponent <= n`, in the direction of
/// digit `n` of `signs`. So the modulus `p -> p^exponent` holds with nothing to spare.
pub fn wobbling(x: &Literal, signs: &Literal, exponent: u32) -> impl Sequence + use<> {
    let (x, signs) = (x.value(), signs.clone());
    move |n| {
        let p = (1..).take_while(|p: &usize| p.pow(exponent) <= n).count();
        spelled(&clamped(&x + digit_at(&signs, n) * ulp(p)), &signs)
    }
}

/// The limit has the right value, for the moduli `p` and `p^2`.
pub fn value(run: &Run, limit: impl Fn(&Modulus, Box<dyn Sequence>) -> Stream) -> Outcome {
    run.sample(30, |[x, signs], n| {
        [1, 2].into_iter().try_for_each(|exponent| {
            let sequence = Box::new(wobbling(x, signs, exponent));
            encloses(&limit(&Modulus::power(exponent), sequence), n, &x.value())
        })
    })
}

/// For `n` digits, the latest term and the most digits read are just what `documented` says.
pub fn lookahead(
    run: &Run,
    method: Method,
    documented: impl Fn(&Modulus, usize) -> (usize, usize),
) -> Outcome {
    reads(run, |modulus, sequence| limit(method, modulus, sequence), documented)
}

/// The same as [`lookahead`], for any function that takes limits.
pub fn reads(
    run: &Run,
    limit: impl Fn(&Modulus, Box<dyn Sequence>) -> Stream,
    documented: impl Fn(&Modulus, usize) -> (usize, usize),
) -> Outcome {
    run.sample(30, |[x], n| {
        [Modulus::log(), Modulus::identity(), Modulus::power(2)].iter().try_for_each(|modulus| {
            let (x, watch) = (x.stream(), Watch::default());
            limit(modulus, Box::new(watch.sequence(move |_| x.clone()))).force(n);
            let ((term, digits), (last, most)) = (watch.furthest(), documented(modulus, n));
            ensure(term == last && digits <= most, || {
                format!("it reads {digits} digits and term {term}, not {most} and term {last}")
            })
        })
    })
}

/// Any two methods give digits whose intervals meet.
pub fn agree(run: &Run) -> Outcome {
    run.sample(60, |[x, signs], n| {
        let take = |&method| limit(method, &Modulus::identity(), wobbling(x, signs, 1));
        overlap(Method::ALL.iter().map(take), n)
    })
}

/// Fails the case unless the first `n` digits of all `streams` allow a common value.
pub fn overlap(streams: impl IntoIterator<Item = Stream>, n: usize) -> crate::check::Verdict {
    let prefixes: Vec<_> = streams.into_iter().map(|x| x.prefix(n)).collect();
    let lower = prefixes.iter().map(|digits| digits.interval().lower().clone()).max();
    let upper = prefixes.iter().map(|digits| digits.interval().upper().clone()).min();
    ensure(lower <= upper, || format!("no real starts with all of {prefixes:?}"))
}
