//! Giving up, stopping and watching.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use sd_real::{Budget, CancelToken, ErrorKind, Format, Progress, Real};

use crate::formula::{real, with};

/// The passes that so many places of `x` take, as they begin.
fn passes(x: &Real, places: u64) -> Vec<Progress> {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&seen);
    let budget = Budget::new().with_progress(move |progress| log.lock().unwrap().push(progress));
    x.digits(Format::places(places), &budget).unwrap();
    let mut seen = seen.lock().unwrap().clone();
    assert!(seen.iter().all(|progress| progress.done <= progress.total));
    seen.dedup_by_key(|progress| progress.bits);
    seen
}

#[test]
fn the_default_budget_gives_up_with_a_bound() {
    let error = real("1/nil").to_decimal(30).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Undecided { within: Some(..-100_000), .. }));
}

#[test]
fn an_undecided_question_names_its_limit_and_how_to_raise_it() {
    for (budget, limit) in [(Budget::new(), "on work"), (crate::small(), "on precision")] {
        let message = real("nil").sign(&budget).unwrap_err().to_string();
        assert!(message.contains(limit) && message.contains("with_max_bits"), "{message}");
    }
}

/// Near -3, `gamma(-3 + z)` is `-1/(6z)`. The ceiling would be about 4.2 million bits without `z`.
#[test]
fn a_long_literal_gets_the_bits_that_it_needs() {
    for (x, value) in [
        (real("1e-50000 - 3").gamma(), "-1.6667e49999"),
        (with("(exp(x) - 1)/x", real("1e-2000000")), "1.0000"),
    ] {
        assert_eq!(x.digits(Format::significant(5), &Budget::new()).unwrap().to_string(), value);
    }
}

/// The sign takes the 132,878 bits of the literal, and leaves a ball with few correct bits.
#[test]
fn a_later_question_adds_only_the_bits_that_it_lacks() {
    for shift in [0, 1] {
        let x = Real::hyper(&[Real::ONE, Real::ONE], &[2.into()], real("1 - 1e-40000"));
        assert!(x.sign(&Budget::new()).unwrap().is_gt());
        let x = x + shift;
        assert!(passes(&x, 100).iter().all(|pass| pass.bits < 134_000));
        crate::assert_near(&x, &(real("40000 * ln(10)") + shift), 100);
    }
}

/// Doubling the precision would ask these for billions of terms.
#[test]
fn the_default_budget_gives_up_on_slow_convergence() {
    let term = |k: u64| Real::from(k + 1).pow(-4);
    // The terms from n on add up to less than n^-3.
    let series = Real::series(term, |n| Real::from(n).pow(-3));
    let modulus = |p: u64| 1u64 << p.div_ceil(3);
    let limit = Real::limit(modulus, move |n| {
        assert!(n < 1 << 23, "{n} terms");
        (0..n).map(term).sum()
    });
    let [series, limit] = [series, limit].map(|sum| sum - real("pi^4/90"));
    // The second search starts on the ball that the first has left, which is no sign of progress.
    for error in [
        series.sign(&Budget::new()).unwrap_err(),
        (Real::ONE / series).to_decimal(5).unwrap_err(),
        (Real::ONE / limit).to_decimal(5).unwrap_err(),
    ] {
        assert!(matches!(error.kind(), ErrorKind::Undecided { .. }), "{error}");
    }
}

#[test]
fn a_larger_budget_goes_further() {
    let x = real("1e-700/(nil + 1e-700)");
    assert!(x.digits(Format::places(1), &Budget::new().with_max_bits(2000)).is_err());
    assert_eq!(
        x.digits(Format::places(1), &Budget::new().with_max_bits(2500)).unwrap().to_string(),
        "1.0"
    );
}

#[test]
fn no_budget_is_too_small_to_answer_or_refuse() {
    let x = || real("atanh(sin(1)) + ln(pi)*root(3, 5)^e - acos(tanh(1/3))");
    let truth = x().to_decimal(2).unwrap();
    for bits in 0..70 {
        match x().digits(Format::places(2), &Budget::new().with_max_bits(bits)) {
            Ok(digits) => assert_eq!(digits.to_string(), truth),
            Err(error) => assert!(bits < 30 && matches!(error.kind(), ErrorKind::Undecided { .. })),
        }
    }
}

#[test]
fn a_long_request_takes_one_long_pass() {
    let passes = passes(&real("exp(pi*sqrt(2011))"), 10_000);
    assert!(
        matches!(passes[..], [probe, full] if probe.bits < 200 && full.bits < 33_600),
        "{passes:?}"
    );
}

