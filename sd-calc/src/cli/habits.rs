//! The settings of `bc`, which are plain variables here.

use super::report;
use crate::syntax::Name;

/// Each name, and what does its job.
const SETTINGS: [(&str, &str); 3] = [
    ("scale", "the option `-d N` prints N places"),
    ("obase", "the option `--base B` prints in base B"),
    ("ibase", "input is always decimal, and the option `--base B` sets the base of results"),
];

/// Which of the settings a script has assigned to, and which it has used.
#[derive(Default)]
pub(crate) struct Habits {
    assigned: [bool; SETTINGS.len()],
    /// Or has had its note about.
    used: [bool; SETTINGS.len()],
}

impl Habits {
    pub(crate) fn assign(&mut self, name: &str) {
        mark(&mut self.assigned, name);
    }

    pub(crate) fn mention(&mut self, names: &[Name]) {
        names.iter().for_each(|name| mark(&mut self.used, name));
    }

    /// Writes a note for each that is assigned to and never used. None is given twice.
    pub(crate) fn report(&mut self) {
        for (index, (name, advice)) in SETTINGS.iter().enumerate() {
            if self.assigned[index] && !std::mem::replace(&mut self.used[index], true) {
                report::note(&format!("`{name}` is only a variable here: {advice}"));
            }
        }
    }
}

fn mark(flags: &mut [bool], name: &str) {
    if let Some(index) = SETTINGS.iter().position(|setting| setting.0 == name) {
        flags[index] = true;
    }
}
