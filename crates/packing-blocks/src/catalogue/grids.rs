//! Blocks of one kind of box in one orientation.

use crate::block::Grid;
use crate::cargo::{Cargo, Kind};
use crate::cuboid::{Point, X, Y, Z};

/// How fast the counts along an axis rise, from every count to hardly any.
const GROWTH_RATES: [f64; 7] = [1.0, 1.15, 1.3, 1.6, 2.0, 4.0, 1e9];

/// Every grid, or where those are more than `limit`, an even sample with every single box in it.
pub(super) fn all(cargo: &Cargo, limit: usize) -> Vec<Grid> {
    let singles: usize = cargo.kinds.iter().map(|kind| kind.turns.len()).sum();
    let limit = limit.max(4 * singles);
    let mut grids = Vec::new();
    for growth in GROWTH_RATES {
        grids.clear();
        let last_resort = GROWTH_RATES.last() == Some(&growth);
        let within_limit = (0..).zip(&cargo.kinds).all(|(index, kind)| {
            let most = if last_resort { usize::MAX } else { limit };
            add_kind(&mut grids, cargo.room, index, kind, growth, most)
        });
        if within_limit {
            break;
        }
    }
    grids
}

/// Gives up, with `false`, once there are more than `limit` grids.
fn add_kind(
    grids: &mut Vec<Grid>,
    room: Point,
    index: u32,
    kind: &Kind,
    growth: f64,
    limit: usize,
) -> bool {
    let stock = i32::try_from(kind.stock).unwrap_or(i32::MAX);
    for (turn, &(_, size)) in (0..).zip(&kind.turns) {
        for high in counts((room[Z] / size[Z]).min(stock).min(kind.tallest_stack()), growth) {
            for across in counts((room[Y] / size[Y]).min(stock / high), growth) {
                for deep in counts((room[X] / size[X]).min(stock / high / across), growth) {
                    grids.push(Grid { kind: index, turn, counts: [deep, across, high] });
                    if grids.len() > limit {
                        return false;
                    }
                }
            }
        }
    }
    true
}

/// From 1 to `most`, both included.
fn counts(most: i32, growth: f64) -> impl Iterator<Item = i32> {
    std::iter::successors(Some(1), move |&count| {
        (count < most).then(|| ((f64::from(count) * growth) as i32).clamp(count + 1, most))
    })
}
