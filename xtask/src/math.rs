//! Prose with mathematics between dollar signs, as plain text. The tour typesets it.
//!
//! Formulas use Unicode for symbols, and LaTeX only for scripts, `\sqrt` and the names below.

/// A command, its LaTeX and its plain text.
pub const NAMES: &[(&str, &str, &str)] = &[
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

#[cfg(test)]
mod tests {
    #[test]
    fn plain_text() {
        let text = r"$\sqrt{4x} ∈ \coI$, $2^{-p} ≤ H_{n+1}$, $\{0\}$, $\max(1, \poslog p)$";
        assert_eq!(super::plain(text), "√(4x) ∈ coI, 2^-p ≤ H_(n+1), {0}, max(1, poslog p)");
    }
}
