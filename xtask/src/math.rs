//! Prose with mathematics between dollar signs, as plain text and as HTML.
//!
//! Formulas use Unicode for symbols, and LaTeX only for scripts, `\sqrt` and the names below.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use minijinja::HtmlEscape;

use crate::{Error, Result};

/// A command, its LaTeX and its plain text.
const NAMES: &[(&str, &str, &str)] = &[
    (r"\coI", r"{}^{\mathrm{co}}\mathbf{I}", "coI"),
    (r"\Rea", r"\mathbf{R}", "R"),
    (r"\Sum", r"\operatorname{Sum}", "Sum"),
    (r"\poslog", r"\operatorname{poslog}", "poslog"),
];

/// The text for a terminal or for Markdown.
pub fn plain(text: &str) -> String {
    let named = NAMES
        .iter()
        .fold(text.replace('$', ""), |text, (name, _, plain)| text.replace(name, plain));
    let mut rest = named.as_str();
    let mut plain = String::new();
    // Braces that group become brackets; those that are escaped stay braces.
    while let Some((before, after)) = rest.split_once('{') {
        let (inner, after) = after.split_once('}').unwrap_or((after, ""));
        let atom = inner.trim_start_matches('-').len() == 1 || inner.starts_with("-(");
        plain += &match before.ends_with('\\') {
            true => format!("{before}{{{inner}}}"),
            false if atom => format!("{before}{inner}"),
            false => format!("{before}({inner})"),
        };
        rest = after;
    }
    (plain + rest).replace(r"\sqrt", "√").replace('\\', "")
}

/// The text as HTML: prose escaped, formulas as MathML.
///
/// # Errors
///
/// If a formula is malformed.
pub fn html(text: &str) -> Result<String> {
    typeset(text, |prose| HtmlEscape(prose).to_string())
}

/// The text with its formulas as MathML, and the rest as `prose` writes it.
///
/// # Errors
///
/// If a formula is malformed.
pub fn typeset(text: &str, prose: impl Fn(&str) -> String) -> Result<String> {
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => Ok(prose(piece)),
        _ => mathml(piece),
    };
    text.split('$').enumerate().map(piece).collect()
}

fn mathml(formula: &str) -> Result<String> {
    let failed = |error: &dyn std::fmt::Debug| Error::Failed(format!("in `{formula}`: {error:?}"));
    let latex =
        NAMES.iter().fold(formula.to_owned(), |text, (name, latex, _)| text.replace(name, latex));
    let converter =
        LatexToMathML::new(MathCoreConfig::default()).map_err(|error| failed(&error))?;
    let converted = converter.convert_with_local_state(&latex, MathDisplay::Inline);
    Ok(converted.map_err(|error| failed(&error))?.mathml)
}

#[cfg(test)]
mod tests {
    #[test]
    fn plain_text() {
        let text = r"$\sqrt{4x} ∈ \coI$, $2^{-p} ≤ H_{n+1}$, $\{0\}$, $\max(1, \poslog p)$";
        assert_eq!(super::plain(text), "√(4x) ∈ coI, 2^-p ≤ H_(n+1), {0}, max(1, poslog p)");
    }

    #[test]
    fn html_is_escaped() {
        let html = super::html("<b> & $a < b$").unwrap();
        assert!(
            html.starts_with("&lt;b&gt; &amp; <math>") && html.contains("<mo>&lt;</mo>"),
            "{html}"
        );
        assert!(super::html(r"$\nonsense$").is_err());
    }
}
