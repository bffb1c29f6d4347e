(** * Multiplication as a limit of repeated averages *)

From SD Require Export core.basic apps.arithmetic.

(** If [x] is in coI, then so is [x] times the sum of any list of digits.

    By induction on the list. A digit [d] in front averages [dx] with the product so far. *)
Lemma CoIMultSum x (code : CoI x) (digits : list Sd) : CoI (x * Sum digits).
Proof.
  induction digits as [|d later rest]; cbn [Sum].
  - (* No digits: the product is 0. *)
    by_code CoIZero.
  - (* x (d + Sum later)/2 = (dx + x Sum later)/2. *)
    by_code (CoIAverage _ _ (CoISdTimes d x code) rest).
Defined.
Extraction Implicit CoIMultSum [x].

(** The sums of the first [n] digits of [x] converge to [x] with modulus [p -> p]. *)
Lemma prefixes_converge x (code : CoI x) : Conv (fun n => Sum (take x code n)) x (fun p => p).
Proof.
  split; [now intros p q |]. intros p n _ late.
  eapply Rle_trans; [apply CoIMeaning | now apply precision_le].
Qed.

(** If [x] is in coI, then there are lists of digits whose sums converge to [x] with modulus
    [p -> p].

    Unfold [x] as many times as the index says. *)
Lemma CoIToConvSeq x (code : CoI x) :
  {lists : nat -> list Sd | Conv (fun n => Sum (lists n)) x (fun p => p)}.
Proof.
  exists (fun n => take x (prefetch x code n) n). exact (prefixes_converge x code).
Defined.
Extraction Implicit CoIToConvSeq [x].

(** If [ys] converges to [y] and [|x| <= 1], then [x ys] converges to [xy] with the same modulus.

    The factor can only shrink each error. *)
Lemma LimClosedMult x ys y M : Rabs x <= 1 -> Conv ys y M -> Conv (fun n => x * ys n) (x * y) M.
Proof.
  intros small [monotone close]. split; [exact monotone |]. intros p n positive late.
  pose proof (product_bound _ _ _ _ small (close p n positive late)). arith.
Qed.

(** If [x] and [y] are in coI, then so is [x] times the first [n] digits of [y], in the arithmetic
    of [method]. *)
Lemma partial_products (method : Method) x y (x_code : CoI x) (y_code : CoI y) (n : nat) :
  CoI (x * Sum (take y y_code n)).
Proof.
  refine match method with
         | Block => _
         | _ => CoIMultSum x x_code (take y (prefetch y y_code n) n)
         end.
  (* By blocks, the digits are read as one integer. *)
  by_code (block_scale x x_code (approx y y_code n) n (approx_bound y y_code n)).
  pose proof (pow2_pos n). rewrite approx_Sum. field. lra.
Defined.
Extraction Implicit partial_products [x y].

(** If [x] and [y] are in coI, then so is [xy], as a limit.

    Multiply [x] by ever longer prefixes of [y]. *)
Theorem CoIMultLim (method : Method) x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
Proof.
  apply (SdLim method _ _ (fun p => p) (partial_products method x y x_code y_code)).
  apply LimClosedMult.
  - apply Rabs_le_iff, CoI_bound, x_code.
  - apply prefixes_converge.
Defined.
Extraction Implicit CoIMultLim [x y].
