(** * The Gaussian integral, and the two series of the error function

    Nothing here has a program. *)

From SD Require Export real.meaning real.calculus real.exp.

#[global] Hint Resolve derivable_pt_lim_exp : slope.

Definition bell (t : R) : R := exp (- (t * t)).

Lemma bell_slope t : Slope bell t (- 2 * t * bell t).
Proof.
  apply (slope_eq _ _ (bell t * - (1 * t + t * 1))); [| lra].
  apply (derivable_pt_lim_comp (fun t => - (t * t)) exp); [| apply derivable_pt_lim_exp].
  apply (derivable_pt_lim_opp (fun t => t * t)). now differentiate.
Qed.

#[global] Hint Resolve bell_slope : slope.

Lemma bell_range t : 0 < bell t <= 1 /\ t * bell t <= 1.
Proof.
  pose proof (exp_pos (- (t * t))) as positive. pose proof (exp_ineq1_le (t * t)) as growth.
  assert (inverse : exp (- (t * t)) * exp (t * t) = 1).
  { rewrite <- exp_plus, <- exp_0. f_equal. lra. }
  unfold bell. assert (t <= 1 + t * t) by nra. nra.
Qed.

Lemma root_pi_range : 1 < sqrt PI /\ sqrt PI * sqrt PI = PI.
Proof.
  pose proof PI2_1. pose proof (sqrt_pos PI). pose proof (sqrt_sqrt PI ltac:(lra)). nra.
Qed.

(** The bell curve is continuous, so it has an antiderivative. *)
Lemma erf_exists : exists erf, is_erf erf.
Proof.
  destruct (mean_exists bell 1) as (_ & F & slope & _); [eauto with slope | lra |].
  exists (fun t => 2 / sqrt PI * (F t - F 0)). split; [lra |]. intros t. differentiate.
  unfold bell. lra.
Qed.

(** A function whose derivative is 0 is constant. *)
Lemma no_slope f : (forall t, Slope f t 0) -> forall x, f x = f 0.
Proof.
  intros flat x. destruct (MVT_abs f (fun _ => 0) 0 x) as (c & mean & _); [auto |].
  rewrite Rabs_R0 in mean. split_Rabs; lra.
Qed.

(** ** An integral with a parameter *)

Definition kernel (s t : R) : R := exp (- s * (1 + t * t)) / (1 + t * t).

(** The mean of [kernel s] from 0 to 1, as a function of [s]. It exists and is unique, and so it is
    the least upper bound of all such means. *)
Lemma kernel_mean : exists J, forall s, Mean (kernel s) 1 (J s).
Proof.
  enough (mean : forall s, {v | Mean (kernel s) 1 v}).
  { exists (fun s => proj1_sig (mean s)). intros s. apply proj2_sig. }
  intros s. assert (some : exists v, Mean (kernel s) 1 v).
  { apply mean_exists; [| lra]. intros t. eexists. unfold kernel. slope_rules. nra. }
  assert (greatest : forall v, Mean (kernel s) 1 v -> is_upper_bound (Mean (kernel s) 1) v).
  { intros v is_v u is_u. apply (mean_le _ _ _ _ _ is_u is_v); intros; lra. }
  destruct (completeness (Mean (kernel s) 1)) as [v [upper least]]; [| exact some |].
  - destruct some as [u is_u]. exists u. auto.
  - exists v. destruct some as [u is_u]. replace v with u; [exact is_u |].
    apply Rle_antisym; auto.
Qed.

(** Differentiation under the integral sign. The difference quotient of the kernel is within
    [2 |h|] of its derivative, at every [t] from 0 to 1, and so is the mean. *)
Lemma kernel_mean_slope J s v : (forall s, Mean (kernel s) 1 (J s)) -> 0 <= s ->
  Mean (fun t => exp (- s * (1 + t * t))) 1 v -> Slope J s (- v).
