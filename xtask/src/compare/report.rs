//! The tables and the plot.

use super::peer::{Outcome, Peer};
use crate::docs::{self, duration};
use crate::plot::Series;

/// One formula at one length, with our outcome first.
pub(super) struct Row {
    pub(super) name: &'static str,
    pub(super) places: usize,
    pub(super) outcomes: Vec<(Peer, Outcome)>,
}

impl Row {
    pub(super) fn outcome(&self, wanted: Peer) -> Option<&Outcome> {
        self.outcomes.iter().find(|(peer, _)| *peer == wanted).map(|(_, outcome)| outcome)
    }

    fn seconds(&self, peer: Peer) -> Option<f64> {
        match self.outcome(peer)? {
            Outcome::Finished { seconds, .. } => Some(*seconds),
            _ => None,
        }
    }

    /// The time of `ours` over that of the fastest of `peers`.
    fn ratio(&self, ours: Peer, peers: &[Peer]) -> Option<f64> {
        Some(
            self.seconds(ours)?
                / peers.iter().filter_map(|&peer| self.seconds(peer)).reduce(f64::min)?,
        )
    }
}

const FLOATING: &[Peer] = &[Peer::Mpfr, Peer::Arb];
const EXACT: &[Peer] = &[Peer::Realistic, Peer::ComputableReal, Peer::Spigot];

fn ratio_cell(ratio: Option<f64>) -> String {
    match ratio {
        None => "-".into(),
        Some(lost @ 1.0..) => format!("**{lost:.2}**"),
        Some(ratio @ 0.01..) => format!("{ratio:.2}"),
        Some(ratio) => format!("{ratio:.0e}"),
    }
}

/// A table of rows with the same places, and their geometric mean.
pub(super) fn table(rows: &[Row], limit: u64) -> String {
    let Some(first) = rows.first() else { return String::new() };
    let names = first.outcomes.iter().map(|(peer, _)| peer.name());
    let heading = ["work"].into_iter().chain(names).chain(["/ MPFR, Arb", "/ exact peers"]);
    let cells = |row: &Row| {
        let outcomes = row.outcomes.iter().map(|(_, outcome)| match outcome {
            Outcome::Finished { seconds, .. } => duration(*seconds),
            Outcome::TimedOut => format!("over {limit} s"),
            Outcome::Other(why) => why.clone(),
        });
        let ratios = [FLOATING, EXACT].map(|peers| ratio_cell(row.ratio(Peer::Ours, peers)));
        [row.name.to_owned()].into_iter().chain(outcomes).chain(ratios).collect()
    };
    let table = docs::table(&heading.map(String::from).collect::<Vec<_>>(), rows.iter().map(cells));
    let mean = |ours| {
        let logs: Option<Vec<f64>> =
            rows.iter().map(|row| row.ratio(ours, FLOATING).map(f64::ln)).collect();
        ratio_cell(logs.map(|logs| (logs.iter().sum::<f64>() / logs.len() as f64).exp()))
    };
    let (places, both, one) = (first.places, mean(Peer::Ours), mean(Peer::OneThread));
    format!(
        "\n### {places} places\n\n{table}\nGeometric mean against MPFR and Arb: {both}; on one thread, {one}.\n"
    )
}

/// Each package's times for one formula.
pub(super) fn series(rows: &[Row], name: &str, peers: &[Peer]) -> Vec<Series> {
    let line = |(colour, &peer): (usize, &Peer)| {
        let named = rows.iter().filter(|row| row.name == name);
        let points =
            named.filter_map(|row| Some((row.places as f64, row.seconds(peer)?))).collect();
        Series { label: peer.name().into(), colour, dashed: peer != Peer::Ours, points }
    };
    peers.iter().filter(|&&peer| peer != Peer::OneThread).enumerate().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn losses_are_bold_and_absences_are_named() {
        let finished = |seconds| Outcome::Finished { seconds, decimal: String::new() };
        let outcomes = vec![
            (Peer::Ours, finished(4.0)),
            (Peer::Mpfr, finished(2.0)),
            (Peer::Arb, Outcome::Other("missing".into())),
            (Peer::Realistic, finished(8.0)),
            (Peer::Spigot, Outcome::TimedOut),
        ];
        let text = table(&[Row { name: "pi", places: 9, outcomes }], 9);
        assert!(
            text.contains("| pi | 4.0 s | 2.0 s | missing | 8.0 s | over 9 s | **2.00** | 0.50 |"),
            "{text}"
        );
    }
}
