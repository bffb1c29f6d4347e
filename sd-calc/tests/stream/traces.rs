use crate::{output_of, sdcalc};

fn rows(words: &str) -> Vec<String> {
    let squeeze = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    output_of(&mut sdcalc(&format!("{words} --trace"))).lines().map(squeeze).collect()
}

#[test]
fn a_rule_shows_its_state() {
    let expected = [
        "n input read state digit interval",
        "1 2,2 carry -1 + [0, 2] / 2^1",
        "2 3,3 carry -1 0 [1, 3] / 2^2",
        "0.+0",
    ];
    assert_eq!(rows("average 1 0 -n 2 --method direct"), expected);
    assert_eq!(
        rows("mul 1/2 1/2 -n 1 --method direct")[1],
        "1 3,3 residual +0.5000 0 [-1, 1] / 2^1"
    );
}

#[test]
fn a_corecursion_shows_when_it_stops() {
    let expected = ["1 1 going on + [0, 2] / 2^1", "2 2 stopped + [2, 4] / 2^2"];
    assert_eq!(rows("plus-one -1/4 -n 2")[1..3], expected);
    assert_eq!(rows("double 1/2 -n 1")[1], "1 2 rest +1 + [0, 2] / 2^1");
}

#[test]
fn a_limit_shows_the_term_and_the_case() {
    assert_eq!(rows("limit 0.(+-) -n 2 --method direct")[2], "2 4 5 4 left - [0, 2] / 2^2");
    assert_eq!(rows("limit 0.(+-) -n 1 --method indirect")[1], "1 6 5 6 above 1/4 + [0, 2] / 2^1");
    assert_eq!(rows("sqrt 1/16 -n 1 --method direct")[1], "1 3 input <= 1/4 0 [-1, 1] / 2^1");
}

#[test]
fn tracing_changes_no_digit() {
    for words in
        ["sqrt 1/30", "div 1/3 3/7", "mul-limit 1/3 3/7", "cos 1/3", "double 1/3", "minus-one 1/9"]
    {
        for (method, n) in [("direct", 20), ("indirect", 20), ("block", 300)] {
            let words = format!("{words} --method {method} -n {n}");
            let rows = rows(&words);
            assert_eq!(rows.len(), n + 2);
            assert_eq!(rows[n + 1], output_of(&mut sdcalc(&words)).trim());
        }
    }
}
