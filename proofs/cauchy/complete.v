(** * Completeness of the Cauchy reals *)

From SD Require Export cauchy.rea.

(** A Cauchy real to which [xs] converges with the modulus [M]. *)
Inductive ReaLimit (xs : nat -> R) (M : nat -> nat) : Type :=
  rea_at_limit (x : R) (real : Rea x) (conv : Conv xs x M).
Extraction Implicit rea_at_limit [x].

(** If [diagonal n] is within [2^-n] of [xs n], then from [max (M (p + 1)) (p + 2)] on, two terms of
    the diagonal differ by at most [2^-(p+2) + 2^-(p+1) + 2^-(p+2)]. *)
Lemma diagonal_limit xs x M (diagonal : nat -> R) :
  Cauchy xs M -> Conv xs x M -> (forall n, Rabs (xs n - diagonal n) <= / 2 ^ n) ->
  CauchyLimit diagonal x (fun p => Nat.max (M (p + 1)%nat) (p + 2)).
Proof.
  intros [mon cauchy] [_ conv] close.
  assert (Mon (fun p => Nat.max (M (p + 1)%nat) (p + 2))) as later.
  { intros p q order. pose proof (mon (p + 1) (q + 1))%nat. lia. }
  assert (forall p n, (p + 2 <= n)%nat -> Rabs (xs n - diagonal n) <= / 2 ^ p / 2 / 2) as near.
  { intros p n late. rewrite <- !precision_S.
    apply (Rle_trans _ _ _ (close n)), precision_le. lia. }
  split; (split; [exact later |]).
  - intros p m n _ late_m late_n.
    specialize (cauchy (p + 1)%nat m n ltac:(lia) ltac:(lia) ltac:(lia)).
    pose proof (near p m ltac:(lia)). pose proof (near p n ltac:(lia)).
    rewrite Nat.add_1_r, precision_S in cauchy. arith.
  - intros p n _ late. specialize (conv (p + 1)%nat n ltac:(lia) ltac:(lia)).
    pose proof (near p n ltac:(lia)). rewrite Nat.add_1_r, precision_S in conv. arith.
Qed.

(** A sequence of Cauchy reals that has a Cauchy modulus converges, with that modulus, to a Cauchy
    real.

    Take the diagonal: term [n] of the limit is real [n] to within [2^-n]. *)
Theorem RealComplete (xs : nat -> R) (M : nat -> nat) (reals : forall n, Rea (xs n))
  (cauchy : Cauchy xs M) : ReaLimit xs M.
Proof.
  pose proof (proj2_sig (classical_limit cauchy)) as conv.
  refine (rea_at_limit xs M _ _ conv).
  apply (rea_of _ (fun n => rea_approx (xs n) (reals n) n)
           (fun p => Nat.max (M (p + 1)%nat) (p + 2))).
  apply (diagonal_limit xs _ M _ cauchy conv). intros n. apply rea_approx_close.
Defined.
Extraction Implicit RealComplete [xs].
