//! Muller's recurrence tends to 6. Any rounding error at all sends it to 100.

use sd_real::Real;

fn main() -> sd_real::Result<()> {
    let mut float = (2.0, -4.0);
    let mut real = (Real::from(2), Real::from(-4));
    println!("{:>3} {:>20} {:>20}", "n", "f64", "Real");
    for n in 2..=40 {
        float = (float.1, 111.0 - 1130.0 / float.1 + 3000.0 / (float.1 * float.0));
        let next = 111 - 1130 / &real.1 + 3000 / (&real.1 * &real.0);
        real = (real.1, next);
        if n % 4 == 0 {
            println!("{n:>3} {:>20.15} {:>20}", float.1, real.1.to_decimal(15)?);
        }
    }
    Ok(())
}
