use proptest::prelude::*;
use sd_core::literal::{ParseError, Reader};
use sd_core::{Literal, Prefix, Sd};

use crate::support::*;

#[test]
fn values_and_spellings() {
    for (text, value) in [
        ("0.", "0"),
        ("0.+(-)", "0"),
        ("0.(+)", "1"),
        ("0.(-)", "-1"),
        ("0.+0-(+-)", "5/12"),
        ("\u{feff} 0.+0\r\n\u{2212}\n", "3/8"),
    ] {
        assert_eq!(text.parse::<Literal>().unwrap().value(), q(value), "{text}");
    }
    let literal: Literal = "0.+0(-)".parse().unwrap();
    assert_eq!([literal.head(), literal.period()].map(Prefix::to_string), ["0.+0", "0.-"]);
}

#[test]
fn errors_name_their_cause() {
    let error = |text: &str| text.parse::<Literal>().unwrap_err();
    for text in ["", "0", "+0-", "1.+", "0,+"] {
        assert_eq!(error(text), ParseError::MissingStart);
    }
    assert_eq!(error("0.+()"), ParseError::EmptyPeriod);
    assert_eq!(error("0.+(0"), ParseError::UnclosedPeriod);
    for (text, at) in [("0.+1", '1'), ("0.+)", ')'), ("0.((", '(')] {
        assert!(
            matches!(error(text), ParseError::Unexpected { found, position: 4, .. } if found == at)
        );
    }
    assert!(matches!(error("0.(+)0"), ParseError::Unexpected { found: '0', position: 6, .. }));
}

#[test]
fn a_reader_takes_only_what_it_needs() {
    let mut chars = "0.+-(0)!".chars();
    assert_eq!(Reader::new(&mut chars).next_digit(), Ok(Sd::R));
    assert_eq!(chars.as_str(), "-(0)!");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn text_value_and_digits_agree(x in literal()) {
        let text = x.to_string();
        prop_assert_eq!(&text.parse::<Literal>().unwrap(), &x);
        assert_value(&x.stream(), &x.value(), &[100]);
        let mut reader = Reader::new(text.chars());
        let read: Prefix = (0..100).map(|_| reader.next_digit().unwrap()).collect();
        prop_assert_eq!(read, x.stream().prefix(100));
    }

    #[test]
    fn any_text_is_read_whole_or_refused(text in "0?\\.?[-+0() 1é]{0,8}") {
        if let Ok(literal) = text.parse::<Literal>() {
            prop_assert_eq!(literal.to_string(), text.replace(' ', ""));
        }
    }
}
