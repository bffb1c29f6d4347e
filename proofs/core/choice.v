(** * Choice

    The paper assumes these two principles. Where a witness is part of a proof, they are
    theorems. *)

From SD Require Export core.arith.

(** Countable choice: if there is a witness for each [n], then there is a sequence of witnesses. *)
Lemma Choice (A : Type) (P : nat -> A -> Prop) (witness : forall n, {a | P n a}) :
  {sequence : nat -> A | forall n, P n (sequence n)}.
Proof. exists (fun n => proj1_sig (witness n)). intros n. apply proj2_sig. Defined.

(** Dependent choice: if each witness has a next one, then from any witness starts a sequence in
    which each follows the one before. *)
Lemma DependentChoice (A : Type) (Follows : nat -> A -> A -> Prop) (first : A)
  (next : forall n a, {b | Follows n a b}) :
  {sequence : nat -> A | sequence O = first /\ forall n, Follows n (sequence n) (sequence (S n))}.
Proof.
  exists (nat_rect _ first (fun n a => proj1_sig (next n a))).
  split; [reflexivity |]. intros n. exact (proj2_sig (next n _)).
Defined.
