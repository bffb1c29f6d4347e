// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The table of what is mapped, against Coq's own definitions
//!
//! Coq computes each example. The translator turns it into Rust, where the mapped functions take
//! the place of Coq's, and a test compares the two. Extraction fails if a row is not used here.

use crate::proofs::coq::datatypes::{List, app, length};
use crate::proofs::coq::list::{flat_map, map, nth_error, seq};
use crate::proofs::coq::nat::b2n;
use crate::proofs::coq::z::{abs, b2z, div, land1};
use crate::proofs::core::digit::sd_int;
use crate::proofs::core::prefix::take;
use crate::proofs::core::schedule::from_blocks_on;
use crate::proofs::core::stream::coi_closure_inv;
use crate::runtime::{
    BigInt, Fun, Next, Sd, Shared, Stream, Value, nat, sequence, stack, stream, z,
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
    List::Cons(
        0,
        Shared::new(List::Cons(
            1,
            Shared::new(List::Cons(
                2,
                Shared::new(List::Cons(
                    3,
                    Shared::new(List::Cons(
                        4,
                        Shared::new(List::Cons(
                            7,
                            Shared::new(List::Cons(
                                8,
                                Shared::new(List::Cons(
                                    9,
                                    Shared::new(List::Cons(65, Shared::new(List::Nil))),
                                )),
                            )),
                        )),
                    )),
                )),
            )),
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
    List::Cons(
        BigInt::ZERO,
        Shared::new(
            List::Cons(
                BigInt::from(1),
                Shared::new(
                    List::Cons(
                        BigInt::from(-1),
                        Shared::new(
                            List::Cons(
                                BigInt::from(2),
                                Shared::new(
                                    List::Cons(
                                        BigInt::from(-2),
                                        Shared::new(
                                            List::Cons(
                                                BigInt::from(7),
                                                Shared::new(
                                                    List::Cons(
                                                        BigInt::from(-7),
                                                        Shared::new(
                                                            List::Cons(
                                                                BigInt::from(12),
                                                                Shared::new(
                                                                    List::Cons(
                                                                        BigInt::from(-18446744073709551616i128),
                                                                        Shared::new(
                                                                            List::Cons(
                                                                                BigInt::from(18446744073709551615i128),
                                                                                Shared::new(
                                                                                    List::Cons(
                                                                                        z::shl(
                                                                                            z::shl(
                                                                                                z::shl(
                                                                                                    z::shl(
                                                                                                        z::shl(
                                                                                                            z::shl(
                                                                                                                z::shl(
                                                                                                                    BigInt::from(127605887595351923798765477786913079296i128),
                                                                                                                    1,
                                                                                                                ) + BigInt::from(1),
                                                                                                                1,
                                                                                                            ),
                                                                                                            1,
                                                                                                        ) + BigInt::from(1),
                                                                                                        1,
                                                                                                    ),
                                                                                                    1,
                                                                                                ),
                                                                                                1,
                                                                                            ),
                                                                                            1,
                                                                                        ),
                                                                                        Shared::new(List::Nil),
                                                                                    ),
                                                                                ),
                                                                            ),
                                                                        ),
                                                                    ),
                                                                ),
                                                            ),
                                                        ),
                                                    ),
                                                ),
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                ),
            ),
        ),
    )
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
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| argument.clone() + argument1)
    }))
}

/// ```coq
/// Example z_sub := on_Z Z.sub.
/// ```
pub fn z_sub() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| argument.clone() - argument1)
    }))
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
        Fun::new(move |argument1: BigInt| z::rem(&argument, &argument1))
    }))
}

/// ```coq
/// Example z_min := on_Z Z.min.
/// ```
pub fn z_min() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| BigInt::min(argument.clone(), argument1))
    }))
}

