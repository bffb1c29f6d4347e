(** * Numbers: exact fractions while they are short, and balls after that

    Exact values give exact ties, signs of zero, whole exponents and the bounds of loops. No proof
    needs a fraction to be in lowest terms. *)

From SD Require Export real.field.

Lemma IZR_power a k : (0 <= k)%Z -> IZR (a ^ k) = powerRZ (IZR a) k.
Proof. intros. now rewrite <- (Z2Nat.id k), <- pow_IZR, pow_powerRZ. Qed.

Lemma power_of_quotient x y k : powerRZ (x / y) k = powerRZ x k / powerRZ y k.
Proof. unfold Rdiv. now rewrite powerRZ_mult, powerRZ_inv'. Qed.

Inductive Number : Type := Exact (numerator denominator : Z) | Near (enclosure : Ball).

(** [v] stands for [x]: it is a fraction equal to [x], with a positive denominator, or a ball that
    contains [x]. *)
Definition Holds (x : R) (v : Number) : Prop :=
  match v with
  | Exact n d => (0 < d)%Z /\ x = IZR n / IZR d
  | Near a => Inside x a
  end.

(** To show that [v] holds [y], write [y] in the form [x] in which [v] was computed. *)
Lemma holds_eq x y v : Holds x v -> x = y -> Holds y v.
Proof. now intros at_x <-. Qed.

Definition whole (n : Z) : Number := Exact n 1.

Lemma whole_holds n : Holds (IZR n) (whole n).
Proof. split; [lia | lra]. Qed.

(** A ball for [n/d]. It is exact if [d] is a power of two. *)
Definition fraction_ball (p : nat) (n d : Z) : Ball :=
  let twos := trailing_zeros d in
  if (d =? shl 1 twos)%Z then dyadic n (- Z.of_nat twos) else div p (integer n) (integer d).

Lemma fraction_ball_inside p n d : Inside (IZR n / IZR d) (fraction_ball p n d).
Proof.
  unfold fraction_ball.
  destruct (Z.eqb_spec d (shl 1 (trailing_zeros d))) as [power |]; [| auto with ball].
  rewrite power at 1. rewrite IZR_shl, Rmult_1_l, <- two_nat. unfold Rdiv. rewrite <- two_opp.
  apply dyadic_inside.
Qed.

(** A number as a ball. *)
Definition enclose (p : nat) (v : Number) : Ball :=
  match v with Exact n d => fraction_ball p n d | Near a => a end.

Lemma enclose_inside p x v : Holds x v -> Inside x (enclose p v).
Proof. destruct v; trivial. intros [_ ->]. apply fraction_ball_inside. Qed.

(** An exact integer has at most this many bits, which is more than 10,000! has. *)
Definition longest (p : nat) : nat := p + 2 ^ 17.

(** [n/d] for a positive [d]. A greatest common divisor takes time quadratic in the shorter length,
    so it is only sought up to 2^12 bits. Beyond that, a fraction is kept if it is whole, or if it
    is no longer than a ball would be. *)
Definition fraction (p : nat) (n d : Z) : Number :=
  let shorter := Nat.min (bits n) (bits d) in
  if (longest p <? Nat.max (bits n) (bits d))%nat then Near (round p (fraction_ball p n d))
  else if (d =? 1)%Z then whole n
  else if (shorter <=? 2 ^ 12)%nat then let g := Z.gcd n d in Exact (Z.quot n g) (Z.quot d g)
  else let (q, r) := Z.quotrem n d in
    if (r =? 0)%Z then whole q
    else if (shorter <=? p)%nat then Exact n d else Near (fraction_ball p n d).

(** Where [fraction] gives a ball, or [n/d] as it is, there is nothing to show. That leaves the two
    cases in which it divides. *)
Lemma fraction_holds p x n d : (0 < d)%Z -> x = IZR n / IZR d -> Holds x (fraction p n d).
Proof.
  intros d_pos ->. pose proof (fraction_ball_inside p n d) as inside. unfold fraction.
  destruct (_ <? _)%nat; [now apply round_inside |].
  destruct (Z.eqb_spec d 1) as [-> | _]; [easy |]. destruct (_ <=? 2 ^ 12)%nat.
  - (* A short fraction: n = ag and d = bg, and the common divisor g cancels. *)
    pose proof (Z.gcd_nonneg n d) as g_nonneg. destruct (Z.gcd_divide_l n d) as [a top].
    destruct (Z.gcd_divide_r n d) as [b bottom]. set (g := Z.gcd n d) in *. clearbody g. subst.
    assert (0 < g /\ 0 < b)%Z as [g_pos b_pos] by (destruct g, b; easy).
    rewrite !Z.quot_mul by lia. split; trivial.
    rewrite !mult_IZR. field. split; apply not_0_IZR; lia.
  - (* A long one: n = dq + r, and if r = 0 then n/d = q. *)
    pose proof (Z.quotrem_eq n d) as division. destruct (Z.quotrem n d) as [q r].
    destruct (Z.eqb_spec r 0) as [-> | _]; [| now destruct (_ <=? p)%nat].
    split; [lia |]. rewrite division. to_reals. field. apply not_0_IZR. lia.
