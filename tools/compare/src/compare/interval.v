(* What CoqInterval runs. The comparison appends one line, which calls [measure]. *)

From Coq Require Import Reals.
From Bignums Require Import BigZ.
From Interval Require Import Tactic.
Open Scope R_scope.

Notation pi := PI.
Notation e := (exp 1).
Notation log := ln.

(* Only the enclosure is timed. Its lower end is then cut to [places], and printed as a [bigZ],
   since Coq takes seconds to print a long [Z]. *)
Ltac measure x bits places :=
  time (interval_intro x with (i_prec bits) as enclosure);
  lazymatch goal with
  | _ : IZR ?n / IZR ?d <= _ <= _ |- _ =>
      let digits := eval vm_compute in (BigZ.of_Z n * 10 ^ BigZ.of_Z places / BigZ.of_Z d)%bigZ in
      idtac digits
  end.

Goal True.
