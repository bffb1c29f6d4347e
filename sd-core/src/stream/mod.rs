//! The stream type, and how it is read.

mod corec;
mod node;
mod turn;

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigInt;

pub use self::corec::Next;
use self::node::Memo;
pub(crate) use self::node::Node;
use crate::{Interval, Prefix, Sd};

/// A real in `[-1, 1]`, as the infinite digits `d1 d2 ...` of `d1/2 + d2/4 + ...`.
///
/// A stream is lazy and memoised: a digit is computed when it is first read, once for all clones
/// and threads, and never changes. Cloning is cheap. There is no `==`, because equality of reals
/// is undecidable.
///
/// ```
/// use sd_core::{Sd, Stream};
///
/// let third: Stream = "0.(+-)".parse()?;
/// assert_eq!(third.prefix(5).to_string(), "0.+-+-+");
/// assert_eq!(third.interval(5).to_string(), "[5/16, 3/8]");
///
/// let (digit, rest) = third.uncons();
/// assert_eq!((digit, rest.head()), (Sd::R, Sd::L));
/// # Ok::<(), sd_core::literal::ParseError>(())
/// ```
///
/// # Panics
///
/// Reading panics only if a closure that you supplied panics, or has done so before, or if one
/// makes a stream wait for its own digits. Use [`Stream::corec`] to define a stream by itself.
///
/// # WebAssembly
///
/// There the stack cannot grow, and one request can pass through only so many streams that each
/// read the next: about 950 averages with a stack of 450 KB. Beyond that the engine throws an error.
/// [Force](Stream::force) every few hundredth stream of a longer chain, the innermost first.
///
/// # Threads
///
/// Any threads or tasks of a pool may share a stream; they take turns to extend it. As with
/// [`OnceLock`](std::sync::OnceLock), a closure of yours runs within such a turn, so it must not
/// wait for the very pool whose tasks read that stream. Let it use another thread and pool.
#[doc(alias = "Str")]
#[derive(Clone)]
#[must_use = "a stream computes nothing until it is read"]
pub struct Stream {
    node: Arc<Node>,
    offset: usize,
}

impl Stream {
    /// `(digit + rest) / 2`, in constant time.
    #[doc(alias = "CoIClosureInv")]
    pub fn cons(digit: Sd, rest: &Stream) -> Stream {
        Stream::concat(Prefix::from_iter([digit]), rest)
    }

    /// The digits of `prefix`, then those of `rest`.
    pub fn concat(prefix: Prefix, rest: &Stream) -> Stream {
        let memo = Memo { digits: prefix, rest: Some(rest.clone()) };
        Stream { node: Arc::new(Node::new(memo, None)), offset: 0 }
    }

    /// The destructor: `d` and `y` with `self = (d + y) / 2`.
    #[doc(alias = "strDestr", alias = "CoIClosure")]
    pub fn uncons(&self) -> (Sd, Stream) {
        let mut digit = Sd::M;
        let rest = self.read(1, |digits, range| digit = digits.digit(range.start));
        (digit, rest)
    }

    /// The destructor, `N` times over.
    pub fn split<const N: usize>(&self) -> ([Sd; N], Stream) {
        let (prefix, rest) = self.split_at(N);
        (std::array::from_fn(|index| prefix.digit(index)), rest)
    }

    /// The first `count` digits, asked for in one request, and the stream after them.
    pub fn split_at(&self, count: usize) -> (Prefix, Stream) {
        let mut prefix = Prefix::default();
        let rest = self.read(count, |digits, range| prefix.push_range(digits, range));
        (prefix, rest)
    }

    /// The first digit.
    pub fn head(&self) -> Sd {
        self.uncons().0
    }

    /// All digits but the first. Computes nothing.
    pub fn tail(&self) -> Stream {
        let memo = self.node.memo();
        let tail = self.advanced(1);
        tail.forwarded(&memo).unwrap_or(tail)
    }