Qed.

(** A ball as a number. One of radius 0, such as that of [exp 0], becomes a fraction if it is
    short. *)
Definition of_ball (p : nat) (a : Ball) : Number :=
  match a with
  | Around m r e =>
      if is_zero a then whole 0
      else if (r =? 0)%Z && (Z.abs e <? 2 ^ 12)%Z && (bits m <? 2 ^ 12)%nat
      then fraction p (Z.shiftl m (Z.max e 0)) (Z.shiftl 1 (Z.max e 0 - e)) else Near a
  | Whole => Near a
  end.

Lemma of_ball_holds p x a : Inside x a -> Holds x (of_ball p a).
Proof.
  destruct a as [| m r e]; trivial. intros inside. unfold of_ball. destruct (is_zero _) eqn:zero.
  { (* x = 0 *) rewrite (is_zero_true _ _ inside zero). apply whole_holds. }
  destruct (Z.eqb_spec r 0) as [-> | _]; [destruct (_ && _) |]; trivial.
  (* The radius is 0, so x = m 2^e = m 2^k / 2^(k - e). With k = max e 0, both are integers. *)
  destruct inside as (d & near & ->). replace d with 0 by lra. set (k := Z.max e 0).
  pose proof (two_pos k) as factor_pos. pose proof (two_pos e) as unit_pos. apply fraction_holds.
  - rewrite Z.shiftl_1_l. lia.
  - rewrite !shiftl_exact by lia. unfold Z.sub. rewrite two_add, two_opp. field. lra.
Qed.

#[global] Hint Resolve whole_holds enclose_inside of_ball_holds : ball.

(** ** Signs *)

Definition Sign (x : R) (sign : comparison) : Prop :=
  match sign with Lt => x < 0 | Eq => x = 0 | Gt => 0 < x end.

(** The sign, or [None] for a ball that contains zero and is not exactly zero. *)
Definition sign_of (v : Number) : option comparison :=
  match v with
  | Exact n _ => Some (n ?= 0)%Z
  | Near a =>
      if is_positive a then Some Gt else if is_negative a then Some Lt
      else if is_zero a then Some Eq else None
  end.

(** A sign that [sign_of] reports is the true one. *)
Lemma sign_of_spec x v : Holds x v -> match sign_of v with Some s => Sign x s | None => True end.
Proof.
  destruct v as [n d | a]; cbn [sign_of].
  - (* A fraction has the sign of its numerator. *)
    intros [d_pos ->]. pose proof (Rinv_0_lt_compat _ (IZR_lt _ _ d_pos)) as inverse_pos.
    destruct (Z.compare_spec n 0) as [-> | n_neg%IZR_lt | n_pos%IZR_lt]; cbn; nra.
  - (* Each test on a ball is sound. *)
    intros inside. destruct (is_positive a) eqn:plus; [exact (is_positive_true x a inside plus) |].
    destruct (is_negative a) eqn:minus; [exact (is_negative_true x a inside minus) |].
    destruct (is_zero a) eqn:zero; [exact (is_zero_true x a inside zero) | trivial].
Qed.

(** ** Arithmetic *)

Definition opposite (v : Number) : Number :=
  match v with Exact n d => Exact (- n) d | Near a => Near (neg a) end.

Lemma opposite_holds x v : Holds x v -> Holds (- x) (opposite v).
Proof.
  destruct v; [| apply neg_inside]. intros [d_pos ->]. split; trivial. rewrite opp_IZR. lra.
Qed.

Definition magnitude (v : Number) : Number :=
  match v with Exact n d => Exact (Z.abs n) d | Near a => Near (absolute a) end.

Lemma magnitude_holds x v : Holds x v -> Holds (Rabs x) (magnitude v).
Proof.
  destruct v as [n d |]; [| apply absolute_inside]. intros [positive ->]. split; trivial.
  apply IZR_lt in positive. unfold Rdiv.
  now rewrite abs_IZR, Rabs_mult, Rabs_inv, (Rabs_pos_eq (IZR d)) by lra.
