(** * From streams to Cauchy reals *)

From SD Require Export core.prefix cauchy.rea.

(** [a / 2^n]. *)
Definition dyadic (a : Z) (n : nat) : Fraction.
Proof. apply (fraction a (shl 1 n)). to_reals. pose proof (pow2_pos n). lra. Defined.

Lemma dyadic_real a n : dyadic a n = IZR a / 2 ^ n :> R.
Proof. unfold fraction_real. cbn [dyadic num den]. to_reals. now rewrite Rmult_1_l. Qed.

(** If [x] is in coI, then [x] is a Cauchy real and [|x| <= 1].

    Term [n] is the sum of the first [n + 1] digits. The digits after those add at most
    [2^-(n+1)], so [p -> p] is a modulus. *)
Theorem StrToCs x (code : CoI x) : {real : Rea x | -1 <= x <= 1}.
Proof.
  refine (exist _ _ (CoI_bound code)).
  apply (rea_of x (fun n => dyadic (approx x code (S n)) (S n)) (fun p => p)).
  assert (forall p n, (p <= n)%nat -> Rabs (x - dyadic (approx x code (S n)) (S n)) <= / 2 ^ p / 2)
    as close.
  { intros p n late. pose proof (approx_close x code (S n)) as close%scaled_error.
    pose proof (precision_le p n late). rewrite dyadic_real. rewrite precision_S in close. lra. }
  split; (split; [now intros p q |]).
  - (* The terms are close to each other. *)
    intros p m n _ near_m%close near_n%close. arith.
  - (* They are close to x. *)
    intros p n _ near%close. arith.
Defined.
Extraction Implicit StrToCs [x].
