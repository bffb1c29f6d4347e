(** * [exp x - 1] and [ln (1 + x)]

    Both are within [2 x^2] of [x]. So a tiny argument is its own image, and any other gets as many
    more bits as will cancel. *)

From SD Require Export real.ln real.number.

Definition near_identity (p : nat) (v : Number) (f : nat -> Ball) : Ball :=
  let a := enclose p v in
  if is_within a (- Z.of_nat (p + 2)) then widen p a (scale (square 30 a) 1)
  else round p (f (p + zeros p a + 4)%nat).

Lemma near_identity_inside p x y v f : Holds x v ->
  (Rabs x <= / 4 -> Rabs (y - x) <= 2 * (x * x)) -> (forall q, Inside y (f q)) ->
  Inside y (near_identity p v f).
Proof.
  intros inside%(enclose_inside p) near general. unfold near_identity.
  destruct (is_within _ _) eqn:tiny; [| auto with ball].
  assert (small : Rabs x <= two (-2)).
  { eapply Rle_trans; [apply (is_within_true _ _ _ inside tiny) | apply two_le; lia]. }
  apply (widen_inside _ x _ (x * x * two 1)); auto with ball.
  unfold two in *. simpl in *. eapply Rle_trans; [apply near | split_Rabs]; lra.
Qed.

Definition exp_minus_one (p : nat) (v : Number) : Ball :=
  near_identity p v (fun q => sub q (exponential q (enclose q v)) (integer 1)).

Lemma exp_minus_one_inside p x v : Holds x v -> Inside (exp x - 1) (exp_minus_one p v).
Proof.
  intros at_x. apply (near_identity_inside _ x); [exact at_x | | auto with ball].
  intros small. pose proof (exp_near_zero x ltac:(lra)) as near. unfold_sizes. nra.
Qed.

Definition ln_of_one_plus (p : nat) (v : Number) : Ball :=
  near_identity p v (fun q => logarithm p (enclose q (sum q (whole 1) v))).

(** From [1 + t <= exp t], at [t = ln (1 + x)] and at its opposite: [x / (1 + x) <= t <= x]. *)
Lemma ln_of_one_plus_inside p x v :
  Holds x v -> -1 < x -> Inside (ln (1 + x)) (ln_of_one_plus p v).
Proof.
  intros at_x domain. apply (near_identity_inside _ x); [exact at_x | |].
  - intros small. pose proof (exp_ineq1_le (ln (1 + x))) as upper.
    pose proof (exp_ineq1_le (- ln (1 + x))) as lower. rewrite ?exp_Ropp, exp_ln in * by lra.
    assert (inverse : / (1 + x) * (1 + x) = 1) by (field; lra). unfold_sizes.
    assert (series : / (1 + x) <= 1 - x + 2 * (x * x)) by (clear lower upper; nra). nra.
  - intros q. apply logarithm_inside; [auto with ball | lra].
Qed.

#[global] Hint Resolve exp_minus_one_inside ln_of_one_plus_inside : ball.
#[global] Hint Opaque exp_minus_one ln_of_one_plus : ball.
