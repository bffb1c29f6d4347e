(** * Forms: what is known of a value besides its ball

    No ball shows that [360°] is [2 pi], or that [tanh 100000] is below 1. So each step may have a
    form, which is found from the forms of its operands by the few rules of this file. *)

From SD Require Export real.multiples real.gauss.

(** A rational multiple of pi, the exponential of a rational, or the side of an integer on which the
    value lies. *)
Inductive Form : Type :=
| Unnamed | TimesPi (n d : Z) | ExpOf (n d : Z) | Beside (side : comparison) (edge : Z).

Definition Has (x : R) (form : Form) : Prop :=
  match form with
  | Unnamed => True
  | TimesPi n d => (0 < d)%Z /\ x = IZR n / IZR d * PI
  | ExpOf n d => (0 < d)%Z /\ x = exp (IZR n / IZR d)
  | Beside side edge => Sign (x - IZR edge) side
  end.

Definition bound_of (form : Form) : Bound :=
  match form with
  | Beside side edge => Some (side, whole edge)
  | ExpOf _ _ => Some (Gt, whole 0)
  | _ => None
  end.

Lemma bound_of_obeys x form : Has x form -> Obeys x (bound_of form).
Proof.
  destruct form as [| | n d | side edge]; try easy.
  - intros [_ ->]. exists 0. split; [apply whole_holds |]. cbn. rewrite Rminus_0_r. apply exp_pos.
  - intros beside. exists (IZR edge). auto with ball.
Qed.

(** ** Multiples of pi *)

Definition times_pi (q : option Number) : Form :=
  match q with Some (Exact n d) => TimesPi n d | _ => Unnamed end.

Lemma times_pi_has x q : Multiple x q -> Has x (times_pi q).
Proof. destruct q as [[n d |] |]; try easy. now intros (r & [positive ->] & ->). Qed.

(** Zero is such a multiple too. *)
Definition multiple_of (v : Number) (form : Form) : option Number :=
  match form, v with
  | TimesPi n d, _ => Some (Exact n d)
  | _, Exact n _ => if (n =? 0)%Z then Some v else None
  | _, _ => None
  end.

Lemma multiple_of_spec x v form : Holds x v -> Has x form -> Multiple x (multiple_of v form).
Proof.
  intros at_x has. destruct form as [| n d | |]; [| now exists (IZR n / IZR d); cbn in * | ..].
  all: destruct v as [m c |]; [cbn | exact I]; destruct (Z.eqb_spec m 0) as [-> |]; [| exact I].
  all: exists x; split; [exact at_x | destruct at_x as [_ ->]; lra].
Qed.

(** ** Values beyond the range *)

