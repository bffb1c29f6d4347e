//! No formula panics or outlasts its deadline, and its sign agrees with its digits. The bytes are a
//! program for a stack machine, whose numbers reach both ends of the range.

#![no_main]

use std::time::Duration;

use sd_real::{Budget, Format, Real, Rounding};

const NUMBERS: [&str; 12] = [
    "0",
    "1",
    "-3",
    "0.5",
    "1e-5",
    "1e17",
    "1e300",
    "1e-50000000",
    "1e10000000000000000",
    "1e-20000000000000000",
    "1.5e21691497220794363",
    "2e-21691497220794364",
];

const UNARY: [fn(&Real) -> Real; 20] = [
    |x| -x,
    Real::recip,
    Real::sqrt,
    Real::cbrt,
    Real::exp,
    Real::ln,
    Real::sin,
    Real::tan,
    Real::asin,
    Real::atan,
    Real::sinh,
    Real::cosh,
    Real::tanh,
    Real::asinh,
    Real::acosh,
    Real::atanh,
    Real::gamma,
    Real::lgamma,
    Real::erf,
    Real::erfc,
];

const BINARY: [fn(Real, Real) -> Real; 12] = [
    |x, y| x + y,
    |x, y| x - y,
    |x, y| x * y,
    |x, y| x / y,
    |x, y| x.pow(y),
    |x, y| x.max(y),
    |x, y| x.atan2(y),
    |x, y| Real::hyper(&[x], &[], y),
    |x, y| Real::hyper(&[], &[x], y),
    |x, y| Real::hyper(&[Real::ONE / 3], &[x], y),
    |x, y| Real::hyper(&[Real::ONE / 3, x], &[Real::pi()], y),
    |x, y| Real::hyper(&vec![x.clone(); 20], &vec![x; 20], y),
];

fn formula(program: &[u8]) -> Real {
    let mut stack: Vec<Real> = Vec::new();
    let pop = |stack: &mut Vec<Real>| stack.pop().unwrap_or_else(Real::pi);
    for &byte in program.iter().take(12) {
        let which = usize::from(byte / 3);
        let value = match byte % 3 {
            0 => NUMBERS[which % NUMBERS.len()].parse().unwrap(),
            1 => UNARY[which % UNARY.len()](&pop(&mut stack)),
            _ => BINARY[which % BINARY.len()](pop(&mut stack), pop(&mut stack)),
        };
        stack.push(value);
    }
    pop(&mut stack)
}

libfuzzer_sys::fuzz_target!(|program: &[u8]| {
    let x = formula(program);
    let budget = || Budget::new().with_max_bits(600).with_timeout(Duration::from_millis(20));
    let digits = x.digits(Format::significant(10), &budget());
    let _ = x.nearest_f64(&budget());
    if let (Ok(digits), Ok(sign)) = (digits, x.sign(&budget()))
        && !matches!(digits.rounding(), Rounding::NearZero { .. })
    {
        assert_eq!(digits.to_string().starts_with('-'), sign.is_lt());
    }
});
