(** * The angle of a point *)

From SD Require Export real.atan real.outcome.

(** Off the horizontal axis, the angle is measured from the vertical one, whatever [x] is. *)
Lemma angle_above y x : 0 < y -> is_angle y x (PI / 2 - atan (x / y)).
Proof.
  intros above. destruct (Rlt_le_dec 0 x) as [positive | nonpositive]; [left | right; left]; auto.
  split; trivial. rewrite <- atan_inv by now apply Rdiv_lt_0_compat. f_equal. field. lra.
Qed.

Lemma angle_below y x : y < 0 -> is_angle y x (- PI / 2 - atan (x / y)).
Proof.
  intros below. destruct (angle_above (- y) x ltac:(lra)) as [[positive mirror] | others].
  - left. split; trivial. replace (- y / x) with (- (y / x)) in mirror by lra.
    replace (x / - y) with (- (x / y)) in mirror by (field; lra). rewrite !atan_opp in mirror. lra.
  - right. right. left. lra.
Qed.

(** The angle jumps at the negative horizontal axis, so there the sign of [y] must be seen. *)
Definition point_angle (p : nat) (v w : Number) : Outcome :=
  let slope (above below : Number) := arctangent p (enclose p (quotient p above below)) in
  match sign_of w with
  | Some Gt => found_ball p (slope v w)
  | side =>
      match sign_of v, side with
      | Some Gt, _ => found_ball p (sub p (scale (pi p) (-1)) (slope w v))
      | Some Lt, _ => found_ball p (sub p (scale (neg (pi p)) (-1)) (slope w v))
      | Some Eq, Some Lt => found_ball p (pi p)
      | Some Eq, Some Eq => Outside
      | _, _ => Open
      end
  end.

Lemma point_angle_settles p y x v w :
  Holds y v -> Holds x w -> Settles (is_angle y x) (point_angle p v w).
Proof.
  intros at_y at_x. unfold point_angle.
  assert (half : forall t, t / 2 = t * two (-1)) by (intros t; unfold two; simpl; lra).
  pose proof (sign_of_spec _ _ at_x) as side. pose proof (sign_of_spec _ _ at_y) as height.
  destruct (sign_of w) as [[] |]; cbn [Sign] in side.
  (* To the right of the vertical axis. *)
  3: { apply found_ball_settles. exists (atan (y / x)). split; [now left |].
       apply arctangent_inside, enclose_inside, quotient_holds; trivial. lra. }
  all: destruct (sign_of v) as [[] |]; cbn [Sign] in height; try exact I.
  (* The origin, and the negative horizontal axis. *)
  1: unfold is_angle; outside.
  3: unfold is_angle; value PI.
  (* Below or above the horizontal axis. *)
  all: apply found_ball_settles; eexists; split; [now apply angle_below + now apply angle_above |].
  all: rewrite half; apply sub_inside; [auto with ball |].
  all: apply arctangent_inside, enclose_inside, quotient_holds; trivial; lra.
Qed.
