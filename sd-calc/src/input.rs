//! Text from a file or a pipe, whatever its encoding.

use std::io::{self, BufRead};
use std::mem;

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::syntax::MAX_INPUT_BYTES;

/// Decodes bytes as soon as they have arrived, so that a program can hold a dialogue.
///
/// Bytes that are not valid become U+FFFD, which does no harm in a comment and is an error
/// elsewhere. A legacy code page is never guessed.
pub(crate) struct Text<R> {
    reader: R,
    decoder: Option<Decoder>,
    ended: bool,
}

impl<R: BufRead> Text<R> {
    pub(crate) fn new(reader: R) -> Text<R> {
        Text { reader, decoder: None, ended: false }
    }

    /// Waits for more bytes, and appends their characters to `text`. Says whether it could: not
    /// after the end.
    pub(crate) fn read(&mut self, text: &mut String) -> io::Result<bool> {
        if self.ended {
            return Ok(false);
        }
        let bytes = match self.reader.fill_buf() {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(true),
            bytes => bytes?,
        };
        // A byte-order mark overrules the encoding that a decoder is made for.
        let decoder = self.decoder.get_or_insert_with(|| unmarked_encoding(bytes).new_decoder());
        self.ended = bytes.is_empty();
        text.reserve(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
        let (_, used, _) = decoder.decode_to_string(bytes, text, self.ended);
        self.reader.consume(used);
        Ok(true)
    }
}

/// UTF-16 shows in the zero byte that comes with each ASCII character.
fn unmarked_encoding(start: &[u8]) -> &'static Encoding {
    let zeros = |from| start.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if even.max(odd) * 8 <= start.len() => UTF_8,
        (even, odd) if even > odd => UTF_16BE,
        _ => UTF_16LE,
    }
}

/// [`Text`] in whole lines.
pub(crate) struct Lines<R> {
    text: Text<R>,
    unfinished: String,
}

impl<R: BufRead> Lines<R> {
    pub(crate) fn new(reader: R) -> Lines<R> {
        Lines { text: Text::new(reader), unfinished: String::new() }
    }

    /// One or more lines, or `None` at the end. A line past the limit on input comes cut short.
    pub(crate) fn read(&mut self) -> io::Result<Option<String>> {
        let mut known = self.unfinished.len();
        while known <= MAX_INPUT_BYTES && self.text.read(&mut self.unfinished)? {
            if let Some(end) = self.unfinished[known..].rfind('\n') {
                let rest = self.unfinished.split_off(known + end + 1);
                return Ok(Some(mem::replace(&mut self.unfinished, rest)));
            }
            known = self.unfinished.len();
        }
        Ok(Some(mem::take(&mut self.unfinished)).filter(|last| !last.is_empty()))
    }
}
