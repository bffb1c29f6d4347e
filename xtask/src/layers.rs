//! The check that each crate depends only on the layers below it.

use serde_json::Value;
use xtask::{Error, Result, workspace};

/// Each crate, and those just below it. It may use them, and whatever they may use.
const LAYERS: &[(&str, &[&str])] = &[
    ("sd-mul", &[]),
    ("sd-core", &["sd-mul"]),
    ("sd-cauchy", &["sd-core"]),
    ("sd-limit", &["sd-cauchy"]),
    ("sd-apps", &["sd-limit"]),
    ("sd-extracted", &["sd-limit"]),
    ("sd-real", &["sd-cauchy"]),
    ("sd-calc", &["sd-apps", "sd-extracted", "sd-real"]),
    ("sd-wasm", &["sd-calc"]),
    ("sd-tasks", &[]),
    ("sd-extractor", &["sd-core", "sd-tasks"]),
    ("xtask", &["sd-calc", "sd-tasks"]),
    ("sd-compare", &["xtask"]),
    ("sd-tour-live", &["sd-calc"]),
    ("sd-tour-bind", &[]),
    ("sd-tour", &["sd-extractor", "xtask"]),
];

/// Checks every kind of dependency between members of the workspace, and counts them.
pub(crate) fn check() -> Result<usize> {
    let arguments = ["metadata", "--no-deps", "--offline", "--format-version=1"];
    check_metadata(&workspace::output(workspace::cargo().args(arguments))?)
}

fn check_metadata(json: &str) -> Result<usize> {
    let metadata: Value = serde_json::from_str(json)?;
    let members = named(&metadata["packages"]);
    let mut edges = 0;
    for &(name, package) in &members {
        if LAYERS.iter().all(|(layer, _)| *layer != name) {
            return Err(Error::Failed(format!("{name} has no layer in {}", file!())));
        }
        let is_member = |(used, _): &(&str, _)| members.iter().any(|(member, _)| member == used);
        for (used, _) in named(&package["dependencies"]).into_iter().filter(is_member) {
            if !may_use(name, used) {
                return Err(Error::Failed(format!("{name} uses {used}, which is not below it")));
            }
            edges += 1;
        }
    }
    Ok(edges)
}

/// The packages of a list, each after its name.
fn named(list: &Value) -> Vec<(&str, &Value)> {
    let packages = list.as_array().into_iter().flatten();
    packages.map(|package| (package["name"].as_str().unwrap_or_default(), package)).collect()
}

fn may_use(user: &str, used: &str) -> bool {
    let mut below = LAYERS.iter().filter(|(layer, _)| *layer == user).flat_map(|(_, below)| *below);
    below.any(|&layer| layer == used || may_use(layer, used))
}

#[cfg(test)]
mod tests {
    fn check(user: &str, used: &str) -> Result<usize, String> {
        let json = serde_json::json!({ "packages": [
            { "name": used },
            { "name": user, "dependencies": [{ "name": used }, { "name": "thiserror" }] },
        ]});
        super::check_metadata(&json.to_string()).map_err(|error| error.to_string())
    }

    #[test]
    fn dependencies_must_point_down() {
        assert_eq!(check("sd-limit", "sd-core"), Ok(1));
        assert!(check("sd-core", "sd-limit").unwrap_err().contains("sd-core uses sd-limit"));
        assert!(check("sd-real", "sd-limit").is_err());
        assert!(check("sd-new", "sd-core").unwrap_err().contains("no layer"));
    }
}
