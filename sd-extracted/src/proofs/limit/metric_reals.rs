// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The metric proof: the signed digit reals are a space with nested balls
//!
//! A ball of level `n` is the integer that `n` digits spell.

use crate::proofs::core::basic::Member;
use crate::proofs::core::digit::sd_int;
use crate::proofs::core::online::select_digit;
use crate::proofs::limit::metric::{Operations, Path, metric_complete, path_head, path_tail};
use crate::runtime::{BigInt, Fun, Next, Sd, Stream, nat, stream, z};

/// What is left of a path once `n` digits are written. It is a function, so that the program does
/// not work out the next digit before it is asked for.
///
/// ```coq
/// Inductive Unwritten (path : Path Sd) : Type :=
///   unwritten (n : nat) (rest : unit -> Path Sd) (position : rest tt = after n path).
/// ```
#[derive(Clone)]
pub struct Unwritten(pub(crate) Fun<(), Path<Sd>>);

/// A real that lies in all the balls of a path is in coI, with the digits of the path.
///
/// The coinduction is on the reals `2^n x - a`, where the first `n` digits spell `a`.
///
/// ```coq
/// Lemma path_to_stream x (path : Path Sd)
///   (inside : forall n, Rabs (2 ^ n * x - IZR (path_numerator path n)) <= 1) : CoI x.
/// ```
pub fn path_to_stream(path: Path<Sd>) -> Stream {
    stream::coinduction(
        Fun::new(move |state: Unwritten| {
            let Unwritten(rest) = state;
            let here = rest(());
            (
                path_head(here.clone()),
                Next::Continue(Unwritten(Fun::new(move |_: ()| path_tail(here.clone())))),
            )
        }),
        Unwritten(Fun::new(move |_: ()| path.clone())),
    )
}

/// The operations on signed digit reals. An estimate has three more digits than the ball.
///
/// ```coq
/// Definition line : Operations Member Z Sd := {|
///   whole := 0%Z;
///   child := fun ball d => (shl ball 1 + sd_int d)%Z;
///   choose := fun ball estimate => select_digit (estimate - shl ball 3) 8;
///   locate := fun '(member x code) n => approx x code n;
///   spell := fun path => member _ (path_to_stream _ path (proj2_sig (path_real path))) |}.
/// ```
pub fn line() -> Operations<Member, BigInt, Sd> {
    Operations(
        BigInt::ZERO,
        Fun::new(move |ball: BigInt| Fun::new(move |d: Sd| z::shl(&ball, 1) + sd_int(d))),
        Fun::new(move |ball: BigInt| {
            Fun::new(move |estimate: BigInt| {
                select_digit(&(estimate - z::shl(&ball, 3)), &BigInt::from(8))
            })
        }),
        Fun::new(move |pat: Member| {
            let Member(code) = pat;
            Fun::new(move |n: usize| code.approx(n))
        }),
        Fun::new(move |path: Path<Sd>| Member(path_to_stream(path))),
    )
}

/// If `xs` converges to `x`, then the stream of any limit of `xs` is a stream for `x`.
///
/// ```coq
/// Lemma limit_code (xs : nat -> R) x M N (limit : Member) (conv : Conv xs x M)
///   (conv_limit : MetricConv line_distance xs (member_value limit) N) : CoI x.
/// ```
pub fn limit_code(limit: Member) -> Stream {
    limit.0
}

/// If every `xs n` is in coI, and `xs` converges to `x` with the modulus `M`, then `x` is in coI:
/// by the completeness of metric spaces.
///
/// The terms have the Cauchy modulus `p -> M (p + 1)`. So they converge to a real that has a
/// stream, and that real is `x`.
///
/// ```coq
/// Theorem SdLimMetric (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
///   (conv : Conv xs x M) : CoI x.
/// ```
pub fn sd_lim_metric(m: Fun<usize, usize>, codes: Fun<usize, Stream>) -> Stream {
    stream::delay(move || {
        let s = metric_complete(
            line(),
            3,
            Fun::new(move |p: usize| m(nat::add(p, 1))),
            Fun::new(move |n: usize| {
                Member({
                    let codes = codes.clone();
                    stream::delay(move || codes(n))
                })
            }),
        );
        limit_code(s)
    })
}
