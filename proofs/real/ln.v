(** * The natural logarithm

    For any guess [y], [ln x = y + 2 atanh ((x - exp y) / (x + exp y))]. The guess is the logarithm
    at a fraction of the precision, so a few terms of the series of [atanh] are enough. *)

From SD Require Export real.exp.

(** ** The series of [atanh] *)

Definition atanh (z : R) : R := (ln (1 + z) - ln (1 - z)) / 2.

(** What is left of [atanh z] after [n] terms. *)
Fixpoint atanh_rest (n : nat) (z : R) : R :=
  match n with
  | O => atanh z
  | S k => atanh_rest k z - z ^ S (2 * k) / INR (S (2 * k))
  end.

(** The derivative of the rest is the tail of the geometric series in [z^2]. By induction on [n]. *)
Lemma atanh_rest_slope n z :
  -1 < z < 1 -> derivable_pt_lim (atanh_rest n) z (z ^ (2 * n) / (1 - z * z)).
Proof.
  intros range. assert (nonzero : 1 - z * z <> 0) by nra. induction n as [| k slope].
  - (* The derivative of atanh, from those of its two logarithms. *)
    replace (_ / _) with ((/ (1 + z) * (0 + 1) - / (1 - z) * (0 - 1)) / 2) by (simpl; field; lra).
    apply derivable_pt_lim_div_scal, derivable_pt_lim_minus;
      apply (derivable_pt_lim_comp _ ln); try (apply derivable_pt_lim_ln; lra);
      [apply derivable_pt_lim_plus | apply derivable_pt_lim_minus];
      first [apply derivable_pt_lim_const | apply derivable_pt_lim_id].
  - (* Taking away term k takes z^(2k) from the derivative. *)
    replace (_ / _) with
      (z ^ (2 * k) / (1 - z * z) - INR (S (2 * k)) * z ^ (2 * k) / INR (S (2 * k))).
    + apply (derivable_pt_lim_minus _ _ _ _ _ slope), derivable_pt_lim_div_scal.
      apply (derivable_pt_lim_pow z (S (2 * k))).
    + rewrite Nat.mul_succ_r, pow_add. field. split; [exact nonzero | now apply not_0_INR].
Qed.

(** The rest is at most [2 |z|^(2n + 1)]. It is 0 at 0, so by the mean value theorem it is [z] times
    the derivative at some [c] between 0 and [z]. That derivative is at most [2 z^(2n)]. *)
Lemma atanh_tail n z : Rabs z <= / 2 -> Rabs (atanh_rest n z) <= 2 * Rabs (z ^ S (2 * n)).
Proof.
  intros small.
  assert (start : atanh_rest n 0 = 0).
  { induction n; cbn [atanh_rest pow]; [unfold atanh; rewrite Rplus_0_r, Rminus_0_r |]; lra. }
  assert (between : forall c, Rmin 0 z <= c <= Rmax 0 z -> Rabs c <= Rabs z).
  { unfold Rmin, Rmax. intros c. destruct (Rle_dec 0 z); split_Rabs; lra. }
  destruct (MVT_abs (atanh_rest n) (fun c => c ^ (2 * n) / (1 - c * c)) 0 z)
    as (c & mean & nearer%between).
  { intros c nearer%between. apply atanh_rest_slope. split_Rabs; lra. }
  rewrite start, !Rminus_0_r in mean. rewrite mean. cbn [pow]. unfold Rdiv. rewrite !Rabs_mult.
  (* Bound the two factors of the derivative at c. *)
  assert (numerator : Rabs (c ^ (2 * n)) <= Rabs (z ^ (2 * n))).
  { rewrite <- !RPow_abs. apply pow_incr. auto using Rabs_pos. }
  assert (reciprocal : Rabs (/ (1 - c * c)) <= / / 2).
  { assert (denominator : / 2 <= 1 - c * c) by (clear - small nearer; split_Rabs; nra).
    rewrite Rabs_inv, Rabs_pos_eq by lra. apply Rinv_le_contravar; lra. }
  apply Rle_trans with (Rabs (z ^ (2 * n)) * / / 2 * Rabs z); [| lra].
  auto using Rmult_le_compat_r, Rmult_le_compat, Rabs_pos.
