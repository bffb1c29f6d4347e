// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The table of what is mapped, against Coq's own definitions
//!
//! Coq computes each example. The translator turns it into Rust, where the mapped functions take
//! the place of Coq's, and a test compares the two. Extraction fails if a row is not used here.

use crate::proofs::coq::datatypes::{List, app, length};
use crate::proofs::coq::list::{flat_map, fold_left, map, nth_error, seq};
use crate::proofs::coq::n::b2n1;
use crate::proofs::coq::nat::b2n;
use crate::proofs::coq::q_arith_base::{Q, qinv, qplus};
use crate::proofs::coq::qreduction::qred;
use crate::proofs::coq::z::{b2z, ldiff2, log2_up};
use crate::proofs::coq::z_arith_dec::{z_le_gt_dec, z_lt_le_dec};
use crate::proofs::core::digit::sd_int;
use crate::proofs::core::prefix::take;
use crate::proofs::core::schedule::from_blocks_on;
use crate::proofs::core::stream::coi_closure_inv;
use crate::proofs::core::table::to_list;
use crate::runtime::{
    BigInt, Fun, Next, Ordering, Sd, Shared, Stream, Table, Value, nat, sequence, stack, stream, z,
};

/// Coq's `Own.table.downwards`.
pub fn downwards(n: usize) -> Tree {
    stack::deep(move || match nat::view(n) {
        None => Tree(BigInt::ZERO, Shared::new(List::Nil)),
        Some(m) => Tree(-z::of_nat(n), Shared::new(List::Cons(upwards(m), Shared::new(List::Nil)))),
    })
}

/// ** Numbers
///
/// ```coq
/// Definition naturals : list nat := [0; 1; 2; 3; 4; 7; 8; 9; 65]%nat.
/// ```
pub fn naturals() -> List<usize> {
    let part1 = List::Cons(
        4,
        Shared::new(List::Cons(
            7,
            Shared::new(List::Cons(
                8,
                Shared::new(List::Cons(9, Shared::new(List::Cons(65, Shared::new(List::Nil))))),
            )),
        )),
    );
    List::Cons(
        0,
        Shared::new(List::Cons(
            1,
            Shared::new(List::Cons(2, Shared::new(List::Cons(3, Shared::new(part1))))),
        )),
    )
}

/// Both signs, zero, and both sides of a machine word. The last is too long for a literal.
///
/// ```coq
/// Definition integers : list Z :=
///   [0; 1; -1; 2; -2; 7; -7; 12; -18446744073709551616; 18446744073709551615;
///    0x3000000000000000000000000000000050].
/// ```
pub fn integers() -> List<BigInt> {
    let part1 = z::shl(
        z::shl(
            z::shl(
                z::shl(
                    z::shl(
                        z::shl(BigInt::from(127605887595351923798765477786913079296i128), 1)
                            + BigInt::from(1),
                        1,
                    ),
                    1,
                ) + BigInt::from(1),
                1,
            ),
            1,
        ),
        1,
    );
    let part2 = List::Cons(
        BigInt::from(12),
        Shared::new(List::Cons(
            BigInt::from(-18446744073709551616i128),
            Shared::new(List::Cons(
                BigInt::from(18446744073709551615i128),
                Shared::new(List::Cons(z::shl(part1, 1), Shared::new(List::Nil))),
            )),
        )),
    );
    let part3 = List::Cons(
        BigInt::from(1),
        Shared::new(List::Cons(
            BigInt::from(-1),
            Shared::new(List::Cons(
                BigInt::from(2),
                Shared::new(List::Cons(
                    BigInt::from(-2),
                    Shared::new(List::Cons(
                        BigInt::from(7),
                        Shared::new(List::Cons(BigInt::from(-7), Shared::new(part2))),
                    )),
                )),
            )),
        )),
    );
    List::Cons(BigInt::ZERO, Shared::new(part3))
}

/// ```coq
/// Definition each {A B} (f : A -> B -> Z) (left : list A) (right : list B) : list Z :=
///   flat_map (fun a => map (f a) right) left.
/// ```
pub fn each<T0: Value, T1: Value>(
    f: Fun<T0, Fun<T1, BigInt>>,
    left: List<T0>,
    right: List<T1>,
) -> List<BigInt> {
    flat_map(Fun::new(move |a: T0| map(f(a), right.clone())), left)
}

/// ```coq
/// Definition on_nat (f : nat -> nat -> nat) := each (fun a b => Z.of_nat (f a b)) naturals naturals.
/// ```
pub fn on_nat(f: Fun<usize, Fun<usize, usize>>) -> List<BigInt> {
    each(
        Fun::new(move |a: usize| {
            let f = f.clone();
            Fun::new(move |b: usize| z::of_nat(f(a)(b)))
        }),
        naturals(),
        naturals(),
    )
}

/// ```coq
/// Definition on_one_nat (f : nat -> nat) := map (fun n => Z.of_nat (f n)) (seq 0 70).
/// ```
pub fn on_one_nat(f: Fun<usize, usize>) -> List<BigInt> {
    map(Fun::new(move |n: usize| z::of_nat(f(n))), seq(0, 70))
}

/// ```coq
/// Definition test_nat (f : nat -> nat -> bool) := on_nat (fun a b => Nat.b2n (f a b)).
/// ```
pub fn test_nat(f: Fun<usize, Fun<usize, bool>>) -> List<BigInt> {
    on_nat(Fun::new(move |a: usize| {
        let f = f.clone();
        Fun::new(move |b: usize| b2n(f(a)(b)))
    }))
}

/// ```coq
/// Definition on_Z (f : Z -> Z -> Z) := each f integers integers.
/// ```
pub fn on_z(f: Fun<BigInt, Fun<BigInt, BigInt>>) -> List<BigInt> {
    each(f, integers(), integers())
}

/// ```coq
/// Definition test_Z (f : Z -> Z -> bool) := on_Z (fun a b => Z.b2z (f a b)).
/// ```
pub fn test_z(f: Fun<BigInt, Fun<BigInt, bool>>) -> List<BigInt> {
    on_z(Fun::new(move |a: BigInt| {
        let f = f.clone();
        Fun::new(move |b: BigInt| b2z(f(a.clone())(b)))
    }))
}

/// ```coq
/// Example nat_add := on_nat Nat.add.
/// ```
pub fn nat_add() -> List<BigInt> {
    on_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::add(argument, argument1))
    }))
}

/// ```coq
/// Example nat_sub := on_nat Nat.sub.
/// ```
pub fn nat_sub() -> List<BigInt> {
    on_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::sub(argument, argument1))
    }))
}

/// ```coq
/// Example nat_mul := on_nat Nat.mul.
/// ```
pub fn nat_mul() -> List<BigInt> {
    on_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::mul(argument, argument1))
    }))
}

/// ```coq
/// Example nat_div := on_nat Nat.div.
/// ```
pub fn nat_div() -> List<BigInt> {
    on_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::div(argument, argument1))
    }))
}

/// ```coq
/// Example nat_modulo := on_nat Nat.modulo.
/// ```
pub fn nat_modulo() -> List<BigInt> {
    on_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::modulo(argument, argument1))
    }))
}

/// ```coq
/// Example nat_min := on_nat Nat.min.
/// ```
pub fn nat_min() -> List<BigInt> {
    on_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| usize::min(argument, argument1))
    }))
}

/// ```coq
/// Example nat_max := on_nat Nat.max.
/// ```
pub fn nat_max() -> List<BigInt> {
    on_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| usize::max(argument, argument1))
    }))
}

