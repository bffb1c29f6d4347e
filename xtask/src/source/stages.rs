//! The four stages of a lemma: its proof, the term that Coq extracts, and the Rust twice over.

use sd_tasks::coq;
use sd_tasks::generated::{FOLDERS, TERMS};
use sd_tasks::proofs::Proofs;
use serde_json::{Map, Value};

use super::{Excerpt, excerpt, excerpt_in};
use crate::catalogue::{self, Entry};
use crate::index::Index;
use crate::{Error, Result, workspace};

/// One of the four.
#[derive(Debug)]
pub struct Stage {
    /// Which it is.
    pub title: &'static str,
    /// What it is written in: `coq`, `ocaml` or `rust`.
    pub language: &'static str,
    /// Its declarations.
    pub excerpts: Vec<Excerpt>,
    /// What to say if there are none.
    pub otherwise: &'static str,
}

/// Where the stages of every lemma are found.
#[derive(Debug)]
pub struct Stages {
    index: Index,
    terms: String,
    programs: Map<String, Value>,
}

impl Stages {
    /// Reads the proofs and the list of extracted terms.
    ///
    /// # Errors
    ///
    /// If either cannot be read.
    pub fn read() -> Result<Stages> {
        let terms = workspace::read(TERMS)?;
        let programs = serde_json::from_str(&terms)?;
        Ok(Stages { index: Index::read(&Proofs::default())?, terms, programs })
    }

    /// The stages of an entry.
    ///
    /// # Errors
    ///
    /// If one of its theorems or functions is missing.
    pub fn of(&self, entry: &Entry) -> Result<[Stage; 4]> {
        let (mut proofs, mut terms, mut generated) = (Vec::new(), Vec::new(), Vec::new());
        let mut shown = Vec::new();
        for (path, theorem) in self.index.of(entry)? {
            let file = Proofs::default().read(path)?;
            for declaration in self.with_helpers(&file, &theorem.name)? {
                let name = &full_name(&file, &declaration.name);
                if shown.contains(name) {
                    continue;
                }
                shown.push(name.clone());
                proofs.push(proof(&file, declaration));
                if let Some(program) = self.programs.get(name) {
                    terms.push(self.term(name, program));
                    generated.push(rust(program)?);
                }
            }
        }
        let written = entry.code.iter().filter(|path| !path.starts_with("sd_extracted::proofs"));
        let written = written.map(|path| excerpt(path)).collect::<Result<_>>()?;

        let erased = "None: extraction erases it.";
        let unextracted = match (shown.is_empty(), entry.code.is_empty()) {
            (true, _) => "None: it is not proved in Coq.",
            (false, true) => erased,
            (false, false) => "None: in Coq it is a type, a fact or a real.",
        };
        let unwritten = if entry.code.is_empty() { erased } else { "None: it is only extracted." };
        let stage =
            |title, language, excerpts, otherwise| Stage { title, language, excerpts, otherwise };
        let is_replaced = generated.iter().any(|found| !found.file.starts_with(FOLDERS[0]));
        let rust = if is_replaced { "Rust that replaces the term" } else { "Generated Rust" };
        Ok([
            stage("Coq proof", "coq", proofs, unextracted),
            stage("Extracted term", "ocaml", terms, unextracted),
            stage(rust, "rust", generated, unextracted),
            stage("Written Rust", "rust", written, unwritten),
        ])
    }

    /// A theorem, after the types and programs of its file that it needs and that have no entry.
    fn with_helpers<'a>(
        &self,
        file: &'a coq::File,
        theorem: &str,
    ) -> Result<Vec<&'a coq::Declaration>> {
        let mut needed = vec![file.find(theorem)?];
        for earlier in file.declarations.iter().rev() {
            let name = earlier.name.as_str();
            let uses = |user: &&coq::Declaration| {
                user.range.start > earlier.range.start
                    && coq::words(&file.text[user.range.clone()]).any(|word| word == name)
            };
            if (earlier.keyword == "Inductive"
                || self.programs.contains_key(&full_name(file, name)))
                && needed.iter().any(uses)
                && !catalogue::entries().flat_map(Entry::theorems).any(|listed| listed == name)
            {
                needed.insert(0, earlier);
            }
        }
        Ok(needed)
    }

    fn term(&self, name: &str, program: &Value) -> Excerpt {
        let key = format!("\"{name}\":");
        let line = self.terms.lines().take_while(|line| !line.contains(&key)).count() + 1;
        let lines = program["term"].as_array().into_iter().flatten().filter_map(Value::as_str);
        Excerpt { file: TERMS.into(), line, text: lines.collect::<Vec<_>>().join("\n") }
    }
}

fn full_name(file: &coq::File, name: &str) -> String {
    format!("SD.{}.{name}", sd_tasks::proofs::module(file.path.trim_start_matches("proofs/")))
}

fn proof(file: &coq::File, declaration: &coq::Declaration) -> Excerpt {
    let line = file.text[..declaration.range.start].matches('\n').count() + 1;
    Excerpt { file: file.path.clone(), line, text: file.text[declaration.range.clone()].into() }
}

fn rust(program: &Value) -> Result<Excerpt> {
    let [file, function] = ["file", "function"].map(|key| program[key].as_str().unwrap_or(""));
    let missing = || Error::Failed(format!("{file} has no `{function}`"));
    excerpt_in(file, "", function)?.ok_or_else(missing)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lemma_comes_with_its_helpers_and_without_other_lemmas() {
        let stages = Stages::read().unwrap();
        let first_lines = |name| {
            let first = |found: &Excerpt| found.text.lines().next().unwrap().to_owned();
            let all = stages.of(catalogue::find(name).unwrap()).unwrap();
            all.map(|stage| stage.excerpts.iter().map(first).collect::<Vec<_>>().join("\n"))
        };
        let [proof, term, generated, written] = first_lines("CoIMult");
        assert!(proof.starts_with("Inductive Product") && proof.contains("Theorem CoIMult"));
        assert!([proof, term, generated].iter().all(|text| text.contains("product_step")));
        assert!(written.contains("pub fn mul("));

        let [proof, rest @ ..] = first_lines("HeronConv");
        assert!(proof.starts_with("Theorem HeronConv") && rest.concat().is_empty());
        assert!(!first_lines("CoISdTimes")[0].contains("CoIUMinus"));
    }

    #[test]
    fn a_card_with_a_rule_shows_its_program_at_every_stage() {
        let stages = Stages::read().unwrap();
        for entry in catalogue::entries().filter(|entry| !entry.rule.is_empty()) {
            // What is only extracted lacks the last stage.
            let is_written = !entry.code.iter().all(|path| path.starts_with("sd_extracted"));
            for stage in &stages.of(entry).unwrap()[..3 + usize::from(is_written)] {
                assert!(!stage.excerpts.is_empty(), "{} has no {}", entry.name, stage.title);
            }
        }
    }
}