Proof.
  intros is_J sign is_v error positive.
  exists (mkposreal _ (Rmin_pos (/ 2) (error / 2) ltac:(lra) ltac:(lra))). cbn.
  intros h nonzero [small tiny]%Rmin_Rgt_l.
  assert (quotient : Mean (fun t => (kernel (s + h) t - kernel s t) / h) 1 ((J (s + h) - J s) / h)).
  { apply (mean_linear _ _ _ _ _ _ (/ h) (- / h) _ (is_J (s + h)) (is_J s)); intros; lra. }
  destruct (mean_is_value (fun t => (kernel (s + h) t - kernel s t) / h + exp (- s * (1 + t * t)))
    1 ((J (s + h) - J s) / h - - v)) as (t & within & ->); [| lra |].
  { apply (mean_linear _ _ _ _ _ _ 1 1 _ quotient is_v); intros; lra. }
  unfold kernel. set (w := 1 + t * t). assert (range : 1 <= w <= 2) by (unfold w; nra).
  clearbody w. clear quotient within. set (q := (exp (- h * w) - (1 + - h * w)) / (h * w)).
  replace (_ + exp _) with (exp (- s * w) * q)
    by (replace (- (s + h) * w) with (- s * w + - h * w) by lra; rewrite exp_plus; unfold q;
        field; lra).
  assert (size : Rabs (h * w) = Rabs h * w) by (rewrite Rabs_mult, (Rabs_pos_eq w); lra).
  pose proof (Rabs_pos_lt h nonzero) as step.
  assert (second_order : Rabs q <= Rabs h * w).
  { pose proof (exp_near_zero (- h * w)) as near.
    replace (exp _ - _) with (q * (h * w)) in near by (unfold q; field; lra).
    replace (- h * w) with (- (h * w)) in near by lra.
    rewrite Rabs_Ropp, (Rabs_mult q), size in near.
    replace (- (h * w) * - (h * w)) with (Rabs (h * w) * Rabs (h * w)) in near by (split_Rabs; lra).
    rewrite size in near. apply Rmult_le_reg_r with (Rabs h * w); [| apply near]; nra. }
  pose proof (exp_le_two (- s * w) 0 ltac:(nra) ltac:(lia)) as factor. rewrite two_0 in factor.
  pose proof (exp_pos (- s * w)). pose proof (Rabs_pos q).
  rewrite Rabs_mult, (Rabs_pos_eq (exp _)) by lra. nra.
Qed.

Section Erf.
Variable erf : R -> R.
Hypothesis defining : is_erf erf.

(** The integral of the bell curve from 0 to [x]. *)
Definition area (x : R) : R := sqrt PI / 2 * erf x.

Lemma area_slope t : Slope area t (bell t).
Proof.
  pose proof (proj2 defining) as slope. pose proof root_pi_range.
  unfold area, bell. differentiate. field. lra.
Qed.

Hint Resolve area_slope : slope.

Lemma area_0 : area 0 = 0.
Proof. unfold area. rewrite (proj1 defining). lra. Qed.

Lemma erf_opp x : erf (- x) = - erf x.
Proof.
  enough (odd : area (-1 * x) + area x = area (-1 * 0) + area 0).
  { rewrite Rmult_0_r, area_0 in odd. replace (-1 * x) with (- x) in odd by lra.
    pose proof root_pi_range. unfold area in odd. nra. }
  apply (no_slope (fun t => area (-1 * t) + area t)). intros t. differentiate.
  unfold bell. replace (-1 * t * (-1 * t)) with (t * t) by lra. lra.
Qed.

(** [area x ^ 2 + J (x^2)] has the derivative 0, and is [atan 1] at 0. The kernel lies between 0 and
    [bell x], so the square of the area is just below [PI / 4]. *)
