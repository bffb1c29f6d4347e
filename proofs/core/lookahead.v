(** * The lookahead of the rules on streams

    A rule needs only [k] digits for [n] if inputs that agree on [k] digits give outputs that agree
    on [n]. That is proved for all streams. Then examples that meet the hypotheses of the lemmas
    show that one digit less does not do. *)

From SD Require Export core.rules core.realizes.

(** f needs [n] digits for [n]. Its first digit is fixed, and each later one comes with one digit of
    the input. *)
Theorem plus_one_lookahead n u v : agree n u v -> agree n (str_plus_one u) (str_plus_one v).
Proof.
  revert u v. induction n as [|n IH]; [easy |]. intros u v [heads tails].
  split; [reflexivity |]. simpl. rewrite heads. destruct (str_head v); auto using agree_refl.
Qed.

(** So does g. *)
Theorem minus_one_lookahead n u v : agree n u v -> agree n (str_minus_one u) (str_minus_one v).
Proof.
  revert u v. induction n as [|n IH]; [easy |]. intros u v [heads tails].
  split; [reflexivity |]. simpl. rewrite heads. destruct (str_head v); auto using agree_refl.
Qed.

(** D needs [n + 1]: one digit chooses what to do with the rest. *)
Theorem double_lookahead n u v : agree (S n) u v -> agree n (str_double u) (str_double v).
Proof.
  intros [heads tails]. unfold str_double. rewrite heads.
  destruct (str_head v); auto using plus_one_lookahead, minus_one_lookahead.
Qed.

(** q+ gains a digit, since it writes two for the first. The paper counts it as losing one. *)
Theorem q_plus_lookahead n u v : agree (S n) u v -> agree (S (S n)) (str_q_plus u) (str_q_plus v).
Proof. intros [heads tails]. unfold str_q_plus. rewrite heads. now destruct (str_head v). Qed.

(** So does q-. *)
Theorem q_minus_lookahead n u v :
  agree (S n) u v -> agree (S (S n)) (str_q_minus u) (str_q_minus v).
Proof. intros [heads tails]. unfold str_q_minus. rewrite heads. now destruct (str_head v). Qed.

Lemma carry_lookahead n i u u' v v' :
  agree n u u' -> agree n v v' -> agree n (str_carry i u v) (str_carry i u' v').
Proof.
  revert i u u' v v'. induction n as [|n IH]; [easy |].
  intros i u u' v v' [u_heads u_tails] [v_heads v_tails]. simpl. rewrite u_heads, v_heads. auto.
Qed.

(** The average needs [n + 1] digits of each input: one for the first carry, then one for each. *)
Theorem average_lookahead n u u' v v' :
  agree (S n) u u' -> agree (S n) v v' -> agree n (str_average u v) (str_average u' v').
Proof.
  intros [u_heads u_tails] [v_heads v_tails]. unfold str_average. rewrite u_heads, v_heads.
  now apply carry_lookahead.
Qed.

(** The sets L, M and R need three digits. *)
Theorem side_lookahead u v : agree 3 u v -> str_side u = str_side v.
Proof. intros same%agree_first_digits. unfold str_side. now rewrite same. Qed.

(** ** No bound can be lowered *)

(** [k] digits are too few for [n] digits of the result, even among the codes of [x]. *)
Definition TooFew (rule : Str -> Str) (x : R) (k n : nat) : Prop :=
  exists u v, Realizes u x /\ Realizes v x /\ agree k u v /\ ~ agree n (rule u) (rule v).

(** Let a rule copy what follows the digit [d], after [m] digits of its own. Then the two codes of 0
    that part after [k] digits tell its results apart. *)
Lemma copying_rule (rule : Str -> Str) (d : Sd) m x k : x = d / 2 ->
  (forall u v, agree (m + S k) (rule (d ::: u)) (rule (d ::: v)) -> agree (S k) u v) ->
  TooFew rule x (S k) (m + S k).
Proof.
  intros -> copies. exists (d ::: always SdM), (d ::: late_zero k). split; [| split; [| split]].
  - by_realizer (Realizes_cons d (Realizes_always SdM)).
  - by_realizer (Realizes_cons d (Realizes_late_zero k)).
  - split; [reflexivity | now apply agree_late_zero].
  - intros impossible%copies%agree_late_zero. lia.
Qed.

(** With one digit less, each of f, g, D, q+ and q- fails. *)
Theorem rules_lookahead_sharp k :
  TooFew str_plus_one (- 1 / 2) (S k) (S (S k)) /\
  TooFew str_minus_one (1 / 2) (S k) (S (S k)) /\
  TooFew str_double 0 (S k) (S k) /\
  TooFew str_q_plus 0 (S k) (S (S (S k))) /\
  TooFew str_q_minus 0 (S k) (S (S (S k))).
Proof.
  repeat apply conj.
  - apply (copying_rule _ SdL 1); [arith | intros u v same; apply same].
  - apply (copying_rule _ SdR 1); [arith | intros u v same; apply same].
  - apply (copying_rule _ SdM 0); [arith | intros u v same; apply same].
  - apply (copying_rule _ SdM 2); [arith | intros u v same; apply same].
  - apply (copying_rule _ SdM 2); [arith | intros u v same; apply same].
Qed.

(** So does the average, of a stream with itself. After [0...0 1] the carry is 2, and the next digit
    of the input decides whether it is passed on. *)
Theorem average_lookahead_sharp k : exists u v,
  agree (S k) u v /\ ~ agree (S k) (str_average u u) (str_average v v).
Proof.
  exists (after_zeros k (SdR ::: always SdM)), (after_zeros k (SdR ::: always SdL)). split.
  - rewrite <- Nat.add_1_r. now apply agree_after_zeros.
  - induction k as [|k IH]; intros [heads tails]; [discriminate heads |].
    apply IH. destruct k; exact tails.
Qed.
