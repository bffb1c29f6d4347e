(** * The direct proof: coinduction on sequences of streams, with no rationals *)

From SD Require Export core.double core.quarter core.triple cauchy.convergence.

(** [x] lies in the half of [[-1, 1]] that the digit [d] names. *)
Definition Suits (d : Sd) (x : R) : Prop := -1 <= 2 * x - d <= 1.

(** If [x] is in coI, and lies in the half of [[-1, 1]] that [d] names, then [2x - d] is in coI. *)
Lemma zoom (d : Sd) x (code : CoI x) (suits : Suits d x) : CoI (2 * x - d).
Proof.
  unfold Suits in suits. destruct d.
  - (* d = -1: 2x + 1 is four times x/2 + 1/4. *)
    by_code (CoIToCoIDouble _ (CoIToCoIDouble _ (QPlus x code) _) _).
  - (* d = 0 *)
    by_code (CoIToCoIDouble x code _).
  - (* d = 1: 2x - 1 is four times x/2 - 1/4. *)
    by_code (CoIToCoIDouble _ (CoIToCoIDouble _ (QMinus x code) _) _).
Defined.
Extraction Implicit zoom [x].

(** If [x] is in coI, then some digit suits every real in [[-1, 1]] that is within 1/8 of [x]. *)
Lemma choose_digit x (code : CoI x) :
  {d | forall y, -1 <= y <= 1 -> Rabs (y - x) <= 1 / 8 -> Suits d y}.
Proof.
  unfold Suits. destruct (TripleCases x code) as [left | middle | right]; cycle 2.
  - (* 1/8 <= x, so 0 <= y. *)
    exists SdR. intros. arith.
  - (* x <= -1/8, so y <= 0. *)
    exists SdL. intros. arith.
  - (* |x| <= 1/4, so |y| <= 1/2. *)
    exists SdM. intros. arith.
Defined.
Extraction Implicit choose_digit [x].

(** Doubling the terms from [first] on, less [d], costs the modulus one bit. *)
Lemma Conv_zoom {xs x M} (d : Sd) first : Conv xs x M ->
  Conv (fun n => 2 * xs (Nat.max first n) - d) (2 * x - d) (fun p => M (S p)).
Proof.
  intros [mon close]. split.
  - intros p q order. apply mon. lia.
  - intros p n _ late. specialize (close (S p) (Nat.max first n) ltac:(lia) ltac:(lia)).
    rewrite precision_S in close. arith.
Qed.

(** The limit [x] of a sequence in coI. Two details serve only the speed of the program: [codes] is
    told how many digits will be read, and the stream of the term at [M 4] is kept at hand, since a
    slow modulus consults one term for many digits. *)
Inductive Limit : Type :=
  limit_of (xs : nat -> R) (x : R) (M : nat -> nat)
    (codes : forall n (digits : nat), CoI (xs n)) (term : CoI (xs (M 4%nat)))
    (conv : Conv xs x M).
Extraction Implicit limit_of [xs x].

(** If every [xs n] is in coI, and [xs] converges to [x] with the modulus [M], then [x] is in coI:
    by coinduction on streams alone.

    From [M 4] on, the terms are within 1/16 of [x], so within 1/8 of each other. Hence three digits
    of the term at [M 4] give a digit [d] that suits [x] and all later terms. Then [2x - d] is again
    a limit: of the later terms, each doubled less [d], with the modulus [p -> M (p + 1)]. *)
Theorem SdLimDirect (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
  (conv : Conv xs x M) : CoI x.
Proof.
  (* The coinduction is on all such limits. *)
  pose (fetch := fun n digits => prefetch (xs n) (codes n) digits).
  refine (Coinduction Limit (fun '(limit_of _ x _ _ _ _) => x) _
            (limit_of xs x M fetch (fetch (M 4) 3)%nat conv)).
  clear. intros [xs x M codes term conv].
  (* Three digits of the term at M 4 choose the digit. *)
  pose (index := M 4%nat).
  destruct (choose_digit (xs index) term) as [d suits_near].
  pose proof (conv_close conv 4 index ltac:(lia) (le_n _)) as term_close.
  (* The digit suits the limit, and all later terms. *)
  assert (suits_limit : Suits d x).
  { apply suits_near; [exact (Conv_bound conv (fun n => CoI_bound (codes n O))) | arith]. }
  assert (suits_later : forall n, Suits d (xs (Nat.max index n))).
  { intros n. pose proof (conv_close conv 4 (Nat.max index n) ltac:(lia) ltac:(lia)).
    apply suits_near; [exact (CoI_bound (codes _ O)) | arith]. }
  (* So the later terms, doubled less d, are in coI. *)
  pose (zoomed := fun n digits => zoom d _ (codes (Nat.max index n) (S digits)) (suits_later n)).
  assert (next_term : CoI (2 * xs (Nat.max index (M 5%nat)) - d)).
  { destruct (M 5 <=? index)%nat eqn:same.
    - apply (zoom d _); [| apply suits_later]. by_code term. f_equal. lia.
    - exact (zoomed (M 5) 3)%nat. }
  (* They converge to 2x - d. *)
  continue d (limit_of _ (2 * x - d) (fun p => M (S p)) zoomed next_term (Conv_zoom d index conv)).
  exact suits_limit.
Defined.
Extraction Implicit SdLimDirect [xs x].
