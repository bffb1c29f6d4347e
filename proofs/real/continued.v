(** * Continued fractions

    A term is the floor of what remains of the number, and then the reciprocal of the fractional
    part remains. One term at a time would take quadratic time. So, as in the half-gcd algorithm, a
    block of terms is found from the leading half of the bits, and applied to all bits at once. *)

From SD Require Export real.integers.

(** The continued fraction of [x] is [found], which is in reverse order, and then that of [y]. *)
Definition Remains (x : R) (found : list Z) (y : R) : Prop :=
  forall later complete, StartsWith y later complete ->
    StartsWith x (rev_append found later) complete.

Lemma remains_next x found y k :
  Remains x found y -> IZR k < y < IZR k + 1 -> Remains x (k :: found) (/ (y - IZR k)).
Proof.
  intros remains between later complete rest. apply remains. split; [cbn | right]; intuition lra.
Qed.

(** The terms so far, how many more are wanted, and the matrix of the Möbius transformation
    [(a y + b) / (c y + d)] that gives what remains from [y], the remainder at some earlier time. *)
Inductive Stage : Type := stage (found : list Z) (wanted : nat) (a b c d : Z).

Definition Reaches (x y : R) (s : Stage) : Prop :=
  let (found, _, a, b, c, d) := s in
  IZR c * y + IZR d <> 0 /\ Remains x found ((IZR a * y + IZR b) / (IZR c * y + IZR d)).

Definition restart (found : list Z) (wanted : nat) : Stage := stage found wanted 1 0 0 1.

Lemma restart_reaches x y found wanted : Remains x found y -> Reaches x y (restart found wanted).
Proof. intros remains. split; [lra |]. now replace (_ / _) with y by field. Qed.

Definition transformed (p : nat) (a b c d : Z) (y : Ball) : Ball :=
  let line (u v : Z) := add (p + p) (full_product (integer u) y) (integer v) in
  div p (line a b) (line c d).

Lemma transformed_inside p a b c d y ball : Inside y ball ->
  Inside ((IZR a * y + IZR b) / (IZR c * y + IZR d)) (transformed p a b c d ball).
Proof. unfold transformed. auto 6 using full_product_inside with ball. Qed.

(** The floor of every member of a ball, if none of them is an integer. *)
Definition strict_floor (y : Ball) : option Z :=
  match y with
  | Around m r e =>
      let places := Z.to_nat (- e) in
      if (0 <? e)%Z || (2 * bits m + 64 <? places)%nat then None else
      let k := shr m places in
      let fraction := (m - shl k places)%Z in
      if ((r <? fraction) && (fraction + r <? shl 1 places))%Z then Some k else None
  | Whole => None
  end.

Lemma strict_floor_spec y ball k :
  Inside y ball -> strict_floor ball = Some k -> IZR k < y < IZR k + 1.
Proof.
  destruct ball as [| m r e]; [easy |]. intros (d & near & ->). cbn [strict_floor].
  destruct (Z.ltb_spec 0 e) as [| sign]; [easy |]. destruct (_ <? _)%nat; [easy |]. cbn [orb].
  replace (two e) with (/ 2 ^ Z.to_nat (- e)) by (rewrite <- two_nat, <- two_opp; f_equal; lia).
  generalize (Z.to_nat (- e)). intros n. destruct (_ && _) eqn:inside; [intros [= <-] | easy].
  apply andb_prop in inside as [above%Z.ltb_lt%IZR_lt below%Z.ltb_lt%IZR_lt]. to_reals.
  pose proof (pow2_pos n) as unit. set (y := (IZR m + d) * _).
  assert (scaled : y * 2 ^ n = IZR m + d) by (unfold y; field; lra). nra.
Qed.

(** Terms one by one, from a short ball [y] for the earlier remainder. *)
Fixpoint single_terms (fuel p : nat) (y : Ball) (s : Stage) : Stage :=
  match fuel, s with
  | S less, stage found (S wanted) a b c d =>
      match strict_floor (transformed p a b c d y) with
      | Some k => single_terms less p y (stage (k :: found) wanted c d (a - k * c) (b - k * d))
      | None => s
      end
  | _, _ => s
  end.

