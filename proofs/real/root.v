(** * Roots of any degree

    A guess [y] for the root needs no proof. Its residual [t = x / y^n - 1] gives one step of
    Newton's method, and a bound on what that step misses. *)

From SD Require Export real.meaning real.ln.

(** Bernoulli's inequality. The induction multiplies it by [u], and drops [n (u - 1)^2]. *)
Lemma bernoulli u n : 0 <= u -> 1 + INR n * (u - 1) <= u ^ n.
Proof.
  intros u_nonneg. induction n as [| n below]; [cbn; lra |]. rewrite S_INR. cbn [pow].
  pose proof (Rmult_le_pos _ _ (pos_INR n) (pow2_ge_0 (u - 1))) as dropped_nonneg. nra.
Qed.

(** The error of Newton's step [1 + t/n] for the [n]-th root [u] of [1 + t]. Bernoulli's inequality
    for [u] and for [1/u] puts [u] between [1 + t/(n (1 + t))] and [1 + t/n], and the bound is the
    distance between those. *)
Lemma newton_root u n t : 0 < u -> 0 < INR n -> u ^ n = 1 + t ->
  Rabs (u - (1 + t / INR n)) <= Rabs (t / INR n * t / (1 + t)).
Proof.
  intros u_pos n_pos power. pose proof (pow_lt u n u_pos) as power_pos.
  pose proof (Rinv_0_lt_compat u u_pos) as inverse_pos.
  assert (cancel : u * / u = 1) by (field; lra).
  (* n (u - 1) <= t, and n (1 - u) <= n (1/u - 1) <= 1/(1 + t) - 1. *)
  pose proof (bernoulli u n ltac:(lra)) as upper.
  pose proof (bernoulli (/ u) n ltac:(lra)) as lower. rewrite pow_inv, power in *.
  assert (inverse_large : 1 - u <= / u - 1) by (pose proof (pow2_ge_0 (u - 1)); nra).
  (* Divide both by n. With the step s and the bound w, they say s - w <= u - 1 <= s. *)
  assert (upper_end : t = INR n * (t / INR n)) by (field; lra).
  assert (lower_end : 1 - / (1 + t) = INR n * (t / INR n - t / INR n * t / (1 + t)))
    by (field; lra).
  set (s := t / INR n) in *. set (w := s * t / (1 + t)) in *.
  assert (between : s - w <= u - 1 <= s) by (clearbody s w; nra). split_Rabs; lra.
Qed.

Lemma root_power x n : 0 < x -> Rpower x (/ IZR (Zpos n)) ^ Pos.to_nat n = x.
Proof.
  intros. rewrite <- Rpower_pow, Rpower_mult, INR_IZR_INZ, positive_nat_Z by apply exp_pos.
  rewrite Rinv_l by now apply not_0_IZR. now apply Rpower_1.
Qed.

(** One step of Newton's method from the midpoint [y] of [guess], widened by its error. If the guess
    has half of the [p] bits, the correction needs only the other half. *)
Definition improve_root (p : nat) (n : positive) (a guess : Ball) : Ball :=
  let (y, half) := (midpoint guess, (p / 2 + 32)%nat) in
  if is_positive y then
    let power := integer_power p y (Zpos n) in
    let t := div half (sub p a power) power in
    let step := mul half y (div half t (integer (Zpos n))) in
    widen p (add p y step) (div 32 (mul 32 step t) (add 32 (integer 1) t))
  else Whole.

(** If [z] is the root of [x], then [z/y] is the root of [1 + t]. So [newton_root], times [y],
    bounds the distance from [y + yt/n] to [z]. *)
Lemma improve_root_inside p n x a guess :
  Inside x a -> 0 < x -> Inside (Rpower x (/ IZR (Zpos n))) (improve_root p n a guess).
Proof.
  intros inside x_pos. unfold improve_root. destruct (is_positive _) eqn:y_pos; [| exact I].
  pose proof (midpoint_inside guess) as at_y. apply (is_positive_true _ _ at_y) in y_pos.
  set (y := centre guess) in *. set (z := Rpower _ _). set (k := IZR (Zpos n)) in *.
  pose (t := (x - powerRZ y (Zpos n)) / powerRZ y (Zpos n)).
  (* The two balls contain the improved guess and the bound on its error. *)
  apply (widen_inside _ (y + y * (t / k)) _ (y * (t / k) * t / (1 + t)));
    [unfold t, k; auto 12 with ball .. |].
  (* Cancel y from the error and from the bound. *)
  assert (degree : INR (Pos.to_nat n) = k) by now rewrite INR_IZR_INZ, positive_nat_Z.
  replace (z - _) with (y * (z / y - (1 + t / k))) by (generalize (t / k); intros; field; lra).
  replace (y * (t / k) * t / _) with (y * (t / k * t / (1 + t))) by (unfold Rdiv; ring).
  rewrite !(Rabs_mult y). apply Rmult_le_compat_l; [apply Rabs_pos |]. rewrite <- degree.
  apply newton_root; [apply Rdiv_lt_0_compat; [apply exp_pos | easy] | apply lt_0_INR; lia |].
  (* (z/y)^n = x / y^n = 1 + t *)
  unfold t, z, k, Rdiv. rewrite Rpow_mult_distr, root_power, pow_inv by assumption. cbn [powerRZ].
  field. apply pow_nonzero. lra.
Qed.

(** [levels] steps of Newton's method, each from a root with half as many bits. The first guess is
    [exp (ln x / n)]. *)
Fixpoint root_in (levels p : nat) (n : positive) (a : Ball) : Ball :=
  let guard := (bits (Zpos n) + 8)%nat in
  match levels with
  | S levels =>
      let half := (p / 2 + guard)%nat in
      improve_root p n a (root_in levels half n (round half a))
  | O =>
      let q := (p + bits (size a))%nat in
      exponential p (div q (logarithm q a) (integer (Zpos n)))
  end.

Definition nth_root (p : nat) (n : positive) (a : Ball) : Ball :=
  let p := useful p a in root_in (Nat.log2 (p / (32 + bits (Zpos n)))) p n a.

(** Only the last step matters, since it is right for any guess. With no step, the ball is that of
    [exp (ln x / n)], which is how [Rpower] is defined. *)
Lemma nth_root_inside p n x a :
  Inside x a -> 0 < x -> Inside (Rpower x (/ IZR (Zpos n))) (nth_root p n a).
Proof.
  intros. unfold nth_root. destruct (Nat.log2 _); [| now apply improve_root_inside].
  unfold Rpower. rewrite Rmult_comm. apply exponential_inside, div_inside; auto with ball.
Qed.

(** A ball around zero for a root of either sign. *)
Definition root_bound (n : positive) (a : Ball) : Ball :=
  let k := (size a / Zpos n + 1)%Z in if is_within a (k * Zpos n) then Around 0 1 k else Whole.

(** If [|z^n| <= 2^(kn)], then [|z| <= 2^k]. *)
Lemma root_bound_inside n z a : Inside (z ^ Pos.to_nat n) a -> Inside z (root_bound n a).
Proof.
  intros inside. unfold root_bound. generalize (size a / Zpos n + 1)%Z. intros k.
  destruct (is_within _ _) eqn:small; [| exact I]. apply (is_within_true _ _ _ inside) in small.
  (* Suppose that 2^k < |z|. Then (2^k)^n < |z^n|. *)
  pose proof (two_pos k) as bound_pos. apply unit_ball_inside, Rnot_lt_le. intros large.
  pose proof (pow_less (two k) (Rabs z) n ltac:(lra)) as less. rewrite RPow_abs in less.
  enough (power_of_power : two (k * Zpos n) = two k ^ Pos.to_nat n) by lra.
  rewrite <- Rpower_pow by assumption. unfold two.
  now rewrite !powerRZ_Rpower, Rpower_mult, mult_IZR, INR_IZR_INZ, positive_nat_Z by lra.
Qed.
