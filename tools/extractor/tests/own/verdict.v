(** How the files beside this one show what they have computed. *)

From SD Require Export core.basic.

(** [0.+] if the two agree, and [0.-] if not. *)
Definition agree (a b : Z) := CoIClosureInv (if (a =? b)%Z then SdR else SdL) _ CoIZero.

(** Compares the program of [a] with the value that Coq computes for it. *)
Notation check a := (agree a ltac:(let value := eval lazy in (a : Z) in exact value)) (only parsing).
