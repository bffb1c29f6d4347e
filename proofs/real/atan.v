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

(** An angle in [[-pi/2, pi/2]] from its sine and cosine. Half of it has the tangent
    [sin / (1 + cos)], which has no pole there. *)
Definition angle (p : nat) (s c : Ball) : Ball :=
  scale (arctangent p (div (p + 8) s (add (p + 8) (integer 1) c))) 1.

Lemma angle_inside p t s c : - (PI / 2) <= t <= PI / 2 ->
  Inside (sin t) s -> Inside (cos t) c -> Inside t (angle p s c).
Proof.
  intros range in_s in_c. apply (inside_eq (atan (sin t / (1 + cos t)) * two 1)).
  { apply scale_inside, arctangent_inside. auto with ball. }
  pose proof PI_RGT_0. assert (0 < cos (t / 2)) by (apply cos_gt_0; lra).
  replace (_ / (1 + _)) with (tan (t / 2)); [rewrite atan_tan; unfold two; simpl; lra |].
  replace t with (2 * (t / 2)) at 2 3 by lra. rewrite sin_2a, cos_2a_cos. unfold tan.
  field. split; nra.
Qed.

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

Lemma arccosine_inside p x a : Inside x a -> -1 <= x <= 1 -> Inside (acos x) (arccosine p a).
Proof.
  intros inside range. pose proof (acos_bound x). set (t := acos x / 2).
  assert (x = cos (2 * t)) as double by (rewrite <- (cos_acos x range); f_equal; unfold t; lra).
  assert (forall y z b, Inside z b -> 0 <= y -> z = 2 * y * y ->
    Inside y (square_root (p + 8) (scale b (-1)))) as root.
  { intros y z b in_b sign ->. rewrite <- (sqrt_square y sign). apply square_root_inside; [| nra].
    apply (inside_eq _ _ _ (scale_inside _ _ _ in_b)). unfold two. simpl. lra. }
  apply (inside_eq (t * two 1)); [| unfold t, two; simpl; lra].
  apply scale_inside, angle_inside;
    [unfold t; lra | apply (root _ (1 - x)) | apply (root _ (1 + x))]; auto with ball.
  - apply sin_ge_0; unfold t; lra.
  - rewrite double, cos_2a_sin. lra.
  - apply cos_ge_0; unfold t; lra.
  - rewrite double, cos_2a_cos. lra.
Qed.

#[global] Hint Resolve arctangent_inside arcsine_inside arccosine_inside : ball.
#[global] Hint Opaque arctangent arcsine arccosine : ball.
