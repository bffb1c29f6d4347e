//! What the tour shows of Coq at work. It is recorded and committed, so the page needs no Coq.

use std::collections::BTreeMap;

use minijinja::{Value, context};
use sd_tasks::proofs::Proofs;
use sd_tasks::version::Version;
use sd_tasks::{Error, Result, workspace};
use serde::{Deserialize, Serialize};
use xtask::audit;

use super::goals::{self, Part, Step};

const FILE: &str = "tools/tour/page/recording.json";

/// The proofs that a reader can step through.
const STEPPED: &[(&str, &str)] = &[
    ("teaching/plain.v", "PlusOne"),
    ("core/double.v", "CoIToCoIDouble"),
    ("teaching/plain.v", "WithCarry"),
    ("teaching/plain.v", "DirectLimit"),
    ("limit/indirect.v", "SdLimIndirect"),
    ("apps/sqrt.v", "CoISqrtWith"),
    ("teaching/intermediate_value.v", "bisection"),
];

/// The proof that Coq accepts and extraction refuses.
const REFUSED: (&str, &str) = ("teaching/comparison.v", "AbsByComparison");

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Recording {
    proofs: BTreeMap<String, Vec<Step>>,
    /// The term that Coq extracts from each.
    terms: BTreeMap<String, String>,
    pub(super) refusal: String,
}

impl Recording {
    /// The committed recording, unless a proof has changed since.
    pub(super) fn read() -> Result<Recording> {
        let recording: Recording = serde_json::from_str(&workspace::read(FILE)?)?;
        for (file, name) in STEPPED {
            let recorded = recording.proofs.get(*name).into_iter().flatten();
            let sentences = goals::sentences(Proofs::default().read(file)?.find(name)?);
            if !recorded.map(|step| step.sentence.text()).eq(&sentences) {
                return Err(stale());
            }
        }
        Ok(recording)
    }

    /// For each proof, its steps, its closing word and its extracted term.
    pub(super) fn proofs(&self) -> Result<Value> {
        let part = |part: &Part| context! { text => part.text(), erased => part.is_erased() };
        let step = |step: &Step| {
            context! {
                sentence => part(&step.sentence),
                status => step.status,
                hypotheses => step.hypotheses.iter().map(part).collect::<Value>(),
                conclusion => step.conclusion.as_ref().map(part),
            }
        };
        let proof = |&(file, name): &(&str, &'static str)| {
            let steps: Value = self.proofs[name].iter().map(step).collect();
            let file = Proofs::default().read(file)?;
            let (end, term) = (file.find(name)?.proof.last(), self.terms.get(name));
            Ok((name, context! { steps, end, term, file => file.path }))
        };
        STEPPED.iter().map(proof).collect()
    }
}

/// Runs Coq, and writes the recording.
pub(super) fn write() -> Result {
    Version::installed()?.warn_unless_reference();
    workspace::write(FILE, &record()?)
}

/// Runs Coq, and compares with the committed recording if it is the reference version.
pub(super) fn check() -> Result {
    let fresh = record()?;
    if let Err(why) = Version::installed()?.require_reference() {
        eprintln!("warning: {FILE} is not compared: {why}");
        return Ok(());
    }
    if fresh == workspace::read(FILE)? { Ok(()) } else { Err(stale()) }
}

fn stale() -> Error {
    Error::Failed(format!("{FILE} is behind the proofs; run `cargo xtask tour --record`"))
}

/// The recording as JSON, with a line for each step.
fn record() -> Result<String> {
    Proofs::default().build()?;
    let (mut proofs, mut terms) = (BTreeMap::new(), BTreeMap::new());
    for &(file, name) in STEPPED {
        let file = Proofs::default().read(file)?;
        let theorem = file.find(name)?;
        let printed = audit::run(&Proofs::default(), &goals::script(&file, theorem))?;
        proofs.insert(name.into(), goals::parse(&goals::sentences(theorem), &printed)?);
        let extraction = format!("{}\nExtraction {name}.\n", &file.text[..theorem.range.end]);
        terms.insert(name.into(), audit::run(&Proofs::default(), &extraction)?.trim().into());
    }
    let recording = Recording { proofs, terms, refusal: refusal()? };
    Ok(serde_json::to_string(&recording)?.replace("{\"sentence\":", "\n{\"sentence\":") + "\n")
}

fn refusal() -> Result<String> {
    let (file, name) = REFUSED;
    let text = Proofs::default().read(file)?.text;
    audit::run(&Proofs::default(), &text)?;
    let complaint = audit::run(&Proofs::default(), &format!("{text}Extraction {name}.\n"))
        .err()
        .map(|e| e.to_string());
    let message = complaint.and_then(|text| Some(text[text.find("Error:")?..].trim().to_owned()));
    message.ok_or_else(|| Error::Failed(format!("extraction no longer refuses `{name}`")))
}
