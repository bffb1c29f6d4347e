//! The files that are generated from the proofs, and the hashes that tie the two together.

use std::collections::BTreeMap;
use std::path::Path;

use sha2::{Digest, Sha256};

use crate::proofs::Proofs;
use crate::{Error, Result, workspace};

/// The examples that test the translator's table.
pub const TABLE: &str = "proofs/extraction/table.v";
/// The runs of the plain functions.
pub const COMPUTED: &str = "proofs/extraction/computed.v";
/// The lines that Coq prints for [`COMPUTED`].
pub const DIGITS: &str = "sd-extracted/computed.txt";
/// The folders of Rust: that of the proofs, and that of the [`TABLE`].
pub const FOLDERS: [&str; 2] = ["sd-extracted/src/proofs", "sd-extracted/tests/table/proofs"];
/// Each term as Coq prints it, and where its Rust is.
pub const TERMS: &str = "sd-extracted/terms.json";
/// Where the [`fingerprint`] is kept.
pub const FINGERPRINT: &str = "sd-extracted/fingerprint.sha256";

/// The text of files, by their paths in the checkout.
pub type Files = BTreeMap<String, String>;

fn texts(root: &Path, names: impl Iterator<Item = String>) -> Result<Files> {
    names.map(|name| Ok((name.clone(), workspace::read(root.join(name))?))).collect()
}

/// The generated files of the checkout at `root`.
pub fn committed(root: &Path) -> Result<Files> {
    let rust = FOLDERS.iter().flat_map(|folder| {
        let names = workspace::files(root.join(folder), "rs");
        names.into_iter().map(move |name| format!("{folder}/{name}"))
    });
    let all = rust.chain([TERMS, DIGITS, FINGERPRINT].map(String::from));
    texts(root, all.filter(|name| root.join(name).exists()))
}

/// The hashes of the proofs and of what they gave, as `sha256sum` prints them.
pub fn fingerprint(root: &Path, generated: &Files) -> Result<String> {
    let sources = Proofs::at(root.join("proofs")).sources();
    let proofs = texts(root, sources.iter().map(|name| format!("proofs/{name}")))?;
    let examples = texts(root, [TABLE, COMPUTED].map(String::from).into_iter())?;
    let line = |(file, text): (&String, &String)| {
        let hash: String = Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect();
        format!("{hash}  {file}\n")
    };
    Ok(proofs.iter().chain(&examples).chain(generated).map(line).collect())
}

/// Checks, without Coq, that no proof or generated file has been edited since the extraction.
pub fn check(root: &Path) -> Result {
    let mut committed = committed(root)?;
    let hashes = |text: &str| -> Files {
        let lines = text.lines().filter_map(|line| line.split_once("  "));
        lines.map(|(hash, file)| (file.into(), hash.into())).collect()
    };
    let recorded = hashes(&committed.remove(FINGERPRINT).unwrap_or_default());
    agree(&recorded, &hashes(&fingerprint(root, &committed)?))
}

/// The files that have been edited, added or removed.
pub fn differences(old: &Files, new: &Files) -> Vec<String> {
    let names = new.keys().chain(old.keys().filter(|name| !new.contains_key(*name)));
    names.filter(|name| old.get(*name) != new.get(*name)).cloned().collect()
}

/// Fails with the [`differences`], if there are any.
pub fn agree(old: &Files, new: &Files) -> Result {
    let changed = differences(old, new).join(", ");
    let message = format!("sd-extracted is out of date: see {changed}. Run `cargo xtask extract`");
    if changed.is_empty() { Ok(()) } else { Err(Error::Failed(message)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fingerprint_notices_each_edit() {
        let folder = tempfile::tempdir().unwrap();
        let root = folder.path();
        let put = |file: &str, text: &str| workspace::write(root.join(file), text).unwrap();
        let files = [
            "proofs/core/a.v",
            TABLE,
            COMPUTED,
            "sd-extracted/src/proofs/core/a.rs",
            TERMS,
            DIGITS,
        ];
        files.iter().for_each(|file| put(file, "text\n"));
        assert!(check(root).is_err());
        put(FINGERPRINT, &fingerprint(root, &committed(root).unwrap()).unwrap());

        for file in files.into_iter().chain(["proofs/apps/new.v"]) {
            check(root).unwrap();
            put(file, "edited\n");
            let message = check(root).unwrap_err().to_string();
            assert!(message.contains(&format!("see {file}. Run")), "{message}");
            put(file, "text\r\n");
        }
    }
}
