//! All that is mapped to Rust, and not translated. It is trusted, and so every row is tested against
//! values that Coq computes from its own definition, in `proofs/extraction/table.v`.
//!
//! A row has the full name that `Locate` prints in Coq 8.
//! In a template, `_` stands for the next argument, and `#` for one that is only looked at.
//! `@` takes a value, or a reference where the value would have to be cloned. A template that
//! starts with `*` gives a value that stays where it is.

/// A type, and how its values are built and taken apart.
pub(crate) struct Mapped {
    pub(crate) name: &'static str,
    pub(crate) rust: &'static str,
    /// What is matched in place of a value.
    pub(crate) view: &'static str,
    /// Coq's name, the expression that builds it, and the pattern that finds it in the view.
    pub(crate) constructors: &'static [[&'static str; 3]],
}

pub(crate) const UNIT: &str = "Coq.Init.Datatypes.unit";
pub(crate) const NATURAL: &str = "Coq.Init.Datatypes.nat";
pub(crate) const POSITIVE: &str = "Coq.Numbers.BinNums.positive";
pub(crate) const INTEGER: &str = "Coq.Numbers.BinNums.Z";
pub(crate) const SIGN: &str = "Coq.ZArith.BinInt.Z.sgn";
pub(crate) const TABLE: &str = "SD.core.table.Table";
pub(crate) const STREAM: &str = "SD.core.stream.CoI";
pub(crate) const REAL: &str = "Coq.Reals.Rdefinitions.RbaseSymbolsImpl.R";

/// Where Rocq 9 keeps what Coq 8 had under another name. The first pair that fits counts.
const MOVED: [(&str, &str); 6] = [
    ("Corelib.BinNums.IntDef.", "Coq.ZArith.BinIntDef."),
    ("Corelib.BinNums.NatDef.", "Coq.NArith.BinNatDef."),
    ("Corelib.BinNums.PosDef.", "Coq.PArith.BinPosDef."),
    ("Corelib.Lists.ListDef.", "Coq.Lists.List."),
    ("Corelib.", "Coq."),
    ("Stdlib.", "Coq."),
];

/// The second module of each pair includes the first, so a definition has a full name in both.
const INCLUDED: [(&str, &str); 4] = [
    ("Coq.Init.Nat.", "Coq.Arith.PeanoNat.Nat."),
    ("Coq.NArith.BinNatDef.N.", "Coq.NArith.BinNat.N."),
    ("Coq.PArith.BinPosDef.Pos.", "Coq.PArith.BinPos.Pos."),
    ("Coq.ZArith.BinIntDef.Z.", "Coq.ZArith.BinInt.Z."),
];

/// Of the full names of a definition, in any version, the one that a row would have.
pub(crate) fn canonical(name: &str) -> String {
    let rename = |name: &str, pairs: &[(&str, &str)]| {
        let moved = |(from, to): &(&str, &str)| Some(format!("{to}{}", name.strip_prefix(from)?));
        pairs.iter().find_map(moved).unwrap_or(name.into())
    };
    rename(&rename(name, &MOVED), &INCLUDED)
}

/// Whether any mapped type of the standard library is in one of the `libraries` that Coq has loaded.
pub(crate) fn applies_to(libraries: &[String]) -> bool {
    let homes = TYPES.iter().filter_map(|row| Some(row.name.rsplit_once('.')?.0));
    let mut standard = homes.filter(|home| home.starts_with("Coq."));
    standard.any(|home| libraries.iter().any(|library| canonical(library) == home))
}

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
    row("Coq.Init.Datatypes.bool", "bool", "_", &[plain("true", "true"), plain("false", "false")]),
    row("Coq.Init.Specif.sumbool", "bool", "_", &[plain("left", "true"), plain("right", "false")]),
    row("Coq.Init.Datatypes.prod", "(_, _)", "_", &[plain("pair", "(_, _)")]),
    row("Coq.Init.Datatypes.option", "Option<_>", "_", &[plain("Some", "Some(_)"), plain("None", "None")]),
    row("Coq.Init.Specif.sig", "_", "_", &[plain("exist", "_")]),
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
    row("Coq.Numbers.BinNums.N", "BigInt", "z::positive(_)", &[["N0", "BigInt::ZERO", "None"], ["Npos", "_", "Some(_)"]]),
    row("Coq.Init.Datatypes.comparison", "Ordering", "_", &[
        plain("Lt", "Ordering::Less"),
        plain("Eq", "Ordering::Equal"),
        plain("Gt", "Ordering::Greater"),
    ]),
    row(TABLE, "Table<_>", "_.pop()", &[["empty", "Table::empty()", "None"], ["push", "_.push(_)", "Some((_, _))"]]),
    row("SD.core.digit.Sd", "Sd", "_", &[plain("SdL", "Sd::L"), plain("SdM", "Sd::M"), plain("SdR", "Sd::R")]),
    row(STREAM, "Stream", "#.uncons()", &[["Cons", "Stream::cons(_, &#)", "(_, _)"]]),
    row("SD.core.stream.Next", "(Sd, Next<_>)", "_", &[
        plain("Stop", "(_, Next::Stop(_))"),
        plain("Continue", "(_, Next::Continue(_))"),
    ]),
    row("SD.core.schedule.NextBlock", "(BigInt, _)", "_", &[plain("next_block", "(_, _)")]),
];

