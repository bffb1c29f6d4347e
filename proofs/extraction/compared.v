(** * Streams that are compared between OCaml and Rust

    [cargo xtask extract --cross-check] runs each example both ways, and fails if a function that
    gives a stream is used by none. To add one, write an [Example] of a type [CoI x].

    The digits must be the same. If a stream rests on [from_blocks], they depend on the schedule of
    requests: end its name in [_blocks], and the values are compared. *)

From SD Require Import core.basic core.double core.quarter core.prefix cauchy.examples.
From SD Require Import limit.examples apps.examples apps.geometric apps.mul_limit apps.sqrt apps.taylor.
From SD Require Import limit.metric_pairs limit.metric_lookahead.

(** ** Inputs *)

Example x : CoI (-3 / 7).
Proof. apply Rationals; lia. Defined.
Example y : CoI (8 / 11).
Proof. apply Rationals; lia. Defined.
Example tiny : CoI (1 / 97).
Proof. apply Rationals; lia. Defined.

(** ** Arithmetic *)

Example same := CoICompat _ _ x eq_refl.
Example negated := CoISdTimes SdL _ x.
Example plus_one := CoINegToCoIPlusOne _ x ltac:(lra).
Example minus_one := CoIPosToCoIMinusOne _ y ltac:(lra).
Example doubled := CoIToCoIDouble _ x ltac:(arith).
Example plus_quarter := QPlus _ x.
Example minus_quarter := QMinus _ y.
Example average := average_by Direct _ _ x y.
Example average_blocks := average_by Block _ _ x y.
Example quotient := div_by Direct _ _ x y ltac:(arith) ltac:(lra).
Example quotient_blocks := div_by Block _ _ x y ltac:(arith) ltac:(lra).
Example paired_blocks := snd (BlockArithmetic _ _ x y) ltac:(arith) ltac:(lra).
Example product := mul_by Direct _ _ x y.
Example product_blocks := mul_by Block _ _ x y.
Example multiple := CoIMultSum _ x [SdR; SdM; SdL; SdR].
Example multiple_blocks := BlockMultSum _ x [SdR; SdM; SdL; SdR].
Example there_and_back := CsToStr _ (proj1_sig (StrToCs _ x)) ltac:(lra).

(** ** Limits, by each method *)

Example halvings_direct := limit_of_halvings Direct.
Example halvings_indirect := limit_of_halvings Indirect.
Example halvings_blocks := limit_of_halvings Block.
Example product_direct := CoIMultLim Direct _ _ x y.
Example product_indirect := CoIMultLim Indirect _ _ x y.
Example product_limit_blocks := CoIMultLim Block _ _ x y.
Example powers_direct := Geometric Direct _ x ltac:(arith).
Example powers_indirect := Geometric Indirect _ x ltac:(arith).
Example powers_blocks := Geometric Block _ x ltac:(arith).
Example guess_direct := CoIHeron Direct _ y ltac:(lra) 3.
Example guess_blocks := CoIHeron Block _ y ltac:(lra) 3.
Example root_direct := CoISqrt Direct _ y ltac:(lra).
Example root_indirect := CoISqrt Indirect _ y ltac:(lra).
Example root_blocks := CoISqrt Block _ y ltac:(lra).
Example small_root_direct := CoISqrt Direct _ tiny ltac:(lra).
Example sine_direct := CoISin Direct _ x.
Example sine_indirect := CoISin Indirect _ x.
Example sine_blocks := CoISin Block _ x.
Example cosine_direct := CoICos Direct _ y.
Example cosine_indirect := CoICos Indirect _ y.
Example cosine_blocks := CoICos Block _ y.

(** ** Limits in metric spaces *)

Example halvings_metric := SdLimMetric _ 0 _ halvings_as_streams halvings_converge.
Example constant_metric := SdLimMetric _ _ _ (fun _ => x) (constant_converges _).
Example abscissa :=
  fst (PairLim _ _ _ _ _ (fun _ => (x, y)) (constant_converges _) (constant_converges _)).
Example ordinate := snd (PairLim _ _ _ _ _ (fun n => (halvings_as_streams n, y))
                           halvings_converge (constant_converges _)).