Lemma area_squared x : 0 < PI / 4 - area x * area x <= bell x.
Proof.
  destruct kernel_mean as [J is_J].
  assert (constant : area x * area x + J (x * x) = area 0 * area 0 + J (0 * 0)).
  { apply (no_slope (fun x => area x * area x + J (x * x))). clear x. intros x.
    destruct (mean_exists (fun t => exp (- (x * x) * (1 + t * t))) 1) as [v is_v]; [| lra |].
    { intros t. eexists. slope_rules. }
    pose proof (kernel_mean_slope J (x * x) v is_J ltac:(nra) is_v) as slope.
    (* The substitution u = x t turns that mean into the area. *)
    assert (substituted : Mean (fun t => x * exp (- (x * x) * (1 + t * t))) 1 (bell x * area x)).
    { exists (fun t => bell x * area (x * t)). rewrite Rmult_0_r, !Rmult_1_r, area_0.
      split; [intros t; differentiate | lra].
      replace (- (x * x) * _) with (- (x * x) + - (x * t * (x * t))) by lra.
      rewrite exp_plus. unfold bell. lra. }
    destruct (mean_is_value (fun _ => 0) 1 (x * v - bell x * area x)) as (t & _ & same); [| lra |].
    { apply (mean_linear _ _ _ _ _ _ x (-1) _ is_v substituted); intros; lra. }
    differentiate. lra. }
  assert (start : J 0 = PI / 4).
  { assert (by_atan : Mean (kernel 0) 1 (PI / 4)).
    { exists atan. rewrite atan_0, atan_1. split; [intros t | lra].
      apply (slope_eq _ _ _ _ (derivable_pt_lim_atan t)). unfold kernel.
      rewrite Ropp_0, Rmult_0_l, exp_0. field. nra. }
    apply Rle_antisym; eapply mean_le; eauto; intros; lra. }
  rewrite area_0, !Rmult_0_l, start in constant.
  destruct (mean_is_value _ _ _ (is_J (x * x)) Rlt_0_1) as (t & _ & value).
  assert (product : J (x * x) * (1 + t * t) = bell x * bell (x * t)).
  { rewrite value. unfold kernel, bell. rewrite <- exp_plus.
    replace (- (x * x) + _) with (- (x * x) * (1 + t * t)) by lra. field. nra. }
  destruct (bell_range x) as [at_x _], (bell_range (x * t)) as [at_xt _].
  assert (0 < J (x * x) * (1 + t * t) <= bell x) by nra. assert (0 <= t * t) by nra.
  assert (0 < J (x * x)) by nra. nra.
Qed.

Lemma erf_range x : -1 < erf x < 1.
Proof.
  destruct (area_squared x) as [below _]. destruct root_pi_range as [large square].
  assert (PI * (erf x * erf x) < PI) by (unfold area in below; rewrite <- square; nra).
  assert (erf x * erf x < 1) by (pose proof PI_RGT_0; nra). nra.
Qed.

(** The area beyond [x]. *)
Definition outer_area (x : R) : R := sqrt PI / 2 - area x.

Lemma outer_area_small x : 0 < x -> 0 <= outer_area x <= 2 * bell x.
Proof.
  intros positive. destruct (MVT_cor2 area bell 0 x) as (c & mean & _); auto with slope.
  rewrite area_0 in mean. destruct (bell_range c) as [at_c _].
  assert (sign : 0 <= area x) by nra. pose proof (area_squared x) as squared.
  destruct root_pi_range as [large square]. unfold outer_area. nra.
Qed.

(** ** The convergent series

    [area x] is [x bell x] times the sum of the positive terms
    [(2 x^2)^k / (1 * 3 ... (2k + 1))]. *)
Fixpoint rising_term (k : nat) (x : R) : R :=
  match k with O => 1 | S j => rising_term j x * (2 * (x * x)) / (2 * INR j + 3) end.

Fixpoint rising_sum (n : nat) (x : R) : R :=
  match n with O => 0 | S k => rising_sum k x + rising_term k x end.

Lemma rising_term_slope k t :
  Slope (fun t => t * rising_term k t) t ((2 * INR k + 1) * rising_term k t).
Proof.
  induction k as [| k slope]; cbn [rising_term]; [differentiate; cbn; lra |].
  pose proof (pos_INR k). pose (f t := t * rising_term k t). fold f in slope.
  apply (derivable_pt_lim_ext (fun t => f t * (2 * (t * t)) * / (2 * INR k + 3))).
  - intros u. unfold f. lra.
  - differentiate. unfold f. rewrite S_INR. field. lra.
Qed.

