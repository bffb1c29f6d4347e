(** * Choosing among the three proofs *)

From SD Require Export limit.direct limit.indirect limit.block.

(** How a limit is taken. *)
Inductive Method : Set := Direct | Indirect | Block.

(** If every [xs n] is in coI, and [xs] converges to [x] with the modulus [M], then [x] is in
    coI. *)
Theorem SdLim (method : Method) (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
  (conv : Conv xs x M) : CoI x.
Proof.
  destruct method.
  - exact (SdLimDirect xs x M codes conv).
  - exact (SdLimIndirect xs x M codes conv).
  - exact (SdLimBlock xs x M codes conv).
Defined.
Extraction Implicit SdLim [xs x].
