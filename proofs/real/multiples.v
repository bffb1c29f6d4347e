(** * Rational multiples of pi

    By Niven's theorem, the sine of such an angle is rational only if it is 0, 1/2 or 1 in size, and
    the tangent only if it is 0 or 1. This file has those values, and the inverse functions at them.
    That there are no others is not needed. *)

From SD Require Export real.integers real.angle.

(** What is known of [x], if anything, is that it is [q] times pi. *)
Definition Multiple (x : R) (q : option Number) : Prop :=
  match q with Some q => exists r, Holds r q /\ x = r * PI | None => True end.

(** [factor] times the number, if that is seen to be an integer. *)
Definition in_parts (factor : Z) (v : Number) : option Z :=
  match v with
  | Exact n d => let (k, rest) := Z.quotrem (factor * n) d in if (rest =? 0)%Z then Some k else None
  | Near _ => None
  end.

Lemma in_parts_spec factor x v k : Holds x v -> in_parts factor v = Some k ->
  IZR factor * x = IZR k.
Proof.
  destruct v as [n d |]; [| easy]. intros [positive%IZR_lt ->]. cbn [in_parts].
  pose proof (Z.quotrem_eq (factor * n) d) as division. destruct (Z.quotrem _ _) as [j rest].
  destruct (Z.eqb_spec rest 0) as [-> |]; [intros [= <-] | easy].
  apply (f_equal IZR) in division. to_reals. field_simplify_eq; lra.
Qed.

Lemma exact_holds n d : Holds (IZR n / IZR (Zpos d)) (Exact n (Zpos d)).
Proof. now split. Qed.

(** ** The circular functions *)

(** A half turn changes the sign of the sine and of the cosine. *)
Lemma half_turns x j : let sign := if Z.even j then 1 else -1 in
  sin (x + IZR j * PI) = sign * sin x /\ cos (x + IZR j * PI) = sign * cos x.
Proof.
  assert (full : forall x i, sin (x + 2 * (IZR i * PI)) = sin x /\ cos (x + 2 * (IZR i * PI)) =
    cos x).
  { intros y i. rewrite sin_plus, cos_plus, sin_2a, cos_2a_sin, (sin_eq_0_1 (IZR i * PI)) by eauto.
    lra. }
  cbv zeta. rewrite (Z.div2_odd j) at 1 3. rewrite <- Z.negb_odd. to_reals.
  destruct (Z.odd j); cbn [negb Z.b2z].
  - replace (x + _) with (x + PI + 2 * (IZR (Z.div2 j) * PI)) by lra.
    destruct (full (x + PI) (Z.div2 j)) as [-> ->]. rewrite neg_sin, neg_cos. lra.
  - replace (x + _) with (x + 2 * (IZR (Z.div2 j) * PI)) by lra.
    destruct (full x (Z.div2 j)) as [-> ->]. lra.
Qed.

(** The sine of [k] sixths of pi. *)
Definition sine_of_sixths (k : Z) : option Number :=
  let signed (v : Number) := Some (if Z.even (k / 6) then v else opposite v) in
  let rest := (k mod 6)%Z in
  if (rest =? 0)%Z then signed (whole 0) else if (rest =? 3)%Z then signed (whole 1)
  else if ((rest =? 1) || (rest =? 5))%Z then signed (Exact 1 2) else None.

Lemma sine_of_sixths_holds k v : sine_of_sixths k = Some v -> Holds (sin (IZR k * PI / 6)) v.
Proof.
  unfold sine_of_sixths. pose proof (f_equal IZR (Z.div_mod k 6 ltac:(lia))) as division. to_reals.
  replace (IZR k * PI / 6) with (IZR (k mod 6) * PI / 6 + IZR (k / 6) * PI)
    by (rewrite division at 1; lra).
  rewrite (proj1 (half_turns _ _)). clear division. generalize (k mod 6)%Z. intros rest.
  assert (signed : forall y w, Holds y w ->
    Some (if Z.even (k / 6) then w else opposite w) = Some v ->
    Holds ((if Z.even (k / 6) then 1 else -1) * y) v).
  { intros y w at_y [= <-]. destruct (Z.even _); eapply holds_eq; eauto with ball; lra. }
  destruct (Z.eqb_spec rest 0) as [-> | _]; [| destruct (Z.eqb_spec rest 3) as [-> | _]].
  - (* 0 *) apply signed. replace (0 * PI / 6) with 0 by lra. rewrite sin_0. apply whole_holds.
  - (* pi/2 *)
    apply signed. replace (3 * PI / 6) with (PI / 2) by lra. rewrite sin_PI2. apply whole_holds.
  - (* pi/6 and its supplement. *)
    destruct (_ || _) eqn:sixth; [apply signed | easy].
    assert (rest = 1 \/ rest = 5)%Z as [-> | ->] by lia; [| rewrite <- sin_PI_x];
      (apply (holds_eq _ _ _ (exact_holds 1 2)); rewrite <- sin_PI6; f_equal; lra).
