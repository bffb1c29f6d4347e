(** * The hyperbolic functions and their inverses

    Each costs one exponential or one logarithm. *)

From SD Require Export real.formula real.ln.

(** ** Odd functions with the derivative 1 at 0

    Their formulas suffer cancellation near 0, and some do for negative arguments. So a formula [f]
    is applied to the opposite of a negative argument, and with as many more bits as will cancel.
    For a tiny [x] the value is [x] itself, with the error term [4x^2]. *)
Definition odd_function (p : nat) (a : Ball) (f : nat -> Ball -> Ball) : Ball :=
  if is_within a (- Z.of_nat (p + 2)) then widen p a (scale (square 30 a) 2) else
  let more := (p + zeros p a + 4)%nat in
  round p (if is_negative a then neg (f more (neg a)) else f more a).

(** Near 0, [F x] differs from [x] by at most that error term. *)
Definition NearIdentity (F : R -> R) : Prop :=
  forall x, Rabs x <= / 4 -> Rabs (F x - x) <= 4 * (x * x).

(** [odd_function] encloses [F] if [F] is near the identity and odd, and the formula [f] encloses it
    at [x] and at [-x]. *)
Lemma odd_function_inside F f p x a : NearIdentity F -> F (- x) = - F x ->
  (forall q y b, Rabs y = Rabs x -> Inside y b -> Inside (F y) (f q b)) ->
  Inside x a -> Inside (F x) (odd_function p a f).
Proof.
  intros near odd formula inside. unfold odd_function. destruct (is_within a _) eqn:tiny.
  - (* |x| <= 2^-(p + 2) <= 1/4, so F x is within 4x^2 of x. *)
    apply (widen_inside _ x _ (x * x * two 2)); auto with ball. eapply Rle_trans; [apply near |].
    + eapply Rle_trans; [apply (is_within_true _ _ _ inside tiny) |].
      eapply Rle_trans; [apply (two_le _ (-2)); lia | unfold two; simpl; lra].
    + unfold two. simpl. split_Rabs; lra.
  - (* Otherwise the formula gives F x, or for a negative x it gives F (-x) = -F x. *)
    apply round_inside. destruct (is_negative a); [| auto].
    apply (inside_eq (- F (- x))); [auto using Rabs_Ropp with ball | lra].
Qed.

(** ** [sinh], [cosh] and [tanh] *)

(** [sinh] and [cosh] near 0, from [1 + x <= exp x <= 1 + x + x^2] at [x] and at [-x]. *)
Lemma exp_both_near x : Rabs x <= 1 -> Rabs (sinh x - x) <= x * x /\ 1 <= cosh x <= 1 + x * x.
Proof.
  intros small. pose proof (exp_near_zero x ltac:(lra)) as near_at_x.
  pose proof (exp_near_zero (- x) ltac:(rewrite Rabs_Ropp; lra)) as near_at_opposite.
  pose proof (exp_ineq1_le x) as lower_at_x. pose proof (exp_ineq1_le (- x)) as lower_at_opposite.
  unfold sinh, cosh. split; arith.
Qed.

Lemma sinh_opp x : sinh (- x) = - sinh x.
Proof. unfold sinh. rewrite Ropp_involutive. lra. Qed.

Definition hyperbolic_sine (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    let b := exponential p a in scale (sub p b (div p (integer 1) b)) (-1)).

Lemma hyperbolic_sine_inside p x a : Inside x a -> Inside (sinh x) (hyperbolic_sine p a).
Proof.
  apply odd_function_inside; [| apply sinh_opp |].
  - (* It is near the identity. *)
    intros y small. destruct (exp_both_near y) as [near _]; [lra | nra].
  - (* sinh y = (exp y - 1 / exp y) / 2 *)
    intros q y b _ inside. apply (inside_eq ((exp y - 1 / exp y) * two (-1))); [auto with ball |].
    unfold sinh, two. rewrite exp_Ropp. simpl. lra.
Qed.

Definition hyperbolic_cosine (p : nat) (a : Ball) : Ball :=
  if is_zero a then integer 1 else
  let b := exponential p a in scale (add p b (div p (integer 1) b)) (-1).

