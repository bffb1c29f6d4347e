(** * Bare streams: digits, and no real

    A proof of [CoI x] carries its real along, so Coq cannot run it. A [Str] is only the digits. *)

From SD Require Export core.digit.

(** An endless stream of signed digits. *)
CoInductive Str : Set := SCons (d : Sd) (rest : Str).
Infix ":::" := SCons (at level 60, right associativity).

(** The first digit. *)
Definition str_head (u : Str) : Sd := match u with d ::: _ => d end.

(** The digits after the first. *)
Definition str_tail (u : Str) : Str := match u with _ ::: rest => rest end.

(** The digit [d], for ever. *)
CoFixpoint always (d : Sd) : Str := d ::: always d.

(** [n] zeros, and then [u]. *)
Fixpoint after_zeros (n : nat) (u : Str) : Str :=
  match n with O => u | S n => SdM ::: after_zeros n u end.

(** The first [n] digits, which [Compute] can show. *)
Fixpoint first_digits (n : nat) (u : Str) : list Sd :=
  match n with O => [] | S n => str_head u :: first_digits n (str_tail u) end.

(** The first [n] digits of [u] and [v] are equal. *)
Fixpoint agree (n : nat) (u v : Str) : Prop :=
  match n with
  | O => True
  | S n => str_head u = str_head v /\ agree n (str_tail u) (str_tail v)
  end.

Lemma agree_first_digits n u v : agree n u v <-> first_digits n u = first_digits n v.
Proof.
  revert u v. induction n as [|n IH]; intros u v; cbn; [tauto |].
  rewrite IH. intuition congruence.
Qed.

Lemma agree_refl n u : agree n u u.
Proof. now apply agree_first_digits. Qed.

(** Streams that agree on [n] digits agree on fewer. *)
Lemma agree_le m n u v : (m <= n)%nat -> agree n u v -> agree m u v.
Proof.
  revert n u v. induction m as [|m IH]; intros [|n] u v fewer; cbn; try easy.
  intros [heads tails]. split; [exact heads | apply (IH n); [lia | exact tails]].
Qed.

Lemma agree_after_zeros m n u v :
  agree (m + n) (after_zeros m u) (after_zeros m v) <-> agree n u v.
Proof. induction m as [|m IH]; cbn; tauto. Qed.
