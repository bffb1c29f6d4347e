(** * Locating a real from three digits *)

From SD Require Export core.prefix.

(** One of three overlapping parts of [[-1, 1]] that holds [x]. *)
Inductive Side (x : R) : Type :=
| Left (located : x <= - 1 / 8)
| Middle (located : Rabs x <= 1 / 4)
| Right (located : 1 / 8 <= x).

(** If [x] is in coI, then [x <= -1/8], or [|x| <= 1/4], or [1/8 <= x].

    Three digits that spell [t] confine [x] to [[t - 1, t + 1] / 8]. *)
Lemma TripleCases x (code : CoI x) : Side x.
Proof.
  pose proof (approx_close x code 3) as close. set (t := approx x code 3) in close.
  destruct (t <=? -2)%Z eqn:low; [| destruct (2 <=? t)%Z eqn:high].
  - (* t <= -2 *)
    apply Left. assert (IZR t <= -2) by (apply IZR_le; lia). arith.
  - (* 2 <= t *)
    apply Right. assert (2 <= IZR t) by (apply IZR_le; lia). arith.
  - (* -1 <= t <= 1 *)
    apply Middle. assert (-1 <= IZR t <= 1) by (split; apply IZR_le; lia). arith.
Defined.
Extraction Implicit TripleCases [x].
