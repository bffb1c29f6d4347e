(** * Facts about rounding

    A number has at most one rounding, to an integer or to a grid. Nothing here has a program. *)

From SD Require Export real.grid core.integer.

(** ** Integers *)

(** Two different integers are at least 1 apart. *)
Lemma integer_gap j k : IZR j + 1 <= IZR k \/ j = k \/ IZR k + 1 <= IZR j.
Proof.
  rewrite <- !plus_IZR. destruct (Z.lt_total j k) as [less | [same | greater]].
  - left. apply IZR_le. lia.
  - auto.
  - right. right. apply IZR_le. lia.
Qed.

Lemma RoundsTo_within direction t k : RoundsTo direction t k -> Rabs (t - IZR k) < 1.
Proof. destruct direction; cbn; intros; split_Rabs; lra. Qed.

Lemma RoundsTo_integer direction k : RoundsTo direction (IZR k) k.
Proof. destruct direction; cbn; try split_Rabs; lra. Qed.

(** The intervals that round to two integers do not meet, except at a tie. There the integers are
    neighbours, and so not both even. *)
Lemma RoundsTo_unique direction t j k : RoundsTo direction t j -> RoundsTo direction t k -> j = k.
Proof.
  intros to_j to_k. pose proof (integer_gap j k) as gap. destruct direction; cbn in to_j, to_k.
  - (* To nearest. *)
    destruct gap as [gap | [same | gap]]; trivial;
      destruct to_j as [near_j | [tie_j [a ->]]], to_k as [near_k | [tie_k [b ->]]];
      try (split_Rabs; lra).
    all: destruct (integer_gap a b) as [apart | [-> | apart]]; to_reals; split_Rabs; lra.
  - (* Down. *) destruct gap as [gap | [same | gap]]; trivial; lra.
  - (* Up. *) destruct gap as [gap | [same | gap]]; trivial; lra.
  - (* Toward zero: at 0 the two cases overlap, and both give 0. *)
    destruct (integer_gap j 0) as [sign_j | [-> | sign_j]], gap as [gap | [same | gap]];
      trivial; try lra; destruct (integer_gap k 0) as [sign_k | [-> | sign_k]]; lra.
Qed.

(** If a number rounds to a multiple of the base, it rounds to the same at the next place. *)
Lemma RoundsTo_coarser direction base t k : (2 <= base)%Z ->
  RoundsTo direction (IZR base * t) (k * base) -> RoundsTo direction t k.
Proof.
  intros large%IZR_le. destruct direction; cbn; rewrite mult_IZR; try nra.
  intros rounds. left.
  assert (near : Rabs (IZR base * t - IZR k * IZR base) <= 1 / 2) by lra.
  apply Rabs_le_iff in near. apply Rabs_def1; nra.
Qed.

(** ** Places *)

Lemma unit_positive base e : (2 <= base)%Z -> 0 < powerRZ (IZR base) e.
Proof. intros large%IZR_le. apply powerRZ_lt. lra. Qed.

Lemma in_units_add base x e f : (2 <= base)%Z ->
  in_units base x e = powerRZ (IZR base) f * in_units base x (e + f).
Proof.
  intros large. pose proof (unit_positive base e large). pose proof (unit_positive base f large).
  unfold in_units. rewrite powerRZ_add by (apply not_0_IZR; lia). field. lra.
Qed.

Lemma in_units_next base x e : (2 <= base)%Z ->
  in_units base x e = IZR base * in_units base x (e + 1).
Proof. intros large. now rewrite (in_units_add base x e 1 large), powerRZ_1. Qed.

(** At a lower place a number has at least one more digit. *)
Lemma in_units_lower base x e f : (2 <= base)%Z -> (e < f)%Z ->
  IZR base * Rabs (in_units base x f) <= Rabs (in_units base x e).
Proof.
  intros large lower. rewrite (in_units_add base x e (f - e) large), Zplus_minus, Rabs_mult.
  apply Rmult_le_compat_r; [apply Rabs_pos |]. eapply Rle_trans; [| apply Rle_abs].
  rewrite <- (Z2Nat.id (f - e)), <- pow_powerRZ, <- (pow_1 (IZR base)) at 1 by lia.
  apply Rle_pow; [apply IZR_le |]; lia.
Qed.

(** Only zero has several last places. *)
Lemma LastPlace_unique grid x e f : (2 <= base_of grid)%Z -> x <> 0 ->
  LastPlace grid x e -> LastPlace grid x f -> e = f.
Proof.
  destruct grid as [| base digits least]; [cbn; congruence |]. intros large nonzero.
  enough (not_lower : forall e f, LastPlace (Floating base digits least) x e ->
    LastPlace (Floating base digits least) x f -> ~ (e < f)%Z).
  { intros at_e at_f. generalize (not_lower e f at_e at_f) (not_lower f e at_f at_e). lia. }
  clear e f. intros e f (fits & _ & allowed) (_ & [zero | [-> | full]] & _) lower.
  - (* x is not 0. *) easy.
  - (* No place is below the least. *) lia.
  - (* If x has all its digits at f, it has too many at e. *)
    pose proof (in_units_lower base x e f large lower). lra.
Qed.

(** A point of the grid is the rounding at the last place, however it is written. *)
Lemma OnGrid_value grid rounds x k e : OnGrid grid rounds x k e ->
  exists j f, LastPlace grid x f /\ rounds (in_units (base_of grid) x f) j /\
    IZR k * powerRZ (IZR (base_of grid)) e = IZR j * powerRZ (IZR (base_of grid)) f.
Proof.
  intros (large & _ & [[place rounded] | (place & rounded & _)]); [now exists k, e |].
  exists (k * base_of grid)%Z, (e - 1)%Z. repeat split; trivial.
  replace e with (1 + (e - 1))%Z at 1 by lia.
  rewrite powerRZ_add, powerRZ_1, mult_IZR by (apply not_0_IZR; lia). ring.
Qed.

Lemma OnGrid_unique grid direction x k e k' e' :
  OnGrid grid (RoundsTo direction) x k e -> OnGrid grid (RoundsTo direction) x k' e' ->
  IZR k * powerRZ (IZR (base_of grid)) e = IZR k' * powerRZ (IZR (base_of grid)) e'.
Proof.
  intros first second. pose proof (proj1 first) as large.
  destruct (OnGrid_value _ _ _ _ _ first) as (j & f & place & rounded & ->).
  destruct (OnGrid_value _ _ _ _ _ second) as (j' & f' & place' & rounded' & ->).
  destruct (Req_dec x 0) as [-> | nonzero].
  - (* Zero rounds to 0 at every place. *)
    unfold in_units, Rdiv in rounded, rounded'. rewrite Rmult_0_l in rounded, rounded'.
    rewrite (RoundsTo_unique _ _ _ _ rounded (RoundsTo_integer _ 0)).
    rewrite (RoundsTo_unique _ _ _ _ rounded' (RoundsTo_integer _ 0)). lra.
  - (* Any other number has one last place. *)
    destruct (LastPlace_unique _ _ _ _ large nonzero place place').
    now rewrite (RoundsTo_unique _ _ _ _ rounded rounded').
Qed.
