//! The grammar of statements and functions.
//!
//! ```text
//! statement = name "=" (lambda | body)  |  name "(" names ")" "=" body  |  ["="] body
//! body      = condition ["="]
//! lambda    = name "->" condition
//! ```

use std::sync::Arc;

use super::lexer::Symbol;
use super::parser::Parser;
use super::{Error, Expr, Function, Name, Parsed, Result, Span, Statement, excerpt};

const MAX_PARAMETERS: usize = 100;

impl Parser<'_> {
    pub(super) fn statement(mut self, span: Span) -> Result<Parsed> {
        let statement = self.bare_statement()?;
        let mut names = Vec::from_iter(self.names);
        if let Statement::Define(_, function) = &statement {
            names.retain(|name| !function.parameters.contains(name));
        }
        let mut free = Vec::from_iter(self.free);
        free.sort_by_key(|(_, span)| span.range().start);
        Ok(Parsed { statement, span, names, free })
    }

    fn bare_statement(&mut self) -> Result<Statement> {
        let Some(length) = self.head_length() else {
            self.eat(Symbol::Equals);
            return Ok(Statement::Print(self.last_expression()?));
        };
        let name = self.new_name();
        let function = if length > 1 {
            let parameters = self.parameters()?;
            Arc::new(Function { parameters, body: self.last_expression()? })
        } else {
            self.advance();
            match self.lambda(Self::last_expression)? {
                Some(function) => function,
                None => return Ok(Statement::Let(name, self.last_expression()?)),
            }
        };
        Ok(Statement::Define(name, function))
    }

    /// Reads an expression, and the end of the statement.
    pub(super) fn closed_expression(&mut self) -> Result<Expr> {
        let expr = self.condition()?;
        if self.symbol(0) == Symbol::Equals && self.symbol(1) == Symbol::End {
            self.advance();
        }
        if self.symbol(0) == Symbol::End { Ok(expr) } else { Err(self.misplaced()) }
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
            let (span, name) = (self.span(0), self.parameter());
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

    fn parameter(&mut self) -> Name {
        let name = self.new_name();
        self.parameters.insert(name.clone());
        self.scope.push(name.clone());
        name
    }

    /// Reads a function such as `x -> x^2`, if one starts here.
    pub(super) fn lambda(
        &mut self,
        body: fn(&mut Self) -> Result<Expr>,
    ) -> Result<Option<Arc<Function>>> {
        if (self.symbol(0), self.symbol(1)) != (Symbol::Name, Symbol::Arrow) {
            return Ok(None);
        }
        let parameters = vec![self.parameter()];
        self.advance();
        let body = body(self)?;
        self.scope.pop();
        Ok(Some(Arc::new(Function { parameters, body })))
    }
}
