(** * Three proofs without hints for speed

    The library tells its programs how far they will read, with the hints of [core/reading.v].
    Here are the same arguments with [Coinduction] alone. The tour steps through them. *)

From SD Require Import core.average cauchy.rational limit.direct.

(** ** Adding one *)

(** If [x] is in coI and [x <= 0], then [x + 1] is in coI. *)
Lemma PlusOne x (code : CoI x) (sign : x <= 0) : CoI (x + 1).
Proof.
  refine (Coinduction NonPositive (fun '(non_positive x _ _) => x + 1) _
            (non_positive x code sign)).
  clear x code sign. intros [x code sign].
  destruct (CoIClosure x code) as [d y rest bound split].
  destruct d.
  - (* d = -1: y remains. *)
    stop SdR rest.
  - (* d = 0: y + 1 remains, and y <= 0: the same problem again. *)
    continue SdR (non_positive y rest _).
  - (* d = 1: the sign leaves only y = -1, and 1 remains. *)
    stop SdR CoIOne.
Defined.
Extraction Implicit PlusOne [x].

Example six_sevenths : CoI (6 / 7).
Proof. by_code (PlusOne _ (Rationals (-1) 7 _ _) _); lia. Defined.

(** ** The average *)

(** If [x] and [y] are in coI, then so is [(x + y + i)/4], for a carry [|i| <= 2]. *)
Lemma WithCarry i x y (x_code : CoI x) (y_code : CoI y) (small : (-2 <= i <= 2)%Z) :
  CoI ((x + y + IZR i) / 4).
Proof.
  refine (Coinduction Carry (fun '(with_carry i x y _ _ _) => (x + y + IZR i) / 4) _
            (with_carry i x y x_code y_code small)).
  clear. intros [i x y x_code y_code small].
  (* Read a digit of each input. *)
  destruct (CoIClosure x x_code) as [a x' x_rest x_bound x_split].
  destruct (CoIClosure y y_code) as [b y' y_rest y_bound y_split].
  (* Split k into four times a digit d, and the next carry. *)
  pose (k := (sd_int a + sd_int b + 2 * i)%Z).
  destruct (carry_digit k) as [d carry_small].
  { destruct a, b; cbn [sd_int] in k; lia. }
  continue d (with_carry (k - 4 * sd_int d) x' y' x_rest y_rest carry_small).
  - (* The new number lies in [-1, 1]. *)
    destruct carry_small as [lower%IZR_le upper%IZR_le]. lra.
  - (* It is what remains after the digit d. *)
    unfold k. to_reals. lra.
Defined.
Extraction Implicit WithCarry [x y].

(** If [x] and [y] are in coI, then so is [(x + y)/2]. The first carry is the sum of their first
    digits. *)
Theorem Average x y (x_code : CoI x) (y_code : CoI y) : CoI ((x + y) / 2).
Proof.
  destruct (CoIClosure x x_code) as [a x' x_rest x_bound x_split].
  destruct (CoIClosure y y_code) as [b y' y_rest y_bound y_split].
  by_code (WithCarry (sd_int a + sd_int b) x' y' x_rest y_rest _).
  - destruct a, b; cbn [sd_int]; lia.
  - to_reals. lra.
Defined.
Extraction Implicit Average [x y].

Example a_mean : CoI (-5 / 42).
Proof. by_code (Average _ _ (Rationals 3 7 _ _) (Rationals (-2) 3 _ _)); lia. Defined.

(** ** The direct limit *)

(** A sequence in coI, with its limit and its modulus. *)
Inductive Convergent : Type :=
  convergent (xs : nat -> R) (x : R) (M : nat -> nat)
    (codes : forall n, CoI (xs n)) (conv : Conv xs x M).
Extraction Implicit convergent [xs x].

(** If every [xs n] is in coI, and [xs] converges to [x] with the modulus [M], then [x] is in
    coI. *)
Theorem DirectLimit (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
  (conv : Conv xs x M) : CoI x.
Proof.
  refine (Coinduction Convergent (fun '(convergent _ x _ _ _) => x) _
            (convergent xs x M codes conv)).
  clear. intros [xs x M codes conv].
  (* Three digits of the term at M 4 choose the digit. *)
  pose (index := M 4%nat).
  destruct (choose_digit (xs index) (codes index)) as [d suits_near].
  (* The digit suits the limit, and all later terms. *)
  pose proof (conv_close conv 4 index ltac:(lia) (le_n _)) as term_close.
  assert (suits_limit : Suits d x).
  { apply suits_near; [exact (Conv_bound conv (fun n => CoI_bound (codes n))) | arith]. }
  assert (suits_later : forall n, Suits d (xs (Nat.max index n))).
  { intros n. pose proof (conv_close conv 4 (Nat.max index n) ltac:(lia) ltac:(lia)).
    apply suits_near; [exact (CoI_bound (codes _)) | arith]. }
  (* So the later terms, doubled less d, are in coI, and they converge to 2x - d. *)
  pose (zoomed := fun n => zoom d _ (codes (Nat.max index n)) (suits_later n)).
  continue d (convergent _ (2 * x - d) (fun p => M (S p)) zoomed (Conv_zoom d index conv)).
  exact suits_limit.
Defined.
Extraction Implicit DirectLimit [xs x].

(** The limit of a constant sequence. *)
Example a_limit : CoI (3 / 7).
Proof.
  apply (DirectLimit (fun _ => 3 / 7) _ (fun p => p)).
  - intros _. apply Rationals; lia.
  - split; [now intros p q |]. intros p _ _ _.
    pose proof (Rinv_0_lt_compat _ (pow2_pos p)). arith.
Defined.
