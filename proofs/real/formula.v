(** * What the calculator promises

    Formulas, their meaning, and when an answer is correct. [real/theorem.v] proves that every
    answer of the evaluator is. To know what that says, read [real/grid.v], on rounding, and this
    file. They import no algorithm, and every function on the reals in them is the standard
    library's. Of ours they use only [CoI x], a stream of signed digits for an [x] in [[-1, 1]]. *)

From Coq Require Export Reals List ZArith.
From SD Require Export core.stream real.grid.

(** ** Formulas *)

(** [Degrees] reads its argument as an angle in degrees, and gives it in radians. [ToFloat] rounds to
    the nearest binary float with [digits] bits, whose last bit counts at least [2^least]. It has no
    value if the result reaches [2^top] in size. *)
Inductive Unary : Type :=
| Neg | Abs | Sqrt | Root (degree : positive)
| Exp | Ln | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh
| Degrees | Sin | Cos | Tan | Asin | Acos | Atan
| Expm1 | Log1p | Erf | Erfc
| ToInteger (direction : Direction) | ToFloat (digits : nat) (least top : Z).

(** [Log] takes the base second, and [Atan2] the ordinate first. [PowerModulo m] is [x^y mod m]. *)
Inductive Binary : Type :=
| Plus | Minus | Times | Divide | Min | Max | Power | Log
| Atan2 | Modulo | PowerModulo (modulus : Z) | Gcd | Lcm | Binomial.

(** A formula is a list of steps. A step names earlier ones by their positions, from 0. [Digits] is
    the real that a stream stands for, and [Literal d e] is [d 10^e]. *)
Inductive Step : Type :=
| Integer (n : Z)
| Pi
| Digits (x : R) (code : CoI x)
| Apply (f : Unary) (i : nat)
| Combine (f : Binary) (i j : nat)
| Literal (digits exponent : Z).
Extraction Implicit Digits [x].

(** ** Their meaning

    Coq's functions are total: [1/0], [sqrt (-1)] and [ln 0] are all 0 there. So the meaning is a
    relation, "[z] is the value at [x]", and outside a function's domain no [z] is. *)

(** The error function is 0 at 0, and has the derivative [2 / sqrt PI * exp (- t^2)]. *)
Definition is_erf (F : R -> R) : Prop :=
  F 0 = 0 /\ forall t, derivable_pt_lim F t (2 / sqrt PI * exp (- (t * t))).

Definition unary (f : Unary) (x z : R) : Prop :=
  match f with
  | Neg => z = - x
  | Abs => z = Rabs x
  | Sqrt => 0 <= x /\ z = sqrt x
  | Root n => z ^ Pos.to_nat n = x /\ (0 <= x -> 0 <= z)
  | Exp => z = exp x
  | Ln => 0 < x /\ z = ln x
  | Sinh => z = sinh x
  | Cosh => z = cosh x
  | Tanh => z = tanh x
  | Asinh => z = arcsinh x
  | Acosh => 0 <= z /\ cosh z = x
  | Atanh => tanh z = x
  | Degrees => z = x * PI / 180
  | Sin => z = sin x
  | Cos => z = cos x
  | Tan => cos x <> 0 /\ z = tan x
  | Asin => -1 <= x <= 1 /\ z = asin x
  | Acos => -1 <= x <= 1 /\ z = acos x
  | Atan => z = atan x
  | Expm1 => z = exp x - 1
  | Log1p => -1 < x /\ z = ln (1 + x)
  | Erf => exists erf, is_erf erf /\ z = erf x
  | Erfc => exists erf, is_erf erf /\ z = 1 - erf x
  | ToInteger direction => exists k, RoundsTo direction x k /\ z = IZR k
  | ToFloat digits least top =>
      exists k e, OnGrid (Floating 2 digits (Some least)) (RoundsTo ToNearest) x k e /\
        z = IZR k * powerRZ 2 e /\ Rabs z < powerRZ 2 top
  end.

(** [0^0] is 1. A negative base takes any exponent that can be written with an odd denominator: so
    [(-8)^(1/3)] and [(-8)^(2/6)] are -2, and [(-8)^0.333] has no value. *)
Definition is_power (x y z : R) : Prop :=
  (0 < x /\ z = Rpower x y) \/
  (x = 0 /\ ((0 < y /\ z = 0) \/ (y = 0 /\ z = 1))) \/
  (x < 0 /\ exists a b, Z.Odd b /\ y = IZR a / IZR b /\ z = powerRZ (-1) a * Rpower (- x) y).

(** The angle of the point [(x, y)], above [- PI] and at most [PI]. The origin has none. *)
Definition is_angle (y x z : R) : Prop :=
  (0 < x /\ z = atan (y / x)) \/
  (x <= 0 /\ 0 < y /\ z = PI / 2 - atan (x / y)) \/
  (x <= 0 /\ y < 0 /\ z = - PI / 2 - atan (x / y)) \/
  (x < 0 /\ y = 0 /\ z = PI).

(** The remainder has the sign of the divisor [y]. *)
Definition is_remainder (x y z : R) : Prop :=
  y <> 0 /\ exists k, RoundsTo Downward (x / y) k /\ z = x - y * IZR k.

(** [x (x - 1) ... (x - n + 1)]. *)
Fixpoint falling (x : R) (n : nat) : R :=
  match n with O => 1 | S m => falling x m * (x - INR m) end.

Definition binary (f : Binary) (x y z : R) : Prop :=
  match f with
  | Plus => z = x + y
  | Minus => z = x - y
  | Times => z = x * y
  | Divide => y <> 0 /\ z = x / y
  | Min => z = Rmin x y
  | Max => z = Rmax x y
  | Power => is_power x y z
  | Log => 0 < x /\ 0 < y /\ y <> 1 /\ z = ln x / ln y
  | Atan2 => is_angle x y z
  | Modulo => is_remainder x y z
  | PowerModulo m => exists w, is_power x y w /\ is_remainder w (IZR m) z
  | Gcd => exists a b, x = IZR a /\ y = IZR b /\ z = IZR (Z.gcd a b)
  | Lcm => exists a b, x = IZR a /\ y = IZR b /\ z = IZR (Z.lcm a b)
  | Binomial =>
      exists k, y = IZR k /\
        z = if (k <? 0)%Z then 0 else falling x (Z.to_nat k) / INR (fact (Z.to_nat k))
  end.

Definition step_value (earlier : list R) (step : Step) (z : R) : Prop :=
  match step with
  | Integer n => z = IZR n
  | Pi => z = PI
  | Digits x _ => z = x
  | Apply f i => exists x, nth_error earlier i = Some x /\ unary f x z
  | Combine f i j =>
      exists x y, nth_error earlier i = Some x /\ nth_error earlier j = Some y /\ binary f x y z
  | Literal digits exponent => z = IZR digits * powerRZ 10 exponent
  end.

(** Every step has a value, so every argument is in the domain of its function. *)
Inductive Values : list Step -> list R -> Prop :=
| no_values : Values [] []
| one_more steps values step z :
    Values steps values -> step_value values step z -> Values (steps ++ [step]) (values ++ [z]).

(** The value of a formula is that of its last step, provided that every step has one, used or not.
    There is at most one such value, as [Means_unique] in [real/meaning.v] shows. *)
Definition Means (formula : list Step) (x : R) : Prop :=
  exists values, Values formula (values ++ [x]).

(** The arguments of the step have values, and its function has none there. *)
Definition OutsideDomain (earlier : list R) (step : Step) : Prop :=
  match step with
  | Apply f i => exists x, nth_error earlier i = Some x /\ forall z, ~ unary f x z
  | Combine f i j => exists x y,
      nth_error earlier i = Some x /\ nth_error earlier j = Some y /\ forall z, ~ binary f x y z
  | _ => False
  end.

(** ** Questions and answers *)

Inductive Question : Type :=
| Places (n : nat) | Significant (n : nat) | WhichSign | WhichFraction
| Rounding (grid : Grid) (direction : Direction) | Terms (n : nat).

Inductive Closeness : Type := Exactly | Nearest | NearTie.

Inductive Answer : Type :=
(** The number [k / 10^places], where [places] may be negative. *)
| Decimal (k places : Z) (closeness : Closeness)
| Signed (sign : comparison)
(** Not always in lowest terms. *)
| Rational (numerator denominator : Z)
(** The step at this position is outside its domain. *)
| NoValue (position : nat)
(** This promises nothing, not even that more precision would help. It carries a hint for the next
    try: where the evaluation stopped, and about the binary logarithms of the size and of the error
    of the number that stopped it. *)
| Undecided (position : nat) (size error : option Z)
(** The number [k base^e]. Here [Nearest] means correctly rounded in the direction asked for. *)
| GridPoint (k e : Z) (closeness : Closeness)
(** The number is beyond [2^1024] in size, and so beyond every double. *)
| Overflow (negative : bool)
(** The first terms of the continued fraction, which may be fewer than were asked for. *)
| Continued (terms : list Z) (complete : bool).

(** How the integer [k] stands to [t]. [Nearest] is correct rounding, with a tie going to the even
    integer. [NearTie] is the even neighbour of a number that is within 0.01 of a tie. *)
Definition Close (closeness : Closeness) (t : R) (k : Z) : Prop :=
  match closeness with
  | Exactly => t = IZR k
  | Nearest => Rabs (t - IZR k) < 1 / 2 \/ (Rabs (t - IZR k) = 1 / 2 /\ Z.Even k)
  | NearTie => 49 / 100 <= Rabs (t - IZR k) <= 51 / 100 /\ Z.Even k
  end.

(** [k] has [n] digits, and they are those of [t]. Either [t] has [n] digits before its point too,
    or [k] is a power of ten to which [t] rounds even at the next place. So two digits of 9.96 are
    10, and those of 9.94 are not. *)
Definition HasDigits (n : nat) (closeness : Closeness) (t : R) (k : Z) : Prop :=
  (10 ^ n <= 10 * Rabs (IZR k) /\ Rabs (IZR k) < 10 ^ n /\ 10 ^ n <= 10 * Rabs t /\
   Close closeness t k) \/
  (10 ^ n = 10 * Rabs (IZR k) /\ Close closeness (10 * t) (10 * k) /\
   (closeness = NearTie -> Rabs t < Rabs (IZR k))).

(** [Close] for any direction. Only rounding to nearest has ties. *)
Definition Directed (direction : Direction) (closeness : Closeness) (t : R) (k : Z) : Prop :=
  match closeness with
  | Exactly => t = IZR k
  | Nearest => RoundsTo direction t k
  | NearTie => direction = ToNearest /\ Close NearTie t k
  end.

(** The continued fraction of [x] starts with [terms], and has no others if it is [complete]. *)
Fixpoint StartsWith (x : R) (terms : list Z) (complete : bool) : Prop :=
  match terms with
  | [] => complete = false
  | a :: later =>
      RoundsTo Downward x a /\
      ((x = IZR a /\ later = []) \/ (x <> IZR a /\ StartsWith (/ (x - IZR a)) later complete))
  end.

Definition Correct (formula : list Step) (question : Question) (answer : Answer) : Prop :=
  match answer, question with
  | Decimal k places closeness, Places n =>
      exists x, Means formula x /\ places = Z.of_nat n /\ Close closeness (x * 10 ^ n) k
  | Decimal k places closeness, Significant n =>
      exists x, Means formula x /\
        (HasDigits n closeness (x * powerRZ 10 places) k \/
         (x = 0 /\ k = 0%Z /\ closeness = Exactly))
  | Signed sign, WhichSign =>
      exists x, Means formula x /\ match sign with Lt => x < 0 | Eq => x = 0 | Gt => 0 < x end
  | Rational n d, WhichFraction => (0 < d)%Z /\ Means formula (IZR n / IZR d)
  | GridPoint k e closeness, Rounding grid direction =>
      exists x, Means formula x /\ OnGrid grid (Directed direction closeness) x k e
  | Overflow negative, Rounding (Floating _ _ (Some _)) _ =>
      exists x, Means formula x /\ 2 ^ 1024 < if negative then - x else x
  | Continued terms complete, Terms _ => exists x, Means formula x /\ StartsWith x terms complete
  | NoValue i, _ =>
      (forall x, ~ Means formula x) /\ exists values step,
        Values (firstn i formula) values /\ nth_error formula i = Some step /\
        OutsideDomain values step
  | Undecided _ _ _, _ => True
  | _, _ => False
  end.
