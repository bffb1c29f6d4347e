//! Digits that were computed elsewhere.

use crate::formula::real;

#[test]
fn every_vector_is_met() {
    let lines = include_str!("decimals.tsv").lines().filter(|line| !line.starts_with('#'));
    let rows: Vec<Vec<_>> = lines.skip(1).map(|line| line.split('\t').collect()).collect();
    assert!(rows.len() > 100);
    for row in rows {
        let [places, formula, value] = row[..] else { panic!("{row:?} needs three columns") };
        assert_eq!(real(formula).to_decimal(places.parse().unwrap()).unwrap(), value, "{formula}");
    }
}
