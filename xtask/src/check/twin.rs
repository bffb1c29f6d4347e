//! Running a written lemma and its extracted twin side by side.

use std::fmt;
use std::sync::{Arc, Mutex};

use sd_cauchy::Rea;
use sd_core::sync::lock;
use sd_core::{Stream, block};
use sd_limit::Sequence;

use super::{Verdict, ensure};

/// What a program asks of an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Request {
    Term { index: usize },
    Digits { input: usize, up_to: usize },
}

/// Hands a program its inputs, and notes what it asks of them.
#[derive(Clone, Debug)]
pub(super) struct Inputs {
    /// A stream from blocks sees each request, but spells its value in a way of its own.
    by_blocks: bool,
    requests: Arc<Mutex<Vec<Request>>>,
}

impl Inputs {
    /// The stream `x`, as the argument or term with the number `input`.
    pub(super) fn stream(&self, input: usize, mut x: Stream) -> Stream {
        if !self.by_blocks {
            return x;
        }
        let (inputs, mut up_to) = (self.clone(), 0);
        block::from_blocks(move |count| {
            up_to += count;
            lock(&inputs.requests).push(Request::Digits { input, up_to });
            let digits;
            (digits, x) = x.split_at(count);
            digits.numerator()
        })
    }

    /// The sequence `terms`. A twin may remember a term or ask again, so each is made only once.
    pub(super) fn sequence<F: Sequence>(&self, terms: F) -> impl Sequence + use<F> {
        let inputs = self.clone();
        sd_limit::share(move |index| {
            lock(&inputs.requests).push(Request::Term { index });
            inputs.stream(index, terms(index))
        })
    }

    /// The Cauchy real `x`.
    pub(super) fn real(&self, x: Rea) -> Rea {
        let (inputs, modulus) = (self.clone(), x.modulus().clone());
        let term = move |index| {
            lock(&inputs.requests).push(Request::Term { index });
            x.term(index)
        };
        Rea::new(term, modulus)
    }
}

/// Fails the case unless both `twins`, the written one first, give the same `n` digits and make the
/// same requests in the same order.
///
/// They run on inputs as these are spelt, and again on inputs from blocks. The digits are asked for
/// in three requests, one of them for a single digit.
///
/// # Errors
///
/// [`Fault::Wrong`](super::Fault::Wrong), with the first difference.
pub(super) fn same_run<Twin>(
    twins: &[Twin; 2],
    n: usize,
    start: impl Fn(&Twin, &Inputs) -> Stream,
) -> Verdict {
    [false, true].into_iter().try_for_each(|by_blocks| {
        let [written, extracted] = twins.each_ref().map(|twin| {
            let inputs = Inputs { by_blocks, requests: Arc::default() };
            let result = start(twin, &inputs);
            result.force(n / 3);
            result.force(n / 3 + 1);
            let digits: Vec<_> = result.prefix(n).iter().map(char::from).collect();
            (digits, lock(&inputs.requests).clone())
        });
        same_items("digit", &written.0, &extracted.0)?;
        same_items("request", &written.1, &extracted.1)
    })
}

fn same_items<T: PartialEq + fmt::Debug>(item: &str, written: &[T], extracted: &[T]) -> Verdict {
    ensure(written == extracted, || {
        let at = written.iter().zip(extracted).take_while(|(a, b)| a == b).count();
        let show = |items: &[T]| items.get(at).map_or("missing".into(), |it| format!("{it:?}"));
        format!(
            "{item} {} is {} as written, but {} as extracted",
            at + 1,
            show(written),
            show(extracted)
        )
    })
}