(** [exp x] is near the end of the evaluator's range, or beyond it, if [x] is above this. *)
Definition is_vast (v : Number) : bool :=
  match sign_of (difference 64 v (whole 3196000000000000000)) with Some Gt => true | _ => false end.

(** The form of a value that is beyond every double. *)
Definition huge (negative : bool) : Form :=
  if negative then Beside Lt (- shl 1 1024) else Beside Gt (shl 1 1024).

Definition is_huge (form : Form) : bool :=
  match form with Beside _ edge => (1024 <? bits edge)%nat | _ => false end.

(** With [e > 2], [exp x] is above [2^1026]. So a quarter of it is still huge. *)
Lemma huge_has x v y (negative : bool) : Holds x v -> is_vast v = true ->
  (2 < exp x -> exp x / 4 <= y) -> Has (if negative then - y else y) (huge negative).
Proof.
  intros at_x vast large. unfold is_vast in vast.
  pose proof (sign_of_spec _ _ (difference_holds 64 _ _ _ _ at_x (whole_holds 3196000000000000000)))
    as sign.
  destruct (sign_of _) as [[] |]; try easy. cbn [Sign] in sign.
  assert (growth : forall n, 2 ^ n <= exp (INR n)).
  { induction n as [| n lower]; [cbn; rewrite exp_0; lra |]. rewrite S_INR, exp_plus. cbn [pow].
    pose proof (exp_ineq1_le 1). pose proof (pow2_pos n). nra. }
  assert (beyond : 2 * (2 * 2 ^ 1024) < exp x).
  { apply (Rle_lt_trans _ _ _ (growth 1026%nat)), exp_increasing.
    replace (INR 1026) with 1026 by (now rewrite INR_IZR_INZ). lra. }
  pose proof (pow2_ge_1 1024) as at_least_one. rewrite <- (Rmult_1_l (2 ^ _)), <- IZR_shl in *.
  unfold huge. set (top := shl 1 1024) in *. clearbody top.
  destruct negative; cbn [Has Sign]; rewrite ?opp_IZR; lra.
Qed.

(** ** Functions of one number *)

(** For a function with two horizontal asymptotes: the bound on the side of 0 where [v] lies. *)
Definition between (v : Number) (on_left on_right : Form) : Form :=
  match sign_of v with Some Lt => on_left | _ => on_right end.

Definition unary_form (f : Unary) (v : Number) (form : Form) : Form :=
  match f with
  | Neg =>
      match form with
      | TimesPi n d => TimesPi (- n) d
      | Beside side edge => Beside (CompOpp side) (- edge)
      | ExpOf _ _ => Beside Lt 0
      | Unnamed => Unnamed
      end
  | Abs => match form with TimesPi n d => TimesPi (Z.abs n) d | _ => Unnamed end
  | Degrees => times_pi (Some (quotient 64 v (whole 180)))
  | Asin => times_pi (arcsine_multiple v)
  | Acos => times_pi (complement 1 (arcsine_multiple v))
  | Atan => times_pi (arctangent_multiple v)
  | Exp =>
      if is_vast v then huge false else match v with Exact n d => ExpOf n d | _ => Beside Gt 0 end
  | Expm1 => if is_vast v then huge false else Beside Gt (-1)
  | Sinh => if is_vast v then huge false else if is_vast (opposite v) then huge true else Unnamed
  | Cosh => if is_vast (magnitude v) then huge false else Unnamed
  | Tanh | Erf => between v (Beside Gt (-1)) (Beside Lt 1)
  | Erfc => between v (Beside Lt 2) (Beside Gt 0)
  | _ => Unnamed
  end.

Lemma unary_form_has f x z v form :
  Holds x v -> Has x form -> unary f x z -> Has z (unary_form f v form).
Proof.
  intros at_x has value. pose proof (exp_pos x) as positive.
  pose proof (exp_pos (- x)) as positive'.
  assert (inverse : exp x * exp (- x) = 1) by (now rewrite <- exp_plus, Rplus_opp_r, exp_0).
  destruct f; try exact I; cbn [unary unary_form] in *; try subst z.
  - (* Neg *)
    destruct form as [| n d | n d | [] edge]; cbn in *; to_reals; try (intuition lra).
    destruct has as [_ ->]. pose proof (exp_pos (IZR n / IZR d)). lra.
  - (* Abs *)
    destruct form as [| n d | |]; try exact I. destruct has as [below ->]. split; trivial.
    rewrite Rabs_mult, (Rabs_pos_eq PI) by apply Rlt_le, PI_RGT_0. f_equal.
    now apply (magnitude_holds (IZR n / IZR d) (Exact n d)).
  - (* Exp *)
    destruct (is_vast v) eqn:vast; [apply (huge_has x v _ false); trivial; lra |].
    destruct v; [now destruct at_x as [below ->] | cbn; lra].
  - (* Sinh *)
    unfold sinh. destruct (is_vast v) eqn:vast; [apply (huge_has x v _ false); trivial; nra |].
    destruct (is_vast (opposite v)) eqn:vast'; [| exact I].
    replace (_ / 2) with (- ((exp (- x) - exp x) / 2)) by lra.
    apply (huge_has (- x) (opposite v) _ true); auto with ball. nra.
  - (* Cosh *)
    destruct (is_vast _) eqn:vast; [| exact I].
    apply (huge_has (Rabs x) (magnitude v) _ false); auto with ball. unfold cosh. split_Rabs; lra.
  - (* Tanh *)
    pose proof (tanh_range x). unfold between. destruct (sign_of v) as [[] |]; cbn; lra.
  - (* Degrees *)
    apply times_pi_has. exists (x / 180). split; [apply quotient_holds; auto with ball |]; lra.
  - (* Asin *) destruct value as [_ ->]. now apply times_pi_has, arcsine_multiple_spec.
  - (* Acos *)
    destruct value as [domain ->]. rewrite acos_asin, <- (Rmult_1_l PI) by exact domain.
    now apply times_pi_has, complement_spec, arcsine_multiple_spec.
  - (* Atan *) now apply times_pi_has, arctangent_multiple_spec.
  - (* Expm1 *)
    destruct (is_vast v) eqn:vast; [apply (huge_has x v _ false); trivial | cbn]; lra.
  - (* Erf *)
    destruct value as (erf & defining & ->). pose proof (erf_range erf defining x).
    unfold between. destruct (sign_of v) as [[] |]; cbn; lra.
  - (* Erfc *)
    destruct value as (erf & defining & ->). pose proof (erf_range erf defining x).
    unfold between. destruct (sign_of v) as [[] |]; cbn; lra.
Qed.

(** ** Sums *)

(** The form of [x + y], where [x] has the form and [w] holds [y]. *)
Definition moved (form : Form) (w : Number) : Form :=
  match form with
  | Beside side edge =>
      match in_parts 1 w with
      | Some k => if (bits k <=? 64)%nat then Beside side (edge + k) else Unnamed
      | None => Unnamed
      end
  | _ => Unnamed
  end.

Lemma moved_has x y form w : Has x form -> Holds y w -> Has (x + y) (moved form w).
Proof.
  intros has at_y. destruct form as [| | | side edge]; try exact I. cbn [moved].
  destruct (in_parts 1 w) as [k |] eqn:integer; [destruct (_ <=? _)%nat |]; try exact I.
  apply (in_parts_spec _ _ _ _ at_y) in integer. destruct side; cbn in *; to_reals; lra.
Qed.

Definition sum_form (v w : Number) (first second : Form) : Form :=
  match multiple_of v first, multiple_of w second, first with
  | Some q, Some r, _ => times_pi (Some (sum 64 q r))
  | _, _, Unnamed => moved second v
  | _, _, _ => moved first w
  end.

Lemma sum_form_has x y v w first second : Holds x v -> Holds y w -> Has x first -> Has y second ->
  Has (x + y) (sum_form v w first second).
Proof.
  intros at_x at_y has_x has_y. unfold sum_form.
  pose proof (moved_has _ _ _ _ has_x at_y) as first_moved.
  pose proof (moved_has _ _ _ _ has_y at_x) as second_moved. rewrite Rplus_comm in second_moved.
  pose proof (multiple_of_spec _ _ _ at_x has_x) as of_x.
  pose proof (multiple_of_spec _ _ _ at_y has_y) as of_y.
  destruct (multiple_of v first), (multiple_of w second); try now destruct first.
  destruct of_x as (a & at_a & ->), of_y as (b & at_b & ->).
  apply times_pi_has. exists (a + b). split; [auto with ball | lra].
Qed.

(** ** Powers *)

(** Whether [x^y] is negative, if [x] is seen not to be zero. *)
Definition is_negative_power (v w : Number) : option bool :=
  match sign_of v, w with
  | Some Gt, _ => Some false
  | Some Lt, Exact k d => if Z.even d then None else Some (negb (Z.even k))
  | _, _ => None
  end.

Lemma is_negative_power_spec x y z v w negative : Holds x v -> Holds y w -> is_power x y z ->
  is_negative_power v w = Some negative ->
  0 < Rabs x /\ z = if negative then - Rpower (Rabs x) y else Rpower (Rabs x) y.
Proof.
  intros at_x at_y value. unfold is_negative_power. pose proof (sign_of_spec _ _ at_x) as sign.
  destruct (sign_of v) as [[] |]; cbn [Sign] in sign; try easy.
  - (* A negative base. *)
    destruct w as [k d |]; [destruct (Z.even d) eqn:odd |]; intros [= <-].
    rewrite Rabs_left by exact sign. split; [lra |].
    rewrite (is_power_unique x y z (powerRZ (-1) k * Rpower (- x) y) value).
    + rewrite minus_one_power. destruct (Z.even k); cbn; lra.
    + right. right. split; trivial. exists k, d. destruct at_y as [_ fraction].
      now rewrite <- Z.odd_spec, <- Z.negb_even, odd.
  - (* A positive one. *)
    intros [= <-]. rewrite Rabs_pos_eq by lra. split; trivial.
    apply (is_power_unique x y _ _ value). now left.
Qed.

(** The sign of a power, or that it is huge. This costs a logarithm. *)
Definition power_bound (v w : Number) : Form :=
  match is_negative_power v w with
  | Some negative =>
      if is_vast (Near (mul 64 (enclose 64 w) (logarithm 64 (enclose 128 (magnitude v)))))
      then huge negative else Beside (if negative then Lt else Gt) 0
  | None => Unnamed
  end.

Lemma power_bound_has x y z v w : Holds x v -> Holds y w -> is_power x y z ->
  Has z (power_bound v w).
Proof.
  intros at_x at_y value. unfold power_bound.
  destruct (is_negative_power v w) as [negative |] eqn:sign; [| exact I].
  destruct (is_negative_power_spec _ _ _ _ _ _ at_x at_y value sign) as [nonzero ->].
  unfold Rpower. pose proof (exp_pos (y * ln (Rabs x))) as positive.
  destruct (is_vast _) eqn:vast; [| destruct negative; cbn; lra].
  refine (huge_has (y * ln (Rabs x)) _ _ _ _ vast _); [cbn [Holds]; auto 6 with ball | lra].
Qed.

(** ** Functions of two numbers *)

(** [q] pi, with [q] changed by [f]. *)
Definition with_multiple (form : Form) (f : Number -> Number) : Form :=
  match form with TimesPi n d => times_pi (Some (f (Exact n d))) | _ => Unnamed end.

Lemma with_multiple_has x z form f : Has x form ->
  (forall r q, Holds r q -> x = r * PI -> Multiple z (Some (f q))) -> Has z (with_multiple form f).
Proof.
  destruct form as [| n d | |]; try easy. intros [positive value] changed.
  now apply times_pi_has, (changed (IZR n / IZR d)).
Qed.

(** The remainder of two multiples of pi, as such a multiple. *)
Definition remainder_multiple (v : Number) (first second : Form) : option Number :=
  match multiple_of v first, second with
  | Some q, TimesPi n d => match remainder 64 q (Exact n d) with Found r => Some r | _ => None end
  | _, _ => None
  end.

Lemma remainder_multiple_spec x y v first second q : Holds x v -> Has x first -> Has y second ->
  remainder_multiple v first second = Some q -> exists r, Holds r q /\ is_remainder x y (r * PI).
Proof.
  intros at_x has_x has_y. unfold remainder_multiple.
  pose proof (multiple_of_spec _ _ _ at_x has_x) as of_x.
  destruct (multiple_of v first) as [u |], second as [| n d | |]; try easy.
  destruct of_x as (a & at_a & ->), has_y as [positive ->].
  pose proof (remainder_settles 64 a _ u (Exact n d) at_a (conj positive eq_refl)) as settles.
  destruct (remainder _ _ _); intros [= <-].
  destruct settles as (r & (nonzero & k & floor & ->) & at_r).
  set (b := IZR n / IZR d) in *. pose proof PI_RGT_0.
  eexists. split; [exact at_r |]. split; [nra |]. exists k. split; [| lra].
  now replace (a * PI / (b * PI)) with (a / b) by (field; lra).
Qed.

(** A power needs a bound only if its ball [is_vague]: it has no sign, or is beyond the range. *)
Definition binary_form (f : Binary) (v w : Number) (first second : Form) (is_vague : bool) : Form :=
  match f with
  | Plus => sum_form v w first second
  | Minus =>
      match first, second with
      | Unnamed, Unnamed => Unnamed
      | _, _ => sum_form v (opposite w) first (unary_form Neg w second)
      end
  | Times =>
      match v, w with
      | Exact _ _, _ => with_multiple second (fun q => product 64 v q)
      | _, Exact _ _ => with_multiple first (fun q => product 64 q w)
      | _, _ => Unnamed
      end
  | Divide =>
      match w with Exact _ _ => with_multiple first (fun q => quotient 64 q w) | _ => Unnamed end
  | Power =>
      if is_vague then power_bound v w else
      match first with
      | ExpOf n d => match product 64 w (Exact n d) with Exact n d => ExpOf n d | _ => Unnamed end
      | _ => Unnamed
      end
  | Atan2 => times_pi (angle_multiple v w)
  | Modulo => times_pi (remainder_multiple v first second)
  | _ => Unnamed
  end.

Lemma binary_form_has f x y z v w first second is_vague :
  Holds x v -> Holds y w -> Has x first -> Has y second -> binary f x y z ->
  Has z (binary_form f v w first second is_vague).
Proof.
  intros at_x at_y has_x has_y value. destruct f; try exact I; cbn [binary binary_form] in *.
  - (* Plus *) subst z. now apply sum_form_has.
  - (* Minus *)
    assert (as_sum : Has z (sum_form v (opposite w) first (unary_form Neg w second))).
    { subst z. apply sum_form_has; auto with ball. now apply (unary_form_has Neg y). }
    now destruct first, second.
  - (* Times *)
    assert (scales_second : Has z (with_multiple second (fun q => product 64 v q))).
    { apply (with_multiple_has y); trivial. intros r q at_r ->.
      exists (x * r). split; [auto with ball | lra]. }
    destruct v; trivial. destruct w; [| exact I]. apply (with_multiple_has x); trivial.
    intros r q at_r ->. exists (r * y). split; [auto with ball | lra].
  - (* Divide *)
    destruct w; [| exact I]. destruct value as [nonzero ->]. apply (with_multiple_has x); trivial.
    intros r q at_r ->. exists (r / y). split; [auto with ball | lra].
  - (* Power *)
    destruct is_vague; [now apply (power_bound_has x y) |].
    destruct first as [| | n d |]; try exact I. destruct has_x as [positive ->].
    pose proof (product_holds 64 y _ w (Exact n d) at_y (conj positive eq_refl)) as exponent.
    destruct (product _ _ _); [| exact I]. destruct exponent as [below fraction]. split; trivial.
    apply (is_power_unique _ _ _ _ value). left. split; [apply exp_pos |].
    unfold Rpower. now rewrite ln_exp, fraction.
  - (* Atan2 *) now apply times_pi_has, (angle_multiple_spec x y).
  - (* Modulo *)
    apply times_pi_has. destruct (remainder_multiple _ _ _) as [q |] eqn:found; [| exact I].
    destruct (remainder_multiple_spec _ _ _ _ _ _ at_x has_x has_y found) as (r & at_r & other).
    exists r. split; [exact at_r | exact (is_remainder_unique _ _ _ _ value other)].
Qed.
