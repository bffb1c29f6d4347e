(** * Division, digit by digit *)

From SD Require Export core.prefix core.online core.reading.

Lemma quotient_bound x y : Rabs x <= y -> 1 / 4 <= y -> -1 <= x / y <= 1.
Proof. intros. assert (x = x / y * y) by (field; lra). unfold_sizes. nra. Qed.

(** Errors of one unit in both operands of a quotient [|q| <= 1] move it by at most two units of
    the divisor. [s] is the scale at which we look, and [r] is [s q] less any amount. *)
Lemma quotient_error r a b s q u v error :
  -1 <= q <= 1 -> -1 <= u <= 1 -> -1 <= v <= 1 -> 0 <= s -> 0 < b ->
  a = r * b + s * (q * v - u) -> 2 * s <= error * b -> Rabs (r - a / b) <= error.
Proof.
  intros q_bound u_bound v_bound s_sign b_sign -> enough.
  assert (-2 <= q * v - u <= 2) as w_bound by nra. clear q_bound u_bound v_bound.
  set (w := q * v - u) in *. replace (r - _) with (- (s * w / b)) by (field; lra).
  assert (- (2 * s) <= s * w / b * b <= 2 * s)
    by (replace (_ * b) with (s * w) by (field; lra); nra).
  clear w_bound. unfold_sizes. nra.
Qed.

(** The state of a division with quotient [q], after [n] digits that spell [emitted]. The
    [scale] is [2^n], and [scale q - emitted] is still to be written.

    Of each operand [n + 5] digits have been read, and [x] and [y] are what is left of them. Those
    digits spell X and the [divisor] Y, and the [remainder] is [2^n X - emitted Y]. *)
Inductive Quotient : Type :=
  dividing (q x y : R) (x_rest : CoI x) (y_rest : CoI y) (remainder divisor emitted scale : Z)
    (q_bound : -1 <= q <= 1)
    (bound : -1 <= IZR scale * q - IZR emitted <= 1)
    (large : 1 <= IZR scale /\ 8 * IZR scale <= IZR divisor + y)
    (invariant : IZR remainder =
                   (IZR scale * q - IZR emitted) * IZR divisor + IZR scale * (q * y - x)).
Extraction Implicit dividing [q x y].

Local Notation unwritten :=
  (fun '(dividing q _ _ _ _ _ _ emitted scale _ _ _ _) => IZR scale * q - IZR emitted).

(** One more digit of each operand gives one more digit of the quotient.

    The remainder over the divisor is then within 1/4 of what is still to be written, which is
    enough to choose a digit. *)
Lemma division_step (state : Quotient) : Next Quotient unwritten (unwritten state).
Proof.
  destruct state as [q x y x_code y_code remainder divisor emitted scale
                       q_bound bound large invariant].
  destruct (CoIClosure y y_code) as [b y' y_rest y_bound y_split].
  destruct (CoIClosure x x_code) as [a x' x_rest x_bound x_split].
  (* X becomes 2X + a, and Y becomes 2Y + b. *)
  pose (refined := mul_add a scale (mul_add (sd_neg b) emitted (shl remainder 1))).
  pose (longer := (shl divisor 1 + sd_int b)%Z).
  assert (16 * IZR scale <= IZR longer + y') as still_large by (unfold longer; to_reals; lra).
  assert (IZR refined = (IZR scale * q - IZR emitted) * IZR longer + IZR scale * (q * y' - x'))
    as estimate by (unfold refined, longer; to_reals; rewrite invariant, x_split, y_split; field).
  pose (d := select_digit refined longer).
  assert (-1 <= 2 * (IZR scale * q - IZR emitted) - d <= 1) as suits.
  { apply select_digit_suits; [lra | exact bound |].
    apply (quotient_error _ _ _ (IZR scale) q x' y'); lra. }
  (* The digits emitted spell 2Q + d, and the scale doubles. *)
  continue d (dividing q x' y' x_rest y_rest (mul_add (sd_neg d) longer (shl refined 1)) longer
                (shl emitted 1 + sd_int d) (shl scale 1) q_bound _ _ _);
    clearbody d refined longer; to_reals; lra.
Defined.

(** If [x] and [y] are in coI with [|x| <= y] and [1/4 <= y], then [x/y] is in coI.

    Long division with a remainder, which starts once five digits of each operand are known. *)
Theorem CoIDiv x y (x_code : CoI x) (y_code : CoI y) (below : Rabs x <= y) (large : 1 / 4 <= y) :
  CoI (x / y).
Proof.
  pose proof (quotient_bound x y below large) as bound.
  apply (online_coinduction x y x_code y_code 5 Quotient unwritten division_step). intros _.
  destruct (split_at x x_code 5) as [dividend x' x_rest x_bound x_split].
  destruct (split_at y y_code 5) as [divisor y' y_rest y_bound y_split].
  unshelve eexists (dividing (x / y) x' y' x_rest y_rest dividend divisor 0 1 bound _ _ _);
    cbn beta iota; try lra.
  (* The invariant holds at the start. *)
  replace (IZR dividend) with (32 * x - x') by lra.
  replace (IZR divisor) with (32 * y - y') by lra. field. lra.
Defined.
Extraction Implicit CoIDiv [x y].
