//! The lines of earlier runs.

use std::path::PathBuf;
use std::{env, io};

use rustyline::Editor;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;

use super::completion::Names;
use crate::cli::report;

/// How many lines are kept.
pub(super) const LENGTH: usize = 1000;

/// The file, unless there is none or it has failed. The prompt works without it.
pub(super) struct History(Option<PathBuf>);

impl History {
    pub(super) fn load(editor: &mut Editor<Names, FileHistory>) -> History {
        let path = match env::var_os("SDCALC_HISTORY") {
            Some(path) => (!path.is_empty()).then(|| path.into()),
            None => env::home_dir().map(|home| home.join(".sdcalc_history")),
        };
        let mut history = History(path);
        history.attempt(|path| match editor.load_history(path) {
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::NotFound => Ok(()),
            outcome => outcome,
        });
        history
    }

    /// Saves the line at once, so that it is kept however the run ends.
    pub(super) fn add(&mut self, editor: &mut Editor<Names, FileHistory>, line: &str) {
        if let Ok(true) = editor.add_history_entry(line) {
            self.attempt(|path| editor.append_history(path));
        }
    }

    fn attempt(&mut self, access: impl FnOnce(&PathBuf) -> rustyline::Result<()>) {
        if let Some(path) = &self.0
            && let Err(error) = access(path)
        {
            report::note(&format!("history is not kept in {}: {error}", path.display()));
            self.0 = None;
        }
    }
}
