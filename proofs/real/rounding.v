(** * Rounding to a grid, in a direction

    A number is divided by the unit of its last place, and the quotient is rounded to the nearest
    integer. For another direction, the sign of the difference says whether to take a neighbour. *)

From SD Require Export real.grid_facts real.decimal real.ln.

(** ** Strict bounds

    No ball of a feasible length shows that [tanh 100000] is below 1. So a number may come with the
    side of another on which it is known to lie. *)
Definition Bound : Type := option (comparison * Number).

Definition Obeys (x : R) (bound : Bound) : Prop :=
  match bound with Some (side, w) => exists y, Holds y w /\ Sign (x - y) side | None => True end.

(** The sign of [x - y], where [v] holds [x] and [w] holds [y]. If the numbers do not show it, a
    bound on [x] does that is at [y] or on its own side of it. *)
Definition compare_with (p : nat) (v : Number) (bound : Bound) (w : Number) : option comparison :=
  match sign_of (difference p v w), bound with
  | None, Some (side, u) =>
      match side, sign_of (difference p u w) with
      | _, Some Eq | Lt, Some Lt | Gt, Some Gt => Some side
      | _, _ => None
      end
  | sign, _ => sign
  end.

Lemma compare_with_spec p x y v bound w : Holds x v -> Obeys x bound -> Holds y w ->
  match compare_with p v bound w with Some sign => Sign (x - y) sign | None => True end.
Proof.
  intros at_x obeys at_y. unfold compare_with.
  pose proof (sign_of_spec _ _ (difference_holds p _ _ _ _ at_x at_y)) as seen.
  destruct (sign_of (difference p v w)); trivial. destruct bound as [[side u] |]; trivial.
  destruct obeys as (c & at_c & beside).
  pose proof (sign_of_spec _ _ (difference_holds p _ _ _ _ at_c at_y)) as beyond.
  destruct side, (sign_of (difference p u w)) as [[] |]; cbn in *; trivial; lra.
Qed.

(** ** To an integer *)

(** The result for a number that is less than 1 from [k], on this [side] of it. *)
Definition neighbour (direction : Direction) (k : Z) (side : comparison) : Z :=
  match direction, side with
  | Downward, Lt => k - 1
  | Upward, Gt => k + 1
  | TowardZero, Lt => if 0 <? k then k - 1 else k
  | TowardZero, Gt => if k <? 0 then k + 1 else k
  | _, _ => k
  end%Z.

Lemma neighbour_rounds direction t k side : direction <> ToNearest ->
  Rabs (t - IZR k) <= 51 / 100 -> Sign (t - IZR k) side ->
  RoundsTo direction t (neighbour direction k side).
Proof.
  intros directed near%Rabs_le_iff sign.
  destruct direction, side; try easy; cbn in sign |- *; to_reals; try lra.
  - (* Toward zero, from below k. *)
    destruct (Z.ltb_spec 0 k) as [positive | nonpositive%IZR_le]; [| lra].
    assert (1 <= IZR k) by (apply IZR_le; lia). to_reals. lra.
  - (* Toward zero, from above k. *)
    destruct (Z.ltb_spec k 0) as [negative | nonnegative%IZR_le]; [| lra].
    assert (IZR k <= -1) by (apply IZR_le; lia). to_reals. lra.
Qed.

(** A ball is rounded with all the bits that it has, however few [p] is. *)
Definition nearest (p : nat) (v : Number) : option (Z * Closeness) :=
  match v with
  | Exact n d => round_fraction n d
  | Near (Around m _ _ as a) => round_ball (p + bits m) a
  | Near Whole => None
  end.

Lemma nearest_rounded p t v : Holds t v -> Rounded t (nearest p v).
Proof.
  destruct v as [n d | [| m r e]]; [| easy | apply round_ball_rounded].
  intros [positive ->]. now apply round_fraction_rounded.
Qed.

(** Rounding toward zero does not jump at 0, so it needs no sign there. *)
Definition to_integer (p : nat) (direction : Direction) (v : Number) (bound : Bound)
    : option (Z * Closeness) :=
  match nearest p v, direction with
  | None, _ => None
  | Some (k, Exactly), _ => Some (k, Exactly)
  | Some result, ToNearest => Some result
  | Some (k, _), _ =>
      match compare_with (p + bits k) v bound (whole k), direction with
      | Some side, _ => Some (neighbour direction k side, Nearest)
      | None, TowardZero => if (k =? 0)%Z then Some (k, Nearest) else None
      | None, _ => None
      end
  end.

