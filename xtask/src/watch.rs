//! Watching which digits of which terms a limit reads.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use sd_core::Probe;
use sd_core::sync::lock;
use sd_limit::Sequence;

/// A probe on every term that a sequence has handed out.
#[derive(Clone, Debug, Default)]
pub struct Watch(Arc<Mutex<Vec<(usize, Probe)>>>);

impl Watch {
    /// `sequence`, watched.
    pub fn sequence<F: Sequence>(&self, sequence: F) -> impl Sequence + use<F> {
        let watch = self.clone();
        move |index| {
            let (term, probe) = Probe::attach(&sequence(index));
            lock(&watch.0).push((index, probe));
            term
        }
    }

    /// The number of digits read so far, for each index that was consulted.
    pub fn digits_read(&self) -> BTreeMap<usize, usize> {
        let mut read = BTreeMap::new();
        for (index, probe) in lock(&self.0).iter() {
            let most = read.entry(*index).or_default();
            *most = probe.demanded().max(*most);
        }
        read
    }

    /// The latest index consulted, and the most digits read of any term.
    pub fn furthest(&self) -> (usize, usize) {
        let further = |(a, b): (usize, usize), (index, digits)| (a.max(index), b.max(digits));
        self.digits_read().into_iter().fold((0, 0), further)
    }
}
