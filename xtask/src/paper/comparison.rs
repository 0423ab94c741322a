//! Table 7, the convergence curves, and the same instances under real rules.

use anyhow::Result;

use super::printed::{self, Solution};
use super::runs::{Runs, Series};
use crate::report::{Axis, Cell, Plot, Report, Table};
use crate::statistics::{mean, mean_curve};

pub(super) fn add_table_7(report: &mut Report, solutions: &[Solution], runs: &Runs) -> Result<()> {
    let mut table = by_class(solutions, &["Algorithm", "Source"], &["Evaluations", "Time (ms)"]);
    for (name, means) in printed::comparison()? {
        let source =
            if name == "IHHA" { "quoted; paper rules" } else { "quoted; rules not stated" };
        let all = mean(means.iter().copied());
        let figures = means.into_iter().map(Some).chain([all, None, None]).map(Cell::percent);
        table.push([name.as_str(), source].map(Cell::text).into_iter().chain(figures));
    }
    let mut push = |name: String, source: &str, fill: &dyn Fn(usize) -> f64, costs: [Cell; 2]| {
        let head = [Cell::text(name), Cell::text(source)];
        table.push(head.into_iter().chain(class_means(solutions, fill)).chain(costs));
    };
    let (ihha, run_here) = (runs.ihha(), "run here; paper rules");
    for (index, series) in runs.paper_rules.iter().enumerate() {
        let evaluations = mean(series.findings.iter().map(|run| run.evaluations as f64));
        let costs = [Cell::number(evaluations, 0), milliseconds(series)];
        push(series.method.to_string(), run_here, &|it| series.best(it).fullest, costs.clone());
        if index == 0 {
            push(
                "IHHA, its fittest individual".to_owned(),
                run_here,
                &|it| ihha.best_fittest(it),
                costs,
            );
        }
    }
    let first_population = |it| ihha.of(it).map(|(_, run)| run.curve[0].1).fold(0.0, f64::max);
    push(
        "IHHA's first population, unsearched".to_owned(),
        run_here,
        &first_population,
        [Cell::Empty, Cell::Empty],
    );
    let optimum = |index: usize| 100.0 * solutions[index].optimum.utilisation();
    push(
        "Exact optimum".to_owned(),
        "computed here; paper rules",
        &optimum,
        [Cell::Empty, Cell::Empty],
    );

    report.heading("Table 7: comparison");
    let caption = "Mean utilisation in percent on the paper's instances, best over the seeds.";
    report.text(&format!(
        "{caption} The rows run here share one decoder and one budget of evaluations, and report the \
         fullest individual seen. The first five rows are figures that other papers reported for \
         the BR benchmark, whose boxes are limited, so they cannot be compared with the rest."
    ));
    report.headline_table("table-7", caption, table);
    report.plot("convergence", &convergence(runs))?;
    report.data("runs", every_run(solutions, runs));
    Ok(())
}

pub(super) fn add_real_rules(report: &mut Report, solutions: &[Solution], runs: &Runs) {
    let mut table = by_class(solutions, &["Solver", "Runs"], &["Time (ms)"]);
    let mut fills: Vec<(String, Vec<f64>)> = Vec::new();
    let mut push = |name: String, runs: &str, fill: &dyn Fn(usize) -> f64, time: Cell| {
        let head = [Cell::text(&name), Cell::text(runs)];
        table.push(head.into_iter().chain(class_means(solutions, fill)).chain([time]));
        fills.push((name, (0..solutions.len()).map(fill).collect()));
    };
    for series in &runs.real_walls {
        let name = format!("{}, on walls", series.method);
        push(name, "best over the seeds", &|it| series.best(it).fullest, milliseconds(series));
    }
    for (run, outcomes) in &runs.planner {
        let solver = packing_planner::Solver::from(run.solver);
        let name = format!("ihha solve --solver {solver} --effort {}", run.effort);
        let time = Cell::number(mean(outcomes.iter().map(|outcome| 1e3 * outcome.1)), 1);
        push(name, "the first seed", &|it| outcomes[it].0, time);
    }
    let mut instances = Table::new(["Instance"].into_iter().chain(fills.iter().map(|it| &*it.0)));
    for (index, solution) in solutions.iter().enumerate() {
        let row = fills.iter().map(|(_, fills)| Cell::percent(fills[index]));
        instances.push([Cell::text(solution.instance)].into_iter().chain(row));
    }

    report.heading("The same instances under real rules");
    let caption = "Mean fill in percent under real rules. Every plan passed the checker.";
    report.text(&format!(
        "{caption} Walls are cut to the boxes in stock, and after a layer only the space above it \
         is used. `ihha solve` places blocks of boxes in any free space."
    ));
    report.headline_table("real-rules", caption, table);
    report.data("real-rules-instances", instances);
}

fn by_class(solutions: &[Solution], before: &[&str], after: &[&str]) -> Table {
    let owned = |names: &[&str]| Vec::from_iter(names.iter().map(ToString::to_string));
    let classes = printed::classes(solutions).into_iter().map(|(class, _)| format!("BR{class}"));
    Table::new([owned(before), classes.collect(), owned(&["All"]), owned(after)].concat())
}

/// The mean of each class, and then of all.
fn class_means(solutions: &[Solution], value: &dyn Fn(usize) -> f64) -> Vec<Cell> {
    let ranges = printed::classes(solutions).into_iter().map(|(_, range)| range);
    let all = std::iter::once(0..solutions.len());
    ranges.chain(all).map(|range| Cell::percent(mean(range.map(value)))).collect()
}

fn milliseconds(series: &Series) -> Cell {
    Cell::number(mean(series.findings.iter().map(|run| 1e3 * run.seconds)), 1)
}

fn convergence(runs: &Runs) -> Plot {
    let lines = runs.paper_rules.iter().map(|series| {
        let curves: Vec<_> = series.findings.iter().map(|run| &run.curve).collect();
        (series.method.to_string(), mean_curve(&curves))
    });
    Plot {
        title: "Convergence under paper rules: the fullest so far, mean of all runs".to_owned(),
        x_label: "Evaluations".to_owned(),
        x_axis: Axis::Logarithmic,
        y_label: "Utilisation (%)".to_owned(),
        lines: lines.collect(),
    }
}

fn every_run(solutions: &[Solution], runs: &Runs) -> Table {
    let mut table =
        Table::new(["Rules", "Method", "Instance", "Seed", "Fullest", "Fittest", "Sequence"]);
    for (rules, all_series) in [("paper", &runs.paper_rules), ("real", &runs.real_walls)] {
        for series in all_series {
            for (index, solution) in solutions.iter().enumerate() {
                for (seed, run) in series.of(index) {
                    table.push([
                        Cell::text(rules),
                        Cell::text(format!("{:?}", series.method)),
                        Cell::text(solution.instance),
                        Cell::count(u64::from(seed)),
                        Cell::percent(run.fullest),
                        Cell::percent(run.fittest),
                        Cell::text(&run.sequence),
                    ]);
                }
            }
        }
    }
    table
}
