(** * The square root on all of [[0, 1]] *)

From SD Require Export core.shift core.reading apps.heron.

(** If [x] is in coI and [1/8 <= x], then [sqrt x] is in coI, as the limit of Heron's sequence.

    Any modulus from [poslog] upwards will do, once it is at least 1. *)
Lemma root_of_large (method : Method) (M : nat -> nat) x (code : CoI x) (large : 1 / 8 <= x)
  (monotone : Mon M) (late : forall p, (poslog p <= M p)%nat) : CoI (sqrt x).
Proof.
  pose (modulus := fun p => Nat.max (M p) 1).
  assert (forall hs, Conv hs (sqrt x) heron_modulus -> Conv hs (sqrt x) modulus) as later.
  { intros hs [_ close]. unfold modulus, heron_modulus in *. split.
    - intros p q less%monotone. lia.
    - intros p n positive far. specialize (late p). apply close; lia. }
  assert (1 / 16 <= x) as divisible by lra.
  assert (Conv (HeronSequence x) (sqrt x) modulus) as conv.
  { apply later, HeronPoslog. pose proof (CoI_bound code). lra. }
  refine match method with
         | Block => _
         | _ => SdLim method _ _ modulus (CoIHeron method x code divisible) conv
         end.
  (* By blocks, the terms are trimmed. *)
  destruct (TrimmedHeron x code large) as [hs terms _ _ trimmed_conv].
  exact (SdLim Block hs _ modulus terms (later hs trimmed_conv)).
Defined.
Extraction Implicit root_of_large [x].

(** What three digits show of [0 <= x]. *)
Inductive SqrtCase (x : R) : Type :=
| IsZero (zero : x = 0)
| IsSmall (quadruple : CoI (4 * x))
| IsLarge (large : 1 / 8 <= x).

(** If [x] is in coI and [0 <= x], then [x = 0], or [4x] is in coI, or [1/8 <= x].

    Three digits spell [t] with [8x = t + y]. *)
Lemma sqrt_cases x (code : CoI x) (sign : 0 <= x) : SqrtCase x.
Proof.
  destruct (split_at x (prefetch x code 3) 3) as [t y rest bound split].
  destruct (t <=? -1)%Z eqn:negative; [| destruct (t <=? 1)%Z eqn:small].
  - (* t <= -1 *)
    apply IsZero. apply Z.leb_le, IZR_le in negative. lra.
  - (* t is 0 or 1: a digit of 4x. *)
    apply IsSmall. by_code (CoIClosureInv (if (t =? 0)%Z then SdM else SdR) y rest).
    assert (t = 0 \/ t = 1)%Z as [-> | ->] by lia; simpl; lra.
  - (* 2 <= t *)
    apply IsLarge. assert (2 <= IZR t) by (apply IZR_le; lia). lra.
Defined.
Extraction Implicit sqrt_cases [x].

Lemma sqrt_quadruple x : 0 <= x -> sqrt (4 * x) = 2 * sqrt x.
Proof. intros sign. replace 4 with (2 * 2) by lra. rewrite sqrt_mult, sqrt_square; lra. Qed.

(** If [x] is in coI and [0 <= x], then [sqrt x] is in coI, with any modulus [M] from [poslog]
    upwards for Heron's sequence.

    Heron's divisions need [x] away from zero. A small [x] has [sqrt x = (0 + sqrt 4x)/2], which
    gives a digit and the same problem again. *)
Theorem CoISqrtWith (method : Method) (M : nat -> nat) x (code : CoI x) (sign : 0 <= x)
  (monotone : Mon M) (late : forall p, (poslog p <= M p)%nat) : CoI (sqrt x).
Proof.
  refine (Coinduction NonNegative (fun '(non_negative x _ _) => sqrt x) _
            (non_negative x code sign)).
  clear x code sign. intros [x code sign].
  destruct (sqrt_cases x code sign) as [zero | quadruple | large].
  - (* x = 0 *)
    stop SdM CoIZero. rewrite zero, sqrt_0. arith.
  - (* x <= 1/4: the root of 4x remains. *)
    pose proof (sqrt_quadruple x sign) as halved.
    assert (0 <= sqrt (4 * x) <= 1) as range.
    { split; [apply sqrt_pos |]. rewrite <- sqrt_1. apply sqrt_le_1_alt, (CoI_bound quadruple). }
    continue SdM (non_negative (4 * x) quadruple _).
  - (* 1/8 <= x: Heron's limit has all the digits. *)
    destruct (CoIClosure _ (root_of_large method M x code large monotone late))
      as [d y rest bound split].
    stop d rest.
Defined.
Extraction Implicit CoISqrtWith [x].

(** If [x] is in coI and [0 <= x], then [sqrt x] is in coI. *)
Theorem CoISqrt (method : Method) x (code : CoI x) (sign : 0 <= x) : CoI (sqrt x).
Proof.
  apply (CoISqrtWith method heron_modulus x code sign heron_modulus_mon).
  intros p. apply Nat.le_max_l.
Defined.
Extraction Implicit CoISqrt [x].
