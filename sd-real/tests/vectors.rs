//! Digits that were computed elsewhere, met by the general methods and then by way of the tables.
//!
//! A table lasts as long as its process, so this test has a process to itself.

#[path = "real/formula.rs"]
mod formula;

use formula::{hyper, real};
use sd_real::inspect;

#[test]
fn every_vector_is_met_without_the_tables_and_with_them() {
    inspect::keep_cold();
    meet_all("without the tables");
    assert_eq!(inspect::tables_made(), 0);
    inspect::warm();
    // Two are for `exp`, two for the circular functions, six for `gamma` and one for `erf`.
    assert_eq!(inspect::tables_made(), 11);
    meet_all("with the tables");
}

fn rows(text: &str) -> Vec<[&str; 3]> {
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| Vec::from_iter(line.split('\t')).try_into().unwrap()).collect()
}

fn meet_all(route: &str) {
    let decimals = rows(include_str!("real/decimals.tsv"));
    let special = rows(include_str!("real/special.tsv"));
    assert!(decimals.len() > 100 && special.len() > 50);
    for [places, formula, expected] in &decimals[1..] {
        let digits = real(formula).to_decimal(places.parse().unwrap()).unwrap();
        assert_eq!(digits, *expected, "{formula} {route}");
    }
    for [function, x, expected] in special {
        let value = match function {
            "gamma" => real(x).gamma(),
            "lgamma" => real(x).lgamma(),
            "erf" => real(x).erf(),
            "erfc" => real(x).erfc(),
            _ => hyper(x),
        };
        assert_eq!(format!("{value:.39e}"), expected, "{function}({x}) {route}");
    }
}
