(** * How fast Heron's sequence converges

    Analysis alone: nothing here speaks of digits, and only the modulus has a program. *)

From Coq Require Export R_sqrt.
From SD Require Export cauchy.modulus.

(** The mean of a guess [h] and [x/h]. *)
Definition heron_step (x h : R) : R := (h + x / h) / 2.

(** [H(0) = 1] and [H(n+1) = (H(n) + x/H(n)) / 2]. This defines reals, not yet their digits. *)
Fixpoint HeronSequence (x : R) (n : nat) : R :=
  match n with
  | O => 1
  | S n => heron_step x (HeronSequence x n)
  end.

(** [h] is a guess at the root of [x] from above, and too large by at most [excess]. *)
Definition Above (x h excess : R) : Prop := 0 < h <= 1 /\ 0 <= h - sqrt x <= excess.

Lemma root_at_least s x : 0 <= s -> s * s <= x -> s <= sqrt x.
Proof. intros sign square. rewrite <- (sqrt_square s sign). now apply sqrt_le_1_alt. Qed.

Lemma first_guess s x : 0 <= s -> s * s <= x <= 1 -> Above x 1 (1 - s).
Proof.
  intros sign [low high]. pose proof (root_at_least s x sign low).
  apply sqrt_le_1_alt in high. rewrite sqrt_1 in high. unfold Above. lra.
Qed.

(** A step turns the excess [e] into [e^2 / 2(sqrt x + e)]. That grows with [e] and shrinks with
    [sqrt x], so bounds [s <= sqrt x] and [e <= before] give a bound [after]. *)
Lemma step_above s x h before after :
  0 <= s -> s * s <= x -> 0 <= after -> before * before <= 2 * after * (s + before) ->
  Above x h before -> Above x (heron_step x h) after.
Proof.
  intros sign low after_sign shrinks [range excess].
  pose proof (root_at_least s x sign low) as root.
  assert (square : sqrt x * sqrt x = x) by (apply sqrt_sqrt; nra).
  assert (new_excess : 2 * h * (heron_step x h - sqrt x) = (h - sqrt x) * (h - sqrt x)).
  { unfold heron_step. rewrite <- square at 1. field. lra. }
  set (e := h - sqrt x) in *.
  assert (e * e <= 2 * after * (s + e)).
  { destruct (Rle_or_lt e (2 * after)); [nra|].
    assert (0 <= (before - e) * (before + e - 2 * after)) by nra. nra. }
  assert (e * e <= 2 * after * h) by (unfold e in *; nra).
  assert (0 <= heron_step x h - sqrt x <= after) by nra.
  assert (heron_step x h - sqrt x <= e) by (unfold e in *; nra).
  assert (0 < heron_step x h) by (unfold e in *; nra).
  unfold Above, e in *. lra.
Qed.

(** Every step at least halves the excess. *)
Lemma excess_halves x n : 0 <= x <= 1 -> Above x (HeronSequence x n) (/ 2 ^ n).
Proof.
  intros range. induction n as [|n IH]; simpl.
  - replace (/ 1) with (1 - 0) by lra. apply first_guess; lra.
  - pose proof (precision_pos n). rewrite Rinv_mult. apply (step_above 0) with (5 := IH); nra.
Qed.

Lemma precision_squares n : / 2 ^ (2 ^ S n) = / 2 ^ (2 ^ n) * / 2 ^ (2 ^ n).
Proof. rewrite <- Rinv_mult, <- pow_add. do 2 f_equal. simpl. lia. Qed.

(** From [1/4 <= x] on, every step at least squares the excess. *)
Lemma excess_squares x n : 1 / 4 <= x <= 1 -> Above x (HeronSequence x n) (/ 2 ^ (2 ^ n)).
Proof.
  intros range. induction n as [|n IH].
  - simpl. replace (/ (2 * 1)) with (1 - 1 / 2) by lra. apply first_guess; lra.
  - pose proof (precision_pos (2 ^ n)). rewrite precision_squares.
    apply (step_above (1 / 2)) with (5 := IH); nra.
Qed.

(** Bounds on the excess for [1/8 <= x], where the root is above 0.353. *)
Definition allowance (n : nat) : R :=
  match n with
  | 0%nat => 1 - 0.353
  | 1%nat => 0.212
  | _ => 0.65 * / 2 ^ (2 ^ n)
  end.