Lemma to_integer_spec p direction t v bound : Holds t v -> Obeys t bound ->
  match to_integer p direction v bound with
  | Some (k, closeness) => Directed direction closeness t k
  | None => True
  end.
Proof.
  intros at_t obeys. unfold to_integer. pose proof (nearest_rounded p _ _ at_t) as close.
  destruct (nearest p v) as [[k closeness] |]; [| exact I].
  pose proof (Close_within _ _ _ close) as near.
  pose proof (compare_with_spec (p + bits k) _ _ _ _ _ at_t obeys (whole_holds k)) as sign.
  destruct closeness, direction; try easy; destruct (compare_with _ _ _ _) as [side |];
    try exact I; try now apply neighbour_rounds.
  (* What is left is a number near 0, toward zero. *)
  all: destruct (Z.eqb_spec k 0) as [-> |]; [cbn; split_Rabs; lra | exact I].
Qed.

Lemma Directed_within direction closeness t k :
  Directed direction closeness t k -> Rabs (t - IZR k) < 1.
Proof.
  destruct closeness; [| apply RoundsTo_within |]; cbn; intros close; [split_Rabs |]; lra.
Qed.

Lemma Directed_rounds direction closeness t k :
  closeness <> NearTie -> Directed direction closeness t k -> RoundsTo direction t k.
Proof. destruct closeness; [intros _ ->; apply RoundsTo_integer | easy ..]. Qed.

(** ** At a given place *)

(** [x / base^e]. For a ball, the factors 2 of the base only change the exponent, and cost no
    accuracy. *)
Definition units (p : nat) (base : Z) (v : Number) (e : Z) : Number :=
  match v with
  | Exact n d => if (e <? 0)%Z then Exact (n * base ^ (- e)) d else Exact n (d * base ^ e)
  | Near a =>
      let twos := trailing_zeros base in
      let odd := shr base twos in
      Near (scale (if (odd =? 1)%Z then a else mul p a (integer_power p (integer odd) (- e)))
              (Z.of_nat twos * - e))
  end.

Lemma two_power n e : powerRZ (2 ^ n) e = two (Z.of_nat n * e).
Proof.
  unfold two. rewrite !powerRZ_Rpower, mult_IZR, <- INR_IZR_INZ by (apply pow2_pos || lra).
  now rewrite <- Rpower_mult, Rpower_pow by lra.
Qed.

Lemma units_holds p base x v e :
  (2 <= base)%Z -> Holds x v -> Holds (in_units base x e) (units p base v e).
Proof.
  intros large at_x. pose proof (unit_positive base e large) as unit.
  unfold in_units. destruct v as [n d | a]; cbn [units].
  - (* A fraction. *)
    destruct at_x as [positive ->]. pose proof (IZR_lt _ _ positive).
    destruct (Z.ltb_spec e 0); (split; [try apply Z.mul_pos_pos; try apply Z.pow_pos_nonneg;
      lia |]);
      rewrite mult_IZR, IZR_power, ?powerRZ_neg' by lia; field; lra.
  - (* A ball: the base is odd 2^twos. *)
    unfold Rdiv. rewrite <- powerRZ_neg', <- (shr_exact base _ (le_n _)) at 1.
    rewrite IZR_shl, powerRZ_mult, two_power, <- Rmult_assoc. apply scale_inside.
    destruct (Z.eqb_spec (shr base (trailing_zeros base)) 1) as [-> | _]; [| auto with ball].
    now rewrite powerRZ_R1, Rmult_1_r.
Qed.

(** A bound is divided as a ball, since [e] may be huge where it says nothing. *)
Definition bound_in_units (p : nat) (base : Z) (bound : Bound) (e : Z) : Bound :=
  match bound with
  | Some (side, w) =>
      Some (side, units p base (if (bits e <=? 26)%nat then w else Near (enclose p w)) e)
  | None => None
  end.

Lemma bound_in_units_obeys p base x bound e :
  (2 <= base)%Z -> Obeys x bound -> Obeys (in_units base x e) (bound_in_units p base bound e).
Proof.
  intros large. destruct bound as [[side w] |]; trivial. intros (y & at_y & beside).
  exists (in_units base y e). split.
  - apply units_holds; trivial. destruct (_ <=? _)%nat; [exact at_y | now apply enclose_inside].
  - pose proof (Rinv_0_lt_compat _ (unit_positive base e large)).
    unfold in_units, Rdiv. destruct side; cbn in *; nra.
