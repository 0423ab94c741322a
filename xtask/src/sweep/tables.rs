use anyhow::Result;

use super::Sweep;
use crate::report::{Axis, Cell, Plot, Report, Table};
use crate::statistics::{Curve, deviation, highest, mean, mean_curve};
use crate::trial::Finding;

pub(super) fn report(sweep: &Sweep<'_>, records: &[Finding]) -> Result<Report> {
    let rows: Vec<&[Finding]> = records.chunks(sweep.runs_for_a_setting()).collect();
    let (decoder, seeds) = (sweep.config.decoder, &sweep.config.seeds);
    let mut report = Report::new(&sweep.title);
    let caption = format!(
        "Utilisation in percent under {decoder}, over {} instances with the seeds {seeds}.",
        sweep.cases.len()
    );
    report.text(&caption);
    report.text(
        "Each run has one thread, and its result is the fullest individual seen. *Mean* is over all \
         runs. *Best* and *Spread* are the highest and the standard deviation over an instance's \
         seeds, averaged over the instances. *Fittest* is the mean for the fittest individual.",
    );
    report.headline_table("summary", &caption, summary(sweep, &rows));
    report.plot("utilisation", &against_first_axis(sweep, &rows))?;
    report.plot("convergence", &convergence(sweep, &rows))?;
    report.data("runs", runs(sweep, records));
    Ok(report)
}

fn summary(sweep: &Sweep<'_>, rows: &[&[Finding]]) -> Table {
    let figures = ["Method", "Mean", "Best", "Spread", "Fittest", "Evaluations", "Time (ms)"];
    let mut table = Table::new(sweep.config.grid.names().chain(figures));
    for (index, row) in rows.iter().enumerate() {
        let (point, method) = sweep.setting(index);
        let fullest: Vec<f64> = row.iter().map(|it| it.fullest).collect();
        let by_instance = || fullest.chunks(sweep.config.seeds.0.len());
        table.push(point.values.iter().map(|value| value_cell(value)).chain([
            Cell::text(method),
            Cell::percent(mean_fill(row)),
            Cell::percent(mean(by_instance().filter_map(|runs| highest(runs.iter().copied())))),
            Cell::percent(mean(by_instance().filter_map(deviation))),
            Cell::percent(mean(row.iter().map(|it| it.fittest))),
            Cell::number(mean(row.iter().map(|it| it.evaluations as f64)), 0),
            Cell::number(mean(row.iter().map(|it| 1e3 * it.seconds)), 1),
        ]));
    }
    table
}

fn runs(sweep: &Sweep<'_>, records: &[Finding]) -> Table {
    let figures = [
        "Method",
        "Instance",
        "Seed",
        "Fullest",
        "Fittest",
        "Evaluations",
        "Time (ms)",
        "Sequence",
    ];
    let mut table = Table::new(sweep.config.grid.names().chain(figures));
    for (task, record) in records.iter().enumerate() {
        let (point, case, trial) = sweep.task(task);
        table.push(point.values.iter().map(|value| value_cell(value)).chain([
            Cell::text(trial.method),
            Cell::text(&case.name),
            Cell::count(u64::from(trial.seed)),
            Cell::number(record.fullest, 4),
            Cell::number(record.fittest, 4),
            Cell::count(record.evaluations),
            Cell::number(1e3 * record.seconds, 1),
            Cell::text(&record.sequence),
        ]));
    }
    table
}

/// A line for each combination of the other axes. With no grid, the methods are the axis.
fn against_first_axis(sweep: &Sweep<'_>, rows: &[&[Finding]]) -> Plot {
    let first_axis = sweep.config.grid.names().next();
    let (mut ticks, mut lines) = (Vec::<String>::new(), Vec::<(String, Curve)>::new());
    for (index, row) in rows.iter().enumerate() {
        let (point, method) = sweep.setting(index);
        let (tick, name) = match point.values.first() {
            Some(value) => (value.clone(), label(sweep, index, 1)),
            None => (format!("{method:?}"), "Mean of all runs".to_owned()),
        };
        if ticks.last() != Some(&tick) {
            ticks.push(tick);
        }
        let point = ((ticks.len() - 1) as f64, mean_fill(row));
        match lines.iter_mut().find(|line| line.0 == name) {
            Some(line) => line.1.push(point),
            None => lines.push((name, vec![point])),
        }
    }
    plot(sweep, "Mean utilisation", first_axis.unwrap_or("Method"), Axis::Named(ticks), lines)
}

/// The best settings come first, since only so many can be drawn.
fn convergence(sweep: &Sweep<'_>, rows: &[&[Finding]]) -> Plot {
    let mut ranked: Vec<_> =
        rows.iter().enumerate().map(|(index, row)| (mean_fill(row), index)).collect();
    ranked.sort_by(|first, second| second.0.total_cmp(&first.0));
    let lines = ranked.into_iter().map(|(_, index)| {
        (
            label(sweep, index, 0),
            mean_curve(&Vec::from_iter(rows[index].iter().map(|it| &it.curve))),
        )
    });
    plot(sweep, "Convergence", "Evaluations", Axis::Logarithmic, lines.collect())
}

fn plot(
    sweep: &Sweep<'_>,
    title: &str,
    x: &str,
    x_axis: Axis,
    lines: Vec<(String, Curve)>,
) -> Plot {
    let title = format!("{title} under {}", sweep.config.decoder);
    Plot { title, x_label: x.to_owned(), x_axis, y_label: "Utilisation (%)".to_owned(), lines }
}

/// The method and the values of a setting, without those of the first `skipped` axes.
fn label(sweep: &Sweep<'_>, setting: usize, skipped: usize) -> String {
    let (point, method) = sweep.setting(setting);
    let values = sweep.config.grid.names().zip(&point.values).skip(skipped);
    values.fold(method.to_string(), |label, (name, value)| format!("{label}, {name} {value}"))
}

fn value_cell(value: &str) -> Cell {
    let number = value.parse::<f64>().ok().filter(|number| number.is_finite());
    number.map_or_else(|| Cell::text(value), |number| Cell::Number(number.to_string()))
}

fn mean_fill(row: &[Finding]) -> f64 {
    mean(row.iter().map(|it| it.fullest)).unwrap_or_default()
}
