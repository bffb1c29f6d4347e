(** * The functions of a formula

    Each checks its domain by the sign of a number, and then calls the function on balls. *)

From SD Require Export real.atan real.hyperbolic real.power.
From SD Require Export real.angle real.erf real.integers real.near_zero.

(** The outcome of [f] at [v], with about [p] bits. *)
Definition apply_unary (p : nat) (f : Unary) (v : Number) : Outcome :=
  match f with
  | Neg => Found (opposite v)
  | Abs => Found (magnitude v)
  | Sqrt =>
      match sign_of v with
      | Some Lt => Outside | Some _ => Found (root_of_square p v) | None => Open
      end
  | Root n => root p n v

  | Exp => found_ball p (exponential p (enclose p v))
  | Ln =>
      match sign_of v with
      | Some Gt => found_ball p (logarithm p (enclose p v)) | Some _ => Outside | None => Open
      end
  | Sinh => found_ball p (hyperbolic_sine p (enclose p v))
  | Cosh => found_ball p (hyperbolic_cosine p (enclose p v))
  | Tanh => found_ball p (hyperbolic_tangent p (enclose p v))
  | Asinh => found_ball p (area_sine p (enclose p v))
  | Acosh =>
      match sign_of (difference p v (whole 1)) with
      | Some Lt => Outside | Some _ => found_ball p (area_cosine p (enclose p v)) | None => Open
      end
  | Atanh =>
      match sign_of (difference p (whole 1) (magnitude v)) with
      | Some Gt => found_ball p (area_tangent p (enclose p v)) | Some _ => Outside | None => Open
      end

  | Degrees => found_ball p (radians p (enclose p v))
  | Sin => found_ball p (sine p (enclose p v))
  | Cos => found_ball p (cosine p (enclose p v))
  | Tan => match tangent p (enclose p v) with Whole => Open | a => found_ball p a end
  | Asin =>
      match sign_of (difference p (whole 1) (magnitude v)) with
      | Some Lt => Outside | Some _ => found_ball p (arcsine p (enclose p v)) | None => Open
      end
  | Acos =>
      match sign_of (difference p (whole 1) (magnitude v)) with
      | Some Lt => Outside | Some _ => found_ball p (arccosine p (enclose p v)) | None => Open
      end
  | Atan => found_ball p (arctangent p (enclose p v))

  | Expm1 => found_ball p (exp_minus_one p v)
  | Log1p =>
      match sign_of (sum p (whole 1) v) with
      | Some Gt => found_ball p (ln_of_one_plus p v) | Some _ => Outside | None => Open
      end
  | Erf => found_ball p (erf_ball p v)
  | Erfc => found_ball p (erfc_ball p v)
  | ToInteger direction => rounded p direction v None
  | ToFloat digits least top => to_float p digits least top v
  end.

(* The lemmas on balls ask for their domains, which follow linearly from the signs. *)
#[local] Hint Extern 9 (_ <= _) => lra : ball.
#[local] Hint Extern 9 (_ <> _) => lra : ball.

(** The outcome of each function is true. A total function has a lemma in the hints, so its case
    only names the value. A partial one first splits on the sign that the program tests, into zero,
    negative and positive. *)
