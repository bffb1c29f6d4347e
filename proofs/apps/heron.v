(** * Heron's terms as streams *)

From SD Require Export core.basic limit.sequence apps.arithmetic apps.heron_sequence.

(** If [x] and a guess [h] above its root are in coI, and [1/16 <= x], then so is the next guess.

    The root is at least [x] and at least 1/4, as division requires. *)
Lemma next_guess (method : Method) x h excess (code : CoI x) (guess : CoI h)
  (large : 1 / 16 <= x) (above : Above x h excess) : CoI (heron_step x h).
Proof.
  assert (Rabs x <= h /\ 1 / 4 <= h) as [below quarter].
  { destruct above. pose proof (CoI_bound code).
    pose proof (root_at_least x x). pose proof (root_at_least (1 / 4) x).
    assert (x * x <= x) by nra. split; arith. }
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
  refine (guessed x (S n) _ (next_guess Block x _ _ code (round_up h term n) _ still_above) _).
  - lra.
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