    /// The first `count` digits, asked for in one request.
    pub fn prefix(&self, count: usize) -> Prefix {
        self.split_at(count).0
    }

    /// The integer `A(count)` that the first digits spell, so `|2^count self - A(count)| <= 1`.
    pub fn approx(&self, count: usize) -> BigInt {
        // Digits that lie in one run need not be gathered first.
        let (mut whole, mut gathered) = (None, Prefix::default());
        drop(self.read(count, |digits, run| match run.len() == count {
            true => whole = Some(digits.spelled(run)),
            false => gathered.push_range(digits, run),
        }));
        whole.unwrap_or_else(|| gathered.numerator())
    }

    /// The interval of width `2^(1 - count)` to which the first digits confine the value.
    pub fn interval(&self, count: usize) -> Interval {
        self.prefix(count).interval()
    }

    /// Computes the first `count` digits now, in one request.
    pub fn force(&self, count: usize) {
        drop(self.read(count, |_, _| {}));
    }

    /// The endless digits, each asked for only when it is next.
    pub fn iter(&self) -> Digits {
        Digits(self.clone())
    }

    /// A stream whose digits `producer` writes, when handed its node and the length wanted.
    pub(crate) fn lazy(producer: impl FnMut(&Node, usize) + Send + 'static) -> Stream {
        Stream { node: Arc::new(Node::new(Memo::default(), Some(Box::new(producer)))), offset: 0 }
    }

    /// Shows `visit` the runs that hold the next `count` digits, and returns the stream after them.
    fn read(&self, mut count: usize, mut visit: impl FnMut(&Prefix, Range<usize>)) -> Stream {
        let mut place = self.clone();
        while count > 0 {
            let wanted = place.offset.saturating_add(count);
            let memo = place.node.filled(wanted);
            let run = place.offset..wanted.min(memo.digits.len());
            if !run.is_empty() {
                count -= run.len();
                place.offset = run.end;
                visit(&memo.digits, run);
            }
            let next = place.forwarded(&memo);
            drop(memo);
            place = next.unwrap_or(place);
        }
        place
    }

    /// The stream that continues this node, advanced to our position, if the node's producer
    /// stopped before it.
    fn forwarded(&self, memo: &Memo) -> Option<Stream> {
        Some(memo.rest.as_ref()?.advanced(self.offset.checked_sub(memo.digits.len())?))
    }

    fn advanced(&self, count: usize) -> Stream {
        Stream { node: Arc::clone(&self.node), offset: self.offset.saturating_add(count) }
    }
}

/// Shows the first digits that are already at hand, and computes none.
impl fmt::Debug for Stream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 32;
        let known: Prefix = {
            let memo = self.node.memo();
            (self.offset..).map_while(|index| memo.digits.get(index)).take(SHOWN).collect()
        };
        write!(f, "Stream({known}...)")
    }
}

/// Writes `0.` and as many digits as the precision asks for, 64 by default. A precision ends at
/// 65,535; for more, print a [`prefix`](Stream::prefix).
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::one()), "0.++++");
/// ```
impl fmt::Display for Stream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.prefix(f.precision().unwrap_or(64)), f)
    }
}

/// The endless iterator of [`Stream::iter`].
#[derive(Clone, Debug)]
pub struct Digits(Stream);

impl Iterator for Digits {
    type Item = Sd;

    fn next(&mut self) -> Option<Sd> {
        let digit;
        (digit, self.0) = self.0.uncons();
        Some(digit)
    }

    fn nth(&mut self, skipped: usize) -> Option<Sd> {
        self.0 = self.0.advanced(skipped);
        self.next()
    }
}

impl FusedIterator for Digits {}

impl IntoIterator for Stream {
    type Item = Sd;
    type IntoIter = Digits;

    fn into_iter(self) -> Digits {
        Digits(self)
    }
}

impl IntoIterator for &Stream {
    type Item = Sd;
    type IntoIter = Digits;

    fn into_iter(self) -> Digits {
        self.iter()
    }
}
