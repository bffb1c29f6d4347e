(** * The hypotheses of the limit theorems can be met *)

From SD Require Import limit.method cauchy.examples.

(** 0 is the limit of [2^-n], by each of the three proofs. *)
Example limit_of_halvings (method : Method) : CoI 0.
Proof. exact (SdLim method _ 0 _ halvings_as_streams halvings_converge). Qed.
