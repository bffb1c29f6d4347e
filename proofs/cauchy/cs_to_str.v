(** * From Cauchy reals to streams *)

From SD Require Export core.stream core.online cauchy.rea.

(** The first digit of [x], and the Cauchy real that remains. *)
Inductive FirstDigit (x : R) : Type :=
  first_digit (d : Sd) (y : R) (rest : Rea y) (bound : -1 <= y <= 1) (split : x = (d + y) / 2).
Extraction Implicit first_digit [y].

(** If [x] is a Cauchy real and [|x| <= 1], then [x = (d + y)/2] for a digit [d] and a Cauchy real
    [y] with [|y| <= 1].

    Splitting at -1/2 and 0, then at 0 and 1/2, finds a half of [[-1, 1]] that holds [x]. Both
    splits consult the term at [M 3], so it is computed once and compared with -1/4 and 1/4. *)
Lemma CsToStrAux x (real : Rea x) (bound : -1 <= x <= 1) : FirstDigit x.
Proof.
  pose (estimate := rea_approx x real 3).
  pose (d := select_digit (num estimate) (den estimate)).
  apply (first_digit x d (2 * x - d) (rea_zoom d x real)); [| lra].
  apply select_digit_suits; [apply den_positive | exact bound |].
  apply Rle_trans with (/ 2 ^ 3); [exact (rea_approx_close x real 3) | lra].
Defined.
Extraction Implicit CsToStrAux [x].

(** A Cauchy real in [[-1, 1]]. *)
Inductive Bounded : Type := in_range (x : R) (real : Rea x) (bound : -1 <= x <= 1).
Extraction Implicit in_range [x].

(** If [x] is a Cauchy real and [|x| <= 1], then [x] is in coI.

    By coinduction: after its first digit, such a real is again such a real. *)
Theorem CsToStr x (real : Rea x) (bound : -1 <= x <= 1) : CoI x.
Proof.
  refine (Coinduction Bounded (fun '(in_range x _ _) => x) _ (in_range x real bound)).
  clear. intros [x real bound].
  destruct (CsToStrAux x real bound) as [d y rest rest_bound split].
  continue d (in_range y rest rest_bound).
Defined.
Extraction Implicit CsToStr [x].
