(** * Rounding to decimal places and to significant digits *)

From SD Require Export real.formula real.number.

(** ** The nearest integer *)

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

Lemma choose_rounded t k f r u :
  (0 < u)%Z -> Rabs ((t - IZR k) * IZR u - IZR f) <= IZR r -> Rounded t (choose k f r u).
Proof.
  intros positive%IZR_lt near%Rabs_le_iff. unfold choose.
  assert (exists j, (if Z.even k then k else k + 1) = j /\ Z.Even j /\ (j = k \/ j = k + 1))%Z
    as (j & -> & even & beside).
  { eexists. split; trivial. rewrite <- Z.even_spec. destruct (Z.even k) eqn:parity; auto.
    now rewrite Z.even_add, parity; auto. }
  destruct (_ && _) eqn:exact; [assert (f = 0 /\ r = 0)%Z as [-> ->] by lia; cbn; nra |].
  destruct (Z.ltb_spec (shl (Z.abs f + r) 1) u) as [low%IZR_lt | _].
  { left. to_reals. rewrite abs_IZR in low. split_Rabs; nra. }
  destruct (Z.ltb_spec (shl (Z.abs (u - f) + r) 1) u) as [high%IZR_lt | _].
  { left. to_reals. rewrite abs_IZR, minus_IZR in high. split_Rabs; nra. }
  set (from_tie := (Z.abs _ + r + r)%Z).
  assert (Rabs ((2 * (t - IZR k) - 1) * IZR u) <= IZR from_tie) as tie%Rabs_le_iff.
  { unfold from_tie. rewrite !plus_IZR, abs_IZR. to_reals. split_Rabs; lra. }
  clear near exact. destruct (Z.eqb_spec from_tie 0) as [zero | _].
  { right. split; trivial. rewrite zero in tie. assert (t = IZR k + 1 / 2) by nra.
    destruct beside as [-> | ->]; to_reals; split_Rabs; lra. }
  destruct (Z.leb_spec (50 * from_tie) u) as [close%IZR_le |]; [| exact I]. split; trivial.
  rewrite mult_IZR in close. assert (49 / 100 <= t - IZR k <= 51 / 100) by nra.
  destruct beside as [-> | ->]; to_reals; split_Rabs; lra.
Qed.

Definition round_fraction (n d : Z) : option (Z * Closeness) :=
  let k := (n / d)%Z in choose k (n - k * d) 0 d.

Lemma round_fraction_rounded n d : (0 < d)%Z -> Rounded (IZR n / IZR d) (round_fraction n d).
Proof.
  intros positive. apply choose_rounded; trivial. apply IZR_lt in positive. to_reals.
  apply Rabs_le_iff. split; apply Req_le; field; lra.
Qed.

(** A ball that is tiny, or has more than [p] bits before the point, is not shifted at all. *)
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

Lemma round_ball_rounded p t a : Inside t a -> Rounded t (round_ball p a).
Proof.
  destruct a as [| m r e]; [easy |]. intros inside. unfold round_ball.
  destruct (is_zero _) eqn:zero; [exact (is_zero_true _ _ inside zero) |].
  destruct (is_within _ _) eqn:small.
  { left. apply (is_within_true _ _ _ inside) in small. unfold two in small. simpl in small.
    split_Rabs; lra. }
  destruct (_ <? _)%Z; [exact I |]. set (g := Z.to_nat (- e)).
  apply (rescale_inside _ _ _ _ (- Z.of_nat g)) in inside. destruct (rescale _ _ _) as [m' r'].
  destruct inside as (d & ? & ->). apply choose_rounded; [unfold shl; lia |].
  to_reals. rewrite two_opp, two_nat. pose proof (pow2_pos g).
  apply Rabs_le_iff. replace (_ - _) with d by (field; lra). assumption.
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

Lemma round_at_rounded p x v places :
  Holds x v -> Rounded (x * powerRZ 10 places) (round_at p v places).
Proof.
  destruct v as [n d | a]; cbn [round_at].
  - intros [positive ->]. pose proof (IZR_lt _ _ positive). pose proof (powerRZ_lt 10 places).
    destruct (Z.ltb_spec places 0).
    + replace (_ * _) with (IZR n / IZR (d * 10 ^ (- places)));
        [apply round_fraction_rounded; lia |].
      rewrite mult_IZR, IZR_power, powerRZ_neg' by lia. field. lra.
    + replace (_ * _) with (IZR (n * 10 ^ places) / IZR d); [now apply round_fraction_rounded |].
      rewrite mult_IZR, IZR_power by lia. lra.
  - intros inside. apply round_ball_rounded. replace 10 with (5 * 2) by lra.
    rewrite powerRZ_mult, <- Rmult_assoc. apply scale_inside. auto with ball.
Qed.