Lemma hyperbolic_cosine_inside p x a : Inside x a -> Inside (cosh x) (hyperbolic_cosine p a).
Proof.
  intros inside. unfold hyperbolic_cosine. destruct (is_zero a) eqn:zero.
  - (* x = 0 *)
    rewrite (is_zero_true _ _ inside zero), cosh_0. apply integer_inside.
  - (* cosh x = (exp x + 1 / exp x) / 2 *)
    apply (inside_eq ((exp x + 1 / exp x) * two (-1))); [auto with ball |].
    unfold cosh, two. rewrite exp_Ropp. simpl. lra.
Qed.

Lemma tanh_by_exp x : tanh x = (1 - exp (- x * two 1)) / (1 + exp (- x * two 1)).
Proof.
  replace (- x * two 1) with (- x + - x) by (unfold two; simpl; lra).
  pose proof (exp_pos x) as exp_x_pos.
  unfold tanh, sinh, cosh. rewrite exp_plus, exp_Ropp. field. nra.
Qed.

Definition hyperbolic_tangent (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    let b := exponential p (scale (neg a) 1) in div p (sub p (integer 1) b) (add p (integer 1) b)).

Lemma hyperbolic_tangent_inside p x a : Inside x a -> Inside (tanh x) (hyperbolic_tangent p a).
Proof.
  apply odd_function_inside.
  - (* It is near the identity: the error times cosh y is two terms of at most y^2, and
       1 <= cosh y. *)
    intros y small. destruct (exp_both_near y ltac:(lra)) as [sinh_near cosh_near].
    assert (error : (tanh y - y) * cosh y = sinh y - y - y * (cosh y - 1))
      by (unfold tanh; field; lra).
    assert (second_term : Rabs (y * (cosh y - 1)) <= y * y) by (unfold_sizes; nra).
    unfold_sizes. nra.
  - (* It is odd. *)
    unfold tanh, cosh. rewrite sinh_opp, Ropp_involutive, Rplus_comm. lra.
  - (* The formula is that of [tanh_by_exp]. *)
    intros q y b _ inside. rewrite tanh_by_exp. auto 7 with ball.
Qed.

(** ** The inverses *)

Lemma arcsinh_opp x : arcsinh (- x) = - arcsinh x.
Proof. now rewrite <- (sinh_arcsinh x), <- sinh_opp, !arcsinh_sinh at 1. Qed.

(** [sinh y] is within [y^2] of [y], so [x] lies between [sinh (x - 4x^2)] and [sinh (x + 4x^2)].
    Since [arcsinh] increases, [arcsinh x] lies between [x - 4x^2] and [x + 4x^2]. *)
Lemma arcsinh_near : NearIdentity arcsinh.
Proof.
  intros x small. assert (near : forall y, Rabs y <= / 2 -> Rabs (sinh y - y) <= y * y).
  { intros y y_small. apply exp_both_near. lra. }
  (* Both ends y are within |x| of x, so y^2 <= 4x^2. *)
  assert (step : Rabs (4 * (x * x)) <= Rabs x) by (split_Rabs; nra).
  assert (close : forall y, Rabs (y - x) <= Rabs x -> Rabs (sinh y - y) <= 4 * (x * x)).
  { intros y y_near.
    eapply Rle_trans; [apply near; split_Rabs; lra | clear step; split_Rabs; nra]. }
  pose proof (close (x - 4 * (x * x)) ltac:(split_Rabs; lra)) as at_lower_end.
  pose proof (close (x + 4 * (x * x)) ltac:(split_Rabs; lra)) as at_upper_end.
  (* Apply arcsinh to both inequalities. *)
  pose proof (arcsinh_le (sinh (x - 4 * (x * x))) x ltac:(arith)) as lower.
  pose proof (arcsinh_le x (sinh (x + 4 * (x * x))) ltac:(arith)) as upper.
  rewrite arcsinh_sinh in lower, upper. arith.
Qed.

(** The inverse of [sinh], as [ln (x + sqrt (x^2 + 1))]. *)
Definition area_sine (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    logarithm p (add p a (square_root p (add p (square p a) (integer 1))))).

