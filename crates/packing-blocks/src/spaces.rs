//! The free space, as maximal empty cuboids that may overlap.
//!
//! Where boxes need support, a space stands on the floor or on box tops of one height, so that
//! whatever fits into it is supported.

use fearless_simd::Simd;

use crate::cargo::{Cargo, Footing};
use crate::cuboid::{Cuboid, Point, X, Y, Z, fits};
use crate::cuboids::{Cuboids, Query};
use crate::policy::Policy;

/// How spaces are cut and ranked in one container.
#[derive(Debug)]
pub(crate) struct Layout {
    room: Point,
    least_extents: Point,
    standing: bool,
    /// Along which axes a block may go against the far wall.
    two_sided: [bool; 3],
    distance_weights: [f32; 3],
    size_weight: f32,
}

#[derive(Debug, Default)]
pub(crate) struct Offcuts {
    slots: Vec<usize>,
    /// By the side of the solid that they lie on, each with whether it is awake.
    sides: [Vec<(Cuboid, bool)>; 6],
    surfaces: Vec<Cuboid>,
}

impl Layout {
    pub(crate) fn new(cargo: &Cargo, policy: &Policy) -> Self {
        let standing = cargo.footing != Footing::Free;
        // Ranks are whole numbers, so the longest distance is scaled to many of them.
        let scale = 1e7 / cargo.room.into_iter().max().unwrap_or_default().max(1) as f32;
        Self {
            room: cargo.room,
            least_extents: cargo.least_extents(),
            standing,
            two_sided: [cargo.legs <= 1 && policy.two_ended, true, !standing],
            distance_weights: policy.distance_weights.map(|weight| weight * scale),
            size_weight: policy.size_weight * scale,
        }
    }

    /// Along which axes the corner to fill is at the space's high end.
    #[inline(always)]
    pub(crate) fn corner(&self, space: &Cuboid) -> [bool; 3] {
        let high =
            |it: usize| self.two_sided[it] & (self.room[it] - space.high[it] < space.low[it]);
        [high(X), high(Y), high(Z)]
    }

    /// Spaces near a corner of the container are filled first.
    #[inline(always)]
    pub(crate) fn rank(&self, space: &Cuboid) -> i32 {
        let mut rank = 0.0;
        for axis in 0..3 {
            let to_far_wall =
                if self.two_sided[axis] { self.room[axis] - space.high[axis] } else { i32::MAX };
            rank += self.distance_weights[axis] * space.low[axis].min(to_far_wall) as f32;
            rank -= self.size_weight * (space.high[axis] - space.low[axis]) as f32;
        }
        rank as i32
    }

    /// Takes `solid` out of every space.
    #[inline(always)]
    pub(crate) fn carve<S: Simd>(
        &self,
        simd: S,
        spaces: &mut Cuboids,
        solid: &Cuboid,
        offcuts: &mut Offcuts,
    ) {
        spaces.find(simd, &Query::overlapping(solid), &mut offcuts.slots);
        for &slot in &offcuts.slots {
            let (space, awake) = (spaces.get(slot), spaces.is_awake(slot));
            spaces.remove(slot);
            for axis in 0..3 {
                if solid.low[axis] - space.low[axis] >= self.least_extents[axis] {
                    let mut piece = space;
                    piece.high[axis] = solid.low[axis];
                    offcuts.sides[2 * axis].push((piece, awake));
                }
                let afloat = axis == Z && self.standing;
                if !afloat && space.high[axis] - solid.high[axis] >= self.least_extents[axis] {
                    let mut piece = space;
                    piece.low[axis] = solid.high[axis];
                    offcuts.sides[2 * axis + 1].push((piece, awake));
                }
            }
        }
        // A piece can lie within an untouched space or a piece on its own side, and no other.
        for pieces in &mut offcuts.sides {
            while let Some((piece, awake)) = pieces.pop() {
                let mut redundant = self.is_known(simd, spaces, &piece);
                for (other, _) in pieces.iter() {
                    redundant |=
                        other.contains(&piece) & (!self.standing | (other.low[Z] == piece.low[Z]));
                }
                if !redundant {
                    spaces.insert(&piece, awake.then_some(self.rank(&piece)));
                }
            }
        }
    }

    /// Adds the space over a top, and all that it forms with neighbouring tops of its height.
    #[inline(always)]
    pub(crate) fn add_surface<S: Simd>(
        &self,
        simd: S,
        spaces: &mut Cuboids,
        space: Cuboid,
        offcuts: &mut Offcuts,
    ) {
        offcuts.surfaces.push(space);
        while let Some(space) = offcuts.surfaces.pop() {
            if !fits(self.least_extents, space.size()) || self.is_known(simd, spaces, &space) {
                continue;
            }
            let level = Some(space.low[Z]);
            spaces.find(simd, &Query { level, ..Query::touching(&space) }, &mut offcuts.slots);
            for &slot in &offcuts.slots {
                let other = spaces.get(slot);
                if space.contains(&other) {
                    spaces.remove(slot);
                    continue;
                }
                for axis in [X, Y] {
                    let joined = bridge(&space, &other, axis);
                    if joined.size()[axis] > space.size()[axis].max(other.size()[axis]) {
                        offcuts.surfaces.push(joined);
                    }
                }
            }
            spaces.insert(&space, Some(self.rank(&space)));
        }
    }

    #[inline(always)]
    fn is_known<S: Simd>(&self, simd: S, spaces: &Cuboids, space: &Cuboid) -> bool {
        let level = self.standing.then_some(space.low[Z]);
        spaces.any(simd, &Query { level, ..Query::containing(space) })
    }
}

/// The cuboid that runs through both along `axis`. They must touch.
#[inline(always)]
fn bridge(first: &Cuboid, second: &Cuboid, axis: usize) -> Cuboid {
    let mut joined = *first;
    for other in 0..3 {
        joined.low[other] = first.low[other].max(second.low[other]);
        joined.high[other] = first.high[other].min(second.high[other]);
    }
    joined.low[axis] = first.low[axis].min(second.low[axis]);
    joined.high[axis] = first.high[axis].max(second.high[axis]);
    joined
}