(** ** Significant digits *)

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

Lemma side_spec p x v top places closeness : Holds x v ->
  match side p v top places closeness with
  | Lt => closeness = NearTie -> Rabs (x * powerRZ 10 places) < IZR top
  | Gt => IZR top < Rabs (x * powerRZ 10 places)
  | Eq => True
  end.
Proof.
  intros close%(round_at_rounded p _ _ (places + 1)). destruct closeness; try easy. cbn [side].
  destruct (round_at _ _ _) as [[k closeness] |]; trivial. apply Close_within in close.
  rewrite powerRZ_add, powerRZ_1 in close by lra.
  destruct (Z.compare_spec (Z.abs k) (10 * top)) as [| gap | gap]; trivial; intros;
    apply Z.le_succ_l, IZR_le in gap; rewrite succ_IZR, mult_IZR, abs_IZR in gap; split_Rabs; lra.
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

Lemma shorten_spec tries p x v n : Holds x v -> forall places was_long,
  (was_long = true -> 10 ^ S n <= 10 * Rabs (x * powerRZ 10 places)) ->
  match shorten tries p v (10 ^ Z.of_nat (S n)) places was_long with
  | Some (k, places, closeness) => HasDigits (S n) closeness (x * powerRZ 10 places) k
  | None => True
  end.
Proof.
  intros at_x. pose proof (pow_IZR 10 (S n)) as top_value. set (top := (10 ^ _)%Z) in *.
  induction tries as [| tries fewer]; intros places was_long large; [exact I |]. cbn [shorten].
  pose proof (round_at_rounded p _ _ places at_x) as close.
  destruct (round_at p v places) as [[k closeness] |]; [| exact I]. cbn [Rounded] in close.
  assert (x * powerRZ 10 places = 10 * (x * powerRZ 10 (places - 1))) as step.
  { unfold Z.sub. rewrite powerRZ_add by lra. simpl. field. }
  pose proof (Close_within _ _ _ close) as within. unfold HasDigits in *. rewrite top_value in *.
  destruct (Z.compare_spec (Z.abs k) top) as [carry | short%IZR_lt | long].
  - assert (exists j, k = j * 10)%Z as [j ->].
    { apply Z.divide_abs_r. rewrite carry. unfold top. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
      apply Z.divide_factor_l. }
    apply (f_equal IZR) in carry. rewrite abs_IZR, mult_IZR in carry.
    rewrite Z.quot_mul by lia. rewrite Z.mul_comm in close. clear within.
    pose proof (side_spec p _ _ top places closeness at_x) as sign. rewrite step in *.
    destruct (side _ _ _ _ _); [exact I | right | apply fewer; intros _; split_Rabs; lra].
    repeat split; [split_Rabs; lra | exact close | intros below%sign; split_Rabs; lra].
  - destruct (_ <=? _)%Z eqn:enough; [| exact I]. apply Z.leb_le, IZR_le in enough.
    rewrite plus_IZR, mult_IZR, abs_IZR in *. left.
    destruct was_long; [specialize (large eq_refl) |]; repeat split; trivial; split_Rabs; lra.
  - apply fewer. intros _. assert (top + 1 <= Z.abs k)%Z as above%IZR_le by lia.
    rewrite plus_IZR, abs_IZR, step in *. split_Rabs; lra.
Qed.

(** A first guess, which no proof needs: [2^(size - 2)] is below a narrow ball, and the constant is
    [2^80 log10 2]. So the guess gives [n] digits, or one more. *)
Definition enough_places (n : nat) (a : Ball) : Z :=
  Z.of_nat n - 1 - shr ((size a - 2) * 363922934236666733021124) 80.

Definition significant (p : nat) (v : Number) (n : nat) : option (Z * Z * Closeness) :=
  match sign_of v, n with
  | None, _ | _, O => None
  | Some Eq, _ => Some (0%Z, (Z.of_nat n - 1)%Z, Exactly)
  | Some _, _ => shorten 3 p v (10 ^ Z.of_nat n) (enough_places n (enclose 32 v)) false
  end.

Lemma significant_spec p x v n : Holds x v ->
  match significant p v n with
  | Some (k, places, closeness) =>
      HasDigits n closeness (x * powerRZ 10 places) k \/
      (x = 0 /\ k = 0%Z /\ closeness = Exactly)
  | None => True
  end.
Proof.
  intros at_x. pose proof (sign_of_spec _ _ at_x). unfold significant.
  destruct n as [| n]; [now destruct (sign_of v) as [[] |] |].
  pose proof (shorten_spec 3 p x v n at_x (enough_places (S n) (enclose 32 v)) false) as digits.
  destruct (shorten _ _ _ _ _ _) as [[[k places] closeness] |], (sign_of v) as [[] |]; auto.
  all: left; now apply digits.
Qed.
