(** * The intermediate value theorem

    A continuous function that changes sign has a root, but in general no program finds it: where
    the function is nearly flat, no number of its digits tells on which side the root lies. A lower
    bound on the slope repairs that, because a small value then means that the root is near.

    That the root exists is classical. It comes from the standard library, and it is erased, with
    the function on the reals and its continuity. The program is given the ends of the interval,
    the bound on the slope, and the function on streams. It bisects, with one value of the function
    for each digit of the root. *)

From Coq Require Import Ranalysis Rpower.
From SD Require Import core.average apps.mul cauchy.rational cauchy.str_to_cs cauchy.approx_split.

(** ** The hypotheses *)

(** [f] takes streams to streams. Only the arguments of a lemma or a constructor can be erased, so
    the real and its stream are passed together, as a [Member]. *)
Definition OnStreams (f : R -> R) : Type :=
  forall input : Member, CoI (f (let (x, _) := input in x)).

(** Between [a] and [b], the slope of [f] is at least [2^-l]. *)
Definition Steep (f : R -> R) (a b : R) (l : nat) : Prop :=
  forall x y, a <= x -> x <= y -> y <= b -> y - x <= 2 ^ l * (f y - f x).

(** ** Comparisons that end *)

(** A true statement about [x] and [c]. Where they are close, more than one is true. *)
Inductive Position (x c : R) (n : nat) : Type :=
| Below (below : x <= c)
| Near (near : Rabs (2 ^ n * (x - c)) <= 1)
| Above (above : c <= x).

(** If [y] is in coI, then [y <= 0], or [|y| <= 2^-n], or [0 <= y].

    The first [n] digits spell an integer [t] that is within 1 of [2^n y]. *)
Lemma rough_sign y (code : CoI y) (n : nat) : Position y 0 n.
Proof.
  pose proof (approx_close y code n) as close. set (t := approx y code n) in close.
  pose proof (pow2_pos n) as positive. apply Rabs_le_iff in close.
  destruct (t <? 0)%Z eqn:low; [| destruct (0 <? t)%Z eqn:high].
  - (* t <= -1 *)
    apply Below. assert (IZR t <= -1) by (apply IZR_le; lia). nra.
  - (* 1 <= t *)
    apply Above. assert (1 <= IZR t) by (apply IZR_le; lia). nra.
  - (* t = 0 *)
    apply Near. replace t with 0%Z in close by lia. arith.
Defined.
Extraction Implicit rough_sign [y].

(** Two rationals can be compared outright. *)
Lemma in_order (p q : Fraction) : {p <= q} + {q <= p}.
Proof.
  pose proof (up_to_midpoint_spec p q q) as order.
  destruct (up_to_midpoint p q q); [left | right]; lra.
Defined.

(** Every rational in [[-1, 1]] is in coI. *)
Lemma CoIFraction (c : Fraction) (bound : -1 <= c <= 1) : CoI c.
Proof.
  pose proof (den_positive c) as positive. apply Rationals; [now apply lt_IZR |].
  assert (IZR (num c) = c * IZR (den c)) by (unfold fraction_real; field; lra).
  apply Z.abs_le. split; apply le_IZR; to_reals; nra.
Defined.

(** A root [r] of a steep function can be compared with any rational [c], to any precision.

    Inside the interval, [f c] has the sign of [c - r], and [|c - r| <= 2^l |f c|]. So [n + l]
    digits of [f c] are enough. *)
Lemma locate_root f r (f_code : OnStreams f) (a b : Fraction) (l : nat) (c : Fraction) (n : nat)
  (within : -1 <= a /\ b <= 1) (steep : Steep f a b l) (inside : a <= r <= b) (zero : f r = 0) :
  Position r c n.
Proof.
  destruct (in_order c a) as [before | from_a]; [apply Above; lra |].
  destruct (in_order b c) as [after | up_to_b]; [apply Below; lra |].
  assert (-1 <= c <= 1) as bound by lra.
  assert (0 <= c - r <= 2 ^ l * f c \/ 2 ^ l * f c <= c - r <= 0) as distance.
  { pose proof (steep r c) as rising. pose proof (steep c r) as falling. rewrite zero in *. lra. }
  pose proof (pow2_pos l) as l_positive. pose proof (pow2_pos n) as n_positive.
  destruct (rough_sign (f c) (f_code (member c (CoIFraction c bound))) (n + l))
    as [negative | small | positive].
  - (* f c <= 0: the root is still to come. *)
    apply Above. nra.
  - (* |f c| <= 2^-(n+l): the root is within 2^-n. *)
    apply Near. rewrite pow_add in small. unfold_sizes. nra.
  - (* 0 <= f c: the root has been passed. *)
    apply Below. nra.
Defined.
Extraction Implicit locate_root [f r].

(** ** Bisection *)

