(** * The rules on Cauchy sequences, as plain functions *)

From Coq Require Import QArith.
From SD Require Export core.str core.online.

(** Rationals and a modulus, with no real and no claim that they converge. *)
Record Cs : Set := cs { cs_term : nat -> Q; cs_modulus : nat -> nat }.

(** The term for the precision [2^-p]. *)
Definition cs_approx (a : Cs) (p : nat) : Q := cs_term a (cs_modulus a p).

(** The value of a list of digits. *)
Fixpoint rational_sum (digits : list Sd) : Q :=
  match digits with
  | [] => 0%Q
  | d :: later => ((inject_Z (sd_int d) + rational_sum later) * (1 # 2))%Q
  end.

(** The rule of StrToCs: term [n] sums [n + 1] digits. *)
Definition cs_of_str (u : Str) : Cs :=
  cs (fun n => rational_sum (first_digits (S n) u)) (fun p => p).

(** The rule of RealComplete: the diagonal. A precision of 0 is read as 1. *)
Definition cs_diagonal (M : nat -> nat) (reals : nat -> Cs) : Cs :=
  cs (fun n => cs_approx (reals n) (Nat.max n 1)) (fun p => Nat.max (M (p + 1)%nat) (p + 2)).

(** The first digit: the term at [M 3], compared with -1/4 and 1/4. *)
Definition cs_digit (a : Cs) : Sd :=
  let estimate := cs_approx a 3 in select_digit (Qnum estimate) (Zpos (Qden estimate)).

(** [2x - d]. *)
Definition cs_zoom (d : Sd) (a : Cs) : Cs :=
  cs (fun n => inject_Z 2 * cs_term a n - inject_Z (sd_int d))%Q (fun p => cs_modulus a (S p)).

(** The rule of CsToStr. *)
CoFixpoint str_of_cs (a : Cs) : Str := let d := cs_digit a in d ::: str_of_cs (cs_zoom d a).
