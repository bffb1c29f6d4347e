(** * The hyperbolic functions and their inverses

    Each costs one exponential or one logarithm. *)

From SD Require Export real.formula real.ln.

(** ** Odd functions with slope 1 at 0

    Their formulas cancel near 0, and some do for negative arguments. So a formula [f] gets the
    argument's size, and as many more bits as will cancel. A tiny argument is its own image. *)
Definition odd_function (p : nat) (a : Ball) (f : nat -> Ball -> Ball) : Ball :=
  if is_within a (- Z.of_nat (p + 2)) then widen p a (scale (square 30 a) 2) else
  let more := (p + zeros p a + 4)%nat in
  round p (if is_negative a then neg (f more (neg a)) else f more a).

Definition NearIdentity (F : R -> R) : Prop :=
  forall x, Rabs x <= / 4 -> Rabs (F x - x) <= 4 * (x * x).

Lemma odd_function_inside F f p x a : NearIdentity F -> F (- x) = - F x ->
  (forall q y b, Rabs y = Rabs x -> Inside y b -> Inside (F y) (f q b)) ->
  Inside x a -> Inside (F x) (odd_function p a f).
Proof.
  intros near odd formula inside. unfold odd_function. destruct (is_within a _) eqn:tiny.
  - apply (widen_inside _ x _ (x * x * two 2)); auto with ball. eapply Rle_trans; [apply near |].
    + eapply Rle_trans; [apply (is_within_true _ _ _ inside tiny) |].
      eapply Rle_trans; [apply (two_le _ (-2)); lia | unfold two; simpl; lra].
    + unfold two. simpl. split_Rabs; lra.
  - apply round_inside. destruct (is_negative a); [| auto].
    apply (inside_eq (- F (- x))); [auto using Rabs_Ropp with ball | lra].
Qed.

(** ** [sinh], [cosh] and [tanh] *)

Lemma exp_both_near x : Rabs x <= 1 -> Rabs (sinh x - x) <= x * x /\ 1 <= cosh x <= 1 + x * x.
Proof.
  intros small. pose proof (exp_near_zero x ltac:(lra)).
  pose proof (exp_near_zero (- x) ltac:(rewrite Rabs_Ropp; lra)).
  pose proof (exp_ineq1_le x). pose proof (exp_ineq1_le (- x)). unfold sinh, cosh. split; arith.
Qed.

Lemma sinh_opp x : sinh (- x) = - sinh x.
Proof. unfold sinh. rewrite Ropp_involutive. lra. Qed.

Definition hyperbolic_sine (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    let b := exponential p a in scale (sub p b (div p (integer 1) b)) (-1)).

Lemma hyperbolic_sine_inside p x a : Inside x a -> Inside (sinh x) (hyperbolic_sine p a).
Proof.
  apply odd_function_inside; [| apply sinh_opp |].
  - intros y small. destruct (exp_both_near y) as [near _]; [lra | nra].
  - intros q y b _ inside. apply (inside_eq ((exp y - 1 / exp y) * two (-1))); [auto with ball |].
    unfold sinh, two. rewrite exp_Ropp. simpl. lra.
Qed.

Definition hyperbolic_cosine (p : nat) (a : Ball) : Ball :=
  if is_zero a then integer 1 else
  let b := exponential p a in scale (add p b (div p (integer 1) b)) (-1).

Lemma hyperbolic_cosine_inside p x a : Inside x a -> Inside (cosh x) (hyperbolic_cosine p a).
Proof.
  intros inside. unfold hyperbolic_cosine. destruct (is_zero a) eqn:zero.
  - rewrite (is_zero_true _ _ inside zero), cosh_0. apply integer_inside.
  - apply (inside_eq ((exp x + 1 / exp x) * two (-1))); [auto with ball |].
    unfold cosh, two. rewrite exp_Ropp. simpl. lra.
Qed.

Lemma tanh_by_exp x : tanh x = (1 - exp (- x * two 1)) / (1 + exp (- x * two 1)).
Proof.
  replace (- x * two 1) with (- x + - x) by (unfold two; simpl; lra). pose proof (exp_pos x).
  unfold tanh, sinh, cosh. rewrite exp_plus, exp_Ropp. field. nra.
Qed.

Definition hyperbolic_tangent (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    let b := exponential p (scale (neg a) 1) in div p (sub p (integer 1) b) (add p (integer 1) b)).

Lemma hyperbolic_tangent_inside p x a : Inside x a -> Inside (tanh x) (hyperbolic_tangent p a).
Proof.
  apply odd_function_inside.
  - intros y small. destruct (exp_both_near y ltac:(lra)) as [sine cosine].
    assert ((tanh y - y) * cosh y = sinh y - y - y * (cosh y - 1)) by (unfold tanh; field; lra).
    assert (Rabs (y * (cosh y - 1)) <= y * y) by (unfold_sizes; nra). unfold_sizes. nra.
  - unfold tanh, cosh. rewrite sinh_opp, Ropp_involutive, Rplus_comm. lra.
  - intros q y b _ inside. rewrite tanh_by_exp. auto 7 with ball.
Qed.

(** ** The inverses *)

Lemma arcsinh_opp x : arcsinh (- x) = - arcsinh x.
Proof. now rewrite <- (sinh_arcsinh x), <- sinh_opp, !arcsinh_sinh at 1. Qed.

(** [sinh] is within [x^2] of the identity, so [x] is between the images of [x - 4x^2] and
    [x + 4x^2]. *)
Lemma arcsinh_near : NearIdentity arcsinh.
Proof.
  intros x small. assert (forall y, Rabs y <= / 2 -> Rabs (sinh y - y) <= y * y) as near.
  { intros y ?. apply exp_both_near. lra. }
  assert (Rabs (4 * (x * x)) <= Rabs x) as step by (split_Rabs; nra).
  assert (forall y, Rabs (y - x) <= Rabs x -> Rabs (sinh y - y) <= 4 * (x * x)) as close.
  { intros y ?. eapply Rle_trans; [apply near; split_Rabs; lra | clear step; split_Rabs; nra]. }
  pose proof (close (x - 4 * (x * x)) ltac:(split_Rabs; lra)).
  pose proof (close (x + 4 * (x * x)) ltac:(split_Rabs; lra)).
  pose proof (arcsinh_le (sinh (x - 4 * (x * x))) x ltac:(arith)) as lower.
  pose proof (arcsinh_le x (sinh (x + 4 * (x * x))) ltac:(arith)) as upper.
  rewrite arcsinh_sinh in lower, upper. arith.
Qed.

Definition area_sine (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    logarithm p (add p a (square_root p (add p (square p a) (integer 1))))).

Lemma area_sine_inside p x a : Inside x a -> Inside (arcsinh x) (area_sine p a).
Proof.
  apply odd_function_inside; [apply arcsinh_near | apply arcsinh_opp |].
  intros q y b _ inside. unfold arcsinh. replace (y ^ 2) with (y * y) by ring.
  assert (0 <= y * y + 1) as sign by nra. apply logarithm_inside; [auto 6 with ball |].
  pose proof (sqrt_pos (y * y + 1)). pose proof (sqrt_sqrt _ sign). nra.
Qed.

(** From [cosh 2y = 1 + 2 (sinh y)^2]. *)
Definition area_cosine (p : nat) (a : Ball) : Ball :=
  scale (area_sine p (square_root p (scale (sub p a (integer 1)) (-1)))) 1.

Lemma area_cosine_inside p x a :
  Inside x a -> 1 <= x -> exists z, unary Acosh x z /\ Inside z (area_cosine p a).
Proof.
  intros inside domain. assert (0 <= (x - 1) * two (-1)) as sign by (unfold two; simpl; lra).
  set (s := sqrt ((x - 1) * two (-1))). exists (arcsinh s * two 1).
  split; [| apply scale_inside, area_sine_inside, square_root_inside; auto with ball].
  pose proof (arcsinh_le 0 s (sqrt_pos _)) as positive. rewrite arcsinh_0 in positive.
  pose proof (sqrt_sqrt _ sign) as squared. fold s in squared.
  rewrite <- (sinh_arcsinh s) in squared.
  set (y := arcsinh s) in *. replace (y * two 1) with (y + y) by (unfold two; simpl; lra).
  split; [lra |].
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

Definition area_tangent (p : nat) (a : Ball) : Ball :=
  odd_function p a (fun p a =>
    scale (logarithm p (div p (add p (integer 1) a) (sub p (integer 1) a))) (-1)).

Lemma area_tangent_inside p x a :
  Inside x a -> -1 < x < 1 -> exists z, unary Atanh x z /\ Inside z (area_tangent p a).
Proof.
  intros inside domain. exists (atanh x). split; [now apply tanh_atanh |].
  apply odd_function_inside; trivial.
  - intros y small. pose proof (atanh_tail 1 y ltac:(lra)) as tail. simpl in tail.
    assert (Rabs (y * (y * (y * 1))) <= y * y) by (clear tail; unfold_sizes; nra).
    clear domain small. split_Rabs; lra.
  - unfold atanh, Rminus. rewrite Ropp_involutive. lra.
  - intros q y b same in_b. assert (-1 < y < 1) by (split_Rabs; lra).
    rewrite atanh_by_ln by assumption.
    apply scale_inside, logarithm_inside; [auto with ball | apply Rdiv_lt_0_compat; lra].
Qed.

#[global] Hint Resolve hyperbolic_sine_inside hyperbolic_cosine_inside hyperbolic_tangent_inside
  area_sine_inside : ball.
#[global] Hint Opaque hyperbolic_sine hyperbolic_cosine hyperbolic_tangent area_sine : ball.
