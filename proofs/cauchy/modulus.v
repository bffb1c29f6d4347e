(** * Monotone moduli

    As in the paper, a precision [p] is positive: nothing is asked of [M 0] but its order. *)

From SD Require Export core.arith.

(** [M] does not decrease. *)
Definition Mon (M : nat -> nat) : Prop := forall p q, (p <= q)%nat -> (M p <= M q)%nat.

(** [xs] converges to [x] with the monotone modulus [M]. *)
Record Conv (xs : nat -> R) (x : R) (M : nat -> nat) : Prop := {
  conv_mon : Mon M;
  conv_close : forall p n, (1 <= p)%nat -> (M p <= n)%nat -> Rabs (x - xs n) <= / 2 ^ p }.
Arguments conv_mon {xs x M}.
Arguments conv_close {xs x M}.

(** [xs] is a Cauchy sequence with the monotone modulus [M]. *)
Record Cauchy (xs : nat -> R) (M : nat -> nat) : Prop := {
  cauchy_mon : Mon M;
  cauchy_close : forall p m n, (1 <= p)%nat -> (M p <= m)%nat -> (M p <= n)%nat ->
    Rabs (xs m - xs n) <= / 2 ^ p }.
Arguments cauchy_mon {xs M}.
Arguments cauchy_close {xs M}.

(** The least [n] with [p <= 2^n]. *)
Definition poslog (p : nat) : nat := Nat.log2_up p.

(** [poslog p] is the least [n] with [p <= 2^n]. *)
Lemma Poslog p n : (poslog p <= n <-> p <= 2 ^ n)%nat.
Proof.
  destruct p; [cbn; lia |]. symmetry. apply Nat.log2_up_le_pow2. lia.
Qed.

Lemma poslog_mon : Mon poslog.
Proof. exact Nat.log2_up_le_mono. Qed.
