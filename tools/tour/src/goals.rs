//! Stepping through a proof: the goal after each sentence, as Coq prints it.

use sd_tasks::coq::{self, Declaration};
use sd_tasks::{Error, Result};
use serde::{Deserialize, Serialize};

/// Asks Coq which parts of each goal extraction erases: proofs of propositions, types, and the
/// reals, which `Extraction Implicit` removes.
const PROBE: &str = r#"
Set Printing Width 56.
Ltac is_erased T :=
  first [ let sort := type of T in constr_eq sort Prop
        | lazymatch T with
          | Type => idtac | R => idtac | forall _, R => idtac
          end ].
Ltac name_erased := match goal with |- ?G =>
  idtac "@goal"; try (is_erased G; idtac "@conclusion");
  try match goal with H : ?T |- _ => is_erased T; idtac H; fail end
end.
"#;
const SHOW: &str = " all: idtac \"@step\". Show. all: name_erased.\n";

/// A sentence, or a part of a goal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Part {
    Kept(String),
    Erased(String),
}

impl Part {
    fn new(text: &str, erased: bool) -> Part {
        if erased { Part::Erased(text.into()) } else { Part::Kept(text.into()) }
    }

    pub(super) fn text(&self) -> &str {
        let (Part::Kept(text) | Part::Erased(text)) = self;
        text
    }

    pub(super) fn is_erased(&self) -> bool {
        matches!(self, Part::Erased(_))
    }
}

/// A sentence, and what Coq shows after it.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Step {
    pub(super) sentence: Part,
    /// How many goals there are, or that there are none.
    pub(super) status: String,
    /// The hypotheses of the first goal.
    pub(super) hypotheses: Vec<Part>,
    pub(super) conclusion: Option<Part>,
}

/// The sentences after which there is something to show. The first holds the statement.
pub(super) fn sentences(theorem: &Declaration) -> Vec<String> {
    let mut sentences = theorem.proof.clone();
    sentences.pop();
    if let Some(first) = sentences.first_mut() {
        first.insert_str(0, &theorem.statement);
    }
    sentences
}

/// A file that stops at the end of `theorem`, and prints the goals on the way.
pub(super) fn script(file: &coq::File, theorem: &Declaration) -> String {
    let steps = sentences(theorem).join(SHOW);
    format!("{}{PROBE}{steps}{SHOW}Defined.\n", &file.text[..theorem.range.start])
}

/// The steps, from what Coq prints for the [`script`].
pub(super) fn parse(sentences: &[String], printed: &str) -> Result<Vec<Step>> {
    let shown: Vec<_> = printed.split("@step\n").skip(1).collect();
    if shown.len() != sentences.len() {
        return Err(Error::Failed(format!("Coq did not show one goal a sentence:\n{printed}")));
    }
    let mut steps: Vec<Step> = Vec::new();
    for (sentence, shown) in sentences.iter().zip(shown) {
        let mut step = step(sentence, shown);
        step.sentence = Part::new(sentence, steps.last().is_some_and(|last| no_trace(last, &step)));
        steps.push(step);
    }
    Ok(steps)
}

fn step(sentence: &str, shown: &str) -> Step {
    let mut sections = shown.split("@goal\n");
    let goals = sections.next().unwrap_or_default();
    let erased: Vec<_> = sections.next().unwrap_or_default().lines().collect();
    let status = goals.lines().next().unwrap_or_default().to_owned();

    // The first goal is indented by two, and the further lines of a hypothesis by more.
    let lines = goals.lines().skip(2).map_while(|line| line.strip_prefix("  "));
    let (mut hypotheses, mut conclusion) = (Vec::<String>::new(), None::<Vec<&str>>);
    for line in lines {
        match (&mut conclusion, hypotheses.last_mut()) {
            (Some(conclusion), _) => conclusion.push(line),
            _ if line.starts_with("====") => conclusion = Some(Vec::new()),
            (_, Some(last)) if line.starts_with(' ') => *last += &format!("\n{line}"),
            _ => hypotheses.push(line.into()),
        }
    }
    let hypothesis = |text: &String| {
        Part::new(text, coq::words(text).next().is_some_and(|name| erased.contains(&name)))
    };
    Step {
        sentence: Part::Kept(sentence.into()),
        status,
        hypotheses: hypotheses.iter().map(hypothesis).collect(),
        conclusion: conclusion
            .map(|lines| Part::new(&lines.join("\n"), erased.contains(&"@conclusion"))),
    }
}

/// Whether the sentence between two steps adds nothing to the program: it works on a proposition,
/// states one, turns to one, forgets hypotheses, or changes only what is erased.
fn no_trace(before: &Step, after: &Step) -> bool {
    let kept = |step: &Step| -> Vec<Part> {
        step.hypotheses.iter().filter(|part| !part.is_erased()).cloned().collect()
    };
    let on_proposition = |step: &Step| step.conclusion.as_ref().is_some_and(Part::is_erased);
    match coq::after_comments(after.sentence.text()) {
        "}" => before.sentence.is_erased(),
        "{" => on_proposition(after),
        tidying if tidying.starts_with("clear") => true,
        _ if before.conclusion.is_none() => on_proposition(after),
        _ if on_proposition(before) => true,
        claim if claim.starts_with("assert") && on_proposition(after) => true,
        bullet if bullet.starts_with(['-', '+', '*']) => false,
        _ => {
            (&before.status, &before.conclusion) == (&after.status, &after.conclusion)
                && kept(before) == kept(after)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_coq_prints_is_cut_into_parts() {
        let printed = "\
@step\n2 goals\n  \n  x, y : R\n  k := 1 +\n       2 : nat\n  ====\n  CoI\n    x\n\ngoal 2 is:\n k = 3
@goal\ny\nx\n@goal\n@conclusion\ny\nx
@step\n1 goal\n  \n  ====\n  k = 3\n@goal\n@conclusion
@step\nNo more goals.\n";
        let sentences = ["Proof.", " exact code.", " easy."].map(String::from);
        let steps = parse(&sentences, printed).unwrap();
        let parts = [Part::new("x, y : R", true), Part::new("k := 1 +\n     2 : nat", false)];
        assert_eq!((steps[0].status.as_str(), &steps[0].hypotheses[..]), ("2 goals", &parts[..]));
        assert_eq!(steps[0].conclusion, Some(Part::new("CoI\n  x", false)));
        assert_eq!((steps[2].status.as_str(), &steps[2].conclusion), ("No more goals.", &None));
        let erased: Vec<_> = steps.iter().map(|step| step.sentence.is_erased()).collect();
        assert_eq!(erased, [false, false, true]);
        assert!(parse(&sentences[1..], printed).is_err());
    }
}
