(** * A stream from blocks of digits

    The reader of such a stream decides how many digits each block has. So the stream is built for
    every schedule of requests, and no later proof can tell which was taken. *)

From SD Require Export core.stream core.integer.

(** The next [count] digits of [x], as the integer that they spell, and a state for the rest. *)
Inductive NextBlock (State : Type) (value : State -> R) (x : R) (count : nat) : Type :=
  next_block (spelt : Z) (state : State) (fits : (Z.abs spelt < shl 1 count)%Z)
    (bound : -1 <= value state <= 1) (split : 2 ^ count * x = IZR spelt + value state).
Arguments next_block {State value x count}.

(** The first of the [1 + later] digits that spell [block]: its top bit, with its sign. *)
Definition leading_digit (block : Z) (later : nat) : Sd :=
  if (shl 1 later <=? block)%Z then SdR else if (block <=? - shl 1 later)%Z then SdL else SdM.

Lemma leading_digit_fits block later : (Z.abs block < shl 1 (S later))%Z ->
  (Z.abs (block - shl (sd_int (leading_digit block later)) later) < shl 1 later)%Z.
Proof.
  unfold leading_digit, shl. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
  destruct (_ <=? block)%Z eqn:high; [| destruct (block <=? _)%Z eqn:low]; cbn [sd_int]; lia.
Qed.

(** A real that has a next block lies in [[-1, 1]]. *)
Lemma NextBlock_bound {State value x count} : NextBlock State value x count -> -1 <= x <= 1.
Proof.
  intros [spelt state fits bound split].
  assert (1 - shl 1 count <= spelt <= shl 1 count - 1)%Z as [lower%IZR_le upper%IZR_le] by lia.
  to_reals. pose proof (pow2_pos count). nra.
Qed.

(** A real of which [count] digits are still at hand, after so many [requests]. *)
Inductive Pending (State : Type) (value : State -> R) : Type :=
  pending (x : R) (requests count : nat) (block : NextBlock State value x count).
Arguments pending {State value}.
Extraction Implicit pending [x].

Local Notation pending_value := (fun '(pending x _ _ _) => x).

(** A block that is not empty gives a digit and a shorter block. *)
Lemma emit_digit State value x (requests later : nat)
  (block : NextBlock State value x (S later)) : Next (Pending State value) pending_value x.
Proof.
  destruct block as [spelt state fits bound split]. pose (d := leading_digit spelt later).
  assert (NextBlock State value (2 * x - d) later) as shorter.
  { apply (next_block _ state (leading_digit_fits spelt later fits) bound).
    fold d. to_reals. simpl in split. lra. }
  continue d (pending (2 * x - d) requests later shorter). exact (NextBlock_bound shorter).
Defined.
Extraction Implicit emit_digit [value x].

(** If every state can give a block of any length, then the value of every state is in coI,
    whatever lengths are asked for: request [i] is for [1 + schedule i] digits. *)
Theorem from_blocks_on (schedule : nat -> nat) (State : Type) (value : State -> R)
  (next : forall state count, (1 <= count)%nat -> NextBlock State value (value state) count)
  (state : State) : CoI (value state).
Proof.
  refine (Coinduction (Pending State value) pending_value _
            (pending (value state) 1 _ (next state (S (schedule O)) (Nat.lt_0_succ _)))).
  clear state. intros [x requests [|later] block].
  - (* The block is used up, so x is the value of its state: ask for the next. *)
    destruct block as [spelt state fits _ split].
    apply (emit_digit State value x (S requests) (schedule requests)).
    destruct (next state (S (schedule requests))) as [spelt' state' fits' bound' split']; [lia |].
    apply (next_block spelt' state' fits' bound').
    replace spelt with 0%Z in split by (cbn in fits; lia). now replace x with (value state) by lra.
  - (* Some digits are at hand. *)
    exact (emit_digit State value x requests later block).
Defined.
Extraction Implicit from_blocks_on [value].

(** If every state can give a block of any length, then the value of every state is in coI.

    The proof is opaque, so that what is proved from it holds for every schedule. *)
Corollary from_blocks (State : Type) (value : State -> R)
  (next : forall state count, (1 <= count)%nat -> NextBlock State value (value state) count)
  (state : State) : CoI (value state).
Proof. exact (from_blocks_on (fun _ => O) State value next state). Qed.
Extraction Implicit from_blocks [value].
