//! Why boxes are left behind.

use packing_model::{Container, Item, Load, Problem, Reason, Unplaced, Weight};

use crate::job::takes;

/// Lists the boxes that are `left` of each item, each with its reason.
pub(crate) fn explain(problem: &Problem, loads: &[Load], left: &[u32]) -> Vec<Unplaced> {
    let mut usage = vec![Usage::default(); problem.containers().len()];
    for load in loads {
        let weight = load.placements.iter().map(|placed| problem.items()[placed.item].weight).sum();
        let usage = &mut usage[load.container];
        usage.loads += 1;
        usage.lightest = Some(usage.lightest.map_or(weight, |other| other.min(weight)));
    }
    let left = left.iter().copied().enumerate().filter(|&(_, quantity)| quantity > 0);
    left.map(|(index, quantity)| {
        let reason = reason(&problem.items()[index], problem.containers(), &usage);
        Unplaced::new(index, quantity, reason)
    })
    .collect()
}

#[derive(Clone, Copy, Default)]
struct Usage {
    loads: u32,
    lightest: Option<Weight>,
}

fn reason(item: &Item, kinds: &[Container], usage: &[Usage]) -> Reason {
    let fits = |kind: &Container| item.permitted_sizes().any(|size| size.fits_in(kind.size));
    let enters = |kind: &Container| item.permitted_sizes().any(|size| kind.admits(size));
    let mut takers = kinds.iter().zip(usage).filter(|(kind, _)| takes(kind, item));
    let is_spare = |(kind, usage): (&Container, &Usage)| kind.count.is_none_or(|n| usage.loads < n);
    let is_at_payload = |(kind, usage): (&Container, &Usage)| {
        let weights = kind.max_weight.zip(usage.lightest);
        weights.is_some_and(|(payload, lightest)| lightest + item.weight > payload)
    };
    if !kinds.iter().any(fits) {
        Reason::TooLarge
    } else if !kinds.iter().any(enters) {
        Reason::TooLargeForDoor
    } else if takers.clone().next().is_none() {
        Reason::TooHeavy
    } else if takers.clone().any(is_spare) {
        Reason::Other("the search stopped before it found a place".to_owned())
    } else if takers.all(is_at_payload) {
        Reason::PayloadReached
    } else {
        Reason::NoRoom
    }
}
