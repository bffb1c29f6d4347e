//! The check that each crate depends only on the layers below it.

use serde::Deserialize;

use crate::{Error, Result, workspace};

/// Each crate, and those just below it. It may use them, and whatever they may use.
const LAYERS: &[(&str, &[&str])] = &[
    ("sd-mul", &[]),
    ("sd-core", &["sd-mul"]),
    ("sd-cauchy", &["sd-core"]),
    ("sd-limit", &["sd-cauchy"]),
    ("sd-apps", &["sd-limit"]),
    ("sd-extracted", &["sd-limit"]),
    ("sd-extractor", &[]),
    ("sd-real", &["sd-cauchy"]),
    ("sd-calc", &["sd-apps", "sd-extracted", "sd-real"]),
    ("xtask", &["sd-calc", "sd-extractor"]),
];

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    #[serde(default)]
    dependencies: Vec<Package>,
}

/// Checks every kind of dependency between members of the workspace, and counts them.
///
/// # Errors
///
/// Names a dependency that points sideways or up, or a crate that has no layer.
pub fn check() -> Result<usize> {
    let arguments = ["metadata", "--no-deps", "--offline", "--format-version=1"];
    check_metadata(&workspace::output(workspace::cargo().args(arguments))?)
}

fn check_metadata(json: &str) -> Result<usize> {
    let Metadata { packages } = serde_json::from_str(json)?;
    let is_member = |used: &&Package| packages.iter().any(|member| member.name == used.name);
    let mut edges = 0;
    for Package { name, dependencies } in &packages {
        if LAYERS.iter().all(|(layer, _)| layer != name) {
            return Err(Error::Failed(format!("{name} has no layer in {}", file!())));
        }
        for used in dependencies.iter().filter(is_member) {
            if !may_use(name, &used.name) {
                return Err(Error::Failed(format!(
                    "{name} uses {}, which is not below it",
                    used.name
                )));
            }
            edges += 1;
        }
    }
    Ok(edges)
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
