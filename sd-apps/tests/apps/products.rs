use proptest::prelude::*;
use sd_apps::rules::Product;
use sd_apps::*;
use sd_core::Probe;
use sd_core::rules::Online;

use crate::support::*;

#[test]
fn documented_lookahead() {
    let read = |operation: &dyn Fn(&Stream) -> Stream| {
        let (x, probe) = Probe::attach(&stream("0.+(+0-)"));
        operation(&x).force(50);
        probe.demanded()
    };
    assert_eq!(read(&|x| mul(x, x)), 52);
    assert_eq!(read(&|x| block::mul(x, x)), 53);
    assert_eq!(read(&|x| mul_sum(x, &stream("0.(+-)").prefix(7))), 57);
    assert_eq!(read(&|x| block::mul_sum(x, &stream("0.(+-)").prefix(7))), 52);
    assert_eq!(read(&|x| partial_products(x, &stream("0.(+-)"), Method::Block)(7)), 52);
    assert_eq!(read(&|x| heron(x, Method::Direct)(3)), 68);
}

#[test]
fn the_block_method_builds_its_terms_from_blocks() {
    use sd_core::block::{average, div};
    let (x, one) = (stream("0.+(+0-)"), sd_core::one());
    let step = |term: &Stream| average(term, &div(&x, term));
    assert_eq!(heron(&x, Method::Block)(3).prefix(200), step(&step(&step(&one))).prefix(200));
    assert_eq!(sin_series(&x, Method::Block)(0).prefix(50), block::mul(&x, &one).prefix(50));
    assert_eq!(powers(&x, Method::Block)(1).prefix(50), block::mul(&x, &x).prefix(50));

    // Only the last of the trimmed terms is long: two digits for the limit, and five for the step.
    let (watched, probe) = Probe::attach(&x);
    sqrt(&watched, Method::Block).force(1000);
    assert_eq!(probe.demanded(), 1000 + 2 + 5);
}

#[test]
fn the_state_shows_its_residual() {
    assert_eq!(Product::start([3, -2]).residual(), q("-3/8"));
}

#[test]
fn a_late_power_by_blocks() {
    assert_value(&powers(&stream("0.+"), Method::Block)(usize::MAX), &q("0"), &[100]);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn products(x in literal(), y in literal(), order in requests(200)) {
        for mul in [mul, block::mul] {
            assert_value(&mul(&x.stream(), &y.stream()), &(x.value() * y.value()), &order);
        }
    }

    #[test]
    fn products_with_a_list(x in literal(), y in literal(), length in 0..40_usize, order in requests(80)) {
        let list = conv_seq(&y.stream())(length);
        for mul_sum in [mul_sum, block::mul_sum] {
            assert_value(&mul_sum(&x.stream(), &list), &(x.value() * sum(&y.stream(), length)), &order);
        }
    }

    #[test]
    fn products_as_limits(x in literal(), y in literal(), order in requests(20)) {
        for &method in Method::ALL {
            assert_value(&mul_limit(&x.stream(), &y.stream(), method), &(x.value() * y.value()), &order);
        }
    }

    #[test]
    fn the_geometric_sequence(x in literal_in("-1/2", "1/2"), n in 0..12_usize, order in requests(30)) {
        for &method in Method::ALL {
            assert_value(&powers(&x.stream(), method)(n), &x.value().pow(n as i32 + 1), &order);
            assert_value(&geometric(&x.stream(), method), &q("0"), &order);
        }
    }
}
