//! The high words of a product, which are all that a rounded result needs.

use dashu_int::{DoubleWord, UBig, Word};

use super::words::{copy_shifted, double, split};
use crate::arithmetic::big;

/// Up to so many words in both factors together, the upper columns are cheaper than all of a product.
const COLUMN_WORDS: usize = 200;

/// Sets `out` to the words of `a * b` from the word `first` on. The number that they spell is exact
/// if `first` is 0, and is otherwise too small by less than the shorter length plus 1.
///
/// The same slice twice is squared, at about half the cost.
pub(crate) fn high_product(out: &mut [Word], a: &[Word], b: &[Word], first: usize) {
    let squaring = std::ptr::eq(a, b);
    if !suits_columns(a.len() + b.len(), first) {
        let a = UBig::from_words(a);
        let product = if squaring { big::sqr(&a) } else { big::mul(&a, &UBig::from_words(b)) };
        copy_shifted(out, product.as_words().get(first..).unwrap_or_default(), 0);
    } else if squaring {
        by_columns(out, first, |column| square_column(a, column));
    } else {
        by_columns(out, first, |column| product_column(a, b, column));
    }
}

/// Whether adding up columns is the fastest way, for factors with so many words together.
pub(super) fn suits_columns(words: usize, first: usize) -> bool {
    words <= 16 || (words <= COLUMN_WORDS && 3 * first >= words)
}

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

/// Adds up the columns from `first - 1` on. In those before, each word `a[i]` meets a part of `b`
/// that is below `B^(first - 1 - i)`, so it is left out of less than one unit of the word `first`.
/// The same holds with the factors exchanged. Dropping the word `first - 1` costs another unit.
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
fn product_column(a: &[Word], b: &[Word], column: usize) -> Column {
    let end = b.len().min(column + 1);
    Column::of(a.get(column + 1 - end..).unwrap_or_default(), &b[..end])
}

/// The same for `b = a`, where the products with `i < j` count twice.
fn square_column(a: &[Word], column: usize) -> Column {
    let (middle, end) = (column / 2, a.len().min(column + 1));
    let Some(upper) = a.get(middle + 1..end) else { return Column::default() };
    let half = Column::of(&a[column + 1 - end..], upper);
    let diagonal = if column.is_multiple_of(2) { a[middle] } else { 0 };
    half.plus(half).plus_product(diagonal, diagonal)
}
