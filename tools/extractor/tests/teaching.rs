//! The digits of the examples in `proofs/teaching`, against exact values.

use std::path::Path;

use sd_core::{BigRational, Literal, Prefix};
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
