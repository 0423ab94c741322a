//! Picks the best blocks for a space. Nearly all of a search's time is spent here.

mod bearing;
mod caps;
mod gaps;
mod neighbours;
mod scan;
mod score;
mod shortlist;

use fearless_simd::Simd;

use crate::cargo::{Cargo, Footing};
use crate::catalogue::Catalogue;
use crate::cuboid::{Cuboid, Point, X, Y, Z};
use crate::cuboids::Cuboids;
use crate::index::{self, Chunk, Ladder};
use crate::policy::Policy;
use neighbours::Neighbours;
use scan::{Scan, Sets};
use score::Scorer;
pub(crate) use shortlist::Shortlist;

/// Once the shortlist is full, no more blocks than this are scored, however many tie.
const MOST_SCORED: usize = 1024;

#[derive(Debug)]
pub(crate) struct Chooser {
    by_extent: [Ladder; 3],
    /// The blocks that may leave the floor, unless all may.
    raisable: Option<Vec<Chunk>>,
    phases: [Scorer; 2],
    /// The loaded volume at which the second phase starts.
    late_from: f64,
}

/// A space, seen from the corner that is to be filled.
pub(crate) struct Site<'a> {
    pub(crate) space: Cuboid,
    pub(crate) size: Point,
    /// Along which axes that corner is at the high end.
    pub(crate) corner: [bool; 3],
    pub(crate) solids: &'a Cuboids,
    pub(crate) loaded_volume: f64,
    /// About what the blocks under the space can still take.
    pub(crate) spare_pressure: f64,
}

#[derive(Debug, Default)]
pub(crate) struct Workbench {
    neighbours: Neighbours,
    scan: Scan,
}

impl Chooser {
    pub(crate) fn new(cargo: &Cargo, catalogue: &Catalogue, policy: &Policy) -> Self {
        let blocks = &catalogue.blocks;
        let by_extent = [X, Y, Z].map(|axis| {
            Ladder::new(blocks.iter().map(|it| i64::from(it.size[axis])), cargo.room[axis].into())
        });
        let raisable = cargo.kinds.iter().any(|kind| kind.floor_only).then(|| {
            index::set_of(blocks.len(), (0..blocks.len()).filter(|&it| !blocks[it].floor_only))
        });
        let standing = cargo.footing != Footing::Free;
        Self {
            by_extent,
            raisable,
            phases: policy
                .phases
                .map(|weights| Scorer::new(cargo, blocks, &catalogue.traits, weights, standing)),
            late_from: f64::from(policy.late_from) * crate::cuboid::volume(cargo.room),
        }
    }

    /// Offers `shortlist` the `available` blocks that fit, if `allowed` passes them.
    #[inline(always)]
    pub(crate) fn choose<S: Simd>(
        &self,
        simd: S,
        site: &Site,
        available: &[Chunk],
        (bench, shortlist): (&mut Workbench, &mut Shortlist),
        mut allowed: impl FnMut(u32) -> bool,
    ) {
        let scorer = &self.phases[usize::from(site.loaded_volume >= self.late_from)];
        let width = available.len();
        let raisable = self.raisable.as_deref().filter(|_| site.space.low[Z] > 0 || site.corner[Z]);
        let permitted = &raisable.unwrap_or(available)[..width];
        let mut sets =
            Sets { available, permitted, fitting: [available; 3], loose: [available; 3] };
        let mut first_chunk = 0;
        for (axis, ladder) in self.by_extent.iter().enumerate() {
            let extent = site.size[axis];
            first_chunk = first_chunk.max(ladder.first_chunk(extent.into()));
            sets.fitting[axis] = &ladder.within(extent.into())[..width];
            sets.loose[axis] = &ladder.below(scorer.snug_from(extent).into())[..width];
        }

        let Workbench { neighbours, scan } = bench;
        scan.restart(first_chunk);
        while scan.taken < MOST_SCORED || !shortlist.is_full() {
            let first = scan.taken == 0;
            let Some((batch, count)) = scan.next_batch(simd, &sets, scorer, shortlist.threshold())
            else {
                return;
            };
            if first {
                neighbours.gather(simd, site, scorer);
            }
            let scores = scorer.score(simd, site, neighbours, batch, count);
            shortlist.offer(simd, scores, batch, &mut allowed);
        }
    }
}
