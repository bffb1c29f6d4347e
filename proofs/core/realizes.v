(** * Realizers: when a bare stream is a code for a real

    [Realizes u x] is [CoI x] with the digits taken out and named [u]. It is a proposition, so its
    proofs may look at reals: the program is [u], and was written before the proof. *)

From SD Require Export core.str core.prefix.

(** The greatest relation in which [x] is [(d + y)/2] for the first digit [d] of [u], where
    [|y| <= 1] and the rest of [u] realizes [y]. *)
CoInductive Realizes (u : Str) (x : R) : Prop :=
  realizes (y : R) (rest : Realizes (str_tail u) y) (bound : -1 <= y <= 1)
    (split : x = (str_head u + y) / 2).

Lemma Realizes_bound {u x} : Realizes u x -> -1 <= x <= 1.
Proof. intros [y _ bound split]. pose proof (sd_bound (str_head u)). lra. Qed.

Lemma Realizes_cons (d : Sd) {u x} : Realizes u x -> Realizes (d ::: u) ((d + x) / 2).
Proof. intros code. exact (realizes (d ::: u) _ x code (Realizes_bound code) eq_refl). Qed.

Lemma Realizes_equal {u x y} : Realizes u x -> x = y -> Realizes u y.
Proof. now intros code <-. Qed.

(** [by_realizer c] is [by_code c] for realizers. *)
Tactic Notation "by_realizer" uconstr(code) :=
  unshelve refine (Realizes_equal code _); try solve [arith].

(** Coinduction: let every pair in a relation [X] have [|x| <= 1], and let what remains of it after
    one digit be in [X] again, or be a realizer and its real. Then [X] is part of [Realizes]. *)
Lemma Realizes_coinduction (X : Str -> R -> Prop) :
  (forall u x, X u x -> -1 <= x <= 1 /\
     (Realizes (str_tail u) (2 * x - str_head u) \/ X (str_tail u) (2 * x - str_head u))) ->
  forall u x, X u x -> Realizes u x.
Proof.
  intros step. cofix again. intros u x related.
  destruct (step u x related) as [_ [rest | next]].
  - apply (realizes u x _ rest (Realizes_bound rest)). lra.
  - apply (realizes u x _ (again _ _ next) (proj1 (step _ _ next))). lra.
Qed.

(** It means what it should: for every [n], the first [n] digits are within [2^-n] of [x]. *)
Theorem RealizesMeaning u x :
  Realizes u x <-> forall n, Rabs (x - Sum (first_digits n u)) <= / 2 ^ n.
Proof.
  split.
  - (* One more digit halves the error of the rest. *)
    intros code n. revert u x code. induction n as [|n IH]; intros u x code.
    + pose proof (Realizes_bound code). simpl. arith.
    + destruct code as [y rest%IH _ split]. rewrite precision_S. cbn [first_digits Sum]. arith.
  - (* Conversely, one digit less doubles it. *)
    revert u x. apply Realizes_coinduction. intros u x close. split.
    + specialize (close O). simpl in close. arith.
    + right. intros n. specialize (close (S n)).
      rewrite precision_S in close. cbn [first_digits Sum] in close. arith.
Qed.

(** A stream realizes only one real. *)
Corollary Realizes_unique u x y : Realizes u x -> Realizes u y -> x = y.
Proof.
  rewrite !RealizesMeaning. intros near_x near_y. enough (Rabs (x - y) <= 0) by arith.
  apply below_every_precision. intros p. specialize (near_x (S p)). specialize (near_y (S p)).
  rewrite precision_S in *. arith.
Qed.

(** The digits of a proof of [CoI x]. *)
CoFixpoint str_of_code x (code : CoI x) : Str :=
  let (d, y, rest, _, _) := code in d ::: str_of_code y rest.

(** They realize [x]. *)
Theorem CoIRealized x (code : CoI x) : Realizes (str_of_code x code) x.
Proof.
  apply RealizesMeaning. intros n.
  replace (first_digits n _) with (take x code n); [apply CoIMeaning |].
  revert x code. induction n as [|n IH]; intros x [d y rest bound split]; simpl; now rewrite ?IH.
Qed.

(** The digit [d], for ever, realizes [d = (d + d)/2]. *)
Lemma Realizes_always (d : Sd) : Realizes (always d) d.
Proof.
  apply (Realizes_coinduction (fun u x => u = always d /\ x = d)); [| easy].
  intros u x [-> ->]. split; [apply sd_bound | right]. split; [reflexivity | simpl; lra].
Qed.

Lemma Realizes_after_zeros n {u x} : Realizes u x -> Realizes (after_zeros n u) (x * / 2 ^ n).
Proof.
  intros code. induction n as [|n IH]; [by_realizer code |].
  rewrite precision_S. by_realizer (Realizes_cons SdM IH).
Qed.

(** A second code for 0, which parts from the first after [n] digits: [0...0 1 -1 -1 ...]. *)
Definition late_zero (n : nat) : Str := after_zeros n (SdR ::: always SdL).

Lemma Realizes_late_zero n : Realizes (late_zero n) 0.
Proof. by_realizer (Realizes_after_zeros n (Realizes_cons SdR (Realizes_always SdL))). Qed.

Lemma agree_late_zero k n : agree k (always SdM) (late_zero n) <-> (k <= n)%nat.
Proof.
  revert k. induction n as [|n IH]; intros [|k]; simpl; rewrite ?IH; intuition (easy || lia).
Qed.