Qed.

(** Rounds [t], which is a number in units of [base^e]. *)
Definition at_place (p : nat) (direction : Direction) (base : Z) (t : Number) (bound : Bound)
    (e : Z) : option (Z * Closeness) :=
  match to_integer p direction t None with
  | None => to_integer p direction t (bound_in_units p base bound e)
  | result => result
  end.

Lemma at_place_spec p direction base x t bound e :
  (2 <= base)%Z -> Holds (in_units base x e) t -> Obeys x bound ->
  match at_place p direction base t bound e with
  | Some (k, closeness) => Directed direction closeness (in_units base x e) k
  | None => True
  end.
Proof.
  intros large at_t obeys. pose proof (to_integer_spec p direction _ _ None at_t I) as plain.
  unfold at_place. destruct (to_integer p direction t None); trivial.
  now apply to_integer_spec, bound_in_units_obeys.
Qed.

(** ** In floating point *)

Definition GridResult (grid : Grid) (direction : Direction) (x : R)
    (result : option (Z * Z * Closeness)) : Prop :=
  match result with
  | Some (k, e, closeness) => OnGrid grid (Directed direction closeness) x k e
  | None => True
  end.

(** [e] is not above the last place of [x], where [top] is [base^digits]. *)
Definition NotAbove (base top : Z) (least : option Z) (x : R) (e : Z) : Prop :=
  (least = Some e \/ IZR top <= IZR base * Rabs (in_units base x e)) /\
  match least with Some least => (least <= e)%Z | None => True end.

(** Goes up from the place [e] until the number is no longer seen to be above [top]. A result of
    [top] itself is a carry. It is right on both sides of [top], unless it comes from a tie. *)
Fixpoint from_below (tries p : nat) (direction : Direction) (base top : Z) (v : Number)
    (bound : Bound) (e : Z) : option (Z * Z * Closeness) :=
  match tries with
  | O => None
  | S tries =>
      let t := units p base v e in
      match sign_of (difference p (magnitude t) (whole top)) with
      | Some Gt => from_below tries p direction base top v bound (e + 1)
      | side =>
          match at_place p direction base t bound e with
          | None => None
          | Some (k, closeness) =>
              match (Z.abs k ?= top)%Z, closeness, side with
              | Lt, _, _ => Some (k, e, closeness)
              | Gt, _, _ | Eq, NearTie, (Some Eq | None) => None
              | Eq, _, _ => Some (Z.quot k base, e + 1, closeness)%Z
              end
          end
      end
  end.

Section Floating.
Variables (direction : Direction) (base : Z) (n : nat) (least : option Z) (x : R).
Hypothesis large : (2 <= base)%Z.
Let top := (base ^ Z.of_nat (S n))%Z.
Let grid := Floating base (S n) least.

Lemma last_place_below_top e :
  NotAbove base top least x e -> Rabs (in_units base x e) < IZR top -> LastPlace grid x e.
Proof. unfold NotAbove, LastPlace, grid, top. rewrite <- pow_IZR. tauto. Qed.

Lemma size_in_units_next e : Rabs (in_units base x e) = IZR base * Rabs (in_units base x (e + 1)).
Proof.
  rewrite (in_units_next base x e large), Rabs_mult, Rabs_pos_eq; trivial. apply IZR_le. lia.
Qed.

Lemma not_above_next e : NotAbove base top least x e -> IZR top <= Rabs (in_units base x e) ->
  NotAbove base top least x (e + 1).
Proof.
  intros [_ allowed] long. split; [right; now rewrite <- size_in_units_next |].
  destruct least; [lia | exact I].
Qed.

(** A carry. Below [top], the last place is [e]. From [top] on it is the next, where the number
    rounds to the same. *)
Lemma carry_on_grid closeness k e : NotAbove base top least x e -> Z.abs k = top ->
  Directed direction closeness (in_units base x e) k ->
  (closeness = NearTie -> Rabs (in_units base x e) < IZR top) ->
  OnGrid grid (Directed direction closeness) x (Z.quot k base) (e + 1).
