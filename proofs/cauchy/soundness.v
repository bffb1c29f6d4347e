(** * Soundness of the rules on Cauchy sequences *)

From Coq Require Import QArith Qreals.
From SD Require Export core.realizes cauchy.rules cauchy.complete.
#[local] Open Scope R_scope.

(** [a] realizes that [x] is a Cauchy real: its terms tend to [x], and its modulus is a Cauchy
    modulus for them. *)
Definition CsRealizes (a : Cs) (x : R) : Prop :=
  CauchyLimit (fun n => Q2R (cs_term a n)) x (cs_modulus a).

Lemma Q2R_integer k : Q2R (inject_Z k) = IZR k.
Proof. unfold Q2R. simpl. lra. Qed.

Lemma Q2R_rational_sum digits : Q2R (rational_sum digits) = Sum digits.
Proof.
  induction digits as [|d later IH]; cbn [rational_sum Sum]; [apply Q2R_integer |].
  rewrite Q2R_mult, Q2R_plus, Q2R_integer, IZR_sd_int, IH. unfold Q2R. simpl. lra.
Qed.

Lemma Q2R_cs_zoom d a n : Q2R (cs_term (cs_zoom d a) n) = 2 * Q2R (cs_term a n) - d.
Proof. cbn [cs_zoom cs_term]. now rewrite Q2R_minus, Q2R_mult, !Q2R_integer, IZR_sd_int. Qed.

Lemma cs_approx_close {a x} p :
  CsRealizes a x -> (1 <= p)%nat -> Rabs (x - Q2R (cs_approx a p)) <= / 2 ^ p.
Proof. intros [_ conv] positive. exact (conv_close conv p _ positive (le_n _)). Qed.

(** The partial sums realize StrToCs: from term [p] on, they are within [2^-(p+1)] of [x]. *)
Theorem cs_of_str_sound {u x} : Realizes u x -> CsRealizes (cs_of_str u) x.
Proof.
  intros code.
  assert (close : forall p n, (p <= n)%nat ->
            Rabs (x - Q2R (cs_term (cs_of_str u) n)) <= / 2 ^ p / 2).
  { intros p n late%precision_le. cbn [cs_of_str cs_term]. rewrite Q2R_rational_sum.
    pose proof (proj1 (RealizesMeaning u x) code (S n)) as near. rewrite precision_S in near. lra. }
  split; (split; [now intros p q |]).
  - intros p m n _ near_m%close near_n%close. cbn [cs_of_str cs_modulus] in near_m, near_n. arith.
  - intros p n _ near%close. cbn [cs_of_str cs_modulus] in near. arith.
Qed.

(** The diagonal realizes RealComplete, since its term [n] is within [2^-n] of real [n]. *)
Theorem cs_diagonal_sound {reals xs x M} : (forall n, CsRealizes (reals n) (xs n)) ->
  Cauchy xs M -> Conv xs x M -> CsRealizes (cs_diagonal M reals) x.
Proof.
  intros codes cauchy conv. apply (diagonal_limit xs x M _ cauchy conv). intros n.
  apply Rle_trans with (/ 2 ^ Nat.max n 1); [| apply precision_le; lia].
  apply cs_approx_close; [apply codes | lia].
Qed.

(** Doubling the terms, less [d], costs the modulus one bit. *)
Lemma cs_zoom_sound (d : Sd) {a x} : CsRealizes a x -> CsRealizes (cs_zoom d a) (2 * x - d).
Proof.
  intros [[mon cauchy] [_ conv]].
  assert (shifted : Mon (fun p => cs_modulus a (S p))) by (intros p q order; apply mon; lia).
  split; (split; [exact shifted |]).
  - intros p m n _ late_m late_n. specialize (cauchy (S p) m n ltac:(lia) late_m late_n).
    rewrite !Q2R_cs_zoom. rewrite precision_S in cauchy. arith.
  - intros p n _ late. specialize (conv (S p) n ltac:(lia) late).
    rewrite Q2R_cs_zoom. rewrite precision_S in conv. arith.
Qed.

(** The rule of CsToStr realizes it.

    The term at [M 3] is within 1/8 of [x], so its digit [d] leaves [2x - d] in [[-1, 1]]. That is
    again a Cauchy real. *)
Theorem str_of_cs_sound {a x} : CsRealizes a x -> -1 <= x <= 1 -> Realizes (str_of_cs a) x.
Proof.
  intros code bound.
  apply (Realizes_coinduction (fun u x =>
    exists a, u = str_of_cs a /\ CsRealizes a x /\ -1 <= x <= 1)); [| now exists a].
  clear. intros u x (a & -> & code & bound). split; [exact bound | right].
  exists (cs_zoom (cs_digit a) a). refine (conj eq_refl (conj (cs_zoom_sound _ code) _)).
  apply select_digit_suits; [now apply IZR_lt | exact bound |].
  apply Rle_trans with (/ 2 ^ 3); [apply (cs_approx_close 3 code); lia | lra].
Qed.
