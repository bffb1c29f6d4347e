//! The prompt on a terminal.

mod completion;
mod history;

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Behavior, CompletionType, Config, Editor};
use signal_hook::consts::SIGINT;

use self::completion::Names;
use self::history::History;
use crate::cli::failure::Failure;
use crate::cli::report;
use crate::cli::session::Session;
use crate::cli::summary::summary;
use crate::output::Printable;

const GREETING: &str = "Type an expression, `help` or `quit`.";

const HELP: &str = "\
Define with `x = sqrt(2)` or `f(x) = x^2 + 1`. A function may call itself.
`ans` is the last result. Tab completes a name. Ctrl-C cancels, and Ctrl-D quits.";

/// Runs what is typed until the user leaves. `cancel` is the flag that the session's budget obeys.
pub(crate) fn run(
    session: &mut Session<impl Printable>,
    cancel: &Arc<AtomicBool>,
) -> Result<(), Failure> {
    let unreadable = |cause| Failure::Read { name: "the terminal".to_owned(), cause };
    signal_hook::flag::register(SIGINT, cancel.clone()).map_err(unreadable)?;
    let mut editor = editor().map_err(|error| unreadable(io::Error::other(error)))?;
    let mut history = History::load(&mut editor);
    eprintln!("sdcalc {}. {GREETING}", env!("CARGO_PKG_VERSION"));
    let mut continued = false;
    loop {
        let names = session.interpreter.globals.names().map(|(name, kind)| (name.to_owned(), kind));
        editor.set_helper(Some(Names(names.collect())));
        let line = match editor.readline(if continued { ". " } else { "> " }) {
            Ok(line) => line,
            Err(ReadlineError::Interrupted) => {
                continued = false;
                continue;
            }
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(unreadable(io::Error::other(error))),
        };
        history.add(&mut editor, &line);
        if !continued {
            // Like every built-in name, a command gives way to a definition.
            match Some(line.trim()).filter(|word| !session.interpreter.globals.knows(word)) {
                Some("help" | "?") => {
                    eprintln!("{HELP}\n{}", summary());
                    continue;
                }
                _ => session.interpreter.script.begin(None),
            }
        }
        cancel.store(false, Ordering::Relaxed);
        session.spent = Duration::ZERO;
        continued = match session.feed(&line) {
            Ok(()) => session.interpreter.end().is_err(),
            Err(failure @ (Failure::Write(_) | Failure::Quit)) => return Err(failure),
            Err(failure) => {
                // Write over the `^C` that the terminal has echoed.
                if cancel.load(Ordering::Relaxed) {
                    eprint!("\r");
                }
                report::failure(&failure);
                false
            }
        };
        session.habits.report();
    }
}

fn editor() -> rustyline::Result<Editor<Names, FileHistory>> {
    // Editing goes to the terminal itself, so that a redirected standard output holds only results.
    let config = Config::builder()
        .behavior(Behavior::PreferTerm)
        .completion_type(CompletionType::List)
        .max_history_size(history::LENGTH)?;
    Editor::with_config(config.build())
}