Proof.
  intros not_above carry rounded tie. split; [exact large |]. cbn [base_of grid Fits].
  assert (exists j, k = j * base)%Z as [j ->].
  { apply Z.divide_abs_r. rewrite carry. unfold top. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
    apply Z.divide_factor_l. }
  rewrite Z.quot_mul, Z.add_simpl_r, pow_IZR, <- !abs_IZR by lia. fold top.
  split; [apply IZR_lt; assert (0 < top)%Z by (apply Z.pow_pos_nonneg; lia); nia |].
  destruct (Rlt_le_dec (Rabs (in_units base x e)) (IZR top)) as [short | long].
  - (* Below top. *)
    right. rewrite carry. auto using last_place_below_top, Rlt_irrefl.
  - (* From top on, and less than 1 above it. *)
    pose proof (IZR_le _ _ large) as at_least_two.
    assert (top_large : 1 <= IZR top).
    { unfold top. rewrite <- pow_IZR. apply pow_R1_Rle. lra. }
    assert (within : Rabs (in_units base x e) < IZR top + 1).
    { apply Directed_within in rounded. rewrite <- carry, abs_IZR. split_Rabs; lra. }
    left. split.
    + apply last_place_below_top; [now apply not_above_next |].
      rewrite size_in_units_next in within. nra.
    + rewrite (in_units_next base x e large) in rounded. destruct closeness.
      * cbn in *. rewrite mult_IZR in rounded. nra.
      * exact (RoundsTo_coarser _ _ _ _ large rounded).
      * specialize (tie eq_refl). lra.
Qed.

Lemma from_below_spec p v bound tries : Holds x v -> Obeys x bound -> forall e,
  NotAbove base top least x e ->
  GridResult grid direction x (from_below tries p direction base top v bound e).
Proof.
  intros at_x obeys. induction tries as [| tries higher]; intros e not_above; [exact I |].
  cbn [from_below]. pose proof (units_holds p _ _ _ e large at_x) as at_t.
  set (t := units p base v e) in *.
  assert (excess : Holds (Rabs (in_units base x e) - IZR top)
    (difference p (magnitude t) (whole top))) by auto with ball.
  apply sign_of_spec in excess.
  pose proof (at_place_spec p direction _ _ _ _ _ large at_t obeys) as rounded.
  (* A number above top has a higher last place. *)
  destruct (sign_of _) as [[] |]; cbn [Sign] in excess;
    try (apply higher, not_above_next; [exact not_above | lra]).
  all: destruct (at_place _ _ _ _ _ _) as [[k closeness] |]; [| exact I].
  all: destruct (Z.compare_spec (Z.abs k) top) as [carry | short | long]; [| | exact I].
  (* A carry. *)
  1, 3, 5: destruct closeness; try exact I; apply carry_on_grid; easy || (intros; lra).
  (* A result below top comes from a number below top. *)
  all: split; [exact large |].
  all: split; [cbn [Fits grid]; rewrite pow_IZR, <- abs_IZR; now apply IZR_lt |].
  all: left; split; [apply last_place_below_top |]; trivial.
  all: apply Z.le_succ_l, IZR_le in short; rewrite succ_IZR, abs_IZR in short.
  all: apply Directed_within in rounded; clear excess; split_Rabs; lra.
Qed.

End Floating.

(** A guess for the place of the first digit, which is rather too low than too high. *)
Definition first_place (base : Z) (a : Ball) : Z :=
  if (base =? 2)%Z then size a - 2 else
  match div 96 (logarithm 96 a) (logarithm 96 (integer base)) with
  | Around m r e => Z.shiftl (Z.shiftl (m - r) (e + 20) - 1) (-20)
  | Whole => 0
  end%Z.

(** The guess, if a short ball confirms that the number has a digit there. *)
Definition leading_place (base : Z) (v : Number) : option Z :=
  let a := absolute (round 96 (enclose 96 v)) in
  let e := first_place base a in
  match sign_of (difference 96 (units 96 base (Near a) e) (whole 1)) with
  | Some (Eq | Gt) => Some e
  | _ => None
  end.

Lemma leading_place_spec base x v : (2 <= base)%Z -> Holds x v ->
  match leading_place base v with Some e => 1 <= Rabs (in_units base x e) | None => True end.
