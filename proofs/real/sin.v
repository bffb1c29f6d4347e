(** * Sine, cosine and tangent

    A large angle loses a multiple of [2 pi]. It is then halved until it is small, and cut into
    bursts: runs of bits that end four times as far from the point as they start. The longer a
    burst is, the fewer terms its series needs. The addition formulas put it all together. *)

From SD Require Export real.pi real.taylor.

Definition SineCosine (x : R) (both : Ball * Ball) : Prop :=
  Inside (sin x) (fst both) /\ Inside (cos x) (snd both).

(** ** Small angles *)

(** For an angle in [a] that is at most 1 in size, the cosine is positive, and [s] gives it. *)
Definition with_cosine (p : nat) (a s : Ball) : Ball * Ball :=
  if is_within a 0 then let c := square_root p (sub p (integer 1) (square p s)) in (s, c)
  else (Whole, Whole).

Lemma with_cosine_inside p x a s :
  Inside x a -> (Rabs x <= 1 -> Inside (sin x) s) -> SineCosine x (with_cosine p a s).
Proof.
  intros inside sine. unfold with_cosine. destruct (is_within a 0) eqn:small; [| now split].
  apply (is_within_true _ _ _ inside) in small. specialize (sine small). split; trivial.
  rewrite two_0 in small. pose proof PI2_1. pose proof (sin2_cos2 x). unfold Rsqr in *.
  rewrite <- (sqrt_square (cos x)) by (apply cos_ge_0; arith).
  apply square_root_inside; [| nra]. apply (inside_eq (1 - sin x * sin x)); [auto with ball | lra].
Qed.

(** For the angle [m / 2^s], by binary splitting. *)
Definition burst (p : nat) (m : Z) (s : nat) : Ball * Ball :=
  let a := dyadic m (- Z.of_nat s) in
  let f := {| factor := m * m; shift := s + s; num := sine_top; den := sine_bottom |} in
  with_cosine p a (mul p a (series p f (terms p (gain f) 2))).

Lemma burst_inside p m s : SineCosine (IZR m * two (- Z.of_nat s)) (burst p m s).
Proof.
  apply with_cosine_inside; [apply dyadic_inside |]. intros expands%sine_expands.
  set (f := Build_Series _ _ _ _).
  destruct (expands_series _ _ f (terms p (gain f) 2) _ _ expands) as (z & -> & near).
  - intros k. unfold ratio, f. cbn [factor shift num den]. f_equal.
    rewrite two_opp, two_nat, mult_IZR, pow_add. field. apply Rgt_not_eq, pow2_pos.
  - apply mul_inside, series_inside; [apply dyadic_inside | exact (proj1 expands) | exact near].
Qed.

Definition add_angles (p : nat) (first second : Ball * Ball) : Ball * Ball :=
  let (s, c) := first in
  let (s', c') := second in
  (add p (mul p s c') (mul p c s'), sub p (mul p c c') (mul p s s')).

Lemma add_angles_inside p x y first second :
  SineCosine x first -> SineCosine y second -> SineCosine (x + y) (add_angles p first second).
Proof.
  destruct first, second. unfold SineCosine. cbn [add_angles fst snd]. intros [] [].
  rewrite sin_plus, cos_plus. auto with ball.
Qed.

(** The integer part of the midpoint times [2^s]. *)
Definition leading (a : Ball) (s : nat) : Z :=
  match a with Whole => 0 | Around m _ e => Z.shiftl m (e + Z.of_nat s) end.

(** How many places after the point the midpoint has, up to [p]. *)
Definition places (p : nat) (a : Ball) : nat :=
  match a with Whole => 0 | Around _ _ e => Z.to_nat (Z.min (Z.of_nat p) (- e)) end.

