(** * Sine, cosine and tangent

    A large angle loses a multiple of [2 pi]. It is then halved until it is small, and goes to the
    bit-burst algorithm. That writes it as a sum of bursts: runs of its bits that end four times as
    far from the binary point as they start. A longer burst is a smaller number, so its series needs
    fewer terms. The addition and double-angle formulas put it all together. *)

From SD Require Export real.pi real.taylor.

(** The first ball contains [sin x], and the second [cos x]. *)
Definition SineCosine (x : R) (both : Ball * Ball) : Prop :=
  Inside (sin x) (fst both) /\ Inside (cos x) (snd both).

(** ** Small angles *)

(** Completes a ball [s] for the sine of an angle in [a] to a pair. If the angle is at most 1 in
    absolute value, the cosine is positive, and so is [sqrt (1 - s^2)]. *)
Definition with_cosine (p : nat) (a s : Ball) : Ball * Ball :=
  if is_within a 0 then let c := square_root p (sub p (integer 1) (square p s)) in (s, c)
  else (Whole, Whole).

Lemma with_cosine_inside p x a s :
  Inside x a -> (Rabs x <= 1 -> Inside (sin x) s) -> SineCosine x (with_cosine p a s).
Proof.
  intros inside sine. unfold with_cosine. destruct (is_within a 0) eqn:small; [| now split].
  apply (is_within_true _ _ _ inside) in small. specialize (sine small). split; trivial.
  (* |x| <= 1 < pi/2, so cos x is the root of its square, which is 1 - (sin x)^2. *)
  rewrite two_0 in small. pose proof PI2_1 as acute.
  pose proof (sin2_cos2 x) as pythagoras. unfold Rsqr in *.
  rewrite <- (sqrt_square (cos x)) by (apply cos_ge_0; arith).
  apply square_root_inside; [| nra]. apply (inside_eq (1 - sin x * sin x)); [auto with ball | lra].
Qed.

(** The sine and cosine of one burst [m / 2^s]. The sine's Taylor series is summed by binary
    splitting. *)
Definition burst (p : nat) (m : Z) (s : nat) : Ball * Ball :=
  let a := dyadic m (- Z.of_nat s) in
  let f := {| factor := m * m; shift := s + s; num := sine_top; den := sine_bottom |} in
  with_cosine p a (mul p a (series p f (terms p (gain f) 2))).

(** The sine is the angle times a series [z] in the square of the angle, and [f] describes that
    series. *)
Lemma burst_inside p m s : SineCosine (IZR m * two (- Z.of_nat s)) (burst p m s).
Proof.
  apply with_cosine_inside; [apply dyadic_inside |]. intros small.
  pose proof (sine_expands _ small) as expands. set (f := Build_Series _ _ _ _).
  destruct (expands_series _ _ f (terms p (gain f) 2) _ _ expands) as (z & -> & near).
  - (* The ratios of successive terms agree, since the square is m^2 / 2^(2s). *)
    intros k. unfold ratio, f. cbn [factor shift num den]. f_equal.
    rewrite two_opp, two_nat, mult_IZR, pow_add. field. apply Rgt_not_eq, pow2_pos.
  - (* So z is near the partial sum, and the ball of the series contains it. *)
    apply mul_inside, series_inside; [apply dyadic_inside | exact (proj1 expands) | exact near].
Qed.

(** The addition formulas. *)
Definition add_angles (p : nat) (first second : Ball * Ball) : Ball * Ball :=
  let (s, c) := first in
  let (s', c') := second in
  (add p (mul p s c') (mul p c s'), sub p (mul p c c') (mul p s s')).

Lemma add_angles_inside p x y first second :
  SineCosine x first -> SineCosine y second -> SineCosine (x + y) (add_angles p first second).
Proof.
  destruct first, second. unfold SineCosine. cbn [add_angles fst snd].
  intros [sin_x cos_x] [sin_y cos_y]. rewrite sin_plus, cos_plus. auto with ball.
Qed.

(** The floor of [2^s] times the midpoint. *)
Definition leading (a : Ball) (s : nat) : Z :=
  match a with Whole => 0 | Around m _ e => Z.shiftl m (e + Z.of_nat s) end.

(** How many places after the point the midpoint has, up to [p]. *)
Definition places (p : nat) (a : Ball) : nat :=
  match a with Whole => 0 | Around _ _ e => Z.to_nat (Z.min (Z.of_nat p) (- e)) end.

