//! The tables and the plot.

use xtask::docs::{self, duration};

use super::peer::{Outcome, Peer};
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
        self.outcome(peer)?.seconds()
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

pub(super) fn ratio_cell(ratio: Option<f64>) -> String {
    match ratio {
        None => "-".into(),
        Some(lost @ 1.0..) => format!("**{lost:.2}**"),
        Some(ratio @ 0.01..) => format!("{ratio:.2}"),
        Some(ratio) => format!("{ratio:.0e}"),
    }
}

/// Each column of ratios: its heading, our side and the peers. It is left out if they are.
const RATIOS: [(&str, Peer, &[Peer]); 6] = [
    ("/ MPFR or Arb", Peer::Ours, FLOATING),
    ("/ exact peers", Peer::Ours, EXACT),
    ("1 thread / MPFR or Arb", Peer::OneThread, FLOATING),
    ("proved / MPFR or Arb", Peer::Proved, FLOATING),
    ("proved / CoqInterval", Peer::Proved, &[Peer::CoqInterval]),
    ("/ first release", Peer::Ours, &[Peer::Released]),
];

/// A table of rows with the same places.
pub(super) fn table(rows: &[Row], limit: u64) -> String {
    let Some(first) = rows.first() else { return String::new() };
    let ran = |peer: &Peer| first.outcome(*peer).is_some();
    let ratios = || RATIOS.iter().filter(|(_, ours, peers)| ran(ours) && peers.iter().any(ran));
    let names = first.outcomes.iter().map(|(peer, _)| peer.name());
    let heading = ["work"].into_iter().chain(names).chain(ratios().map(|ratio| ratio.0));
    let cells = |row: &Row| {
        let outcomes = row.outcomes.iter().map(|(peer, outcome)| match outcome {
            Outcome::Finished { seconds, .. } => duration(*seconds),
            Outcome::TimedOut => format!("over {} s", limit * u64::from(peer.patience())),
            Outcome::Other(why) => why.clone(),
        });
        let ratios = ratios().map(|&(_, ours, peers)| ratio_cell(row.ratio(ours, peers)));
        [row.name.to_owned()].into_iter().chain(outcomes).chain(ratios).collect()
    };
    docs::table(&heading.map(String::from).collect::<Vec<_>>(), rows.iter().map(cells))
}

const SIDES: [Peer; 3] = [Peer::Ours, Peer::OneThread, Peer::Proved];

/// A table's line in the summary: for each of our sides, the geometric mean and the worst of its
/// ratios to MPFR and Arb. There is none if a row has neither of them.
pub(super) fn means(title: &str, rows: &[Row]) -> Option<Vec<String>> {
    let cell = |ours| {
        let all: Vec<f64> =
            rows.iter().map(|row| row.ratio(ours, FLOATING)).collect::<Option<_>>()?;
        let mean = (all.iter().map(|ratio| ratio.ln()).sum::<f64>() / all.len() as f64).exp();
        let worst = all.into_iter().reduce(f64::max);
        Some(format!("{} ({})", ratio_cell(Some(mean)), ratio_cell(worst)))
    };
    cell(Peer::Ours)?;
    let cells = SIDES.map(|ours| cell(ours).unwrap_or("-".into()));
    Some([title.to_owned()].into_iter().chain(cells).collect())
}

/// The table of those lines.
pub(super) fn summary(means: &[Vec<String>]) -> String {
    let heading = ["table"].into_iter().chain(SIDES.map(Peer::name)).map(String::from);
    docs::table(&heading.collect::<Vec<_>>(), means.iter().cloned())
}

/// Each package's times for one formula, from the tables that have MPFR.
pub(super) fn series(rows: &[Row], name: &str, peers: &[Peer]) -> Vec<Series> {
    let line = |(colour, &peer): (usize, &Peer)| {
        let named = rows.iter().filter(|row| row.name == name && row.outcome(Peer::Mpfr).is_some());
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
            (Peer::Proved, finished(1.0)),
            (Peer::Mpfr, finished(2.0)),
            (Peer::Arb, Outcome::Other("missing".into())),
            (Peer::Realistic, finished(8.0)),
            (Peer::Spigot, Outcome::TimedOut),
        ];
        let rows = [Row { name: "pi", places: 9, outcomes }];
        let row =
            "| pi | 4.0 s | 1.0 s | 2.0 s | missing | 8.0 s | over 9 s | **2.00** | 0.50 | 0.50 |";
        assert!(table(&rows, 9).contains(row), "{}", table(&rows, 9));
        assert_eq!(
            summary(&[means("pi", &rows).unwrap()]),
            "| table | sd-real | sd-real, 1 thread | proved |\n|---|---|---|---|\n\
             | pi | **2.00** (**2.00**) | - | 0.50 (0.50) |\n"
        );
    }
}
