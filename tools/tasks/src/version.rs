//! Which Coq is installed, and what the tasks can do with it.

use std::fmt;
use std::ops::RangeInclusive;
use std::process::Command;

use crate::{Error, Result, proofs};

/// A major and a minor number.
type Release = (u32, u32);

/// The release that wrote the generated files. Others name the variables of a proof differently.
const REFERENCE: Release = (8, 16);
/// The releases for which the translator knows the names in the standard library.
const KNOWN: RangeInclusive<Release> = REFERENCE..=(9, 2);

/// The version of Coq, which is called Rocq from 9.0 on.
#[derive(Clone, Debug)]
pub struct Version {
    banner: String,
    release: Option<Release>,
}

impl Version {
    /// That of the `coqc` on the path.
    pub fn installed() -> Result<Version> {
        Ok(Version::new(proofs::output(Command::new("coqc").arg("--version"))?))
    }

    fn new(banner: String) -> Version {
        let release = banner.split_once("version ").and_then(|(_, rest)| {
            let mut numbers = rest.split(|c: char| !c.is_ascii_digit()).map(str::parse);
            Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
        });
        Version { banner, release }
    }

    /// All that `coqc --version` prints, which includes the version of OCaml.
    pub(crate) fn banner(&self) -> &str {
        &self.banner
    }

    pub(crate) fn is_reference(&self) -> bool {
        self.release == Some(REFERENCE)
    }

    /// A warning, if the translator does not know this version.
    pub fn unknown(&self) -> Option<String> {
        let (first, last) = (name(*KNOWN.start()), name(*KNOWN.end()));
        self.release.is_none_or(|release| !KNOWN.contains(&release)).then(|| {
            format!(
                "the translator knows {first} to {last}, and this is {self}. If its library has \
                 moved a function on numbers, a program may be very slow or fail to compile"
            )
        })
    }

    /// Fails unless this version generates the very files that are committed.
    pub fn require_reference(&self) -> Result {
        if self.is_reference() {
            return Ok(());
        }
        Err(Error::Failed(format!(
            "the committed files are generated, and can be checked, only with {}. This is {self}, \
             which may name variables differently",
            name(REFERENCE)
        )))
    }

    /// Before generated files are written, warns if they are not fit to be committed.
    pub fn warn_unless_reference(&self) {
        if let Err(why) = self.require_reference() {
            eprintln!("warning: {why}");
        }
    }
}

fn name((major, minor): Release) -> String {
    format!("{} {major}.{minor}", if major < 9 { "Coq" } else { "Rocq" })
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.release {
            Some(release) => f.write_str(&name(release)),
            None => write!(f, "`{}`", self.banner.lines().next().unwrap_or_default()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_banner_gives_the_release_and_what_it_can_do() {
        for (banner, shown, is_known) in [
            (
                "The Coq Proof Assistant, version 8.16.1\ncompiled with OCaml 4.13.1",
                "Coq 8.16",
                true,
            ),
            ("The Coq Proof Assistant, version 8.20.1", "Coq 8.20", true),
            ("The Rocq Prover, version 9.2\ncompiled with OCaml 5.3.0", "Rocq 9.2", true),
            ("The Coq Proof Assistant, version 8.9.1 (May 2019)", "Coq 8.9", false),
            ("The Rocq Prover, version 9.10+alpha", "Rocq 9.10", false),
            ("A prover, version next", "`A prover, version next`", false),
        ] {
            let version = Version::new(banner.into());
            assert_eq!(version.to_string(), shown);
            assert_eq!(version.unknown().is_none(), is_known, "{shown}");
            assert_eq!(version.require_reference().is_ok(), shown == "Coq 8.16");
        }
    }
}
