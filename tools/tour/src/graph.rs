//! The layout of the dependency graph: a band for each crate, and each lemma below those it uses.

use std::collections::HashMap;

use minijinja::{Value, context};
use xtask::catalogue::{self, Entry};

const WIDTH: usize = 1040;
const MOST_IN_A_ROW: usize = 6;
const ROW: usize = 58;
/// The room for a band's name, and the gap between bands.
const MARGIN: usize = 14;
/// Half the width of the widest box, and a little air.
const HALF_WIDEST: usize = 100;
const NODE_HEIGHT: usize = 28;

pub(super) fn layout() -> Value {
    let mut centers: HashMap<&str, (usize, usize)> = HashMap::new();
    let (mut bands, mut nodes, mut edges, mut top) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for (name, entries) in catalogue::layers() {
        let rows = rows(entries);
        let height = rows.len() * ROW + MARGIN;
        for (depth, mut row) in rows.into_iter().enumerate() {
            // Ordering a row by the mean position of what it uses keeps the edges short.
            row.sort_by_key(|entry| {
                let sum: usize = entry.uses.iter().map(|used| centers[used].0).sum();
                sum.checked_div(entry.uses.len()).unwrap_or(WIDTH / 2)
            });
            // Rows sway from side to side, so that an edge behind a box does not seem to end there.
            let slack = (WIDTH / (2 * row.len())).saturating_sub(HALF_WIDEST).min(WIDTH / 5);
            let sway = slack * [1, 4, 0, 3][(bands.len() + depth) % 4] / 2;
            for (index, entry) in row.iter().enumerate() {
                let x = WIDTH * (2 * index + 1) / (2 * row.len()) + sway - slack;
                let y = top + MARGIN + depth * ROW + ROW / 2;
                centers.insert(entry.name, (x, y));
                let width = 8 * entry.name.len() + 18;
                nodes.push(
                    context! { name => entry.name, x, y, width, program => !entry.code.is_empty() },
                );
                edges.extend(entry.uses.iter().map(|used| {
                    let (far, path) = (centers[used].1 < top, curve(centers[used], (x, y)));
                    context! { used, user => entry.name, far, path }
                }));
            }
        }
        bands.push(context! { name, top, height });
        top += height + MARGIN;
    }
    context! { width => WIDTH, height => top - MARGIN, node_height => NODE_HEIGHT, bands, nodes, edges }
}

/// Each entry in the first row with room that lies below all that it uses from this crate.
fn rows(entries: Vec<&'static Entry>) -> Vec<Vec<&'static Entry>> {
    let mut rows: Vec<Vec<&Entry>> = Vec::new();
    for entry in entries {
        let uses = |row: &Vec<&Entry>| row.iter().any(|earlier| entry.uses.contains(&earlier.name));
        let first = rows.iter().rposition(uses).map_or(0, |row| row + 1);
        match rows[first..].iter_mut().find(|row| row.len() < MOST_IN_A_ROW) {
            Some(row) => row.push(entry),
            None => rows.push(vec![entry]),
        }
    }
    rows
}

fn curve((x0, y0): (usize, usize), (x1, y1): (usize, usize)) -> String {
    let (start, end) = (y0 + NODE_HEIGHT / 2, y1 - NODE_HEIGHT / 2);
    let middle = start.midpoint(end);
    format!("M{x0} {start}C{x0} {middle} {x1} {middle} {x1} {end}")
}
