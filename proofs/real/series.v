(** * Series by binary splitting

    Term 0 is 1, and term [k + 1] is term [k] times [x num(k) / (2^s den(k))]. A block of terms is
    summed exactly, as a fraction, from its two halves. So most products are of short integers. *)

From Coq Require Import List.
From SD Require Export real.field.
Import ListNotations.

(** A series as above, where [factor] is [x] and [shift] is [s]. *)
Record Series : Type := { factor : Z; shift : nat; num : nat -> Z; den : nat -> Z }.

(** Term [k + 1] divided by term [k]. *)
Definition ratio (f : Series) (k : nat) : R :=
  IZR (factor f) / 2 ^ shift f * (IZR (num f k) / IZR (den f k)).

Fixpoint term (f : Series) (k : nat) : R :=
  match k with O => 1 | S j => term f j * ratio f j end.

(** All denominators are positive. *)
Definition Proper (f : Series) : Prop := forall k, (0 < den f k)%Z.

(** ** Exact sums *)

(** For the block of [n] terms after term [k]: [P] and [Q] are the products of [num] and of [den],
    and the sum is term [k] times [T / (2^(sn) Q)]. *)
Definition Block (f : Series) (k n : nat) (block : Z * Z * Z) : Prop :=
  let '(P, Q, T) := block in
  let unit := term f k / (2 ^ (shift f * n) * IZR Q) in
  0 < IZR Q /\ term f (k + n) = unit * IZR (factor f) ^ n * IZR P /\
  sum_f_R0 (term f) (k + n) = sum_f_R0 (term f) k + unit * IZR T.

