//! Sorts blocks from back to front.
//!
//! Three blocks can hide each other in a ring, so no sort of whole blocks is always right. Space is
//! split by planes instead: all behind a plane goes before all in front of it, and a block that the
//! plane cuts goes in both halves.

use super::camera::Bounds;

/// A cut costs as much as this many pieces of imbalance between the halves.
const CUT_COST: usize = 24;

/// All or part of a block.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub(super) block: usize,
    pub(super) bounds: Bounds,
}

/// The order is right for any subset of the blocks, seen from any point high on all three axes.
pub(super) fn back_to_front(blocks: impl Iterator<Item = Bounds>) -> Vec<Piece> {
    let whole = blocks.enumerate().map(|(block, bounds)| Piece { block, bounds });
    let mut pending: Vec<Vec<Piece>> = vec![whole.collect()];
    let mut ordered = Vec::new();
    while let Some(pieces) = pending.pop() {
        let Some((axis, plane)) = best_plane(&pieces) else {
            ordered.extend(pieces);
            continue;
        };
        let (mut behind, mut in_front) = (Vec::new(), Vec::new());
        for piece in pieces {
            let (mut far, mut near) = (piece, piece);
            far.bounds.high[axis] = plane.min(piece.bounds.high[axis]);
            near.bounds.low[axis] = plane.max(piece.bounds.low[axis]);
            behind.extend((piece.bounds.low[axis] < plane).then_some(far));
            in_front.extend((piece.bounds.high[axis] > plane).then_some(near));
        }
        pending.extend([in_front, behind]);
    }
    ordered
}

/// A plane with a whole piece on either side. Only one piece, or overlapping ones, have none.
fn best_plane(pieces: &[Piece]) -> Option<(usize, f64)> {
    let mut best: Option<(usize, usize, f64)> = None;
    for axis in 0..3 {
        let (mut lows, mut highs): (Vec<f64>, Vec<f64>) =
            pieces.iter().map(|piece| (piece.bounds.low[axis], piece.bounds.high[axis])).unzip();
        lows.sort_unstable_by(f64::total_cmp);
        highs.sort_unstable_by(f64::total_cmp);
        let (mut behind, mut started) = (0, 0);
        for equal in highs.chunk_by(|a, b| a == b) {
            let plane = equal[0];
            behind += equal.len();
            started += lows[started..].iter().take_while(|&&low| low < plane).count();
            let in_front = pieces.len() - started;
            let cost = started.saturating_sub(behind) * CUT_COST + behind.abs_diff(in_front);
            if in_front > 0 && best.is_none_or(|(least, ..)| cost < least) {
                best = Some((cost, axis, plane));
            }
        }
    }
    best.map(|(_, axis, plane)| (axis, plane))
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;

    /// Where a ray along (1, 1, 1) leaves the bounds, which is the point that the viewer sees.
    fn depth(bounds: &Bounds, from: [f64; 3]) -> Option<f64> {
        let enters = (0..3).map(|axis| bounds.low[axis] - from[axis]).fold(f64::MIN, f64::max);
        let leaves = (0..3).map(|axis| bounds.high[axis] - from[axis]).fold(f64::MAX, f64::min);
        (enters < leaves).then_some(leaves)
    }

    #[test]
    fn the_last_piece_painted_at_a_point_is_of_the_nearest_block() {
        let mut random = rand_pcg::Pcg32::seed_from_u64(1);
        let mut cuts = 0;
        for _ in 0..20 {
            let mut blocks: Vec<Bounds> = Vec::new();
            for _ in 0..200 {
                let low = [(); 3].map(|()| f64::from(random.random_range(0..8)));
                let mut high = low.map(|low| low + 1.0);
                high[random.random_range(0..3)] += f64::from(random.random_range(0..7));
                let apart = |other: &Bounds| {
                    (0..3)
                        .any(|axis| high[axis] <= other.low[axis] || other.high[axis] <= low[axis])
                };
                if blocks.iter().all(apart) {
                    blocks.push(Bounds { low, high });
                }
            }
            let pieces = back_to_front(blocks.iter().copied());
            cuts += pieces.len() - blocks.len();
            for _ in 0..500 {
                let from = [(); 3].map(|()| random.random_range(0.0..10.0));
                let hits =
                    blocks.iter().enumerate().filter_map(|(i, b)| Some((i, depth(b, from)?)));
                let nearest = hits.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(block, _)| block);
                let painted = pieces.iter().rfind(|piece| depth(&piece.bounds, from).is_some());
                assert_eq!(painted.map(|piece| piece.block), nearest);
            }
        }
        assert!(cuts > 0, "the sample must hold blocks that no plane parts");
    }
}
