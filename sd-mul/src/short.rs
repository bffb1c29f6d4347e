//! To and from `dashu-int`, which does the arithmetic that is too short for a transform.

use bytemuck::cast_slice;
use dashu_int::{UBig, Word};

pub(crate) fn big(words: &[u64]) -> UBig {
    if Word::BITS == u64::BITS {
        return UBig::from_words(cast_slice(words));
    }
    UBig::from_le_bytes(&words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>())
}

pub(crate) fn words(value: &UBig) -> Vec<u64> {
    if Word::BITS == u64::BITS {
        return cast_slice(value.as_words()).to_vec();
    }
    let word = |bytes: &[u8]| bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
    value.to_le_bytes().chunks(8).map(word).collect()
}
