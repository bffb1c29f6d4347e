//! Messages on standard error.

use std::io::Write;
use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

use crate::failure::Failure;
use crate::syntax::Span;

/// Where a part of a script came from. It reaches to the start of the next.
#[derive(Debug)]
pub(crate) struct Origin {
    /// What was typed as arguments or at the prompt has no name.
    pub(crate) name: Option<String>,
    pub(crate) start: usize,
}

pub(crate) fn note(message: &str) {
    print(Group::with_title(Level::NOTE.primary_title(message)));
}

/// Reports a failure, and underlines its place in `text`.
pub(crate) fn failure(failure: &Failure, text: &str, origins: &[Origin]) {
    let mut group = Group::with_title(Level::ERROR.primary_title(failure.to_string()));
    let (span, statement, help) = match failure {
        Failure::Syntax(error) => (error.span, error.span, error.help.clone()),
        Failure::Evaluation { fault, span, statement } => (*span, *statement, fault.help()),
        _ => return print(group),
    };
    let part = |span: Span| Part::around(span, text, origins);
    let (at_fault, running) = (part(span), part(statement));
    let mut snippet = at_fault.snippet().annotation(at_fault.mark(AnnotationKind::Primary, span));
    if statement.range().contains(&span.range().start) {
        group = group.element(snippet);
    } else {
        let user = running.mark(AnnotationKind::Context, statement).label("needed for this");
        if running.range != at_fault.range {
            group = group.element(snippet);
            snippet = running.snippet();
        }
        group = group.element(snippet.annotation(user));
    }
    print(group.elements(help.map(|help| Level::HELP.message(help))));
}

/// The text of one origin.
struct Part<'a> {
    name: Option<&'a str>,
    text: &'a str,
    range: Range<usize>,
}

impl<'a> Part<'a> {
    fn around(span: Span, text: &'a str, origins: &'a [Origin]) -> Part<'a> {
        let next = origins.partition_point(|origin| origin.start <= span.range().start);
        let origin = &origins[next - 1];
        let range = origin.start..origins.get(next).map_or(text.len(), |next| next.start);
        Part { name: origin.name.as_deref(), text: &text[range.clone()], range }
    }

    fn snippet(&self) -> Snippet<'a, Annotation<'a>> {
        Snippet::source(self.text).path(self.name)
    }

    fn mark(&self, kind: AnnotationKind, span: Span) -> Annotation<'a> {
        kind.span(span.range().start - self.range.start..span.range().end - self.range.start)
    }
}

fn print(group: Group<'_>) {
    let message = Renderer::styled().term_width(100).render(&[group]);
    // The stream drops the colours unless they are wanted. If it is closed, the status must do.
    let _ = writeln!(anstream::stderr(), "{message}");
}
