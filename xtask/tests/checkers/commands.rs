use assert_cmd::Command;

fn xtask(words: &[&str]) -> (Option<i32>, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_xtask")).args(words).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn verify_runs_the_named_lemmas_in_proof_order() {
    let (status, text) = xtask(&["verify", "average", "TRIPLECASES", "--seed", "7"]);
    assert_eq!(status, Some(0), "{text}");
    let exhaustive = text.lines().filter(|line| line.contains("checked exhaustively"));
    let lines: Vec<Vec<_>> =
        exhaustive.map(|line| line.split_whitespace().step_by(3).take(2).collect()).collect();
    // The average has 9 starts, and 9 steps from each of 5 carries.
    assert_eq!(lines, [["TripleCases", "27"], ["CoIAverage", "54"]]);
    assert_eq!(text.matches("proved in Coq  ").count(), 2, "{text}");
    assert!(text.ends_with("6 passed, 0 failed\n"));
}

#[test]
fn a_single_case_is_replayed() {
    let (status, text) = xtask(&["verify", "double", "--on", "0.+(-)", "-n", "9"]);
    assert_eq!((status, text.matches(" 1 cases").count()), (Some(0), 3), "{text}");
    assert_eq!(xtask(&["verify", "div", "--on", "0.+", "-n", "4"]).0, Some(2));
}

#[test]
fn a_card_shows_the_real_source() {
    let (status, text) = xtask(&["lemma", "double"]);
    assert_eq!(status, Some(0));
    for part in ["CoIToCoIDouble", "|x| ≤ 1/2", "x.then(double_rule)", "SdLimDirect", "proved"] {
        assert!(text.contains(part), "{part} is missing from {text}");
    }
    assert!(text.contains("u is the stream after") && text.contains("twin: "), "{text}");
    assert!(!text.contains("ball: "), "{text}");
    assert!(xtask(&["lemma"]).1.contains("RealComplete"));
}

#[test]
fn a_number_of_the_paper_shows_each_part_of_its_result() {
    let (status, text) = xtask(&["lemma", "3.5"]);
    assert_eq!(status, Some(0));
    assert!(text.starts_with("q+ (Lemma 3.5)") && text.contains("\nq- (Lemma 3.5)"), "{text}");
}

#[test]
fn an_unknown_name_is_a_usage_error() {
    for task in ["verify", "lemma"] {
        let (status, text) = xtask(&[task, "dubble"]);
        assert_eq!(status, Some(2));
        assert!(text.contains("did you mean `double`"), "{text}");
    }
}

#[test]
fn the_readme_shows_what_verify_prints() {
    let example = include_str!("../../../README.md").split_once("$ cargo xtask ").unwrap().1;
    let mut lines = example.lines().take_while(|line| *line != "```");
    let (status, text) = xtask(&lines.next().unwrap().split(' ').collect::<Vec<_>>());
    let shown = lines.filter(|line| *line != "...").collect::<Vec<_>>().join("\n");
    assert!(status == Some(0) && !shown.is_empty() && text.contains(&shown), "{text}");
}
