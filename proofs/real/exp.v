(** * The exponential function

    The argument is halved until it is small, and the result squared as often. The small argument
    goes to the bit-burst algorithm. That cuts its bits into runs of about doubling length, called
    bursts, sums the series of each by binary splitting, and multiplies the results. An early burst
    needs many terms but is short, and a late one is long but needs few. *)

From SD Require Export real.series.

(** ** The tail of the series *)

Definition exp_term (x : R) (k : nat) : R := / INR (fact k) * x ^ k.

Lemma exp_term_S x k : exp_term x (S k) = exp_term x k * (x / INR (S k)).
Proof.
  unfold exp_term. rewrite fact_simpl, mult_INR. cbn [pow].
  field. split; [now apply not_0_INR | apply INR_fact_neq_0].
Qed.

(** From term 1 on, each is at most half of the one before: their ratio is [q = x / (k + 2)]. *)
Lemma exp_term_halves x k :
  Rabs x <= 1 -> 2 * Rabs (exp_term x (S (S k))) <= Rabs (exp_term x (S k)).
Proof.
  intros small. rewrite (exp_term_S x (S k)), Rabs_mult, !S_INR. set (q := x / _).
  pose proof (pos_INR k) as k_nonneg. pose proof (Rabs_pos (exp_term x (S k))) as size_nonneg.
  assert (cancel : q * (INR k + 1 + 1) = x) by (unfold q; field; lra).
  assert (half : Rabs q <= / 2) by (unfold_sizes; nra). nra.
Qed.

(** The tail of the series is at most twice its first term. As the terms at least halve, every later
    partial sum stays within that bound, and so does their limit. *)
Lemma exp_tail x n :
  Rabs x <= 1 -> Rabs (exp x - sum_f_R0 (exp_term x) n) <= 2 * Rabs (exp_term x (S n)).
Proof.
  intros small. set (sum := sum_f_R0 (exp_term x)).
  (* After j more terms, the bound still has room for twice the next one. *)
  assert (partial : forall j, Rabs (sum (j + n)%nat - sum n) + 2 * Rabs (exp_term x (S (j + n)))
    <= 2 * Rabs (exp_term x (S n))).
  { induction j as [| j before]; cbn [Nat.add]; [split_Rabs; lra |].
    pose proof (exp_term_halves x (j + n) small) as halves.
    unfold sum in *. rewrite tech5. split_Rabs; lra. }
  (* Some partial sum is within any eps of exp x. *)
  apply le_epsilon. intros eps positive. destruct (E1_cvg x eps positive) as [j close].
  specialize (close (j + n)%nat ltac:(lia)). change (Rabs (sum (j + n)%nat - exp x) < eps) in close.
  specialize (partial j). split_Rabs; lra.
Qed.

(** The bound on the tail after [1 + x]. *)
Lemma exp_near_zero x : Rabs x <= 1 -> Rabs (exp x - (1 + x)) <= x * x.
Proof.
  intros small. generalize (exp_tail x 1 small). clear small. intros tail.
  unfold exp_term in tail. simpl in tail.
  rewrite (Rabs_pos_eq (_ * _)) in tail by nra. arith.
Qed.

(** ** Bursts *)

(** The series of [exp (c / 2^s)], in the form that binary splitting takes. *)
Definition exp_series (c : Z) (s : nat) : Series :=
  {| factor := c; shift := s; num := fun _ => 1%Z; den := fun k => Z.of_nat (S k) |}.

Lemma exp_series_term c s k : term (exp_series c s) k = exp_term (IZR c / 2 ^ s) k.
Proof.
  induction k as [| k before]; [unfold exp_term; simpl; lra |].
  rewrite exp_term_S, <- before, INR_IZR_INZ. cbn [term]. unfold ratio.
  cbn [exp_series factor shift num den]. lra.
Qed.

(** A ball for [Q exp (c / 2^s)], and [Q]. *)
Definition exp_burst (p : nat) (c : Z) (s : nat) : Ball * Z :=
  let f := exp_series c s in
  if (height c <=? s)%nat then series_fraction p f (terms p (gain f) 1) else (Whole, 1%Z).

(** Binary splitting encloses the sum, since the bound on the tail holds for [|c / 2^s| <= 1]. *)
Lemma exp_burst_inside p c s :
  let (a, Q) := exp_burst p c s in 0 < IZR Q /\ Inside (exp (IZR c / 2 ^ s) * IZR Q) a.
