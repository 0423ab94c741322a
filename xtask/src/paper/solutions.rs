//! Tables 1 to 6, and Figures 12 to 16.

use anyhow::Result;
use packing_decode::Packing;
use packing_model::Gene;

use super::printed::{self, Solution};
use super::runs::Runs;
use crate::report::{Cell, Report, Table};
use crate::statistics::mean;

/// The paper's name for each setting that Table 1 has, and its value there.
const TABLE_1: [(&str, &str, &str); 7] = [
    ("population", "Number of individuals", "200"),
    ("generations", "Number of iterations for the genetic algorithm", "200"),
    ("crossover_probability", "Crossover probability", "0.7"),
    ("mutation_probability", "Mutation probability", "0.2"),
    ("tabu.iterations", "Number of iterations for tabu search", "100"),
    ("interval", "Interval between offspring", "10"),
    ("diversity_weight", "Weight of goods diversity (utilisation has the rest of 1)", "0.3"),
];

pub(super) fn add_settings(report: &mut Report, settings: &ihha_ga::Config) {
    let in_table_1 = |name: &str| TABLE_1.iter().position(|row| row.0 == name);
    let mut settings = crate::config::settings(settings);
    settings.sort_by_key(|(name, _)| (in_table_1(name).unwrap_or(usize::MAX), name.clone()));
    let mut table = Table::new(["Setting", "Ours", "Printed", "Name in Table 1"]);
    for (name, value) in settings {
        let printed = in_table_1(&name).map(|row| [TABLE_1[row].2, TABLE_1[row].1].map(Cell::text));
        let printed = printed.unwrap_or([Cell::Empty, Cell::Empty]);
        table.push([Cell::text(name), Cell::text(value)].into_iter().chain(printed));
    }
    report.heading("Table 1: settings");
    report.table("table-1", table);
}

pub(super) fn add_tables(report: &mut Report, solutions: &[Solution], runs: &Runs) {
    report.heading("Tables 2–6: the 40 instances, under paper rules");
    report.text(
        "Utilisation is in percent, and is the best over the seeds. *Ours* is the fullest individual \
         seen. *Fittest* is what Algorithm 1 returns, which gives up volume for more box types. \
         *Optimum* is exact: no chromosome does better. Times are for one run, and the printed ones \
         are of Python on an i5-13500H.",
    );
    for (class, range) in printed::classes(solutions) {
        let mut table = Table::new([
            "Instance",
            "Printed sequence",
            "Our sequence",
            "Printed",
            "Ours",
            "Fittest",
            "Optimum",
            "Printed time (s)",
            "Our time (ms)",
        ]);
        let figures = |index: usize| {
            let (solution, ihha) = (&solutions[index], runs.ihha());
            let milliseconds = mean(ihha.of(index).map(|(_, run)| 1e3 * run.seconds));
            [
                solution.percent,
                ihha.best(index).fullest,
                ihha.best_fittest(index),
                100.0 * solution.optimum.utilisation(),
                solution.seconds,
                milliseconds.unwrap_or_default(),
            ]
        };
        for index in range.clone() {
            let solution = &solutions[index];
            let sequences =
                [&Gene::format_sequence(&solution.genes), &runs.ihha().best(index).sequence];
            let head = [Cell::text(solution.instance)].into_iter().chain(sequences.map(Cell::text));
            table.push(head.chain(figures(index).map(|figure| Cell::number(figure, 2))));
        }
        let means =
            (0..6).map(|column| Cell::number(mean(range.clone().map(|it| figures(it)[column])), 2));
        table.push([Cell::text("Mean"), Cell::Empty, Cell::Empty].into_iter().chain(means));
        report.text(&format!("### Table {}: BR{class}", class + 1));
        report.table(&format!("table-{}", class + 1), table);
    }
}

pub(super) fn add_figures(report: &mut Report, solutions: &[Solution], runs: &Runs) -> Result<()> {
    report.heading("Figures 12–16: the packings, under paper rules");
    report.text("A legend gives the number of boxes, then their type.");
    for (class, range) in printed::classes(solutions) {
        let figure = class + 11;
        let mut rows = "| The printed sequence, decoded | Ours |\n|---|---|\n".to_owned();
        for index in range {
            let Solution { instance, problem, decoded, .. } = &solutions[index];
            let ours =
                printed::decode(problem, &Gene::parse_sequence(&runs.ihha().best(index).sequence)?);
            let mut show = |whose: &str, packing: &Packing| {
                let (genes, percent) =
                    (Gene::format_sequence(&packing.genes()), 100.0 * packing.utilisation());
                let caption =
                    format!("{instance}, {whose}: {percent:.2}% under paper rules, by {genes}");
                let name = format!("figure-{figure}/br{class}-{}-{whose}", instance.number());
                report.picture(
                    &name,
                    &caption,
                    packing_report::load_svg(problem, &packing.load(), &caption),
                )
            };
            rows += &format!("| {} | {} |\n", show("printed", decoded), show("ours", &ours));
        }
        report.text(&format!("### Figure {figure}: BR{class}"));
        report.text(&rows);
    }
    Ok(())
}
