//! The libraries as functions of JavaScript, which `checks.test.mjs` calls.
#![cfg(target_family = "wasm")]

use std::time::Duration;

use sd_apps::sd_cauchy::to_decimal;
use sd_apps::{Method, Modulus, Stream, sd_core, sd_limit};
use sd_calc::{Budget, Calculator, Format, Real};
use sd_extracted::real::{Evaluator, Formula};
use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

/// Makes a panic throw its message.
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

/// An operation of `sd-mul`. The second operand of `sqrt` is ignored.
#[wasm_bindgen]
pub fn words(operation: &str, a: &[u64], b: &[u64]) -> Vec<u64> {
    match operation {
        "mul" => sd_mul::mul(a, b),
        "div" => sd_mul::div(a, b),
        "rem" => sd_mul::div_rem(a, b).1,
        "sqrt" => sd_mul::sqrt(a),
        _ => panic!("there is no operation {operation}"),
    }
}

/// The digits of a long integer.
#[wasm_bindgen]
pub fn digits(a: &[u64], base: u32) -> String {
    sd_mul::to_digits(a, base)
}

/// The first digits of a fraction.
#[wasm_bindgen]
pub fn fraction_digits(fraction: &[u64], base: u32, count: usize) -> String {
    sd_mul::fraction_to_digits(fraction, base, count)
}

/// A function of a stream, written or extracted, in decimals.
#[wasm_bindgen]
pub fn stream(extracted: bool, function: &str, method: &str, x: &str, places: usize) -> String {
    let [written, twin]: [fn(&Stream, Method) -> Stream; 2] = match function {
        "sqrt" => [sd_apps::sqrt, sd_extracted::sqrt],
        "sin" => [sd_apps::sin, sd_extracted::sin],
        "cos" => [sd_apps::cos, sd_extracted::cos],
        "square" => [|x, m| sd_apps::mul_limit(x, x, m), |x, m| sd_extracted::mul_limit(x, x, m)],
        "same" => [
            |x, m| sd_limit::limit(m, &Modulus::constant(0), constant(x)),
            |x, m| sd_extracted::limit(m, &Modulus::constant(0), constant(x)),
        ],
        _ => panic!("there is no function {function}"),
    };
    let method: Method = method.parse().expect("a method");
    let x = x.parse().expect("a literal");
    to_decimal(&if extracted { twin(&x, method) } else { written(&x, method) }, places)
}

fn constant(x: &Stream) -> impl Fn(usize) -> Stream + use<> {
    let x = x.clone();
    move |_| x.clone()
}

/// The average with 1/3, taken `length` times from 0, to 10 places. Every `stride`-th stream is
/// forced as the chain grows.
#[wasm_bindgen]
pub fn chain(extracted: bool, blocks: bool, length: usize, stride: usize) -> String {
    let average = match (extracted, blocks) {
        (false, false) => sd_core::average,
        (false, true) => sd_core::block::average,
        (true, false) => sd_extracted::average,
        (true, true) => sd_extracted::block::average,
    };
    let third: Stream = "0.(+-)".parse().expect("a literal");
    let last = (1..=length).fold(sd_core::zero(), |x, n| {
        let x = average(&third, &x);
        if n % stride == 0 {
            // An average reads at most one digit ahead.
            x.force(64 + length - n);
        }
        x
    });
    to_decimal(&last, 10)
}

/// Makes chains of streams and of limits, and drops them unread.
#[wasm_bindgen]
pub fn drop_chains(length: usize) {
    drop((0..length).fold(sd_core::one(), |x, _| sd_core::negate(&x)));
    drop((0..length).fold(sd_core::one(), |x, _| sd_extracted::negate(&x)));
    drop((0..length).fold(Real::ONE, |x, _| Real::limit(|_| 0, move |_: u64| x.clone())));
}

/// Asks `iterates` for a term.
#[wasm_bindgen]
pub fn iterate(extracted: bool, index: usize) {
    let heron = sd_core::one();
    drop(match extracted {
        true => sd_extracted::heron(&heron, Method::Block)(index),
        false => sd_apps::heron(&heron, Method::Block)(index),
    });
}

/// A script of the calculator, to so many places or significant digits.
///
/// # Errors
/// As the calculator gives them.
#[wasm_bindgen]
pub fn real(text: &str, count: u32, significant: bool, milliseconds: u32) -> Result<String> {
    let budget = Budget::new().with_timeout(Duration::from_millis(milliseconds.into()));
    let mut calculator = Calculator::new();
    calculator.set_budget(budget.clone());
    let format = if significant { Format::significant } else { Format::places }(count.into());
    Ok(calculator.evaluate(text)?.digits(format, &budget)?.to_string())
}

/// The digits of a formula in postfix notation, by the proved evaluator.
///
/// # Errors
/// As the evaluator gives them.
#[wasm_bindgen]
pub fn proved(postfix: &str, count: usize, significant: bool, milliseconds: u32) -> Result<String> {
    let mut stack: Vec<Formula> = Vec::new();
    for word in postfix.split(' ') {
        let mut pop = || stack.pop().expect("an operand");
        let x = match word {
            "pi" => Formula::pi(),
            "sqrt" => pop().sqrt(),
            "cbrt" => pop().cbrt(),
            "exp" => pop().exp(),
            "ln" => pop().ln(),
            "sin" => pop().sin(),
            "cos" => pop().cos(),
            "tan" => pop().tan(),
            "asin" => pop().asin(),
            "acos" => pop().acos(),
            "atan" => pop().atan(),
            "sinh" => pop().sinh(),
            "cosh" => pop().cosh(),
            "tanh" => pop().tanh(),
            "asinh" => pop().asinh(),
            "acosh" => pop().acosh(),
            "atanh" => pop().atanh(),
            "+" => pop() + pop(),
            "*" => pop() * pop(),
            "^" => {
                let exponent = pop();
                pop().pow(exponent)
            }
            number => number.parse()?,
        };
        stack.push(x);
    }
    let mut evaluator = Evaluator::new().with_timeout(Duration::from_millis(milliseconds.into()));
    let round = if significant { Evaluator::significant } else { Evaluator::places };
    Ok(round(&mut evaluator, &stack[0], count)?.to_string())
}
