(** * Choosing a digit from an estimate *)

From SD Require Export core.integer.

(** The digit for an estimate [numerator / denominator]: 1 above 1/4, -1 up to -1/4, else 0. *)
Definition select_digit (numerator denominator : Z) : Sd :=
  let quadruple := shl numerator 2 in
  if (denominator <? quadruple)%Z then SdR
  else if (- quadruple <? denominator)%Z then SdM else SdL.

(** That digit suits every real in [[-1, 1]] within 1/4 of the estimate. *)
Lemma select_digit_suits x a b :
  0 < IZR b -> -1 <= x <= 1 -> Rabs (x - IZR a / IZR b) <= 1 / 4 ->
  -1 <= 2 * x - select_digit a b <= 1.
Proof.
  intros positive bound close. unfold select_digit.
  assert (IZR a = IZR a / IZR b * IZR b) as estimate by (field; lra).
  set (q := IZR a / IZR b) in *. unfold_sizes.
  destruct (Z.ltb_spec b (shl a 2)) as [high | not_high];
    [| destruct (Z.ltb_spec (- shl a 2) b) as [middle | low]].
  - apply IZR_lt in high. to_reals. assert (1 / 4 <= q) by nra. arith.
  - apply IZR_le in not_high. apply IZR_lt in middle. to_reals.
    assert (- 1 / 4 <= q <= 1 / 4) by nra. arith.
  - apply IZR_le in low. to_reals. assert (q <= - 1 / 4) by nra. arith.
Qed.
