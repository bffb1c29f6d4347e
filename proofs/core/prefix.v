(** * Finite lists of digits, and what a stream means *)

From SD Require Export core.stream core.integer.

(** [Sum l] is [l1/2 + l2/4 + ...], the value of the digits [l] when zeros follow. *)
Fixpoint Sum (digits : list Sd) : R :=
  match digits with [] => 0 | d :: later => (d + Sum later) / 2 end.

(** The integer that a list of digits spells: [4a + 2b + c] for three digits. *)
Definition numerator (digits : list Sd) : Z :=
  fold_left (fun sum d => shl sum 1 + sd_int d)%Z digits 0%Z.

(** The first [n] digits of a stream. *)
Fixpoint take x (code : CoI x) (n : nat) : list Sd :=
  match n with
  | O => []
  | S n => let (d, y, rest, _, _) := CoIClosure x code in d :: take y rest n
  end.
Extraction Implicit take [x].

(** The integer that the first [n] digits of a stream spell. *)
Definition approx x (code : CoI x) (n : nat) : Z := numerator (take x code n).
Extraction Implicit approx [x].

Lemma Sum_bound digits : -1 <= Sum digits <= 1.
Proof. induction digits as [|d later]; simpl; [|pose proof (sd_bound d)]; lra. Qed.

Lemma take_length x code n : length (take x code n) = n.
Proof. revert x code. induction n; intros x []; simpl; congruence. Qed.

Lemma numerator_Sum digits : IZR (numerator digits) = 2 ^ length digits * Sum digits.
Proof.
  unfold numerator. rewrite <- (Rplus_0_l (Sum digits)). generalize 0%Z.
  induction digits as [|d later IH]; intros sum; simpl; [lra |].
  rewrite IH. to_reals. lra.
Qed.

Lemma approx_Sum x code n : IZR (approx x code n) = 2 ^ n * Sum (take x code n).
Proof. unfold approx. now rewrite numerator_Sum, take_length. Qed.

(** coI means what it should: the first [n] digits of a stream for [x] are within [2^-n] of [x]. *)
Theorem CoIMeaning x (code : CoI x) n : Rabs (x - Sum (take x code n)) <= / 2 ^ n.
Proof.
  revert x code. induction n as [|n IH]; intros x code.
  - (* No digits: |x| <= 1. *)
    pose proof (CoI_bound code). simpl. arith.
  - (* One more digit halves the error of the rest. *)
    destruct code as [d y rest bound split]. specialize (IH y rest).
    rewrite precision_S. simpl. arith.
Qed.

(** The same in integers: [n] digits spell [2^n x], to within one unit. *)
Corollary approx_close x (code : CoI x) n : Rabs (2 ^ n * x - IZR (approx x code n)) <= 1.
Proof.
  apply scaled_error. rewrite approx_Sum, Rmult_1_l. pose proof (pow2_pos n).
  replace (_ / _) with (Sum (take x code n)) by (field; lra). apply CoIMeaning.
Qed.

Lemma approx_bound x (code : CoI x) n : Rabs (IZR (approx x code n)) <= 2 ^ n.
Proof.
  rewrite approx_Sum. pose proof (Sum_bound (take x code n)). pose proof (pow2_pos n).
  unfold_sizes. nra.
Qed.

(** The integer that [n] digits of [x] spell, and the stream that follows them. *)
Inductive Heads (x : R) (n : nat) : Type :=
  heads (spelt : Z) (y : R) (rest : CoI y) (bound : -1 <= y <= 1)
    (split : 2 ^ n * x = IZR spelt + y).
Extraction Implicit heads [y].

(** The closure axiom, [n] times over. *)
Lemma split_at x (code : CoI x) (n : nat) : Heads x n.
Proof.
  induction n as [|n [spelt y rest _ split]].
  - refine (heads x 0 0 x code (CoI_bound code) _). lra.
  - destruct (CoIClosure y rest) as [d z later bound split_rest].
    refine (heads x (S n) (shl spelt 1 + sd_int d) z later bound _). to_reals. simpl. lra.
Defined.
Extraction Implicit split_at [x].