/// ```coq
/// Example z_max := on_Z Z.max.
/// ```
pub fn z_max() -> List<BigInt> {
    on_z(Fun::new(move |argument: BigInt| {
        Fun::new(move |argument1: BigInt| BigInt::max(argument.clone(), argument1))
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
            Fun::new(move |argument1: usize| z::shl(argument.clone(), argument1))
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
            Fun::new(move |argument1: usize| z::shr(argument.clone(), argument1))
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

/// These are not mapped, so they run on the constructors of `Z` and `positive`.
///
/// ```coq
/// Example z_cases := on_Z Z.land ++ on_Z Z.div ++ map Z.abs integers.
/// ```
pub fn z_cases() -> List<BigInt> {
    app(
        on_z(Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| land1(a.clone(), b)))),
        app(
            on_z(Fun::new(move |a1: BigInt| Fun::new(move |b1: BigInt| div(a1.clone(), b1)))),
            map(Fun::new(move |z: BigInt| abs(z)), integers()),
        ),
    )
}

/// Each operator keeps its operands together.
///
/// ```coq
/// Example z_nesting := on_Z (fun a b => - (a - (b - a)) - - (b + 1) + (if b <? a - b then a else - a)).
/// ```
pub fn z_nesting() -> List<BigInt> {
    on_z(Fun::new(move |a: BigInt| {
        Fun::new(move |b: BigInt| {
            -(a.clone() - (b.clone() - a.clone())) - -b.clone()
                + BigInt::from(1)
                + if b < a.clone() - b.clone() { a.clone() } else { -a.clone() }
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

/// Long division that rounds to the nearest, so that the digits depend on the schedule.
///
/// ```coq
/// Definition divide (state : Sevenths) count (some : (1 <= count)%nat) :
///   NextBlock Sevenths sevenths (sevenths state) count.
/// ```
pub fn divide(state: BigInt, count: usize) -> (BigInt, BigInt) {
    let spelt = div(z::shl(state.clone(), count) + BigInt::from(3), BigInt::from(7));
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
    let spelt = map(
        {
            let code = code.clone();
            Fun::new(move |argument: usize| code.approx(argument))
        },
        List::Cons(
            0,
            Shared::new(List::Cons(
                3,
                Shared::new(List::Cons(
                    8,
                    Shared::new(List::Cons(2, Shared::new(List::Cons(78, Shared::new(List::Nil))))),
                )),
            )),
        ),
    );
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
                Fun::new(move |_: ()| divide(x.clone(), x0))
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
                Fun::new(move |_: ()| divide(x.clone(), x0))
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
    map(
        sequence::iterates(
            BigInt::from(1),
            Fun::new(move |n: usize| {
                Fun::new(move |a: BigInt| z::of_nat(n) - z::mul(&BigInt::from(3), &a))
            }),
        ),
        List::Cons(
            4,
            Shared::new(List::Cons(
                0,
                Shared::new(List::Cons(
                    9,
                    Shared::new(List::Cons(4, Shared::new(List::Cons(1, Shared::new(List::Nil))))),
                )),
            )),
        ),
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
pub fn firsts(n: usize, numbers: Endless) -> List<BigInt> {
    stack::deep(move || match nat::view(n) {
        None => List::Nil,
        Some(n0) => {
            let Endless(first, later) = numbers;
            let later = later.get();
            List::Cons(first, Shared::new(firsts(n0, later)))
        }
    })
}

/// ```coq
/// Example endless := firsts 20 (fibonacci 0 1).
/// ```
pub fn endless() -> List<BigInt> {
    firsts(20, fibonacci(BigInt::ZERO, BigInt::from(1)))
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
pub fn labels(tree: Tree) -> List<BigInt> {
    stack::deep(move || {
        let Tree(label, children) = tree;
        let children = children.get();
        List::Cons(
            label,
            Shared::new(flat_map(Fun::new(move |tree1: Tree| labels(tree1)), children)),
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
    let all = labels(upwards(5));
    List::Cons(z::of_nat(length(all.clone())), Shared::new(all))
}
