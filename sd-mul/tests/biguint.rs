//! The calls on `BigUint` against those of `num-bigint`, on both sides of each switch-over.

use num_bigint::BigUint;
use sd_mul::biguint::{div, div_rem, mul, pow, sqrt};

#[test]
fn they_agree_with_num_bigint() {
    let three = BigUint::from(3_u8);
    let exponents = [0, 1, 80, 81, 1291, 1292, 9000, 40_000];
    let numbers = exponents.map(|exponent| three.pow(exponent));
    assert_eq!(exponents.map(|exponent| pow(&three, exponent.into())), numbers);
    for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a - 1_u8, b))) {
        assert_eq!(mul(&a, b), &a * b);
        assert_eq!(mul(b, &b.clone()), b * b);
        assert_eq!(div(&a, b), &a / b);
        assert_eq!(div_rem(&a, b), (&a / b, &a % b));
        assert_eq!(sqrt(&a), a.sqrt());
    }
}

#[test]
#[should_panic = "divide by zero"]
fn a_zero_divisor_is_refused() {
    div(&BigUint::from(1_u8), &BigUint::ZERO);
}
