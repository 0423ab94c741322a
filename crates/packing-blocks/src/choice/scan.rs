//! Reads the blocks that fit a space off the bitsets, sixteen at a time and the best merit first.

use fearless_simd::prelude::*;

use super::score::Scorer;
use crate::cuboids::LANES;
use crate::index::{Chunk, WORDS_PER_CHUNK};

/// Room for a batch that is nearly full and a whole word more.
const RING: usize = 128;

/// Sets of one length.
pub(super) struct Sets<'a> {
    pub(super) available: &'a [Chunk],
    pub(super) permitted: &'a [Chunk],
    /// Along each axis, the blocks that fit, and those too short to come near the far side.
    pub(super) fitting: [&'a [Chunk]; 3],
    pub(super) loose: [&'a [Chunk]; 3],
}

/// Most of a score comes from touching the far sides. So as merit falls, the scan narrows to
/// blocks that are snug along one axis, and then along two.
#[derive(Debug)]
pub(super) struct Scan {
    next_chunk: usize,
    /// The current chunk's blocks that are snug along at least no, one and two axes.
    words: [[u64; WORDS_PER_CHUNK]; 3],
    unread_words: u64,
    ring: [u32; RING],
    found: usize,
    /// How many blocks have been handed out.
    pub(super) taken: usize,
}

impl Default for Scan {
    fn default() -> Self {
        let words = Default::default();
        Self { next_chunk: 0, words, unread_words: 0, ring: [0; RING], found: 0, taken: 0 }
    }
}

impl Scan {
    #[inline(always)]
    pub(super) fn restart(&mut self, first_chunk: usize) {
        (self.next_chunk, self.unread_words, self.found, self.taken) = (first_chunk, 0, 0, 0);
    }

    /// Blocks that may score above `threshold`, and how many of the lanes they take.
    #[inline(always)]
    pub(super) fn next_batch<S: Simd>(
        &mut self,
        simd: S,
        sets: &Sets,
        scorer: &Scorer,
        threshold: f32,
    ) -> Option<(&[u32; LANES], usize)> {
        while self.found < self.taken + LANES {
            if self.unread_words != 0 {
                self.read_word(scorer, threshold);
            } else if !self.read_chunk(simd, sets, scorer, threshold) {
                break;
            }
        }
        let (start, count) = (self.taken % RING, self.found.saturating_sub(self.taken).min(LANES));
        self.taken += LANES;
        self.ring[start..].first_chunk().filter(|_| count > 0).map(|batch| (batch, count))
    }

    #[inline(always)]
    fn read_chunk<S: Simd>(
        &mut self,
        simd: S,
        sets: &Sets,
        scorer: &Scorer,
        threshold: f32,
    ) -> bool {
        let chunk = self.next_chunk;
        if chunk >= sets.available.len() {
            return false;
        }
        let snug_axes = scorer.snug_axes_needed(chunk * WORDS_PER_CHUNK, threshold);
        if snug_axes >= self.words.len() {
            return false;
        }
        let [x, y, z] = sets.fitting;
        let found = (x[chunk].load(simd) & y[chunk].load(simd) & z[chunk].load(simd))
            & (sets.available[chunk].load(simd) & sets.permitted[chunk].load(simd));
        let [x, y, z] = sets.loose;
        let (x, y, z) = (x[chunk].load(simd), y[chunk].load(simd), z[chunk].load(simd));
        let by_snug_axes = [found, found & !(x & y & z), found & !((x & y) | (z & (x | y)))];
        for (words, blocks) in self.words.iter_mut().zip(by_snug_axes) {
            blocks.store_array(words);
        }
        let wanted = Chunk::load_words(simd, &self.words[snug_axes]);
        self.unread_words = wanted.simd_ne(0).to_bitmask();
        self.next_chunk += 1;
        true
    }

    #[inline(always)]
    fn read_word(&mut self, scorer: &Scorer, threshold: f32) {
        let place = self.unread_words.trailing_zeros() as usize % WORDS_PER_CHUNK;
        self.unread_words &= self.unread_words - 1;
        let word = (self.next_chunk - 1) * WORDS_PER_CHUNK + place;
        let snug_axes = scorer.snug_axes_needed(word, threshold);
        let mut bits = self.words.get(snug_axes).map_or(0, |words| words[place]);
        let end = self.found + bits.count_ones() as usize;
        // Writing a few too many costs less than a branch for each.
        loop {
            for _ in 0..6 {
                self.ring[self.found % RING] = word as u32 * 64 + bits.trailing_zeros();
                self.found += 1;
                bits &= bits.wrapping_sub(1);
            }
            if bits == 0 {
                break;
            }
        }
        self.found = end;
    }
}
