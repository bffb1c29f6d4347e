//! Operators that are words: `mod`, and `and`, `or` and `not`.
//!
//! Each is also a name like any other, so `5 mod x` is a product in a script that has a number called
//! `mod`. Definitions are looked up late, so such an expression is read in both ways, and the choice is
//! left to its evaluation.
//!
//! ```text
//! condition = all {"or" all}
//! all       = negation {"and" negation}
//! negation  = {"not"} comparison
//! ```

use std::mem;

use super::characters::spelled_out;
use super::lexer::Symbol;
use super::parser::Parser;
use super::tree::Readings;
use super::{Expr, Kind, Name, Result};

/// The words of a group are read together, as operators or as names.
#[derive(Clone, Copy)]
pub(super) enum Group {
    Logic,
    Mod,
}

#[derive(Default)]
pub(super) struct Words {
    are_names: bool,
    /// How they were spelled where they were read as operators.
    spellings: Vec<Name>,
}

impl Parser<'_> {
    /// Reads an expression that ends its statement.
    pub(super) fn last_expression(&mut self) -> Result<Expr> {
        self.both_ways(Group::Logic, |parser| parser.both_ways(Group::Mod, Self::closed_expression))
    }

    fn both_ways(&mut self, group: Group, read: fn(&mut Self) -> Result<Expr>) -> Result<Expr> {
        let (start, scope, with_operator) = (self.next, self.scope.len(), read(self));
        let spellings = mem::take(&mut self.words[group as usize].spellings);
        if spellings.is_empty() {
            return with_operator;
        }
        (self.next, self.reach, self.words[group as usize].are_names) = (start, None, true);
        self.scope.truncate(scope);
        let with_name = read(self);
        self.words[group as usize].are_names = false;
        let is_parameter = spellings.iter().any(|word| self.parameters.contains(word));
        match (with_operator, with_name) {
            (Ok(with_operator), Ok(with_name)) if !is_parameter => {
                let site = with_operator.site;
                let readings = Readings { spellings, with_operator, with_name };
                Ok(Expr { kind: Kind::Either(Box::new(readings)), site })
            }
            (_, Ok(with_name)) => Ok(with_name),
            (with_operator, Err(_)) => with_operator,
        }
    }

    /// Whether the next token is this operator, with an operand after it.
    pub(super) fn sees_word(&mut self, group: Group, operator: &str) -> bool {
        let has_operand =
            self.starts_operand(1) || matches!(self.symbol(1), Symbol::Plus | Symbol::Minus);
        if self.symbol(0) != Symbol::Name || !has_operand || self.words[group as usize].are_names {
            return false;
        }
        let word: Name = spelled_out(self.source(self.span(0))).into();
        let (is_operator, spellings) =
            (word.eq_ignore_ascii_case(operator), &mut self.words[group as usize].spellings);
        if is_operator && !spellings.contains(&word) {
            spellings.push(word);
        }
        is_operator
    }

    pub(super) fn sees_connective(&mut self) -> bool {
        self.sees_word(Group::Logic, "and") || self.sees_word(Group::Logic, "or")
    }

    pub(super) fn condition(&mut self) -> Result<Expr> {
        self.connected("or", |parser| parser.connected("and", Self::negation))
    }

    fn connected(&mut self, word: &str, operand: fn(&mut Self) -> Result<Expr>) -> Result<Expr> {
        let (start, first) = (self.span(0), operand(self)?);
        if !self.sees_word(Group::Logic, word) {
            return Ok(first);
        }
        let mut conditions = vec![first];
        while self.sees_word(Group::Logic, word) {
            self.advance();
            conditions.push(operand(self)?);
        }
        Ok(self.expr(Kind::Logic(word == "or", conditions), start))
    }

    fn negation(&mut self) -> Result<Expr> {
        let (start, first) = (self.span(0), self.next);
        while self.sees_word(Group::Logic, "not") {
            self.advance();
        }
        match (self.next - first, self.comparison()?) {
            (0, plain) => Ok(plain),
            (count, negated) => Ok(self.expr(Kind::Not(count % 2 == 1, Box::new(negated)), start)),
        }
    }
}
