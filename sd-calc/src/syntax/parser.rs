//! The grammar of expressions, by recursive descent.
//!
//! ```text
//! comparison = sum {("==" | "!=" | "<" | "<=" | ">" | ">=") sum}
//! sum        = product {("+" | "-") product}
//! product    = factor {["*" | "/" | "%" | "mod"] factor}
//! factor     = ("+" | "-" | "√") factor  |  postfix ["^" factor]
//! postfix    = atom {"!" | "°" | superscript}
//! atom       = number  |  name  |  call  |  "(" condition ")"
//! ```

use std::collections::{HashMap, HashSet};
use std::sync::OnceLock;

use super::characters::{plain_text, spelled_out};
use super::lexer::{Symbol, Token};
use super::reach::{Reach, Reacher};
use super::words::{Group, Words};
use super::{
    Error, Expr, Kind, Link, Name, Operator, Result, Site, Span, excerpt, radix, with_stack,
};

/// How deep brackets, signs, powers and factorials may be nested.
const MAX_NESTING: usize = if cfg!(target_family = "wasm") { 100 } else { 10_000 };

pub(super) fn check_nesting(depth: usize, span: Span) -> Result<()> {
    if depth <= MAX_NESTING {
        return Ok(());
    }
    Err(Error::new(span, format!("this is nested past the limit of {MAX_NESTING} levels")))
}

/// Parses the tokens of one statement. There is at least one, and the brackets match.
pub(super) struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    sites: &'a mut Vec<Span>,
    pub(super) next: usize,
    depth: usize,
    /// The operator, if any, whose operand ends with the token just read.
    pub(super) reach: Option<Reach>,
    /// For each [`Group`] of operators that are words, how it is being read.
    pub(super) words: [Words; 2],
    /// Every name that has been read, and those that were declared as parameters.
    pub(super) names: HashSet<Name>,
    pub(super) parameters: HashSet<Name>,
    /// The parameters that are in force, and the first place of each name that was none of those.
    pub(super) scope: Vec<Name>,
    pub(super) free: HashMap<Name, Span>,
}

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, tokens: &'a [Token], sites: &'a mut Vec<Span>) -> Self {
        let (next, depth, reach, words, names, parameters, scope, free) = Default::default();
        Parser { text, tokens, sites, next, depth, reach, words, names, parameters, scope, free }
    }

    pub(super) fn comparison(&mut self) -> Result<Expr> {
        let (start, first, mut links) = (self.span(0), self.sum()?, Vec::new());
        while let Symbol::Compare(operator) = self.symbol(0) {
            self.advance();
            links.push(Link { operator, operand: self.sum()?, site: self.site(start) });
        }
        Ok(chain(Kind::Comparison, first, links))
    }

    fn sum(&mut self) -> Result<Expr> {
        let (start, first, mut links) = (self.span(0), self.product()?, Vec::new());
        loop {
            let operator = match self.symbol(0) {
                Symbol::Plus => Operator::Add,
                Symbol::Minus => Operator::Subtract,
                _ => return Ok(chain(Kind::Chain, first, links)),
            };
            self.advance();
            links.push(Link { operator, operand: self.product()?, site: self.site(start) });
        }
    }

    fn product(&mut self) -> Result<Expr> {
        let (start, first, mut links) = (self.span(0), self.factor()?, Vec::new());
        loop {
            let (operator, operand) = match self.symbol(0) {
                Symbol::Times => {
                    self.advance();
                    (Operator::Multiply, self.factor()?)
                }
                Symbol::Over => (Operator::Divide, self.operand_of(Reacher::Division, start)?),
                Symbol::Percent => {
                    self.check_percent()?;
                    (Operator::Remainder, self.operand_of(Reacher::Remainder, start)?)
                }
                Symbol::Name if self.sees_connective() => {
                    return Ok(chain(Kind::Chain, first, links));
                }
                Symbol::Name if self.sees_word(Group::Mod, "mod") => {
                    (Operator::Mod, self.operand_of(Reacher::Remainder, start)?)
                }
                Symbol::Name | Symbol::Open(_) | Symbol::Radical(_) => {
                    (Operator::Multiply, self.unmarked_factor()?)
                }
                _ => return Ok(chain(Kind::Chain, first, links)),
            };
            links.push(Link { operator, operand, site: self.site(start) });
        }
    }

    pub(super) fn factor(&mut self) -> Result<Expr> {
        check_nesting(self.depth, self.span(0))?;
        self.depth += 1;
        let factor = with_stack(|| self.nested_factor());
        self.depth -= 1;
        factor
    }

    fn nested_factor(&mut self) -> Result<Expr> {
        let start = self.span(0);
        let kind = if self.eat(Symbol::Plus) {
            return self.factor();
        } else if self.eat(Symbol::Minus) {
            Kind::Negate(Box::new(self.factor()?))
        } else if let Symbol::Radical(degree) = self.symbol(0) {
            Kind::Root(degree.into(), Box::new(self.radicand()?))
        } else {
            let base = self.postfix()?;
            if self.symbol(0) != Symbol::Caret {
                return Ok(base);
            }
            let alone = matches!(base.kind, Kind::Name(_));
            let power = if alone { Reacher::PowerOfName } else { Reacher::Power };
            Kind::Power(Box::new([base, self.operand_of(power, start)?]))
        };
        Ok(self.expr(kind, start))
    }

    fn postfix(&mut self) -> Result<Expr> {
        let (start, mut expr) = (self.span(0), self.atom()?);
        let mut depth = self.depth;
        while let symbol @ (Symbol::Bang | Symbol::Degree | Symbol::Superscript) = self.symbol(0) {
            self.check_postfix(start)?;
            check_nesting(depth, self.span(0))?;
            depth += 1;
            let span = self.advance();
            let kind = match symbol {
                Symbol::Bang => Kind::Factorial(Box::new(expr)),
                Symbol::Degree => Kind::Degrees(Box::new(expr)),
                _ => {
                    let exponent = number(spelled_out(self.source(span)));
                    Kind::Power(Box::new([expr, self.expr(exponent, span)]))
                }
            };
            expr = self.expr(kind, start);
        }
        Ok(expr)
    }

    fn atom(&mut self) -> Result<Expr> {
        let start = self.span(0);
        let kind = match (self.symbol(0), self.symbol(1)) {
            (Symbol::Number, _) => {
                self.check_number()?;
                self.advance();
                let text = self.plain(start);
                radix::number(&text, start).unwrap_or_else(|| Ok(number(text)))?
            }
            (Symbol::Fraction, _) => {
                self.advance();
                number(spelled_out(self.source(start)))
            }
            (Symbol::Name, Symbol::Open(_)) => Kind::Call(Box::new(self.call()?)),
            (Symbol::Name, _) => Kind::Name(self.name()),
            (Symbol::Open(_), _) => {
                self.advance();
                let inside = self.condition()?;
                self.close()?;
                return Ok(inside);
            }
            _ => return Err(self.missing_operand()),
        };
        Ok(self.expr(kind, start))
    }

    pub(super) fn close(&mut self) -> Result<Span> {
        match self.symbol(0) {
            Symbol::Close(_) => Ok(self.advance()),
            _ => Err(self.misplaced()),
        }
    }

    fn missing_operand(&self) -> Error {
        let side = if self.symbol(0) == Symbol::End { "after" } else { "before" };
        let message = format!("a number is missing {side} `{}`", self.quote(self.span(0)));
        Error::new(self.span(0), message)
    }
}

