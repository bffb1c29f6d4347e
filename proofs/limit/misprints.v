(** * Where the paper misleads about the direct limit *)

From SD Require Import core.prefix cauchy.modulus.

(** The printed term goes on with the sequence from [M 3], where the proof has [M 4]. But the digit
    that the term at [M 4] selects, here 1, need not suit the term at [M 3]. *)
Theorem precision_3_is_too_coarse : exists xs x M,
  Conv xs x M /\ (forall n, -1 <= xs n <= 1) /\ 1 / 8 <= xs (M 4%nat) /\
  (CoI (2 * xs (M 3 + 0)%nat - 1) -> False).
Proof.
  exists (fun n => match n with O => - 1 / 16 | S O => 1 / 8 | _ => 1 / 16 end), (1 / 16),
    (fun p => p - 3)%nat.
  split; [split | split; [| split]].
  - intros p q. lia.
  - intros p [|[|n]] _ late.
    + pose proof (precision_le p 3 ltac:(lia)). arith.
    + pose proof (precision_le p 4 ltac:(lia)). arith.
    + pose proof (precision_pos p). arith.
  - intros [|[|n]]; lra.
  - simpl. lra.
  - intros bound%CoI_bound. simpl in bound. lra.
Qed.

(** The printed term applies [DoublePlusOne] after the digit 1, which is chosen when [1/8 <= x].
    What its name says has no stream then, so it must compute [2x - 1]. *)
Theorem double_plus_one_is_misnamed x : 1 / 8 <= x -> CoI (2 * x + 1) -> False.
Proof. intros right bound%CoI_bound. lra. Qed.

(** The paper's three sets of streams, by their first digits. *)
Definition listed_right (a b c : Sd) : bool :=
  match a, b, c with
  | SdR, (SdR | SdM), _ | SdR, SdL, (SdR | SdM) | SdM, SdR, (SdR | SdM) => true
  | _, _, _ => false
  end.

Definition listed_middle (a b c : Sd) : bool :=
  match a, b, c with
  | SdM, SdM, _ | SdL, SdR, SdR | SdR, SdL, SdL | SdM, SdR, SdL | SdM, SdL, SdR => true
  | _, _, _ => false
  end.

Definition listed_left (a b c : Sd) : bool :=
  match a, b, c with
  | SdL, (SdL | SdM), _ | SdL, SdR, (SdL | SdM) | SdM, SdL, (SdL | SdM) => true
  | _, _, _ => false
  end.

(** Those sets are what TripleCases finds by comparing [4a + 2b + c] with 2 and -2. *)
Theorem listed_cases_are_thresholds a b c : let t := numerator [a; b; c] in
  listed_right a b c = (2 <=? t)%Z /\ listed_left a b c = (t <=? -2)%Z /\
  listed_middle a b c = (Z.abs t <=? 1)%Z.
Proof. now destruct a, b, c. Qed.
