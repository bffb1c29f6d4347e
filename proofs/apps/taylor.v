(** * Sine and cosine as limits of Taylor polynomials *)

From SD Require Export apps.splitting.

(** If the square of [x] is in coI, then so are [n] of Horner's brackets, in the arithmetic of
    [method]. *)
Lemma brackets_by (method : Method) (first : nat) x (square : CoI (x * x)) (n : nat) :
  CoI (brackets first (x * x) n 1).
Proof.
  assert (0 <= x * x <= 1) as range by (pose proof (CoI_bound square); nra).
  refine match method with
         | Block => brackets_by_blocks first _ square n range
         | _ => brackets_by_digits first _ square n 1 CoIOne range _
         end; lra.
Defined.
Extraction Implicit brackets_by [x].

(** If [x] is in coI, then so is [x - x^3/3! + ...] up to the power [2n + 1], for every [n]. *)
Lemma sin_series (method : Method) x (code : CoI x) : forall n, CoI (polynomial 1 x n).
Proof.
  pose (square := mul_by method x x code code). intros n.
  by_code (mul_by method _ _ code (brackets_by method 1 x square n)).
  rewrite horner_form by lia. lra.
Defined.
Extraction Implicit sin_series [x].

(** If [x] is in coI, then so is [1 - x^2/2! + ...] up to the power [2n], for every [n]. *)
Lemma cos_series (method : Method) x (code : CoI x) : forall n, CoI (polynomial 0 x n).
Proof.
  pose (square := mul_by method x x code code). intros n.
  by_code (brackets_by method 0 x square n). rewrite horner_form by lia. lra.
Defined.
Extraction Implicit cos_series [x].

(** If [x] is in coI, then so is [sin x], the limit of its Taylor polynomials. *)
Theorem CoISin (method : Method) x (code : CoI x) : CoI (sin x).
Proof.
  apply (SdLim method _ _ taylor_modulus (sin_series method x code)).
  apply TaylorModulus, CoI_bound, code.
Defined.
Extraction Implicit CoISin [x].

(** If [x] is in coI, then so is [cos x], the limit of its Taylor polynomials. *)
Theorem CoICos (method : Method) x (code : CoI x) : CoI (cos x).
Proof.
  apply (SdLim method _ _ taylor_modulus (cos_series method x code)).
  apply TaylorModulus, CoI_bound, code.
Defined.
Extraction Implicit CoICos [x].
