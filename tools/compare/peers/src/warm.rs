//! One operation of ours in a process that has done it before. `warm.py` is the other side.

use std::hint::black_box;
use std::time::Instant;

use sd_real::Real;

use crate::Number;

/// Long results are compared modulo this prime.
const PRIME: u64 = (1 << 61) - 1;
const SECONDS: f64 = 0.2;

/// The least mean time of a batch, over at least two batches.
fn least<T>(work: impl Fn() -> T, batch: usize) -> f64 {
    let mut times: Vec<f64> = Vec::new();
    while times.len() < 2 || times.iter().sum::<f64>() < SECONDS {
        let start = Instant::now();
        for _ in 0..batch {
            black_box(work());
        }
        times.push(start.elapsed().as_secs_f64());
    }
    times.into_iter().fold(f64::INFINITY, f64::min) / batch as f64
}

/// The seconds and the result of `product` on so many words, or of a function of the root of 3 to
/// so many places.
pub(crate) fn run(task: &str, size: usize) -> Option<(f64, String)> {
    if task == "product" {
        let [a, b] = [3, 5].map(|k| sd_mul::pow(&[k], 41 * size as u64)[..size].to_vec());
        let residue = sd_mul::div_rem(&sd_mul::mul(&a, &b), &[PRIME]).1;
        let seconds = least(|| sd_mul::mul(&a, &b), 1 + 4096 / size);
        return Some((seconds, sd_mul::to_digits(&residue, 10)));
    }
    let work = || Some(Real::from(3).sqrt().function(task)?.decimal(size as u32));
    Some((least(work, 100), work()?))
}
