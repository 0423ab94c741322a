//! What the printed solutions decode to, and what the checker says of them.

use std::collections::BTreeSet;

use packing_model::{Breach, Gene, Problem};

use super::printed::Solution;
use crate::report::{Cell, Report, Table};

/// In points: one step of the last printed digit, whether that was rounded or cut off.
const AGREEMENT: f64 = 0.011;

pub(super) fn add(report: &mut Report, solutions: &[Solution]) {
    let audits: Vec<Audit> = solutions.iter().map(Audit::new).collect();
    let count = |holds: fn(&Audit) -> bool| audits.iter().filter(|audit| holds(audit)).count();
    let mut summary =
        Table::new([format!("Of the {} printed solutions", audits.len()), "Count".to_owned()]);
    for (finding, count) in [
        (
            "decode to the printed utilisation, within 0.011 points",
            count(|it| it.difference.abs() <= AGREEMENT),
        ),
        ("use more boxes of a type than the instance has", count(|it| !it.excesses.is_empty())),
        ("stand a box on a side that the instance forbids", count(|it| it.on_forbidden_side > 0)),
        ("have a box that is not fully supported", count(|it| it.not_fully_supported > 0)),
        (
            "print more volume than all boxes of their types have",
            count(|it| it.exceeds_named_cargo),
        ),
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
            Cell::percent(audit.difference),
            Cell::percent(named_cargo_percent(&solution.problem, &solution.genes)),
            Cell::count(solution.decoded.walls().iter().map(|wall| wall.boxes()).sum::<u64>()),
            Cell::count(audit.on_forbidden_side),
            Cell::count(audit.not_fully_supported),
            Cell::text(audit.excesses.join(", ")),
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

#[derive(Default)]
struct Audit {
    /// Decoded less printed, in points.
    difference: f64,
    excesses: Vec<String>,
    on_forbidden_side: u64,
    not_fully_supported: u64,
    exceeds_named_cargo: bool,
}

impl Audit {
    fn new(Solution { problem, genes, percent, decoded, .. }: &Solution) -> Self {
        let mut audit = Self {
            difference: 100.0 * decoded.utilisation() - percent,
            exceeds_named_cargo: *percent > named_cargo_percent(problem, genes),
            ..Self::default()
        };
        for violation in packing_model::check(problem, &decoded.plan(problem)) {
            match violation.breach {
                Breach::Quantity { placed, quantity, .. } => {
                    let item = violation.id.unwrap_or_default();
                    audit.excesses.push(format!("{item}: {placed} of {quantity}"));
                }
                Breach::ForbiddenSide { .. } => audit.on_forbidden_side += 1,
                Breach::Unsupported { .. } => audit.not_fully_supported += 1,
                _ => {}
            }
        }
        audit
    }
}

fn named_cargo_percent(problem: &Problem, genes: &[Gene]) -> f64 {
    let named: BTreeSet<usize> = genes.iter().map(|gene| gene.item).collect();
    let items = named.into_iter().filter_map(|index| problem.items().get(index));
    let volume: f64 = items.map(|item| item.size.volume() * f64::from(item.quantity)).sum();
    100.0 * volume / problem.containers()[0].size.volume()
}
