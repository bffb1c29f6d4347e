//! Rump's polynomial, where `f64` gets not even the size right.

use std::ops::{Add, Div, Mul, Sub};

use sd_real::Real;

/// Rump's formula, for any type of number. `n` makes one from an integer.
fn rump<T>(n: impl Fn(i32) -> T) -> T
where
    T: Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Div<Output = T>,
{
    let power = |base, exponent| (0..exponent).fold(n(1), |product, _| product * n(base));
    let (a, b) = (|k| power(77_617, k), |k| power(33_096, k));
    n(1335) / n(4) * b(6)
        + a(2) * (n(11) * a(2) * b(2) - b(6) - n(121) * b(4) - n(2))
        + n(11) / n(2) * b(8)
        + a(1) / (n(2) * b(1))
}

fn main() -> sd_real::Result<()> {
    println!("f64   {:e}", rump(f64::from));
    println!("Real  {}", rump(Real::from).to_decimal(30)?);
    Ok(())
}
