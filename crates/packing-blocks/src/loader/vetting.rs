//! The rules that depend on a block's weight, or on what is under it.

use fearless_simd::Simd;

use super::Loader;
use crate::cargo::Footing;
use crate::cuboid::{Cuboid, Z};
use crate::cuboids::Query;
use crate::rules::{self, Strain};
use crate::state::WALLS;
use crate::{Move, State};

#[derive(Debug, Default)]
pub(super) struct Underfoot {
    pub(super) slots: Vec<usize>,
    /// The blocks under a space or a block, as indices among the placed ones, and their tops.
    pub(super) carriers: Vec<usize>,
    tops: Vec<Cuboid>,
    pub(super) strain: Strain,
}

impl Loader {
    #[inline(always)]
    pub(super) fn find_carriers<S: Simd>(
        &self,
        simd: S,
        state: &State,
        over: &Cuboid,
        underfoot: &mut Underfoot,
    ) {
        let mut slice = *over;
        (slice.low[Z], slice.high[Z]) = (over.low[Z] - 1, over.low[Z]);
        state.solids.find(simd, &Query::overlapping(&slice), &mut underfoot.slots);
        underfoot.carriers.clear();
        underfoot.tops.clear();
        for index in underfoot.slots.iter().filter_map(|slot| slot.checked_sub(WALLS)) {
            let step = state.placed[index];
            underfoot.carriers.push(index);
            underfoot.tops.push(step.top(&self.catalogue.blocks[step.block as usize]));
        }
    }

    pub(super) fn allows(&self, state: &State, step: Move, underfoot: &mut Underfoot) -> bool {
        let blocks = &self.catalogue.blocks;
        blocks[step.block as usize].weight <= state.totals.payload_left
            && (!self.cargo.crushable || self.crushes_nothing(state, step, underfoot))
            && (self.cargo.footing != Footing::Overhang
                || rules::is_supported(&self.cargo, blocks, step, &underfoot.tops))
    }

    pub(super) fn crushes_nothing(
        &self,
        state: &State,
        step: Move,
        underfoot: &mut Underfoot,
    ) -> bool {
        let blocks = &self.catalogue.blocks[..];
        let block = &blocks[step.block as usize];
        let base = Cuboid::at(step.at, block.size);
        let areas = underfoot.tops.iter().map(|top| top.shared_floor(&base));
        let contacts = underfoot.carriers.iter().copied().zip(areas).filter(|&(_, area)| area > 0);
        state.stacks.test((blocks, &state.placed), block, contacts, &mut underfoot.strain)
    }
}
