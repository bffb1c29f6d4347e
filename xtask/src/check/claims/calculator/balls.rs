//! The balls of single operations, before any later rounding could hide a false error term.

use std::fmt::Arguments;

use fastrand::Rng;
use sd_core::BigInt;
use sd_extracted::real::{Evaluator, Formula};
use sd_real::inspect::{self, Kind, Raw};

use super::{ON_BALLS, OPERATIONS, Size, arity, is_final, is_proved, proved, sizes};
use crate::check::{Fault, Outcome, Run, Verdict, assume, ensure};

/// The distance from a midpoint is found to so many places of the radius, which has 31 bits.
const PLACES: usize = 12;

/// A number from 1 to `most`, as likely to have one length as another.
fn spread(rng: &mut Rng, most: i64) -> i64 {
    (most as f64).powf(rng.f64()).round() as i64
}

/// A positive number with `bits` bits, of which the first is worth `2^(top - 1)`.
fn point(rng: &mut Rng, bits: i64, top: i64) -> Raw {
    let words = (0..bits / 64 + 1).fold(BigInt::from(1), |high, _| (high << 64) + rng.u64(..));
    Raw { mid: (&words >> (words.bits() as i64 - bits), top - bits), rad: (0, 0) }
}

/// In two cases of three, `x` gets a radius below its size, and mostly a wide one.
fn blurred(rng: &mut Rng, x: Raw, precision: i64) -> Raw {
    let top = x.mid.0.bits() as i64 + x.mid.1;
    let rad = (rng.u64(1 << 30..1 << 31), top - 31 - spread(rng, precision + 30));
    if rng.u8(..3) == 0 { x } else { Raw { rad, ..x } }
}

/// Short or long, and moderate, tiny or near 1, since `sd-real` chooses methods by all of these.
fn argument(rng: &mut Rng, precision: i64) -> Raw {
    let bits = if rng.bool() { spread(rng, 40) } else { precision + rng.i64(0..40) };
    let (shape, zeros) = (rng.u8(..4), spread(rng, precision));
    let top = if shape < 2 { -zeros } else { rng.i64(-1..6) };
    let x = point(rng, bits, top);
    let mut x = blurred(rng, x, precision);
    if shape == 0 {
        x.mid.0 = (BigInt::from(1) << -x.mid.1) + if rng.bool() { x.mid.0 } else { -x.mid.0 };
    }
    if rng.u8(..4) == 0 {
        x.mid.0 = -x.mid.0;
    }
    x
}

fn dyadic<T: Into<Formula> + Clone>((integer, exp): &(T, i64)) -> Formula {
    Formula::from(2).pow(*exp) * integer.clone()
}

/// Every choice of an end from each operand.
fn corners(operands: &[Raw]) -> Vec<Vec<Formula>> {
    operands.iter().fold(vec![vec![]], |chosen, x| {
        let (mid, rad) = (dyadic(&x.mid), dyadic(&x.rad));
        let ends = if x.rad.0 == 0 { vec![mid] } else { vec![&mid - &rad, mid + rad] };
        let extend = |end: Formula| chosen.iter().map(move |xs| [xs, &[end.clone()][..]].concat());
        ends.into_iter().flat_map(extend).collect()
    })
}

/// The `result` holds the value of `f` at each corner of the operands that has one. If it says that
/// there is no value, no corner has one, and if the operands are exact, also the other way round.
fn contains(
    result: sd_real::Result<Raw>,
    f: impl Fn(&[Formula]) -> Formula,
    operands: &[Raw],
    precision: i64,
    what: Arguments<'_>,
) -> Verdict {
    assume(result.as_ref().err().is_none_or(is_final))?;
    let corners = corners(operands);
    corners.iter().try_for_each(|corner| {
        let in_radii = match &result {
            // An exact ball is held to a radius far below its last place.
            Ok(Raw { mid, rad: (0, _) }) => {
                (f(corner) - dyadic(mid)) / dyadic(&(1, mid.1 - precision))
            }
            Ok(Raw { mid, rad }) => (f(corner) - dyadic(mid)) / dyadic(rad),
            Err(_) => f(corner),
        };
        let fault = match (&result, Evaluator::new().places(&in_radii, PLACES)) {
            (_, Err(error)) if !is_proved(&error) => format!("the proved calculator says {error}"),
            (Ok(_), Err(error)) if corners.len() == 1 => format!("there is a ball, but {error}"),
            (Err(error), Ok(_)) => format!("there is a value, but sd-real says {error}"),
            (Ok(_), Ok(distance))
                if *distance.integer().magnitude() > 10_u64.pow(PLACES as u32).into() =>
            {
                format!("the value is {distance} radii from the midpoint")
            }
            _ => String::new(),
        };
        ensure(fault.is_empty(), || format!("{what}: {fault}\nat {:.400}", format!("{operands:?}")))
    })
}

