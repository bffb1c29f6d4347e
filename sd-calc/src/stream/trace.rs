//! `--trace`: hooks in the real run.

use std::sync::{Arc, Mutex, MutexGuard};

use num_traits::ToPrimitive;
use sd_apps::rules::Product;
use sd_core::rules::{Carry, Online, Quotient, double_rule};
use sd_core::sync::lock;
use sd_core::{BigRational, Next, Probe, Sd, Stream};

/// A rule's state, as a trace shows it.
pub(super) trait State {
    fn describe(&self) -> String;
}

impl State for Carry {
    fn describe(&self) -> String {
        format!("carry {}", self.value())
    }
}

impl State for Product {
    fn describe(&self) -> String {
        residual(&self.residual())
    }
}

impl State for Quotient {
    fn describe(&self) -> String {
        residual(&self.residual())
    }
}

/// Adding or subtracting one.
impl State for Next<Stream> {
    fn describe(&self) -> String {
        match self {
            Next::Continue(_) => "going on".into(),
            Next::Stop(_) => "stopped".into(),
        }
    }
}

/// Doubling, which adds the first digit to the rest.
impl State for Sd {
    fn describe(&self) -> String {
        format!("rest {:+}", self.value())
    }
}

fn residual(value: &BigRational) -> String {
    format!("residual {:+.4}", value.to_f64().unwrap_or(f64::NAN))
}

/// The hooks, and the latest that each has seen.
#[derive(Clone, Default)]
pub(super) struct Tracer(Arc<Mutex<Seen>>);

#[derive(Default)]
pub(super) struct Seen {
    pub(super) inputs: Vec<Probe>,
    pub(super) state: Option<String>,
    pub(super) term: Option<(usize, Probe)>,
}

impl Tracer {
    pub(super) fn watch_input(&self, x: &Stream) -> Stream {
        let (x, probe) = Probe::attach(x);
        self.seen().inputs.push(probe);
        x
    }

    pub(super) fn rule<Rule: Online<2> + State>(self, x: &Stream, y: &Stream) -> Stream {
        Rule::run_observed([x, y], move |state| self.watch_state(state))
    }

    pub(super) fn double(self, x: &Stream) -> Stream {
        x.then(move |digit, rest| {
            self.watch_state(&digit);
            double_rule(digit, rest)
        })
    }

    pub(super) fn corecursion(
        self,
        x: &Stream,
        step: fn(Sd, Stream) -> (Sd, Next<Stream>),
    ) -> Stream {
        Stream::corec(x.clone(), move |x| {
            let (digit, rest) = x.uncons();
            let (digit, next) = step(digit, rest);
            self.watch_state(&next);
            (digit, next)
        })
    }

    fn watch_state(&self, state: &impl State) {
        self.seen().state = Some(state.describe());
    }

    pub(super) fn watch_term(&self, index: usize, term: &Stream) -> Stream {
        let (term, probe) = Probe::attach(term);
        self.seen().term = Some((index, probe));
        term
    }

    pub(super) fn seen(&self) -> MutexGuard<'_, Seen> {
        lock(&self.0)
    }
}
