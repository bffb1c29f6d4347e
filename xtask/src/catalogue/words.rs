//! The words of the cards that a reader cannot be expected to know.

use super::Entry;

/// Each word, and what it means.
pub const WORDS: &[(&str, &str)] = &[
    ("axiom", "The paper assumes it. In Coq it is proved."),
    ("ball", "A midpoint and a radius, which together are certain to contain a real."),
    ("block", "Many digits of a stream, made at once from one long integer."),
    (
        "checked exhaustively",
        "The written Rust was run on exact numbers, in all of finitely many cases. With a depth, those are all beginnings of a stream up to that length.",
    ),
    ("cited lemma", "The paper takes it from other work."),
    ("invariant", "The equation between the result, the digits so far and the state."),
    ("plain function", "A rule as a function on bare streams of digits, which Coq itself can run."),
    ("prefix", "The first digits of a stream."),
    ("request", "One call that asks a stream for a number of digits."),
    ("spell", "Digits spell the integer that they are in base 2. So +0- spells $4 + 0 - 1 = 3$."),
    ("switch-over", "A size at which the library changes from one algorithm to another."),
    ("tail", "What follows the first digit of a stream, or the real for which that stands."),
    (
        "tested",
        "The written Rust was run on random inputs. “Value” means that the result was compared with an exact fraction, and “reads” tells how much input $n$ digits of it took.",
    ),
    ("twin", "The written and the extracted program of a lemma are twins."),
];

impl Entry {
    /// Those of the [`WORDS`] that its card uses.
    pub fn words(&self) -> impl Iterator<Item = &'static (&'static str, &'static str)> + use<> {
        let mut card = [self.role.label(), self.statement, self.idea, self.letters].join(" ");
        card.extend(self.evidence().iter().map(|(kind, claim)| format!(" {kind} {claim}")));
        let card = card.to_lowercase();
        WORDS.iter().filter(move |(word, _)| card.contains(word))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_is_on_some_card() {
        let used: Vec<_> = crate::catalogue::entries().flat_map(Entry::words).collect();
        for word in WORDS {
            assert!(used.contains(&word), "no card uses `{}`", word.0);
        }
    }
}
