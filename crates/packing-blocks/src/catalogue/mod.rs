//! The blocks that a search may place, built once.

mod grids;
mod joins;
mod traits;

use std::ops::Range;

use crate::block::{Block, Recipe};
use crate::cargo::Cargo;
use crate::policy::Policy;
pub(crate) use traits::Traits;

#[derive(Debug, Default)]
pub(crate) struct Catalogue {
    pub(crate) blocks: Vec<Block>,
    pub(crate) traits: Vec<Traits>,
    /// Each block's part of `needs`.
    spans: Vec<Range<u32>>,
    needs: Vec<Need>,
}

/// The boxes of one kind in a block.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Need {
    pub(crate) kind: u32,
    pub(crate) boxes: u32,
}

impl Catalogue {
    /// About `limit` blocks and at least every single box, the most promising first.
    pub(crate) fn new(cargo: &Cargo, policy: &Policy, limit: usize, seed: u64) -> Self {
        let mut catalogue = Self::default();
        for grid in grids::all(cargo, limit) {
            let block = Block::grid(cargo, grid);
            let need = Need { kind: grid.kind, boxes: block.boxes };
            catalogue.push(block, &[need]);
        }
        let join_limit = (limit as f32 * policy.detail_share) as usize;
        joins::add(&mut catalogue, cargo, policy, join_limit, seed);
        catalogue.traits = traits::of_all(cargo, &catalogue);
        catalogue.sorted_by_falling(|it| policy.phases.iter().map(|phase| it.merit(phase)).sum())
    }

    /// Sorted by kind.
    #[inline(always)]
    pub(crate) fn needs(&self, block: usize) -> &[Need] {
        let span = &self.spans[block];
        &self.needs[span.start as usize..span.end as usize]
    }

    fn push(&mut self, block: Block, needs: &[Need]) {
        let start = self.needs.len() as u32;
        self.needs.extend_from_slice(needs);
        self.spans.push(start..self.needs.len() as u32);
        self.blocks.push(block);
    }

    fn sorted_by_falling(self, key: impl Fn(&Traits) -> f32) -> Self {
        let mut order: Vec<_> = self.traits.iter().map(key).zip(0_u32..).collect();
        order.sort_by(|first, second| second.0.total_cmp(&first.0));
        let mut new_index = vec![0; order.len()];
        for (new, &(_, old)) in (0..).zip(&order) {
            new_index[old as usize] = new;
        }
        let mut sorted = Self::default();
        sorted.blocks.reserve_exact(order.len());
        for (_, old) in order {
            let mut block = self.blocks[old as usize].clone();
            if let Recipe::Join { first, second, .. } = &mut block.recipe {
                (*first, *second) = (new_index[*first as usize], new_index[*second as usize]);
            }
            sorted.traits.push(self.traits[old as usize]);
            sorted.push(block, self.needs(old as usize));
        }
        sorted
    }
}
