//! The speed of the extracted programs.
//!
//! The written square root is a layer above this crate. `cargo xtask experiments` times the two side
//! by side.

use divan::Bencher;
use sd_extracted::{Method, Modulus, Sd, Stream, sd_limit};

fn main() {
    divan::Divan::default().sample_count(5).sample_size(1).config_with_args().main();
}

fn root_of_half(method: Method, n: usize) {
    sd_extracted::sqrt(&Stream::from_digits([Sd::R]), method).force(n);
}

#[divan::bench(args = [1_000_000])]
fn sqrt_by_blocks(n: usize) {
    root_of_half(Method::Block, n);
}

#[divan::bench(args = [Method::Direct, Method::Indirect])]
fn sqrt_to_100_digits(method: Method) {
    root_of_half(method, 100);
}

/// The direct limit of a constant sequence, to 500 digits.
#[divan::bench(args = ["extracted", "written"])]
fn direct_limit(bencher: Bencher, code: &str) {
    let mut random = fastrand::Rng::with_seed(0);
    let x = Stream::from_fn(move |_| Sd::ALL[random.usize(..3)]);
    x.force(1000);
    bencher.bench_local(|| {
        let x = x.clone();
        let limit = if code == "extracted" { sd_extracted::direct } else { sd_limit::direct };
        limit(&Modulus::identity(), move |_| x.clone()).force(500);
    });
}
