(** * Roots of numbers, exact where they can be *)

From SD Require Export real.outcome real.root.

(** The square root. That of a fraction is exact if its numerator and denominator are squares. *)
Definition root_of_square (p : nat) (v : Number) : Number :=
  match v with
  | Exact n d =>
      let (a, b) := (Z.sqrt n, Z.sqrt d) in
      if (a * a =? n)%Z && (b * b =? d)%Z then Exact a b
      else of_ball p (square_root p (fraction_ball p n d))
  | Near a => of_ball p (square_root p a)
  end.

Lemma root_of_square_holds p x v : 0 <= x -> Holds x v -> Holds (sqrt x) (root_of_square p v).
Proof.
  intros sign at_x. destruct v as [n d | a]; cbn [root_of_square Holds] in *; [| auto with ball].
  destruct at_x as [d_pos ->].
  destruct (_ && _) eqn:squares; [| auto using fraction_ball_inside with ball].
  (* Only the exact case is left: n = a^2 and d = b^2. *)
  pose proof (IZR_le _ _ (Z.sqrt_nonneg n)) as a_nonneg.
  assert (b_pos : (0 < Z.sqrt d)%Z) by now apply Z.sqrt_pos.
  split; trivial. apply IZR_lt in b_pos. apply sqrt_lem_1; trivial.
  - (* a/b is not negative, *)
    apply Rmult_le_pos; auto with real.
  - (* and its square is n/d. *)
    replace n with (Z.sqrt n * Z.sqrt n)%Z at 3 by lia.
    replace d with (Z.sqrt d * Z.sqrt d)%Z at 3 by lia.
    rewrite !mult_IZR. field. lra.
Qed.

#[global] Hint Resolve root_of_square_holds : ball.

(** A guess for the [n]-th root of [m], in case that is a whole number. *)
Definition whole_root (n : positive) (m : Z) : Z :=
  match nth_root (Z.to_nat (Z.of_nat (bits m) / Zpos n) + 16) n (integer m) with
  | Around r _ e => shr (Z.shiftl r (e + 1) + 1) 1
  | Whole => 0
  end.

(** The positive [n]-th root of a positive number. That of a fraction is exact if the guesses for
    the roots of its numerator and denominator turn out right. *)
Definition positive_root (p : nat) (n : positive) (v : Number) : Number :=
  if (n =? 1)%positive then v else if (n =? 2)%positive then root_of_square p v else
  match v with
  | Exact m d =>
      let (a, b) := (whole_root n m, if (d =? 1)%Z then d else whole_root n d) in
      if ((0 <? a) && (0 <? b) && (a ^ Zpos n =? m) && (b ^ Zpos n =? d))%Z then Exact a b
      else of_ball p (nth_root p n (fraction_ball p m d))
  | Near a => of_ball p (nth_root p n a)
  end.

(** The guesses are checked, so nothing need be known of [whole_root]. *)
Lemma positive_root_holds p n x v :
  0 < x -> Holds x v -> Holds (Rpower x (/ IZR (Zpos n))) (positive_root p n v).
Proof.
  intros x_pos at_x. unfold positive_root.
  destruct (Pos.eqb_spec n 1) as [-> | _]; [now rewrite Rinv_1, Rpower_1 |].
  destruct (Pos.eqb_spec n 2) as [-> | _]; [rewrite Rpower_sqrt; auto with ball real |].
  (* A ball, or a fraction that fails the check, goes to [nth_root]. *)
  destruct v as [m d | a]; [| now apply of_ball_holds, nth_root_inside]. destruct at_x as [_ ->].
  generalize (whole_root n m) (if (d =? 1)%Z then d else whole_root n d). intros a b.
  destruct (_ && _) eqn:check;
    [| apply of_ball_holds, nth_root_inside; auto using fraction_ball_inside].
  (* Otherwise m = a^n and d = b^n. So a/b and the root are positive, with equal n-th powers. *)
  rewrite !Bool.andb_true_iff, !Z.ltb_lt, !Z.eqb_eq in check.
  destruct check as [[[a_pos b_pos] <-] <-].
  split; trivial. apply (pow_injective _ _ n); [apply Rlt_le, exp_pos | |].
  - apply Rlt_le, Rdiv_lt_0_compat; now apply IZR_lt.
  - now rewrite root_power, !IZR_power, <- power_of_quotient.
Qed.

Lemma opposite_root z n :
  (- z) ^ Pos.to_nat n = (if Z.even (Zpos n) then 1 else -1) * z ^ Pos.to_nat n.
Proof. rewrite <- minus_one_power. exact (opposite_power z (Zpos n)). Qed.

(** The next three lemmas give the root that the specification [unary] asks for, for each sign of
    [x]. *)
Lemma positive_is_root n x : 0 < x -> unary (Root n) x (Rpower x (/ IZR (Zpos n))).
Proof. split; [now apply root_power | intros _; apply Rlt_le, exp_pos]. Qed.

Lemma negative_is_root n x :
  Z.even (Zpos n) = false -> x < 0 -> unary (Root n) x (- Rpower (- x) (/ IZR (Zpos n))).
Proof. intros odd x_neg. split; [rewrite opposite_root, odd, root_power |]; lra. Qed.

Lemma zero_is_root n : unary (Root n) 0 0.
Proof. split; [apply pow_i, Pos2Nat.is_pos | easy]. Qed.

(** The [n]-th root of any number. A root of odd degree has a value even if the sign is unknown. *)
Definition root (p : nat) (n : positive) (v : Number) : Outcome :=
  match sign_of v, Z.even (Zpos n) with
  | Some Gt, _ => Found (positive_root p n v)
  | Some Eq, _ => Found (whole 0)
  | Some Lt, true => Outside
  | Some Lt, false => Found (opposite (positive_root p n (opposite v)))
  | None, true => Open
  | None, false => found_ball p (root_bound n (enclose p v))
  end.

(** By cases on the sign of [x], as far as [v] shows it, and on the parity of [n]. *)
Lemma root_settles p n x v : Holds x v -> Settles (unary (Root n) x) (root p n v).
Proof.
  intros at_x. pose proof (positive_is_root n x) as if_positive.
  pose proof (negative_is_root n x) as if_negative.
  unfold root. by_sign x; [| destruct (Z.even _) eqn:parity | | destruct (Z.even _); [exact I |]].
  - (* x = 0 *)
    subst. exact (found_settles _ _ _ (whole_holds 0) (zero_is_root n)).
  - (* x < 0 and n is even. There is no root: z^n = (-z)^n, and z or -z is not negative. *)
    intros z [power _]. pose proof (opposite_root z n) as even. rewrite parity in even.
    pose proof (pow_le z (Pos.to_nat n)) as if_z_nonneg.
    pose proof (pow_le (- z) (Pos.to_nat n)) as if_z_nonpos. lra.
  - (* x < 0 and n is odd: the opposite of the root of -x. *)
    eapply found_settles; [| now apply if_negative].
    apply opposite_holds, positive_root_holds; [lra | auto with ball].
  - (* 0 < x *)
    eapply found_settles; [now apply positive_root_holds, at_x | auto].
  - (* The sign is unknown and n is odd. A root exists in every case, and it can be bounded. *)
    assert (exists z, unary (Root n) x z) as [z is_root].
    { destruct (Rtotal_order x 0) as [x_neg | [-> | x_pos]]; eauto using zero_is_root. }
    apply found_ball_settles. exists z. split; trivial. apply root_bound_inside.
    rewrite (proj1 is_root). auto with ball.
Qed.
