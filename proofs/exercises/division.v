(** * Exercise 0: a proof is a program

    There are no reals yet. [{x | P}] says that there is an [x] with [P], and a proof of it computes
    one. Begin with [induction a as [|a [[q r] [split small]]]], which gives the step a quotient and a
    remainder of [a]. [destruct (le_lt_dec m n)] tells [m <= n] from [n < m], [exists (q, r)] gives an
    answer, and [lia] proves that it is right.

    When it is proved, find the induction in the Rust. What is left of [lia]? *)

From Coq Require Import Arith Lia.

(** For [b > 0], every [a] is [qb + r] with [r < b]. *)
Lemma Division (a b : nat) (positive : 0 < b) : {'(q, r) | a = q * b + r /\ r < b}.
Proof.
  (* Your proof, ending in "Defined." *)
Admitted.

Example seventeen_by_five := Division 17 5 (Nat.lt_0_succ 4).
