(** * The limit on the block path *)

From SD Require Export core.block cauchy.convergence.

(** If every [xs n] is in coI, and [xs] converges to [x] with the modulus [M], then [x] is in coI:
    many digits at a time.

    The term at [M p] is within [2^-p] of the limit, and its first [p] digits are within [2^-p] of
    the term. *)
Theorem SdLimBlock (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
  (conv : Conv xs x M) : CoI x.
Proof.
  apply from_approximations.
  - exact (Conv_bound conv (fun n => CoI_bound (codes n))).
  - intros p guarded. exists (approx _ (codes (M p)) p).
    pose proof (conv_close conv p (M p) ltac:(lia) (le_n _)) as term_close.
    pose proof (approx_close _ (codes (M p)) p) as digits_close%scaled_error.
    apply scaled_error. arith.
Defined.
Extraction Implicit SdLimBlock [xs x].
