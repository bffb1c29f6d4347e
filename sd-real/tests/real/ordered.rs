//! `Ordered` in code that was written for other numbers.

use std::panic::{AssertUnwindSafe, catch_unwind};

use ndarray::{Array2, Axis};
use num_complex::Complex;
use num_traits::{FromPrimitive, Num, NumAssignRef, NumRef, One, Signed, ToPrimitive, Zero};
use proptest::prelude::*;
use sd_real::{BigRational, Ordered, ParseRealError, Real};

use crate::config;
use crate::formula::real;

fn ordered(formula: &str) -> Ordered {
    real(formula).into()
}

/// Every operation, on whichever kind of number.
fn results<T: Signed + NumRef + NumAssignRef + Clone + PartialOrd>(
    x: T,
    y: T,
) -> (Vec<T>, [bool; 5]) {
    let mut z = x.clone() % &y;
    z *= &x;
    z -= y.clone();
    let values = vec![z, x.clone() / &y + &x, x.abs(), x.abs_sub(&y), x.signum(), -y.clone()];
    (values, [x < y, x == y, x.is_zero(), x.is_positive(), x.is_negative()])
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn it_behaves_as_rationals_do(a in -9..9, b in 1..4, c in 1..9, d in prop_oneof![-3..0, 1..3]) {
        let [x, y] = [(a, b), (c, d)].map(|(n, d): (i32, i32)| BigRational::new(n.into(), d.into()));
        let hide = |x: &BigRational| Ordered::from(Real::from(x) * real("sqrt(2) * sqrt(1/2)"));
        let (values, truths) = results(x.clone(), y.clone());
        prop_assert_eq!(results(hide(&x), hide(&y)), (values.iter().map(hide).collect(), truths));
        prop_assert_eq!(hide(&x).to_i64(), x.to_i64());
        prop_assert_eq!(hide(&x).to_f64(), x.to_f64());
    }
}

#[test]
fn the_fifth_roots_of_unity_sum_to_zero() {
    let root = Complex::new(ordered("cos(2*pi/5)"), ordered("sin(2*pi/5)"));
    assert!(root.powu(5).is_one() && !root.powu(4).is_one());
    assert!((0..5).map(|k| root.powu(k)).sum::<Complex<Ordered>>().is_zero());
    assert_eq!(Complex::<Ordered>::one() / &root, root.conj());
}

#[test]
fn a_product_of_rotations_adds_their_angles() {
    let rotation = |degrees: i32| {
        let angle = Real::from(degrees).to_radians();
        let entries = vec![angle.cos(), -angle.sin(), angle.sin(), angle.cos()];
        Array2::from_shape_vec((2, 2), entries).unwrap().mapv(Ordered::from)
    };
    let (a, b) = (rotation(30).insert_axis(Axis(2)), rotation(45).insert_axis(Axis(0)));
    let product = (&a * &b).sum_axis(Axis(1));
    assert_eq!(product, rotation(75));
    assert_ne!(product, rotation(-75));
}

#[test]
fn sums_products_and_conversions() {
    let roots = ["sqrt(2)", "sqrt(8)"].map(ordered);
    assert_eq!(roots.iter().sum::<Ordered>(), ordered("sqrt(18)"));
    assert_eq!(roots.into_iter().product::<Ordered>(), Ordered::from_u8(4).unwrap());
    let whole = ["-pi", "2^127 - 1/2", "2^127", "10^10^9", "exp(10^100)", "1/0"].map(ordered);
    assert_eq!(whole.map(|x| x.to_i128()), [Some(-3), Some(i128::MAX), None, None, None, None]);
    assert_eq!(ordered("pi").to_f32(), Some(std::f32::consts::PI));
    assert_eq!(ordered("-exp(-746)").to_f64().map(f64::to_bits), Some(1 << 63));
    assert_eq!(Ordered::from_str_radix("-f.8", 16), Ok(ordered("-31/2")));
    assert_eq!(Ordered::from_str_radix("1e2", 10), Ok(ordered("100")));
    assert_eq!(Ordered::from_str_radix("12", 2), Err(ParseRealError::Unexpected('2')));
    assert_eq!(Ordered::from_str_radix("1", 37), Err(ParseRealError::Radix));
}

#[test]
fn what_does_not_fit_needs_no_integer_part() {
    for formula in ["2^100 + nil", "nil - 2^100", "2^64 + 1 + sqrt(nil)"] {
        let x = ordered(formula);
        assert_eq!((x.to_i64(), x.to_u64(), x.to_isize(), x.to_usize()), (None, None, None, None));
    }
    assert_eq!(ordered("2^128 + 1 + nil").to_u128(), None);
    assert_eq!(ordered("nil - 2").to_u128(), None);
    assert_eq!(ordered("2^40 + nil").to_i32(), None);
    let near_the_ends = ["nil - 130", "-129", "nil - 128.9", "127.9 + nil", "128", "129 + nil"];
    let bytes = near_the_ends.map(|x| ordered(x).to_i8());
    assert_eq!(bytes, [None, None, Some(-128), Some(127), None, None]);
}

#[test]
fn a_question_without_an_answer_panics_with_the_reason() {
    let reason = |question: &dyn Fn() -> bool| {
        *catch_unwind(AssertUnwindSafe(question)).unwrap_err().downcast::<String>().unwrap()
    };
    let zero = Ordered::from(Real::limit(|p| p, |_| Real::ZERO));
    assert!(reason(&|| zero == Ordered::zero()).contains("undecided"));
    assert!(reason(&|| (&zero + Ordered::one()).to_i64().is_some()).contains("undecided"));
    assert!(reason(&|| ordered("1/0") < zero).contains("division by zero"));
}
