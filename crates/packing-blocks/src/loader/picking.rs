//! Finds the next space, and the blocks for it.

use fearless_simd::{Simd, dispatch};

use super::{Loader, Scratch};
use crate::cargo::Footing;
use crate::choice::Site;
use crate::cuboid::{Cuboid, X, Y, Z};
use crate::index::Chunk;
use crate::{Move, State};

impl Loader {
    pub(crate) fn open_space(
        &self,
        state: &mut State,
        limit: usize,
        scratch: &mut Scratch,
    ) -> Option<Cuboid> {
        dispatch!(self.level, simd => self.next_space(simd, state, limit, scratch))
    }

    /// Leaves the best blocks for it in the shortlist.
    #[inline(always)]
    pub(super) fn next_space<S: Simd>(
        &self,
        simd: S,
        state: &mut State,
        limit: usize,
        scratch: &mut Scratch,
    ) -> Option<Cuboid> {
        loop {
            let Some(slot) = state.spaces.first_awake(simd) else {
                if state.totals.leg + 1 >= self.cargo.legs {
                    return None;
                }
                self.start_next_leg(state, scratch);
                continue;
            };
            let space = state.spaces.get(slot);
            if self.shortlist(simd, state, &space, &state.available, limit, scratch) {
                return Some(space);
            }
            // A surface may yet join another, or serve a later leg.
            match self.cargo.footing {
                Footing::Free => state.spaces.remove(slot),
                _ => state.spaces.put_to_sleep(slot),
            }
        }
    }

    /// Whether any of `blocks` may go into `space`.
    #[inline(always)]
    pub(crate) fn shortlist<S: Simd>(
        &self,
        simd: S,
        state: &State,
        space: &Cuboid,
        blocks: &[Chunk],
        limit: usize,
        scratch: &mut Scratch,
    ) -> bool {
        let Scratch { bench, shortlist, underfoot, .. } = scratch;
        let mut site = Site {
            space: *space,
            size: space.size(),
            corner: self.layout.corner(space),
            solids: &state.solids,
            loaded_volume: state.totals.volume,
            spare_pressure: f64::INFINITY,
        };
        let needs_carriers = self.cargo.crushable || self.cargo.footing == Footing::Overhang;
        if needs_carriers {
            self.find_carriers(simd, state, space, underfoot);
        }
        if self.cargo.crushable {
            site.spare_pressure = state.stacks.spare_pressure(underfoot.carriers.iter().copied());
        }
        let restricted = needs_carriers || self.cargo.payload.is_some();
        shortlist.reset(limit);
        self.chooser.choose(
            simd,
            &site,
            blocks,
            (bench, shortlist),
            #[inline(always)]
            |block| !restricted || self.allows(state, self.move_into(space, block), underfoot),
        );
        !shortlist.is_empty()
    }

    #[inline(always)]
    pub(crate) fn move_into(&self, space: &Cuboid, block: u32) -> Move {
        let (corner, size) =
            (self.layout.corner(space), self.catalogue.blocks[block as usize].size);
        let along = |it: usize| if corner[it] { space.high[it] - size[it] } else { space.low[it] };
        Move { block, at: [along(X), along(Y), along(Z)], mirrored: [corner[X], corner[Y]] }
    }
}
