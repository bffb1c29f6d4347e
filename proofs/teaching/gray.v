(** * Gray code

    The Gray code of [x] in [[-1, 1]] is its sign, followed by the Gray code of [1 - 2|x|]. No
    program can tell the sign of 0, so Tsuiki lets one digit stay undefined. Berger, Miyamoto,
    Schwichtenberg and Tsuiki write such a code as an ordinary stream, in which a sign can be put
    off and given later. The clauses and their names here are those of Minlog's
    [examples/analysis/graycode.scm].

    This file proves that the reals with such a code are just those with signed digits. The programs
    of the two proofs translate between the codes, digit for digit. *)

From SD Require Import core.average core.prefix cauchy.rational.

(** ** Signs *)

(** A digit that is not 0. *)
Inductive Sign : Set := Minus | Plus.

Coercion sign_digit (s : Sign) : Sd := match s with Minus => SdL | Plus => SdR end.

Definition opposite (s : Sign) : Sign := match s with Minus => Plus | Plus => Minus end.

Definition times (s t : Sign) : Sign := match s with Minus => opposite t | Plus => t end.

(** Closes a side condition that is linear once each sign is known. *)
Ltac by_signs := repeat match goal with s : Sign |- _ => destruct s end; cbn in *; lra.

(** ** The two predicates *)

(** G and H are the greatest pair of sets whose members can be taken apart as follows. A proof of
    [G x] is a Gray code of [x], and a proof of [H x] is the rest of one that owes a sign.

    - [LR s] gives the sign [s], left or right, and goes on with [y = 1 - 2|x|].
    - [U] leaves the sign undefined, and says only that [|x| <= 1/2].
    - [D] delays it again.
    - [Fin s] finally gives it, and goes on with [y = 2|x| - 1]. *)
CoInductive G (x : R) : Type :=
| LR (s : Sign) (y : R) (rest : G y) (bound : -1 <= y <= 1) (split : x = s * (1 - y) / 2)
| U (y : R) (rest : H y) (bound : -1 <= y <= 1) (split : x = y / 2)
with H (x : R) : Type :=
| Fin (s : Sign) (y : R) (rest : G y) (bound : -1 <= y <= 1) (split : x = s * (1 + y) / 2)
| D (y : R) (rest : H y) (bound : -1 <= y <= 1) (split : x = y / 2).
Extraction Implicit LR [y].
Extraction Implicit U [y].
Extraction Implicit Fin [y].
Extraction Implicit D [y].

(** ** From signed digits to Gray code *)

(** The first digit of [x] is 0 or a sign. *)
Inductive Start (x : R) : Type :=
| by_zero (y : R) (rest : CoI y) (bound : -1 <= y <= 1) (split : x = y / 2)
| by_sign (t : Sign) (y : R) (rest : CoI y) (bound : -1 <= y <= 1) (split : x = (t + y) / 2).
Extraction Implicit by_zero [y].
Extraction Implicit by_sign [y].

(** Every member of coI starts in one of these two ways. *)
Lemma start x (code : CoI x) : Start x.
Proof.
  destruct (CoIClosure x code) as [d y rest bound split]. destruct d.
  - (* d = -1 *) exact (by_sign x Minus y rest bound split).
  - (* d = 0 *) apply (by_zero x y rest bound). arith.
  - (* d = 1 *) exact (by_sign x Plus y rest bound split).
Defined.
Extraction Implicit start [x].

(** Stands for the proof of a side condition. *)
Notation linear := ltac:(by_signs) (only parsing).

(** If [x] is in coI and [s] is a sign, then [s x] is in G and in H.

    Gray code reflects what follows a sign, so the claim has to cover [-x] as well as [x].

    - If [x = y/2], the sign is put off, and [s y] remains.
    - If [x = (t + y)/2], then [s x = s t (1 + t y)/2]. So the sign is [s t], and what remains is
      [-t y] after [LR], and [t y] after [Fin].

    The two claims are proved together by Coq's own corecursion, which may use either of them under
    a constructor. The proof is written as a term, because with tactics Coq 8.16 gives both names
    the first claim. *)
CoFixpoint signed_to_G (s : Sign) x (code : CoI x) : G (s * x) :=
  match start x code with
  | by_zero _ y rest _ _ => U (s * x) _ (signed_to_H s y rest) linear linear
  | by_sign _ t y rest _ _ =>
      LR (s * x) (times s t) _ (signed_to_G (opposite t) y rest) linear linear
  end
