(** * Hints on how far a program will read

    Logically these say nothing. They let the program ask an input for all the digits that it will
    need in one request, which keeps an input from the block path fast. *)

From SD Require Export core.stream.

(** The stream [code], whose first [n] digits will be read. *)
Definition prefetch x (code : CoI x) (n : nat) : CoI x := code.
Extraction Implicit prefetch [x].

(** Coinduction whose first [n] steps read at most [n + ahead] digits of [input]. *)
Definition coinduction_reading x (input : CoI x) (ahead : nat) (State : Type) (value : State -> R)
  (step : forall state, Next State value (value state)) (state : State) : CoI (value state) :=
  Coinduction State value step state.
Extraction Implicit coinduction_reading [x value].

(** Coinduction whose first [n] steps read at most [n + ahead] digits of each of two inputs. *)
Definition coinduction_reading2 x y (x_input : CoI x) (y_input : CoI y) (ahead : nat)
  (State : Type) (value : State -> R)
  (step : forall state, Next State value (value state)) (state : State) : CoI (value state) :=
  Coinduction State value step state.
Extraction Implicit coinduction_reading2 [x y value].

(** If [z] is the value of some state, and every state gives a digit, then [z] is in coI.

    This is coinduction for a rule that, after a [delay], trades a digit of each of two inputs for a
    digit of output. The first state is found only when the first digit is asked for. *)
Lemma online_coinduction x y (x_input : CoI x) (y_input : CoI y) (delay : nat)
  (State : Type) (value : State -> R) (step : forall state, Next State value (value state))
  z (start : unit -> {state | value state = z}) : CoI z.
Proof.
  refine (coinduction_reading2 x y x_input y_input delay (option State)
            (fun started => match started with Some state => value state | None => z end) _ None).
  intros started.
  assert {state | value state = match started with Some state => value state | None => z end}
    as [state same] by (destruct started as [state |]; [now exists state | exact (start tt)]).
  destruct (step state) as [d w rest split | d next bound split].
  - stop d rest.
  - continue d (Some next).
Defined.
Extraction Implicit online_coinduction [x y value z].
