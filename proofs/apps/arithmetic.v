(** * The arithmetic that builds a sequence's terms

    By blocks if the limit is taken by blocks, else digit by digit. *)

From SD Require Export core.average core.div core.block limit.method apps.block_mul.

(** If [x] and [y] are in coI, then so is [(x + y)/2], in the arithmetic of [method]. *)
Lemma average_by (method : Method) x y (x_code : CoI x) (y_code : CoI y) : CoI ((x + y) / 2).
Proof.
  exact match method with
        | Block => BlockAverage x y x_code y_code
        | _ => CoIAverage x y x_code y_code
        end.
Defined.
Extraction Implicit average_by [x y].

(** If [x] and [y] are in coI with [|x| <= y] and [1/4 <= y], then so is [x/y], in the arithmetic of
    [method]. *)
Lemma div_by (method : Method) x y (x_code : CoI x) (y_code : CoI y)
  (below : Rabs x <= y) (large : 1 / 4 <= y) : CoI (x / y).
Proof.
  exact match method with
        | Block => BlockDiv x y x_code y_code below large
        | _ => CoIDiv x y x_code y_code below large
        end.
Defined.
Extraction Implicit div_by [x y].

(** If [x] and [y] are in coI, then so is [xy], in the arithmetic of [method]. *)
Lemma mul_by (method : Method) x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
Proof.
  exact match method with
        | Block => BlockProduct x y x_code y_code
        | _ => CoIMult x y x_code y_code
        end.
Defined.
Extraction Implicit mul_by [x y].
