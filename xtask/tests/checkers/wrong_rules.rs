use sd_apps::rules::{SqrtCase, sqrt_rule};
use sd_cauchy::{Modulus, Rea, Split};
use sd_core::rules::{CoI, Online, triple_cases_rule};
use sd_core::{Next, Sd, Side, Stream};
use sd_limit::Method;
use sd_limit::rules::{choose_digit, zoom};
use xtask::check::claims::*;
use xtask::check::{Outcome, Run, Value, q};

fn run() -> Run {
    Run { depth: 4, ..Run::default() }
}

#[track_caller]
fn assert_refuted(outcome: Outcome, expected: &str) {
    let found = outcome.unwrap_err().to_string();
    assert!(found.contains(expected), "{found}");
}

/// The average, emitting a digit from `THRESHOLD` on and taking `WEIGHT` times it from the carry.
#[derive(Clone, PartialEq)]
struct Average<const THRESHOLD: i32, const WEIGHT: i32>(i32);

impl<const THRESHOLD: i32, const WEIGHT: i32> Online<2> for Average<THRESHOLD, WEIGHT> {
    const DELAY: usize = 1;

    fn start([d, e]: [i32; 2]) -> Self {
        Self(d + e)
    }

    fn step(self, [a, b]: [Sd; 2]) -> (Sd, Self) {
        let k = a.value() + b.value() + 2 * self.0;
        let digit = Sd::sign_of(k / THRESHOLD);
        (digit, Self(k - WEIGHT * digit.value()))
    }
}

fn average<const THRESHOLD: i32, const WEIGHT: i32>() -> Outcome {
    let meaning =
        |carry: &Average<THRESHOLD, WEIGHT>, [x, y]: [_; 2]| (q(carry.0, 1) + x + y) * q(1, 4);
    proved::online(&run(), |[x, y]| (x + y) * q(1, 2), meaning)
}

#[test]
fn a_wrong_carry() {
    assert_refuted(average::<3, 3>(), "the invariant asks for");
    assert_refuted(average::<4, 4>(), "on '0.++' '0.00' -n 2: no stream has the value 5/4");
    // Another threshold gives other digits, but right ones.
    assert!(average::<2, 4>().is_ok());
}

#[test]
fn a_threshold_off_by_one() {
    for (threshold, expected) in
        [(1, "0 is not on the side Right"), (3, "3/8 is not on the side Middle")]
    {
        let rule = |digits| match Sd::spell(digits) {
            t if t >= threshold => Side::Right,
            ..=-2 => Side::Left,
            _ => Side::Middle,
        };
        assert_refuted(proved::triple_cases(&run(), rule), expected);
    }
}

#[test]
fn a_term_that_is_too_early() {
    let choose = |digits| choose_digit(triple_cases_rule(digits));
    for precision in [2, 3] {
        assert_refuted(
            proved::direct_limit(&run(), precision, choose, zoom),
            "a later term can be",
        );
    }
    let hasty = |modulus: &Modulus, sequence| {
        let modulus = modulus.clone();
        sd_limit::direct(&Modulus::new(move |p| modulus.at(p.saturating_sub(3))), sequence)
    };
    assert_refuted(limits::value(&run(), hasty), "without");
}

#[test]
fn a_lemma_used_outside_its_precondition() {
    let choose = |digits| choose_digit(triple_cases_rule(digits));
    let zoom = |digit, term: Value| match digit {
        Sd::R => term.double().minus_one(),
        _ => zoom(digit, term),
    };
    assert_refuted(proved::direct_limit(&run(), 4, choose, zoom), "CoIToCoIDouble is applied to");
}

#[test]
fn a_circular_proof() {
    let run = Run { uses: Some(xtask::catalogue::find("q+").unwrap().uses), ..run() };
    let rule = |digit, rest| Value::cons(digit, rest).q_plus();
    assert_refuted(
        proved::cases(&run, rule, everywhere(), |x| x * q(1, 2) + q(1, 4)),
        "q+ is not among",
    );
}

#[test]
fn a_missing_clamp_or_rounding() {
    let unclamped =
        exhaustive::block_extension(&run(), |a, count, q| ((q + 2) >> 2) - (a << count));
    assert_refuted(unclamped, "too long");
    let truncated = exhaustive::block_extension(&run(), |a, count, q| {
        sd_core::block::extend(a, count, &(q - 2))
    });
    assert_refuted(truncated, "leaves an error");
}

