(** * Cauchy reals *)

From SD Require Export core.integer cauchy.convergence.

(** A rational. It is never reduced, and no program here lets its denominator grow. *)
Record Fraction : Set := fraction { num : Z; den : Z; den_positive : 0 < IZR den }.

Coercion fraction_real (q : Fraction) : R := IZR (num q) / IZR (den q).

(** [x] is the limit of [terms], which have the Cauchy modulus [M]. *)
Definition CauchyLimit (terms : nat -> R) (x : R) (M : nat -> nat) : Prop :=
  Cauchy terms M /\ Conv terms x M.

(** [x] is the limit of rationals that have a Cauchy modulus.

    Term [n] is [2^scale * sequence n - offset], and the modulus is [p -> M (p + scale)], so that
    the step from [x] to [2x - d] nests no functions. *)
Inductive Rea (x : R) : Type :=
  scaled_rea (sequence : nat -> Fraction) (M : nat -> nat) (scale : nat) (offset : Z)
    (limit : CauchyLimit (fun n => 2 ^ scale * sequence n - IZR offset) x
               (fun p => M (p + scale)%nat)).

(** [2^scale q - offset]. *)
Definition rescale (q : Fraction) (scale : nat) (offset : Z) : Fraction :=
  fraction (shl (num q) scale - offset * den q) (den q) (den_positive q).

(** The rational at index [n]. *)
Definition rea_term x (real : Rea x) (n : nat) : Fraction :=
  let (sequence, _, scale, offset, _) := real in rescale (sequence n) scale offset.
Extraction Implicit rea_term [x].

(** The Cauchy modulus. A precision of 0 is read as 1. *)
Definition rea_modulus x (real : Rea x) (p : nat) : nat :=
  let (_, M, scale, _, _) := real in M (Nat.max p 1 + scale)%nat.
Extraction Implicit rea_modulus [x].

(** A rational within [2^-p] of the real: the term at [M p]. *)
Definition rea_approx x (real : Rea x) (p : nat) : Fraction :=
  rea_term x real (rea_modulus x real p).
Extraction Implicit rea_approx [x].

(** Only the values of terms and moduli matter, and the modulus only at positive precisions. *)
Lemma CauchyLimit_ext {xs ys x M N} : CauchyLimit xs x M -> (forall n, ys n = xs n) ->
  Mon N -> (forall p, (1 <= p)%nat -> N p = M p) -> CauchyLimit ys x N.
Proof.
  intros [[_ cauchy] [_ conv]] terms mon moduli.
  split; (split; [exact mon |]); intros p; intros; rewrite !terms, moduli in * by assumption; auto.
Qed.

(** Every limit of rationals that have a Cauchy modulus is a Cauchy real. *)
Lemma rea_of x (terms : nat -> Fraction) (M : nat -> nat) (limit : CauchyLimit terms x M) : Rea x.
Proof.
  apply (scaled_rea x terms M 0 0), (CauchyLimit_ext limit).
  - intros n. lra.
  - apply Mon_shifted, limit.
  - intros p _. now rewrite Nat.add_0_r.
Defined.
Extraction Implicit rea_of [x].

(** Conversely, every Cauchy real is the limit of its terms, with its modulus. *)
Lemma rea_limit x (real : Rea x) : CauchyLimit (rea_term x real) x (rea_modulus x real).
Proof.
  destruct real as [sequence M scale offset limit]. apply (CauchyLimit_ext limit).
  - intros n. unfold fraction_real. cbn. to_reals. field. apply Rgt_not_eq, den_positive.
  - intros p q order. apply (cauchy_mon (proj1 limit)). lia.
  - intros p positive. cbn. now rewrite Nat.max_l.
Qed.

Lemma rea_approx_close x (real : Rea x) p : Rabs (x - rea_approx x real p) <= / 2 ^ p.
Proof.
  destruct (rea_limit x real) as [_ [_ close]].
  apply Rle_trans with (/ 2 ^ Nat.max p 1); [| apply precision_le; lia].
  apply close; [lia |]. destruct real. cbn. now rewrite (Nat.max_l (Nat.max p 1)) by lia.
Qed.

(** If [x] is a Cauchy real, then so is [2x - d]. Doubling the terms costs the modulus one bit. *)
Lemma rea_zoom (d : Sd) x (real : Rea x) : Rea (2 * x - d).
Proof.
  destruct real as [sequence M scale offset limit].
  apply (scaled_rea _ sequence M (S scale) (shl offset 1 + sd_int d)).
  destruct limit as [[mon cauchy] [_ conv]].
  assert (Mon (fun p => M (p + S scale)%nat)) as shifted.
  { intros p q order. rewrite <- !Nat.add_succ_comm. apply mon. lia. }
  split; (split; [exact shifted |]).
  - intros p m n _. rewrite <- Nat.add_succ_comm. intros late_m late_n.
    specialize (cauchy (S p) m n ltac:(lia) late_m late_n).
    rewrite precision_S in cauchy. cbn [pow]. arith.
  - intros p n _. rewrite <- Nat.add_succ_comm. intros late.
    specialize (conv (S p) n ltac:(lia) late).
    rewrite precision_S in conv. to_reals. cbn [pow]. arith.
Defined.
Extraction Implicit rea_zoom [x].
