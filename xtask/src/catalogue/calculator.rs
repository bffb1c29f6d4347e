//! The proved calculator of `sd-extracted`.

use super::{Check, Entry, Role};
use crate::check::claims::calculator::digits;

pub(super) const ENTRIES: &[Entry] = &[Entry {
    name: "Calculator",
    role: Role::Added,
    statement: r"If the answer to a formula is $k$ for $n$ places, the formula has one value $x$, and $|10^n x - k| ≤ 1/2$, or $0.51$ where it reports a near tie. Significant digits, other bases and directions, floats, continued fractions, signs and domain errors are right too.",
    idea: "Keep an exact fraction or a ball for each step. Each operation encloses its result at any precision, so the search for a precision needs no proof.",
    code: &[item!(sd_extracted::real::Evaluator)],
    uses: &["CoI"],
    checks: &[Check::tested(
        "rounds fractions and streams as exact rationals do",
        digits::rationals,
    )],
    ..Entry::BARE
}];
