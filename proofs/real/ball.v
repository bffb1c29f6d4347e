(** * Balls

    A ball is an interval, given by its midpoint and its radius. It is plain data, and [Inside x a]
    says that the real [x] is a member of the ball [a]. Every operation on balls has a lemma: if the
    operands contain some reals, the result contains the operation on those. A precision [p] only
    says how many bits to keep, and no lemma asks anything of it. So a bad choice can make a ball
    wide, but never wrong. *)

From Coq Require Export Reals.
From SD Require Export core.integer.
#[global] Open Scope bool_scope.

(** ** Powers of two *)

(** [2^e], for any integer [e]. *)
Definition two (e : Z) : R := powerRZ 2 e.

Lemma two_pos e : 0 < two e.
Proof. apply powerRZ_lt. lra. Qed.

Lemma two_add e f : two (e + f) = two e * two f.
Proof. apply powerRZ_add. lra. Qed.

Lemma two_0 : two 0 = 1.
Proof. reflexivity. Qed.

Lemma two_nat n : two (Z.of_nat n) = 2 ^ n.
Proof. symmetry. apply pow_powerRZ. Qed.

Lemma two_opp e : two (- e) = / two e.
Proof. apply powerRZ_neg'. Qed.

Lemma two_IZR e : (0 <= e)%Z -> two e = IZR (2 ^ e).
Proof. intros. rewrite <- (Z2Nat.id e), two_nat, pow_IZR by assumption. reflexivity. Qed.

Lemma two_le e f : (e <= f)%Z -> two e <= two f.
Proof.
  intros order. replace f with (e + (f - e))%Z by lia. rewrite two_add, (two_IZR (f - e)) by lia.
  assert (factor_large : 1 <= IZR (2 ^ (f - e))) by (apply IZR_le; lia).
  pose proof (two_pos e) as power_pos. nra.
Qed.

(** A shift in either direction is the floor of a product with a power of two. *)
Lemma shiftl_floor a e : IZR (Z.shiftl a e) <= IZR a * two e < IZR (Z.shiftl a e) + 1.
Proof.
  destruct (Z.le_gt_cases 0 e) as [leftwards | rightwards].
  - (* 0 <= e: the shift is the product itself. *)
    rewrite Z.shiftl_mul_pow2, mult_IZR, two_IZR by assumption. lra.
  - (* e < 0: the shift is the quotient q by 2^-e, rounded down. *)
    rewrite Z.shiftl_div_pow2 by lia. pose proof (shr_floor a (Z.to_nat (- e))) as floor.
    unfold shr in floor. rewrite <- two_nat, Z2Nat.id, two_opp in floor by lia.
    pose proof (two_pos e) as power_pos. set (q := IZR (a / _)) in *.
    replace q with (q * / two e * two e) by (field; lra).
    assert (cancel : two e * / two e = 1) by (field; lra). nra.
Qed.

(** A shift that drops only zeros is exact. *)
Lemma shiftl_exact a e :
  (a = 0 \/ 0 <= e + Z.of_nat (trailing_zeros a))%Z -> IZR (Z.shiftl a e) = IZR a * two e.
Proof.
  intros [-> | drops_zeros]; [rewrite Z.shiftl_0_l; lra |].
  destruct (Z.le_gt_cases 0 e) as [leftwards | rightwards].
  - (* 0 <= e: nothing is dropped. *)
    now rewrite Z.shiftl_mul_pow2, mult_IZR, two_IZR.
  - (* e < 0: shifting back gives a again. *)
    rewrite Z.shiftl_div_pow2 by lia. rewrite <- (shr_exact a (Z.to_nat (- e))) at 2 by lia.
    rewrite IZR_shl, <- two_nat. unfold shr. rewrite Z2Nat.id, two_opp by lia.
    field. apply Rgt_not_eq, two_pos.
Qed.

Lemma bits_bound a : Rabs (IZR a) < two (Z.of_nat (bits a)).
Proof.
  pose proof (proj1 (bits_le a _) (le_n _)) as bound%IZR_lt.
  rewrite abs_IZR, IZR_shl in bound. rewrite two_nat. lra.
Qed.

(** ** Balls *)

(** The reals within [rad] of [mid], in units of [2^unit]; or all reals, where no bound is known. *)
Inductive Ball : Type := Whole | Around (mid rad unit : Z).

(** [x] is a member of [a]. We call [d], its distance from the midpoint in units, the offset. *)
Definition Inside (x : R) (a : Ball) : Prop :=
  match a with
  | Whole => True
  | Around m r e => exists d, - IZR r <= d <= IZR r /\ x = (IZR m + d) * two e
  end.

Create HintDb ball.

(** To show that [y] is inside, write it in the form [x] in which the ball was computed. *)
Lemma inside_eq x y a : Inside x a -> x = y -> Inside y a.
Proof. now intros inside <-. Qed.

(** Exactly [m 2^e]. *)
Definition dyadic (m e : Z) : Ball := Around m 0 e.
Definition integer (n : Z) : Ball := dyadic n 0.

Lemma dyadic_inside m e : Inside (IZR m * two e) (dyadic m e).
Proof. exists 0. split; lra. Qed.

