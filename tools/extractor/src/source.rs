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
    /// Whether its `Example`s are extracted, as well as its theorems.
    pub(crate) with_examples: bool,
}

impl Source {
    pub(crate) fn new(library: &str, file: File, with_examples: bool) -> Source {
        let (title, mut declarations) = (markdown(file.title()), file.declarations);
        declarations.iter_mut().for_each(|own| own.comment = markdown(&own.comment));
        Source { library: library.into(), title, declarations, with_examples }
    }

    /// The name of the file, without its folder and extension.
    pub(crate) fn stem(&self) -> &str {
        self.library.rsplit('.').next().unwrap_or_default()
    }

    /// What is extracted for its own sake.
    pub(crate) fn roots(&self) -> impl Iterator<Item = &Declaration> {
        let is_example = |own: &Declaration| self.with_examples && own.keyword == "Example";
        self.declarations.iter().filter(move |own| own.is_theorem() || is_example(own))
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
        let [lemma] = source.roots().collect::<Vec<_>>()[..] else { panic!("{source:?}") };
        assert_eq!((source.stem(), lemma.comment.as_str()), ("file", "In `[0, 1]`,\n`x`."));
        assert_eq!(Source::new("file", file, true).roots().count(), 2);
    }
}
