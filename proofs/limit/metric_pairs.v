(** * A second instance: pairs

    The product of two spaces with nested balls is one, under the greater of the two distances. So
    the plane, and every further power of the line, is complete by the same theorem. *)

From SD Require Export limit.metric_reals.

(** The path of the images of the digits. *)
CoFixpoint path_map {A B} (f : A -> B) (path : Path A) : Path B :=
  turn (f (path_head path)) (path_map f (path_tail path)).

Lemma after_map {A B} (f : A -> B) path n : after n (path_map f path) = path_map f (after n path).
Proof. induction n as [|n IH]; [reflexivity |]. cbn [after]. now rewrite IH. Qed.

(** The operations on pairs, side by side. One path of pairs of digits spells both coordinates. *)
Definition pair_space {Code1 Ball1 Digit1 Code2 Ball2 Digit2} (one : Operations Code1 Ball1 Digit1)
  (two : Operations Code2 Ball2 Digit2) :
  Operations (Code1 * Code2) (Ball1 * Ball2) (Digit1 * Digit2) := {|
  whole := (whole one, whole two);
  child := fun ball d => (child one (fst ball) (fst d), child two (snd ball) (snd d));
  choose := fun ball estimate =>
    (choose one (fst ball) (fst estimate), choose two (snd ball) (snd estimate));
  locate := fun code n => (locate one (fst code) n, locate two (snd code) n);
  spell := fun path => (spell one (path_map fst path), spell two (path_map snd path)) |}.

Lemma Rmax_le_iff a b c : Rmax a b <= c <-> a <= c /\ b <= c.
Proof. unfold Rmax. destruct (Rle_dec a b); lra. Qed.

Section Pairs.
  Context {Point1 Code1 Ball1 Digit1 Point2 Code2 Ball2 Digit2 : Type}.
  Context (distance1 : Point1 -> Point1 -> R) (distance2 : Point2 -> Point2 -> R).
  Context (value1 : Code1 -> Point1) (value2 : Code2 -> Point2).
  Context (centre1 : nat -> Ball1 -> Point1) (centre2 : nat -> Ball2 -> Point2).
  Context (one : Operations Code1 Ball1 Digit1) (two : Operations Code2 Ball2 Digit2).

  Definition pair_distance (x y : Point1 * Point2) : R :=
    Rmax (distance1 (fst x) (fst y)) (distance2 (snd x) (snd y)).

  Definition pair_value (code : Code1 * Code2) : Point1 * Point2 :=
    (value1 (fst code), value2 (snd code)).

  Definition pair_centre (n : nat) (ball : Ball1 * Ball2) : Point1 * Point2 :=
    (centre1 n (fst ball), centre2 n (snd ball)).

  Lemma pair_metric : Metric distance1 -> Metric distance2 -> Metric pair_distance.
  Proof.
    intros [zero1 sym1 triangle1] [zero2 sym2 triangle2]. unfold pair_distance. split.
    - intros [x1 x2] [y1 y2]. rewrite Rmax_le_iff, zero1, zero2. symmetry. apply pair_equal_spec.
    - intros x y. now rewrite sym1, sym2.
    - intros x y z. apply Rmax_lub.
      + apply (Rle_trans _ _ _ (triangle1 _ (fst y) _)), Rplus_le_compat; apply Rmax_l.
      + apply (Rle_trans _ _ _ (triangle2 _ (snd y) _)), Rplus_le_compat; apply Rmax_r.
  Qed.

  Lemma pair_reached path n : reached (pair_space one two) path n =
    (reached one (path_map fst path) n, reached two (path_map snd path) n).
  Proof. induction n as [|n IH]; [reflexivity |]. cbn [reached]. now rewrite IH, !after_map. Qed.

  (** The pairs from two metric spaces with nested balls are such a space.

      A ball of pairs is a pair of balls, so each law holds because it does in each coordinate. *)
  Theorem PairMetric guard :
    Presents distance1 value1 centre1 one guard -> Presents distance2 value2 centre2 two guard ->
    Presents pair_distance pair_value pair_centre (pair_space one two) guard.
  Proof.
    intros [metric1 positive whole1 choose1 locate1 spell1].
    intros [metric2 _ whole2 choose2 locate2 spell2].
    split.
    - exact (pair_metric metric1 metric2).
    - exact positive.
    - intros code. apply Rmax_lub; [apply whole1 | apply whole2].
    - intros n ball estimate x [inside1 inside2]%Rmax_le_iff [near1 near2]%Rmax_le_iff.
      apply Rmax_lub; [now apply choose1 | now apply choose2].
    - intros code n. apply Rmax_lub; [apply locate1 | apply locate2].
    - intros path n. rewrite pair_reached. apply Rmax_lub; [apply spell1 | apply spell2].
  Qed.
End Pairs.

(** If the points [(xs n, ys n)] have streams, and converge to [(x, y)] with the modulus [M], then
    that point has streams. One descent finds the digits of both coordinates. *)
Theorem PairLim (xs ys : nat -> R) x y (M : nat -> nat) (codes : forall n, CoI (xs n) * CoI (ys n))
  (conv_x : Conv xs x M) (conv_y : Conv ys y M) : CoI x * CoI y.
Proof.
  pose (points := fun n => let (u, v) := codes n in (member (xs n) u, member (ys n) v)).
  assert (values : forall n, pair_value member_value member_value (points n) = (xs n, ys n)).
  { intros n. unfold points. now destruct (codes n). }
  (* The points are a Cauchy sequence, since both coordinates are. *)
  assert (cauchy : MetricCauchy (pair_distance line_distance line_distance)
                     (fun n => pair_value member_value member_value (points n))
                     (fun p => M (p + 1)%nat)).
  { destruct (line_cauchy conv_x) as [mon close_x], (line_cauchy conv_y) as [_ close_y].
    split; [exact mon |]. intros p m n positive late_m late_n. rewrite !values.
    apply Rmax_lub; [now apply close_x | now apply close_y]. }
  (* So they have a limit, whose coordinates are limits of xs and ys. *)
  pose proof (PairMetric _ _ _ _ _ _ line line 3 SdMetric SdMetric) as plane.
  destruct (MetricComplete _ _ _ _ 3 plane _ _ cauchy) as [[u v] conv].
  assert (close : forall p n, (1 <= p)%nat -> (M (p + 1) <= n)%nat ->
    Rabs (member_value u - xs n) <= / 2 ^ p /\ Rabs (member_value v - ys n) <= / 2 ^ p).
  { intros p n positive late. specialize (conv p n positive late). cbv beta in conv.
    rewrite values in conv. apply Rmax_le_iff, conv. }
  split.
  - apply (limit_code xs x M (fun p => M (p + 1)%nat) u conv_x).
    intros p n positive late. now apply close.
  - apply (limit_code ys y M (fun p => M (p + 1)%nat) v conv_y).
    intros p n positive late. now apply close.
Defined.
Extraction Implicit PairLim [xs ys x y].
