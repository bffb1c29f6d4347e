(** * Completeness of metric spaces with nested balls

    Nothing here knows signed digits. A space has balls of radius [2^-n] at each level [n], and a
    digit leads from a ball to one of the next level. [Operations] lists what a program can do with
    them, and [Presents] says what that has to mean. *)

From SD Require Export cauchy.modulus.

(** The axioms of a metric space. *)
Record Metric {Point : Type} (distance : Point -> Point -> R) : Prop := {
  distance_zero : forall x y, distance x y <= 0 <-> x = y;
  distance_sym : forall x y, distance x y = distance y x;
  triangle : forall x y z, distance x z <= distance x y + distance y z }.

(** An infinite sequence of digits. *)
CoInductive Path (Digit : Type) : Type := turn (d : Digit) (onward : Path Digit).
Arguments turn {Digit} d onward.

(** The first digit of a path. *)
Definition path_head {Digit} (path : Path Digit) : Digit := let (d, _) := path in d.

(** The path after its first digit. *)
Definition path_tail {Digit} (path : Path Digit) : Path Digit := let (_, onward) := path in onward.

(** The path after its first [n] digits. *)
Fixpoint after {Digit} (n : nat) (path : Path Digit) : Path Digit :=
  match n with O => path | S n => path_tail (after n path) end.

(** The computational content of a space. A [Code] stands for a point, and a [Ball] is a finite
    description of a ball whose level is known. *)
Record Operations (Code Ball Digit : Type) : Type := operations {
  whole : Ball;
  child : Ball -> Digit -> Ball;
  choose : Ball -> Ball -> Digit;
  locate : Code -> nat -> Ball;
  spell : Path Digit -> Code }.
Arguments operations {Code Ball Digit}.
Arguments whole {Code Ball Digit}.
Arguments child {Code Ball Digit}.
Arguments choose {Code Ball Digit}.
Arguments locate {Code Ball Digit}.
Arguments spell {Code Ball Digit}.

(** The ball to which the first [n] digits of a path lead. *)
Fixpoint reached {Code Ball Digit} (space : Operations Code Ball Digit) (path : Path Digit)
  (n : nat) : Ball :=
  match n with
  | O => whole space
  | S n => child space (reached space path n) (path_head (after n path))
  end.

(** The path from a ball of level [n] on, when [estimate n] chooses the digit at level [n]. *)
CoFixpoint descend {Code Ball Digit} (space : Operations Code Ball Digit) (estimate : nat -> Ball)
  (n : nat) (ball : Ball) : Path Digit :=
  let d := choose space ball (estimate n) in
  turn d (descend space estimate (S n) (child space ball d)).

Lemma after_descend {Code Ball Digit} (space : Operations Code Ball Digit) estimate n :
  let path := descend space estimate 0 (whole space) in
  after n path = descend space estimate n (reached space path n).
Proof. cbv zeta. induction n as [|n IH]; [reflexivity |]. cbn [after reached]. now rewrite IH. Qed.

(** Digit [n] of that path is chosen from the ball so far and [estimate n]. *)
Lemma descend_digit {Code Ball Digit} (space : Operations Code Ball Digit) estimate n :
  let path := descend space estimate 0 (whole space) in
  path_head (after n path) = choose space (reached space path n) (estimate n).
Proof. cbv zeta. now rewrite after_descend. Qed.

