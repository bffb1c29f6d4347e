//! The speed of the four layers, on dense arguments whose digits are already known.
//!
//! `baseline` times the single `num-bigint` operation by which the block path is judged.

use divan::Bencher;
use sd_apps::{Method, Modulus, Stream};
use sd_core::Sd;

const MILLION: usize = 1_000_000;

fn main() {
    divan::Divan::default().sample_count(5).sample_size(1).config_with_args().main();
}

/// `head`, then pseudo-random digits, computed well past the `n` that a benchmark asks for.
fn dense(head: &str, mut state: u64, n: usize) -> Stream {
    let random = Stream::from_fn(move |_| {
        // Knuth's MMIX generator.
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        Sd::ALL[(state >> 33) as usize % 3]
    });
    let head: sd_core::Literal = head.parse().expect("a literal");
    let x = Stream::concat(head.head().clone(), &random);
    x.force(n + 10_000);
    x
}

/// Times `n` digits of an operation on `x` in `[1/8, 3/8]` and `y` in `[1/2, 1]`.
fn digits(bencher: Bencher, n: usize, operation: impl Fn(&Stream, &Stream) -> Stream) {
    let (x, y) = (dense("0.0+0", 1, n), dense("0.++", 2, n));
    bencher.bench_local(|| operation(&x, &y).force(n));
}

mod baseline {
    use super::{Bencher, MILLION, dense};

    #[divan::bench]
    fn multiplication(bencher: Bencher) {
        let [x, y] = [1, 2].map(|seed| dense("0.++", seed, MILLION).approx(MILLION));
        bencher.bench_local(|| &x * &y);
    }

    #[divan::bench]
    fn division(bencher: Bencher) {
        let [x, y] = [1, 2].map(|seed| dense("0.++", seed, MILLION).approx(MILLION));
        let x = x << MILLION;
        bencher.bench_local(|| &x / &y);
    }
}

mod block {
    use super::{Bencher, MILLION, Method, digits};

    #[divan::bench(args = [MILLION])]
    fn product(bencher: Bencher, n: usize) {
        digits(bencher, n, sd_apps::block::mul);
    }

    #[divan::bench(args = [MILLION])]
    fn quotient(bencher: Bencher, n: usize) {
        digits(bencher, n, sd_core::block::div);
    }

    #[divan::bench(args = [MILLION])]
    fn mul_limit(bencher: Bencher, n: usize) {
        digits(bencher, n, |x, y| sd_apps::mul_limit(x, y, Method::Block));
    }

    #[divan::bench(args = [MILLION])]
    fn sqrt(bencher: Bencher, n: usize) {
        digits(bencher, n, |_, y| sd_apps::sqrt(y, Method::Block));
    }

    #[divan::bench(args = [MILLION])]
    fn sqrt_by_exact_heron(bencher: Bencher, n: usize) {
        let modulus = sd_apps::heron_modulus();
        digits(bencher, n, |_, y| sd_limit::block(&modulus, sd_apps::heron(y, Method::Block)));
    }

    #[divan::bench(args = [10_000, 100_000])]
    fn sine(bencher: Bencher, n: usize) {
        digits(bencher, n, |_, y| sd_apps::sin(y, Method::Block));
    }
}

/// A square root by blocks, for readers who do not say how many digits they will want.
mod reading {
    use super::{Bencher, Method, Stream, dense};
    use sd_core::Next;

    const DIGITS: usize = 200_000;

    fn root(bencher: Bencher, read: impl Fn(Stream)) {
        // Such a reader may be served up to twice the digits that it takes.
        let x = dense("0.++", 2, 2 * DIGITS);
        bencher.bench_local(|| read(sd_apps::sqrt(&x, Method::Block)));
    }

    #[divan::bench]
    fn one_request(bencher: Bencher) {
        root(bencher, |root| root.force(DIGITS));
    }

    #[divan::bench]
    fn iter(bencher: Bencher) {
        root(bencher, |root| assert_eq!(root.iter().take(DIGITS).count(), DIGITS));
    }

    #[divan::bench]
    fn corec(bencher: Bencher) {
        let negate = |x: Stream| {
            let (digit, rest) = x.uncons();
            (-digit, Next::Continue(rest))
        };
        root(bencher, |root| Stream::corec(root, negate).force(DIGITS));
    }
}

mod digit_wise {
    use super::{Bencher, MILLION, Method, Modulus, digits};

    #[divan::bench(args = [100_000, MILLION])]
    fn average(bencher: Bencher, n: usize) {
        digits(bencher, n, sd_core::average);
    }

    #[divan::bench(args = [10_000, 100_000])]
    fn product(bencher: Bencher, n: usize) {
        digits(bencher, n, sd_apps::mul);
    }

    #[divan::bench(args = [10_000, 100_000])]
    fn quotient(bencher: Bencher, n: usize) {
        digits(bencher, n, sd_core::div);
    }

    const METHODS: [Method; 2] = [Method::Direct, Method::Indirect];

    #[divan::bench(args = METHODS)]
    fn sqrt_modulus_p_500(bencher: Bencher, method: Method) {
        digits(bencher, 500, |_, y| sd_apps::sqrt_with(y, &Modulus::identity(), method));
    }

    #[divan::bench(args = METHODS)]
    fn sine_100(bencher: Bencher, method: Method) {
        digits(bencher, 100, |_, y| sd_apps::sin(y, method));
    }
}