(** Each allowance leads to the next, even if the guess is first raised by [2^-(2^n + 7)]. *)
Lemma step_within_allowance x h n :
  1 / 8 <= x -> Above x h (allowance n + / 2 ^ (2 ^ n) / 128) ->
  Above x (heron_step x h) (allowance (S n)).
Proof.
  intros low above. pose proof (precision_pos (2 ^ n)).
  destruct n as [|[|n]]; apply (step_above 0.353) with (5 := above); try (simpl; lra).
  all: unfold allowance; rewrite (precision_squares (S (S n))); nra.
Qed.

Lemma above_weaken x h small large : Above x h small -> small <= large -> Above x h large.
Proof. unfold Above. lra. Qed.

(** Guesses whose excess falls as fast as [M] says converge with that modulus. *)
Lemma conv_from_above x hs (excess : nat -> R) M :
  Mon M -> (forall n, Above x (hs n) (excess n)) ->
  (forall p n, (M p <= n)%nat -> excess n <= / 2 ^ p) -> Conv hs (sqrt x) M.
Proof.
  intros monotone above falls. split; [exact monotone |]. intros p n _ late.
  destruct (above n). specialize (falls p n late). unfold_sizes. lra.
Qed.

(** For [0 <= x <= 1], Heron's sequence converges to [sqrt x] from above, with modulus [p -> p]. *)
Theorem HeronConv x : 0 <= x <= 1 ->
  (forall n, sqrt x <= HeronSequence x n) /\ Conv (HeronSequence x) (sqrt x) (fun p => p).
Proof.
  intros range. split.
  - intros n. destruct (excess_halves x n range). lra.
  - apply conv_from_above with (excess := fun n => / 2 ^ n).
    + now intros p q.
    + intros n. now apply excess_halves.
    + exact precision_le.
Qed.

(** [p -> max(1, poslog p)], a modulus of Heron's sequence for [1/8 <= x]. *)
Definition heron_modulus (p : nat) : nat := Nat.max (poslog p) 1.

Lemma heron_modulus_mon : Mon heron_modulus.
Proof. intros p q less. apply poslog_mon in less. unfold heron_modulus. lia. Qed.

(** From [n = 1] on, the allowance is below [2^-(2^n)]. *)
Lemma conv_within_allowance x hs :
  (forall n, Above x (hs n) (allowance n)) -> Conv hs (sqrt x) heron_modulus.
Proof.
  intros above. apply (conv_from_above x hs allowance _ heron_modulus_mon above).
  intros p n [late positive]%Nat.max_lub_iff. apply Poslog, precision_le in late.
  pose proof (precision_pos (2 ^ n)).
  destruct n as [|[|n]]; [lia | simpl in *; lra | unfold allowance; lra].
Qed.

(** [poslog] is a modulus of Heron's sequence for [1/4 <= x <= 1], and [max(1, poslog p)] is one for
    [1/8 <= x <= 1].

    The excess is about squared in every step, so the correct digits double. *)
Theorem HeronPoslog x :
  (1 / 4 <= x <= 1 -> Conv (HeronSequence x) (sqrt x) poslog) /\
  (1 / 8 <= x <= 1 -> Conv (HeronSequence x) (sqrt x) heron_modulus).
Proof.
  split; intros range.
  - (* The paper's claim. *)
    apply conv_from_above with (excess := fun n => / 2 ^ (2 ^ n)).
    + exact poslog_mon.
    + intros n. now apply excess_squares.
    + intros p n late. now apply precision_le, Poslog.
  - (* What the square root needs. *)
    apply conv_within_allowance. induction n as [|n IH].
    + apply first_guess; lra.
    + apply step_within_allowance; [lra |]. apply (above_weaken _ _ _ _ IH).
      pose proof (precision_pos (2 ^ n)). lra.
Qed.

(** The paper's square root uses [poslog] from [1/8] on, but it is a modulus for no [x < 1/4]:
    [poslog 1 = 0], and [H(0) = 1] is more than 1/2 from the root. *)
Theorem HeronPoslogCounterexample x : 0 <= x < 1 / 4 -> ~ Conv (HeronSequence x) (sqrt x) poslog.
Proof.
  intros range [_ close]. specialize (close 1%nat 0%nat (le_n _) (le_n _)). simpl in close.
  pose proof (sqrt_sqrt x). unfold_sizes. nra.
Qed.