pub(crate) const FUNCTIONS: &[(&str, &str)] = &[
    ("Coq.Arith.PeanoNat.Nat.add", "nat::add(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.sub", "nat::sub(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.mul", "nat::mul(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.div", "nat::div(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.modulo", "nat::modulo(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.div2", "nat::div(_, 2)"),
    ("Coq.Arith.PeanoNat.Nat.even", "nat::even(_)"),
    ("Coq.Arith.PeanoNat.Nat.pow", "nat::pow(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.sqrt", "nat::sqrt(_)"),
    ("Coq.Arith.PeanoNat.Nat.log2", "nat::log2(_)"),
    ("Coq.Arith.PeanoNat.Nat.min", "usize::min(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.max", "usize::max(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.eqb", "nat::eqb(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.leb", "nat::leb(_, _)"),
    ("Coq.Arith.PeanoNat.Nat.ltb", "nat::ltb(_, _)"),
    ("Coq.Arith.Compare_dec.le_lt_dec", "nat::leb(_, _)"),
    ("Coq.ZArith.BinInt.Z.add", "@ + @"),
    ("Coq.ZArith.BinInt.Z.mul", "z::mul(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.square", "z::square(&#)"),
    ("Coq.ZArith.BinInt.Z.pow", "z::pow(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.sqrt", "z::sqrt(&#)"),
    ("Coq.ZArith.BinInt.Z.gcd", "z::gcd(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.min", "z::min(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.max", "z::max(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.compare", "z::compare(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.eqb", "# == #"),
    ("Coq.ZArith.BinInt.Z.eq_dec", "# == #"),
    ("Coq.ZArith.BinInt.Z.leb", "# <= #"),
    ("Coq.ZArith.BinInt.Z.ltb", "# < #"),
    ("Coq.ZArith.BinInt.Z.shiftl", "z::shiftl(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.to_nat", "z::to_nat(&#)"),
    ("Coq.ZArith.BinInt.Z.of_nat", "z::of_nat(_)"),
    ("Coq.ZArith.BinInt.Z.div", "z::div(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.modulo", "z::div_eucl(&#, &#).1"),
    ("Coq.ZArith.BinInt.Z.div_eucl", "z::div_eucl(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.shiftr", "z::shiftr(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.div2", "z::shr(@, 1)"),
    ("Coq.ZArith.BinInt.Z.log2", "z::log2(&#)"),
    ("Coq.ZArith.BinInt.Z.even", "!z::odd(&#)"),
    ("Coq.ZArith.BinInt.Z.odd", "z::odd(&#)"),
    ("Coq.ZArith.BinInt.Z.sub", "@ - @"),
    ("Coq.ZArith.BinInt.Z.opp", "-_"),
    ("Coq.ZArith.BinInt.Z.abs", "z::abs(&#)"),
    (SIGN, "z::sgn(&#)"),
    ("Coq.ZArith.BinInt.Z.quot", "z::quot(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.rem", "z::quotrem(&#, &#).1"),
    ("Coq.ZArith.BinInt.Z.quotrem", "z::quotrem(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.ggcd", "z::ggcd(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.pow_pos", "z::pow(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.gtb", "# > #"),
    ("Coq.ZArith.BinInt.Z.geb", "# >= #"),
    ("Coq.ZArith.BinInt.Z.land", "@ & @"),
    ("Coq.ZArith.BinInt.Z.lor", "@ | @"),
    ("Coq.ZArith.BinInt.Z.lxor", "@ ^ @"),
    ("Coq.ZArith.BinInt.Z.testbit", "z::testbit(&#, &#)"),
    ("Coq.ZArith.BinInt.Z.abs_nat", "z::abs_nat(&#)"),
    ("Coq.ZArith.BinInt.Z.abs_N", "z::abs(&#)"),
    ("Coq.ZArith.BinInt.Z.to_N", "z::to_n(_)"),
    ("Coq.ZArith.BinInt.Z.to_pos", "z::to_pos(_)"),
    ("Coq.ZArith.BinInt.Z.of_N", "_"),
    ("Coq.ZArith.ZArith_dec.Z_lt_dec", "# < #"),
    ("Coq.ZArith.ZArith_dec.Z_le_dec", "# <= #"),
    ("Coq.ZArith.ZArith_dec.Z_gt_dec", "# > #"),
    ("Coq.ZArith.ZArith_dec.Z_ge_dec", "# >= #"),
    ("Coq.NArith.BinNat.N.add", "@ + @"),
    ("Coq.NArith.BinNat.N.mul", "z::mul(&#, &#)"),
    ("Coq.NArith.BinNat.N.square", "z::square(&#)"),
    ("Coq.NArith.BinNat.N.pow", "z::pow(&#, &#)"),
    ("Coq.NArith.BinNat.N.sqrt", "z::sqrt(&#)"),
    ("Coq.NArith.BinNat.N.gcd", "z::gcd(&#, &#)"),
    ("Coq.NArith.BinNat.N.min", "z::min(&#, &#)"),
    ("Coq.NArith.BinNat.N.max", "z::max(&#, &#)"),
    ("Coq.NArith.BinNat.N.compare", "z::compare(&#, &#)"),
    ("Coq.NArith.BinNat.N.eqb", "# == #"),
    ("Coq.NArith.BinNat.N.eq_dec", "# == #"),
    ("Coq.NArith.BinNat.N.leb", "# <= #"),
    ("Coq.NArith.BinNat.N.ltb", "# < #"),
    ("Coq.NArith.BinNat.N.shiftl", "z::shiftl(&#, &#)"),
    ("Coq.NArith.BinNat.N.to_nat", "z::to_nat(&#)"),
    ("Coq.NArith.BinNat.N.of_nat", "z::of_nat(_)"),
    ("Coq.NArith.BinNat.N.div", "z::div(&#, &#)"),
    ("Coq.NArith.BinNat.N.modulo", "z::div_eucl(&#, &#).1"),
    ("Coq.NArith.BinNat.N.div_eucl", "z::div_eucl(&#, &#)"),
    ("Coq.NArith.BinNat.N.shiftr", "z::shiftr(&#, &#)"),
    ("Coq.NArith.BinNat.N.div2", "z::shr(@, 1)"),
    ("Coq.NArith.BinNat.N.log2", "z::log2(&#)"),
    ("Coq.NArith.BinNat.N.even", "!z::odd(&#)"),
    ("Coq.NArith.BinNat.N.odd", "z::odd(&#)"),
    ("Coq.NArith.BinNat.N.sub", "z::to_n(@ - @)"),
    ("Coq.NArith.BinNat.N.succ", "@ + BigInt::from(1)"),
    ("Coq.NArith.BinNat.N.pred", "z::to_n(@ - BigInt::from(1))"),
    ("Coq.PArith.BinPos.Pos.add", "@ + @"),
    ("Coq.PArith.BinPos.Pos.mul", "z::mul(&#, &#)"),
    ("Coq.PArith.BinPos.Pos.square", "z::square(&#)"),
    ("Coq.PArith.BinPos.Pos.pow", "z::pow(&#, &#)"),
    ("Coq.PArith.BinPos.Pos.sqrt", "z::sqrt(&#)"),
    ("Coq.PArith.BinPos.Pos.gcd", "z::gcd(&#, &#)"),
    ("Coq.PArith.BinPos.Pos.min", "z::min(&#, &#)"),
    ("Coq.PArith.BinPos.Pos.max", "z::max(&#, &#)"),
    ("Coq.PArith.BinPos.Pos.compare", "z::compare(&#, &#)"),
    ("Coq.PArith.BinPos.Pos.eqb", "# == #"),
    ("Coq.PArith.BinPos.Pos.eq_dec", "# == #"),
    ("Coq.PArith.BinPos.Pos.leb", "# <= #"),
    ("Coq.PArith.BinPos.Pos.ltb", "# < #"),
    ("Coq.PArith.BinPos.Pos.shiftl", "z::shiftl(&#, &#)"),
    ("Coq.PArith.BinPos.Pos.to_nat", "z::to_nat(&#)"),
    ("Coq.PArith.BinPos.Pos.sub", "z::to_pos(@ - @)"),
    ("Coq.PArith.BinPos.Pos.succ", "@ + BigInt::from(1)"),
    ("Coq.PArith.BinPos.Pos.pred", "z::to_pos(@ - BigInt::from(1))"),
    ("Coq.PArith.BinPos.Pos.shiftr", "z::to_pos(z::shiftr(&#, &#))"),
    ("Coq.PArith.BinPos.Pos.size", "z::of_nat(z::bits(&#))"),
    ("Coq.PArith.BinPos.Pos.size_nat", "z::bits(&#)"),
    ("Coq.PArith.BinPos.Pos.of_nat", "z::to_pos(z::of_nat(_))"),
    ("Coq.PArith.BinPos.Pos.of_succ_nat", "z::of_nat(_) + BigInt::from(1)"),
    ("SD.core.table.size", "#.size()"),
    ("SD.core.table.get", "*Table::get(&#, &#, _)"),
    ("SD.core.table.set", "_.set(_, _)"),
    ("SD.core.integer.shl", "z::shl(@, _)"),
    ("SD.core.integer.shr", "z::shr(@, _)"),
    ("SD.core.integer.bits", "z::bits(&#)"),
    ("SD.core.integer.trailing_zeros", "z::trailing_zeros(&#)"),
    ("SD.core.stream.Coinduction", "stream::coinduction(_, _)"),
    ("SD.core.reading.coinduction_reading", "stream::coinduction_reading([_], _, _, _)"),
    ("SD.core.reading.coinduction_reading2", "stream::coinduction_reading([_, _], _, _, _)"),
    ("SD.core.reading.prefetch", "stream::prefetch(_, _)"),
    ("SD.core.prefix.approx", "#.approx(_)"),
    ("SD.core.schedule.from_blocks", "stream::from_blocks(_, _)"),
    ("SD.limit.sequence.iterates", "sequence::iterates(_, _)"),
];

