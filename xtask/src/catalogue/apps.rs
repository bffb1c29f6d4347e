//! `sd-apps`.

use sd_apps::block;

use super::{Check, Entry, Role};
use crate::check::claims::streams::operation;
use crate::check::claims::twins::{always, small};
use crate::check::claims::{applications, exhaustive, steps};
use crate::check::q;

/// What the proofs of the sine and the cosine use.
const TAYLOR_USES: &[&str] = &[
    "CoIOne",
    "CoIClosureInv",
    "Rationals",
    "CoIMult",
    "CoINegToCoIPlusOne",
    "BlockExtension",
    "TaylorModulus",
    "SdLim",
];

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "HeronSequence",
        role: Role::Definition,
        statement: "$H_0 = 1$ and $H_{n+1} = (H_n + x/H_n)/2$.",
        idea: "This defines real numbers, not yet their digits.",
        ..Entry::BARE
    },
    Entry {
        name: "HeronConv",
        role: Role::Lemma,
        statement: r"For $0 ≤ x ≤ 1$, $H_n$ converges to $\sqrt{x}$ from above, with modulus $p ↦ p$.",
        idea: r"The excess $e_n = H_n - \sqrt{x}$ obeys $e_{n+1} = e_n^2 / (2H_n) ≤ e_n/2$.",
        uses: &["HeronSequence", "Convergence"],
        ..Entry::BARE
    },
    Entry {
        name: "Poslog",
        role: Role::Definition,
        statement: r"$\poslog p$ is the least $n$ with $p ≤ 2^n$.",
        idea: "That is the number of binary digits of $p - 1$.",
        code: &[item!(sd_cauchy::poslog)],
        checks: &[Check::tested("against a search", |run| {
            applications::poslog(run, sd_apps::poslog)
        })],
        ..Entry::BARE
    },
    Entry {
        name: "HeronPoslog",
        role: Role::Lemma,
        statement: r"$\poslog$ is a modulus of $H_n$ for $1/4 ≤ x ≤ 1$, and $\max(1, \poslog p)$ is one for $1/8 ≤ x ≤ 1$.",
        idea: "Once $H_n ≥ 1/2$ the excess is at least squared in every step, so the correct digits double.",
        code: &[item!(sd_apps::heron_modulus)],
        uses: &["HeronSequence", "Convergence", "Poslog"],
        checks: &[
            Check::tested("max(1, poslog) from 1/8, in exact rationals", |run| {
                applications::heron_modulus(run, &sd_apps::heron_modulus(), q(1, 8), 64)
            }),
            twin!(function(1000), sd_apps, |[], p| [1, 2, p].map(|p| lib::heron_modulus().at(p))),
        ],
        ..Entry::BARE
    },
    Entry {
        name: "CoIHeron",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$ and $1/16 ≤ x$, then every $H_n ∈ \coI$.",
        idea: r"By induction. $H_n ≥ \sqrt{x}$ is at least $x$ and at least $1/4$, as division requires.",
        rule: &[
            "heron(u, 0)     = one",
            "heron(u, n + 1) = average(h, div(u, h))   where h = heron(u, n)",
        ],
        letters: "$u$ is the stream of $x$, and $h$ is that of $H_n$.",
        code: &[item!(sd_apps::heron)],
        uses: &["HeronSequence", "CoIOne", "CoIAverage", "CoIDiv"],
        checks: &[
            Check::tested("values; term k reads n + 6k digits", applications::heron_terms),
            twin!(by_method(|[x]| x >= q(1, 16)), sd_apps, |[x], method| lib::heron(x, method)(4)),
        ],
    },
    Entry {
        name: "TrimmedHeron",
        role: Role::Added,
        statement: r"For $1/8 ≤ x ≤ 1$, rounding $H_n$ up to $2^n + 8$ digits before each step keeps the modulus $\max(1, \poslog p)$.",
        idea: "Only about $2^n$ digits of $H_n$ are right, and rounding up stays above the root.",
        rule: &["t(n + 1) = h + (u − h²)/2h   by blocks, where h = round_up(t(n), 2^n + 8)"],
        letters: "$u$ is the stream of $x$, $t(n)$ stands in for $H_n$, and $h$ is that term rounded up.",
        code: &[item!(sd_apps::trimmed_heron)],
        uses: &["CoIOne", "Convergence", "Poslog", "BlockExtension"],
        checks: &[twin!(operation(|[x]| x >= q(1, 8)), sd_apps, |[x]| lib::trimmed_heron(x)(8))],
    },
    Entry {
        name: "CoISqrt",
        role: Role::Theorem,
        statement: r"If $x ∈ \coI$ and $0 ≤ x$, then $\sqrt{x} ∈ \coI$.",
        idea: r"Three digits show that $x$ is zero, small or large. A small $x$ has $\sqrt{x} = (0 + \sqrt{4x})/2$, and a large one has Heron's limit.",
        rule: &[
            "sqrt(a b c u) = zero                    if t <= -1",
            "              = 0 sqrt(t u)             if t is 0 or 1",
            "              = lim(heron(a b c u))     if t >= 2",
            "where t = 4a + 2b + c",
        ],
        letters: "$a$, $b$ and $c$ are the first digits of $x$, which spell $t$, and $u$ is the stream after them.",
        code: &[
            item!(sd_apps::sqrt),
            item!(sd_apps::sqrt_with),
            item!(sd_apps::rules::sqrt_by_cases),
            item!(sd_apps::rules::sqrt_rule),
        ],
        uses: &[
            "CoIClosure",
            "Coinduction",
            "CoIZero",
            "CoIClosureInv",
            "CoIHeron",
            "HeronPoslog",
            "TrimmedHeron",
            "SdLim",
        ],
        checks: &[
            Check::every_case("each case is true of x", |run| {
                steps::sqrt_cases(run, sd_apps::rules::sqrt_rule)
            }),
            Check::tested("squared, by every method and both moduli", |run| {
                applications::sqrt_squared(run, sd_apps::sqrt_with)
            }),
            twin!(by_method(|[x]| x >= q(0, 1)), sd_apps, |[x], by| lib::sqrt(x, by)),
        ],
    },
    Entry {
        name: "CoIMult",
        role: Role::Cited,
        statement: r"If $x, y ∈ \coI$, then $xy ∈ \coI$, without a limit.",
        idea: "Three digits past the output, the factors fix what the rest must be worth to within $1/4$. That is enough to choose a digit.",
        rule: &["r = 2^n XY - P", "emit + if r > 1/4, - if r <= -1/4, else 0"],
        letters: "$P$ is the integer that the $n$ digits so far spell. $X$ and $Y$ are the values of the digits read of $x$ and $y$. So $r$ estimates the rest.",
        code: &[item!(sd_apps::mul), item!(sd_apps::rules::Product)],
        uses: &["CoIClosure", "Coinduction"],
        checks: &[
            Check::tested("value; reads n + 2 digits", |run| {
                operation(run, |[x, y]| sd_apps::mul(x, y), 2, |[x, y]| Some(x * y))
            })
            .sdcalc("mul --method direct"),
            twin!(operation(always), sd_apps, |[x, y]| lib::mul(x, y)),
        ],
    },
    Entry {
        name: "CoIMultSum",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$, then $x ⋅ \Sum l ∈ \coI$ for every list $l$ of digits.",
        idea: "By induction on the list. A digit $d$ in front averages $dx$ with the product so far.",
        rule: &[
            "mul_sum(u, [])     = zero",
            "mul_sum(u, d :: l) = average(sd_times(d, u), mul_sum(u, l))",
        ],
        letters: "$u$ is the stream of $x$. A list is empty, or has a digit $d$ in front of a list $l$.",
        code: &[item!(sd_apps::mul_sum)],
        uses: &["CoIZero", "CoISdTimes", "CoIAverage", "Sum"],
        checks: &[
            Check::tested("value; reads n + length digits", |run| {
                applications::mul_sum(run, sd_apps::mul_sum, |length| length)
            }),
            twin!(operation(always), sd_apps, |[x, y]| lib::mul_sum(x, &y.prefix(3))),
        ],
    },
    Entry {
        name: "BlockProduct",
        role: Role::Added,
        statement: r"Products, also with $\Sum l$, stay in $\coI$, many digits at a time.",
        idea: "One multiplication of long prefixes gives the integer that a block needs.",
        rule: &["Q(p) = X(p + 1) Y(p + 1) / 2^(p + 2)"],
        letters: "$X(p)$ and $Y(p)$ are the integers that $p$ digits of the factors spell. $Q(p)$ is within $2$ of $2^p$ times the product.",
        code: &[item!(sd_apps::block::mul), item!(sd_apps::block::mul_sum)],
        uses: &["BlockExtension", "Sum"],
        checks: &[
            Check::exhaustive(4, "product: value", |run| {
                exhaustive::binary(run, block::mul, |[x, y]| Some(x * y))
            })
            .sdcalc("mul"),
            Check::tested("product: value; reads n + 3 digits", |run| {
                operation(run, |[x, y]| block::mul(x, y), 3, |[x, y]| Some(x * y))
            }),
            Check::tested("with a list: value; reads n + 2 digits", |run| {
                applications::mul_sum(run, block::mul_sum, |_| 2)
            }),
            twin!("product", operation(always), sd_apps, |[x, y]| lib::block::mul(x, y)),
            twin!("with a list", operation(always), sd_apps, |[x, y]| lib::block::mul_sum(
                x,
                &y.prefix(70)
            )),
        ],
    },
    Entry {
        name: "CoIToConvSeq",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$, then there are lists $l_n$ whose sums converge to $x$ with modulus $p ↦ p$.",
        idea: "Unfold $x$ as many times as the index says.",
        rule: &["conv_seq(u, n) = the first n digits of u"],
        letters: "$u$ is the stream of $x$, and $n$ is the index of the list.",
        code: &[item!(sd_apps::conv_seq)],
        uses: &["CoIClosure", "Convergence", "Sum"],
        checks: &[
            Check::tested("lists and modulus", applications::conv_seq),
            twin!(function(400), sd_apps, |[x], n| lib::conv_seq(&x.stream())(n)),
        ],
    },
    Entry {
        name: "LimClosedMult",
        role: Role::Lemma,
        statement: "If $y_n$ converges to $y$ and $|x| ≤ 1$, then $xy_n$ converges to $xy$ with the same modulus.",
        idea: "The factor can only shrink each error.",
        uses: &["Convergence"],
        ..Entry::BARE
    },
    Entry {
        name: "CoIMultLim",
        role: Role::Theorem,
        statement: r"If $x, y ∈ \coI$, then $xy ∈ \coI$, as a limit.",
        idea: "Multiply $x$ by ever longer prefixes of $y$.",
        rule: &["mul_limit(u, v) = lim(p -> p, n -> mul_sum(u, conv_seq(v, n)))"],
        letters: "$u$ and $v$ are the streams of $x$ and $y$. The limit takes a modulus for $p$ bits, and a stream for each index $n$.",
        code: &[item!(sd_apps::mul_limit), item!(sd_apps::partial_products)],
        uses: &["CoIMultSum", "CoIToConvSeq", "LimClosedMult", "SdLim"],
        checks: &[
            Check::tested(
                "value by every method; agrees with CoIMult",
                applications::products_agree,
            ),
            twin!(by_method(always), sd_apps, |[x, y], by| lib::mul_limit(x, y, by)),
        ],
    },
    Entry {
        name: "Geometric",
        role: Role::Example,
        statement: "If $|x| ≤ 1/2$, the powers of $x$ converge to $0$ with modulus $p ↦ p$.",
        idea: "Each factor at least halves the size. The paper times its limits on this sequence.",
        rule: &["powers(u, 0)     = u", "powers(u, n + 1) = mul(u, powers(u, n))"],
        letters: "$u$ is the stream of $x$, and term $n$ is $x^{n+1}$.",
        code: &[item!(sd_apps::geometric), item!(sd_apps::powers)],
        uses: &["CoIMult", "SdLim"],
        checks: &[
            Check::tested("terms and limit, by every method", applications::geometric),
            twin!(by_method(small), sd_apps, |[x], by| lib::geometric(x, by)),
        ],
    },
    Entry {
        name: "TaylorModulus",
        role: Role::Added,
        statement: "For $|x| ≤ 1$, the first $n + 1$ summands of the sine or cosine series are within $1/(2n + 2)!$ of its limit.",
        idea: "The summands alternate and shrink, so the first one left out bounds the error.",
        code: &[item!(sd_apps::taylor_modulus)],
        uses: &["Convergence"],
        checks: &[
            Check::tested("the factorial is large enough", |run| {
                applications::taylor_modulus(run, &sd_apps::taylor_modulus())
            }),
            twin!(function(1000), sd_apps, |[], p| lib::taylor_modulus().at(p)),
        ],
        ..Entry::BARE
    },
    Entry {
        name: "CoICos",
        role: Role::Added,
        statement: r"If $x ∈ \coI$, then $\cos x ∈ \coI$.",
        idea: "In Horner's form every bracket lies in $[0, 1]$, and is $1$ plus something that is not positive. By blocks, a table of powers turns most products into short divisions.",
        rule: &["cos(u) = lim(n -> 1 - u^2/(1*2) (1 - u^2/(3*4) (1 - ...)))"],
        letters: "$u$ is the stream of $x$, and term $n$ has $n$ levels of brackets.",
        code: &[item!(sd_apps::cos), item!(sd_apps::cos_series)],
        uses: TAYLOR_USES,
        checks: &[
            Check::tested("by every method: the exact series; reads n + 16 digits", |run| {
                applications::taylor(run, sd_apps::cos, 0)
            }),
            twin!(by_method(always), sd_apps, |[x], by| lib::cos(x, by)),
        ],
    },
    Entry {
        name: "CoISin",
        role: Role::Added,
        statement: r"If $x ∈ \coI$, then $\sin x ∈ \coI$.",
        idea: "As for the cosine, with one more factor $x$ outside the brackets.",
        rule: &["sin(u) = lim(n -> u (1 - u^2/(2*3) (1 - u^2/(4*5) (1 - ...))))"],
        letters: "$u$ is the stream of $x$, and term $n$ has $n$ levels of brackets.",
        code: &[item!(sd_apps::sin), item!(sd_apps::sin_series)],
        uses: TAYLOR_USES,
        checks: &[
            Check::tested("by every method: the exact series; reads n + 16 digits", |run| {
                applications::taylor(run, sd_apps::sin, 1)
            }),
            twin!(by_method(always), sd_apps, |[x], by| lib::sin(x, by)),
        ],
    },
];
