(** * The lookahead of the rules on Cauchy sequences *)

From Coq Require Import QArith.
From SD Require Export cauchy.soundness.
#[local] Open Scope R_scope.

(** Term [n] of StrToCs needs [n + 1] digits. *)
Theorem cs_of_str_lookahead n u v :
  agree (S n) u v -> cs_term (cs_of_str u) n = cs_term (cs_of_str v) n.
Proof. intros same%agree_first_digits. cbn [cs_of_str cs_term]. now rewrite same. Qed.

(** [n] digits of CsToStr need the terms for the precisions from 3 to [n + 2]: the first digit
    consults precision 3, and each zoom moves the modulus on by one. *)
Theorem str_of_cs_lookahead n a b :
  (forall p, (3 <= p <= n + 2)%nat -> cs_approx a p = cs_approx b p) ->
  agree n (str_of_cs a) (str_of_cs b).
Proof.
  revert a b. induction n as [|n IH]; [easy |]. intros a b same.
  assert (digits : cs_digit a = cs_digit b) by (unfold cs_digit; now rewrite same by lia).
  split; [exact digits |]. apply IH. intros p range. rewrite digits.
  specialize (same (S p) ltac:(lia)). unfold cs_approx in *. cbn [cs_zoom cs_term cs_modulus].
  now rewrite same.
Qed.

(** ** The last of those terms matters *)

(** Among estimates that are not negative, the digit is 0 just for those up to 1/4. *)
Lemma cs_digit_zero a :
  0 <= Q2R (cs_approx a 3) -> cs_digit a = SdM <-> Q2R (cs_approx a 3) <= 1 / 4.
Proof.
  unfold cs_digit, select_digit. destruct (cs_approx a 3) as [k l]. cbn [Qnum Qden].
  assert (positive : 0 < IZR (Zpos l)) by now apply IZR_lt.
  assert (estimate : IZR k = Q2R (k # l) * IZR (Zpos l)) by (unfold Q2R; simpl; field; lra).
  intros sign. destruct (Z.ltb_spec (Zpos l) (shl k 2)) as [high%IZR_lt | not_high%IZR_le];
    [| destruct (Z.ltb_spec (- shl k 2) (Zpos l)) as [_ | low%IZR_le]]; to_reals.
  - split; [discriminate | nra].
  - split; [nra | reflexivity].
  - nra.
Qed.

(** Let all terms of [a] lie in [[0, 2^-(m+2)]], so that its first [m + 1] digits are 0. If the term
    of [b] for the precision [m + 3] lies above that, then those of [b] are not all 0. *)
Lemma str_of_cs_threshold m a b :
  (forall n, 0 <= 2 ^ m * Q2R (cs_term a n) <= 1 / 4) ->
  1 / 4 < 2 ^ m * Q2R (cs_approx b (m + 3)) ->
  ~ agree (S m) (str_of_cs a) (str_of_cs b).
Proof.
  revert a b. induction m as [|m IH]; intros a b below above [digits later].
  - (* The estimates lie on the two sides of 1/4. *)
    change (cs_digit a = cs_digit b) in digits. specialize (below (cs_modulus a 3)).
    fold (cs_approx a 3) in below. cbn [Nat.add] in above.
    assert (zero : cs_digit a = SdM) by (apply cs_digit_zero; lra).
    rewrite digits in zero. apply cs_digit_zero in zero; lra.
  - (* Both first digits are 0, so both sequences are doubled. *)
    change (cs_digit a = cs_digit b) in digits.
    assert (zero : cs_digit a = SdM).
    { specialize (below (cs_modulus a 3)). fold (cs_approx a 3) in below.
      pose proof (pow2_ge_1 (S m)). apply cs_digit_zero; nra. }
    refine (IH _ _ _ _ later).
    + intros n. specialize (below n). rewrite Q2R_cs_zoom, zero. cbn [pow] in below. arith.
    + unfold cs_approx in *. rewrite Q2R_cs_zoom, <- digits, zero.
      cbn [pow Nat.add cs_zoom cs_modulus] in *. arith.
Qed.
