(** * A solution of exercise 2: a coinduction *)

From SD Require Import core.basic cauchy.rational.

(** If [x] is in coI, then so is [|x|]. *)
Lemma CoIAbs x (code : CoI x) : CoI (Rabs x).
Proof.
  refine (Coinduction Member (fun '(member x _) => Rabs x) _ (member x code)).
  clear. intros [x code].
  destruct (CoIClosure x code) as [d y rest bound split]. destruct d; cbn [sd_real] in split.
  - (* d = -1: x <= 0, so |x| = (1 - y)/2. *)
    stop SdR (CoIUMinus y rest). simpl. split_Rabs; lra.
  - (* d = 0: |x| = |y|/2, the same problem again. *)
    continue SdM (member y rest); simpl; split_Rabs; lra.
  - (* d = 1: 0 <= x, so |x| = x. *)
    stop SdR rest. simpl. split_Rabs; lra.
Defined.
Extraction Implicit CoIAbs [x].

Example an_eleventh : CoI (1 / 11).
Proof. by_code (CoIAbs _ (Rationals (-1) 11 _ _)); try lia. split_Rabs; lra. Defined.
