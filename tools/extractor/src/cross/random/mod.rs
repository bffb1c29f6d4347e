//! Random well-typed programs, computed by Coq and by their translation.
//!
//! A program is a module that its number determines. Its result is a hash of all that it defines,
//! and an example spells that hash as a stream, which is what the translator prints.

mod declare;
mod library;
mod term;
mod ty;

use std::ops::Range;

use sd_tasks::coq::words;
use sd_tasks::{Error, Result};

use super::{Digits, coq, rust, scratch};

/// How many programs share a file.
pub(super) const BATCH: u64 = 200;
/// As many as `bits` in the prelude gives.
const DIGITS: usize = 31;

/// Compares the programs with these numbers.
pub(super) fn check(numbers: Range<u64>) -> Result {
    let questions = numbers.clone().map(|n| format!("Eval vm_compute in bits P{n}.result.\n"));
    let printed = coq("computed.v", &(file(numbers.clone()) + &String::from_iter(questions)))?;
    let digit = |word| [("SdL", '-'), ("SdM", '0'), ("SdR", '+')].into_iter().find(|d| d.0 == word);
    let values = printed.split('=').skip(1);
    let values = values.map(|value| words(value).filter_map(digit).map(|d| d.1).collect());
    compare(numbers.clone(), &numbers.map(example).zip(values).collect())
}

fn example(number: u64) -> String {
    format!("program_{number}")
}

fn file(numbers: Range<u64>) -> String {
    let program = |n| {
        format!("\n{}Example {} := spell (bits P{n}.result).\n", declare::program(n), example(n))
    };
    numbers.map(program).fold(include_str!("prelude.v").into(), |file, program| file + &program)
}

/// The program that a refusal names, as in `programs.P7.f` or `program_7`.
fn named(message: &str) -> Option<u64> {
    let mut words = message.split(|c: char| !c.is_alphanumeric() && c != '_');
    words.find_map(|word| word.strip_prefix('P').or(word.strip_prefix("program_"))?.parse().ok())
}

/// A file whose failure names no program is halved until one is to blame.
fn compare(numbers: Range<u64>, expected: &Digits) -> Result {
    let Range { start, end } = numbers;
    let (number, fault) = match rust(&scratch("programs.v", &file(start..end))?, DIGITS) {
        Ok(found) => {
            let differs = |&n: &u64| found.get(&example(n)) != Some(&expected[&example(n)]);
            let Some(number) = (start..end).find(differs) else { return Ok(()) };
            let ours = found.get(&example(number)).map_or("", String::as_str);
            (number, format!("it is 0.{} in Coq, but 0.{ours} in Rust", expected[&example(number)]))
        }
        Err(error) => match named(&error.to_string()) {
            None if end - start > 1 => {
                let middle = start.midpoint(end);
                compare(start..middle, expected)?;
                compare(middle..end, expected)?;
                return Err(Error::Failed(format!(
                    "programs {start}..{end} fail together: {error}"
                )));
            }
            number => (number.unwrap_or(start), error.to_string()),
        },
    };
    let alone = scratch(&format!("{}.v", example(number)), &file(number..number + 1))?;
    Err(Error::Failed(format!(
        "random program {number} fails: {fault}\nIt is in {}, and `--seed {number}` starts with it.",
        alone.display()
    )))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_gives_the_same_program_in_any_batch() {
        assert!(file(0..9).contains(&declare::program(7)));
        assert_ne!(declare::program(7).replace("P7", "P8"), declare::program(8));
    }

    #[test]
    fn a_refusal_leads_to_its_program() {
        assert_eq!(named("cannot translate programs.P17.V1.add: Pos"), Some(17));
        assert_eq!(named("programs.v: the program of program_5 stopped"), Some(5));
        assert_eq!(named("cannot translate Coq.PArith.BinPos.Pos.iter"), None);
    }

    #[test]
    fn a_batch_has_every_construct_and_operation() {
        let text = String::from_iter((0..BATCH).map(declare::program));
        let constructs = ["Module V1", "Record", "CoFixpoint", "\nwith", "(fix", "(A : Type)"];
        for part in constructs.into_iter().chain(library::operations().map(|(_, text)| text)) {
            assert!(text.contains(part), "{part}");
        }
    }
}
