(** * The inverse circular functions

    For any guess [y] that is near [atan x], the rest [atan x - y] has the tangent
    [(x cos y - sin y) / (cos y + x sin y)]. That is small, so its series needs few terms. *)

From SD Require Export real.sin.

(** The denominator is [cos (atan x - y) / cos (atan x)]. If it is positive, the rest is acute. *)
Lemma atan_from_guess x y : Rabs y <= 2 -> 0 < cos y + x * sin y ->
  atan x = y + atan ((x * cos y - sin y) / (cos y + x * sin y)).
Proof.
  intros small. pose proof (atan_bound x). rewrite <- (tan_atan x) at 1 3 4. set (t := atan x) in *.
  assert (0 < cos t) by (apply cos_gt_0; lra). unfold tan. intros positive.
  assert (0 < cos (t - y)) as acute.
  { replace (cos (t - y)) with (cos t * (cos y + sin t / cos t * sin y)); [nra |].
    rewrite cos_minus. field. lra. }
  replace (_ / (_ + _)) with (tan (t - y)).
  - rewrite atan_tan; [lra |]. pose proof PI2_1. split; apply Rnot_le_lt; intros obtuse.
    + rewrite <- cos_neg in acute. apply (Rlt_not_le _ _ acute), cos_le_0; arith.
    + apply (Rlt_not_le _ _ acute), cos_le_0; arith.
  - unfold tan. rewrite sin_minus, cos_minus in *. field. lra.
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

Lemma improve_inside p x a guess : Inside x a -> Inside (atan x) (improve p a guess).
Proof.
  intros inside. unfold improve. pose proof (midpoint_inside guess) as in_y.
  set (y := centre guess) in *. destruct (sine_cosine_inside p _ _ in_y) as [in_s in_c].
  destruct (sine_cosine _ _) as [s c]. cbn [fst snd] in *.
  set (below := add p c _). set (z := div p _ _).
  assert (Inside (cos y + x * sin y) below) by (unfold below; auto with ball).
  assert (Inside ((x * cos y - sin y) / (cos y + x * sin y)) z) as in_z
    by (unfold z; auto with ball).
  destruct (_ && _) eqn:checks.
  - apply andb_prop in checks as [[near positive]%andb_prop small].
    apply (is_within_true _ _ _ in_y) in near. apply (is_within_true _ _ _ in_z) in small.
    unfold two in near, small. simpl in near, small.
    rewrite (atan_from_guess x y); [| lra | eauto using is_positive_true].
    apply add_inside; trivial. eapply horner_inside, in_z. apply atan_expands. lra.
  - exists (atan x). rewrite two_0. pose proof (atan_bound x). pose proof PI_4. split; lra.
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

(** The tangent of half the angle is [sin / (1 + cos)], which has no pole in this range. *)
Lemma asin_by_atan x : -1 <= x <= 1 -> asin x = atan (x / (1 + sqrt ((1 - x) * (1 + x)))) * 2.
Proof.
  intros range. replace ((1 - x) * (1 + x)) with (1 - x²) by (unfold Rsqr; lra).
  rewrite <- cos_asin by trivial. rewrite <- (sin_asin x range) at 2.
  pose proof (asin_bound x). pose proof PI_RGT_0. replace (asin x) with (2 * (asin x / 2)) by lra.
  set (t := asin x / 2). assert (- (PI / 2) < t < PI / 2) by (unfold t; lra).
  assert (0 < cos t) by now apply cos_gt_0.
  replace (_ / (1 + _)) with (tan t); [rewrite atan_tan; lra |].
  rewrite sin_2a, cos_2a_cos. unfold tan. field. split; nra.
Qed.

Definition arcsine (p : nat) (a : Ball) : Ball :=
  let w := (p + 8)%nat in
  let c := square_root w (mul w (sub w (integer 1) a) (add w (integer 1) a)) in
  scale (arctangent p (div w a (add w (integer 1) c))) 1.

Lemma arcsine_inside p x a : Inside x a -> -1 <= x <= 1 -> Inside (asin x) (arcsine p a).
Proof.
  intros inside range. rewrite asin_by_atan by trivial.
  replace 2 with (two 1) by (unfold two; simpl; lra).
  assert (0 <= (1 - x) * (1 + x)) by nra. apply scale_inside, arctangent_inside. auto 7 with ball.
Qed.

(** Half the angle has the sine [sqrt ((1 - x)/2)]. This stays accurate near 1. *)
Lemma acos_by_asin x : -1 <= x <= 1 -> acos x = asin (sqrt ((1 - x) / 2)) * 2.
Proof.
  intros range. rewrite <- (cos_acos x range) at 2. pose proof (acos_bound x).
  replace (acos x) with (2 * (acos x / 2)) at 2 by lra. rewrite cos_2a_sin. set (t := acos x / 2).
  replace (_ / 2) with (sin t * sin t) by lra.
  rewrite sqrt_square, asin_sin; try apply sin_ge_0; unfold t; lra.
Qed.

Definition arccosine (p : nat) (a : Ball) : Ball :=
  let w := (p + 8)%nat in scale (arcsine p (square_root w (scale (sub w (integer 1) a) (-1)))) 1.

Lemma arccosine_inside p x a : Inside x a -> -1 <= x <= 1 -> Inside (acos x) (arccosine p a).
Proof.
  intros inside range. rewrite acos_by_asin by trivial.
  replace (_ * 2) with (asin (sqrt ((1 - x) * two (-1))) * two 1)
    by (unfold two; simpl; now rewrite !Rmult_1_r).
  assert (0 <= (1 - x) * two (-1) <= 1) as [low high] by (unfold two; simpl; lra).
  apply scale_inside, arcsine_inside; [auto with ball |].
  pose proof (sqrt_pos ((1 - x) * two (-1))). apply sqrt_le_1_alt in high.
  rewrite sqrt_1 in high. lra.
Qed.

#[global] Hint Resolve arctangent_inside arcsine_inside arccosine_inside : ball.
#[global] Hint Opaque arctangent arcsine arccosine : ball.
