(** * Where the paper misleads about Cauchy reals *)

From SD Require Import core.prefix cauchy.modulus.

(** The error of [n] digits is not below [2^-n]: every stream of 1 reaches that bound. *)
Theorem error_bound_is_reached (code : CoI 1) n : Rabs (1 - Sum (take 1 code n)) = / 2 ^ n.
Proof.
  assert (forall digits, Sum digits <= 1 - / 2 ^ length digits) as largest.
  { induction digits as [|d later]; cbn [Sum length]; [lra |].
    rewrite precision_S. pose proof (sd_bound d). lra. }
  specialize (largest (take 1 code n)). rewrite take_length in largest.
  pose proof (CoIMeaning 1 code n). split_Rabs; lra.
Qed.

(** The paper defines a real by terms that are within [2^-(p+1)] of it from [M p] on. The modulus
    [max (M (p + 1)) (p + 2)] of RealComplete is not of that kind, even if the reals are: it is only
    a Cauchy modulus. Here [xs] is 1/4 up to index 3, and 0 from there on. *)
Theorem completeness_gives_only_a_Cauchy_modulus : exists xs M (diagonal : nat -> R) p,
  Cauchy xs M /\ Conv xs 0 M /\ (forall n, Rabs (xs n - diagonal n) < / 2 ^ S n) /\ (1 <= p)%nat /\
  / 2 ^ S p < Rabs (0 - diagonal (Nat.max (M (p + 1)) (p + 2))%nat).
Proof.
  pose (xs n := if (n <=? 3)%nat then 1 / 4 else 0). pose (M p := (if p <=? 2 then 0 else 4)%nat).
  assert (Mon M) as mon.
  { intros p q. unfold M. destruct (Nat.leb_spec p 2), (Nat.leb_spec q 2); lia. }
  assert (forall p n, (M p <= n)%nat -> 0 <= xs n <= / 2 ^ p) as small.
  { intros p n. unfold M, xs. pose proof (precision_pos p).
    destruct (Nat.leb_spec p 2) as [coarse%precision_le |], (Nat.leb_spec n 3); lra || lia. }
  exists xs, M, (fun n => xs n + / 2 ^ S n / 2), 1%nat. repeat split; try exact mon.
  - intros p m n _ ?%small ?%small. arith.
  - intros p n _ ?%small. arith.
  - intros n. pose proof (precision_pos (S n)). split_Rabs; lra.
  - lia.
  - cbn. split_Rabs; lra.
Qed.

(** [poslog p] is not the number of binary digits of [p]. *)
Theorem poslog_is_not_the_length : poslog 4 = 2%nat /\ bits 4 = 3%nat.
Proof. split; reflexivity. Qed.
