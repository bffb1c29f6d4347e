//! Commas between digits, which may be decimal marks, separate thousands or separate arguments.

use super::characters::plain_text;
use super::lexer::Symbol;
use super::parser::Parser;
use super::tree::TightComma;
use super::{Error, Result, Span, excerpt};

impl Parser<'_> {
    /// Whether the token at this offset is a comma with a number hard on either side.
    fn is_tight(&self, offset: isize) -> bool {
        [-1, 0, 1].map(|step| self.symbol(offset + step))
            == [Symbol::Number, Symbol::Comma, Symbol::Number]
            && !self
                .source(self.span(offset - 1).to(self.span(offset + 1)))
                .contains(char::is_whitespace)
    }

    /// The whole of `1,000,000`, if the next token is one of its commas.
    pub(super) fn around_comma(&self) -> Option<Span> {
        let reach = |step: isize| (0..).map(|n| n * step).take_while(|&n| self.is_tight(n)).last();
        Some(self.span(reach(-2)? - 1).to(self.span(reach(2)? + 1)))
    }

    /// Reads a comma between arguments. If it is tight, gives it with the numbers on its sides.
    pub(super) fn separator(&mut self) -> Result<Option<Span>> {
        let tight = self.is_tight(0).then(|| self.span(-1).to(self.span(1)));
        // No argument is written `000` or `05`.
        let padded = || matches!(self.plain(self.span(1)).as_bytes(), [b'0', b'0'..=b'9', ..]);
        if let Some(span) = tight.filter(|_| padded()).and_then(|_| self.around_comma()) {
            return Err(comma_in_call(span, self.source(span)));
        }
        self.advance();
        Ok(tight)
    }

    /// The most doubtful of a call's [separators](Self::separator).
    pub(super) fn tight_comma(&mut self, commas: &[Option<Span>]) -> Option<TightComma> {
        let mut tight = commas.iter().flatten().copied();
        let grouping = tight.clone().find(|&span| groups_thousands(&self.plain(span)));
        let span = grouping.or_else(|| tight.next_back())?;
        let suspect = grouping.is_some() || commas.contains(&None);
        Some(TightComma { site: self.register(span), suspect })
    }
}

/// The error for a `text` such as `3,14` where no comma can stand.
pub(super) fn comma_in_number(span: Span, text: &str) -> Error {
    let text = plain_text(text);
    let (whole, decimal) = (text.replace(',', ""), text.replace('.', "").replace(',', "."));
    let spellings = if text.matches(',').count() > 1 || text.rfind('.') > text.find(',') {
        format!("`{}`", excerpt(&whole))
    } else if groups_thousands(&text) {
        format!("`{}` or `{}`", excerpt(&whole), excerpt(&decimal))
    } else {
        format!("`{}`", excerpt(&decimal))
    };
    let message = "ambiguous: a comma between digits may be a decimal mark or a separator";
    Error::new(span, message).with_help(format!("write {spellings} for one number"))
}

/// The error for a `text` such as `3,14` among arguments.
pub(crate) fn comma_in_call(span: Span, text: &str) -> Error {
    let mut error = comma_in_number(span, text);
    error.help = error.help.map(|help| help + ", and a space after a comma between arguments");
    error
}

fn groups_thousands(pair: &str) -> bool {
    pair.split_once(',').is_some_and(|(before, after)| {
        let group = after.bytes().take_while(u8::is_ascii_digit).count();
        group == 3 && before.len() <= 3 && !before.starts_with('0') && !before.contains('.')
    })
}
