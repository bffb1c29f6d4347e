(** * Tables

    A table is a list that grows at its end. In Rust it is an array, so [size], [get] and [push]
    take constant time, where [nth] on a list walks to its entry. So does [set], if the old table is
    not used again. The lemmas give each operation as one on [to_list]. *)

From Coq Require Import Arith Lia List.
Import ListNotations.

(** Entries are counted from 0, in the order in which they were pushed. *)
Inductive Table (A : Type) : Type := empty | push (earlier : Table A) (last : A).
Arguments empty {A}.
Arguments push {A}.

(** The entries, followed by [later]. *)
Fixpoint entries_before {A} (table : Table A) (later : list A) : list A :=
  match table with empty => later | push earlier last => entries_before earlier (last :: later) end.

(** The entries in order. *)
Definition to_list {A} (table : Table A) : list A := entries_before table [].

(** The number of entries. *)
Definition size {A} (table : Table A) : nat := length (to_list table).

(** An entry, or [default] beyond the end. *)
Definition get {A} (default : A) (table : Table A) (index : nat) : A :=
  nth index (to_list table) default.

(** The table with one entry replaced. Beyond the end nothing changes. *)
Fixpoint set {A} (table : Table A) (index : nat) (entry : A) : Table A :=
  match table with
  | empty => empty
  | push earlier last =>
      if index =? size earlier then push earlier entry else push (set earlier index entry) last
  end.

Section Laws.
  Context {A : Type}.
  Implicit Types (table : Table A) (entry default : A).

  (** ** As lists *)

  Lemma to_list_empty : to_list (@empty A) = [].
  Proof. reflexivity. Qed.

  Lemma to_list_push table entry : to_list (push table entry) = to_list table ++ [entry].
  Proof.
    enough (forall first later,
      entries_before table (first ++ later) = entries_before table first ++ later) as appends
      by apply (appends []).
    induction table as [|earlier IH last]; intros; [reflexivity | apply (IH (last :: first))].
  Qed.

  Lemma size_to_list table : size table = length (to_list table).
  Proof. reflexivity. Qed.

  Lemma get_to_list default table index : get default table index = nth index (to_list table) default.
  Proof. reflexivity. Qed.

  Lemma size_push table entry : size (push table entry) = S (size table).
  Proof. unfold size. rewrite to_list_push, app_length. apply Nat.add_1_r. Qed.

  Lemma to_list_set table index entry : index < size table ->
    to_list (set table index entry) =
    firstn index (to_list table) ++ entry :: skipn (S index) (to_list table).
  Proof.
    induction table as [|earlier IH last]; [now cbn|]. rewrite size_push. intros within. cbn [set].
    rewrite (to_list_push earlier last), firstn_app, skipn_app. fold (size earlier).
    replace (index - size earlier) with 0 by lia. rewrite firstn_O, app_nil_r.
    destruct (Nat.eqb_spec index (size earlier)) as [->|other]; rewrite to_list_push.
    - unfold size. rewrite firstn_all, !skipn_all2; cbn [length]; trivial; lia.
    - replace (S index - size earlier) with 0 by lia. now rewrite IH, <- app_assoc by lia.
  Qed.

  Lemma set_beyond table index entry : size table <= index -> set table index entry = table.
  Proof.
    induction table as [|earlier IH last]; [easy|]. rewrite size_push. intros beyond. cbn [set].
    destruct (Nat.eqb_spec index (size earlier)); [lia | now rewrite IH by lia].
  Qed.

  (** ** Entry by entry *)

  Lemma get_beyond default table index : size table <= index -> get default table index = default.
  Proof. apply nth_overflow. Qed.

  Lemma get_push default table entry index :
    get default (push table entry) index =
    if index =? size table then entry else get default table index.
  Proof.
    unfold get, size. rewrite to_list_push.
    destruct (Nat.eqb_spec index (length (to_list table))) as [->|other]; [apply nth_middle|].
    destruct (le_lt_dec (length (to_list table)) index); [|now apply app_nth1].
    rewrite !nth_overflow; rewrite ?app_length; cbn [length]; trivial; lia.
  Qed.

  Lemma size_set table index entry : size (set table index entry) = size table.
  Proof.
    induction table as [|earlier IH last]; [easy|]. cbn [set].
    destruct (index =? size earlier); rewrite !size_push; congruence.
  Qed.

  Lemma get_set default table index entry other : index < size table ->
    get default (set table index entry) other =
    if other =? index then entry else get default table other.
  Proof.
    induction table as [|earlier IH last]; [now cbn|]. rewrite size_push. intros within. cbn [set].
    destruct (Nat.eqb_spec index (size earlier)) as [->|before]; rewrite !get_push.
    - now destruct (other =? size earlier).
    - rewrite size_set, IH by lia.
      destruct (Nat.eqb_spec other (size earlier)), (Nat.eqb_spec other index); trivial; lia.
  Qed.
End Laws.
