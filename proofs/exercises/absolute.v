(** * Exercise 2: a coinduction

    [teaching/comparison.v] proves this lemma by asking for the sign of [x], and so has no program.
    Ask the first digit instead. Two of the three digits settle the sign, and [stop] ends those
    cases. The third gives a digit of [|x|] all the same: [continue].

    [CoIUMinus] in [core/basic.v] shows the pattern, and [split_Rabs; lra] proves what is linear on
    each side of 0. What does your program do on the stream of zeros? *)

From SD Require Import core.basic cauchy.rational.

(** If [x] is in coI, then so is [|x|]. *)
Lemma CoIAbs x (code : CoI x) : CoI (Rabs x).
Proof.
  (* Your proof, ending in "Defined." *)
Admitted.
Extraction Implicit CoIAbs [x].

Example an_eleventh : CoI (1 / 11).
Proof. by_code (CoIAbs _ (Rationals (-1) 11 _ _)); try lia. split_Rabs; lra. Defined.
