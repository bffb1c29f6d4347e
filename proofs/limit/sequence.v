(** * Sequences of streams *)

From SD Require Export core.stream.

(** Induction: from a first term, and a next term for each term, come all terms. *)
Lemma iterates (Term : nat -> Type) (first : Term O) (next : forall n, Term n -> Term (S n))
  (n : nat) : Term n.
Proof. induction n as [|n previous]; [exact first | exact (next n previous)]. Defined.
