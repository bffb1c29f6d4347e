//! Measuring lookahead.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::Stream;

/// Counts how many digits of a stream were demanded.
///
/// ```
/// use sd_core::{Probe, average, one, zero};
///
/// let (x, probe) = Probe::attach(&one());
/// let half = average(&x, &zero());
/// assert_eq!(probe.demanded(), 0);
/// half.force(10);
/// assert_eq!(probe.demanded(), 11);
/// ```
#[derive(Clone, Debug)]
pub struct Probe(Arc<AtomicUsize>);

impl Probe {
    /// A stream with the digits of `x`, and the probe that watches it.
    ///
    /// Requests pass through to `x` as they are, so watching does not change the run.
    pub fn attach(x: &Stream) -> (Stream, Probe) {
        let probe = Probe(Arc::default());
        let (demanded, mut unread) = (Arc::clone(&probe.0), x.clone());
        let watched = Stream::lazy(move |node, wanted| {
            let digits;
            (digits, unread) = unread.split_at(wanted - demanded.swap(wanted, Ordering::Relaxed));
            node.memo().digits.push_range(&digits, 0..digits.len());
        });
        (watched, probe)
    }

    /// The length of the longest prefix that was asked for.
    pub fn demanded(&self) -> usize {
        self.0.load(Ordering::Relaxed)
    }
}
