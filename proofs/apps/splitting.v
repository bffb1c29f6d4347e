(** * Taylor polynomials by blocks: rectangular splitting

    Carry [y^j] times the bracket, with [j] counting down from [width]. A step from [y^(j+1) b] to
    [y^j (1 - yb/d)] is then a short division, subtracted from a power in a table. Only when [j] has
    reached 0 does it take a long product, with [y^width]. *)

From SD Require Export limit.sequence apps.horner.

(** [a] is [x] in fixed point, to within [error] units. *)
Definition Near (places : nat) (a : Z) (x error : R) : Prop :=
  Rabs (2 ^ places * x - IZR a) <= error.

(** The product in fixed point. *)
Definition times (places : nat) (a b : Z) : Z := shr (a * b) places.

(** For factors up to 1 the errors add up, and the shift costs one more unit. *)
Lemma times_near places a b x y error_a error_b :
  (Z.abs a <= shl 1 places)%Z -> 0 <= y <= 1 ->
  Near places a x error_a -> Near places b y error_b ->
  Near places (times places a b) (x * y) (error_a + error_b + 1).
Proof.
  intros size%IZR_le range near_a near_b. rewrite abs_IZR, IZR_shl in size.
  pose proof (pow2_pos places). unfold Near. rewrite <- (Rmult_1_l (error_a + error_b)).
  replace (2 ^ places * (x * y)) with (2 ^ places * x * (2 ^ places * y) / 2 ^ places)
    by (field; lra).
  apply shifted_product; trivial. apply Rabs_le_iff. nra.
Qed.

Lemma times_size places a b :
  (Z.abs a <= shl 1 places -> Z.abs b <= shl 1 places ->
   Z.abs (times places a b) <= shl 1 places)%Z.
Proof.
  unfold times, shl, shr. rewrite Z.mul_1_l, !Z.abs_le. intros size_a size_b.
  assert (0 < 2 ^ Z.of_nat places)%Z by lia.
  split; [apply Z.div_le_lower_bound | apply Z.div_le_upper_bound]; nia.
Qed.

(** Entry [j] of a table of powers is at most 1, and within [2j] units of [y^j]. *)
Definition Table (places : nat) (y : R) (power : nat -> Z) : Prop :=
  forall j, (Z.abs (power j) <= shl 1 places)%Z /\ Near places (power j) (y ^ j) (2 * INR j).

(** If [y] is in coI and not negative, there is a table of its powers.

    Each factor adds one unit of error, and so does each shift. *)
Lemma power_table (places : nat) y (code : CoI y) (range : 0 <= y <= 1) :
  {power : nat -> Z | Table places y power}.
Proof.
  pose (base := approx y code places).
  exists (iterates (fun _ => Z) (shl 1 places) (fun _ power => times places power base)).
  intros j. induction j as [|j [size near]]; split.
  - cbn -[shl]. unfold shl. lia.
  - cbn -[shl]. unfold Near. rewrite IZR_shl. arith.
  - apply times_size; [exact size |].
    apply le_IZR. rewrite abs_IZR, IZR_shl, Rmult_1_l. apply approx_bound.
  - replace (2 * INR (S j)) with (2 * INR j + 1 + 1) by (rewrite S_INR; lra).
    rewrite <- tech_pow_Rmult, Rmult_comm.
    exact (times_near _ _ _ _ _ _ _ size range near (approx_close y code places)).
Defined.
Extraction Implicit power_table [y].

(** Brackets [k] down to 1, where [sum] is [y^(k mod width)] times what is inside them. *)
Fixpoint split_sum (places first width : nat) (power : nat -> Z) (k : nat) (sum : Z) : Z :=
  match k with
  | O => sum
  | S i =>
      let sum := if k mod width =? 0 then times places (power width) sum else sum in
      split_sum places first width power i
        (power (i mod width)%nat - Z.quot sum (factorial_ratio first k))%Z
  end%nat.

