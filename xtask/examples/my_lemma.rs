//! A lemma of one's own: `1 - x` has a code whenever `0 <= x` has one.
//!
//! Run it with `cargo run -p xtask --example my_lemma`.

use sd_core::rules::CoI;
use sd_core::{Next, Sd, Stream};
use xtask::check::claims::{non_negative, steps};
use xtask::check::{Run, q};

/// With `x = (digit + rest)/2`, we have `1 - x = (1 + (1 - digit - rest))/2`.
fn complement_step<X: CoI>(digit: Sd, rest: X) -> (Sd, Next<X, X>) {
    match digit {
        Sd::L => (Sd::R, Next::Stop(X::one())), // x = 0
        Sd::M => (Sd::R, Next::Continue(rest)), // 1 - rest, and 0 <= rest
        Sd::R => (Sd::R, Next::Stop(rest.negate())),
    }
}

fn complement(x: &Stream) -> Stream {
    Stream::corec(x.clone(), |x| {
        let (digit, rest) = x.uncons();
        complement_step(digit, rest)
    })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // On numbers, the step is checked for every digit and every tail.
    let cases =
        steps::corecursion(&Run::default(), complement_step, non_negative(), |x| q(1, 1) - x)?;
    println!("checked exhaustively, in {cases} cases");

    // On streams, the same step computes.
    let two_thirds = complement(&"0.(0+)".parse()?);
    assert!(two_thirds.interval(100).contains(&q(2, 3)));
    println!("1 - 1/3 = {two_thirds:.12}");
    Ok(())
}

#[test]
fn the_example_runs() {
    main().unwrap();
}
