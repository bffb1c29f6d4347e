//! Natural numbers as slices of words, the lowest first, for the loops that must not allocate.
//!
//! In the comments `B` is `2^WORD`.

use dashu_int::{DoubleWord, Word};

/// The bits in a word.
pub(crate) const WORD: i64 = Word::BITS as i64;

/// The words that hold so many bits.
pub(crate) fn words_for(bits: i64) -> usize {
    usize::try_from(bits.max(0)).unwrap_or(usize::MAX).div_ceil(WORD as usize)
}

/// The low and the high word.
pub(super) fn split(value: DoubleWord) -> (Word, Word) {
    (value as Word, (value >> WORD) as Word)
}

pub(super) fn double(low: Word, high: Word) -> DoubleWord {
    DoubleWord::from(high) << WORD | DoubleWord::from(low)
}

/// Calls `work` with `len`. The commonest lengths get code of their own, in which the loops of
/// everything that is `inline(always)` are unrolled.
#[inline(always)]
pub(super) fn unrolled<T>(len: usize, work: impl FnOnce(usize) -> T) -> T {
    match len {
        2 => work(2),
        3 => work(3),
        _ => work(len),
    }
}

/// Lends `work` so many words of zeros, from the stack if they are few.
#[inline(always)]
pub(crate) fn with_zeros<T>(len: usize, work: impl FnOnce(&mut [Word]) -> T) -> T {
    let (mut stack, mut heap);
    work(if len <= 24 {
        stack = [0; 24];
        &mut stack[..len]
    } else {
        heap = vec![0; len];
        &mut heap
    })
}

/// Sets `out` to the floor of `value * 2^shift`, modulo `B^out.len()`.
#[inline(always)]
pub(crate) fn copy_shifted(out: &mut [Word], value: &[Word], shift: i64) {
    let (first, bits) = ((-shift).div_euclid(WORD), (-shift).rem_euclid(WORD));
    let word = |at: i64| if (0..value.len() as i64).contains(&at) { value[at as usize] } else { 0 };
    let mut low = word(first);
    for (out, at) in out.iter_mut().zip(first + 1..) {
        let high = word(at);
        (*out, low) = ((double(low, high) >> bits) as Word, high);
    }
}

/// Sets `sum` to `factor * term + sum`, or to `factor * term - sum`, modulo `B^sum.len()`. The
/// slices are equally long, and the product must fit. Says whether the result has wrapped around.
#[inline(always)]
pub(crate) fn add_to_multiple(sum: &mut [Word], negate: bool, term: &[Word], factor: Word) -> bool {
    // The complement of `sum`, plus 1, is `B^len - sum`.
    let (mask, mut carry) = (Word::from(negate).wrapping_neg(), Word::from(negate));
    for (sum, term) in sum.iter_mut().zip(term) {
        (*sum, carry) = term.carrying_mul_add(factor, *sum ^ mask, carry);
    }
    carry != Word::from(negate)
}

/// Multiplies by a word. The product must fit.
pub(crate) fn multiply(value: &mut [Word], factor: Word) {
    let mut carry = 0;
    for word in value {
        (*word, carry) = word.carrying_mul(factor, carry);
    }
}

/// Divides by a word other than zero, rounding down.
///
/// It multiplies by a reciprocal, after Möller and Granlund, *Improved division by invariant
/// integers*. That needs a divisor with its top bit set, so both numbers are shifted.
pub(crate) fn divide(value: &mut [Word], divisor: Word) {
    let shift = divisor.leading_zeros();
    let divisor = divisor << shift;
    let reciprocal = (double(Word::MAX, !divisor) / DoubleWord::from(divisor)) as Word;
    let mut rest = 0;
    for word in value.iter_mut().rev() {
        // The rest is a multiple of 2^shift below the divisor, so `high` is below it too.
        let (low, high) = split(DoubleWord::from(*word) << shift);
        let high = high | rest;
        let product = DoubleWord::from(high) * DoubleWord::from(reciprocal);
        let (fraction, estimate) = split(product.wrapping_add(double(low, high)));
        // One more than the estimate is at most one off. The first case is common, the second rare.
        let quotient = estimate.wrapping_add(1);
        rest = low.wrapping_sub(quotient.wrapping_mul(divisor));
        let over = rest > fraction;
        *word = quotient.wrapping_sub(over.into());
        rest = std::hint::select_unpredictable(over, rest.wrapping_add(divisor), rest);
        if rest >= divisor {
            std::hint::cold_path();
            (*word, rest) = (*word + 1, rest - divisor);
        }
    }
}
