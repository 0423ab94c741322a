//! An upper bound on the worth of a load.

use crate::cargo::{Cargo, Kind};
use crate::cuboid::volume;

/// Longer sides are taken as they are, since finding what boxes add up to would take too long.
const LONGEST_REDUCED_SIDE: i32 = 1 << 15;

/// The lesser of the fractional knapsacks on volume and on weight.
pub(crate) fn best_worth(cargo: &Cargo) -> f64 {
    let usable = volume(std::array::from_fn(|axis| usable_side(cargo, axis)));
    let by_volume = knapsack(cargo, usable, |kind| kind.volume);
    let by_weight = |payload: i64| knapsack(cargo, payload as f64, |kind| kind.weight as f64);
    cargo.payload.map_or(by_volume, |payload| by_volume.min(by_weight(payload)))
}

/// The greatest length within the room that box sides add up to.
fn usable_side(cargo: &Cargo, axis: usize) -> i32 {
    let side = cargo.room[axis];
    if side > LONGEST_REDUCED_SIDE {
        return side;
    }
    let mut reached = vec![false; side as usize + 1];
    reached[0] = true;
    for (_, size) in cargo.kinds.iter().flat_map(|kind| &kind.turns) {
        let extent = size[axis] as usize;
        if !reached[extent] && !reached[side as usize] {
            for length in extent..reached.len() {
                reached[length] |= reached[length - extent];
            }
        }
    }
    reached.iter().rposition(|&reached| reached).unwrap_or_default() as i32
}

fn knapsack(cargo: &Cargo, capacity: f64, demand: impl Fn(&Kind) -> f64) -> f64 {
    if let [kind] = &cargo.kinds[..] {
        return kind.worth
            * (capacity / demand(kind) * (1.0 + 1e-12)).floor().min(f64::from(kind.stock));
    }
    let mut kinds: Vec<_> = cargo.kinds.iter().collect();
    kinds.sort_by(|one, other| (demand(one) / one.worth).total_cmp(&(demand(other) / other.worth)));
    let (mut left, mut worth) = (capacity, 0.0);
    for kind in kinds {
        // With no demand the quotient is infinite or not a number, and `min` takes the stock.
        let boxes = (left / demand(kind)).min(f64::from(kind.stock));
        worth += boxes * kind.worth;
        left = (left - boxes * demand(kind)).max(0.0);
    }
    worth
}
