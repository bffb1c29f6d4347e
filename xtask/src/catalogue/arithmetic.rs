//! `sd-core`: the block path, the average and the quotient.

use num_traits::Signed;
use sd_core::rules::Carry;
use sd_core::{BigInt, BigRational, Stream, block};

use super::{Check, Entry, Role};
use crate::check::claims::streams::operation;
use crate::check::claims::twins::always;
use crate::check::claims::{exhaustive, steps};
use crate::check::q;

fn mean([x, y]: [BigRational; 2]) -> BigRational {
    (x + y) * q(1, 2)
}

fn quotient([x, y]: [BigRational; 2]) -> Option<BigRational> {
    (x.abs() <= y && q(1, 4) <= y).then(|| x / y)
}

/// Approximations of `x` whose error is up to the 2 units that are permitted, in every direction.
fn rough(x: &Stream) -> impl Fn(usize) -> BigInt + Send + Sync + use<> {
    let x = x.clone();
    move |p| x.approx(p) + p % 3 - 1
}

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "CoIAverage",
        role: Role::Cited,
        statement: r"If $x, y ∈ \coI$, then $(x + y)/2 ∈ \coI$.",
        idea: "Use coinduction on all $(x + y + i)/4$ with a carry $|i| ≤ 2$. One more digit of each input splits into a digit and a new carry.",
        rule: &["k = a + b + 2i", "emit d = + if k >= 3, - if k <= -3, else 0", "keep i = k - 4d"],
        letters: "$a$ and $b$ are the next digits of $x$ and $y$, and $i$ is the carry. Their total $k$ gives the digit $d$ of the result.",
        code: &[item!(sd_core::average), item!(sd_core::rules::Carry)],
        uses: &["CoIClosure", "Coinduction"],
        checks: &[
            Check::every_case("each start and step keeps the invariant", |run| {
                steps::online(run, mean, |carry: &Carry, [x, y]| {
                    (x + y + q(carry.value(), 1)) * q(1, 4)
                })
            })
            .sdcalc("average --method direct --trace"),
            Check::tested("value; reads n + 1 digits", |run| {
                operation(run, |[x, y]| sd_core::average(x, y), 1, |xy| Some(mean(xy)))
            })
            .sdcalc("average --method direct"),
            plain!("str_average", operation(always), sd_core, |[x, y]| lib::average(x, y)),
            twin!(operation(always), sd_core, |[x, y]| lib::average(x, y)),
        ],
    },
    Entry {
        name: "CoIDiv",
        role: Role::Cited,
        statement: r"If $x, y ∈ \coI$ with $|x| ≤ y$ and $1/4 ≤ y$, then $x/y ∈ \coI$.",
        idea: "Six digits past the output, the inputs fix what the rest must be worth to within $1/4$. That is enough to choose a digit.",
        rule: &["r = 2^n X/Y - Q", "emit + if r > 1/4, - if r <= -1/4, else 0"],
        letters: "$Q$ is the integer that the $n$ digits so far spell. $X$ and $Y$ are the values of the digits read of $x$ and $y$. So $r$ estimates the rest.",
        code: &[item!(sd_core::div), item!(sd_core::rules::Quotient)],
        uses: &["CoIClosure", "Coinduction"],
        checks: &[
            Check::tested("value; reads n + 5 digits", |run| {
                operation(run, |[x, y]| sd_core::div(x, y), 5, quotient)
            })
            .sdcalc("div --method direct"),
            twin!(operation(|xy| quotient(xy).is_some()), sd_core, |[x, y]| lib::div(x, y)),
        ],
    },
    Entry {
        name: "BlockExtension",
        role: Role::Added,
        statement: r"If $|2^n x - A| ≤ 1$ and $|2^{n+k+2} x - Q| ≤ 2$, then $k$ more digits spell a $B$ with $|2^{n+k} x - 2^k A - B| ≤ 1$.",
        idea: "A quarter of $Q$, rounded, is within $1$ of $2^{n+k} x$. What is missing from $2^k A$ is at most $2^k$ in size, so clamping to what $k$ digits can spell does no harm.",
        rule: &["B = clamp(round(Q/4) - 2^k A, 2^k - 1)"],
        letters: "$A$ is the integer that the digits so far spell, $Q$ is a finer approximation, and $B$ is what the next $k$ digits spell. To clamp is to cut the size down to the bound.",
        code: &[item!(sd_core::block::from_approximations), item!(sd_core::block::extend)],
        uses: &["Coinduction"],
        checks: &[
            Check::exhaustive(6, "every step, with every permitted approximation", |run| {
                exhaustive::block_extension(run, block::extend)
            }),
            twin!(operation(always), sd_core, |[x]| lib::block::from_approximations(rough(x))),
        ],
    },
    Entry {
        name: "BlockArithmetic",
        role: Role::Added,
        statement: r"Averages and quotients stay in $\coI$, many digits at a time.",
        idea: "One addition or division of long prefixes gives the integer that a block needs.",
        rule: &["average:  Q(p) = X(p - 1) + Y(p - 1)", "quotient: Q(p) = 2^p X(p + 3) / Y(p + 3)"],
        letters: "$X(p)$ and $Y(p)$ are the integers that $p$ digits of the inputs spell. $Q(p)$ is within $2$ of $2^p$ times the result.",
        code: &[item!(sd_core::block::average), item!(sd_core::block::div)],
        uses: &["BlockExtension"],
        checks: &[
            Check::tested("average: value; reads n + 1 digits", |run| {
                operation(run, |[x, y]| block::average(x, y), 1, |xy| Some(mean(xy)))
            }),
            Check::exhaustive(4, "quotient: value", |run| {
                exhaustive::binary(run, block::div, quotient)
            })
            .sdcalc("div"),
            Check::tested("quotient: value; reads n + 5 digits", |run| {
                operation(run, |[x, y]| block::div(x, y), 5, quotient)
            }),
            twin!("average", operation(always), sd_core, |[x, y]| lib::block::average(x, y)),
            twin!("quotient", operation(|xy| quotient(xy).is_some()), sd_core, |[x, y]| {
                lib::block::div(x, y)
            }),
        ],
    },
];
