//! Coq sources, cut into sentences and declarations. This needs no Coq.

use std::ops::Range;

use crate::{Error, Result};

const THEOREMS: &str = "Lemma Theorem Corollary Proposition Fact";
const OTHERS: &str =
    "Example Definition Coercion Fixpoint CoFixpoint Inductive CoInductive Variant Record Axiom";

/// A declaration with its proof, and with what is then said of its extraction.
#[derive(Clone, Debug)]
pub struct Declaration {
    /// The word that opens it, such as `Lemma`.
    pub keyword: String,
    /// The word after that.
    pub name: String,
    /// The text of the `(** comment *)` just before it.
    pub comment: String,
    /// Its first sentence.
    pub statement: String,
    /// The sentences from `Proof.` to the end of the proof, with the space and comments between.
    pub proof: Vec<String>,
    /// Whether it is an axiom, or its proof ends in `Admitted`.
    pub unproved: bool,
    /// Where it stands in its file.
    pub range: Range<usize>,
}

impl Declaration {
    /// Whether it is a `Theorem`, under any of Coq's words for one.
    pub fn is_theorem(&self) -> bool {
        words(THEOREMS).any(|keyword| keyword == self.keyword)
    }
}

/// A file of Coq.
#[derive(Clone, Debug)]
pub struct File {
    /// Its path from the root of the checkout.
    pub path: String,
    /// Its text.
    pub text: String,
    /// What it declares, in order.
    pub declarations: Vec<Declaration>,
}

impl File {
    /// Cuts up `text`.
    pub fn new(path: String, text: String) -> File {
        File { declarations: declarations(&text), path, text }
    }

    /// The heading with which it starts, as in `(** * Heading *)`.
    pub fn title(&self) -> &str {
        let end = self.text.len() - after_comment(&self.text).unwrap_or(&self.text).len();
        let heading = self.text[..end].strip_prefix("(** *").unwrap_or_default();
        heading.trim_end_matches("*)").trim_start_matches('*').trim()
    }

    /// The declaration of `name`.
    pub fn find(&self, name: &str) -> Result<&Declaration> {
        let found = self.declarations.iter().find(|declaration| declaration.name == name);
        found.ok_or_else(|| Error::Failed(format!("{} has no `{name}`", self.path)))
    }
}

/// The names and keywords in a text.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c)).filter(|word| !word.is_empty())
}

fn declarations(text: &str) -> Vec<Declaration> {
    let (mut found, mut end, mut in_proof) = (Vec::<Declaration>::new(), 0, false);
    // Whether the last declaration is one that `Abort` would give up.
    let mut is_open = false;
    for sentence in sentences(text) {
        let (start, code) = (end, after_comments(sentence));
        end += sentence.len();
        let mut opening = words(code);
        let (keyword, name) = (opening.next().unwrap_or(""), opening.next().unwrap_or(""));
        if words(THEOREMS).chain(words(OTHERS)).any(|known| known == keyword) {
            (is_open, in_proof) = (true, false);
            found.push(Declaration {
                keyword: keyword.into(),
                name: name.into(),
                comment: documentation(sentence).into(),
                statement: code.into(),
                proof: Vec::new(),
                unproved: keyword == "Axiom",
                range: end - code.len()..end,
            });
        } else if keyword == "Abort" && is_open {
            (is_open, in_proof) = (false, false);
            found.pop();
        } else if let Some(last) = found.last_mut() {
            last.unproved |= keyword == "Admitted";
            let follows = last.range.end == start;
            let closes = ["Qed", "Defined", "Admitted"].contains(&keyword);
            is_open &= !closes && keyword != "Goal";
            if in_proof || follows && keyword == "Proof" {
                in_proof = !closes;
                last.proof.push(sentence.into());
                last.range.end = end;
            } else if follows && ["Extraction", "Arguments"].contains(&keyword) {
                last.range.end = end;
            }
        }
    }
    found
}

