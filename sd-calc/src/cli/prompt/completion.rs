//! Completion of names.

use rustyline::completion::Completer;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper, Result};

/// Each name, and whether it is that of a function.
pub(super) struct Names(pub(super) Vec<(String, bool)>);

impl Completer for Names {
    type Candidate = String;

    fn complete(&self, line: &str, end: usize, _: &Context<'_>) -> Result<(usize, Vec<String>)> {
        let in_name = |c: char| c.is_alphanumeric() || c == '_';
        let word = &line[line[..end].trim_end_matches(in_name).len()..end];
        // In `2sq`, the name starts after the number.
        let start = word.trim_start_matches(char::is_numeric);
        let mut names: Vec<_> = self.0.iter().filter(|(name, _)| name.starts_with(start)).collect();
        names.sort_by_key(|&(name, _)| name);
        names.dedup_by_key(|&mut (name, _)| name);
        let spell = |(name, function): &(String, bool)| {
            format!("{name}{}", if *function { "(" } else { "" })
        };
        Ok((end - start.len(), names.into_iter().map(spell).collect()))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}

impl Validator for Names {}

impl Helper for Names {}
