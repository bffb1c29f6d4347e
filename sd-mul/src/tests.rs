//! Every operation against `num-bigint`, with each instruction set of this machine forced in turn.

use fastrand::Rng;
use num_bigint::BigUint;

use crate::factor::Factor;
use crate::level::Level;
use crate::modulus::Modulus;
use crate::product::Engine;
use crate::threads::pooled;
use crate::transform::LONGEST;
use crate::words::{shifted, trim};
use crate::wrapped::wrapped;

/// Each instruction set, the same with a limit so low that operands are split, and none.
fn engines() -> Vec<Engine> {
    let limits = |level| [LONGEST, 256].map(|longest| Engine { level: Some(level), longest });
    Level::available().flat_map(limits).chain([Engine { level: None, longest: LONGEST }]).collect()
}

fn number(words: &[u64]) -> BigUint {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
}

const SHAPES: usize = 7;

/// A number of `len` words: random, all ones, with the largest digits of either sign, a power of
/// `B`, sparse, or with long runs of equal bits.
fn operand(rng: &mut Rng, shape: usize, len: usize) -> Vec<u64> {
    let mut run = 0;
    let word = |k| match shape % SHAPES {
        0 => rng.u64(..),
        1 => u64::MAX,
        2 => u64::MAX >> 1,
        3 => 1 << 63,
        4 => 0,
        5 => u64::from(k == 0 || rng.u8(..) < 8) << rng.u32(..64),
        _ => {
            run ^= if rng.u8(..) < 8 { u64::MAX } else { 0 };
            run
        }
    };
    let mut words: Vec<u64> = (0..len).map(word).collect();
    if let Some(top @ 0) = words.last_mut() {
        *top = 1;
    }
    words
}

fn schoolbook(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len()];
    for (i, &x) in a.iter().enumerate() {
        for (j, &y) in b.iter().enumerate() {
            let carry;
            (product[i + j], carry) = x.carrying_mul_add(y, product[i + j], product[i + b.len()]);
            product[i + b.len()] = carry;
        }
    }
    trim(&product).to_vec()
}

#[test]
fn products_of_every_short_length() {
    let mut rng = Rng::with_seed(1);
    let balanced = (0..300).flat_map(|n| [(n, n), (n + 1, n)]);
    let lopsided = (8..24).chain(110..140).flat_map(|n| [1023, 1024, 2000 + n].map(|m| (m, n)));
    for (k, (m, n)) in balanced.chain(lopsided).enumerate() {
        for shapes in [(0, 0), (k, k), (k, k / SHAPES)] {
            let (a, b) = (operand(&mut rng, shapes.0, m), operand(&mut rng, shapes.1, n));
            let (product, square) = (schoolbook(&a, &b), schoolbook(&b, &b));
            for engine in engines() {
                assert!(engine.mul(&a, &b) == product, "{m} by {n}, {shapes:?}, {engine:?}");
                assert!(engine.mul(&b, &b) == square, "{n} squared, {shapes:?}, {engine:?}");
            }
        }
    }
}

/// Checks a product modulo two primes that the transform does not use.
fn check_residues(engine: Engine, a: &[u64], b: &[u64]) {
    let product = engine.mul(a, b);
    for p in [(1 << 61) - 1, (1 << 64) - 59] {
        let residue = |a: &[u64]| a.iter().rfold(0, |r, &word| (r << 64 | u128::from(word)) % p);
        let (m, n) = (a.len(), b.len());
        assert_eq!(residue(&product), residue(a) * residue(b) % p, "{m} by {n}, {engine:?}");
    }
}

