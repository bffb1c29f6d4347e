//! What is proved of the paper's rules as plain functions: their soundness and their lookahead.

use super::{Entry, Role};

pub(super) const CORE: &[Entry] = &[
    Entry {
        name: "Realizes",
        role: Role::Definition,
        statement: "A bare stream realizes $x$ if $x = (d + y)/2$, where $d$ is its first digit, $|y| ≤ 1$ and its rest realizes $y$. That is so just if its first $n$ digits are within $2^{-n}$ of $x$, for every $n$.",
        idea: r"This is $\coI$ with the digits taken out of the proof, so that a program can be written first and proved afterwards.",
        uses: &["CoI", "Sum"],
        ..Entry::BARE
    },
    Entry {
        name: "RulesSound",
        role: Role::Theorem,
        statement: "The rules f, g, D, q+, q- and the average, as functions on bare streams, realize their lemmas.",
        idea: "Each proof follows the cases of its lemma, with the stream named beforehand.",
        uses: &["Realizes"],
        ..Entry::BARE
    },
    Entry {
        name: "RulesLookahead",
        role: Role::Lemma,
        statement: "For $n ≥ 3$ digits, f and g need $n$ digits, D and the average $n + 1$, and q+ and q- only $n - 1$. No fewer will do.",
        idea: "Inputs that agree so far take the same cases. Two codes of $0$ that part one digit sooner tell the results apart.",
        uses: &["Realizes"],
        ..Entry::BARE
    },
];

pub(super) const CAUCHY: &[Entry] = &[Entry {
    name: "CauchyRulesSound",
    role: Role::Theorem,
    statement: "The rules of StrToCs, RealComplete and CsToStr, as functions on bare streams and sequences of rationals, realize their theorems.",
    idea: "A sequence of rationals and a modulus realize the real to which they converge. The estimates are those of the three theorems.",
    uses: &["Realizes", "Convergence"],
    ..Entry::BARE
}];

pub(super) const LIMIT: &[Entry] = &[
    Entry {
        name: "LimSound",
        role: Role::Theorem,
        statement: "If each $F(n)$ realizes $x_n$, and $x_n$ converges to $x$ with modulus $M$, then the direct and the indirect limit of $F$ realize $x$.",
        idea: "After its first digit $d$, the direct rule holds realizers of a sequence that converges to $2x - d$. The indirect rule is three sound rules in a row.",
        uses: &["Realizes", "RulesSound", "CauchyRulesSound", "LimitFacts"],
        ..Entry::BARE
    },
    Entry {
        name: "LimLookahead",
        role: Role::Theorem,
        statement: "For a monotone $M$, the first $n$ digits of the direct limit depend only on $n + 2$ digits of the terms up to $M(n + 3)$. For $n ≥ 1$, neither bound can be lowered.",
        idea: "The first digit needs three digits of term $M(4)$. Each further one costs a digit of each term, since q+ and q- gain back one of the two that doubling twice loses.",
        uses: &["RulesLookahead"],
        ..Entry::BARE
    },
    Entry {
        name: "IndirectLimLookahead",
        role: Role::Theorem,
        statement: r"For a monotone $M$, the first $n$ digits of the indirect limit depend only on $k + 1$ digits of each term $k ≤ \max(M(n + 4), n + 4)$. For $n ≥ 1$, the last digit of the last term matters.",
        idea: "Digit $n$ compares one partial sum of one term with a threshold. If the sum lies on the threshold, its last digit decides.",
        uses: &["Realizes"],
        ..Entry::BARE
    },
];
