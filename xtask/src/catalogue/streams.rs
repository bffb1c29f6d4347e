//! `sd-core`: the predicate, its axioms, and the lemmas that read one stream.

use sd_core::rules::{self, Negation};
use sd_core::{Next, Sd, Stream};

use super::{Check, Entry, Role};
use crate::check::claims::streams::operation;
use crate::check::claims::twins::{always, small};
use crate::check::claims::{everywhere, middle_half, non_negative, non_positive, steps};
use crate::check::{q, within};

pub(super) const ENTRIES: &[Entry] = &[
    Entry {
        name: "CoI",
        role: Role::Definition,
        statement: r"$\coI$ is the greatest set of reals in which every $x$ is $(d + y)/2$ for a digit $d ∈ \{-1, 0, 1\}$ and a member $y$ with $|y| ≤ 1$.",
        idea: r"Evidence for $x ∈ \coI$ is a digit and evidence for $y ∈ \coI$, without end: a stream.",
        code: &[item!(sd_core::Stream), item!(sd_core::Sd)],
        ..Entry::BARE
    },
    Entry {
        name: "Sum",
        role: Role::Definition,
        statement: r"$\Sum l = l_1/2 + l_2/4 + ⋯$, for a finite list $l$ of digits.",
        idea: "It is the value of the list when zeros follow.",
        code: &[item!(sd_core::Prefix::sum(&sd_core::Prefix::default()))],
        checks: &[Check::tested(
            "against adding digit by digit",
            crate::check::claims::applications::conv_seq,
        )],
        ..Entry::BARE
    },
    Entry {
        name: "CoIClosure",
        role: Role::Axiom,
        statement: r"If $x ∈ \coI$, then $x = (d + y)/2$ for a digit $d$ and some $y ∈ \coI$.",
        idea: r"$\coI$ is a fixed point, so its definition can be unfolded once. A program does that by reading a digit.",
        rule: &["uncons(d u) = (d, u)"],
        letters: "$d$ is a digit, and $u$ is the stream of $y$.",
        code: &[item!(sd_core::Stream::uncons(&sd_core::zero()))],
        uses: &["CoI"],
        checks: &[Check::tested("the digit and the tail make up the value", |run| {
            let rejoined = |[x]: &[Stream; 1]| x.then(|digit, rest| Stream::cons(digit, &rest));
            operation(run, rejoined, 0, |[x]| Some(x))
        })],
    },
    Entry {
        name: "Coinduction",
        role: Role::Axiom,
        statement: r"If every $x ∈ X$ is $(d + y)/2$ with $|y| ≤ 1$ and $y ∈ \coI ∪ X$, then $X ⊆ \coI$.",
        idea: r"$\coI$ is the greatest fixed point. Evidence for $x ∈ X$ is a state, and the premise is a step from it.",
        rule: &[
            "corec(s) = d u          if step(s) = (d, Stop u)",
            "corec(s) = d corec(t)   if step(s) = (d, Continue t)",
        ],
        letters: "$s$ and $t$ are states, $d$ is a digit, and $u$ is a finished stream.",
        code: &[
            item!(sd_core::Stream::corec((), |()| (Sd::M, Next::Continue(())))),
            item!(sd_core::Stream::corec_reading([], 0, (), |()| (Sd::M, Next::Continue(())))),
            item!(sd_core::Next),
        ],
        uses: &["CoI"],
        checks: &[Check::tested("going on, then stopping, copies a stream", |run| {
            let step = |(x, left): (Stream, u8)| match (x.uncons(), left) {
                ((digit, rest), 0) => (digit, Next::Stop(rest)),
                ((digit, rest), _) => (digit, Next::Continue((rest, left - 1))),
            };
            operation(run, |[x]| Stream::corec((x.clone(), 50), step), 0, |[x]| Some(x))
        })],
    },
    Entry {
        name: "CoICompat",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$ and $x = y$, then $y ∈ \coI$.",
        idea: "The first digit and the tail of one real serve for the other.",
        rule: &["compat(d u) = d u"],
        letters: "$d$ is the first digit of $x$, and $u$ is the stream after it.",
        code: &[item!(sd_core::compat)],
        uses: &["CoIClosure", "Coinduction"],
        checks: &[
            Check::tested("value; reads n digits", |run| {
                operation(run, |[x]| sd_core::compat(x), 0, |[x]| Some(x))
            }),
            twin!(operation(always), sd_core, |[x]| lib::compat(x)),
        ],
    },
    Entry {
        name: "CoIClosureInv",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$ and $d$ is a digit, then $(d + x)/2 ∈ \coI$.",
        idea: r"$\coI$ is a fixed point, so its definition can be folded once. A program does that by writing a digit.",
        rule: &["cons(d, u) = d u"],
        letters: "$d$ is the digit, and $u$ is the stream of $x$.",
        code: &[item!(sd_core::Stream::cons(Sd::M, &sd_core::zero()))],
        uses: &["CoI"],
        checks: &[Check::tested("value; reads at most n digits", |run| {
            operation(run, |[x]| Stream::cons(Sd::L, x), 0, |[x]| Some((x - q(1, 1)) * q(1, 2)))
        })],
    },
    Entry {
        name: "CoIZero",
        role: Role::Cited,
        statement: r"$0 ∈ \coI$.",
        idea: r"$0 = (0 + 0)/2$, so the set $\{0\}$ meets the premise of coinduction.",
        rule: &["zero = 0 zero"],
        code: &[item!(sd_core::zero)],
        uses: &["Coinduction"],
        checks: &[
            Check::tested("value", |run| {
                operation(run, |[]| sd_core::zero(), 0, |[]| Some(q(0, 1)))
            }),
            twin!(operation(always), sd_core, |[]| lib::zero()),
        ],
        ..Entry::BARE
    },
    Entry {
        name: "CoIOne",
        role: Role::Cited,
        statement: r"$1 ∈ \coI$.",
        idea: r"$1 = (1 + 1)/2$, so the set $\{1\}$ meets the premise of coinduction.",
        rule: &["one = + one"],
        code: &[item!(sd_core::one)],
        uses: &["Coinduction"],
        checks: &[
            Check::tested("value", |run| {
                operation(run, |[]| sd_core::one(), 0, |[]| Some(q(1, 1)))
            }),
            twin!(operation(always), sd_core, |[]| lib::one()),
        ],
        ..Entry::BARE
    },
    Entry {
        name: "CoIUMinus",
        role: Role::Added,
        statement: r"If $x ∈ \coI$, then $-x ∈ \coI$.",
        idea: "Negating $(d + y)/2$ negates both the digit and the tail.",
        rule: &["negate(d u) = (-d) negate(u)"],
        letters: "$d$ is the first digit of $x$, and $u$ is the stream after it.",
        code: &[item!(sd_core::negate), item!(sd_core::rules::Negation)],
        uses: &["CoIClosure", "Coinduction"],
        checks: &[
            Check::every_case("the step keeps the invariant", |run| {
                steps::online(run, |[x]| -x, |_: &Negation, [tail]| -tail)
            }),
            Check::tested("value; reads n digits", |run| {
                operation(run, |[x]| -x, 0, |[x]| Some(-x))
            }),
            twin!(operation(always), sd_core, |[x]| lib::negate(x)),
        ],
    },
    Entry {
        name: "CoISdTimes",
        role: Role::Cited,
        statement: r"If $x ∈ \coI$ and $d$ is a digit, then $dx ∈ \coI$.",
        idea: "The product is $-x$, $0$ or $x$.",
        rule: &["sd_times(-, u) = negate(u)", "sd_times(0, u) = zero", "sd_times(+, u) = u"],
        letters: "$u$ is the stream of $x$.",
        code: &[item!(sd_core::sd_times), item!(sd_core::rules::sd_times_rule)],
        uses: &["CoIZero", "CoIUMinus"],
        checks: &[
            Check::every_case("each case has the value", |run| {
                steps::sd_times(run, rules::sd_times_rule)
            }),
            Check::tested("value; reads n digits", |run| {
                operation(run, |[x]| sd_core::sd_times(Sd::L, x), 0, |[x]| Some(-x))
            }),
            twin!(operation(always), sd_core, |[d, x]| lib::sd_times(d.head(), x)),
        ],
    },
    Entry {
        name: "CoINegToCoIPlusOne",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$ and $x ≤ 0$, then $x + 1 ∈ \coI$.",
        idea: "The sum is not negative, so it can start with $+1$. By the first digit of $x$, what remains is the tail, the same problem again, or $1$.",
        rule: &["plus_one(- u) = + u", "plus_one(0 u) = + plus_one(u)", "plus_one(+ u) = + one"],
        letters: "$u$ is the stream after the first digit of $x$.",
        code: &[item!(sd_core::plus_one), item!(sd_core::rules::plus_one_step)],
        uses: &["CoIClosure", "Coinduction", "CoIOne"],
        checks: &[
            Check::every_case("the step keeps the invariant", |run| {
                steps::corecursion(run, rules::plus_one_step, non_positive(), |x| x + q(1, 1))
            }),
            Check::tested("value; reads n digits", |run| {
                let value = |[x]: [_; 1]| within(&x, &non_positive()).then(|| x + q(1, 1));
                operation(run, |[x]| sd_core::plus_one(x), 0, value)
            })
            .sdcalc("plus-one"),
            plain!("str_plus_one", operation(|[x]| x <= q(0, 1)), sd_core, |[x]| lib::plus_one(x)),
            twin!(operation(|[x]| x <= q(0, 1)), sd_core, |[x]| lib::plus_one(x)),
        ],
    },
    Entry {
        name: "CoIPosToCoIMinusOne",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$ and $0 ≤ x$, then $x - 1 ∈ \coI$.",
        idea: "Mirror the proof for adding one.",
        rule: &[
            "minus_one(- u) = - negate(one)",
            "minus_one(0 u) = - minus_one(u)",
            "minus_one(+ u) = - u",
        ],
        letters: "$u$ is the stream after the first digit of $x$.",
        code: &[item!(sd_core::minus_one), item!(sd_core::rules::minus_one_step)],
        uses: &["CoIClosure", "Coinduction", "CoIOne", "CoIUMinus"],
        checks: &[
            Check::every_case("the step keeps the invariant", |run| {
                steps::corecursion(run, rules::minus_one_step, non_negative(), |x| x - q(1, 1))
            }),
            Check::tested("value; reads n digits", |run| {
                let value = |[x]: [_; 1]| within(&x, &non_negative()).then(|| x - q(1, 1));
                operation(run, |[x]| sd_core::minus_one(x), 0, value)
            })
            .sdcalc("minus-one"),
            plain!("str_minus_one", operation(|[x]| x >= q(0, 1)), sd_core, |[x]| lib::minus_one(
                x
            )),
            twin!(operation(|[x]| x >= q(0, 1)), sd_core, |[x]| lib::minus_one(x)),
        ],
    },
    Entry {
        name: "CoIToCoIDouble",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$ and $|x| ≤ 1/2$, then $2x ∈ \coI$.",
        idea: "Twice $(d + y)/2$ is $d + y$, and the bound keeps $y$ from having the sign of $d$.",
        rule: &["double(- u) = minus_one(u)", "double(0 u) = u", "double(+ u) = plus_one(u)"],
        letters: "$u$ is the stream after the first digit of $x$.",
        code: &[item!(sd_core::double), item!(sd_core::rules::double_rule)],
        uses: &["CoIClosure", "CoINegToCoIPlusOne", "CoIPosToCoIMinusOne"],
        checks: &[
            Check::every_case("each case has the value", |run| {
                steps::cases(run, rules::double_rule, middle_half(), |x| x * q(2, 1))
            }),
            Check::tested("value; reads n + 1 digits", |run| {
                let value = |[x]: [_; 1]| within(&x, &middle_half()).then(|| x * q(2, 1));
                operation(run, |[x]| sd_core::double(x), 1, value)
            })
            .sdcalc("double"),
            plain!("str_double", operation(small), sd_core, |[x]| lib::double(x)),
            twin!(operation(small), sd_core, |[x]| lib::double(x)),
        ],
    },
    Entry {
        name: "q+",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$, then $x/2 + 1/4 ∈ \coI$.",
        idea: "For $x = (d + y)/2$ this is $(d + 1 + y)/4$: two digits that spell $d + 1$, then $y$.",
        rule: &["q_plus(- u) = 0 0 u", "q_plus(0 u) = 0 + u", "q_plus(+ u) = + 0 u"],
        letters: "$u$ is the stream after the first digit of $x$.",
        code: &[item!(sd_core::q_plus), item!(sd_core::rules::q_plus_rule)],
        uses: &["CoIClosure", "CoIClosureInv"],
        checks: &[
            Check::every_case("each case has the value", |run| {
                steps::cases(run, rules::q_plus_rule, everywhere(), |x| x * q(1, 2) + q(1, 4))
            }),
            Check::tested("value; reads at most n digits", |run| {
                operation(run, |[x]| sd_core::q_plus(x), 0, |[x]| Some(x * q(1, 2) + q(1, 4)))
            }),
            plain!("str_q_plus", operation(always), sd_core, |[x]| lib::q_plus(x)),
            twin!(operation(always), sd_core, |[x]| lib::q_plus(x)),
        ],
    },
    Entry {
        name: "q-",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$, then $x/2 - 1/4 ∈ \coI$.",
        idea: "For $x = (d + y)/2$ this is $(d - 1 + y)/4$: two digits that spell $d - 1$, then $y$.",
        rule: &["q_minus(- u) = - 0 u", "q_minus(0 u) = 0 - u", "q_minus(+ u) = 0 0 u"],
        letters: "$u$ is the stream after the first digit of $x$.",
        code: &[item!(sd_core::q_minus), item!(sd_core::rules::q_minus_rule)],
        uses: &["CoIClosure", "CoIClosureInv"],
        checks: &[
            Check::every_case("each case has the value", |run| {
                steps::cases(run, rules::q_minus_rule, everywhere(), |x| x * q(1, 2) - q(1, 4))
            }),
            Check::tested("value; reads at most n digits", |run| {
                operation(run, |[x]| sd_core::q_minus(x), 0, |[x]| Some(x * q(1, 2) - q(1, 4)))
            }),
            plain!("str_q_minus", operation(always), sd_core, |[x]| lib::q_minus(x)),
            twin!(operation(always), sd_core, |[x]| lib::q_minus(x)),
        ],
    },
    Entry {
        name: "TripleCases",
        role: Role::Lemma,
        statement: r"If $x ∈ \coI$, then $x ≤ -1/8$, or $|x| ≤ 1/4$, or $1/8 ≤ x$.",
        idea: "Three digits that spell $t$ put $8x$ between $t - 1$ and $t + 1$.",
        rule: &["left     if t <= -2", "right    if t >= 2", "middle   otherwise"],
        letters: "$t = 4a + 2b + c$, for the first digits $a$, $b$ and $c$ of $x$.",
        code: &[item!(sd_core::triple_cases), item!(sd_core::rules::triple_cases_rule)],
        uses: &["CoIClosure"],
        checks: &[
            Check::every_case("each triple lies on its side", |run| {
                steps::triple_cases(run, rules::triple_cases_rule)
            }),
            twin!(function(1), sd_core, |[x], _| lib::triple_cases(&x.stream())),
        ],
    },
];
