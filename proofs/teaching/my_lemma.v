(** * A lemma of your own

    Copy this file, change it, and run [cargo xtask extract] on the copy. *)

From SD Require Import core.basic cauchy.rational.

(** The number [(i + x)/3], for [x] in coI and a remainder [|i| <= 2]. *)
Inductive Third : Type := third (i : Z) (x : R) (code : CoI x) (small : (-2 <= i <= 2)%Z).
Extraction Implicit third [x].

(** If [x] is in coI, then so is [x/3].

    Short division. The next digit [d] of [x] makes the remainder [k = 2i + d], and [k = 3e + j]
    splits into a digit [e] of the result and the next remainder [j]. *)
Lemma CoIThird x (code : CoI x) : CoI (x / 3).
Proof.
  assert (-2 <= 0 <= 2)%Z as small by lia.
  by_code (Coinduction Third (fun '(third i x _ _) => (IZR i + x) / 3) _ (third 0 x code small)).
  clear. intros [i x code small].
  destruct (CoIClosure x code) as [d y rest bound split].
  pose (k := (2 * i + sd_int d)%Z).
  pose (e := if (k <=? -2)%Z then SdL else if (2 <=? k)%Z then SdR else SdM).
  assert (-2 <= k - 3 * sd_int e <= 2)%Z as still_small.
  { unfold e. destruct (k <=? -2)%Z eqn:low, (2 <=? k)%Z eqn:high, d; cbn [sd_int] in *; lia. }
  continue e (third (k - 3 * sd_int e) y rest still_small).
  - (* What remains lies in [-1, 1]. *)
    destruct still_small as [lower%IZR_le upper%IZR_le]. lra.
  - (* It is what remains after the digit e. *)
    unfold k. to_reals. lra.
Defined.
Extraction Implicit CoIThird [x].

(** The digits of every example are printed. *)
Example a_seventh : CoI (1 / 7).
Proof. by_code (CoIThird _ (Rationals 3 7 _ _)); lia. Defined.
