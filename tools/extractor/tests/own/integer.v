(** A file with the name of one of the library's, and a function with the name of a mapped one. *)

From Coq Require Import ZArith.

Definition shl (a : Z) (n : nat) : Z := (a + Z.of_nat n)%Z.
