(** * Taylor polynomials in Horner's form, [1 - y/d(1) (1 - y/d(2) (1 - ...))]

    Here [y] is the square of the argument. *)

From SD Require Export core.shift cauchy.rational apps.arithmetic apps.taylor_series.

(** [d(k)]: the ratio of the factorials under summands [k] and [k - 1]. *)
Definition factorial_ratio (first k : nat) : Z :=
  let power := (Z.of_nat k * 2 + Z.of_nat first)%Z in ((power - 1) * power)%Z.

(** Bracket [k], around the value of those inside it. *)
Definition bracket (first : nat) (y : R) (k : nat) (inner : R) : R :=
  1 - y * inner / IZR (factorial_ratio first k).

(** Brackets [k] down to 1, from the inside out. *)
Fixpoint brackets (first : nat) (y : R) (k : nat) (inner : R) : R :=
  match k with
  | O => inner
  | S j => brackets first y j (bracket first y k inner)
  end.

Lemma factorial_ratio_large first k : (2 <= factorial_ratio first (S k))%Z.
Proof. unfold factorial_ratio. nia. Qed.

Lemma next_summand first x k :
  summand first x (S k) = summand first x k * (x * x) / IZR (factorial_ratio first (S k)).
Proof.
  unfold summand. set (power := (2 * k + first)%nat).
  replace (2 * S k + first)%nat with (S (S power)) by lia.
  replace (factorial_ratio first (S k)) with (Z.of_nat (S power * S (S power)))
    by (unfold factorial_ratio; nia).
  rewrite <- INR_IZR_INZ, !fact_simpl, !mult_INR. cbn [pow].
  field. repeat split; try apply INR_fact_neq_0; now apply not_0_INR.
Qed.

(** Multiplying out [n] brackets gives [n + 1] summands. *)
Lemma horner_form first x n :
  (first <= 1)%nat -> polynomial first x n = x ^ first * brackets first (x * x) n 1.
Proof.
  intros small.
  enough (any : forall inner, x ^ first * brackets first (x * x) n inner =
    polynomial first x n + (-1) ^ n * summand first x n * (inner - 1)) by (rewrite any; lra).
  unfold polynomial. induction n as [|n IH]; intros inner; cbn [brackets sum_f_R0].
  - unfold summand. destruct first as [|[|]]; simpl; lra || lia.
  - rewrite IH, next_summand. unfold bracket. simpl pow. lra.
Qed.

(** Every bracket lies in [[0, 1]], because [2 <= d(k)]. *)
Lemma bracket_range first y k inner :
  0 <= y <= 1 -> 0 <= inner <= 1 -> 0 <= bracket first y (S k) inner <= 1.
Proof.
  intros y_range inner_range. pose proof (IZR_le _ _ (factorial_ratio_large first k)).
  unfold bracket. set (d := IZR (factorial_ratio first (S k))) in *.
  assert (y * inner / d * d = y * inner) by (field; lra).
  assert (0 <= y * inner <= 1) by nra. nra.
Qed.

Lemma brackets_range first y k : forall inner,
  0 <= y <= 1 -> 0 <= inner <= 1 -> 0 <= brackets first y k inner <= 1.
Proof. induction k; cbn [brackets]; auto using bracket_range. Qed.

(** ** Digit by digit *)

(** If [x] is in coI, then so is [x / 2^zeros]: put zeros in front. *)
Lemma zeros_in_front (zeros : nat) x (code : CoI x) : CoI (x * / 2 ^ zeros).
Proof.
  induction zeros as [|zeros shorter].
  - by_code code.
  - rewrite precision_S. by_code (CoIClosureInv SdM _ shorter).
Defined.
Extraction Implicit zeros_in_front [x].

(** If [y] and [inner] are in coI and not negative, then the bracket around [inner] is in coI.

    Divide out the greatest power of two up to [d(k)] by zeros in front, and the rest by a product.
    What is added to 1 is not positive. *)
Lemma one_bracket (first : nat) y (code : CoI y) (k : nat) inner (inside : CoI inner)
  (y_range : 0 <= y <= 1) (range : 0 <= inner <= 1) : CoI (bracket first y (S k) inner).
Proof.
  pose proof (bracket_range first y k inner y_range range) as result.
  pose proof (factorial_ratio_large first k) as large. unfold bracket in *.
  set (d := factorial_ratio first (S k)) in *. pose (zeros := (bits d - 1)%nat).
  assert (0 < d /\ Z.abs (shl (-1) zeros) <= d)%Z as [positive small].
  { pose proof (bits_le d zeros) as longest. pose proof (bits_le d 0) as some.
    change (shl 1 0) with 1%Z in some. unfold shl, zeros in *. lia. }
  pose (ratio := Rationals (shl (-1) zeros) d positive small).
  pose (scaled := CoIMult _ _ ratio (CoIMult inner y inside code)).
  assert (IZR (shl (-1) zeros) / IZR d * (inner * y) * / 2 ^ zeros = - (y * inner / IZR d)) as same.
  { pose proof (pow2_pos zeros). pose proof (IZR_lt _ _ positive). rewrite IZR_shl. field. lra. }
  by_code (CoINegToCoIPlusOne _ (zeros_in_front zeros _ scaled) _).
Defined.
Extraction Implicit one_bracket [y inner].

(** If [y] and [inner] are in coI and not negative, then so are [k] brackets around [inner]. *)
Fixpoint brackets_by_digits (first : nat) y (code : CoI y) (k : nat) inner (inside : CoI inner)
  (y_range : 0 <= y <= 1) (range : 0 <= inner <= 1) {struct k} : CoI (brackets first y k inner).
Proof.
  destruct k as [|k].
  - exact inside.
  - apply (brackets_by_digits first y code k); [| exact y_range | now apply bracket_range].
    exact (one_bracket first y code k inner inside y_range range).
Defined.
Extraction Implicit brackets_by_digits [y inner].
