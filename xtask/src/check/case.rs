//! Cases, and lists of all short ones.

use std::fmt;

use sd_core::{Literal, Prefix, Sd};

/// The inputs of a claim: some streams and a number, usually of digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    /// The streams.
    pub literals: Vec<Literal>,
    /// The number.
    pub n: usize,
}

/// Writes the case as arguments for a shell.
impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.literals.iter().try_for_each(|literal| write!(f, "'{literal}' "))?;
        write!(f, "-n {}", self.n)
    }
}

/// The edge cases: choices of `N` literals at which rules change their case or preconditions end: 1
/// and -1, dyadic points in their several spellings, and long runs of one digit. The first few
/// already vary each.
pub fn edges<const N: usize>() -> impl Iterator<Item = [Literal; N]> {
    let run = |head: &str, digit: &str, tail: &str| format!("0.{head}{}{tail}", digit.repeat(70));
    let short = "(+) (-) (+-) + 0(+) 0 +(-) -(+) 0(-) 0+ 00(+) 00+ 000+".split(' ');
    let long = [run("", "0", "+(0-)"), run("", "+", "(-0)"), run("+", "-", "(+0)")];
    let texts = short.map(|digits| format!("0.{digits}")).chain(long);
    let edges: Vec<Literal> = texts.map(|text| text.parse().expect("it is a literal")).collect();
    let count = edges.len();
    // Digit i of the code in base `count`, plus the code for all but the first: a bijection.
    (0..count.pow(N as u32)).map(move |code| {
        std::array::from_fn(|i| edges[(code / count.pow(i as u32) + 2 * i * code) % count].clone())
    })
}

/// Every choice of `N` prefixes of `length` digits, with zeros after them.
pub fn prefixes<const N: usize>(length: usize) -> impl Iterator<Item = [Literal; N]> {
    (0..3_usize.pow((N * length) as u32)).map(move |mut code| {
        let mut next_digit = |_| {
            let digit = [Sd::M, Sd::R, Sd::L][code % 3];
            code /= 3;
            digit
        };
        [(); N]
            .map(|()| Literal::new((0..length).map(&mut next_digit).collect(), Prefix::default()))
    })
}

/// Every choice of `N` prefixes up to `depth`, shortest first, each followed by all `-` or all `+`.
/// The number is their length.
pub fn with_extreme_tails<const N: usize>(
    depth: usize,
) -> impl Iterator<Item = ([Literal; N], usize)> {
    let heads = (0..=depth).flat_map(|length| prefixes::<N>(length).map(move |xs| (xs, length)));
    heads.flat_map(|(heads, length)| {
        (0..1 << N).map(move |signs: usize| {
            let tail = |i: usize| Prefix::from_iter([[Sd::L, Sd::R][signs >> i & 1]]);
            (std::array::from_fn(|i| Literal::new(heads[i].head().clone(), tail(i))), length)
        })
    })
}
