(** What every random program may use. *)

From SD Require Import core.basic core.integer.
Unset Elimination Schemes.
Local Open Scope Z_scope.

(** Hashes, each from those of the parts. *)
Definition mix (a b : Z) : Z := Z.rem (48271 * a + b + 1) 2147483647.
Definition hash_list A (hash : A -> Z) (items : list A) := fold_left mix (map hash items) 1.
Definition hash_option A (hash : A -> Z) (item : option A) :=
  match item with Some a => mix 2 (hash a) | None => 0 end.
Definition hash_prod A (left : A -> Z) B (right : B -> Z) (both : A * B) :=
  mix (left (fst both)) (right (snd both)).
Definition hash_comparison (c : comparison) := match c with Lt => 1 | Eq => 2 | Gt => 3 end.

(** A hash, as a stream. *)
Fixpoint low_bits (count : nat) (z : Z) : list Sd :=
  match count with
  | O => nil
  | S count =>
      match Z.rem z 2 with Z0 => SdM | Zpos _ => SdR | Zneg _ => SdL end
      :: low_bits count (Z.quot z 2)
  end.
Definition bits := low_bits 31.
Fixpoint spelt (digits : list Sd) : R :=
  match digits with nil => 0%R | d :: rest => ((d + spelt rest) / 2)%R end.
Fixpoint spell (digits : list Sd) : CoI (spelt digits) :=
  match digits with nil => CoIZero | d :: rest => CoIClosureInv d _ (spell rest) end.

(** These keep numbers within what Coq computes quickly. *)
Definition small (n : nat) : nat := Nat.modulo n 5.
Definition shift (z : Z) : Z := Z.rem z 70.
Definition short (z : Z) : Z := Z.rem z (Z.pow_pos 3 90).

(** A proof as an argument, an absurd case at any type, and a value with a proof. *)
Definition head_of A (items : list A) : items <> nil -> A :=
  match items with nil => fun no => match no eq_refl with end | a :: _ => fun _ => a end.
Definition checked A (a : A) (rest : list A) : {b : A | b = a} :=
  exist _ (head_of A (a :: rest) ltac:(discriminate)) eq_refl.
