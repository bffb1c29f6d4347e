(** * What rounding means

    This is part of what the calculator promises, with [real/formula.v]. It has no algorithm. *)

From Coq Require Export Reals List ZArith.
From SD Require Export core.arith.

Inductive Direction : Type := ToNearest | Downward | Upward | TowardZero.

(** [t] rounds to the integer [k]. A tie goes to the even integer. *)
Definition RoundsTo (direction : Direction) (t : R) (k : Z) : Prop :=
  match direction with
  | ToNearest => Rabs (t - IZR k) < 1 / 2 \/ (Rabs (t - IZR k) = 1 / 2 /\ Z.Even k)
  | Downward => IZR k <= t < IZR k + 1
  | Upward => IZR k - 1 < t <= IZR k
  | TowardZero => (0 <= t /\ IZR k <= t < IZR k + 1) \/ (t <= 0 /\ IZR k - 1 < t <= IZR k)
  end.

(** The numbers [k base^e] to which a result is rounded. In fixed point [e] is given. In floating
    point [k] has so many digits, but [e] may have a least value, as for the subnormal numbers of
    IEEE 754. The doubles are [Floating 2 53 (Some (-1074))], below [2^1024] in size. *)
Inductive Grid : Type :=
| Fixed (base exponent : Z)
| Floating (base : Z) (digits : nat) (least : option Z).

Definition base_of (grid : Grid) : Z :=
  match grid with Fixed base _ | Floating base _ _ => base end.

(** [x] in units of [base^e]. *)
Definition in_units (base : Z) (x : R) (e : Z) : R := x / powerRZ (IZR base) e.

(** The last digit of [x] counts units of [base^e]. In floating point, [x] then has the given
    number of digits before the point, or fewer if [e] cannot be less. If there is no least [e], any
    serves for 0. *)
Definition LastPlace (grid : Grid) (x : R) (e : Z) : Prop :=
  match grid with
  | Fixed _ exponent => e = exponent
  | Floating base digits least =>
      let t := Rabs (in_units base x e) in
      t < IZR base ^ digits /\
      ((x = 0 /\ least = None) \/ least = Some e \/ IZR base ^ digits <= IZR base * t) /\
      match least with Some least => (least <= e)%Z | None => True end
  end.

(** [k] has no more digits than the grid allows. *)
Definition Fits (grid : Grid) (k : Z) : Prop :=
  match grid with
  | Fixed _ _ => True
  | Floating base digits _ => Rabs (IZR k) < IZR base ^ digits
  end.

(** [k base^e] is [x], rounded at its last place, where [rounds] says how a number stands to an
    integer. After a carry, as from 9.96 to 10.0, the last zero does not fit and is left out. *)
Definition OnGrid (grid : Grid) (rounds : R -> Z -> Prop) (x : R) (k e : Z) : Prop :=
  let base := base_of grid in
  (2 <= base)%Z /\ Fits grid k /\
  ((LastPlace grid x e /\ rounds (in_units base x e) k) \/
   (LastPlace grid x (e - 1) /\ rounds (in_units base x (e - 1)) (k * base)%Z /\
    ~ Fits grid (k * base))).