Lemma integer_inside n : Inside (IZR n) (integer n).
Proof. exists 0. rewrite two_0. split; lra. Qed.

Lemma unit_ball_inside x k : Rabs x <= two k -> Inside x (Around 0 1 k).
Proof.
  intros small%Rabs_le_iff. pose proof (two_pos k) as unit_pos. exists (x / two k).
  assert (in_units : x = x / two k * two k) by (field; lra). split; nra.
Qed.

Definition neg (a : Ball) : Ball :=
  match a with Whole => Whole | Around m r e => Around (- m) r e end.

Lemma neg_inside x a : Inside x a -> Inside (- x) (neg a).
Proof.
  destruct a; trivial. intros (d & near & ->). exists (- d). rewrite opp_IZR. split; lra.
Qed.

(** [|x|] is no further from [|mid|] than [x] is from [mid]. *)
Definition absolute (a : Ball) : Ball :=
  match a with Whole => Whole | Around m r e => Around (Z.abs m) r e end.

Lemma absolute_inside x a : Inside x a -> Inside (Rabs x) (absolute a).
Proof.
  destruct a as [| m r e]; trivial. intros (d & near & ->).
  exists (Rabs (IZR m + d) - Rabs (IZR m)).
  rewrite abs_IZR, Rabs_mult, (Rabs_pos_eq (two e)) by apply Rlt_le, two_pos.
  split; [split_Rabs |]; lra.
Qed.

(** Times [2^k]. *)
Definition scale (a : Ball) (k : Z) : Ball :=
  match a with Whole => Whole | Around m r e => Around m r (e + k) end.

Lemma scale_inside x a k : Inside x a -> Inside (x * two k) (scale a k).
Proof. destruct a; trivial. intros (d & near & ->). exists d. rewrite two_add. split; lra. Qed.

(** A ball around zero that reaches as far as [a] does. It serves as an error term. *)
Definition spread (a : Ball) : Ball :=
  match a with Whole => Whole | Around m r e => Around 0 (Z.abs m + r) e end.

(** [spread a] contains whatever is no larger in absolute value than a member of [a]. *)
Lemma spread_inside x y a : Inside x a -> Rabs y <= Rabs x -> Inside y (spread a).
Proof.
  destruct a as [| m r e]; trivial. intros (d & near & ->). pose proof (two_pos e) as unit_pos.
  (* Let y be t units. Then |t| <= |m + d| <= |m| + r. *)
  replace y with (y / two e * two e) by (field; lra). generalize (y / two e). intros t small.
  rewrite !Rabs_mult, (Rabs_pos_eq (two e)) in small by lra. apply Rmult_le_reg_r in small; trivial.
  exists t. rewrite plus_IZR, abs_IZR. split; [split_Rabs |]; lra.
Qed.

(** [centre a] is the midpoint as a real, and [midpoint a] is the same as an exact ball. The blur of
    [a] is the ball around zero with the radius of [a]. So a ball is its midpoint plus its blur. *)
Definition centre (a : Ball) : R := match a with Whole => 0 | Around m _ e => IZR m * two e end.
Definition midpoint (a : Ball) : Ball :=
  match a with Whole => integer 0 | Around m _ e => dyadic m e end.
Definition blur (a : Ball) : Ball :=
  match a with Whole => Whole | Around _ r e => Around 0 r e end.

Lemma midpoint_inside a : Inside (centre a) (midpoint a).
Proof. destruct a; [apply integer_inside | apply dyadic_inside]. Qed.

Lemma blur_inside x a : Inside x a -> Inside (x - centre a) (blur a).
Proof. destruct a; trivial. intros (d & near & ->). exists d. cbn [centre]. split; lra. Qed.

(** ** What a ball shows *)

Definition is_positive (a : Ball) : bool :=
  match a with Whole => false | Around m r _ => (r <? m)%Z end.
Definition is_negative (a : Ball) : bool :=
  match a with Whole => false | Around m r _ => (m <? - r)%Z end.
Definition is_nonnegative (a : Ball) : bool :=
  match a with Whole => false | Around m r _ => (r <=? m)%Z end.
Definition is_nonpositive (a : Ball) : bool :=
  match a with Whole => false | Around m r _ => (m <=? - r)%Z end.
Definition is_zero (a : Ball) : bool :=
  match a with Whole => false | Around m r _ => (m =? 0)%Z && (r =? 0)%Z end.

(** Starts the proof that a test on [a] is sound. The member becomes [(m + d) 2^e] with [|d| <= r],
    and the hypothesis [test] says that the test on the integers [m] and [r] succeeded. *)
Ltac shown_by_ball a :=
  destruct a as [| m r e]; [discriminate |]; intros (d & ? & ->) test; pose proof (two_pos e);
  cbn in test.

Lemma is_positive_true x a : Inside x a -> is_positive a = true -> 0 < x.
Proof. shown_by_ball a. apply Z.ltb_lt, IZR_lt in test. nra. Qed.

