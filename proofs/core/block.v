(** * The block path: streams from whole integers *)

From SD Require Export core.schedule core.prefix.
From SD Require Import core.div.

(** The integer nearest to [block] that [count] digits can spell. *)
Definition clamp (block : Z) (count : nat) : Z :=
  if (bits block <=? count)%nat then block
  else let largest := (shl 1 count - 1)%Z in Z.max (- largest) (Z.min block largest).

Lemma clamp_cases block count : let largest := (shl 1 count - 1)%Z in
  (- largest <= clamp block count <= largest /\
   (clamp block count = block \/
    clamp block count = largest /\ largest <= block \/
    clamp block count = - largest /\ block <= - largest))%Z.
Proof.
  unfold clamp. pose proof (bits_le block count). assert (0 < shl 1 count)%Z by (unfold shl; lia).
  destruct (Nat.leb_spec (bits block) count); cbv zeta; lia.
Qed.

(** If [|2^n x - A| <= 1] and [|2^(n+k+2) x - Q| <= 2], then [k] more digits spell a [B] with
    [|2^(n+k) x - 2^k A - B| <= 1].

    A quarter of [Q] is within 1/2 of [2^(n+k) x], and rounding it costs another 1/2. What the new
    digits must add to the old is at most [2^k] in size, so the clamp to what they can spell leaves
    the error within 1 as well. *)
Lemma BlockExtension x n (committed : Z) (count : nat) (approximation : Z)
  (so_far : Rabs (2 ^ n * x - IZR committed) <= 1)
  (close : Rabs (2 ^ (n + count + 2) * x - IZR approximation) <= 2) :
  {block : Z | (Z.abs block < shl 1 count)%Z /\
               Rabs (2 ^ (n + count) * x - 2 ^ count * IZR committed - IZR block) <= 1}.
Proof.
  pose (wanted := (shr (approximation + 2) 2 - shl committed count)%Z).
  exists (clamp wanted count).
  destruct (clamp_cases wanted count) as [fits cases]. split; [lia |].
  rewrite !pow_add in *. set (missing := 2 ^ n * 2 ^ count * x - 2 ^ count * IZR committed).
  assert (Rabs (missing - IZR wanted) <= 1) as rounded.
  { pose proof (shr_floor (approximation + 2) 2). unfold missing, wanted. to_reals. arith. }
  assert (Rabs missing <= 2 ^ count) as reachable.
  { clear - so_far. pose proof (pow2_pos count). unfold missing. unfold_sizes. nra. }
  clearbody missing wanted. destruct cases as [-> | [[-> beyond%IZR_le] | [-> beyond%IZR_le]]].
  - (* The digits can spell what is wanted. *) exact rounded.
  - (* They are all 1. *) to_reals. arith.
  - (* They are all -1. *) to_reals. arith.
Defined.
Extraction Implicit BlockExtension [x n].

(** The first [length] digits of [x] are fixed, and this is what they spell. *)
Inductive Committed (x : R) : Type :=
  commit (spelt : Z) (length : nat) (close : Rabs (2 ^ length * x - IZR spelt) <= 1).

(** If [|x| <= 1], and for each [p >= 3] there is an integer within 2 of [2^p x], then [x] is in
    coI.

    Each request extends the digits so far, from one approximation with two guard bits. *)
Theorem from_approximations x (bound : -1 <= x <= 1)
  (approximate : forall p, (3 <= p)%nat -> {a : Z | Rabs (2 ^ p * x - IZR a) <= 2}) : CoI x.
