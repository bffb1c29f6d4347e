use sd_core::{Sd, Stream, average, block, double, negate, one, zero};

use crate::support::*;

#[test]
fn a_chain_of_100_000_negations_and_conses() {
    on_small_stack(|| {
        let deep = || (0..100_000).fold(one(), |x, _| Stream::cons(Sd::R, &negate(&x)).tail());
        assert_value(&deep(), &q("1"), &[1, 10]);
        drop(deep());

        let long = (0..100_000).fold(one(), |x, _| Stream::cons(Sd::R, &negate(&x)));
        assert_eq!(format!("{long:.6}"), "0.+-+-+-");

        let conses = (0..100_000).fold(one(), |x, _| Stream::cons(Sd::M, &x));
        assert_eq!(conses.approx(100_002), 3.into());
    });
}

#[test]
fn a_chain_of_5_000_averages() {
    on_small_stack(|| {
        for average in [average, block::average] {
            let third = stream("0.(+-)");
            let x = (0..5_000).fold(zero(), |x, _| average(&third, &x));
            assert_value(&x, &((q("1") - ulp(5_000)) * q("1/3")), &[20]);
        }
    });
}

#[test]
fn a_chain_of_100_000_case_distinctions() {
    on_small_stack(|| {
        let ones = (0..100_000).fold(one(), |x, _| double(&Stream::cons(Sd::M, &x)));
        assert_value(&ones, &q("1"), &[100]);
    });
}

#[test]
fn ten_million_digits() {
    on_small_stack(|| {
        let (_, rest) = stream("0.(+0-)").split_at(10_000_000);
        assert_eq!(format!("{rest:.4}"), "0.0-+0");
    });
}