Lemma area_sine_inside p x a : Inside x a -> Inside (arcsinh x) (area_sine p a).
Proof.
  apply odd_function_inside; [apply arcsinh_near | apply arcsinh_opp |].
  intros q y b _ inside. unfold arcsinh. replace (y ^ 2) with (y * y) by ring.
  assert (sign : 0 <= y * y + 1) by nra. apply logarithm_inside; [auto 6 with ball |].
  (* The logarithm's argument is positive, because the root is larger than |y|. *)
  pose proof (sqrt_pos (y * y + 1)) as root_nonneg.
  pose proof (sqrt_sqrt _ sign) as root_squared. nra.
Qed.

(** The inverse of [cosh], as [2 arcsinh (sqrt ((x - 1)/2))]. *)
Definition area_cosine (p : nat) (a : Ball) : Ball :=
  scale (area_sine p (square_root p (scale (sub p a (integer 1)) (-1)))) 1.

(** The ball contains [2y], where [sinh y = sqrt ((x - 1)/2)]. That is not negative, and
    [cosh 2y = 1 + 2 (sinh y)^2 = x]. *)
Lemma area_cosine_inside p x a :
  Inside x a -> 1 <= x -> exists z, unary Acosh x z /\ Inside z (area_cosine p a).
Proof.
  intros inside domain. assert (sign : 0 <= (x - 1) * two (-1)) by (unfold two; simpl; lra).
  set (s := sqrt ((x - 1) * two (-1))). exists (arcsinh s * two 1).
  split; [| apply scale_inside, area_sine_inside, square_root_inside; auto with ball].
  (* 0 <= y, and (sinh y)^2 = (x - 1)/2. *)
  pose proof (arcsinh_le 0 s (sqrt_pos _)) as y_nonneg. rewrite arcsinh_0 in y_nonneg.
  pose proof (sqrt_sqrt _ sign) as squared. fold s in squared.
  rewrite <- (sinh_arcsinh s) in squared.
  set (y := arcsinh s) in *. replace (y * two 1) with (y + y) by (unfold two; simpl; lra).
  split; [lra |].
  (* The double-angle formula is an identity in exp y. *)
  replace x with (1 + 2 * (sinh y * sinh y)) by (rewrite squared; unfold two; simpl; lra).
  unfold sinh, cosh. rewrite !exp_Ropp, exp_plus. field. apply Rgt_not_eq, exp_pos.
Qed.

Lemma atanh_by_ln x : -1 < x < 1 -> atanh x = ln ((1 + x) / (1 - x)) * two (-1).
Proof.
  intros. unfold atanh, two, Rdiv. rewrite ln_mult, ln_Rinv; try apply Rinv_0_lt_compat; simpl; lra.
Qed.

Lemma tanh_atanh x : -1 < x < 1 -> tanh (atanh x) = x.
Proof.
  intros. rewrite tanh_by_exp.
  replace (_ * two 1) with (ln (1 - x) + - ln (1 + x)) by (unfold atanh, two; simpl; lra).
  rewrite exp_plus, exp_Ropp, !exp_ln by lra. field. lra.
Qed.

(** The inverse of [tanh], as [ln ((1 + x)/(1 - x)) / 2]. *)
Definition area_tangent (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    scale (logarithm p (div p (add p (integer 1) a) (sub p (integer 1) a))) (-1)).

Lemma area_tangent_inside p x a :
  Inside x a -> -1 < x < 1 -> exists z, unary Atanh x z /\ Inside z (area_tangent p a).
Proof.
  intros inside domain. exists (atanh x). split; [now apply tanh_atanh |].
  apply odd_function_inside; trivial.
  - (* It is near the identity: after its first term, the series adds at most 2|y|^3. *)
    intros y small. pose proof (atanh_tail 1 y ltac:(lra)) as tail. simpl in tail.
    assert (cube_small : Rabs (y * (y * (y * 1))) <= y * y) by (clear tail; unfold_sizes; nra).
    clear domain small. split_Rabs; lra.
  - (* It is odd. *)
    unfold atanh, Rminus. rewrite Ropp_involutive. lra.
  - (* The formula is that of [atanh_by_ln], and y is in the domain because |y| = |x|. *)
    intros q y b same in_b. assert (y_domain : -1 < y < 1) by (split_Rabs; lra).
    rewrite atanh_by_ln by assumption.
    apply scale_inside, logarithm_inside; [auto with ball | apply Rdiv_lt_0_compat; lra].
Qed.

#[global] Hint Resolve hyperbolic_sine_inside hyperbolic_cosine_inside hyperbolic_tangent_inside
  area_sine_inside : ball.
#[global] Hint Opaque hyperbolic_sine hyperbolic_cosine hyperbolic_tangent area_sine : ball.
