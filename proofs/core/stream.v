(** * Streams: the predicate coI and its two axioms

    A proof of [CoI x] is a stream of signed digits for [x]. The real [x] is only spoken of:
    [Extraction Implicit] erases it, and extraction refuses a proof whose program would need it. *)

From SD Require Export core.digit.

(** coI is the greatest set of reals in which every [x] is [(d + y)/2], for a digit [d] and a
    member [y] with [|y| <= 1]. *)
CoInductive CoI (x : R) : Type :=
  Cons (d : Sd) (y : R) (rest : CoI y) (bound : -1 <= y <= 1) (split : x = (d + y) / 2).
Extraction Implicit Cons [y].

(** The first digit of [x], and the stream that follows it. *)
Inductive Closure (x : R) : Type :=
  closure (d : Sd) (y : R) (rest : CoI y) (bound : -1 <= y <= 1) (split : x = (d + y) / 2).
Extraction Implicit closure [y].

(** If [x] is in coI, then [x = (d + y)/2] for a digit [d] and some [y] in coI. *)
Lemma CoIClosure x (code : CoI x) : Closure x.
Proof. destruct code as [d y rest bound split]. exact (closure x d y rest bound split). Defined.
Extraction Implicit CoIClosure [x].

(** Every member of coI lies in [[-1, 1]]. *)
Lemma CoI_bound {x} (code : CoI x) : -1 <= x <= 1.
Proof. destruct code as [d y _ bound split]. pose proof (sd_bound d). lra. Qed.

(** One step of a proof by coinduction: a digit of [x], then a finished stream or a new state. *)
Inductive Next (State : Type) (value : State -> R) (x : R) : Type :=
| Stop (d : Sd) (y : R) (rest : CoI y) (split : x = (d + y) / 2)
| Continue (d : Sd) (state : State) (bound : -1 <= value state <= 1)
    (split : x = (d + value state) / 2).
Arguments Stop {State value x} d {y} rest split.
Arguments Continue {State value x} d state bound split.
Extraction Implicit Stop [y].

(** If every [x] in a set X is [(d + y)/2] with [|y| <= 1] and [y] in coI or in X, then X is part
    of coI.

    X is the set of the values of states. This is the only use of Coq's own corecursion. *)
Lemma Coinduction (State : Type) (value : State -> R)
  (step : forall state, Next State value (value state)) (state : State) : CoI (value state).
Proof.
  revert state. cofix again. intros state.
  destruct (step state) as [d y rest split | d next bound split].
  - exact (Cons _ d y rest (CoI_bound rest) split).
  - exact (Cons _ d (value next) (again next) bound split).
Defined.
Extraction Implicit Coinduction [value].

(** If [x] is in coI and [d] is a digit, then [(d + x)/2] is in coI. *)
Lemma CoIClosureInv (d : Sd) x (code : CoI x) : CoI ((d + x) / 2).
Proof. exact (Cons _ d x code (CoI_bound code) eq_refl). Defined.
Extraction Implicit CoIClosureInv [x].

(** Rewriting the real of a stream, which leaves no trace in the program. *)
Definition recast {x y} (code : CoI x) (equal : x = y) : CoI y :=
  match equal with eq_refl => code end.
Extraction Inline recast.

(** [by_code c] proves [CoI y] from [c : CoI x], and leaves the premises of [c] that it cannot
    prove, and [x = y] if that is not linear. *)
Tactic Notation "by_code" uconstr(code) :=
  unshelve refine (recast code _); cbn beta iota; try solve [arith].

(** [stop d c] ends a step with the digit [d] and the stream [c]. *)
Tactic Notation "stop" constr(d) uconstr(code) := refine (Stop d code _); try solve [arith].

(** [continue d s] ends a step with the digit [d] and the state [s]. *)
Tactic Notation "continue" constr(d) uconstr(state) :=
  unshelve refine (Continue d state _ _); cbn beta iota; try solve [arith].
