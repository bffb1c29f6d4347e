(** * The metric proof: the signed digit reals are a space with nested balls

    A ball of level [n] is the integer that [n] digits spell. *)

From SD Require Export core.basic core.prefix core.online cauchy.convergence limit.metric.

(** The distance of two reals. *)
Definition line_distance (x y : R) : R := Rabs (x - y).

(** The real that a stream stands for. *)
Definition member_value (code : Member) : R := let (x, _) := code in x.

(** The centre of the ball [a] of level [n]. *)
Definition line_centre (n : nat) (a : Z) : R := IZR a / 2 ^ n.

Lemma line_metric : Metric line_distance.
Proof. unfold line_distance. split; intros; [split; intros | |]; split_Rabs; lra. Qed.

Lemma line_within n a x : Within line_distance line_centre n a x <-> Rabs (2 ^ n * x - IZR a) <= 1.
Proof. rewrite scaled_error, Rmult_1_l. reflexivity. Qed.

(** ** Every path of signed digits spells a real *)

(** The integer that the first [n] digits of a path spell. *)
Fixpoint path_numerator (path : Path Sd) (n : nat) : Z :=
  match n with
  | O => 0
  | S n => shl (path_numerator path n) 1 + sd_int (path_head (after n path))
  end.

(** Further digits never leave the ball of the first [n]. *)
Lemma path_nested path n m : (n <= m)%nat ->
  Rabs (line_centre m (path_numerator path m) - line_centre n (path_numerator path n))
  <= / 2 ^ n - / 2 ^ m.
Proof.
  intros order. induction order as [|m _ IH]; [arith |].
  set (d := path_head (after m path)).
  assert (line_centre (S m) (path_numerator path (S m))
          = line_centre m (path_numerator path m) + d * / 2 ^ m / 2) as ->.
  { unfold line_centre. cbn [path_numerator pow]. fold d. to_reals.
    pose proof (pow2_pos m). field. lra. }
  rewrite precision_S. pose proof (precision_pos m). destruct d; arith.
Qed.

(** So the centres converge, to a real that lies in all the balls. No program looks at it. *)
Definition path_real (path : Path Sd) :
  {x | forall n, Rabs (2 ^ n * x - IZR (path_numerator path n)) <= 1}.
Proof.
  assert (cauchy : Cauchy (fun n => line_centre n (path_numerator path n)) S).
  { split; [intros p q; lia |]. intros p m n _ late_m late_n.
    apply (path_nested path) in late_m, late_n. rewrite precision_S in *.
    pose proof (precision_pos m). pose proof (precision_pos n). arith. }
  destruct (classical_limit cauchy) as [x conv]. exists x. intros n.
  apply line_within, (Conv_within _ _ n conv). intros m late%(path_nested path).
  pose proof (precision_pos m). arith.
Qed.

(** What is left of a path once [n] digits are written. It is a function, so that the program does
    not work out the next digit before it is asked for. *)
Inductive Unwritten (path : Path Sd) : Type :=
  unwritten (n : nat) (rest : unit -> Path Sd) (position : rest tt = after n path).
Extraction Implicit unwritten [n].

(** A real that lies in all the balls of a path is in coI, with the digits of the path.

    The coinduction is on the reals [2^n x - a], where the first [n] digits spell [a]. *)
Lemma path_to_stream x (path : Path Sd)
  (inside : forall n, Rabs (2 ^ n * x - IZR (path_numerator path n)) <= 1) : CoI x.
Proof.
  by_code (Coinduction (Unwritten path)
             (fun '(unwritten _ n _ _) => 2 ^ n * x - IZR (path_numerator path n)) _
             (unwritten path 0 (fun _ => path) eq_refl)).
  - intros [n rest position]. pose (here := rest tt).
    continue (path_head here)
      (unwritten path (S n) (fun _ => path_tail here) (f_equal path_tail position)).
    + (* What remains lies in [-1, 1]. *)
      specialize (inside (S n)). arith.
    + (* It is what remains after the digit. *)
      unfold here. rewrite position. cbn [path_numerator pow]. to_reals. lra.
  - cbn [path_numerator pow]. lra.
Defined.
Extraction Implicit path_to_stream [x].

(** ** The instance *)

(** The operations on signed digit reals. An estimate has three more digits than the ball. *)
Definition line : Operations Member Z Sd := {|
  whole := 0%Z;
  child := fun ball d => (shl ball 1 + sd_int d)%Z;
  choose := fun ball estimate => select_digit (estimate - shl ball 3) 8;
  locate := fun '(member x code) n => approx x code n;
  spell := fun path => member _ (path_to_stream _ path (proj2_sig (path_real path))) |}.

Lemma line_reached path n : reached line path n = path_numerator path n.
Proof. induction n as [|n IH]; [reflexivity |]. cbn [reached]. now rewrite IH. Qed.

(** The signed digit reals are a metric space with nested balls, and three guard digits. *)
Theorem SdMetric : Presents line_distance member_value line_centre line 3.
Proof.
  split.
  - exact line_metric.
  - lia.
  - (* Every member of coI lies in [-1, 1]. *)
    intros [x code]. apply line_within. pose proof (CoI_bound code). cbn. arith.
  - (* Seen from the ball, x is within 1/4 of the estimate, which is enough to select a digit. *)
    intros n ball estimate x inside%line_within near%scaled_error. apply line_within.
    assert (suits : -1 <= 2 * (2 ^ n * x - IZR ball) - choose line ball estimate <= 1).
    { rewrite pow_add in near. apply select_digit_suits; to_reals; arith. }
    cbn [child line pow]. to_reals. arith.
  - (* The first n digits of a stream name a ball that holds its real. *)
    intros [x code] n. apply line_within, approx_close.
  - (* A path spells a real in all its balls. *)
    intros path n. rewrite line_reached. apply line_within, (proj2_sig (path_real path)).
Qed.

(** A sequence of reals that converges with the modulus [M] is a Cauchy sequence of this space. *)
Lemma line_cauchy {xs x M} : Conv xs x M -> MetricCauchy line_distance xs (fun p => M (p + 1)%nat).
Proof. intros [mon close]%Conv_Cauchy. exact (conj mon close). Qed.

(** If [xs] converges to [x], then the stream of any limit of [xs] is a stream for [x]. *)
Lemma limit_code (xs : nat -> R) x M N (limit : Member) (conv : Conv xs x M)
  (conv_limit : MetricConv line_distance xs (member_value limit) N) : CoI x.
Proof.
  destruct limit as [y code]. refine (recast code _).
  exact (MetricConv_unique _ xs y x N M line_metric conv_limit (conv_close conv)).
Defined.
Extraction Implicit limit_code [xs x M N].

(** If every [xs n] is in coI, and [xs] converges to [x] with the modulus [M], then [x] is in coI:
    by the completeness of metric spaces.

    The terms have the Cauchy modulus [p -> M (p + 1)]. So they converge to a real that has a
    stream, and that real is [x]. *)
Theorem SdLimMetric (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
  (conv : Conv xs x M) : CoI x.
Proof.
  destruct (MetricComplete line_distance member_value line_centre line 3 SdMetric
              (fun p => M (p + 1)%nat) (fun n => member (xs n) (codes n)) (line_cauchy conv))
    as [limit conv_limit].
  exact (limit_code xs x M _ limit conv conv_limit).
Defined.
Extraction Implicit SdLimMetric [xs x].
