(** * The hypotheses of the theorems on streams can be met *)

From SD Require Import core.double core.average core.div core.block core.triple.

(** Classically, coI is all of [[-1, 1]]. So a theorem that ends in [CoI x] says something only
    because it has a program, and that is why extraction is part of the check. This proof has none:
    it asks for the sign of a real. *)
Example classically_coI x : -1 <= x <= 1 <-> inhabited (CoI x).
Proof.
  split; [intros bound | intros [code]; exact (CoI_bound code)]. constructor.
  refine (Coinduction {x | -1 <= x <= 1} (@proj1_sig _ _) _ (exist _ x bound)).
  clear. intros [x bound]. destruct (Rle_dec 0 x).
  - unshelve refine (Continue SdR (exist _ (2 * x - 1) _) _ _); simpl; lra.
  - unshelve refine (Continue SdL (exist _ (2 * x + 1) _) _ _); simpl; lra.
Qed.

Example half_by_average : CoI (1 / 2).
Proof. by_code (CoIAverage 1 0 CoIOne CoIZero). Qed.

Example quarter_by_blocks : CoI (1 / 4).
Proof. by_code (BlockAverage _ 0 half_by_average CoIZero). Qed.

(** The next examples lie on the edge of their hypotheses. *)
Example zero_plus_one : CoI 1.
Proof. by_code (CoINegToCoIPlusOne 0 CoIZero _). Qed.

Example zero_minus_one : CoI (-1).
Proof. by_code (CoIPosToCoIMinusOne 0 CoIZero _). Qed.

Example twice_a_half : CoI 1.
Proof. by_code (CoIToCoIDouble _ half_by_average _). Qed.

Example quarter_over_quarter : CoI 1.
Proof. by_code (CoIDiv _ _ quarter_by_blocks quarter_by_blocks _ _). Qed.

Example quarter_over_quarter_by_blocks : CoI 1.
Proof. by_code (BlockDiv _ _ quarter_by_blocks quarter_by_blocks _ _). Qed.

(** For [x = 1] and no digits so far, 10 approximates [8x], and the clamp is needed. *)
Example clamped_extension so_far close : proj1_sig (BlockExtension 1 0 0 1 10 so_far close) = 1%Z.
Proof. reflexivity. Qed.

Example clamped_extension_applies :
  Rabs (2 ^ 0 * 1 - 0) <= 1 /\ Rabs (2 ^ (0 + 1 + 2) * 1 - 10) <= 2.
Proof. simpl. split; arith. Qed.
