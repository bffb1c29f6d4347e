//! All that is mapped to Rust, and not translated. It is trusted, and so every row is tested against
//! values that Coq computes from its own definition, in `proofs/extraction/table.v`.
//!
//! In a template, `_` stands for the next argument, and `#` for one that is only looked at.

/// A type, and how its values are built and taken apart.
pub(crate) struct Mapped {
    pub(crate) name: &'static str,
    pub(crate) rust: &'static str,
    /// What is matched in place of a value.
    pub(crate) view: &'static str,
    /// Coq's name, the expression that builds it, and the pattern that finds it in the view.
    pub(crate) constructors: &'static [[&'static str; 3]],
}

pub(crate) const UNIT: &str = "Datatypes.unit";
pub(crate) const NATURAL: &str = "Datatypes.nat";
pub(crate) const POSITIVE: &str = "BinNums.positive";
pub(crate) const INTEGER: &str = "BinNums.Z";
pub(crate) const STREAM: &str = "Stream.CoI";

const fn row(
    name: &'static str,
    rust: &'static str,
    view: &'static str,
    constructors: &'static [[&'static str; 3]],
) -> Mapped {
    Mapped { name, rust, view, constructors }
}

/// A constructor whose pattern looks as its expression does.
const fn plain(name: &'static str, rust: &'static str) -> [&'static str; 3] {
    [name, rust, rust]
}

#[rustfmt::skip]
pub(crate) const TYPES: &[Mapped] = &[
    row(UNIT, "()", "_", &[plain("tt", "()")]),
    row("Datatypes.bool", "bool", "_", &[plain("true", "true"), plain("false", "false")]),
    row("Specif.sumbool", "bool", "_", &[plain("left", "true"), plain("right", "false")]),
    row("Datatypes.prod", "(_, _)", "_", &[plain("pair", "(_, _)")]),
    row("Datatypes.option", "Option<_>", "_", &[plain("Some", "Some(_)"), plain("None", "None")]),
    row("Specif.sig", "_", "_", &[plain("exist", "_")]),
    row(NATURAL, "usize", "nat::view(_)", &[["O", "0", "None"], ["S", "nat::add(_, 1)", "Some(_)"]]),
    row(POSITIVE, "BigInt", "z::parity(_)", &[
        ["xH", "BigInt::from(1)", "z::Parity::One"],
        ["xO", "z::shl(_, 1)", "z::Parity::Twice(_)"],
        ["xI", "z::shl(_, 1) + BigInt::from(1)", "z::Parity::TwiceAndOne(_)"],
    ]),
    row(INTEGER, "BigInt", "z::sign(_)", &[
        ["Z0", "BigInt::ZERO", "z::Sign::Zero"],
        ["Zpos", "_", "z::Sign::Plus(_)"],
        ["Zneg", "-_", "z::Sign::Minus(_)"],
    ]),
    row("Digit.Sd", "Sd", "_", &[plain("SdL", "Sd::L"), plain("SdM", "Sd::M"), plain("SdR", "Sd::R")]),
    row(STREAM, "Stream", "#.uncons()", &[["Cons", "Stream::cons(_, &#)", "(_, _)"]]),
    row("Stream.Next", "(Sd, Next<_>)", "_", &[
        plain("Stop", "(_, Next::Stop(_))"),
        plain("Continue", "(_, Next::Continue(_))"),
    ]),
    row("Schedule.NextBlock", "(BigInt, _)", "_", &[plain("next_block", "(_, _)")]),
];

pub(crate) const FUNCTIONS: &[(&str, &str)] = &[
    ("Nat.add", "nat::add(_, _)"),
    ("Nat.sub", "nat::sub(_, _)"),
    ("Nat.mul", "nat::mul(_, _)"),
    ("Nat.div", "nat::div(_, _)"),
    ("Nat.modulo", "nat::modulo(_, _)"),
    ("Nat.div2", "nat::div(_, 2)"),
    ("Nat.even", "nat::even(_)"),
    ("Nat.pow", "nat::pow(_, _)"),
    ("Nat.sqrt", "nat::sqrt(_)"),
    ("Nat.log2", "nat::log2(_)"),
    ("Nat.min", "usize::min(_, _)"),
    ("Nat.max", "usize::max(_, _)"),
    ("Nat.eqb", "nat::eqb(_, _)"),
    ("Nat.leb", "nat::leb(_, _)"),
    ("Nat.ltb", "nat::ltb(_, _)"),
    ("Compare_dec.le_lt_dec", "nat::leb(_, _)"),
    ("Z.of_nat", "z::of_nat(_)"),
    ("Z.add", "_ + _"),
    ("Z.sub", "_ - _"),
    ("Z.opp", "-_"),
    ("Z.mul", "z::mul(&#, &#)"),
    ("Z.quot", "z::quot(&#, &#)"),
    ("Z.rem", "z::rem(&#, &#)"),
    ("Z.min", "BigInt::min(_, _)"),
    ("Z.max", "BigInt::max(_, _)"),
    ("Z.eqb", "# == #"),
    ("Z.leb", "# <= #"),
    ("Z.ltb", "# < #"),
    ("Integer.shl", "z::shl(_, _)"),
    ("Integer.shr", "z::shr(_, _)"),
    ("Integer.bits", "z::bits(&#)"),
    ("Integer.trailing_zeros", "z::trailing_zeros(&#)"),
    ("Stream.Coinduction", "stream::coinduction(_, _)"),
    ("Reading.coinduction_reading", "stream::coinduction_reading([_], _, _, _)"),
    ("Reading.coinduction_reading2", "stream::coinduction_reading([_, _], _, _, _)"),
    ("Reading.prefetch", "stream::prefetch(_, _)"),
    ("Prefix.approx", "#.approx(_)"),
    ("Schedule.from_blocks", "stream::from_blocks(_, _)"),
    ("Sequence.iterates", "sequence::iterates(_, _)"),
];

/// What generated code may import from `runtime` in `sd-extracted`.
pub(crate) const RUNTIME: &[&str] = &[
    "BigInt", "Fun", "Next", "Sd", "Shared", "Stream", "Value", "nat", "sequence", "stack",
    "stream", "total", "z",
];

/// The types of Rust that the rows use, and that cannot be copied.
pub(crate) const OWNING: [&str; 3] = ["BigInt", "Stream", "Next"];

pub(crate) fn data(name: &str) -> Option<&'static Mapped> {
    TYPES.iter().find(|row| row.name == name)
}

pub(crate) fn function(name: &str) -> Option<&'static str> {
    FUNCTIONS.iter().find(|(own, _)| *own == name).map(|(_, template)| *template)
}

/// For each argument of a template, whether it is only looked at.
pub(crate) fn looks(template: &str) -> impl Iterator<Item = bool> {
    let words = template.split(|c: char| !c.is_alphanumeric() && !"_#".contains(c));
    words.filter(|word| ["_", "#"].contains(word)).map(|hole| hole == "#")
}
