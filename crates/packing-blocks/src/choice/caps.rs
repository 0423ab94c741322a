//! Keeps room under the roof for caps: boxes that carry nothing, and waste room anywhere else.

use fearless_simd::{f32x16, i32x16, prelude::*};

use super::gaps::GapLosses;
use crate::cargo::{Cargo, Kind};
use crate::cuboid::{Z, floor_area};

#[derive(Debug)]
pub(super) struct Caps {
    /// What a gap loses beyond its plain loss, if the boxes in it are to end in a cap.
    losses: GapLosses,
    weight: f32,
}

impl Caps {
    /// `None` if the cargo has no caps. `plain` are the losses of height.
    pub(super) fn new(cargo: &Cargo, plain: &GapLosses, weight: f32) -> Option<Self> {
        let caps = || cargo.kinds.iter().filter(|kind| kind.is_unstackable() && !kind.floor_only);
        let (mut volume, mut area) = (0.0, 0.0);
        for kind in caps() {
            let tallest = heights(kind).max()?;
            volume += kind.volume * f64::from(kind.stock);
            area += kind.volume * f64::from(kind.stock) / f64::from(tallest);
        }
        let covered_share = (area / floor_area(cargo.room)).min(1.0) as f32;
        (area > 0.0).then(|| Self {
            losses: plain.ending_in(caps().flat_map(heights), (volume / area) as f32),
            weight: weight * covered_share,
        })
    }

    /// The weighted height that is lost in each gap above a block.
    #[inline(always)]
    pub(super) fn lost_height<S: Simd>(&self, simd: S, gaps: i32x16<S>) -> f32x16<S> {
        self.losses.losses(simd, gaps) * self.weight
    }
}

fn heights(kind: &Kind) -> impl Iterator<Item = i32> {
    kind.turns.iter().map(|(_, size)| size[Z])
}
