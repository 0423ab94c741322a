//! The numbers behind every heuristic choice.

mod table;

use crate::cargo::{Cargo, Footing};

/// The boxes of each kind in the cargo that the columns for few and for many kinds were tuned on.
const BOXES_PER_KIND: [f32; 2] = [16.0, 3.0];

#[derive(Clone, Debug)]
pub(crate) struct Policy {
    /// For a container that is less full than `late_from`, and for one that is fuller.
    pub(crate) phases: [Weights; 2],
    pub(crate) late_from: f32,
    /// How much a space is delayed by its distance from a corner along each axis, by the greatest
    /// of those, and by its least extent; and how much it is hastened by all of its extents.
    pub(crate) distance_weights: [f32; 3],
    pub(crate) far_weight: f32,
    pub(crate) narrow_weight: f32,
    pub(crate) size_weight: f32,
    /// The share of the detail that pays. Where blocks need flat tops, fewer joined ones are of use.
    pub(crate) detail_share: f32,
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
    /// Against the logarithms of the block's length and height, relative to a cube's.
    pub(crate) length: f32,
    pub(crate) height: f32,
    /// For boxes that are hard to place late: flat ones, those with few orientations, large ones,
    /// and those that need the floor.
    pub(crate) flatness: f32,
    pub(crate) stiffness: f32,
    pub(crate) bulk: f32,
    pub(crate) floor_only: f32,
    /// For the logarithm of the share of its surface that touches something.
    pub(crate) contact: f32,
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
    /// Against the room above the block that it is too weak to carry, as a share of the block.
    pub(crate) bearing: f32,
    /// The density of what will go above, relative to the cargo's.
    pub(crate) density: f32,
    /// The gap, in reaches, within which a block is snug along an axis.
    pub(crate) snugness: f32,
    /// How far above its merit a block may be expected to score, when it is snug along no axis,
    /// one, or more. Less cuts scans short.
    pub(crate) optimism: [f32; 3],
}

impl Policy {
    pub(crate) fn new(cargo: &Cargo) -> Self {
        let per_kind = (cargo.box_count() as f32 / cargo.kinds.len().max(1) as f32).max(1.0);
        let [few_at, many_at] = BOXES_PER_KIND;
        let many = (libm::logf(few_at / per_kind) / libm::logf(few_at / many_at)).clamp(0.0, 1.0);
        table::blended(match cargo.footing {
            _ if cargo.legs > 1 => [0.0, 0.0, 0.0, 0.0, 1.0],
            Footing::Free => [1.0 - many, many, 0.0, 0.0, 0.0],
            Footing::Full | Footing::Overhang => [0.0, 0.0, 1.0 - many, many, 0.0],
        })
    }
}
