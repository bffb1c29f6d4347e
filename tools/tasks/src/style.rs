//! Colours and progress, shown only on a terminal. Colours honour `NO_COLOR`.

use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressStyle};

/// For headings.
pub const HEADING: Style = Style::new().bold();
/// For hints and places.
pub const FAINT: Style = Style::new().dimmed();
/// For failures.
pub const BAD: Style = AnsiColor::Red.on_default().bold();

/// A bar of this many steps.
pub fn progress(steps: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {elapsed} {msg}");
    ProgressBar::new(steps as u64)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
