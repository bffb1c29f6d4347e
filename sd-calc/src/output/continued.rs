//! A result as a continued fraction, such as `[3; 7, 16]`.

use sd_real::{Budget, Real, Result, Rounding};

/// The `Rounding` tells only whether the fraction is seen to end, so that it is exact.
pub(super) fn write(x: &Real, count: u64, budget: &Budget) -> Result<(String, Rounding)> {
    // One more term of a rational costs nothing, and shows whether there is one.
    let asked = count + u64::from(x.to_rational().is_some());
    let terms = x.continued_fraction(asked, budget)?;
    let rounding = if (terms.len() as u64) < asked { Rounding::Exact } else { Rounding::Nearest };
    let terms: Vec<_> = terms.iter().take(count as usize).map(ToString::to_string).collect();
    Ok((format!("[{}]", terms.join(", ").replacen(',', ";", 1)), rounding))
}
