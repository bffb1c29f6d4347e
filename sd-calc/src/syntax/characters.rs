//! The many ways to type one character.

use unicode_normalization::UnicodeNormalization;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

/// The plain character that `c` stands for, or `None` if it takes no room on a screen.
pub(super) fn plain(c: char) -> Option<char> {
    Some(match c {
        // The end-of-file mark of DOS, and the invisible product of MathML.
        '\u{1a}' | '\u{2062}' => ' ',
        '\r' | '\u{2028}' | '\u{2029}' => '\n',
        _ if c.is_ascii() => c,
        // The soft hyphen, zero-width spaces and joiners, marks of direction, variation selectors
        // and the byte-order mark.
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2061}' => {
            return None;
        }
        '\u{2066}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => return None,
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '✖' | '⨯' => '*',
        '÷' | '∕' | '⁄' | '➗' => '/',
        '−' | '\u{2010}'..='\u{2014}' | '➖' => '-',
        '➕' => '+',
        'ˆ' => '^',
        '↦' => '→',
        // These would change their meaning on the line: `101₂` is not 1012, nor is `2ⁿ` a product.
        '₀'..='₉' | '①'..='⓿' => c,
        _ if is_superscript(c) || is_raised_letter(c) => c,
        // Full-width forms and the alphabets of mathematics.
        _ => {
            let mut forms = std::iter::once(c).nfkc();
            forms.next().filter(|_| forms.next().is_none()).unwrap_or(c)
        }
    })
}

/// The text in plain characters.
pub(super) fn plain_text(text: &str) -> String {
    text.chars().filter_map(plain).collect()
}

pub(super) fn is_superscript(c: char) -> bool {
    SUPERSCRIPTS.contains(c)
}

fn is_raised_letter(c: char) -> bool {
    matches!(c, 'ª' | 'º' | '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1dbf}' | '\u{2070}'..='\u{207f}')
}

/// Whether `c` is a fraction in one character, such as `½`.
pub(super) fn is_fraction(c: char) -> bool {
    matches!(c, '¼'..='¾' | '⅐'..='⅞')
}

/// A token with all its characters on the line: `-1` for `⁻¹`, `1/2` for `½`, and `x1` for `x₁`.
pub(super) fn spelled_out(text: &str) -> String {
    text.nfkc().filter_map(plain).collect()
}

/// `π` is a name by itself, so that `2πr` is a product of three.
pub(super) fn starts_name(c: char) -> bool {
    c == '_' || (c.is_alphabetic() && c != 'π' && !is_raised_letter(c))
}

pub(super) fn continues_name(c: char) -> bool {
    starts_name(c) || matches!(c, '0'..='9' | '₀'..='₉')
}

/// What to write in place of a character that the language lacks.
pub(super) fn advice(c: char) -> Option<&'static str> {
    Some(match c {
        '|' => "write `abs(x)` for an absolute value",
        ':' => "write `/` to divide, or `=` to define",
        '\\' => "to continue on the next line, end this one inside brackets",
        '\'' | '"' | '‘' | '’' | '“' | '”' | '`' => {
            "leave out the quotes, and group digits with `_`, as in `1_000`"
        }
        '&' | '∧' | '∨' | '¬' | '?' => "for a condition, write `if(c, a, b)`",
        '∞' => "for an infinite sum, see `limit` and `series`",
        '₀'..='₉' => "write a number in another base as `0b101`, `0o17` or `0xff`",
        '\u{1b}' => "this starts a colour code of a terminal: remove those from the text",
        '\0' | char::REPLACEMENT_CHARACTER => "save the text as UTF-8",
        _ if is_raised_letter(c) => "write an exponent after `^`",
        _ => return None,
    })
}
