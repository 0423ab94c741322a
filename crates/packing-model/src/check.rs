//! The plan checker. It shares no code with any search.

use std::cmp::Reverse;

use crate::tree::Tree;
use crate::{
    Breach, Container, Item, Length, Load, LoadSummary, Placement, Plan, Problem, Share, Size,
    Violation, Weight,
};

/// Carried weights and centres of gravity are quotients, so these two alone are compared as floats.
const TOLERANCE: f64 = 1e-9;
/// Boxes piled into one another touch in quadratically many pairs, and those contacts mean nothing.
const OVERLAPS_THAT_HIDE_STACKING: usize = 100;

/// Every rule that `plan` breaks, by load and box. An empty list means that it can be loaded.
///
/// The plan may come from anywhere: wrong indices and absurd numbers are violations too. A box that
/// breaks a rule against several others is reported once.
///
/// ```
/// use packing_model::{Container, Item, Length, Load, Placement, Plan, Problem, Rules, Size};
///
/// let size = Size::whole(60, 40, 35);
/// let van = Container::new("van", Size::whole(300, 170, 180));
/// let problem = Problem::new(vec![van], vec![Item::new("chair", size)], Rules::default())?;
/// let afloat = Placement { item: 0, at: [0, 0, 5].map(Length::whole), size };
/// let plan = Plan::new(vec![Load::new(0, vec![afloat])], vec![]);
/// assert_eq!(
///     packing_model::check(&problem, &plan)[0].to_string(),
///     r#"load 1, box 1 "chair": has 0% of its base supported, and needs 100%"#
/// );
/// # Ok::<(), packing_model::ProblemError>(())
/// ```
pub fn check(problem: &Problem, plan: &Plan) -> Vec<Violation> {
    let mut violations = Vec::new();
    for (number, load) in plan.loads.iter().enumerate() {
        let mut breaches = load_breaches(problem, load);
        breaches.sort_by_key(|&(placement, _)| placement);
        violations.extend(breaches.into_iter().map(|(placement, breach)| {
            let id = match placement {
                Some(index) => problem.items().get(load.placements[index].item).map(|it| &it.id),
                None => problem.containers().get(load.container).map(|kind| &kind.id),
            };
            Violation { load: Some(number), placement, id: id.cloned(), breach }
        }));
    }
    let totals = fleet_breaches(problem, plan).chain(quantity_breaches(problem, plan));
    violations.extend(totals.map(|(id, breach)| Violation {
        load: None,
        placement: None,
        id: id.map(str::to_owned),
        breach,
    }));
    violations
}

/// Each with the index of the placement at fault, if it is one box.
type Breaches = Vec<(Option<usize>, Breach)>;

fn load_breaches(problem: &Problem, load: &Load) -> Breaches {
    let Some(container) = problem.containers().get(load.container) else {
        return vec![(None, Breach::UnknownContainer(load.container))];
    };
    if load.placements.is_empty() {
        return vec![(None, Breach::EmptyLoad)];
    }
    let mut breaches = Breaches::new();
    let mut items = Vec::with_capacity(load.placements.len());
    for (index, placement) in load.placements.iter().enumerate() {
        let Some(item) = problem.items().get(placement.item) else {
            breaches.push((Some(index), Breach::UnknownItem(placement.item)));
            continue;
        };
        items.push(item);
        breaches.extend(box_breaches(placement, item, container).map(|it| (Some(index), it)));
    }
    if items.len() < load.placements.len() {
        return breaches;
    }

    let tree = Tree::new(&load.placements);
    if overlaps(&tree, items.len(), &mut breaches) < OVERLAPS_THAT_HIDE_STACKING {
        stacking(&tree, &items, problem.rules().min_support, &mut breaches);
    }
    stops(&tree, &items, &mut breaches);

    let LoadSummary { weight, cog_offset: offset, .. } = LoadSummary::new(problem, load);
    if let Some(limit) = container.max_weight.filter(|&limit| weight > limit) {
        breaches.push((None, Breach::Overweight { weight, limit }));
    }
    let cog_limit = problem.rules().max_cog_offset;
    if let Some(limit) = cog_limit.filter(|limit| offset > limit.to_f64() + TOLERANCE) {
        breaches.push((None, Breach::OffCentre { offset, limit }));
    }
    breaches
}

fn box_breaches(
    placement: &Placement,
    item: &Item,
    container: &Container,
) -> impl Iterator<Item = Breach> {
    let sorted = |size: Size| {
        let mut sides = size.sides();
        sides.sort_unstable();
        sides
    };
    let placed = placement.size;
    let shape = if sorted(placed) != sorted(item.size) {
        Some(Breach::WrongSize { placed, item: item.size })
    } else {
        let permitted = item.permitted_sizes().any(|size| size == placed);
        (!permitted).then_some(Breach::ForbiddenSide { height: placed.height })
    };
    let inside = placement.at.iter().all(|&low| low >= Length::ZERO)
        && Size::from(placement.end()).fits_in(container.size);
    let stuck = container.door.is_some_and(|door| {
        placed.height > door.height || placed.length.min(placed.width) > door.width
    });
    let raised = item.floor_only && placement.at[2] != Length::ZERO;
    [
        shape,
        (!inside).then_some(Breach::Outside),
        stuck.then_some(Breach::Door),
        raised.then_some(Breach::OffTheFloor),
    ]
    .into_iter()
    .flatten()
}

