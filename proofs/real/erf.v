(** * The error functions

    A moderate argument takes the convergent series, and a large one the asymptotic series. Both are
    summed term by term, until a term is below the precision. *)

From SD Require Export real.gauss real.pi real.number.

(** [2 x^2] as a ball over an integer. For a short fraction both are short, and so a term costs a
    product and a quotient by short numbers. *)
Definition twice_square (p : nat) (v : Number) : Ball * Z :=
  let long (_ : unit) := (scale (square p (enclose p v)) 1, 1%Z) in
  match v with
  | Exact n d =>
      if (4 * (bits n + bits d) <? p)%nat then (integer (2 * (n * n)), (d * d)%Z) else long tt
  | Near _ => long tt
  end.

Lemma twice_square_inside p x v : Holds x v ->
  let (a, d) := twice_square p v in IZR d <> 0 /\ Inside (2 * (x * x) * IZR d) a.
Proof.
  intros at_x. assert (long : 1 <> 0 /\ Inside (2 * (x * x) * 1) (scale (square p (enclose p v))
    1)).
  { split; [lra |]. apply (inside_eq (x * x * two 1)); [auto with ball | unfold two; simpl; lra]. }
  destruct v as [n d |]; trivial. cbn [twice_square]. destruct (_ <? _)%nat; trivial.
  destruct at_x as [positive%IZR_lt ->]. split; [rewrite mult_IZR; nra |].
  apply (inside_eq _ _ _ (integer_inside _)). rewrite !mult_IZR. field. lra.
Qed.

(** Adds terms from [k] on, each made by [next] from the one before. It gives the index of the first
    term that is left out, that term, and the sum. *)
Fixpoint add_terms (fuel p : nat) (next : nat -> Ball -> Ball) (small : Z) (k : nat)
    (term sum : Ball) : nat * Ball * Ball :=
  match fuel with
  | O => (k, term, sum)
  | S less =>
      if is_within term small then (k, term, sum)
      else add_terms less p next small (S k) (next k term) (add p sum term)
  end.

Lemma add_terms_inside (t s : nat -> R) p next small : (forall k, s (S k) = s k + t k) ->
  (forall k a, Inside (t k) a -> Inside (t (S k)) (next k a)) ->
  forall fuel k term sum, Inside (t k) term -> Inside (s k) sum ->
  let '(n, last, total) := add_terms fuel p next small k term sum in
  Inside (t n) last /\ Inside (s n) total.
Proof.
  intros partial step. induction fuel as [| less rest]; intros k term sum in_term in_sum; [easy |].
  cbn [add_terms]. destruct (is_within _ _); [easy |].
  apply rest; [now apply step | rewrite partial; auto with ball].
Qed.

Definition odd_number (k : nat) : Z := Z.of_nat (2 * k + 1).

Lemma odd_number_value k : IZR (odd_number k) = 2 * INR k + 1.
Proof. unfold odd_number. rewrite <- INR_IZR_INZ, plus_INR, mult_INR. cbn. lra. Qed.

Definition bell_curve (p : nat) (a : Ball) : Ball := exponential p (neg (square (p + 64) a)).

Lemma bell_curve_inside p x a : Inside x a -> Inside (bell x) (bell_curve p a).
Proof. unfold bell, bell_curve. auto with ball. Qed.

(** An area under the bell curve, as a share of the area from 0 on. *)
Definition of_whole_area (p : nat) (a : Ball) : Ball := div p (scale a 1) (square_root p (pi p)).

Lemma of_whole_area_inside p y a : Inside (sqrt PI / 2 * y) a -> Inside y (of_whole_area p a).
Proof.
  intros inside. pose proof root_pi_range. pose proof PI_RGT_0.
  apply (inside_eq (sqrt PI / 2 * y * two 1 / sqrt PI)); [| unfold two; simpl; field; lra].
  apply div_inside, square_root_inside; auto with ball. lra.
Qed.

(** [erf] by the convergent series. With [x^2] below [p], it has at most [4p] terms. *)
Definition erf_series (p : nat) (v : Number) : Ball :=
  let w := (p + 2 * Nat.log2 p + 8)%nat in
  let a := enclose w v in
  let (above, below) := twice_square w v in
  let next k term := div w (mul w term above) (integer (below * odd_number (S k))) in
  let '(n, last, sum) := add_terms (4 * w) w next (- Z.of_nat w) 0 (integer 1) (integer 0) in
  of_whole_area w (widen w (mul w (mul w a (bell_curve w a)) sum)
             (mul 30 a (mul 30 (integer (odd_number n)) last))).

(** [erfc] of a positive number by the asymptotic series, whose terms fall for [x^2] steps. *)
Definition erfc_series (p : nat) (v : Number) : Ball :=
  let w := (p + Nat.log2 p + 8)%nat in
  let a := enclose (w + 64) v in
  let (above, below) := twice_square w v in
  let next k term := div w (mul w term (integer (- odd_number k * below))) above in
  let first := div w (integer 1) (scale a 1) in
  let '(_, last, sum) := add_terms w w next (size first - Z.of_nat w) 0 first (integer 0) in
  let bell := bell_curve w a in
  if is_positive a then of_whole_area w (widen w (mul w bell sum) (mul 30 bell last)) else Whole.

(** The bits by which [erfc x] is below 1, which is about [1.5 x^2], or else [most]. *)
Definition depth (most : nat) (v : Number) : nat :=
  let a := round 16 (enclose 16 v) in
  if is_within a 20 then
    match a with
    | Around m _ e => Nat.min most (Z.to_nat (Z.shiftl (3 * (m * m)) (e + e - 1)))
    | Whole => most
    end
  else most.

