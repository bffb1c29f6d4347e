//! The high words of a product, which are all that a rounded result needs.

use bytemuck::{cast_slice, cast_slice_mut};
use dashu_int::{DoubleWord, UBig, Word};

use super::words::{copy_shifted, double, split};
use crate::arithmetic::big;

/// Up to so many words in both factors together, it is cheaper to add up only the upper columns of
/// a schoolbook product than to compute all of it.
pub(super) const COLUMN_WORDS: usize = 200;

/// Up to so many words in both factors together, the upper words are left to the SIMD code of
/// `sd-mul`, where the processor supports it.
const VECTOR_WORDS: usize = 700;

/// Up to so many words in both factors together, even a full product is fastest by the schoolbook
/// method.
pub(super) const SHORT_WORDS: usize = 20;

/// Sets `out` to all the words of `a * b` from the word `first` on. The number that they form is
/// exact if `first` is 0, and is otherwise too small by less than the shorter length plus 1.
///
/// The columns before `first - 1` may be left out. There each word `a[i]` meets a part of `b` below
/// `B^(first - 1 - i)`, which makes less than one unit of the word `first`. The same holds with the
/// factors exchanged, and dropping the word `first - 1` costs another unit.
///
/// If `a` and `b` are one slice, it is squared, which is cheaper.
pub(crate) fn high_product(out: &mut [Word], a: &[Word], b: &[Word], first: usize) {
    let squaring = std::ptr::eq(a, b);
    // Squaring halves the work of the schoolbook method, but not that of the SIMD code.
    let (words, shorter) = (a.len() + b.len(), a.len().min(b.len()) >> usize::from(squaring));
    let suits_vectors =
        big::is_long(shorter * 2 / 3) && words <= VECTOR_WORDS && 3 * first >= words;
    if suits_vectors
        && sd_mul::try_high_words(cast_slice_mut(out), cast_slice(a), cast_slice(b), first)
    {
        return;
    }
    if !is_schoolbook(a.len() + b.len(), first) {
        let a = UBig::from_words(a);
        let product = if squaring { big::sqr(&a) } else { big::mul(&a, &UBig::from_words(b)) };
        copy_shifted(out, product.as_words().get(first..).unwrap_or_default(), 0);
    } else if let Some(schoolbook) =
        SCHOOLBOOK.get(b.len()).filter(|_| a.len() + b.len() <= SHORT_WORDS)
    {
        let mut all = [0; SHORT_WORDS];
        schoolbook(&mut all, a, b);
        out.copy_from_slice(&all[first..a.len() + b.len()]);
    } else if squaring {
        by_columns(out, first, |column| square_column(a, column));
    } else {
        by_columns(out, first, |column| product_column(a, b, column));
    }
}

/// Whether multiplying word by word is the fastest way, for factors with so many words together.
pub(super) fn is_schoolbook(words: usize, first: usize) -> bool {
    words <= SHORT_WORDS || (words <= COLUMN_WORDS && 3 * first >= words)
}

/// Writes the full product `a * b` into `all`, which must hold zeros. As the length of `b` is a
/// constant, the inner loop is unrolled.
fn schoolbook<const LEN: usize>(all: &mut [Word], a: &[Word], b: &[Word]) {
    for (i, &factor) in a.iter().enumerate() {
        let (row, mut carry) = (&mut all[i..][..=LEN], 0);
        for (sum, word) in row.iter_mut().zip(&b[..LEN]) {
            (*sum, carry) = word.carrying_mul_add(factor, *sum, carry);
        }
        row[LEN] = carry;
    }
}

type Schoolbook = fn(&mut [Word], &[Word], &[Word]);

const SCHOOLBOOK: [Schoolbook; 9] = [
    schoolbook::<0>,
    schoolbook::<1>,
    schoolbook::<2>,
    schoolbook::<3>,
    schoolbook::<4>,
    schoolbook::<5>,
    schoolbook::<6>,
    schoolbook::<7>,
    schoolbook::<8>,
];

/// A sum of products of two words.
#[derive(Clone, Copy, Default)]
struct Column {
    low: DoubleWord,
    high: Word,
}

impl Column {
    fn plus(self, other: Column) -> Column {
        let (low, carry) = self.low.overflowing_add(other.low);
        Column { low, high: self.high + other.high + Word::from(carry) }
    }

    fn plus_product(self, a: Word, b: Word) -> Column {
        self.plus(Column { low: DoubleWord::from(a) * DoubleWord::from(b), high: 0 })
    }

    /// The sum of the products of `a`, read upwards, and `b`, read downwards.
    fn of(a: &[Word], b: &[Word]) -> Column {
        a.iter().zip(b.iter().rev()).fold(Column::default(), |sum, (&a, &b)| sum.plus_product(a, b))
    }
}

/// Adds up the columns from `first - 1` on.
fn by_columns(out: &mut [Word], first: usize, column: impl Fn(usize) -> Column) {
    let mut carry = Column::default();
    for at in first.saturating_sub(1)..first + out.len() {
        let sum = column(at).plus(carry);
        let (word, middle) = split(sum.low);
        carry = Column { low: double(middle, sum.high), high: 0 };
        if at >= first {
            out[at - first] = word;
        }
    }
}

/// The sum of `a[i] b[j]` over `i + j = column`.
#[inline]
fn product_column(a: &[Word], b: &[Word], column: usize) -> Column {
    let end = b.len().min(column + 1);
    Column::of(a.get(column + 1 - end..).unwrap_or_default(), &b[..end])
}

/// The sum of `a[i] a[j]` over `i + j = column`. Each product with `i < j` is taken once and
/// doubled.
#[inline]
fn square_column(a: &[Word], column: usize) -> Column {
    let (middle, end) = (column / 2, a.len().min(column + 1));
    let Some(upper) = a.get(middle + 1..end) else { return Column::default() };
    let half = Column::of(&a[column + 1 - end..], upper);
    let diagonal = if column.is_multiple_of(2) { a[middle] } else { 0 };
    half.plus(half).plus_product(diagonal, diagonal)
}
