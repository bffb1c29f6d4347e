//! What is refused because it has two readings or none, and the spellings to use instead.

use super::characters::spelled_out;
use super::commas::comma_in_number;
use super::lexer::Symbol;
use super::parser::Parser;
use super::{Error, Result, Span, excerpt};

impl Parser<'_> {
    /// Looks at what follows the number that is next.
    pub(super) fn check_number(&self) -> Result<()> {
        let touches = |offset| self.span(offset).touches(self.span(offset + 1));
        let quote = |offset| self.quote(self.span(offset));
        let (message, help) = match [1, 2, 3].map(|offset| self.symbol(offset)) {
            // `1.5 e-3` and `2e +1`, but not `2e + 1`.
            [Symbol::Name, Symbol::Plus | Symbol::Minus, Symbol::Number]
                if self.plain(self.span(1)).eq_ignore_ascii_case("e")
                    && (touches(1) || touches(2)) =>
            {
                let [number, e, sign, digits] = [0, 1, 2, 3].map(quote);
                (
                    format!("ambiguous: `{e}` may start an exponent or be a factor"),
                    format!("write `{number}e{sign}{digits}` or `{number}*{e} {sign} {digits}`"),
                )
            }
            [Symbol::Open(_), Symbol::Number, Symbol::Close(_)]
                if touches(0)
                    && self.plain(self.span(0)).contains('.')
                    && !self.plain(self.span(2)).contains('.') =>
            {
                let [number, digits] = [0, 2].map(quote);
                (
                    format!("ambiguous: `({digits})` may be repeating digits or a factor"),
                    format!("write a fraction such as `1/3`, or `{number}*{digits}`"),
                )
            }
            _ => return Ok(()),
        };
        Err(Error::new(self.span(0).to(self.span(3)), message).with_help(help))
    }

    /// Looks at the `!`, `°` or superscript that is next. Its operand begins at `start`.
    pub(super) fn check_postfix(&self, start: Span) -> Result<()> {
        let next = self.span(0);
        if self.symbol(0) == Symbol::Superscript {
            let exponent = spelled_out(self.source(next));
            let digits = exponent.strip_prefix(['+', '-']).unwrap_or(&exponent);
            let integer = !digits.is_empty() && digits.bytes().all(|c| c.is_ascii_digit());
            if !integer || self.symbol(-1) == Symbol::Superscript {
                return Err(Error::new(next, "a raised exponent must be one integer")
                    .with_help("write the exponent after `^`, in brackets"));
            }
        } else if [-1, 0].map(|at| self.symbol(at)) == [Symbol::Bang; 2] {
            let message = "ambiguous: `!!` may be a double factorial or a factorial taken twice";
            let help = format!(
                "write `({})!`, or a product such as `product(k -> 2k - 1, 1, 3)` for 1*3*5",
                self.quote(start.until(next))
            );
            return Err(Error::new(start.to(next), message).with_help(help));
        }
        Ok(())
    }

    /// The error for a next token that cannot follow a complete expression.
    pub(super) fn misplaced(&self) -> Error {
        if let Some(span) = self.around_comma() {
            return comma_in_number(span, self.source(span));
        }
        let (pair, here) = (self.span(-1).to(self.span(0)), self.span(0));
        let (last, next) = (self.quote(self.span(-1)), self.quote(here));
        let no_operator = || Error::new(pair, format!("an operator is missing before `{next}`"));
        match (self.symbol(-1), self.symbol(0)) {
            (_, Symbol::Comma) => Error::new(here, "a comma can only separate arguments")
                .with_help("the decimal mark is `.`, and `;` separates statements"),
            (Symbol::Name, Symbol::Equals) if let Some(form) = self.loop_form() => {
                Error::new(pair, "a loop takes a function, and not a variable with `=`")
                    .with_help(format!("write `{form}`"))
            }
            (_, Symbol::Equals) => {
                Error::new(here, "`=` can only define, as in `x = 1` or `f(x) = x^2`").with_help(
                    "write `==` to compare, and `solve(x -> x^2 - 2, 0, 2)` for an equation",
                )
            }
            (_, Symbol::Arrow) => Error::new(here, "a function cannot stand here")
                .with_help("it has one parameter and is an argument, as in `sum(k -> k^2, 1, 10)`"),
            _ if self.plain(pair).contains('\n') => {
                no_operator().with_help("a line that ends inside brackets continues on the next")
            }
            (Symbol::Number, Symbol::Number) => self.spaced_number(),
            (Symbol::Number, Symbol::Fraction) => {
                Error::new(pair, "ambiguous: a number and a fraction may be a sum or a product")
                    .with_help(format!("write `({last} + {next})` or `{last}*{next}`"))
            }
            (Symbol::Name, _) => no_operator().with_help(format!(
                "write `{last}({next})` to apply a function, or `{last}*{next}` to multiply"
            )),
            _ => no_operator().with_help(format!("write `*{next}` to multiply")),
        }
    }

    /// Our form of a loop that starts as `sum(k=` does.
    fn loop_form(&self) -> Option<String> {
        let is_first =
            matches!([-3, -2].map(|at| self.symbol(at)), [Symbol::Name, Symbol::Open(_)]);
        let (name, k) = (self.plain(self.span(-3)).to_lowercase(), self.quote(self.span(-1)));
        let is_loop = is_first && ["sum", "product", "prod"].contains(&&*name);
        is_loop.then(|| format!("{name}({k} -> 1/{k}^2, 1, 100)"))
    }

    fn spaced_number(&self) -> Error {
        let offsets = (-1..).take_while(|&offset| self.symbol(offset) == Symbol::Number);
        let joined: String = offsets.clone().map(|offset| self.plain(self.span(offset))).collect();
        let span = self.span(-1).to(self.span(offsets.last().unwrap_or(0)));
        let help = if joined.matches('.').count() > 1 {
            "put an operator between the numbers".to_owned()
        } else {
            format!("write `{}` for one number, or put an operator between two", excerpt(&joined))
        };
        Error::new(span, "ambiguous: a space between digits may group them or separate two numbers")
            .with_help(help)
    }
}