(** A short division keeps the error [4j + 6], as [2j + (4(j + 1) + 6)/2 + 1 = 4j + 6]. *)
Lemma short_step places first y power k j sum inner :
  Table places y power -> Near places sum (y ^ S j * inner) (4 * INR (S j) + 6) ->
  Near places (power j - Z.quot sum (factorial_ratio first (S k)))
    (y ^ j * bracket first y (S k) inner) (4 * INR j + 6).
Proof.
  intros table near. destruct (table j) as [_ near_power].
  pose proof (factorial_ratio_large first k) as large. unfold Near, bracket in *.
  set (d := factorial_ratio first (S k)) in *. pose proof (quot_close sum d ltac:(lia)).
  assert (Rabs (/ IZR d) <= / 2) as half.
  { apply IZR_le in large. rewrite Rabs_inv, Rabs_pos_eq by lra. apply Rinv_le_contravar; lra. }
  pose proof (product_bound _ _ _ _ near half).
  rewrite S_INR, minus_IZR in *. cbn [pow] in *. arith.
Qed.

Lemma mod_succ width i : width <> O ->
  (S i mod width = if S (i mod width) =? width then 0 else S (i mod width))%nat.
Proof.
  intros wide. pose proof (Nat.div_mod i width wide). pose proof (Nat.mod_upper_bound i width wide).
  symmetry. destruct (Nat.eqb_spec (S (i mod width)) width).
  - apply Nat.mod_unique with (S (i / width)); lia.
  - apply Nat.mod_unique with (i / width)%nat; lia.
Qed.

(** The sum is always within [4j + 6] units, and at the end [j] is 0. *)
Lemma split_sum_near places first width y power k :
  width <> O -> 0 <= y <= 1 -> Table places y power -> forall sum inner, 0 <= inner <= 1 ->
  Near places sum (y ^ (k mod width) * inner) (4 * INR (k mod width) + 6) ->
  Near places (split_sum places first width power k sum) (brackets first y k inner) 6.
Proof.
  intros wide y_range table. induction k as [|i IH]; intros sum inner range near.
  - rewrite Nat.mod_0_l in near by exact wide. unfold Near in *. simpl in *. arith.
  - cbn [split_sum brackets]. apply IH; [now apply bracket_range |].
    apply short_step; [exact table |]. rewrite mod_succ in * by exact wide.
    destruct (Nat.eqb_spec (S (i mod width)) width) as [-> | _]; [| exact near].
    (* The long product: 2 width + 6 + 1 <= 4 width + 6. *)
    destruct (table width) as [size near_power]. rewrite pow_O, Rmult_1_l in near.
    apply (Rle_trans _ _ _ (times_near _ _ _ _ _ _ _ size range near_power near)).
    assert (1 <= INR width) by (apply (le_INR 1); lia). simpl. lra.
Qed.

(** If [y] is in coI and not negative, then so are [n] brackets, by about [2 sqrt n] long products.

    Three guard bits shrink six units of error to less than one, and dropping them costs another. *)
Lemma brackets_by_blocks (first : nat) y (code : CoI y) (n : nat) (range : 0 <= y <= 1) :
  CoI (brackets first y n 1).
Proof.
  pose (width := S (Nat.sqrt n)).
  apply from_approximations; [pose proof (brackets_range first y n 1); lra |]. intros p _.
  pose (places := (p + 3)%nat). destruct (power_table places y code range) as [power table].
  pose (sum := split_sum places first width power n (power (n mod width))).
  exists (shr sum 3).
  assert (Near places sum (brackets first y n 1) 6) as near.
  { apply split_sum_near; [discriminate | exact range | exact table | lra |].
    destruct (table (n mod width)) as [_ near]. pose proof (pos_INR (n mod width)).
    unfold Near in *. arith. }
  pose proof (shr_floor sum 3). unfold Near, places in near. rewrite pow_add in near. arith.
Defined.
Extraction Implicit brackets_by_blocks [y].