Lemma is_negative_true x a : Inside x a -> is_negative a = true -> x < 0.
Proof. shown_by_ball a. apply Z.ltb_lt, IZR_lt in test. to_reals. nra. Qed.

Lemma is_nonnegative_true x a : Inside x a -> is_nonnegative a = true -> 0 <= x.
Proof. shown_by_ball a. apply Z.leb_le, IZR_le in test. nra. Qed.

Lemma is_nonpositive_true x a : Inside x a -> is_nonpositive a = true -> x <= 0.
Proof. shown_by_ball a. apply Z.leb_le, IZR_le in test. to_reals. nra. Qed.

Lemma is_zero_true x a : Inside x a -> is_zero a = true -> x = 0.
Proof. shown_by_ball a. assert (m = 0 /\ r = 0)%Z as [-> ->] by lia. nra. Qed.

(** Every member is at most [2^(size + 1)] in size, unless the ball is [Whole]. *)
Definition size (a : Ball) : Z :=
  match a with Whole => 0 | Around m r e => e + Z.of_nat (Nat.max (bits m) (bits r)) end.

(** Whether every member is seen to be at most [2^k] in size. *)
Definition is_within (a : Ball) (k : Z) : bool :=
  match a with
  | Whole => false
  | Around m r e => is_zero a || (e + Z.of_nat (bits (Z.abs m + r)) <=? k)%Z
  end.

Lemma is_within_true x a k : Inside x a -> is_within a k = true -> Rabs x <= two k.
Proof.
  destruct a as [| m r e]; [discriminate |]. intros inside [zero | small]%Bool.orb_prop.
  - (* The ball is exactly 0. *)
    rewrite (is_zero_true _ _ inside zero), Rabs_R0. apply Rlt_le, two_pos.
  - (* Otherwise |m + d| <= |m| + r, which has at most k - e bits. *)
    destruct inside as (d & near & ->). apply Z.leb_le, two_le in small. rewrite two_add in small.
    pose proof (bits_bound (Z.abs m + r)) as bound. rewrite plus_IZR, abs_IZR in bound.
    pose proof (two_pos e) as unit_pos. rewrite Rabs_mult, (Rabs_pos_eq (two e)) by lra.
    assert (triangle : Rabs (IZR m + d) <= Rabs (Rabs (IZR m) + IZR r)) by (split_Rabs; lra). nra.
Qed.

(** The bits worth computing of a result that is about as accurate as [a], and at most [p]. *)
Definition useful (p : nat) (a : Ball) : nat :=
  match a with
  | Whole => 0
  | Around m r _ => if (r =? 0)%Z then p else Nat.min p (bits m - bits r + 32)
  end.

(** ** Rounding *)

(** A midpoint and a radius in units that are [2^k] times as small. The radius is rounded up, and
    grows by one unit if the midpoint loses bits. *)
Definition rescale (m r k : Z) : Z * Z :=
  let exact := ((m =? 0) || (0 <=? k + Z.of_nat (trailing_zeros m)))%Z in
  (Z.shiftl m k, (if exact then 0 else 1) - Z.shiftl (- r) k)%Z.

(** A change of unit from [2^e] to [2^f] loses no member. With [k = e - f], the new offset is
    [d 2^k], which the new radius covers, plus what the midpoint lost, which is less than 1. *)
Lemma rescale_inside x m r e f : Inside x (Around m r e) ->
  let (m', r') := rescale m r (e - f) in Inside x (Around m' r' f).
Proof.
  intros (d & near & ->). unfold rescale. set (k := (e - f)%Z).
  replace (two e) with (two k * two f) by (rewrite <- two_add; f_equal; lia).
  exists ((IZR m + d) * two k - IZR (Z.shiftl m k)). split; [| lra].
  pose proof (two_pos k) as factor_pos. pose proof (shiftl_floor m k) as midpoint_down.
  pose proof (shiftl_floor (- r) k) as radius_up.
  destruct (_ || _) eqn:is_exact.
  - (* The midpoint loses only zeros. *)
    rewrite (shiftl_exact m) by lia. to_reals. nra.
  - (* It loses less than the unit that the radius gains. *)
    to_reals. nra.
Qed.

(** Keeps [p] bits of the midpoint and 30 of the radius. An exact ball also loses the zeros at its
    end, so that short numbers stay short. *)
Definition round (p : nat) (a : Ball) : Ball :=
  match a with
  | Whole => Whole
  | Around m r e =>
      let noise := if (r =? 0)%Z then trailing_zeros m else (bits r - 30)%nat in
      let cut := Nat.max (bits m - p) noise in
      if (cut =? 0)%nat then Around m r e
      else let f := (e + Z.of_nat cut)%Z in let (m', r') := rescale m r (e - f) in Around m' r' f
  end.

Lemma round_inside p x a : Inside x a -> Inside x (round p a).
Proof.
  destruct a as [| m r e]; trivial. intros inside. cbn [round].
  destruct (_ =? 0)%nat; [exact inside | apply (rescale_inside _ _ _ _ _ inside)].
Qed.

#[global] Hint Resolve dyadic_inside integer_inside neg_inside absolute_inside scale_inside
  midpoint_inside blur_inside round_inside : ball.
