//! Log-log plots, as SVG.

use plotters::prelude::*;
use sd_tasks::{Error, Result};

/// Okabe and Ito's palette, which stays distinct under colour blindness.
const COLOURS: [RGBColor; 8] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
    RGBColor(240, 228, 66),
];

/// One line of a plot.
#[derive(Debug)]
pub(crate) struct Series {
    /// Its name in the legend.
    pub label: String,
    /// Lines with the same number share a colour.
    pub colour: usize,
    /// Whether it is dashed.
    pub dashed: bool,
    /// Its points, all positive.
    pub points: Vec<(f64, f64)>,
}

/// The plot, with these names for its horizontal and vertical axes.
pub(crate) fn log_log(title: &str, axes: [&str; 2], series: &[Series]) -> Result<String> {
    let mut svg = String::new();
    draw(&mut svg, title, axes, series)
        .map_err(|error| Error::Failed(format!("{title}: {error}")))?;
    Ok(svg)
}

fn draw(
    svg: &mut String,
    title: &str,
    [across, up]: [&str; 2],
    series: &[Series],
) -> std::result::Result<(), Box<dyn std::error::Error>> {
    let range = |pick: fn(&(f64, f64)) -> f64, margin: f64| {
        let values = || series.iter().flat_map(|line| &line.points).map(pick);
        let (least, most) = (values().reduce(f64::min), values().reduce(f64::max));
        (least.unwrap_or(1.0) / margin..most.unwrap_or(1.0) * margin).log_scale()
    };
    let page = SVGBackend::with_string(svg, (820, 420)).into_drawing_area();
    page.fill(&WHITE)?;
    let (picture, legend) = page.split_horizontally(630);
    let mut chart = ChartBuilder::on(&picture)
        .caption(title, ("sans-serif", 20))
        .margin(12)
        .x_label_area_size(44)
        .y_label_area_size(64)
        .build_cartesian_2d(range(|point| point.0, 1.3), range(|point| point.1, 3.0))?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.1))
        .label_style(("sans-serif", 16))
        .x_label_formatter(&|x| format!("{x:.0}"))
        .y_label_formatter(&|y| format!("{y:.0e}"))
        .x_desc(across)
        .y_desc(up)
        .draw()?;

    for (row, line) in (0..).zip(series) {
        let colour = COLOURS[line.colour % COLOURS.len()];
        let (style, gap) = (colour.stroke_width(2), if line.dashed { 5 } else { 0 });
        chart.draw_series(DashedLineSeries::new(line.points.clone(), 7, gap, style))?;
        chart
            .draw_series(line.points.iter().map(|&point| Circle::new(point, 3, colour.filled())))?;
        let y = 60 + 26 * row;
        legend.draw(&plotters::element::DashedPathElement::new(
            [(0, y), (31, y)],
            7,
            gap,
            style,
        ))?;
        legend.draw(&Text::new(line.label.as_str(), (40, y - 6), ("sans-serif", 16)))?;
    }
    Ok(page.present()?)
}
