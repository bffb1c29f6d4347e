//! The grammar of statements and functions.
//!
//! ```text
//! statement = name "=" (lambda | sum)  |  name "(" names ")" "=" sum  |  ["="] sum ["="]
//! lambda    = name "->" sum
//! ```

use std::sync::Arc;

use super::lexer::Symbol;
use super::parser::Parser;
use super::{Error, Function, Name, Result, Statement, excerpt};

const MAX_PARAMETERS: usize = 100;

impl Parser<'_> {
    pub(super) fn statement(mut self) -> Result<Statement> {
        let statement = match self.head_length() {
            Some(1) => {
                let name = self.name();
                self.advance();
                match self.lambda()? {
                    Some(function) => Statement::Define(name, function),
                    None => Statement::Let(name, self.sum()?),
                }
            }
            Some(_) => {
                let (name, parameters) = (self.name(), self.parameters()?);
                Statement::Define(name, Arc::new(Function { parameters, body: self.sum()? }))
            }
            None => {
                self.eat(Symbol::Equals);
                Statement::Print(self.sum()?)
            }
        };
        if self.symbol(0) == Symbol::Equals && self.symbol(1) == Symbol::End {
            self.advance();
        }
        if self.symbol(0) == Symbol::End { Ok(statement) } else { Err(self.misplaced()) }
    }

    /// The number of tokens before the `=`, if this statement is a definition.
    fn head_length(&self) -> Option<isize> {
        let mut length = 1;
        if let Symbol::Open(_) = self.symbol(1) {
            length = 2;
            while self.symbol(length) == Symbol::Name && self.symbol(length + 1) == Symbol::Comma {
                length += 2;
            }
            length += isize::from(self.symbol(length) == Symbol::Name);
            matches!(self.symbol(length), Symbol::Close(_)).then_some(())?;
            length += 1;
        }
        let defines = self.symbol(0) == Symbol::Name
            && self.symbol(length) == Symbol::Equals
            && self.symbol(length + 1) != Symbol::End;
        defines.then_some(length)
    }

    /// Reads the rest of a function's head, and the `=`.
    fn parameters(&mut self) -> Result<Vec<Name>> {
        let mut parameters = Vec::new();
        while !self.eat(Symbol::Equals) {
            if self.symbol(0) != Symbol::Name {
                self.advance();
                continue;
            }
            let (span, name) = (self.span(0), self.name());
            if parameters.contains(&name) {
                let message = format!("there are two parameters named `{}`", excerpt(&name));
                return Err(Error::new(span, message));
            } else if parameters.len() == MAX_PARAMETERS {
                let message = format!("a function has at most {MAX_PARAMETERS} parameters");
                return Err(Error::new(span, message));
            }
            parameters.push(name);
        }
        Ok(parameters)
    }

    /// Reads a function such as `x -> x^2`, if one starts here.
    pub(super) fn lambda(&mut self) -> Result<Option<Arc<Function>>> {
        if (self.symbol(0), self.symbol(1)) != (Symbol::Name, Symbol::Arrow) {
            return Ok(None);
        }
        let parameters = vec![self.name()];
        self.advance();
        Ok(Some(Arc::new(Function { parameters, body: self.sum()? })))
    }
}
