(** * Sums, products, quotients and square roots of balls

    In the comments the operands are [m + d] and [n + c], in the units of their balls. The
    midpoints are [m] and [n], the radii are [r] and [s], and the offsets satisfy [|d| <= r] and
    [|c| <= s]. *)

From SD Require Export real.ball.

(** The operands are brought to a common unit: the finer of their two, unless that is finer than a
    sum of [p] bits could keep. *)
Definition add (p : nat) (a b : Ball) : Ball :=
  match a, b with
  | Around m r e, Around n s f =>
      if is_zero a then round p b else if is_zero b then round p a else
      let g := Z.max (Z.min e f) (Z.max (size a) (size b) - Z.of_nat (p + 2)) in
      let (m', r') := rescale m r (e - g) in
      let (n', s') := rescale n s (f - g) in
      round p (Around (m' + n') (r' + s') g)
  | _, _ => Whole
  end.

Lemma add_inside p x y a b : Inside x a -> Inside y b -> Inside (x + y) (add p a b).
Proof.
  destruct a as [| m r e], b as [| n s f]; trivial. intros in_a in_b. cbn [add].
  destruct (is_zero (Around m r e)) eqn:zero_a; [| destruct (is_zero (Around n s f)) eqn:zero_b].
  - (* x = 0 *)
    rewrite (is_zero_true _ _ in_a zero_a), Rplus_0_l. now apply round_inside.
  - (* y = 0 *)
    rewrite (is_zero_true _ _ in_b zero_b), Rplus_0_r. now apply round_inside.
  - (* In the common unit 2^g, the offsets add up, and so do the radii. *)
    set (g := Z.max _ _). apply (rescale_inside _ _ _ _ g) in in_a, in_b.
    destruct (rescale m r _), (rescale n s _).
    destruct in_a as (d & near_d & ->), in_b as (c & near_c & ->).
    apply round_inside. exists (d + c). to_reals. split; lra.
Qed.

Definition sub (p : nat) (a b : Ball) : Ball := add p a (neg b).

Lemma sub_inside p x y a b : Inside x a -> Inside y b -> Inside (x - y) (sub p a b).
Proof. intros. apply add_inside; auto with ball. Qed.

(** Adds an error term: the radius of [a] grows by the largest absolute value in [error]. *)
Definition widen (p : nat) (a error : Ball) : Ball := add p a (spread error).

(** If [x] approximates [y] to within [|bound|], then balls for [x] and [bound] give one for [y]. *)
Lemma widen_inside p x y bound a error :
  Inside x a -> Inside bound error -> Rabs (y - x) <= Rabs bound -> Inside y (widen p a error).
Proof.
  intros in_a in_error near. apply (inside_eq (x + (y - x))); [| lra].
  exact (add_inside _ _ _ _ _ in_a (spread_inside _ _ _ in_error near)).
Qed.

(** The product, not rounded. Its radius comes from
    [|(m + d)(n + c) - mn| <= (|m| + r) s + |n| r]. *)
Definition full_product (a b : Ball) : Ball :=
  match a, b with
  | Around m r e, Around n s f =>
      Around (m * n) (Z.abs (m * s) + Z.abs (n * r) + r * s) (e + f)
  | _, _ => Whole
  end.

(** A multiple of an offset is bounded by that multiple of the radius. *)
Lemma scaled_radius (m c s : R) : - s <= c <= s -> Rabs (m * c) <= Rabs (m * s).
Proof.
  intros. rewrite !Rabs_mult. apply Rmult_le_compat_l; [apply Rabs_pos | split_Rabs; lra].
Qed.

(** The bound on [(m + d)(n + c) - mn], term by term. *)
Lemma product_error (m n d c r s : R) : - r <= d <= r -> - s <= c <= s ->
  Rabs (m * c + n * d + d * c) <= Rabs (m * s) + Rabs (n * r) + r * s.
Proof.
  intros near_d near_c. pose proof (scaled_radius m _ _ near_c) as bound_mc.
  pose proof (scaled_radius n _ _ near_d) as bound_nd.
  assert (bound_dc : Rabs (d * c) <= r * s) by (apply Rabs_le_iff; nra). unfold_sizes. lra.
Qed.

Lemma full_product_inside x y a b : Inside x a -> Inside y b -> Inside (x * y) (full_product a b).
Proof.
  destruct a as [| m r e], b as [| n s f]; trivial. intros (d & near_d & ->) (c & near_c & ->).
  exists (IZR m * c + IZR n * d + d * c). rewrite two_add, !plus_IZR, !abs_IZR, !mult_IZR.
  split; [now apply Rabs_le_iff, product_error | lra].
