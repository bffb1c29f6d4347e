(** * The lookahead of the two limits

    How many digits of which terms decide [n] digits of the limit? The bounds hold for every
    sequence of streams and every monotone modulus. They are sharp for every such modulus, even
    among sequences whose terms are all codes of one real, and so converge with any modulus. *)

From SD Require Export core.lookahead cauchy.lookahead limit.rules.

(** ** The direct limit *)

(** A zoom needs [n + 1] digits: each D loses one, but q+ and q- gain one. *)
Lemma zoom_lookahead d n u v : agree (S n) u v -> agree n (str_zoom d u) (str_zoom d v).
Proof.
  destruct d; cbn [str_zoom]; auto using double_lookahead, q_plus_lookahead, q_minus_lookahead.
Qed.

(** [n] digits of the direct limit need [n + 2] digits of the terms up to [M (n + 3)].

    The first digit needs three digits of the term at [M 4]. The others are a limit of zoomed terms,
    which costs one digit of each term and one bit of the modulus. *)
Theorem LimLookahead n M F G : Mon M ->
  (forall k, (k <= M (n + 3))%nat -> agree (n + 2) (F k) (G k)) -> agree n (Lim M F) (Lim M G).
Proof.
  revert M F G. induction n as [|n IH]; [easy |]. intros M F G mon same.
  assert (early : (M 4 <= M (S n + 3))%nat) by (apply mon; lia).
  assert (sides : str_side (F (M 4%nat)) = str_side (G (M 4%nat))).
  { apply side_lookahead, (agree_le 3 (S n + 2)); [lia | exact (same _ early)]. }
  split; [exact sides |]. apply IH.
  - (* The new modulus is monotone. *)
    intros p q order. apply mon. lia.
  - (* The zoomed terms agree on one digit less. *)
    intros k needed. rewrite sides. apply zoom_lookahead, same, Nat.max_lub; assumption.
Qed.

(** ** The indirect limit *)

(** The term that digit [n] of the indirect limit consults. *)
Definition indirect_index (M : nat -> nat) (n : nat) : nat := Nat.max (M (n + 4)%nat) (n + 4).

(** The estimate for digit [n] sums [k + 1] digits of that term [k]. *)
Lemma indirect_estimate M F n :
  cs_approx (cs_diagonal (fun p => M (p + 1)%nat) (fun k => cs_of_str (F k))) (n + 2) =
  cs_term (cs_of_str (F (indirect_index M n))) (indirect_index M n).
Proof.
  unfold cs_approx, indirect_index. cbn [cs_diagonal cs_term cs_modulus].
  replace (n + 2 + 1 + 1)%nat with (n + 4)%nat by lia.
  replace (n + 2 + 2)%nat with (n + 4)%nat by lia.
  unfold cs_approx. cbn [cs_of_str cs_modulus]. f_equal. lia.
Qed.

(** [n] digits of the indirect limit need [k + 1] digits of each term [k] up to
    [max (M (n + 4)) (n + 4)]. *)
Theorem IndirectLimLookahead n M F G : Mon M ->
  (forall k, (k <= indirect_index M n)%nat -> agree (S k) (F k) (G k)) ->
  agree n (IndirectLim M F) (IndirectLim M G).
Proof.
  intros mon same. apply str_of_cs_lookahead. intros p range.
  replace p with (p - 2 + 2)%nat by lia. rewrite !indirect_estimate.
  apply cs_of_str_lookahead, same.
  unfold indirect_index. pose proof (mon (p - 2 + 4) (n + 4))%nat. lia.
Qed.

(** ** Neither bound can be lowered *)

(** [n] digits of a limit need more than the terms before [index], and more than [digits] digits
    of each term: two sequences of codes of one real can have all that in common, and yet their
    limits part within [n] digits. *)
Definition Needs (limit : (nat -> Str) -> Str) (n index digits : nat) : Prop :=
  exists x F G,
    (forall k, Realizes (F k) x /\ Realizes (G k) x) /\
    (forall k, (k < index)%nat -> F k = G k) /\
    (forall k, agree digits (F k) (G k)) /\
    ~ agree n (limit F) (limit G).

(** [u] up to the term before [index], and [v] from there on. *)
Definition switch_at (index : nat) (u v : Str) (k : nat) : Str := if (k <? index)%nat then u else v.

Lemma switch_at_index index u v : switch_at index u v index = v.
Proof. unfold switch_at. now rewrite Nat.ltb_irrefl. Qed.

(** Both examples take the real [2^-(m+2)], spelt [0...0 0 1] and then a code of 0. *)
Definition on_threshold (m : nat) (zero : Str) : Str := after_zeros m (SdM ::: SdR ::: zero).

(** It is enough that the limit notices when that code of 0 is switched for another. *)
Lemma needs_by_switching limit m index j zero : Realizes zero 0 -> agree j (always SdM) zero ->
  ~ agree (S m) (limit (fun _ => on_threshold m (always SdM)))
      (limit (fun k => on_threshold m (switch_at index (always SdM) zero k))) ->
  Needs limit (S m) index (m + (2 + j)).