/// ```coq
/// Example nat_pow := each (fun a b => Z.of_nat (a ^ b)) (seq 0 5) (seq 0 5).
/// ```
pub fn nat_pow() -> List<BigInt> {
    each(
        Fun::new(move |a: usize| Fun::new(move |b: usize| z::of_nat(nat::pow(a, b)))),
        seq(0, 5),
        seq(0, 5),
    )
}

/// ```coq
/// Example nat_div2 := on_one_nat Nat.div2.
/// ```
pub fn nat_div2() -> List<BigInt> {
    on_one_nat(Fun::new(move |argument: usize| nat::div(argument, 2)))
}

/// ```coq
/// Example nat_even := on_one_nat (fun n => Nat.b2n (Nat.even n)).
/// ```
pub fn nat_even() -> List<BigInt> {
    on_one_nat(Fun::new(move |n: usize| b2n(nat::even(n))))
}

/// ```coq
/// Example nat_sqrt := on_one_nat Nat.sqrt.
/// ```
pub fn nat_sqrt() -> List<BigInt> {
    on_one_nat(Fun::new(move |argument: usize| nat::sqrt(argument)))
}

/// ```coq
/// Example nat_log2 := on_one_nat Nat.log2.
/// ```
pub fn nat_log2() -> List<BigInt> {
    on_one_nat(Fun::new(move |argument: usize| nat::log2(argument)))
}

/// ```coq
/// Example nat_eqb := test_nat Nat.eqb.
/// ```
pub fn nat_eqb() -> List<BigInt> {
    test_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::eqb(argument, argument1))
    }))
}

/// ```coq
/// Example nat_leb := test_nat Nat.leb.
/// ```
pub fn nat_leb() -> List<BigInt> {
    test_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::leb(argument, argument1))
    }))
}

/// ```coq
/// Example nat_ltb := test_nat Nat.ltb.
/// ```
pub fn nat_ltb() -> List<BigInt> {
    test_nat(Fun::new(move |argument: usize| {
        Fun::new(move |argument1: usize| nat::ltb(argument, argument1))
    }))
}

/// ```coq
/// Example nat_le_lt_dec := test_nat (fun a b => if le_lt_dec a b then true else false).
/// ```
pub fn nat_le_lt_dec() -> List<BigInt> {
    test_nat(Fun::new(move |a: usize| {
        Fun::new(move |b: usize| if nat::leb(a, b) { true } else { false })
    }))
}

/// ```coq
/// Example nat_cases := on_one_nat (fun n => match n with O => 5 | 1 => O | S m => S (S m) end)%nat.
/// ```
pub fn nat_cases() -> List<BigInt> {
    on_one_nat(Fun::new(move |n: usize| match nat::view(n) {
        None => 5,
        Some(m) => match nat::view(m) {
            None => 0,
            Some(_) => nat::add(nat::add(m, 1), 1),
        },
    }))
}

/// ```coq
/// Example z_add := on_Z Z.add.
/// ```
pub fn z_add() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| Fun::new(move |argument1: BigInt| &argument + argument1)))
}

/// ```coq
/// Example z_sub := on_Z Z.sub.
/// ```
pub fn z_sub() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| Fun::new(move |argument1: BigInt| &argument - argument1)))
}

/// ```coq
/// Example z_mul := on_Z Z.mul.
/// ```
pub fn z_mul() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| z::mul(&argument, &argument1))
    }))
}

/// ```coq
/// Example z_quot := on_Z Z.quot.
/// ```
pub fn z_quot() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| z::quot(&argument, &argument1))
    }))
}

/// ```coq
/// Example z_rem := on_Z Z.rem.
/// ```
pub fn z_rem() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| z::quotrem(&argument, &argument1).1)
    }))
}

/// ```coq
/// Example z_min := on_Z Z.min.
/// ```
pub fn z_min() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| z::min(&argument, &argument1))
    }))
}

/// ```coq
/// Example z_max := on_Z Z.max.
/// ```
pub fn z_max() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| z::max(&argument, &argument1))
    }))
}

/// ```coq
/// Example z_eqb := test_Z Z.eqb.
/// ```
pub fn z_eqb() -> List<BigInt> {
    test_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| argument == argument1)
    }))
}

/// ```coq
/// Example z_leb := test_Z Z.leb.
/// ```
pub fn z_leb() -> List<BigInt> {
    test_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| argument <= argument1)
    }))
}

/// ```coq
/// Example z_ltb := test_Z Z.ltb.
/// ```
pub fn z_ltb() -> List<BigInt> {
    test_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| argument < argument1)
    }))
}

/// ```coq
/// Example z_opp := map Z.opp integers.
/// ```
pub fn z_opp() -> List<BigInt> {
    map(Fun::new(move |argument: BigInt| -argument), integers())
}

/// ```coq
/// Example z_shl := each shl integers naturals.
/// ```
pub fn z_shl() -> List<BigInt> {
    each(
        Fun::new(move |argument: BigInt| {
            Fun::new(move |argument1: usize| z::shl(&argument, argument1))
        }),
        integers(),
        naturals(),
    )
}

/// ```coq
/// Example z_shr := each shr integers naturals.
/// ```
pub fn z_shr() -> List<BigInt> {
    each(
        Fun::new(move |argument: BigInt| {
            Fun::new(move |argument1: usize| z::shr(&argument, argument1))
        }),
        integers(),
        naturals(),
    )
}

/// ```coq
/// Example z_bits := map (fun a => Z.of_nat (bits a)) integers.
/// ```
pub fn z_bits() -> List<BigInt> {
    map(Fun::new(move |a: BigInt| z::of_nat(z::bits(&a))), integers())
}

/// ```coq
/// Example z_trailing_zeros := map (fun a => Z.of_nat (trailing_zeros a)) integers.
/// ```
pub fn z_trailing_zeros() -> List<BigInt> {
    map(Fun::new(move |a: BigInt| z::of_nat(z::trailing_zeros(&a))), integers())
}

/// ```coq
/// Definition small : list Z := [0; 1; -1; 2; 3; -3; 6; 64; -64; 65].
/// ```
pub fn small() -> List<BigInt> {
    let part1 = List::Cons(
        BigInt::from(-3),
        Shared::new(List::Cons(
            BigInt::from(6),
            Shared::new(List::Cons(
                BigInt::from(64),
                Shared::new(List::Cons(
                    BigInt::from(-64),
                    Shared::new(List::Cons(BigInt::from(65), Shared::new(List::Nil))),
                )),
            )),
        )),
    );
    List::Cons(
        BigInt::ZERO,
        Shared::new(List::Cons(
            BigInt::from(1),
            Shared::new(List::Cons(
                BigInt::from(-1),
                Shared::new(List::Cons(
                    BigInt::from(2),
                    Shared::new(List::Cons(BigInt::from(3), Shared::new(part1))),
                )),
            )),
        )),
    )
}

/// ```coq
/// Definition order (c : comparison) : Z := match c with Lt => -1 | Eq => 0 | Gt => 1 end.
/// ```
pub fn order(c: Ordering) -> BigInt {
    match c {
        Ordering::Equal => BigInt::ZERO,
        Ordering::Less => BigInt::from(-1),
        Ordering::Greater => BigInt::from(1),
    }
}

/// ```coq
/// Definition holds {P Q} (decision : {P} + {Q}) : bool := if decision then true else false.
/// ```
pub fn holds(decision: bool) -> bool {
    if decision { true } else { false }
}

