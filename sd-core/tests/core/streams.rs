use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Weak};

use proptest::prelude::*;
use sd_core::exact::{compare, dyadic};
use sd_core::*;

use crate::support::*;

#[test]
fn nothing_is_computed_before_it_is_read() {
    let (x, probe) = Probe::attach(&stream("0.0+0-"));
    let y = double(&Stream::cons(Sd::M, &x.tail().tail()));
    assert_eq!(format!("{x:?}"), "Stream(0....)");
    assert_eq!(probe.demanded(), 0);
    assert_eq!(y.split().0, [Sd::M, Sd::L]);
    assert_eq!(probe.demanded(), 4);
    assert_eq!(format!("{:?} {:?}", x.tail(), x.prefix(2)), "Stream(0.+0-...) Prefix(0.0+)");
}

#[test]
fn a_probe_passes_requests_on_as_they_are() {
    let (x, inner) = Probe::attach(&one());
    let (x, outer) = Probe::attach(&x);
    assert_eq!(x.head(), Sd::R);
    x.force(7);
    assert_eq!([inner.demanded(), outer.demanded()], [7, 7]);
}

#[test]
fn a_stopped_corecursion_lets_go_of_its_step() {
    let token = Arc::new(());
    let watch = Arc::downgrade(&token);
    let x = Stream::corec((), move |()| {
        let _held = &token;
        (Sd::L, Next::Stop(one()))
    });
    assert_eq!(Weak::strong_count(&watch), 1);
    assert_eq!(format!("{x:.3}"), "0.-++");
    assert_eq!(Weak::strong_count(&watch), 0);
}

#[test]
fn the_tail_of_a_cons_is_the_stream_itself() {
    let x = stream("0.+-");
    for tail in [Stream::cons(Sd::M, &x).tail(), Stream::cons(Sd::M, &x).uncons().1] {
        assert_eq!(format!("{tail:?}"), "Stream(0.+-...)");
    }
}

#[test]
fn iterators_in_and_out() {
    let x = Stream::from_digits([Sd::R, Sd::L]);
    assert_eq!(x.to_string(), format!("0.+-{}", "0".repeat(62)));
    assert_eq!((&x).into_iter().take(3).map(|d| d.to_string()).collect::<String>(), "+-0");
    assert_eq!(x.into_iter().nth(1), Some(Sd::L));
}

#[test]
fn digits_before_a_panic_are_kept() {
    let x = Stream::from_fn(|index| if index < 3 { Sd::R } else { panic!("no more") });
    for _ in 0..2 {
        let reader = x.clone();
        assert!(std::thread::spawn(move || reader.force(5)).join().is_err());
    }
    assert_eq!(format!("{x:.3}"), "0.+++");
}

#[test]
#[should_panic(expected = "waits for its own digits")]
fn a_knot_is_reported() {
    let knot = Arc::new(std::sync::OnceLock::new());
    let itself = Arc::clone(&knot);
    knot.get_or_init(|| one().then(move |_, _| negate(itself.get().unwrap()))).force(4);
}

#[test]
fn long_intervals_compare_without_recursion() {
    on_small_stack(|| {
        let mut state = 1_u32;
        let x = Stream::from_fn(move |_| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            Sd::ALL[(state >> 16) as usize % 3]
        });
        assert!(
            x.interval(40_000) != x.interval(40_007) && x.interval(40_000) == x.interval(40_000)
        );
    });
    assert_ne!(one().interval(1), one().interval(2));
    assert_eq!(one().interval(2).to_string(), "[1/2, 1]");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn prefixes_are_lists(list in digits(0..200), cut in 0..200_usize) {
        let prefix: Prefix = list.iter().copied().collect();
        prop_assert_eq!(prefix.iter().collect::<Vec<_>>(), list.clone());
        prop_assert_eq!((prefix.get(cut), prefix.is_empty()), (list.get(cut).copied(), list.is_empty()));

        let x = Stream::concat(prefix.clone(), &one());
        let (front, back) = x.split_at(cut);
        let tail = Stream::concat(prefix.clone(), &one()).split_at(cut / 3).1;
        prop_assert_eq!(dyadic(tail.approx(cut), cut), sum(&tail, cut));
        prop_assert_eq!(Stream::concat(front, &back).prefix(list.len()), prefix.clone());

        let (center, radius) = (sum(&x, list.len()), ulp(list.len()));
        prop_assert_eq!(prefix.sum().into_raw(), center.clone().into_raw());
        let interval = prefix.interval();
        prop_assert_eq!([interval.lower(), interval.upper()], [&(&center - &radius), &(&center + &radius)]);
        for (offset, inside) in [("-9/8", false), ("-1", true), ("1", true), ("9/8", false)] {
            prop_assert_eq!(interval.contains(&(&center + &radius * q(offset))), inside);
        }
    }

    #[test]
    fn exact_helpers(a in -99..99_i32, b in 1..99_i32, exponent in 0..9_usize) {
        let (x, y) = (dyadic(a, exponent), BigRational::new(a.into(), b.into()));
        prop_assert_eq!(compare(&x, &y), x.cmp(&y));
        prop_assert_eq!(x.into_raw(), (ulp(exponent) * BigInt::from(a)).into_raw());
    }

    #[test]
    fn threads_see_the_same_digits_computed_once(x in literal(), orders in prop::array::uniform4(requests(400))) {
        let calls = Arc::new(AtomicUsize::new(0));
        let (counter, mut digits) = (Arc::clone(&calls), x.stream().iter());
        let counted = Stream::from_fn(move |_| {
            counter.fetch_add(1, Ordering::Relaxed);
            digits.next().unwrap()
        });
        let y = block::average(&counted, &average(&counted, &counted));
        let seen = std::thread::scope(|scope| {
            let read = |order: &Vec<usize>| order.iter().map(|&n| y.prefix(n)).collect::<Vec<_>>();
            orders.each_ref().map(|order| scope.spawn(move || read(order))).map(|t| t.join().unwrap())
        });
        for prefix in seen.iter().flatten() {
            prop_assert_eq!(prefix, &y.prefix(prefix.len()));
            prop_assert!(prefix.interval().contains(&x.value()));
        }
        prop_assert!(calls.load(Ordering::Relaxed) <= orders.iter().flatten().max().unwrap() + 2);
    }
}
