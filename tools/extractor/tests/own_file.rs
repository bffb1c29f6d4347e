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
    let streams = printed.split_inclusive('\n').filter(|line| line.contains(" = 0."));
    assert_eq!(String::from_iter(streams), digits, "{printed}");
}

#[test]
#[ignore = "needs Coq"]
fn every_closed_value_is_printed() {
    let printed = run(&Path::new(CRATE).join("tests/own/values.v")).unwrap();
    let unary = |n: usize| format!("{}next zero{}", "next (".repeat(n - 1), ")".repeat(n - 1));
    let expected = [
        "sorted = [0; 1; 2; 3; 4; 5; 6; 7; 8; 9]",
        "answer = 120",
        "mixed = (true, [Some (-3); None], Lt, tt)",
        "tree = node leaf (-1) [node leaf 2 []]",
        "Work.counter = machine 0 <function>",
        "naturals = more 0 (more 1 (more 2 (more 3 ...)))",
        &format!("deep = {}", unary(300)),
        "depth = 300",
        &format!("long = {}\n", unary(200_000)),
    ];
    assert!(printed.ends_with(&expected.join("\n")), "{printed:.20000}");
}

/// What is said of `text`, in a file that imports `core.basic`.
fn run_text(stem: &str, text: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(format!("{stem}.v"));
    std::fs::write(&file, format!("From SD Require Import core.basic.\n{text}\n")).unwrap();
    run(&file)
}

#[test]
#[ignore = "needs Coq"]
fn a_definition_that_cannot_run_does_not_stop_the_others() {
    let text =
        "Definition half := 1 / 2. Definition reals := [half]. Definition two := (1 + 1)%nat.";
    let printed = run_text("spared", text).unwrap();
    assert!(printed.contains("\ntwo = 2\nreals is not shown: "), "{printed}");
    assert!(!printed.contains("half is not shown"), "{printed}");
}

#[test]
#[ignore = "needs Coq"]
fn an_unfinished_proof_shows_its_goal() {
    for (stem, proof) in [
        ("at_end", "by_code code.\nDefined."),
        ("at_bullet", "destruct b. - by_code code. - idtac."),
        ("at_brace", "destruct b. { by_code code. }"),
    ] {
        let text = format!("(* ½ *) Lemma half (b : bool) x (code : CoI x) : CoI (x / 2). {proof}");
        let message = run_text(stem, &text).unwrap_err();
        assert!(message.contains("x = x / 2") && message.contains("stream is wrong"), "{message}");
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_lines_that_a_refusal_offers_mend_the_file() {
    let parts = [
        "Inductive Held := nothing | held (x : R) (code : CoI x).",
        "Lemma first x : forall y, CoI x -> CoI y -> CoI x. Proof. intros y c _. exact c. Defined.",
        "Lemma unnamed : R -> (nat -> R) -> Held. Proof. intros. exact (held 1 CoIOne). Defined.",
        "Lemma same x (c : CoI x) : CoI x. Proof. exact (first x x c c). Defined.
         Extraction Implicit same [x].
         Definition value h := match h with held x _ => x | nothing => 0 end.
         Example one := same 1 CoIOne.",
    ];
    let lines = ["held [x]", "first [x y]", "unnamed [1 2]"]
        .map(|line| format!("Extraction Implicit {line}."));
    let message = run_text("forgot", &parts.join("\n")).unwrap_err();
    assert!(
        message.ends_with(&format!(":\n{}\n{}\n{}", lines[1], lines[0], lines[2])),
        "{message}"
    );
    let mended = parts.iter().zip(&lines).map(|(part, line)| format!("{part} {line}\n"));
    let printed = run_text("forgot", &(String::from_iter(mended) + parts[3])).unwrap();
    assert!(printed.ends_with("one = 0.++++\n"), "{printed}");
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
    let mut wrong = Vec::new();
    for (stem, text, reason) in cases {
        match run_text(stem, text) {
            Err(message) if message.contains(reason) => {}
            outcome => wrong.push((stem, outcome)),
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
