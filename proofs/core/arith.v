(** * Arithmetic

    What every proof needs of the standard library's reals. Nothing here has a program. *)

From Coq Require Export Rbase Rfunctions ZArith Lra Lia ZifyBool List.
From Coq Require Extraction.
Export ListNotations.
#[global] Open Scope R_scope.

(** A bound on a size is a bound on each side. *)
Lemma Rabs_le_iff x b : Rabs x <= b <-> - b <= x <= b.
Proof. split_Rabs; lra. Qed.

(** Powers of two are positive. *)
Lemma pow2_pos n : 0 < 2 ^ n.
Proof. apply pow_lt; lra. Qed.

(** Powers of two are at least 1. *)
Lemma pow2_ge_1 n : 1 <= 2 ^ n.
Proof. apply pow_R1_Rle; lra. Qed.

(** The precision [2^-p] is positive. *)
Lemma precision_pos p : 0 < / 2 ^ p.
Proof. apply Rinv_0_lt_compat, pow2_pos. Qed.

(** One more bit halves the precision. *)
Lemma precision_S p : / 2 ^ S p = / 2 ^ p / 2.
Proof. pose proof (pow2_pos p). simpl. field. lra. Qed.

(** More bits are more precise. *)
Lemma precision_le p q : (p <= q)%nat -> / 2 ^ q <= / 2 ^ p.
Proof. intros. apply Rinv_le_contravar; [apply pow2_pos | apply Rle_pow; [lra | assumption]]. Qed.

(** An error of [k] units at scale [2^p] is an error of [k 2^-p]. *)
Lemma scaled_error p x a k : Rabs (2 ^ p * x - a) <= k <-> Rabs (x - a / 2 ^ p) <= k * / 2 ^ p.
Proof.
  pose proof (pow2_pos p) as positive.
  replace (2 ^ p * x - a) with ((x - a / 2 ^ p) * 2 ^ p) by (field; lra).
  replace k with (k * / 2 ^ p * 2 ^ p) at 1 by (field; lra).
  rewrite Rabs_mult, (Rabs_pos_eq (2 ^ p)) by lra.
  split; [apply Rmult_le_reg_r | apply Rmult_le_compat_r]; lra.
Qed.

(** What is below every precision is at most 0. *)
Lemma below_every_precision x : (forall p, x <= / 2 ^ p) -> x <= 0.
Proof.
  intros below. apply Rnot_lt_le. intros positive.
  destruct (pow_lt_1_zero (/ 2)) with (y := x) as [p small]; [split_Rabs; lra | lra |].
  specialize (small p (le_n p)). specialize (below p). rewrite pow_inv in small. split_Rabs; lra.
Qed.

(** Splits every bound on a size in two, as [lra] wants them. *)
Ltac unfold_sizes :=
  repeat match goal with H : Rabs _ <= _ |- _ => apply Rabs_le_iff in H end;
  try match goal with |- Rabs _ <= _ => apply Rabs_le_iff end.
