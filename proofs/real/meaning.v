(** * Facts about the meaning of formulas

    The meaning is a relation. Here it is shown to be a partial function, so an answer about "a
    value" of a formula is about its only value. Nothing here has a program. *)

From SD Require Export real.formula.

(** ** Powers *)

Lemma pow_less x y n : 0 <= x < y -> x ^ Pos.to_nat n < y ^ Pos.to_nat n.
Proof.
  intros less. destruct (Pos2Nat.is_succ n) as [m ->]. cbn [pow].
  pose proof (pow_incr x y m ltac:(lra)). pose proof (pow_lt y m ltac:(lra)). nra.
Qed.

Lemma pow_injective x y n : 0 <= x -> 0 <= y -> x ^ Pos.to_nat n = y ^ Pos.to_nat n -> x = y.
Proof. pose proof (pow_less x y n). pose proof (pow_less y x n). lra. Qed.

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

(** Of two equal fractions, one with an odd denominator, the parity of the other says much. *)
Lemma cross_parity a b n d : Z.Odd b -> d <> 0%Z -> IZR a / IZR b = IZR n / IZR d ->
  Z.even n = (Z.even a || Z.even d)%bool.
Proof.
  intros odd nonzero%not_0_IZR equal. pose proof (odd_nonzero b odd).
  assert (n * b = a * d)%Z as cross.
  { apply eq_IZR. rewrite !mult_IZR. replace (IZR n) with (IZR n / IZR d * IZR d) by now field.
    rewrite <- equal. now field. }
  apply Z.odd_spec in odd. rewrite <- Z.even_mul, <- cross, Z.even_mul, <- (Z.negb_odd b), odd.
  now destruct (Z.even n).
Qed.

(** A whole exponent means what it always does. *)
Lemma whole_is_power x k : x <> 0 \/ (0 <= k)%Z -> is_power x (IZR k) (powerRZ x k).
Proof.
  intros domain. destruct (Rtotal_order x 0) as [negative | [-> | positive]].
  - right. right. split; trivial. exists k, 1%Z. repeat split; [now exists 0%Z | lra |].
    rewrite <- powerRZ_Rpower, <- opposite_power by lra. f_equal. lra.
  - right. left. split; trivial. destruct domain as [? | sign]; [lra |].
    destruct k as [| n | n]; [now right | left | lia].
    split; [now apply IZR_lt | apply pow_i, Pos2Nat.is_pos].
  - left. auto using powerRZ_Rpower.
Qed.

(** ** The hyperbolic functions *)

Lemma cosh_square z : cosh z * cosh z = 1 + sinh z * sinh z.
Proof. unfold cosh, sinh. rewrite exp_Ropp. field. apply Rgt_not_eq, exp_pos. Qed.

Lemma cosh_range z : 1 <= cosh z.
Proof.
  pose proof (cosh_square z). enough (0 < cosh z) by nra.
  pose proof (exp_pos z). pose proof (exp_pos (- z)). unfold cosh. lra.
Qed.

Lemma cosh_less y z : 0 <= y < z -> cosh y < cosh z.
Proof.
  intros [sign less%sinh_lt]. assert (sinh 0 <= sinh y) as low.
  { destruct sign as [?%sinh_lt | <-]; lra. }
  rewrite sinh_0 in low. pose proof (cosh_square y). pose proof (cosh_square z).
  pose proof (cosh_range y). pose proof (cosh_range z). nra.
Qed.

Lemma tanh_exp z : 1 + tanh z = exp (z + z) * (1 - tanh z).
Proof.
  unfold tanh, sinh, cosh. rewrite exp_plus, exp_Ropp. pose proof (exp_pos z). field. nra.
Qed.

Lemma tanh_range z : -1 < tanh z < 1.
Proof. pose proof (tanh_exp z). pose proof (exp_pos (z + z)). nra. Qed.

(** ** A formula has at most one value *)

Lemma unary_unique f x y z : unary f x y -> unary f x z -> y = z.
Proof.
  destruct f; cbn; try lra.
  - intros [root_y sign_y] [root_z sign_z].
    pose proof (pow_le y (Pos.to_nat degree)). pose proof (pow_le z (Pos.to_nat degree)).
    enough (Rabs y = Rabs z) by (split_Rabs; lra).
    apply (pow_injective _ _ degree); try apply Rabs_pos. rewrite !RPow_abs. congruence.
  - pose proof (cosh_less y z). pose proof (cosh_less z y). lra.
  - intros at_y at_z. pose proof (tanh_exp y). pose proof (tanh_exp z). pose proof (tanh_range z).
    enough (y + y = z + z) by lra. apply exp_inv. rewrite at_y, at_z in *. nra.
Qed.

Lemma binary_unique f x y v w : binary f x y v -> binary f x y w -> v = w.
Proof.
  destruct f; cbn; try lra.
  intros [? | [? | (? & a & b & odd_b & -> & ->)]] [? | [? | (? & n & d & odd_d & equal & ->)]];
    try lra.
  rewrite !minus_one_power, (cross_parity a b n d); trivial; [| destruct odd_d; lia].
  apply Z.odd_spec in odd_d. rewrite <- (Z.negb_odd d), odd_d. now destruct (Z.even a).
Qed.

Lemma step_unique earlier step y z :
  step_value earlier step y -> step_value earlier step z -> y = z.
Proof.
  destruct step; cbn; try congruence.
  - intros (x & ? & at_y) (x' & ? & ?). replace x' with x in * by congruence.
    now apply (unary_unique f x).
  - intros (u & v & ? & ? & at_y) (u' & v' & ? & ? & ?).
    replace u' with u in * by congruence. replace v' with v in * by congruence.
    now apply (binary_unique f u v).
Qed.

Lemma Values_last steps step all : Values (steps ++ [step]) all ->
  exists values z, all = values ++ [z] /\ Values steps values /\ step_value values step z.
Proof.
  inversion 1 as [| ? ? ? ? ? ? same]; [now destruct steps |].
  apply app_inj_tail in same as [-> ->]. eauto.
Qed.

Lemma Values_unique formula values others :
  Values formula values -> Values formula others -> values = others.
Proof.
  intros first. revert others.
  induction first as [| steps values step z _ same last]; intros others.
  - inversion 1; trivial. now destruct steps.
  - intros (earlier & y & -> & <-%same & other)%Values_last.
    now rewrite (step_unique _ _ _ _ last other).
Qed.

(** Whatever a formula means, it means nothing else. *)
Theorem Means_unique formula x y : Means formula x -> Means formula y -> x = y.
Proof.
  intros [values at_x] [others at_y].
  now destruct (app_inj_tail _ _ _ _ (Values_unique _ _ _ at_x at_y)).
Qed.

Lemma Values_length formula values : Values formula values -> length values = length formula.
Proof. induction 1; trivial. rewrite !app_length. cbn. lia. Qed.

Lemma Values_start formula more values :
  Values (formula ++ more) values -> exists first, Values formula first.
Proof.
  revert values. induction more as [| step more shorter] using rev_ind; intros values.
  - rewrite app_nil_r. eauto.
  - rewrite app_assoc. intros (? & ? & _ & ? & _)%Values_last. eauto.
Qed.

Lemma outside_no_value values step z : OutsideDomain values step -> ~ step_value values step z.
Proof.
  destruct step; cbn; try easy.
  - intros (x & -> & none) (? & [= <-] & ?). now apply (none z).
  - intros (x & y & -> & -> & none) (? & ? & [= <-] & [= <-] & ?). now apply (none z).
Qed.

(** One step outside its domain leaves the whole formula without a value. *)
Lemma no_value_correct steps values step more question :
  Values steps values -> OutsideDomain values step ->
  Correct ((steps ++ [step]) ++ more) question (NoValue (length steps)).
Proof.
  intros known outside. split.
  - intros x [all [first (earlier & z & _ & same & last)%Values_last]%Values_start].
    rewrite (Values_unique _ _ _ same known) in last. exact (outside_no_value _ _ _ outside last).
  - exists values, step.
    now rewrite <- app_assoc, firstn_app, firstn_all, nth_error_app2, Nat.sub_diag, app_nil_r.
Qed.