Lemma single_terms_reaches x y ball p fuel :
  Inside y ball -> forall s, Reaches x y s -> Reaches x y (single_terms fuel p ball s).
Proof.
  intros inside. induction fuel as [| less rest]; intros [found [| wanted] a b c d] reaches;
    trivial.
  cbn [single_terms]. destruct (strict_floor _) as [k |] eqn:floor; trivial.
  apply (strict_floor_spec _ _ _ (transformed_inside _ _ _ _ _ _ _ inside)) in floor.
  destruct reaches as [nonzero remains]. apply (remains_next _ _ _ k) in remains; trivial.
  set (t := _ / _) in *.
  assert (below : IZR (a - k * c) * y + IZR (b - k * d) = (t - IZR k) * (IZR c * y + IZR d)).
  { unfold t. to_reals. now field. }
  apply rest. unfold Reaches. rewrite below. split; [apply Rmult_integral_contrapositive; lra |].
  replace (_ / _) with (/ (t - IZR k)); [exact remains | field; lra].
Qed.

(** The terms that [p] bits of [y] give: those of its first half, and then those of the first half
    of what remains. The second matrix is multiplied with the first. *)
Fixpoint block (depth p : nat) (y : Ball) (found : list Z) (wanted : nat) : Stage :=
  let y := round p y in
  match depth with
  | O => single_terms p p y (restart found wanted)
  | S less =>
      let half := (Nat.div2 p + 8)%nat in
      let (first, still, a, b, c, d) := block less half y found wanted in
      if (still =? wanted)%nat then single_terms 1 p y (restart found wanted) else
      let (second, left_over, a', b', c', d') :=
        block less half (transformed p a b c d y) first still in
      stage second left_over (a' * a + b' * c) (a' * b + b' * d) (c' * a + d' * c) (c' * b + d' * d)
  end.

Lemma block_reaches x depth : forall p y ball found wanted,
  Inside y ball -> Remains x found y -> Reaches x y (block depth p ball found wanted).
