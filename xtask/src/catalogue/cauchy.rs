//! `sd-cauchy`.

use sd_cauchy::{Modulus, Rea};
use sd_core::{BigRational, Stream};

use super::{Check, Entry, Role};
use crate::check::claims::cauchy::{self, wobbling};
use crate::check::claims::exhaustive;
use crate::check::claims::streams::operation;
use crate::check::ulp;

/// Enough to tell two Cauchy reals apart: the modulus at `n`, and the term at `n`.
fn seen(real: &Rea, n: usize) -> (usize, BigRational) {
    (real.modulus().at(n), real.term(n))
}

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "Convergence",
        role: Role::Definition,
        statement: "A monotone $M$ is a modulus of convergence of $x_n$ to $x$ if $|x - x_n| ≤ 2^{-p}$ for all $n ≥ M(p)$, and a Cauchy modulus if $|x_m - x_n| ≤ 2^{-p}$ for all $m, n ≥ M(p)$.",
        idea: "The modulus is a function, so a program can call it. The inequalities leave no trace.",
        code: &[item!(sd_cauchy::Modulus)],
        ..Entry::BARE
    },
    Entry {
        name: "Rea",
        role: Role::Definition,
        statement: r"$x ∈ \Rea$ if $x$ is the limit of rationals $a_n$ that have a Cauchy modulus $M$.",
        idea: r"Evidence for $x ∈ \Rea$ is the sequence and its modulus: two functions.",
        code: &[item!(sd_cauchy::Rea)],
        uses: &["Convergence"],
        ..Entry::BARE
    },
    Entry {
        name: "Choice",
        role: Role::Axiom,
        statement: "If there is a witness for each $n$ (countable choice), or a next witness for each one found (dependent choice), then there is a sequence of witnesses.",
        idea: "A constructive premise already is that function, or the body of a loop that computes it. The paper uses it twice, to read a prefix. Our proofs read it by induction instead, so none uses this.",
        code: &[item!(sd_core::Stream::split_at(&sd_core::zero(), 0))],
        checks: &[Check::tested("a prefix and its rest make up the value", |run| {
            let rejoined = |[x]: &[Stream; 1]| {
                let (prefix, rest) = x.split_at(5);
                Stream::concat(prefix, &rest)
            };
            operation(run, rejoined, 5, |[x]| Some(x))
        })],
        ..Entry::BARE
    },
    Entry {
        name: "StrToCs",
        role: Role::Theorem,
        statement: r"If $x ∈ \coI$, then $x ∈ \Rea$ and $|x| ≤ 1$.",
        idea: "After $n + 1$ digits, all the others add at most $2^{-(n+1)}$.",
        rule: &["a(n) = d1/2 + ... + d(n+1)/2^(n+1)", "M(p) = p"],
        letters: "$d_1$, $d_2$ and so on are the digits of $x$. The result has the terms $a(n)$, and the modulus $M$ for $p$ bits.",
        code: &[item!(sd_cauchy::str_to_cs)],
        uses: &["CoIClosure", "Rea"],
        checks: &[
            Check::tested("terms and modulus", |run| cauchy::str_to_cs(run, sd_cauchy::str_to_cs)),
            twin!(function(400), sd_cauchy, |[x], n| seen(&lib::str_to_cs(&x.stream()), n)),
        ],
    },
    Entry {
        name: "ApproxSplit",
        role: Role::Lemma,
        statement: r"If $x ∈ \Rea$ and $a < b$, then $x ≤ b$ or $a ≤ x$.",
        idea: "Approximate $x$ to within half the gap, and compare that rational with the midpoint.",
        rule: &["x <= b   if r(M(p)) <= (a + b)/2", "a <= x   otherwise"],
        letters: "$x$ has the terms $r(n)$ and the modulus $M$, and $2^{-p}$ is at most half of $b - a$.",
        code: &[
            item!(sd_cauchy::approx_split),
            item!(sd_cauchy::approx_split_reals),
            item!(sd_cauchy::split_zero_half),
            item!(sd_cauchy::split_minus_half_zero),
        ],
        uses: &["Rea"],
        checks: &[
            Check::tested("the answer is true", |run| {
                cauchy::approx_split(run, |a, b, x| sd_cauchy::approx_split(a, b, x).ok())
            }),
            Check::tested(
                "so are those for real bounds and the special cases",
                cauchy::other_splits,
            ),
            twin!(function(12), sd_cauchy, |[a, x], p| {
                // Near the midpoint, where the answer depends on the term that is consulted.
                let (lower, upper) = (a.value(), a.value() + ulp(p));
                let x = wobbling(&lower + ulp(p + 1) + x.value() * ulp(p + 2), a);
                let by_rationals = lib::approx_split(&lower, &upper, &x);
                (by_rationals, lib::approx_split_reals(&lower.into(), &upper.into(), p, &x))
            }),
        ],
    },
    Entry {
        name: "CsToStrAux",
        role: Role::Lemma,
        statement: r"If $x ∈ \Rea$ and $|x| ≤ 1$, then $x = (d + y)/2$ for a digit $d$ and some $y ∈ \Rea$ with $|y| ≤ 1$.",
        idea: "One approximation, to within $1/8$, finds a half of $[-1, 1]$ that holds $x$; the paper splits twice. Then $y = 2x - d$, whose modulus needs one more bit.",
        rule: &[
            "d = + if a(M(3)) > 1/4, - if a(M(3)) <= -1/4, else 0",
            "y = (n -> 2 a(n) - d, p -> M(p + 1))",
        ],
        letters: "$x$ has the terms $a(n)$, and the modulus $M$ for $p$ bits. The digit is $d$, and the rest $y$ is again such a pair.",
        code: &[item!(sd_cauchy::cs_to_str_aux), item!(sd_core::rules::select_digit)],
        uses: &["Rea"],
        checks: &[
            Check::exhaustive(7, "digit and rest, with the worst terms", |run| {
                exhaustive::cs_to_str_aux(run, sd_cauchy::cs_to_str_aux)
            }),
            twin!(function(20), sd_cauchy, |[x, signs], n| {
                let (digit, rest) = lib::cs_to_str_aux(&wobbling(x.value(), signs));
                (digit, seen(&rest, n))
            }),
        ],
    },
    Entry {
        name: "CsToStr",
        role: Role::Theorem,
        statement: r"If $x ∈ \Rea$ and $|x| ≤ 1$, then $x ∈ \coI$.",
        idea: "The previous lemma is exactly the premise of coinduction.",
        rule: &["cs_to_str(x) = d cs_to_str(y)   where (d, y) = cs_to_str_aux(x)"],
        letters: "$x$ and its rest $y$ are Cauchy reals, and $d$ is a digit.",
        code: &[item!(sd_cauchy::cs_to_str)],
        uses: &["Coinduction", "CsToStrAux"],
        checks: &[
            Check::tested("value; consults term M(n + 2)", |run| {
                cauchy::cs_to_str(run, sd_cauchy::cs_to_str)
            }),
            Check::tested("after StrToCs: value; reads n + 3 digits", |run| {
                operation(
                    run,
                    |[x]| sd_cauchy::cs_to_str(&sd_cauchy::str_to_cs(x)),
                    3,
                    |[x]| Some(x),
                )
            }),
            twin!(translation(), sd_cauchy, lib::cs_to_str),
        ],
    },
    Entry {
        name: "Rationals",
        role: Role::Added,
        statement: r"Every rational in $[-1, 1]$ is in $\coI$.",
        idea: "Rationals can be compared, so long division gives their binary digits.",
        code: &[item!(sd_cauchy::from_rational)],
        uses: &["Coinduction", "CoIOne"],
        checks: &[
            Check::tested("value", cauchy::from_rational),
            twin!(function(400), sd_cauchy, |[x], n| {
                lib::from_rational(&x.value()).map(|x| x.prefix(n))
            }),
        ],
        ..Entry::BARE
    },
    Entry {
        name: "RealComplete",
        role: Role::Theorem,
        statement: r"A sequence in $\Rea$ with a Cauchy modulus converges to some $x ∈ \Rea$.",
        idea: "Take the diagonal: rational $n$ of the limit is real $n$ to within $2^{-n}$.",
        rule: &["a(n) = approx(x(n), n)", "N(p) = max(M(p + 1), p + 2)"],
        letters: "The reals $x(n)$ have the Cauchy modulus $M$. Their limit has the terms $a(n)$, and the modulus $N$ for $p$ bits.",
        code: &[item!(sd_cauchy::real_complete)],
        uses: &["Rea", "Convergence"],
        checks: &[
            Check::tested("limit and modulus", cauchy::real_complete),
            twin!(function(60), sd_cauchy, |[x, signs], n| {
                [Modulus::identity(), Modulus::log(), Modulus::power(2)].map(|modulus| {
                    let (x, signs) = (x.value(), signs.clone());
                    seen(&lib::real_complete(&modulus, move |_| wobbling(x.clone(), &signs)), n)
                })
            }),
        ],
    },
];
