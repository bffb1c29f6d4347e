(** Forms and names that Rust has trouble with. *)

From SD Require Import core.double core.quarter core.prefix.

(** Corecursion without the axiom. *)
CoFixpoint zeros : CoI 0 := Cons 0 SdM 0 zeros ltac:(lra) ltac:(simpl; lra).
Example corecursive := zeros.

(** Names that are taken, a parameter that no field has, and a type without values. *)
Inductive Stream (Unused : Type) : Type := Self (type : Sd) | loop (fn : nat) | box (no : Empty_set).

Definition digit {A} (self : Stream A) : Sd :=
  match self with Self _ type => type | loop _ _ => SdM | box _ no => match no with end end.

Example named := CoIClosureInv (digit (Self nat SdL)) _ CoIOne.

(** An absurd case, in a function that is given only some of its arguments. *)
Definition of_number (n : nat) (small : (n < 2)%nat) (δ : Sd) : Sd.
Proof. destruct n as [|[|n]]; [exact δ | exact (sd_neg δ) | exfalso; lia]. Defined.

Example partial :=
  CoIClosureInv (hd SdM (map (of_number 1 Nat.lt_1_2) (take _ CoIOne 2))) _ corecursive.

(** A local recursion that uses a variable from around it, on a large numeral. *)
Definition flips (d : Sd) (n : nat) : Sd :=
  sd_neg ((fix go n := match n with O => d | S n => sd_neg (go n) end) n).

Example local := CoIClosureInv (flips SdR 1001) _ corecursive.

Lemma given_up : False.
Abort.
