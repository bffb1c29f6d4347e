//! The audit of the proofs can fail. Tests that need Coq run with `cargo test -p xtask -- --ignored`.

use std::fs;

use assert_cmd::Command;
use sd_tasks::proofs::Proofs;
use tempfile::TempDir;
use xtask::audit::Audit;
use xtask::catalogue;
use xtask::index::Index;

const SOUND: &str = "Lemma CoIZero : 0 = 0.\nProof. reflexivity. Qed.\n";

fn folder_with(source: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("core")).unwrap();
    fs::write(folder.path().join("core/basic.v"), source).unwrap();
    folder
}

/// Audits proofs that are due one theorem, `CoIZero`.
fn audit(source: &str) -> xtask::Result<Audit> {
    xtask::audit::audit(
        &Proofs::at(folder_with(source).path()),
        [catalogue::find("CoIZero").unwrap()],
    )
}

#[track_caller]
fn assert_refused(source: &str, expected: &str) {
    let error = audit(source).unwrap_err().to_string();
    assert!(error.contains(expected), "{error}");
}

#[test]
fn every_entry_has_its_theorems() {
    let index = Index::read(&Proofs::default()).unwrap();
    for entry in catalogue::entries() {
        assert_eq!(index.of(entry).unwrap().is_empty(), entry.name == "Real");
    }
}

#[test]
fn a_missing_theorem_is_named() {
    for (source, expected) in [
        ("Lemma CoIZeros : True.", "no `CoIZero`"),
        ("(*\nLemma CoIZero : True.\n*)", "no `CoIZero`"),
        ("Definition CoIZero := 0.", "not a lemma or theorem"),
        ("Lemma CoIZero : True.\nTheorem CoIZero: True.", "is in core/basic.v and"),
    ] {
        let index = Index::read(&Proofs::at(folder_with(source).path())).unwrap();
        let error = index.of(catalogue::find("CoIZero").unwrap()).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn without_coq_verify_says_what_is_missing() {
    let verify = |words: &[&str]| {
        let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
        let output = xtask.env("PATH", "").arg("verify").args(words).output().unwrap();
        (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    };
    let (status, text) = verify(&["CoIZero"]);
    assert!(status == Some(0) && text.contains("were not rechecked here"), "{text}");
    let (status, text) = verify(&["--proofs", "CoIZero"]);
    assert!(status == Some(1) && text.contains("apt-get install coq"), "{text}");
}

#[test]
#[ignore = "needs Coq"]
fn sound_proofs_pass() {
    assert!(audit(SOUND).unwrap().axioms.is_empty());
    let classical = "Require Import Classical.\n\
                     Lemma CoIZero P : P \\/ ~ P.\nProof. apply classic. Qed.";
    assert_eq!(audit(classical).unwrap().axioms, ["Classical_Prop.classic"]);
}

#[test]
#[ignore = "needs Coq"]
fn a_false_lemma_fails() {
    assert_refused(&SOUND.replace("0 = 0", "0 = 1"), "Unable to unify");
}

#[test]
#[ignore = "needs Coq"]
fn an_admitted_lemma_fails() {
    assert_refused("Lemma CoIZero : 0 = 1.\nAdmitted.", "basic.CoIZero : 0 = 1");
    assert_refused(&format!("{SOUND} Example unused : False. Admitted."), "basic.unused");
}

#[test]
#[ignore = "needs Coq"]
fn a_new_axiom_fails() {
    assert_refused(&format!("Axiom classic : False.\n{SOUND}"), "basic.classic");
    let borrowed = "Require Import ProofIrrelevance.\nDefinition same := proof_irrelevance.\n";
    assert_refused(&format!("{borrowed}{SOUND}"), "proof_irrelevance");
}

#[test]
#[ignore = "needs Coq"]
fn a_check_that_is_switched_off_fails() {
    for (check, definition, expected) in [
        ("Guard", "Fixpoint loop (n : nat) : False := loop n.", "assumed to be guarded"),
        (
            "Positivity",
            "Inductive Bad := bad (f : Bad -> False). Definition b := bad.",
            "assumed to be positive",
        ),
        ("Universe", "Definition small : Set := Set.", "unsafe"),
    ] {
        let unchecked = format!("Unset {check} Checking.\n{definition}\nSet {check} Checking.\n");
        assert_refused(&format!("{unchecked}{SOUND}"), expected);
    }
}

#[test]
#[ignore = "needs Coq"]
fn a_build_notices_a_change_in_what_a_proof_uses() {
    let folder = folder_with("Definition zero := 0.");
    let user = "Require Import SD.core.basic. Lemma same : zero = 0. Proof. reflexivity. Qed.";
    fs::write(folder.path().join("core/average.v"), user).unwrap();
    let proofs = Proofs::at(folder.path());
    proofs.build().unwrap();
    fs::write(folder.path().join("core/basic.v"), "Definition zero := 1.").unwrap();
    assert!(proofs.build().unwrap_err().to_string().contains("average.v"));
}