Proof.
  by_code (from_blocks (Committed x) (fun '(commit _ spelt length _) => 2 ^ length * x - IZR spelt)
             _ (commit x 0 0 _)).
  intros [spelt length so_far] count some.
  destruct (approximate (length + count + 2)%nat) as [approximation close]; [lia |].
  destruct (BlockExtension x length spelt count approximation so_far close) as [block extends].
  unshelve refine (next_block block (commit x (shl spelt count + block) (length + count) _) _ _ _);
    destruct extends as [fits further]; [| exact fits | |]; to_reals; rewrite pow_add in *; arith.
Defined.
Extraction Implicit from_approximations [x].

(** If [x] and [y] are in coI, then so is [(x + y)/2], many digits at a time.

    [2^p (x + y)/2] is [2^(p-1) x + 2^(p-1) y], and each term is known to within 1. *)
Theorem BlockAverage x y (x_code : CoI x) (y_code : CoI y) : CoI ((x + y) / 2).
Proof.
  apply from_approximations.
  - pose proof (CoI_bound x_code). pose proof (CoI_bound y_code). lra.
  - intros p guarded. exists (approx y y_code (p - 1) + approx x x_code (p - 1))%Z.
    pose proof (approx_close x x_code (p - 1)). pose proof (approx_close y y_code (p - 1)).
    replace p with (S (p - 1)) at 1 by lia. to_reals. cbn [pow]. arith.
Defined.
Extraction Implicit BlockAverage [x y].

(** [2^p a / b], rounded towards zero. A short divisor that is padded with zeros costs only what
    its length does. *)
Definition scaled_quotient (a b : Z) (p : nat) : Z :=
  let zeros := Nat.min p (trailing_zeros b) in Z.quot (shl a (p - zeros)) (shr b zeros).

Lemma scaled_quotient_close a b p :
  0 < IZR b -> Rabs (2 ^ p * IZR a / IZR b - IZR (scaled_quotient a b p)) <= 1.
Proof.
  intros positive. unfold scaled_quotient. set (zeros := Nat.min p (trailing_zeros b)).
  assert (IZR b = IZR (shr b zeros) * 2 ^ zeros) as exact
    by (rewrite <- IZR_shl, shr_exact; [reflexivity | lia]).
  pose proof (pow2_pos zeros). assert (0 < IZR (shr b zeros)) as short by nra.
  replace (2 ^ p * IZR a / IZR b) with (IZR (shl a (p - zeros)) / IZR (shr b zeros)).
  - apply quot_close, lt_IZR, short.
  - replace p with (p - zeros + zeros)%nat at 2 by lia. rewrite exact, IZR_shl, pow_add. field. lra.
Qed.

(** Raising an approximation of [1/4 <= y] to 1/4 only brings it closer. *)
Lemma raised_divisor y b p : Rabs (2 ^ (p + 3) * y - IZR b) <= 1 -> 1 / 4 <= y ->
  let raised := Z.max b (shl 1 (p + 1)) in
  2 * 2 ^ p <= IZR raised /\ Rabs (2 ^ (p + 3) * y - IZR raised) <= 1.
Proof.
  intros close large. pose proof (pow2_pos p). assert (2 ^ p / 4 <= 2 ^ p * y) by nra.
  cbv zeta. apply Z.max_case_strong; intros order%IZR_le;
    to_reals; rewrite !pow_add in *; split; arith.
Qed.

(** Errors of [2^-(p + 3)] in both operands move a quotient by at most [2^-p]. *)
Lemma scaled_ratio_close x y a b p : -1 <= x / y <= 1 -> 1 / 4 <= y -> 2 * 2 ^ p <= IZR b ->
  Rabs (2 ^ (p + 3) * x - IZR a) <= 1 -> Rabs (2 ^ (p + 3) * y - IZR b) <= 1 ->
  Rabs (2 ^ p * (x / y) - 2 ^ p * IZR a / IZR b) <= 1.
Proof.
  intros bound large raised x_close y_close. pose proof (pow2_pos p).
  apply (quotient_error _ _ _ (2 ^ p) (x / y)
           (2 ^ (p + 3) * x - IZR a) (2 ^ (p + 3) * y - IZR b)); try arith.
  field. lra.
Qed.

(** If [x] and [y] are in coI with [|x| <= y] and [1/4 <= y], then [x/y] is in coI, many digits at
    a time.

    Read [k = p + 3] digits of each. Raising the divisor to 1/4 only brings it closer to [y].
    Errors of [2^-k] in both operands then move the quotient by at most [8 * 2^-k], which is one
    unit, and truncating costs one more. *)
Theorem BlockDiv x y (x_code : CoI x) (y_code : CoI y) (below : Rabs x <= y) (large : 1 / 4 <= y) :
  CoI (x / y).
Proof.
  pose proof (quotient_bound x y below large) as bound.
  apply (from_approximations _ bound). intros p _.
  pose (divisor := Z.max (approx y y_code (p + 3)) (shl 1 (p + 1))).
  pose (dividend := approx x x_code (p + 3)).
  exists (scaled_quotient dividend divisor p). pose proof (pow2_pos p) as scale.
  assert (2 * 2 ^ p <= IZR divisor /\ Rabs (2 ^ (p + 3) * y - IZR divisor) <= 1)
    as [raised y_close].
  { apply raised_divisor; [apply approx_close | exact large]. }
  pose proof (scaled_ratio_close x y dividend divisor p bound large raised
                (approx_close x x_code _) y_close).
  pose proof (scaled_quotient_close dividend divisor p ltac:(lra)). arith.
Defined.
Extraction Implicit BlockDiv [x y].

(** Averages and quotients stay in coI, many digits at a time. *)
Corollary BlockArithmetic x y (x_code : CoI x) (y_code : CoI y) :
  CoI ((x + y) / 2) * (Rabs x <= y -> 1 / 4 <= y -> CoI (x / y)).
Proof. exact (BlockAverage x y x_code y_code, BlockDiv x y x_code y_code). Defined.
Extraction Implicit BlockArithmetic [x y].
