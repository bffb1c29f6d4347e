(** * The hypotheses can be met

    Each main theorem of this layer, applied to a number, by every method. *)

From SD Require Import apps.geometric apps.mul_limit apps.sqrt apps.taylor.

Example code_of_third : CoI (1 / 3).
Proof. apply Rationals; lia. Defined.

(** 1/8 is the least argument that goes straight to Heron's sequence. *)
Example code_of_eighth : CoI (1 / 8).
Proof. apply Rationals; lia. Defined.

Example heron_of_zero : Conv (HeronSequence 0) (sqrt 0) (fun p => p).
Proof. apply HeronConv. lra. Qed.

Example heron_of_quarter : Conv (HeronSequence (1 / 4)) (sqrt (1 / 4)) poslog.
Proof. apply HeronPoslog. lra. Qed.

(** At 1/8 the corrected modulus holds, and the paper's does not. *)
Example heron_of_eighth :
  Conv (HeronSequence (1 / 8)) (sqrt (1 / 8)) heron_modulus /\
  ~ Conv (HeronSequence (1 / 8)) (sqrt (1 / 8)) poslog.
Proof. split; [apply HeronPoslog | apply HeronPoslogCounterexample]; lra. Qed.

Example second_guess (method : Method) : CoI (7 / 12).
Proof. by_code (CoIHeron method _ code_of_third _ 2). cbn. unfold heron_step. field. Defined.

Example trimmed_eighth : Trimmed (1 / 8).
Proof. apply (TrimmedHeron _ code_of_eighth). lra. Defined.

Example root_of_zero (method : Method) : CoI (sqrt 0).
Proof. apply (CoISqrt method _ CoIZero). lra. Defined.

Example root_of_third (method : Method) : CoI (sqrt (1 / 3)).
Proof. apply (CoISqrt method _ code_of_third). lra. Defined.

(** The paper's first modulus, [p -> p], is one of those from [poslog] upwards. *)
Example root_by_the_slow_modulus (method : Method) : CoI (sqrt (1 / 3)).
Proof.
  apply (CoISqrtWith method (fun p => p) _ code_of_third); [lra | now intros p q |].
  intros p. apply Nat.log2_up_le_lin. lia.
Defined.

Example ninth_online : CoI (1 / 9).
Proof. by_code (CoIMult _ _ code_of_third code_of_third). Defined.

Example ninth_by_blocks : CoI (1 / 9).
Proof. by_code (BlockProduct _ _ code_of_third code_of_third). Defined.

Example ninth_as_a_limit (method : Method) : CoI (1 / 9).
Proof. by_code (CoIMultLim method _ _ code_of_third code_of_third). Defined.

Example twelfth : CoI (1 / 12).
Proof. by_code (CoIMultSum _ code_of_third [SdR; SdL]). cbn. lra. Defined.

Example twelfth_by_blocks : CoI (1 / 12).
Proof. by_code (BlockMultSum _ code_of_third [SdR; SdL]). cbn. lra. Defined.

Example powers_of_third (method : Method) : CoI 0.
Proof. apply (Geometric method _ code_of_third). arith. Defined.

Example sin_of_one (method : Method) : CoI (sin 1) := CoISin method 1 CoIOne.

Example cos_of_one (method : Method) : CoI (cos 1) := CoICos method 1 CoIOne.
