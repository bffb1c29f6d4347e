//! The loops on words, against `dashu-int`.

use dashu_int::ops::SquareRootRem;
use dashu_int::{IBig, UBig, Word};
use proptest::collection::{SizeRange, vec};
use proptest::prelude::*;

use super::high_product;
use super::root::twice_the_root;
use super::tests::config;
use super::words::{WORD, add_to_multiple, copy_shifted, divide};

/// Random words, and those that provoke carries and wrong estimates.
fn word() -> impl Strategy<Value = Word> + Clone {
    let edges =
        vec![0, 0, 1, Word::MAX, Word::MAX, Word::MAX - 1, 1 << (WORD - 1), 1 << (WORD - 2)];
    prop_oneof![any::<Word>(), prop::sample::select(edges)]
}

fn words(len: impl Into<SizeRange> + Clone) -> impl Strategy<Value = Vec<Word>> {
    prop_oneof![4 => vec(word(), len.clone()), 1 => vec(Just(Word::MAX), len)]
}

fn value(words: &[Word]) -> IBig {
    UBig::from_words(words).into()
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn quotients_are_floors(a in words(0..9), divisor in word(), cut in 0..WORD) {
        let (mut quotient, divisor) = (a.clone(), (divisor >> cut).max(1));
        divide(&mut quotient, divisor);
        prop_assert_eq!(value(&quotient), value(&a) / divisor);
    }

    #[test]
    fn shifts_are_floors(a in words(0..5), shift in -400..400i64) {
        let mut out = [1; 32];
        copy_shifted(&mut out, &a, shift);
        prop_assert_eq!(value(&out), (value(&a) << (shift + 400) as usize) >> 400);
    }

    #[test]
    fn a_negative_difference_is_reported(a in words(3), b in words(2), factor in word()) {
        let mut difference = a.clone();
        let negative = add_to_multiple(&mut difference, true, &[b[0], b[1], 0], factor);
        let wrap = IBig::from(negative) << (3 * WORD) as usize;
        prop_assert_eq!(value(&difference) - wrap, value(&b) * factor - value(&a));
    }

    #[test]
    fn roots_and_remainders_are_exact(root in words(1..7), other in words(12), near in -2..3i8) {
        // Numbers next to a square, and random ones.
        let len = 2 * root.len();
        let top = IBig::ONE << (root.len() * WORD as usize - 1);
        let random = value(&other[..len]) | top.sqr();
        for square in [((value(&root) | &top).sqr() + IBig::from(near)).max(top.sqr().into()), random] {
            let square = square.into_parts().1;
            let (mut twice, mut rest) = (vec![0; root.len() + 1], square.as_words().to_vec());
            twice_the_root(&mut twice, &mut rest);
            let (root, remainder) = square.sqrt_rem();
            prop_assert_eq!((value(&twice), value(&rest)), ((root << 1).into(), remainder.into()));
        }
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn high_products_are_barely_too_small(
        (a, b) in prop_oneof![(words(1..16), words(1..16)), (words(40..140), words(40..140))],
        share in prop_oneof![Just(0), 0..100usize],
    ) {
        for b in [&a, &b] {
            let first = (a.len() + b.len()) * share / 100;
            let mut high = vec![1; a.len() + b.len() - first];
            high_product(&mut high, &a, b, first);
            let lack = ((value(&a) * value(b)) >> (first * WORD as usize)) - value(&high);
            let most = if first == 0 { 0 } else { a.len().min(b.len()) };
            prop_assert!(IBig::ZERO <= lack && lack <= most.into());
        }
    }
}
