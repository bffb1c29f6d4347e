(** * A proof without a program

    Coq accepts this file. [cargo xtask extract proofs/teaching/comparison.v] does not. *)

From SD Require Import core.basic.

(** If [x] is in coI, then so is [|x|]: it is [x] or [-x]. *)
Lemma AbsByComparison x (code : CoI x) : CoI (Rabs x).
Proof.
  destruct (Rle_dec 0 x) as [positive | negative].
  - (* 0 <= x *)
    by_code code. split_Rabs; lra.
  - (* x < 0 *)
    by_code (CoIUMinus x code). split_Rabs; lra.
Defined.
Extraction Implicit AbsByComparison [x].
