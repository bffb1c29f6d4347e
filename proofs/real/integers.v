(** * Functions whose values are integers, or whose arguments must be *)

From SD Require Export real.rounding real.power.

(** ** Rounding *)

(** A number that cannot be told from a jump leaves the step open. *)
Definition integer_part (p : nat) (direction : Direction) (v : Number) (bound : Bound) : option Z :=
  match to_integer p direction v bound with
  | Some (_, NearTie) | None => None
  | Some (k, _) => Some k
  end.

Lemma integer_part_spec p direction x v bound : Holds x v -> Obeys x bound ->
  match integer_part p direction v bound with Some k => RoundsTo direction x k | None => True end.
Proof.
  intros at_x obeys. pose proof (to_integer_spec p direction _ _ _ at_x obeys) as rounded.
  unfold integer_part. destruct (to_integer _ _ _ _) as [[k []] |]; trivial.
  now apply (Directed_rounds _ Exactly).
Qed.

Definition rounded (p : nat) (direction : Direction) (v : Number) (bound : Bound) : Outcome :=
  match integer_part p direction v bound with Some k => Found (whole k) | None => Open end.

Lemma rounded_settles p direction x v bound : Holds x v -> Obeys x bound ->
  Settles (unary (ToInteger direction) x) (rounded p direction v bound).
Proof.
  intros at_x obeys. pose proof (integer_part_spec p direction _ _ _ at_x obeys) as rounds.
  unfold rounded. destruct (integer_part _ _ _ _) as [k |]; [| exact I].
  apply (found_settles _ (IZR k)); [apply whole_holds | now exists k].
Qed.

(** The nearest float with an unbounded exponent, which must then be below [2^top]. *)
Definition to_float (p digits : nat) (least top : Z) (v : Number) : Outcome :=
  match to_grid p (Floating 2 digits (Some least)) ToNearest v None with
  | Some (_, _, NearTie) | None => Open
  | Some (k, e, _) =>
      let float := of_ball p (dyadic k e) in
      match sign_of (difference p (magnitude float) (Near (dyadic 1 top))) with
      | Some Lt => Found float | Some _ => Outside | None => Open
      end
  end.

Lemma to_float_settles p digits least top x v :
  Holds x v -> Settles (unary (ToFloat digits least top) x) (to_float p digits least top v).
Proof.
  intros at_x. unfold to_float. set (grid := Floating _ _ _).
  pose proof (to_grid_spec p grid ToNearest _ _ None at_x I) as result.
  destruct (to_grid _ _ _ _ _) as [[[k e] closeness] |]; [| exact I].
  assert (nearest : closeness <> NearTie -> OnGrid grid (RoundsTo ToNearest) x k e).
  { intros no_tie. destruct result as (base & fits & [[place close] | (place & close & carry)]);
      apply (Directed_rounds _ _ _ _ no_tie) in close; unfold OnGrid; tauto. }
  pose proof (of_ball_holds p _ _ (dyadic_inside k e)) as at_float.
  assert (excess : Holds (Rabs (IZR k * two e) - 1 * two top)
    (difference p (magnitude (of_ball p (dyadic k e))) (Near (dyadic 1 top)))).
  { apply difference_holds; [auto with ball | apply dyadic_inside]. }
  apply sign_of_spec in excess. unfold two in excess.
  destruct closeness; [| | exact I]; specialize (nearest ltac:(easy)); cbv zeta.
  all: destruct (sign_of _) as [[] |]; cbn [Sign] in excess; try exact I.
  (* The float is in range. *)
  2, 5: apply (found_settles _ _ _ at_float); exists k, e; unfold two; intuition lra.
  (* It is not, and there is no other. *)
  all: intros z (k' & e' & other & -> & in_range).
  all: pose proof (OnGrid_unique _ _ _ _ _ _ _ nearest other) as same; cbn in same.
  all: rewrite same in excess; lra.
Qed.

(** ** Remainders *)

(** The bits before the point of the quotient cancel, so there are as many more, up to [2^27]. *)
Definition remainder (p : nat) (v w : Number) : Outcome :=
  match sign_of w with
  | Some Eq => Outside
  | Some _ =>
      let length := Z.to_nat (size (enclose 32 v) - size (enclose 32 w)) in
      let p := if (length <? 2 ^ 27)%nat then (p + length)%nat else p in
      match integer_part p Downward (quotient p v w) None with
      | Some k => Found (difference p v (product p w (whole k)))
      | None => Open
      end
  | None => Open
  end.

Lemma remainder_settles p x y v w :
  Holds x v -> Holds y w -> Settles (is_remainder x y) (remainder p v w).
