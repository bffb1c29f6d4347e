(** * Values that are seen exactly

    Before a function is computed on balls, these rules look for its value in the forms of its
    operands. [Open] means that no rule applies. *)

From SD Require Export real.form.

(** The sine of [q] pi and [more] sixths of pi. *)
Definition exact_sine (q : Number) (more : Z) : Outcome :=
  match in_parts 6 q with
  | Some k => match sine_of_sixths (k + more) with Some v => Found v | None => Open end
  | None => Open
  end.

Lemma exact_sine_settles r q more :
  Holds r q -> Settles (fun z => z = sin (r * PI + IZR more * PI / 6)) (exact_sine q more).
Proof.
  intros at_r. unfold exact_sine. destruct (in_parts 6 q) as [k |] eqn:sixths; [| exact I].
  destruct (sine_of_sixths _) as [v |] eqn:sine; [| exact I].
  apply (found_settles _ _ _ (sine_of_sixths_holds _ _ sine)). f_equal.
  rewrite plus_IZR, <- (in_parts_spec _ _ _ _ at_r sixths). lra.
Qed.

Definition exact_unary (p : nat) (f : Unary) (v : Number) (form : Form) : Outcome :=
  match f, form with
  | Sin, TimesPi n d => exact_sine (Exact n d) 0
  | Cos, TimesPi n d => exact_sine (Exact n d) 3
  | Tan, TimesPi n d =>
      match in_parts 4 (Exact n d) with Some k => tangent_of_quarters k | None => Open end
  | Ln, ExpOf n d => Found (Exact n d)
  | ToInteger direction, (Beside _ _ | ExpOf _ _) => rounded p direction v (bound_of form)
  | _, _ => Open
  end.

Lemma exact_unary_settles p f x v form :
  Holds x v -> Has x form -> Settles (unary f x) (exact_unary p f v form).
Proof.
  intros at_x has. pose proof (bound_of_obeys _ _ has) as obeys.
  destruct f; try exact I; destruct form as [| n d | n d |]; try exact I;
    try now apply rounded_settles.
  all: destruct has as [positive ->];
    pose proof (conj positive eq_refl : Holds _ (Exact n d)) as at_r.
  all: cbn [exact_unary]; set (r := IZR n / IZR d) in *.
  - (* Ln *) apply (found_settles _ _ _ at_r). split; [apply exp_pos | now rewrite ln_exp].
  - (* Sin *)
    replace (r * PI) with (r * PI + 0 * PI / 6) by lra. now apply exact_sine_settles.
  - (* Cos: it is the sine of a right angle more. *)
    pose proof (exact_sine_settles _ _ 3 at_r) as sine.
    replace (r * PI + _) with (PI / 2 + r * PI) in sine by lra. now rewrite <- cos_sin in sine.
  - (* Tan *)
    destruct (in_parts 4 _) as [k |] eqn:quarters; [| exact I].
    replace (r * PI) with (IZR k * PI / 4); [apply tangent_of_quarters_settles |].
    rewrite <- (in_parts_spec _ _ _ _ at_r quarters). lra.
Qed.

(** ** Rational logarithms

    A guess [a/b] for the logarithm is right if the base to that power is exactly the argument. *)

(** The last convergent of [n/d] whose denominator is at most [most]. The two before were [a/b] and
    [a'/b']. *)