Proof.
  intros large at_x. unfold leading_place. set (a := absolute _). set (e := first_place base a).
  assert (in_a : Holds (Rabs x) (Near a)) by (cbn [Holds]; unfold a; auto with ball).
  pose proof (sign_of_spec _ _
    (difference_holds 96 _ _ _ _ (units_holds 96 _ _ _ e large in_a) (whole_holds 1))) as sign.
  assert (size : Rabs (in_units base x e) = in_units base (Rabs x) e).
  { unfold in_units, Rdiv. rewrite Rabs_mult, Rabs_inv. do 2 f_equal.
    now apply Rabs_pos_eq, Rlt_le, unit_positive. }
  destruct (sign_of _) as [[] |]; cbn in sign; trivial; lra.
Qed.

(** A place to start from: [n] below the first digit, or else the least. *)
Definition start_place (base : Z) (n : nat) (least : option Z) (v : Number) : option Z :=
  match leading_place base v, least with
  | Some e, Some least => Some (Z.max (e - Z.of_nat n) least)
  | Some e, None => Some (e - Z.of_nat n)%Z
  | None, _ => least
  end.

Lemma start_place_spec base n least x v e : (2 <= base)%Z -> Holds x v ->
  start_place base n least v = Some e -> NotAbove base (base ^ Z.of_nat (S n)) least x e.
Proof.
  intros large at_x. unfold start_place, NotAbove.
  pose proof (leading_place_spec _ _ _ large at_x) as leading.
  destruct (leading_place base v) as [first |]; [| intros ->; split; [now left | lia]].
  assert (full : IZR (base ^ Z.of_nat (S n))
    <= IZR base * Rabs (in_units base x (first - Z.of_nat n))).
  { pose proof (IZR_le _ _ large). pose proof (pow_lt (IZR base) n ltac:(lra)).
    rewrite (in_units_add base x _ (Z.of_nat n) large), Z.sub_add, <- pow_powerRZ, <- pow_IZR.
    rewrite Rabs_mult, (Rabs_pos_eq (_ ^ _)) by lra. cbn [pow]. apply Rmult_le_compat_l; nra. }
  destruct least as [least |]; intros [= <-]; [| auto].
  split; [| lia]. apply Z.max_case; auto.
Qed.

(** ** Any grid *)

Definition to_grid (p : nat) (grid : Grid) (direction : Direction) (v : Number) (bound : Bound)
    : option (Z * Z * Closeness) :=
  if (base_of grid <? 2)%Z then None else
  match grid, sign_of v with
  | Fixed base e, _ =>
      match at_place p direction base (units p base v e) bound e with
      | Some (k, closeness) => Some (k, e, closeness)
      | None => None
      end
  | Floating _ O _, _ => None
  | Floating _ _ None, Some Eq => Some (0, 0, Exactly)%Z
  | Floating base (S n) least, _ =>
      match start_place base n least v with
      | Some e => from_below 4 p direction base (base ^ Z.of_nat (S n)) v bound e
      | None => None
      end
  end.

Theorem to_grid_spec p grid direction x v bound :
  Holds x v -> Obeys x bound -> GridResult grid direction x (to_grid p grid direction v bound).
Proof.
  intros at_x obeys. unfold to_grid.
  destruct (Z.ltb_spec (base_of grid) 2) as [| large]; [exact I |].
  destruct grid as [base e | base [| n] least]; cbn [base_of] in large; [| exact I |].
  - (* Fixed point. *)
    pose proof (at_place_spec p direction _ _ _ _ e large (units_holds p _ _ _ e large at_x) obeys)
      as rounded.
    destruct (at_place _ _ _ _ _ _) as [[k closeness] |]; [| exact I]. repeat split; [| left]; easy.
  - (* Floating point. *)
    assert (general : GridResult (Floating base (S n) least) direction x
      match start_place base n least v with
      | Some e => from_below 4 p direction base (base ^ Z.of_nat (S n)) v bound e
      | None => None
      end).
    { destruct (start_place base n least v) as [e |] eqn:start; [| exact I].
      apply from_below_spec; trivial. exact (start_place_spec _ _ _ _ _ _ large at_x start). }
    pose proof (sign_of_spec _ _ at_x) as sign.
    destruct least, (sign_of v) as [[] |]; trivial.
    (* Zero has no first digit. *)
    assert (zero : in_units base x 0 = 0) by (unfold in_units; cbn in *; lra).
    assert (room : 0 < IZR base ^ S n) by (apply pow_lt, IZR_lt; lia).
    unfold GridResult, OnGrid. cbn [Fits LastPlace base_of Directed]. rewrite zero, Rabs_R0. tauto.
Qed.
