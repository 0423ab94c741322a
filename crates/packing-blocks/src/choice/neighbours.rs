//! The faces of walls and blocks that a block in a space's corner may touch.

use fearless_simd::Simd;

use super::Site;
use super::score::Scorer;
use crate::cuboid::{X, Y, Z};
use crate::cuboids::Query;

/// The two axes that span a face, for each axis that it is square to. Height comes last.
pub(super) const ACROSS: [[usize; 2]; 3] = [[Y, Z], [X, Z], [X, Y]];

#[derive(Debug, Default)]
pub(super) struct Neighbours {
    pub(super) faces: [Vec<Face>; 3],
    slots: Vec<usize>,
}

/// Measured from the corner, into the space.
#[derive(Clone, Copy, Debug)]
pub(super) struct Face {
    pub(super) from: [f32; 2],
    pub(super) to: [f32; 2],
    /// Its distance from the corner.
    pub(super) distance: f32,
    /// 1 if it lies across the space, where a longer block comes closer. 0 if behind the corner.
    pub(super) beyond: f32,
}

impl Neighbours {
    #[inline(always)]
    pub(super) fn gather<S: Simd>(&mut self, simd: S, site: &Site, scorer: &Scorer) {
        self.along::<S, X>(simd, site, scorer);
        self.along::<S, Y>(simd, site, scorer);
        if !scorer.standing {
            self.along::<S, Z>(simd, site, scorer);
        }
    }

    #[inline(always)]
    fn along<S: Simd, const AXIS: usize>(&mut self, simd: S, site: &Site, scorer: &Scorer) {
        let mut query = Query::overlapping(&site.space);
        let margin = 1 + scorer.reach(site.size[AXIS] as f32) as i32;
        query.low[AXIS] += margin;
        query.high[AXIS] -= margin;
        site.solids.find(simd, &query, &mut self.slots);

        let faces = &mut self.faces[AXIS];
        faces.clear();
        for &slot in &self.slots {
            let solid = site.solids.get(slot);
            let (mut from, mut to) = ([0; 3], [0; 3]);
            for axis in 0..3 {
                let (low, high) = (site.space.low[axis], site.space.high[axis]);
                (from[axis], to[axis]) = std::hint::select_unpredictable(
                    site.corner[axis],
                    (high - solid.high[axis], high - solid.low[axis]),
                    (solid.low[axis] - low, solid.high[axis] - low),
                );
            }
            let [first, second] = ACROSS[AXIS];
            faces.push(Face {
                from: [from[first].max(0) as f32, from[second].max(0) as f32],
                to: [to[first] as f32, to[second] as f32],
                distance: from[AXIS].max(-to[AXIS]) as f32,
                beyond: f32::from(u8::from(from[AXIS] > 0)),
            });
        }
    }
}
