(** * The lookahead of the metric proof

    These theorems speak of the digits of the proof terms themselves, which are what is
    extracted. *)

From SD Require Export limit.metric_reals.

(** In any space, the first [n] balls of a descent depend only on the first [n] estimates. *)
Lemma descend_reached {Code Ball Digit} (space : Operations Code Ball Digit) one other n :
  (forall k, (k < n)%nat -> one k = other k) ->
  reached space (descend space one 0 (whole space)) n =
  reached space (descend space other 0 (whole space)) n.
Proof.
  induction n as [|n IH]; intros same; [reflexivity |].
  cbn [reached]. rewrite !descend_digit, IH, same by auto. reflexivity.
Qed.

(** So do the first [n] digits. *)
Lemma descend_lookahead {Code Ball Digit} (space : Operations Code Ball Digit) one other n :
  (forall k, (k <= n)%nat -> one k = other k) ->
  path_head (after n (descend space one 0 (whole space))) =
  path_head (after n (descend space other 0 (whole space))).
Proof.
  intros same. rewrite !descend_digit, (descend_reached space one other), same; auto with arith.
Qed.

Lemma take_recast x y (code : CoI x) (equal : x = y) n :
  take y (recast code equal) n = take x code n.
Proof. now destruct equal. Qed.

Lemma take_fewer x code m n : (m <= n)%nat -> take x code m = firstn m (take x code n).
Proof.
  revert x code n. induction m as [|m IH]; intros x code [|n] order; try reflexivity; [lia |].
  destruct code as [d y rest bound split]. cbn. f_equal. apply IH. lia.
Qed.

(** The stream of a path has the digits of the path. *)
Lemma take_path x path inside n :
  take x (path_to_stream x path inside) n = map (fun k => path_head (after k path)) (seq 0 n).
Proof.
  unfold path_to_stream. rewrite take_recast.
  match goal with |- context [Coinduction ?State ?value ?step _] =>
    enough (from : forall k rest position,
      take _ (Coinduction State value step (unwritten path k rest position)) n =
      map (fun k => path_head (after k path)) (seq k n)) by apply (from O)
  end.
  induction n as [|n IH]; intros k rest position; [reflexivity |].
  cbn [seq map]. rewrite <- (IH (S k) (fun _ => path_tail (rest tt)) (f_equal path_tail position)).
  cbn [take CoIClosure Coinduction]. f_equal. now rewrite position.
Qed.

(** If two sequences agree on [n + 2] digits of the terms up to [M (n + 3)], then their limits by
    the metric proof agree on [n] digits.

    The digit at level [k < n] is chosen from [k + 3] digits of the term at [M (k + 4)]. *)
Theorem SdLimMetricLookahead xs ys x y M (x_codes : forall k, CoI (xs k))
  (y_codes : forall k, CoI (ys k)) (conv_x : Conv xs x M) (conv_y : Conv ys y M) n :
  (forall k, (k <= M (n + 3))%nat -> take _ (x_codes k) (n + 2) = take _ (y_codes k) (n + 2)) ->
  take x (SdLimMetric xs x M x_codes conv_x) n = take y (SdLimMetric ys y M y_codes conv_y) n.
Proof.
  intros agree. unfold SdLimMetric, MetricComplete, limit_code. cbn [spell line].
  rewrite !take_recast, !take_path. apply map_ext_in. intros level [_ early]%in_seq.
  apply descend_lookahead. intros k earlier. cbn [locate line]. unfold approx.
  rewrite !(take_fewer _ _ (k + 3) (n + 2)) by lia.
  rewrite agree; [reflexivity |]. apply (conv_mon conv_x). lia.
Qed.

Lemma constant_converges z : Conv (fun _ => z) z (fun p => p).
Proof. split; [now intros p q |]. intros p n _ _. pose proof (precision_pos p). arith. Qed.

(** One digit fewer does not suffice. The constant sequences 0.0+0 and 0.0++ agree on two digits,
    but their limits start with 0 and with 1. *)
Theorem SdLimMetricSharp : exists x y (x_code : CoI x) (y_code : CoI y),
  take x x_code 2 = take y y_code 2 /\
  take x (SdLimMetric _ x _ (fun _ => x_code) (constant_converges x)) 1 <>
  take y (SdLimMetric _ y _ (fun _ => y_code) (constant_converges y)) 1.
Proof.
  pose (code d := CoIClosureInv SdM _ (CoIClosureInv SdR _ (CoIClosureInv d _ CoIZero))).
  eexists. eexists. exists (code SdM), (code SdR). split; [reflexivity |].
  unfold SdLimMetric, MetricComplete, limit_code. cbn [spell line].
  rewrite !take_recast, !take_path. change ([SdM] <> [SdR]). discriminate.
Qed.
