(** Ordinary Coq, in which a name's spelling does not say what it is. *)

Require Import verdict.
From SD Require core.integer.
From Own Require integer.
From Coq Require Streams Program.
Local Open Scope Z_scope.

Example same_file_name := check (10 * Own.integer.shl 3 2 + SD.core.integer.shl 3 2).

Module Step1. Definition size := 1. Module Loop2. Definition size := 20. End Loop2. End Step1.
Module Step2. Definition size := 300. End Step2.
Definition size := 4000.
Definition coq_size := 50000.
Definition size₁ := 600000.
Example modules := check (Step1.size + Step1.Loop2.size + Step2.size + size + coq_size + size₁).

Module Z. Definition opp (a : Z) := a + 1. End Z.
Module Datatypes. Inductive nat := O | S (a : Z). End Datatypes.
Inductive R := r | R' | r' | T0.
Inductive T1 (A : Type) := wrap (a : A) (b : R).
Definition rank (x : R) := match x with r => 1 | R' => 2 | r' => 3 | T0 => 4 end.
Definition unwrap {A} (w : T1 A) := let (_, b) := w in rank b.
Definition held n := match n with Datatypes.O => 0 | Datatypes.S a => a end.
Example shadows := check (held (Datatypes.S (Z.opp 7)) + 10 * rank R' + 100 * unwrap (wrap _ tt r')).

Module Coin. Inductive t := heads | tails. Definition flip c := if c : t then tails else heads. End Coin.
Module Toss. Include Coin. Definition worth c := if c : t then 1 else 2. End Toss.
Example included := check (Toss.worth (Coin.flip Toss.heads)).

Module Type Sized. Parameter size : Z. End Sized.
Module Twice (M : Sized). Example twice := check 2. Definition size := 2 * M.size. End Twice.
Module Sealed : Sized.
  CoInductive Ones := one (a : Z) (rest : Ones).
  CoFixpoint ones := one 1 ones.
  Definition size := let (a, _) := ones in a.
End Sealed.
Module Applied := Twice Sealed.
Example functor := agree Applied.size 2.

CoInductive Even := even (a : Z) (rest : Odd) with Odd := odd (rest : Even) | idle (rest : Odd).
CoFixpoint evens a := even a (odds a) with odds a := odd (evens (a + 2)).
CoFixpoint idling := idle idling.
Definition stepping step := cofix up a := even a (over a) with over a := odd (up (a + step)) for up.
Definition second e := match e with even _ (odd (even a _)) => a | _ => -1 end.
Example mutual := check (second (evens 4) + 10 * second (even 0 idling) + 100 * second (stepping 3 4)).

Definition zigzag (k : Z) :=
  fix zig n a := match n with O => a | S m => zag m (a + k) end
  with zag n a := match n with O => - a | S m => zig m (2 * a) + a end for zag.
Example local_mutual := check (zigzag 3 7 1).

CoInductive Powers := { power : Z; higher : Powers }.
CoFixpoint powers a := {| power := a; higher := powers (3 * a) |}.
Example lazy := check (power (higher (powers 2)) + Streams.Str_nth 5 (Streams.map Z.succ (Streams.const 8))).

Definition get {A} (o : option A) : o <> None -> A.
Proof. destruct o as [a|]; [exact (fun _ => a) | congruence]. Defined.
Example absurd := check (get (Some 5) ltac:(discriminate)).

Definition less (o : option Z) b := match o with Some a => a | None => 0 end - b.
Example operand := check (less (Some 9) 2).

Definition count {A} (items : list A) := Z.of_nat (length items).
Inductive Chain (A : Type) := last | link (rest : Chain A).
Fixpoint links {A} (c : Chain A) := match c with last _ => count (@nil A) | link _ c => 1 + links c end.
Example untold := check (count (@nil bool) + links (link Z (last Z))).

(** Coq makes a proposition of the first type and the last. *)
Inductive Before := before with Held := hold (a : Z) (b : Before) with After := after.
Example gaps := check (let (a, _) := hold 3 before in a + count (hold 1 before :: nil)).

Program Definition obliged : CoI (1 / 2)%R := recast (agree 1 1) _.
Next Obligation. simpl. lra. Qed.