Qed.

(** Whether the midpoint is much longer than [p] bits. *)
Definition is_long (p : nat) (a : Ball) : bool :=
  match a with Whole => false | Around m _ _ => (p + 128 <? bits m)%nat end.

(** An operand that is much longer than the product will be is cut down first. *)
Definition mul (p : nat) (a b : Ball) : Ball :=
  let p := useful (useful p a) b in
  round p (if is_long p a || is_long p b then full_product (round (p + 32) a) (round (p + 32) b)
           else full_product a b).

Lemma mul_inside p x y a b : Inside x a -> Inside y b -> Inside (x * y) (mul p a b).
Proof.
  intros. apply round_inside. destruct (_ || _); apply full_product_inside; auto with ball.
Qed.

Definition square (p : nat) (a : Ball) : Ball := mul p a a.

Lemma square_inside p x a : Inside x a -> Inside (x * x) (square p a).
Proof. intros. now apply mul_inside. Qed.

(** An integer that is at least [a/b], for [a >= 0] and [b > 0]. *)
Definition quotient_above (a b : Z) : Z := if (a =? 0)%Z then 0 else Z.quot a b + 1.

Lemma quotient_above_spec a b : (0 < b)%Z -> IZR a <= IZR (quotient_above a b) * IZR b.
Proof.
  intros divisor_pos. rewrite <- mult_IZR. apply IZR_le. unfold quotient_above.
  pose proof (Z.quot_rem' a b) as division. pose proof (Z.rem_bound_abs a b) as remainder_small.
  destruct (a =? 0)%Z eqn:zero; lia.
Qed.

(** For a positive divisor. The dividend is scaled so that the integer quotient [q] has [p] bits.
    Then [|(m + d)/(n + c) - m/n| <= (r + (|q| + 1) s)/(n - s)], and [q] is off by less than 1. *)
Definition full_quotient (p : nat) (a b : Ball) : Ball :=
  match a, b with
  | Around m r e, Around n s f =>
      let g := (e - Z.of_nat (p + 2 + bits n - Nat.max (bits m) (bits r)))%Z in
      let (m', r') := rescale m r (e - g) in
      let q := Z.quot m' n in
      Around q (quotient_above (r' + Z.abs (q * s) + s) (n - s) + 1) (g - f)
  | _, _ => Whole
  end.

(** Let [t = m'/n] be the quotient of the midpoints, and [t + u] that of the members. Then
    [u (n + c) = d - tc]. The right side is at most [r' + |qs| + s] in absolute value, and [n + c]
    is at least [n - s], so [|u|] is at most the quotient [w] of these bounds. The offset from [q]
    is [u + (t - q)], which is at most [w + 1]. *)
Lemma full_quotient_inside p x y a b :
  Inside x a -> Inside y b -> is_positive b = true -> Inside (x / y) (full_quotient p a b).
Proof.
  destruct a as [| m r e], b as [| n s f]; trivial. intros in_a (c & near_c & ->) apart%Z.ltb_lt.
  cbn [full_quotient]. set (g := (e - Z.of_nat _)%Z). apply (rescale_inside _ _ _ _ g) in in_a.
  destruct (rescale m r _) as [m' r'], in_a as (d & near_d & ->). set (q := Z.quot m' n).
  (* The two integer divisions: w is rounded up, and q is within 1 of t. *)
  pose proof (quotient_above_spec (r' + Z.abs (q * s) + s) (n - s) ltac:(lia)) as above.
  set (w := quotient_above _ _) in *. apply IZR_lt in apart.
  pose proof (quot_close m' n ltac:(apply lt_IZR; lra)) as close. fold q in close.
  rewrite !plus_IZR, abs_IZR, mult_IZR, minus_IZR in above. pose proof (two_pos f) as unit_pos.
  (* The offset is u + (t - q). *)
  set (t := IZR m' / IZR n) in *. set (u := (IZR m' + d) / (IZR n + c) - t).
  assert (error : u * (IZR n + c) = d - t * c) by (unfold u, t; field; lra).
  exists (u + (t - IZR q)). unfold Z.sub. rewrite two_add, two_opp, plus_IZR.
  split; [| unfold u; field; lra]. clearbody u t. apply Rabs_le_iff in close.
  (* Bound tc by its parts qc and (t - q) c. *)
  pose proof (scaled_radius (IZR q) _ _ near_c) as whole_part.
  assert (fractional_part : - IZR s <= (t - IZR q) * c <= IZR s) by (clear - near_c close; nra).
  apply Rabs_le_iff in whole_part. assert (w_nonneg : 0 <= IZR w) by nra.
  (* So |u| (n + c) <= w (n + c), and the divisor cancels. *)
  assert (bound : - (IZR w * (IZR n + c)) <= u * (IZR n + c) <= IZR w * (IZR n + c)) by nra.
  assert (divisor_pos : 0 < IZR n + c) by lra. clear - bound divisor_pos close. nra.
Qed.

(** The quotient. It is [Whole] unless the ball [b] excludes zero. *)
Definition div (p : nat) (a b : Ball) : Ball :=
  let p := useful (useful p a) b in
  let b := round (p + 32) b in
  if is_positive b then if is_zero a then integer 0 else round p (full_quotient p a b)
  else if is_positive (neg b) then
    if is_zero a then integer 0 else round p (full_quotient p (neg a) (neg b))
  else Whole.

Lemma div_inside p x y a b : Inside x a -> Inside y b -> Inside (x / y) (div p a b).
Proof.
  intros in_a in_b. unfold div. set (b' := round _ b).
  assert (in_rounded : Inside y b') by now apply round_inside.
  assert (zero_dividend : is_zero a = true -> Inside (x / y) (integer 0)).
  { intros ->%(is_zero_true _ _ in_a). apply (inside_eq 0); [apply integer_inside | lra]. }
  destruct (is_positive b') eqn:plus; [| destruct (is_positive (neg b')) eqn:minus; [| exact I]];
    destruct (is_zero a); auto; apply round_inside.
  - (* 0 < y *)
    now apply full_quotient_inside.
  - (* y < 0: divide -x by -y. *)
    apply (inside_eq (- x / - y)); [apply full_quotient_inside; auto with ball |].
    unfold Rdiv. rewrite Rinv_opp. lra.
Qed.

(** The integer square root is at most 1 below the real one: compare their squares. *)
Lemma Zsqrt_floor n : (0 <= n)%Z -> IZR (Z.sqrt n) <= sqrt (IZR n) <= IZR (Z.sqrt n) + 1.
Proof.
  intros sign. destruct (Z.sqrt_spec n sign) as [low%IZR_le high%IZR_lt].
  pose proof (IZR_le _ _ (Z.sqrt_nonneg n)) as floor_nonneg. rewrite !mult_IZR, ?succ_IZR in *.
  pose proof (sqrt_pos (IZR n)) as root_nonneg.
  pose proof (sqrt_sqrt _ (IZR_le _ _ sign)) as root_squared. nra.
Qed.

(** The square roots of the members that are not negative. The midpoint is scaled to [2p] bits and
    an even exponent. Then [|sqrt (m + d) - sqrt m| <= r / sqrt m], and the integer root is off by
    less than 1. *)
Definition square_root (p : nat) (a : Ball) : Ball :=
  match a with
  | Whole => Whole
  | Around m r e =>
      if is_zero a then integer 0 else
      let p := useful p a in
      let h := (Z.div2 (size a) - Z.of_nat (p + 2))%Z in
      let (m', r') := rescale m r (e - (h + h)) in
      round p (if (r' <? m')%Z then let q := Z.sqrt m' in Around q (quotient_above r' q + 1) h
               else Around 0 (Z.sqrt (r' + r') + 1) h)
  end.

(** In the unit [2^(2h)] we have [x = m' + d], so its root is [u = sqrt (m' + d)] in the unit [2^h].
    Away from zero, [u] is compared with [v = sqrt m'] through [(u - v)(u + v) = d]. If the ball
    reaches zero, [u] is only bounded from above. *)
Lemma square_root_inside p x a : Inside x a -> 0 <= x -> Inside (sqrt x) (square_root p a).
Proof.
  destruct a as [| m r e]; trivial. intros inside sign. cbn [square_root].
  destruct (is_zero _) eqn:zero.
  { (* x = 0 *) rewrite (is_zero_true _ _ inside zero), sqrt_0. apply integer_inside. }
  (* Change the unit, and take it out of the root. *)
  set (h := (Z.div2 _ - _)%Z). apply (rescale_inside _ _ _ _ (h + h)) in inside.
  destruct (rescale m r _) as [m' r'], inside as (d & near & ->). clear zero. clearbody h.
  rewrite two_add in *. pose proof (two_pos h) as unit_pos.
  assert (square_pos : 0 < two h * two h) by nra. assert (member_nonneg : 0 <= IZR m' + d) by nra.
  assert (radius_nonneg : (0 <= r')%Z) by (apply le_IZR; lra).
  rewrite sqrt_mult, sqrt_square by lra. apply round_inside.
  pose proof (sqrt_pos (IZR m' + d)) as u_nonneg.
  pose proof (sqrt_sqrt _ member_nonneg) as u_squared.
  destruct (Z.ltb_spec r' m') as [apart | across%IZR_le].
  - (* r' < m': u + v is at least the integer root q, so |u - v| <= r'/q <= w. *)
    assert (q_pos : (0 < Z.sqrt m')%Z) by (apply Z.sqrt_pos; lia).
    pose proof (quotient_above_spec r' _ q_pos) as above.
    pose proof (Zsqrt_floor m' ltac:(lia)) as q_close.
    apply IZR_lt in apart, q_pos. pose proof (sqrt_sqrt (IZR m') ltac:(lra)) as v_squared.
    exists (sqrt (IZR m' + d) - IZR (Z.sqrt m')). rewrite plus_IZR. split; [| lra].
    set (w := IZR (quotient_above _ _)) in *. assert (w_nonneg : 0 <= w) by nra.
    set (u := sqrt (IZR m' + d)) in *. set (v := sqrt (IZR m')) in *.
    assert (bound : - (w * (u + v)) <= (u - v) * (u + v) <= w * (u + v)) by nra.
    assert (sum_pos : 0 < u + v) by lra.
    assert (roots_close : - w <= u - v <= w) by (clear - bound sum_pos; nra). lra.
  - (* m' <= r': then 0 <= u <= sqrt (2r'). *)
    pose proof (Zsqrt_floor (r' + r') ltac:(lia)) as floor. exists (sqrt (IZR m' + d)). to_reals.
    assert (u_small : sqrt (IZR m' + d) <= sqrt (IZR r' + IZR r')) by (apply sqrt_le_1_alt; lra).
    split; lra.
Qed.

(** The maximum is [(x + y + |x - y|)/2]. *)
Definition maximum (p : nat) (a b : Ball) : Ball :=
  scale (add p (add p a b) (absolute (sub p a b))) (-1).

Lemma maximum_inside p x y a b : Inside x a -> Inside y b -> Inside (Rmax x y) (maximum p a b).
Proof.
  intros. apply (inside_eq ((x + y + Rabs (x - y)) * two (-1))).
  - apply scale_inside. auto using add_inside, sub_inside with ball.
  - unfold two, Rmax. simpl. destruct (Rle_dec x y); split_Rabs; lra.
Qed.

(** [x^n], by repeated squaring. *)
Fixpoint positive_power (p : nat) (a : Ball) (n : positive) : Ball :=
  match n with
  | xH => round p a
  | xO half => square p (positive_power p a half)
  | xI half => mul p (square p (positive_power p a half)) a
  end.

Lemma positive_power_inside p x a n :
  Inside x a -> Inside (x ^ Pos.to_nat n) (positive_power p a n).
Proof.
  intros inside. induction n as [n half | n half |]; cbn [positive_power].
  - (* x^(2n + 1) = x^n x^n x *)
    replace (Pos.to_nat n~1) with (Pos.to_nat n + Pos.to_nat n + 1)%nat by lia.
    rewrite !pow_add, pow_1. auto using mul_inside, square_inside.
  - (* x^(2n) = x^n x^n *)
    replace (Pos.to_nat n~0) with (Pos.to_nat n + Pos.to_nat n)%nat by lia.
    rewrite pow_add. now apply square_inside.
  - (* x^1 = x *)
    rewrite pow_1. now apply round_inside.
Qed.

(** [x^k] for any integer [k]. Each squaring doubles the relative error, and so costs a bit. *)
Definition integer_power (p : nat) (a : Ball) (k : Z) : Ball :=
  let q := (p + bits k + 2)%nat in
  match k with
  | Z0 => integer 1
  | Zpos n => positive_power q a n
  | Zneg n => div q (integer 1) (positive_power q a n)
  end.

Lemma integer_power_inside p x a k : Inside x a -> Inside (powerRZ x k) (integer_power p a k).
Proof.
  intros. destruct k as [| n | n]; [apply integer_inside | now apply positive_power_inside |].
  apply (inside_eq (1 / x ^ Pos.to_nat n)); [| cbn; lra].
  apply div_inside; [apply integer_inside | now apply positive_power_inside].
Qed.

#[global] Hint Resolve add_inside sub_inside mul_inside square_inside div_inside square_root_inside
  maximum_inside positive_power_inside integer_power_inside : ball.
#[global] Hint Opaque add sub mul square div square_root maximum integer_power round : ball.