#[test]
fn a_steady_loss_is_forecast() {
    // Each step widens the ball by a factor of 15/4, so 3000 steps lose 5721 bits.
    let passes = passes(&real("iterate(x -> 15/4*x*(1-x), sqrt(1/2), 3000)"), 30);
    assert!(passes.len() <= 5 && passes.last().unwrap().bits < 6400, "{passes:?}");
}

/// The first pass that tells `z` from 1 has enough of `1 - z`. The next would have thousands of bits
/// of it, and gammas as long.
#[test]
fn the_pass_that_tells_z_from_one_is_the_last() {
    for a in ["1", "1/2", "pi", "61/3"] {
        let (z, a) = (real("1 - pi*1e-40000"), real(a));
        let gauss = Real::hyper(&[a.clone(), Real::ONE], &[a + 1], z);
        // The zeros of 1 - z take 132,876 bits.
        let last = passes(&gauss, 30).pop().unwrap();
        assert!(last.bits < 133_200, "{last:?}");
    }
}

#[test]
fn a_long_binomial_coefficient_can_be_stopped() {
    let token = CancelToken::new();
    token.cancel();
    for (n, k) in [(1_u64 << 24, 1 << 23), (1 << 40, 100_000)] {
        let error = Real::from(n).binomial(k, &Budget::new().with_cancel(token.clone()));
        assert!(matches!(error.unwrap_err().kind(), ErrorKind::Cancelled));
    }
}

/// Ten million digits take minutes, so these end in time only if they are stopped inside.
#[test]
fn one_long_function_can_be_stopped() {
    for formula in ["exp(1/3)", "sin(1/3)", "ln(3)", "pi", "160000000!"] {
        let token = CancelToken::new();
        let budget = Budget::new().with_cancel(token.clone());
        let worker = std::thread::spawn(move || {
            real(formula).digits(Format::significant(10_000_000), &budget)
        });
        std::thread::sleep(Duration::from_millis(50));
        token.cancel();
        assert!(
            matches!(worker.join().unwrap().unwrap_err().kind(), ErrorKind::Cancelled),
            "{formula}"
        );
    }
}

#[test]
fn a_deadline_ends_a_search_and_spoils_nothing() {
    let zero = real("nil");
    let budget = Budget::new().with_max_bits(u64::MAX).with_timeout(Duration::from_millis(20));
    assert!(matches!(zero.sign(&budget).unwrap_err().kind(), ErrorKind::TimedOut));
    assert_eq!((zero + Real::e()).to_decimal(10).unwrap(), "2.7182818285");
}

#[test]
fn an_evaluation_stops_only_once_its_deadline_has_passed() {
    let until = |deadline| Budget::new().with_deadline(deadline);
    let digits = |budget: Budget| real("exp(1/3)").digits(Format::places(5), &budget);
    let (now, hour) = (Instant::now(), Duration::from_secs(3600));
    assert_eq!(digits(until(now + hour)).unwrap().to_string(), "1.39561");
    for budget in [until(now), until(now + hour).with_deadline(now)] {
        assert!(matches!(digits(budget).unwrap_err().kind(), ErrorKind::TimedOut));
    }
    let endless = until(Instant::now() + Duration::from_millis(20)).with_max_bits(u64::MAX);
    assert!(matches!(real("nil").sign(&endless).unwrap_err().kind(), ErrorKind::TimedOut));
}

/// The digits are from MPFR.
#[test]
fn late_steps_of_a_recurrence_that_converges_are_told_apart() {
    for (step, count, gap) in
        [("cos(x)", 2000, "2.964444623e-344"), ("cos(x)/1000", 500, "3.539190672e-2998")]
    {
        let [x, next] = [count, count + 1].map(|n| real(&format!("iterate(x -> {step}, 1, {n})")));
        let digits = (x - next).digits(Format::significant(10), &Budget::new()).unwrap();
        assert_eq!(digits.to_string(), gap);
    }
}

/// Six million digits cancel, which is more than the default allows elsewhere.
/// The digits are from MPFR.
#[test]
fn a_very_long_angle_gets_the_bits_that_it_needs() {
    let (angle, budget) = (real("1e6000000"), Budget::new());
    assert_eq!(angle.sin().to_decimal(10).unwrap(), "0.1527562627");
    assert_eq!(angle.modulo(Real::pi(), &budget).unwrap().to_decimal(10).unwrap(), "0.1533566701");
}

#[test]
fn a_very_long_angle_is_first_shown_to_the_decision_procedure() {
    let passes = passes(&real("cos(1e30000000*pi)"), 10);
    assert!(passes.iter().all(|pass| pass.bits < 10_000), "{passes:?}");
}

#[test]
fn a_search_that_cannot_get_there_blames_the_limit_on_precision() {
    let message = real("1e6000000*nil").to_decimal(5).unwrap_err().to_string();
    assert!(message.contains("limit on precision"), "{message}");
}
