(** * Soundness of the two limits

    Both realize SdLim: from realizers [F n] of the terms, and a modulus, they make a realizer of
    the limit. *)

From SD Require Export core.soundness cauchy.soundness limit.rules limit.direct.

(** The zoom takes [x] to [2x - d], if [d] suits [x]. *)
Lemma zoom_sound (d : Sd) {u x} : Realizes u x -> Suits d x -> Realizes (str_zoom d u) (2 * x - d).
Proof.
  unfold Suits. intros code suits. destruct d.
  - (* d = -1: 2x + 1 is four times x/2 + 1/4. *)
    by_realizer (double_sound (double_sound (q_plus_sound code) _) _).
  - (* d = 0 *)
    by_realizer (double_sound code _).
  - (* d = 1: 2x - 1 is four times x/2 - 1/4. *)
    by_realizer (double_sound (double_sound (q_minus_sound code) _) _).
Qed.

(** The side of [x] suits every real in [[-1, 1]] that is within 1/8 of [x]. *)
Lemma side_suits {u x} y :
  Realizes u x -> -1 <= y <= 1 -> Rabs (y - x) <= 1 / 8 -> Suits (str_side u) y.
Proof. intros located%side_sound bound near. unfold Suits. destruct (str_side u); arith. Qed.

(** The direct limit realizes SdLim.

    The side [d] of the term at [M 4] suits the limit and all later terms. So the zoomed streams
    realize a sequence that converges to [2x - d], and the rule goes on with just those. *)
Theorem LimSound M F xs x :
  (forall n, Realizes (F n) (xs n)) -> Conv xs x M -> Realizes (Lim M F) x.
Proof.
  intros codes conv.
  apply (Realizes_coinduction (fun u x => exists M F xs,
    u = Lim M F /\ (forall n, Realizes (F n) (xs n)) /\ Conv xs x M)); [| now exists M, F, xs].
  clear. intros u x (M & F & xs & -> & codes & conv).
  split; [exact (Conv_bound conv (fun n => Realizes_bound (codes n))) | right].
  pose (index := M 4%nat). pose (d := str_side (F index)).
  (* The digit suits all later terms, which are within 1/8 of the term at M 4. *)
  assert (suits_later : forall n, Suits d (xs (Nat.max index n))).
  { intros n. pose proof (conv_close conv 4 index ltac:(lia) (le_n _)).
    pose proof (conv_close conv 4 (Nat.max index n) ltac:(lia) ltac:(lia)).
    apply (side_suits _ (codes index)); [exact (Realizes_bound (codes _)) | arith]. }
  (* What remains is the limit of those terms, doubled less d. *)
  exists (fun p => M (S p)), (fun n => str_zoom d (F (Nat.max index n))),
    (fun n => 2 * xs (Nat.max index n) - d).
  split; [reflexivity | split].
  - intros n. exact (zoom_sound d (codes _) (suits_later n)).
  - exact (Conv_zoom d index conv).
Qed.

(** The indirect limit realizes SdLim, since each of its three steps realizes its theorem. *)
Theorem IndirectLimSound M F xs x :
  (forall n, Realizes (F n) (xs n)) -> Conv xs x M -> Realizes (IndirectLim M F) x.
Proof.
  intros codes conv. apply str_of_cs_sound.
  - apply (cs_diagonal_sound (fun n => cs_of_str_sound (codes n)) (Conv_Cauchy conv)).
    (* The larger modulus is a modulus of convergence too. *)
    destruct conv as [mon close]. split; [now apply Mon_shifted |].
    intros p n positive late. pose proof (mon p (p + 1)%nat). apply close; lia.
  - exact (Conv_bound conv (fun n => Realizes_bound (codes n))).
Qed.
