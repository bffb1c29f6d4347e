//! Long chains are evaluated and dropped on a small stack.

use sd_cauchy::*;

use crate::support::*;

const LENGTH: usize = 50_000;

#[test]
fn chains_of_reals() {
    on_small_stack(|| {
        let negated = |x: Rea, _| {
            let modulus = x.modulus().clone();
            Rea::new(move |n| -x.term(n), modulus)
        };
        assert_eq!((0..=LENGTH).fold(q("1/3").into(), negated).approx(9), q("-1/3"));
        let completed = |x: Rea, _| real_complete(&x.modulus().clone(), move |_| x.clone());
        assert_eq!((0..2_000).fold(q("1/3").into(), completed).approx(9), q("1/3"));
        let completed = |x: Rea, _| real_complete(&Modulus::identity(), move |_| x.clone());
        assert_eq!((0..LENGTH).fold(q("1/3").into(), completed).approx(9), q("1/3"));
        let saturated = |x: Rea, _| real_complete(&Modulus::power(100), move |_| x.clone());
        assert_eq!((0..200).fold(q("1/3").into(), saturated).approx(9), q("1/3"));
    });
}

#[test]
fn chains_of_moduli() {
    on_small_stack(|| {
        let greatest = (0..=LENGTH).fold(Modulus::log(), |m, n| m.max(&Modulus::constant(n)));
        assert_eq!(greatest.at(9), LENGTH);
        let later =
            (0..LENGTH).fold(Modulus::identity(), |m, _| Modulus::new(move |p| m.at(p) + 1));
        assert_eq!([40, 9].map(|p| later.at(p)), [LENGTH + 40, LENGTH + 9]);
    });
}