Proof.
  intros code same apart.
  assert (codes : forall u, Realizes u 0 -> Realizes (on_threshold m u) (1 / 4 * / 2 ^ m)).
  { intros u u_code. apply Realizes_after_zeros.
    by_realizer (Realizes_cons SdM (Realizes_cons SdR u_code)). }
  eexists _, _, _. refine (conj _ (conj _ (conj _ apart))); intros k; unfold switch_at.
  - pose proof (Realizes_always SdM). destruct (k <? index)%nat; split; now apply codes.
  - now intros ->%Nat.ltb_lt.
  - destruct (k <? index)%nat; [apply agree_refl | now apply agree_after_zeros].
Qed.

(** On such terms the direct limit writes [m] zeros, each of which drops a zero of every term. Its
    next digit is the side of what is left of the term at [M (m + 4)]. *)
Lemma Lim_on_threshold m M F G (f g : nat -> Str) : Mon M ->
  (forall k, F k = on_threshold m (f k)) -> (forall k, G k = on_threshold m (g k)) ->
  agree (S m) (Lim M F) (Lim M G) ->
  str_side (on_threshold 0 (f (M (m + 4)%nat))) = str_side (on_threshold 0 (g (M (m + 4)%nat))).
Proof.
  revert M F G f g. induction m as [|m IH]; intros M F G f g mon F_is G_is [sides later].
  - rewrite <- F_is, <- G_is. exact sides.
  - assert (middle : forall u, str_side (on_threshold (S m) u) = SdM) by now destruct m as [|[|m]].
    rewrite <- (Nat.max_r (M 4%nat) (M (S m + 4)%nat)) by (apply mon; lia).
    refine (IH (fun p => M (S p)) _ _ (fun k => f (Nat.max (M 4%nat) k))
              (fun k => g (Nat.max (M 4%nat) k)) _ _ _ later).
    + intros p q order. apply mon. lia.
    + intros k. now rewrite !F_is, middle.
    + intros k. now rewrite !G_is, middle.
Qed.

(** For the direct limit, [n + 1] digits are too few, and so are the terms before [M (n + 3)].

    The digits [0 1 0] lie in R, but [0 1 -1] lie in M. *)
Theorem LimLookaheadSharp n M : Mon M -> (1 <= n)%nat -> Needs (Lim M) n (M (n + 3)%nat) (n + 1).
Proof.
  intros mon some. destruct n as [|m]; [lia |].
  replace (S m + 1)%nat with (m + (2 + 0))%nat by lia. rewrite Nat.add_succ_comm.
  apply (needs_by_switching _ m _ 0 (SdL ::: always SdR)); [| easy |].
  - by_realizer (Realizes_cons SdL (Realizes_always SdR)).
  - intros same.
    pose proof (Lim_on_threshold m M _ _ _ _ mon (fun _ => eq_refl) (fun _ => eq_refl) same)
      as sides.
    cbn beta in sides. rewrite switch_at_index in sides. discriminate sides.
Qed.

(** No partial sum of [0...0 0 1 0 0 ...] passes its value. *)
Lemma sums_below_threshold m k :
  0 <= 2 ^ m * Sum (first_digits k (on_threshold m (always SdM))) <= 1 / 4.
Proof.
  assert (zeros : forall j, Sum (first_digits j (always SdM)) = 0) by (induction j; simpl; lra).
  unfold on_threshold. revert k. induction m as [|m IH].
  - intros [|[|k]]; simpl; rewrite ?zeros; lra.
  - intros [|k]; simpl; [| specialize (IH k)]; lra.
Qed.

(** But with the other code of 0, the sum that ends at its digit 1 does. *)
Lemma sum_above_threshold m j :
  1 / 4 < 2 ^ m * Sum (first_digits (S (m + (2 + j))) (on_threshold m (late_zero j))).
Proof.
  assert (above : 0 < Sum (first_digits (S j) (late_zero j))).
  { unfold late_zero. induction j as [|j IH]; simpl in *; lra. }
  unfold on_threshold. induction m as [|m IH]; simpl in *; lra.
Qed.

(** For the indirect limit, with [k = max (M (n + 4)) (n + 4)], [k] digits are too few, and so are
    the terms before [k].

    The estimate for digit [n] is exactly 1/4, until digit [k + 1] of term [k] lifts it above. *)
Theorem IndirectLimLookaheadSharp n M : (1 <= n)%nat ->
  Needs (IndirectLim M) n (indirect_index M n) (indirect_index M n).
Proof.
  intros some. destruct n as [|m]; [lia |].
  assert (exists j, indirect_index M (S m) = m + (2 + j))%nat as [j index_is].
  { exists (indirect_index M (S m) - m - 2)%nat. unfold indirect_index. lia. }
  rewrite index_is. apply (needs_by_switching _ m _ j (late_zero j)).
  - apply Realizes_late_zero.
  - now apply agree_late_zero.
  - apply str_of_cs_threshold.
    + intros k. cbn [cs_diagonal cs_term]. unfold cs_approx. cbn [cs_of_str cs_term].
      rewrite Q2R_rational_sum. apply sums_below_threshold.
    + rewrite <- (Nat.add_succ_comm m 2), indirect_estimate, index_is, switch_at_index.
      cbn [cs_of_str cs_term]. rewrite Q2R_rational_sum. apply sum_above_threshold.
Qed.