(** Bursts are taken off until Horner's rule needs few terms for the rest. *)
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

Lemma by_bursts_inside fuel p : forall x a, Inside x a -> SineCosine x (by_bursts fuel p a).
Proof.
  induction fuel as [| less rest]; intros x a inside; cbn [by_bursts]; [now split |].
  destruct (is_zero a) eqn:zero; [| destruct (_ <=? _)%nat].
  - rewrite (is_zero_true _ _ inside zero). split; rewrite ?sin_0, ?cos_0; apply integer_inside.
  - apply with_cosine_inside; eauto using horner_inside, sine_expands.
  - set (s := places _ a). set (y := IZR (leading a s) * two (- Z.of_nat s)).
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
  - now rewrite Rmult_1_l.
  - replace (2 * 2 ^ n * x) with (2 ^ n * (2 * x)) by lra. destruct inside as [in_s in_c].
    apply rest. split; cbn [fst snd] in *; rewrite ?sin_2a, ?cos_2a_sin;
      (eapply inside_eq; [eauto with ball | unfold two; simpl; lra]).
Qed.

(** The angle is halved until it is below [2^-small]. A doubling can lose two bits. *)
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

(** An angle of over 24 bits loses its whole turns. What is left has [p] places. *)
Definition reduce (p : nat) (a : Ball) : Ball :=
  if is_within a 24 then a else
  let length := (Z.to_nat (size a) + 8)%nat in
  let turn := scale (pi (length + p)) 1 in
  sub (length + p) a (mul (length + p) (integer (leading (div length a turn) 0)) turn).

Lemma reduce_inside p x a :
  Inside x a -> exists y, Inside y (reduce p a) /\ sin x = sin y /\ cos x = cos y.
Proof.
  intros inside. unfold reduce. destruct (is_within a 24); [eauto |]. set (k := leading _ _).
  exists (x - IZR k * (PI * two 1)). split; [auto with ball |].
  replace (IZR k * _) with (2 * (IZR k * PI)) by (unfold two; simpl; lra).
  rewrite sin_minus, cos_minus, sin_2a, cos_2a_sin, (sin_eq_0_1 (IZR k * PI)) by eauto. lra.
Qed.

(** A function whose slope is at most 1 moves no further than its argument. *)
Lemma slope_bound f slope x y : (forall t, derivable_pt_lim f t (slope t)) ->
  (forall t, -1 <= slope t <= 1) -> Rabs (f x - f y) <= Rabs (x - y).
Proof.
  intros derivative gentle. destruct (MVT_abs f slope y x) as (t & -> & _); trivial.
  pose proof (proj2 (Rabs_le_iff _ 1) (gentle t)). pose proof (Rabs_pos (x - y)). nra.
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

Lemma sine_cosine_inside p x a : Inside x a -> SineCosine x (sine_cosine p a).
Proof.
  intros inside. unfold sine_cosine. destruct (_ && _); [| now split].
  set (w := if is_zero _ then _ else _). unfold SineCosine.
  destruct (reduce_inside w _ _ inside) as (y & in_y%blur_inside & -> & ->).
  destruct (by_halving_inside w _ _ (midpoint_inside (reduce w a))) as [in_s in_c].
  destruct (by_halving _ _) as [s c]. split.
  - apply (widen_inside _ _ _ _ _ _ in_s in_y), (slope_bound _ _ _ _ derivable_pt_lim_sin).
    apply COS_bound.
  - apply (widen_inside _ _ _ _ _ _ in_c in_y), (slope_bound _ _ _ _ derivable_pt_lim_cos).
    intros t. pose proof (SIN_bound t). lra.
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

(** A bound on the tangent shows that the angle is not a pole. *)
Lemma tangent_defined p x a : Inside x a -> tangent p a <> Whole -> cos x <> 0.
Proof.
  intros [_ in_c]%(sine_cosine_inside p). unfold tangent. destruct (sine_cosine p a) as [s c].
  unfold div. set (c' := round _ c). assert (Inside (cos x) c') as inside by now apply round_inside.
  destruct (is_positive c') eqn:plus; [apply (is_positive_true _ _ inside) in plus; lra |].
  destruct (is_positive (neg c')) eqn:minus; [| easy].
  apply (is_positive_true _ _ (neg_inside _ _ inside)) in minus. lra.
Qed.

#[global] Hint Resolve sine_inside cosine_inside : ball.
#[global] Hint Opaque sine cosine : ball.
