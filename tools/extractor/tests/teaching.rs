//! The digits of the examples in `proofs/teaching`, against exact values.

use std::path::Path;

use sd_core::{BigRational, Literal, Prefix, Sd};
use sd_extractor::Project;

/// Extracts and runs a file, and gives a way to look up `count` digits of each example.
fn examples(file: &str, count: usize) -> impl Fn(&str) -> Prefix {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let file = root.join("proofs/teaching").join(file);
    let printed = Project::new(root).student(&file, count).unwrap_or_else(|why| panic!("{why}"));
    move |name| {
        let start = format!("{name} = ");
        let digits = printed.lines().rev().find_map(|line| line.strip_prefix(&start)).expect(name);
        digits.parse::<Literal>().unwrap().stream().prefix(count)
    }
}

fn rational(text: &str) -> BigRational {
    text.parse().unwrap()
}

#[test]
#[ignore = "needs Coq"]
fn bisection_finds_the_cube_root_of_a_half() {
    // 2^-340 < 10^-102.
    let root = examples("intermediate_value.v", 340)("cube_root_of_half").interval();
    let half = rational("1/2");
    assert!(root.lower().pow(3) <= half && half <= root.upper().pow(3), "{root:?}");
}

/// The Gray code by its definition, for an `x` that never meets 0: the signs under `1 - 2|x|`.
fn gray_code(x: BigRational) -> impl Iterator<Item = Sd> {
    let [zero, one] = ["0", "1"].map(rational);
    std::iter::successors(Some(x), move |x| Some(&one - (x + x).max(-(x + x))))
        .map(move |x| if x < zero { Sd::L } else { Sd::R })
}

/// The signs that constructors stand for. `U`, then `k` times `D`, then `Fin s` say that `x` has
/// the sign `s` and `|x| <= 2^-(k+1)`, which in Gray code is `s`, then +1, then `k` times -1.
fn settled(constructors: &Prefix) -> Vec<Sd> {
    let (mut signs, mut put_off) = (Vec::new(), 0);
    for constructor in constructors.iter() {
        if constructor == Sd::M {
            put_off += 1;
        } else {
            signs.push(constructor);
            signs.extend((0..put_off).map(|place| if place == 0 { Sd::R } else { Sd::L }));
            put_off = 0;
        }
    }
    signs
}

#[test]
#[ignore = "needs Coq"]
fn gray_code_translates_both_ways() {
    let example = examples("gray.v", 100);
    for (name, value) in
        [("signed", "-4/21"), ("round_trip", "-4/21"), ("a_third", "1/3"), ("undefined_sign", "0")]
    {
        let digits = example(name);
        assert!(digits.interval().contains(&rational(value)), "{name} = {digits}");
    }
    // All iterates have size at least 1/21, so at most four signs are still owed at the end.
    let signs = settled(&example("gray_digits"));
    assert_eq!(signs[..96], gray_code(rational("-4/21")).take(96).collect::<Vec<_>>());
}