#[test]
fn long_products_around_each_step() {
    let mut rng = Rng::with_seed(2);
    let steps = (9..14).flat_map(|k| (8..16).map(move |eighths| eighths << k >> 3));
    for (k, n) in steps.chain([1 << 14, 1 << 15, 1 << 16, 7 << 15]).enumerate() {
        for level in Level::available() {
            let engine = Engine { level: Some(level), longest: LONGEST };
            for (m, n) in [(n - 1, n), (n, n), (n + 1, n), (2 * n, n / 20)] {
                let (a, b) = (operand(&mut rng, k + m, m), operand(&mut rng, 0, n));
                check_residues(engine, &a, &b);
                check_residues(engine, &a, &a);
            }
        }
    }
}

/// With `x = sum of (2^63 - 1) B^k`, the last coefficient of the square is as large as any can be.
#[test]
fn the_longest_transform_with_the_largest_coefficients() {
    let a = vec![u64::MAX >> 1; LONGEST];
    for level in Level::available() {
        let engine = Engine { level: Some(level), longest: LONGEST };
        let wrapped = pooled(LONGEST, || Factor::new(engine, &a, LONGEST, 1).times(&a));
        // Coefficient k is (2k + 2 - n) d^2, and d^2 = 2^62 B - B + 1.
        let mut carry = 0;
        let word = |k: usize| {
            let times = 2 * k as i128 + 2 - LONGEST as i128;
            let sum = carry + times;
            carry = (sum >> 64) + times * ((1 << 62) - 1);
            sum as u64
        };
        let mut expected: Vec<u64> = (0..LONGEST).map(word).collect();
        assert_eq!(crate::words::add_signed(&mut expected, -carry), 0);
        assert!(trim(&wrapped) == trim(&expected));
    }
}

#[test]
fn products_wrap_around() {
    let mut rng = Rng::with_seed(3);
    for (k, len) in (32..1100).step_by(32).enumerate() {
        let modulus = Modulus::at_least(len);
        let m: BigUint = modulus.factors().map(|n| number(&shifted(&[1], n)) + 1u8).product();
        let minus_one = (&m - 1u8).to_u64_digits();
        let operands = [operand(&mut rng, k, len), operand(&mut rng, 0, 2 * len), minus_one];
        for (a, b) in operands.iter().flat_map(|a| operands.iter().map(move |b| (a, b))) {
            let product = number(a) * number(b) % &m;
            for level in Level::available() {
                let found = modulus.solve(&|_, n| wrapped(level, a, b, n));
                assert!(number(&found) == product, "{len}, {level:?}");
            }
            let target = (number(a) * number(b) + number(&operands[0])).to_u64_digits();
            for (engine, uses) in engines().into_iter().flat_map(|e| [(e, 1), (e, 2)]) {
                let found = Factor::new(engine, b, len, uses).shortfall(a, &target);
                assert!(found == operands[0], "{len}, {engine:?}");
            }
        }
    }
}

#[test]
fn quotients_with_extreme_remainders() {
    let mut rng = Rng::with_seed(4);
    let lengths = [1, 2, 12, 13, 47, 48, 49, 57, 63, 64, 65, 127, 219, 220, 256, 611, 1500];
    for (k, (m, n)) in lengths.iter().flat_map(|&m| lengths.map(|n| (m, n))).enumerate() {
        let (b, q) = (operand(&mut rng, k, m), operand(&mut rng, k / SHAPES, n - 1));
        let random = number(&operand(&mut rng, 0, m)) % number(&b);
        for r in [BigUint::ZERO, number(&b) - 1u8, random] {
            let a = (number(&q) * number(&b) + &r).to_u64_digits();
            for engine in engines() {
                assert!(engine.div(&a, &b) == q, "{n} by {m}, {engine:?}");
                assert!(engine.div_rem(&a, &b) == (q.clone(), r.to_u64_digits()), "{n} by {m}");
            }
        }
    }
}

