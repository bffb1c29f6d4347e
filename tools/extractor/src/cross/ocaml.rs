//! Our theorems by way of OCaml, where nothing is mapped: a `nat` is unary, and a `Z` a list of bits.

use std::process::Command;

use sd_tasks::coq::{File, words};
use sd_tasks::generated::TERMS;
use sd_tasks::workspace::{self, read};
use sd_tasks::{Error, Result};
use serde_json::{Map, Value};

use super::{coq, digits, limited, rust, scratch};

/// Each `Example` in this file is a stream to compare.
const EXAMPLES: &str = "proofs/extraction/compared.v";
const DIGITS: usize = 24;

/// Compares the examples, and counts them.
pub(super) fn check() -> Result<usize> {
    let file = File::new(EXAMPLES.into(), read(EXAMPLES)?);
    let examples = file.declarations.iter().filter(|own| own.keyword == "Example");
    let names: Vec<_> = examples.map(|example| example.name.as_str()).collect();
    let (theirs, ours) =
        (digits(&ocaml(&file, &names)?), rust(&workspace::path(EXAMPLES), DIGITS)?);
    let mut faults = String::new();
    for &name in &names {
        let (theirs, ours) = (&theirs[name], ours.get(name).map_or("", String::as_str));
        if !agree(name, theirs, ours) {
            faults += &format!("\n{name} is 0.{theirs} in OCaml, but 0.{ours} in Rust");
        }
    }
    if !faults.is_empty() {
        return Err(Error::Failed(format!("the examples of {EXAMPLES} differ:{faults}")));
    }
    Ok(names.len())
}

/// The digits of a stream from blocks depend on the schedule of requests, which Rust chooses for
/// itself. Then both prefixes lie within 2^-n of one real, so the integers that they spell differ
/// by at most 2.
fn agree(name: &str, theirs: &str, ours: &str) -> bool {
    let spelt = |digits: &str| {
        digits.chars().fold(0, |sum, d| 2 * sum + i128::from(d == '+') - i128::from(d == '-'))
    };
    let is_close = theirs.len() == ours.len() && (spelt(theirs) - spelt(ours)).abs() <= 2;
    theirs == ours || name.ends_with("_blocks") && is_close
}

/// Extracts the examples to OCaml, and gives what they print there.
fn ocaml(file: &File, names: &[&str]) -> Result<String> {
    let (mut script, mut main, mut roots) = (file.text.clone(), String::new(), String::new());
    for name in names {
        script += &format!(
            "Definition spell_{name} A (minus zero plus : A -> A) := fold_left (fun text d =>\n  \
             match d with SdL => minus text | SdM => zero text | SdR => plus text end)\n  \
             (take _ {name} {DIGITS}).\n"
        );
        main += &format!(
            "let () = print_endline (Streams.spell_{name}\n  \
             (fun s -> s ^ \"-\") (fun s -> s ^ \"0\") (fun s -> s ^ \"+\") \"{name} = 0.\")\n"
        );
        roots += &format!(" spell_{name}");
    }
    // The module of the reals comes along with their type. Its axiom is to fail only if it is called.
    script +=
        "Extract Constant ClassicalDedekindReals.sig_forall_dec => \"fun _ -> assert false\".\n";
    coq("to_ocaml.v", &format!("{script}Extraction \"streams.ml\"{roots}.\n"))?;
    let folder = scratch("main.ml", &main)?.with_file_name("");
    covers_every_stream(&read(folder.join("streams.ml"))?)?;
    let mut ocamlopt = Command::new("ocamlopt");
    ocamlopt.args(["-w", "-a", "streams.mli", "streams.ml", "main.ml", "-o", "streams"]);
    workspace::output(ocamlopt.current_dir(&folder))?;
    limited(&folder.join("streams"), &[])
}

/// Fails if a function of the paper's layers gives a stream, and `program` does not use it. The
/// calculator in `proofs/real` is left out: it needs long integers, which are slow as lists of bits.
fn covers_every_stream(program: &str) -> Result {
    let terms: Map<String, Value> = serde_json::from_str(&read(TERMS)?)?;
    let mut unused = Vec::new();
    for (name, entry) in terms.iter().filter(|(name, _)| !name.starts_with("SD.real.")) {
        // A term starts with `(** val name : type **)`.
        let lines = entry["term"].as_array().into_iter().flatten().filter_map(Value::as_str);
        let term = Vec::from_iter(lines).join(" ");
        let signature = term.split_once("(** val").and_then(|(_, rest)| rest.split_once("**)"));
        let signature: Vec<_> = words(signature.unwrap_or_default().0).collect();
        if matches!(signature[..], [own, .., "coI"] if !words(program).any(|word| word == own)) {
            unused.push(name.as_str());
        }
    }
    if unused.is_empty() {
        return Ok(());
    }
    Err(Error::Failed(format!("no example in {EXAMPLES} uses {}", unused.join(", "))))
}

#[cfg(test)]
mod tests {
    use super::agree;

    #[test]
    fn only_streams_from_blocks_may_spell_a_real_differently() {
        assert!(agree("sum", "+-0", "+-0") && !agree("sum", "+-0", "0+0"));
        assert!(agree("sum_blocks", "+-0", "0+0") && agree("sum_blocks", "00+", "00-"));
        assert!(!agree("sum_blocks", "0+0", "00-") && !agree("sum_blocks", "000", ""));
    }
}
