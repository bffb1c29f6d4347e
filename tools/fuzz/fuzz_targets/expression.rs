//! No text makes the calculator panic, and its errors point at whole characters of that text.

#![no_main]

use std::time::Duration;

use sd_calc::{Budget, Calculator, Format};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let budget = Budget::new().with_max_bits(300).with_timeout(Duration::from_millis(20));
    let mut calculator = Calculator::new();
    calculator.set_budget(budget.clone());
    let digits = calculator.evaluate(&text).and_then(|x| {
        x.digits(Format::significant(30), &budget).map_err(|error| calculator.locate(error))
    });
    if let Err(error) = digits {
        assert!(!error.to_string().is_empty());
        assert!(
            error.text().is_empty() || (error.text() == text && !text[error.span()].is_empty())
        );
    }
});