#[test]
fn wrong_cases() {
    let step = |digit, rest: Value| match digit {
        Sd::L => (Sd::R, Next::Stop(rest)),
        _ => (Sd::R, Next::Continue(rest)),
    };
    assert_refuted(proved::corecursion(&run(), step, non_positive(), |x| x + q(1, 1)), "'0.+'");
    assert_refuted(proved::cases(&run(), |_, rest| rest, middle_half(), |x| x * q(2, 1)), "'0.+'");
    assert_refuted(proved::sd_times(&run(), |_, x| x), "'0.0'");
    let eager = |digits, rest| {
        if Sd::spell(digits) == 1 { SqrtCase::Large } else { sqrt_rule(digits, rest) }
    };
    assert_refuted(proved::sqrt_cases(&run(), eager), "too small for Heron");
}

#[test]
fn too_little_precision() {
    let coarse = |x: &Rea| {
        let x = x.clone();
        Rea::new(move |n| x.term(n), Modulus::new(|p| p - 3))
    };
    assert_refuted(
        exhaustive::cs_to_str_aux(&run(), |x| sd_cauchy::cs_to_str_aux(&coarse(x))),
        "does not approach",
    );
    assert_refuted(cauchy::cs_to_str(&run(), |x| sd_cauchy::cs_to_str(&coarse(x))), "without");
    assert_refuted(cauchy::approx_split(&run(), |_, _, _| Some(Split::AtMostUpper)), "is false");

    let short = |x: &Stream, y: &Stream| {
        let (x, y) = (x.clone(), y.clone());
        sd_core::block::from_approximations(move |p| (16 * x.approx(p - 2) * y.approx(p - 2)) >> p)
    };
    assert_refuted(exhaustive::binary(&run(), short, |[x, y]| Some(x * y)), "without");
}

#[test]
fn the_papers_poslog_fails_below_a_quarter() {
    assert_refuted(applications::heron_modulus(&run(), &Modulus::log(), q(1, 8), 64), "2^-1");
    assert_refuted(applications::poslog(&run(), |p| p.ilog2() as usize + 1), "-n 1:");
    assert_refuted(applications::taylor_modulus(&run(), &Modulus::log()), "is more than");
}

#[test]
fn understated_lookahead_shrinks_to_the_smallest_case() {
    let product = streams::operation(&run(), |[x, y]| sd_apps::mul(x, y), 1, |[x, y]| Some(x * y));
    assert_refuted(product, "on '0.' '0.' -n 1: 1 digits read 3");
    let papers = limits::lookahead(&run(), Method::Indirect, |m, n| (m.at(n + 4), m.at(n + 4)));
    assert_refuted(papers, "it reads");
}

#[test]
fn a_guard_digit_too_few_differs_from_the_twin() {
    let hasty = |[x, y]: &[Stream; 2]| {
        let (x, y) = (x.clone(), y.clone());
        sd_core::block::from_approximations(move |p| {
            let divisor = y.approx(p + 2).max(sd_core::BigInt::from(1) << p);
            (x.approx(p + 2) << p) / divisor
        })
    };
    let divisible = |[x, y]: [_; 2]| x == y && y >= q(1, 4);
    let outcome =
        twins::operation(&run(), divisible, [hasty, |[x, y]| sd_extracted::block::div(x, y)]);
    assert_refuted(outcome, "as written, but");
}

#[test]
fn a_slip_in_a_modulus_differs_from_the_twin() {
    let stuck: twins::Limit = |modulus, terms| {
        let modulus = modulus.clone();
        sd_limit::direct(&Modulus::new(move |p| modulus.at(p.min(304))), terms)
    };
    assert_refuted(twins::limit(&run(), [stuck, sd_extracted::direct]), "as written, but");
    fn short(modulus: &Modulus) -> Modulus {
        let modulus = modulus.clone();
        Modulus::new(move |p| modulus.at(p - 1))
    }
    let pairs: [[twins::Limit; 2]; 3] = [
        [|m, terms| sd_limit::direct(&short(m), terms), sd_extracted::direct],
        [|m, terms| sd_limit::indirect(&short(m), terms), sd_extracted::indirect],
        [|m, terms| sd_limit::block(&short(m), terms), sd_extracted::block],
    ];
    for pair in pairs {
        assert_refuted(twins::limit(&run(), pair), "as written, but");
    }
}
