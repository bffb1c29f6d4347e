(** * The rules on streams, as plain functions

    Each follows the cases of its lemma, and is defined on all streams. [soundness.v] says what it
    computes when the lemma's hypotheses hold, and [lookahead.v] how many digits it needs. *)

From SD Require Export core.str core.prefix.

(** The paper's f: [x + 1], for [x <= 0]. *)
CoFixpoint str_plus_one (u : Str) : Str :=
  SdR ::: match str_head u with
          | SdL => str_tail u
          | SdM => str_plus_one (str_tail u)
          | SdR => always SdR
          end.

(** The paper's g: [x - 1], for [0 <= x]. *)
CoFixpoint str_minus_one (u : Str) : Str :=
  SdL ::: match str_head u with
          | SdL => always SdL
          | SdM => str_minus_one (str_tail u)
          | SdR => str_tail u
          end.

(** The paper's D: [2x], for [|x| <= 1/2]. *)
Definition str_double (u : Str) : Str :=
  match str_head u with
  | SdL => str_minus_one (str_tail u)
  | SdM => str_tail u
  | SdR => str_plus_one (str_tail u)
  end.

(** The paper's q+: [x/2 + 1/4]. *)
Definition str_q_plus (u : Str) : Str :=
  match str_head u with
  | SdL => SdM ::: SdM ::: str_tail u
  | SdM => SdM ::: SdR ::: str_tail u
  | SdR => SdR ::: SdM ::: str_tail u
  end.

(** The paper's q-: [x/2 - 1/4]. *)
Definition str_q_minus (u : Str) : Str :=
  match str_head u with
  | SdL => SdL ::: SdM ::: str_tail u
  | SdM => SdM ::: SdL ::: str_tail u
  | SdR => SdM ::: SdM ::: str_tail u
  end.

(** The digit [d] that leaves a carry [|k - 4d| <= 2], for [|k| <= 6]. *)
Definition quarter_digit (k : Z) : Sd :=
  if (k <=? -3)%Z then SdL else if (3 <=? k)%Z then SdR else SdM.

(** [(x + y + i)/4], for a carry [|i| <= 2]. *)
CoFixpoint str_carry (i : Z) (u v : Str) : Str :=
  let k := (sd_int (str_head u) + sd_int (str_head v) + 2 * i)%Z in
  let d := quarter_digit k in
  d ::: str_carry (k - 4 * sd_int d) (str_tail u) (str_tail v).

(** The average [(x + y)/2]. *)
Definition str_average (u v : Str) : Str :=
  str_carry (sd_int (str_head u) + sd_int (str_head v)) (str_tail u) (str_tail v).

(** The paper's sets L, M and R of streams, as the digits -1, 0 and 1. *)
Definition str_side (u : Str) : Sd :=
  let t := numerator (first_digits 3 u) in
  if (t <=? -2)%Z then SdL else if (2 <=? t)%Z then SdR else SdM.

(** [(1 + 0)/2] is 1/2. *)
Example average_runs :
  first_digits 4 (str_average (always SdR) (always SdM)) = [SdR; SdM; SdM; SdM].
Proof. reflexivity. Qed.
