//! Timing one cell. It runs in a process of its own, optimised, which can end at the time limit.

use std::io::Write;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use sd_core::{Sd, Stream};
use sd_tasks::{Error, Result, workspace};

use super::tables::TABLES;

/// Time one cell of the experiments, and print the seconds of each run that ends in time
#[derive(Clone, Copy, Debug, clap::Args)]
pub(crate) struct Cell {
    pub(super) table: usize,
    pub(super) column: usize,
    pub(super) digits: usize,
    pub(super) seed: u64,
    pub(super) limit: u64,
}

/// Uniformly random digits.
pub(super) fn random(seed: u64) -> Stream {
    let mut generator = fastrand::Rng::with_seed(seed);
    Stream::from_fn(move |_| Sd::ALL[usize::from(generator.u8(..3))])
}

impl Cell {
    /// The seconds of each run that ended within the limit.
    pub(super) fn measure(self) -> Result<Vec<f64>> {
        let Cell { table, column, digits, seed, limit } = self;
        let arguments = format!(
            "run --quiet --release --package sd-compare -- cell {table} {column} {digits} {seed} {limit}"
        );
        let printed = workspace::output(workspace::cargo().args(arguments.split(' ')))?;
        Ok(printed.lines().map(serde_json::from_str).collect::<serde_json::Result<_>>()?)
    }

    /// The other side of `measure`.
    pub(crate) fn run(self, out: &mut impl Write) -> Result {
        let found =
            TABLES.get(self.table).and_then(|table| Some((table, table.columns.get(self.column)?)));
        let (table, column) = found.ok_or_else(|| Error::Usage("there is no such cell".into()))?;
        let (sender, times) = mpsc::channel();
        let worker = std::thread::spawn(move || {
            let mut seeds = fastrand::Rng::with_seed(self.seed);
            (0..table.runs).try_for_each(|_| {
                let (x, y, start) = (random(seeds.u64(..)), random(seeds.u64(..)), Instant::now());
                (table.work)(column, x, y).force(self.digits);
                sender.send(start.elapsed())
            })
        });
        let (start, limit) = (Instant::now(), Duration::from_secs(self.limit));
        while let Ok(time) = times.recv_timeout(limit.saturating_sub(start.elapsed())) {
            writeln!(out, "{}", time.as_secs_f64())?;
        }
        // A run that crashed must not pass for one that was slow.
        if start.elapsed() < limit && worker.join().is_err() {
            return Err(Error::Failed(format!("{self:?} panicked")));
        }
        Ok(())
    }
}
