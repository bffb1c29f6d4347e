(** * Sequences of streams *)

From SD Require Export core.stream.

(** If the first term of a sequence is in coI, and with each term the next, then all are. *)
Lemma iterates (xs : nat -> R) (first : CoI (xs O))
  (next : forall n, CoI (xs n) -> CoI (xs (S n))) (n : nat) : CoI (xs n).
Proof. induction n as [|n previous]; [exact first | exact (next n previous)]. Defined.
Extraction Implicit iterates [xs].
