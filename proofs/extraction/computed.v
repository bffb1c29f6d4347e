(** * The digits of the plain functions, as Coq computes them

    [cargo xtask extract] keeps the lines that this file prints, and [cargo xtask verify] holds the
    written and the extracted programs to them. A line has a name, the inputs, and the first digits
    of the result. Inputs that break a lemma's hypotheses are left out of the comparison. *)

From SD Require Import limit.rules.
From Coq Require Import String.
Local Open Scope nat_scope.

(** ** Inputs *)

(** Some digits, and a period that follows them for ever. *)
Definition Literal : Set := list Sd * list Sd.

CoFixpoint repeating (period digits : list Sd) : Str :=
  match digits with
  | d :: later => d ::: repeating period later
  | [] => hd SdM period ::: repeating period (tl period)
  end.

Definition stream (x : Literal) : Str := repeating (snd x) (fst x).

(** Every list of [n] digits. *)
Fixpoint words (n : nat) : list (list Sd) :=
  match n with
  | O => [[]]
  | S n => flat_map (fun d => map (cons d) (words n)) [SdL; SdM; SdR]
  end.

(** In the first period each digit follows each. The other has a length prime to it. *)
Definition mixed : list Sd := [SdR; SdR; SdM; SdR; SdL; SdM; SdM; SdL; SdL].
Definition other : list Sd := [SdL; SdR; SdR; SdM; SdL; SdL; SdR].

Definition literals : list Literal := list_prod (words 3) [[SdL]; [SdR]; mixed].

(** Pairs of codes for one real. *)
Definition synonyms : list (Literal * Literal) :=
  flat_map (fun w => [((w, [SdM]), (w ++ [SdL], [SdR])); ((w ++ [SdR], [SdL]), (w, [SdM]));
    ((w, [SdR; SdL; SdR; SdM; SdL; SdR; SdL]), (w, [SdR; SdM; SdL; SdM; SdM; SdL; SdL]))]%list)
    (words 2).

(** Term [n] has [right n] digits of the code [x] or [y] of the limit, and then all of [y]. The two
    take turns, so that a limit which consults the wrong term gives other digits. *)
Definition terms (right : nat -> nat) (x y : Str) (n : nat) : Str :=
  fold_right SCons y (first_digits (right n) (if Nat.even n then x else y)).

(** ** Lines *)

Definition spell (digits : list Sd) : string :=
  let sign d := match d with SdL => "-" | SdM => "0" | SdR => "+" end%string in
  concat "" (map sign digits).

Definition line (name : string) (inputs : list Literal) (n : nat) (result : Str) : string :=
  let show x := ("0." ++ spell (fst x) ++ "(" ++ spell (snd x) ++ ")")%string in
  concat " " (name :: map show inputs ++ [("0." ++ spell (first_digits n result))%string])%list.

Definition unary (name : string) (rule : Str -> Str) : list string :=
  map (fun x => line name [x] 12 (rule (stream x))) literals.

Definition binary (name : string) (n : nat) (pairs : list (Literal * Literal)) rule :=
  map (fun '(x, y) => line name [x; y] n (rule (stream x) (stream y))) pairs.

(** A limit, on a sequence that gains two bits with each term, and on one that gains half a bit. *)
Definition limits (name : string) (n : nat) (limit : (nat -> nat) -> (nat -> Str) -> Str) :=
  let on pace M right := binary (name ++ pace) n synonyms (fun x y => limit M (terms right x y)) in
  (on "/fast"%string (fun p => p / 2) (fun n => 2 * n + 2) ++
   on "/slow"%string (fun p => 2 * p) (fun n => n / 2 + 1))%list.

Set Printing Depth 1000000.

Compute unary "str_plus_one" str_plus_one.
Compute unary "str_minus_one" str_minus_one.
Compute unary "str_double" str_double.
Compute unary "str_q_plus" str_q_plus.
Compute unary "str_q_minus" str_q_minus.
Compute binary "str_average" 24
  (list_prod (list_prod (words 2) [mixed]) (list_prod (words 2) [other])) str_average.
Compute limits "IndirectLim" 40 IndirectLim.

(** Each further digit of the direct limit about doubles the time that [Compute] takes. *)
Compute limits "Lim" 12 Lim.
