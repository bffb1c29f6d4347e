(** * The table of what is mapped, against Coq's own definitions

    Coq computes each example. The translator turns it into Rust, where the mapped functions take
    the place of Coq's, and a test compares the two. Extraction fails if a row is not used here. *)

From SD Require Import core.prefix core.reading core.schedule limit.sequence.
Local Open Scope Z_scope.

(** ** Numbers *)

Definition naturals : list nat := [0; 1; 2; 3; 4; 7; 8; 9; 65]%nat.

(** Both signs, zero, and both sides of a machine word. The last is too long for a literal. *)
Definition integers : list Z :=
  [0; 1; -1; 2; -2; 7; -7; 12; -18446744073709551616; 18446744073709551615;
   0x3000000000000000000000000000000050].

Definition each {A B} (f : A -> B -> Z) (left : list A) (right : list B) : list Z :=
  flat_map (fun a => map (f a) right) left.
Definition on_nat (f : nat -> nat -> nat) := each (fun a b => Z.of_nat (f a b)) naturals naturals.
Definition on_one_nat (f : nat -> nat) := map (fun n => Z.of_nat (f n)) (seq 0 70).
Definition test_nat (f : nat -> nat -> bool) := on_nat (fun a b => Nat.b2n (f a b)).
Definition on_Z (f : Z -> Z -> Z) := each f integers integers.
Definition test_Z (f : Z -> Z -> bool) := on_Z (fun a b => Z.b2z (f a b)).

Example nat_add := on_nat Nat.add.
Example nat_sub := on_nat Nat.sub.
Example nat_mul := on_nat Nat.mul.
Example nat_div := on_nat Nat.div.
Example nat_modulo := on_nat Nat.modulo.
Example nat_min := on_nat Nat.min.
Example nat_max := on_nat Nat.max.
Example nat_pow := each (fun a b => Z.of_nat (a ^ b)) (seq 0 5) (seq 0 5).
Example nat_div2 := on_one_nat Nat.div2.
Example nat_even := on_one_nat (fun n => Nat.b2n (Nat.even n)).
Example nat_sqrt := on_one_nat Nat.sqrt.
Example nat_log2 := on_one_nat Nat.log2.
Example nat_eqb := test_nat Nat.eqb.
Example nat_leb := test_nat Nat.leb.
Example nat_ltb := test_nat Nat.ltb.
Example nat_le_lt_dec := test_nat (fun a b => if le_lt_dec a b then true else false).
Example nat_cases := on_one_nat (fun n => match n with O => 5 | 1 => O | S m => S (S m) end)%nat.

Example z_add := on_Z Z.add.
Example z_sub := on_Z Z.sub.
Example z_mul := on_Z Z.mul.
Example z_quot := on_Z Z.quot.
Example z_rem := on_Z Z.rem.
Example z_min := on_Z Z.min.
Example z_max := on_Z Z.max.
Example z_eqb := test_Z Z.eqb.
Example z_leb := test_Z Z.leb.
Example z_ltb := test_Z Z.ltb.
Example z_opp := map Z.opp integers.
Example z_shl := each shl integers naturals.
Example z_shr := each shr integers naturals.
Example z_bits := map (fun a => Z.of_nat (bits a)) integers.
Example z_trailing_zeros := map (fun a => Z.of_nat (trailing_zeros a)) integers.

(** These are not mapped, so they run on the constructors of [Z] and [positive]. *)
Example z_cases := on_Z Z.land ++ on_Z Z.div ++ map Z.abs integers.

(** Each operator keeps its operands together. *)
Example z_nesting := on_Z (fun a b => - (a - (b - a)) - - (b + 1) + (if b <? a - b then a else - a)).

Example options := map (fun n => match nth_error integers n with Some a => a | None => 5 end) naturals.

(** ** Streams *)

Local Open Scope R_scope.

(** [a / 7], for [|a| <= 3]. *)
Definition Sevenths : Type := {a : Z | (-3 <= a <= 3)%Z}.
Definition sevenths (a : Sevenths) : R := IZR (proj1_sig a) / 7.

(** Long division that rounds to the nearest, so that the digits depend on the schedule. *)
Definition divide (state : Sevenths) count (some : (1 <= count)%nat) :
  NextBlock Sevenths sevenths (sevenths state) count.
Proof.
  destruct state as [a small]. pose (spelt := ((shl a count + 3) / 7)%Z).
  assert (-3 <= shl a count - 7 * spelt <= 3)%Z as left.
  { unfold spelt. Z.div_mod_to_equations. lia. }
  refine (next_block spelt (exist _ (shl a count - 7 * spelt)%Z left : Sevenths) _ _ _);
    unfold sevenths; cbn [proj1_sig].
  - clearbody spelt. unfold shl in *. assert (0 < 2 ^ Z.of_nat count)%Z by lia. nia.
  - destruct left as [lower%IZR_le upper%IZR_le]. lra.
  - to_reals. lra.
Defined.

Definition minus_two : Sevenths.
Proof. exists (-2)%Z. lia. Defined.

Definition digits {x} (code : CoI x) : list Z := map sd_int (take x code 30).
Extraction Implicit digits [x].

(** Asks for 3 digits, then 5 more, then 70 more, and then for one at a time. *)
Definition requests {x} (code : CoI x) : list Z :=
  let spelt := map (approx x code) [0; 3; 8; 2; 78]%nat in spelt ++ map sd_int (take x code 90).
Extraction Implicit requests [x].

Example blocks := requests (from_blocks _ sevenths divide minus_two).

(** [from_blocks] hides its schedule from Coq, which computes this in place of [blocks]. *)
Definition blocks_in_coq :=
  requests (from_blocks_on (fun i => nth i [2; 4; 69] 0)%nat _ sevenths divide minus_two).

(** A corecursion that continues. *)
Definition by_steps := from_blocks_on (fun i => i) _ sevenths divide minus_two.
Example continuing := digits by_steps.

(** A corecursion that stops, with a stream that starts with a constructor. *)
Definition halve {x} (code : CoI x) (_ : unit) : Next unit (fun _ => (SdR + (SdL + x) / 2) / 2) _ :=
  Stop SdR (CoIClosureInv SdL x code) eq_refl.
Extraction Implicit halve [x].
Example stopping := digits (Coinduction _ _ (halve by_steps) tt).

(** Hints on reading leave the digits as they are. *)
Example prefetching := digits (prefetch _ by_steps 7).
Example reading := digits (coinduction_reading _ by_steps 2 _ _ (halve by_steps) tt).
Example reading2 := digits (coinduction_reading2 _ _ by_steps by_steps 2 _ _ (halve by_steps) tt).

(** Terms are asked for in any order. *)
Example terms :=
  map (iterates (fun _ => Z) 1%Z (fun n a => Z.of_nat n - 3 * a)%Z) [4; 0; 9; 4; 1]%nat.

(** ** Forms that the proofs of the paper happen not to need *)

Local Open Scope Z_scope.

(** A coinductive type that is not mapped. *)
CoInductive Endless : Type := more (first : Z) (later : Endless).
CoFixpoint fibonacci (a b : Z) : Endless := more a (fibonacci b (a + b)).
Fixpoint firsts (n : nat) (numbers : Endless) : list Z :=
  match n, numbers with O, _ => [] | S n, more first later => first :: firsts n later end.
Example endless := firsts 20 (fibonacci 0 1).

(** Mutual recursion, on a tree that holds a list of trees. *)
Inductive Tree : Type := node (label : Z) (children : list Tree).
Fixpoint labels (tree : Tree) : list Z :=
  let (label, children) := tree in label :: flat_map labels children.
Fixpoint upwards (n : nat) : Tree :=
  match n with O => node 0 [] | S m => node (Z.of_nat n) [downwards m; upwards m] end
with downwards (n : nat) : Tree :=
  match n with O => node 0 [] | S m => node (- Z.of_nat n) [upwards m] end.
Example trees := let all := labels (upwards 5) in Z.of_nat (length all) :: all.