/// The text of the last comment before a sentence, if that is a `(** comment *)`.
fn documentation(sentence: &str) -> &str {
    let (mut rest, mut last) = (sentence.trim_start(), "");
    while let Some(after) = after_comment(rest) {
        (last, rest) = (&rest[..rest.len() - after.len()], after.trim_start());
    }
    last.strip_prefix("(**").and_then(|text| text.strip_suffix("*)")).unwrap_or("").trim()
}

/// Each sentence, with the space and comments before it. A bullet or a brace is a sentence, and a
/// bullet keeps the comment that names its case.
fn sentences(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let code = after_comments(rest);
        let after = match code.chars().next()? {
            '{' | '}' => &code[1..],
            bullet @ ('-' | '+' | '*') => {
                let after = code.trim_start_matches(bullet);
                after_comment(after.trim_start_matches(' ')).unwrap_or(after)
            }
            _ => after_period(code),
        };
        let sentence;
        (sentence, rest) = rest.split_at(rest.len() - after.len());
        Some(sentence)
    })
}

/// What follows the first period that ends a sentence.
fn after_period(mut text: &str) -> &str {
    loop {
        text = after_comments(text);
        let mut characters = text.chars();
        let first = characters.next();
        text = characters.as_str();
        if text.is_empty() || first == Some('.') && text.starts_with(char::is_whitespace) {
            return text;
        }
    }
}

/// What follows the space and the comments that `text` starts with.
pub fn after_comments(mut text: &str) -> &str {
    while let Some(after) = after_comment(text.trim_start()) {
        text = after;
    }
    text.trim_start()
}

/// What follows the comment that `text` starts with. Comments nest.
fn after_comment(text: &str) -> Option<&str> {
    let (mut rest, mut depth) = (text.strip_prefix("(*")?, 1);
    while depth > 0 {
        let change = i32::from(rest.starts_with("(*")) - i32::from(rest.starts_with("*)"));
        let length = if change == 0 { rest.chars().next()?.len_utf8() } else { 2 };
        (rest, depth) = (&rest[length..], depth + change);
    }
    Some(rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn periods_in_names_numbers_and_comments_end_nothing() {
        let pieces = [
            "(** One. (* Two. *) √. *)\nLemma a : Z.abs 0 < 0.5.",
            "\nProof.",
            " assert (2 * x = 0) (* Why. *) as zero.",
            "\n  {",
            " lra.",
            " }",
            "\n  - (* d = -1. *)",
            "\n    exact I.",
            "\n  --",
            " easy.",
            "\nDefined.",
            "\nExtraction Implicit a [x].",
            "\n\nDefinition b := {a | True}.",
        ];
        let text = pieces.concat() + "\n";
        assert_eq!(sentences(&text).collect::<Vec<_>>(), pieces);

        let [a, b] = &declarations(&text)[..] else { panic!("there are two declarations") };
        assert_eq!(a.proof, pieces[1..11]);
        assert_eq!(a.statement, "Lemma a : Z.abs 0 < 0.5.");
        assert_eq!(text[a.range.clone()], a.statement.clone() + &pieces[1..12].concat());
        assert_eq!((b.keyword.as_str(), b.name.as_str(), b.proof.len()), ("Definition", "b", 0));
    }

    #[test]
    fn comments_and_abandoned_proofs_declare_nothing() {
        let text = "(** * Title *)\n(* Lemma no : (* nested. *) x. *)\n(** Why. *)\n\
                    Lemma gap' : 0 < 1. Admitted. Fact tried : False. Proof. - Abort.\n\
                    (** Far. *) (* Near. *) Example e := 1. Goal False. Abort.";
        let file = File::new(String::new(), text.into());
        let found: Vec<_> =
            file.declarations.iter().map(|d| (&*d.name, &*d.comment, d.unproved)).collect();
        assert_eq!(found, [("gap'", "Why.", true), ("e", "", false)]);
        assert_eq!(file.title(), "Title");
    }
}
