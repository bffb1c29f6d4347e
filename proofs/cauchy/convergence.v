(** * Facts about limits

    Nothing here has a program. *)

From Coq Require Import Rseries Rcomplete.
From SD Require Export cauchy.modulus.

Lemma Mon_shifted M k : Mon M -> Mon (fun p => M (p + k)%nat).
Proof. intros mon p q order. apply mon. lia. Qed.

(** A sequence that converges with the modulus [M] has the Cauchy modulus [p -> M (p + 1)]. *)
Lemma Conv_Cauchy {xs x M} : Conv xs x M -> Cauchy xs (fun p => M (p + 1)%nat).
Proof.
  intros [mon close]. split; [now apply Mon_shifted |]. intros p m n _ late_m late_n.
  apply close in late_m, late_n; try lia.
  rewrite Nat.add_1_r, precision_S in *. unfold_sizes. lra.
Qed.

(** A bound on all late terms holds of the limit. *)
Lemma Conv_within {xs x M} center radius first : Conv xs x M ->
  (forall n, (first <= n)%nat -> Rabs (xs n - center) <= radius) -> Rabs (x - center) <= radius.
Proof.
  intros [_ close] within. apply Rminus_le, below_every_precision. intros p.
  specialize (close (S p) (Nat.max first (M (S p))) ltac:(lia) ltac:(lia)).
  specialize (within (Nat.max first (M (S p))) ltac:(lia)).
  pose proof (precision_le p (S p) ltac:(lia)). unfold_sizes. split_Rabs; lra.
Qed.

(** A limit keeps the bound 1 of its terms. *)
Lemma Conv_bound {xs x M} : Conv xs x M -> (forall n, -1 <= xs n <= 1) -> -1 <= x <= 1.
Proof.
  intros conv bound. enough (Rabs (x - 0) <= 1) by (unfold_sizes; lra).
  apply (Conv_within 0 1 O conv). intros n _. specialize (bound n). unfold_sizes. lra.
Qed.

(** A sequence has only one limit. *)
Lemma Conv_unique {xs x y M N} : Conv xs x M -> Conv xs y N -> x = y.
Proof.
  intros to_x [_ to_y]. enough (Rabs (x - y) <= 0) by (unfold_sizes; lra).
  apply below_every_precision. intros p. apply (Conv_within _ _ (N (S p)) to_x). intros n late.
  rewrite Rabs_minus_sym. eapply Rle_trans; [apply (to_y (S p)) | apply precision_le]; lia.
Qed.

(** A sequence that converges with the modulus [M] has the Cauchy modulus [p -> M (p + 1)]. Its
    limit is unique, and keeps the bound 1 of its terms. *)
Lemma LimitFacts xs x M : Conv xs x M ->
  Cauchy xs (fun p => M (p + 1)%nat) /\
  (forall y N, Conv xs y N -> x = y) /\
  ((forall n, -1 <= xs n <= 1) -> -1 <= x <= 1).
Proof.
  intros conv.
  exact (conj (Conv_Cauchy conv) (conj (fun y N => Conv_unique conv) (Conv_bound conv))).
Qed.

(** A Cauchy modulus is a modulus of convergence to the limit, in the standard library's sense. *)
Lemma Cauchy_Conv {xs x M} : Cauchy xs M -> Un_cv xs x -> Conv xs x M.
Proof.
  intros [mon close] converges. split; [exact mon |]. intros p n positive late.
  apply le_epsilon. intros error some. destruct (converges error some) as [first near].
  specialize (near (Nat.max first (M p)) ltac:(lia)).
  specialize (close p (Nat.max first (M p)) n positive ltac:(lia) late).
  apply Rlt_le in near. unfold R_dist in near. unfold_sizes. lra.
Qed.

Lemma precision_below error : 0 < error -> exists p, / 2 ^ S p < error.
Proof.
  intros some. destruct (pow_lt_1_zero (/ 2)) with (y := error) as [p small];
    [split_Rabs; lra | lra |].
  exists p. specialize (small (S p) ltac:(lia)). rewrite pow_inv in small. split_Rabs; lra.
Qed.

(** [Conv] means what it should: convergence in the standard library's sense. *)
Lemma Conv_Un_cv {xs x M} : Conv xs x M -> Un_cv xs x.
Proof.
  intros [_ close] error [p small]%precision_below. exists (M (S p)). intros n late.
  specialize (close (S p) n ltac:(lia) late). unfold R_dist. rewrite Rabs_minus_sym. lra.
Qed.

(** The classical reals are complete. This limit can be spoken of, but not computed with. *)
Definition classical_limit {xs M} : Cauchy xs M -> {x | Conv xs x M}.
Proof.
  intros cauchy. destruct (R_complete xs) as [x converges].
  - intros error [p small]%precision_below. exists (M (S p)). intros m n late_m late_n.
    pose proof (cauchy_close cauchy (S p) m n ltac:(lia) late_m late_n). unfold R_dist. lra.
  - exists x. exact (Cauchy_Conv cauchy converges).
Qed.