(** The bit-burst algorithm. Bursts are taken off the angle until the rest is so small that its
    series needs few terms, which Horner's rule then sums. *)
Fixpoint by_bursts (fuel p : nat) (a : Ball) : Ball * Ball :=
  match fuel with
  | O => (Whole, Whole)
  | S less =>
      if is_zero a then (integer 0, integer 1) else
      let n := terms p (2 * zeros p a) 2 in
      if (n <=? 32)%nat then with_cosine p a (horner sine_top sine_bottom p a n) else
      let s := places (4 * zeros p a) a in
      let m := leading a s in
      add_angles p (burst p m s) (by_bursts less p (sub p a (dyadic m (- Z.of_nat s))))
  end.

(** By induction on the fuel. Any cut [x = y + (x - y)] is right, so the choice of the burst [y]
    needs no proof. *)
Lemma by_bursts_inside fuel p : forall x a, Inside x a -> SineCosine x (by_bursts fuel p a).
Proof.
  induction fuel as [| less rest]; intros x a inside; cbn [by_bursts]; [now split |].
  destruct (is_zero a) eqn:zero; [| destruct (_ <=? _)%nat].
  - (* x = 0 *)
    rewrite (is_zero_true _ _ inside zero). split; rewrite ?sin_0, ?cos_0; apply integer_inside.
  - (* Few terms: Horner's rule. *)
    apply with_cosine_inside; eauto using horner_inside, sine_expands.
  - (* Many terms: one burst, and the rest by induction. *)
    set (s := places _ a). set (y := IZR (leading a s) * two (- Z.of_nat s)).
    replace x with (y + (x - y)) by lra.
    apply add_angles_inside; [apply burst_inside | apply rest; unfold y; auto with ball].
Qed.

(** ** Any angle *)

(** From an angle to [2^n] times that angle. *)
Fixpoint double_angle (p n : nat) (both : Ball * Ball) : Ball * Ball :=
  match n with
  | O => both
  | S less =>
      let (s, c) := both in
      double_angle p less (scale (mul p s c) 1, sub p (integer 1) (scale (square p s) 1))
  end.

Lemma double_angle_inside p n : forall x both,
  SineCosine x both -> SineCosine (2 ^ n * x) (double_angle p n both).
Proof.
  induction n as [| n rest]; intros x [s c] inside; cbn [double_angle pow].
  - (* No doubling. *)
    now rewrite Rmult_1_l.
  - (* sin 2x = 2 sin x cos x and cos 2x = 1 - 2 (sin x)^2; then n more doublings. *)
    replace (2 * 2 ^ n * x) with (2 ^ n * (2 * x)) by lra. destruct inside as [in_s in_c].
    apply rest. split; cbn [fst snd] in *; rewrite ?sin_2a, ?cos_2a_sin;
      (eapply inside_eq; [eauto with ball | unfold two; simpl; lra]).
Qed.

(** The angle is halved until it is about [2^-small], and the result is doubled back. A doubling can
    lose two bits. *)
Definition by_halving (p : nat) (a : Ball) : Ball * Ball :=
  let small := Nat.min 10 (Nat.sqrt p / 3 + 2) in
  let n := if is_zero a then O else Z.to_nat (size a + Z.of_nat small) in
  let w := (p + 2 * n + 12)%nat in
  double_angle w n (by_bursts 64 w (round w (scale a (- Z.of_nat n)))).

Lemma by_halving_inside p x a : Inside x a -> SineCosine x (by_halving p a).
Proof.
  intros inside. unfold by_halving. set (n := if is_zero a then _ else _).
  replace x with (2 ^ n * (x * two (- Z.of_nat n))).
  - apply double_angle_inside, by_bursts_inside. auto with ball.
  - rewrite two_opp, two_nat. field. apply Rgt_not_eq, pow2_pos.
Qed.

(** Argument reduction: an angle beyond [2^24] loses a multiple of [2 pi]. What is left has [p]
    places after the point. *)
Definition reduce (p : nat) (a : Ball) : Ball :=
  if is_within a 24 then a else
  let length := (Z.to_nat (size a) + 8)%nat in
  let turn := scale (pi (length + p)) 1 in
  sub (length + p) a (mul (length + p) (integer (leading (div length a turn) 0)) turn).

(** The reduced ball contains an angle with the same sine and cosine. Any multiple of [2 pi] would
    do, so the choice of [k] needs no proof. *)
Lemma reduce_inside p x a :
  Inside x a -> exists y, Inside y (reduce p a) /\ sin x = sin y /\ cos x = cos y.
Proof.
  intros inside. unfold reduce. destruct (is_within a 24); [eauto |]. set (k := leading _ _).
  exists (x - IZR k * (PI * two 1)). split; [auto with ball |].
  (* sin (k pi) = 0, so 2k pi has the sine 0 and the cosine 1. *)
  replace (IZR k * _) with (2 * (IZR k * PI)) by (unfold two; simpl; lra).
  rewrite sin_minus, cos_minus, sin_2a, cos_2a_sin, (sin_eq_0_1 (IZR k * PI)) by eauto. lra.
Qed.

(** By the mean value theorem, a function whose derivative stays in [[-1, 1]] moves no further than
    its argument. *)
Lemma slope_bound f slope x y : (forall t, derivable_pt_lim f t (slope t)) ->
  (forall t, -1 <= slope t <= 1) -> Rabs (f x - f y) <= Rabs (x - y).
Proof.
  intros derivative bounded. destruct (MVT_abs f slope y x) as (t & -> & _); trivial.
  assert (at_most_one : Rabs (slope t) <= 1) by apply Rabs_le_iff, bounded.
  pose proof (Rabs_pos (x - y)) as distance_nonneg. nra.
Qed.

(** Both are [Whole] if the radius is over 1, or the angle has over [2^28] bits before the point.
    Otherwise they are computed at the midpoint, to as many places as the angle has. *)
Definition sine_cosine (p : nat) (a : Ball) : Ball * Ball :=
  if is_within (blur a) 0 && is_within a 268435456 then
    let w := if is_zero (blur a) then p else Nat.min p (zeros p (blur a) + 32) in
    let a := reduce w a in
    let (s, c) := by_halving w (midpoint a) in
    (widen p s (blur a), widen p c (blur a))
  else (Whole, Whole).

(** Reduce [x] to [y]. From the midpoint to [y], neither function moves by more than the radius, and
    that is what the results are widened by. *)
Lemma sine_cosine_inside p x a : Inside x a -> SineCosine x (sine_cosine p a).
Proof.
  intros inside. unfold sine_cosine. destruct (_ && _); [| now split].
  set (w := if is_zero _ then _ else _). unfold SineCosine.
  destruct (reduce_inside w _ _ inside) as (y & in_y & -> & ->).
  pose proof (blur_inside _ _ in_y) as in_blur.
  destruct (by_halving_inside w _ _ (midpoint_inside (reduce w a))) as [in_s in_c].
  destruct (by_halving _ _) as [s c]. split.
  - (* The derivative of sin is cos. *)
    apply (widen_inside _ _ _ _ _ _ in_s in_blur), (slope_bound _ _ _ _ derivable_pt_lim_sin).
    apply COS_bound.
  - (* The derivative of cos is -sin. *)
    apply (widen_inside _ _ _ _ _ _ in_c in_blur), (slope_bound _ _ _ _ derivable_pt_lim_cos).
    intros t. pose proof (SIN_bound t) as bounded. lra.
Qed.

Definition sine (p : nat) (a : Ball) : Ball := fst (sine_cosine p a).
Definition cosine (p : nat) (a : Ball) : Ball := snd (sine_cosine p a).
Definition tangent (p : nat) (a : Ball) : Ball := let (s, c) := sine_cosine p a in div p s c.

Lemma sine_inside p x a : Inside x a -> Inside (sin x) (sine p a).
Proof. apply sine_cosine_inside. Qed.

Lemma cosine_inside p x a : Inside x a -> Inside (cos x) (cosine p a).
Proof. apply sine_cosine_inside. Qed.

Lemma tangent_inside p x a : Inside x a -> Inside (tan x) (tangent p a).
Proof.
  intros [in_s in_c]%(sine_cosine_inside p). unfold tangent. destruct (sine_cosine p a).
  now apply div_inside.
Qed.

(** A bound on the tangent shows that the angle is not a pole, since [div] gives a bound only if its
    divisor has a known sign. *)
Lemma tangent_defined p x a : Inside x a -> tangent p a <> Whole -> cos x <> 0.
Proof.
  intros inside. destruct (sine_cosine_inside p _ _ inside) as [_ in_c].
  unfold tangent. destruct (sine_cosine p a) as [s c]. unfold div. set (c' := round _ c).
  assert (in_rounded : Inside (cos x) c') by now apply round_inside.
  destruct (is_positive c') eqn:plus; [| destruct (is_positive (neg c')) eqn:minus].
  - (* 0 < cos x *)
    apply (is_positive_true _ _ in_rounded) in plus. lra.
  - (* cos x < 0 *)
    apply (is_positive_true _ _ (neg_inside _ _ in_rounded)) in minus. lra.
  - (* The sign is unknown, and the quotient is [Whole]. *)
    easy.
Qed.

#[global] Hint Resolve sine_inside cosine_inside : ball.
#[global] Hint Opaque sine cosine : ball.