Qed.

(** Starts the proof for a binary operation on the numbers [v] and [w]. If either is a ball, the
    hints in [ball] finish it. What is left is the case of two fractions [n/d] and [m/c], whose
    denominators are known not to be zero. *)
Ltac by_fractions v w :=
  intros at_x at_y; pose proof (fun p => enclose_inside p _ _ at_x);
  pose proof (fun p => enclose_inside p _ _ at_y);
  destruct v as [n d | a], w as [m c | b]; [| apply of_ball_holds; auto with ball ..];
  destruct at_x as [? ->], at_y as [? ->];
  assert (IZR d <> 0 /\ IZR c <> 0) by (split; apply not_0_IZR; lia).

Definition sum (p : nat) (v w : Number) : Number :=
  match v, w with
  | Exact n d, Exact m c => fraction p (n * c + m * d) (d * c)
  | _, _ => of_ball p (add p (enclose p v) (enclose p w))
  end.

Lemma sum_holds p x y v w : Holds x v -> Holds y w -> Holds (x + y) (sum p v w).
Proof. by_fractions v w. apply fraction_holds; [lia |]. to_reals. now field. Qed.

Definition difference (p : nat) (v w : Number) : Number := sum p v (opposite w).

Lemma difference_holds p x y v w : Holds x v -> Holds y w -> Holds (x - y) (difference p v w).
Proof. intros. now apply sum_holds, opposite_holds. Qed.

Definition product (p : nat) (v w : Number) : Number :=
  match v, w with
  | Exact n d, Exact m c => fraction p (n * m) (d * c)
  | _, _ => of_ball p (mul p (enclose p v) (enclose p w))
  end.

Lemma product_holds p x y v w : Holds x v -> Holds y w -> Holds (x * y) (product p v w).
Proof. by_fractions v w. apply fraction_holds; [lia |]. to_reals. now field. Qed.

Definition quotient (p : nat) (v w : Number) : Number :=
  match v, w with
  | Exact n d, Exact m c =>
      if (m <? 0)%Z then fraction p (- n * c) (d * - m) else fraction p (n * c) (d * m)
  | _, _ => of_ball p (div p (enclose p v) (enclose p w))
  end.

(** [(n/d) / (m/c) = nc / dm]. If [m] is negative, numerator and denominator change sign. *)
Lemma quotient_holds p x y v w : y <> 0 -> Holds x v -> Holds y w -> Holds (x / y) (quotient p v w).
Proof.
  intros apart. by_fractions v w. assert (top_nonzero : IZR m <> 0) by (contradict apart; nra).
  assert (m_nonzero : m <> 0%Z) by congruence. cbn [quotient].
  destruct (Z.ltb_spec m 0); (apply fraction_holds; [nia | to_reals; now field]).
Qed.

(** The maximum. It is one of the operands, and so stays exact, if their difference has a known
    sign. *)
Definition larger (p : nat) (v w : Number) : Number :=
  match sign_of (difference p v w) with
  | Some Lt => w
  | Some _ => v
  | None => of_ball p (maximum p (enclose p v) (enclose p w))
  end.

Lemma larger_holds p x y v w : Holds x v -> Holds y w -> Holds (Rmax x y) (larger p v w).
Proof.
  intros at_x at_y. pose proof (sign_of_spec _ _ (difference_holds p _ _ _ _ at_x at_y)) as order.
  unfold larger. destruct (sign_of _) as [[] |]; cbn in order; auto with ball.
  (* The sign of x - y is known, and tells which of the two the maximum is. *)
  all: unfold Rmax; destruct (Rle_dec x y); trivial; try lra. now replace y with x by lra.
Qed.

Definition smaller (p : nat) (v w : Number) : Number :=
  opposite (larger p (opposite v) (opposite w)).

Lemma smaller_holds p x y v w : Holds x v -> Holds y w -> Holds (Rmin x y) (smaller p v w).
Proof.
  intros. apply (holds_eq (- Rmax (- x) (- y))); [| now rewrite Ropp_Rmax, !Ropp_involutive].
  apply opposite_holds, larger_holds; now apply opposite_holds.
Qed.

#[global] Hint Resolve opposite_holds magnitude_holds sum_holds difference_holds product_holds
  quotient_holds larger_holds smaller_holds : ball.
#[global] Hint Opaque whole enclose of_ball opposite magnitude sum difference product quotient
  larger smaller : ball.
