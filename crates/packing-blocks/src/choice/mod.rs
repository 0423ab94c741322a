//! Picks the best blocks for a space. Nearly all of a search's time is spent here.

mod gaps;
mod neighbours;
mod score;
mod shortlist;

use fearless_simd::prelude::*;

use crate::cargo::{Cargo, Footing};
use crate::catalogue::Catalogue;
use crate::cuboid::{Cuboid, Point, X, Y, Z};
use crate::cuboids::{Cuboids, LANES, set_bits};
use crate::index::{self, Chunk, Ladder, WORDS_PER_CHUNK};
use crate::policy::{Policy, Traits};
use neighbours::Neighbours;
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
}

#[derive(Debug, Default)]
pub(crate) struct Workbench {
    neighbours: Neighbours,
    candidates: Vec<u32>,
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
        let traits: Vec<_> = blocks.iter().map(Traits::of).collect();
        let standing = cargo.footing != Footing::Free;
        Self {
            by_extent,
            raisable,
            phases: policy
                .phases
                .map(|weights| Scorer::new(cargo, blocks, &traits, weights, standing)),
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
        let (mut first_chunk, mut fitting) = (0, [available; 3]);
        for (axis, ladder) in self.by_extent.iter().enumerate() {
            first_chunk = first_chunk.max(ladder.first_chunk(site.size[axis].into()));
            fitting[axis] = &ladder.within(site.size[axis].into())[..width];
        }
        let raisable = self.raisable.as_deref().filter(|_| site.space.low[Z] > 0 || site.corner[Z]);
        let raisable = &raisable.unwrap_or(available)[..width];

        let Workbench { neighbours, candidates } = bench;
        candidates.clear();
        let (mut chunk, mut words, mut pending) = (first_chunk, [0; WORDS_PER_CHUNK], 0_u64);
        let (mut scored, mut exhausted) = (0, false);
        loop {
            while candidates.len() < scored + LANES && !exhausted {
                if pending != 0 {
                    let word = pending.trailing_zeros() as usize % WORDS_PER_CHUNK;
                    pending &= pending - 1;
                    let first_block = ((chunk - 1) * WORDS_PER_CHUNK + word) * 64;
                    for bit in set_bits(words[word]) {
                        candidates.push((first_block + bit) as u32);
                    }
                } else if chunk < width
                    && scorer.ceiling(chunk * WORDS_PER_CHUNK * 64) > shortlist.threshold()
                {
                    let found = fitting[X][chunk].load(simd)
                        & fitting[Y][chunk].load(simd)
                        & fitting[Z][chunk].load(simd)
                        & available[chunk].load(simd)
                        & raisable[chunk].load(simd);
                    pending = found.simd_ne(0).to_bitmask();
                    words = found.to_array();
                    chunk += 1;
                } else {
                    exhausted = true;
                }
            }
            let batch = &candidates[scored..candidates.len().min(scored + LANES)];
            let Some(&first) = batch.first() else { return };
            if scorer.ceiling(first as usize) <= shortlist.threshold()
                || (scored >= MOST_SCORED && shortlist.is_full())
            {
                return;
            }
            if scored == 0 {
                neighbours.gather(simd, site, scorer);
            }
            let scores = scorer.score(simd, site, neighbours, batch);
            shortlist.offer(simd, scores, batch, &mut allowed);
            scored += batch.len();
        }
    }
}
