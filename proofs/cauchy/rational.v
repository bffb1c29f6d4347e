(** * Rationals as streams *)

From SD Require Export core.basic core.schedule.

Lemma fraction_bound a b : (0 < b)%Z -> (Z.abs a <= b)%Z -> -1 <= IZR a / IZR b <= 1.
Proof.
  intros positive%IZR_lt [lower%IZR_le upper%IZR_le]%Z.abs_le. to_reals.
  assert (IZR a = IZR a / IZR b * IZR b) by (field; lra). nra.
Qed.

(** A rational [a/b] with [|a| < b] is in coI.

    Long division: the state is a remainder, and a block is a quotient. *)
Lemma long_division (a b : Z) (proper : (Z.abs a < b)%Z) : CoI (IZR a / IZR b).
Proof.
  refine (from_blocks {r | (Z.abs r < b)%Z} (fun r => IZR (proj1_sig r) / IZR b) _
            (exist _ a proper)).
  clear. intros [remainder proper] count _. pose (scaled := shl remainder count).
  assert (Z.abs (Z.rem scaled b) < b)%Z as still_proper
    by (pose proof (Z.rem_bound_abs scaled b); lia).
  refine (next_block (Z.quot scaled b) (exist _ (Z.rem scaled b) still_proper) _ _ _);
    cbn [proj1_sig].
  - (* The quotient has count digits. *)
    rewrite <- Z.quot_abs by lia. apply Z.quot_lt_upper_bound; [lia | lia |].
    unfold scaled, shl. assert (0 < 2 ^ Z.of_nat count)%Z by lia. rewrite Z.abs_mul. nia.
  - (* What remains lies in [-1, 1]. *)
    apply fraction_bound; lia.
  - (* It is what remains after the quotient. *)
    rewrite Z.rem_eq by lia. unfold scaled at 2. to_reals. field. apply not_0_IZR. lia.
Defined.

(** Every rational [a/b] in [[-1, 1]] is in coI. Its digits are its binary expansion, each with its
    sign. *)
Theorem Rationals (a b : Z) (positive : (0 < b)%Z) (small : (Z.abs a <= b)%Z) :
  CoI (IZR a / IZR b).
Proof.
  assert (IZR b <> 0) by (apply not_0_IZR; lia).
  destruct (Z.abs a <? b)%Z eqn:proper; [| destruct (0 <? a)%Z eqn:sign].
  - (* |a/b| < 1 *)
    apply long_division. lia.
  - (* a/b = 1 *)
    by_code CoIOne. replace a with b by lia. now field.
  - (* a/b = -1 *)
    by_code (CoIUMinus 1 CoIOne). replace a with (- b)%Z by lia. to_reals. now field.
Defined.
