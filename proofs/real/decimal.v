(** * Rounding to decimal places and to significant digits

    Both scale the number by a power of ten and take the nearest integer. Each function gives [None]
    if the ball is too wide to tell. *)

From SD Require Export real.formula real.number.

(** ** The nearest integer *)

(** If there is a result, it is as close to [t] as it claims. *)
Definition Rounded (t : R) (result : option (Z * Closeness)) : Prop :=
  match result with Some (k, closeness) => Close closeness t k | None => True end.

(** The nearest integer to a number that is within [r/u] of [k + f/u]. The caller makes [k] the
    floor, so that the result is [k] or [k + 1]. *)
Definition choose (k f r u : Z) : option (Z * Closeness) :=
  let even := if Z.even k then k else (k + 1)%Z in
  let from_tie := (Z.abs (f + f - u) + r + r)%Z in
  (if (f =? 0) && (r =? 0) then Some (k, Exactly)
   else if shl (Z.abs f + r) 1 <? u then Some (k, Nearest)
   else if shl (Z.abs (u - f) + r) 1 <? u then Some (k + 1, Nearest)
   else if from_tie =? 0 then Some (even, Nearest)
   else if 50 * from_tie <=? u then Some (even, NearTie)
   else None)%Z.

(** In units of [1/u], the distance of [t] from [k] is at most [|f| + r], and from [k + 1] at most
    [|u - f| + r]. If either is below [u/2], that integer is the nearest. Otherwise [from_tie]
    bounds twice the distance from [k + 1/2], and the even neighbour serves if that is small. *)
Lemma choose_rounded t k f r u :
  (0 < u)%Z -> Rabs ((t - IZR k) * IZR u - IZR f) <= IZR r -> Rounded t (choose k f r u).
Proof.
  intros positive%IZR_lt near%Rabs_le_iff. unfold choose.
  (* One of k and k + 1 is even. Call it j. *)
  assert (exists j, (if Z.even k then k else k + 1) = j /\ Z.Even j /\ (j = k \/ j = k + 1))%Z
    as (j & -> & even & beside).
  { eexists. split; trivial. rewrite <- Z.even_spec. destruct (Z.even k) eqn:parity; auto.
    now rewrite Z.even_add, parity; auto. }
  destruct (_ && _) eqn:no_rest.
  { (* t is k exactly. *)
    assert (f = 0 /\ r = 0)%Z as [-> ->] by lia. cbn. nra. }
  clear no_rest. destruct (Z.ltb_spec (shl (Z.abs f + r) 1) u) as [low%IZR_lt | _].
  { (* t is less than 1/2 from k. *)
    left. to_reals. rewrite abs_IZR in low. split_Rabs; nra. }
  destruct (Z.ltb_spec (shl (Z.abs (u - f) + r) 1) u) as [high%IZR_lt | _].
  { (* t is less than 1/2 from k + 1. *)
    left. to_reals. rewrite abs_IZR, minus_IZR in high. split_Rabs; nra. }
  set (from_tie := (Z.abs _ + r + r)%Z).
  assert (tie : Rabs ((2 * (t - IZR k) - 1) * IZR u) <= IZR from_tie).
  { unfold from_tie. rewrite !plus_IZR, abs_IZR. to_reals. split_Rabs; lra. }
  apply Rabs_le_iff in tie. clear near. destruct (Z.eqb_spec from_tie 0) as [zero | _].
  { (* t is a tie exactly, which goes to the even neighbour. *)
    right. split; trivial. rewrite zero in tie. assert (halfway : t = IZR k + 1 / 2) by nra.
    destruct beside as [-> | ->]; to_reals; split_Rabs; lra. }
  destruct (Z.leb_spec (50 * from_tie) u) as [close%IZR_le | _]; [| exact I].
  (* t is within 1/100 of a tie. *)
  split; trivial. rewrite mult_IZR in close.
  assert (near_halfway : 49 / 100 <= t - IZR k <= 51 / 100) by nra.
  destruct beside as [-> | ->]; to_reals; split_Rabs; lra.
Qed.

(** The nearest integer to [n/d], from the quotient and the remainder. *)
Definition round_fraction (n d : Z) : option (Z * Closeness) :=
  let k := (n / d)%Z in choose k (n - k * d) 0 d.

