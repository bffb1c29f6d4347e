(** * A solution of exercise 0: a proof is a program *)

From Coq Require Import Arith Lia.

(** For [b > 0], every [a] is [qb + r] with [r < b]. *)
Lemma Division (a b : nat) (positive : 0 < b) : {'(q, r) | a = q * b + r /\ r < b}.
Proof.
  induction a as [|a [[q r] [split small]]].
  - (* Nothing is divided. *)
    exists (0, 0). lia.
  - destruct (le_lt_dec b (S r)) as [full | room].
    + (* The remainder reaches b, and is carried. *)
      exists (S q, 0). lia.
    + (* The remainder grows. *)
      exists (q, S r). lia.
Defined.

Example seventeen_by_five := Division 17 5 (Nat.lt_0_succ 4).