/// Moving over the tokens. An offset counts from the next token, and may be negative.
impl Parser<'_> {
    pub(super) fn symbol(&self, offset: isize) -> Symbol {
        let index = self.next.checked_add_signed(offset);
        index.and_then(|index| self.tokens.get(index)).map_or(Symbol::End, |token| token.symbol)
    }

    /// Beyond either end, the span of the token at that end.
    pub(super) fn span(&self, offset: isize) -> Span {
        self.tokens[self.next.saturating_add_signed(offset).min(self.tokens.len() - 1)].span
    }

    pub(super) fn advance(&mut self) -> Span {
        self.reach = None;
        self.next += 1;
        self.span(-1)
    }

    pub(super) fn eat(&mut self, symbol: Symbol) -> bool {
        (self.symbol(0) == symbol).then(|| self.advance()).is_some()
    }

    /// Reads a name that is being defined or declared.
    pub(super) fn new_name(&mut self) -> Name {
        let span = self.advance();
        spelled_out(self.source(span)).replace('π', "pi").into()
    }

    /// Reads a name that will be looked up.
    pub(super) fn name(&mut self) -> Name {
        let (span, name) = (self.span(0), self.new_name());
        if !self.parameters.contains(&name) || !self.scope.iter().rev().any(|own| *own == name) {
            self.free.entry(name.clone()).or_insert(span);
        }
        self.names.insert(name.clone());
        name
    }

    pub(super) fn source(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub(super) fn plain(&self, span: Span) -> String {
        plain_text(self.source(span))
    }

    pub(super) fn quote(&self, span: Span) -> String {
        excerpt(self.source(span).trim_end())
    }

    pub(super) fn register(&mut self, span: Span) -> Site {
        self.sites.push(span);
        Site(self.sites.len() as u32 - 1)
    }

    /// The site from `start` to the token just read.
    pub(super) fn site(&mut self, start: Span) -> Site {
        self.register(start.to(self.span(-1)))
    }

    pub(super) fn expr(&mut self, kind: Kind, start: Span) -> Expr {
        Expr { kind, site: self.site(start) }
    }
}

fn number(text: String) -> Kind {
    Kind::Number(text.into(), OnceLock::new())
}

fn chain<O>(
    kind: fn(Box<Expr>, Vec<Link<O>>) -> Kind,
    first: Expr,
    mut links: Vec<Link<O>>,
) -> Expr {
    let Some(&Link { site, .. }) = links.last() else { return first };
    links.shrink_to_fit();
    Expr { kind: kind(Box::new(first), links), site }
}
