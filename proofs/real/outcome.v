(** * The outcome of one step *)

From SD Require Export real.meaning real.number.

(** A step has a value, which is [Found]; or its arguments are [Outside] the domain of its function;
    or this precision leaves the question [Open]. *)
Inductive Outcome : Type := Found (value : Number) | Outside | Open.

(** What the outcome says is true of the step's relation [is_value], such as [unary Ln x]. *)
Definition Settles (is_value : R -> Prop) (outcome : Outcome) : Prop :=
  match outcome with
  | Found v => exists z, is_value z /\ Holds z v
  | Outside => forall z, ~ is_value z
  | Open => True
  end.

(** The outcome of a function that was computed on balls. *)
Definition found_ball (p : nat) (a : Ball) : Outcome := Found (of_ball p a).

Lemma found_settles (is_value : R -> Prop) z v :
  Holds z v -> is_value z -> Settles is_value (Found v).
Proof. cbn. eauto. Qed.

Lemma found_ball_settles (is_value : R -> Prop) p a :
  (exists z, is_value z /\ Inside z a) -> Settles is_value (found_ball p a).
Proof. intros (z & value_z & inside). exists z. auto with ball. Qed.

(** Splits on the first [sign_of v] in the goal, where the hints show that [v] holds [x]. It leaves
    the cases [x = 0], [x < 0] and [0 < x], in this order, with that fact as [sign]. *)
Ltac by_sign x :=
  let sign := fresh "sign" in
  lazymatch goal with
  | |- context [match sign_of ?v with _ => _ end] =>
      assert (Holds x v) as sign by auto with ball; apply sign_of_spec in sign;
      destruct (sign_of v) as [[] |]; cbn [Sign] in sign; try exact I
  end.

(** Proves that a [Found] outcome is right: the value is [z], and the hints show that the number or
    ball holds it. *)
Ltac value z :=
  solve [apply (found_settles _ z); [auto with ball | cbn; auto with real; lra]
        | apply found_ball_settles; exists z; split; [cbn; auto with real; lra | auto with ball]].

(** Proves that an [Outside] outcome is right, where the domain is a linear condition. *)
Ltac outside := cbn; intros; try split_Rabs; lra.
