//! Messages on standard error.

use std::io::Write;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use sd_real::size::MAX_WORKING_BITS;
use sd_real::{ErrorKind, Question};

use super::failure::Failure;
use crate::syntax::Place;

pub(crate) fn note(message: &str) {
    print(Group::with_title(Level::NOTE.primary_title(message)));
}

/// The message, without its place. That of the library for an undecided question would name a method,
/// and not an option.
pub(crate) fn title(failure: &Failure) -> String {
    match failure {
        Failure::Script(error) => error.kind().map_or(error.0.message.clone(), ToString::to_string),
        _ => failure.to_string(),
    }
}

/// Reports a failure, and underlines its place.
pub(crate) fn failure(failure: &Failure) {
    let titled = |title: String| Group::with_title(Level::ERROR.primary_title(title));
    let error = match failure {
        Failure::Script(error) if !error.span().is_empty() => error,
        _ => return print(titled(failure.to_string())),
    };
    let help = if let Some(kind) = error.kind() { advice(kind) } else { error.help() };
    let (mut group, place) = (titled(title(failure)), &error.0.place);
    let mut last = snippet(place).annotation(AnnotationKind::Primary.span(error.span()));
    if let Some(statement) = &error.0.statement {
        if statement.source != place.source {
            group = group.element(last);
            last = snippet(statement);
        }
        let user = AnnotationKind::Context.span(statement.span.clone());
        last = last.annotation(user.label("needed for this"));
    }
    print(group.element(last).elements(help.map(|help| Level::HELP.message(help))));
}

/// Rare line ends are shown as `\n`, in as many bytes.
fn snippet(place: &Place) -> Snippet<'_, Annotation<'_>> {
    let lines = place.text.split("\r\n").map(|line| line.replace('\r', "\n"));
    let text = Vec::from_iter(lines).join("\r\n").replace(['\u{2028}', '\u{2029}'], " \r\n");
    Snippet::source(text).line_start(place.lines_before + 1).path(place.name.as_deref())
}

/// `--max-bits` is named only where more bits can change the outcome.
fn advice(kind: &ErrorKind) -> Option<&'static str> {
    let &ErrorKind::Undecided { question, bits, .. } = kind else { return None };
    Some(match question {
        _ if bits >= MAX_WORKING_BITS => return None,
        Question::Continuity => {
            "a pole or a jump changes sign too, but is no root; if it is neither, a higher \
             `--max-bits` may show that"
        }
        Question::Accuracy | Question::Size => "a higher `--max-bits` may find the digits",
        _ => "if the two are not equal, a higher `--max-bits` may tell them apart",
    })
}

fn print(group: Group<'_>) {
    let message = Renderer::styled().term_width(100).render(&[group]);
    // The stream drops the colours unless they are wanted. If it is closed, the status must do.
    let _ = writeln!(anstream::stderr(), "{message}");
}
