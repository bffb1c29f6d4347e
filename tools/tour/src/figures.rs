//! The two interval figures: every string of a few digits, and the bar that it names.

use std::collections::BTreeMap;

use minijinja::{Value, context};
use num_traits::ToPrimitive;
use sd_core::exact::dyadic;
use sd_core::{BigRational, Prefix, Sd};
use xtask::check::q;

const DEPTH: usize = 4;

/// Where an interval lies on a drawing of `[-1, 1]`, in percent, and how it is written.
pub(super) fn bar(lower: &BigRational, upper: &BigRational) -> Value {
    let percent = |length: BigRational| (length * q(50, 1)).to_f64();
    context! {
        left => percent(lower + q(1, 1)),
        width => percent(upper - lower),
        text => format!("[{lower}, {upper}]"),
    }
}

/// A sign, then bits.
pub(super) fn binary() -> Value {
    figure(&["-+", "01"], |code| {
        let (sign, bits) = code.split_at(1);
        let size = bits.bytes().fold(0, |sum, bit| 2 * sum + i32::from(bit == b'1'));
        let lower = if sign == "+" { size } else { -size - 1 };
        (dyadic(lower, bits.len()), dyadic(lower + 1, bits.len()))
    })
}

pub(super) fn signed() -> Value {
    figure(&["-0+"], |code| {
        let digit = |symbol| Sd::ALL.into_iter().find(|&digit| char::from(digit) == symbol);
        let interval = code.chars().filter_map(digit).collect::<Prefix>().interval();
        (interval.lower().clone(), interval.upper().clone())
    })
}

/// `alphabets` gives the digits of each level; its last entry repeats.
fn figure(alphabets: &[&str], interval: impl Fn(&str) -> (BigRational, BigRational)) -> Value {
    let (mut codes, mut levels) = (vec![String::new()], Vec::new());
    for level in 0..DEPTH {
        let alphabet = alphabets[level.min(alphabets.len() - 1)];
        codes = codes
            .iter()
            .flat_map(|code| alphabet.chars().map(move |digit| format!("{code}{digit}")))
            .collect();
        let mut spellings: BTreeMap<_, Vec<&str>> = BTreeMap::new();
        for code in &codes {
            spellings.entry(interval(code)).or_default().push(code);
        }
        let bars =
            spellings.iter().map(|((lower, upper), codes)| context! { codes, ..bar(lower, upper) });
        levels.push(bars.collect::<Value>());
    }
    context! { levels, digits => alphabets.concat() }
}
