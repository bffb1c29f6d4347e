(** * The inverse circular functions

    For any guess [y] that is near [atan x], the rest [atan x - y] has the tangent
    [(x cos y - sin y) / (cos y + x sin y)]. That is small, so its series needs few terms. *)

From SD Require Export real.sin.

(** Let [t = atan x]. The fraction is [tan (t - y)], so it is enough that [|t - y| < pi/2]. The
    denominator is [cos (t - y) / cos t], so [cos (t - y)] is positive. And with [|y| <= 2], the
    angle [t - y] cannot reach the next interval where the cosine is positive. *)
Lemma atan_from_guess x y : Rabs y <= 2 -> 0 < cos y + x * sin y ->
  atan x = y + atan ((x * cos y - sin y) / (cos y + x * sin y)).
Proof.
  intros small. pose proof (atan_bound x) as t_range.
  rewrite <- (tan_atan x) at 1 3 4. set (t := atan x) in *.
  assert (cos_t_pos : 0 < cos t) by (apply cos_gt_0; lra). unfold tan. intros denominator_pos.
  assert (acute : 0 < cos (t - y)).
  { replace (cos (t - y)) with (cos t * (cos y + sin t / cos t * sin y)); [nra |].
    rewrite cos_minus. field. lra. }
  replace (_ / (_ + _)) with (tan (t - y)).
  - (* Between pi/2 and 3pi/2, on either side of 0, the cosine is not positive. *)
    rewrite atan_tan; [lra |]. pose proof PI2_1 as pi_large.
    split; apply Rnot_le_lt; intros obtuse.
    + rewrite <- cos_neg in acute. apply (Rlt_not_le _ _ acute), cos_le_0; arith.
    + apply (Rlt_not_le _ _ acute), cos_le_0; arith.
  - (* The fraction is tan (t - y), by the subtraction formulas. *)
    unfold tan. rewrite sin_minus, cos_minus in *. field. lra.
Qed.

(** The arctangent from a guess, or [[-2, 2]] if the ball is too wide for that. *)
Definition improve (p : nat) (a guess : Ball) : Ball :=
  let y := midpoint guess in
  let (s, c) := sine_cosine p y in
  let below := add p c (mul p a s) in
  let z := div p (sub p (mul p a c) s) below in
  if is_within y 1 && is_positive below && is_within z (-1) then
    add p y (horner atan_top atan_bottom p z (p / (2 * Nat.max 1 (zeros p z))))
  else Around 0 2 0.

(** The program checks the hypotheses of [atan_from_guess], and that the series converges fast. So
    the guess needs no proof. *)
Lemma improve_inside p x a guess : Inside x a -> Inside (atan x) (improve p a guess).
Proof.
  intros inside. unfold improve. pose proof (midpoint_inside guess) as in_y.
  set (y := centre guess) in *. destruct (sine_cosine_inside p _ _ in_y) as [in_s in_c].
  destruct (sine_cosine _ _) as [s c]. cbn [fst snd] in *.
  set (below := add p c _). set (z := div p _ _).
  assert (in_below : Inside (cos y + x * sin y) below) by (unfold below; auto with ball).
  assert (in_z : Inside ((x * cos y - sin y) / (cos y + x * sin y)) z)
    by (unfold z; auto with ball).
  destruct (_ && _) eqn:checks.
  - (* |y| <= 2, the denominator is positive, and the fraction is within 1/2 of 0. *)
    rewrite !Bool.andb_true_iff in checks. destruct checks as [[y_small below_pos] z_small].
    apply (is_within_true _ _ _ in_y) in y_small. apply (is_within_true _ _ _ in_z) in z_small.
    apply (is_positive_true _ _ in_below) in below_pos.
    unfold two in y_small, z_small. simpl in y_small, z_small.
    rewrite (atan_from_guess x y); [| lra | exact below_pos].
    apply add_inside; trivial. eapply horner_inside, in_z. apply atan_expands. lra.
  - (* A check fails. Still |atan x| < pi/2 <= 2. *)
    exists (atan x). rewrite two_0. pose proof (atan_bound x) as range.
    pose proof PI_4 as pi_small. split; lra.
Qed.

(** [8x / (3 + sqrt (25 + 26 x^2))] is within about 0.01 of [atan x]. *)
Definition first_guess (a : Ball) : Ball :=
  let x := round 16 (midpoint a) in
  let root := square_root 16 (add 16 (integer 25) (mul 16 (integer 26) (square 16 x))) in
  div 16 (scale x 3) (add 16 (integer 3) root).

(** Each guess has a sixteenth of the bits of the next. *)
Fixpoint guess (fuel p : nat) (a : Ball) : Ball :=
  match fuel with
  | O => first_guess a
  | S less =>
      if (p <=? 20)%nat then first_guess a
      else improve p (round p a) (guess less (p / 16) a)
  end.

