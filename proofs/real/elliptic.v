(** * Elliptic integrals

    Two facts give the fast iteration for pi. Landen's substitution replaces the half-axes of an
    ellipse by their arithmetic and geometric means, and hardly changes two integrals along it. For
    the half-axes 1 and [sqrt 2], Euler's relation ties those integrals to pi. *)

From SD Require Export real.calculus.

(** How far [(a cos t, b sin t)] is from the centre. *)
Definition reach (a b t : R) : R := sqrt (a * a * (cos t * cos t) + b * b * (sin t * sin t)).

(** From 0 to [T], the harmonic mean of the reach is [H], and its mean is [P / H]. *)
Definition Elliptic (a b T H P : R) : Prop :=
  0 < H /\ Mean (fun t => 1 / reach a b t) T (1 / H) /\ Mean (reach a b) T (P / H).

Lemma cos_square t : cos t * cos t = 1 - sin t * sin t.
Proof. apply cos2. Qed.

Lemma blend_pos a b t : 0 < a -> 0 < b -> 0 < a * (cos t * cos t) + b * (sin t * sin t).
Proof.
  intros. pose proof (cos_square t). assert (0 <= cos t * cos t /\ 0 <= sin t * sin t) by nra.
  destruct (Rle_dec a b); nra.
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

Lemma reach_slope t : Slope (reach a b) t ((b * b - a * a) * sin t * cos t / reach a b t).
Proof.
  assert (0 < a * a * (cos t * cos t) + b * b * (sin t * sin t)) by (apply blend_pos; nra).
  pose proof (reach_pos t). unfold reach in *. differentiate. field. lra.
Qed.

Lemma reach_between t : Rabs (reach a b t - a) <= Rabs (a - b).
Proof.
  generalize (reach_pos t) (reach_square t). generalize (reach a b t). intros r ? square.
  assert (0 <= sin t * sin t <= 1) by (pose proof (cos_square t); nra).
  destruct (Rle_dec a b).
  - assert (a * a <= b * b) by nra. assert (a * a <= r * r <= b * b) as range by nra.
    clear square. assert (a <= r <= b) by (split; nra). split_Rabs; lra.
  - assert (b * b <= a * a) by nra. assert (b * b <= r * r <= a * a) as range by nra.
    clear square. assert (b <= r <= a) by (split; nra). split_Rabs; lra.
Qed.

(** Both means exist, and lie between the half-axes. *)
Lemma elliptic_between T : 0 < T -> exists H A,
  Elliptic a b T H (A * H) /\ Rabs (H - a) <= Rabs (a - b) /\ Rabs (A - a) <= Rabs (a - b).
Proof.
  intros positive. pose proof reach_slope.
  destruct (mean_exists (reach a b) T) as [A second]; eauto.
  destruct (mean_exists (fun t => 1 / reach a b t) T) as [I first]; trivial.
  { intros t. eexists. slope_rules. apply Rgt_not_eq, reach_pos. }
  destruct (mean_is_value _ _ _ first positive) as (t & _ & ->).
  destruct (mean_is_value _ _ _ second positive) as (u & _ & ->). pose proof (reach_pos t).
  exists (reach a b t), (reach a b u). repeat split; auto using reach_between.
  now replace (_ / _) with (reach a b u) by (field; lra).
Qed.

(** ** Landen's substitution *)

Definition lag (t : R) : R := (a - b) * sin t * cos t / (a * (cos t * cos t) + b * (sin t * sin t)).
Definition landen (t : R) : R := 2 * t - atan (lag t).

Lemma lag_secant t :
  1 + (lag t)² = (reach a b t / (a * (cos t * cos t) + b * (sin t * sin t)))².
Proof.
  pose proof (blend_pos a b t a_pos b_pos). unfold lag, Rsqr.
  field_simplify_eq; [ring [(reach_square t) (cos_square t)] | lra].
Qed.

Lemma landen_slope t : Slope landen t (1 + a * b / (reach a b t * reach a b t)).
Proof.
  pose proof (blend_pos a b t a_pos b_pos). pose proof (reach_pos t). unfold landen, lag.
  differentiate; [lra |]. fold (lag t). rewrite <- Rsqr_pow2, lag_secant. unfold Rsqr.
  field_simplify_eq; [ring [(reach_square t) (cos_square t)] | lra].
Qed.

Lemma landen_cos t : cos (landen t) = (a * (cos t * cos t) - b * (sin t * sin t)) / reach a b t.
Proof.
  pose proof (blend_pos a b t a_pos b_pos). pose proof (reach_pos t). unfold landen.
  rewrite cos_minus, cos_atan, sin_atan, lag_secant, sqrt_Rsqr, sin_2a, cos_2a
    by now apply Rlt_le, Rdiv_lt_0_compat.
  unfold lag. field_simplify_eq; [ring [(cos_square t)] | lra].
Qed.

Lemma landen_reach t : reach ((a + b) / 2) (sqrt (a * b)) (landen t)
  = (reach a b t * reach a b t + a * b) / (2 * reach a b t).
Proof.
  pose proof (reach_pos t). apply sqrt_lem_1; [nra | apply Rlt_le, Rdiv_lt_0_compat; nra |].
  replace (sin _ * sin _) with (1 - cos (landen t) * cos (landen t)) by (rewrite cos_square; lra).
  rewrite sqrt_sqrt, landen_cos by nra.
  field_simplify_eq; [ring [(reach_square t) (cos_square t)] | lra].
Qed.

Lemma landen_doubles T : sin (2 * T) = 0 -> landen T = 2 * T.
Proof.
  rewrite sin_2a. intros right. unfold landen, lag.
  replace ((a - b) * sin T * cos T) with 0 by nra. unfold Rdiv. rewrite Rmult_0_l, atan_0. lra.
Qed.

Lemma elliptic_step T H P : sin (2 * T) = 0 ->
  Elliptic ((a + b) / 2) (sqrt (a * b)) (2 * T) H P -> Elliptic a b T H (2 * P - a * b).
Proof.
  intros right (positive & (F & slope_F & total_F) & (E & slope_E & total_E)).
  assert (landen 0 = 0) as start by (rewrite landen_doubles; rewrite Rmult_0_r; auto using sin_0).
  pose proof landen_slope. pose proof (landen_doubles T right) as finish. repeat split; trivial.
  - exists (fun t => / 2 * F (landen t)). split; [intros t | rewrite start, finish; lra].
    pose proof (reach_pos t). differentiate. rewrite landen_reach. field. split; nra.
  - exists (fun t => E (landen t) + (a - b) / 2 * sin (landen t) - a * b / 2 * F (landen t)). split.
    + intros t. pose proof (reach_pos t). differentiate. rewrite landen_reach, landen_cos.
      field_simplify_eq; [ring [(reach_square t) (cos_square t)] | split; nra].
    + rewrite start, finish, right, sin_0. apply (f_equal (Rmult (a * b))) in total_F. lra.
Qed.

End Ellipse.

(** ** Euler's relation

    Let [W(n)] be the mean of [sin^n / sqrt (1 + sin^2)] over a right angle. The product
    [(n + 1) W(n) W(n + 2)] has period 2 in [n]. As [W] decreases, it must then be constant. *)

Definition oval : R -> R := reach 1 (sqrt 2).

Lemma oval_facts t : 0 < oval t /\ oval t * oval t = 1 + sin t * sin t /\
  Slope oval t (sin t * cos t / oval t).
Proof.
  pose proof Rlt_sqrt2_0. unfold oval. repeat split.
  - apply reach_pos; lra.
  - rewrite reach_square, sqrt_sqrt; lra.
  - eapply slope_eq; [apply reach_slope | rewrite sqrt_sqrt]; lra.
Qed.

Definition Wallis (n : nat) : R -> Prop := Mean (fun t => sin t ^ n / oval t) (PI / 2).

(** Integration by parts. *)
Lemma wallis_step n w : Wallis n w -> Wallis (4 + n) ((INR n + 1) / (INR n + 3) * w).
Proof.
  intros (F & slope & total). pose proof (pos_INR n).
  exists (fun t => / (INR n + 3) * ((INR n + 1) * F t - sin t ^ S n * cos t * oval t)). split.
  - intros t. destruct (oval_facts t) as (? & square & ?). differentiate. rewrite S_INR.
    cbn [pred Nat.add pow]. field_simplify_eq; [ring [square (cos_square t)] | lra].
  - rewrite cos_PI2, sin_0, pow_i, (Rmult_assoc _ w), <- total by lia. lra.
Qed.

Lemma wallis_decreases n v w : Wallis n v -> Wallis (S n) w -> 0 <= w <= v.
Proof.
  intros first second. pose proof PI2_RGT_0 as positive.
  assert (forall t, 0 < t < PI / 2 -> 0 <= sin t ^ S n / oval t <= sin t ^ n / oval t) as order.
  { intros t acute. assert (0 < sin t) by (apply sin_gt_0; lra). pose proof (SIN_bound t).
    assert (0 < sin t ^ n / oval t)
      by (apply Rdiv_lt_0_compat; [now apply pow_lt | apply oval_facts]).
    cbn [pow]. nra. }
  split; [| apply (mean_le _ _ _ _ _ second first positive), order].
  destruct (mean_is_value _ _ _ second positive) as (t & ? & ->). now apply order.
Qed.

Definition Product (n : nat) (x : R) : Prop :=
  exists v w, Wallis n v /\ Wallis (2 + n) w /\ x = (INR n + 1) * (v * w).

Lemma product_period n x j : Product n x -> Product (2 * j + n) x.
Proof.
  intros first. induction j as [| j (v & w & next%wallis_step & ? & ->)]; trivial.
  replace (2 * S j + n)%nat with (2 + (2 * j + n))%nat by lia. set (m := (2 * j + n)%nat) in *.
  eexists _, _. repeat split; [eassumption .. |]. pose proof (pos_INR m).
  cbn [Nat.add]. rewrite !S_INR. field. lra.
Qed.

Lemma product_order n x y : Product n x -> Product (S n) y -> (y - x) * (INR n + 1) <= x.
Proof.
  intros (v & w & at_0 & at_2 & ->) (v' & w' & at_1 & at_3 & ->). rewrite S_INR.
  pose proof (wallis_decreases _ _ _ at_0 at_1). pose proof (wallis_decreases _ _ _ at_2 at_3).
  assert (v' * w' <= v * w) by nra. pose proof (pos_INR n).
  assert (0 < (INR n + 1) * (INR n + 2)) by nra. nra.
Qed.

Lemma product_falls n x y : Product n x -> Product (S n) y -> y <= x.
Proof.
  intros first second. apply Rnot_lt_le. intros larger.
  destruct (archimed (x / (y - x))) as [far _]. set (k := up _) in far.
  assert (x / (y - x) * (y - x) = x) by (field; lra).
  apply (product_period _ _ (Z.to_nat k)) in first, second. rewrite Nat.add_succ_r in second.
  pose proof (product_order _ _ _ first second).
  assert (IZR k <= INR (2 * Z.to_nat k + n)) by (rewrite INR_IZR_INZ; apply IZR_le; lia). nra.
Qed.

(** For odd [n] the integrals are elementary. *)
Lemma odd_product : Product 1 (/ PI).
Proof.
  pose proof PI_RGT_0. assert (oval 0 = 1) as start.
  { destruct (oval_facts 0) as (? & square & _). rewrite sin_0 in square. nra. }
  exists (/ 2), (/ PI). repeat split; [| | simpl; lra].
  - exists (fun t => -1 * atan (cos t / oval t)). split.
    + intros t. destruct (oval_facts t) as (? & square & ?). differentiate; [lra |]. unfold Rsqr.
      field_simplify_eq; [ring [square (cos_square t)] | split; nra].
    + rewrite cos_PI2, cos_0, start. unfold Rdiv at 1 3.
      rewrite Rmult_0_l, Rinv_r, atan_0, atan_1; lra.
  - exists (fun t => - / 2 * (cos t * oval t)). split.
    + intros t. destruct (oval_facts t) as (? & square & ?). differentiate. cbn [Nat.add].
      field_simplify_eq; [ring [square (cos_square t)] | lra].
    + rewrite cos_PI2, cos_0, start. field. lra.
Qed.

Theorem euler_relation H P : Elliptic 1 (sqrt 2) (PI / 2) H P -> PI = H * H / (P - 1).
Proof.
  fold oval. intros (positive & first & second). assert (Product 0 ((P - 1) / (H * H))) as even.
  { exists (1 / H), (P / H - 1 / H). repeat split; [exact first | | simpl; field; lra].
    apply (mean_linear _ _ _ _ _ _ (-1) 1 _ first second); [intros t | lra]. fold oval.
    destruct (oval_facts t) as (? & square & _). cbn [Nat.add]. field [square]. lra. }
  rewrite <- (Rinv_inv PI), <- Rinv_div. f_equal. apply Rle_antisym.
  - exact (product_falls _ _ _ even odd_product).
  - exact (product_falls _ _ _ odd_product (product_period _ _ 1 even)).
Qed.
