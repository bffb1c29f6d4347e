(** * Long integers

    Shifts, which Rust's integers have built in, and how integers read as reals. *)

From SD Require Export core.digit.

(** [a * 2^n]. *)
Definition shl (a : Z) (n : nat) : Z := a * 2 ^ Z.of_nat n.

(** [a / 2^n], rounded down. *)
Definition shr (a : Z) (n : nat) : Z := a / 2 ^ Z.of_nat n.

Fixpoint positive_zeros (a : positive) : nat :=
  match a with xO half => S (positive_zeros half) | _ => O end.

(** How often 2 divides [a], and 0 for 0. *)
Definition trailing_zeros (a : Z) : nat :=
  match a with Z0 => O | Zpos a | Zneg a => positive_zeros a end.

(** The number of binary digits of [|a|], and 0 for 0. *)
Definition bits (a : Z) : nat := Z.to_nat (Z.log2_up (Z.abs a + 1)).

Lemma IZR_shl a n : IZR (shl a n) = IZR a * 2 ^ n.
Proof. unfold shl. now rewrite mult_IZR, <- pow_IZR. Qed.

(** Moves [IZR] inwards, to the variables. *)
#[global] Hint Rewrite plus_IZR minus_IZR mult_IZR opp_IZR IZR_shl IZR_sd_int IZR_mul_add
  sd_neg_real : to_reals.
Ltac to_reals := autorewrite with to_reals in *.

(** A shift to the right loses less than one unit. *)
Lemma shr_floor a n : IZR (shr a n) * 2 ^ n <= IZR a <= IZR (shr a n) * 2 ^ n + 2 ^ n - 1.
Proof.
  assert (shl (shr a n) n <= a <= shl (shr a n) n + shl 1 n - 1)%Z as [lower upper].
  { unfold shl, shr. assert (0 < 2 ^ Z.of_nat n)%Z as positive by lia.
    pose proof (Z.mod_pos_bound a _ positive). pose proof (Z.div_mod a (2 ^ Z.of_nat n)). lia. }
  apply IZR_le in lower, upper. to_reals. lra.
Qed.

(** A quotient that is rounded towards zero is off by at most one unit. *)
Lemma quot_close a b : (0 < b)%Z -> Rabs (IZR a / IZR b - IZR (Z.quot a b)) <= 1.
Proof.
  intros positive.
  assert (- b <= a - b * Z.quot a b <= b)%Z as [lower upper].
  { pose proof (Z.quot_rem' a b). pose proof (Z.rem_bound_abs a b). lia. }
  apply IZR_le in lower, upper. apply IZR_lt in positive. to_reals.
  assert (IZR a = IZR a / IZR b * IZR b) by (field; lra). unfold_sizes. nra.
Qed.

(** Shifting out trailing zeros loses nothing. *)
Lemma shr_exact a n : (n <= trailing_zeros a)%nat -> shl (shr a n) n = a.
Proof.
  intros few. assert (2 ^ Z.of_nat n | a)%Z as [b ->].
  { assert (forall b n, (n <= positive_zeros b)%nat -> (2 ^ Z.of_nat n | Zpos b)%Z) as divides.
    { induction b; intros [|m] ?; try apply Z.divide_1_l; cbn [positive_zeros] in *; try lia.
      rewrite Nat2Z.inj_succ, Z.pow_succ_r, (Pos2Z.inj_xO b) by lia.
      apply Z.mul_divide_mono_l, IHb. lia. }
    destruct a; [apply Z.divide_0_r | | apply Z.divide_opp_r]; now apply divides. }
  unfold shl, shr. rewrite Z.div_mul; lia.
Qed.

(** [n] bits hold just the integers below [2^n] in size. *)
Lemma bits_le a n : (bits a <= n)%nat <-> (Z.abs a < shl 1 n)%Z.
Proof. unfold bits, shl. pose proof (Z.log2_up_le_pow2 (Z.abs a + 1) (Z.of_nat n)). lia. Qed.
