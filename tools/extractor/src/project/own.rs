//! What Coq says of a file of your own: what it imports, defines and assumes.

use std::fs;
use std::path::Path;
use std::process::Command;

use sd_tasks::assumptions::{self, Assumptions, first_words};
use sd_tasks::coq;
use sd_tasks::proofs::Proofs;
use sd_tasks::workspace::{read, write};

use super::tools::{Bench, run};
use crate::names::shown;
use crate::source::Source;
use crate::{Error, Result, table};

/// `Program` and `dependent destruction` use these axioms. Both follow from `classic`.
const CONSEQUENCES: [&str; 2] = ["proof_irrelevance", "eq_rect_eq"];
const IMPORT_CONSEQUENCES: &str = "From Coq Require Classical_Prop ProofIrrelevance Eqdep.\n\
    Import Coq.Logic.ProofIrrelevance Coq.Logic.Eqdep.Eq_rect_eq.\n";

/// `coqdep` crashes on a file that ends within a sentence or a proof's braces, so it reads this too.
const END: &str = "\nCheck tt.\n";

/// Whether Coq takes this for the name of a file.
pub(super) fn is_stem(stem: &str) -> bool {
    stem.starts_with(char::is_alphabetic) && stem.chars().all(|c| c.is_alphanumeric() || c == '_')
}

impl Bench {
    /// Compiles the file `stem.v` of `folder`, after what it imports of the proofs and beside it.
    pub(super) fn compile(&self, folder: &Path, stem: &str) -> Result<Vec<Source>> {
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let name = entry.file_name().display().to_string();
            if name.strip_suffix(".v").is_some_and(is_stem) && entry.path().is_file() {
                // One that cannot be read matters only if it is imported, and then Coq misses it.
                read(entry.path())
                    .map_or(Ok(()), |text| write(self.folder.join(name), &(text + END)))?;
            }
        }
        let mut coqdep = Command::new("coqdep");
        coqdep.args(["-R", ".", "Own", "-sort", &format!("{stem}.v")]).current_dir(&self.folder);
        let sorted = run(&mut coqdep)?;
        let stems = sorted.split_whitespace().map(|file| file.trim_start_matches("./"));
        let stems: Vec<_> =
            stems.filter_map(|file| file.strip_suffix(".v")).filter(|s| is_stem(s)).collect();
        let files: Vec<_> =
            stems.iter().map(|stem| self.folder.join(format!("{stem}.v"))).collect();
        Proofs::at(self.root.join("proofs")).build_imports(&files)?;
        let compile = |stem: &str| {
            let path = format!("{stem}.v");
            let text = read(self.folder.join(&path))?;
            let text = text.strip_suffix(END).unwrap_or(&text).to_owned();
            self.coq(stem, &text).map_err(|error| self.with_goals(&text, error))?;
            Ok(Source::new(&format!("Own.{stem}"), coq::File::new(path, text), true))
        };
        stems.into_iter().map(compile).collect()
    }

    /// The full name of every constant of your files, and the roots of `own`: its theorems, its
    /// examples, and whatever else is a stream.
    pub(super) fn defined(&self, own: &[Source; 1]) -> Result<(Vec<String>, Vec<String>)> {
        let library = &own[0].library;
        // To Coq, a lemma that is admitted is a conjecture.
        let kinds =
            ["Lemma", "Theorem", "Corollary", "Proposition", "Fact", "Example", "Conjecture"];
        let search = format!("Search [is:{}] inside {library}", kinds.join(" | is:"));
        let [listing, found] = &self.answers(own, ["Print Namespace Own".into(), search])?[..]
        else {
            unreachable!("each question has an answer")
        };
        let names = first_words(listing.as_deref().unwrap_or_default()).skip(1);
        let all: Vec<_> = names.map(|name| format!("Own.{name}")).collect();
        let found: Vec<_> = first_words(found.as_deref().unwrap_or_default()).collect();

        let (mut roots, others): (Vec<_>, Vec<_>) = all
            .iter()
            .filter(|name| own[0].has(name))
            .cloned()
            .partition(|name| found.contains(&shown(name)) || found.contains(&name.as_str()));
        let checks = others.iter().map(|name| format!("Check (@{name} : {} _)", table::STREAM));
        let answers = self.answers(own, checks)?;
        roots.extend(others.into_iter().zip(answers).filter_map(|(name, is)| is.and(Some(name))));
        Ok((all, roots))
    }

    /// Those of the `constants` of `own` that are no roots, and are data without arguments.
    pub(super) fn values(&self, own: &[Source; 1], constants: &[String]) -> Result<Vec<String>> {
        let is_other = |name: &&String| own[0].has(name) && !own[0].roots.contains(name);
        let others: Vec<_> = constants.iter().filter(is_other).collect();
        let checks = others.iter().map(|name| {
            format!(
                "Check ltac:(let ty := type of (@{name}) in let ty := eval hnf in ty in \
                 let rec is_data ty := lazymatch ty with ?f _ => is_data f | _ => is_ind ty end in \
                 is_data ty; lazymatch type of ty with Prop => fail | _ => exact tt end)"
            )
        });
        let answers = self.answers(own, checks)?;
        Ok(others
            .into_iter()
            .zip(answers)
            .filter_map(|(name, is)| is.and(Some(name.clone())))
            .collect())
    }

    /// Coq's line on each assumption of the roots of `own` that is not allowed.
    pub(super) fn assumed(&self, own: &[Source; 1]) -> Result<Vec<String>> {
        let question = assumptions::question(&own[0].roots)
            .replace("Print Assumptions", &format!("{IMPORT_CONSEQUENCES}Print Assumptions"));
        let mut others = Assumptions::new(&self.ask(own, &question)?).others;
        others.retain(|line| !first_words(line).all(|name| CONSEQUENCES.contains(&name)));
        Ok(others)
    }

    /// Adds a reason and advice to Coq's refusal of a program that needs what is erased. Coq names
    /// the argument, but not which of the `constants` uses it.
    pub(super) fn explain(&self, own: &[Source; 1], constants: &[String], error: Error) -> Error {
        let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let said = one_line(&error.to_string());
        let culprit = said.split_once("An implicit occurs after extraction : ");
        let Some((argument, _)) = culprit.and_then(|(_, rest)| rest.split_once(". ")) else {
            return error;
        };
        // If it may go on, Coq marks each use with a comment.
        let questions = constants.iter().map(|name| format!("Extraction {name}"));
        let questions = ["Unset Extraction SafeImplicits".into()].into_iter().chain(questions);
        let terms = self.answers(own, questions).unwrap_or_default().into_iter().skip(1);
        let mark = format!("(* {argument} *)");
        let user = constants.iter().zip(terms).find_map(|(name, term)| {
            one_line(&term?).contains(&mark).then(|| shown(name).to_owned())
        });
        Error::Erased { user: user.unwrap_or("a proof".into()), argument: argument.into() }
    }
}