with signed_to_H (s : Sign) x (code : CoI x) : H (s * x) :=
  match start x code with
  | by_zero _ y rest _ _ => D (s * x) _ (signed_to_H s y rest) linear linear
  | by_sign _ t y rest _ _ => Fin (s * x) (times s t) _ (signed_to_G t y rest) linear linear
  end.
Extraction Implicit signed_to_G [x].
Extraction Implicit signed_to_H [x].

(** If [x] is in coI, then [x] is in G. *)
Theorem CoIToG x (code : CoI x) : G x.
Proof. rewrite <- (Rmult_1_l x). exact (signed_to_G Plus x code). Defined.
Extraction Implicit CoIToG [x].

(** ** From Gray code to signed digits *)

(** The number [s x], for a sign [s] and an [x] in G or in H. *)
Inductive Reflected : Type :=
| in_G (s : Sign) (x : R) (code : G x)
| in_H (s : Sign) (x : R) (code : H x).
Extraction Implicit in_G [x].
Extraction Implicit in_H [x].

Definition reflected_value (state : Reflected) : R :=
  match state with in_G s x _ | in_H s x _ => s * x end.

(** If [x] is in G, then [x] is in coI.

    The coinduction is on the numbers [s x]. A sign [t] gives the digit [s t], and a sign that is
    put off gives the digit 0. *)
Theorem GToCoI x (code : G x) : CoI x.
Proof.
  by_code (Coinduction Reflected reflected_value _ (in_G Plus x code)); [| by_signs].
  clear. intros [s x [t y rest bound split | y rest bound split]
                | s x [t y rest bound split | y rest bound split]].
  - (* LR: s x = (s t - s t y)/2. *)
    continue (times s t) (in_G (opposite (times s t)) y rest); by_signs.
  - (* U: s x = (0 + s y)/2. *)
    continue SdM (in_H s y rest); by_signs.
  - (* Fin: s x = (s t + s t y)/2. *)
    continue (times s t) (in_G (times s t) y rest); by_signs.
  - (* D: s x = (0 + s y)/2. *)
    continue SdM (in_H s y rest); by_signs.
Defined.
Extraction Implicit GToCoI [x].

(** ** Examples *)

(** A stream that has digits of all three kinds, because it is an average. *)
Example signed : CoI (-4 / 21).
Proof. by_code (CoIAverage _ _ (Rationals 1 3 _ _) (Rationals (-5) 7 _ _)); lia. Defined.

(** To Gray code, and back. *)
Example round_trip : CoI (-4 / 21) := GToCoI _ (CoIToG _ signed).

(** A Gray code written directly: [1/3] is positive, and [1 - 2/3] is [1/3] again. *)
CoFixpoint gray_third : G (1 / 3).
Proof. apply (LR _ Plus _ gray_third); by_signs. Defined.

Example a_third : CoI (1 / 3) := GToCoI _ gray_third.

(** The code of 0 that never gives a sign. *)
CoFixpoint delay_forever : H 0.
Proof. apply (D _ _ delay_forever); lra. Defined.

Example undefined_sign : CoI 0.
Proof. apply GToCoI, (U _ _ delay_forever); lra. Defined.

(** ** Looking at a Gray code *)

(** The first [n] constructors of a code: the sign of [LR] or [Fin], and 0 for [U] or [D]. *)
Fixpoint take_G (n : nat) x (code : G x) : list Sd :=
  match n, code with
  | O, _ => []
  | S n, LR _ s y rest _ _ => sign_digit s :: take_G n y rest
  | S n, U _ y rest _ _ => SdM :: take_H n y rest
  end
with take_H (n : nat) x (code : H x) : list Sd :=
  match n, code with
  | O, _ => []
  | S n, Fin _ s y rest _ _ => sign_digit s :: take_G n y rest
  | S n, D _ y rest _ _ => SdM :: take_H n y rest
  end.
Extraction Implicit take_G [x].
Extraction Implicit take_H [x].

(** Only streams of signed digits are printed. This one is a list, and then zeros. *)
Lemma display (digits : list Sd) : CoI (Sum digits).
Proof.
  induction digits as [| d later rest]; [exact CoIZero | exact (CoIClosureInv d _ rest)].
Defined.

(** The first 100 constructors of the Gray code of [-4/21]. They are not its signed digits. *)
Example gray_digits : CoI _ := display (take_G 100 _ (CoIToG _ signed)).
