//! Width, fill and alignment.

use std::fmt::{self, Alignment, Write};

/// Writes ASCII `text` as a number is written: to the right by default, and never cut short.
/// [`fmt::Formatter::pad`] would take the precision for a greatest length.
pub(crate) fn pad(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let (spare, fill) = (f.width().unwrap_or(0).saturating_sub(text.len()), f.fill());
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Right) | None => spare,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(text)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