Qed.

(** The tangent of [k] quarters of pi. *)
Definition tangent_of_quarters (k : Z) : Outcome :=
  let rest := ((k + 1) mod 4 - 1)%Z in if (rest =? 2)%Z then Outside else Found (whole rest).

Lemma tangent_of_quarters_settles k : Settles (unary Tan (IZR k * PI / 4)) (tangent_of_quarters k).
Proof.
  unfold tangent_of_quarters. pose proof (f_equal IZR (Z.div_mod (k + 1) 4 ltac:(lia))) as division.
  pose proof (Z.mod_pos_bound (k + 1) 4 eq_refl) as range. set (rest := ((k + 1) mod 4 - 1)%Z).
  replace (IZR k * PI / 4) with (IZR rest * PI / 4 + IZR ((k + 1) / 4) * PI)
    by (unfold rest; to_reals; nra).
  destruct (half_turns (IZR rest * PI / 4) ((k + 1) / 4)) as [sine cosine].
  destruct (Z.eqb_spec rest 2) as [-> | other].
  - (* A pole. *)
    intros z [nonzero _]. rewrite cosine in nonzero.
    replace (2 * PI / 4) with (PI / 2) in nonzero by lra. rewrite cos_PI2 in nonzero. lra.
  - (* -pi/4, 0 or pi/4, where the sine is -1, 0 or 1 times the cosine. *)
    apply (found_settles _ _ _ (whole_holds rest)). cbn [unary]. unfold tan. rewrite sine, cosine.
    assert (ratio : 0 < cos (IZR rest * PI / 4) /\
      sin (IZR rest * PI / 4) = IZR rest * cos (IZR rest * PI / 4)).
    { pose proof PI_RGT_0. assert (rest = -1 \/ rest = 0 \/ rest = 1)%Z as cases by lia.
      split; [apply cos_gt_0 |]; destruct cases as [-> | [-> | ->]]; try lra.
      - replace (-1 * PI / 4) with (- (PI / 4)) by lra. rewrite sin_neg, cos_neg, sin_cos_PI4. lra.
      - replace (0 * PI / 4) with 0 by lra. rewrite sin_0. lra.
      - rewrite !Rmult_1_l. apply sin_cos_PI4. }
    destruct ratio as [positive ->]. destruct (Z.even _); (split; [| field]); lra.
Qed.

(** ** Their inverses *)

Definition arcsine_multiple (v : Number) : option Number :=
  match in_parts 2 v with
  | Some k =>
      if (Z.abs k <=? 1)%Z then Some (Exact k 6) else if (Z.abs k =? 2)%Z then Some (Exact k 4)
      else None
  | None => None
  end.

Lemma arcsine_multiple_spec x v : Holds x v -> Multiple (asin x) (arcsine_multiple v).
Proof.
  intros at_x. unfold arcsine_multiple. destruct (in_parts 2 v) as [k |] eqn:halves; [| exact I].
  apply (in_parts_spec _ _ _ _ at_x) in halves. pose proof PI_RGT_0.
  assert (by_sine : forall d, - (PI / 2) <= IZR k / IZR (Zpos d) * PI <= PI / 2 ->
    x = sin (IZR k / IZR (Zpos d) * PI) -> Multiple (asin x) (Some (Exact k (Zpos d)))).
  { intros d range ->. eexists. split; [apply exact_holds | now apply asin_sin]. }
  destruct (Z.leb_spec (Z.abs k) 1); [| destruct (Z.eqb_spec (Z.abs k) 2); [| exact I]].
  - (* -1/2, 0 or 1/2. *)
    assert (k = -1 \/ k = 0 \/ k = 1)%Z as [-> | [-> | ->]] by lia; apply by_sine; try lra.
    + replace (_ * PI) with (- (PI / 6)) by lra. rewrite sin_neg, sin_PI6. lra.
    + replace (_ * PI) with 0 by lra. rewrite sin_0. lra.
    + replace (_ * PI) with (PI / 6) by lra. rewrite sin_PI6. lra.
  - (* -1 or 1. *)
    assert (k = -2 \/ k = 2)%Z as [-> | ->] by lia; apply by_sine; try lra.
    + replace (_ * PI) with (- (PI / 2)) by lra. rewrite sin_neg, sin_PI2. lra.
    + replace (_ * PI) with (PI / 2) by lra. rewrite sin_PI2. lra.
