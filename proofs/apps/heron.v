(** * Heron's terms as streams *)

From SD Require Export core.basic limit.sequence apps.arithmetic apps.heron_sequence.

(** The root of [1/16 <= x] is at least [x] and at least 1/4, as division requires. *)
Lemma guess_divides x h excess :
  1 / 16 <= x <= 1 -> Above x h excess -> Rabs x <= h /\ 1 / 4 <= h.
Proof.
  intros large []. pose proof (root_at_least x x). pose proof (root_at_least (1 / 4) x).
  assert (x * x <= x) by nra. split; arith.
Qed.

(** If [x] and a guess [h] above its root are in coI, and [1/16 <= x], then so is the next guess. *)
Lemma next_guess (method : Method) x h excess (code : CoI x) (guess : CoI h)
  (large : 1 / 16 <= x) (above : Above x h excess) : CoI (heron_step x h).
Proof.
  destruct (guess_divides x h excess (conj large (proj2 (CoI_bound code))) above) as [below quarter].
  exact (average_by method _ _ guess (div_by method x h code guess below quarter)).
Defined.
Extraction Implicit next_guess [x h excess].

(** If [x] is in coI and [1/16 <= x], then every term of Heron's sequence is in coI.

    By induction, in the arithmetic of [method]. *)
Theorem CoIHeron (method : Method) x (code : CoI x) (large : 1 / 16 <= x) :
  forall n, CoI (HeronSequence x n).
Proof.
  refine (iterates (fun n => CoI (HeronSequence x n)) CoIOne _).
  intros n guess. apply (next_guess method x _ (/ 2 ^ n) code guess large).
  apply excess_halves. pose proof (CoI_bound code). lra.
Defined.
Extraction Implicit CoIHeron [x].

(** ** Trimmed terms

    Term [n] has only about [2^n] digits right. Rounding it up to [2^n + 8] digits loses nothing,
    and the divisions halve in size down the chain. *)

(** The upper end of the interval that the first [2^n + 8] digits of [h] leave. *)
Definition rounded h (code : CoI h) (n : nat) : R :=
  (IZR (approx h code (2 ^ n + 8)) + 1) / 2 ^ (2 ^ n + 8).

Lemma approx_below_one x (code : CoI x) n : IZR (approx x code n) + 1 <= 2 ^ n.
Proof.
  enough (Sum (take x code n) <= 1 - / 2 ^ n) as below.
  { pose proof (pow2_pos n). pose proof (Rinv_r (2 ^ n)). rewrite approx_Sum. nra. }
  revert x code. induction n as [|n IH]; intros x [d y rest bound split]; [simpl; lra |].
  specialize (IH y rest). pose proof (sd_bound d). rewrite precision_S. simpl. lra.
Qed.

Lemma rounded_range h code n :
  h <= rounded h code n <= h + / 2 ^ (2 ^ n + 7) /\ rounded h code n <= 1.
Proof.
  unfold rounded. replace (2 ^ n + 8)%nat with (S (2 ^ n + 7)) by lia. set (k := (2 ^ n + 7)%nat).
  pose proof (approx_close h code (S k)) as close. apply scaled_error in close.
  pose proof (approx_below_one h code (S k)). pose proof (precision_S k).
  pose proof (precision_pos (S k)). pose proof (pow2_pos (S k)). pose proof (Rinv_r (2 ^ S k)).
  split; [arith | nra].
Qed.

(** If [h] is in coI, then so is [h] rounded up to [2^n + 8] digits. *)
Lemma round_up h (code : CoI h) (n : nat) : CoI (rounded h code n).
Proof.
  destruct (rounded_range h code n) as [near at_most_one].
  apply from_approximations; [pose proof (CoI_bound code); lra |]. intros p _.
  (* Is p < 2^n + 8? Asked this way, no number larger than p is computed. *)
  destruct (poslog (p - 7) <=? n) eqn:short.
  - (* Rounding moves h by at most one more unit at this precision. *)
    exists (approx h code p). apply Nat.leb_le, Poslog in short.
    pose proof (approx_close h code p). pose proof (precision_le p (2 ^ n + 7) ltac:(lia)).
    pose proof (pow2_pos p). pose proof (Rinv_r (2 ^ p)). unfold_sizes. nra.
  - (* The rounded number is known exactly. *)
    pose (kept := (2 ^ n + 8)%nat). exists (shl (approx h code kept + 1) (p - kept)).
    apply Nat.leb_nle in short. rewrite Poslog in short. pose proof (pow2_pos kept).
    replace p with (p - kept + kept)%nat at 1 by lia. unfold rounded. fold kept.
    rewrite pow_add, IZR_shl, plus_IZR, Rminus_diag_eq by (field; lra). arith.
Defined.
Extraction Implicit round_up [h].

(** [2^k a / b - b], rounded towards zero. Where [b] is near the root of [2^k a], this quotient is
    short. A divisor that is padded with zeros costs only what its length does. *)
Definition correction (a b : Z) (k : nat) : Z :=
  let zeros := Nat.min k (trailing_zeros b) in
  let short := shr b zeros in Z.quot (shl a (k - zeros) - shl (Z.square short) zeros) short.

Lemma correction_close a b k :
  0 < IZR b -> Rabs (2 ^ k * IZR a / IZR b - IZR b - IZR (correction a b k)) <= 1.
Proof.
  intros positive. unfold correction. set (zeros := Nat.min k (trailing_zeros b)).
  assert (IZR b = IZR (shr b zeros) * 2 ^ zeros) as exact
    by (rewrite <- IZR_shl, shr_exact; [reflexivity | lia]).
  pose proof (pow2_pos zeros). assert (0 < IZR (shr b zeros)) as short by nra.
  eapply Rle_trans; [right | apply quot_close, lt_IZR, short]. do 2 f_equal.
  replace k with (k - zeros + zeros)%nat at 1 by lia.
  rewrite exact, Z.square_spec, minus_IZR, !IZR_shl, mult_IZR, pow_add. field. lra.
Qed.

(** Heron's step by blocks, as [h + (x - h^2) / 2h]. It divides only for the digits that are new.

    Read [k = p + 3] digits of each. As in [BlockDiv], that moves [x/h] by at most one unit, which
    is halved. [h] and the truncated quotient add 1/16 each, and the last shift one more. *)
Lemma block_step x h (code : CoI x) (guess : CoI h) (divides : Rabs x <= h /\ 1 / 4 <= h) :
  CoI (heron_step x h).
Proof.
  pose proof (quotient_bound x h (proj1 divides) (proj2 divides)) as bound. unfold heron_step.
  apply from_approximations; [pose proof (CoI_bound guess); lra |]. intros p _.
  pose (b := Z.max (approx h guess (p + 3)) (shl 1 (p + 1))). pose (a := approx x code (p + 3)).
  exists (shr (correction a b (p + 3) + shl b 1) 4).
  destruct divides as [below large]. pose proof (pow2_pos p) as scale.
  assert (2 * 2 ^ p <= IZR b /\ Rabs (2 ^ (p + 3) * h - IZR b) <= 1) as [raised h_close].
  { apply raised_divisor; [apply approx_close | exact large]. }
  pose proof (scaled_ratio_close x h a b p bound large raised (approx_close x code _) h_close).
  pose proof (correction_close a b (p + 3) ltac:(lra)).
  pose proof (shr_floor (correction a b (p + 3) + shl b 1) 4) as floor.
  rewrite plus_IZR, IZR_shl in floor. rewrite pow_add in *. cbn [pow] in *. arith.
Defined.
Extraction Implicit block_step [x h].

(** Term [n] of a trimmed sequence. Its value depends on the digits of the term before. *)
Inductive Guess (x : R) (n : nat) : Type :=
  guessed (h : R) (code : CoI h) (above : Above x h (allowance n)).
Extraction Implicit guessed [h].

Definition guess_value {x n} (guess : Guess x n) : R := let (h, _, _) := guess in h.

Lemma rounded_above x h code n :
  Above x h (allowance n) -> Above x (rounded h code n) (allowance n + / 2 ^ (2 ^ n) / 128).
Proof.
  pose proof (rounded_range h code n) as range. rewrite pow_add, Rinv_mult in range.
  unfold Above. lra.
Qed.

(** Round a term up, then take Heron's step by blocks. *)
Lemma trimmed_step x (code : CoI x) (large : 1 / 8 <= x) (n : nat) (guess : Guess x n) :
  Guess x (S n).
Proof.
  destruct guess as [h term above]. pose proof (rounded_above x h term n above) as still_above.
  refine (guessed x (S n) _ (block_step x _ code (round_up h term n) _) _).
  - pose proof (CoI_bound code). eapply guess_divides; [lra | exact still_above].
  - now apply step_within_allowance.
Defined.
Extraction Implicit trimmed_step [x].

(** Streams for a sequence that starts at 1, raises term [n] by at most [2^-(2^n + 7)] before each
    of Heron's steps, and converges to [sqrt x]. *)
Inductive Trimmed (x : R) : Type :=
  trimmed (hs : nat -> R) (terms : forall n, CoI (hs n)) (start : hs O = 1)
    (steps : forall n, exists h, hs n <= h <= hs n + / 2 ^ (2 ^ n + 7) /\ hs (S n) = heron_step x h)
    (conv : Conv hs (sqrt x) heron_modulus).
Extraction Implicit trimmed [hs].

(** If [x] is in coI and [1/8 <= x], then rounding term [n] up to [2^n + 8] digits before each of
    Heron's steps keeps the modulus [max(1, poslog p)].

    Rounding up stays above the root, and the bounds on the excess have room for it. *)
Theorem TrimmedHeron x (code : CoI x) (large : 1 / 8 <= x) : Trimmed x.
Proof.
  assert (Above x 1 (allowance 0)) as above.
  { pose proof (CoI_bound code). apply first_guess; lra. }
  pose (guesses := iterates (Guess x) (guessed x 0 1 CoIOne above) (trimmed_step x code large)).
  apply (trimmed x (fun n => guess_value (guesses n))).
  - intros n. destruct (guesses n) as [h term near]. exact term.
  - reflexivity.
  - intros n. change (guesses (S n)) with (trimmed_step x code large n (guesses n)).
    destruct (guesses n) as [h term near]. exists (rounded h term n).
    split; [apply rounded_range | reflexivity].
  - apply conv_within_allowance. intros n. now destruct (guesses n).
Defined.
Extraction Implicit TrimmedHeron [x].
