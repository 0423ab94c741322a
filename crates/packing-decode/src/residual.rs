//! The residual space, and the walls that it takes. Lengths here are in steps of the problem's grid.

use crate::WallKind;

/// The one empty cuboid that is left (Equation 5), and the kind of wall that comes next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Residual {
    pub(crate) extents: [u32; 3],
    pub(crate) next: WallKind,
}

impl Residual {
    pub(crate) fn new(extents: [u32; 3]) -> Self {
        Self { extents, next: WallKind::Yz }
    }

    /// Equation 8.
    #[inline]
    pub(crate) fn holds(&self, sides: [u32; 3]) -> bool {
        let [length, width, height] = self.extents;
        (sides[0] <= length) & (sides[1] <= width) & (sides[2] <= height)
    }

    /// Builds the fullest wall of a box that it holds, and returns the boxes along each axis.
    #[inline]
    pub(crate) fn build(&mut self, [x, y, z]: [u32; 3]) -> [u32; 3] {
        let [length, width, height] = self.extents;
        let (counts, extents) = match self.next {
            WallKind::Yz => ([1, width / y, height / z], [length - x, width, height]),
            WallKind::Xy => ([length / x, width / y, 1], [length, width, height - z]),
            WallKind::Xz => ([length / x, 1, height / z], [length, width - y, height]),
        };
        *self = Self { extents, next: self.next.next() };
        counts
    }

    /// As [`build`](Self::build), but with at most `stock` boxes, and leaving only the space
    /// that is fully supported.
    #[inline]
    pub(crate) fn build_from_stock(&mut self, sides: [u32; 3], stock: u32) -> [u32; 3] {
        let kind = self.next;
        let mut counts = self.build(sides);
        let [first, second] = match kind {
            WallKind::Yz => [2, 1],
            WallKind::Xy => [1, 0],
            WallKind::Xz => [2, 0],
        };
        [counts[first], counts[second]] = cut([counts[first], counts[second]], stock);
        if kind == WallKind::Xy {
            self.extents = [counts[0] * sides[0], counts[1] * sides[1], self.extents[2]];
        }
        counts
    }

    pub(crate) fn volume(&self) -> u128 {
        product(self.extents)
    }
}

pub(crate) fn product(numbers: [u32; 3]) -> u128 {
    numbers.into_iter().map(u128::from).product()
}

/// Cuts a grid to the whole columns that the stock fills, or to one short column.
#[inline]
fn cut([in_a_column, columns]: [u32; 2], stock: u32) -> [u32; 2] {
    let in_a_column = in_a_column.min(stock);
    [in_a_column, columns.min(stock / in_a_column)]
}
