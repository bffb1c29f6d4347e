(** * A solution of exercise 1: put lemmas together *)

From SD Require Import core.average core.basic.

(** If [x] is in coI, then so is [3x/4]. *)
Lemma CoIThreeQuarters x (code : CoI x) : CoI (3 / 4 * x).
Proof.
  pose (half := CoIClosureInv SdM x code).
  by_code (CoIAverage _ _ code half).
Defined.
Extraction Implicit CoIThreeQuarters [x].

Example nine_sixteenths : CoI (9 / 16).
Proof. by_code (CoIThreeQuarters _ (CoIThreeQuarters 1 CoIOne)). Defined.
