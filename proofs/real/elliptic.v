(** * Elliptic integrals

    Two facts give the fast iteration for pi. Landen's substitution replaces the half-axes of an
    ellipse by their arithmetic and geometric means, and hardly changes two integrals along it. For
    the half-axes 1 and [sqrt 2], Euler's relation ties those integrals to pi. *)

From SD Require Export real.calculus.

(** The reach of an ellipse with the half-axes [a] and [b]: how far its point [(a cos t, b sin t)]
    is from the centre. *)
Definition reach (a b t : R) : R := sqrt (a * a * (cos t * cos t) + b * b * (sin t * sin t)).

(** From 0 to [T], the harmonic mean of the reach is [H], and its mean is [P / H]. So [T / H] is the
    elliptic integral of the first kind, and [T P / H] that of the second kind. *)
Definition Elliptic (a b T H P : R) : Prop :=
  0 < H /\ Mean (fun t => 1 / reach a b t) T (1 / H) /\ Mean (reach a b) T (P / H).

Lemma cos_square t : cos t * cos t = 1 - sin t * sin t.
Proof. apply cos2. Qed.

(** A weighted mean of positive numbers is positive. *)
Lemma blend_pos a b t : 0 < a -> 0 < b -> 0 < a * (cos t * cos t) + b * (sin t * sin t).
Proof.
  intros a_pos b_pos. pose proof (cos_square t) as pythagoras.
  assert (weights : 0 <= cos t * cos t /\ 0 <= sin t * sin t) by nra. destruct (Rle_dec a b); nra.
Qed.

Section Ellipse.
Variables a b : R.
Hypotheses (a_pos : 0 < a) (b_pos : 0 < b).

Lemma reach_pos t : 0 < reach a b t.
Proof. apply sqrt_lt_R0, blend_pos; nra. Qed.

Lemma reach_square t : reach a b t * reach a b t = a * a + (b * b - a * a) * (sin t * sin t).
Proof.
  unfold reach. rewrite sqrt_sqrt by (apply Rlt_le, blend_pos; nra). ring [(cos_square t)].
Qed.

(** The derivative of the reach, by the chain rule. *)
Lemma reach_slope t : Slope (reach a b) t ((b * b - a * a) * sin t * cos t / reach a b t).
Proof.
  assert (radicand_pos : 0 < a * a * (cos t * cos t) + b * b * (sin t * sin t))
    by (apply blend_pos; nra).
  pose proof (reach_pos t) as r_pos. unfold reach in *. differentiate. field. lra.
Qed.

(** The reach [r] is no further from [a] than [b] is, since [r^2] lies between [a^2] and [b^2]. *)
Lemma reach_between t : Rabs (reach a b t - a) <= Rabs (a - b).
Proof.
  generalize (reach_pos t) (reach_square t). generalize (reach a b t). intros r r_pos square.
  assert (weight : 0 <= sin t * sin t <= 1) by (generalize (cos_square t); nra).
  destruct (Rle_dec a b) as [tall | wide].
  - (* a <= b *)
    assert (order : a * a <= b * b) by nra. assert (squares : a * a <= r * r <= b * b) by nra.
    clear square. assert (between : a <= r <= b) by (split; nra). split_Rabs; lra.
  - (* b < a *)
    assert (order : b * b <= a * a) by nra. assert (squares : b * b <= r * r <= a * a) by nra.
    clear square. assert (between : b <= r <= a) by (split; nra). split_Rabs; lra.
Qed.

(** The harmonic mean [H] and the mean [A] exist, since the reach is differentiable and positive. By
    the mean value theorem both are values of the reach, so no further from [a] than [b] is. *)
Lemma elliptic_between T : 0 < T -> exists H A,
  Elliptic a b T H (A * H) /\ Rabs (H - a) <= Rabs (a - b) /\ Rabs (A - a) <= Rabs (a - b).
Proof.
  intros positive. pose proof reach_slope as smooth.
  destruct (mean_exists (reach a b) T) as [A second_kind]; eauto.
  destruct (mean_exists (fun t => 1 / reach a b t) T) as [I first_kind]; trivial.
  { intros t. eexists. slope_rules. apply Rgt_not_eq, reach_pos. }
  (* H is the reach at some t, and A the reach at some u. *)
  destruct (mean_is_value _ _ _ first_kind positive) as (t & _ & ->).
  destruct (mean_is_value _ _ _ second_kind positive) as (u & _ & ->).
  pose proof (reach_pos t) as r_pos.
  exists (reach a b t), (reach a b u). repeat split; auto using reach_between.
  now replace (_ / _) with (reach a b u) by (field; lra).
Qed.

(** ** Landen's substitution *)

(** Landen's substitution is [t + atan (b/a tan t)]. To have no jumps at the poles of [tan], it is
    written as [2t] less an angle, whose tangent is [lag t]. *)
Definition lag (t : R) : R := (a - b) * sin t * cos t / (a * (cos t * cos t) + b * (sin t * sin t)).
Definition landen (t : R) : R := 2 * t - atan (lag t).

(** The square of the secant of that angle. *)
Lemma lag_secant t :
  1 + (lag t)² = (reach a b t / (a * (cos t * cos t) + b * (sin t * sin t)))².
Proof.
  pose proof (blend_pos a b t a_pos b_pos) as divisor_pos. unfold lag, Rsqr.
  field_simplify_eq; [ring [(reach_square t) (cos_square t)] | lra].
Qed.

(** The derivative of the substitution. That of the arctangent brings in [lag_secant]. *)
Lemma landen_slope t : Slope landen t (1 + a * b / (reach a b t * reach a b t)).
Proof.
  pose proof (blend_pos a b t a_pos b_pos) as divisor_pos. pose proof (reach_pos t) as r_pos.
  unfold landen, lag. differentiate; [lra |].
  fold (lag t). rewrite <- Rsqr_pow2, lag_secant. unfold Rsqr.
  field_simplify_eq; [ring [(reach_square t) (cos_square t)] | lra].
Qed.

(** The cosine of the new angle, by the formula for the cosine of a difference. *)
Lemma landen_cos t : cos (landen t) = (a * (cos t * cos t) - b * (sin t * sin t)) / reach a b t.
Proof.
  pose proof (blend_pos a b t a_pos b_pos) as divisor_pos. pose proof (reach_pos t) as r_pos.
  unfold landen. rewrite cos_minus, cos_atan, sin_atan, lag_secant, sqrt_Rsqr, sin_2a, cos_2a
    by now apply Rlt_le, Rdiv_lt_0_compat.
  unfold lag. field_simplify_eq; [ring [(cos_square t)] | lra].
Qed.

(** The reach of the new ellipse at the new angle is rational in the old reach. Compare the squares
    of both sides, with the sine written by the cosine. *)
Lemma landen_reach t : reach ((a + b) / 2) (sqrt (a * b)) (landen t)
  = (reach a b t * reach a b t + a * b) / (2 * reach a b t).
Proof.
  pose proof (reach_pos t) as r_pos.
  apply sqrt_lem_1; [nra | apply Rlt_le, Rdiv_lt_0_compat; nra |].
  replace (sin _ * sin _) with (1 - cos (landen t) * cos (landen t)) by (rewrite cos_square; lra).
  rewrite sqrt_sqrt, landen_cos by nra.
  field_simplify_eq; [ring [(reach_square t) (cos_square t)] | lra].
Qed.

(** The substitution doubles every multiple of a right angle, since the lag is 0 there. *)
Lemma landen_doubles T : sin (2 * T) = 0 -> landen T = 2 * T.
Proof.
  rewrite sin_2a. intros right. unfold landen, lag.
  replace ((a - b) * sin T * cos T) with 0 by nra. unfold Rdiv. rewrite Rmult_0_l, atan_0. lra.
Qed.

(** Landen's transformation: from the means of the new ellipse up to [2T] to those of the old one up
    to [T], a multiple of a right angle.

    Let [F] and [E] be the new ellipse's integrals of the first and second kind. Taken at
    [landen t], they give antiderivatives for the old ellipse. Each is checked by differentiating
    it, and then evaluated at 0 and [T]. *)
Lemma elliptic_step T H P : sin (2 * T) = 0 ->
  Elliptic ((a + b) / 2) (sqrt (a * b)) (2 * T) H P -> Elliptic a b T H (2 * P - a * b).
Proof.
  intros right_angle (positive & (F & slope_F & total_F) & (E & slope_E & total_E)).
  assert (start : landen 0 = 0) by (rewrite landen_doubles; rewrite Rmult_0_r; auto using sin_0).
  pose proof (landen_doubles T right_angle) as finish. pose proof landen_slope as slope_landen.
  repeat split; trivial.
  - (* The first kind: half the integral over half the interval, so the same mean. *)
    exists (fun t => / 2 * F (landen t)). split; [intros t | rewrite start, finish; lra].
    pose proof (reach_pos t) as r_pos. differentiate. rewrite landen_reach. field. split; nra.
  - (* The second kind. *)
    exists (fun t => E (landen t) + (a - b) / 2 * sin (landen t) - a * b / 2 * F (landen t)). split.
    + (* The derivative is the old reach. *)
      intros t. pose proof (reach_pos t) as r_pos. differentiate. rewrite landen_reach, landen_cos.
      field_simplify_eq; [ring [(reach_square t) (cos_square t)] | split; nra].
    + (* The sine vanishes at both ends. *)
      rewrite start, finish, right_angle, sin_0. apply (f_equal (Rmult (a * b))) in total_F. lra.
Qed.

End Ellipse.

(** ** Euler's relation

    Let [W(n)] be the mean of [sin^n / sqrt (1 + sin^2)] over a right angle. The product
    [(n + 1) W(n) W(n + 2)] has period 2 in [n]. As [W] decreases, it must then be constant. *)

(** The reach for the half-axes 1 and [sqrt 2], which is [sqrt (1 + sin^2)]. *)
Definition oval : R -> R := reach 1 (sqrt 2).

(** Its sign, its square and its derivative. *)
Lemma oval_facts t : 0 < oval t /\ oval t * oval t = 1 + sin t * sin t /\
  Slope oval t (sin t * cos t / oval t).
Proof.
  pose proof Rlt_sqrt2_0 as root_pos. unfold oval. repeat split.
  - apply reach_pos; lra.
  - rewrite reach_square, sqrt_sqrt; lra.
  - eapply slope_eq; [apply reach_slope | rewrite sqrt_sqrt]; lra.
Qed.

(** [Wallis n w] says that [W(n) = w]. *)
Definition Wallis (n : nat) : R -> Prop := Mean (fun t => sin t ^ n / oval t) (PI / 2).

(** [(n + 3) W(n + 4) = (n + 1) W(n)], by integration by parts. *)
Lemma wallis_step n w : Wallis n w -> Wallis (4 + n) ((INR n + 1) / (INR n + 3) * w).
Proof.
  intros (F & slope & total). pose proof (pos_INR n) as n_nonneg.
  exists (fun t => / (INR n + 3) * ((INR n + 1) * F t - sin t ^ S n * cos t * oval t)). split.
  - (* The derivative is sin^(n + 4) / oval. *)
    intros t. destruct (oval_facts t) as (oval_pos & square & slope_oval). differentiate.
    rewrite S_INR. cbn [pred Nat.add pow]. field_simplify_eq; [ring [square (cos_square t)] | lra].
  - (* The boundary term vanishes at both ends. *)
    rewrite cos_PI2, sin_0, pow_i, (Rmult_assoc _ w), <- total by lia. lra.
Qed.

(** [0 <= W(n + 1) <= W(n)]. The integrands are in that order, since the sine of an acute angle lies
    between 0 and 1. *)
Lemma wallis_decreases n v w : Wallis n v -> Wallis (S n) w -> 0 <= w <= v.
Proof.
  intros at_n at_next. pose proof PI2_RGT_0 as positive.
  assert (order : forall t, 0 < t < PI / 2 -> 0 <= sin t ^ S n / oval t <= sin t ^ n / oval t).
  { intros t acute. assert (sin_pos : 0 < sin t) by (apply sin_gt_0; lra).
    pose proof (SIN_bound t) as sin_bounded.
    assert (integrand_pos : 0 < sin t ^ n / oval t)
      by (apply Rdiv_lt_0_compat; [now apply pow_lt | apply oval_facts]).
    cbn [pow]. nra. }
  split.
  - (* 0 <= w, since w is a value of its integrand. *)
    destruct (mean_is_value _ _ _ at_next positive) as (t & acute & ->). now apply order.
  - (* w <= v *) apply (mean_le _ _ _ _ _ at_next at_n positive), order.
Qed.

(** [Product n x] says that [(n + 1) W(n) W(n + 2) = x]. *)
Definition Product (n : nat) (x : R) : Prop :=
  exists v w, Wallis n v /\ Wallis (2 + n) w /\ x = (INR n + 1) * (v * w).

(** The product has period 2, since [(n + 3) W(n + 2) W(n + 4) = (n + 1) W(n) W(n + 2)]. *)
Lemma product_period n x j : Product n x -> Product (2 * j + n) x.
Proof.
  intros first. induction j as [| j (v & w & at_0 & at_2 & ->)]; trivial.
  replace (2 * S j + n)%nat with (2 + (2 * j + n))%nat by lia. set (m := (2 * j + n)%nat) in *.
  pose proof (wallis_step m v at_0) as at_4. pose proof (pos_INR m) as m_nonneg.
  eexists _, _. repeat split; [exact at_2 | exact at_4 |].
  cbn [Nat.add]. rewrite !S_INR. field. lra.
Qed.

(** From [n] to [n + 1] the product grows by at most the factor [(n + 2) / (n + 1)], since both of
    its means decrease. *)
Lemma product_order n x y : Product n x -> Product (S n) y -> (y - x) * (INR n + 1) <= x.
Proof.
  intros (v & w & at_0 & at_2 & ->) (v' & w' & at_1 & at_3 & ->). rewrite S_INR.
  pose proof (wallis_decreases _ _ _ at_0 at_1) as v_falls.
  pose proof (wallis_decreases _ _ _ at_2 at_3) as w_falls.
  assert (both_fall : v' * w' <= v * w) by nra. pose proof (pos_INR n) as n_nonneg.
  assert (factors_pos : 0 < (INR n + 1) * (INR n + 2)) by nra. nra.
Qed.

(** So the product does not grow at all. If it grew from [x] to [y], it would do so again [2k] steps
    later, for every [k]. That contradicts [product_order] once [k] exceeds [x / (y - x)]. *)
Lemma product_falls n x y : Product n x -> Product (S n) y -> y <= x.
Proof.
  intros at_n at_next. apply Rnot_lt_le. intros larger.
  destruct (archimed (x / (y - x))) as [far _]. set (k := up _) in far.
  assert (cancel : x / (y - x) * (y - x) = x) by (field; lra).
  apply (product_period _ _ (Z.to_nat k)) in at_n, at_next. rewrite Nat.add_succ_r in at_next.
  pose proof (product_order _ _ _ at_n at_next) as slow_growth.
  assert (late : IZR k <= INR (2 * Z.to_nat k + n)) by (rewrite INR_IZR_INZ; apply IZR_le; lia).
  nra.
Qed.

(** The product at 1 is [1 / pi], since for odd [n] the integrals are elementary. *)
Lemma odd_product : Product 1 (/ PI).
Proof.
  pose proof PI_RGT_0 as pi_pos.
  assert (start : oval 0 = 1).
  { destruct (oval_facts 0) as (oval_pos & square & _). rewrite sin_0 in square. nra. }
  exists (/ 2), (/ PI). repeat split; [| | simpl; lra].
  - (* W(1) = 1/2: this antiderivative goes from -pi/4 to 0. *)
    exists (fun t => -1 * atan (cos t / oval t)). split.
    + intros t. destruct (oval_facts t) as (oval_pos & square & slope_oval). differentiate; [lra |].
      unfold Rsqr. field_simplify_eq; [ring [square (cos_square t)] | split; nra].
    + rewrite cos_PI2, cos_0, start. unfold Rdiv at 1 3.
      rewrite Rmult_0_l, Rinv_r, atan_0, atan_1; lra.
  - (* W(3) = 1/pi: this one goes from -1/2 to 0. *)
    exists (fun t => - / 2 * (cos t * oval t)). split.
    + intros t. destruct (oval_facts t) as (oval_pos & square & slope_oval). differentiate.
      cbn [Nat.add]. field_simplify_eq; [ring [square (cos_square t)] | lra].
    + rewrite cos_PI2, cos_0, start. field. lra.
Qed.

(** Pi from the two means of the ellipse with the half-axes 1 and [sqrt 2].

    [W(0) = 1 / H], and [W(2) = (P - 1) / H] since [sin^2 / oval = oval - 1 / oval]. So the product
    is [(P - 1) / H^2] at 0 and at 2, and [1 / pi] at 1. As it never grows, the two are equal. *)
Theorem euler_relation H P : Elliptic 1 (sqrt 2) (PI / 2) H P -> PI = H * H / (P - 1).
Proof.
  fold oval. intros (positive & first_kind & second_kind).
  assert (even : Product 0 ((P - 1) / (H * H))).
  { exists (1 / H), (P / H - 1 / H). repeat split; [exact first_kind | | simpl; field; lra].
    apply (mean_linear _ _ _ _ _ _ (-1) 1 _ first_kind second_kind); [intros t | lra]. fold oval.
    destruct (oval_facts t) as (oval_pos & square & _). cbn [Nat.add]. field [square]. lra. }
  rewrite <- (Rinv_inv PI), <- Rinv_div. f_equal. apply Rle_antisym.
  - (* From 0 to 1. *) exact (product_falls _ _ _ even odd_product).
  - (* From 1 to 2. *) exact (product_falls _ _ _ odd_product (product_period _ _ 1 even)).
Qed.
