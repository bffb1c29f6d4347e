//! The logistic map is chaotic: `f64` loses the orbit within a hundred steps.

use sd_real::Real;

fn main() -> sd_real::Result<()> {
    let mut float = 0.5f64.sqrt();
    let mut real = (Real::ONE / 2).sqrt();
    println!("{:>6} {:>18} {:>18}", "step", "f64", "Real");
    for step in 1..=10_000 {
        float = 3.75 * float * (1.0 - float);
        real = Real::from(15) / 4 * &real * (1 - &real);
        if [10, 30, 60, 100, 1000, 10_000].contains(&step) {
            println!("{step:>6} {float:>18.15} {:>18}", real.to_decimal(15)?);
        }
    }
    Ok(())
}