/// What generated code may import from `runtime` in `sd-extracted`.
pub(crate) const RUNTIME: &[&str] = &[
    "BigInt", "Fun", "Next", "Ordering", "Sd", "Shared", "Stream", "Table", "Value", "nat",
    "sequence", "stack", "stream", "total", "z",
];

/// The types of Rust that the rows use, and that cannot be copied.
pub(crate) const OWNING: [&str; 4] = ["BigInt", "Stream", "Next", "Table"];

pub(crate) fn data(name: &str) -> Option<&'static Mapped> {
    TYPES.iter().find(|row| row.name == name)
}

pub(crate) fn function(name: &str) -> Option<&'static str> {
    FUNCTIONS.iter().find(|(own, _)| *own == name).map(|(_, template)| *template)
}

/// The hole of each argument of a template.
pub(crate) fn holes(template: &str) -> impl Iterator<Item = &str> {
    let words = template.split(|c: char| !c.is_alphanumeric() && !"_#@".contains(c));
    words.filter(|word| ["_", "#", "@"].contains(word))
}

/// For each argument of a template, whether it is only looked at.
pub(crate) fn looks(template: &str) -> impl Iterator<Item = bool> {
    holes(template).map(|hole| hole == "#")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_names_of_rocq_find_their_rows() {
        for (name, template) in [
            ("Corelib.Init.Nat.add", "nat::add(_, _)"),
            ("Stdlib.Arith.PeanoNat.Nat.add", "nat::add(_, _)"),
            ("Corelib.BinNums.IntDef.Z.sub", "@ - @"),
            ("Stdlib.ZArith.BinIntDef.Z.abs", "z::abs(&#)"),
            ("Corelib.BinNums.NatDef.N.sub", "z::to_n(@ - @)"),
            ("Corelib.BinNums.PosDef.Pos.sub", "z::to_pos(@ - @)"),
        ] {
            assert_eq!(function(&canonical(name)), Some(template), "{name}");
        }
        assert_eq!(canonical("Corelib.Numbers.BinNums.Z"), INTEGER);
        assert_eq!(canonical("Corelib.Lists.ListDef.map"), "Coq.Lists.List.map");
        assert_eq!(canonical("Own.Stdlib.add"), "Own.Stdlib.add");
    }

    #[test]
    fn a_library_of_another_name_is_noticed() {
        let applies =
            |root| applies_to(&[format!("{root}.Init.Datatypes"), "SD.core.digit".into()]);
        assert_eq!(["Coq", "Corelib", "Prelude"].map(applies), [true, true, false]);
    }
}
