// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Multiplication, digit by digit

use crate::proofs::core::digit::{mul_add, sd_int, sd_neg};
use crate::proofs::core::online::select_digit;
use crate::proofs::core::prefix::{Heads, split_at};
use crate::proofs::core::reading::online_coinduction;
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{BigInt, Fun, Next, Sd, Stream, nat, z};

/// The state of a multiplication.
///
/// ```coq
/// Inductive Product : Type :=
///   product (head_x head_y remainder : Z) (scale : nat) (u v : R) (rest_x : CoI u) (rest_y : CoI v)
///     (size_x : Rabs (IZR head_x + u) <= 2 ^ scale / 4)
///     (size_y : Rabs (IZR head_y) <= 2 ^ scale / 4 - 1)
///     (bound : -1 <= unwritten head_x head_y remainder scale u v <= 1).
/// ```
#[derive(Clone)]
pub struct Product(
    pub(crate) BigInt,
    pub(crate) BigInt,
    pub(crate) BigInt,
    pub(crate) usize,
    pub(crate) Stream,
    pub(crate) Stream,
);

/// One more digit of each factor gives one digit of the product.
///
/// ```coq
/// Lemma product_step (state : Product) : Next Product product_value (product_value state).
/// ```
pub fn product_step(state: &Product) -> (Sd, Next<Product>) {
    let Product(head_x, head_y, remainder, scale, rest_x, rest_y) = state;
    let Closure(d, rest) = coi_closure(rest_x.clone());
    let Closure(d0, rest0) = coi_closure(rest_y.clone());
    let doubled = z::shl(head_x, 1);
    let next_y = z::shl(head_y, 1) + sd_int(d0);
    let estimate = mul_add(d, &next_y, mul_add(d0, &doubled, z::shl(remainder, 2)));
    let digit = select_digit(&estimate, &z::shl(BigInt::from(1), nat::add(*scale, 2)));
    let next_remainder =
        mul_add(sd_neg(digit), &z::shl(BigInt::from(1), nat::add(*scale, 1)), estimate);
    (
        digit,
        Next::Continue(Product(
            doubled + sd_int(d),
            next_y,
            next_remainder,
            nat::add(*scale, 1),
            rest,
            rest0,
        )),
    )
}

/// If `x` and `y` are in coI, then so is `xy`, without a limit.
///
/// After `n` digits that spell `P`, the rest must have the value `2^n xy - P`. Knowing `n + 3`
/// digits of each factor gives that to within 1/4, which is enough to choose a digit.
///
/// ```coq
/// Theorem CoIMult x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
/// ```
pub fn coi_mult(x_code: Stream, y_code: Stream) -> Stream {
    online_coinduction(
        x_code.clone(),
        y_code.clone(),
        2,
        Fun::new(move |state: Product| product_step(&state)),
        Fun::new(move |_: ()| {
            let Heads(spelt, rest) = split_at(x_code.clone(), 2);
            let Closure(d, rest0) = coi_closure(y_code.clone());
            let Closure(d0, rest1) = coi_closure(rest0);
            let head_y = z::shl(sd_int(d), 1) + sd_int(d0);
            Product(spelt.clone(), head_y.clone(), z::mul(&spelt, &head_y), 4, rest, rest1)
        }),
    )
}
