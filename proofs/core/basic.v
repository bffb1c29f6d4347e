(** * Compatibility, the constants, and multiplication by a digit *)

From SD Require Export core.reading.

(** A member of coI, as the state of a coinduction. *)
Inductive Member : Type := member (x : R) (code : CoI x).
Extraction Implicit member [x].

(** If [x] is in coI and [x = y], then [y] is in coI.

    Equality has no program, so the coinduction hands over the first digit and stops. *)
Lemma CoICompat x y (code : CoI x) (equal : x = y) : CoI y.
Proof.
  by_code (Coinduction Member (fun '(member x _) => x) _ (member x code)).
  clear. intros [x code]. destruct (CoIClosure x code) as [d y rest bound split].
  stop d rest.
Defined.
Extraction Implicit CoICompat [x y].

(** 0 is in coI, because [0 = (0 + 0)/2]. *)
Lemma CoIZero : CoI 0.
Proof.
  refine (Coinduction unit (fun _ => 0) _ tt).
  intros _. continue SdM tt.
Defined.

(** 1 is in coI, because [1 = (1 + 1)/2]. *)
Lemma CoIOne : CoI 1.
Proof.
  refine (Coinduction unit (fun _ => 1) _ tt).
  intros _. continue SdR tt.
Defined.

(** If [x] is in coI, then so is [-x].

    From [x = (d + y)/2] follows [-x = (-d + -y)/2]. *)
Lemma CoIUMinus x (code : CoI x) : CoI (- x).
Proof.
  refine (coinduction_reading x code 0 Member (fun '(member x _) => - x) _ (member x code)).
  clear. intros [x code]. destruct (CoIClosure x code) as [d y rest bound split].
  continue (sd_neg d) (member y rest). rewrite sd_neg_real. lra.
Defined.
Extraction Implicit CoIUMinus [x].

(** If [x] is in coI and [d] is a digit, then [d x] is in coI. *)
Lemma CoISdTimes (d : Sd) x (code : CoI x) : CoI (d * x).
Proof.
  destruct d.
  - (* d = -1 *) by_code (CoIUMinus x code).
  - (* d = 0 *) by_code CoIZero.
  - (* d = 1 *) by_code code.
Defined.
Extraction Implicit CoISdTimes [x].
