//! `%` is a remainder. It may be meant as a percentage, and that is refused.

use super::lexer::Symbol;
use super::parser::Parser;
use super::{Error, Result};

impl Parser<'_> {
    /// Refuses the `%` that is next if it looks like a percentage, as in `50% + 1` and `20% x`.
    pub(super) fn check_percent(&self) -> Result<()> {
        let [before, after, later] = [-1, 0, 1].map(|at| self.span(at).touches(self.span(at + 1)));
        let is_remainder = match self.symbol(1) {
            Symbol::Minus => !before && !after && later,
            _ => self.starts_operand(1) && (after || !before),
        };
        if is_remainder {
            return Ok(());
        }
        let help = "write `x/100` for a percentage, and `a % b` or `mod(a, b)` for a remainder";
        Err(Error::new(self.span(0), "`%` is a remainder, not a percentage").with_help(help))
    }

    pub(super) fn starts_operand(&self, offset: isize) -> bool {
        use Symbol::*;
        matches!(self.symbol(offset), Number | Fraction | Name | Open(_) | Radical(_))
    }
}
