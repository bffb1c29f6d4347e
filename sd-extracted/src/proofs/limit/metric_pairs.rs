// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! A second instance: pairs
//!
//! The product of two spaces with nested balls is one, under the greater of the two distances. So
//! the plane, and every further power of the line, is complete by the same theorem.

use crate::proofs::coq::datatypes::{fst, snd};
use crate::proofs::core::basic::Member;
use crate::proofs::limit::metric::{Operations, Path, metric_complete, path_head, path_tail};
use crate::proofs::limit::metric_reals::{limit_code, line};
use crate::runtime::{Fun, Shared, Stream, Value, nat, stack};

/// The path of the images of the digits.
///
/// ```coq
/// CoFixpoint path_map {A B} (f : A -> B) (path : Path A) : Path B :=
///   turn (f (path_head path)) (path_map f (path_tail path)).
/// ```
pub fn path_map<T0: Value, T1: Value>(f: Fun<T0, T1>, path: Path<T0>) -> Path<T1> {
    stack::deep(move || {
        Path(f(path_head(path.clone())), Shared::delay(move || path_map(f, path_tail(path))))
    })
}

/// The operations on pairs, side by side. One path of pairs of digits spells both coordinates.
///
/// ```coq
/// Definition pair_space {Code1 Ball1 Digit1 Code2 Ball2 Digit2} (one : Operations Code1 Ball1 Digit1)
///   (two : Operations Code2 Ball2 Digit2) :
///   Operations (Code1 * Code2) (Ball1 * Ball2) (Digit1 * Digit2) := {|
///   whole := (whole one, whole two);
///   child := fun ball d => (child one (fst ball) (fst d), child two (snd ball) (snd d));
///   choose := fun ball estimate =>
///     (choose one (fst ball) (fst estimate), choose two (snd ball) (snd estimate));
///   locate := fun code n => (locate one (fst code) n, locate two (snd code) n);
///   spell := fun path => (spell one (path_map fst path), spell two (path_map snd path)) |}.
/// ```
pub fn pair_space<T0: Value, T1: Value, T2: Value, T3: Value, T4: Value, T5: Value>(
    one: Operations<T0, T1, T2>,
    two: Operations<T3, T4, T5>,
) -> Operations<(T0, T3), (T1, T4), (T2, T5)> {
    Operations(
        (one.0.clone(), two.0.clone()),
        {
            let one = one.clone();
            let two = two.clone();
            Fun::new(move |ball: (T1, T4)| {
                let one = one.clone();
                let two = two.clone();
                Fun::new(move |d: (T2, T5)| {
                    (
                        {
                            let Operations(_, child, _, _, _) = one.clone();
                            child(fst(ball.clone()))(fst(d.clone()))
                        },
                        {
                            let Operations(_, child, _, _, _) = two.clone();
                            child(snd(ball.clone()))(snd(d))
                        },
                    )
                })
            })
        },
        {
            let one = one.clone();
            let two = two.clone();
            Fun::new(move |ball: (T1, T4)| {
                let one = one.clone();
                let two = two.clone();
                Fun::new(move |estimate: (T1, T4)| {
                    (
                        {
                            let Operations(_, _, choose, _, _) = one.clone();
                            choose(fst(ball.clone()))(fst(estimate.clone()))
                        },
                        {
                            let Operations(_, _, choose, _, _) = two.clone();
                            choose(snd(ball.clone()))(snd(estimate))
                        },
                    )
                })
            })
        },
        {
            let one = one.clone();
            let two = two.clone();
            Fun::new(move |code: (T0, T3)| {
                let one = one.clone();
                let two = two.clone();
                Fun::new(move |n: usize| {
                    (
                        {
                            let Operations(_, _, _, locate, _) = one.clone();
                            locate(fst(code.clone()))(n)
                        },
                        {
                            let Operations(_, _, _, locate, _) = two.clone();
                            locate(snd(code.clone()))(n)
                        },
                    )
                })
            })
        },
        Fun::new(move |path: Path<(T2, T5)>| {
            (
                {
                    let Operations(_, _, _, _, spell) = one.clone();
                    spell(path_map(Fun::new(move |p: (T2, T5)| fst(p)), path.clone()))
                },
                {
                    let Operations(_, _, _, _, spell) = two.clone();
                    spell(path_map(Fun::new(move |p1: (T2, T5)| snd(p1)), path))
                },
            )
        }),
    )
}

/// If the points `(xs n, ys n)` have streams, and converge to `(x, y)` with the modulus `M`, then
/// that point has streams. One descent finds the digits of both coordinates.
///
/// ```coq
/// Theorem PairLim (xs ys : nat -> R) x y (M : nat -> nat) (codes : forall n, CoI (xs n) * CoI (ys n))
///   (conv_x : Conv xs x M) (conv_y : Conv ys y M) : CoI x * CoI y.
/// ```
pub fn pair_lim(m: Fun<usize, usize>, codes: Fun<usize, (Stream, Stream)>) -> (Stream, Stream) {
    let points = Fun::new(move |n: usize| {
        let (u, v) = codes(n);
        (Member(u), Member(v))
    });
    let (a, b) = metric_complete(
        pair_space(line(), line()),
        3,
        Fun::new(move |p: usize| m(nat::add(p, 1))),
        points,
    );
    (limit_code(a), limit_code(b))
}
