(** * The functions of a formula

    Each checks its domain by the sign of a number, and then calls the function on balls. *)

From SD Require Export real.atan real.hyperbolic real.power.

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
  end.

#[local] Hint Extern 9 (_ <= _) => lra : ball.
#[local] Hint Extern 9 (_ <> _) => lra : ball.

Lemma unary_settles p f x v : Holds x v -> Settles (unary f x) (apply_unary p f v).
Proof.
  intros at_x. destruct f; cbn [apply_unary].
  - value (- x).
  - value (Rabs x).
  - by_sign x; [value (sqrt x) | outside | value (sqrt x)].
  - now apply root_settles.

  - value (exp x).
  - by_sign x; [outside .. | value (ln x)].
  - value (sinh x).
  - value (cosh x).
  - value (tanh x).
  - value (arcsinh x).
  - by_sign (x - 1); [| intros z; pose proof (cosh_range z); outside |].
    all: apply found_ball_settles, area_cosine_inside; auto with ball.
  - by_sign (1 - Rabs x); [intros z; pose proof (tanh_range z); outside .. |].
    apply found_ball_settles, area_tangent_inside; [auto with ball | split_Rabs; lra].

  - value (x * PI / 180).
  - value (sin x).
  - value (cos x).
  - apply (enclose_inside p) in at_x.
    generalize (tangent_inside p _ _ at_x) (tangent_defined p _ _ at_x).
    destruct (tangent _ _); [easy |]. intros inside defined.
    assert (cos x <> 0) by now apply defined. value (tan x).
  - by_sign (1 - Rabs x); [| outside |].
    all: assert (-1 <= x <= 1) by (split_Rabs; lra); value (asin x).
  - by_sign (1 - Rabs x); [| outside |].
    all: assert (-1 <= x <= 1) by (split_Rabs; lra); value (acos x).
  - value (atan x).
Qed.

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
  end.

Lemma binary_settles p f x y v w :
  Holds x v -> Holds y w -> Settles (binary f x y) (apply_binary p f v w).
Proof.
  intros at_x at_y. destruct f; cbn [apply_binary].
  - value (x + y).
  - value (x - y).
  - value (x * y).
  - by_sign y; [outside | value (x / y) ..].
  - value (Rmin x y).
  - value (Rmax x y).
  - now apply power_settles.
  - now apply log_to_base_settles.
Qed.
