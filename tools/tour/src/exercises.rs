//! The exercises in `proofs/exercises`, and their solutions.

use std::io::Write;

use sd_core::{BigRational, Literal};
use sd_extractor::Project;
use sd_tasks::coq;
use sd_tasks::proofs::Proofs;
use sd_tasks::{Error, Result, workspace};

/// From the easiest to the hardest.
pub(super) const EXERCISES: [&str; 4] = ["division", "three_quarters", "absolute", "fixed_point"];

const MODELS: [&str; 2] = ["teaching/my_lemma.v", "teaching/plain.v"];
const DIGITS: usize = 60;

/// The examples that are no streams, and their values.
const VALUES: [(&str, &str); 1] = [("seventeen_by_five", "(3, 2)")];

/// Compiles each exercise, and takes each solution and model the whole way to its digits.
pub(super) fn check(out: &mut impl Write) -> Result {
    let (proofs, project) = (Proofs::default(), Project::new(workspace::path("")));
    for name in EXERCISES {
        xtask::audit::run(&proofs, &proofs.read(&format!("exercises/{name}.v"))?.text)?;
    }
    let solutions = EXERCISES.map(|name| format!("solutions/{name}.v"));
    for path in solutions.iter().map(String::as_str).chain(MODELS) {
        let file = proofs.read(path)?;
        let printed = project.student(&workspace::path(&file.path), DIGITS)?;
        for example in file.declarations.iter().filter(|found| found.keyword == "Example") {
            let name = &example.name;
            let value = right_value(name, &printed).or_else(|| right_digits(example, &printed));
            let value = value.ok_or_else(|| {
                Error::Failed(format!("{path} does not print the value of `{name}`:\n{printed}"))
            })?;
            writeln!(out, "{path}: {name} = {value}")?;
        }
    }
    Ok(())
}

/// The value of one of the [`VALUES`], if that is what is printed for it.
fn right_value(name: &str, printed: &str) -> Option<&'static str> {
    let (_, value) = VALUES.into_iter().find(|(own, _)| *own == name)?;
    printed.lines().any(|line| line == format!("{name} = {value}")).then_some(value)
}

/// The digits printed for an example of `CoI (a / b)`, if they are digits of that number.
fn right_digits<'a>(example: &coq::Declaration, printed: &'a str) -> Option<&'a str> {
    let (value, _) = example.statement.split_once("CoI (")?.1.split_once(')')?;
    let value: BigRational = value.replace(' ', "").parse().ok()?;
    let line = printed.lines().rfind(|line| coq::words(line).next() == Some(&example.name))?;
    let digits = line.split_whitespace().last()?;
    let interval = digits.parse::<Literal>().ok()?.stream().interval(DIGITS);
    interval.contains(&value).then_some(digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_solution_proves_just_what_its_exercise_asks() {
        for name in EXERCISES {
            let [exercise, solution] = ["exercises", "solutions"]
                .map(|folder| Proofs::default().read(&format!("{folder}/{name}.v")).unwrap());
            let statements = |file: &coq::File| -> Vec<String> {
                file.declarations.iter().map(|found| found.statement.clone()).collect()
            };
            assert_eq!(statements(&exercise), statements(&solution));
            assert!(exercise.text.contains("Admitted") && !solution.text.contains("Admitted"));
        }
    }

    #[test]
    fn wrong_digits_are_noticed() {
        let file = Proofs::default().read("solutions/three_quarters.v").unwrap();
        let example = file.find("nine_sixteenths").unwrap();
        assert_eq!(right_digits(example, "nine_sixteenths = 0.+00+"), Some("0.+00+"));
        assert_eq!(right_digits(example, "nine_sixteenths = 0.+00-"), None);
        assert_eq!(right_digits(example, "another = 0.+00+"), None);
        assert_eq!(right_value("seventeen_by_five", "seventeen_by_five = (3, 2)"), Some("(3, 2)"));
        assert_eq!(right_value("seventeen_by_five", "seventeen_by_five = (2, 7)"), None);
    }
}
