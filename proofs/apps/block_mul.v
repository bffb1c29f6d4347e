(** * Products on the block path *)

From SD Require Export core.block core.prefix apps.mul.

(** Let [a] and [b] be near [u] and [v]. In their product, shifted by [n] places, each error counts
    by the size of the other factor, and the shift costs one more unit. *)
Lemma shifted_product (a b : Z) n u v error_a error_b size :
  Rabs (u - IZR a) <= error_a -> Rabs (v - IZR b) <= error_b ->
  Rabs (IZR a) <= size * 2 ^ n -> Rabs v <= size * 2 ^ n ->
  Rabs (u * v / 2 ^ n - IZR (shr (a * b) n)) <= size * (error_a + error_b) + 1.
Proof.
  intros near_a near_b size_a size_v.
  pose proof (product_bound _ _ _ _ size_v near_a).
  pose proof (product_bound _ _ _ _ size_a near_b).
  pose proof (shr_floor (a * b) n). pose proof (pow2_pos n). to_reals.
  assert (u * v = u * v / 2 ^ n * 2 ^ n) by (field; lra).
  apply Rabs_le_iff. split; apply Rmult_le_reg_r with (2 ^ n); arith.
Qed.

(** If [x] and [y] are in coI, then so is [xy], many digits at a time.

    An error of [2^-(p+1)] in each factor moves the product by at most one unit of [2^-p]. So does
    the shift. *)
Theorem BlockProduct x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
Proof.
  pose proof (CoI_bound x_code) as x_bound. pose proof (CoI_bound y_code) as y_bound.
  apply from_approximations; [nra |]. intros p _.
  exists (shr (approx y y_code (p + 1) * approx x x_code (p + 1)) (p + 2)).
  pose proof (pow2_pos p). pose proof (approx_bound y y_code (p + 1)).
  replace (2 ^ p * (x * y)) with (2 ^ (p + 1) * y * (2 ^ (p + 1) * x) / 2 ^ (p + 2))
    by (rewrite !pow_add; field; lra).
  eapply Rle_trans.
  - apply shifted_product with (size := 1 / 2); try apply approx_close.
    all: rewrite !pow_add in *; unfold_sizes; nra.
  - lra.
Defined.
Extraction Implicit BlockProduct [x y].

(** If [x] is in coI and [|factor| <= 2^places], then [x factor / 2^places] is in coI, by blocks.

    The factor is exact and at most 1, so one unit of error in [x] stays one. The shift adds
    another. *)
Lemma block_scale x (code : CoI x) (factor : Z) (places : nat)
  (small : Rabs (IZR factor) <= 2 ^ places) : CoI (x * (IZR factor / 2 ^ places)).
Proof.
  pose proof (CoI_bound code) as bound. pose proof (pow2_pos places) as positive.
  assert (IZR factor = IZR factor / 2 ^ places * 2 ^ places) as scaled by (field; lra).
  assert (-1 <= IZR factor / 2 ^ places <= 1) as ratio by (unfold_sizes; nra).
  apply from_approximations; [nra |]. intros p _.
  exists (shr (approx x code p * factor) places).
  pose proof (product_bound _ _ _ _ small (approx_close x code p)).
  pose proof (shr_floor (approx x code p * factor) places). to_reals.
  set (q := IZR factor / 2 ^ places) in *. rewrite scaled in *.
  apply Rabs_le_iff. split; apply Rmult_le_reg_r with (2 ^ places); arith.
Defined.
Extraction Implicit block_scale [x].

(** If [x] is in coI, then so is [x] times the sum of a list of digits, as one product. *)
Lemma BlockMultSum x (code : CoI x) (digits : list Sd) : CoI (x * Sum digits).
Proof.
  pose proof (pow2_pos (length digits)) as positive. pose proof (Sum_bound digits) as bound.
  by_code (block_scale x code (numerator digits) (length digits) _); rewrite numerator_Sum.
  - unfold_sizes. nra.
  - field. lra.
Defined.
Extraction Implicit BlockMultSum [x].
