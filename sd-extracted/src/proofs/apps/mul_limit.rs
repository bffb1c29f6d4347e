// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Multiplication as a limit of repeated averages

use crate::proofs::apps::block_mul::block_scale;
use crate::proofs::coq::datatypes::List;
use crate::proofs::core::average::coi_average;
use crate::proofs::core::basic::{coi_sd_times, coi_zero};
use crate::proofs::core::prefix::take;
use crate::proofs::limit::method::{Method, sd_lim};
use crate::runtime::{Fun, Sd, Stream, sequence, stream};

/// If `x` is in coI, then so is `x` times the sum of any list of digits.
///
/// By induction on the list. A digit `d` in front averages `dx` with the product so far.
///
/// ```coq
/// Lemma CoIMultSum x (code : CoI x) (digits : list Sd) : CoI (x * Sum digits).
/// ```
pub fn coi_mult_sum(code: Stream, digits: List<Sd>) -> Stream {
    match digits {
        List::Nil => coi_zero(),
        List::Cons(y, l) => {
            let l = l.get();
            coi_average(coi_sd_times(y, code.clone()), stream::delay(move || coi_mult_sum(code, l)))
        }
    }
}

/// If `x` is in coI, then there are lists of digits whose sums converge to `x` with modulus
/// `p -> p`.
///
/// Unfold `x` as many times as the index says.
///
/// ```coq
/// Lemma CoIToConvSeq x (code : CoI x) :
///   {lists : nat -> list Sd | Conv (fun n => Sum (lists n)) x (fun p => p)}.
/// ```
pub fn coi_to_conv_seq(code: Stream, n: usize) -> List<Sd> {
    take(stream::prefetch(code, n), n)
}

/// If `x` and `y` are in coI, then so is `x` times the first `n` digits of `y`, in the arithmetic
/// of `method`.
///
/// ```coq
/// Lemma partial_products (method : Method) x y (x_code : CoI x) (y_code : CoI y) (n : nat) :
///   CoI (x * Sum (take y y_code n)).
/// ```
pub fn partial_products(method: Method, x_code: Stream, y_code: Stream, n: usize) -> Stream {
    stream::delay(move || match method {
        Method::Block => block_scale(x_code, y_code.approx(n), n),
        _ => coi_mult_sum(x_code, take(stream::prefetch(y_code, n), n)),
    })
}

/// If `x` and `y` are in coI, then so is `xy`, as a limit.
///
/// Multiply `x` by ever longer prefixes of `y`.
///
/// ```coq
/// Theorem CoIMultLim (method : Method) x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
/// ```
pub fn coi_mult_lim(method: Method, x_code: Stream, y_code: Stream) -> Stream {
    sd_lim(
        method,
        Fun::new(move |p: usize| p),
        sequence::new(move |n: usize| partial_products(method, x_code.clone(), y_code.clone(), n)),
    )
}