#[test]
fn estimates_keep_their_bounds() {
    let (mut rng, engine) = (Rng::with_seed(8), Engine::best());
    for trial in 0..3000 {
        let (m, n) = (rng.usize(1..300), rng.usize(1..300));
        let (mut a, mut b) =
            (operand(&mut rng, trial / SHAPES, m + n), operand(&mut rng, trial, m));
        for top in [&mut a[m + n - 1], &mut b[m - 1]] {
            *top = [*top, 1, u64::MAX][rng.usize(..3)];
        }
        let within = |estimate: Vec<u64>, floor: BigUint, slack: u8| {
            assert!(number(&estimate) <= floor && floor < number(&estimate) + slack, "{trial}");
        };
        within(engine.reciprocal(&b, n), number(&shifted(&[1], m + n)) / number(&b), 4);
        within(engine.estimate(&a, 3, &b), number(&shifted(&a, 3)) / number(&b), 5);
        if trial % 10 == 0 {
            within(engine.estimate_root(&a, 1), number(&shifted(&a, 2)).sqrt(), 7);
        }
    }
}

#[test]
fn roots_at_and_between_squares() {
    let mut rng = Rng::with_seed(5);
    for n in [1, 2, 127, 128, 129, 130, 131, 251, 256, 513, 1800] {
        for shape in 0..SHAPES {
            let root = operand(&mut rng, shape, n);
            let s = number(&root);
            for excess in [BigUint::ZERO, s.clone(), &s * 2u8] {
                let a = (&s * &s + excess).to_u64_digits();
                for engine in engines() {
                    assert!(engine.sqrt(&a) == root, "{n} words of shape {shape}, {engine:?}");
                }
            }
        }
    }
}

#[test]
fn digits_with_long_runs_of_the_least_and_greatest() {
    let mut rng = Rng::with_seed(6);
    for (base, count) in (2..=36).map(|base| (base, 9000)).chain([(10, 60_000), (3, 45_000)]) {
        let power = |k: u32| BigUint::from(base).pow(k);
        let random = number(&operand(&mut rng, 0, count as usize / 10)) % power(count);
        let holed = &random / power(count * 3 / 4) * power(count * 3 / 4);
        for a in [power(count), power(count) - 1u8, &holed + 1u8, holed - 1u8, random] {
            let (words, digits) = (a.to_u64_digits(), a.to_str_radix(base));
            for engine in engines() {
                let found = engine.to_digits(&words, base, &|| true);
                assert!(found.as_ref() == Some(&digits), "base {base}, {engine:?}");
            }
        }
    }
}

#[test]
fn digits_of_fractions_are_cut_and_not_rounded() {
    let mut rng = Rng::with_seed(7);
    for base in [2, 3, 10, 16, 24, 35] {
        for count in [0, 1, 19, 20, 703, 704, 705, 1408, 1409, 12_000] {
            let (scale, len) = (BigUint::from(base).pow(count), count as usize / 10 + 4);
            let fifth = number(&shifted(&[1], len)) / 5u8;
            let near =
                [fifth.to_u64_digits(), (fifth + 1u8).to_u64_digits(), vec![1 << 63], vec![]];
            for y in (0..SHAPES).map(|shape| operand(&mut rng, shape, len)).chain(near) {
                let digits =
                    (((number(&y) * &scale) >> (64 * y.len())) + &scale).to_str_radix(base);
                let found = crate::fraction_to_digits(&y, base, count as usize);
                assert!(found == digits[1..], "{count} digits in base {base}");
            }
        }
    }
}

#[test]
fn high_words_are_too_small_by_less_than_two() {
    let mut rng = Rng::with_seed(9);
    for k in 0..2000 {
        let [a, b] = [k, k / SHAPES].map(|shape| (shape, rng.usize(1..90)));
        let [a, b] = [a, b].map(|(shape, len)| operand(&mut rng, shape, len));
        let first = rng.usize(..a.len() + b.len());
        let exact = number(&schoolbook(&a, &b)) >> (64 * first);
        for level in Level::available() {
            let mut high = vec![7; a.len() + b.len() - first];
            level.high_words(&mut high, &a, &b, first);
            assert!(&exact - number(&high) <= BigUint::from(first > 0), "{a:x?} {b:x?} {first}");
        }
    }
}
