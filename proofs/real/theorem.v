(** * The proved calculator

    A [Run] of a formula is to its steps what a stream is to a real: data, with the formula erased.
    Written code makes one with [start] and [advance], and then asks for an [answer]. It chooses a
    precision for each step, and which numbers to [forget]. Whatever it chooses, the answer is
    [Correct], as [real/formula.v] defines that. *)

From SD Require Export real.evaluator real.exact_steps.
From SD Require Import core.table.

Inductive Run (formula : list Step) : Type :=
(** Every step so far has a value, and the tables have a number and a form for each. *)
| Running (numbers : Table Number) (forms : Table Form)
    (sound : exists values, Values formula values /\ Tracks values numbers /\ Describes values
      forms)
(** No later step can change the answer. *)
| Stopped (last : Answer) (sound : forall more question, Correct (formula ++ more) question last).

(** The run of no steps. *)
Lemma start : Run [].
Proof.
  apply (Running _ empty empty). exists []. repeat split; [constructor | now intros [] ..].
Defined.

(** One more step, with about [p] bits. *)
Lemma advance formula (p : nat) (step : Step) (run : Run formula) : Run (formula ++ [step]).
Proof.
  (* The run goes on if the step yields a usable number. Otherwise it stops, with an answer that
     is correct whatever steps follow. *)
  destruct run as [numbers forms sound | last sound].
  - (* Running: the outcome of the step decides. *)
    pose proof (fun values => perform_exactly_spec p values numbers forms step) as settles.
    pose (position := table.size numbers).
    destruct (perform_exactly p numbers forms step) as [v | |].
    + (* Found *)
      pose (form := form_of numbers forms step v). destruct (is_lost v && negb (is_huge form)).
      * (* The number is unbounded or too large, and has no bound either: undecided. *)
        pose (blamed := match v with Near Whole => culprit numbers step | _ => v end).
        apply (Stopped _ (undecided position blamed)). intros. apply undecided_correct.
      * (* The step has a value z, and the tables gain a number and a form for it. *)
        apply (Running _ (push numbers (kept v form)) (push forms form)).
        destruct sound as (values & known & tracks & describes).
        destruct (settles _ tracks describes) as (z & value_z & at_z). exists (values ++ [z]).
        pose proof (form_of_spec _ _ _ _ v _ tracks describes value_z) as has_form.
        split; [now constructor |].
        split; [now apply tracks_push, kept_holds | now apply describes_push].
    + (* Outside: no formula that starts with these steps has a value. *)
      apply (Stopped _ (NoValue position)). destruct sound as (values & known & tracks & describes).
      intros. unfold position. rewrite (proj1 tracks), (Values_length _ _ known).
      exact (no_value_correct _ _ _ _ _ known (settles _ tracks describes)).
    + (* Open: undecided. *)
      apply (Stopped _ (undecided position (culprit numbers step))).
      intros. apply undecided_correct.
  - (* Stopped: the answer already covers this step. *)
    apply (Stopped _ last). intros. now rewrite <- app_assoc.
Defined.
Extraction Implicit advance [formula].

(** Frees the memory of the step at [position]. A later step that needs it is undecided. *)
Lemma forget formula (position : nat) (run : Run formula) : Run formula.
Proof.
  destruct run as [numbers forms sound | last sound]; [| exact (Stopped _ last sound)].
  apply (Running _ (set numbers position unknown) (set forms position Unnamed)).
  destruct sound as (values & known & tracks & describes).
  exists values. auto using tracks_forget, describes_forget.
Defined.
Extraction Implicit forget [formula].

(** Every answer is correct. *)
Theorem answer formula (p : nat) (question : Question) (run : Run formula) :
  {reply : Answer | Correct formula question reply}.
Proof.
  (* The value of the formula is that of its last step, which the last number of the table holds. *)
  destruct run as [numbers forms sound | last sound].
  - (* Running. A formula of no steps is undecided. *)
    destruct (table.size numbers) as [| position] eqn:count; [now exists (Undecided 0 None None) |].
    exists (conclude_bounded p position question (get unknown numbers position)
              (bound_of (get Unnamed forms position))).
    destruct sound as (all & known & [length_all tracks] & _ & describes).
    rewrite length_all in count.
    destruct (exists_last (l := all)) as (values & x & ->); [now intros -> |].
    assert (means : Means formula x) by now exists values.
    assert (last : nth_error (values ++ [x]) position = Some x).
    { rewrite app_length in count. replace position with (length values) by (cbn in count; lia).
      now rewrite nth_error_app2, Nat.sub_diag. }
    apply (conclude_bounded_correct _ _ _ _ x); auto using bound_of_obeys.
  - (* Stopped: its answer is correct for any further steps, so also for none. *)
    exists last. specialize (sound [] question). now rewrite app_nil_r in sound.
Defined.
Extraction Implicit answer [formula].
