//! Products without a sign, as in `2pi`.
//!
//! After a divisor, an exponent or a radicand, people disagree on how far the operator reaches:
//! `1/2pi`, `2^3x` and `√2x` each have two readings. Those are refused.

use super::lexer::Symbol;
use super::parser::Parser;
use super::reach::{Reach, Reacher};
use super::{Error, Expr, Result, Span};

impl Parser<'_> {
    /// Reads an operator and the factor after it. The whole operation begins at `start`.
    pub(super) fn operand_of(&mut self, reacher: Reacher, start: Span) -> Result<Expr> {
        let (operator, operand) = (self.advance(), self.span(0));
        let factor = self.factor()?;
        if self.reach.is_none() || reacher != Reacher::Root {
            self.reach = Some(Reach { reacher, start, operator, operand });
        }
        Ok(factor)
    }

    /// Reads a root sign and what is under it.
    pub(super) fn radicand(&mut self) -> Result<Expr> {
        let (sign, first) = (self.span(0), self.span(1));
        let radicand = if let Symbol::Open(_) = self.symbol(1) {
            self.advance();
            self.factor()?
        } else {
            self.operand_of(Reacher::Root, sign)?
        };
        if self.symbol(-1) != Symbol::Bang {
            return Ok(radicand);
        }
        let whole = sign.to(self.span(-1));
        let (sign, under) = (self.quote(sign), self.quote(first.to(self.span(-2))));
        Err(Error::new(whole, "ambiguous: the factorial may be under the root or outside it")
            .with_help(format!("write `{sign}({under}!)` or `({sign}{under})!`")))
    }

    /// Reads a factor that follows another with no sign between them.
    pub(super) fn unmarked_factor(&mut self) -> Result<Expr> {
        let (reach, last, symbol, next) = (self.reach, self.span(-1), self.symbol(0), self.span(0));
        if self.plain(last.until(next)).contains('\n') {
            return Err(self.misplaced());
        }
        let factor = self.factor()?;
        let Some(Reach { reacher, start, operator, operand }) = reach else { return Ok(factor) };
        let place = match reacher {
            // Nobody reads `√2√3` as one root inside another.
            Reacher::Root if matches!(symbol, Symbol::Radical(_)) => return Ok(factor),
            Reacher::Root => "under the root",
            Reacher::Division => "in the divisor",
            Reacher::Remainder => "in the modulus",
            Reacher::Power | Reacher::PowerOfName => "in the exponent",
        };
        let [before, operator, operand, factor] =
            [start.until(operator), operator, operand.to(last), next.to(self.span(-1))]
                .map(|span| self.quote(span));
        let operator =
            if reacher == Reacher::Remainder { format!(" {operator} ") } else { operator };
        let mut help = format!(
            "write `({before}{operator}{operand})*{factor}` or \
             `{before}{operator}({operand}*{factor})`"
        );
        if reacher == Reacher::PowerOfName && matches!(symbol, Symbol::Open(_)) {
            help += &format!(", or `{before}{factor}^{operand}` for a power of a function's value");
        }
        let message = format!("ambiguous: `{factor}` may or may not be {place}");
        Err(Error::new(start.to(self.span(-1)), message).with_help(help))
    }
}
