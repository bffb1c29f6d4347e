//! Coq sources, cut into sentences and declarations. This needs no Coq.

use std::ops::Range;

use super::Excerpt;
use crate::{Error, Result, workspace};

/// A declaration with its proof, and with what is then said of its extraction.
#[derive(Clone, Debug)]
pub struct Declaration {
    /// The word that opens it, such as `Lemma`.
    pub keyword: String,
    /// The word after that.
    pub name: String,
    /// Its first sentence.
    pub statement: String,
    /// The sentences from `Proof.` to the end of the proof, with the space and comments between.
    pub proof: Vec<String>,
    /// Where it stands in its file.
    pub range: Range<usize>,
}

/// A file of Coq.
#[derive(Debug)]
pub struct File {
    /// Its path from the root of the checkout.
    pub path: String,
    /// Its text.
    pub text: String,
    /// What it declares, in order.
    pub declarations: Vec<Declaration>,
}

impl File {
    /// The file with this path in `proofs/`.
    ///
    /// # Errors
    ///
    /// If it cannot be read.
    pub fn read(path: &str) -> Result<File> {
        let path = format!("proofs/{path}");
        let text = workspace::read(&path)?;
        Ok(File { declarations: declarations(&text), path, text })
    }

    /// The declaration of `name`.
    ///
    /// # Errors
    ///
    /// If there is none.
    pub fn find(&self, name: &str) -> Result<&Declaration> {
        let found = self.declarations.iter().find(|declaration| declaration.name == name);
        found.ok_or_else(|| Error::Failed(format!("{} has no `{name}`", self.path)))
    }

    /// The text of one of its declarations.
    pub fn excerpt(&self, declaration: &Declaration) -> Excerpt {
        Excerpt {
            file: self.path.clone(),
            line: self.text[..declaration.range.start].matches('\n').count() + 1,
            text: self.text[declaration.range.clone()].to_owned(),
        }
    }
}

/// The names and keywords in a text.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c)).filter(|word| !word.is_empty())
}

fn declarations(text: &str) -> Vec<Declaration> {
    let (mut found, mut end, mut in_proof) = (Vec::<Declaration>::new(), 0, false);
    for sentence in sentences(text) {
        end += sentence.len();
        let code = after_comments(sentence);
        let mut words = words(code).map(str::to_owned);
        let (keyword, name) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
        match found.last_mut() {
            Some(last) if in_proof || keyword == "Proof" => {
                in_proof = !["Qed", "Defined", "Admitted"].contains(&keyword.as_str());
                last.proof.push(sentence.to_owned());
                last.range.end = end;
            }
            Some(last) if ["Extraction", "Arguments"].contains(&keyword.as_str()) => {
                last.range.end = end;
            }
            _ => found.push(Declaration {
                keyword,
                name,
                statement: code.to_owned(),
                proof: Vec::new(),
                range: end - code.len()..end,
            }),
        }
    }
    found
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
    let mut inside = text.strip_prefix("(*")?;
    while !inside.starts_with("*)") {
        let next = inside.chars().next()?;
        inside = after_comment(inside).unwrap_or(&inside[next.len_utf8()..]);
    }
    Some(&inside[2..])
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
}
