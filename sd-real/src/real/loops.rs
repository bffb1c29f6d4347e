//! Finite sums and products that do not keep all their terms.

use std::collections::HashMap;
use std::convert::Infallible;
use std::iter;
use std::ops::Range;
use std::sync::Arc;

use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::count_len;
use crate::error::{CallerError, Error, Result};
use crate::graph::{Binary, Evaluator, Node, Shape, Source};

/// Terms are kept until they take this much memory.
const KEPT_BYTES: usize = 16 << 20;

/// Terms beyond [`KEPT_BYTES`] are made, evaluated and dropped in batches of this many bytes.
const BATCH_BYTES: usize = 1 << 20;

/// # Long sums and products
///
/// `Iterator::sum` keeps every term. These keep the first 16 MiB of terms, and make the others anew
/// for each evaluation, so the closure must always mean the same numbers. A result that
/// `Iterator::sum` keeps as an exact rational is one here too.
impl Real {
    /// The sum of `term(k)` over `k` in `0..count`.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// let harmonic = Real::sum_of(1000, |k| Real::ONE / (k + 1));
    /// assert_eq!(harmonic.to_decimal(10)?, "7.4854708606");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    pub fn sum_of(count: u64, term: impl Fn(u64) -> Real + Send + Sync + 'static) -> Real {
        let Ok(sum) = Real::try_sum_of(count, move |k| Ok::<_, Infallible>(term(k)));
        sum
    }

    /// The product of `factor(k)` over `k` in `0..count`.
    pub fn product_of(count: u64, factor: impl Fn(u64) -> Real + Send + Sync + 'static) -> Real {
        let Ok(product) = Real::try_product_of(count, move |k| Ok::<_, Infallible>(factor(k)));
        product
    }

    /// [`Real::sum_of`], for a closure that can fail.
    ///
    /// # Errors
    /// That of a term that is kept. That of a later one comes back from the evaluation, as with
    /// [`Real::try_series`].
    pub fn try_sum_of<E: Into<CallerError>>(
        count: u64,
        term: impl Fn(u64) -> Result<Real, E> + Send + Sync + 'static,
    ) -> Result<Real, E> {
        Loop { op: Binary::Add, combine: Ball::add, range: 0..count, term }.start()
    }

    /// [`Real::product_of`], for a closure that can fail.
    ///
    /// # Errors
    /// As for [`Real::try_sum_of`].
    pub fn try_product_of<E: Into<CallerError>>(
        count: u64,
        factor: impl Fn(u64) -> Result<Real, E> + Send + Sync + 'static,
    ) -> Result<Real, E> {
        Loop { op: Binary::Mul, combine: Ball::mul, range: 0..count, term: factor }.start()
    }
}

struct Loop<F> {
    op: Binary,
    combine: fn(&Ball, &Ball, i64) -> Ball,
    range: Range<u64>,
    term: F,
}

impl<F, E> Loop<F>
where
    F: Fn(u64) -> Result<Real, E> + Send + Sync + 'static,
    E: Into<CallerError>,
{
    /// Makes the terms that are kept. Those that fold into an exact rational take no room.
    fn start(mut self) -> Result<Real, E> {
        let (mut head, mut rest) = (Real::from(self.op.unit()), self.range.clone());
        while !rest.is_empty() && head.exact().is_some() {
            head = self.batch(head, &mut rest, KEPT_BYTES)?;
        }
        if rest.is_empty() {
            return Ok(head);
        }
        self.range = rest;
        Ok(Real::binary(self.op, head, Real::from_source(self)))
    }

    /// Combines `head` with as many terms from the start of `rest` as fill `room` bytes.
    fn batch(&self, head: Real, rest: &mut Range<u64>, mut room: usize) -> Result<Real, E> {
        let (mut failure, mut meter) = (None, MemoryMeter::default());
        let terms = iter::from_fn(|| {
            let k = (room > 0).then(|| rest.next())??;
            let term = (self.term)(k).map_err(|error| failure = Some(error)).ok()?;
            room = room.saturating_sub(meter.bytes(&term));
            Some(term)
        });
        let batch = Real::chain(self.op, iter::once(head).chain(terms));
        failure.map_or(Ok(batch), Err)
    }
}

impl<F, E> Source for Loop<F>
where
    F: Fn(u64) -> Result<Real, E> + Send + Sync + 'static,
    E: Into<CallerError>,
{
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        let (mut total, mut rest) = (Ball::integer(self.op.unit()), self.range.clone());
        while !rest.is_empty() {
            let batch = self.batch(self.op.unit().into(), &mut rest, BATCH_BYTES);
            let batch = evaluator.pass(&batch.map_err(Error::from_caller)?, precision)?;
            // There are fewer roundings than terms.
            let working = precision + count_len(self.range.end);
            total = (self.combine)(&total, &batch, working).in_range()?;
        }
        Ok(total)
    }
}

/// Finds how much memory a term holds that nothing else does.
#[derive(Default)]
struct MemoryMeter {
    /// How many owners of each shared node are part of the term.
    owners: HashMap<*const Node, usize>,
}

impl MemoryMeter {
    fn bytes(&mut self, term: &Real) -> usize {
        self.owners.clear();
        let (mut bytes, mut unseen) = (size_of::<Real>(), Vec::from_iter(term.node()));
        while let Some(node) = unseen.pop() {
            if let owners @ 2.. = Arc::strong_count(node) {
                let seen = self.owners.entry(Arc::as_ptr(node)).or_default();
                *seen += 1;
                if *seen != owners {
                    continue;
                }
            }
            bytes += size_of::<Node>() + size_of_val(node.operands());
            if let Shape::Exact(exact) = &node.shape {
                bytes += exact.bits() as usize / 8;
            }
            unseen.extend(node.operands().iter().filter_map(Real::node));
        }
        bytes
    }
}
