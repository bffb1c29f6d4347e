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
  destruct at_x as [d_pos ->].
  destruct (_ <=? _)%Z; [| auto using fraction_ball_inside with ball].
  (* Only the exact power of a fraction is left. *)
  rewrite power_of_quotient. destruct (Z.ltb_spec k 0) as [k_neg | k_nonneg].
  - (* k < 0: it is d^|k| / n^|k|, and n is not 0 because x is not. *)
    apply (holds_eq (IZR (d ^ Z.abs k) / IZR (n ^ Z.abs k))).
    + apply quotient_holds; auto with ball. apply not_0_IZR, Z.pow_nonzero; [| lia].
      intros ->. destruct domain; [lra | lia].
    + rewrite !IZR_power, Z.abs_neq, !powerRZ_neg' by lia. unfold Rdiv. rewrite Rinv_inv. lra.
  - (* 0 <= k: it is n^k / d^k. *)
    apply fraction_holds; [now apply Z.pow_pos_nonneg; lia |].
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

(** [Rpower x y] is defined as [exp (y ln x)], so only the way by a root needs an argument. *)
Lemma positive_base_holds p x y v w :
  0 < x -> Holds x v -> Holds y w -> Holds (Rpower x y) (positive_base p v w).
Proof.
  intros x_pos at_x at_y. unfold positive_base.
  destruct w as [k d |]; [destruct (_ && _) |]; [| unfold Rpower; auto 8 with ball ..].
  destruct at_y as [d_pos ->]. eapply holds_eq.
  - (* The result holds (x^(1/d))^k, whose base is not 0, *)
    apply whole_power_holds; [| now apply positive_root_holds, at_x]. left.
    apply Rgt_not_eq, exp_pos.
  - (* and that is x^(k/d). *)
    rewrite powerRZ_Rpower, Rpower_mult, Z2Pos.id by (apply exp_pos || easy). f_equal. lra.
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

(** A power of a negative [x] exists if [y] is a fraction [a/b] with an odd [b], and is then
    [(-1)^a |x|^y]. The fraction [k/d] at hand may not be in lowest terms, so if both its parts are
    even, the answer is [Open]. *)
Lemma negative_base_settles p x y v w :
  x < 0 -> Holds x v -> Holds y w -> Settles (is_power x y) (negative_base p v w).
Proof.
  intros x_neg at_x at_y.
  assert (at_size : Holds (Rpower (- x) y) (positive_base p (opposite v) w)).
  { apply positive_base_holds; [lra | exact (opposite_holds _ _ at_x) | exact at_y]. }
  destruct w as [k d |]; [| exact I]. destruct at_y as [d_pos value]. cbn [negative_base].
  destruct (Z.even d) eqn:even_d.
  - (* d is even and k is odd. There is no power: k/d = a/b would make kb = ad even and odd. *)
    destruct (Z.even k) eqn:even_k; [exact I |].
    intros z [base_pos | [base_zero | (_ & a & b & odd & equal & _)]]; [lra .. |].
    rewrite (cross_parity a b k d), even_d, Bool.orb_true_r in even_k; easy || lia || congruence.
  - (* d is odd: the power is (-1)^k |x|^y. *)
    apply (found_settles _ (powerRZ (-1) k * Rpower (- x) y)).
    + rewrite minus_one_power. destruct (Z.even k); eapply holds_eq; eauto with ball; lra.
    + right. right. split; trivial. exists k, d. now rewrite <- Z.odd_spec, <- Z.negb_even, even_d.
Qed.

(** [x^y] by the three cases of [is_power]. *)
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
  intros at_x at_y. assert (general : Settles (is_power x y) (by_sign_of_base p v w)).
  { unfold by_sign_of_base. by_sign x.
    - (* x = 0: the power is 1 for y = 0, has no value for y < 0, and is 0 for 0 < y. *)
      unfold is_power. by_sign y; [value 1 | | value 0].
      intros z [base_pos | [base_zero | [base_neg _]]]; lra.
    - (* x < 0 *)
      now apply negative_base_settles.
    - (* 0 < x *)
      apply (found_settles _ (Rpower x y)); [now apply positive_base_holds | now left]. }
  destruct w as [k d |]; trivial. cbn [power]. destruct (_ && _) eqn:natural; trivial.
  (* The exponent is a natural number k, so x^k is the power whatever the sign of x. *)
  assert (d = 1%Z) as -> by lia. replace y with (IZR k) by (destruct at_y; lra).
  apply (found_settles _ (powerRZ x k)); [apply whole_power_holds | apply whole_is_power];
    trivial; lia.
Qed.

(** The logarithm of [v] to the base [w]. Both must be positive, and the base must not be 1. *)
Definition log_to_base (p : nat) (v w : Number) : Outcome :=
  match sign_of v, sign_of w, sign_of (difference p w (whole 1)) with
  | Some (Lt | Eq), _, _ | _, Some (Lt | Eq), _ | _, _, Some Eq => Outside
  | Some Gt, Some Gt, Some _ =>
      found_ball p (div p (logarithm p (enclose p v)) (logarithm p (enclose p w)))
  | _, _, _ => Open
  end.

(** By cases on the signs of [x], [y] and [y - 1]. *)
Lemma log_to_base_settles p x y v w :
  Holds x v -> Holds y w -> Settles (binary Log x y) (log_to_base p v w).
Proof.
  intros at_x at_y. pose proof (sign_of_spec _ _ at_x) as sign_x.
  pose proof (sign_of_spec _ _ at_y) as sign_y.
  pose proof (sign_of_spec _ _ (difference_holds p _ _ _ _ at_y (whole_holds 1))) as side_of_one.
  unfold log_to_base.
  destruct (sign_of v) as [[] |], (sign_of w) as [[] |], (sign_of (difference _ _ _)) as [[] |];
    cbn [Sign] in *.
  (* [Open] claims nothing. *)
  all: try exact I.
  (* [Outside]: one of the signs contradicts the domain. *)
  all: try (intros z (x_pos & y_pos & y_not_one & _); lra).
  (* What is left is 0 < x, with 0 < y < 1 or 1 < y. *)
  all: value (ln x / ln y).
Qed.
