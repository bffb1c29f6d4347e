//! The templates, and what they may call. Every value is escaped unless a function here says so.

use minijinja::{Environment, ErrorKind, UndefinedBehavior, Value, context};
use sd_tasks::{Error, Result, workspace};
use xtask::catalogue;
use xtask::source::{self, Excerpt, Stage};

use super::highlight::highlight;
use super::math;

pub(super) fn render(context: Value) -> Result<String> {
    let mut templates = Environment::new();
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.set_trim_blocks(true);
    templates.set_loader(|name| {
        let text = workspace::read(format!("tools/tour/page/{name}"));
        text.and_then(|text| math::typeset(&text, str::to_owned)).map(Some).map_err(in_template)
    });
    templates.add_filter("math", |text: &str| safe(math::html(text)));
    templates.add_filter("code", |code: &str, language: &str| {
        Value::from_safe_string(highlight(code, language))
    });
    templates.add_filter("anchor", anchor);
    templates.add_function("file", |file: &str| workspace::read(file).map_err(in_template));
    templates.add_function("excerpt", |path: &str| {
        source::excerpt(path).map(excerpt).map_err(in_template)
    });
    templates.add_function("declaration", |file: &str, name: &str| {
        declaration(file, name).map_err(in_template)
    });
    let stages = source::Stages::read()?;
    templates.add_function("stages", move |name: &str| {
        let found = catalogue::find(name).and_then(|entry| stages.of(entry));
        found.map(|all| Value::from_iter(all.map(stage))).map_err(in_template)
    });
    templates.add_function("line", |path: &str, part: &str| line(path, part).map_err(in_template));
    templates.add_function("statement", |name: &str| {
        safe(catalogue::find(name).and_then(|entry| math::html(entry.statement)))
    });
    let page = templates.get_template("page.html").and_then(|page| page.render(context));
    page.map_err(|error| Error::Failed(format!("{error:#}")))
}

fn excerpt(Excerpt { file, line, text }: Excerpt) -> Value {
    context! { file, line, text }
}

/// A declaration of a file in `proofs`: the whole of it, and its statement alone.
fn declaration(file: &str, name: &str) -> Result<Value> {
    let file = sd_tasks::proofs::Proofs::default().read(file)?;
    let found = file.find(name)?;
    let line = file.text[..found.range.start].matches('\n').count() + 1;
    let text = &file.text[found.range.clone()];
    Ok(context! { line, text, statement => found.statement, file => file.path })
}

fn stage(Stage { title, language, excerpts, otherwise }: Stage) -> Value {
    context! { title, language, otherwise, excerpts => Value::from_iter(excerpts.into_iter().map(excerpt)) }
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
