// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Division, digit by digit

use crate::proofs::core::digit::{mul_add, sd_int, sd_neg};
use crate::proofs::core::online::select_digit;
use crate::proofs::core::prefix::{Heads, split_at};
use crate::proofs::core::reading::online_coinduction;
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{BigInt, Fun, Next, Sd, Stream, z};

/// The state of a division with quotient `q`, after `n` digits that spell `emitted`. The
/// `scale` is `2^n`, and `scale q - emitted` is still to be written.
///
/// Of each operand `n + 5` digits have been read, and `x` and `y` are what is left of them. Those
/// digits spell X and the `divisor` Y, and the `remainder` is `2^n X - emitted Y`.
///
/// ```coq
/// Inductive Quotient : Type :=
///   dividing (q x y : R) (x_rest : CoI x) (y_rest : CoI y) (remainder divisor emitted scale : Z)
///     (q_bound : -1 <= q <= 1)
///     (bound : -1 <= IZR scale * q - IZR emitted <= 1)
///     (large : 1 <= IZR scale /\ 8 * IZR scale <= IZR divisor + y)
///     (invariant : IZR remainder =
///                    (IZR scale * q - IZR emitted) * IZR divisor + IZR scale * (q * y - x)).
/// ```
#[derive(Clone)]
pub struct Quotient(
    pub(crate) Stream,
    pub(crate) Stream,
    pub(crate) BigInt,
    pub(crate) BigInt,
    pub(crate) BigInt,
    pub(crate) BigInt,
);

/// One more digit of each operand gives one more digit of the quotient.
///
/// The remainder over the divisor is then within 1/4 of what is still to be written, which is
/// enough to choose a digit.
///
/// ```coq
/// Lemma division_step (state : Quotient) : Next Quotient unwritten (unwritten state).
/// ```
pub fn division_step(state: &Quotient) -> (Sd, Next<Quotient>) {
    let Quotient(x_rest, y_rest, remainder, divisor, emitted, scale) = state;
    let Closure(d, rest) = coi_closure(y_rest.clone());
    let Closure(d0, rest0) = coi_closure(x_rest.clone());
    let refined = mul_add(d0, scale, mul_add(sd_neg(d), emitted, z::shl(remainder, 1)));
    let longer = z::shl(divisor, 1) + sd_int(d);
    let d1 = select_digit(&refined, &longer);
    (
        d1,
        Next::Continue(Quotient(
            rest0,
            rest,
            mul_add(sd_neg(d1), &longer, z::shl(refined, 1)),
            longer,
            z::shl(emitted, 1) + sd_int(d1),
            z::shl(scale, 1),
        )),
    )
}

/// If `x` and `y` are in coI with `|x| <= y` and `1/4 <= y`, then `x/y` is in coI.
///
/// Long division with a remainder, which starts once five digits of each operand are known.
///
/// ```coq
/// Theorem CoIDiv x y (x_code : CoI x) (y_code : CoI y) (below : Rabs x <= y) (large : 1 / 4 <= y) :
///   CoI (x / y).
/// ```
pub fn coi_div(x_code: Stream, y_code: Stream) -> Stream {
    online_coinduction(
        x_code.clone(),
        y_code.clone(),
        5,
        Fun::new(move |state: Quotient| division_step(&state)),
        Fun::new(move |_: ()| {
            let Heads(spelt, rest) = split_at(x_code.clone(), 5);
            let Heads(spelt0, rest0) = split_at(y_code.clone(), 5);
            Quotient(rest, rest0, spelt, spelt0, BigInt::ZERO, BigInt::from(1))
        }),
    )
}
