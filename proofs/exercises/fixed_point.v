(** * Exercise 3: a limit

    [x/3] is the fixed point of [t -> (x - t)/2], and each step halves the distance to it. Prove a
    bound on the error by induction, build the terms with [iterates] as [CoIHeron] does, and hand
    both to [SdLim]. [precision_S] and [precision_le] in [core/arith.v] will help.

    The three examples have one value. Do they have the same digits? *)

From SD Require Import core.average core.basic limit.method limit.sequence.

(** [t(0) = 0] and [t(n+1) = (x - t(n))/2]. *)
Fixpoint towards_third (x : R) (n : nat) : R :=
  match n with O => 0 | S n => (x - towards_third x n) / 2 end.

(** Term [n] is within [2^-n] of [x/3]. *)
Lemma third_error x n : -1 <= x <= 1 -> Rabs (x / 3 - towards_third x n) <= / 2 ^ n.
Proof.
  (* Your proof, ending in "Qed." *)
Admitted.

(** If [x] is in coI, then so is every term. *)
Lemma third_terms x (code : CoI x) : forall n, CoI (towards_third x n).
Proof.
  (* Your proof, ending in "Defined." *)
Admitted.
Extraction Implicit third_terms [x].

(** If [x] is in coI, then so is [x/3], as a limit. *)
Lemma CoIThirdLim (method : Method) x (code : CoI x) : CoI (x / 3).
Proof.
  (* Your proof, ending in "Defined." *)
Admitted.
Extraction Implicit CoIThirdLim [x].

Example directly : CoI (1 / 3) := CoIThirdLim Direct 1 CoIOne.
Example indirectly : CoI (1 / 3) := CoIThirdLim Indirect 1 CoIOne.
Example by_blocks : CoI (1 / 3) := CoIThirdLim Block 1 CoIOne.
