//! A published crate's archive has every file that its code names, even under a `cfg` that
//! `cargo package` does not compile.

use std::path::{Path, PathBuf};

use xtask::workspace;

/// The files that `code` includes, as paths from the root of its crate. One that lies outside the
/// crate is given as it is written.
fn included(file: &Path, code: &str) -> Vec<PathBuf> {
    let resolve = |written: &str| {
        let mut path = file.parent()?.to_owned();
        for part in written.split('/') {
            match part {
                ".." => path = path.parent()?.to_owned(),
                _ => path.push(part),
            }
        }
        Some(path)
    };
    let uses = ["include!(", "include_str!(", "include_bytes!(", "#[path ="];
    let rests = uses.iter().flat_map(|opening| code.split(opening).skip(1));
    let paths = rests.filter_map(|rest| rest.split('"').nth(1));
    paths.map(|written| resolve(written).unwrap_or(written.into())).collect()
}

#[test]
fn includes_are_found() {
    let code = r#"include_str!("../README.md") #[path = "../../docs/a.rs"] include!("b.rs")"#;
    let expected = ["src/b.rs", "README.md", "../../docs/a.rs"].map(PathBuf::from);
    assert_eq!(included(Path::new("src/lib.rs"), code), expected);
}

#[test]
fn archives_have_all_that_they_include() {
    let folders = workspace::path("").read_dir().unwrap().map(|entry| entry.unwrap().file_name());
    let names = folders.filter_map(|name| name.into_string().ok());
    let names: Vec<_> = names.filter(|name| name.starts_with("sd-")).collect();
    assert!(!names.is_empty());
    for name in names {
        let arguments = ["package", "--list", "--allow-dirty", "--offline", "--package", &name];
        let list = workspace::output(workspace::cargo().args(arguments)).unwrap();
        let files: Vec<_> = list.lines().map(Path::new).collect();
        for file in files.iter().filter(|file| file.extension().is_some_and(|end| end == "rs")) {
            let code = workspace::read(workspace::path(&name).join(file)).unwrap();
            for path in included(file, &code) {
                assert!(files.contains(&&*path), "{name} lacks {path:?}, which {file:?} includes");
            }
        }
    }
}
