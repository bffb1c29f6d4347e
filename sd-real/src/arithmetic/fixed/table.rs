//! Tables of fixed-point numbers, which a process builds only once it has had enough use for them.

use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use bytemuck::cast_slice_mut;

use super::{Fixed, LONG, Length, SHORT};
use crate::arithmetic::ball::Ball;

/// A table with one number in each row. The numbers are not negative, were known to within one unit
/// of the last word, and are truncated to `width` words after the point.
pub(crate) struct Rows {
    width: usize,
    words: Vec<u64>,
}

impl Rows {
    /// The table of these balls. It gives `None` unless each has a radius below one unit and a
    /// midpoint from 0 to `2^60`.
    pub(crate) fn new(width: usize, balls: &[Ball]) -> Option<Rows> {
        let (mut words, bits) = (vec![0; balls.len() * (width + 1)], 64 * width as i64);
        for (row, x) in words.chunks_mut(width + 1).zip(balls) {
            if x.rad().top() > -bits || x.top() > 60 || x.mid_is_negative() {
                return None;
            }
            x.copy_scaled(cast_slice_mut(row), bits);
        }
        Some(Rows { width, words })
    }

    /// The number in a row, truncated to `length`, which must not exceed the width of the table.
    #[inline(always)]
    pub(crate) fn get<const W: usize>(&self, row: usize, length: Length<W>) -> Fixed<W> {
        let mut x = length.integer(0).widen(2.0);
        let row = &self.words[row * (self.width + 1)..][..=self.width];
        x.words_mut().copy_from_slice(&row[self.width - length.words()..]);
        x
    }
}

/// A table that is made once the calls without it have cost about as much as it does. So a process
/// that asks for a few values never makes it, and none spends much more than twice what it had to.
pub(crate) struct WhenWarm<T> {
    table: OnceLock<T>,
    /// The words in all calls so far.
    demand: AtomicUsize,
}

/// The most expensive table costs about as much as this many calls with numbers of its width.
const CALLS: usize = 256;

static KEPT_COLD: AtomicBool = AtomicBool::new(false);
static TABLES_MADE: AtomicUsize = AtomicUsize::new(0);

/// From now on, no number of calls makes a table in this process. Only `warm` does.
pub fn keep_cold() {
    KEPT_COLD.store(true, Relaxed);
}

/// How many tables this process has made.
pub fn tables_made() -> usize {
    TABLES_MADE.load(Relaxed)
}

impl<T> WhenWarm<T> {
    pub(crate) const fn new() -> WhenWarm<T> {
        WhenWarm { table: OnceLock::new(), demand: AtomicUsize::new(0) }
    }

    /// The table of this `width`, if it exists or is now due. The call is counted by its `words`.
    /// Only one call makes the table. Those on other threads, and those that making it needs,
    /// meanwhile do without.
    #[inline(always)]
    pub(crate) fn get(
        &self,
        words: usize,
        width: usize,
        make: fn(usize) -> Option<T>,
    ) -> Option<&T> {
        self.table.get().or_else(|| {
            let before = self.demand.fetch_add(words, Relaxed);
            let is_due = (before..before + words).contains(&(CALLS * width));
            (is_due && !KEPT_COLD.load(Relaxed)).then(|| self.now(width, make))?
        })
    }

    /// The table, which is made now if need be, however few calls there have been.
    #[cold]
    pub(crate) fn now(&self, width: usize, make: fn(usize) -> Option<T>) -> Option<&T> {
        if self.table.get().is_none() && self.table.set(make(width)?).is_ok() {
            TABLES_MADE.fetch_add(1, Relaxed);
        }
        self.table.get()
    }
}

/// A table for the short lengths, and one for the long.
pub(crate) struct Tables<T>([WhenWarm<T>; 2], fn(usize) -> Option<T>);

impl<T> Tables<T> {
    pub(crate) const fn new(make: fn(usize) -> Option<T>) -> Tables<T> {
        Tables([WhenWarm::new(), WhenWarm::new()], make)
    }

    #[inline(always)]
    pub(crate) fn get<const W: usize>(&self, length: Length<W>) -> Option<&T> {
        let (tier, width) = if Length::<W>::IS_SHORT { (0, SHORT) } else { (1, LONG) };
        self.0[tier].get(length.words(), width, self.1)
    }

    /// Makes both tables now, however few calls there have been.
    pub(crate) fn warm(&self) {
        self.0[0].now(SHORT, self.1);
        self.0[1].now(LONG, self.1);
    }
}
