// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Completeness of metric spaces with nested balls
//!
//! Nothing here knows signed digits. A space has balls of radius `2^-n` at each level `n`, and a
//! digit leads from a ball to one of the next level. `Operations` lists what a program can do with
//! them, and `Presents` says what that has to mean.

use crate::runtime::{Fun, Shared, Value, nat, stack};

/// An infinite sequence of digits.
///
/// ```coq
/// CoInductive Path (Digit : Type) : Type := turn (d : Digit) (onward : Path Digit).
/// ```
#[derive(Clone)]
pub struct Path<T0: Value>(pub(crate) T0, pub(crate) Shared<Path<T0>>);

/// The first digit of a path.
///
/// ```coq
/// Definition path_head {Digit} (path : Path Digit) : Digit := let (d, _) := path in d.
/// ```
pub fn path_head<T0: Value>(path: Path<T0>) -> T0 {
    path.0
}

/// The path after its first digit.
///
/// ```coq
/// Definition path_tail {Digit} (path : Path Digit) : Path Digit := let (_, onward) := path in onward.
/// ```
pub fn path_tail<T0: Value>(path: Path<T0>) -> Path<T0> {
    let Path(_, onward) = path;
    let onward = onward.get();
    onward
}

/// The computational content of a space. A `Code` stands for a point, and a `Ball` is a finite
/// description of a ball whose level is known.
///
/// ```coq
/// Record Operations (Code Ball Digit : Type) : Type := operations {
///   whole : Ball;
///   child : Ball -> Digit -> Ball;
///   choose : Ball -> Ball -> Digit;
///   locate : Code -> nat -> Ball;
///   spell : Path Digit -> Code }.
/// ```
#[derive(Clone)]
pub struct Operations<T0: Value, T1: Value, T2: Value>(
    pub(crate) T1,
    pub(crate) Fun<T1, Fun<T2, T1>>,
    pub(crate) Fun<T1, Fun<T1, T2>>,
    pub(crate) Fun<T0, Fun<usize, T1>>,
    pub(crate) Fun<Path<T2>, T0>,
);

/// The path from a ball of level `n` on, when `estimate n` chooses the digit at level `n`.
///
/// ```coq
/// CoFixpoint descend {Code Ball Digit} (space : Operations Code Ball Digit) (estimate : nat -> Ball)
///   (n : nat) (ball : Ball) : Path Digit :=
///   let d := choose space ball (estimate n) in
///   turn d (descend space estimate (S n) (child space ball d)).
/// ```
pub fn descend<T0: Value, T1: Value, T2: Value>(
    space: Operations<T0, T1, T2>,
    estimate: Fun<usize, T1>,
    n: usize,
    ball: T1,
) -> Path<T2> {
    stack::deep(move || {
        let d = {
            let Operations(_, _, choose, _, _) = space.clone();
            choose(ball.clone())(estimate(n))
        };
        Path(
            d.clone(),
            Shared::delay(move || {
                descend(space.clone(), estimate, nat::add(n, 1), {
                    let Operations(_, child, _, _, _) = space;
                    child(ball)(d)
                })
            }),
        )
    })
}

/// The path to the limit. At level `n` it locates the term at `M p` to `p = n + guard` levels.
///
/// ```coq
/// Definition limit_path (M : nat -> nat) (codes : nat -> Code) : Path Digit :=
///     descend space (fun n => locate space (codes (M (n + guard)%nat)) (n + guard)) 0 (whole space).
/// ```
pub fn limit_path<T0: Value, T1: Value, T2: Value>(
    space: Operations<T0, T1, T2>,
    guard: usize,
    m: Fun<usize, usize>,
    codes: Fun<usize, T0>,
) -> Path<T2> {
    descend(
        space.clone(),
        {
            let space = space.clone();
            Fun::new(move |n: usize| {
                let Operations(_, _, _, locate, _) = space.clone();
                locate(codes(m(nat::add(n, guard))))(nat::add(n, guard))
            })
        },
        0,
        space.0,
    )
}

/// In a metric space with nested balls, a Cauchy sequence of points that have codes converges, with
/// the same modulus, to a point that has a code.
///
/// Descend from ball to ball, keeping all late terms inside. The digits on the way spell the
/// limit.
///
/// ```coq
/// Theorem MetricComplete {Point Code Ball Digit : Type} (distance : Point -> Point -> R)
///   (value : Code -> Point) (centre : nat -> Ball -> Point) (space : Operations Code Ball Digit)
///   (guard : nat) (laws : Presents distance value centre space guard)
///   (M : nat -> nat) (codes : nat -> Code)
///   (cauchy : MetricCauchy distance (fun n => value (codes n)) M) :
///   {limit : Code | MetricConv distance (fun n => value (codes n)) (value limit) M}.
/// ```
pub fn metric_complete<T1: Value, T2: Value, T3: Value>(
    space: Operations<T1, T2, T3>,
    guard: usize,
    m: Fun<usize, usize>,
    codes: Fun<usize, T1>,
) -> T1 {
    let Operations(_, _, _, _, spell) = space.clone();
    spell(limit_path(space, guard, m, codes))
}
