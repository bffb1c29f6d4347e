(** * Comparing a real with two bounds at once, which unlike one comparison always ends *)

From SD Require Export cauchy.rea.

(** A true statement about [x]. Between the bounds both are true. *)
Inductive Split (lower upper x : R) : Type :=
| AtMostUpper (below : x <= upper)
| AtLeastLower (above : lower <= x).

(** Whether [q] is at most the midpoint of [a] and [b]. *)
Definition up_to_midpoint (q a b : Fraction) : bool :=
  (num q * shl (den a * den b) 1 <=? (num a * den b + num b * den a) * den q)%Z.

Lemma up_to_midpoint_spec q a b :
  if up_to_midpoint q a b then q <= (a + b) / 2 else (a + b) / 2 <= q.
Proof.
  pose proof (den_positive q). pose proof (den_positive a). pose proof (den_positive b).
  assert (0 < IZR (den q) * IZR (den a) * IZR (den b)) as positive
    by (repeat apply Rmult_lt_0_compat; assumption).
  unfold up_to_midpoint. set (left := (num q * _)%Z). set (right := (_ * den q)%Z).
  assert (IZR right - IZR left = (a + b - 2 * q) * (IZR (den q) * IZR (den a) * IZR (den b)))
    as difference by (unfold left, right, fraction_real; to_reals; field; lra).
  clearbody left right. revert positive difference.
  generalize (IZR (den q) * IZR (den a) * IZR (den b)).
  clear. destruct (Z.leb_spec left right) as [order%IZR_le | order%IZR_lt]; intros; nra.
Qed.

(** A precision that is at most half the gap from [a] to [b]: [2^(p-1)] exceeds [1/(b - a)]. *)
Definition gap_precision (a b : Fraction) : nat :=
  S (bits (Z.quot (den a * den b) (num b * den a - num a * den b))).

Lemma gap_precision_spec (a b : Fraction) : a < b -> / 2 ^ gap_precision a b <= (b - a) / 2.
Proof.
  intros order. pose proof (den_positive a). pose proof (den_positive b). unfold gap_precision.
  set (unit := (den a * den b)%Z). set (gap := (_ - _)%Z). set (n := bits _).
  assert (0 < IZR unit) as unit_positive by (unfold unit; to_reals; nra).
  assert (IZR gap = (b - a) * IZR unit) as gap_real
    by (unfold gap, unit, fraction_real; to_reals; field; lra).
  assert (0 < gap)%Z as gap_positive by (apply lt_IZR; nra).
  assert (unit <= shl 1 n * gap)%Z as enough%IZR_le.
  { pose proof (proj1 (bits_le (Z.quot unit gap) n) (le_n n)).
    pose proof (Z.mul_succ_quot_gt unit gap). apply lt_IZR in unit_positive. nia. }
  clearbody unit gap n. to_reals. rewrite gap_real in enough. rewrite precision_S.
  assert (1 <= 2 ^ n * (b - a)) by nra. pose proof (pow2_pos n).
  assert (2 ^ n * / 2 ^ n = 1) by (field; lra). nra.
Qed.

(** If [x] is a Cauchy real and [a < b] are rationals, then [x <= b] or [a <= x].

    Approximate [x] to within half the gap, and see on which side of the midpoint that falls. *)
Lemma ApproxSplit (a b : Fraction) x (real : Rea x) (order : a < b) : Split a b x.
Proof.
  pose (p := gap_precision a b).
  pose proof (gap_precision_spec a b order : / 2 ^ p <= _) as fine.
  pose proof (rea_approx_close x real p) as close.
  pose proof (up_to_midpoint_spec (rea_approx x real p) a b) as side.
  destruct (up_to_midpoint (rea_approx x real p) a b).
  - apply AtMostUpper. arith.
  - apply AtLeastLower. arith.
Defined.
Extraction Implicit ApproxSplit [x].

(** If [a], [b] and [x] are Cauchy reals and [a + 2^-p <= b], then [x <= b] or [a <= x].

    The midpoint is at least [2^-(p+1)] from either bound, and knowing it and [x] to within
    [2^-(p+2)] each uses up just that. *)
Lemma ApproxSplitReals a b x (lower : Rea a) (upper : Rea b) (p : nat) (real : Rea x)
  (apart : a + / 2 ^ p <= b) : Split a b x.
Proof.
  pose proof (rea_approx_close a lower (p + 2)) as a_close.
  pose proof (rea_approx_close b upper (p + 2)) as b_close.
  pose proof (rea_approx_close x real (p + 2)) as x_close.
  assert (/ 2 ^ (p + 2) = / 2 ^ p / 4) by (pose proof (pow2_pos p); rewrite pow_add; field; lra).
  pose proof (up_to_midpoint_spec (rea_approx x real (p + 2)) (rea_approx a lower (p + 2))
                (rea_approx b upper (p + 2))) as side.
  destruct (up_to_midpoint _ _ _).
  - apply AtMostUpper. arith.
  - apply AtLeastLower. arith.
Defined.
Extraction Implicit ApproxSplitReals [a b x].
