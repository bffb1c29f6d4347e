(** * A solution of exercise 3: a limit *)

From SD Require Import core.average core.basic limit.method limit.sequence.

(** [t(0) = 0] and [t(n+1) = (x - t(n))/2]. *)
Fixpoint towards_third (x : R) (n : nat) : R :=
  match n with O => 0 | S n => (x - towards_third x n) / 2 end.

(** Term [n] is within [2^-n] of [x/3]. *)
Lemma third_error x n : -1 <= x <= 1 -> Rabs (x / 3 - towards_third x n) <= / 2 ^ n.
Proof.
  intros bound. induction n as [|n IH]; cbn [towards_third].
  - simpl. arith.
  - rewrite precision_S. arith.
Qed.

(** If [x] is in coI, then so is every term. *)
Lemma third_terms x (code : CoI x) : forall n, CoI (towards_third x n).
Proof.
  refine (iterates (fun n => CoI (towards_third x n)) CoIZero _).
  intros n term. cbn [towards_third]. by_code (CoIAverage _ _ code (CoIUMinus _ term)).
Defined.
Extraction Implicit third_terms [x].

(** If [x] is in coI, then so is [x/3], as a limit. *)
Lemma CoIThirdLim (method : Method) x (code : CoI x) : CoI (x / 3).
Proof.
  apply (SdLim method _ _ (fun p => p) (third_terms x code)). split.
  - (* The modulus is monotone. *)
    now intros p q.
  - (* From index p on, the terms are within 2^-p. *)
    intros p n _ late. pose proof (third_error x n (CoI_bound code)).
    pose proof (precision_le p n late). lra.
Defined.
Extraction Implicit CoIThirdLim [x].

Example directly : CoI (1 / 3) := CoIThirdLim Direct 1 CoIOne.
Example indirectly : CoI (1 / 3) := CoIThirdLim Indirect 1 CoIOne.
Example by_blocks : CoI (1 / 3) := CoIThirdLim Block 1 CoIOne.
