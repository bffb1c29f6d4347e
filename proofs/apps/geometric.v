(** * The geometric sequence, one of the paper's experiments *)

From SD Require Export limit.sequence apps.arithmetic.

(** If [x] is in coI, then so is [x^exponent], where the exponent has [depth + 1] bits.

    Square the power for half the exponent. An odd exponent needs one more factor. *)
Fixpoint by_squaring x (code : CoI x) (depth exponent : nat)
  (size : (2 ^ depth <= exponent < 2 ^ S depth)%nat) {struct depth} : CoI (x ^ exponent).
Proof.
  destruct depth as [|depth].
  - (* One bit: the exponent is 1. *)
    by_code code. replace exponent with 1%nat by (cbn in size; lia). lra.
  - pose proof (Nat.div2_odd exponent) as halves.
    assert (2 ^ depth <= Nat.div2 exponent < 2 ^ S depth)%nat as half_size.
    { cbn [Nat.pow] in *. destruct (Nat.odd exponent); cbn [Nat.b2n] in halves; lia. }
    pose (root := by_squaring x code depth (Nat.div2 exponent) half_size).
    pose (square := BlockProduct _ _ root root).
    destruct (Nat.odd exponent); cbn [Nat.b2n] in halves.
    + by_code (BlockProduct _ _ code square). rewrite <- pow_add, tech_pow_Rmult. f_equal. lia.
    + by_code square. rewrite <- pow_add. f_equal. lia.
Defined.
Extraction Implicit by_squaring [x].

(** If [x] is in coI, then so are [x], [x^2], [x^3] and so on, in the arithmetic of [method].

    A digit-wise limit consults every term, so each is [x] times the one before. A limit by blocks
    consults a single late one, which repeated squaring reaches sooner. *)
Lemma powers (method : Method) x (code : CoI x) : forall n, CoI (x ^ S n).
Proof.
  pose (one_by_one := iterates (fun n => CoI (x ^ S n)) (recast code (eq_sym (pow_1 x)))
                        (fun _ power => CoIMult x _ code power)).
  intros n. refine match method with Block => _ | _ => one_by_one n end.
  apply (by_squaring x code (Nat.log2 (S n))), Nat.log2_spec. lia.
Defined.
Extraction Implicit powers [x].

(** If [|x| <= 1/2], the powers of [x] converge to 0 with modulus [p -> p]. *)
Lemma powers_converge x : Rabs x <= 1 / 2 -> Conv (fun n => x ^ S n) 0 (fun p => p).
Proof.
  intros small. split; [now intros p q |]. intros p n _ late.
  rewrite Rminus_0_l, Rabs_Ropp, <- RPow_abs. apply Rle_trans with (/ 2 ^ S n).
  - rewrite <- pow_inv. apply pow_incr. split; [apply Rabs_pos | lra].
  - apply precision_le. lia.
Qed.

(** If [x] is in coI and [|x| <= 1/2], then 0 is in coI as the limit of the powers of [x].

    Each factor at least halves the size. The paper times its limits on this sequence. *)
Theorem Geometric (method : Method) x (code : CoI x) (small : Rabs x <= 1 / 2) : CoI 0.
Proof.
  exact (SdLim method _ 0 (fun p => p) (powers method x code) (powers_converge x small)).
Defined.
Extraction Implicit Geometric [x].
