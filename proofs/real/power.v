(** * Powers of numbers, and logarithms to a base *)

From SD Require Export real.radical.

(** [x^k]. It is exact up to about 10,000 digits more than the precision. That is less than
    [longest], because a loop makes each of its powers anew. *)
Definition whole_power (p : nat) (v : Number) (k : Z) : Number :=
  match v with
  | Exact n d =>
      let j := Z.abs k in
      if (Z.of_nat (Nat.max (bits n) (bits d) - 1) * j <=? Z.of_nat p + 33220)%Z then
        if (k <? 0)%Z then quotient p (whole (d ^ j)) (whole (n ^ j))
        else fraction p (n ^ j) (d ^ j)
      else of_ball p (integer_power p (fraction_ball (p + bits k) n d) k)
  | Near a => of_ball p (integer_power p a k)
  end.

Lemma whole_power_holds p x v k :
  x <> 0 \/ (0 <= k)%Z -> Holds x v -> Holds (powerRZ x k) (whole_power p v k).
Proof.
  intros domain at_x. destruct v as [n d | a]; cbn [whole_power Holds] in *; [| auto with ball].
  destruct at_x as [positive ->].
  destruct (_ <=? _)%Z; [| auto using fraction_ball_inside with ball].
  rewrite power_of_quotient. destruct (Z.ltb_spec k 0).
  - apply (holds_eq (IZR (d ^ Z.abs k) / IZR (n ^ Z.abs k))).
    + apply quotient_holds; auto with ball. apply not_0_IZR, Z.pow_nonzero; [| lia].
      intros ->. destruct domain; [lra | lia].
    + rewrite !IZR_power, Z.abs_neq, !powerRZ_neg' by lia. unfold Rdiv. rewrite Rinv_inv. lra.
  - apply fraction_holds; [now apply Z.pow_pos_nonneg; lia |].
    now rewrite !IZR_power, Z.abs_eq by lia.
Qed.

(** Powers by repeated squaring are for exponents of up to 128 bits. *)
Definition is_short (k : Z) : bool := (bits k <=? 128)%nat.

(** [x^y] for a positive [x]: by a root if [y] is a fraction with a denominator of up to 16 bits,
    and otherwise as [exp (y ln x)]. That product has at most 64 bits before its point. *)
Definition positive_base (p : nat) (v w : Number) : Number :=
  let by_logarithm (_ : unit) :=
    let q := (p + 64)%nat in
    of_ball p (exponential p (mul q (enclose q w) (logarithm q (enclose q v)))) in
  match w with
  | Exact k d =>
      if is_short k && (bits d <=? 16)%nat
      then whole_power p (positive_root (p + bits k) (Z.to_pos d) v) k else by_logarithm tt
  | Near _ => by_logarithm tt
  end.

Lemma positive_base_holds p x y v w :
  0 < x -> Holds x v -> Holds y w -> Holds (Rpower x y) (positive_base p v w).
Proof.
  intros positive at_x at_y. unfold positive_base.
  destruct w as [k d |]; [destruct (_ && _) |]; [| unfold Rpower; auto 8 with ball ..].
  destruct at_y as [? ->]. eapply holds_eq.
  - apply whole_power_holds; [| now apply positive_root_holds, at_x]. left.
    apply Rgt_not_eq, exp_pos.
  - rewrite powerRZ_Rpower, Rpower_mult, Z2Pos.id by (apply exp_pos || easy). f_equal. lra.
Qed.

(** A negative base needs an exact exponent. *)
Definition negative_base (p : nat) (v w : Number) : Outcome :=
  match w with
  | Exact k d =>
      if Z.even d then if Z.even k then Open else Outside
      else let size := positive_base p (opposite v) w in
           Found (if Z.even k then size else opposite size)
  | Near _ => Open
  end.

Lemma negative_base_settles p x y v w :
  x < 0 -> Holds x v -> Holds y w -> Settles (is_power x y) (negative_base p v w).
Proof.
  intros negative at_x at_y.
  pose proof (positive_base_holds p (- x) y _ w ltac:(lra) (opposite_holds _ _ at_x) at_y) as size.
  destruct w as [k d |]; [| exact I]. destruct at_y as [positive value]. cbn [negative_base].
  destruct (Z.even d) eqn:even_d.
  - destruct (Z.even k) eqn:even_k; [exact I |].
    intros z [? | [? | (_ & a & b & odd & equal & _)]]; [lra .. |].
    rewrite (cross_parity a b k d), even_d, Bool.orb_true_r in even_k; easy || lia || congruence.
  - apply (found_settles _ (powerRZ (-1) k * Rpower (- x) y)).
    + rewrite minus_one_power. destruct (Z.even k); eapply holds_eq; eauto with ball; lra.
    + right. right. split; trivial. exists k, d. now rewrite <- Z.odd_spec, <- Z.negb_even, even_d.
Qed.

Definition by_sign_of_base (p : nat) (v w : Number) : Outcome :=
  match sign_of v with
  | Some Gt => Found (positive_base p v w)
  | Some Lt => negative_base p v w
  | Some Eq =>
      match sign_of w with
      | Some Gt => Found (whole 0) | Some Eq => Found (whole 1) | Some Lt => Outside | None => Open
      end
  | None => Open
  end.

(** A whole exponent that is not negative takes any base, also one of unknown sign. *)
Definition power (p : nat) (v w : Number) : Outcome :=
  match w with
  | Exact k d =>
      if (d =? 1)%Z && (0 <=? k)%Z && is_short k then Found (whole_power p v k)
      else by_sign_of_base p v w
  | Near _ => by_sign_of_base p v w
  end.

Lemma power_settles p x y v w : Holds x v -> Holds y w -> Settles (is_power x y) (power p v w).
Proof.
  intros at_x at_y. assert (Settles (is_power x y) (by_sign_of_base p v w)) as general.
  { unfold by_sign_of_base. by_sign x.
    - unfold is_power. by_sign y; [value 1 | intros z [? | [? | [? _]]]; lra | value 0].
    - now apply negative_base_settles.
    - apply (found_settles _ (Rpower x y)); [now apply positive_base_holds | now left]. }
  destruct w as [k d |]; trivial. cbn [power]. destruct (_ && _) eqn:?; trivial.
  assert (d = 1%Z) as -> by lia. replace y with (IZR k) by (destruct at_y; lra).
  apply (found_settles _ (powerRZ x k)); [apply whole_power_holds | apply whole_is_power];
    trivial; lia.
Qed.

Definition log_to_base (p : nat) (v w : Number) : Outcome :=
  match sign_of v, sign_of w, sign_of (difference p w (whole 1)) with
  | Some (Lt | Eq), _, _ | _, Some (Lt | Eq), _ | _, _, Some Eq => Outside
  | Some Gt, Some Gt, Some _ =>
      found_ball p (div p (logarithm p (enclose p v)) (logarithm p (enclose p w)))
  | _, _, _ => Open
  end.

Lemma log_to_base_settles p x y v w :
  Holds x v -> Holds y w -> Settles (binary Log x y) (log_to_base p v w).
Proof.
  intros at_x at_y. pose proof (sign_of_spec _ _ at_x). pose proof (sign_of_spec _ _ at_y).
  pose proof (sign_of_spec _ _ (difference_holds p _ _ _ _ at_y (whole_holds 1))).
  unfold log_to_base.
  destruct (sign_of v) as [[] |], (sign_of w) as [[] |], (sign_of (difference _ _ _)) as [[] |];
    cbn [Sign] in *; try exact I; try (intros z (? & ? & ? & _); lra); value (ln x / ln y).
Qed.
