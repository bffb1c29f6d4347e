//! A file of one's own, the whole way through Coq and rustc.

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
fn ordinary_coq_computes_what_coq_does() {
    let printed = run(&Path::new(CRATE).join("tests/own/fragment.v")).unwrap();
    let names = "same_file_name modules shadows included Applied.twice functor mutual local_mutual lazy \
                 absurd operand untold gaps obliged";
    let digits: String = names.split(' ').map(|name| format!("{name} = 0.+000\n")).collect();
    assert!(printed.ends_with(&digits), "{printed}");
}

#[test]
#[ignore = "needs Coq"]
fn a_refusal_names_the_term() {
    let cases = [
        (
            "a",
            "Lemma kept x (code : CoI x) : CoI x. Proof. exact code. Defined.",
            "a.kept: its program takes or holds a real",
        ),
        (
            "b",
            "Example magic (b : bool) : if b then nat else Sd := match b with true => O | false => SdM end.",
            "b.magic: it needs a coercion",
        ),
        ("c", "Parameter oracle : Sd. Example asks := oracle.", "c.oracle is not proved"),
        ("d", "Lemma gap : 0 < 1. Admitted.", "gap is not proved"),
        (
            "e",
            "Lemma peek x (c : CoI x) : Sd. exact (if Rle_dec 0 x then SdR else SdL). Defined.
             Extraction Implicit peek [x].",
            "the program of e.peek looks at the 1st argument (x) of e.peek",
        ),
        (
            "field",
            "Inductive Held := held (x : R). Extraction Implicit held [x].
             Example peek h := match h with held x => if Rle_dec 0 x then SdR else SdL end.",
            "the program of field.peek looks at the 1st argument (x) of field.held",
        ),
        (
            "Classical_Prop",
            "Axiom classic : 0 = 1. Definition one : CoI 1 := recast CoIZero classic.",
            "Classical_Prop.classic is not proved",
        ),
        (
            "unguarded",
            "Unset Guard Checking. Fixpoint spin (n : nat) : Sd := spin n. Example e := spin O.",
            "spin is assumed to be guarded",
        ),
        (
            "huge",
            "Example far := CoIClosureInv (if Nat.even (3 ^ 50) then SdL else SdR) _ CoIZero.",
            "far needs a `nat` of 2^",
        ),
        (
            "nested",
            "Inductive Nest A := leaf (a : A) | node (n : Nest (prod A A)). Example e := leaf _ O.",
            "Nest, which holds itself at a larger type",
        ),
        (
            "growing",
            "Fixpoint grow A (a : A) n := match n with O => SdM | S m => grow _ (a, a) m end.
             Example e := CoIClosureInv (grow _ O 2) _ CoIZero.",
            "growing.grow: there is no translation of it that Rust accepts",
        ),
        (
            "replaced",
            "Definition f := SdL. Definition g := SdR. Extract Constant f => \"g\".
             Example e := (f, g).",
            "`Extract` command",
        ),
        (
            "inlined",
            "Definition f := SdL. Definition g := SdR. Extract Inlined Constant f => \"g\".
             Example e := (f, g).",
            "`Extract` command",
        ),
        ("f", "Example twice := let same A (a : A) := a in (same _ O, same _ SdM).", "f.twice: "),
        (
            "g",
            "Lemma logic : 0 < 1. Proof. lra. Qed.",
            "no lemma or example whose proof is a program",
        ),
        ("h", "Lemma wrong : 1 < 0. Proof. lra. Qed.", "Tactic failure"),
        ("no-name", "", "letters, digits"),
    ];
    let folder = tempfile::tempdir().unwrap();
    let mut wrong = Vec::new();
    for (stem, text, reason) in cases {
        let file = folder.path().join(format!("{stem}.v"));
        std::fs::write(&file, format!("From SD Require Import core.basic.\n{text}\n")).unwrap();
        match run(&file) {
            Err(message) if message.contains(reason) => {}
            outcome => wrong.push((stem, outcome)),
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
