//! The two signs of a remainder, which both have another meaning.
//!
//! `%` may be a percentage, and that is refused. `mod` is a name like any other, so `5 mod x` is a
//! product in a script that has a number called `mod`. Definitions are looked up late, so such an
//! expression is read in both ways, and the choice is left to its evaluation.

use std::mem;

use super::characters::spelled_out;
use super::lexer::Symbol;
use super::parser::Parser;
use super::tree::Readings;
use super::{Error, Expr, Kind, Name, Result};

impl Parser<'_> {
    /// Reads an expression that ends its statement.
    pub(super) fn last_expression(&mut self) -> Result<Expr> {
        let (start, with_operator) = (self.next, self.closed_expression());
        let spellings = mem::take(&mut self.mod_spellings);
        if spellings.is_empty() {
            return with_operator;
        }
        (self.next, self.reach, self.mod_is_name) = (start, None, true);
        let is_parameter = spellings.iter().any(|word| self.parameters.contains(word));
        match (with_operator, self.closed_expression()) {
            (Ok(with_operator), Ok(with_name)) if !is_parameter => {
                let site = with_operator.site;
                let readings = Readings { spellings, with_operator, with_name };
                Ok(Expr { kind: Kind::Either(Box::new(readings)), site })
            }
            (_, Ok(with_name)) => Ok(with_name),
            (with_operator, Err(_)) => with_operator,
        }
    }

    /// Whether the next token is `mod`, between two operands.
    pub(super) fn sees_mod(&mut self) -> bool {
        if self.mod_is_name || !(self.starts_operand(1) || self.is_sign(1)) {
            return false;
        }
        let word: Name = spelled_out(self.source(self.span(0))).into();
        let is_mod = word.eq_ignore_ascii_case("mod");
        if is_mod && !self.mod_spellings.contains(&word) {
            self.mod_spellings.push(word);
        }
        is_mod
    }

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

    fn starts_operand(&self, offset: isize) -> bool {
        use Symbol::*;
        matches!(self.symbol(offset), Number | Fraction | Name | Open(_) | Radical(_))
    }

    fn is_sign(&self, offset: isize) -> bool {
        matches!(self.symbol(offset), Symbol::Plus | Symbol::Minus)
    }
}