Lemma unary_settles p f x v : Holds x v -> Settles (unary f x) (apply_unary p f v).
Proof.
  intros at_x. destruct f; cbn [apply_unary].
  - (* Neg *) value (- x).
  - (* Abs *) value (Rabs x).
  - (* Sqrt: the domain is 0 <= x. *)
    by_sign x; [value (sqrt x) | outside | value (sqrt x)].
  - (* Root *) now apply root_settles.

  - (* Exp *) value (exp x).
  - (* Ln: the domain is 0 < x. *)
    by_sign x; [outside | outside | value (ln x)].
  - (* Sinh *) value (sinh x).
  - (* Cosh *) value (cosh x).
  - (* Tanh *) value (tanh x).
  - (* Asinh *) value (arcsinh x).
  - (* Acosh: the domain is 1 <= x, since no cosh is below 1. *)
    by_sign (x - 1); [| intros z; pose proof (cosh_range z) as range; outside |].
    all: apply found_ball_settles, area_cosine_inside; auto with ball.
  - (* Atanh: the domain is |x| < 1, since every tanh is there. *)
    by_sign (1 - Rabs x); [intros z; pose proof (tanh_range z) as range; outside .. |].
    apply found_ball_settles, area_tangent_inside; [auto with ball | split_Rabs; lra].

  - (* Degrees *) value (x * PI / 180).
  - (* Sin *) value (sin x).
  - (* Cos *) value (cos x).
  - (* Tan: an unbounded ball leaves the step open, and a bounded one shows that cos x <> 0. *)
    apply (enclose_inside p) in at_x.
    pose proof (tangent_inside p _ _ at_x) as inside.
    pose proof (tangent_defined p _ _ at_x) as defined.
    destruct (tangent _ _); [exact I |].
    assert (domain : cos x <> 0) by now apply defined. value (tan x).
  - (* Asin: the domain is |x| <= 1. *)
    by_sign (1 - Rabs x); [| outside |].
    all: assert (domain : -1 <= x <= 1) by (split_Rabs; lra); value (asin x).
  - (* Acos: the domain is |x| <= 1. *)
    by_sign (1 - Rabs x); [| outside |].
    all: assert (domain : -1 <= x <= 1) by (split_Rabs; lra); value (acos x).
  - (* Atan *) value (atan x).

  - (* Expm1 *) value (exp x - 1).
  - (* Log1p: the domain is -1 < x. *)
    by_sign (1 + x); [outside | outside |].
    assert (domain : -1 < x) by lra. value (ln (1 + x)).
  - (* Erf *)
    destruct erf_exists as [erf defining]. apply found_ball_settles. exists (erf x).
    split; [now exists erf | now apply erf_ball_inside].
  - (* Erfc *)
    destruct erf_exists as [erf defining]. apply found_ball_settles. exists (1 - erf x).
    split; [now exists erf | now apply erfc_ball_inside].
  - (* ToInteger *) now apply rounded_settles.
  - (* ToFloat *) now apply to_float_settles.
Qed.

(** The outcome of [f] at [v] and [w], with about [p] bits. *)
Definition apply_binary (p : nat) (f : Binary) (v w : Number) : Outcome :=
  match f with
  | Plus => Found (sum p v w)
  | Minus => Found (difference p v w)
  | Times => Found (product p v w)
  | Divide =>
      match sign_of w with
      | Some Eq => Outside | Some _ => Found (quotient p v w) | None => Open
      end
  | Min => Found (smaller p v w)
  | Max => Found (larger p v w)
  | Power => power p v w
  | Log => log_to_base p v w
  | Atan2 => point_angle p v w
  | Modulo => remainder p v w
  | PowerModulo m => power_remainder p m v w
  | Gcd => of_integers p Z.gcd v w
  | Lcm => of_integers p Z.lcm v w
  | Binomial => with_integer p w (binomial_coefficient p v)
  end.

(** The outcome of each function of two arguments is true. Division checks its domain here, and
    the other partial functions have lemmas in their own files. *)
Lemma binary_settles p f x y v w :
  Holds x v -> Holds y w -> Settles (binary f x y) (apply_binary p f v w).
Proof.
  intros at_x at_y. destruct f; cbn [apply_binary].
  - (* Plus *) value (x + y).
  - (* Minus *) value (x - y).
  - (* Times *) value (x * y).
  - (* Divide: the domain is y <> 0. *)
    by_sign y; [outside | value (x / y) ..].
  - (* Min *) value (Rmin x y).
  - (* Max *) value (Rmax x y).
  - (* Power *) now apply power_settles.
  - (* Log *) now apply log_to_base_settles.
  - (* Atan2 *) now apply point_angle_settles.
  - (* Modulo *) now apply remainder_settles.
  - (* PowerModulo *) now apply power_remainder_settles.
  - (* Gcd *) now apply of_integers_settles.
  - (* Lcm *) now apply of_integers_settles.
  - (* Binomial *) now apply binomial_settles.
Qed.
