//! All the text read so far, and how it is cut into statements.

use std::mem;
use std::ops::Range;

use super::characters::spelled_out;
use super::lexer::{Bracket, Lexer, Symbol, Token};
use super::parser::{Parser, check_nesting};
use super::{Error, Parsed, Result, Site, Span};

/// The most text that one script holds.
pub(crate) const MAX_INPUT_BYTES: usize = 16 << 20;

/// Takes lines as they arrive, and gives each statement as soon as it is complete.
///
/// The text is kept, because an error may be found long after its cause was read.
#[derive(Debug, Default)]
pub(crate) struct Script {
    text: String,
    sources: Vec<Source>,
    sites: Vec<Span>,
    /// How much of the text has become tokens.
    position: usize,
    /// The tokens of the unfinished statement, and its brackets that are still open.
    tokens: Vec<Token>,
    open: Vec<Open>,
}

/// A file, a call or an entry at the prompt; or some lines of a file.
#[derive(Clone, Debug, Default)]
struct Source {
    name: Option<String>,
    extent: Range<usize>,
    lines_before: usize,
}

/// A span within one source of a script, with a copy of that source.
#[derive(Clone, Debug, Default)]
pub(crate) struct Place {
    /// How many sources came before.
    pub(crate) source: usize,
    pub(crate) name: Option<String>,
    pub(crate) lines_before: usize,
    pub(crate) text: String,
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Copy, Debug)]
struct Open {
    bracket: Bracket,
    span: Span,
    /// The token before it, if that is a name.
    callee: Option<Span>,
}

impl Script {
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn span(&self, site: Site) -> Option<Span> {
        self.sites.get(site.0 as usize).copied()
    }

    pub(crate) fn place(&self, span: Span) -> Place {
        let Range { start, end } = span.range();
        let source = self.sources.partition_point(|source| source.extent.start <= start) - 1;
        let Source { name, extent, lines_before } = self.sources[source].clone();
        let span = start - extent.start..end - extent.start;
        Place { source, name, lines_before, text: self.text[extent].to_owned(), span }
    }

    /// Starts a source, and gives up on the text that has not yet become a statement.
    pub(crate) fn begin(&mut self, name: Option<String>) {
        self.position = self.text.len();
        self.sources.push(Source { name, extent: self.position..self.position, lines_before: 0 });
        self.tokens.clear();
        self.open.clear();
    }

    /// Goes on with the same file as a new source, unless a statement is open. An error copies its
    /// source, so this keeps many errors in a long file cheap.
    pub(crate) fn cut(&mut self) {
        if let Some(last) = self.sources.last().filter(|_| self.tokens.is_empty()).cloned() {
            let lines_before = last.lines_before + self.text[last.extent.start..].lines().count();
            self.sources.push(Source {
                extent: self.position..self.position,
                lines_before,
                ..last
            });
        }
    }

    /// After an error in the middle of a statement, gives up on that and on the rest of its line.
    fn skip_line(&mut self) {
        self.position += self.text[self.position..].find('\n').unwrap_or(0);
        self.tokens.clear();
        self.open.clear();
    }

    /// Adds whole lines to the last source. The last line may lack its end.
    pub(crate) fn push(&mut self, lines: &str) {
        self.text.push_str(lines);
        if let Some(source) = self.sources.last_mut() {
            source.extent.end = self.text.len();
        }
        if !lines.ends_with('\n') {
            self.text.push('\n');
        }
    }

    /// The next statement, unless that needs more lines.
    pub(crate) fn statement(&mut self) -> Result<Option<Parsed>> {
        let is_complete = self.read_tokens().inspect_err(|_| self.skip_line())?;
        is_complete.then(|| self.parse()).transpose()
    }

    /// Reads up to the end of a statement, and says whether it got there.
    fn read_tokens(&mut self) -> Result<bool> {
        while let Some(token) = self.token()? {
            match (token.symbol, self.open.last()) {
                (Symbol::End | Symbol::Semicolon, None) if self.tokens.is_empty() => continue,
                (Symbol::End | Symbol::Semicolon, None) => return Ok(true),
                (Symbol::End, Some(_)) => continue,
                (Symbol::Semicolon, Some(open)) if !self.takes_lists(open) => {
                    return Err(Error::new(token.span, "`;` cannot stand inside brackets")
                        .with_help("close the bracket first, or write `,` between arguments"));
                }
                (Symbol::Open(bracket), _) => {
                    let name = self.tokens.last().filter(|last| last.symbol == Symbol::Name);
                    let callee = name.map(|name| name.span);
                    self.open.push(Open { bracket, span: token.span, callee });
                    check_nesting(self.open.len(), token.span)?;
                }
                (Symbol::Close(bracket), Some(open)) if bracket == open.bracket => {
                    self.open.pop();
                }
                (Symbol::Close(_), Some(open)) => {
                    return Err(Error::new(
                        open.span.to(token.span),
                        "these brackets do not match",
                    ));
                }
                (Symbol::Close(_), None) => {
                    return Err(Error::new(token.span, "this bracket was never opened"));
                }
                _ => {}
            }
            self.tokens.push(token);
        }
        Ok(false)
    }

    /// Checks that the text may end here.
    pub(crate) fn check_end(&self) -> Result<()> {
        let unclosed = |open: &Open| Err(Error::new(open.span, "this bracket is never closed"));
        self.open.last().map_or(Ok(()), unclosed)
    }

    /// Whether `;` separates lists of arguments in this bracket.
    fn takes_lists(&self, open: &Open) -> bool {
        open.callee
            .is_some_and(|name| spelled_out(&self.text[name.range()]).eq_ignore_ascii_case("hyper"))
    }

    fn token(&mut self) -> Result<Option<Token>> {
        let in_brackets = !self.open.is_empty();
        let mut lexer = Lexer { text: &self.text, position: self.position, in_brackets };
        let token = lexer.token();
        self.position = lexer.position;
        token
    }

    fn parse(&mut self) -> Result<Parsed> {
        let tokens = mem::take(&mut self.tokens);
        let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
        Parser::new(&self.text, &tokens, &mut self.sites).statement(span)
    }
}
