(** * The evaluator, one step at a time

    A table has a number for each step so far. [perform] computes the number of the next step, and
    [conclude] answers a question about the last. *)

From SD Require Export real.operations real.decimal real.continued core.prefix.
From SD Require Import core.table.

(** The number that holds every real. *)
Definition unknown : Number := Near Whole.

(** The table has a number for each value. *)
Definition Tracks (values : list R) (numbers : Table Number) : Prop :=
  table.size numbers = length values /\
  forall i x, nth_error values i = Some x -> Holds x (get unknown numbers i).

(** A new value goes at the end of the list, and its number at the end of the table. *)
Lemma tracks_push values numbers z v :
  Tracks values numbers -> Holds z v -> Tracks (values ++ [z]) (push numbers v).
Proof.
  intros [count known] at_z. split; [rewrite size_push, app_length; cbn; lia |].
  intros i x found. rewrite get_push, count.
  assert (in_range : (i < length (values ++ [z]))%nat) by (apply nth_error_Some; congruence).
  rewrite app_length in in_range. cbn [length] in in_range.
  destruct (Nat.eqb_spec i (length values)) as [-> | earlier].
  - (* The new position has z and v. *)
    rewrite nth_error_app2, Nat.sub_diag in found by lia. now injection found as <-.
  - (* An earlier position is unchanged. *)
    rewrite nth_error_app1 in found by lia. exact (known i x found).
Qed.

(** Any entry may be replaced by [unknown], since that holds every real. *)
Lemma tracks_forget values numbers i :
  Tracks values numbers -> Tracks values (set numbers i unknown).
Proof.
  intros [count known]. destruct (le_lt_dec (table.size numbers) i) as [beyond | within].
  - (* There is no such entry, and nothing changes. *)
    now rewrite set_beyond.
  - (* Entry i is now unknown, and the others are as they were. *)
    split; [now rewrite size_set |]. intros j x. rewrite get_set by exact within.
    destruct (j =? i)%nat; [easy | apply known].
Qed.

(** The ball of radius [2^-p] around the first [p] digits of a stream. *)
Definition read (p : nat) x (code : CoI x) : Ball := Around (approx x code p) 1 (- Z.of_nat p).
Extraction Implicit read [x].

Lemma read_inside p x code : Inside x (read p x code).
Proof.
  pose proof (approx_close x code p) as close%Rabs_le_iff. pose proof (pow2_pos p) as nonzero.
  eexists. split; [exact close |]. rewrite two_opp, two_nat. field. lra.
Qed.

(** The outcome of one step, with about [p] bits. It is [Open] if the step names a position that the
    table does not have. *)
Definition perform (p : nat) (numbers : Table Number) (step : Step) : Outcome :=
  match step with
  | Integer n => Found (whole n)
  | Pi => found_ball p (pi p)
  | Digits x code => Found (Near (read p x code))
  | Apply f i =>
      if (i <? table.size numbers)%nat then apply_unary p f (get unknown numbers i) else Open
  | Combine f i j =>
      if (Nat.max i j <? table.size numbers)%nat
      then apply_binary p f (get unknown numbers i) (get unknown numbers j) else Open
  | Literal digits exponent => Found (literal p digits exponent)
  end.

(** The outcome of a step is true of its value. A constant is enclosed directly. The operands of a
    function hold the earlier values, so [unary_settles] or [binary_settles] applies. *)
Lemma perform_spec p values numbers step : Tracks values numbers ->
  match perform p numbers step with
  | Found v => exists z, step_value values step z /\ Holds z v
  | Outside => OutsideDomain values step
  | Open => True
  end.
Proof.
  intros [count known].
  assert (entry : forall i, (i < length values)%nat -> exists x, nth_error values i = Some x).
  { intros i present%nth_error_Some. destruct (nth_error values i); [eauto | easy]. }
  destruct step as [n | | x code | f i | f i j | digits exponent]; cbn [perform step_value];
    rewrite ?count.
  - (* Integer *)
    exists (IZR n). auto with ball.
  - (* Pi *)
    exists PI. auto with ball.
  - (* Digits *)
    exists x. split; [easy | apply read_inside].
  - (* Apply: the argument is x. What is settled of f at x is settled of the step. *)
    destruct (_ <? _)%nat eqn:earlier; [| exact I]. destruct (entry i) as [x at_i]; [lia |].
    pose proof (unary_settles p f _ _ (known _ _ at_i)) as settles.
    destruct (apply_unary _ _ _) as [v | |]; [| now exists x | exact I].
    destruct settles as (z & value_z & at_z). exists z. split; [now exists x | exact at_z].
  - (* Combine: the arguments are x and y. *)
    destruct (_ <? _)%nat eqn:earlier; [| exact I].
    destruct (entry i) as [x at_i], (entry j) as [y at_j]; try lia.
    pose proof (binary_settles p f _ _ _ _ (known _ _ at_i) (known _ _ at_j)) as settles.
    destruct (apply_binary _ _ _ _) as [v | |]; [| now exists x, y | exact I].
    destruct settles as (z & value_z & at_z). exists z. split; [now exists x, y | exact at_z].
  - (* Literal *)
    eexists. split; [reflexivity | apply literal_holds].
