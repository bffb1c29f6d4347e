(** A first lecture: values of every kind, and no stream. *)

From Coq Require Import List ZArith.
Import ListNotations.

Fixpoint insert a l := match l with b :: rest => if a <=? b then a :: l else b :: insert a rest | [] => [a] end.
Example sorted := fold_right insert [] [5; 3; 8; 1; 9; 2; 7; 4; 6; 0].
Definition answer := fact 5.
Example mixed := (Nat.gcd 12 18 =? 6, [Some (-3)%Z; None], 1 ?= 2, tt).
Example fact_only : answer = 120. Proof. reflexivity. Qed.

Inductive Tree A := leaf | node (left : Tree A) (label : A) (right : list (Tree A)).
Example tree := node _ (leaf _) (-1)%Z [node _ (leaf _) 2%Z []].
Record Machine := machine { start : nat; step : nat -> nat }.
Module Work. Definition counter := machine 0 S. End Work.
CoInductive Endless := more (first : nat) (rest : Endless).
CoFixpoint from n := more n (from (S n)).
Definition naturals := from 0.

Inductive Unary := zero | next (n : Unary).
Fixpoint size n := match n with zero => 0 | next m => S (size m) end.
Definition deep := Eval compute in Nat.iter 300 next zero.
Example depth := size deep.
Example long := Nat.iter (400 * 500) next zero.
