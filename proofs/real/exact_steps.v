(** * Steps with forms

    Beside the table of numbers there is one of forms. A step first looks for an exact value, and is
    computed on balls only if there is none. *)

From SD Require Export real.evaluator real.exact_values.
From SD Require Import core.table.

(** The table has a form for each value. *)
Definition Describes (values : list R) (forms : Table Form) : Prop :=
  table.size forms = length values /\
  forall i x, nth_error values i = Some x -> Has x (get Unnamed forms i).

Lemma describes_push values forms z form :
  Describes values forms -> Has z form -> Describes (values ++ [z]) (push forms form).
Proof.
  intros [count known] has. split; [rewrite size_push, app_length; cbn; lia |].
  intros i x found. rewrite get_push, count.
  destruct (Nat.eqb_spec i (length values)) as [-> | other].
  - (* The new position. *)
    rewrite nth_error_app2, Nat.sub_diag in found by lia. now injection found as <-.
  - (* An earlier one. *)
    assert (in_range : (i < length (values ++ [z]))%nat) by (apply nth_error_Some; congruence).
    rewrite app_length in in_range. rewrite nth_error_app1 in found by (cbn in in_range; lia). auto.
Qed.

Lemma describes_forget values forms i :
  Describes values forms -> Describes values (set forms i Unnamed).
Proof.
  intros [count known]. destruct (le_lt_dec (table.size forms) i); [now rewrite set_beyond |].
  split; [now rewrite size_set |]. intros j x. rewrite get_set by assumption.
  destruct (j =? i)%nat; [easy | apply known].
Qed.

(** The exact value of a step, if a rule gives one. A step less itself is 0, whatever it is. *)
Definition exact_step (p : nat) (numbers : Table Number) (forms : Table Form) (step : Step)
    : Outcome :=
  match step with
  | Apply f i =>
      if (i <? table.size numbers)%nat
      then exact_unary p f (get unknown numbers i) (get Unnamed forms i) else Open
  | Combine f i j =>
      if (Nat.max i j <? table.size numbers)%nat then
        match f with
        | Minus => if (i =? j)%nat then Found (whole 0) else Open
        | _ => exact_binary p f (get unknown numbers i) (get unknown numbers j)
                 (get Unnamed forms i) (get Unnamed forms j)
        end
      else Open
  | _ => Open
  end.

Definition perform_exactly (p : nat) (numbers : Table Number) (forms : Table Form) (step : Step)
    : Outcome :=
  match exact_step p numbers forms step with
  | Open => perform p numbers step
  | outcome => outcome
  end.

Lemma perform_exactly_spec p values numbers forms step :
  Tracks values numbers -> Describes values forms ->
  match perform_exactly p numbers forms step with
  | Found v => exists z, step_value values step z /\ Holds z v
  | Outside => OutsideDomain values step
  | Open => True
  end.
Proof.
  intros tracks [_ has]. pose proof (perform_spec p _ _ step tracks) as general.
  destruct tracks as [count known]. unfold perform_exactly.
  assert (entry : forall i, (i < length values)%nat -> exists x, nth_error values i = Some x).
  { intros i present%nth_error_Some. destruct (nth_error values i); [eauto | easy]. }
  destruct step as [| | | f i | f i j |]; trivial; cbn [exact_step]; rewrite count;
    (destruct (_ <? _)%nat eqn:earlier; [| exact general]).
  - (* Apply *)
    destruct (entry i) as [x at_i]; [lia |].
    pose proof (exact_unary_settles p f _ _ _ (known _ _ at_i) (has _ _ at_i)) as settles.
    destruct (exact_unary _ _ _ _) as [v | |]; [| now exists x | exact general].
    destruct settles as (z & value_z & at_z). exists z. split; [now exists x | exact at_z].
  - (* Combine *)
    destruct (entry i) as [x at_i], (entry j) as [y at_j]; try lia.
    set (outcome := match f with Minus => _ | _ => _ end).
    assert (settles : Settles (binary f x y) outcome).
    { destruct f; try (apply exact_binary_settles; eauto). unfold outcome.
      destruct (Nat.eqb_spec i j) as [<- |]; [| exact I]. replace y with x by congruence. value 0. }
    destruct outcome as [v | |]; [| now exists x, y | exact general].
    destruct settles as (z & value_z & at_z). exists z. split; [now exists x, y | exact at_z].
Qed.

(** Whether a number has no sign, or is near either end of the range. *)
Definition is_vague (v : Number) : bool :=
  match v, sign_of v with
  | Near a, Some _ => (62 <=? bits (ball.size a))%nat
  | _, Some _ => false
  | _, None => true
  end.

(** The form of a step whose number is [result]. *)
Definition form_of (numbers : Table Number) (forms : Table Form) (step : Step) (result : Number)
    : Form :=
  match step with
  | Pi => TimesPi 1 1
  | Apply f i => unary_form f (get unknown numbers i) (get Unnamed forms i)
  | Combine f i j =>
      binary_form f (get unknown numbers i) (get unknown numbers j)
        (get Unnamed forms i) (get Unnamed forms j) (is_vague result)
  | _ => Unnamed
  end.

Lemma form_of_spec values numbers forms step result z : Tracks values numbers ->
  Describes values forms -> step_value values step z -> Has z (form_of numbers forms step result).
Proof.
  intros [_ known] [_ has]. destruct step as [| | | f i | f i j |]; try easy.
  - (* Pi *) intros ->. split; [lia | lra].
  - (* Apply *) intros (x & at_i & value). apply (unary_form_has f x); auto.
  - (* Combine *) intros (x & y & at_i & at_j & value). apply (binary_form_has f x y); auto.
Qed.

(** The number that goes into the table. No multiple of pi but 0 is a fraction, and of a number
    beyond the range only the form is kept. *)
Definition kept (v : Number) (form : Form) : Number :=
  match form with
  | TimesPi n _ => if (n =? 0)%Z then whole 0 else flush v
  | _ => if is_lost v then unknown else flush v
  end.

Lemma kept_holds x v form : Holds x v -> Has x form -> Holds x (kept v form).
Proof.
  intros at_x%flush_holds has.
  destruct form as [| n d | |]; cbn [kept]; try now destruct (is_lost v).
  destruct (Z.eqb_spec n 0) as [-> |]; trivial.
  apply (holds_eq 0); [apply whole_holds | destruct has as [_ ->]; lra].
Qed.

(** ** Equal functions

    Written code finds a term that was typed twice, and lists it once. It compares functions by
    these tests, so that it cannot overlook a parameter. *)
Lemma same_unary (f g : Unary) : {f = g} + {f <> g}.
Proof.
  decide equality; auto using Pos.eq_dec, Z.eq_dec, Nat.eq_dec. decide equality.
Defined.

Lemma same_binary (f g : Binary) : {f = g} + {f <> g}.
Proof. decide equality. apply Z.eq_dec. Defined.
