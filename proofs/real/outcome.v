(** * What one step comes to *)

From SD Require Export real.meaning real.number.

(** A value; or that there is none; or that this precision does not tell. *)
Inductive Outcome : Type := Found (value : Number) | Outside | Open.

(** [is_value] is the step's relation, such as [unary Ln x]. *)
Definition Settles (is_value : R -> Prop) (outcome : Outcome) : Prop :=
  match outcome with
  | Found v => exists z, is_value z /\ Holds z v
  | Outside => forall z, ~ is_value z
  | Open => True
  end.

Definition found_ball (p : nat) (a : Ball) : Outcome := Found (of_ball p a).

Lemma found_settles (is_value : R -> Prop) z v :
  Holds z v -> is_value z -> Settles is_value (Found v).
Proof. cbn. eauto. Qed.

Lemma found_ball_settles (is_value : R -> Prop) p a :
  (exists z, is_value z /\ Inside z a) -> Settles is_value (found_ball p a).
Proof. intros (z & ? & ?). exists z. auto with ball. Qed.

(** Splits on the sign of the number that the goal asks about first, and says what each case shows
    of the real [x]. *)
Ltac by_sign x :=
  let sign := fresh "sign" in
  lazymatch goal with
  | |- context [match sign_of ?v with _ => _ end] =>
      assert (Holds x v) as sign by auto with ball; apply sign_of_spec in sign;
      destruct (sign_of v) as [[] |]; cbn [Sign] in sign; try exact I
  end.

(** The value is [z], which the hints show to be enclosed. *)
Ltac value z :=
  solve [apply (found_settles _ z); [auto with ball | cbn; auto with real; lra]
        | apply found_ball_settles; exists z; split; [cbn; auto with real; lra | auto with ball]].

(** The domain is a linear condition, and it fails. *)
Ltac outside := cbn; intros; try split_Rabs; lra.
