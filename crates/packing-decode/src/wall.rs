use packing_model::{Gene, Length, Placement, Size};

/// The plane that a wall lies in (Equation 6). It is one box thick along the third axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum WallKind {
    /// Across the container, one box thick along x.
    Yz,
    /// A layer, one box thick along z.
    Xy,
    /// Along the container's side, one box thick along y.
    Xz,
}

/// A grid of boxes of one item in one orientation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wall {
    /// The gene that built it.
    pub gene: Gene,
    /// The plane that it lies in.
    pub kind: WallKind,
    /// The corner with the least x, y and z.
    pub at: [Length; 3],
    /// One box's extents along x, y and z.
    pub box_size: Size,
    /// Boxes along x, y and z.
    pub counts: [u32; 3],
}

impl WallKind {
    #[inline]
    pub(crate) fn next(self) -> Self {
        match self {
            Self::Yz => Self::Xy,
            Self::Xy => Self::Xz,
            Self::Xz => Self::Yz,
        }
    }

    /// The axis along which it is one box thick.
    #[inline]
    pub(crate) fn thin_axis(self) -> usize {
        match self {
            Self::Yz => 0,
            Self::Xy => 2,
            Self::Xz => 1,
        }
    }
}

impl Wall {
    /// Boxes in the wall.
    pub fn boxes(&self) -> u64 {
        self.counts.iter().map(|&count| u64::from(count)).product()
    }

    /// The whole wall's extents (Equations 9 to 11).
    pub fn size(&self) -> Size {
        let sides = self.box_size.sides();
        Size::from([0, 1, 2].map(|axis| sides[axis] * self.counts[axis]))
    }

    /// Its boxes, each after the one under it.
    pub fn placements(&self) -> impl Iterator<Item = Placement> {
        let (sides, [along, across, up]) = (self.box_size.sides(), self.counts);
        let cells = (0..along)
            .flat_map(move |x| (0..up).flat_map(move |z| (0..across).map(move |y| [x, y, z])));
        cells.map(move |cell| Placement {
            item: self.gene.item,
            at: [0, 1, 2].map(|axis| self.at[axis] + sides[axis] * cell[axis]),
            size: self.box_size,
        })
    }
}