Qed.

Definition arctangent_multiple (v : Number) : option Number :=
  match in_parts 1 v with
  | Some k => if (Z.abs k <=? 1)%Z then Some (Exact k 4) else None
  | None => None
  end.

Lemma arctangent_multiple_spec x v : Holds x v -> Multiple (atan x) (arctangent_multiple v).
Proof.
  intros at_x. unfold arctangent_multiple.
  destruct (in_parts 1 v) as [k |] eqn:integer; [| exact I].
  apply (in_parts_spec _ _ _ _ at_x) in integer. rewrite Rmult_1_l in integer. subst x.
  destruct (Z.leb_spec (Z.abs k) 1); [| exact I]. eexists. split; [apply exact_holds |].
  assert (k = - (1) \/ k = 0 \/ k = 1)%Z as [-> | [-> | ->]] by lia;
    rewrite ?opp_IZR, ?atan_opp, ?atan_0, ?atan_1; lra.
Qed.

(** [halves] right angles, less the angle [q]. *)
Definition complement (halves : Z) (q : option Number) : option Number :=
  match q with Some q => Some (difference 64 (Exact halves 2) q) | None => None end.

Lemma complement_spec halves x q : Multiple x q ->
  Multiple (IZR halves * PI / 2 - x) (complement halves q).
Proof.
  destruct q as [q |]; trivial. intros (r & at_r & ->). exists (IZR halves / 2 - r).
  split; [apply difference_holds; [apply exact_holds | exact at_r] | lra].
Qed.

Definition angle_multiple (v w : Number) : option Number :=
  match sign_of w, sign_of v with
  | Some Gt, _ => arctangent_multiple (quotient 64 v w)
  | _, Some Gt => complement 1 (arctangent_multiple (quotient 64 w v))
  | _, Some Lt => complement (-1) (arctangent_multiple (quotient 64 w v))
  | Some Lt, Some Eq => Some (whole 1)
  | _, _ => None
  end.

Lemma angle_multiple_spec y x z v w :
  Holds y v -> Holds x w -> is_angle y x z -> Multiple z (angle_multiple v w).
Proof.
  intros at_y at_x angle.
  assert (rightward : 0 < x -> Multiple z (arctangent_multiple (quotient 64 v w))).
  { intros sign. replace z with (atan (y / x)) by (unfold is_angle in angle; lra).
    apply arctangent_multiple_spec, quotient_holds; trivial. lra. }
  assert (vertical : forall halves, y <> 0 -> is_angle y x (IZR halves * PI / 2 - atan (x / y)) ->
    Multiple z (complement halves (arctangent_multiple (quotient 64 w v)))).
  { intros halves nonzero other. rewrite (binary_unique Atan2 _ _ _ _ angle other).
    now apply complement_spec, arctangent_multiple_spec, quotient_holds. }
  pose proof (vertical 1%Z) as upward. pose proof (vertical (-1)%Z) as downward.
  rewrite Rmult_1_l in upward. replace (-1 * PI) with (- PI) in downward by lra.
  pose proof (sign_of_spec _ _ at_x) as side. pose proof (sign_of_spec _ _ at_y) as height.
  unfold angle_multiple.
  destruct (sign_of w) as [[] |], (sign_of v) as [[] |]; cbn [Sign] in side, height; try exact I;
    auto using angle_above, angle_below, Rlt_not_eq, Rgt_not_eq.
  (* What is left is the negative horizontal axis. *)
  exists 1. split; [apply whole_holds | unfold is_angle in angle; lra].
Qed.
