//! `cargo xtask experiments`: the paper's timing tables, run again.

mod cell;
mod tables;

use std::io::Write;

use sd_limit::{Method, Modulus, limit};
use sd_tasks::{Result, style, workspace};
use xtask::docs::{self, duration};
use xtask::watch::Watch;

pub(crate) use self::cell::Cell;
use self::tables::{TABLES, Table};
use crate::plot::{self, Series};

const PAGE: &str = "docs/experiments.md";

/// Run the paper's experiments, and rewrite docs/experiments.md and its plots
#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Seed the random streams
    #[arg(long, default_value_t = 0, value_name = "N")]
    seed: u64,
    /// The time limit for all runs of one cell
    #[arg(long, default_value_t = 10, value_name = "SECONDS")]
    limit: u64,
}

/// The seconds of each finished run, by column and then by row.
type Times = Vec<Vec<Vec<f64>>>;

/// Measures every cell, and writes the page.
pub(crate) fn run(Args { seed, limit }: Args, out: &mut impl Write) -> Result {
    let page = workspace::read(PAGE)?;
    workspace::cargo().args(["build", "--release", "--package", "sd-compare"]).status()?;
    let progress =
        style::progress(TABLES.iter().map(|table| table.columns.len() * table.digits.len()).sum());

    let hardware = workspace::hardware();
    let mut text =
        format!("Measured on {hardware}, with seed {seed} and a limit of {limit} s a cell.\n");
    for (index, table) in TABLES.iter().enumerate() {
        let measure = |column: usize, digits: usize| {
            progress.set_message(format!(
                "{}: {digits} digits, {}",
                table.title,
                table.columns[column].name()
            ));
            Cell { table: index, column, digits, seed, limit }
                .measure()
                .inspect(|_| progress.inc(1))
        };
        let column = |column| table.digits.iter().map(|&digits| measure(column, digits)).collect();
        let times: Times = (0..table.columns.len()).map(column).collect::<Result<_>>()?;

        let Table { title, stem, .. } = table;
        let section = format!("\n## {title}\n\n{}", markdown(table, &times, limit));
        progress.suspend(|| write!(out, "{section}"))?;
        text += &format!("{section}\n![{title}: seconds against digits](img/{stem}.svg)\n");
        let svg = plot::log_log(title, ["digits", "seconds"], &series(table, &times))?;
        workspace::write(format!("docs/img/{stem}.svg"), &svg)?;
    }
    progress.finish_and_clear();
    let section = format!("\n## Lookahead\n\n{}", lookahead(seed));
    workspace::write(PAGE, &docs::splice(&page, &(text + &section))?)?;
    Ok(writeln!(out, "{section}\nWrote {PAGE}")?)
}

fn mean(runs: &[f64]) -> Option<f64> {
    (!runs.is_empty()).then(|| runs.iter().sum::<f64>() / runs.len() as f64)
}

fn markdown(table: &Table, times: &Times, limit: u64) -> String {
    let mut heading = vec!["digits".to_owned()];
    let mut rows: Vec<_> = table.digits.iter().map(|digits| vec![digits.to_string()]).collect();
    for (column, times) in table.columns.iter().zip(times) {
        if !column.paper.is_empty() {
            heading.push(format!("{}, paper", column.name()));
            for (index, row) in rows.iter_mut().enumerate() {
                let cell = column.paper.get(index).filter(|cell| !cell.is_empty());
                row.push(cell.map_or("-".into(), |seconds| format!("{seconds} s")));
            }
        }
        heading.push(column.name());
        for (row, runs) in rows.iter_mut().zip(times) {
            row.push(match mean(runs).map(duration) {
                None => format!("over {limit} s"),
                Some(time) if runs.len() as u64 == table.runs => time,
                Some(time) => format!("{time} ({} of {} runs)", runs.len(), table.runs),
            });
        }
    }
    docs::table(&heading, rows)
}

fn series(table: &Table, times: &Times) -> Vec<Series> {
    let mut lines = Vec::new();
    for (colour, (column, times)) in table.columns.iter().zip(times).enumerate() {
        let paper: Vec<_> = column.paper.iter().map(|cell| cell.parse().ok()).collect();
        let ours = times.iter().map(|runs| mean(runs)).collect();
        for (suffix, seconds) in [(", paper", paper), ("", ours)] {
            let points = table
                .digits
                .iter()
                .zip(seconds)
                .filter_map(|(&n, s)| Some((n as f64, s?)))
                .collect();
            let label = format!("{}{suffix}", column.name());
            lines.push(Series { label, colour, dashed: !suffix.is_empty(), points });
        }
    }
    lines.retain(|line| !line.points.is_empty());
    lines
}

/// What each method reads of a constant sequence, beside the paper's formulas.
fn lookahead(seed: u64) -> String {
    let mut rows = Vec::new();
    // The metric limit is no `Method`, and comes last.
    for method in Method::ALL.iter().copied().map(Some).chain([None]) {
        for (name, modulus) in [("p", Modulus::power(1)), ("p^2", Modulus::power(2))] {
            for n in [10, 100] {
                let (x, watch) = (cell::random(seed), Watch::default());
                let sequence = watch.sequence(move |_| x.clone());
                let result = match method {
                    Some(method) => limit(method, &modulus, sequence),
                    None => sd_extracted::metric(&modulus, sequence),
                };
                result.force(n);
                let (term, digits) = watch.furthest();
                let late = format!("M(n + 4) = {}", modulus.at(n + 4));
                let [paper_term, paper_digits] = match method {
                    Some(Method::Direct) => {
                        [format!("M(n + 3) = {}", modulus.at(n + 3)), format!("3n = {}", 3 * n)]
                    }
                    Some(Method::Indirect) => [late.clone(), late],
                    _ => ["-".into(), "-".into()],
                };
                let [n, count, term, digits] =
                    [n, watch.digits_read().len(), term, digits].map(|n| n.to_string());
                rows.push(vec![
                    method.map_or("metric", Method::name).into(),
                    name.into(),
                    n,
                    count,
                    term,
                    paper_term,
                    digits,
                    paper_digits,
                ]);
            }
        }
    }
    let heading =
        ["method", "M", "n", "terms read", "latest term", "paper", "most digits", "paper"];
    docs::table(&heading.map(String::from), rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_that_hit_the_limit_are_marked() {
        let table = Table { digits: &[10, 20, 50], runs: 2, ..TABLES[0] };
        let times = vec![vec![vec![0.001, 0.003], vec![12.0], vec![]]; 3];
        let text = markdown(&table, &times, 20);
        assert!(text.contains("| 10 | - | 2.0 ms | - | 2.0 ms | 2.0 ms |"), "{text}");
        assert!(text.contains("| 20 | - | 12 s (1 of 2 runs) | <0.05 s |"), "{text}");
        assert!(text.contains("| 50 | 1.78 s | over 20 s |"), "{text}");
        let svg = plot::log_log("title", ["x", "y"], &series(&table, &times)).unwrap();
        assert!(svg.contains("indirect, paper") && !svg.contains("block, paper"));
    }

    #[test]
    fn a_cell_reports_each_run() {
        let mut printed = Vec::new();
        Cell { table: 3, column: 0, digits: 5, seed: 0, limit: 600 }.run(&mut printed).unwrap();
        assert_eq!(String::from_utf8(printed).unwrap().lines().count(), 15);
    }
}
