//! The `.v` files, as far as extraction drops them: statements, comments and places.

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

#[derive(Clone, Debug)]
pub(crate) struct Declaration {
    pub(crate) keyword: String,
    pub(crate) name: String,
    /// The whole sentence, as written.
    pub(crate) statement: String,
    /// The text of the `(** comment *)` before it.
    pub(crate) comment: String,
    /// Whether it is an axiom, or its proof ends in `Admitted`.
    pub(crate) unproved: bool,
}

const THEOREMS: [&str; 5] = ["Lemma", "Theorem", "Corollary", "Proposition", "Fact"];
const OTHERS: [&str; 10] = [
    "Example",
    "Definition",
    "Coercion",
    "Fixpoint",
    "CoFixpoint",
    "Inductive",
    "CoInductive",
    "Variant",
    "Record",
    "Axiom",
];

impl Source {
    pub(crate) fn new(library: &str, text: &str, with_examples: bool) -> Source {
        let (mut declarations, mut comments) = (Vec::new(), Vec::new());
        let (mut rest, mut comment) = (text.trim_start(), String::new());
        while !rest.is_empty() {
            let (piece, after) = rest.split_at(piece_length(rest));
            if let Some(text) = piece.strip_prefix("(**") {
                comment = markdown(text.trim_end_matches("*)"));
                comments.push(comment.clone());
            } else if piece.ends_with("Abort.") {
                declarations.pop();
            } else if piece.ends_with("Admitted.") {
                declarations
                    .last_mut()
                    .into_iter()
                    .for_each(|last: &mut Declaration| last.unproved = true);
            } else {
                declarations.extend(Declaration::new(piece, std::mem::take(&mut comment)));
            }
            rest = after.trim_start();
        }
        let title = comments.first().filter(|_| text.starts_with("(** *"));
        let title = title.map_or("", |title| title.trim_start_matches(['*', ' '])).to_owned();
        Source { library: library.into(), title, declarations, with_examples }
    }

    /// The name of the file, without its folder and extension.
    pub(crate) fn stem(&self) -> &str {
        self.library.rsplit('.').next().unwrap_or_default()
    }

    /// What is extracted for its own sake.
    pub(crate) fn roots(&self) -> impl Iterator<Item = &Declaration> {
        self.declarations.iter().filter(|declaration| {
            let keyword = declaration.keyword.as_str();
            THEOREMS.contains(&keyword) || self.with_examples && keyword == "Example"
        })
    }
}

impl Declaration {
    fn new(sentence: &str, comment: String) -> Option<Declaration> {
        let (keyword, rest) = sentence.split_once(char::is_whitespace)?;
        let ends_name = |c: char| !c.is_alphanumeric() && !"_'".contains(c);
        let name = rest.trim_start().split(ends_name).next()?.into();
        let (declares, statement) =
            (THEOREMS.contains(&keyword) || OTHERS.contains(&keyword), sentence.into());
        let unproved = keyword == "Axiom";
        declares.then(|| Declaration {
            keyword: keyword.into(),
            name,
            statement,
            comment,
            unproved,
        })
    }
}

/// The length of the comment or sentence that `text` starts with. Comments nest.
fn piece_length(text: &str) -> usize {
    let (bytes, mut depth, mut index) = (text.as_bytes(), 0, 0);
    while index < bytes.len() {
        match &bytes[index..] {
            [b'(', b'*', ..] => (depth, index) = (depth + 1, index + 2),
            [b'*', b')', ..] if depth == 1 && text.starts_with("(*") => return index + 2,
            [b'*', b')', ..] if depth > 0 => (depth, index) = (depth - 1, index + 2),
            [b'.', next, ..] if depth == 0 && next.is_ascii_whitespace() => return index + 1,
            _ => index += 1,
        }
    }
    text.len()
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
        let text = "(** * Title *)\n(* Lemma no : (* nested. *) x. *)\n(** In [[0, 1]],\n   [x]. *)\n\
                    Lemma yes' (a : Z) (* why. *) : Z.abs a = a.\nProof. auto. Qed.\nExample e := 1.";
        let source = Source::new("SD.core.file", text, false);
        assert_eq!((source.title.as_str(), source.stem()), ("Title", "file"));
        let [lemma] = source.roots().collect::<Vec<_>>()[..] else { panic!("{source:?}") };
        assert_eq!((lemma.name.as_str(), lemma.comment.as_str()), ("yes'", "In `[0, 1]`,\n`x`."));
        assert_eq!(lemma.statement, "Lemma yes' (a : Z) (* why. *) : Z.abs a = a.");
        assert_eq!(Source::new("file", text, true).roots().count(), 2);
    }
}
