(** * The average *)

From SD Require Export core.reading core.integer.

(** The number [(x + y + i)/4], for [x] and [y] in coI and a carry [|i| <= 2]. *)
Inductive Carry : Type :=
  with_carry (i : Z) (x y : R) (x_code : CoI x) (y_code : CoI y) (small : (-2 <= i <= 2)%Z).
Extraction Implicit with_carry [x y].

(** An integer [|k| <= 6] is [4d + j], for a digit [d] and a carry [|j| <= 2]. *)
Lemma carry_digit (k : Z) (small : (-6 <= k <= 6)%Z) : {d | (-2 <= k - 4 * sd_int d <= 2)%Z}.
Proof.
  destruct (k <=? -3)%Z eqn:low; [| destruct (3 <=? k)%Z eqn:high].
  - exists SdL. cbn [sd_int]. lia.
  - exists SdR. cbn [sd_int]. lia.
  - exists SdM. cbn [sd_int]. lia.
Defined.

(** If [x] and [y] are in coI, then so is [(x + y)/2].

    The coinduction is on numbers [(x + y + i)/4] with a carry [|i| <= 2]. One more digit of each
    input turns that into [(x' + y' + k)/8] with [|k| <= 6], and [k = 4d + j] splits into a digit
    [d] and the next carry [j]. *)
Theorem CoIAverage x y (x_code : CoI x) (y_code : CoI y) : CoI ((x + y) / 2).
Proof.
  apply (online_coinduction x y x_code y_code 1 Carry
           (fun '(with_carry i x y _ _ _) => (x + y + IZR i) / 4)).
  - (* The step: such a number has a digit, and such a number remains. *)
    clear. intros [i x y x_code y_code small].
    destruct (CoIClosure x x_code) as [a x' x_rest x_bound x_split].
    destruct (CoIClosure y y_code) as [b y' y_rest y_bound y_split].
    pose (k := (sd_int a + sd_int b + 2 * i)%Z).
    destruct (carry_digit k) as [d carry_small].
    { destruct a, b; cbn [sd_int] in k; lia. }
    continue d (with_carry (k - 4 * sd_int d) x' y' x_rest y_rest carry_small).
    + (* It lies in [-1, 1]. *)
      destruct carry_small as [lower%IZR_le upper%IZR_le]. lra.
    + (* It is what remains after the digit d. *)
      unfold k. to_reals. lra.
  - (* The start: the average is such a number, whose carry is the sum of the first digits. *)
    intros _.
    destruct (CoIClosure x x_code) as [d x' x_rest x_bound x_split].
    destruct (CoIClosure y y_code) as [e y' y_rest y_bound y_split].
    assert (small : (-2 <= sd_int d + sd_int e <= 2)%Z).
    { destruct d, e; cbn [sd_int]; lia. }
    exists (with_carry (sd_int d + sd_int e) x' y' x_rest y_rest small).
    to_reals. lra.
Defined.
Extraction Implicit CoIAverage [x y].
