(** * The two limits, as plain functions

    Both take a modulus [M] and a sequence [F] of streams. *)

From SD Require Export core.rules cauchy.rules.

(** [2x - d], for an [x] in the half of [[-1, 1]] that [d] names. *)
Definition str_zoom (d : Sd) (u : Str) : Str :=
  match d with
  | SdL => str_double (str_double (str_q_plus u))
  | SdM => str_double u
  | SdR => str_double (str_double (str_q_minus u))
  end.

(** The direct limit. *)
CoFixpoint Lim (M : nat -> nat) (F : nat -> Str) : Str :=
  let index := M 4%nat in
  let d := str_side (F index) in
  d ::: Lim (fun p => M (S p)) (fun n => str_zoom d (F (Nat.max index n))).

(** The indirect limit. *)
Definition IndirectLim (M : nat -> nat) (F : nat -> Str) : Str :=
  str_of_cs (cs_diagonal (fun p => M (p + 1)%nat) (fun n => cs_of_str (F n))).

(** Term [n] is [1/2 + 2^-(n+1)], and the limit is 1/2. *)
Example limits_run : let F n := SdR ::: after_zeros n (always SdR) in
  first_digits 4 (Lim (fun p => p) F) = [SdR; SdM; SdM; SdM] /\
  first_digits 4 (IndirectLim (fun p => p) F) = [SdR; SdM; SdM; SdM].
Proof. split; vm_compute; reflexivity. Qed.
