//! Constants of your own: as a limit, as a series and as a root. Each is a `Real` like any other.

use sd_real::Real;

/// Gauss's constant: the reciprocal of the arithmetic-geometric mean of `sqrt 2` and 1.
fn gauss() -> Real {
    let means = |n| {
        let start = (Real::from(2).sqrt(), Real::ONE);
        (0..n).fold(start, |(a, g), _| ((&a + &g) / 2, (a * g).sqrt())).0
    };
    // The limit lies between the two means. Their gap starts below 1/2 and is at least squared by
    // each step, so after n steps it is below 2^-(2^n).
    1 / Real::limit(|p| p.ilog2() + 1, means)
}

/// Apéry's constant, as 5/2 times the sum of `(-1)^(n-1) n!^2 / (n^3 (2n)!)` over `n >= 1`.
fn apery() -> Real {
    let term = |k: u64| {
        let n = k + 1;
        Real::from(-1).pow(k) * Real::factorial(n).pow(2) / Real::factorial(2 * n) / n.pow(3)
    };
    // The terms alternate and shrink, so the first that is left out bounds the tail.
    Real::series(term, term) * 5 / 2
}

/// The omega constant: the solution of `x e^x = 1`.
fn omega() -> Real {
    Real::solve(|x| x.exp() * x - 1, 0, 1)
}

fn main() -> sd_real::Result<()> {
    for (name, value) in [("Gauss", gauss()), ("Apéry", apery()), ("omega", omega())] {
        println!("{name}  {}", value.to_decimal(60)?);
    }
    Ok(())
}
