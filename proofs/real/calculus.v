(** * Derivatives and mean values

    The little calculus that the proof of pi needs, on top of the standard library's. *)

From SD Require Export real.ball.

(** [Slope f t d] says that [f] has the derivative [d] at [t]. *)
Notation Slope := derivable_pt_lim.

Lemma slope_eq f t d d' : Slope f t d -> d = d' -> Slope f t d'.
Proof. now intros ? <-. Qed.

(** Finds the derivative of a formula by the usual rules. For other functions it uses the hypotheses
    and the hints in [slope]. It leaves the conditions on roots and divisors. *)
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

(** Turns [Slope f t d] into those conditions, and the equation of the derivative found with [d]. *)
Ltac differentiate := eapply slope_eq; [slope_rules |]; cbv beta.

#[global] Hint Resolve derivable_pt_lim_sin derivable_pt_lim_cos derivable_pt_lim_atan
  derivable_pt_lim_sqrt : slope.

(** The mean of [f] from 0 to [T] is [v]: its integral, given by an antiderivative, is [v T]. *)
Definition Mean (f : R -> R) (T v : R) : Prop :=
  exists F, (forall t, Slope F t (f t)) /\ F T - F 0 = v * T.

(** A differentiable function has a mean. It is continuous, so it has a Riemann integral [F] from 0,
    and [F] is an antiderivative by the fundamental theorem of calculus. *)
Lemma mean_exists f T : (forall t, exists d, Slope f t d) -> 0 < T -> exists v, Mean f T v.
Proof.
  intros smooth positive.
  assert (continuous : forall t, continuity_pt f t).
  { intros t. destruct (smooth t) as [d slope].
    exact (derivable_continuous_pt _ _ (exist _ d slope)). }
  assert (integrable : forall a b, Riemann_integrable f a b).
  { intros a b. destruct (Rle_dec a b); [| apply RiemannInt_P1];
      apply continuity_implies_RiemannInt; trivial; lra. }
  pose (F t := RiemannInt (integrable 0 t)). exists ((F T - F 0) / T), F.
  split; [intros t | field; lra].
  (* The library has the theorem on an interval. So take the integral G from t - 1, up to t + 1. *)
  assert (order : t - 1 <= t + 1) by lra.
  pose (G := primitive order (FTC_P1 order (fun u _ => continuous u))).
  apply (derivable_pt_lim_locally_ext (fun u => F (t - 1) + G u) _ _ (t - 1) (t + 1)); [lra | |].
  - (* Near t, F is G plus a constant, since integrals over adjacent intervals add up. *)
    intros u near. unfold G, primitive.
    destruct (Rle_dec (t - 1) u); [destruct (Rle_dec u (t + 1)) |]; [apply RiemannInt_P26 | lra ..].
  - (* The derivative of G is f. *) differentiate; [apply RiemannInt_P28 |]; lra.
Qed.

(** The mean value theorem for integrals: [f] takes its mean somewhere. *)
Lemma mean_is_value f T v : Mean f T v -> 0 < T -> exists t, 0 < t < T /\ v = f t.
Proof.
  intros (F & slope & total) positive.
  destruct (MVT_cor2 F f 0 T) as (t & increment & between); trivial. exists t. split; nra.
Qed.

(** The mean of [a f + b g] is that combination of the means, as its antiderivative is
    [a F + b G]. *)
Lemma mean_linear f g h T u v a b w : Mean f T u -> Mean g T v ->
  (forall t, h t = a * f t + b * g t) -> w = a * u + b * v -> Mean h T w.
Proof.
  intros (F & slope_F & total_F) (G & slope_G & total_G) sum ->.
  exists (fun t => a * F t + b * G t). split.
  - (* The derivative. *) intros t. differentiate. rewrite sum. lra.
  - (* The integral. *)
    replace (F T) with (F 0 + u * T) by lra. replace (G T) with (G 0 + v * T) by lra. lra.
Qed.

(** The smaller function has the smaller mean, since [v - u] is a value of [g - f]. *)
Lemma mean_le f g T u v :
  Mean f T u -> Mean g T v -> 0 < T -> (forall t, 0 < t < T -> f t <= g t) -> u <= v.
Proof.
  intros mean_f mean_g positive below.
  assert (difference : Mean (fun t => g t - f t) T (v - u)).
  { apply (mean_linear _ _ _ _ _ _ (-1) 1 _ mean_f mean_g); intros; lra. }
  destruct (mean_is_value _ _ _ difference positive) as (t & between & value).
  specialize (below t between). lra.
Qed.
