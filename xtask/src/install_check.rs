//! `cargo xtask install-check`: the packages, used as someone without the checkout would.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use sd_core::{BigInt, Literal};
use xtask::workspace::{self, output};
use xtask::{Error, Result};

const LIBRARIES: [&str; 8] =
    ["sd-mul", "sd-core", "sd-cauchy", "sd-limit", "sd-apps", "sd-extracted", "sd-real", "sd-calc"];
const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Runs every step in a temporary folder.
pub(crate) fn run(out: &mut impl Write) -> Result {
    let folder = tempfile::tempdir()?;
    let place = Place(folder.path());
    let mut step = |name: &str, work: &dyn Fn() -> Result| -> Result {
        write!(out, "{name} ... ")?;
        out.flush()?;
        work()?;
        Ok(writeln!(out, "ok")?)
    };

    step("cargo package", &|| place.package())?;
    for library in LIBRARIES {
        step(&format!("the README example of {library}, alone"), &|| place.example(library))?;
    }
    step("sdcalc from the packages", &|| {
        place.install(
            "packaged",
            place.patched("install").arg("--path").arg(place.unpacked("sd-calc")),
        )
    })?;
    step("sdcalc from the last commit", &|| {
        let url = format!("file://{}", workspace::path("").display());
        place.install("cloned", place.cargo("install").args(["--locked", "--git", &url, "sd-calc"]))
    })
}

/// The temporary folder.
struct Place<'a>(&'a Path);

impl Place<'_> {
    fn cargo(&self, subcommand: &str) -> Command {
        let mut cargo = workspace::cargo();
        cargo.arg(subcommand).current_dir(self.0).env("CARGO_TARGET_DIR", self.0.join("target"));
        cargo
    }

    /// Cargo, with the unpacked packages standing in for published ones.
    fn patched(&self, subcommand: &str) -> Command {
        let mut cargo = self.cargo(subcommand);
        for name in LIBRARIES {
            let path = self.unpacked(name);
            cargo.arg("--config").arg(format!("patch.crates-io.{name}.path='{}'", path.display()));
        }
        cargo
    }

    fn unpacked(&self, name: &str) -> PathBuf {
        self.0.join(format!("{name}-{VERSION}"))
    }

    fn package(&self) -> Result {
        let names = LIBRARIES.into_iter();
        let mut package = self.cargo("package");
        package.arg("--allow-dirty").args(names.clone().map(|name| format!("--package={name}")));
        output(package.current_dir(workspace::path("")))?;
        for name in names {
            let archive = format!("target/package/{name}-{VERSION}.crate");
            output(Command::new("tar").args(["-xzf", &archive]).current_dir(self.0))?;
            for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE"] {
                // A checkout without symbolic links would ship a licence that is only a path.
                if workspace::read(self.unpacked(name).join(file))?.lines().count() < 2 {
                    return Err(Error::Failed(format!("{name} ships an empty {file}")));
                }
            }
        }
        Ok(())
    }

    /// Runs the first Rust example of a library's README in a project that depends on nothing else.
    fn example(&self, library: &str) -> Result {
        let readme = workspace::read(self.unpacked(library).join("README.md"))?;
        let example = readme.split_once("```rust\n").and_then(|(_, rest)| rest.split_once("```"));
        let (example, _) =
            example.ok_or_else(|| Error::Failed(format!("{library} has no example")))?;
        let project = self.0.join(format!("uses-{library}"));
        let manifest = format!(
            "[package]\nname = 'uses-{library}'\nedition = '2024'\n[dependencies]\n{library} = '{VERSION}'\n"
        );
        workspace::write(project.join("Cargo.toml"), &manifest)?;
        // As in a doctest, an example without a `main` is the body of one, and may hide its result.
        let program = if example.contains("fn main") {
            example.into()
        } else if let Some((body, result)) = example.split_once("\n# ") {
            format!("fn main() {{ (|| {{{body}\n{result}}})().unwrap() }}")
        } else {
            format!("fn main() {{{example}}}")
        };
        workspace::write(project.join("src/main.rs"), &program)?;
        output(self.patched("run").current_dir(project)).map(drop)
    }

    /// Installs `sdcalc` under `root`, and checks both of its main jobs by squaring.
    fn install(&self, root: &str, install: &mut Command) -> Result {
        const DIGITS: usize = 1_000_000;
        const PLACES: u32 = 1000;
        output(install.arg("--root").arg(self.0.join(root)))?;
        let sdcalc = |words: String| {
            output(
                Command::new(self.0.join(root).join("bin/sdcalc"))
                    .args(words.split(' '))
                    .current_dir(self.0),
            )
        };
        let signed = sdcalc(format!("stream sqrt 1/2 -n {DIGITS}"))?.parse::<Literal>().ok();
        let decimal = sdcalc(format!("sqrt(2) -d {PLACES}"))?.trim().replace('.', "").parse().ok();
        let is_root = |root: Option<BigInt>, square: BigInt| {
            root.is_some_and(|root| {
                (&root - 1_u8).pow(2) <= square && square <= (root + 1_u8).pow(2)
            })
        };
        let right = is_root(
            signed.map(|digits| digits.head().numerator()),
            BigInt::from(1) << (2 * DIGITS - 1),
        ) && is_root(decimal, BigInt::from(100).pow(PLACES) * 2);
        if right {
            Ok(())
        } else {
            Err(Error::Failed("the installed sdcalc printed a wrong root".into()))
        }
    }
}