Lemma rising_term_grows k c x : c * c <= x * x -> 0 <= rising_term k c <= rising_term k x.
Proof.
  intros nearer. induction k as [| k before]; cbn [rising_term]; [lra |].
  pose proof (Rinv_0_lt_compat (2 * INR k + 3) ltac:(pose proof (pos_INR k); lra)).
  assert (0 <= rising_term k c * (2 * (c * c)) <= rising_term k x * (2 * (x * x))) by nra. nra.
Qed.

(** The derivative of the error telescopes to one term, and the mean value theorem bounds it. *)
Lemma rising_error n x :
  Rabs (area x - x * bell x * rising_sum n x) <= Rabs (x * ((2 * INR n + 1) * rising_term n x)).
Proof.
  pose (error n t := area t - t * bell t * rising_sum n t).
  assert (slope : forall t, Slope (error n) t (bell t * ((2 * INR n + 1) * rising_term n t))).
  { intros t. induction n as [| k slope].
    - unfold error. cbn. differentiate. lra.
    - pose proof (rising_term_slope k t) as next. pose (f t := t * rising_term k t). fold f in next.
      apply (derivable_pt_lim_ext (fun t => error k t - bell t * f t)).
      + intros u. unfold error, f. cbn. lra.
      + differentiate. unfold f. rewrite S_INR. cbn [rising_term].
        field. pose proof (pos_INR k). lra. }
  destruct (MVT_abs (error n) _ 0 x (fun c _ => slope c)) as (c & mean & between).
  assert (nearer : c * c <= x * x).
  { unfold Rmin, Rmax in between. destruct (Rle_dec 0 x); nra. }
  unfold error in mean. rewrite area_0, !Rmult_0_l, !Rminus_0_r in mean.
  rewrite mean, (Rabs_mult x), Rmult_comm. apply Rmult_le_compat_l; [apply Rabs_pos |].
  pose proof (rising_term_grows n c x nearer) as grows. pose proof (pos_INR n).
  destruct (bell_range c) as [at_c _].
  assert (0 <= (2 * INR n + 1) * rising_term n c <= (2 * INR n + 1) * rising_term n x) by nra.
  rewrite !Rabs_pos_eq; nra.
Qed.

(** ** The asymptotic series

    [outer_area x] is about [bell x] times the sum of
    [(-1)^k 1 * 3 ... (2k - 1) / ((2 x^2)^k 2x)]. The series diverges, but the error is below
    the first term that is left out. *)
Fixpoint far_term (k : nat) (x : R) : R :=
  match k with O => / (2 * x) | S j => far_term j x * - (2 * INR j + 1) / (2 * (x * x)) end.

Fixpoint far_sum (n : nat) (x : R) : R :=
  match n with O => 0 | S k => far_sum k x + far_term k x end.

Lemma far_term_slope k t : 0 < t -> Slope (far_term k) t (2 * t * far_term (S k) t).
Proof.
  intros positive. induction k as [| k slope].
  - apply (derivable_pt_lim_ext (fun t => 1 / (2 * t))); [intros u; cbn; lra |].
    differentiate; [lra |]. unfold Rsqr. cbn. field. lra.
  - change (far_term (S k)) with (fun t => far_term k t * - (2 * INR k + 1) / (2 * (t * t))) at 1.
    differentiate; [nra |]. unfold Rsqr. cbn [far_term]. rewrite S_INR. field. lra.
Qed.

(** Further out, [t] times a term is no larger. *)
Lemma far_term_shrinks k x t : 0 < x <= t -> t * Rabs (far_term k t) <= x * Rabs (far_term k x).
Proof.
  intros order. induction k as [| k before]; cbn [far_term].
  - rewrite !Rabs_inv, !Rabs_pos_eq by lra. apply Req_le. field. lra.
  - unfold Rdiv. rewrite !(Rabs_mult _ (/ _)), !Rabs_inv, !(Rabs_pos_eq (2 * _)) by nra.
    rewrite !Rabs_mult, <- !Rmult_assoc. pose proof (Rabs_pos (far_term k t)).
    pose proof (Rabs_pos (- (2 * INR k + 1))). apply Rmult_le_compat.
    + repeat apply Rmult_le_pos; lra.
    + apply Rlt_le, Rinv_0_lt_compat. nra.
    + now apply Rmult_le_compat_r.
    + apply Rinv_le_contravar; nra.
