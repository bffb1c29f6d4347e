(** * Multiplication, digit by digit *)

From SD Require Export core.prefix core.online core.reading.

Lemma product_bound a b size_a size_b :
  Rabs a <= size_a -> Rabs b <= size_b -> Rabs (a * b) <= size_a * size_b.
Proof. intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. Qed.

(** What the rest of the output must be worth. The digits read spell [head_x] and [head_y], and the
    unread ones are worth [u] and [v]. If the [n] digits emitted spell [P], then [scale] is [n + 4]
    and [remainder] is [head_x head_y - 2^scale P]. *)
Definition unwritten (head_x head_y remainder : Z) (scale : nat) (u v : R) : R :=
  (IZR remainder + (IZR head_x + u) * v + IZR head_y * u) / 2 ^ scale.

(** The state of a multiplication. *)
Inductive Product : Type :=
  product (head_x head_y remainder : Z) (scale : nat) (u v : R) (rest_x : CoI u) (rest_y : CoI v)
    (size_x : Rabs (IZR head_x + u) <= 2 ^ scale / 4)
    (size_y : Rabs (IZR head_y) <= 2 ^ scale / 4 - 1)
    (bound : -1 <= unwritten head_x head_y remainder scale u v <= 1).
Extraction Implicit product [u v].

Definition product_value '(product head_x head_y remainder scale u v _ _ _ _ _) : R :=
  unwritten head_x head_y remainder scale u v.

(** With factors this small, the unread digits add at most 1/4 to what the remainder shows. *)
Lemma remainder_close head_x head_y remainder scale u v :
  Rabs u <= 1 -> Rabs v <= 1 ->
  Rabs (IZR head_x + u) <= 2 ^ scale / 8 -> Rabs (IZR head_y) <= 2 ^ scale / 8 ->
  Rabs (unwritten head_x head_y remainder scale u v - IZR remainder / 2 ^ scale) <= 1 / 4.
Proof.
  intros u_bound v_bound size_x size_y. pose proof (pow2_pos scale).
  pose proof (product_bound _ _ _ _ size_x v_bound).
  pose proof (product_bound _ _ _ _ size_y u_bound).
  assert ((unwritten head_x head_y remainder scale u v - IZR remainder / 2 ^ scale) * 2 ^ scale =
          (IZR head_x + u) * v + IZR head_y * u) by (unfold unwritten; field; lra).
  apply Rabs_le_iff. split; apply Rmult_le_reg_r with (2 ^ scale); arith.
Qed.

(** One more digit of each factor gives one digit of the product. *)
Lemma product_step (state : Product) : Next Product product_value (product_value state).
Proof.
  destruct state as [head_x head_y remainder scale u v rest_x rest_y size_x size_y bound].
  destruct (CoIClosure u rest_x) as [a u' later_x u_bound split_u].
  destruct (CoIClosure v rest_y) as [b v' later_y v_bound split_v].
  (* (2X + a)(2Y + b) = 4XY + b 2X + a (2Y + b). *)
  pose (doubled := shl head_x 1).
  pose (next_y := (shl head_y 1 + sd_int b)%Z).
  pose (estimate := mul_add a next_y (mul_add b doubled (shl remainder 2))).
  pose (digit := select_digit estimate (shl 1 (scale + 2))).
  pose (next_remainder := mul_add (sd_neg digit) (shl 1 (scale + 1)) estimate).
  pose proof (pow2_pos scale) as positive. pose proof (sd_bound b) as b_bound.
  set (z := unwritten head_x head_y remainder scale u v) in *.
  (* Reading leaves the value as it is, and makes the remainder a good estimate of it. *)
  assert (z = unwritten (doubled + sd_int a) next_y estimate (scale + 2) u' v') as same.
  { unfold z, unwritten, estimate, next_y, doubled. to_reals.
    rewrite split_u, split_v, pow_add. field. lra. }
  assert (Rabs (IZR (doubled + sd_int a) + u') <= 2 ^ scale / 2 /\
          Rabs (IZR next_y) <= 2 ^ scale / 2 - 1) as [next_size_x next_size_y].
  { unfold next_y, doubled. to_reals. split; arith. }
  assert (-1 <= 2 * z - digit <= 1) as suits.
  { apply select_digit_suits; rewrite ?IZR_shl, ?Rmult_1_l; [apply pow2_pos | exact bound |].
    rewrite same. apply remainder_close; rewrite ?pow_add; arith. }
  (* Emitting the digit turns [z] into [2z - digit]. *)
  assert (unwritten (doubled + sd_int a) next_y next_remainder (scale + 1) u' v' = 2 * z - digit)
    as emitted.
  { rewrite same. unfold unwritten, next_remainder. rewrite IZR_mul_add, sd_neg_real, IZR_shl.
    rewrite !pow_add. field. lra. }
  continue digit
    (product (doubled + sd_int a) next_y next_remainder (scale + 1) u' v' later_x later_y _ _ _).
  all: cbn [product_value]; fold z; rewrite ?pow_add; arith.
Defined.

(** If [x] and [y] are in coI, then so is [xy], without a limit.

    After [n] digits that spell [P], the rest must have the value [2^n xy - P]. Knowing [n + 3]
    digits of each factor gives that to within 1/4, which is enough to choose a digit. *)
Theorem CoIMult x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
Proof.
  pose proof (CoI_bound x_code) as x_bound. pose proof (CoI_bound y_code) as y_bound.
  apply (online_coinduction x y x_code y_code 2 Product product_value product_step). intros _.
  destruct (split_at x x_code 2) as [head_x u rest_x u_bound split_x].
  destruct (CoIClosure y y_code) as [a y' tail _ split_y].
  destruct (CoIClosure y' tail) as [b v rest_y v_bound split_y'].
  pose (head_y := (shl (sd_int a) 1 + sd_int b)%Z).
  assert (IZR head_y = 4 * y - v /\ Rabs (IZR head_y) <= 3) as [spelt size_y].
  { pose proof (sd_bound a). pose proof (sd_bound b). unfold head_y. to_reals. split; arith. }
  assert (unwritten head_x head_y (head_x * head_y) 4 u v = x * y) as start.
  { unfold unwritten. rewrite mult_IZR, spelt.
    replace (IZR head_x) with (4 * x - u) by lra. field. }
  unshelve eexists (product head_x head_y (head_x * head_y) 4 u v rest_x rest_y _ _ _);
    cbn [product_value]; unfold_sizes; nra.
Defined.
Extraction Implicit CoIMult [x y].
