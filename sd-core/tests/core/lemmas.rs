use proptest::prelude::*;
use sd_core::rules::{Carry, Online, Quotient, select_digit};
use sd_core::*;

use crate::support::*;

#[test]
fn the_rules_give_minlogs_digits() {
    let rows = rows(include_str!("streams.tsv"));
    assert_eq!(rows.len(), 136);
    for [operation, _, _, arguments, expected] in rows {
        let x: Vec<Stream> = arguments.split(' ').map(stream).collect();
        let result = match operation {
            "average" => average(&x[0], &x[1]),
            "double" => double(&x[0]),
            "plus-one" => plus_one(&x[0]),
            "minus-one" => minus_one(&x[0]),
            other => panic!("unknown operation {other}"),
        };
        let digits = result.prefix(expected.len() - 2).to_string();
        assert_eq!(digits, expected, "{operation} {arguments}");
    }
}

#[test]
fn ties_between_digits_go_down() {
    let digits = [-3, -2, -1, 2, 3].map(|eighths| select_digit(&eighths.into(), &8.into()));
    assert_eq!(digits, [Sd::L, Sd::L, Sd::M, Sd::M, Sd::R]);
}

#[test]
fn states_show_their_carry_and_residual() {
    assert_eq!(Carry::start([1, 1]).step([Sd::R, Sd::M]).1.value(), 1);
    assert_eq!(Carry::start([-1, -1]).value(), -2);
    assert_eq!(Quotient::start([3, 16]).residual(), q("3/16"));
    assert_eq!(Quotient::start([3, 0]).residual(), q("3"));
}

#[test]
fn a_block_divisor_is_raised_to_a_quarter() {
    assert_value(&block::div(&stream("0.00+"), &stream("0.00+")), &q("1/2"), &[40]);
}

#[test]
fn oversized_blocks_are_clamped() {
    assert_eq!(format!("{:.3}", block::from_blocks(|_| 8.into())), "0.+++");
    assert_eq!(format!("{:.3}", block::from_blocks(|_| (-99).into())), "0.---");
}

fn lookahead(operation: impl Fn(&Stream, &Stream) -> Stream, n: usize) -> [usize; 2] {
    let [(x, first), (y, second)] = ["0.0(0+-)", "0.+(+0-)"].map(|x| Probe::attach(&stream(x)));
    operation(&x, &y).force(n);
    [first.demanded(), second.demanded()]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn rules_without_preconditions(x in literal(), order in requests(100)) {
        let (value, x) = (x.value(), x.stream());
        assert_value(&compat(&x), &value, &order);
        assert_value(&-&x, &-&value, &order);
        assert_value(&-x.clone(), &-&value, &order);
        assert_value(&q_plus(&x), &(&value * q("1/2") + q("1/4")), &order);
        assert_value(&q_minus(&x), &(&value * q("1/2") - q("1/4")), &order);
        for digit in Sd::ALL {
            let d = BigInt::from(digit.value());
            assert_value(&sd_times(digit, &x), &(&value * &d), &order);
            assert_value(&Stream::cons(digit, &x), &((&value + d) * q("1/2")), &order);
            prop_assert_eq!((digit * x.head()).value(), digit.value() * x.head().value());
        }
        prop_assert!(match triple_cases(&x) {
            Side::Left => value <= q("-1/8"),
            Side::Middle => abs(value) <= q("1/4"),
            Side::Right => value >= q("1/8"),
        }, "wrong side");
    }

    #[test]
    fn adding_and_subtracting_one(x in literal_in("-1", "0"), order in requests(100)) {
        assert_value(&plus_one(&x.stream()), &(x.value() + q("1")), &order);
        assert_value(&minus_one(&-x.stream()), &(-x.value() - q("1")), &order);
    }

    #[test]
    fn doubling(x in literal_in("-1/2", "1/2"), order in requests(100)) {
        assert_value(&double(&x.stream()), &(x.value() * q("2")), &order);
    }

    #[test]
    fn averages_of_either_kind(x in literal(), y in literal(), order in requests(150)) {
        let mean = (x.value() + y.value()) * q("1/2");
        for inner in [average, block::average] {
            for outer in [average, block::average] {
                let first = inner(&x.stream(), &y.stream());
                assert_value(&outer(&x.stream(), &first), &((x.value() + &mean) * q("1/2")), &order);
                assert_value(&first, &mean, &order);
            }
        }
    }

    #[test]
    fn quotients(z in literal(), y in literal_in("1/4", "1"), choices in digits(1..5), order in requests(150)) {
        for div in [div, block::div] {
            let x = spelled(&(z.value() * y.value()), &choices);
            assert_value(&div(&x, &y.stream()), &z.value(), &order);
        }
    }

    #[test]
    fn broken_preconditions_still_give_digits(x in literal(), y in literal()) {
        let (x, y) = (x.stream(), y.stream());
        for z in [double(&x), plus_one(&x), minus_one(&x), div(&x, &y), block::div(&x, &y)] {
            prop_assert_eq!(z.prefix(80).len(), 80);
        }
    }

    #[test]
    fn documented_lookahead(n in 1..80_usize) {
        prop_assert_eq!(lookahead(average, n), [n + 1; 2]);
        prop_assert_eq!(lookahead(block::average, n), [n + 1; 2]);
        prop_assert_eq!(lookahead(div, n), [n + 5; 2]);
        prop_assert_eq!(lookahead(block::div, n), [n + 5; 2]);
        prop_assert_eq!(lookahead(|x, _| double(x), n), [n + 1, 0]);
        prop_assert_eq!(lookahead(|x, _| negate(x), n), [n, 0]);
    }
}