(** After [n] digits that spell [k], what remains of [r] is [2^n r - k]. *)
Inductive Bracket (r : R) : Type :=
  bracket (k : Z) (n : nat) (close : -1 <= 2 ^ n * r - IZR k <= 1).

(** If [|r| <= 1], and [r] can be compared with every rational, then [r] is in coI.

    The digits so far confine [r] to an interval with the midpoint [k/2^n]. Comparing [r] with that
    chooses the left, the middle or the right half, and this choice is the next digit. *)
Lemma bisection r (locate : forall (c : Fraction) n, Position r c n) (bound : -1 <= r <= 1) :
  CoI r.
Proof.
  by_code (Coinduction (Bracket r) (fun '(bracket _ k n _) => 2 ^ n * r - IZR k) _
             (bracket r 0 0 _)).
  intros [k n close]. pose proof (pow2_pos n) as positive.
  assert (IZR k = 2 ^ n * dyadic k n) as midpoint by (rewrite dyadic_real; field; lra).
  assert {d : Sd | -1 <= 2 * (2 ^ n * r - IZR k) - d <= 1} as [d fits].
  { destruct (locate (dyadic k n) (S n)) as [below | near | above].
    - (* The left half. *) exists SdL. cbn [sd_real]. nra.
    - (* The middle half. *) exists SdM. cbn [pow] in near. arith.
    - (* The right half. *) exists SdR. cbn [sd_real]. nra. }
  continue d (bracket r (shl k 1 + sd_int d) (S n) _); to_reals; cbn [pow]; lra.
Defined.
Extraction Implicit bisection [r].

(** ** The theorem *)

(** A root of [f] between [a] and [b], with its stream. *)
Inductive Root (f : R -> R) (a b : R) : Type :=
  root (x : R) (code : CoI x) (inside : a <= x <= b) (zero : f x = 0).
Extraction Implicit root [x].

(** Let [f] be continuous and take streams to streams. If [a <= b] are rationals in [[-1, 1]],
    between which the slope of [f] is at least [2^-l], and [f a <= 0 <= f b], then [f] has a root
    in [[a, b]] that is in coI. *)
Theorem IntermediateValue f (f_code : OnStreams f) (a b : Fraction) (l : nat)
  (within : -1 <= a /\ b <= 1) (order : a <= b) (continuous : continuity f)
  (steep : Steep f a b l) (signs : f a <= 0 <= f b) : Root f a b.
Proof.
  (* Classically there is a root. The program never looks at it. *)
  assert (f a * f b <= 0) as change by nra.
  pose (found := IVT_cor f a b continuous order change).
  destruct (proj2_sig found) as [inside zero].
  (* It can be compared with every rational, so bisection gives its digits. *)
  refine (root f a b (proj1_sig found) (bisection _ _ _) inside zero); [| lra].
  intros c n. exact (locate_root f _ f_code a b l c n within steep inside zero).
Defined.
Extraction Implicit IntermediateValue [f].

(** ** The cube root of 1/2 *)

(** The ends of the interval. *)
Definition half : Fraction := fraction 1 2 Rlt_0_2.
Definition one : Fraction := fraction 1 1 Rlt_0_1.

(** [x^3 - 1/2], halved so that its values stay in [[-1, 1]]. *)
Definition cubic (x : R) : R := (x * x * x - 1 / 2) / 2.

(** It takes streams to streams, by two products and an average. *)
Lemma cubic_code : OnStreams cubic.
Proof.
  intros [x code]. unfold cubic.
  pose (cube := CoIMult _ _ (CoIMult _ _ code code) code).
  by_code (CoIAverage _ _ cube (CoIClosureInv SdL _ CoIZero)).
Defined.

(** It has a root in [[1/2, 1]], where its slope [3x^2/2] is more than [1/4]. *)
Lemma cubic_root : Root cubic half one.
Proof.
  apply (IntermediateValue cubic cubic_code half one 2); unfold cubic, fraction_real; cbn.
  - (* The interval lies in [-1, 1], *) lra.
  - (* and is not empty. *) lra.
  - (* A polynomial is continuous. *) reg.
  - (* The slope: y^3 - x^3 = (y - x)(x^2 + xy + y^2). *)
    intros x y from_half order _. assert (3 / 4 <= x * x + x * y + y * y) by nra. nra.
  - (* The sign changes. *) lra.
Defined.

(** That root is [(1/2)^(1/3)]. *)
Example cube_root_of_half : CoI (Rpower (1 / 2) (/ 3)).
Proof.
  destruct cubic_root as [x code inside zero]. by_code code.
  unfold cubic in zero. unfold fraction_real in inside. cbn in inside.
  replace (1 / 2) with (x ^ 3) by lra.
  rewrite <- Rpower_pow, Rpower_mult by lra.
  replace (INR 3 * / 3) with 1 by (cbn; lra). rewrite Rpower_1; lra.
Defined.
