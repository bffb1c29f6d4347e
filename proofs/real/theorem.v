(** * The proved calculator

    A [Run] of a formula is to its steps what a stream is to a real: data, with the formula erased.
    Written code makes one with [start] and [advance], and then asks for an [answer]. It chooses a
    precision for each step, and which numbers to [forget]. Whatever it chooses, the answer is
    [Correct], as [real/formula.v] defines that. *)

From SD Require Export real.evaluator.
From SD Require Import core.table.

Inductive Run (formula : list Step) : Type :=
(** Every step so far has a value, and the table has a number for each. *)
| Running (numbers : Table Number)
    (sound : exists values, Values formula values /\ Tracks values numbers)
(** No later step can change the answer. *)
| Stopped (last : Answer) (sound : forall more question, Correct (formula ++ more) question last).

(** The run of no steps. *)
Lemma start : Run [].
Proof. apply (Running _ empty). exists []. repeat split; [constructor | now intros []]. Defined.

(** One more step, with about [p] bits. *)
Lemma advance formula (p : nat) (step : Step) (run : Run formula) : Run (formula ++ [step]).
Proof.
  destruct run as [numbers sound | last sound].
  - pose proof (fun values => perform_spec p values numbers step) as settles.
    pose (position := table.size numbers). destruct (perform p numbers step) as [v | |].
    + destruct (is_lost v).
      * pose (blamed := match v with Near Whole => culprit numbers step | _ => v end).
        apply (Stopped _ (undecided position blamed)). intros. apply undecided_correct.
      * apply (Running _ (push numbers (flush v))). destruct sound as (values & known & tracks).
        destruct (settles _ tracks) as (z & ? & ?). exists (values ++ [z]).
        split; [now constructor | now apply tracks_push, flush_holds].
    + apply (Stopped _ (NoValue position)). destruct sound as (values & known & tracks). intros.
      unfold position. rewrite (proj1 tracks), (Values_length _ _ known).
      exact (no_value_correct _ _ _ _ _ known (settles _ tracks)).
    + apply (Stopped _ (undecided position (culprit numbers step))).
      intros. apply undecided_correct.
  - apply (Stopped _ last). intros. now rewrite <- app_assoc.
Defined.
Extraction Implicit advance [formula].

(** Frees the memory of the step at [position]. A later step that needs it is undecided. *)
Lemma forget formula (position : nat) (run : Run formula) : Run formula.
Proof.
  destruct run as [numbers sound | last sound]; [| exact (Stopped _ last sound)].
  apply (Running _ (set numbers position unknown)). destruct sound as (values & ? & ?).
  eauto using tracks_forget.
Defined.
Extraction Implicit forget [formula].

(** Every answer is correct. *)
Theorem answer formula (p : nat) (question : Question) (run : Run formula) :
  {reply : Answer | Correct formula question reply}.
Proof.
  destruct run as [numbers sound | last sound].
  - destruct (table.size numbers) as [| position] eqn:count; [now exists (Undecided 0 None None) |].
    exists (conclude p position question (get unknown numbers position)).
    destruct sound as (all & known & length_all & tracks). rewrite length_all in count.
    destruct (exists_last (l := all)) as (values & x & ->); [now intros -> |].
    apply (conclude_correct _ _ _ _ x); [now exists values | apply tracks].
    rewrite app_length in count. replace position with (length values) by (cbn in count; lia).
    now rewrite nth_error_app2, Nat.sub_diag.
  - exists last. specialize (sound [] question). now rewrite app_nil_r in sound.
Defined.
Extraction Implicit answer [formula].
