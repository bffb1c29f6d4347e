(** * The table of what is mapped, against Coq's own definitions

    Coq computes each example. The translator turns it into Rust, where the mapped functions take
    the place of Coq's, and a test compares the two. Extraction fails if a row is not used here. *)

From SD Require Import core.prefix core.reading core.schedule core.table limit.sequence.
From Coq Require QArith.QArith.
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

Definition small : list Z := [0; 1; -1; 2; 3; -3; 6; 64; -64; 65].
Definition order (c : comparison) : Z := match c with Lt => -1 | Eq => 0 | Gt => 1 end.
Definition holds {P Q} (decision : {P} + {Q}) : bool := if decision then true else false.
Definition on_pairs (f : Z -> Z -> Z * Z) :=
  on_Z (fun a b => fst (f a b)) ++ on_Z (fun a b => snd (f a b)).

Example z_div := on_Z Z.div ++ on_Z Z.modulo ++ on_pairs Z.div_eucl ++ on_pairs Z.quotrem.
Example z_gcd :=
  on_Z Z.gcd ++ on_Z (fun a b => fst (Z.ggcd a b)) ++ on_pairs (fun a b => snd (Z.ggcd a b)).
Example z_pow :=
  each Z.pow small small ++ each Z.pow integers [2; 3] ++ each Z.pow_pos small [1; 6]%positive.
Example z_shifts := each Z.shiftl integers small ++ each Z.shiftr integers small.
Example z_bitwise :=
  on_Z Z.land ++ on_Z Z.lor ++ on_Z Z.lxor ++ each (fun a n => Z.b2z (Z.testbit a n)) integers small.
Example z_order := on_Z (fun a b => order (a ?= b)) ++ test_Z Z.gtb ++ test_Z Z.geb.
Example z_decisions := flat_map test_Z
  [fun a b => holds (Z.eq_dec a b); fun a b => holds (Z_lt_dec a b); fun a b => holds (Z_le_dec a b);
   fun a b => holds (Z_gt_dec a b); fun a b => holds (Z_ge_dec a b);
   fun a b => holds (Z_lt_le_dec a b); fun a b => holds (Z_le_gt_dec a b)].
Example z_unary := flat_map (fun f => map f (integers ++ small))
  [Z.abs; Z.sgn; Z.square; Z.sqrt; Z.log2; Z.log2_up; Z.div2; fun a => Z.b2z (Z.even a);
   fun a => Z.b2z (Z.odd a); fun a => Zpos (Z.to_pos a); fun a => Z.of_N (Z.to_N a);
   fun a => Z.of_N (Z.abs_N a)].
Example z_to_nat := each (fun f a => Z.of_nat (f a)) [Z.to_nat; Z.abs_nat] small.

Definition ns : list N := map Z.abs_N integers.
Definition on_N (f : N -> N -> N) := each (fun a b => Z.of_N (f a b)) ns ns.
Definition on_small_N (f : N -> N -> N) := each (fun a b => Z.of_N (f a b)) ns [0; 1; 2; 5]%N.
Definition test_N (f : N -> N -> bool) := on_N (fun a b => N.b2n (f a b)).

Example n_binary := flat_map on_N
  [N.add; N.sub; N.mul; N.div; N.modulo; N.gcd; N.min; N.max; fun a b => fst (N.div_eucl a b);
   fun a b => snd (N.div_eucl a b)] ++ flat_map on_small_N [N.pow; N.shiftl; N.shiftr].
Example n_order := each (fun a b => order (a ?= b)%N) ns ns ++
  flat_map test_N [N.eqb; N.leb; N.ltb; fun a b => holds (N.eq_dec a b)].
Example n_unary := each (fun f a => Z.of_N (f a))
  [N.succ; N.pred; N.square; N.sqrt; N.log2; N.div2; fun a => N.b2n (N.even a);
   fun a => N.b2n (N.odd a)] ns.
Example n_nat := on_one_nat (fun n => N.to_nat (N.of_nat n * 3)).

Definition ps : list positive := 3%positive :: map Z.to_pos (map Z.abs integers).
Definition on_pos (f : positive -> positive -> positive) := each (fun a b => Zpos (f a b)) ps ps.
Definition test_pos (f : positive -> positive -> bool) := each (fun a b => Z.b2z (f a b)) ps ps.

Example pos_binary := flat_map on_pos [Pos.add; Pos.sub; Pos.mul; Pos.gcd; Pos.min; Pos.max] ++
  each (fun a b => Zpos (a ^ b)) ps [1; 2; 5]%positive ++
  flat_map (fun f => each (fun a n => Zpos (f a n)) ps [0; 1; 65]%N) [Pos.shiftl; Pos.shiftr].
Example pos_order := each (fun a b => order (a ?= b)%positive) ps ps ++
  flat_map test_pos [Pos.eqb; Pos.leb; Pos.ltb; fun a b => holds (Pos.eq_dec a b)].
Example pos_unary :=
  each (fun f a => Zpos (f a)) [Pos.succ; Pos.pred; Pos.square; Pos.sqrt; Pos.size] ps ++
  map (fun a => Z.of_nat (Pos.size_nat a)) ps.
Example pos_nat :=
  flat_map (fun f => on_one_nat (fun n => Pos.to_nat (f n))) [Pos.of_nat; Pos.of_succ_nat].

(** [Q] is translated, and runs on the rows above. *)
Example rationals := on_pairs (fun a b =>
  let q := QArith_base.Qmake a (Z.to_pos (Z.abs b)) in
  let r := Qreduction.Qred (QArith_base.Qplus q (QArith_base.Qinv q)) in
  (QArith_base.Qnum r, Zpos (QArith_base.Qden r))).

(** This is not mapped, so it runs on the constructors of [Z], [N] and [positive]. *)
Example z_cases := on_Z Z.ldiff.

(** Each operator keeps its operands together. *)
Example z_nesting := on_Z (fun a b => - (a - (b - a)) - - (b + 1) + (if b <? a - b then a else - a)).

Example options := map (fun n => match nth_error integers n with Some a => a | None => 5 end) naturals.

(** ** Tables *)

Definition squares : Table Z := fold_left (fun table a => push table (a * a)) small empty.
Definition shown (table : Table Z) : list Z :=
  Z.of_nat (size table) :: map (get (-1) table) (seq 0 13) ++ to_list table.

(** No table changes when others are made from it. *)
Definition relatives (table : Table Z) : list (Table Z) :=
  let longer := push table 5 in
  [push table 6; set table 0 7; set longer (size table) 8; set table (size table) 9; longer; table;
   match longer with push earlier last => push earlier (- last) | empty => empty end].
Example tables := flat_map shown (relatives empty ++ relatives squares).

(** Loops that thread a table through. A test also runs them on a million entries. *)
Fixpoint fill (count : nat) (table : Table Z) : Table Z :=
  match count with O => table | S n => fill n (push table (get 0 table (size table - 1) + 1)) end.
Fixpoint add_up (count index : nat) (table : Table Z) : Table Z :=
  match count with
  | O => table
  | S n => add_up n (S index) (set table (S index) (get 0 table index + get 0 table (S index)))
  end.
Definition triangle (n : nat) : Z := get 0 (add_up n 0 (fill n empty)) (n - 1).
Example triangles := map triangle naturals.

(** ** Integers that are only read *)

Inductive Ball : Type := Around (mid rad : Z) (places : nat).
Record Span : Type := { low : Ball; high : Z }.
Definition mid (ball : Ball) : Z := let (mid, _, _) := ball in mid.
Definition times (a b : Ball) : Ball :=
  let (m, r, p) := a in let (n, s, q) := b in Around (m * n) (Z.abs m * s + Z.abs n * r) (p + q).
Definition wider (a b : Ball) : Ball :=
  let (_, r, _) := a in let (m, s, p) := b in if s <? r then a else if m =? r then b else Around r s p.
Definition later (span : Span) : Z -> Z :=
  let (m, r, _) := low span in let top := high span in
  match m with Z0 => Z.add top | _ => fun a => a * r + m - top end.
Fixpoint total (balls : list Ball) : Z :=
  match balls with [] => 0 | ball :: others => mid ball - total others end.

Example borrowed := on_Z (fun a b =>
  let ball := Around a b 1 in let table := push (push empty ball) (times ball ball) in
  let square := get ball table 1 in
  later {| low := wider ball square; high := mid (get ball table 2) |} b +
  total [times square (get ball table 0); wider square ball]).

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