Proof.
  induction depth as [| less halves]; intros p y ball found wanted inside%(round_inside p) remains;
    cbn [block]; [now apply single_terms_reaches, restart_reaches |].
  set (half := (_ + 8)%nat). pose proof (halves half _ _ _ wanted inside remains) as first_half.
  destruct (block less half _ found wanted) as [first still a b c d], first_half
    as [nonzero middle].
  destruct (_ =? _)%nat; [now apply single_terms_reaches, restart_reaches |].
  pose proof (halves half _ _ _ still (transformed_inside p a b c d _ _ inside) middle)
    as second_half.
  destruct (block less half _ first still) as [second left_over a' b' c' d'].
  destruct second_half as [nonzero' last]. set (t := (IZR a * y + IZR b) / _) in *.
  assert (composed : forall u v, IZR (u * a + v * c) * y + IZR (u * b + v * d)
    = (IZR u * t + IZR v) * (IZR c * y + IZR d)).
  { intros u v. unfold t. to_reals. now field. }
  unfold Reaches. rewrite !composed. split; [now apply Rmult_integral_contrapositive |].
  replace (_ / _) with ((IZR a' * t + IZR b') / (IZR c' * t + IZR d')); [exact last | now field].
Qed.

(** What remains of a number after a block. A fraction stays as it is, and takes single steps. *)
Definition after_block (p : nat) (v : Number) (found : list Z) (wanted : nat)
    : Number * list Z * nat :=
  match v with
  | Exact _ _ => (v, found, wanted)
  | Near y =>
      let q := useful p y in
      let (more, still, a, b, c, d) := block (Nat.log2 (q / 96)) q y found wanted in
      (Near (transformed q a b c d y), more, still)
  end.

Lemma after_block_spec p x y v found wanted : Holds y v -> Remains x found y ->
  let '(w, more, _) := after_block p v found wanted in exists z, Holds z w /\ Remains x more z.
Proof.
  intros at_y remains. destruct v as [| ball]; cbn [after_block]; [eauto |].
  pose proof (block_reaches x (Nat.log2 (useful p ball / 96)) (useful p ball) _ _ _ wanted at_y
    remains)
    as reaches.
  destruct (block _ _ _ _ _) as [more still a b c d], reaches as [_ later].
  eexists. split; [now apply transformed_inside, at_y | exact later].
Qed.

(** [y - k], and its reciprocal, with no search for a common divisor. *)
Definition less_integer (p : nat) (v : Number) (k : Z) : Number :=
  match v with Exact n d => Exact (n - k * d) d | Near a => Near (sub p a (integer k)) end.

Definition reciprocal (p : nat) (v : Number) : Number :=
  match v with Exact n d => Exact d n | Near a => Near (div p (integer 1) a) end.

Lemma less_integer_holds p y v k : Holds y v -> Holds (y - IZR k) (less_integer p v k).
Proof.
  destruct v as [n d |]; cbn [Holds less_integer]; [| auto with ball].
  intros [positive ->]. split; trivial. to_reals. field. apply not_0_IZR. lia.
Qed.

Lemma reciprocal_holds p y v : 0 < y -> Holds y v -> Holds (/ y) (reciprocal p v).
Proof.
  intros positive. destruct v as [n d |]; cbn [Holds reciprocal].
  - intros [below%IZR_lt ->]. assert (above : 0 < IZR n) by (apply Rinv_0_lt_compat in below; nra).
    split; [now apply lt_IZR | field; lra].
  - intros inside. apply (inside_eq (1 / y)); [auto with ball | lra].
Qed.

(** A single term with all the bits, which may be huge or the last, and then a block. *)
Fixpoint expand (fuel p : nat) (v : Number) (found : list Z) (wanted : nat) : list Z * bool :=
  match fuel, wanted with
  | S less, S still =>
      match integer_part p Downward v None with
      | None => (rev_append found [], false)
      | Some k =>
          let fraction := less_integer p v k in
          match sign_of fraction with
          | Some Gt =>
              let '(w, more, still) := after_block p (reciprocal p fraction) (k :: found) still in
              expand less p w more still
          | Some Eq => (rev_append found [k], true)
          | _ => (rev_append found [k], false)
          end
      end
  | _, _ => (rev_append found [], false)
  end.

Lemma expand_spec x p fuel : forall y v found wanted, Holds y v -> Remains x found y ->
  let (terms, complete) := expand fuel p v found wanted in StartsWith x terms complete.
Proof.
  induction fuel as [| less rest]; intros y v found [| still] at_y remains; try now apply remains.
  cbn [expand]. pose proof (integer_part_spec p Downward _ _ None at_y I) as floor.
  destruct (integer_part _ _ _ _) as [k |]; [| now apply remains].
  assert (last : StartsWith y [k] false).
  { split; trivial. destruct (Req_dec y (IZR k)); [now left | now right]. }
  pose proof (less_integer_holds p _ _ k at_y) as at_fraction.
  pose proof (sign_of_spec _ _ at_fraction) as sign.
  destruct (sign_of _) as [[] |]; cbn [Sign] in sign; try now apply remains.
  - (* The number is k, and the fraction ends. *)
    apply remains. split; trivial. left. split; [lra | easy].
  - (* It is above k, and the reciprocal remains. *)
    apply (remains_next _ _ _ k) in remains; [| cbn in floor; lra].
    pose proof (after_block_spec p _ _ _ _ still (reciprocal_holds p _ _ sign at_fraction) remains)
      as next.
    destruct (after_block _ _ _ _) as [[w more] left_over], next as (z & at_z & later).
    exact (rest z w more left_over at_z later).
Qed.

(** Up to [n] terms, and whether they are all. *)
Definition continued_fraction (p : nat) (v : Number) (n : nat) : list Z * bool := expand n p v [] n.

Theorem continued_fraction_spec p x v n : Holds x v ->
  let (terms, complete) := continued_fraction p v n in StartsWith x terms complete.
Proof. intros at_x. apply (expand_spec x p n x); [exact at_x | now intros later complete]. Qed.
