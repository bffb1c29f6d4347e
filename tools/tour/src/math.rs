//! Prose with mathematics between dollar signs, as HTML.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use minijinja::HtmlEscape;
use sd_tasks::{Error, Result};
use xtask::math::NAMES;

/// The text as HTML: prose escaped, formulas as MathML.
pub(super) fn html(text: &str) -> Result<String> {
    typeset(text, |prose| HtmlEscape(prose).to_string())
}

/// The text with its formulas as MathML, and the rest as `prose` writes it.
pub(super) fn typeset(text: &str, prose: impl Fn(&str) -> String) -> Result<String> {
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
    fn html_is_escaped() {
        let html = super::html("<b> & $a < b$").unwrap();
        assert!(
            html.starts_with("&lt;b&gt; &amp; <math>") && html.contains("<mo>&lt;</mo>"),
            "{html}"
        );
        assert!(super::html(r"$\nonsense$").is_err());
    }
}