/// ```coq
/// Definition on_pairs (f : Z -> Z -> Z * Z) :=
///   on_Z (fun a b => fst (f a b)) ++ on_Z (fun a b => snd (f a b)).
/// ```
pub fn on_pairs(f: Fun<BigInt, Fun<BigInt, (BigInt, BigInt)>>) -> List<BigInt> {
    app(
        on_z({
            let f = f.clone();
            Fun::new(move |a: BigInt| {
                let f = f.clone();
                Fun::new(move |b: BigInt| {
                    let (field, _) = f(a.clone())(b);
                    field
                })
            })
        }),
        on_z(Fun::new(move |a: BigInt| {
            let f = f.clone();
            Fun::new(move |b: BigInt| {
                let (_, field3) = f(a.clone())(b);
                field3
            })
        })),
    )
}

/// ```coq
/// Example z_div := on_Z Z.div ++ on_Z Z.modulo ++ on_pairs Z.div_eucl ++ on_pairs Z.quotrem.
/// ```
pub fn z_div() -> List<BigInt> {
    app(
        on_z(Fun::new(move |argument: BigInt| {
            Fun::new(move |argument1: BigInt| z::div(&argument, &argument1))
        })),
        app(
            on_z(Fun::new(move |argument2: BigInt| {
                Fun::new(move |argument3: BigInt| z::div_eucl(&argument2, &argument3).1)
            })),
            app(
                on_pairs(Fun::new(move |argument4: BigInt| {
                    Fun::new(move |argument5: BigInt| z::div_eucl(&argument4, &argument5))
                })),
                on_pairs(Fun::new(move |argument6: BigInt| {
                    Fun::new(move |argument7: BigInt| z::quotrem(&argument6, &argument7))
                })),
            ),
        ),
    )
}

/// ```coq
/// Example z_gcd :=
///   on_Z Z.gcd ++ on_Z (fun a b => fst (Z.ggcd a b)) ++ on_pairs (fun a b => snd (Z.ggcd a b)).
/// ```
pub fn z_gcd() -> List<BigInt> {
    app(
        on_z(Fun::new(move |argument: BigInt| {
            Fun::new(move |argument1: BigInt| z::gcd(&argument, &argument1))
        })),
        app(
            on_z(Fun::new(move |a: BigInt| {
                Fun::new(move |b: BigInt| {
                    let (field, _) = z::ggcd(&a, &b);
                    field
                })
            })),
            on_pairs(Fun::new(move |a: BigInt| {
                Fun::new(move |b: BigInt| {
                    let (_, field3) = z::ggcd(&a, &b);
                    field3
                })
            })),
        ),
    )
}

/// ```coq
/// Example z_pow :=
///   each Z.pow small small ++ each Z.pow integers [2; 3] ++ each Z.pow_pos small [1; 6]%positive.
/// ```
pub fn z_pow() -> List<BigInt> {
    app(
        each(
            Fun::new(move |argument: BigInt| {
                Fun::new(move |argument1: BigInt| z::pow(&argument, &argument1))
            }),
            small(),
            small(),
        ),
        app(
            each(
                Fun::new(move |argument2: BigInt| {
                    Fun::new(move |argument3: BigInt| z::pow(&argument2, &argument3))
                }),
                integers(),
                List::Cons(
                    BigInt::from(2),
                    Shared::new(List::Cons(BigInt::from(3), Shared::new(List::Nil))),
                ),
            ),
            each(
                Fun::new(move |argument4: BigInt| {
                    Fun::new(move |argument5: BigInt| z::pow(&argument4, &argument5))
                }),
                small(),
                List::Cons(
                    BigInt::from(1),
                    Shared::new(List::Cons(BigInt::from(6), Shared::new(List::Nil))),
                ),
            ),
        ),
    )
}

/// ```coq
/// Example z_shifts := each Z.shiftl integers small ++ each Z.shiftr integers small.
/// ```
pub fn z_shifts() -> List<BigInt> {
    app(
        each(
            Fun::new(move |argument: BigInt| {
                Fun::new(move |argument1: BigInt| z::shiftl(&argument, &argument1))
            }),
            integers(),
            small(),
        ),
        each(
            Fun::new(move |argument2: BigInt| {
                Fun::new(move |argument3: BigInt| z::shiftr(&argument2, &argument3))
            }),
            integers(),
            small(),
        ),
    )
}

/// ```coq
/// Example z_bitwise :=
///   on_Z Z.land ++ on_Z Z.lor ++ on_Z Z.lxor ++ each (fun a n => Z.b2z (Z.testbit a n)) integers small.
/// ```
pub fn z_bitwise() -> List<BigInt> {
    app(
        on_z(Fun::new(move |argument: BigInt| {
            Fun::new(move |argument1: BigInt| &argument & argument1)
        })),
        app(
            on_z(Fun::new(move |argument2: BigInt| {
                Fun::new(move |argument3: BigInt| &argument2 | argument3)
            })),
            app(
                on_z(Fun::new(move |argument4: BigInt| {
                    Fun::new(move |argument5: BigInt| &argument4 ^ argument5)
                })),
                each(
                    Fun::new(move |a: BigInt| Fun::new(move |n: BigInt| b2z(z::testbit(&a, &n)))),
                    integers(),
                    small(),
                ),
            ),
        ),
    )
}

/// ```coq
/// Example z_order := on_Z (fun a b => order (a ?= b)) ++ test_Z Z.gtb ++ test_Z Z.geb.
/// ```
pub fn z_order() -> List<BigInt> {
    app(
        on_z(Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| order(z::compare(&a, &b))))),
        app(
            test_z(Fun::new(move |argument: BigInt| {
                Fun::new(move |argument1: BigInt| argument > argument1)
            })),
            test_z(Fun::new(move |argument2: BigInt| {
                Fun::new(move |argument3: BigInt| argument2 >= argument3)
            })),
        ),
    )
}

/// ```coq
/// Example z_decisions := flat_map test_Z
///   [fun a b => holds (Z.eq_dec a b); fun a b => holds (Z_lt_dec a b); fun a b => holds (Z_le_dec a b);
///    fun a b => holds (Z_gt_dec a b); fun a b => holds (Z_ge_dec a b);
///    fun a b => holds (Z_lt_le_dec a b); fun a b => holds (Z_le_gt_dec a b)].
/// ```
pub fn z_decisions() -> List<BigInt> {
    let part1 = List::Cons(
        Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| holds(a <= b))),
        Shared::new(List::Cons(
            Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| holds(a > b))),
            Shared::new(List::Cons(
                Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| holds(a >= b))),
                Shared::new(List::Cons(
                    Fun::new(move |a: BigInt| {
                        Fun::new(move |b: BigInt| holds(z_lt_le_dec()(a.clone())(b)))
                    }),
                    Shared::new(List::Cons(
                        Fun::new(move |a: BigInt| {
                            Fun::new(move |b: BigInt| holds(z_le_gt_dec()(a.clone())(b)))
                        }),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        )),
    );
    flat_map(
        Fun::new(move |f: Fun<BigInt, Fun<BigInt, bool>>| test_z(f)),
        List::Cons(
            Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| holds(a == b))),
            Shared::new(List::Cons(
                Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| holds(a < b))),
                Shared::new(part1),
            )),
        ),
    )
}

