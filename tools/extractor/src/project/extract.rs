//! Coq's extraction, with every global under the full name that Coq knows it by.
//!
//! The JSON spells names as OCaml needs them. Within a file that spelling can be undone. But it
//! drops the folder of a file and numbers files of the same name, and it does not say which types
//! are coinductive, so Coq is asked about both.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use sd_tasks::coq::words;
use sd_tasks::workspace::{files, read};
use serde_json::Value;

use super::tools::{Bench, SCRIPT};
use crate::read::{list, text};
use crate::source::Source;
use crate::{Error, Refusal, Result, table};

/// Something about each extracted file, by the name that the JSON gives the file.
type ByFile<T> = BTreeMap<String, T>;

impl Bench {
    /// The declarations that the roots of `sources` need, in the order of each file.
    pub(super) fn extract(&self, sources: &[Source]) -> Result<Vec<Value>> {
        let roots: Vec<_> = sources.iter().flat_map(|source| source.roots.clone()).collect();
        if roots.is_empty() {
            return Ok(Vec::new());
        }
        let (mut extracted, loaded) = self.separately(sources, &roots, &[])?;
        if !table::applies_to(&loaded) {
            return Err(Error::UnknownLibrary);
        }

        // A file is one of the libraries of its name that have its first declaration.
        let (mut libraries, mut guesses) = (ByFile::new(), Vec::new());
        for (file, declarations) in &extracted {
            match Vec::from_iter(loaded.iter().filter(|library| may_be(file, library)))[..] {
                [only] => libraries.extend([(file.clone(), only.clone())]),
                ref several => guesses.extend(several.iter().filter_map(|&library| {
                    let first = path(text(&declarations.first()?["name"])).1;
                    Some((file.clone(), library.clone(), first))
                })),
            }
        }
        let checks = guesses.iter().map(|(_, library, first)| format!("Check @{library}.{first}"));
        let mut answers = self.answers(sources, checks)?.into_iter();
        guesses.retain(|_| answers.next().flatten().is_some());
        if guesses.windows(2).all(|pair| pair[0].0 != pair[1].0) {
            libraries.extend(guesses.into_iter().map(|(file, library, _)| (file, library)));
        } else {
            // Several have it. Extract a mention of each as well, and see how that is spelt.
            let probes = guesses.iter().map(|(_, library, first)| format!("{library}.{first}"));
            (extracted, _) = self.separately(sources, &roots, &Vec::from_iter(probes))?;
            let probes = extracted.remove(&capital(SCRIPT)).unwrap_or_default();
            for ((_, library, first), mut probe) in guesses.into_iter().zip(probes) {
                each_global(&mut probe["value"], &mut |name| match path(name) {
                    (Some(file), own) if own == first && may_be(file, &library) => {
                        libraries.insert(file.into(), library.clone());
                    }
                    _ => {}
                });
            }
        }

        let mut all = Vec::new();
        for (file, declarations) in extracted {
            for mut declaration in declarations {
                each_global(&mut declaration, &mut |name| {
                    let (other, own) = path(name);
                    let file = other.unwrap_or(&file);
                    *name = match libraries.get(file) {
                        Some(library) => format!("{library}.{own}"),
                        // No library has such a name, so whatever needs it is refused.
                        None => format!("{own} (of some file {file})"),
                    };
                });
                all.push(declaration);
            }
        }
        let originals = self.examine_types(sources, &mut all)?;
        for declaration in &mut all {
            each_global(declaration, &mut |name| {
                *name = table::canonical(originals.get(name).unwrap_or(name));
            });
        }
        Ok(all)
    }

    /// The declarations of each file, and all libraries that are loaded. The script's own file
    /// defines a name for each of the `probes`.
    fn separately(
        &self,
        sources: &[Source],
        roots: &[String],
        probes: &[String],
    ) -> Result<(ByFile<Vec<Value>>, Vec<String>)> {
        for stale in files(&self.folder, "json") {
            fs::remove_file(self.folder.join(stale)).map_err(sd_tasks::Error::Io)?;
        }
        let (mut script, mut roots) = (String::new(), roots.join(" "));
        for (index, probe) in probes.iter().enumerate() {
            script += &format!("Definition probe{index} := @{probe}.\n");
            roots += &format!(" probe{index}");
        }
        script += &format!("Extraction Language JSON.\nSeparate Extraction {roots}.\n");
        let printed = self.ask(sources, &(script + "Print Libraries.\n"))?;
        let loaded = printed.split_whitespace().filter(|word| word.contains('.'));

        let mut extracted = ByFile::new();
        for file in files(&self.folder, "json") {
            let mut json = parse(&read(self.folder.join(file))?)?;
            let mut declarations = Vec::new();
            for item in json["declarations"].as_array_mut().into_iter().flatten() {
                match item.get_mut("fixlist").and_then(Value::as_array_mut) {
                    Some(group) => declarations.append(group),
                    None => declarations.push(item.take()),
                }
            }
            // Only a name that an `Extract` command has given can repeat, or be of another file.
            let (file, mut seen) = (capital(text(&json["name"])), BTreeSet::new());
            let is_foreign = |name: &str| path(name).0.is_some_and(|other| other != file);
            let mut names = declarations.iter().map(|own| text(&own["name"]));
            if let Some(name) = names.find(|name| is_foreign(name) || !seen.insert(*name)) {
                let form = Refusal::Form("a name that an `Extract` command gives".into());
                return Err(Error::Refused(name.into(), form));
            }
            extracted.insert(file, declarations);
        }
        Ok((extracted, loaded.map(String::from).collect()))
    }