Qed.

(** [n] terms from term [k] on, where [power] holds [z^(2k + 1)] and [step] holds [z^2]. Each term
    needs [drop] bits fewer than the one before. *)
Fixpoint atanh_terms (n p drop k : nat) (power step : Ball) : Ball :=
  match n with
  | O => spread (scale power 1)
  | S less =>
      let lower := (p - drop)%nat in
      add p (div p power (integer (Z.of_nat (S (2 * k)))))
        (atanh_terms less lower drop (S k) (mul (lower + 8) power step) step)
  end.

(** The ball holds all that is left of [atanh z] after [k] terms. By induction on [n]. *)
Lemma atanh_terms_inside z step drop n : Rabs z <= / 2 -> Inside (z * z) step -> forall p k power,
  Inside (z ^ S (2 * k)) power -> Inside (atanh_rest k z) (atanh_terms n p drop k power step).
Proof.
  intros small in_step. induction n as [| less rest]; intros p k power in_power; cbn [atanh_terms].
  - (* No term: the rest is at most twice the power. *)
    apply (spread_inside _ _ _ (scale_inside _ _ 1 in_power)).
    pose proof (atanh_tail k z small) as tail. change (two 1) with (2 * 1). split_Rabs; lra.
  - (* Term k and the rest after it, whose power is z^2 times this one. *)
    apply (inside_eq (z ^ S (2 * k) / IZR (Z.of_nat (S (2 * k))) + atanh_rest (S k) z));
      [| rewrite <- INR_IZR_INZ; cbn [atanh_rest]; lra].
    apply add_inside, rest; [auto with ball |].
    replace (S (2 * S k)) with (S (2 * k) + 2)%nat by lia. rewrite pow_add.
    apply mul_inside, (inside_eq _ _ _ in_step); [exact in_power | ring].
Qed.

(** [atanh z] for a small [z], to [p] bits of its own. *)
Definition atanh_small (p : nat) (a : Ball) : Ball :=
  if is_zero a then integer 0 else if is_within a (-1) then
    let p := useful p a in
    let drop := (2 * Nat.max 1 (zeros p a))%nat in
    atanh_terms (S (p / drop)) p drop 0 a (square (p - drop + 8) a)
  else Whole.

(** The series is summed only where the ball shows that the bound on its tail holds. *)
Lemma atanh_small_inside p z a : Inside z a -> Inside (atanh z) (atanh_small p a).
Proof.
  intros inside. unfold atanh_small.
  destruct (is_zero a) eqn:zero; [| destruct (is_within a _) eqn:small].
  - (* z = 0 *)
    rewrite (is_zero_true _ _ inside zero). unfold atanh. rewrite Rplus_0_r, Rminus_0_r.
    apply (inside_eq 0); [apply integer_inside | lra].
  - (* |z| <= 1/2 *)
    apply (is_within_true _ _ _ inside) in small.
    apply (atanh_terms_inside z _ _ _) with (k := O); [| auto with ball | now rewrite pow_1].
    unfold two in small. simpl in small. lra.
  - (* Otherwise the ball is the whole line. *) exact I.
Qed.

(** ** Correcting a guess *)

(** [ln x] from any guess [y]. For the argument [z] of [atanh], [1 + z] and [1 - z] are [x] and
    [exp y] times one factor [q], which cancels in the difference of their logarithms. *)
Lemma ln_from_guess x y : 0 < x -> y + atanh ((x - exp y) / (x + exp y)) * two 1 = ln x.
Proof.
  intros positive. pose proof (exp_pos y) as power_pos. unfold atanh. set (q := 2 / (x + exp y)).
  assert (q_pos : 0 < q) by (apply Rdiv_lt_0_compat; lra).
  replace (1 + _) with (x * q) by (unfold q; field; lra).
  replace (1 - _) with (exp y * q) by (unfold q; field; lra).
  rewrite !ln_mult, ln_exp by assumption. unfold two. simpl. lra.
Qed.

(** The correction is right to about [places] bits after the point. *)
Definition ln_corrected (p places : nat) (a guess : Ball) : Ball :=
  let y := midpoint guess in
  let power := exponential places y in
  let z := div places (sub places a power) (add places a power) in
  add p y (scale (atanh_small (places - zeros places z + 8) z) 1).

