//! From characters to tokens.

use std::cmp::Ordering::{Equal, Greater, Less};

use super::characters::{self, continues_name, is_fraction, is_superscript, plain, starts_name};
use super::{Error, Relation, Result, Span, radix};

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub(super) symbol: Symbol,
    pub(super) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    Number,
    /// Such as `½`.
    Fraction,
    /// Such as `⁻¹`.
    Superscript,
    Name,
    Plus,
    Minus,
    Times,
    Over,
    Percent,
    Caret,
    Bang,
    Degree,
    Compare(Relation),
    /// A root sign, with its degree.
    Radical(u8),
    Open(Bracket),
    Close(Bracket),
    Comma,
    Arrow,
    Equals,
    Semicolon,
    /// The end of a line, and for the parser that of the statement.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
}

/// A position in a text, which it reads as [plain] characters.
#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    pub(super) text: &'a str,
    pub(super) position: usize,
    pub(super) in_brackets: bool,
}

impl Lexer<'_> {
    /// The next token, unless the text has ended.
    pub(super) fn token(&mut self) -> Result<Option<Token>> {
        self.skip(|c| c != '\n' && c.is_whitespace());
        if self.eat('#') {
            self.skip(|c| c != '\n');
        }
        let Some(first) = self.eat_if(|_| true) else { return Ok(None) };
        let start = self.text.floor_char_boundary(self.position - 1);
        let symbol = match first {
            '0' if self.sees_radix() => self.radix_number(),
            '0'..='9' => self.number(start)?,
            '.' if self.sees(|c| c.is_ascii_digit()) => self.number(start)?,
            '-' | '=' if self.eat('>') => Symbol::Arrow,
            '*' if self.eat('*') => Symbol::Caret,
            '=' if self.eat('=') => Symbol::Compare(Relation::Is(Equal)),
            '!' if self.ends_unequal() => Symbol::Compare(Relation::IsNot(Equal)),
            '<' if self.eat('=') => Symbol::Compare(Relation::IsNot(Greater)),
            '>' if self.eat('=') => Symbol::Compare(Relation::IsNot(Less)),
            '≠' => Symbol::Compare(Relation::IsNot(Equal)),
            '≤' | '⩽' => Symbol::Compare(Relation::IsNot(Greater)),
            '≥' | '⩾' => Symbol::Compare(Relation::IsNot(Less)),
            '<' => Symbol::Compare(Relation::Is(Less)),
            '>' => Symbol::Compare(Relation::Is(Greater)),
            '→' => Symbol::Arrow,
            '+' => Symbol::Plus,
            '-' => Symbol::Minus,
            '*' => Symbol::Times,
            '/' => Symbol::Over,
            '%' => Symbol::Percent,
            '°' | 'º' => Symbol::Degree,
            '^' => Symbol::Caret,
            '!' => Symbol::Bang,
            '√' => Symbol::Radical(2),
            '∛' => Symbol::Radical(3),
            '∜' => Symbol::Radical(4),
            '(' => Symbol::Open(Bracket::Round),
            '[' => Symbol::Open(Bracket::Square),
            '{' => Symbol::Open(Bracket::Curly),
            ')' => Symbol::Close(Bracket::Round),
            ']' => Symbol::Close(Bracket::Square),
            '}' => Symbol::Close(Bracket::Curly),
            ',' => Symbol::Comma,
            '=' => Symbol::Equals,
            ';' => Symbol::Semicolon,
            '\n' => Symbol::End,
            'π' => Symbol::Name,
            c if is_fraction(c) => Symbol::Fraction,
            c if is_superscript(c) => {
                self.skip(is_superscript);
                Symbol::Superscript
            }
            c if starts_name(c) => {
                self.skip(continues_name);
                Symbol::Name
            }
            c => return Err(stray(c, self.since(start))),
        };
        Ok(Some(Token { symbol, span: self.since(start) }))
    }

    /// Reads the `=` of `!=`. In `5!==120`, and in `5!=` as a whole statement, `!` is a factorial.
    fn ends_unequal(&mut self) -> bool {
        let mut ahead = *self;
        if !ahead.eat('=') || ahead.sees(|c| c == '=') {
            return false;
        }
        ahead.skip(|c| c != '\n' && c.is_whitespace());
        (self.in_brackets || !ahead.sees(|c| ";#\n".contains(c))) && self.eat('=')
    }

    /// Whether a zero goes on as `0xff` or `0x.8` do. Otherwise a name follows it, as in `0x`.
    fn sees_radix(mut self) -> bool {
        let has_prefix = self.eat_if(|c| radix::of_prefix(c).is_some()).is_some();
        self.eat('.');
        has_prefix && self.sees(|c| c.is_ascii_hexdigit())
    }

    /// Reads all that touches such a number, so that no stray letter becomes a factor.
    fn radix_number(&mut self) -> Symbol {
        while let Some(last) = self.eat_if(|c| c == '.' || continues_name(c)) {
            if last.eq_ignore_ascii_case(&'p') {
                self.eat_if(|c| c == '+' || c == '-');
            }
        }
        Symbol::Number
    }

    /// Reads a decimal from its first character.
    fn number(&mut self, start: usize) -> Result<Symbol> {
        self.position = start;
        self.digits();
        if self.eat('.') {
            self.digits();
        }
        // Without digits after it, `e` is a name: `2e` is twice Euler's number.
        let mut exponent = *self;
        if exponent.eat('e') || exponent.eat('E') {
            exponent.eat_if(|c| c == '+' || c == '-');
            if exponent.digits() {
                *self = exponent;
            }
        }
        let (message, help) = if self.sees(|c| c == '.') {
            ("this number has a point too many", "group digits with `_`, as in `1_000_000.5`")
        } else if self.sees(|c| c == '_') {
            ("`_` in a number must stand between two digits", "write it as in `1_000`")
        } else {
            return Ok(Symbol::Number);
        };
        self.skip(|c| c.is_ascii_digit() || c == '.' || c == '_');
        Err(Error::new(self.since(start), message).with_help(help))
    }

    /// Reads digits with single underscores between them, and says whether there were any.
    fn digits(&mut self) -> bool {
        let (start, mut ahead) = (self.position, *self);
        while ahead.eat_if(|c| c.is_ascii_digit()).is_some() {
            *self = ahead;
            ahead.eat('_');
        }
        self.position > start
    }

    fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let mut rest = self.text[self.position..].chars();
        let next = rest.find_map(plain).filter(|&c| wanted(c))?;
        self.position = self.text.len() - rest.as_str().len();
        Some(next)
    }

    fn eat(&mut self, wanted: char) -> bool {
        self.eat_if(|c| c == wanted).is_some()
    }

    fn sees(mut self, wanted: impl Fn(char) -> bool) -> bool {
        self.eat_if(wanted).is_some()
    }

    fn skip(&mut self, wanted: impl Fn(char) -> bool) {
        while self.eat_if(&wanted).is_some() {}
    }

    fn since(&self, start: usize) -> Span {
        Span::new(start..self.position)
    }
}

fn stray(c: char, span: Span) -> Error {
    let message = match c {
        '\0' | char::REPLACEMENT_CHARACTER => "this is not text in UTF-8 or UTF-16".to_owned(),
        _ if c.is_ascii_graphic() => format!("unexpected character `{c}`"),
        _ => format!("unexpected character `{}` (U+{:04X})", c.escape_debug(), u32::from(c)),
    };
    Error { span, message, help: characters::advice(c).map(String::from) }
}
