(** * Soundness of the rules on streams

    Each plain function of [rules.v] realizes its lemma: it takes realizers of the hypotheses to a
    realizer of the conclusion. *)

From SD Require Export core.rules core.realizes.

(** f realizes CoINegToCoIPlusOne.

    The first digit is 1. With [x = (d + y)/2], what remains is [d + y + 1]. *)
Theorem plus_one_sound {u x} : Realizes u x -> x <= 0 -> Realizes (str_plus_one u) (x + 1).
Proof.
  intros code sign.
  apply (Realizes_coinduction (fun w z =>
    exists u x, w = str_plus_one u /\ z = x + 1 /\ Realizes u x /\ x <= 0)); [| now exists u, x].
  clear. intros w z ([d u] & x & -> & -> & code & sign).
  split; [pose proof (Realizes_bound code); lra |].
  destruct code as [y rest bound split]. destruct d; simpl in *.
  - (* d = -1: y remains. *)
    left. by_realizer rest.
  - (* d = 0: y + 1 remains, and y <= 0. *)
    right. exists u, y. repeat apply conj; trivial; lra.
  - (* d = 1: the sign leaves only y = -1, and 1 remains. *)
    left. by_realizer (Realizes_always SdR).
Qed.

(** g realizes CoIPosToCoIMinusOne, by the mirror image of that argument. *)
Theorem minus_one_sound {u x} : Realizes u x -> 0 <= x -> Realizes (str_minus_one u) (x - 1).
Proof.
  intros code sign.
  apply (Realizes_coinduction (fun w z =>
    exists u x, w = str_minus_one u /\ z = x - 1 /\ Realizes u x /\ 0 <= x)); [| now exists u, x].
  clear. intros w z ([d u] & x & -> & -> & code & sign).
  split; [pose proof (Realizes_bound code); lra |].
  destruct code as [y rest bound split]. destruct d; simpl in *.
  - (* d = -1: the sign leaves only y = 1, and -1 remains. *)
    left. by_realizer (Realizes_always SdL).
  - (* d = 0: y - 1 remains, and 0 <= y. *)
    right. exists u, y. repeat apply conj; trivial; lra.
  - (* d = 1: y remains. *)
    left. by_realizer rest.
Qed.

(** D realizes CoIToCoIDouble. *)
Theorem double_sound {u x} : Realizes u x -> Rabs x <= 1 / 2 -> Realizes (str_double u) (2 * x).
Proof.
  intros [y rest bound split] small. unfold str_double. destruct (str_head u).
  - (* d = -1: 2x = y - 1, and 0 <= y. *)
    by_realizer (minus_one_sound rest _).
  - (* d = 0: 2x = y. *)
    by_realizer rest.
  - (* d = 1: 2x = y + 1, and y <= 0. *)
    by_realizer (plus_one_sound rest _).
Qed.

(** q+ realizes its lemma: the two new digits spell [d + 1]. *)
Theorem q_plus_sound {u x} : Realizes u x -> Realizes (str_q_plus u) (x / 2 + 1 / 4).
Proof.
  intros [y rest bound split]. unfold str_q_plus.
  destruct (str_head u); by_realizer (Realizes_cons _ (Realizes_cons _ rest)).
Qed.

(** q- realizes its lemma: the two new digits spell [d - 1]. *)
Theorem q_minus_sound {u x} : Realizes u x -> Realizes (str_q_minus u) (x / 2 - 1 / 4).
Proof.
  intros [y rest bound split]. unfold str_q_minus.
  destruct (str_head u); by_realizer (Realizes_cons _ (Realizes_cons _ rest)).
Qed.

Lemma quarter_digit_carry k : (-6 <= k <= 6 -> -2 <= k - 4 * sd_int (quarter_digit k) <= 2)%Z.
Proof.
  unfold quarter_digit. destruct (k <=? -3)%Z eqn:low, (3 <=? k)%Z eqn:high; cbn [sd_int]; lia.
Qed.

(** One more digit of each input turns [(x + y + i)/4] into [(x' + y' + k)/8]. After the digit [d],
    a number of the first form remains, with the carry [k - 4d]. *)
Lemma carry_sound i {u v x y} : Realizes u x -> Realizes v y -> (-2 <= i <= 2)%Z ->
  Realizes (str_carry i u v) ((x + y + IZR i) / 4).
Proof.
  intros u_code v_code small.
  apply (Realizes_coinduction (fun w z => exists i u v x y,
    w = str_carry i u v /\ z = (x + y + IZR i) / 4 /\ Realizes u x /\ Realizes v y /\
    (-2 <= i <= 2)%Z)); [| now exists i, u, v, x, y].
  clear. intros w z (i & u & v & x & y & -> & -> & u_code & v_code & small). split.
  - (* It lies in [-1, 1]. *)
    apply Realizes_bound in u_code, v_code. destruct small as [lower%IZR_le upper%IZR_le]. lra.
  - (* Such a number remains. *)
    destruct u_code as [x' u_rest _ x_split], v_code as [y' v_rest _ y_split].
    pose (k := (sd_int (str_head u) + sd_int (str_head v) + 2 * i)%Z).
    right. exists (k - 4 * sd_int (quarter_digit k))%Z, (str_tail u), (str_tail v), x', y'.
    refine (conj eq_refl (conj _ (conj u_rest (conj v_rest _)))).
    + change (str_head (str_carry i u v)) with (quarter_digit k). unfold k. to_reals. lra.
    + apply quarter_digit_carry. unfold k. destruct (str_head u), (str_head v); cbn [sd_int]; lia.
Qed.

(** The average realizes CoIAverage. Its first carry is the sum of the first digits. *)
Theorem average_sound {u v x y} :
  Realizes u x -> Realizes v y -> Realizes (str_average u v) ((x + y) / 2).
Proof.
  intros [x' u_rest _ x_split] [y' v_rest _ y_split].
  by_realizer (carry_sound _ u_rest v_rest _).
  - destruct (str_head u), (str_head v); cbn [sd_int]; lia.
  - to_reals. lra.
Qed.

(** The sets L, M and R realize TripleCases: three digits that spell [t] confine [x] to
    [[t - 1, t + 1] / 8]. *)
Theorem side_sound {u x} : Realizes u x ->
  match str_side u with SdL => x <= - 1 / 8 | SdM => Rabs x <= 1 / 4 | SdR => 1 / 8 <= x end.
Proof.
  intros code. pose proof (proj1 (RealizesMeaning u x) code 3%nat) as close.
  pose proof (numerator_Sum (first_digits 3 u)) as spelt. change (length _) with 3%nat in spelt.
  unfold str_side. set (t := numerator _) in *.
  destruct (t <=? -2)%Z eqn:low; [| destruct (2 <=? t)%Z eqn:high].
  - assert (IZR t <= -2) by (apply IZR_le; lia). arith.
  - assert (2 <= IZR t) by (apply IZR_le; lia). arith.
  - assert (-1 <= IZR t <= 1) by (split; apply IZR_le; lia). arith.
Qed.
