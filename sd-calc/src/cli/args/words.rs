//! Tells options from the words of an expression, which may also start with a minus sign.

use std::collections::HashMap;
use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{Arg, Command, Error};
use sd_real::Real;

use crate::eval::Globals;

/// The command line as clap can read it: the program, the options, `--`, and the expression.
pub(super) fn options_first(
    mut words: impl Iterator<Item = OsString>,
    command: &mut Command,
) -> Result<Vec<OsString>, Error> {
    let (mut options, mut expression) = (vec![OsString::from("sdcalc")], Vec::new());
    while let Some(mut word) = words.next() {
        let text = word.to_string_lossy().into_owned();
        if text == "--" {
            break;
        } else if !is_option(&text, command) {
            expression.push(text);
            continue;
        }
        let flag = text.split('=').next().unwrap_or(&text);
        let automatic = matches!(flag, "--help" | "--version");
        if flag.starts_with("--") && !automatic && find(flag, command).is_none() {
            return Err(unknown_option(flag, command));
        }
        // Joined to its option, a value is taken as one whatever it starts with.
        let takes_value = find(&text, command).is_some_and(|arg| arg.get_action().takes_values());
        if let Some(value) = takes_value.then(|| words.next()).flatten() {
            word.push("=");
            word.push(value);
        }
        options.push(word);
    }
    let reads_files = options.iter().any(|option| {
        ["-f=", "--file="].iter().any(|file| option.as_encoded_bytes().starts_with(file.as_bytes()))
    });
    if let Some(word) = mistyped_option(&expression, reads_files, command) {
        return Err(unknown_option(word, command));
    } else if has_expression_flag(&expression) {
        return Err(unknown_option("-e", command));
    }
    expression.extend(words.map(|word| word.to_string_lossy().into_owned()));
    options.push("--".into());
    options.extend(expression.into_iter().map(OsString::from));
    Ok(options)
}

/// `--name`, `-d`, `-d30` and `-d=30` are options. `--1`, `-pi` and `-sin(1)` are not.
fn is_option(word: &str, command: &Command) -> bool {
    if let Some(long) = word.strip_prefix("--") {
        let name = long.split('=').next().unwrap_or(long);
        let plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_');
        return plain && name.starts_with(|c: char| c.is_ascii_alphabetic());
    }
    let Some((flag, value)) = word.split_at_checked(2) else { return false };
    let attached = value.starts_with('=') || value.bytes().all(|c| c.is_ascii_digit());
    matches!(word, "-h" | "-V") || (attached && find(flag, command).is_some())
}

fn find<'a>(word: &str, command: &'a Command) -> Option<&'a Arg> {
    let name = word.strip_prefix('-')?;
    command.get_arguments().find(|arg| match name.strip_prefix('-') {
        Some(long) => {
            arg.get_long() == Some(long)
                || arg.get_all_aliases().is_some_and(|all| all.contains(&long))
        }
        None => arg.get_short().is_some_and(|short| name.chars().eq([short])),
    })
}

/// A word such as `-x` or `-json`, whose name nothing can have given a meaning.
fn mistyped_option<'a>(words: &'a [String], files: bool, command: &Command) -> Option<&'a str> {
    let (globals, in_name) =
        (Globals::<Real>::default(), |c: char| c.is_alphanumeric() || c == '_');
    let mut uses = HashMap::<&str, usize>::new();
    for name in words.iter().flat_map(|word| word.split(|c| !in_name(c))) {
        *uses.entry(name).or_default() += 1;
    }
    words.iter().map(String::as_str).find(|word| {
        word.strip_prefix('-').is_some_and(|name| {
            let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric());
            let from_file = || files && find(&format!("-{word}"), command).is_none();
            is_name && !globals.knows(name) && uses[name] == 1 && !from_file()
        })
    })
}

/// Other calculators take their expression after `-e`, which here would multiply it by `-e`.
fn has_expression_flag(words: &[String]) -> bool {
    matches!(words, [flag, next, ..]
        if flag == "-e" && next.starts_with(|c: char| c.is_alphanumeric() || "(.√".contains(c)))
}

fn unknown_option(word: &str, command: &mut Command) -> Error {
    let name = word.trim_start_matches('-');
    let longs = command.get_arguments().filter_map(Arg::get_long).chain(["help", "version"]);
    let likeness = |long: &str| strsim::jaro(name, long);
    let nearest = longs.max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    let tip = match (name, nearest.filter(|long| likeness(long) > 0.8)) {
        ("e", _) => "an expression needs no option before it; write '-e*x' for a product".into(),
        ("n" | "p" | "digits" | "decimals" | "precision" | "scale", _) => {
            "'-d N' gives N places, and '-s N' gives N significant digits".into()
        }
        (_, Some(long)) => format!("a similar option exists: '--{long}'"),
        _ => "if it is part of the expression, put '--' before that".into(),
    };
    command.error(ErrorKind::UnknownArgument, format!("unknown option '{word}'\n\n  tip: {tip}"))
}
