(** * Pi

    By the arithmetic-geometric mean, as Salamin and Brent found. A step costs one product and one
    square root, and doubles the number of correct bits. *)

From SD Require Import real.elliptic.
From SD Require Export real.field.

(** Balls for [H] and [(P - s) / 2^n], where [H] and [P] are those of the ellipse with the
    half-axes [a] and [b]. After [n] steps it is nearly a circle, and its means lie between them. *)
Fixpoint ellipse_means (p n : nat) (a b s : Ball) : Ball * Ball :=
  match n with
  | O => let between := widen p a (sub p a b) in (between, sub p (square p between) s)
  | S less =>
      let ab := mul p a b in
      ellipse_means p less (scale (add p a b) (-1)) (square_root p ab) (scale (add p s ab) (-1))
  end.

Lemma average_inside p x y a b :
  Inside x a -> Inside y b -> Inside ((x + y) / 2) (scale (add p a b) (-1)).
Proof.
  intros. apply (inside_eq ((x + y) * two (-1))); [auto with ball | unfold two; simpl; lra].
Qed.

(** The iteration encloses the means of any ellipse, up to any multiple [T] of a right angle.

    By induction on the steps. Landen's transformation keeps [H], and the old [P] is [2 P' - x y]
    for the new [P']. So [P - z] is twice [P' - (z + x y) / 2], which is how [s] changes. *)
Lemma ellipse_means_inside p n : forall x y z a b s T,
  0 < x -> 0 < y -> Inside x a -> Inside y b -> Inside z s -> 0 < T -> sin (2 * T) = 0 ->
  let (h, q) := ellipse_means p n a b s in
  exists H P, Elliptic x y T H P /\ Inside H h /\ Inside ((P - z) / 2 ^ n) q.
Proof.
  induction n as [| n rest]; intros x y z a b s T x_pos y_pos in_a in_b in_s positive right_angle;
    cbn [ellipse_means pow].
  - (* No step: both means are within |x - y| of x, and P is their product. *)
    destruct (elliptic_between x y x_pos y_pos T positive) as (H & A & means & in_H & in_A).
    apply (widen_inside p _ _ _ _ _ in_a (sub_inside p _ _ _ _ in_a in_b)) in in_H, in_A.
    exists H, (A * H). replace (_ / 1) with (A * H - z) by lra. unfold square. auto 6 with ball.
  - (* One step, to the arithmetic and the geometric mean, with twice the angle. *)
    assert (product_pos : 0 < x * y) by nra.
    assert (doubled : sin (2 * (2 * T)) = 0) by (rewrite sin_2a, right_angle; lra).
    set (b' := square_root p _).
    specialize (rest ((x + y) / 2) (sqrt (x * y)) ((z + x * y) / 2)
      (scale (add p a b) (-1)) b' (scale (add p s (mul p a b)) (-1)) (2 * T)).
    destruct (ellipse_means _ _ _ _ _) as [h q], rest as (H & P' & new_means & in_h & in_q);
      unfold b'; auto using sqrt_lt_R0, Rlt_le, average_inside with ball; try lra.
    (* Landen's transformation leads back to the old ellipse. *)
    pose proof (elliptic_step x y x_pos y_pos T H P' right_angle new_means) as old_means.
    exists H, (2 * P' - x * y). do 2 (split; trivial).
    apply (inside_eq _ _ _ in_q). field. apply Rgt_not_eq, pow2_pos.
Qed.

(** After [n] steps the half-axes agree to over [4.5 * 2^n - 4] bits, and [n] bits are lost in the
    last difference. *)
Definition pi (p : nat) : Ball :=
  let w := (p + Nat.log2 p + 12)%nat in
  let n := S (Nat.log2 (2 * w / 9)) in
  let (h, q) := ellipse_means w n (integer 1) (square_root w (integer 2)) (integer 1) in
  div p (square w h) (scale q (Z.of_nat n)).

(** Euler's relation gives [pi = H^2 / (P - 1)] for the half-axes 1 and [sqrt 2], and the iteration
    encloses [H] and [(P - 1) / 2^n]. *)
Lemma pi_inside p : Inside PI (pi p).
Proof.
  unfold pi. set (w := (p + _ + _)%nat). set (n := S _).
  assert (in_root : Inside (sqrt 2) (square_root w (integer 2)))
    by (apply square_root_inside; [apply integer_inside | lra]).
  assert (right_angle : sin (2 * (PI / 2)) = 0) by (rewrite <- sin_PI; f_equal; lra).
  pose proof (ellipse_means_inside w n 1 (sqrt 2) 1 _ _ _ (PI / 2) Rlt_0_1 Rlt_sqrt2_0
    (integer_inside 1) in_root (integer_inside 1) PI2_RGT_0 right_angle) as enclosed.
  destruct (ellipse_means _ _ _ _ _) as [h q], enclosed as (H & P & means & in_h & in_q).
  rewrite (euler_relation H P means).
  replace (P - 1) with ((P - 1) / 2 ^ n * two (Z.of_nat n)); [auto with ball |].
  rewrite two_nat. field. apply Rgt_not_eq, pow2_pos.
Qed.

(** The angle of [a] degrees. *)
Definition radians (p : nat) (a : Ball) : Ball := div p (mul (p + 4) a (pi (p + 4))) (integer 180).

Lemma radians_inside p x a : Inside x a -> Inside (x * PI / 180) (radians p a).
Proof. unfold radians. auto using pi_inside with ball. Qed.

#[global] Hint Resolve pi_inside radians_inside : ball.
#[global] Hint Opaque pi radians : ball.
