(** * The three signed digits *)

From SD Require Export core.arith.

(** A binary signed digit: -1, 0 or 1. *)
Inductive Sd : Set := SdL | SdM | SdR.

(** The digit as an integer. *)
Definition sd_int (d : Sd) : Z := match d with SdL => -1 | SdM => 0 | SdR => 1 end.

(** The digit as a real. *)
Coercion sd_real (d : Sd) : R := match d with SdL => -1 | SdM => 0 | SdR => 1 end.

(** The digit of the other sign. *)
Definition sd_neg (d : Sd) : Sd := match d with SdL => SdR | SdM => SdM | SdR => SdL end.

(** [sum + d * term], without a multiplication. *)
Definition mul_add (d : Sd) (term sum : Z) : Z :=
  match d with SdL => sum - term | SdM => sum | SdR => sum + term end.

Lemma IZR_sd_int d : IZR (sd_int d) = d.
Proof. now destruct d. Qed.

Lemma sd_bound (d : Sd) : -1 <= d <= 1.
Proof. destruct d; simpl; lra. Qed.

Lemma sd_neg_real d : sd_real (sd_neg d) = - d.
Proof. destruct d; simpl; lra. Qed.

Lemma IZR_mul_add d term sum : IZR (mul_add d term sum) = IZR sum + d * IZR term.
Proof. destruct d; simpl; rewrite ?minus_IZR, ?plus_IZR; lra. Qed.

(** Closes a side condition that is linear once digits and sizes are spelt out. *)
Ltac arith := cbn [sd_real] in *; unfold_sizes; lra.
