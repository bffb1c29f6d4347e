(** * Facts about the meaning of formulas

    The meaning is a relation. Here it is shown to be a partial function, so an answer about "a
    value" of a formula is about its only value. Nothing here has a program. *)

From SD Require Export real.formula real.grid_facts.

(** ** Powers *)

(** A power with a positive exponent is strictly increasing on the reals from 0 on. *)
Lemma pow_less x y n : 0 <= x < y -> x ^ Pos.to_nat n < y ^ Pos.to_nat n.
Proof.
  intros less. destruct (Pos2Nat.is_succ n) as [m ->]. cbn [pow].
  assert (monotone : x ^ m <= y ^ m) by (apply pow_incr; lra).
  assert (power_positive : 0 < y ^ m) by (apply pow_lt; lra). nra.
Qed.

Lemma pow_injective x y n : 0 <= x -> 0 <= y -> x ^ Pos.to_nat n = y ^ Pos.to_nat n -> x = y.
Proof.
  pose proof (pow_less x y n) as if_less. pose proof (pow_less y x n) as if_greater. lra.
Qed.

(** Write [k] as [j + j] or [j + j + 1]. The two factors [(-1)^j] make 1. *)
Lemma minus_one_power k : powerRZ (-1) k = if Z.even k then 1 else -1.
Proof.
  rewrite (Z.div2_odd k) at 1. rewrite <- Z.add_diag, !powerRZ_add, <- powerRZ_mult by lra.
  replace (-1 * -1) with 1 by lra. rewrite powerRZ_R1, <- Z.negb_odd.
  destruct (Z.odd k); simpl; lra.
Qed.

Lemma opposite_power x k : powerRZ (- x) k = powerRZ (-1) k * powerRZ x k.
Proof. rewrite <- powerRZ_mult. f_equal. lra. Qed.

Lemma odd_nonzero b : Z.Odd b -> IZR b <> 0.
Proof. intros [c ->]. apply not_0_IZR. lia. Qed.

(** If [a/b = n/d] and [b] is odd, then [n] is even just when [a d] is. For [n b = a d], and an odd
    factor does not change the parity. *)
Lemma cross_parity a b n d : Z.Odd b -> d <> 0%Z -> IZR a / IZR b = IZR n / IZR d ->
  Z.even n = (Z.even a || Z.even d)%bool.
Proof.
  intros odd nonzero%not_0_IZR equal. pose proof (odd_nonzero b odd) as b_nonzero.
  assert (cross : (n * b = a * d)%Z).
  { apply eq_IZR. rewrite !mult_IZR. replace (IZR n) with (IZR n / IZR d * IZR d) by now field.
    rewrite <- equal. now field. }
  apply Z.odd_spec in odd. rewrite <- Z.even_mul, <- cross, Z.even_mul, <- (Z.negb_odd b), odd.
  now destruct (Z.even n).
Qed.

(** For a whole exponent, [is_power] agrees with the usual power. The sign of the base says which
    clause of [is_power] applies. *)
Lemma whole_is_power x k : x <> 0 \/ (0 <= k)%Z -> is_power x (IZR k) (powerRZ x k).
Proof.
  intros domain. destruct (Rtotal_order x 0) as [negative | [-> | positive]].
  - (* x < 0: the exponent is k/1, whose denominator is odd. *)
    right. right. split; trivial. exists k, 1%Z. repeat split; [now exists 0%Z | lra |].
    rewrite <- powerRZ_Rpower, <- opposite_power by lra. f_equal. lra.
  - (* x = 0, so 0 <= k. The power is 1 if k = 0, and otherwise 0. *)
    right. left. split; trivial. destruct domain as [nonzero | sign]; [lra |].
    destruct k as [| n | n]; [now right | left | lia].
    split; [now apply IZR_lt | apply pow_i, Pos2Nat.is_pos].
  - (* 0 < x: the power is exp (k ln x). *)
    left. auto using powerRZ_Rpower.
Qed.

(** ** The hyperbolic functions *)

Lemma cosh_square z : cosh z * cosh z = 1 + sinh z * sinh z.
Proof. unfold cosh, sinh. rewrite exp_Ropp. field. apply Rgt_not_eq, exp_pos. Qed.

(** [cosh z] is positive, and its square is at least 1. *)
Lemma cosh_range z : 1 <= cosh z.
Proof.
  pose proof (cosh_square z) as square. enough (cosh_positive : 0 < cosh z) by nra.
  pose proof (exp_pos z) as rising. pose proof (exp_pos (- z)) as falling. unfold cosh. lra.
Qed.

(** From 0 on, [sinh] increases and is not negative. So [cosh^2 = 1 + sinh^2] increases too. *)
Lemma cosh_less y z : 0 <= y < z -> cosh y < cosh z.
Proof.
  intros [sign less]. assert (sinh_less : sinh y < sinh z) by now apply sinh_lt.
  assert (sinh_sign : 0 <= sinh y).
  { rewrite <- sinh_0. destruct sign as [above%sinh_lt | <-]; lra. }
  assert (squares : cosh y * cosh y < cosh z * cosh z) by (rewrite !cosh_square; nra).
  pose proof (cosh_range y) as range_y. pose proof (cosh_range z) as range_z. nra.
Qed.

(** [exp (2z) = (1 + tanh z) / (1 - tanh z)], stated without a division. *)
Lemma tanh_exp z : 1 + tanh z = exp (z + z) * (1 - tanh z).
Proof.
  unfold tanh, sinh, cosh. rewrite exp_plus, exp_Ropp. pose proof (exp_pos z) as exp_positive.
  field. nra.
Qed.

(** [1 + tanh z] and [1 - tanh z] have the same sign, and their sum is 2. *)
Lemma tanh_range z : -1 < tanh z < 1.
Proof. pose proof (tanh_exp z) as ratio. pose proof (exp_pos (z + z)) as ratio_positive. nra. Qed.

(** ** The error function *)

(** The difference of two such functions is 0 at 0 and has the derivative 0, so it is 0. *)
Lemma is_erf_unique F G x : is_erf F -> is_erf G -> F x = G x.
Proof.
  intros [F_start F_slope] [G_start G_slope].
  destruct (MVT_abs (fun t => F t - G t) (fun _ => 0) 0 x) as (c & mean & _).
  - intros t _. rewrite <- (Rplus_opp_r (2 / sqrt PI * exp (- (t * t)))).
    now apply (derivable_pt_lim_minus F G).
  - rewrite Rabs_R0 in mean. split_Rabs; lra.
Qed.

(** ** A formula has at most one value *)

(** Most functions are given by an equation for the value. The three that are given as inverses are
    inverses of injective functions. *)
Lemma unary_unique f x y z : unary f x y -> unary f x z -> y = z.
Proof.
  destruct f; cbn; try lra.
  - (* Root: y and z have the same absolute value. And each is negative just when x is. *)
    intros [root_y sign_y] [root_z sign_z].
    assert (same_size : Rabs y = Rabs z).
    { apply (pow_injective _ _ degree); try apply Rabs_pos. rewrite !RPow_abs. congruence. }
    pose proof (pow_le y (Pos.to_nat degree)) as power_sign_y.
    pose proof (pow_le z (Pos.to_nat degree)) as power_sign_z. split_Rabs; lra.
  - (* Acosh: cosh is strictly increasing from 0 on. *)
    pose proof (cosh_less y z) as if_less. pose proof (cosh_less z y) as if_greater. lra.
  - (* Atanh: exp (2y) and exp (2z) are both (1 + x) / (1 - x). *)
    intros at_y at_z. pose proof (tanh_exp y) as ratio_y. pose proof (tanh_exp z) as ratio_z.
    pose proof (tanh_range z) as range. rewrite at_y, at_z in *.
    assert (doubles : y + y = z + z) by (apply exp_inv; nra). lra.
  - (* Erf *) intros (F & is_F & ->) (G & is_G & ->). now apply is_erf_unique.
  - (* Erfc *) intros (F & is_F & ->) (G & is_G & ->). now rewrite (is_erf_unique F G).
  - (* ToInteger *)
    intros (j & to_j & ->) (k & to_k & ->). now rewrite (RoundsTo_unique _ _ _ _ to_j to_k).
  - (* ToFloat *)
    intros (j & e & to_j & -> & _) (k & f & to_k & -> & _).
    exact (OnGrid_unique _ _ _ _ _ _ _ to_j to_k).
Qed.

(** Only the power of a negative base is in doubt, since its exponent can be written in many ways.
    But if [a/b = n/d] with [b] and [d] odd, then [a] and [n] have the same parity. *)
Lemma is_power_unique x y v w : is_power x y v -> is_power x y w -> v = w.
Proof.
  (* The clauses of [is_power] exclude each other, and the first two are equations. *)
  intros [positive_v | [zero_v | (negative_v & a & b & odd_b & -> & ->)]]
         [positive_w | [zero_w | (negative_w & n & d & odd_d & equal & ->)]]; try lra.
  (* The base is negative, and the signs are (-1)^a and (-1)^n. *)
  assert (d_nonzero : d <> 0%Z) by (destruct odd_d as [half ->]; lia).
  rewrite !minus_one_power, (cross_parity a b n d odd_b d_nonzero equal).
  apply Z.odd_spec in odd_d. rewrite <- (Z.negb_odd d), odd_d. now destruct (Z.even a).
Qed.

Lemma is_remainder_unique x y v w : is_remainder x y v -> is_remainder x y w -> v = w.
Proof.
  intros (_ & j & to_j & ->) (_ & k & to_k & ->). now rewrite (RoundsTo_unique _ _ _ _ to_j to_k).
Qed.

Lemma binary_unique f x y v w : binary f x y v -> binary f x y w -> v = w.
Proof.
  destruct f; cbn [binary]; try lra.
  - (* Power *) apply is_power_unique.
  - (* Atan2: the cases exclude each other. *) unfold is_angle. lra.
  - (* Modulo *) apply is_remainder_unique.
  - (* PowerModulo *)
    intros (s & is_s & rest_v) (t & is_t & rest_w). destruct (is_power_unique _ _ _ _ is_s is_t).
    exact (is_remainder_unique _ _ _ _ rest_v rest_w).
  - (* Gcd *) now intros (a & b & -> & -> & ->) (a' & b' & ->%eq_IZR & ->%eq_IZR & ->).
  - (* Lcm *) now intros (a & b & -> & -> & ->) (a' & b' & ->%eq_IZR & ->%eq_IZR & ->).
  - (* Binomial *) now intros (k & -> & ->) (k' & ->%eq_IZR & ->).
Qed.

(** The earlier values fix the arguments of a step, and those fix its value. *)
Lemma step_unique earlier step y z :
  step_value earlier step y -> step_value earlier step z -> y = z.
Proof.
  destruct step as [n | | x code | f i | f i j | digits exponent]; cbn; try congruence.
  - (* Apply *)
    intros (x & at_i & value_y) (x' & at_i' & value_z). replace x' with x in * by congruence.
    exact (unary_unique f x y z value_y value_z).
  - (* Combine *)
    intros (u & v & at_i & at_j & value_y) (u' & v' & at_i' & at_j' & value_z).
    replace u' with u in * by congruence. replace v' with v in * by congruence.
    exact (binary_unique f u v y z value_y value_z).
Qed.

(** The values of a formula are those of all its steps but the last, and then one for the last. *)
Lemma Values_last steps step all : Values (steps ++ [step]) all ->
  exists values z, all = values ++ [z] /\ Values steps values /\ step_value values step z.
Proof.
  inversion 1 as [| steps' values step' z earlier last same]; [now destruct steps |].
  apply app_inj_tail in same as [-> ->]. now exists values, z.
Qed.

(** By induction on the steps: equal earlier values give the next step equal values. *)
Lemma Values_unique formula values others :
  Values formula values -> Values formula others -> values = others.
Proof.
  intros first. revert others.
  induction first as [| steps values step z _ earlier_unique value_z]; intros others second.
  - (* No steps, so no values. *)
    inversion second; trivial. now destruct steps.
  - (* One more step, which has the values z and y. *)
    apply Values_last in second as (earlier & y & -> & known & value_y).
    apply earlier_unique in known as <-. now rewrite (step_unique _ _ _ _ value_z value_y).
Qed.

(** Whatever a formula means, it means nothing else. *)
Theorem Means_unique formula x y : Means formula x -> Means formula y -> x = y.
Proof.
  intros [values at_x] [others at_y].
  now destruct (app_inj_tail _ _ _ _ (Values_unique _ _ _ at_x at_y)).
Qed.

Lemma Values_length formula values : Values formula values -> length values = length formula.
Proof. induction 1; trivial. rewrite !app_length. cbn. lia. Qed.

(** If all steps have values, then so do the first ones. Drop the others, from the last back. *)
Lemma Values_start formula more values :
  Values (formula ++ more) values -> exists first, Values formula first.
Proof.
  revert values. induction more as [| step more shorter] using rev_ind; intros values known.
  - (* Nothing is left to drop. *)
    rewrite app_nil_r in known. now exists values.
  - (* Drop the last step. *)
    rewrite app_assoc in known. apply Values_last in known as (earlier & z & _ & known & _).
    exact (shorter earlier known).
Qed.

(** A value of the step would be a value of its function at the same arguments. *)
Lemma outside_no_value values step z : OutsideDomain values step -> ~ step_value values step z.
Proof.
  destruct step as [n | | x code | f i | f i j | digits exponent]; cbn; try easy.
  - (* Apply *)
    intros (x & -> & none) (x' & [= <-] & value_z). exact (none z value_z).
  - (* Combine *)
    intros (x & y & -> & -> & none) (x' & y' & [= <-] & [= <-] & value_z). exact (none z value_z).
Qed.

(** One step outside its domain leaves the whole formula without a value. *)
Lemma no_value_correct steps values step more question :
  Values steps values -> OutsideDomain values step ->
  Correct ((steps ++ [step]) ++ more) question (NoValue (length steps)).
Proof.
  intros known outside. split.
  - (* If the formula had a value, this step would have one, from the same earlier values. *)
    intros x [all all_known]. apply Values_start in all_known as [first first_known].
    apply Values_last in first_known as (earlier & z & _ & earlier_known & value_z).
    rewrite (Values_unique _ _ _ earlier_known known) in value_z.
    exact (outside_no_value _ _ _ outside value_z).
  - (* The answer names the position of this step. *)
    exists values, step.
    now rewrite <- app_assoc, firstn_app, firstn_all, nth_error_app2, Nat.sub_diag, app_nil_r.
Qed.