Qed.

(** Whether a number stops the evaluation: it has no bound, or its binary exponent is above 2^62.
    Without that limit, repeated squaring would make the exponents themselves long. *)
Definition is_lost (v : Number) : bool :=
  match v with
  | Exact _ _ => false
  | Near Whole => true
  | Near a => (4611686018427387904 <? ball.size a)%Z
  end.

(** Underflow: a ball whose binary exponent is below -2^62 becomes a ball around zero. *)
Definition flush (v : Number) : Number :=
  match v with
  | Exact _ _ => v
  | Near a =>
      let least := (-4611686018427387904)%Z in
      if (ball.size a <? least)%Z && is_within a least then Near (Around 0 1 least) else v
  end.

(** A ball is replaced only if [is_within] shows that the new one contains it. *)
Lemma flush_holds x v : Holds x v -> Holds x (flush v).
Proof.
  destruct v as [| a]; trivial. intros inside. cbn [flush]. generalize (-4611686018427387904)%Z.
  intros least. destruct (_ <? _)%Z, (is_within _ _) eqn:small; trivial.
  exact (unit_ball_inside _ _ (is_within_true _ _ _ inside small)).
Qed.

(** An undecided answer, with the binary logarithms of the size and the error of [v] as a hint for
    the next try. A size is given only if the sign is known. *)
Definition undecided (position : nat) (v : Number) : Answer :=
  match enclose 32 v with
  | Whole => Undecided position None None
  | Around m r e as a =>
      Undecided position (if is_positive (absolute a) then Some (ball.size a) else None)
        (match v with
         | Near _ => if (r =? 0)%Z then None else Some (e + Z.of_nat (bits r))%Z
         | Exact _ _ => None
         end)
  end.

(** An undecided answer promises nothing. *)
Lemma undecided_correct formula question position v :
  Correct formula question (undecided position v).
Proof. unfold undecided. now destruct (enclose 32 v). Qed.

(** The operand that is to blame when a step stays open: the last, or a base of unknown sign. For
    a remainder it is the quotient, whose floor is wanted. *)
Definition culprit (numbers : Table Number) (step : Step) : Number :=
  match step with
  | Apply _ i => get unknown numbers i
  | Combine Modulo i j =>
      match sign_of (get unknown numbers j) with
      | Some _ =>
          Near (div 64 (enclose 64 (get unknown numbers i)) (enclose 64 (get unknown numbers j)))
      | None => get unknown numbers j
      end
  | Combine _ i j =>
      match sign_of (get unknown numbers j), sign_of (get unknown numbers i) with
      | Some _, None => get unknown numbers i
      | _, _ => get unknown numbers j
      end
  | _ => unknown
  end.

(** Whether the number is seen to be beyond [2^1024] in size, and then whether it is negative. *)
Definition overflows (v : Number) (bound : Bound) : option bool :=
  match compare_with 64 v bound (whole (shl 1 1024)),
        compare_with 64 v bound (whole (- shl 1 1024)) with
  | Some Gt, _ => Some false
  | _, Some Lt => Some true
  | _, _ => None
  end.

Lemma overflows_spec x v bound negative : Holds x v -> Obeys x bound ->
  overflows v bound = Some negative -> 2 ^ 1024 < if negative then - x else x.
Proof.
  intros at_x obeys. unfold overflows. rewrite <- (Rmult_1_l (2 ^ _)), <- IZR_shl.
  generalize (shl 1 1024). intros top.
  pose proof (compare_with_spec 64 _ _ _ _ _ at_x obeys (whole_holds top)) as above.
  pose proof (compare_with_spec 64 _ _ _ _ _ at_x obeys (whole_holds (- top))) as below.
  rewrite opp_IZR in below.
  destruct (compare_with _ _ _ (whole top)) as [[] |], (compare_with _ _ _ _) as [[] |];
    intros [= <-]; cbn in above, below; lra.
Qed.

