//! Plans as the search holds them.

use std::cmp::Reverse;
use std::sync::Arc;

use packing_model::Placement;

use crate::job::{Job, Price};
use crate::stock::Stock;

/// A fuller load has too little room to change its shape.
const PART_LOAD_FILL: f64 = 0.8;
/// A container's floor carries this share of the payload in any place.
const HEAVY_BURDEN: f64 = 0.3;

/// One container's boxes, in no particular order.
#[derive(Clone, Debug)]
pub(crate) struct Filled {
    pub(crate) kind: usize,
    pub(crate) placements: Vec<Placement>,
    pub(crate) contents: Stock,
    /// The share of the container's volume.
    pub(crate) fill: f64,
    /// The share of the container's payload.
    pub(crate) burden: f64,
}

/// Loads for some boxes, and those of the boxes that are in none.
#[derive(Clone, Debug, Default)]
pub(crate) struct Draft {
    pub(crate) loads: Vec<Arc<Filled>>,
    pub(crate) left: Stock,
}

/// The objective. Less is better.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Score {
    /// Each priority that has leftovers, highest first, with their volume.
    pub(crate) left: Vec<(i32, u128)>,
    pub(crate) price: Price,
}

impl Filled {
    pub(crate) fn new(job: &Job, kind: usize, placements: Vec<Placement>) -> Self {
        let contents: Stock = placements.iter().map(|placement| (placement.item, 1)).collect();
        let (volume, weight) = job.bulk(contents.iter());
        let (fill, burden) = (volume / job.kinds[kind].volume, weight / job.kinds[kind].payload);
        Self { kind, placements, contents, fill, burden }
    }

    /// How near the load is to the first limit that it would reach.
    pub(crate) fn usage(&self) -> f64 {
        self.fill.max(self.burden)
    }

    pub(crate) fn is_part_load(&self) -> bool {
        self.fill < PART_LOAD_FILL
    }

    /// Whether the load is heavy, and more of it would reach the payload before the roof.
    pub(crate) fn is_dense(&self) -> bool {
        self.burden > self.fill.max(HEAVY_BURDEN)
    }
}

impl Draft {
    pub(crate) fn score(&self, job: &Job) -> Score {
        let volume =
            |(item, count)| (job.item(item).priority, job.volumes[item] * u128::from(count));
        let mut each: Vec<(i32, u128)> = self.left.iter().map(volume).collect();
        each.sort_unstable_by_key(|&(priority, _)| Reverse(priority));
        let levels = each.chunk_by(|first, second| first.0 == second.0);
        let prices = self.loads.iter().map(|load| job.kinds[load.kind].price);
        Score {
            left: levels.map(|level| (level[0].0, level.iter().map(|it| it.1).sum())).collect(),
            price: prices.fold(Price::default(), |sum, price| sum + price),
        }
    }

    /// The placed boxes and the leftovers.
    pub(crate) fn cargo(&self) -> Stock {
        self.loads.iter().flat_map(|load| load.contents.iter()).chain(self.left.iter()).collect()
    }
}
