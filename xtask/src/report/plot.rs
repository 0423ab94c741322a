use anyhow::Result;
use plotters::coord::Shift;
use plotters::coord::combinators::WithKeyPoints;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use crate::statistics::Curve;

const WIDTH: u32 = 860;
const CHART_HEIGHT: u32 = 440;
const LEGEND_LINE: i32 = 20;
const FONT: &str = "sans-serif";
/// Paul Tol's "muted" scheme, which colour-blind readers can tell apart, and black.
const COLOURS: [u32; 10] =
    [0x332288, 0xCC6677, 0x117733, 0x88CCEE, 0x882255, 0xDDCC77, 0x44AA99, 0xAA4499, 0x999933, 0];

/// Lines on common axes, with a legend under them.
pub(crate) struct Plot {
    pub(crate) title: String,
    pub(crate) x_label: String,
    pub(crate) x_axis: Axis,
    pub(crate) y_label: String,
    /// If there are more than colours, the first are drawn and the legend says so.
    pub(crate) lines: Vec<(String, Curve)>,
}

pub(crate) enum Axis {
    Logarithmic,
    /// x is an index into these.
    Named(Vec<String>),
}

impl Plot {
    pub(super) fn svg(&self) -> Result<String> {
        let lines = &self.lines[..self.lines.len().min(COLOURS.len())];
        let legend_lines = self.lines.len().min(COLOURS.len() + 1) as u32;
        let size = (WIDTH, CHART_HEIGHT + LEGEND_LINE as u32 * (legend_lines + 1));
        let mut svg = String::new();
        {
            let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            page.fill(&WHITE)?;
            let (chart, legend) = page.split_vertically(CHART_HEIGHT);
            self.draw_chart(&chart, lines)?;
            self.draw_legend(&legend, lines)?;
            page.present()?;
        }
        Ok(svg)
    }

    fn draw_chart(
        &self,
        area: &DrawingArea<SVGBackend<'_>, Shift>,
        lines: &[(String, Curve)],
    ) -> Result<()> {
        let placed = |&(x, y): &(f64, f64)| match self.x_axis {
            Axis::Logarithmic => (x.log10(), y),
            Axis::Named(_) => (x, y),
        };
        let points = || lines.iter().flat_map(|line| &line.1).map(placed);
        let (across, up) = (span(points().map(|it| it.0)), span(points().map(|it| it.1)));
        let ticks = self.x_axis.ticks(&across);
        let (levels, decimals) = round_levels(&up);
        let mut chart = ChartBuilder::on(area)
            .caption(plain(&self.title), (FONT, 20))
            .margin(14)
            .margin_right(40)
            .x_label_area_size(46)
            .y_label_area_size(64)
            .build_cartesian_2d(
                Ticked(across.with_key_points(ticks)),
                Ticked(up.with_key_points(levels)),
            )?;
        chart
            .configure_mesh()
            .x_desc(plain(&self.x_label))
            .y_desc(plain(&self.y_label))
            .x_label_formatter(&|&x| self.x_axis.label(x))
            .y_label_formatter(&|y| format!("{y:.decimals$}"))
            .label_style((FONT, 15))
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.1))
            .draw()?;
        for (index, (_, curve)) in lines.iter().enumerate() {
            chart.draw_series(LineSeries::new(
                curve.iter().map(placed),
                colour(index).stroke_width(2),
            ))?;
            let unmarked =
                if let Axis::Named(_) = self.x_axis { 0 } else { curve.len().saturating_sub(1) };
            let dot = |point| Circle::new(placed(point), 4, colour(index).filled());
            chart.draw_series(curve[unmarked..].iter().map(dot))?;
        }
        Ok(())
    }

    fn draw_legend(
        &self,
        area: &DrawingArea<SVGBackend<'_>, Shift>,
        lines: &[(String, Curve)],
    ) -> Result<()> {
        let write = |index: usize, text: String| {
            area.draw(&Text::new(text, (112, index as i32 * LEGEND_LINE), (FONT, 16)))
        };
        for (index, (name, _)) in lines.iter().enumerate() {
            let top = index as i32 * LEGEND_LINE + 3;
            area.draw(&Rectangle::new([(78, top), (104, top + 4)], colour(index).filled()))?;
            write(index, plain(name))?;
        }
        if self.lines.len() > lines.len() {
            write(lines.len(), format!("{} more are not drawn", self.lines.len() - lines.len()))?;
        }
        Ok(())
    }
}

impl Axis {
    fn ticks(&self, span: &std::ops::Range<f64>) -> Vec<f64> {
        let all: Vec<f64> = match self {
            Self::Named(names) => (0..names.len())
                .step_by(names.len().div_ceil(12).max(1))
                .map(|it| it as f64)
                .collect(),
            Self::Logarithmic => {
                let steps: &[f64] =
                    if span.end - span.start > 3.5 { &[1.0] } else { &[1.0, 2.0, 5.0] };
                (-6..12)
                    .flat_map(|power| steps.iter().map(move |it| f64::from(power) + it.log10()))
                    .collect()
            }
        };
        all.into_iter().filter(|tick| span.contains(tick)).collect()
    }

    fn label(&self, x: f64) -> String {
        match self {
            Self::Named(names) => names.get(x as usize).map(|name| plain(name)).unwrap_or_default(),
            Self::Logarithmic => format!("{:.*}", (-x.floor()).max(0.0) as usize, 10_f64.powf(x)),
        }
    }
}

/// plotters gives an axis of floats with chosen ticks no formatter, so this lends it the default.
struct Ticked(WithKeyPoints<RangedCoordf64>);

impl Ranged for Ticked {
    type FormatOption = plotters::coord::ranged1d::DefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, limit: (i32, i32)) -> i32 {
        self.0.map(value, limit)
    }

    fn key_points<Hint: plotters::coord::ranged1d::KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        self.0.key_points(hint)
    }

    fn range(&self) -> std::ops::Range<f64> {
        self.0.range()
    }
}

/// About six round values within `span`, and the decimals that tell them apart.
fn round_levels(span: &std::ops::Range<f64>) -> (Vec<f64>, usize) {
    let least = (span.end - span.start) / 9.0;
    let power = 10_f64.powf(least.log10().floor());
    let step = [1.0, 2.0, 5.0]
        .map(|it| it * power)
        .into_iter()
        .find(|&step| step >= least)
        .unwrap_or(10.0 * power);
    let multiples = (span.start / step).ceil() as i64..=(span.end / step).floor() as i64;
    (multiples.map(|it| it as f64 * step).collect(), (-step.log10()).ceil().max(0.0) as usize)
}

/// From a little under the least value to a little over the greatest.
fn span(values: impl Iterator<Item = f64>) -> std::ops::Range<f64> {
    let ends = values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    let (low, high) = ends.unwrap_or_default();
    let margin = if high - low > 1e-9 { 0.05 * (high - low) } else { 0.5 };
    low - margin..high + margin
}

fn colour(index: usize) -> RGBColor {
    let [_, red, green, blue] = COLOURS[index].to_be_bytes();
    RGBColor(red, green, blue)
}

/// XML has no way to write most control characters.
fn plain(text: &str) -> String {
    text.replace(char::is_control, " ")
}
