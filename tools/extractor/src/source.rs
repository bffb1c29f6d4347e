//! The `.v` files, as far as extraction drops them: statements, comments and places.

use sd_tasks::coq::{Declaration, File};

/// A file of proofs.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    /// Coq's name for the file, such as `SD.core.double`.
    pub(crate) library: String,
    /// The text of the first comment.
    pub(crate) title: String,
    pub(crate) declarations: Vec<Declaration>,
    /// The full names of what is extracted for its own sake.
    pub(crate) roots: Vec<String>,
}

impl Source {
    /// A file whose roots are its theorems, and perhaps its `Example`s.
    pub(crate) fn new(library: &str, file: File, with_examples: bool) -> Source {
        let (title, mut declarations) = (markdown(file.title()), file.declarations);
        declarations.iter_mut().for_each(|own| own.comment = markdown(&own.comment));
        let is_root =
            |own: &&Declaration| own.is_theorem() || with_examples && own.keyword == "Example";
        let roots =
            declarations.iter().filter(is_root).map(|own| format!("{library}.{}", own.name));
        Source { library: library.into(), title, roots: roots.collect(), declarations }
    }

    /// Whether a full name lies in this file.
    pub(crate) fn has(&self, name: &str) -> bool {
        name.strip_prefix(&self.library).is_some_and(|rest| rest.starts_with('.'))
    }
}

/// A comment without its indentation, and with `[code]` in backticks.
fn markdown(comment: &str) -> String {
    let mut depth = 0;
    let ticks = |c| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        if matches!((c, depth), ('[', 1) | (']', 0)) { '`' } else { c }
    };
    comment
        .trim()
        .lines()
        .map(str::trim)
        .collect::<Vec<_>>()
        .join("\n")
        .chars()
        .map(ticks)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_statements_and_their_comments() {
        let text = "(** In [[0, 1]],\n   [x]. *) Lemma yes : True. Example e := 1.";
        let file = File::new(String::new(), text.into());
        let source = Source::new("SD.core.file", file.clone(), false);
        assert_eq!(source.roots, ["SD.core.file.yes"]);
        assert_eq!(source.declarations[0].comment, "In `[0, 1]`,\n`x`.");
        assert_eq!(Source::new("file", file, true).roots.len(), 2);
    }
}
