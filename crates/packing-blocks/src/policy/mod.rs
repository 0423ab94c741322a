//! The numbers behind every heuristic choice.

mod table;

use crate::cargo::{Cargo, Footing};
use crate::cuboid::volume;

/// The boxes of each kind in the cargo that the columns for few and for many kinds were tuned on.
const BOXES_PER_KIND: [f64; 2] = [16.0, 3.0];
/// The mean boxes that a container holds, from where they start to count as small to where they are.
const BOXES_PER_LOAD: [f64; 2] = [150.0, 300.0];
/// The cargo's weakness, from where it starts to count to where its columns alone do.
const WEAKNESS: [f64; 2] = [0.01, 0.1];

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
    /// The share of the detail up to which blocks are joined. Fewer pay where tops must be flat.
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
    /// those that need the floor, and those that carry nothing.
    pub(crate) flatness: f32,
    pub(crate) stiffness: f32,
    pub(crate) bulk: f32,
    pub(crate) floor_only: f32,
    pub(crate) unstackable: f32,
    /// For the logarithm of the density, where boxes have limits on what they carry.
    pub(crate) heaviness: f32,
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
    /// What a top that can carry nothing counts for in that, relative to a gap beside the block.
    pub(crate) dead_top: f32,
    /// Against the height above the block that unstackable boxes could have used, and now cannot.
    pub(crate) capping: f32,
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
        let many = between(cargo.box_count() / cargo.kinds.len().max(1) as f64, BOXES_PER_KIND);
        let small = between(volume(cargo.room) / cargo.mean_volume(), BOXES_PER_LOAD);
        let weak = between(cargo.weakness(), WEAKNESS);
        let (strong, large) = (1.0 - weak, (1.0 - weak) * (1.0 - small));
        table::blended(match cargo.footing {
            _ if cargo.legs > 1 => [0.0, 0.0, 0.0, 0.0, strong, 0.0, 0.0, weak],
            Footing::Free => [1.0 - many, many, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
            Footing::Full | Footing::Overhang => {
                [0.0, 0.0, large * (1.0 - many), large * many, 0.0, strong * small, weak, 0.0]
            }
        })
    }
}

/// From 0 to 1, on a logarithmic scale.
fn between(value: f64, [from, to]: [f64; 2]) -> f32 {
    (libm::log(value.max(f64::MIN_POSITIVE) / from) / libm::log(to / from)).clamp(0.0, 1.0) as f32
}
