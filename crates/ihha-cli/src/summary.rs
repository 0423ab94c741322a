//! A plan in a few lines: what to book, how full it is, and what stays behind.

use packing_model::{Plan, Problem, Summary, Warning, Weight};

use crate::terminal::{self, Stream};
use crate::words;

/// Of a table. The files hold the rest.
const MOST_ROWS: usize = 25;
const MOST_WARNINGS: usize = 3;

pub(crate) fn print(problem: &Problem, plan: &Plan, stream: Stream) -> anyhow::Result<()> {
    let summary = Summary::new(problem, plan);
    stream.announce(&headline(problem, plan, &summary), bound(problem, plan, &summary))?;
    if !plan.loads.is_empty() {
        let table = terminal::indented(&loads(problem, plan, &summary), MOST_ROWS + 1);
        stream.say(format_args!("\n{table}"))?;
    }
    if !plan.unplaced.is_empty() {
        let rows = plan.unplaced.iter().map(|left| {
            let id = problem.items()[left.item].id.clone();
            vec![format!("{} × {id}", words::grouped(left.quantity)), left.reason.text().to_owned()]
        });
        let table = terminal::indented(&terminal::table(&rows.collect::<Vec<_>>(), 2), MOST_ROWS);
        let headline = format!("\nLeft behind: {}", words::boxes(summary.unplaced));
        stream.announce(&headline, format_args!("\n{table}"))?;
    }
    if !summary.warnings.is_empty() {
        terminal::note("");
    }
    let is_off_centre = |warning: &&Warning| matches!(warning, Warning::OffCentre { .. });
    let (mut off_centre, others): (Vec<&Warning>, _) =
        summary.warnings.iter().partition(is_off_centre);
    if off_centre.len() > MOST_WARNINGS {
        let count = words::counted(off_centre.len(), "load");
        terminal::warn(format_args!(
            "{count} are off centre; the plan names each, and these are the first:"
        ));
        off_centre.truncate(MOST_WARNINGS);
    }
    others.iter().chain(&off_centre).for_each(terminal::warn);
    if !off_centre.is_empty() && problem.rules().max_cog_offset.is_none() {
        terminal::note(
            "Add --max-cog-offset 5 to keep every load within that, which may take more room.",
        );
    }
    Ok(())
}

fn headline(problem: &Problem, plan: &Plan, summary: &Summary) -> String {
    if plan.loads.is_empty() {
        return "No box can be loaded.".into();
    }
    let mut used = vec![0_usize; problem.containers().len()];
    plan.loads.iter().for_each(|load| used[load.container] += 1);
    let kinds = problem.containers().iter().zip(used).filter(|&(_, count)| count > 0);
    let fleet: Vec<String> =
        kinds.map(|(kind, count)| format!("{} × {}", words::grouped(count), kind.id)).collect();
    let all = words::boxes(problem.box_count());
    let loaded = match (summary.placed, summary.unplaced) {
        (1, 0) => "The box goes".to_owned(),
        (_, 0) => format!("All {all} go"),
        (placed, _) => format!(
            "{} of {all} {}",
            words::grouped(placed),
            if placed == 1 { "goes" } else { "go" }
        ),
    };
    let cost = summary.cost.map(|cost| format!(", at a cost of {}", words::grouped(cost)));
    let (fleet, fill) = (fleet.join(" + "), summary.fill * 100.0);
    format!("{loaded} in {fleet}, {fill:.2}% full{}.", cost.unwrap_or_default())
}

/// How near the plan is to what no plan can beat, where there was a choice.
fn bound(problem: &Problem, plan: &Plan, summary: &Summary) -> String {
    let has_choice =
        plan.loads.len() > 1 || (problem.containers().len() > 1 && summary.cost.is_some());
    let Some(bound) = plan.bound.filter(|_| has_choice && summary.unplaced == 0) else {
        return String::new();
    };
    match (bound.cost, summary.meets_bound) {
        (Some(_), true) => "\nNo plan can cost less.".into(),
        (None, true) => "\nNo plan can use fewer containers.".into(),
        (Some(cost), false) => {
            format!("\nThe lower bound is {}, which may be out of reach.", words::grouped(cost))
        }
        (None, false) => {
            let containers = words::counted(bound.containers as usize, "container");
            format!("\nThe lower bound is {containers}, which may be out of reach.")
        }
    }
}

fn loads(problem: &Problem, plan: &Plan, summary: &Summary) -> String {
    let units = problem.units();
    let header =
        ["Load", "Container", "Boxes", "Fill", "Length used", "Weight", "Of payload", "Off centre"];
    let rows =
        plan.loads.iter().zip(&summary.loads).zip(1_usize..).map(|((load, figures), number)| {
            let container = &problem.containers()[load.container];
            let of_payload =
                container.max_weight.map(|most| figures.weight.to_f64() / most.to_f64());
            vec![
                number.to_string(),
                container.id.clone(),
                words::grouped(figures.boxes),
                words::percent(figures.fill),
                words::length(figures.used_length, units),
                words::weight(figures.weight, units),
                of_payload.map_or_else(|| "no limit".into(), words::percent),
                // Rounded up, so that a load past 5% never reads as 5.0%.
                words::percent((figures.cog_offset * 1e3 - 1e-6).ceil().abs() / 1e3),
            ]
        });
    let mut rows: Vec<Vec<String>> =
        [header.map(String::from).to_vec()].into_iter().chain(rows).collect();
    if summary.weight == Weight::ZERO {
        rows.iter_mut().for_each(|row| row.truncate(5));
    }
    terminal::table(&rows, 2)
}
