//! Groups identical neighbours into the steps that a crew follows.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use packing_model::{Length, Load, Placement, Problem, Size};

/// How far a crew reaches past loaded boxes, as a share of the container's width: 70 cm in an ISO
/// container.
const REACH: f64 = 0.3;

/// Equal boxes that form one full block.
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

/// The steps hold every placement once.
///
/// Each starts at the first box of the plan's order that is still waiting, and takes along the
/// equal neighbours that can go in with it.
pub(crate) fn steps(problem: &Problem, load: &Load) -> Vec<Step> {
    let mut dock = Dock::new(problem, load);
    let mut steps = Vec::new();
    for (index, &Placement { item, at, size }) in load.placements.iter().enumerate() {
        if !dock.waiting.remove(&(at[0], index)) {
            continue;
        }
        let mut step = Step { item, at, size, counts: [1; 3] };
        for axis in [1, 2, 0] {
            while dock.take_layer(&step, axis) {
                step.counts[axis] += 1;
            }
        }
        steps.push(step);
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

impl Step {
    pub(crate) fn end(&self) -> [Length; 3] {
        let sides = self.size.sides();
        std::array::from_fn(|axis| self.at[axis] + sides[axis] * self.counts[axis])
    }

    pub(crate) fn boxes(&self) -> u32 {
        self.counts.iter().product()
    }

    /// The corner of each box: wall by wall, from the floor up, from left to right.
    pub(crate) fn corners(self) -> impl Iterator<Item = [Length; 3]> {
        let ([_, across, high], sides) = (self.counts, self.size.sides());
        (0..self.boxes()).map(move |index| {
            let cell = [index / (across * high), index % across, index / across % high];
            std::array::from_fn(|axis| self.at[axis] + sides[axis] * cell[axis])
        })
    }

    /// Whether the block and the space from `at` to `end` overlap when seen along `axis`.
    pub(crate) fn faces(&self, at: [Length; 3], end: [Length; 3], axis: usize) -> bool {
        let own_end = self.end();
        (0..3).all(|side| side == axis || (at[side] < own_end[side] && self.at[side] < end[side]))
    }
}

/// The boxes that no step has taken yet.
struct Dock<'a> {
    problem: &'a Problem,
    placements: &'a [Placement],
    by_corner: HashMap<[Length; 3], usize>,
    /// By x, so that a layer need only look at what starts behind its front.
    waiting: BTreeSet<(Length, usize)>,
    reach: Length,
}

impl<'a> Dock<'a> {
    fn new(problem: &'a Problem, load: &'a Load) -> Self {
        let corners = || load.placements.iter().map(|placement| placement.at).zip(0..);
        let width = problem.containers()[load.container].size.width;
        Self {
            problem,
            placements: &load.placements,
            by_corner: corners().collect(),
            waiting: corners().map(|(at, index)| (at[0], index)).collect(),
            reach: Length::from_millionths((width.millionths() as f64 * REACH) as i64),
        }
    }

    /// Takes the boxes that make `step` one longer along `axis`, if they can all go in now.
    fn take_layer(&mut self, step: &Step, axis: usize) -> bool {
        let mut layer = *step;
        (layer.at[axis], layer.counts[axis]) = (step.end()[axis], 1);
        let find = |corner: [Length; 3]| {
            let index = *self.by_corner.get(&corner)?;
            let Placement { item, size, .. } = self.placements[index];
            let key = (corner[0], index);
            ((item, size) == (step.item, step.size) && self.waiting.contains(&key)).then_some(key)
        };
        let Some(keys) = layer.corners().map(find).collect::<Option<Vec<_>>>() else {
            return false;
        };
        let ready = !self.must_wait(&layer, axis == 0);
        if ready {
            for key in &keys {
                self.waiting.remove(key);
            }
        }
        ready
    }

    /// Whether a waiting box is under the layer or behind it, or would be left out of reach.
    fn must_wait(&self, layer: &Step, goes_deeper: bool) -> bool {
        let front = layer.end()[0];
        let stop = |item: usize| self.problem.items()[item].stop;
        self.waiting.range(..(front, 0)).any(|&(_, index)| {
            let other = &self.placements[index];
            let end = other.end();
            let precedes = |axis| end[axis] <= layer.at[axis] && layer.faces(other.at, end, axis);
            let out_of_reach = end[0] + self.reach < front && stop(other.item) >= stop(layer.item);
            precedes(2) || precedes(0) || (goes_deeper && out_of_reach)
        })
    }
}
