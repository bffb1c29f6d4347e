(** * Doubling *)

From SD Require Export core.shift.

(** If [x] is in coI and [|x| <= 1/2], then [2x] is in coI.

    Twice [(d + y)/2] is [d + y]. The bound on [x] keeps [y] from having the sign of [d], which is
    just what adding or subtracting one requires. *)
Lemma CoIToCoIDouble x (code : CoI x) (small : Rabs x <= 1 / 2) : CoI (2 * x).
Proof.
  destruct (CoIClosure x code) as [d y rest bound split]. destruct d.
  - (* d = -1: 2x = y - 1, and 0 <= y. *)
    by_code (CoIPosToCoIMinusOne y rest _).
  - (* d = 0: 2x = y. *)
    by_code rest.
  - (* d = 1: 2x = y + 1, and y <= 0. *)
    by_code (CoINegToCoIPlusOne y rest _).
Defined.
Extraction Implicit CoIToCoIDouble [x].
