(** * Pi

    By Machin's formula, [pi = 16 atan (1/5) - 4 atan (1/239)]. *)

From Coq Require Import Machin.
From SD Require Export real.taylor.

(** A ball for [Q atan (1/m)], and [Q]. Term [n] is below [m^(-2n)]. *)
Definition arccotangent (p : nat) (m : Z) : Ball * Z :=
  let mm := (m * m)%Z in
  let f := {| factor := 1; shift := 0; num := atan_top; den k := (mm * atan_bottom k)%Z |} in
  let n := (Z.of_nat p * 64 / Z.log2 (mm ^ 64))%Z in
  let (a, Q) := series_fraction p f (Z.to_nat n) in (a, (m * Q)%Z).

Lemma arccotangent_inside p m : (1 < m)%Z ->
  let (a, Q) := arccotangent p m in 0 < IZR Q /\ Inside (atan (/ IZR m) * IZR Q) a.
Proof.
  intros large. pose proof (IZR_lt _ _ large). unfold arccotangent.
  set (f := Build_Series _ _ _ _). set (n := Z.to_nat _).
  assert (Rabs (/ IZR m) < 1) as expands%atan_expands.
  { rewrite Rabs_inv, Rabs_pos_eq, <- Rinv_1 by lra. apply Rinv_lt_contravar; lra. }
  destruct (expands_series _ _ f n _ _ expands) as (z & -> & near).
  { intros k. pose proof (IZR_lt _ _ (proj1 expands k)). unfold ratio, f.
    cbn [factor shift num den pow]. rewrite !mult_IZR. field. lra. }
  apply (series_fraction_inside p) in near; [| intros k; unfold f, atan_bottom, den; nia].
  destruct (series_fraction p f n) as [a Q], near as [? inside]. rewrite mult_IZR.
  split; [nra | apply (inside_eq _ _ _ inside); field; lra].
Qed.

(** The two fractions are added first, so that there is one division. *)
Definition pi (p : nat) : Ball :=
  let w := (p + 8)%nat in
  let (a, Q) := arccotangent w 5 in
  let (b, Q') := arccotangent w 239 in
  div p (sub w (scale (mul w a (integer Q')) 4) (scale (mul w b (integer Q)) 2))
    (mul w (integer Q) (integer Q')).

Lemma pi_inside p : Inside PI (pi p).
Proof.
  unfold pi. generalize (arccotangent_inside (p + 8) 5 eq_refl).
  generalize (arccotangent_inside (p + 8) 239 eq_refl).
  destruct (arccotangent _ 5) as [a Q], (arccotangent _ 239) as [b Q']. intros [] [].
  eapply inside_eq.
  { apply div_inside; [apply sub_inside; apply scale_inside |]; eauto with ball. }
  replace PI with (4 * (PI / 4)) by lra. rewrite Machin_4_5_239. unfold two. simpl. field. lra.
Qed.

#[global] Hint Resolve pi_inside : ball.
#[global] Hint Opaque pi : ball.
