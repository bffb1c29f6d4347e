(** * The hypotheses of the theorems on Cauchy reals can be met *)

From SD Require Import cauchy.rational cauchy.str_to_cs cauchy.cs_to_str cauchy.approx_split
  cauchy.complete.

Example third_as_stream : CoI (1 / 3).
Proof. now apply Rationals. Qed.

Example third_as_real : Rea (1 / 3).
Proof. exact (proj1_sig (StrToCs _ third_as_stream)). Qed.

Example third_there_and_back : CoI (1 / 3).
Proof. apply (CsToStr _ third_as_real). lra. Qed.

Example third_is_split : Split (dyadic 0 0) (dyadic 1 1) (1 / 3).
Proof. apply (ApproxSplit _ _ _ third_as_real). rewrite !dyadic_real. lra. Qed.

(** [2^-n] converges to 0, and no smaller modulus would do. *)
Example halvings_converge : Conv (fun n => / 2 ^ n) 0 (fun p => p).
Proof.
  split; [now intros p q |]. intros p n _ late%precision_le. pose proof (precision_pos n). arith.
Qed.

Example halvings_as_streams n : CoI (/ 2 ^ n).
Proof.
  induction n as [|n previous]; [by_code CoIOne |].
  rewrite precision_S. by_code (CoIClosureInv SdM _ previous).
Qed.

Example halvings_complete : ReaLimit (fun n => / 2 ^ n) (fun p => p + 1)%nat.
Proof.
  apply RealComplete; [| exact (Conv_Cauchy halvings_converge)].
  intros n. exact (proj1_sig (StrToCs _ (halvings_as_streams n))).
Qed.