    /// Marks the coinductive types. `Include` and `Module A := B` give a type and its constructors
    /// further names, and the result leads from those to the original ones.
    fn examine_types(
        &self,
        sources: &[Source],
        declarations: &mut [Value],
    ) -> Result<BTreeMap<String, String>> {
        let is_data = |own: &&mut Value| own["what"] == "decl:ind";
        let types: Vec<_> = declarations.iter_mut().filter(is_data).collect();
        let ask = |name: &str| [format!("Print {name}"), format!("Locate Term {name}")];
        let answers =
            self.answers(sources, types.iter().flat_map(|own| ask(text(&own["name"]))))?;
        let mut same = BTreeMap::<_, Vec<_>>::new();
        for (own, answers) in types.into_iter().zip(answers.chunks(2)) {
            let [printed, located] = [0, 1].map(|i| answers[i].as_deref().unwrap_or_default());
            // Coq does not print a type that a signature hides. To make it lazy is never wrong.
            let keyword = words(printed).next().unwrap_or_default();
            own["coinductive"] = (!["Inductive", "Variant", "Record"].contains(&keyword)).into();

            // The line ends in the shortest name of the original.
            let line = located.lines().next().filter(|line| line.starts_with("Inductive "));
            if let Some((line, key)) = line.zip(line.and_then(|line| line.rsplit(' ').next())) {
                let all = [&*own].into_iter().chain(list(&own["constructors"]));
                let names: Vec<_> = all.map(|own| text(&own["name"]).to_owned()).collect();
                let entry = same.entry(key.trim_end_matches(')')).or_default();
                entry.insert(if line.contains("(alias of") { entry.len() } else { 0 }, names);
            }
        }
        let pairs =
            same.values().flat_map(|all| all.iter().flat_map(|own| own.iter().zip(&all[0])));
        Ok(pairs.map(|(name, original)| (name.clone(), original.clone())).collect())
    }
}

/// Coq leaves a gap in a list for each type of a mutual group that is a proposition.
fn parse(text: &str) -> Result<Value> {
    let mut text = String::from_iter(text.lines().map(str::trim)).replace(", ", ",");
    while text.contains(",,") {
        text = text.replace(",,", ",");
    }
    let text = text.replace("[,", "[").replace(",]", "]");
    let mut reader = serde_json::Deserializer::from_str(&text);
    reader.disable_recursion_limit();
    Ok(reader.into_iter().next().transpose()?.unwrap_or_default())
}

/// Visits each name in `json` that is not that of a variable.
fn each_global(json: &mut Value, visit: &mut impl FnMut(&mut String)) {
    const LOCAL: [&str; 5] = ["expr:rel", "expr:let", "fix:item", "pat:rel", "type:var"];
    let is_local = LOCAL.contains(&text(&json["what"]));
    match json {
        Value::Array(items) => items.iter_mut().for_each(|item| each_global(item, visit)),
        Value::Object(fields) => fields.iter_mut().for_each(|(key, field)| match field {
            Value::String(name) if key == "name" && !is_local => visit(name),
            _ => each_global(field, visit),
        }),
        _ => {}
    }
}

fn capital(name: &str) -> String {
    let upper = |(index, c): (usize, char)| if index == 0 { c.to_ascii_uppercase() } else { c };
    name.char_indices().map(upper).collect()
}

/// Whether Coq may have given this name to a library: its own, or that with another number.
fn may_be(file: &str, library: &str) -> bool {
    let plain = |name: &str| capital(name.trim_end_matches(|c: char| c.is_ascii_digit()));
    plain(file) == plain(crate::names::short(library))
}

/// The file of a name in the JSON, unless it is the present one, and Coq's name within that file.
fn path(name: &str) -> (Option<&str>, String) {
    let (file, rest) = name.split_once('.').map_or((None, name), |(file, rest)| (Some(file), rest));
    (file, rest.split('.').map(identifier).collect::<Vec<_>>().join("."))
}

/// Coq puts `coq_` or `Coq_` before a name that has the wrong case or starts so already. It writes
/// `δ` as `_UU03b4_`, and `_UU` as `_UUU`.
fn identifier(spelt: &str) -> String {
    let mut rest = spelt.strip_prefix("coq_").or(spelt.strip_prefix("Coq_")).unwrap_or(spelt);
    let mut name = String::new();
    while let Some((before, after)) = rest.split_once("_UU") {
        let letter = after.split_once('_').and_then(|(code, after)| {
            Some((char::from_u32(u32::from_str_radix(code, 16).ok()?)?.to_string(), after))
        });
        let (letter, after) =
            letter.unwrap_or(("_UU".into(), after.strip_prefix('U').unwrap_or(after)));
        (name, rest) = (name + before + &letter, after);
    }
    name + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_in_a_list_are_closed() {
        assert_eq!(parse("[\n  , 1, , ,\n  2, \n]").unwrap(), serde_json::json!([1, 2]));
    }

    #[test]
    fn the_spelling_for_ocaml_is_undone() {
        assert_eq!(path("T.Coq_a.V1.coq_coq_l"), (Some("T"), "a.V1.coq_l".into()));
        assert_eq!(path("Coq__UU03b4__UU2081_'"), (None, "δ₁'".into()));
        assert_eq!(path("a_UUU03b4_"), (None, "a_UU03b4_".into()));
    }
}
