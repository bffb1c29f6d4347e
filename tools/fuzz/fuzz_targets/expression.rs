//! The calculator's parser never panics, points only at whole characters, and reads a text in the
//! same way whether it arrives at once or line by line.

#![no_main]

// The calculator has no library, so its parser is compiled here from the same source.
#[allow(dead_code, unused_imports)]
#[path = "../../../sd-calc/src/syntax/mod.rs"]
mod syntax;

use syntax::{Script, Span};

/// The span of each statement, and that of the first error with its message.
fn read<'a>(pieces: impl Iterator<Item = &'a str>) -> (Vec<Span>, Option<(Span, String)>) {
    let (mut script, mut spans) = (Script::default(), Vec::new());
    let read_all = || {
        for piece in pieces {
            script.push(piece);
            while let Some(syntax::Parsed { span, .. }) = script.statement()? {
                spans.push(span);
            }
        }
        script.check_end()
    };
    let error = { read_all }().err().map(|error| (error.span, error.to_string()));
    for span in spans.iter().chain(error.iter().map(|(span, _)| span)) {
        assert!(!script.text()[span.range()].is_empty());
    }
    (spans, error)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    assert_eq!(read(std::iter::once(&*text)), read(text.split_inclusive('\n')));
});
