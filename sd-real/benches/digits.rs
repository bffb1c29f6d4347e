//! One function to many places, from nothing to the decimal string.

use std::sync::atomic::{AtomicU64, Ordering};

use divan::Bencher;
use sd_real::Real;

const PLACES: [u64; 3] = [100, 10_000, 100_000];

fn main() {
    divan::main();
}

/// An argument with no short form, so that no shortcut applies. It is below 2, so that `sin` does
/// not need `pi`, and leaves that cold for its own benchmark.
fn argument() -> Real {
    Real::from(3).sqrt()
}

macro_rules! functions {
    ($($name:ident)*) => {$(
        #[divan::bench(args = PLACES, max_time = 2)]
        fn $name(places: u64) -> sd_real::Result<String> {
            argument().$name().to_decimal(places)
        }
    )*};
}

functions!(sqrt cbrt exp ln sin atan);

/// 100 places of a function whose argument is known already, as a library of floats would have it.
/// `abs` shows how much of that time is the graph and the printing.
mod warm {
    macro_rules! functions {
        ($($name:ident)*) => {$(
            #[divan::bench(max_time = 1)]
            fn $name(bencher: divan::Bencher) {
                let x = super::argument();
                x.to_decimal(120).expect("the root of 3 has digits");
                bencher.bench(|| x.$name().to_decimal(100));
            }
        )*};
    }

    functions!(abs exp ln sin atan);
}

/// `pi` is kept for the life of the process. Each run asks for 50 places more than the one before,
/// which is more than the cache has to spare, so every run computes it anew.
#[divan::bench(args = [10_000, 100_000, 1_000_000], sample_count = 5, sample_size = 1)]
fn pi(bencher: Bencher, places: u64) {
    let places = AtomicU64::new(places);
    bencher.bench(|| Real::pi().to_decimal(places.fetch_add(50, Ordering::Relaxed)));
}

#[divan::bench(args = [100, 10_000], max_time = 2)]
fn solve(places: u64) -> sd_real::Result<String> {
    Real::solve(|x| x.cos() - x, 0, 1).to_decimal(places)
}
