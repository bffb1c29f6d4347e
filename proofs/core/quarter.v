(** * The averages with 1/2 and -1/2, which the paper calls q+ and q- *)

From SD Require Export core.stream.

(** If [x] is in coI, then so is [x/2 + 1/4].

    With [x = (d + y)/2] this is [(d + 1 + y)/4]: two digits that spell [d + 1], then [y]. *)
Lemma QPlus x (code : CoI x) : CoI (x / 2 + 1 / 4).
Proof.
  destruct (CoIClosure x code) as [d y rest bound split]. destruct d.
  - (* d = -1: the digits 0, 0 spell 0. *)
    by_code (CoIClosureInv SdM _ (CoIClosureInv SdM y rest)).
  - (* d = 0: the digits 0, 1 spell 1. *)
    by_code (CoIClosureInv SdM _ (CoIClosureInv SdR y rest)).
  - (* d = 1: the digits 1, 0 spell 2. *)
    by_code (CoIClosureInv SdR _ (CoIClosureInv SdM y rest)).
Defined.
Extraction Implicit QPlus [x].

(** If [x] is in coI, then so is [x/2 - 1/4].

    With [x = (d + y)/2] this is [(d - 1 + y)/4]: two digits that spell [d - 1], then [y]. *)
Lemma QMinus x (code : CoI x) : CoI (x / 2 - 1 / 4).
Proof.
  destruct (CoIClosure x code) as [d y rest bound split]. destruct d.
  - (* d = -1: the digits -1, 0 spell -2. *)
    by_code (CoIClosureInv SdL _ (CoIClosureInv SdM y rest)).
  - (* d = 0: the digits 0, -1 spell -1. *)
    by_code (CoIClosureInv SdM _ (CoIClosureInv SdL y rest)).
  - (* d = 1: the digits 0, 0 spell 0. *)
    by_code (CoIClosureInv SdM _ (CoIClosureInv SdM y rest)).
Defined.
Extraction Implicit QMinus [x].
