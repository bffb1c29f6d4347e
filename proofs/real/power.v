(** * Roots and powers of numbers *)

From SD Require Export real.outcome.

Lemma IZR_power a k : (0 <= k)%Z -> IZR (a ^ k) = powerRZ (IZR a) k.
Proof. intros. now rewrite <- (Z2Nat.id k), <- pow_IZR, pow_powerRZ. Qed.

Lemma power_of_quotient x y k : powerRZ (x / y) k = powerRZ x k / powerRZ y k.
Proof. unfold Rdiv. now rewrite powerRZ_mult, powerRZ_inv'. Qed.

(** [x^k]. It is exact if it will not be too long. *)
Definition whole_power (p : nat) (v : Number) (k : Z) : Number :=
  match v with
  | Exact n d =>
      let j := Z.abs k in
      if (Z.of_nat (Nat.max (bits n) (bits d) - 1) * j <=? Z.of_nat (longest p))%Z then
        if (k <? 0)%Z then quotient p (whole (d ^ j)) (whole (n ^ j)) else fraction p (n ^ j) (d ^ j)
      else of_ball p (integer_power p (ratio (p + bits k) n d) k)
  | Near a => of_ball p (integer_power p a k)
  end.

Lemma whole_power_holds p x v k :
  x <> 0 \/ (0 <= k)%Z -> Holds x v -> Holds (powerRZ x k) (whole_power p v k).
Proof.
  intros domain at_x. destruct v as [n d | a]; cbn [whole_power Holds] in *; [| auto with ball].
  destruct at_x as [positive ->]. destruct (_ <=? _)%Z; [| auto using ratio_inside with ball].
  rewrite power_of_quotient. destruct (Z.ltb_spec k 0).
  - apply (holds_eq (IZR (d ^ Z.abs k) / IZR (n ^ Z.abs k))).
    + apply quotient_holds; auto with ball. apply not_0_IZR, Z.pow_nonzero; [| lia].
      intros ->. destruct domain; [lra | lia].
    + rewrite !IZR_power, Z.abs_neq, !powerRZ_neg' by lia. unfold Rdiv. rewrite Rinv_inv. lra.
  - apply fraction_holds; [now apply Z.pow_pos_nonneg; lia |]. now rewrite !IZR_power, Z.abs_eq by lia.
Qed.

(** The square root of a fraction is exact if both of its parts are squares. *)
Definition root_of_square (p : nat) (v : Number) : Number :=
  match v with
  | Exact n d =>
      let (a, b) := (Z.sqrt n, Z.sqrt d) in
      if (a * a =? n)%Z && (b * b =? d)%Z then Exact a b else of_ball p (square_root p (ratio p n d))
  | Near a => of_ball p (square_root p a)
  end.

Lemma root_of_square_holds p x v : 0 <= x -> Holds x v -> Holds (sqrt x) (root_of_square p v).
Proof.
  intros sign at_x. destruct v as [n d | a]; cbn [root_of_square Holds] in *; [| auto with ball].
  destruct at_x as [positive ->]. destruct (_ && _) eqn:squares; [| auto using ratio_inside with ball].
  pose proof (Z.sqrt_nonneg n) as top%IZR_le. apply Z.sqrt_pos in positive.
  split; trivial. apply IZR_lt in positive. apply sqrt_lem_1; trivial.
  - apply Rmult_le_pos; auto with real.
  - replace n with (Z.sqrt n * Z.sqrt n)%Z at 3 by lia. replace d with (Z.sqrt d * Z.sqrt d)%Z at 3 by lia.
    rewrite !mult_IZR. field. lra.
Qed.

#[global] Hint Resolve root_of_square_holds : ball.

Definition power (p : nat) (v w : Number) : Outcome :=
  match w with
  | Exact k d => if (d =? 1)%Z && (0 <=? k)%Z then Found (whole_power p v k) else Open
  | Near _ => Open
  end.

Lemma power_settles p x y v w : Holds x v -> Holds y w -> Settles (is_power x y) (power p v w).
Proof.
  intros at_x at_y. destruct w as [k d |]; [| exact I]. cbn [power]. destruct (_ && _) eqn:?; [| exact I].
  assert (d = 1%Z) as -> by lia. replace y with (IZR k) by (destruct at_y; lra).
  apply (found_settles _ (powerRZ x k)); [apply whole_power_holds | apply whole_is_power]; trivial; lia.
Qed.
