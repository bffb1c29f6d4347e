use std::sync::{Arc, Mutex};

use proptest::prelude::*;
use sd_core::{BigInt, BigRational, Probe, one};
use sd_limit::*;

use crate::support::*;

/// Term n is as far from `value` as the modulus `p -> p + delay` and the range allow.
fn wobbling(value: BigRational, signs: Vec<Sd>, delay: usize) -> impl Sequence {
    move |n: usize| {
        let error = ulp(n.saturating_sub(delay)) * BigInt::from(signs[n % signs.len()].value());
        spelled(&(&value + error).clamp(q("-1"), q("1")), &signs)
    }
}

#[test]
fn the_rules_give_the_papers_digits() {
    let rows = rows(include_str!("streams.tsv"));
    assert_eq!(rows.len(), 80);
    for [_, method, modulus, arguments, expected] in rows {
        let terms: Vec<Stream> = arguments.split(' ').map(stream).collect();
        let modulus = Modulus::power(if modulus == "p" { 1 } else { 2 });
        let sequence = move |n: usize| terms[n.min(terms.len() - 1)].clone();
        let digits = limit(method.parse().unwrap(), &modulus, sequence).prefix(expected.len() - 2);
        assert_eq!(digits.to_string(), expected, "{method} {arguments}");
    }
}

#[test]
fn documented_lookahead() {
    let n = 20;
    for (method, index, digits) in
        [(Method::Direct, 23 * 23, 22), (Method::Indirect, 576, 577), (Method::Block, 22 * 22, 22)]
    {
        let latest = Arc::new(Mutex::new(None));
        let record = Arc::clone(&latest);
        let sequence = move |index| {
            let (term, probe) = Probe::attach(&stream("0.(+0-0+)"));
            *record.lock().unwrap() = Some((index, probe));
            term
        };
        limit(method, &Modulus::power(2), sequence).force(n);
        let (consulted, probe) = latest.lock().unwrap().take().unwrap();
        assert_eq!((consulted, probe.demanded()), (index, digits), "{method}");
    }
}

#[test]
fn the_direct_limit_consults_each_index_once() {
    let indices = Arc::new(Mutex::new(Vec::new()));
    let record = Arc::clone(&indices);
    let x = direct(&Modulus::log(), move |n| {
        record.lock().unwrap().push(n);
        stream("0.(+0-)")
    });
    on_small_stack(move || assert_value(&x, &q("3/7"), &[5_000]));
    assert_eq!(*indices.lock().unwrap(), (2..=13).collect::<Vec<_>>());
}

#[test]
fn methods_have_names() {
    for &method in Method::ALL {
        assert_eq!(method.to_string().to_uppercase().parse(), Ok(method));
    }
    assert!("blocks".parse::<Method>().unwrap_err().to_string().contains("`blocks`"));
}

#[test]
fn a_small_excess_is_refuted() {
    // Terms 3 and 4 are 2^-2 + 2^-9 apart.
    let sequence = |n| stream(["0.00+00000+", "0.00-", "0."][usize::clamp(n, 3, 5) - 3]);
    let witness = check_modulus(&Modulus::identity(), sequence, 6, 4).unwrap_err();
    assert_eq!((witness.p, witness.n, witness.m), (3, 3, 4));
    assert_eq!(check_modulus(&Modulus::identity(), sequence, 2, 4), Ok(()));
}

#[test]
fn the_worst_true_modulus_is_not_refuted() {
    // 1/2 and -1/2, spelled so that the nine digits read of each overstate its size.
    let half = stream("0.+0000000+(-)");
    let sequence = move |n| if n == 1 { half.clone() } else { -&half };
    assert_eq!(check_modulus(&Modulus::identity(), sequence, 1, 2), Ok(()));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn limits_of_sequences_without_slack(x in literal(), signs in digits(1..5), delay in 0..4_usize, order in requests(40)) {
        let modulus = Modulus::identity().shifted(delay);
        for &method in Method::ALL {
            assert_value(&limit(method, &modulus, wobbling(x.value(), signs.clone(), delay)), &x.value(), &order);
        }
        prop_assert_eq!(check_modulus(&modulus, wobbling(x.value(), signs, delay), 20, 4), Ok(()));
    }

    #[test]
    fn witnesses_are_genuine(x in literal_in("-1/2", "1/2")) {
        let sequence = wobbling(x.value(), vec![Sd::L, Sd::R], 2);
        let Witness { p, n, m, .. } = check_modulus(&Modulus::identity(), &sequence, 10, 3).unwrap_err();
        prop_assert!(p <= n && n < m);
        prop_assert!(abs(sum(&sequence(n), 60) - sum(&sequence(m), 60)) > ulp(p - 1) + ulp(59));
    }

    #[test]
    fn a_divergent_sequence_still_gives_digits(x in literal()) {
        for &method in Method::ALL {
            let x = x.stream();
            let sequence = move |n| if n % 2 == 0 { one() } else { x.clone() };
            prop_assert_eq!(limit(method, &Modulus::identity(), sequence).prefix(30).len(), 30);
        }
    }
}
