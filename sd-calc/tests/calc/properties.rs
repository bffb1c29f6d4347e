use num_traits::{Signed, Zero};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use sd_real::BigRational;

use crate::output::rational;
use crate::pipe;

/// A formula with no more brackets than it needs, and its value unless it divides by zero.
#[derive(Clone, Debug)]
struct Formula {
    text: String,
    /// 0 for a sum, 1 for a product, 2 for a negation, 3 for a power and 4 for a number.
    level: u8,
    value: Option<BigRational>,
}

impl Formula {
    fn at(&self, level: u8) -> String {
        if self.level < level { format!("({})", self.text) } else { self.text.clone() }
    }

    fn join(self, sign: &str, right: Formula) -> Formula {
        let level = u8::from(!"+-−".contains(sign.trim()));
        let text = format!("{}{sign}{}", self.at(level), right.at(level + 1));
        let value = self.value.zip(right.value).and_then(|(x, y)| match sign.trim() {
            "+" => Some(x + y),
            "-" | "−" => Some(x - y),
            "/" | "÷" => (!y.is_zero()).then(|| x / y),
            _ => Some(x * y),
        });
        Formula { text, level, value }
    }
}

fn formula() -> impl Strategy<Value = Formula> {
    let number = (0..200i32, 0..3i32).prop_map(|(digits, places)| Formula {
        text: format!("{digits}e-{places}"),
        level: 4,
        value: Some(BigRational::new(digits.into(), 10i32.pow(places as u32).into())),
    });
    number.prop_recursive(5, 30, 2, |inner| {
        let sign = select(&["+", " + ", "-", " − ", "*", "×", "\u{a0}· ", "/", " ÷ "][..]);
        prop_oneof![
            4 => (inner.clone(), sign, inner.clone()).prop_map(|(x, sign, y)| x.join(sign, y)),
            1 => inner.clone().prop_map(|x| {
                Formula { text: format!("-{}", x.at(2)), level: 2, value: x.value.map(|x| -x) }
            }),
            1 => (inner, select(&["^2", "**2", "²"][..])).prop_map(|(x, square)| {
                Formula { text: x.at(4) + square, level: 3, value: x.value.map(|x| &x * &x) }
            }),
        ]
    })
}

const PIECES: &str = "1 0 25 .5 1e3 , + - * / ^ ! ( ) ( ) [ ] = ; \n # -> x f( f(x)= pi e ans sin( \
    % mod ° == != < >= if( true hyper( gcd( log( sum( solve( limit( max( root( k-> √ ² ⁻ ½ π _ . \u{200b} \u{a0} \r \0 é １ 𝑥";

proptest! {
    #![proptest_config(Config {
        cases: 400,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn formulas_agree_with_exact_rationals(formula in formula()) {
        let run = pipe(formula.text, &["-d20"]);
        match formula.value {
            Some(value) => prop_assert!((rational(&run.results()) - value).abs() <= rational("5e-21")),
            None => _ = run.fails(1, "division by zero"),
        }
    }

    #[test]
    fn any_text_gives_results_or_a_placed_error(
        pieces in prop::collection::vec(select(PIECES.split(' ').collect::<Vec<_>>()), 0..12),
    ) {
        let run = pipe(pieces.concat(), &["--max-bits=300", "--timeout=5"]);
        let placed = run.err.contains("error: ") && run.err.contains("<stdin>:");
        prop_assert!(matches!((run.status, placed), (Some(0), false) | (Some(1 | 2), true)), "{run:?}");
    }
}