fn operation(name: &str, operands: &[Raw], precision: i64) -> Verdict {
    let result = match name {
        "erf" | "erfc" => inspect::error_function(name == "erf", &operands[0], precision),
        _ => inspect::apply(name, operands, precision),
    };
    let what = format_args!("{name} to {precision} bits");
    contains(result, |corner| proved(name, corner), operands, precision, what)
}

/// Every operation contains its values at the ends of its arguments.
pub fn operations(run: &Run) -> Outcome {
    run.seeded(12, &OPERATIONS[..ON_BALLS], |&(name, count), rng| {
        let precision = 20 + spread(rng, 500);
        operation(name, &Vec::from_iter((0..count).map(|_| argument(rng, precision))), precision)
    })
}

/// At an argument with more zeros than the precision has bits, a function is its first term and one
/// error term. The argument is short, so that no rounding covers for that.
pub fn tiny_arguments(run: &Run) -> Outcome {
    let functions = OPERATIONS[..ON_BALLS].iter().filter(|row| row.1 == 1 && row.0 != "acosh");
    run.seeded(4, &Vec::from_iter(functions), |(name, _), rng| {
        let precision = 40 + spread(rng, 200);
        let zeros = precision + spread(rng, precision);
        operation(name, &[point(rng, 12, -zeros)], precision)
    })
}

/// Functions enclose their values on wide balls, where a bound on the derivative has to hold far
/// from the midpoint.
pub fn slopes(run: &Run) -> Outcome {
    run.seeded(16, &["exp", "ln", "sin", "cos", "atan", "sqrt", "root3"], |name, rng| {
        let top = rng.i64(-2..4);
        let rad = (rng.u64(1 << 30..1 << 31), top.min(1) - 32 - spread(rng, 12));
        operation(name, &[Raw { rad, ..point(rng, 20, top) }], 80)
    })
}

/// Functions enclose their values on both sides of each change of algorithm.
pub fn switch_overs(run: &Run) -> Outcome {
    let by_precision = run.seeded(1, &sizes(), |&Size { name, bits, short }, rng| {
        let operand = |_| point(rng, if short { 20 } else { bits }, 1);
        operation(name, &Vec::from_iter((0..arity(name)).map(operand)), bits)
    })?;
    let lengths = [inspect::SQUARING_BITS, inspect::SQUARING_BITS + 1];
    let by_exponent = run.seeded(1, &lengths, |&bits, rng| {
        let mut base = point(rng, 20, -bits);
        base.mid.0 += BigInt::from(1) << -base.mid.1;
        operation("^", &[base, point(rng, bits, bits)], 100)
    })?;
    Ok(by_precision + by_exponent)
}

/// The error term that a case makes far larger than the others, so that they cannot cover for it.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Term {
    TailByRows,
    RoundingByRows,
    RadiusByRows,
    TailByHalves,
}

