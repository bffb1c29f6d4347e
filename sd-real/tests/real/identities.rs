//! Identities and enclosures, at random precisions from one bit up.

use proptest::prelude::*;
use proptest::sample::select;
use sd_real::{BigInt, BigRational, Budget, Real};

use crate::formula::{FUNCTIONS, with};
use crate::{config, small};

/// Formulas that are zero for every `x > 0`.
const ZEROS: [&str; 20] = [
    "sin(x)^2 + cos(x)^2 - 1",
    "sin(3*x) - 3*sin(x) + 4*sin(x)^3",
    "cos(x + pi/2) + sin(x)",
    "tan(atan(x)) - x",
    "atan(x) + atan(1/x) - pi/2",
    "sin(asin(x/(1+x))) - x/(1+x)",
    "cos(acos(-1/(1+x))) + 1/(1+x)",
    "atan2(-x, -1) - atan(x) + pi",
    "exp(ln(x)) - x",
    "exp(x)*exp(1-x) - e",
    "ln(2*x) - ln(x) - ln(2)",
    "2^log2(x) - 10^log10(x)",
    "cosh(x)^2 - sinh(x)^2 - 1",
    "tanh(x) - sinh(x)/cosh(x)",
    "asinh(sinh(-x)) + x",
    "acosh(cosh(x)) - x",
    "atanh(tanh(x)) - x",
    "root(x, 5)^5 + cbrt(-x)^3",
    "x^pi * x^(1-pi) - sqrt(x)^2",
    "max(x, 1) + min(x, 1) - abs(-x) - 1",
];

fn positives() -> impl Strategy<Value = Real> {
    (1..300i32, 1..300i32, prop_oneof![Just(0), -200..0], any::<bool>()).prop_map(
        |(num, den, shift, rational)| {
            let x = Real::from(num) / den * Real::from(2).pow(shift);
            if rational { x } else { x.sqrt() }
        },
    )
}

fn formulas() -> impl Strategy<Value = String> {
    let leaves =
        prop_oneof![Just("pi".to_owned()), (-9..9, 1..9).prop_map(|(n, d)| format!("({n}/{d})"))];
    leaves.prop_recursive(4, 12, 2, |inner| {
        let names = select(FUNCTIONS.map(|(name, _)| name).to_vec());
        let operators = select(vec!['+', '-', '*', '/', '^']);
        prop_oneof![
            (names, inner.clone()).prop_map(|(name, x)| format!("{name}({x})")),
            (inner.clone(), operators, inner).prop_map(|(x, op, y)| format!("({x}{op}{y})")),
        ]
    })
}

fn bits() -> impl Strategy<Value = u64> {
    prop_oneof![1..8u64, 1..300u64, 1..3000u64]
}

proptest! {
    #![proptest_config(config(2000))]

    #[test]
    fn identities_hold(formula in select(ZEROS.to_vec()), x in positives(), bits in bits()) {
        let zero = with(formula, x).enclose(bits, &Budget::new()).unwrap();
        prop_assert!(*zero.lower() <= BigRational::default() && BigRational::default() <= *zero.upper());
        prop_assert!((zero.upper() - zero.lower()) * (BigInt::from(1) << bits) <= BigInt::from(1).into());
    }

    /// Each enclosure comes from a graph of its own, so that neither is the other from a cache.
    #[test]
    fn enclosures_at_different_precisions_overlap(formula in formulas(), p in 1..40u64, q in 1..1500u64) {
        let enclose = |bits| with(&formula, Real::ZERO).enclose(bits, &small());
        if let (Ok(rough), Ok(fine)) = (enclose(p), enclose(q)) {
            prop_assert!(rough.lower() <= fine.upper() && fine.lower() <= rough.upper());
        }
    }

    #[test]
    fn rationals_fold_as_the_reference_does(a: i64, b in 1..i64::MAX, c in -99..99i64, d in 1..99i64) {
        let (x, y) = (BigRational::new(a.into(), b.into()), BigRational::new(c.into(), d.into()));
        let folded = ((Real::from(&x) + &y) * &y - &x).pow(3) / d;
        let (folded, expected) = (folded.to_rational().unwrap(), ((&x + &y) * &y - &x).pow(3) / BigInt::from(d));
        prop_assert_eq!(folded.into_raw(), expected.into_raw());
    }
}

#[test]
fn functions_near_zero_keep_their_digits() {
    let budget = &crate::small();
    let digits = |x: Real| x.digits(sd_real::Format::significant(12), budget).unwrap().to_string();
    let tiny = crate::formula::real("pi * 10^-1000000");
    assert_eq!(digits(tiny.exp_m1()), "3.14159265359e-1000000");
    assert_eq!(digits((-tiny).ln_1p()), "-3.14159265359e-1000000");
    let small = crate::formula::real("1e-10");
    assert_eq!(digits(small.exp_m1()), "1.00000000005e-10");
    assert_eq!(digits(small.ln_1p()), "9.99999999950e-11");
    assert_eq!(digits(crate::formula::real("-exp(10^100)").exp_m1()), "-1.00000000000");
    assert!(Real::from(3).ln().exp_m1().compare(2, budget).unwrap().is_eq());
    assert!(small.exp_m1().ln_1p().compare(small, budget).unwrap().is_eq());
    for edge in ["-1", "-2", "pi - pi - 1"] {
        assert!(crate::failure(&crate::formula::real(edge).ln_1p()).to_string().contains("> -1"));
    }
}
