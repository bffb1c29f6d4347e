//! The grammar of calls.
//!
//! ```text
//! call = name "(" list {";" list} ")"
//! list = [argument {"," argument}]
//! argument = lambda  |  condition
//! ```
//!
//! [`Script`](super::Script) lets a `;` into the brackets of `hyper` only.

use super::lexer::Symbol;
use super::parser::Parser;
use super::tree::TightComma;
use super::{Call, Expr, Kind, Result};

impl Parser<'_> {
    pub(super) fn call(&mut self) -> Result<Call> {
        let (start, name) = (self.span(0), self.name());
        let (name_site, mut arguments, mut semicolons) = (self.site(start), Vec::new(), Vec::new());
        self.advance();
        let mut tight_comma = self.list(&mut arguments)?;
        while self.eat(Symbol::Semicolon) {
            semicolons.push(arguments.len());
            let next = self.list(&mut arguments)?;
            tight_comma = tight_comma.filter(|comma| comma.suspect).or(next);
        }
        self.close()?;
        Ok(Call { name, name_site, arguments, semicolons, tight_comma })
    }

    fn list(&mut self, arguments: &mut Vec<Expr>) -> Result<Option<TightComma>> {
        let mut commas = Vec::new();
        let mut more = !matches!(self.symbol(0), Symbol::Close(_) | Symbol::Semicolon);
        while more {
            let start = self.span(0);
            arguments.push(match self.lambda(Self::condition)? {
                Some(function) => self.expr(Kind::Lambda(function), start),
                None => self.condition()?,
            });
            more = self.symbol(0) == Symbol::Comma;
            if more {
                commas.push(self.separator()?);
            }
        }
        Ok(self.tight_comma(&commas))
    }
}