(** From this depth on, the least term of the asymptotic series is below [2^-p]. *)
Definition far (p : nat) : nat := p + p / 8 + 64.

(** Nearer than that, [1 - erf x] gets as many more bits as cancel. *)
Definition erfc_ball (p : nat) (v : Number) : Ball :=
  let lost := depth (far p) v in
  if (lost <? far p)%nat then
    let w := match sign_of v with Some Lt => p | _ => (p + lost + 8)%nat end in
    sub p (integer 1) (erf_series w v)
  else match sign_of v with
       | Some Lt => sub p (integer 2) (erfc_series 30 (opposite v))
       | _ => erfc_series p v
       end.

Definition erf_ball (p : nat) (v : Number) : Ball :=
  if (depth (far p) v <? far p)%nat then round p (erf_series p v)
  else match sign_of v with
       | Some Lt => sub p (erfc_series 30 (opposite v)) (integer 1)
       | _ => sub p (integer 1) (erfc_series 30 v)
       end.

Section Enclosures.
Variable erf : R -> R.
Hypothesis defining : is_erf erf.

Lemma erf_series_inside p x v : Holds x v -> Inside (erf x) (erf_series p v).
Proof.
  intros at_x. unfold erf_series. set (w := (p + _ + _)%nat).
  pose proof (twice_square_inside w _ _ at_x) as square.
  destruct (twice_square w v) as [above below], square as [nonzero in_above].
  set (next := fun k term => _).
  assert (step : forall k a, Inside (rising_term k x) a -> Inside (rising_term (S k) x) (next k a)).
  { intros k a inside. eapply inside_eq; [unfold next; eauto with ball |].
    rewrite mult_IZR, odd_number_value, S_INR. cbn [rising_term]. pose proof (pos_INR k).
    field. lra. }
  pose proof (add_terms_inside _ (fun n => rising_sum n x) w next (- Z.of_nat w)
    (fun _ => eq_refl) step (4 * w) 0 _ _ (integer_inside 1) (integer_inside 0)) as terms.
  destruct (add_terms _ _ _ _ _ _ _) as [[n last] sum], terms as [in_last in_sum].
  apply of_whole_area_inside. eapply widen_inside; [| | apply (rising_error erf defining n x)].
  - auto using bell_curve_inside with ball.
  - rewrite <- odd_number_value. auto with ball.
Qed.

Lemma erfc_series_inside p x v : Holds x v -> Inside (1 - erf x) (erfc_series p v).
Proof.
  intros at_x. unfold erfc_series. set (w := (p + _ + _)%nat).
  pose proof (enclose_inside (w + 64) _ _ at_x) as in_a. set (a := enclose _ v) in *.
  pose proof (twice_square_inside w _ _ at_x) as square.
  destruct (twice_square w v) as [above below], square as [nonzero in_above].
  set (next := fun k term => _). set (first := div w _ _).
  destruct (is_positive a) eqn:sign; [| now destruct (add_terms _ _ _ _ _ _ _) as [[] ?]].
  apply (is_positive_true _ _ in_a) in sign.
  assert (step : forall k a, Inside (far_term k x) a -> Inside (far_term (S k) x) (next k a)).
  { intros k b inside. eapply inside_eq; [unfold next; eauto with ball |].
    rewrite mult_IZR, opp_IZR, odd_number_value. cbn [far_term]. field. lra. }
  assert (in_first : Inside (far_term 0 x) first).
  { apply (inside_eq (1 / (x * two 1))); [unfold first; auto with ball |].
    unfold two. simpl. field. lra. }
  pose proof (add_terms_inside _ (fun n => far_sum n x) w next (size first - Z.of_nat w)
    (fun _ => eq_refl) step w 0 _ _ in_first (integer_inside 0)) as terms.
  destruct (add_terms _ _ _ _ _ _ _) as [[n last] sum], terms as [in_last in_sum].
  apply of_whole_area_inside.
  replace (_ * (1 - erf x)) with (outer_area erf x) by (unfold outer_area, area; lra).
  eapply widen_inside; [| | apply (far_error_bound erf defining n x sign)];
    auto using bell_curve_inside with ball.
Qed.

Lemma erfc_opposite_inside p x v : Holds x v -> Inside (1 + erf x) (erfc_series p (opposite v)).
Proof.
  intros at_x. apply (inside_eq (1 - erf (- x))); [| rewrite (erf_opp erf defining); lra].
  auto using erfc_series_inside with ball.
Qed.

Lemma erf_ball_inside p x v : Holds x v -> Inside (erf x) (erf_ball p v).
Proof.
  intros at_x. unfold erf_ball. destruct (_ <? _)%nat; [auto using erf_series_inside with ball |].
  assert (from_above : Inside (erf x) (sub p (integer 1) (erfc_series 30 v))).
  { apply (inside_eq (1 - (1 - erf x))); [auto using erfc_series_inside with ball | lra]. }
  destruct (sign_of v) as [[] |]; trivial.
  apply (inside_eq (1 + erf x - 1)); [auto using erfc_opposite_inside with ball | lra].
Qed.

Lemma erfc_ball_inside p x v : Holds x v -> Inside (1 - erf x) (erfc_ball p v).
Proof.
  intros at_x. unfold erfc_ball. destruct (_ <? _)%nat; [auto using erf_series_inside with ball |].
  destruct (sign_of v) as [[] |]; try now apply erfc_series_inside.
  apply (inside_eq (2 - (1 + erf x))); [auto using erfc_opposite_inside with ball | lra].
Qed.

End Enclosures.