(** The result encloses [ln x] however bad the guess is, so nothing need be proved of guesses. *)
Lemma ln_corrected_inside p places x a guess :
  Inside x a -> 0 < x -> Inside (ln x) (ln_corrected p places a guess).
Proof.
  intros inside positive. rewrite <- (ln_from_guess x (centre guess) positive).
  apply add_inside, scale_inside, atanh_small_inside; auto 6 with ball.
Qed.

(** A first guess, to about ten places if [x = t 2^k] with [1/2 <= t < 1] and [|k| < 2^20]. It is
    [k ln 2] plus the Padé approximation [3 (t^2 - 1) / (t^2 + 4t + 1)], in fixed point. The long
    constant is [2^32 ln 2]. *)
Definition rough_ln (a : Ball) : Ball :=
  match a with
  | Whole => Whole
  | Around m _ _ =>
      let t := Z.shiftl m (14 - Z.of_nat (bits m)) in
      let pade := Z.quot (shl (3 * (t * t - shl 1 28)) 12) (t * t + shl t 16 + shl 1 28) in
      dyadic (shr (size a * 2977044472) 20 + pade) (-12)
  end%Z.

(** Near 1 the logarithm is small, and needs more places. Very near, 0 is a good enough guess. *)
Fixpoint ln_moderate (fuel p : nat) (a : Ball) : Ball :=
  match fuel with
  | O => Whole
  | S less =>
      let gap := sub (16 * p) a (integer 1) in
      if is_zero gap then integer 0 else
      let lost := zeros (16 * p) gap in
      let places := useful (p + lost + 8) a in
      let coarse := (places / 16)%nat in
      ln_corrected p places a
        (if (coarse + 4 <=? lost)%nat then integer 0
         else if (coarse <=? 24)%nat then rough_ln a
         else ln_moderate less (coarse + bits (size a)) (midpoint a))
  end.

(** This needs no induction, since the recursive call only supplies a guess. *)
Lemma ln_moderate_inside fuel p x a : Inside x a -> 0 < x -> Inside (ln x) (ln_moderate fuel p a).
Proof.
  intros inside positive. destruct fuel; [exact I |]. cbn [ln_moderate].
  destruct (is_zero _) eqn:one.
  - (* x = 1 *)
    apply (is_zero_true (x - 1)) in one; [| auto with ball].
    replace x with 1 by lra. rewrite ln_1. apply integer_inside.
  - (* Otherwise a guess is corrected. *) now apply ln_corrected_inside.
Qed.

(** ** The function

    A huge exponent is taken out first, at the cost of a second logarithm. *)
Definition logarithm (p : nat) (a : Ball) : Ball :=
  let moderate := ln_moderate (S (Nat.log2 p)) p in
  let k := size a in
  if negb (is_positive a) then Whole
  else if (bits k <=? 20)%nat then moderate a
  else add p (moderate (scale a (- k))) (mul p (integer k) (moderate (integer 2))).

(** Taking out the exponent is sound, since [ln x = ln (x / 2^k) + k ln 2] for every [k]. *)
Lemma logarithm_inside p x a : Inside x a -> 0 < x -> Inside (ln x) (logarithm p a).
Proof.
  intros inside positive. unfold logarithm. destruct (negb _); [| destruct (_ <=? _)%nat].
  - (* The ball is not seen to be positive: the whole line. *) exact I.
  - (* A moderate exponent. *) now apply ln_moderate_inside.
  - (* A huge exponent k. *)
    generalize (size a). intros k. pose proof (two_pos (- k)) as scale_pos.
    apply (inside_eq (ln (x * two (- k)) + IZR k * ln 2)).
    + apply add_inside, mul_inside, ln_moderate_inside; auto with ball; [| lra].
      apply ln_moderate_inside; [auto with ball | nra].
    + rewrite ln_mult by assumption. unfold two. rewrite powerRZ_Rpower, ln_Rpower, opp_IZR; lra.
Qed.

#[global] Hint Resolve logarithm_inside : ball.
#[global] Hint Opaque logarithm : ball.
