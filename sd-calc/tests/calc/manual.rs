//! Every `$ sdcalc` line of the documentation prints what stands under it.

use std::fs;

use crate::pipe;

fn check(path: &str) {
    let page = fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let page = page.replace("\r\n", "\n");
    let blocks = page.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
    let examples = blocks.flat_map(|block| block.split("\n$ ").skip(1));
    // The tests of `xtask` run its own example.
    let examples: Vec<_> = examples.filter(|text| !text.starts_with("cargo xtask ")).collect();
    assert!(!examples.is_empty());
    for example in examples {
        let (command, expected) = example.split_once('\n').unwrap();
        let printed = command.split(" | ").fold(String::new(), |input, stage| {
            let words = shlex::split(stage.strip_prefix("sdcalc ").unwrap()).unwrap();
            let run = pipe(input, &words.iter().map(String::as_str).collect::<Vec<_>>());
            run.out + &run.err
        });
        assert_eq!(printed.trim_end(), expected, "{command}");
    }
}

#[test]
fn the_manual_is_true() {
    check("../docs/calculator.md");
    check("../docs/proved.md");
    check("../docs/streams.md");
}

#[test]
fn the_readmes_are_true() {
    check("README.md");
    check("../README.md");
}
