//! A written lemma does just what the program extracted from its proof does.
//!
//! Each claim takes the two as an array, the written one first.

use std::fmt::Debug;

use num_traits::Signed;
use sd_cauchy::Rea;
use sd_core::{BigRational, Literal, Stream};
use sd_limit::{Method, Modulus, Sequence};

use super::{cauchy, limits};
use crate::check::{Effort, Outcome, Run, assume, ensure, q, same_run};

/// The precondition of a lemma.
pub type Domain<const N: usize> = fn([BigRational; N]) -> bool;

/// An operation on streams.
pub type Operation<const N: usize> = fn(&[Stream; N]) -> Stream;

/// An operation that takes a limit or builds its terms.
pub type ByMethod<const N: usize> = fn(&[Stream; N], Method) -> Stream;

/// A limit.
pub type Limit = fn(&Modulus, Box<dyn Sequence>) -> Stream;

/// Anything else that can be computed from a case.
pub type Function<const N: usize, T> = fn(&[Literal; N], usize) -> T;

const CHEAP: Effort = Effort { cases: 256, digits: 400 };
const DEAR: Effort = Effort { cases: 16, digits: 400 };

/// The written and the extracted operation give equal digits and make equal requests, on `domain`.
pub fn operation<const N: usize>(
    run: &Run,
    domain: Domain<N>,
    twins: [Operation<N>; 2],
) -> Outcome {
    run.edges_and_sample(CHEAP, |literals, n| {
        assume(domain(literals.each_ref().map(Literal::value)))?;
        same_run(&twins, n, |twin, inputs| {
            twin(&std::array::from_fn(|i| inputs.stream(i, literals[i].stream())))
        })
    })
}

/// The written and the extracted operation give equal digits and make equal requests, by every
/// method. The slow ones get a tenth of the digits.
pub fn by_method<const N: usize>(run: &Run, domain: Domain<N>, twins: [ByMethod<N>; 2]) -> Outcome {
    run.edges_and_sample(DEAR, |literals, n| {
        assume(domain(literals.each_ref().map(Literal::value)))?;
        Method::ALL.iter().try_for_each(|&method| {
            let n = if method == Method::Block { n } else { n.div_ceil(10) };
            same_run(&twins, n, |twin, inputs| {
                twin(&std::array::from_fn(|i| inputs.stream(i, literals[i].stream())), method)
            })
        })
    })
}

/// The written and the extracted limit give equal digits and make equal requests, on sequences that
/// use all the slack of their modulus: one that needs a new term for each digit, and one that needs
/// few.
pub fn limit(run: &Run, twins: [Limit; 2]) -> Outcome {
    run.edges_and_sample(Effort { cases: 4, ..DEAR }, |[x, signs], n| {
        let terms = sd_limit::share(limits::wobbling(x, signs, 1));
        same_run(&twins, n, |twin, inputs| {
            // Late enough that this modulus, and not that of completeness, picks the indirect terms.
            let terms = terms.clone();
            let late = move |index: usize| terms(index.saturating_sub(2));
            twin(&Modulus::identity().shifted(2), Box::new(inputs.sequence(late)))
        })?;
        same_run(&twins, n, |twin, inputs| {
            let terms = terms.clone();
            let doubling = move |index: usize| terms(1 << index.min(n.ilog2() as usize + 4));
            twin(&Modulus::log(), Box::new(inputs.sequence(doubling)))
        })
    })
}

/// The written and the extracted translation give equal digits from equal terms, on reals that use
/// all the slack of their modulus.
pub fn translation(run: &Run, twins: [fn(&Rea) -> Stream; 2]) -> Outcome {
    run.edges_and_sample(DEAR, |[x, signs], n| {
        same_run(&twins, n, |twin, inputs| twin(&inputs.real(cauchy::wobbling(x.value(), signs))))
    })
}

/// The written and the extracted function give equal results, for numbers up to `most`.
pub fn function<const N: usize, T: PartialEq + Debug>(
    run: &Run,
    most: usize,
    twins: [Function<N, T>; 2],
) -> Outcome {
    run.edges_and_sample(Effort { digits: most, ..CHEAP }, |literals, n| {
        let [written, extracted] = twins.map(|twin| twin(literals, n));
        ensure(written == extracted, || {
            format!("the result is {written:?} as written, but {extracted:?} as extracted")
        })
    })
}

/// The [`Domain`] of a lemma without a precondition.
pub fn always<const N: usize>(_: [BigRational; N]) -> bool {
    true
}

/// `|x| <= 1/2`.
pub fn small([x]: [BigRational; 1]) -> bool {
    x.abs() <= q(1, 2)
}