/// The sum of a series in closed form, for an `x` with this sign.
fn sum(kind: Kind, x: &Formula, negative: bool) -> Formula {
    let t = x.abs().sqrt();
    match (kind, negative) {
        (Kind::Exp, _) => x.exp(),
        (Kind::Versine, true) => 2 * (t.cos() - 1) / x,
        (Kind::Versine, false) => 2 * (t.cosh() - 1) / x,
        (Kind::Arc, true) => t.atan() / t,
        (Kind::Arc, false) => t.atanh() / t,
        (Kind::Sine, true) => t.sin() / t,
        (Kind::Sine, false) => t.sinh() / t,
        (Kind::Log, _) => -(Formula::from(1) - x).ln() / x,
        (Kind::ErfTail(n), _) => erf_tail(x, 1 << n),
    }
}

/// The sum of `(max(first, 1) x)^k / ((2k + 1) k!)` from term `first` on, over that term. This is
/// 200 terms, whose tail is far below each radius here.
fn erf_tail(x: &Formula, first: i64) -> Formula {
    let step =
        |sum: Formula, k: i64| sum * x * (first.max(1) * (2 * k - 1)) / (k * (2 * k + 1)) + 1;
    (first + 1..first + 200).rev().fold(Formula::from(1), step)
}

/// The functions from tables contain their values, at each length of their numbers.
pub fn tables(run: &Run) -> Outcome {
    run.seeded(24, &["exp", "ln", "sin", "cos", "atan", "gamma", "erf"], |&name, rng| {
        // Errors of rounding show most when the precision nearly fills the last word.
        let words = spread(rng, if name == "erf" { 7 } else { 40 }) + 1;
        let (precision, top) = (64 * words - 8 - spread(rng, 50), rng.i64(-3..3));
        let (mut x, halves) = (point(rng, precision, top), spread(rng, 400));
        match name {
            "gamma" => x = Raw { mid: (halves.into(), -1), rad: (0, 0) },
            _ if rng.bool() => x.rad = (1, -34 - rng.i64(0..precision)),
            _ => {}
        }
        let value = |x: &[Formula]| match name {
            // From gamma(1) = 1 or gamma(1/2) = sqrt(pi), by gamma(x + 1) = x gamma(x).
            "gamma" => {
                let start = if halves % 2 == 0 { 1.into() } else { Formula::pi().sqrt() };
                (2 - halves % 2..halves).step_by(2).fold(start, |value, k| value * k / 2)
            }
            _ => proved(name, x),
        };
        let result = inspect::tabled(name, &x, precision).ok_or(Fault::Skip)?;
        contains(Ok(result), value, &[x], precision, format_args!("{name} from tables"))
    })
}

/// The series of `exp`, `sin` and `ln` contain their sums, by each of their error terms alone.
pub fn series(run: &Run) -> Outcome {
    let terms = [Term::TailByRows, Term::RoundingByRows, Term::RadiusByRows, Term::TailByHalves];
    let kinds = [Kind::Exp, Kind::Versine, Kind::Arc, Kind::Sine, Kind::Log, Kind::ErfTail(2)];
    let mut rows = kinds.map(|kind| terms.map(|term| (kind, term))).concat();
    // Only the first two are ever summed by binary splitting.
    rows.retain(|(kind, term)| *term != Term::TailByHalves || kinds[..2].contains(kind));
    run.seeded(16, &rows, |&(kind, term), rng| {
        let (words, negative) = (spread(rng, 12), rng.bool());
        let (bits, few) = (64 * words, spread(rng, 64 * words - 30));
        // Errors of rounding add up most at a large argument.
        let zeros = spread(rng, if term == Term::RoundingByRows { 2 } else { 40 });
        let mut x = point(rng, if term == Term::TailByHalves { 20 } else { bits + 64 }, -zeros);
        if term == Term::RadiusByRows {
            x.mid.1 -= 1;
            x.rad = (1, -zeros - 2 - few / 4);
        }
        if negative {
            x.mid.0 = -x.mid.0;
        }
        let result = match term {
            Term::TailByRows => inspect::by_rows(kind, &x, few, words as usize),
            Term::TailByHalves => inspect::by_halves(kind, &x, few, bits),
            _ => inspect::by_rows(kind, &x, bits + 30, words as usize),
        };
        let what = format_args!("the series {kind:?} to {words} words, for its {term:?}");
        contains(result, |x| sum(kind, &x[0], negative), &[x], bits, what)
    })
}
