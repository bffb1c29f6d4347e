(** * Adding and subtracting one *)

From SD Require Export core.basic.

(** A member of coI that is at most 0. *)
Inductive NonPositive : Type := non_positive (x : R) (code : CoI x) (sign : x <= 0).
Extraction Implicit non_positive [x].

(** If [x] is in coI and [x <= 0], then [x + 1] is in coI.

    The result is at least 0, so it can start with the digit 1. With [x = (d + y)/2], what remains
    is then [d + y + 1]. *)
Lemma CoINegToCoIPlusOne x (code : CoI x) (sign : x <= 0) : CoI (x + 1).
Proof.
  refine (coinduction_reading x code 0 NonPositive (fun '(non_positive x _ _) => x + 1) _
            (non_positive x code sign)).
  clear. intros [x code sign].
  destruct (CoIClosure x code) as [d y rest bound split]. destruct d.
  - (* d = -1: y remains. *)
    stop SdR rest.
  - (* d = 0: y + 1 remains, and y <= 0: the same problem again. *)
    continue SdR (non_positive y rest _).
  - (* d = 1: the sign leaves only y = -1, and 1 remains. *)
    stop SdR CoIOne.
Defined.
Extraction Implicit CoINegToCoIPlusOne [x].

(** A member of coI that is at least 0. *)
Inductive NonNegative : Type := non_negative (x : R) (code : CoI x) (sign : 0 <= x).
Extraction Implicit non_negative [x].

(** If [x] is in coI and [0 <= x], then [x - 1] is in coI.

    The mirror image of adding one: the first digit is -1, and [d + y - 1] remains. *)
Lemma CoIPosToCoIMinusOne x (code : CoI x) (sign : 0 <= x) : CoI (x - 1).
Proof.
  refine (coinduction_reading x code 0 NonNegative (fun '(non_negative x _ _) => x - 1) _
            (non_negative x code sign)).
  clear. intros [x code sign].
  destruct (CoIClosure x code) as [d y rest bound split]. destruct d.
  - (* d = -1: the sign leaves only y = 1, and -1 remains. *)
    stop SdL (CoIUMinus 1 CoIOne).
  - (* d = 0: y - 1 remains, and 0 <= y: the same problem again. *)
    continue SdL (non_negative y rest _).
  - (* d = 1: y remains. *)
    stop SdL rest.
Defined.
Extraction Implicit CoIPosToCoIMinusOne [x].
