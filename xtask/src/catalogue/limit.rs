//! `sd-limit`.

use sd_core::rules::triple_cases_rule;
use sd_limit::{Method, rules};

use super::{Check, Entry, Role};
use crate::check::claims::{limits, steps};

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "SdLimDirect",
        role: Role::Theorem,
        statement: r"Limits stay in $\coI$, by coinduction on streams alone.",
        idea: "Three digits of term $M(4)$ give a digit $d$ that suits the limit $x$ and all later terms. Then $2x - d$ is again a limit of streams.",
        rule: &[
            "lim(M, F) = d lim(p -> M(p + 1), n -> zoom(d, F(max(M(4), n))))",
            "d = -, 0, +   as F(M(4)) is left, middle, right",
        ],
        letters: "$F(n)$ is the stream of term $n$, $M$ is the modulus for $p$ bits, and $d$ is a digit. A zoom takes a term $z$ to $2z - d$.",
        code: &[item!(sd_limit::direct), item!(sd_limit::rules::zoom)],
        uses: &["Coinduction", "Convergence", "TripleCases", "CoIToCoIDouble", "q+", "q-"],
        checks: &[
            Check::every_case("each case suits the limit and all later terms", |run| {
                let choose = |digits| rules::choose_digit(triple_cases_rule(digits));
                steps::direct_limit(run, rules::PRECISION, choose, rules::zoom)
            }),
            Check::tested("value, with no slack in the modulus", |run| {
                limits::value(run, sd_limit::direct)
            }),
            Check::tested("reads n + 2 digits of term M(n + 3)", |run| {
                limits::lookahead(run, Method::Direct, |modulus, n| (modulus.at(n + 3), n + 2))
            }),
            plain!("Lim", limit(), sd_limit, |m, xs| lib::limit(Method::Direct, m, xs)),
            twin!(limit(), sd_limit, |m, xs| lib::limit(Method::Direct, m, xs)),
        ],
    },
    Entry {
        name: "LimitFacts",
        role: Role::Lemma,
        statement: "A sequence that converges with modulus $M$ has the Cauchy modulus $p ↦ M(p + 1)$. Its limit is unique, and keeps the bound $1$ of its terms.",
        idea: "Each part is the triangle inequality.",
        uses: &["Convergence"],
        ..Entry::BARE
    },
    Entry {
        name: "SdLimIndirect",
        role: Role::Theorem,
        statement: r"Limits stay in $\coI$, by way of the Cauchy reals.",
        idea: "Translate each term, take the limit where completeness is known, and translate back.",
        rule: &["lim(M, F) = cs_to_str(real_complete(p -> M(p + 1), n -> str_to_cs(F(n))))"],
        letters: "$F(n)$ is the stream of term $n$, and $M$ is the modulus for $p$ bits.",
        code: &[item!(sd_limit::indirect)],
        uses: &["StrToCs", "RealComplete", "CsToStr", "LimitFacts", "CoICompat"],
        checks: &[
            Check::tested("value, with no slack in the modulus", |run| {
                limits::value(run, sd_limit::indirect)
            }),
            Check::tested("reads k + 1 digits of term k = max(M(n + 4), n + 4)", |run| {
                limits::lookahead(run, Method::Indirect, |modulus, n| {
                    let k = modulus.at(n + 4).max(n + 4);
                    (k, k + 1)
                })
            }),
            plain!("IndirectLim", limit(), sd_limit, |m, xs| lib::limit(Method::Indirect, m, xs)),
            twin!(limit(), sd_limit, |m, xs| lib::limit(Method::Indirect, m, xs)),
        ],
    },
    Entry {
        name: "SdLimBlock",
        role: Role::Added,
        statement: r"Limits stay in $\coI$, many digits at a time.",
        idea: "The first $p$ digits of term $M(p)$ are within $2 ⋅ 2^{-p}$ of the limit, which is what a block needs.",
        rule: &["Q(p) = the first p digits of F(M(p))"],
        letters: "$F(n)$ is the stream of term $n$, and $M$ is the modulus. The integer $Q(p)$ is within $2$ of $2^p$ times the limit.",
        code: &[item!(sd_limit::block)],
        uses: &["Convergence", "BlockExtension"],
        checks: &[
            Check::tested("value, with no slack in the modulus", |run| {
                limits::value(run, sd_limit::block)
            }),
            Check::tested("reads n + 2 digits of term M(n + 2)", |run| {
                limits::lookahead(run, Method::Block, |modulus, n| (modulus.at(n + 2), n + 2))
            }),
            twin!(limit(), sd_limit, |m, xs| lib::limit(Method::Block, m, xs)),
        ],
    },
    Entry {
        name: "SdLim",
        role: Role::Theorem,
        statement: r"If every $x_n ∈ \coI$, and $x_n$ converges to $x$ with modulus $M$, then $x ∈ \coI$.",
        idea: "One statement has three proofs here, and so three programs.",
        code: &[item!(sd_limit::limit)],
        uses: &["SdLimDirect", "SdLimIndirect", "SdLimBlock"],
        checks: &[Check::tested("the three methods agree", limits::agree)],
        ..Entry::BARE
    },
];