Lemma round_fraction_rounded n d : (0 < d)%Z -> Rounded (IZR n / IZR d) (round_fraction n d).
Proof.
  intros positive. apply choose_rounded; trivial. apply IZR_lt in positive. to_reals.
  apply Rabs_le_iff. split; apply Req_le; field; lra.
Qed.

(** The nearest integer to the reals of a ball. A ball that is tiny, or has more than [p] bits
    before the point, is dealt with first, since its shift could be very long. *)
Definition round_ball (p : nat) (a : Ball) : option (Z * Closeness) :=
  match a with
  | Whole => None
  | Around m r e =>
      if is_zero a then Some (0%Z, Exactly) else if is_within a (-2) then Some (0%Z, Nearest)
      else if (Z.of_nat p <? size a)%Z then None
      else
        let g := Z.to_nat (- e) in
        let (m', r') := rescale m r (e - - Z.of_nat g) in
        let k := shr m' g in choose k (m' - shl k g) r' (shl 1 g)
  end.

(** Apart from the special cases, the ball is written in units of [2^-g] for a natural number [g].
    Then [choose_rounded] applies with [u = 2^g]. *)
Lemma round_ball_rounded p t a : Inside t a -> Rounded t (round_ball p a).
Proof.
  destruct a as [| m r e]; [easy |]. intros inside. unfold round_ball.
  destruct (is_zero _) eqn:zero.
  { (* t = 0 *)
    exact (is_zero_true _ _ inside zero). }
  destruct (is_within _ _) eqn:small.
  { (* |t| <= 1/4, so 0 is nearest. *)
    left. apply (is_within_true _ _ _ inside) in small. unfold two in small. simpl in small.
    split_Rabs; lra. }
  destruct (_ <? _)%Z; [exact I |].
  (* t = (m' + d) / 2^g with |d| <= r', and d is the error that [choose_rounded] asks about. *)
  set (g := Z.to_nat (- e)).
  apply (rescale_inside _ _ _ _ (- Z.of_nat g)) in inside. destruct (rescale _ _ _) as [m' r'].
  destruct inside as (d & error & ->). apply choose_rounded; [unfold shl; lia |].
  to_reals. rewrite two_opp, two_nat. pose proof (pow2_pos g) as unit_positive.
  apply Rabs_le_iff. replace (_ - _) with d by (field; lra). exact error.
Qed.

(** ** Places *)

(** The nearest integer to [x 10^places]. *)
Definition round_at (p : nat) (v : Number) (places : Z) : option (Z * Closeness) :=
  match v with
  | Exact n d =>
      if (places <? 0)%Z then round_fraction n (d * 10 ^ (- places))
      else round_fraction (n * 10 ^ places) d
  | Near a => round_ball p (scale (mul p a (integer_power p (integer 5) places)) places)
  end.

(** The fraction or ball that [round_at] rounds holds [x 10^places]. *)
Lemma round_at_rounded p x v places :
  Holds x v -> Rounded (x * powerRZ 10 places) (round_at p v places).
Proof.
  destruct v as [n d | a]; cbn [round_at].
  - (* x = n/d *)
    intros [positive ->]. assert (d_positive : 0 < IZR d) by now apply IZR_lt.
    assert (power_positive : 0 < powerRZ 10 places) by (apply powerRZ_lt; lra).
    destruct (Z.ltb_spec places 0) as [before_point | after_point].
    + (* The power of ten goes into the denominator. *)
      replace (_ * _) with (IZR n / IZR (d * 10 ^ (- places)));
        [apply round_fraction_rounded; lia |].
      rewrite mult_IZR, IZR_power, powerRZ_neg' by lia. field. lra.
    + (* It goes into the numerator. *)
      replace (_ * _) with (IZR (n * 10 ^ places) / IZR d); [now apply round_fraction_rounded |].
      rewrite mult_IZR, IZR_power by lia. lra.
  - (* A ball is multiplied by the power of 5, and the power of 2 is a shift. *)
    intros inside. apply round_ball_rounded. replace 10 with (5 * 2) by lra.
    rewrite powerRZ_mult, <- Rmult_assoc. apply scale_inside. auto with ball.
Qed.

(** ** Significant digits *)

(** No kind of rounding is off by more than 0.51. *)
Lemma Close_within closeness t k : Close closeness t k -> Rabs (t - IZR k) <= 51 / 100.
Proof. destruct closeness; cbn; split_Rabs; lra. Qed.

(** Whether [x 10^places], which has rounded to [top] in size, may count as below it. That matters
    only near a tie, and there one more digit shows the side. *)
Definition side (p : nat) (v : Number) (top places : Z) (closeness : Closeness) : comparison :=
  match closeness with
  | NearTie =>
      match round_at p v (places + 1) with Some (k, _) => (Z.abs k ?= 10 * top)%Z | None => Eq end
  | _ => Lt
  end.

(** One more place gives an integer [k] within 0.51 of [10 x 10^places]. If [|k|] is not [10 top],
    it is at least 1 away, so the scaled number is on the same side. *)
Lemma side_spec p x v top places closeness : Holds x v ->
  match side p v top places closeness with
  | Lt => closeness = NearTie -> Rabs (x * powerRZ 10 places) < IZR top
  | Gt => IZR top < Rabs (x * powerRZ 10 places)
  | Eq => True
  end.
Proof.
  intros at_x. pose proof (round_at_rounded p _ _ (places + 1) at_x) as close.
  (* Only a near tie has something to show. *)
  destruct closeness; try easy. cbn [side].
  destruct (round_at _ _ _) as [[k closeness] |]; trivial. apply Close_within in close.
  rewrite powerRZ_add, powerRZ_1 in close by lra.
  destruct (Z.compare_spec (Z.abs k) (10 * top)) as [same | below | above]; [exact I | |].
  - (* |k| + 1 <= 10 top *)
    intros _. apply Z.le_succ_l, IZR_le in below. rewrite succ_IZR, mult_IZR, abs_IZR in below.
    split_Rabs; lra.
  - (* 10 top + 1 <= |k| *)
    apply Z.le_succ_l, IZR_le in above. rewrite succ_IZR, mult_IZR, abs_IZR in above.
    split_Rabs; lra.
Qed.

(** Rounds at fewer and fewer places until [n] digits are left, where [top] is [10^n].

    A result of [top] itself is a carry, as from 9.96 to 10. A tie just above [top] is none at the
    next place, so it is not reported. A result of [top/10] might have been rounded up from a number
    that has room for one more digit. It is accepted only if the try before it had too many, which
    [was_long] says. *)
Fixpoint shorten (tries p : nat) (v : Number) (top places : Z) (was_long : bool)
    : option (Z * Z * Closeness) :=
  match tries with
  | O => None
  | S tries =>
      match round_at p v places with
      | None => None
      | Some (k, closeness) =>
          match (Z.abs k ?= top)%Z with
          | Gt => shorten tries p v top (places - 1) true
          | Eq =>
              match side p v top places closeness with
              | Lt => Some (Z.quot k 10, places - 1, closeness)%Z
              | Gt => shorten tries p v top (places - 1) true
              | Eq => None
              end
          | Lt =>
              if (top + (if was_long then 0 else 10) <=? 10 * Z.abs k)%Z
              then Some (k, places, closeness) else None
          end
      end
  end.

(** A result of [shorten] has [n + 1] digits, and they are those of [x].

    By induction on the tries. Write [t] for [x 10^places], and [k] for its rounding. The invariant
    is that after a try with too many digits, [top <= 10 |t|]: so [t] itself has enough digits, and
    not only [k]. A further try is made only if [top <= |t|], and that is the invariant for it. *)
Lemma shorten_spec tries p x v n : Holds x v -> forall places was_long,
  (was_long = true -> 10 ^ S n <= 10 * Rabs (x * powerRZ 10 places)) ->
  match shorten tries p v (10 ^ Z.of_nat (S n)) places was_long with
  | Some (k, places, closeness) => HasDigits (S n) closeness (x * powerRZ 10 places) k
  | None => True
  end.
Proof.
  intros at_x. pose proof (pow_IZR 10 (S n)) as top_value. set (top := (10 ^ _)%Z) in *.
  induction tries as [| tries next_try]; intros places was_long large; [exact I |]. cbn [shorten].
  pose proof (round_at_rounded p _ _ places at_x) as close.
  destruct (round_at p v places) as [[k closeness] |]; [| exact I]. cbn [Rounded] in close.
  assert (one_place : x * powerRZ 10 places = 10 * (x * powerRZ 10 (places - 1))).
  { unfold Z.sub. rewrite powerRZ_add by lra. simpl. field. }
  pose proof (Close_within _ _ _ close) as within. unfold HasDigits in *. rewrite top_value in *.
  destruct (Z.compare_spec (Z.abs k) top) as [carry | short%IZR_lt | long].
  - (* |k| = top, so k is ten times some j with the right number of digits. *)
    assert (exists j, k = j * 10)%Z as [j ->].
    { apply Z.divide_abs_r. rewrite carry. unfold top. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
      apply Z.divide_factor_l. }
    apply (f_equal IZR) in carry. rewrite abs_IZR, mult_IZR in carry.
    rewrite Z.quot_mul by lia. rewrite Z.mul_comm in close. clear within.
    pose proof (side_spec p _ _ top places closeness at_x) as which_side. rewrite one_place in *.
    destruct (side _ _ _ _ _); [exact I | |].
    + (* A carry: j meets the second clause of [HasDigits]. *)
      right. repeat split; [split_Rabs; lra | exact close |].
      intros below%which_side. split_Rabs; lra.
    + (* A near tie with top < |t|: try one place fewer. *)
      apply next_try. intros _. split_Rabs; lra.
  - (* |k| < top. The first clause of [HasDigits] also asks for top <= 10 |t|. After a long try that
       is the invariant. Otherwise |k| is at least 1 above top/10, and t is within 0.51 of k. *)
    destruct (_ <=? _)%Z eqn:long_enough; [| exact I]. apply Z.leb_le, IZR_le in long_enough.
    rewrite plus_IZR, mult_IZR, abs_IZR in *. left.
    destruct was_long; [specialize (large eq_refl) |]; repeat split; trivial; split_Rabs; lra.
  - (* top + 1 <= |k|, so top <= |t|: try one place fewer. *)
    apply next_try. intros _. assert (above : (top + 1 <= Z.abs k)%Z) by lia. apply IZR_le in above.
    rewrite plus_IZR, abs_IZR, one_place in *. split_Rabs; lra.
Qed.

(** A first guess, which no proof needs: [2^(size - 2)] is below a narrow ball, and the constant is
    [2^80 log10 2]. So the guess gives [n] digits, or one more. *)
Definition enough_places (n : nat) (a : Ball) : Z :=
  Z.of_nat n - 1 - shr ((size a - 2) * 363922934236666733021124) 80.

(** [v] to [n] significant digits, as an integer, its number of places, and how close it is. *)
Definition significant (p : nat) (v : Number) (n : nat) : option (Z * Z * Closeness) :=
  match sign_of v, n with
  | None, _ | _, O => None
  | Some Eq, _ => Some (0%Z, (Z.of_nat n - 1)%Z, Exactly)
  | Some _, _ => shorten 3 p v (10 ^ Z.of_nat n) (enough_places n (enclose 32 v)) false
  end.

(** Zero has an answer of its own. Any other number of known sign goes to [shorten]. *)
Lemma significant_spec p x v n : Holds x v ->
  match significant p v n with
  | Some (k, places, closeness) =>
      HasDigits n closeness (x * powerRZ 10 places) k \/
      (x = 0 /\ k = 0%Z /\ closeness = Exactly)
  | None => True
  end.
Proof.
  intros at_x. pose proof (sign_of_spec _ _ at_x) as has_sign. unfold significant.
  destruct n as [| n]; [now destruct (sign_of v) as [[] |] |].
  pose proof (shorten_spec 3 p x v n at_x (enough_places (S n) (enclose 32 v)) false) as digits.
  destruct (shorten _ _ _ _ _ _) as [[[k places] closeness] |], (sign_of v) as [[] |]; auto.
  (* x is negative or positive. No try came before the first, so the invariant asks nothing. *)
  all: left; now apply digits.
Qed.
