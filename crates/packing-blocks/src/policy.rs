//! The tuned numbers behind every heuristic choice.

use crate::block::Block;
use crate::cargo::{Cargo, Footing};

#[derive(Clone, Debug)]
pub(crate) struct Policy {
    /// For a container that is less full than `late_from`, and for one that is fuller.
    pub(crate) phases: [Weights; 2],
    pub(crate) late_from: f32,
    /// How much a space's distance from a corner, along each axis, delays it.
    pub(crate) distance_weights: [f32; 3],
    /// How much a space's extents hasten it.
    pub(crate) size_weight: f32,
    pub(crate) two_ended: bool,
    /// The share of a joined block that its boxes must fill.
    pub(crate) least_solidity: f32,
    /// By what share the faces of joined blocks may differ.
    pub(crate) face_tolerance: f32,
    /// The slack that one more box in a joined block is as bad as.
    pub(crate) join_bulk: f32,
}

/// The terms of a block's score, in which the logarithm of its worth has weight 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Weights {
    /// Against the logarithm of the number of boxes: small ones are kept for small gaps.
    pub(crate) boxes: f32,
    /// For the logarithm of the share of the block that its boxes fill.
    pub(crate) solidity: f32,
    /// For the logarithms of the block's length and height, relative to a cube's.
    pub(crate) length: f32,
    pub(crate) height: f32,
    /// For the logarithm of the share of its surface that touches something.
    pub(crate) contact: f32,
    /// Added to that share.
    pub(crate) contact_floor: f32,
    /// What the base and the top count for in that share, relative to the sides.
    pub(crate) flat_faces: f32,
    /// The gap at which contact has faded, as shares of the block's extent and of a typical box's.
    pub(crate) reach: f32,
    pub(crate) fixed_reach: f32,
    /// Against the length that no boxes will fill, as shares of the space and of the block.
    pub(crate) space_loss: f32,
    pub(crate) block_loss: f32,
    /// What such a loss of height counts for, relative to one of length or width.
    pub(crate) height_loss: f32,
    /// Against the room above floor that the block wastes, as a share of the block.
    pub(crate) column_loss: f32,
    /// For the share of the top's edge that ends level with a neighbour.
    pub(crate) level: f32,
    /// The chance that a given box is still at hand to fill a gap.
    pub(crate) availability: f32,
    /// How far above its own merit a block is expected to score at best. Less cuts scans short.
    pub(crate) optimism: f32,
}

const EARLY: Weights = Weights {
    boxes: 0.4,
    solidity: 1.0,
    length: 0.0,
    height: 0.0,
    contact: 3.7,
    contact_floor: 0.01,
    flat_faces: 1.0,
    reach: 0.04,
    fixed_reach: 0.01,
    space_loss: 2.6,
    block_loss: 0.5,
    height_loss: 1.0,
    column_loss: 0.0,
    level: 0.0,
    availability: 0.3,
    optimism: 0.0,
};
const LATE: Weights = Weights { boxes: 0.47, contact: 2.1, space_loss: 1.5, reach: 0.07, ..EARLY };

impl Policy {
    pub(crate) fn new(cargo: &Cargo) -> Self {
        let mut policy = Self {
            phases: [EARLY, LATE],
            late_from: 0.67,
            distance_weights: [1.0; 3],
            size_weight: 0.01,
            two_ended: true,
            least_solidity: 0.98,
            face_tolerance: 0.04,
            join_bulk: 0.001,
        };
        if cargo.footing != Footing::Free {
            for weights in &mut policy.phases {
                weights.level = 1.0;
                weights.column_loss = 1.0;
            }
        }
        policy
    }

    /// The order of the catalogue.
    pub(crate) fn promise(&self, block: &Block) -> f32 {
        let traits = Traits::of(block);
        self.phases.iter().map(|weights| weights.merit(&traits)).sum()
    }
}

/// The logarithms in a block's merit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Traits {
    worth: f32,
    boxes: f32,
    solidity: f32,
    length: f32,
    height: f32,
}

impl Traits {
    pub(crate) fn of(block: &Block) -> Self {
        let [length, width, height] = block.size.map(|side| side as f32);
        let outer = libm::logf(length * width * height);
        Self {
            worth: libm::log(block.worth) as f32,
            boxes: libm::logf(block.boxes as f32),
            solidity: libm::logf(block.volume as f32) - outer,
            length: libm::logf(length) - outer / 3.0,
            height: libm::logf(height) - outer / 3.0,
        }
    }
}

impl Weights {
    /// The part of a block's score that does not depend on where it goes.
    pub(crate) fn merit(&self, traits: &Traits) -> f32 {
        traits.worth - self.boxes * traits.boxes
            + self.solidity * traits.solidity
            + self.length * traits.length
            + self.height * traits.height
    }
}