Fixpoint convergent (fuel : nat) (most n d a b a' b' : Z) : Z * Z :=
  match fuel with
  | O => (a, b)
  | S less =>
      let (k, rest) := Z.div_eucl n d in
      if ((d =? 0) || (most <? k * b + b'))%Z then (a, b)
      else convergent less most d rest (k * a + a') (k * b + b') a b
  end.

(** If [x = t^a] and [y = t^b] for a fraction [t], then [b] is at most the length of [y], and the
    lengths of [x] and [y] are about as [a] to [b]. So the guess needs few bits. *)
Definition rational_guess (v w : Number) : option Number :=
  match v, w, log_to_base 64 v w with
  | Exact _ _, Exact n d, Found (Near (Around m _ e)) =>
      let places := Z.to_nat (- e) in
      let most := Z.of_nat (Nat.max (bits n) (bits d)) in
      if (places <=? 200)%nat then
        let (a, b) := convergent 64 most m (shl 1 places) 1 0 0 1 in
        if (Z.abs (m * b - shl a places) <? shl b (places - 40))%Z then Some (Exact a b) else None
      else None
  | _, _, _ => None
  end.

Definition exact_logarithm (p : nat) (v w : Number) : Outcome :=
  match rational_guess v w with
  | Some (Exact a b as guess) =>
      match (0 <? b)%Z, sign_of w, sign_of (difference p w (whole 1)) with
      | true, Some Gt, Some (Lt | Gt) =>
          match sign_of (difference p (positive_base p w guess) v) with
          | Some Eq => Found guess
          | _ => Open
          end
      | _, _, _ => Open
      end
  | _ => Open
  end.

Lemma exact_logarithm_settles p x y v w :
  Holds x v -> Holds y w -> Settles (binary Log x y) (exact_logarithm p v w).
Proof.
  intros at_x at_y. unfold exact_logarithm.
  destruct (rational_guess v w) as [[a b |] |]; try exact I.
  destruct (Z.ltb_spec 0 b) as [below |]; [| exact I].
  pose proof (conj below eq_refl : Holds _ (Exact a b)) as at_r. set (r := IZR a / IZR b) in *.
  by_sign y. pose proof (positive_base_holds p _ _ _ _ sign at_y at_r) as power.
  by_sign (y - 1); by_sign (Rpower y r - x); apply (found_settles _ _ _ at_r).
  all: replace x with (Rpower y r) by lra; repeat split; [apply exp_pos | lra | lra |].
  all: rewrite ln_Rpower; field; apply ln_neq_0; lra.
Qed.

(** ** Functions of two numbers *)

Definition exact_binary (p : nat) (f : Binary) (v w : Number) (first second : Form) : Outcome :=
  match f, first, second with
  | Divide, TimesPi n d, TimesPi m c =>
      if (m =? 0)%Z then Open else Found (quotient p (Exact n d) (Exact m c))
  | Modulo, _, _ =>
      match remainder_multiple v first second with
      | Some q => Found (product p q (Near (pi p)))
      | None => Open
      end
  | Log, ExpOf n d, ExpOf m c =>
      if (m =? 0)%Z then Open else Found (quotient p (Exact n d) (Exact m c))
  | Log, _, _ => exact_logarithm p v w
  | _, _, _ => Open
  end.

Lemma exact_binary_settles p f x y v w first second :
  Holds x v -> Holds y w -> Has x first -> Has y second ->
  Settles (binary f x y) (exact_binary p f v w first second).
Proof.
  intros at_x at_y has_x has_y.
  assert (ratio : forall (is_value : R -> Prop) n d m c, (0 < d)%Z -> (0 < c)%Z ->
    (IZR m / IZR c <> 0 -> is_value (IZR n / IZR d / (IZR m / IZR c))) ->
    Settles is_value (if (m =? 0)%Z then Open else Found (quotient p (Exact n d) (Exact m c)))).
  { intros is_value n d m c below_x below_y value.
    destruct (Z.eqb_spec m 0) as [| top%not_0_IZR]; [exact I |].
    assert (nonzero : IZR m / IZR c <> 0) by (apply IZR_lt, Rinv_0_lt_compat in below_y; nra).
    refine (found_settles _ _ _ _ (value nonzero)). now apply quotient_holds. }
  destruct f; try exact I; cbn [exact_binary].
  - (* Divide: pi cancels. *)
    destruct first as [| n d | |], second as [| m c | |]; try exact I.
    destruct has_x as [below_x ->], has_y as [below_y ->]. apply ratio; trivial.
    generalize (IZR n / IZR d) (IZR m / IZR c). intros a b nonzero. pose proof PI_RGT_0.
    split; [nra | field; lra].
  - (* Log: of two exponentials it is the ratio of their exponents. *)
    destruct first as [| | n d |], second as [| | m c |]; try now apply exact_logarithm_settles.
    destruct has_x as [below_x ->], has_y as [below_y ->]. apply ratio; trivial.
    intros nonzero. cbn [binary]. rewrite !ln_exp, <- exp_0.
    repeat split; try apply exp_pos. now intros zero%exp_inv.
  - (* Modulo *)
    destruct (remainder_multiple _ _ _) as [q |] eqn:found; [| exact I].
    destruct (remainder_multiple_spec _ _ _ _ _ _ at_x has_x has_y found) as (r & at_r & value).
    refine (found_settles _ _ _ _ value). apply product_holds; [exact at_r | apply pi_inside].
Qed.
