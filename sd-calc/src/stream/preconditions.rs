//! What the lemmas assume, checked on what is known of the arguments.
//!
//! Exact arguments are decided. For one from standard input, a precondition can only be refuted by
//! its digits so far, and a modulus is accepted only if its first digits confirm it.

use num_traits::{One, Signed, Zero};
use sd_core::BigRational;
use sd_core::exact::{compare, dyadic};

use super::error::Error;
use super::modulus::Rate;
use super::operand::{Bounds, Operand};
use super::operation::Operation;

/// Digits of standard input that may confirm a modulus, beyond one for each term of the list.
const CONFIRMING_DIGITS: usize = 64;

/// Checks the precondition, reading at least `digits` of standard input.
pub(crate) fn check(
    operation: Operation,
    operands: &[Operand],
    digits: usize,
) -> Result<(), Error> {
    let bounds: Vec<Bounds> =
        operands.iter().map(|x| x.bounds(digits)).collect::<Result<_, _>>()?;
    if let Some(needed) = broken_precondition(operation, &bounds) {
        let names: Vec<&str> = operands.iter().map(|operand| operand.name.as_str()).collect();
        return Err(Error::Precondition { operation, needed, arguments: names.join(" and ") });
    }
    Ok(())
}

/// Checks that the operation's sequence meets the modulus.
pub(super) fn check_modulus(
    operation: Operation,
    rate: Rate,
    operands: &[Operand],
) -> Result<(), Error> {
    let reason = match operation {
        Operation::Limit => unmet_by_list(rate, operands)?,
        _ => unmet_by_sequence(operation, rate, operands),
    };
    reason.map_or(Ok(()), |reason| Err(Error::Modulus { rate, reason }))
}

fn unmet_by_list(rate: Rate, operands: &[Operand]) -> Result<Option<String>, Error> {
    let Some((last, terms)) = operands.split_last() else { return Ok(None) };
    let digits = operands.len() + CONFIRMING_DIGITS;
    for (n, term) in terms.iter().enumerate().skip(rate.modulus().at(1)) {
        let doubt = match (term.value(), last.value()) {
            (Some(_), Some(_)) => "",
            (None, None) => continue,
            _ => ", as far as the first digits of standard input show",
        };
        let (term, last) = (term.bounds(digits)?, last.bounds(digits)?);
        let farthest = [gap(&term.upper, &last.lower), gap(&last.upper, &term.lower)];
        if let Some(reason) = farthest.iter().find_map(|distance| too_far(rate, n, distance)) {
            return Ok(Some(reason + doubt));
        }
    }
    Ok(None)
}

fn broken_precondition(operation: Operation, bounds: &[Bounds]) -> Option<&'static str> {
    let exceeds = |a: &BigRational, b: &BigRational| compare(a, b).is_gt();
    match (operation, bounds) {
        (Operation::Double | Operation::Geometric, [x]) => {
            exceeds(&x.least_size(), &dyadic(1, 1)).then_some("|X| <= 1/2")
        }
        (Operation::PlusOne, [x]) => x.lower.is_positive().then_some("X <= 0"),
        (Operation::MinusOne | Operation::Sqrt, [x]) => x.upper.is_negative().then_some("0 <= X"),
        (Operation::Div, [_, y]) if exceeds(&dyadic(1, 2), &y.upper) => Some("1/4 <= Y"),
        (Operation::Div, [x, y]) => exceeds(&x.least_size(), &y.upper).then_some("|X| <= Y"),
        _ => None,
    }
}

fn unmet_by_sequence(operation: Operation, rate: Rate, operands: &[Operand]) -> Option<String> {
    let x = operands[0].value();
    match (operation, rate) {
        // Each sequence meets these moduli, and is constant for X = 0.
        (_, Rate::Power(_) | Rate::Taylor) | (Operation::Sqrt, Rate::Log) => None,
        _ if x.is_some_and(Zero::is_zero) => None,
        (Operation::Sqrt, _) => (!x.is_some_and(One::is_one))
            .then(|| "Heron's sequence only approaches the root; use log or p".into()),
        (Operation::Geometric | Operation::Sin | Operation::Cos, _) => Some(
            "unless X is exactly 0, its terms do not double their correct digits; use p".into(),
        ),
        (Operation::MulLimit, _) => {
            let y = &operands[1];
            let Some((x, length)) = x.zip(y.zeros_from()) else {
                return Some(
                    "unless X is exact and Y's digits end, a term gains one digit; use p".into(),
                );
            };
            // The last non-zero digit is the one most likely to come too late.
            let digits = y.stream.prefix(length);
            let last = digits.iter().rposition(|digit| digit.value() != 0)?;
            (0..=last).rev().find_map(|n| {
                too_far(rate, n, &(x * gap(y.value()?, &y.stream.prefix(n).sum())).abs())
            })
        }
        _ => None,
    }
}

/// `a - b`, unreduced: a gcd would take minutes on a million digits.
fn gap(a: &BigRational, b: &BigRational) -> BigRational {
    BigRational::new_raw(a.numer() * b.denom() - b.numer() * a.denom(), a.denom() * b.denom())
}

/// Why term `n` may not be `distance` from the limit, if it may not.
fn too_far(rate: Rate, n: usize, distance: &BigRational) -> Option<String> {
    if !distance.is_positive() {
        return None;
    }
    // The least p with 2^-p < distance. The modulus is monotone, so no other p can fail first.
    let p = ((distance.denom() / distance.numer()).bits() as usize).max(1);
    let first = rate.modulus().at(p);
    (first <= n)
        .then(|| format!("M({p}) = {first}, but term {n} is more than 2^-{p} from the limit"))
}