(** A short block, by Horner's rule. *)
Fixpoint by_terms (f : Series) (k n : nat) : Z * Z * Z :=
  match n with
  | O => (1, 1, 0)%Z
  | S m =>
      let '(P, Q, T) := by_terms f (S k) m in
      let a := num f k in
      let T := (a * factor f * (shl Q (shift f * m) + T))%Z in
      (a * P, den f k * Q, T)%Z
  end.

(** Horner's rule sums a block. By induction: the block after term [k] is term [k + 1] and the block
    after that. *)
Lemma by_terms_block f n : Proper f -> forall k, Block f k n (by_terms f k n).
Proof.
  intros proper. induction n as [| n rest]; intros k; cbn [by_terms].
  - (* No terms: the products are 1 and the sum is 0. *)
    unfold Block. rewrite Nat.add_0_r, Nat.mul_0_r. simpl. lra.
  - (* One term and the rest: both equations follow from those of the rest. *)
    specialize (rest (S k)). destruct (by_terms _ _ _) as [[P Q] T], rest as (Q_pos & last & sum).
    pose proof (IZR_lt _ _ (proper k)) as den_pos. unfold Block.
    rewrite <- Nat.add_succ_comm, sum, last, Nat.mul_succ_r, pow_add, !mult_IZR, plus_IZR, IZR_shl.
    pose proof (pow2_pos (shift f)) as step_pos. pose proof (pow2_pos (shift f * n)) as scale_pos.
    cbn [sum_f_R0 term pow]. unfold ratio. repeat split; [nra | field; lra ..].
Qed.

(** Binary splitting. All left halves at one depth have the same length [m], so they share the power
    [x^m]. [powers] lists these pairs, from the top down. *)
Fixpoint by_halves (f : Series) (powers : list (nat * Z)) (k n : nat) : Z * Z * Z :=
  match powers with
  | [] => by_terms f k n
  | (m, power) :: deeper =>
      if (n <? m)%nat then by_terms f k n else
      let '(P, Q, T) := by_halves f deeper k m in
      let '(P', Q', T') := by_halves f deeper (k + m) (n - m) in
      let T := (shl (T * Q') (shift f * (n - m)) + power * P * T')%Z in
      (P * P', Q * Q', T)%Z
  end.

(** Each entry is a pair [(m, x^m)]. *)
Definition Powers (x : Z) : list (nat * Z) -> Prop :=
  Forall (fun '(m, power) => IZR power = IZR x ^ m).

(** Binary splitting sums a block, wherever it cuts. By induction on the depth: the right half
    starts from the last term of the left half, which brings the factor [x^m P] into its sum. *)
Lemma by_halves_block f powers : Proper f -> Powers (factor f) powers ->
  forall k n, Block f k n (by_halves f powers k n).
Proof.
  intros proper. induction 1 as [| [m power] deeper value _ half]; intros k n; cbn [by_halves].
  { (* At the greatest depth, Horner's rule takes over. *) now apply by_terms_block. }
  destruct (Nat.ltb_spec n m) as [short | long].
  { (* So it does for a block that is too short to cut. *) now apply by_terms_block. }
  (* Otherwise the halves have m and m' terms. Put the left one's equations into the right one's. *)
  replace n with (m + (n - m))%nat at 1 by lia. generalize (n - m)%nat. intros m'.
  generalize (half k m) (half (k + m)%nat m').
  destruct (by_halves _ _ k m) as [[P Q] T], (by_halves _ _ _ m') as [[P' Q'] T'].
  intros (Q_pos & last & sum) (Q'_pos & last' & sum'). unfold Block.
  rewrite Nat.add_assoc, sum', last', sum, last, Nat.mul_add_distr_l, !pow_add.
  rewrite plus_IZR, IZR_shl, !mult_IZR, value.
  pose proof (pow2_pos (shift f * m)) as scale_pos.
  pose proof (pow2_pos (shift f * m')) as scale'_pos. repeat split; [nra | field; lra ..].
Qed.

(** [x^m], from [x^(m/2)] if that is at hand. *)
Definition power_from (x : Z) (m : nat) (deeper : list (nat * Z)) : Z :=
  match deeper with
  | [] => x ^ Z.of_nat m
  | (_, root) :: _ => if Nat.even m then root * root else root * root * x
  end.

(** [x^(n/2)], [x^(n/4)] and so on. *)
Fixpoint powers_of (x : Z) (depth n : nat) : list (nat * Z) :=
  match depth with
  | O => []
  | S less =>
      let m := Nat.div2 n in
      let deeper := powers_of x less m in
      (m, power_from x m deeper) :: deeper
  end.

(** [powers_of] lists powers of [x]: each is the square of the next, times [x] if [m] is odd. *)
Lemma powers_of_powers x depth : forall n, Powers x (powers_of x depth n).
Proof.
  induction depth as [| less deeper]; intros n; constructor; [| apply deeper].
  generalize (Nat.div2 n). intros m. specialize (deeper m). destruct less as [| less].
  - (* The last power is computed directly. *) symmetry. apply pow_IZR.
  - (* Any other comes from root = x^(m/2). *)
    pose proof (Forall_inv deeper) as root_value. clear deeper.
    cbn [powers_of power_from]. set (root := power_from _ _ _) in *.
    rewrite (Nat.div2_odd m) at 2. unfold Nat.odd.
    destruct (Nat.even m); cbn; rewrite !pow_add, !mult_IZR, root_value; simpl; ring.
Qed.

(** The first [n] terms after term 0. Blocks are halved until they have at most 2000 bits. *)
Definition exact_sum (f : Series) (n : nat) : Z * Z * Z :=
  let depth := Nat.log2 (Nat.min n (n * (bits (factor f) + 16) / 1024)) in
  by_halves f (powers_of (factor f) depth n) 0 n.

Lemma exact_sum_block f n : Proper f -> Block f 0 n (exact_sum f n).
Proof. intros. now apply by_halves_block, powers_of_powers. Qed.

(** ** Balls for the whole series *)

(** The least [k] with [|a| <= 2^k], unless [a] is 0. *)
Definition height (a : Z) : nat := bits (Z.abs a - 1).

Lemma height_bound a : Rabs (IZR a) <= 2 ^ height a.
Proof.
  rewrite <- abs_IZR, <- (Rmult_1_l (2 ^ _)), <- IZR_shl. apply IZR_le.
  pose proof (proj1 (bits_le (Z.abs a - 1) _) (le_n _)) as fits. unfold height. lia.
Qed.

(** A ball for [Q] times the sum, and [Q], so that several sums can share one division. It sums
    terms 0 to [n], and allows twice the next term for the rest. That bound is rounded up, by a
    factor of up to [den(n)]. *)
Definition series_fraction (p : nat) (f : Series) (n : nat) : Ball * Z :=
  let '(P, Q, T) := exact_sum f n in
  let next := (Z.of_nat (height (factor f) * S n + height P) - Z.of_nat (shift f * S n))%Z in
  let rest := dyadic (quotient_above (2 * Z.abs (num f n)) (den f n)) next in
  (widen p (dyadic (shl Q (shift f * n) + T) (- Z.of_nat (shift f * n))) rest, Q).

(** If [y] is within twice the next term of the partial sum, then the ball holds [Q y].

    The ball is centred on [Q] times the partial sum, so its radius must cover [2 Q] times the next
    term. That is the product of [2 num(n) / den(n)], [x^(n + 1)], [P] and [2^(-s (n + 1))], and the
    radius is the product of a bound for each. *)
Lemma series_fraction_inside p f n y :
  Proper f -> Rabs (y - sum_f_R0 (term f) n) <= 2 * Rabs (term f (S n)) ->
  let (a, Q) := series_fraction p f n in 0 < IZR Q /\ Inside (y * IZR Q) a.
Proof.
  intros proper near. unfold series_fraction. pose proof (exact_sum_block f n proper) as block.
  destruct (exact_sum f n) as [[P Q] T], block as (Q_pos & last & sum). split; trivial.
  cbn [Nat.add term sum_f_R0] in *. pose proof (IZR_lt _ _ (proper n)) as den_pos.
  pose proof (pow2_pos (shift f * n)) as scale_pos. pose proof (pow2_pos (shift f)) as step_pos.
  (* Q y is off the centre by Q times the tail, so by at most 2 Q times the next term. *)
  eapply widen_inside; [apply dyadic_inside .. |]. eapply Rle_trans; [| apply Rle_abs].
  unfold Z.sub. rewrite two_add, !two_opp, !two_nat, plus_IZR, IZR_shl.
  replace (_ - _) with ((y - sum_f_R0 (term f) n) * IZR Q) by (rewrite sum; field; lra).
  rewrite Rabs_mult, (Rabs_pos_eq (IZR Q)) by lra.
  apply Rle_trans with (Rabs (2 * (term f n * ratio f n) * IZR Q)).
  { rewrite 2 Rabs_mult, (Rabs_pos_eq 2), (Rabs_pos_eq (IZR Q)) by lra. nra. }
  (* Write that as the four factors, and bound each. *)
  replace (_ * IZR Q) with
    (2 * IZR (num f n) / IZR (den f n) * (IZR (factor f) ^ S n * IZR P * / 2 ^ (shift f * S n)))
    by (rewrite last, Nat.mul_succ_r, pow_add; unfold ratio; simpl; field; lra).
  assert (product : forall u v a b, Rabs u <= a -> Rabs v <= b -> Rabs (u * v) <= a * b).
  { intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. }
  apply product; [| rewrite pow_add; apply product; [apply product |]].
  - (* The quotient is rounded up. *)
    pose proof (quotient_above_spec (2 * Z.abs (num f n)) _ (proper n)) as above.
    rewrite mult_IZR, abs_IZR in above. unfold Rdiv.
    rewrite !Rabs_mult, Rabs_inv, (Rabs_pos_eq 2), (Rabs_pos_eq (IZR (den f n))) by lra.
    apply Rmult_le_reg_r with (IZR (den f n)); trivial. rewrite Rmult_assoc, Rinv_l; lra.
  - (* The power of x, by the height of x. *)
    rewrite pow_mult, <- RPow_abs. apply pow_incr. split; [apply Rabs_pos | apply height_bound].
  - (* P, by its height. *) apply height_bound.
  - (* The power of two is exact. *)
    rewrite Rabs_pos_eq; [lra | apply Rlt_le, Rinv_0_lt_compat, pow2_pos].
Qed.

(** A ball for the sum itself. *)
Definition series (p : nat) (f : Series) (n : nat) : Ball :=
  let (a, Q) := series_fraction p f n in div p a (integer Q).

(** If [y] is within twice the next term of the partial sum, then the ball holds [y = Q y / Q]. *)
Lemma series_inside p f n y :
  Proper f -> Rabs (y - sum_f_R0 (term f) n) <= 2 * Rabs (term f (S n)) -> Inside y (series p f n).
Proof.
  intros proper near. pose proof (series_fraction_inside p f n y proper near) as fraction.
  unfold series. destruct (series_fraction p f n) as [a Q], fraction as [Q_pos in_a].
  apply (inside_eq (y * IZR Q / IZR Q)); [auto with ball | field; lra].
Qed.

(** ** How many terms

    These are estimates, and nothing is proved of them. *)

(** A little below [log2 (m!)]: the sum of the whole parts of the logarithms, and 7/16 for each. *)
Definition factorial_bits (m : nat) : nat :=
  let l := Nat.log2 m in (S m * l + 2 + 7 * m / 16 - 2 ^ S l)%nat.

(** The last [n] below [from + 2^depth] with [2^(gain n) (order n)! < 2^p], by bisection. *)
Fixpoint last_term (p gain order depth from : nat) : nat :=
  match depth with
  | O => from
  | S less =>
      let n := (from + 2 ^ less)%nat in
      let large := (gain * n + factorial_bits (order * n) <? p)%nat in
      last_term p gain order less (if large then n else from)
  end.

(** The last term above [2^-p], if term [n] is about [2^(-gain n) / (order n)!]. *)
Definition terms (p gain order : nat) : nat :=
  last_term p gain order (S (Nat.log2 (p / Nat.max 1 gain + 4))) 0.

(** How many zeros after the binary point every number in the ball has, up to [p]. *)
Definition zeros (p : nat) (a : Ball) : nat := Z.to_nat (Z.min (Z.of_nat p) (- size a)).

(** The bits that each term gains from [x / 2^s]. *)
Definition gain (f : Series) : nat := shift f - height (factor f).
