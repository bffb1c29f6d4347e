//! Recordings of real runs, a row for each digit.

use std::sync::mpsc;

use minijinja::{Value, context};
use num_traits::{Signed, ToPrimitive};
use sd_apps::rules::Product;
use sd_cauchy::{cs_to_str, cs_to_str_aux, from_rational, str_to_cs, to_decimal};
use sd_core::rules::{Carry, Online};
use sd_core::{BigRational, Probe, Sd, Stream, triple_cases};
use sd_limit::{Method, Modulus, limit, rules::zoom};
use xtask::check::{q, ulp};
use xtask::watch::Watch;

use super::figures::bar;
use super::input::Input;

/// Digits in a recording.
const STEPS: usize = 8;

fn symbols(x: &Stream, count: usize) -> String {
    x.prefix(count).iter().map(char::from).collect()
}

fn stream_of(value: BigRational) -> Stream {
    from_rational(&value.clamp(q(-1, 1), q(1, 1))).expect("the value is clamped to the range")
}

/// Reads `result` a digit at a time, and asks `observe` for the cells of each row.
fn record(result: &Stream, mut observe: impl FnMut(usize) -> Vec<String>) -> Value {
    let row = |(n, digit): (usize, Sd)| {
        let interval = result.interval(n);
        context! { digit => char::from(digit), cells => observe(n), ..bar(interval.lower(), interval.upper()) }
    };
    (1..=STEPS).zip(result).map(row).collect()
}

/// An online rule on two inputs: the digits read of each, and the state.
fn online<Rule: Online<2>>(inputs: [&Stream; 2], describe: fn(&Rule) -> String) -> Value {
    let ([(x, first), (y, second)], (sender, states)) =
        (inputs.map(Probe::attach), mpsc::channel());
    let result = Rule::run_observed([&x, &y], move |state| drop(sender.send(describe(state))));
    record(&result, |_| {
        let read = [symbols(&x, first.demanded()), symbols(&y, second.demanded())];
        read.into_iter().chain(states.try_iter()).collect()
    })
}

/// The average of 1/3 and -1/3: what their bits allow, while the signed digits come.
pub(super) fn stuck_average() -> Value {
    let [x, y] = [q(1, 3), q(-1, 3)].map(stream_of);
    record(&sd_core::average(&x, &y), |n| {
        // The bits are those of the expansions. More bits can only add to a number's size.
        let known = x.prefix(n + 1).sum() + y.prefix(n + 1).sum();
        let [lower, upper] = [&known - ulp(n + 1), &known + ulp(n + 1)].map(|sum| sum * q(1, 2));
        let bits = |x| symbols(x, n + 1).replace(['+', '-'], "1");
        vec![format!("+{}", bits(&x)), format!("-{}", bits(&y)), format!("[{lower}, {upper}]")]
    })
}

pub(super) fn average(x: &Input, y: &Input) -> Value {
    online([&x.stream, &y.stream], |carry: &Carry| carry.value().to_string())
}

/// Adding one to `-|x|/4`, whose leading zeros keep the corecursion going for a while.
pub(super) fn plus_one(x: &Input) -> Value {
    let value = x.value.abs() * q(-1, 4);
    let (input, probe) = Probe::attach(&stream_of(value.clone()));
    let mut stopped = false;
    let rows = record(&sd_core::plus_one(&input), |n| {
        let digit = input.split_at(n - 1).1.head();
        let case = match sd_core::rules::plus_one_step(digit, input.clone()).1 {
            _ if stopped => "copied",
            sd_core::Next::Continue(_) => "Continue",
            sd_core::Next::Stop(_) => "Stop",
        };
        stopped = case != "Continue";
        vec![symbols(&input, probe.demanded()), case.into()]
    });
    context! { rows, input => value.to_string(), result => (value + q(1, 1)).to_string() }
}

