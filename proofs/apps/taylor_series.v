(** * How fast the Taylor series of sine and cosine converge

    Analysis alone: nothing here speaks of digits, and only the modulus has a program. *)

From Coq Require Export Rtrigo_def.
From Coq Require Import PartSum Rprod Rtrigo_alt Rtrigo1.
From SD Require Export cauchy.modulus.

(** The size of summand [k] of the series whose [first] power is 0 (cosine) or 1 (sine). *)
Definition summand (first : nat) (x : R) (k : nat) : R :=
  x ^ (2 * k + first) / INR (fact (2 * k + first)).

(** The first [n + 1] summands, with alternating signs. *)
Definition polynomial (first : nat) (x : R) (n : nat) : R :=
  sum_f_R0 (fun k => (-1) ^ k * summand first x k) n.

Lemma summand_small first x k n :
  0 <= x <= 1 -> (n < k)%nat -> 0 <= summand first x k <= / INR (fact (2 * n + 2)).
Proof.
  intros range later. unfold summand.
  assert (0 <= x ^ (2 * k + first) <= 1).
  { split; [apply pow_le; lra|]. rewrite <- (pow1 (2 * k + first)). now apply pow_incr. }
  assert (0 < / INR (fact (2 * k + first))) by apply Rinv_0_lt_compat, INR_fact_lt_0.
  assert (/ INR (fact (2 * k + first)) <= / INR (fact (2 * n + 2))).
  { apply Rinv_le_contravar; [apply INR_fact_lt_0|]. apply le_INR, fact_le. lia. }
  nra.
Qed.

(** What lies between each odd polynomial and the next is near all of them. *)
Lemma enclosed_is_near first x limit n :
  0 <= x <= 1 ->
  (forall k, polynomial first x (2 * k + 1) <= limit <= polynomial first x (2 * (k + 1))) ->
  Rabs (limit - polynomial first x n) <= / INR (fact (2 * n + 2)).
Proof.
  intros range enclosed. apply Rabs_le.
  pose proof (summand_small first x (S n) n range ltac:(lia)).
  pose proof (summand_small first x (S (S n)) n range ltac:(lia)).
  destruct (Nat.Even_or_Odd n) as [[k even]|[k odd]]; specialize (enclosed k).
  - replace (2 * k + 1)%nat with (S n) in enclosed by lia.
    replace (2 * (k + 1))%nat with (S (S n)) in enclosed by lia.
    assert (sign : (-1) ^ n = 1) by (subst n; apply pow_1_even).
    unfold polynomial in *. cbn [sum_f_R0 pow] in enclosed. rewrite sign in enclosed. lra.
  - replace (2 * (k + 1))%nat with (S n) in enclosed by lia. rewrite <- odd in enclosed.
    assert (sign : (-1) ^ n = -1) by (rewrite odd, Nat.add_1_r; apply pow_1_odd).
    unfold polynomial in *. cbn [sum_f_R0 pow] in enclosed. rewrite sign in enclosed. lra.
Qed.

Lemma polynomial_opp first x n : polynomial first (- x) n = (-1) ^ first * polynomial first x n.
Proof.
  unfold polynomial, summand. rewrite scal_sum. apply sum_eq. intros k _.
  replace (- x) with (-1 * x) by lra. rewrite Rpow_mult_distr, (pow_add (-1)), pow_1_even. lra.
Qed.

(** The library encloses the sine for [0 <= x], and symmetry does the rest. *)
Lemma sin_remainder x n :
  -1 <= x <= 1 -> Rabs (sin x - polynomial 1 x n) <= / INR (fact (2 * n + 2)).
Proof.
  assert (positive : forall x, 0 <= x <= 1 ->
    Rabs (sin x - polynomial 1 x n) <= / INR (fact (2 * n + 2))).
  { intros y range. apply enclosed_is_near; [easy|]. intros k. apply pre_sin_bound; lra. }
  intros range. destruct (Rle_or_lt 0 x); [apply positive; lra|].
  rewrite <- Rabs_Ropp. eapply Rle_trans; [|apply (positive (- x)); lra].
  rewrite sin_neg, polynomial_opp. right. f_equal. lra.
Qed.

(** The same for the cosine. *)
Lemma cos_remainder x n :
  -1 <= x <= 1 -> Rabs (cos x - polynomial 0 x n) <= / INR (fact (2 * n + 2)).
