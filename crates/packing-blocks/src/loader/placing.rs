//! What a placed block does to a state.

use fearless_simd::{Simd, dispatch};

use super::{Loader, Scratch};
use crate::cargo::Footing;
use crate::cuboid::{Cuboid, X, Y, Z};
use crate::cuboids::Query;
use crate::index::{self, Chunk};
use crate::state::WALLS;
use crate::{Move, State};

impl Loader {
    #[inline(always)]
    pub(super) fn place<S: Simd>(
        &self,
        simd: S,
        state: &mut State,
        step: Move,
        scratch: &mut Scratch,
    ) {
        let block = &self.catalogue.blocks[step.block as usize];
        let solid = Cuboid::at(step.at, block.size);
        if self.cargo.crushable {
            self.find_carriers(simd, state, &solid, &mut scratch.underfoot);
            let bearable = self.crushes_nothing(state, step, &mut scratch.underfoot);
            debug_assert!(bearable, "a move was applied to another state than its own");
            state.stacks.commit(block, &scratch.underfoot.strain);
        }
        state.placed.push(step);
        state.solids.insert(&solid, None);

        for need in self.catalogue.needs(step.block as usize) {
            let stock = &mut state.stock[need.kind as usize];
            let change = [*stock, *stock - need.boxes];
            *stock = change[1];
            self.supply.strike_out(simd, &mut state.available, need.kind as usize, change);
        }
        let totals = &mut state.totals;
        totals.volume += block.volume;
        totals.placed_worth += block.worth;
        totals.fingerprint = totals.fingerprint.wrapping_add(block.fingerprint);
        if let Some(ladder) = &self.by_weight {
            totals.payload_left -= block.weight;
            index::retain(simd, &mut state.available, ladder.within(totals.payload_left));
        }
        let balanced = self.balance.as_ref().is_none_or(|balance| {
            totals.scales.add(block, step);
            balance.slide(&totals.scales).is_some()
        });
        if balanced {
            (totals.sound_blocks, totals.worth) = (state.placed.len(), totals.placed_worth);
        }

        self.layout.carve(simd, &mut state.spaces, &solid, &mut scratch.offcuts);
        if self.cargo.footing != Footing::Free {
            let mut surface = step.top(block);
            surface.high[Z] = self.cargo.room[Z];
            if self.cargo.footing == Footing::Overhang {
                surface = self.with_ledges(state, step, surface, &mut scratch.underfoot.slots);
            }
            self.layout.add_surface(simd, &mut state.spaces, surface, &mut scratch.offcuts);
        }
    }

    /// The space over a top, under whatever juts out above it, and widened into the free air.
    fn with_ledges(
        &self,
        state: &State,
        step: Move,
        mut space: Cuboid,
        slots: &mut Vec<usize>,
    ) -> Cuboid {
        let obstacles = |region: &Cuboid, slots: &mut Vec<usize>| {
            dispatch!(self.level, simd => state.solids.find(simd, &Query::overlapping(region), slots));
        };
        obstacles(&space, slots);
        for &slot in slots.iter() {
            space.high[Z] = space.high[Z].min(state.solids.get(slot).low[Z]);
        }
        if space.size().contains(&0) {
            return space;
        }
        for axis in [X, Y] {
            let mut wider = space;
            match step.mirrored[axis] {
                false => wider.high[axis] += self.ledge,
                true => wider.low[axis] -= self.ledge,
            }
            obstacles(&wider, slots);
            for &slot in slots.iter() {
                let obstacle = state.solids.get(slot);
                match step.mirrored[axis] {
                    false => wider.high[axis] = wider.high[axis].min(obstacle.low[axis]),
                    true => wider.low[axis] = wider.low[axis].max(obstacle.high[axis]),
                }
            }
            space = wider;
        }
        space
    }

    /// Closes all that the last leg's blocks cut off from the door, and offers the next leg's.
    #[inline(never)]
    pub(super) fn start_next_leg(&self, state: &mut State, scratch: &mut Scratch) {
        for index in state.totals.leg_start..state.placed.len() {
            let mut shadow = state.solids.get(WALLS + index);
            (shadow.low[X], shadow.low[Z]) = (0, 0);
            dispatch!(self.level, simd => self.layout.carve(simd, &mut state.spaces, &shadow, &mut scratch.offcuts));
        }
        state.spaces.wake_all(|space| self.layout.rank(space));
        (state.totals.leg, state.totals.leg_start) = (state.totals.leg + 1, state.placed.len());
        state.available.fill(Chunk::default());
        for &block in &self.blocks_by_leg[state.totals.leg] {
            index::insert(&mut state.available, block as usize);
        }
    }
}
