//! Limits by way of metric spaces, which are extracted and have no written twin.

use sd_extracted::metric;

use super::{Check, Entry, Role};
use crate::check::claims::limits;

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "MetricComplete",
        role: Role::Added,
        statement: "In a metric space with nested balls, a Cauchy sequence of points with codes converges to a point with a code. The signed digit reals are such a space, and so are the pairs from two such spaces.",
        idea: "A digit leads from each ball to one of half its radius, and these overlap, so that an estimate is enough to choose one. Descend from ball to ball, keeping all late terms inside. The digits on the way spell the limit.",
        rule: &[
            "lim(M, F)  = spell(path(0, whole))",
            "path(n, B) = d path(n + 1, child(B, d))",
            "d = choose(B, locate(F(M(n + g)), n + g))",
        ],
        letters: "$F(n)$ is the code of term $n$, $M$ is the Cauchy modulus, $B$ is a ball of radius $2^{-n}$, and $d$ is a digit. An estimate lies $g$ levels further down, which is $3$ for signed digits.",
        code: &[item!(sd_extracted::proofs::limit::metric::metric_complete)],
        uses: &[],
        checks: &[Check::tested("value on the line, with no slack in the modulus", |run| {
            limits::value(run, metric)
        })],
    },
    Entry {
        name: "SdLimMetric",
        role: Role::Added,
        statement: r"Limits stay in $\coI$, by the completeness of metric spaces. For $n$ digits this reads $n + 2$ digits of the terms up to $M(n + 3)$.",
        idea: "The terms are a Cauchy sequence in the space of signed digit reals, whose balls are the integers that digits spell.",
        rule: &["lim(M, F) = metric_complete(line, p -> M(p + 1), F)"],
        letters: "$F(n)$ is the stream of term $n$, and $M$ is the modulus for $p$ bits.",
        code: &[item!(sd_extracted::metric)],
        uses: &["MetricComplete", "Coinduction", "LimitFacts"],
        checks: &[Check::tested("reads n + 2 digits of term M(n + 3)", |run| {
            limits::reads(run, metric, |modulus, n| (modulus.at(n + 3), n + 2))
        })],
    },
];
