//! The parser of stream literals never panics. What it accepts is written back as the same
//! literal, and the digit-by-digit reader agrees with it.

#![no_main]

use sd_core::Literal;
use sd_core::literal::Reader;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let (mut reader, count) = (Reader::new(text.chars()), text.len() + 8);
    let read: Result<Vec<_>, _> = (0..count).map(|_| reader.next_digit()).collect();
    if let Ok(literal) = text.parse::<Literal>() {
        assert_eq!(literal.to_string().parse(), Ok(literal.clone()));
        assert_eq!(read, Ok(literal.stream().prefix(count).iter().collect()));
        let value = literal.value();
        assert!(value.numer().magnitude() <= value.denom().magnitude());
    }
});
