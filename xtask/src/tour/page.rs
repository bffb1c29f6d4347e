//! The templates, and what they may call. Every value is escaped unless a function here says so.

use minijinja::{Environment, ErrorKind, HtmlEscape, UndefinedBehavior, Value};

use crate::{Error, Result, catalogue, math, source, workspace};

const KEYWORDS: &[&str] = &[
    "const", "else", "enum", "fn", "for", "if", "impl", "in", "let", "match", "move", "mut", "pub",
    "self", "struct", "trait", "use", "where", "while",
];

pub(super) fn render(context: Value) -> Result<String> {
    let mut templates = Environment::new();
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.set_trim_blocks(true);
    templates.set_loader(|name| {
        let text = workspace::read(format!("xtask/tour/{name}"));
        text.and_then(|text| math::typeset(&text, str::to_owned)).map(Some).map_err(in_template)
    });
    templates.add_filter("math", |text: &str| safe(math::html(text)));
    templates.add_filter("rust", |code: &str| Value::from_safe_string(highlight(code)));
    templates.add_filter("anchor", anchor);
    templates.add_function("file", |file: &str| workspace::read(file).map_err(in_template));
    templates.add_function("excerpt", |path: &str| {
        source::excerpt(path).map(Value::from_serialize).map_err(in_template)
    });
    templates.add_function("line", |path: &str, part: &str| line(path, part).map_err(in_template));
    templates.add_function("statement", |name: &str| {
        safe(catalogue::find(name).and_then(|entry| math::html(entry.statement)))
    });
    Ok(templates.get_template("page.html")?.render(context)?)
}

fn in_template(error: Error) -> minijinja::Error {
    minijinja::Error::new(ErrorKind::InvalidOperation, error.to_string())
}

fn safe(html: Result<String>) -> std::result::Result<Value, minijinja::Error> {
    html.map(Value::from_safe_string).map_err(in_template)
}

/// The id of a lemma's card.
fn anchor(name: &str) -> String {
    format!("lemma-{}", name.replace('-', "Minus").replace('+', "Plus"))
}

/// The line of an item's source that contains `part`.
fn line(path: &str, part: &str) -> Result<String> {
    let found = source::excerpt(path)?
        .text
        .lines()
        .find(|line| line.contains(part))
        .map(|line| line.trim().into());
    found.ok_or_else(|| Error::Failed(format!("`{path}` no longer has a line with `{part}`")))
}

/// Escaped code, with its comments, keywords and capitalised names marked.
fn highlight(code: &str) -> String {
    let marked =
        |class: &str, text: &str| format!("<span class=\"{class}\">{}</span>", HtmlEscape(text));
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut html = String::new();
    for line in code.split_inclusive('\n') {
        let (code, comment) = line.split_at(line.find("//").unwrap_or(line.len()));
        for piece in code.split_inclusive(|c| !is_word(c)) {
            let (word, separator) = piece.split_at(piece.trim_end_matches(|c| !is_word(c)).len());
            html += &match word {
                _ if KEYWORDS.contains(&word) => marked("keyword", word),
                _ if word.starts_with(char::is_uppercase) => marked("type", word),
                _ => HtmlEscape(word).to_string(),
            };
            html += &HtmlEscape(separator).to_string();
        }
        if !comment.is_empty() {
            html += &marked("comment", comment);
        }
    }
    html
}