(** A grid with a least exponent is that of a float, for which a huge number has an answer too. *)
Definition grid_answer (p position : nat) (grid : Grid) (direction : Direction) (v : Number)
    (bound : Bound) : Answer :=
  match to_grid p grid direction v bound, grid with
  | Some (k, e, closeness), _ => GridPoint k e closeness
  | None, Floating _ _ (Some _) =>
      match overflows v bound with
      | Some negative => Overflow negative
      | None => undecided position v
      end
  | None, _ => undecided position v
  end.

Lemma grid_answer_correct p position grid direction formula x v bound :
  Means formula x -> Holds x v -> Obeys x bound ->
  Correct formula (Rounding grid direction) (grid_answer p position grid direction v bound).
Proof.
  intros means at_x obeys. unfold grid_answer.
  pose proof (to_grid_spec p grid direction _ _ _ at_x obeys) as on_grid.
  destruct (to_grid _ _ _ _ _) as [[[k e] closeness] |]; [now exists x |].
  destruct grid as [| base digits [least |]]; try apply undecided_correct.
  destruct (overflows v bound) as [negative |] eqn:huge; [| apply undecided_correct].
  exists x. split; [exact means | exact (overflows_spec _ _ _ _ at_x obeys huge)].
Qed.

(** The answer to a question about a number, which is the value of the step at [position]. *)
Definition conclude (p position : nat) (question : Question) (v : Number) : Answer :=
  match question with
  | Places n =>
      match round_at p v (Z.of_nat n) with
      | Some (k, closeness) => Decimal k (Z.of_nat n) closeness
      | None => undecided position v
      end
  | Significant n =>
      match significant p v n with
      | Some (k, places, closeness) => Decimal k places closeness
      | None => undecided position v
      end
  | WhichSign => match sign_of v with Some sign => Signed sign | None => undecided position v end
  | WhichFraction => match v with Exact n d => Rational n d | Near _ => undecided position v end
  | Rounding grid direction => grid_answer p position grid direction v None
  | Terms n => let (terms, complete) := continued_fraction p v n in Continued terms complete
  end.

(** If [v] holds the value of the formula, the answer is correct. Each question goes to a function
    whose lemma says what [Correct] asks. Where that function gives up, the answer is undecided. *)
Lemma conclude_correct p position question formula x v :
  Means formula x -> Holds x v -> Correct formula question (conclude p position question v).
Proof.
  intros means at_x. destruct question as [n | n | | | grid direction | n]; cbn [conclude].
  - (* Places *)
    pose proof (round_at_rounded p _ _ (Z.of_nat n) at_x) as close. rewrite <- pow_powerRZ in close.
    destruct (round_at _ _ _) as [[k closeness] |]; [now exists x | apply undecided_correct].
  - (* Significant *)
    pose proof (significant_spec p _ _ n at_x) as has_digits.
    destruct (significant _ _ _) as [[[k places] closeness] |];
      [now exists x | apply undecided_correct].
  - (* WhichSign *)
    pose proof (sign_of_spec _ _ at_x) as has_sign.
    destruct (sign_of v); [now exists x | apply undecided_correct].
  - (* WhichFraction: an exact number is equal to the real that it holds. *)
    destruct v; [now destruct at_x as [denominator_positive ->] | apply undecided_correct].
  - (* Rounding *) now apply (grid_answer_correct _ _ _ _ _ x).
  - (* Terms *)
    pose proof (continued_fraction_spec p _ _ n at_x) as starts.
    destruct (continued_fraction p v n). now exists x.
Qed.

(** [conclude], for a number that comes with a strict bound. That can show a sign, or the side of a
    point of the grid. *)
Definition conclude_bounded (p position : nat) (question : Question) (v : Number) (bound : Bound)
    : Answer :=
  match question, sign_of v with
  | WhichSign, None =>
      match compare_with 64 v bound (whole 0) with
      | Some sign => Signed sign
      | None => undecided position v
      end
  | Rounding grid direction, _ => grid_answer p position grid direction v bound
  | _, _ => conclude p position question v
  end.

Lemma conclude_bounded_correct p position question formula x v bound :
  Means formula x -> Holds x v -> Obeys x bound ->
  Correct formula question (conclude_bounded p position question v bound).
Proof.
  intros means at_x obeys.
  pose proof (conclude_correct p position question _ _ _ means at_x) as plain.
  destruct question; trivial; cbn [conclude_bounded];
    [| now apply (grid_answer_correct _ _ _ _ _ x)].
  destruct (sign_of v); trivial.
  pose proof (compare_with_spec 64 _ _ _ _ _ at_x obeys (whole_holds 0)) as sign.
  rewrite Rminus_0_r in sign.
  destruct (compare_with _ _ _ _); [now exists x | apply undecided_correct].
Qed.
