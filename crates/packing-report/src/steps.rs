//! Groups identical neighbours into the steps that a crew follows.

use std::collections::BTreeMap;

use packing_model::{Length, Load, Placement, Size};

/// Boxes that follow each other in the loading order and form one full block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub(crate) item: usize,
    /// The block's corner with the least x, y and z.
    pub(crate) at: [Length; 3],
    /// Of one box.
    pub(crate) size: Size,
    /// Boxes deep, across and high.
    pub(crate) counts: [u32; 3],
}

impl Step {
    pub(crate) fn end(&self) -> [Length; 3] {
        let sides = self.size.sides();
        std::array::from_fn(|axis| self.at[axis] + sides[axis] * self.counts[axis])
    }
}

/// The steps hold every placement once, in the plan's order.
pub(crate) fn steps(load: &Load) -> Vec<Step> {
    let mut steps = Vec::new();
    for mut run in load.placements.chunk_by(|a, b| (a.item, a.size) == (b.item, b.size)) {
        while !run.is_empty() {
            let step = longest_block(run);
            run = &run[step.counts.iter().product::<u32>() as usize..];
            steps.push(step);
        }
    }
    steps
}

/// How many boxes of each item a load holds, by the item's index.
pub(crate) fn contents(load: &Load) -> BTreeMap<usize, u64> {
    let mut contents = BTreeMap::new();
    for placement in &load.placements {
        *contents.entry(placement.item).or_default() += 1;
    }
    contents
}

/// The longest start of a run of equal boxes that fills its own bounding box.
fn longest_block(run: &[Placement]) -> Step {
    let first = run[0];
    let mut best = Step { item: first.item, at: first.at, size: first.size, counts: [1; 3] };
    let sides = first.size.sides().map(|side| side.millionths().max(1));
    let (mut low, mut high) = (first.at, first.at);
    for (index, placement) in run.iter().enumerate().skip(1) {
        let mut counts = [0; 3];
        for axis in 0..3 {
            if (placement.at[axis] - first.at[axis]).millionths() % sides[axis] != 0 {
                return best;
            }
            low[axis] = low[axis].min(placement.at[axis]);
            high[axis] = high[axis].max(placement.at[axis]);
            let gaps = (high[axis] - low[axis]).millionths() / sides[axis];
            counts[axis] = u32::try_from(gaps).unwrap_or(u32::MAX).saturating_add(1);
        }
        let cells = counts.into_iter().fold(1, u32::saturating_mul) as usize;
        if cells > run.len() {
            break;
        } else if cells == index + 1 {
            best = Step { at: low, counts, ..best };
        }
    }
    best
}