Qed.

Definition far_error (n : nat) (t : R) : R := outer_area t - bell t * far_sum n t.

Lemma far_error_slope n t : 0 < t -> Slope (far_error n) t (- 2 * t * bell t * far_term n t).
Proof.
  intros positive. induction n as [| k slope].
  - unfold far_error, outer_area. cbn. differentiate. field. lra.
  - pose proof (far_term_slope k t positive) as next.
    apply (derivable_pt_lim_ext (fun t => far_error k t - bell t * far_term k t)).
    + intros u. unfold far_error. cbn. lra.
    + differentiate. lra.
Qed.

(** The error vanishes at infinity, as the bell curve does. *)
Lemma far_error_vanishes n x : 0 < x ->
  exists C, forall t, x <= t -> Rabs (far_error n t) <= C * bell t.
Proof.
  intros positive. induction n as [| k [C bound]].
  - exists 2. intros t later. pose proof (outer_area_small t). unfold far_error. cbn.
    split_Rabs; lra.
  - exists (C + Rabs (far_term k x)). intros t later. specialize (bound t later).
    pose proof (far_term_shrinks k x t ltac:(lra)) as shrinks. pose proof (Rabs_pos (far_term k x)).
    assert (smaller : Rabs (far_term k t) <= Rabs (far_term k x)) by nra.
    destruct (bell_range t) as [at_t _]. clear shrinks. unfold far_error in *. cbn [far_sum].
    unfold_sizes. nra.
Qed.

(** With [B] the size of the next term at [x], [B bell t + s far_error n t] falls from [x] on, for
    either sign [s]. It tends to 0, so it is not negative at [x]. *)
Lemma far_error_bound n x : 0 < x -> Rabs (far_error n x) <= Rabs (bell x * far_term n x).
Proof.
  intros positive. destruct (bell_range x) as [at_x _].
  rewrite Rabs_mult, (Rabs_pos_eq (bell x)) by lra. set (B := Rabs (far_term n x)).
  assert (size : 0 <= B) by apply Rabs_pos.
  enough (sides : forall s, s = 1 \/ s = -1 -> 0 <= B * bell x + s * far_error n x).
  { pose proof (sides 1). pose proof (sides (-1)). unfold_sizes. lra. }
  intros s sign. pose (W t := B * bell t + s * far_error n t). fold (W x).
  assert (falls : forall t, x < t -> W t <= W x).
  { intros t later.
    destruct (MVT_cor2 W (fun c => - 2 * c * bell c * (B + s * far_term n c)) x t later)
      as (c & mean & between).
    { intros c between. pose proof (far_error_slope n c ltac:(lra)). unfold W. differentiate. lra. }
    pose proof (far_term_shrinks n x c ltac:(lra)) as shrinks. fold B in shrinks.
    assert (smaller : Rabs (far_term n c) <= B) by nra. destruct (bell_range c) as [at_c _].
    assert (0 <= B + s * far_term n c) by (clear shrinks; unfold_sizes; destruct sign; subst; lra).
    assert (0 <= c * bell c * (B + s * far_term n c)) by (repeat apply Rmult_le_pos; lra). nra. }
  destruct (far_error_vanishes n x positive) as [C vanishes]. apply Rnot_lt_le. intros negative.
  (* At this t, the function is nearer to 0 than at x. *)
  pose (t := x + (Rabs C + 1) / - W x). pose proof (Rabs_pos C). pose proof (Rle_abs C).
  assert (far : (t - x) * - W x = Rabs C + 1) by (unfold t; field; lra). clearbody t.
  assert (later : x < t) by nra. specialize (falls t later). specialize (vanishes t ltac:(lra)).
  destruct (bell_range t) as [at_t decay].
  assert (near : - W x <= Rabs C * bell t).
  { unfold W in falls at 1. apply Rabs_le_iff in vanishes. destruct sign; subst s; nra. }
  assert (t * - W x <= Rabs C * (t * bell t)) by nra. nra.
Qed.

End Erf.