Proof.
  assert (same : forall x n, polynomial 0 x n = cos_approx x n).
  { intros. apply sum_eq. intros k _. unfold summand. now rewrite Nat.add_0_r. }
  assert (positive : forall x, 0 <= x <= 1 ->
    Rabs (cos x - polynomial 0 x n) <= / INR (fact (2 * n + 2))).
  { intros y range. apply enclosed_is_near; [easy|]. intros k.
    rewrite !same. apply pre_cos_bound; lra. }
  intros range. destruct (Rle_or_lt 0 x); [apply positive; lra|].
  eapply Rle_trans; [|apply (positive (- x)); lra].
  rewrite cos_neg, polynomial_opp. right. f_equal. lra.
Qed.

(** From [n] on, the first index at which [bits] has reached [p]. [p] steps are always enough. *)
Fixpoint search (steps p n bits : nat) : nat :=
  match steps with
  | O => n
  | S steps =>
      if p <=? bits then n
      else search steps p (S n) (bits + Nat.log2 (2 * n + 3) + Nat.log2 (2 * n + 4))
  end%nat.

(** The least [n] with [2^p <= 2^l(1) ... 2^l(2n + 2)], where [l(k)] is [log2 k] rounded down. *)
Definition taylor_modulus (p : nat) : nat := search p p 0 1.

(** That product is at most the factorial. *)
Lemma search_reaches steps : forall p n bits,
  (p <= steps + bits -> 2 ^ bits <= fact (2 * n + 2) ->
   2 ^ p <= fact (2 * search steps p n bits + 2))%nat.
Proof.
  induction steps as [|steps IH]; intros p n bits enough below; cbn [search].
  - pose proof (Nat.pow_le_mono_r 2 p bits). lia.
  - destruct (Nat.leb_spec p bits); [pose proof (Nat.pow_le_mono_r 2 p bits); lia|].
    pose proof (Nat.log2_pos (2 * n + 3)). apply IH; [lia|].
    replace (2 * S n + 2)%nat with (S (S (2 * n + 2))) by lia.
    rewrite !fact_simpl, !Nat.pow_add_r, Nat.mul_comm, (Nat.mul_comm (2 ^ bits)).
    pose proof (Nat.log2_spec (2 * n + 3)). pose proof (Nat.log2_spec (2 * n + 4)).
    repeat apply Nat.mul_le_mono; lia.
Qed.

Lemma search_from steps : forall p n bits, (n <= search steps p n bits)%nat.
Proof.
  induction steps as [|steps IH]; intros p n bits; cbn [search]; [lia|].
  destruct (p <=? bits); [lia|]. eapply Nat.le_trans; [|apply IH]. lia.
Qed.

Lemma search_monotone steps : forall more p q n bits,
  (steps <= more -> p <= q -> search steps p n bits <= search more q n bits)%nat.
Proof.
  induction steps as [|steps IH]; intros more p q n bits fewer less; [apply search_from|].
  cbn [search]. destruct (Nat.leb_spec p bits); [apply search_from|].
  destruct more; [lia|]. cbn [search]. destruct (Nat.leb_spec q bits); [lia|]. apply IH; lia.
Qed.

Lemma conv_by_factorials xs x :
  (forall n, Rabs (x - xs n) <= / INR (fact (2 * n + 2))) -> Conv xs x taylor_modulus.
Proof.
  intros near. split; [intros p q less; now apply search_monotone |]. intros p n _ late.
  apply (Rle_trans _ _ _ (near n)), Rinv_le_contravar; [apply pow2_pos |].
  change 2 with (INR 2). rewrite <- pow_INR. apply le_INR.
  apply Nat.le_trans with (fact (2 * taylor_modulus p + 2)); [| apply fact_le; lia].
  apply search_reaches; simpl; lia.
Qed.

(** For [|x| <= 1], the first [n + 1] summands of the sine or cosine series are within
    [1/(2n + 2)!] of its limit. So both converge with [taylor_modulus].

    The summands alternate and shrink, so the first one left out bounds the error. *)
Theorem TaylorModulus x : -1 <= x <= 1 ->
  (forall n, Rabs (sin x - polynomial 1 x n) <= / INR (fact (2 * n + 2)) /\
             Rabs (cos x - polynomial 0 x n) <= / INR (fact (2 * n + 2))) /\
  Conv (polynomial 1 x) (sin x) taylor_modulus /\ Conv (polynomial 0 x) (cos x) taylor_modulus.
Proof. auto 6 using conv_by_factorials, sin_remainder, cos_remainder. Qed.
