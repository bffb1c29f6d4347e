(** * The Taylor series of the sine and the arctangent

    Both are [x (1 + r(0) x^2 + r(0) r(1) x^4 + ...)], with rational ratios [r(k)]. Their signs
    alternate, so what follows a term is smaller than the next term. A short [x] is summed by binary
    splitting, and a long but small one by Horner's rule. *)

From SD Require Export real.series.

Section OddSeries.
Variables top bottom : nat -> Z.

(** Term [k] of the series in the brackets, where [r(k) = top(k) / bottom(k)]. *)
Fixpoint even_term (x : R) (k : nat) : R :=
  match k with O => 1 | S j => even_term x j * (x * x * (IZR (top j) / IZR (bottom j))) end.

(** The series at [x] sums to [y]: each partial sum misses [y] by at most the next term. *)
Definition Expands (x y : R) : Prop :=
  (forall k, 0 < bottom k)%Z /\
  forall n, exists part, -1 <= part <= 1 /\
    y = x * (sum_f_R0 (even_term x) n + part * even_term x (S n)).

(** A series sums to [y] if its partial sums lie above and below [y] in turn. For then [y] lies
    between any partial sum and the next, so a part of the next term reaches it. *)
Lemma alternating_expands x y t : (forall k, 0 < bottom k)%Z ->
  (forall k, t k = even_term x k * x) ->
  (forall n, sum_f_R0 t (S (2 * n)) <= y <= sum_f_R0 t (2 * n)) -> Expands x y.
Proof.
  intros proper terms turns. split; trivial. intros n.
  assert (near : Rabs (y - sum_f_R0 t n) <= Rabs (t (S n))).
  { destruct (Nat.Even_or_Odd n) as [[j ->] | [j ->]]; generalize (turns j) (turns (S j));
      rewrite ?Nat.add_1_r; replace (2 * S j)%nat with (S (S (2 * j))) by lia;
      rewrite !tech5; split_Rabs; lra. }
  assert (reached : exists part, -1 <= part <= 1 /\ y = sum_f_R0 t n + part * t (S n)).
  { destruct (Req_dec (t (S n)) 0) as [zero | nonzero].
    - (* The next term is 0, so the sum is y already. *) exists 0. split_Rabs; lra.
    - (* Otherwise divide the error by the next term. *)
      exists ((y - sum_f_R0 t n) / t (S n)). set (part := _ / _).
      assert (error : y - sum_f_R0 t n = part * t (S n)) by (unfold part; now field).
      split_Rabs; nra. }
  (* Take the factor x out of every term. *)
  destruct reached as (part & bounded & ->). exists part.
  rewrite terms, (sum_eq _ _ n (fun k _ => terms k)), <- scal_sum. split; lra.
Qed.

(** The sum is an odd function, since the brackets depend only on [x^2]. *)
Lemma expands_opp x y : Expands (- x) (- y) -> Expands x y.
Proof.
  assert (even : forall k, even_term (- x) k = even_term x k).
  { induction k as [| k same]; cbn; rewrite ?same; lra. }
  intros [proper sums]. split; trivial. intros n. destruct (sums n) as (part & bounded & sum).
  exists part. rewrite even, (sum_eq _ _ n (fun k _ => even k)) in sum. split; lra.
Qed.

(** Any [Series] with these ratios has the same terms. So it sums to [y / x], within the bound that
    binary splitting asks for. *)
Lemma expands_series f n x y :
  Expands x y -> (forall k, ratio f k = x * x * (IZR (top k) / IZR (bottom k))) ->
  exists z, y = x * z /\ Rabs (z - sum_f_R0 (term f) n) <= 2 * Rabs (term f (S n)).
Proof.
  intros [_ sums] ratios. destruct (sums n) as (part & bounded & ->).
  eexists. split; [reflexivity |].
  assert (same : forall k, term f k = even_term x k).
  { induction k as [| k same]; cbn; now rewrite ?same, ?ratios. }
  rewrite same, (sum_eq _ _ n (fun k _ => same k)). split_Rabs; nra.
Qed.

(** [n] brackets of Horner's rule from bracket [k] on, as a fraction, where [xx] holds [x^2]. The
    innermost is only known to be in [[-1, 1]], so the products start short and grow. *)
Fixpoint brackets (p : nat) (xx : Ball) (k n : nat) : Ball * Z :=
  match n with
  | O => (Around 0 1 0, 1%Z)
  | S m =>
      let (inner, Q) := brackets p xx (S k) m in
      let Q := (bottom k * Q)%Z in
      (add p (integer Q) (mul p xx (full_product (integer (top k)) inner)), Q)
  end.

(** The ball holds [Q] times bracket [k]: the factor by which term [k] must be multiplied to stand
    for itself and all later terms. By induction from the innermost bracket outwards. *)
Lemma brackets_inside p x y xx n : Expands x y -> Inside (x * x) xx -> forall k, (0 < k + n)%nat ->
  let (a, Q) := brackets p xx k n in
  exists z, 0 < IZR Q /\ Inside z a /\
    y = x * (sum_f_R0 (even_term x) k + (z / IZR Q - 1) * even_term x k).
Proof.
  intros [proper sums] in_xx. induction n as [| n inner]; intros k some; cbn [brackets].
  - (* The innermost bracket is the part of term k that completes the sum. *)
    destruct k as [| k]; [lia |]. destruct (sums k) as (part & bounded & ->). exists part.
    rewrite tech5. repeat split; [lra | exists part; rewrite two_0; split; lra | field].
  - (* Bracket k is 1 + x^2 r(k) z/Q, where z/Q is bracket k + 1. *)
    specialize (inner (S k) ltac:(lia)). destruct (brackets _ _ _ _) as [a Q].
    destruct inner as (z & Q_pos & in_a & ->). pose proof (IZR_lt _ _ (proper k)) as bottom_pos.
    exists (IZR (bottom k * Q) + x * x * (IZR (top k) * z)).
    repeat split; [| auto using full_product_inside with ball |]; rewrite mult_IZR; [nra |].
    cbn [sum_f_R0 even_term]. field. lra.
Qed.

(** The sum by Horner's rule, from terms 0 to [n] and a bound on the rest. *)
Definition horner (p : nat) (a : Ball) (n : nat) : Ball :=
  let (sum, Q) := brackets p (square p a) 0 (S n) in mul p a (div p sum (integer Q)).

(** The sum is [x] times the outermost bracket. *)
Lemma horner_inside p x y a n : Expands x y -> Inside x a -> Inside y (horner p a n).
Proof.
  intros expands inside. unfold horner.
  assert (in_square : Inside (x * x) (square p a)) by auto with ball.
  pose proof (brackets_inside p x y _ (S n) expands in_square 0 ltac:(lia)) as outermost.
  destruct (brackets _ _ _ _) as [b Q], outermost as (z & _ & in_b & ->).
  apply (inside_eq (x * (z / IZR Q))); [auto with ball | cbn; lra].
Qed.

End OddSeries.

(** For the sine, [r(k) = -1 / ((2k + 2) (2k + 3))]. *)
Definition sine_top (k : nat) : Z := -1.
Definition sine_bottom (k : nat) : Z := Z.of_nat (2 * k + 2) * Z.of_nat (2 * k + 3).

(** The series with these ratios sums to the sine. For [x >= 0] the standard library shows that the
    partial sums lie above and below it in turn, and the sine is odd. *)
Lemma sine_expands x : Rabs x <= 1 -> Expands sine_top sine_bottom x (sin x).
Proof.
  assert (positive : forall x, 0 <= x <= 1 -> Expands sine_top sine_bottom x (sin x)).
  { clear x. intros x range. apply (alternating_expands _ _ _ _ (sin_term x)).
    - (* The denominators are positive. *) unfold sine_bottom. lia.
    - (* The terms are the library's, since (2k + 3)! = (2k + 3) (2k + 2) (2k + 1)!. *)
      induction k as [| k same]; [unfold sin_term; simpl; lra |].
      cbn [even_term]. rewrite Rmult_assoc, (Rmult_comm _ x), <- Rmult_assoc, <- same.
      unfold sin_term, sine_top, sine_bottom. rewrite mult_IZR, <- !INR_IZR_INZ.
      replace (2 * S k + 1)%nat with (S (S (2 * k + 1))) by lia.
      rewrite 2 fact_simpl, 2 mult_INR, !S_INR, !plus_INR. cbn [pow].
      pose proof (pos_INR (2 * k)) as k_nonneg. pose proof (INR_fact_lt_0 (2 * k + 1)) as fact_pos.
      cbn [INR]. field. lra.
    - (* The sums alternate. The library's bounds leave out the first, sin x <= x. *)
      intros n. split; [rewrite <- Nat.add_1_r; apply pre_sin_bound; lra |].
      destruct n as [| n]; [| rewrite <- (Nat.add_1_r n); apply pre_sin_bound; lra].
      unfold sin_term. simpl. destruct range as [[below%sin_lt_x | <-] _]; rewrite ?sin_0; lra. }
  intros small. destruct (Rle_dec 0 x) as [nonneg | negative].
  - (* 0 <= x *) apply positive; arith.
  - (* x < 0 *) apply expands_opp. rewrite <- sin_neg. apply positive; arith.
Qed.

(** For the arctangent, [r(k) = -(2k + 1) / (2k + 3)]. *)
Definition atan_top (k : nat) : Z := - Z.of_nat (2 * k + 1).
Definition atan_bottom (k : nat) : Z := Z.of_nat (2 * k + 3).

(** The series with these ratios sums to the arctangent. For [x >= 0] its terms alternate and shrink
    to 0, so Leibniz's criterion applies, and the arctangent is odd. *)
Lemma atan_expands x : Rabs x < 1 -> Expands atan_top atan_bottom x (atan x).
Proof.
  assert (positive : forall x, 0 <= x < 1 -> Expands atan_top atan_bottom x (atan x)).
  { clear x. intros x range. apply (alternating_expands _ _ _ _ (tg_alt (Ratan_seq x))).
    - (* The denominators are positive. *) unfold atan_bottom. lia.
    - (* The terms are the library's, (-1)^k x^(2k + 1) / (2k + 1). *)
      induction k as [| k same]; [unfold tg_alt, Ratan_seq; simpl; lra |].
      cbn [even_term]. rewrite Rmult_assoc, (Rmult_comm _ x), <- Rmult_assoc, <- same.
      unfold tg_alt, Ratan_seq, atan_top, atan_bottom. rewrite opp_IZR, <- !INR_IZR_INZ.
      replace (2 * S k + 1)%nat with (S (S (2 * k + 1))) by lia. rewrite !S_INR, !plus_INR.
      pose proof (pos_INR (2 * k)) as k_nonneg. cbn [pow INR]. field. lra.
    - (* The sums alternate around their limit ps_atan x, which is the arctangent. *)
      intros n. apply alternated_series_ineq;
        [apply Ratan_seq_decreasing; lra | apply Ratan_seq_converging; lra |].
      assert (limit : ps_atan x = atan x).
      { destruct range as [[x_pos | <-] below_1];
          [now rewrite atan_eq_ps_atan | now rewrite ps_atan0_0, atan_0]. }
      rewrite <- limit. unfold ps_atan.
      destruct (Ratan.in_int x); [now destruct (ps_atan_exists_1 _ _) | lra]. }
  intros small. destruct (Rle_dec 0 x) as [nonneg | negative].
  - (* 0 <= x *) apply positive; split_Rabs; lra.
  - (* x < 0 *) apply expands_opp. rewrite <- atan_opp. apply positive; split_Rabs; lra.
Qed.
