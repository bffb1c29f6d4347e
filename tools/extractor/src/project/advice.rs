//! What to add to a refusal, so that it says what to change in your file.

use sd_tasks::assumptions::first_words;
use sd_tasks::coq::words;
use sd_tasks::workspace::read;

use super::tools::{Bench, SCRIPT};
use crate::names::short;
use crate::source::Source;
use crate::{Error, Result};

/// What Coq says when a proof, a case or a pair of braces ends while a goal is open.
const UNFINISHED: [&str; 3] = ["incomplete proof", "is not finished", "cannot be unfocused"];

const BY_CODE: &str = "An equation that `by_code` leaves has the value of your stream on the left, \
    and the wanted real on the right. If they differ, the stream is wrong.";

/// The endings of the principles of induction that Coq defines for a type.
const SCHEMES: [&str; 4] = ["_rect", "_rec", "_ind", "_sind"];

impl Bench {
    /// Adds the open goals to Coq's refusal of an unfinished proof in `text`.
    pub(super) fn with_goals(&self, text: &str, error: Error) -> Error {
        let Error::Tool(tool, said) = &error else { return error };
        let one_line = Vec::from_iter(said.split_whitespace()).join(" ");
        let is_unfinished = UNFINISHED.iter().any(|phrase| one_line.contains(phrase));
        let Some(before) = before_error(text, said).filter(|_| is_unfinished) else { return error };
        // Coq refuses this file too, but only after it has written the goals.
        self.coq(SCRIPT, &format!("{before}\nRedirect \"goals\" Show.\n")).ok();
        let Ok(goals) = read(self.folder.join("goals.out")) else { return error };
        let mut said = format!("{said}\n\nStill to prove: {}", goals.trim());
        if before.rsplit("Proof").next().is_some_and(|proof| proof.contains("by_code")) {
            said += &format!("\n\n{BY_CODE}");
        }
        Error::Tool(tool.clone(), said)
    }

    /// A line of `Extraction Implicit` for each lemma and constructor of `own` that keeps a real.
    pub(super) fn missing_implicits(&self, own: &[Source; 1]) -> Result<Vec<String>> {
        let found = self.answers(own, [format!("Search _ inside {}", own[0].library)])?.remove(0);
        let mut names: Vec<_> = first_words(found.as_deref().unwrap_or_default()).collect();
        names.retain(|name| !SCHEMES.iter().any(|ending| name.ends_with(ending)));
        names.sort_unstable();
        let options = ["Unset Extraction SafeImplicits", "Set Printing All"].map(String::from);
        let ask = |name| [format!("Extraction {name}"), format!("Check @{name}")];
        let answers = self.answers(own, options.into_iter().chain(names.iter().flat_map(ask)))?;
        let lines = names.iter().zip(answers[2..].chunks(2)).filter_map(|(name, answers)| {
            let (name, reals) = (short(name), real_arguments(answers[1].as_ref()?)?);
            (!reals.is_empty() && keeps_real(name, answers[0].as_ref()?))
                .then(|| format!("Extraction Implicit {name} [{}].", reals.join(" ")))
        });
        Ok(lines.collect())
    }
}

/// The text up to the last place that Coq names, as in `File "./a.v", line 9, characters 0-8:`.
fn before_error<'a>(text: &'a str, said: &str) -> Option<&'a str> {
    let (_, place) =
        said.lines().rfind(|line| line.starts_with("File "))?.rsplit_once(", line ")?;
    let mut numbers = words(place).filter_map(|word| word.parse::<usize>().ok());
    let (line, column) = (numbers.next()?, numbers.next()?);
    let start: usize = text.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
    text.get(..start + column)
}

/// Whether there is a real in the type of a function or constructor, as extraction prints it.
fn keeps_real(name: &str, extracted: &str) -> bool {
    let is_own = |case: &&str| {
        let first = words(case).next().unwrap_or_default();
        first.trim_start_matches("Coq_").eq_ignore_ascii_case(name)
    };
    let ty = match extracted.split_once("**)") {
        Some((signature, _)) => signature,
        None => extracted.split('|').find(is_own).unwrap_or(extracted),
    };
    words(ty).any(|word| word == "coq_R")
}

/// The names, or else the positions, of the arguments that are or give reals, in a type such as
/// `f : forall (x y : R) (_ : nat), A`. There are none for what itself gives a real.
fn real_arguments(checked: &str) -> Option<Vec<String>> {
    let gives_real = |ty: &str| {
        let last = ty.split_whitespace().last().unwrap_or_default();
        ["Rdefinitions.R", "RbaseSymbolsImpl.R"].iter().any(|real| last.ends_with(real))
    };
    let binders = checked.split_once(": forall ").filter(|_| !gives_real(checked))?.1;
    let (mut groups, mut depth, mut start) = (Vec::new(), 0, 0);
    for (index, character) in binders.char_indices() {
        depth += i32::from("({[".contains(character)) - i32::from(")}]".contains(character));
        let ends_group = character == ',' || binders.starts_with('(') && character == ')';
        if depth == 0 && ends_group {
            groups.extend(binders[start..index].split_once(" : "));
            start = index + 1;
            if character == ',' {
                break;
            }
        }
    }
    let arguments = groups.iter().flat_map(|(names, ty)| words(names).map(move |name| (name, ty)));
    let reals = arguments.zip(1..).filter(|((_, ty), _)| gives_real(ty));
    Some(
        reals
            .map(|((name, _), at)| if name == "_" { at.to_string() } else { name.into() })
            .collect(),
    )
}
