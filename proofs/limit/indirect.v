(** * The indirect proof: translate, use completeness, translate back *)

From SD Require Export core.basic cauchy.str_to_cs cauchy.cs_to_str cauchy.complete.

(** If every [xs n] is in coI, and [xs] converges to [x] with the modulus [M], then [x] is in coI:
    by way of the Cauchy reals.

    The terms are Cauchy reals, and have the Cauchy modulus [p -> M (p + 1)]. So they converge to a
    Cauchy real, which lies in [[-1, 1]] and therefore has a stream. That real is [x]. *)
Theorem SdLimIndirect (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
  (conv : Conv xs x M) : CoI x.
Proof.
  (* From streams to Cauchy reals. *)
  assert (reals : forall n, Rea (xs n)).
  { intros n. destruct (StrToCs (xs n) (codes n)) as [real _]. exact real. }
  (* The limit among the Cauchy reals. *)
  pose proof (Conv_Cauchy conv) as cauchy.
  destruct (RealComplete xs _ reals cauchy) as [y real conv_y].
  (* And back to a stream. *)
  pose proof (Conv_bound conv_y (fun n => CoI_bound (codes n))) as bound.
  apply (CoICompat y x).
  - exact (CsToStr y real bound).
  - exact (Conv_unique conv_y conv).
Defined.
Extraction Implicit SdLimIndirect [xs x].