/// ```coq
/// Example z_unary := flat_map (fun f => map f (integers ++ small))
///   [Z.abs; Z.sgn; Z.square; Z.sqrt; Z.log2; Z.log2_up; Z.div2; fun a => Z.b2z (Z.even a);
///    fun a => Z.b2z (Z.odd a); fun a => Zpos (Z.to_pos a); fun a => Z.of_N (Z.to_N a);
///    fun a => Z.of_N (Z.abs_N a)].
/// ```
pub fn z_unary() -> List<BigInt> {
    let part1 = List::Cons(
        Fun::new(move |a: BigInt| b2z(!z::odd(&a))),
        Shared::new(List::Cons(
            Fun::new(move |a: BigInt| b2z(z::odd(&a))),
            Shared::new(List::Cons(
                Fun::new(move |a: BigInt| z::to_pos(a)),
                Shared::new(List::Cons(
                    Fun::new(move |a: BigInt| z::to_n(a)),
                    Shared::new(List::Cons(
                        Fun::new(move |a: BigInt| z::abs(&a)),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        )),
    );
    let part2 = List::Cons(
        Fun::new(move |argument: BigInt| z::sgn(&argument)),
        Shared::new(List::Cons(
            Fun::new(move |argument1: BigInt| z::square(&argument1)),
            Shared::new(List::Cons(
                Fun::new(move |argument2: BigInt| z::sqrt(&argument2)),
                Shared::new(List::Cons(
                    Fun::new(move |argument3: BigInt| z::log2(&argument3)),
                    Shared::new(List::Cons(
                        Fun::new(move |a1: BigInt| log2_up(&a1)),
                        Shared::new(List::Cons(
                            Fun::new(move |argument4: BigInt| z::shr(argument4, 1)),
                            Shared::new(part1),
                        )),
                    )),
                )),
            )),
        )),
    );
    flat_map(
        Fun::new(move |f: Fun<BigInt, BigInt>| map(f, app(integers(), small()))),
        List::Cons(Fun::new(move |argument5: BigInt| z::abs(&argument5)), Shared::new(part2)),
    )
}

/// ```coq
/// Example z_to_nat := each (fun f a => Z.of_nat (f a)) [Z.to_nat; Z.abs_nat] small.
/// ```
pub fn z_to_nat() -> List<BigInt> {
    each(
        Fun::new(move |f: Fun<BigInt, usize>| Fun::new(move |a: BigInt| z::of_nat(f(a)))),
        List::Cons(
            Fun::new(move |argument: BigInt| z::to_nat(&argument)),
            Shared::new(List::Cons(
                Fun::new(move |argument1: BigInt| z::abs_nat(&argument1)),
                Shared::new(List::Nil),
            )),
        ),
        small(),
    )
}

/// ```coq
/// Definition ns : list N := map Z.abs_N integers.
/// ```
pub fn ns() -> List<BigInt> {
    map(Fun::new(move |argument: BigInt| z::abs(&argument)), integers())
}

/// ```coq
/// Definition on_N (f : N -> N -> N) := each (fun a b => Z.of_N (f a b)) ns ns.
/// ```
pub fn on_n(f: Fun<BigInt, Fun<BigInt, BigInt>>) -> List<BigInt> {
    each(
        Fun::new(move |a: BigInt| {
            let f = f.clone();
            Fun::new(move |b: BigInt| f(a.clone())(b))
        }),
        ns(),
        ns(),
    )
}

/// ```coq
/// Definition on_small_N (f : N -> N -> N) := each (fun a b => Z.of_N (f a b)) ns [0; 1; 2; 5]%N.
/// ```
pub fn on_small_n(f: Fun<BigInt, Fun<BigInt, BigInt>>) -> List<BigInt> {
    each(
        Fun::new(move |a: BigInt| {
            let f = f.clone();
            Fun::new(move |b: BigInt| f(a.clone())(b))
        }),
        ns(),
        List::Cons(
            BigInt::ZERO,
            Shared::new(List::Cons(
                BigInt::from(1),
                Shared::new(List::Cons(
                    BigInt::from(2),
                    Shared::new(List::Cons(BigInt::from(5), Shared::new(List::Nil))),
                )),
            )),
        ),
    )
}

/// ```coq
/// Definition test_N (f : N -> N -> bool) := on_N (fun a b => N.b2n (f a b)).
/// ```
pub fn test_n(f: Fun<BigInt, Fun<BigInt, bool>>) -> List<BigInt> {
    on_n(Fun::new(move |a: BigInt| {
        let f = f.clone();
        Fun::new(move |b: BigInt| b2n1(f(a.clone())(b)))
    }))
}

/// ```coq
/// Example n_binary := flat_map on_N
///   [N.add; N.sub; N.mul; N.div; N.modulo; N.gcd; N.min; N.max; fun a b => fst (N.div_eucl a b);
///    fun a b => snd (N.div_eucl a b)] ++ flat_map on_small_N [N.pow; N.shiftl; N.shiftr].
/// ```
pub fn n_binary() -> List<BigInt> {
    let part1 = List::Cons(
        Fun::new(move |argument: BigInt| {
            Fun::new(move |argument1: BigInt| z::gcd(&argument, &argument1))
        }),
        Shared::new(List::Cons(
            Fun::new(move |argument2: BigInt| {
                Fun::new(move |argument3: BigInt| z::min(&argument2, &argument3))
            }),
            Shared::new(List::Cons(
                Fun::new(move |argument4: BigInt| {
                    Fun::new(move |argument5: BigInt| z::max(&argument4, &argument5))
                }),
                Shared::new(List::Cons(
                    Fun::new(move |a: BigInt| {
                        Fun::new(move |b: BigInt| {
                            let (field, _) = z::div_eucl(&a, &b);
                            field
                        })
                    }),
                    Shared::new(List::Cons(
                        Fun::new(move |a: BigInt| {
                            Fun::new(move |b: BigInt| {
                                let (_, field3) = z::div_eucl(&a, &b);
                                field3
                            })
                        }),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        )),
    );
    let part2 = flat_map(
        Fun::new(move |f: Fun<BigInt, Fun<BigInt, BigInt>>| on_n(f)),
        List::Cons(
            Fun::new(move |argument6: BigInt| {
                Fun::new(move |argument7: BigInt| &argument6 + argument7)
            }),
            Shared::new(List::Cons(
                Fun::new(move |argument8: BigInt| {
                    Fun::new(move |argument9: BigInt| z::to_n(&argument8 - argument9))
                }),
                Shared::new(List::Cons(
                    Fun::new(move |argument10: BigInt| {
                        Fun::new(move |argument11: BigInt| z::mul(&argument10, &argument11))
                    }),
                    Shared::new(List::Cons(
                        Fun::new(move |argument12: BigInt| {
                            Fun::new(move |argument13: BigInt| z::div(&argument12, &argument13))
                        }),
                        Shared::new(List::Cons(
                            Fun::new(move |argument14: BigInt| {
                                Fun::new(move |argument15: BigInt| {
                                    z::div_eucl(&argument14, &argument15).1
                                })
                            }),
                            Shared::new(part1),
                        )),
                    )),
                )),
            )),
        ),
    );
    app(
        part2,
        flat_map(
            Fun::new(move |f1: Fun<BigInt, Fun<BigInt, BigInt>>| on_small_n(f1)),
            List::Cons(
                Fun::new(move |argument16: BigInt| {
                    Fun::new(move |argument17: BigInt| z::pow(&argument16, &argument17))
                }),
                Shared::new(List::Cons(
                    Fun::new(move |argument18: BigInt| {
                        Fun::new(move |argument19: BigInt| z::shiftl(&argument18, &argument19))
                    }),
                    Shared::new(List::Cons(
                        Fun::new(move |argument20: BigInt| {
                            Fun::new(move |argument21: BigInt| z::shiftr(&argument20, &argument21))
                        }),
                        Shared::new(List::Nil),
                    )),
                )),
            ),
        ),
    )
}

/// ```coq
/// Example n_order := each (fun a b => order (a ?= b)%N) ns ns ++
///   flat_map test_N [N.eqb; N.leb; N.ltb; fun a b => holds (N.eq_dec a b)].
/// ```
pub fn n_order() -> List<BigInt> {
    let part1 = flat_map(
        Fun::new(move |f: Fun<BigInt, Fun<BigInt, bool>>| test_n(f)),
        List::Cons(
            Fun::new(move |argument: BigInt| {
                Fun::new(move |argument1: BigInt| argument == argument1)
            }),
            Shared::new(List::Cons(
                Fun::new(move |argument2: BigInt| {
                    Fun::new(move |argument3: BigInt| argument2 <= argument3)
                }),
                Shared::new(List::Cons(
                    Fun::new(move |argument4: BigInt| {
                        Fun::new(move |argument5: BigInt| argument4 < argument5)
                    }),
                    Shared::new(List::Cons(
                        Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| holds(a == b))),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        ),
    );
    app(
        each(
            Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| order(z::compare(&a, &b)))),
            ns(),
            ns(),
        ),
        part1,
    )
}

/// ```coq
/// Example n_unary := each (fun f a => Z.of_N (f a))
///   [N.succ; N.pred; N.square; N.sqrt; N.log2; N.div2; fun a => N.b2n (N.even a);
///    fun a => N.b2n (N.odd a)] ns.
/// ```
pub fn n_unary() -> List<BigInt> {
    let part1 = List::Cons(
        Fun::new(move |argument: BigInt| z::sqrt(&argument)),
        Shared::new(List::Cons(
            Fun::new(move |argument1: BigInt| z::log2(&argument1)),
            Shared::new(List::Cons(
                Fun::new(move |argument2: BigInt| z::shr(argument2, 1)),
                Shared::new(List::Cons(
                    Fun::new(move |a: BigInt| b2n1(!z::odd(&a))),
                    Shared::new(List::Cons(
                        Fun::new(move |a: BigInt| b2n1(z::odd(&a))),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        )),
    );
    each(
        Fun::new(move |f: Fun<BigInt, BigInt>| Fun::new(move |a: BigInt| f(a))),
        List::Cons(
            Fun::new(move |argument3: BigInt| argument3 + BigInt::from(1)),
            Shared::new(List::Cons(
                Fun::new(move |argument4: BigInt| z::to_n(argument4 - BigInt::from(1))),
                Shared::new(List::Cons(
                    Fun::new(move |argument5: BigInt| z::square(&argument5)),
                    Shared::new(part1),
                )),
            )),
        ),
        ns(),
    )
}

/// ```coq
/// Example n_nat := on_one_nat (fun n => N.to_nat (N.of_nat n * 3)).
/// ```
pub fn n_nat() -> List<BigInt> {
    on_one_nat(Fun::new(move |n: usize| z::to_nat(&z::mul(&z::of_nat(n), &BigInt::from(3)))))
}

/// ```coq
/// Definition ps : list positive := 3%positive :: map Z.to_pos (map Z.abs integers).
/// ```
pub fn ps() -> List<BigInt> {
    List::Cons(
        BigInt::from(3),
        Shared::new(map(
            Fun::new(move |argument: BigInt| z::to_pos(argument)),
            map(Fun::new(move |argument1: BigInt| z::abs(&argument1)), integers()),
        )),
    )
}

/// ```coq
/// Definition on_pos (f : positive -> positive -> positive) := each (fun a b => Zpos (f a b)) ps ps.
/// ```
pub fn on_pos(f: Fun<BigInt, Fun<BigInt, BigInt>>) -> List<BigInt> {
    each(
        Fun::new(move |a: BigInt| {
            let f = f.clone();
            Fun::new(move |b: BigInt| f(a.clone())(b))
        }),
        ps(),
        ps(),
    )
}

/// ```coq
/// Definition test_pos (f : positive -> positive -> bool) := each (fun a b => Z.b2z (f a b)) ps ps.
/// ```
pub fn test_pos(f: Fun<BigInt, Fun<BigInt, bool>>) -> List<BigInt> {
    each(
        Fun::new(move |a: BigInt| {
            let f = f.clone();
            Fun::new(move |b: BigInt| b2z(f(a.clone())(b)))
        }),
        ps(),
        ps(),
    )
}

/// ```coq
/// Example pos_binary := flat_map on_pos [Pos.add; Pos.sub; Pos.mul; Pos.gcd; Pos.min; Pos.max] ++
///   each (fun a b => Zpos (a ^ b)) ps [1; 2; 5]%positive ++
///   flat_map (fun f => each (fun a n => Zpos (f a n)) ps [0; 1; 65]%N) [Pos.shiftl; Pos.shiftr].
/// ```
pub fn pos_binary() -> List<BigInt> {
    let part1 = List::Cons(
        Fun::new(move |argument: BigInt| {
            Fun::new(move |argument1: BigInt| z::to_pos(&argument - argument1))
        }),
        Shared::new(List::Cons(
            Fun::new(move |argument2: BigInt| {
                Fun::new(move |argument3: BigInt| z::mul(&argument2, &argument3))
            }),
            Shared::new(List::Cons(
                Fun::new(move |argument4: BigInt| {
                    Fun::new(move |argument5: BigInt| z::gcd(&argument4, &argument5))
                }),
                Shared::new(List::Cons(
                    Fun::new(move |argument6: BigInt| {
                        Fun::new(move |argument7: BigInt| z::min(&argument6, &argument7))
                    }),
                    Shared::new(List::Cons(
                        Fun::new(move |argument8: BigInt| {
                            Fun::new(move |argument9: BigInt| z::max(&argument8, &argument9))
                        }),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        )),
    );
    let part2 = app(
        each(
            Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| z::pow(&a, &b))),
            ps(),
            List::Cons(
                BigInt::from(1),
                Shared::new(List::Cons(
                    BigInt::from(2),
                    Shared::new(List::Cons(BigInt::from(5), Shared::new(List::Nil))),
                )),
            ),
        ),
        flat_map(
            Fun::new(move |f: Fun<BigInt, Fun<BigInt, BigInt>>| {
                each(
                    Fun::new(move |a: BigInt| {
                        let f = f.clone();
                        Fun::new(move |n: BigInt| f(a.clone())(n))
                    }),
                    ps(),
                    List::Cons(
                        BigInt::ZERO,
                        Shared::new(List::Cons(
                            BigInt::from(1),
                            Shared::new(List::Cons(BigInt::from(65), Shared::new(List::Nil))),
                        )),
                    ),
                )
            }),
            List::Cons(
                Fun::new(move |argument10: BigInt| {
                    Fun::new(move |argument11: BigInt| z::shiftl(&argument10, &argument11))
                }),
                Shared::new(List::Cons(
                    Fun::new(move |argument12: BigInt| {
                        Fun::new(move |argument13: BigInt| {
                            z::to_pos(z::shiftr(&argument12, &argument13))
                        })
                    }),
                    Shared::new(List::Nil),
                )),
            ),
        ),
    );
    app(
        flat_map(
            Fun::new(move |f1: Fun<BigInt, Fun<BigInt, BigInt>>| on_pos(f1)),
            List::Cons(
                Fun::new(move |argument14: BigInt| {
                    Fun::new(move |argument15: BigInt| &argument14 + argument15)
                }),
                Shared::new(part1),
            ),
        ),
        part2,
    )
}

/// ```coq
/// Example pos_order := each (fun a b => order (a ?= b)%positive) ps ps ++
///   flat_map test_pos [Pos.eqb; Pos.leb; Pos.ltb; fun a b => holds (Pos.eq_dec a b)].
/// ```
pub fn pos_order() -> List<BigInt> {
    let part1 = flat_map(
        Fun::new(move |f: Fun<BigInt, Fun<BigInt, bool>>| test_pos(f)),
        List::Cons(
            Fun::new(move |argument: BigInt| {
                Fun::new(move |argument1: BigInt| argument == argument1)
            }),
            Shared::new(List::Cons(
                Fun::new(move |argument2: BigInt| {
                    Fun::new(move |argument3: BigInt| argument2 <= argument3)
                }),
                Shared::new(List::Cons(
                    Fun::new(move |argument4: BigInt| {
                        Fun::new(move |argument5: BigInt| argument4 < argument5)
                    }),
                    Shared::new(List::Cons(
                        Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| holds(a == b))),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        ),
    );
    app(
        each(
            Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| order(z::compare(&a, &b)))),
            ps(),
            ps(),
        ),
        part1,
    )
}

/// ```coq
/// Example pos_unary :=
///   each (fun f a => Zpos (f a)) [Pos.succ; Pos.pred; Pos.square; Pos.sqrt; Pos.size] ps ++
///   map (fun a => Z.of_nat (Pos.size_nat a)) ps.
/// ```
pub fn pos_unary() -> List<BigInt> {
    let part1 = List::Cons(
        Fun::new(move |argument: BigInt| argument + BigInt::from(1)),
        Shared::new(List::Cons(
            Fun::new(move |argument1: BigInt| z::to_pos(argument1 - BigInt::from(1))),
            Shared::new(List::Cons(
                Fun::new(move |argument2: BigInt| z::square(&argument2)),
                Shared::new(List::Cons(
                    Fun::new(move |argument3: BigInt| z::sqrt(&argument3)),
                    Shared::new(List::Cons(
                        Fun::new(move |argument4: BigInt| z::of_nat(z::bits(&argument4))),
                        Shared::new(List::Nil),
                    )),
                )),
            )),
        )),
    );
    app(
        each(Fun::new(move |f: Fun<BigInt, BigInt>| Fun::new(move |a: BigInt| f(a))), part1, ps()),
        map(Fun::new(move |a: BigInt| z::of_nat(z::bits(&a))), ps()),
    )
}

/// ```coq
/// Example pos_nat :=
///   flat_map (fun f => on_one_nat (fun n => Pos.to_nat (f n))) [Pos.of_nat; Pos.of_succ_nat].
/// ```
pub fn pos_nat() -> List<BigInt> {
    flat_map(
        Fun::new(move |f: Fun<usize, BigInt>| {
            on_one_nat(Fun::new(move |n: usize| z::to_nat(&f(n))))
        }),
        List::Cons(
            Fun::new(move |argument: usize| z::to_pos(z::of_nat(argument))),
            Shared::new(List::Cons(
                Fun::new(move |argument1: usize| z::of_nat(argument1) + BigInt::from(1)),
                Shared::new(List::Nil),
            )),
        ),
    )
}

/// `Q` is translated, and runs on the rows above.
///
/// ```coq
/// Example rationals := on_pairs (fun a b =>
///   let q := QArith_base.Qmake a (Z.to_pos (Z.abs b)) in
///   let r := Qreduction.Qred (QArith_base.Qplus q (QArith_base.Qinv q)) in
///   (QArith_base.Qnum r, Zpos (QArith_base.Qden r))).
/// ```
pub fn rationals() -> List<BigInt> {
    on_pairs(Fun::new(move |a: BigInt| {
        Fun::new(move |b: BigInt| {
            let q = Q(a.clone(), z::to_pos(z::abs(&b)));
            let r = qred(&qplus(&q, &qinv(&q)));
            (r.0.clone(), r.1)
        })
    }))
}

/// This is not mapped, so it runs on the constructors of `Z`, `N` and `positive`.
///
/// ```coq
/// Example z_cases := on_Z Z.ldiff.
/// ```
pub fn z_cases() -> List<BigInt> {
    on_z(Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| ldiff2(a.clone(), b))))
}

/// Each operator keeps its operands together.
///
/// ```coq
/// Example z_nesting := on_Z (fun a b => - (a - (b - a)) - - (b + 1) + (if b <? a - b then a else - a)).
/// ```
pub fn z_nesting() -> List<BigInt> {
    on_z(Fun::new(move |a: BigInt| {
        Fun::new(move |b: BigInt| {
            -(&a - (&b - &a)) - -&b
                + BigInt::from(1)
                + if b < &a - &b { a.clone() } else { -a.clone() }
        })
    }))
}

/// ```coq
/// Example options := map (fun n => match nth_error integers n with Some a => a | None => 5 end) naturals.
/// ```
pub fn options() -> List<BigInt> {
    map(
        Fun::new(move |n: usize| match nth_error(integers(), n) {
            Some(a) => a,
            None => BigInt::from(5),
        }),
        naturals(),
    )
}

/// ** Tables
///
/// ```coq
/// Definition squares : Table Z := fold_left (fun table a => push table (a * a)) small empty.
/// ```
pub fn squares() -> Table<BigInt> {
    fold_left(
        Fun::new(move |table: Table<BigInt>| {
            Fun::new(move |a: BigInt| table.clone().push(z::mul(&a, &a)))
        }),
        small(),
        Table::empty(),
    )
}

/// ```coq
/// Definition shown (table : Table Z) : list Z :=
///   Z.of_nat (size table) :: map (get (-1) table) (seq 0 13) ++ to_list table.
/// ```
pub fn shown(table: Table<BigInt>) -> List<BigInt> {
    List::Cons(
        z::of_nat(table.size()),
        Shared::new(app(
            map(
                {
                    let table = table.clone();
                    Fun::new(move |argument: usize| {
                        (*Table::get(&BigInt::from(-1), &table, argument)).clone()
                    })
                },
                seq(0, 13),
            ),
            to_list(table),
        )),
    )
}

/// No table changes when others are made from it.
///
/// ```coq
/// Definition relatives (table : Table Z) : list (Table Z) :=
///   let longer := push table 5 in
///   [push table 6; set table 0 7; set longer (size table) 8; set table (size table) 9; longer; table;
///    match longer with push earlier last => push earlier (- last) | empty => empty end].
/// ```
pub fn relatives(table: Table<BigInt>) -> List<Table<BigInt>> {
    let longer = table.clone().push(BigInt::from(5));
    let part1 = List::Cons(
        longer.clone().set(table.size(), BigInt::from(8)),
        Shared::new(List::Cons(
            {
                let argument = table.size();
                let argument1 = BigInt::from(9);
                table.clone().set(argument, argument1)
            },
            Shared::new({
                let argument2 = List::Cons(
                    table.clone(),
                    Shared::new(List::Cons(
                        match longer.clone().pop() {
                            None => Table::empty(),
                            Some((earlier, last)) => earlier.push(-last),
                        },
                        Shared::new(List::Nil),
                    )),
                );
                List::Cons(longer, Shared::new(argument2))
            }),
        )),
    );
    List::Cons(
        table.clone().push(BigInt::from(6)),
        Shared::new(List::Cons(table.set(0, BigInt::from(7)), Shared::new(part1))),
    )
}

/// ```coq
/// Example tables := flat_map shown (relatives empty ++ relatives squares).
/// ```
pub fn tables() -> List<BigInt> {
    flat_map(
        Fun::new(move |table: Table<BigInt>| shown(table)),
        app(relatives(Table::empty()), relatives(squares())),
    )
}

/// Loops that thread a table through. A test also runs them on a million entries.
///
/// ```coq
/// Fixpoint fill (count : nat) (table : Table Z) : Table Z :=
///   match count with O => table | S n => fill n (push table (get 0 table (size table - 1) + 1)) end.
/// ```
pub fn fill(mut count: usize, mut table: Table<BigInt>) -> Table<BigInt> {
    loop {
        match nat::view(count) {
            None => return table,
            Some(n) => {
                (count, table) = (n, {
                    let argument = &*Table::get(&BigInt::ZERO, &table, nat::sub(table.size(), 1))
                        + BigInt::from(1);
                    table.push(argument)
                });
            }
        }
    }
}

/// ```coq
/// Fixpoint add_up (count index : nat) (table : Table Z) : Table Z :=
///   match count with
///   | O => table
///   | S n => add_up n (S index) (set table (S index) (get 0 table index + get 0 table (S index)))
///   end.
/// ```
pub fn add_up(mut count: usize, mut index: usize, mut table: Table<BigInt>) -> Table<BigInt> {
    loop {
        match nat::view(count) {
            None => return table,
            Some(n) => {
                (count, index, table) = (n, nat::add(index, 1), {
                    let argument = nat::add(index, 1);
                    let argument1 = &*Table::get(&BigInt::ZERO, &table, index)
                        + &*Table::get(&BigInt::ZERO, &table, nat::add(index, 1));
                    table.set(argument, argument1)
                });
            }
        }
    }
}

/// ```coq
/// Definition triangle (n : nat) : Z := get 0 (add_up n 0 (fill n empty)) (n - 1).
/// ```
pub fn triangle(n: usize) -> BigInt {
    (*Table::get(&BigInt::ZERO, &add_up(n, 0, fill(n, Table::empty())), nat::sub(n, 1))).clone()
}

/// ```coq
/// Example triangles := map triangle naturals.
/// ```
pub fn triangles() -> List<BigInt> {
    map(Fun::new(move |n: usize| triangle(n)), naturals())
}

/// ** Integers that are only read
///
/// ```coq
/// Inductive Ball : Type := Around (mid rad : Z) (places : nat).
/// ```
#[derive(Clone)]
pub struct Ball(pub(crate) BigInt, pub(crate) BigInt, pub(crate) usize);

/// ```coq
/// Record Span : Type := { low : Ball; high : Z }.
/// ```
#[derive(Clone)]
pub struct Span(pub(crate) Ball, pub(crate) BigInt);

/// ```coq
/// Definition mid (ball : Ball) : Z := let (mid, _, _) := ball in mid.
/// ```
pub fn mid(ball: &Ball) -> BigInt {
    ball.0.clone()
}

/// ```coq
/// Definition times (a b : Ball) : Ball :=
///   let (m, r, p) := a in let (n, s, q) := b in Around (m * n) (Z.abs m * s + Z.abs n * r) (p + q).
/// ```
pub fn times(a: &Ball, b: &Ball) -> Ball {
    let Ball(m, r, p) = a;
    let Ball(n, s, q) = b;
    Ball(z::mul(m, n), z::mul(&z::abs(m), s) + z::mul(&z::abs(n), r), nat::add(*p, *q))
}

/// ```coq
/// Definition wider (a b : Ball) : Ball :=
///   let (_, r, _) := a in let (m, s, p) := b in if s <? r then a else if m =? r then b else Around r s p.
/// ```
pub fn wider(a: Ball, b: Ball) -> Ball {
    let Ball(_, r, _) = &a;
    let Ball(m, s, p) = &b;
    if *s < *r {
        a
    } else if *m == *r {
        b
    } else {
        Ball(r.clone(), s.clone(), *p)
    }
}

/// ```coq
/// Definition later (span : Span) : Z -> Z :=
///   let (m, r, _) := low span in let top := high span in
///   match m with Z0 => Z.add top | _ => fun a => a * r + m - top end.
/// ```
pub fn later(span: &Span) -> Fun<BigInt, BigInt> {
    let Ball(m, r, _) = &span.0;
    let top = &span.1;
    match z::sign(z::sgn(m)) {
        z::Sign::Zero => {
            let top = top.clone();
            Fun::new(move |argument: BigInt| &top + argument)
        }
        _ => {
            let m = m.clone();
            let r = r.clone();
            let top = top.clone();
            Fun::new(move |a: BigInt| z::mul(&a, &r) + &m - &top)
        }
    }
}

/// ```coq
/// Fixpoint total (balls : list Ball) : Z :=
///   match balls with [] => 0 | ball :: others => mid ball - total others end.
/// ```
pub fn total(balls: &List<Ball>) -> BigInt {
    stack::deep(move || match balls {
        List::Nil => BigInt::ZERO,
        List::Cons(ball, others) => {
            let others = others.look();
            &ball.0 - total(others)
        }
    })
}

/// ```coq
/// Example borrowed := on_Z (fun a b =>
///   let ball := Around a b 1 in let table := push (push empty ball) (times ball ball) in
///   let square := get ball table 1 in
///   later {| low := wider ball square; high := mid (get ball table 2) |} b +
///   total [times square (get ball table 0); wider square ball]).
/// ```
pub fn borrowed() -> List<BigInt> {
    on_z(Fun::new(move |a: BigInt| {
        Fun::new(move |b: BigInt| {
            let ball = Ball(a.clone(), b.clone(), 1);
            let table = std::convert::identity::<Table<Ball>>(Table::empty())
                .push(ball.clone())
                .push(times(&ball, &ball));
            let square0 = &*Table::get(&ball, &table, 1);
            later(&Span(
                wider(ball.clone(), square0.clone()),
                (*Table::get(&ball, &table, 2)).0.clone(),
            ))(b)
                + total(&List::Cons(
                    times(square0, &*Table::get(&ball, &table, 0)),
                    Shared::new(List::Cons(wider(square0.clone(), ball), Shared::new(List::Nil))),
                ))
        })
    }))
}

/// Long division that rounds to the nearest, so that the digits depend on the schedule.
///
/// ```coq
/// Definition divide (state : Sevenths) count (some : (1 <= count)%nat) :
///   NextBlock Sevenths sevenths (sevenths state) count.
/// ```
pub fn divide(state: &BigInt, count: usize) -> (BigInt, BigInt) {
    let spelt = z::div(&(z::shl(state, count) + BigInt::from(3)), &BigInt::from(7));
    (spelt.clone(), z::shl(state, count) - z::mul(&BigInt::from(7), &spelt))
}

/// ```coq
/// Definition minus_two : Sevenths.
/// ```
pub fn minus_two() -> BigInt {
    BigInt::from(-2)
}

/// ```coq
/// Definition digits {x} (code : CoI x) : list Z := map sd_int (take x code 30).
/// ```
pub fn digits(code: Stream) -> List<BigInt> {
    map(Fun::new(move |d: Sd| sd_int(d)), take(code, 30))
}

/// Asks for 3 digits, then 5 more, then 70 more, and then for one at a time.
///
/// ```coq
/// Definition requests {x} (code : CoI x) : list Z :=
///   let spelt := map (approx x code) [0; 3; 8; 2; 78]%nat in spelt ++ map sd_int (take x code 90).
/// ```
pub fn requests(code: Stream) -> List<BigInt> {
    let spelt = {
        let part1 = List::Cons(
            0,
            Shared::new(List::Cons(
                3,
                Shared::new(List::Cons(
                    8,
                    Shared::new(List::Cons(2, Shared::new(List::Cons(78, Shared::new(List::Nil))))),
                )),
            )),
        );
        map(
            {
                let code = code.clone();
                Fun::new(move |argument: usize| code.approx(argument))
            },
            part1,
        )
    };
    app(spelt, map(Fun::new(move |d: Sd| sd_int(d)), take(code, 90)))
}

/// ```coq
/// Example blocks := requests (from_blocks _ sevenths divide minus_two).
/// ```
pub fn blocks() -> List<BigInt> {
    requests(stream::from_blocks(
        Fun::new(move |x: BigInt| {
            Fun::new(move |x0: usize| {
                let x = x.clone();
                Fun::new(move |_: ()| divide(&x, x0))
            })
        }),
        minus_two(),
    ))
}

/// A corecursion that continues.
///
/// ```coq
/// Definition by_steps := from_blocks_on (fun i => i) _ sevenths divide minus_two.
/// ```
pub fn by_steps() -> Stream {
    from_blocks_on(
        Fun::new(move |i: usize| i),
        Fun::new(move |x: BigInt| {
            Fun::new(move |x0: usize| {
                let x = x.clone();
                Fun::new(move |_: ()| divide(&x, x0))
            })
        }),
        minus_two(),
    )
}

/// ```coq
/// Example continuing := digits by_steps.
/// ```
pub fn continuing() -> List<BigInt> {
    digits(by_steps())
}

/// A corecursion that stops, with a stream that starts with a constructor.
///
/// ```coq
/// Definition halve {x} (code : CoI x) (_ : unit) : Next unit (fun _ => (SdR + (SdL + x) / 2) / 2) _ :=
///   Stop SdR (CoIClosureInv SdL x code) eq_refl.
/// ```
pub fn halve(code: Stream, _: ()) -> (Sd, Next<()>) {
    (Sd::R, Next::Stop(coi_closure_inv(Sd::L, code)))
}

/// ```coq
/// Example stopping := digits (Coinduction _ _ (halve by_steps) tt).
/// ```
pub fn stopping() -> List<BigInt> {
    digits(stream::coinduction(Fun::new(move |x: ()| halve(by_steps(), x)), ()))
}

/// Hints on reading leave the digits as they are.
///
/// ```coq
/// Example prefetching := digits (prefetch _ by_steps 7).
/// ```
pub fn prefetching() -> List<BigInt> {
    digits(stream::prefetch(by_steps(), 7))
}

/// ```coq
/// Example reading := digits (coinduction_reading _ by_steps 2 _ _ (halve by_steps) tt).
/// ```
pub fn reading() -> List<BigInt> {
    digits(stream::coinduction_reading(
        [by_steps()],
        2,
        Fun::new(move |x: ()| halve(by_steps(), x)),
        (),
    ))
}

/// ```coq
/// Example reading2 := digits (coinduction_reading2 _ _ by_steps by_steps 2 _ _ (halve by_steps) tt).
/// ```
pub fn reading2() -> List<BigInt> {
    digits(stream::coinduction_reading(
        [by_steps(), by_steps()],
        2,
        Fun::new(move |x: ()| halve(by_steps(), x)),
        (),
    ))
}

/// Terms are asked for in any order.
///
/// ```coq
/// Example terms :=
///   map (iterates (fun _ => Z) 1%Z (fun n a => Z.of_nat n - 3 * a)%Z) [4; 0; 9; 4; 1]%nat.
/// ```
pub fn terms() -> List<BigInt> {
    let part1 = List::Cons(
        4,
        Shared::new(List::Cons(
            0,
            Shared::new(List::Cons(
                9,
                Shared::new(List::Cons(4, Shared::new(List::Cons(1, Shared::new(List::Nil))))),
            )),
        )),
    );
    map(
        sequence::iterates(
            BigInt::from(1),
            Fun::new(move |n: usize| {
                Fun::new(move |a: BigInt| z::of_nat(n) - z::mul(&BigInt::from(3), &a))
            }),
        ),
        part1,
    )
}

/// A coinductive type that is not mapped.
///
/// ```coq
/// CoInductive Endless : Type := more (first : Z) (later : Endless).
/// ```
#[derive(Clone)]
pub struct Endless(pub(crate) BigInt, pub(crate) Shared<Endless>);

/// ```coq
/// CoFixpoint fibonacci (a b : Z) : Endless := more a (fibonacci b (a + b)).
/// ```
pub fn fibonacci(a: BigInt, b: BigInt) -> Endless {
    Endless(a.clone(), Shared::delay(move || fibonacci(b.clone(), a + b)))
}

/// ```coq
/// Fixpoint firsts (n : nat) (numbers : Endless) : list Z :=
///   match n, numbers with O, _ => [] | S n, more first later => first :: firsts n later end.
/// ```
pub fn firsts(n: usize, numbers: &Endless) -> List<BigInt> {
    stack::deep(move || match nat::view(n) {
        None => List::Nil,
        Some(n0) => {
            let Endless(first, later0) = numbers;
            let later0 = later0.look();
            List::Cons(first.clone(), Shared::new(firsts(n0, later0)))
        }
    })
}

/// ```coq
/// Example endless := firsts 20 (fibonacci 0 1).
/// ```
pub fn endless() -> List<BigInt> {
    firsts(20, &fibonacci(BigInt::ZERO, BigInt::from(1)))
}

/// Mutual recursion, on a tree that holds a list of trees.
///
/// ```coq
/// Inductive Tree : Type := node (label : Z) (children : list Tree).
/// ```
#[derive(Clone)]
pub struct Tree(pub(crate) BigInt, pub(crate) Shared<List<Tree>>);

/// ```coq
/// Fixpoint labels (tree : Tree) : list Z :=
///   let (label, children) := tree in label :: flat_map labels children.
/// ```
pub fn labels(tree: &Tree) -> List<BigInt> {
    stack::deep(move || {
        let Tree(label, children) = tree;
        let children = children.look();
        List::Cons(
            label.clone(),
            Shared::new(flat_map(Fun::new(move |tree1: Tree| labels(&tree1)), children.clone())),
        )
    })
}

/// ```coq
/// Fixpoint upwards (n : nat) : Tree :=
///   match n with O => node 0 [] | S m => node (Z.of_nat n) [downwards m; upwards m] end
/// with downwards (n : nat) : Tree :=
///   match n with O => node 0 [] | S m => node (- Z.of_nat n) [upwards m] end.
/// ```
pub fn upwards(n: usize) -> Tree {
    stack::deep(move || match nat::view(n) {
        None => Tree(BigInt::ZERO, Shared::new(List::Nil)),
        Some(m) => Tree(
            z::of_nat(n),
            Shared::new(List::Cons(
                downwards(m),
                Shared::new(List::Cons(upwards(m), Shared::new(List::Nil))),
            )),
        ),
    })
}

/// ```coq
/// Example trees := let all := labels (upwards 5) in Z.of_nat (length all) :: all.
/// ```
pub fn trees() -> List<BigInt> {
    let all = labels(&upwards(5));
    List::Cons(z::of_nat(length(all.clone())), Shared::new(all))
}