Proof.
  intros at_x at_y. unfold remainder. cbv zeta.
  set (length := Z.to_nat _). generalize (if (length <? 2 ^ 27)%nat then (p + length)%nat else p).
  clear p length. intros p.
  by_sign y; [now intros z [nonzero _] | ..].
  all: assert (nonzero : y <> 0) by lra.
  all: pose proof (integer_part_spec p Downward _ _ None
         (quotient_holds p _ _ _ _ nonzero at_x at_y) I) as floor.
  all: destruct (integer_part _ _ _ _) as [k |]; [| exact I].
  all: apply (found_settles _ (x - y * IZR k)); [auto with ball | split; eauto].
Qed.

Lemma integer_remainder a m : m <> 0%Z -> is_remainder (IZR a) (IZR m) (IZR (a mod m)).
Proof.
  intros nonzero. split; [now apply not_0_IZR |]. exists (a / m)%Z.
  pose proof (f_equal IZR (Z.div_mod a m nonzero)) as division. to_reals. split; [| lra].
  assert (quotient : IZR a / IZR m * IZR m = IZR a) by (field; now apply not_0_IZR).
  destruct (Z.lt_trichotomy m 0) as [negative | [zero | positive]]; [| easy |].
  - (* A negative divisor. *)
    destruct (Z.mod_neg_bound a m negative) as [low%IZR_lt high%IZR_le]. cbn. nra.
  - (* A positive one. *)
    destruct (Z.mod_pos_bound a m positive) as [low%IZR_le high%IZR_lt]. cbn. nra.
Qed.

(** [factor * a^n] modulo [m], by repeated squaring from the lowest bit of [n]. *)
Fixpoint modular_power (m factor a : Z) (n : positive) : Z :=
  match n with
  | xH => (factor * a) mod m
  | xO half => modular_power m factor ((a * a) mod m) half
  | xI half => modular_power m ((factor * a) mod m) ((a * a) mod m) half
  end%Z.

Lemma modular_power_spec m n : m <> 0%Z -> forall factor a,
  modular_power m factor a n = ((factor * a ^ Zpos n) mod m)%Z.
Proof.
  intros nonzero.
  assert (reduce_base : forall c a k, ((c * (a mod m) ^ Zpos k) mod m = (c * a ^ Zpos k) mod m)%Z).
  { intros c a k. revert c. induction k as [| k lower] using Pos.peano_ind; intros c.
    - rewrite !Z.pow_1_r. apply Zmult_mod_idemp_r.
    - rewrite Pos2Z.inj_succ, !Z.pow_succ_r, !Z.mul_assoc, lower by lia.
      rewrite <- Zmult_mod_idemp_l, Zmult_mod_idemp_r. apply Zmult_mod_idemp_l. }
  induction n as [n half | n half |]; intros factor a; cbn [modular_power].
  - (* n is odd. *)
    rewrite half, reduce_base, Zmult_mod_idemp_l, (Pos2Z.inj_xI n).
    rewrite Z.pow_add_r, Z.pow_mul_r, Z.pow_2_r by lia. f_equal. ring.
  - (* n is even. *)
    now rewrite half, reduce_base, (Pos2Z.inj_xO n), Z.pow_mul_r, Z.pow_2_r by lia.
  - (* n is 1. *) now rewrite Z.pow_1_r.
Qed.

(** A power of integers is reduced as it is built. Any other is computed first. *)
Definition power_remainder (p : nat) (m : Z) (v w : Number) : Outcome :=
  let general (_ : unit) :=
    match power p v w with Found u => remainder p u (whole m) | other => other end in
  match v, w with
  | Exact a d, Exact n c =>
      if ((d =? 1) && (c =? 1) && (0 <? n) && negb (m =? 0))%Z
      then Found (whole (modular_power m 1 a (Z.to_pos n))) else general tt
  | _, _ => general tt
  end.

Lemma power_remainder_settles p m x y v w : Holds x v -> Holds y w ->
  Settles (binary (PowerModulo m) x y) (power_remainder p m v w).
