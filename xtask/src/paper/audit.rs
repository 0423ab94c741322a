//! What the printed solutions decode to, and what the checker says of them.

use std::collections::BTreeSet;

use packing_decode::Audit;
use packing_model::{Gene, Problem};

use super::printed::Solution;
use crate::report::{Cell, Report, Table};

/// In points: one step of the last printed digit, whether that was rounded or cut off.
const AGREEMENT: f64 = 0.011;

pub(super) fn add(report: &mut Report, solutions: &[Solution]) {
    let audits: Vec<Audit> = solutions.iter().map(|it| it.decoded.audit(&it.problem)).collect();
    let breaking = |holds: fn(&&Audit) -> bool| audits.iter().filter(holds).count();
    let agreeing = solutions.iter().filter(|it| difference(it).abs() <= AGREEMENT);
    let overfull =
        solutions.iter().filter(|it| it.percent > named_cargo_percent(&it.problem, &it.genes));
    let mut summary = Table::new([&format!("Of the {} printed solutions", audits.len()), "Count"]);
    for (finding, count) in [
        ("decode to the printed utilisation, within 0.011 points", agreeing.count()),
        ("use more boxes of a type than the instance has", breaking(|it| !it.excesses.is_empty())),
        (
            "stand a box on a side that the instance forbids",
            breaking(|it| it.on_forbidden_side > 0),
        ),
        ("have a box that is not fully supported", breaking(|it| it.not_fully_supported > 0)),
        ("print more volume than all boxes of their types have", overfull.count()),
    ] {
        summary.push([Cell::text(finding), Cell::count(count as u64)]);
    }
    let mut table = Table::new([
        "Instance",
        "Printed",
        "Decoded",
        "Difference",
        "Named types hold",
        "Boxes",
        "On a forbidden side",
        "Not fully supported",
        "Over the quantity (type: used of available)",
    ]);
    for (solution, audit) in solutions.iter().zip(&audits) {
        table.push([
            Cell::text(solution.instance),
            Cell::percent(solution.percent),
            Cell::percent(100.0 * solution.decoded.utilisation()),
            Cell::percent(difference(solution)),
            Cell::percent(named_cargo_percent(&solution.problem, &solution.genes)),
            Cell::count(solution.decoded.walls().iter().map(|wall| wall.boxes()).sum::<u64>()),
            Cell::count(audit.on_forbidden_side),
            Cell::count(audit.not_fully_supported),
            Cell::text(excesses(&solution.problem, audit)),
        ]);
    }
    report.heading("Audit of the printed solutions");
    report.text(
        "Each printed sequence is decoded under paper rules, and the packing is checked against the \
         BR instance. The paper's model does not mention quantities or permitted sides, so it answers \
         an easier question than the benchmark asks. The last count needs no decoder. Where a decoded \
         figure differs from the printed one, we have not found the cause.",
    );
    report.table("audit-summary", summary);
    report.text(
        "*Named types hold* is the volume of all boxes of the types in the sequence, in percent of \
         the container.",
    );
    report.table("audit", table);
}

fn difference(solution: &Solution) -> f64 {
    100.0 * solution.decoded.utilisation() - solution.percent
}

fn excesses(problem: &Problem, audit: &Audit) -> String {
    let excesses = audit.excesses.iter().map(|&(index, used)| {
        let item = &problem.items()[index];
        format!("{}: {used} of {}", item.id, item.quantity)
    });
    Vec::from_iter(excesses).join(", ")
}

fn named_cargo_percent(problem: &Problem, genes: &[Gene]) -> f64 {
    let named: BTreeSet<usize> = genes.iter().map(|gene| gene.item).collect();
    let items = named.into_iter().filter_map(|index| problem.items().get(index));
    let volume: f64 = items.map(|item| item.size.volume() * f64::from(item.quantity)).sum();
    100.0 * volume / problem.containers()[0].size.volume()
}