Section Space.
  Context {Point Code Ball Digit : Type} (distance : Point -> Point -> R).
  Context (value : Code -> Point) (centre : nat -> Ball -> Point).
  Context (space : Operations Code Ball Digit) (guard : nat).

  (** [x] lies in a ball of level [n]. *)
  Definition Within (n : nat) (ball : Ball) (x : Point) : Prop :=
    distance x (centre n ball) <= / 2 ^ n.

  (** What the operations mean. The law that matters is [choose_within]: the children of a ball
      overlap so far that one of them holds all its points near an estimate, which is a ball [guard]
      levels further down. Ordinary binary digits fail it. *)
  Record Presents : Prop := {
    is_metric : Metric distance;
    guard_positive : (1 <= guard)%nat;
    whole_within : forall code, Within 0 (whole space) (value code);
    choose_within : forall n ball estimate x, Within n ball x ->
      distance x (centre (n + guard)%nat estimate) <= 2 * / 2 ^ (n + guard) ->
      Within (S n) (child space ball (choose space ball estimate)) x;
    locate_within : forall code n, Within n (locate space code n) (value code);
    spell_within : forall path n, Within n (reached space path n) (value (spell space path)) }.

  (** [xs] is a Cauchy sequence with the monotone modulus [M]. *)
  Definition MetricCauchy (xs : nat -> Point) (M : nat -> nat) : Prop :=
    Mon M /\ forall p m n, (1 <= p)%nat -> (M p <= m)%nat -> (M p <= n)%nat ->
      distance (xs m) (xs n) <= / 2 ^ p.

  (** [xs] converges to [x] with the modulus [M]. *)
  Definition MetricConv (xs : nat -> Point) (x : Point) (M : nat -> nat) : Prop :=
    forall p n, (1 <= p)%nat -> (M p <= n)%nat -> distance x (xs n) <= / 2 ^ p.

  (** The path to the limit. At level [n] it locates the term at [M p] to [p = n + guard] levels. *)
  Definition limit_path (M : nat -> nat) (codes : nat -> Code) : Path Digit :=
    descend space (fun n => locate space (codes (M (n + guard)%nat)) (n + guard)) 0 (whole space).

  (** Each ball on that path holds all late terms. *)
  Lemma late_terms_within M codes : Presents -> MetricCauchy (fun n => value (codes n)) M ->
    forall n m, (M (n + guard) <= m)%nat ->
    Within n (reached space (limit_path M codes) n) (value (codes m)).
  Proof.
    intros laws [mon close] n. induction n as [|n IH]; intros m late.
    - (* The first ball holds every point that has a code. *)
      apply (whole_within laws).
    - (* A late term is within 2^-p of the term at M p, which is within 2^-p of the estimate. *)
      set (p := (n + guard)%nat) in *. pose proof (guard_positive laws) as positive.
      assert (M p <= m)%nat as late_before by (pose proof (mon p (S n + guard)%nat); lia).
      cbn [reached]. unfold limit_path at 2. rewrite descend_digit.
      apply (choose_within laws); [exact (IH m late_before) |]. fold p.
      pose proof (close p m (M p) ltac:(lia) late_before (le_n _)) as near_term.
      pose proof (locate_within laws (codes (M p)) p) as near_estimate. unfold Within in *.
      eapply Rle_trans; [apply (triangle _ (is_metric laws) _ (value (codes (M p)))) | lra].
  Qed.

  (** So the terms converge to the point that the path spells.

      That point shares a ball of any level with a very late term, which is within [2^-p] of every
      term from [M p] on. *)
  Lemma limit_path_converges M codes : Presents -> MetricCauchy (fun n => value (codes n)) M ->
    MetricConv (fun n => value (codes n)) (value (spell space (limit_path M codes))) M.
  Proof.
    intros laws cauchy p n positive late. destruct (is_metric laws) as [_ symmetric detour].
    apply Rminus_le, below_every_precision. intros q.
    pose (m := Nat.max (M p) (M (S q + guard)%nat)).
    pose proof (spell_within laws (limit_path M codes) (S q)) as limit_inside.
    pose proof (late_terms_within M codes laws cauchy (S q) m ltac:(lia)) as term_inside.
    pose proof (proj2 cauchy p m n positive ltac:(lia) late) as terms_close.
    unfold Within in *. rewrite precision_S in *. rewrite symmetric in term_inside.
    set (x := value (spell _ _)) in *. set (middle := centre _ _) in *.
    pose proof (detour x middle (value (codes m))) as to_term.
    pose proof (detour x (value (codes m)) (value (codes n))) as onward. lra.
  Qed.

  (** A sequence has only one limit. *)
  Lemma MetricConv_unique xs x y M N : Metric distance ->
    MetricConv xs x M -> MetricConv xs y N -> x = y.
  Proof.
    intros [zero symmetric detour] to_x to_y. apply zero, below_every_precision. intros p.
    pose (n := Nat.max (M (S p)) (N (S p))).
    specialize (to_x (S p) n ltac:(lia) ltac:(lia)).
    specialize (to_y (S p) n ltac:(lia) ltac:(lia)).
    rewrite precision_S in *. rewrite symmetric in to_y. specialize (detour x (xs n) y). lra.
  Qed.
End Space.

(** In a metric space with nested balls, a Cauchy sequence of points that have codes converges, with
    the same modulus, to a point that has a code.

    Descend from ball to ball, keeping all late terms inside. The digits on the way spell the
    limit. *)
Theorem MetricComplete {Point Code Ball Digit : Type} (distance : Point -> Point -> R)
  (value : Code -> Point) (centre : nat -> Ball -> Point) (space : Operations Code Ball Digit)
  (guard : nat) (laws : Presents distance value centre space guard)
  (M : nat -> nat) (codes : nat -> Code)
  (cauchy : MetricCauchy distance (fun n => value (codes n)) M) :
  {limit : Code | MetricConv distance (fun n => value (codes n)) (value limit) M}.
Proof.
  exists (spell space (limit_path space guard M codes)).
  exact (limit_path_converges distance value centre space guard M codes laws cauchy).
Defined.
Extraction Implicit MetricComplete [distance value centre].