Proof.
  intros at_x at_y. assert (general : Settles (binary (PowerModulo m) x y)
    match power p v w with Found u => remainder p u (whole m) | other => other end).
  { pose proof (power_settles p _ _ _ _ at_x at_y) as of_power.
    destruct (power p v w) as [u | |]; [| intros z (t & is_t & _); now apply (of_power t) | easy].
    destruct of_power as (t & is_t & at_t).
    pose proof (remainder_settles p _ _ _ _ at_t (whole_holds m)) as of_rest.
    destruct (remainder _ _ _) as [r | |]; [| | exact I].
    - destruct of_rest as (z & is_z & at_z). exists z. split; [now exists t | exact at_z].
    - intros z (t' & is_t' & is_z). rewrite (binary_unique Power _ _ _ _ is_t' is_t) in is_z.
      exact (of_rest z is_z). }
  destruct v as [a d |], w as [n c |]; trivial. cbn [power_remainder].
  destruct (_ && _) eqn:integers; trivial. assert (d = 1 /\ c = 1)%Z as [-> ->] by lia.
  replace x with (IZR a) by (destruct at_x; lra). replace y with (IZR n) by (destruct at_y; lra).
  eapply found_settles; [apply whole_holds |]. exists (IZR (a ^ n)). split.
  - rewrite IZR_power by lia. apply whole_is_power. lia.
  - rewrite modular_power_spec, Z2Pos.id, Z.mul_1_l by lia. apply integer_remainder. lia.
Qed.

(** ** Arguments that must be integers *)

(** Gives [next] the integer that [v] is. *)
Definition with_integer (p : nat) (v : Number) (next : Z -> Outcome) : Outcome :=
  match nearest p v with
  | Some (k, Exactly) => next k
  | Some (k, _) =>
      match sign_of (difference (p + bits k) v (whole k)) with
      | Some (Lt | Gt) => Outside | _ => Open
      end
  | None => Open
  end.

(** A number that is near an integer, and not equal to it, is no other integer either. *)
Lemma with_integer_settles (is_value : R -> Prop) p x v next : Holds x v ->
  (forall z, is_value z -> exists k, x = IZR k) ->
  (forall k, x = IZR k -> Settles is_value (next k)) -> Settles is_value (with_integer p v next).
Proof.
  intros at_x domain integer. unfold with_integer. pose proof (nearest_rounded p _ _ at_x) as close.
  destruct (nearest p v) as [[k closeness] |]; [| exact I].
  pose proof (Close_within _ _ _ close) as near%Rabs_le_iff.
  destruct closeness; [now apply integer | ..]; by_sign (x - IZR k); intros z [j ->]%domain.
  all: destruct (integer_gap j k) as [gap | [-> | gap]]; lra.
Qed.

Definition of_integers (p : nat) (f : Z -> Z -> Z) (v w : Number) : Outcome :=
  with_integer p v (fun a => with_integer p w (fun b => Found (whole (f a b)))).

Lemma of_integers_settles p f x y v w : Holds x v -> Holds y w ->
  Settles (fun z => exists a b, x = IZR a /\ y = IZR b /\ z = IZR (f a b)) (of_integers p f v w).
Proof.
  intros at_x at_y.
  apply (with_integer_settles _ _ x); [exact at_x | intros z (a & b & is_a & _); eauto |].
  intros a is_a.
  apply (with_integer_settles _ _ y); [exact at_y | intros z (a' & b & _ & is_b & _); eauto |].
  intros b is_b. apply (found_settles _ (IZR (f a b))); [apply whole_holds | eauto].
Qed.

(** ** Binomial coefficients *)

Lemma falling_add x m n : falling x (m + n) = falling x m * falling (x - INR m) n.
Proof.
  induction n as [| n shorter]; [rewrite Nat.add_0_r; cbn; lra |].
  rewrite Nat.add_succ_r. cbn [falling]. rewrite shorter, plus_INR. ring.
Qed.

Lemma falling_fact m n : falling (INR (m + n)) n * INR (fact m) = INR (fact (m + n)).
Proof.
  revert m. induction n as [| n shorter]; intros m; [rewrite Nat.add_0_r; cbn; lra |].
  rewrite <- Nat.add_succ_comm, <- shorter, fact_simpl, mult_INR. cbn [falling].
  rewrite (plus_INR (S m)) at 2. ring.
Qed.

(** The product of [n] falling factors, as a balanced tree of the given depth. *)
Fixpoint falling_product (depth p : nat) (v : Number) (n : nat) : Number :=
  match depth with
  | O => Near Whole
  | S less =>
      if (n =? 0)%nat then whole 1 else if (n =? 1)%nat then v else
      let m := Nat.div2 n in
      product p (falling_product less p v m)
        (falling_product less p (difference p v (whole (Z.of_nat m))) (n - m))
  end.

Lemma falling_product_holds depth p : forall x v n,
  Holds x v -> Holds (falling x n) (falling_product depth p v n).
Proof.
  induction depth as [| less halves]; intros x v n at_x; [exact I |]. cbn [falling_product].
  destruct (Nat.eqb_spec n 0) as [-> | _]; [apply whole_holds |].
  destruct (Nat.eqb_spec n 1) as [-> | _]; [apply (holds_eq x); [exact at_x | cbn; lra] |].
  pose proof (Nat.div2_decr n n ltac:(lia)) as half.
  replace n with (Nat.div2 n + (n - Nat.div2 n))%nat at 1 by lia.
  rewrite falling_add, INR_IZR_INZ. auto 6 with ball.
Qed.

Definition coefficient (x : R) (k : Z) : R :=
  if (k <? 0)%Z then 0 else falling x (Z.to_nat k) / INR (fact (Z.to_nat k)).

(** For a natural number [n], choosing [k] is leaving out [n - k]. If [k] is above [n], a factor is
    zero. *)
Lemma coefficient_symmetric n k :
  (0 <= n)%Z -> (0 <= k)%Z -> coefficient (IZR n) (n - k) = coefficient (IZR n) k.
Proof.
  intros natural_n natural_k. unfold coefficient. destruct (Z.ltb_spec k 0); [lia |].
  replace (IZR n) with (INR (Z.to_nat n)) by (now rewrite INR_IZR_INZ, Z2Nat.id).
  destruct (Z.ltb_spec (n - k) 0) as [above | within].
  - (* The factor n - n. *)
    replace (Z.to_nat k) with (S (Z.to_nat n) + Z.to_nat (k - n - 1))%nat at 1 by lia.
    rewrite falling_add. cbn [falling]. unfold Rdiv. ring.
  - (* Both are n! / (k! (n - k)!). *)
    pose proof (falling_fact (Z.to_nat k) (Z.to_nat (n - k))) as left_out.
    pose proof (falling_fact (Z.to_nat (n - k)) (Z.to_nat k)) as chosen.
    replace (_ + _)%nat with (Z.to_nat n) in left_out by lia.
    replace (_ + _)%nat with (Z.to_nat n) in chosen by lia.
    field_simplify_eq; [lra | split; apply INR_fact_neq_0].
Qed.

(** More than [2^20] factors leave the step open. *)
Definition binomial_coefficient (p : nat) (v : Number) (k : Z) : Outcome :=
  let k := match v with
           | Exact n d => if (d =? 1) && (0 <=? n) && (0 <=? k) then Z.min k (n - k) else k
           | Near _ => k
           end%Z in
  if (k <? 0)%Z then Found (whole 0) else if (20 <? bits k)%nat then Open else
  let factors (u : Number) := falling_product 22 p u (Z.to_nat k) in
  Found (quotient p (factors v) (factors (whole k))).

Lemma binomial_settles p x y v w : Holds x v -> Holds y w ->
  Settles (binary Binomial x y) (with_integer p w (binomial_coefficient p v)).
Proof.
  intros at_x at_y.
  apply (with_integer_settles _ _ y); [exact at_y | intros z (k & is_k & _); eauto |].
  intros k is_k. unfold binomial_coefficient.
  set (j := match v with Exact _ _ => _ | Near _ => k end).
  assert (value : binary Binomial x y (coefficient x j)).
  { exists k. split; trivial. fold (coefficient x k). unfold j. destruct v as [n d |]; trivial.
    destruct (_ && _) eqn:natural; trivial. apply Z.min_case; trivial.
    assert (d = 1%Z) as -> by lia. replace x with (IZR n) by (destruct at_x; lra).
    apply coefficient_symmetric; lia. }
  clearbody j. unfold coefficient in value. destruct (Z.ltb_spec j 0) as [negative | natural].
  - (* None can be chosen. *) exact (found_settles _ _ _ (whole_holds 0) value).
  - (* The divisor j! is a falling product too. *)
    destruct (20 <? _)%nat; [exact I |]. refine (found_settles _ _ _ _ value).
    apply quotient_holds; [apply INR_fact_neq_0 | now apply falling_product_holds |].
    pose proof (falling_fact 0 (Z.to_nat j)) as factorial. cbn [Nat.add] in factorial.
    rewrite <- factorial, INR_IZR_INZ, Z2Nat.id, Rmult_1_r by exact natural.
    apply falling_product_holds, whole_holds.
Qed.

(** ** Decimal literals *)

Definition literal (p : nat) (digits exponent : Z) : Number :=
  if (digits =? 0)%Z then whole 0
  else product p (whole digits) (positive_base p (whole 10) (whole exponent)).

Lemma literal_holds p digits exponent :
  Holds (IZR digits * powerRZ 10 exponent) (literal p digits exponent).
Proof.
  unfold literal. destruct (Z.eqb_spec digits 0) as [-> | _].
  - rewrite Rmult_0_l. apply whole_holds.
  - rewrite powerRZ_Rpower by lra. apply product_holds, positive_base_holds; auto with ball; lra.
Qed.