Definition arctangent (p : nat) (a : Ball) : Ball :=
  let w := (useful p a + 8)%nat in round p (improve w a (guess 16 (w / 16) a)).

Lemma arctangent_inside p x a : Inside x a -> Inside (atan x) (arctangent p a).
Proof. intros. now apply round_inside, improve_inside. Qed.

(** An angle in [[-pi/2, pi/2]] from its sine and cosine. Half of it has the tangent
    [sin / (1 + cos)], which has no pole there. *)
Definition angle (p : nat) (s c : Ball) : Ball :=
  scale (arctangent p (div (p + 8) s (add (p + 8) (integer 1) c))) 1.

Lemma angle_inside p t s c : - (PI / 2) <= t <= PI / 2 ->
  Inside (sin t) s -> Inside (cos t) c -> Inside t (angle p s c).
Proof.
  intros range in_s in_c. apply (inside_eq (atan (sin t / (1 + cos t)) * two 1)).
  { apply scale_inside, arctangent_inside. auto with ball. }
  (* The fraction is tan (t/2), and t/2 is in the range of atan. *)
  pose proof PI_RGT_0 as pi_pos. assert (cos_half_pos : 0 < cos (t / 2)) by (apply cos_gt_0; lra).
  replace (_ / (1 + _)) with (tan (t / 2)); [rewrite atan_tan; unfold two; simpl; lra |].
  replace t with (2 * (t / 2)) at 2 3 by lra. rewrite sin_2a, cos_2a_cos. unfold tan.
  field. split; nra.
Qed.

(** The angle with the sine [x] and the cosine [sqrt ((1 - x)(1 + x))]. *)
Definition arcsine (p : nat) (a : Ball) : Ball :=
  let w := (p + 8)%nat in
  angle p a (square_root w (mul w (sub w (integer 1) a) (add w (integer 1) a))).

Lemma arcsine_inside p x a : Inside x a -> -1 <= x <= 1 -> Inside (asin x) (arcsine p a).
Proof.
  intros inside range. apply angle_inside; [apply asin_bound | now rewrite sin_asin |].
  rewrite cos_asin by trivial. replace (1 - x²) with ((1 - x) * (1 + x)) by (unfold Rsqr; lra).
  apply square_root_inside; [auto with ball | nra].
Qed.

(** From the sine and cosine of half the angle. Unlike [pi/2 - asin x], that is accurate near 1. *)
Definition arccosine (p : nat) (a : Ball) : Ball :=
  let w := (p + 8)%nat in
  let s := square_root w (scale (sub w (integer 1) a) (-1)) in
  let c := square_root w (scale (add w (integer 1) a) (-1)) in
  scale (angle p s c) 1.

(** Let [t] be half of [acos x]. It lies in [[0, pi/2]], where sine and cosine are not negative. So
    [x = cos 2t] gives [sin t = sqrt ((1 - x)/2)] and [cos t = sqrt ((1 + x)/2)]. *)
Lemma arccosine_inside p x a : Inside x a -> -1 <= x <= 1 -> Inside (acos x) (arccosine p a).
Proof.
  intros inside range. pose proof (acos_bound x) as angle_range. set (t := acos x / 2).
  assert (double : x = cos (2 * t)) by (rewrite <- (cos_acos x range); f_equal; unfold t; lra).
  (* Both roots have one form: if z = 2y^2 and 0 <= y, then y = sqrt (z/2). *)
  assert (root_of_half : forall y z b, Inside z b -> 0 <= y -> z = 2 * y * y ->
    Inside y (square_root (p + 8) (scale b (-1)))).
  { intros y z b in_b sign ->. rewrite <- (sqrt_square y sign). apply square_root_inside; [| nra].
    apply (inside_eq _ _ _ (scale_inside _ _ _ in_b)). unfold two. simpl. lra. }
  apply (inside_eq (t * two 1)); [| unfold t, two; simpl; lra].
  apply scale_inside, angle_inside; [unfold t; lra | |].
  - (* 1 - x = 2 (sin t)^2 *)
    apply (root_of_half _ (1 - x)); [auto with ball | apply sin_ge_0; unfold t; lra |].
    rewrite double, cos_2a_sin. lra.
  - (* 1 + x = 2 (cos t)^2 *)
    apply (root_of_half _ (1 + x)); [auto with ball | apply cos_ge_0; unfold t; lra |].
    rewrite double, cos_2a_cos. lra.
Qed.

#[global] Hint Resolve arctangent_inside arcsine_inside arccosine_inside : ball.
#[global] Hint Opaque arctangent arcsine arccosine : ball.
