//! A file of one's own, the whole way through Coq and rustc. The proofs must be built first.

use std::path::Path;

use sd_extractor::Project;

const CRATE: &str = env!("CARGO_MANIFEST_DIR");

fn run(file: &Path) -> Result<String, String> {
    Project::new(Path::new(CRATE).join("../..")).student(file, 4).map_err(|error| error.to_string())
}

#[test]
#[ignore = "needs Coq"]
fn odd_forms_and_names_give_their_digits() {
    let printed = run(&Path::new(CRATE).join("tests/odd.v")).unwrap();
    let digits = "corecursive = 0.0000\nnamed = 0.-+++\npartial = 0.-000\nlocal = 0.+000\n";
    assert!(printed.ends_with(digits), "{printed}");
}

#[test]
#[ignore = "needs Coq"]
fn a_refusal_names_the_term() {
    let cases = [
        (
            "a",
            "Lemma kept x (code : CoI x) : CoI x. Proof. exact code. Defined.",
            "A.kept: its program takes or holds a real",
        ),
        (
            "b",
            "Example magic (b : bool) : if b then nat else Sd := match b with true => O | false => SdM end.",
            "B.magic: it needs a coercion",
        ),
        ("c", "Parameter oracle : Sd. Example asks := oracle.", "C.oracle has no program"),
        ("d", "Lemma gap : 0 < 1. Admitted.", "gap is not proved"),
        ("e", "Example none A (no : False) : A := match no with end.", "E.none: an absurd case"),
        ("f", "Example twice := let same A (a : A) := a in (same _ O, same _ SdM).", "F.twice: "),
        (
            "g",
            "Lemma logic : 0 < 1. Proof. lra. Qed.",
            "no lemma or example whose proof is a program",
        ),
        ("h", "Lemma wrong : 1 < 0. Proof. lra. Qed.", "Tactic failure"),
        ("basic", "Example CoIOne := CoIZero.", "has a Basic.CoIOne already"),
        ("no-name", "", "letters, digits"),
    ];
    let folder = tempfile::tempdir().unwrap();
    for (stem, text, reason) in cases {
        let file = folder.path().join(format!("{stem}.v"));
        std::fs::write(&file, format!("From SD Require Import core.basic.\n{text}\n")).unwrap();
        let message = run(&file).unwrap_err();
        assert!(message.contains(reason), "{stem}: {message}");
    }
}
