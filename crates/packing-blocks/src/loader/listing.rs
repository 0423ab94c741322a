//! From blocks back to boxes.

use packing_model::{Length, Placement};

use super::Loader;
use crate::State;
use crate::cargo::Footing;
use crate::cuboid::{Point, X, Y, Z};
use crate::rules::Scales;

impl Loader {
    /// The boxes of a state, each after those that carry it.
    ///
    /// Under a limit on the centre of gravity, these are as many of its first blocks as meet it.
    pub fn placements(&self, state: &State) -> Vec<Placement> {
        let (cargo, blocks) = (&self.cargo, &self.catalogue.blocks);
        let steps = &state.placed[..state.totals.sound_blocks];
        let mut scales = Scales::EMPTY;
        steps.iter().for_each(|&step| scales.add(&blocks[step.block as usize], step));
        let slide = self.balance.as_ref().and_then(|it| it.slide(&scales)).unwrap_or_default();
        let slide = [slide[X], slide[Y], Length::ZERO];

        let mut placements = Vec::new();
        for step in steps {
            let block = &blocks[step.block as usize];
            block.visit_grids(blocks, [0; 3], &mut |grid, origin| {
                let (size, [deep, across, high]) = (grid.box_size(cargo), grid.counts);
                for index in 0..deep * across * high {
                    let cell = [index / across / high, index % across, index / across % high];
                    let offset: Point = std::array::from_fn(|it| origin[it] + cell[it] * size[it]);
                    let low = step.locate(block, offset, size).low;
                    placements.push(Placement {
                        item: cargo.kinds[grid.kind as usize].item,
                        at: std::array::from_fn(|axis| cargo.length(low[axis]) + slide[axis]),
                        size: size.map(|side| cargo.length(side)).into(),
                    });
                }
            });
        }
        if cargo.footing != Footing::Full {
            // A block may have been slid under an earlier one.
            placements.sort_by_key(|placement| placement.at[Z]);
        }
        placements
    }
}
