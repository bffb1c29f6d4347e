(** * Roots of any degree

    A guess [y] for the root needs no proof. Its residual [t = x / y^n - 1] gives one step of
    Newton's method, and a bound on what that step misses. *)

From SD Require Export real.meaning real.ln.

Lemma bernoulli u n : 0 <= u -> 1 + INR n * (u - 1) <= u ^ n.
Proof.
  intros. induction n as [| n below]; [cbn; lra |]. rewrite S_INR. cbn [pow].
  pose proof (Rmult_le_pos _ _ (pos_INR n) (pow2_ge_0 (u - 1))). nra.
Qed.

(** Bernoulli's inequality for [u] and for [1/u] holds [u] between [1 + t/(n (1 + t))] and
    [1 + t/n]. *)
Lemma newton_root u n t : 0 < u -> 0 < INR n -> u ^ n = 1 + t ->
  Rabs (u - (1 + t / INR n)) <= Rabs (t / INR n * t / (1 + t)).
Proof.
  intros positive degree power. pose proof (pow_lt u n positive) as sum.
  pose proof (Rinv_0_lt_compat u positive) as inverse. assert (u * / u = 1) by (field; lra).
  pose proof (bernoulli u n ltac:(lra)) as upper.
  pose proof (bernoulli (/ u) n ltac:(lra)) as lower.
  rewrite pow_inv, power in *. assert (1 - u <= / u - 1) by (pose proof (pow2_ge_0 (u - 1)); nra).
  assert (t = INR n * (t / INR n)) by (field; lra).
  assert (1 - / (1 + t) = INR n * (t / INR n - t / INR n * t / (1 + t))) by (field; lra).
  set (s := t / INR n) in *. set (w := s * t / (1 + t)) in *.
  assert (s - w <= u - 1 <= s) by (clearbody s w; nra). split_Rabs; lra.
Qed.

Lemma root_power x n : 0 < x -> Rpower x (/ IZR (Zpos n)) ^ Pos.to_nat n = x.
Proof.
  intros. rewrite <- Rpower_pow, Rpower_mult, INR_IZR_INZ, positive_nat_Z by apply exp_pos.
  rewrite Rinv_l by now apply not_0_IZR. now apply Rpower_1.
Qed.

(** If the guess has half of the [p] bits, the correction needs only the other half. *)
Definition improve_root (p : nat) (n : positive) (a guess : Ball) : Ball :=
  let (y, half) := (midpoint guess, (p / 2 + 32)%nat) in
  if is_positive y then
    let power := integer_power p y (Zpos n) in
    let t := div half (sub p a power) power in
    let step := mul half y (div half t (integer (Zpos n))) in
    widen p (add p y step) (div 32 (mul 32 step t) (add 32 (integer 1) t))
  else Whole.

Lemma improve_root_inside p n x a guess :
  Inside x a -> 0 < x -> Inside (Rpower x (/ IZR (Zpos n))) (improve_root p n a guess).
Proof.
  intros inside positive. unfold improve_root. destruct (is_positive _) eqn:sign; [| exact I].
  pose proof (midpoint_inside guess) as at_y. apply (is_positive_true _ _ at_y) in sign.
  set (y := centre guess) in *. set (z := Rpower _ _). set (k := IZR (Zpos n)) in *.
  pose (t := (x - powerRZ y (Zpos n)) / powerRZ y (Zpos n)).
  apply (widen_inside _ (y + y * (t / k)) _ (y * (t / k) * t / (1 + t)));
    [unfold t, k; auto 12 with ball .. |].
  assert (INR (Pos.to_nat n) = k) as degree by now rewrite INR_IZR_INZ, positive_nat_Z.
  replace (z - _) with (y * (z / y - (1 + t / k))) by (generalize (t / k); intros; field; lra).
  replace (y * (t / k) * t / _) with (y * (t / k * t / (1 + t))) by (unfold Rdiv; ring).
  rewrite !(Rabs_mult y). apply Rmult_le_compat_l; [apply Rabs_pos |]. rewrite <- degree.
  apply newton_root; [apply Rdiv_lt_0_compat; [apply exp_pos | easy] | apply lt_0_INR; lia |].
  unfold t, z, k, Rdiv. rewrite Rpow_mult_distr, root_power, pow_inv by assumption. cbn [powerRZ].
  field. apply pow_nonzero. lra.
Qed.

(** Each guess is a root with half as many bits. The shortest is [exp (ln x / n)]. *)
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

Lemma nth_root_inside p n x a :
  Inside x a -> 0 < x -> Inside (Rpower x (/ IZR (Zpos n))) (nth_root p n a).
Proof.
  intros. unfold nth_root. destruct (Nat.log2 _); [| now apply improve_root_inside].
  unfold Rpower. rewrite Rmult_comm. apply exponential_inside, div_inside; auto with ball.
Qed.

(** A ball around zero for a root of either sign. *)
Definition root_bound (n : positive) (a : Ball) : Ball :=
  let k := (size a / Zpos n + 1)%Z in if is_within a (k * Zpos n) then Around 0 1 k else Whole.

Lemma root_bound_inside n z a : Inside (z ^ Pos.to_nat n) a -> Inside z (root_bound n a).
Proof.
  intros inside. unfold root_bound. generalize (size a / Zpos n + 1)%Z. intros k.
  destruct (is_within _ _) eqn:small; [| exact I]. apply (is_within_true _ _ _ inside) in small.
  pose proof (two_pos k). apply unit_ball_inside, Rnot_lt_le. intros large.
  pose proof (pow_less (two k) (Rabs z) n ltac:(lra)) as less. rewrite RPow_abs in less.
  enough (two (k * Zpos n) = two k ^ Pos.to_nat n) by lra.
  rewrite <- Rpower_pow by assumption. unfold two.
  now rewrite !powerRZ_Rpower, Rpower_mult, mult_IZR, INR_IZR_INZ, positive_nat_Z by lra.
Qed.
