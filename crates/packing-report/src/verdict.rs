//! What a plan comes to, in the sentences that head a report and a workbook.

use std::collections::BTreeMap;

use packing_model::{Plan, Problem, Share, Summary, Warning};

use crate::words;

/// `2 × 40hc + 1 × 20ft`
pub(crate) fn booking(problem: &Problem, plan: &Plan) -> String {
    let mut counts = BTreeMap::<usize, u64>::new();
    for load in &plan.loads {
        *counts.entry(load.container).or_default() += 1;
    }
    let kinds = counts.into_iter().map(|(kind, count)| {
        format!("{} × {}", words::grouped(count), words::name(&problem.containers()[kind].id))
    });
    let kinds: Vec<_> = kinds.collect();
    if kinds.is_empty() { "No container".to_owned() } else { kinds.join(" + ") }
}

pub(crate) fn outcome(summary: &Summary) -> String {
    match (summary.placed, summary.unplaced) {
        (0, _) => "Nothing is loaded.".to_owned(),
        (1, 0) => "The one box is loaded.".to_owned(),
        (placed, 0) => format!("All {} are loaded.", words::boxes(placed)),
        (placed, unplaced) => {
            format!("{} loaded, {} left out.", words::boxes(placed), words::grouped(unplaced))
        }
    }
}

/// How the plan stands against its lower bound. With boxes left out, the bound says little.
pub(crate) fn bound(plan: &Plan, summary: &Summary) -> Option<String> {
    let bound = plan.bound.filter(|_| summary.unplaced == 0)?;
    match (summary.meets_bound, bound.cost) {
        (true, Some(_)) => Some("No plan costs less.".to_owned()),
        (true, None) if plan.loads.len() < 2 => None,
        (true, None) => Some("No plan needs fewer containers.".to_owned()),
        (false, Some(cost)) => Some(format!("Any plan costs at least {}.", words::grouped(cost))),
        (false, None) => Some(format!(
            "Any plan needs at least {}.",
            words::counted(bound.containers.into(), "container", "containers")
        )),
    }
}

pub(crate) fn rules(problem: &Problem) -> String {
    let percent = |share: Share| format!("{}%", share * 100);
    let rules = problem.rules();
    let support = match rules.min_support {
        Share::ZERO => "no support required".to_owned(),
        Share::ONE => "every box fully supported".to_owned(),
        share => format!("at least {} of every base supported", percent(share)),
    };
    match rules.max_cog_offset {
        Some(limit) => {
            format!("{support}; centre of gravity within {} of the middle", percent(limit))
        }
        None => support,
    }
}

pub(crate) fn warning(warning: &Warning) -> String {
    match *warning {
        Warning::OffCentre { load, offset } => format!(
            "Container {}: the centre of gravity is {} off centre. The CTU Code advises 5% at most.",
            load + 1,
            words::offset(offset)
        ),
        other => words::capitalised(&format!("{other}.")),
    }
}