/// Returns how many boxes overlap an earlier one.
fn overlaps(tree: &Tree, boxes: usize, breaches: &mut Breaches) -> usize {
    let earliness = |index: usize| -(index as i64);
    let (ranks, before) = (tree.ranks(earliness), breaches.len());
    for index in 0..boxes {
        if let Some(other) = tree.find(tree.cuboid(index), &ranks, earliness(index)) {
            breaches.push((Some(index), Breach::Overlap { other }));
        }
    }
    breaches.len() - before
}

fn stacking(tree: &Tree, items: &[&Item], needed: Share, breaches: &mut Breaches) {
    let mut top_down: Vec<usize> = (0..items.len()).collect();
    top_down.sort_by_cached_key(|&index| Reverse(tree.cuboid(index).low[2]));
    let mut carried = vec![0.0; items.len()];
    let mut carriers = Vec::new();
    for index in top_down {
        let mut report = |breach| breaches.push((Some(index), breach));
        let limit = items[index].max_load.filter(|&limit| limit > Weight::ZERO);
        if let Some(limit) = limit.filter(|it| carried[index] > it.to_f64() * (1.0 + TOLERANCE)) {
            report(Breach::Crushed { carried: carried[index], limit });
        }
        let cuboid = tree.cuboid(index);
        if cuboid.low[2] <= 0 {
            continue;
        }

        tree.carriers(index, &mut carriers);
        let contact: i128 = carriers.iter().map(|&(_, area)| area).sum();
        let base = cuboid.shared_floor(&cuboid);
        let [part, whole] = [needed, Share::ONE].map(|share| i128::from(share.millionths()));
        if contact * whole < base * part {
            report(Breach::Unsupported { share: contact as f64 / base as f64, needed });
        }
        let under = || carriers.iter().map(|&(other, _)| other);
        if let Some(other) = under().find(|&other| other > index && needed > Share::ZERO) {
            report(Breach::BeforeCarrier { other });
        }
        if let Some(other) = under().find(|&other| items[other].max_load == Some(Weight::ZERO)) {
            report(Breach::OnUnstackable { other });
        }
        let passed_down = carried[index] + items[index].weight.to_f64();
        for &(other, area) in &carriers {
            carried[other] += passed_down * (area as f64 / contact as f64);
        }
    }
}

fn stops(tree: &Tree, items: &[&Item], breaches: &mut Breaches) {
    if items.iter().all(|item| item.stop == items[0].stop) {
        return;
    }
    let stop = |index: usize| i64::from(items[index].stop);
    let ranks = tree.ranks(stop);
    for index in 0..items.len() {
        let later = |axis| tree.find(tree.cuboid(index).beyond(axis), &ranks, stop(index));
        breaches.extend(later(2).map(|other| (Some(index), Breach::Buried { other })));
        breaches.extend(later(0).map(|other| (Some(index), Breach::ShutIn { other })));
    }
}

fn fleet_breaches<'a>(
    problem: &'a Problem,
    plan: &Plan,
) -> impl Iterator<Item = (Option<&'a str>, Breach)> {
    let mut used = vec![0; problem.containers().len()];
    for load in &plan.loads {
        if let Some(used) = used.get_mut(load.container) {
            *used += 1;
        }
    }
    problem.containers().iter().zip(used).filter_map(|(container, used)| {
        let count = container.count.filter(|&count| used > count as usize)?;
        Some((Some(container.id.as_str()), Breach::TooManyContainers { used, count }))
    })
}

fn quantity_breaches<'a>(problem: &'a Problem, plan: &Plan) -> Vec<(Option<&'a str>, Breach)> {
    let mut breaches = Vec::new();
    let mut tally = vec![(0_u64, 0_u64); problem.items().len()];
    for placement in plan.loads.iter().flat_map(|load| &load.placements) {
        if let Some((placed, _)) = tally.get_mut(placement.item) {
            *placed += 1;
        }
    }
    for entry in &plan.unplaced {
        match tally.get_mut(entry.item) {
            Some((_, unplaced)) => *unplaced += u64::from(entry.quantity),
            None => breaches.push((None, Breach::UnknownItem(entry.item))),
        }
    }
    for (Item { id, quantity, .. }, (placed, unplaced)) in problem.items().iter().zip(tally) {
        if placed + unplaced != u64::from(*quantity) {
            let breach = Breach::Quantity { placed, unplaced, quantity: *quantity };
            breaches.push((Some(id.as_str()), breach));
        }
    }
    breaches
}