pub(super) fn there_and_back(x: &Input) -> Value {
    let real = str_to_cs(&x.stream);
    let term = |n: usize| context! { n, digits => symbols(&x.stream, n + 1), value => real.term(n).to_string() };
    let mut rest = real.clone();
    let rows = record(&cs_to_str(&real), |_| {
        let cells = vec![rest.modulus().at(3).to_string(), rest.approx(3).to_string()];
        rest = cs_to_str_aux(&rest).1;
        cells
    });
    context! { rows, terms => (0..6).map(term).collect::<Value>() }
}

/// Both limits of `x + (-1/2)^n`, and the step at which each digit of each term is read.
pub(super) fn limits(x: &Input) -> Value {
    /// The indirect limit reads `n + 5` digits of term `n + 4`.
    const SIZE: usize = STEPS + 5;
    let value = x.value.clone();
    let sequence = move |n: usize| stream_of(&value + q(-1, 2).pow(n as i32));
    let run = |method: Method| {
        let watch = Watch::default();
        let result = limit(method, &Modulus::identity(), watch.sequence(sequence.clone()));
        let mut history = Vec::new();
        let rows = record(&result, |n| {
            history.push(watch.digits_read());
            let (index, digits) = watch.furthest();
            let seen = match method {
                Method::Direct => {
                    let zoomed = result
                        .iter()
                        .take(n - 1)
                        .fold(sequence(index), |term, digit| zoom(digit, term));
                    format!("{} {:?}", symbols(&zoomed, 3), triple_cases(&zoomed))
                }
                _ => sequence(index).prefix(digits).sum().to_string(),
            };
            vec![index.to_string(), seen]
        });
        let term = |index: usize| -> Value {
            let cell = |(place, digit): (usize, Sd)| {
                let step = history.iter().position(|read| read.get(&index) > Some(&place));
                context! { digit => char::from(digit), step => step.map(|step| step + 1) }
            };
            sequence(index).iter().take(SIZE).enumerate().map(cell).collect()
        };
        context! { rows, name => method.name(), terms => (0..SIZE).map(term).collect::<Value>() }
    };
    [Method::Direct, Method::Indirect].map(run).into_iter().collect()
}

/// Heron's terms for `|y|`, or for 1/8 if that is more, and what 64 digits of each read.
pub(super) fn heron(y: &Input) -> Value {
    const DIGITS: usize = 64;
    const PLACES: usize = 14;
    let value = y.value.abs().max(q(1, 8));
    let x = stream_of(value.clone());
    let root = to_decimal(&sd_apps::sqrt(&x, Method::Direct), PLACES);
    let term = |n: usize| {
        let (x, probe) = Probe::attach(&x);
        let term = sd_apps::heron(&x, Method::Direct)(n);
        term.force(DIGITS);
        let decimal = to_decimal(&term, PLACES);
        let (right, rest) =
            decimal.split_at(decimal.bytes().zip(root.bytes()).take_while(|(a, b)| a == b).count());
        context! { n, right, rest, read => probe.demanded(), tripled => DIGITS * 3_usize.pow(n as u32) }
    };
    context! { root, digits => DIGITS, input => value.to_string(), terms => (1..=6).map(term).collect::<Value>() }
}

/// The product, digit by digit and in blocks that double.
pub(super) fn product(x: &Input, y: &Input) -> Value {
    let residual =
        |state: &Product| format!("{:+.3}", state.residual().to_f64().unwrap_or(f64::NAN));
    let (watched, probe) = Probe::attach(&x.stream);
    let by_blocks = sd_apps::block::mul(&watched, &y.stream);
    let block = |(old, new): (usize, usize)| {
        let digits = symbols(&by_blocks, new);
        context! { total => new, read => probe.demanded(), old => digits[..old], new => digits[old..] }
    };
    context! {
        rows => online([&x.stream, &y.stream], residual),
        blocks => [(0, 4), (4, 8), (8, 16), (16, 32)].map(block),
    }
}
