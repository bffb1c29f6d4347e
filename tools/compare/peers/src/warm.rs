//! One operation of ours in a process that has done it before. `warm.c` is the other side.

use std::hint::black_box;
use std::ops::{Add, Mul, Sub};
use std::time::Instant;

use sd_real::{BigRational, Budget, Real};

/// Long results are compared modulo this prime.
const PRIME: u64 = (1 << 61) - 1;
const SECONDS: f64 = 0.2;
const ARGUMENTS: usize = 200;
/// A function gets at least so many batches, so that both sides have made their tables.
const WARM_BATCHES: usize = 8;

/// The least mean time of a batch, over at least two batches. The work is told its number.
fn least<T>(work: impl Fn(usize) -> T, batch: usize) -> f64 {
    let mut times: Vec<f64> = Vec::new();
    let batches = if batch == ARGUMENTS { WARM_BATCHES } else { 2 };
    while times.len() < batches || times.iter().sum::<f64>() < SECONDS {
        let start = Instant::now();
        for k in 0..batch {
            black_box(work(black_box(k)));
        }
        times.push(start.elapsed().as_secs_f64());
    }
    times.into_iter().fold(f64::INFINITY, f64::min) / batch as f64
}

/// Doubles with full mantissas, spread evenly from 0.3 to 2.8.
fn arguments(count: usize) -> Vec<f64> {
    (1..=count).map(|k| 0.3 + 2.5 * (k as f64 * 0.6180339887498949).fract()).collect()
}

/// The seconds and the result of a task.
pub(crate) fn run(task: &str, size: usize) -> Option<(f64, String)> {
    let real = |x: f64| Real::try_from(x).expect("it is finite");
    let rational = |x: f64| BigRational::from_float(x).expect("it is finite");
    Some(match task {
        "product" => product(size),
        "sqrt2" | "bare-sqrt2" => {
            let work = |_| Real::from(2).sqrt().to_decimal(size as u64).ok();
            (least(work, 1), work(0)?)
        }
        "sign" => signs(size, real, |x| x.sign(&Budget::new()).is_ok_and(|sign| sign.is_gt())),
        "rational-sign" => signs(size, rational, |x| *x.numer() > 0.into()),
        "exp" => function(Real::exp, size)?,
        "ln" => function(Real::ln, size)?,
        "sin" => function(Real::sin, size)?,
        "atan" => function(Real::atan, size)?,
        "gamma" => function(Real::gamma, size)?,
        "erf" => function(Real::erf, size)?,
        _ => return None,
    })
}

/// The product of the last words of two powers.
fn product(words: usize) -> (f64, String) {
    let [a, b] = [3, 5].map(|k| sd_mul::pow(&[k], 41 * words as u64)[..words].to_vec());
    let residue = sd_mul::div_rem(&sd_mul::mul(&a, &b), &[PRIME]).1;
    (least(|_| sd_mul::mul(&a, &b), 1 + 4096 / words), sd_mul::to_digits(&residue, 10))
}

/// A function of the root of a double to so many places, or for 0 from a double to a double.
fn function(f: fn(&Real) -> Real, places: usize) -> Option<(f64, String)> {
    let x = arguments(ARGUMENTS);
    if places == 0 {
        let work = |k: usize| f(&Real::try_from(x[k])?).to_f64();
        return Some((least(work, ARGUMENTS), format!("{:.17}", work(0).ok()?)));
    }
    let work = |k: usize| f(&Real::try_from(x[k])?.sqrt()).to_decimal(places as u64);
    Some((least(work, ARGUMENTS), work(0).ok()?))
}

/// The signs of the orientation of 3 points, or of the in-circle test of 4, as ones and zeros.
fn signs<T>(points: usize, exact: impl Fn(f64) -> T, is_positive: fn(T) -> bool) -> (f64, String)
where
    for<'a> &'a T: Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    let coordinates: Vec<f64> = arguments(8 * ARGUMENTS).iter().map(|x| x.powi(9) % 1.0).collect();
    let work = |k: usize| {
        let point = |i: usize| [0, 1].map(|axis| exact(coordinates[8 * k + 2 * i + axis]));
        let origin = point(0);
        let moved = |i: usize| {
            let [x, y] = point(i);
            [&x - &origin[0], &y - &origin[1]]
        };
        let cross = |p: &[T; 2], q: &[T; 2]| &(&p[0] * &q[1]) - &(&p[1] * &q[0]);
        let (a, b) = (moved(1), moved(2));
        if points == 3 {
            return is_positive(cross(&a, &b));
        }
        let c = moved(3);
        let term = |p: &[T; 2], q, r| &(&(&p[0] * &p[0]) + &(&p[1] * &p[1])) * &cross(q, r);
        is_positive(&(&term(&a, &b, &c) + &term(&b, &c, &a)) + &term(&c, &a, &b))
    };
    (least(work, ARGUMENTS), (0..ARGUMENTS).map(|k| if work(k) { '1' } else { '0' }).collect())
}
