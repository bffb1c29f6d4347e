(** * Exercise 1: put lemmas together

    No coinduction is needed. [CoIClosureInv] puts a digit in front of a stream, [CoIAverage] takes
    a mean, and [by_code c] closes a goal [CoI y] with a stream [c] whose value is equal to [y].

    When it is proved, find both lemmas in the Rust. Where has [x] gone? *)

From SD Require Import core.average core.basic.

(** If [x] is in coI, then so is [3x/4]. *)
Lemma CoIThreeQuarters x (code : CoI x) : CoI (3 / 4 * x).
Proof.
  (* Your proof, ending in "Defined." *)
Admitted.
Extraction Implicit CoIThreeQuarters [x].

Example nine_sixteenths : CoI (9 / 16).
Proof. by_code (CoIThreeQuarters _ (CoIThreeQuarters 1 CoIOne)). Defined.
