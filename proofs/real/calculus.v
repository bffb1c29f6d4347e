(** * Derivatives and mean values

    The little calculus that the proof of pi needs, on top of the standard library's. *)

From SD Require Export real.ball.

Notation Slope := derivable_pt_lim.

Lemma slope_eq f t d d' : Slope f t d -> d = d' -> Slope f t d'.
Proof. now intros ? <-. Qed.

(** The slope of a formula, by the usual rules. It leaves the conditions on roots and divisors. *)
Ltac slope_rules :=
  lazymatch goal with
  | |- Slope (fun _ => ?c) _ _ => apply (derivable_pt_lim_const c)
  | |- Slope (fun t => t) _ _ => apply derivable_pt_lim_id
  | |- Slope (fun t => @?f t + @?g t) _ _ => eapply (derivable_pt_lim_plus f g); slope_rules
  | |- Slope (fun t => @?f t - @?g t) _ _ => eapply (derivable_pt_lim_minus f g); slope_rules
  | |- Slope (fun t => @?f t * @?g t) _ _ => eapply (derivable_pt_lim_mult f g); slope_rules
  | |- Slope (fun t => @?f t / @?g t) _ _ => eapply (derivable_pt_lim_div f g); slope_rules
  | |- Slope (fun t => @?f t ^ ?n) _ _ =>
      eapply (derivable_pt_lim_comp f (fun u => u ^ n)); [slope_rules | apply derivable_pt_lim_pow]
  | |- Slope (fun t => ?g (@?f t)) _ _ =>
      eapply (derivable_pt_lim_comp f g); [slope_rules | eauto with slope]
  | |- Slope _ _ _ => eauto with slope
  | _ => idtac
  end.

Ltac differentiate := eapply slope_eq; [slope_rules |]; cbv beta.

#[global] Hint Resolve derivable_pt_lim_sin derivable_pt_lim_cos derivable_pt_lim_atan
  derivable_pt_lim_sqrt : slope.

(** The mean of [f] from 0 to [T] is [v]. *)
Definition Mean (f : R -> R) (T v : R) : Prop :=
  exists F, (forall t, Slope F t (f t)) /\ F T - F 0 = v * T.

(** A function with a slope is continuous, so it has an integral, whose slope it is. *)
Lemma mean_exists f T : (forall t, exists d, Slope f t d) -> 0 < T -> exists v, Mean f T v.
Proof.
  intros smooth positive. assert (forall t, continuity_pt f t) as continuous.
  { intros t. destruct (smooth t) as [d slope].
    exact (derivable_continuous_pt _ _ (exist _ d slope)). }
  assert (forall a b, Riemann_integrable f a b) as integrable.
  { intros a b. destruct (Rle_dec a b); [| apply RiemannInt_P1];
      apply continuity_implies_RiemannInt; trivial; lra. }
  pose (F t := RiemannInt (integrable 0 t)). exists ((F T - F 0) / T), F.
  split; [intros t | field; lra]. assert (t - 1 <= t + 1) as order by lra.
  pose (G := primitive order (FTC_P1 order (fun u _ => continuous u))).
  apply (derivable_pt_lim_locally_ext (fun u => F (t - 1) + G u) _ _ (t - 1) (t + 1)); [lra | |].
  - intros u near. unfold G, primitive.
    destruct (Rle_dec (t - 1) u); [destruct (Rle_dec u (t + 1)) |]; [apply RiemannInt_P26 | lra ..].
  - differentiate; [apply RiemannInt_P28 |]; lra.
Qed.

Lemma mean_is_value f T v : Mean f T v -> 0 < T -> exists t, 0 < t < T /\ v = f t.
Proof.
  intros (F & slope & total) positive. destruct (MVT_cor2 F f 0 T) as (t & ? & ?); trivial.
  exists t. split; nra.
Qed.

Lemma mean_linear f g h T u v a b w : Mean f T u -> Mean g T v ->
  (forall t, h t = a * f t + b * g t) -> w = a * u + b * v -> Mean h T w.
Proof.
  intros (F & ? & first) (G & ? & second) sum ->. exists (fun t => a * F t + b * G t). split.
  - intros t. differentiate. rewrite sum. lra.
  - replace (F T) with (F 0 + u * T) by lra. replace (G T) with (G 0 + v * T) by lra. lra.
Qed.

Lemma mean_le f g T u v :
  Mean f T u -> Mean g T v -> 0 < T -> (forall t, 0 < t < T -> f t <= g t) -> u <= v.
Proof.
  intros first second positive below.
  destruct (mean_is_value (fun t => g t - f t) T (v - u)) as (t & ?%below & ?); [| lra ..].
  apply (mean_linear _ _ _ _ _ _ (-1) 1 _ first second); intros; lra.
Qed.
