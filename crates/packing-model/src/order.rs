//! The order in which a crew loads.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::tree::Tree;
use crate::{Load, Problem};

const WAITING: i64 = 1;
const LOADED: i64 = 0;

impl Load {
    /// Puts the placements in loading order: the last stop first, from the closed end to the door.
    ///
    /// Each box comes after all that carries it. Wherever such an order exists, it also comes before
    /// all that stands between it and the door. The boxes must not overlap.
    pub fn sort_for_loading(&mut self, problem: &Problem) {
        self.placements.sort_by_key(|placement| {
            let [x, y, z] = placement.at;
            (Reverse(problem.items().get(placement.item).map(|item| item.stop)), x, z, y)
        });
        let order = loading_order(&Tree::new(&self.placements), self.placements.len());
        self.placements = order.into_iter().map(|index| self.placements[index]).collect();
    }
}

/// Takes boxes by index, and parks each behind one box that must go in before it.
fn loading_order(tree: &Tree, boxes: usize) -> Vec<usize> {
    let mut ranks = tree.ranks(|_| WAITING);
    let mut loaded = vec![false; boxes];
    let mut parked = vec![Vec::new(); boxes];
    let mut queue: BinaryHeap<_> = (0..boxes).map(Reverse).collect();
    // Parked boxes whose carriers are all in. One of them breaks a cycle.
    let mut standing = BTreeSet::new();
    let (mut order, mut carriers) = (Vec::with_capacity(boxes), Vec::new());
    loop {
        let index = if let Some(Reverse(index)) = queue.pop() {
            if loaded[index] {
                continue;
            }
            tree.carriers(index, &mut carriers);
            let carrier = carriers.iter().map(|&(other, _)| other).filter(|&it| !loaded[it]).max();
            let behind = || tree.find(tree.cuboid(index).before(0), &ranks, LOADED);
            if let Some(blocker) = carrier.or_else(behind) {
                parked[blocker].push(Reverse(index));
                if carrier.is_none() {
                    standing.insert(index);
                }
                continue;
            }
            index
        } else if let Some(index) = standing.pop_first() {
            index
        } else {
            return order;
        };
        standing.remove(&index);
        loaded[index] = true;
        tree.set_rank(&mut ranks, index, LOADED);
        order.push(index);
        queue.extend(std::mem::take(&mut parked[index]));
    }
}