Proof.
  unfold exp_burst. destruct (Nat.leb_spec (height c) s) as [short | long].
  - (* |c| <= 2^height(c) <= 2^s *)
    apply series_fraction_inside; [intros k; cbn [exp_series den]; lia |].
    rewrite exp_series_term, (sum_eq _ _ _ (fun k _ => exp_series_term c s k)). apply exp_tail.
    apply (Rle_pow 2) in short; [| lra].
    pose proof (height_bound c) as c_bounded. pose proof (pow2_pos s) as scale_pos.
    assert (cancel : IZR c / 2 ^ s * 2 ^ s = IZR c) by (field; lra). unfold_sizes. nra.
  - (* Otherwise the ball is the whole line. *) split; [lra | exact I].
Qed.

(** [1 + x], to within [x^2]. What is left after the bursts includes the argument's radius. *)
Definition exp_tiny (p : nat) (a : Ball) : Ball :=
  if is_within a 0 then widen p (add p (integer 1) a) (square 30 a) else Whole.

Lemma exp_tiny_inside p x a : Inside x a -> Inside (exp x) (exp_tiny p a).
Proof.
  intros inside. unfold exp_tiny. destruct (is_within a 0) eqn:small; [| exact I].
  apply (widen_inside _ (1 + x) _ (x * x)); auto with ball.
  eapply Rle_trans; [apply exp_near_zero, (is_within_true _ _ _ inside small) | apply Rle_abs].
Qed.

(** The leading bits of [a], as [c / 2^s]. They are a few more than its zeros. *)
Definition next_burst (p : nat) (a : Ball) : Z * nat :=
  match round (zeros p a + 24) (midpoint a) with
  | Whole => (0%Z, O)
  | Around c _ e => (c, Z.to_nat (- e))
  end.

(** A ball for [Q exp x], and [Q]. *)
Fixpoint exp_bursts (fuel p : nat) (a : Ball) : Ball * Z :=
  match fuel with
  | O => (Whole, 1%Z)
  | S less =>
      if is_zero (midpoint a) || (p <=? 2 * zeros p a)%nat then (exp_tiny p a, 1%Z) else
      let (c, s) := next_burst p a in
      let (first, Q) := exp_burst p c s in
      let (rest, Q') := exp_bursts less p (sub p a (dyadic c (- Z.of_nat s))) in
      (mul p first rest, (Q * Q')%Z)
  end.

(** By induction on the fuel, with [exp x = exp (c / 2^s) exp (x - c / 2^s)]. That holds for any
    burst, so nothing need be proved of [next_burst]. *)
Lemma exp_bursts_inside fuel p : forall x a, Inside x a ->
  let (b, Q) := exp_bursts fuel p a in 0 < IZR Q /\ Inside (exp x * IZR Q) b.
Proof.
  induction fuel as [| less rest]; intros x a inside; cbn [exp_bursts].
  { (* No fuel: the whole line. *) split; [lra | exact I]. }
  destruct (_ || _).
  { (* The argument is tiny. *) rewrite Rmult_1_r. split; [lra | now apply exp_tiny_inside]. }
  (* Otherwise u is the ball for the first burst, and v the ball for the rest. *)
  destruct (next_burst p a) as [c s]. pose proof (exp_burst_inside p c s) as first.
  specialize (rest _ _ (sub_inside p _ _ _ _ inside (dyadic_inside c (- Z.of_nat s)))).
  destruct (exp_burst p c s) as [u Q], (exp_bursts _ _ _) as [v Q'].
  destruct first as [Q_pos in_u], rest as [Q'_pos in_v]. rewrite mult_IZR. split; [nra |].
  apply (inside_eq _ _ _ (mul_inside p _ _ _ _ in_u in_v)). rewrite two_opp, two_nat.
  replace x with (IZR c / 2 ^ s + (x - IZR c * / 2 ^ s)) at 2 by lra. rewrite exp_plus. ring.
Qed.

(** ** Halving and squaring *)

(** [exp x], as [exp (x / 2^k)] squared [k] times. *)
Fixpoint exp_halved (k p : nat) (a : Ball) : Ball :=
  match k with
  | O => let (b, Q) := exp_bursts (Nat.log2 p + 2) p a in div p b (integer Q)
  | S less => square p (exp_halved less p (scale a (-1)))
  end.

(** By induction on the halvings, with [exp x = exp (x / 2)^2]. *)
Lemma exp_halved_inside k p : forall x a, Inside x a -> Inside (exp x) (exp_halved k p a).
Proof.
  induction k as [| less half]; intros x a inside; cbn [exp_halved].
  - (* No halving: divide the product of the bursts by its denominator. *)
    pose proof (exp_bursts_inside (Nat.log2 p + 2) p x a inside) as fraction.
    destruct (exp_bursts _ _ _) as [b Q], fraction as [Q_pos in_b].
    apply (inside_eq (exp x * IZR Q / IZR Q)); [auto with ball | field; lra].
  - (* One halving, and one squaring. *)
    replace x with (x * two (-1) + x * two (-1)) by (unfold two; simpl; lra).
    rewrite exp_plus. auto with ball.
Qed.

(** How often to halve. An argument that one burst can take is only brought below 1. *)
Definition halvings (p : nat) (a : Ball) : nat :=
  match round p a with
  | Whole => 0
  | Around m r e =>
      if (r =? 0)%Z && (bits m <=? 16)%nat then Z.to_nat (e + Z.of_nat (height m))
      else Z.to_nat (size a + Z.of_nat (Nat.log2 p))
  end.

(** ** Huge arguments and wide balls *)

(** For [x <= k <= 0] we have [exp x <= 2^k]: as [ln 2 < 1], [x] is at most [k ln 2]. *)
Lemma exp_le_two x k : x <= IZR k -> (k <= 0)%Z -> exp x <= two k.
Proof.
  intros below sign. apply IZR_le in sign. unfold two. rewrite powerRZ_Rpower by lra. unfold Rpower.
  assert (ln_2_small : ln 2 < 1).
  { rewrite <- (ln_exp 1). apply ln_increasing; [lra | apply (exp_ineq1 1); lra]. }
  assert (exponents : x <= IZR k * ln 2) by nra.
  destruct exponents as [less | ->]; [now apply Rlt_le, exp_increasing | lra].
Qed.

(** A ball around zero, if the argument is seen to be below a negative power of two. *)
Definition exp_vanishing (a : Ball) : Ball :=
  let k := (- Z.abs (Z.shiftl 1 (Z.min 64 (size a - 2))))%Z in
  if is_nonpositive (sub 64 a (integer k)) then spread (dyadic 1 k) else Whole.

(** If the ball shows that [x <= k], then [0 < exp x <= 2^k]. *)
Lemma exp_vanishing_inside x a : Inside x a -> Inside (exp x) (exp_vanishing a).
Proof.
  intros inside. unfold exp_vanishing. set (k := (- _)%Z).
  destruct (is_nonpositive _) eqn:below; [| exact I].
  apply (is_nonpositive_true (x - IZR k)) in below; [| auto with ball].
  apply (spread_inside _ _ _ (dyadic_inside 1 k)). pose proof (exp_pos x) as lower.
  pose proof (exp_le_two x k ltac:(lra) ltac:(lia)) as upper. split_Rabs; lra.
Qed.

(** ** The function

    The result has as many correct bits as the argument has after its point. Each squaring loses
    one, and the bound on the tail of a series up to [log2 p]. *)
Definition exponential (p : nat) (a : Ball) : Ball :=
  if is_zero a then integer 1
  else if is_within a 64 && is_within (blur a) (-1) then
    let p := if is_zero (blur a) then p else Nat.min p (zeros p (blur a) + 32) in
    let k := halvings p a in
    round p (exp_halved k (p + k + Nat.log2 p + 8) a)
  else exp_vanishing a.

(** Each method encloses [exp x], whatever the precision and the number of halvings. *)
Lemma exponential_inside p x a : Inside x a -> Inside (exp x) (exponential p a).
Proof.
  intros inside. unfold exponential. destruct (is_zero a) eqn:zero; [| destruct (_ && _)].
  - (* x = 0 *) rewrite (is_zero_true _ _ inside zero), exp_0. apply integer_inside.
  - (* A moderate argument in a narrow ball. *) now apply round_inside, exp_halved_inside.
  - (* A huge argument, or a wide ball. *) now apply exp_vanishing_inside.
Qed.

#[global] Hint Resolve exponential_inside : ball.
#[global] Hint Opaque exponential : ball.
