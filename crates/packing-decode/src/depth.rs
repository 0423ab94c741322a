use packing_model::Length;

use crate::Packing;

const MOST_CELLS: i64 = 1 << 26;

/// The height that is still free over each cell of the floor (Equations 18 to 21, Figure 9).
///
/// Rows go across the container, and columns along it. As in Equation 20, a wall lowers a cell by
/// its own height alone, so a gap under a wall still counts as free.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DepthMatrix {
    cell: Length,
    columns: usize,
    height: Length,
    depths: Vec<Length>,
}

/// The floor has too many cells for a [`DepthMatrix`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the depth matrix would have over {MOST_CELLS} cells; round the sizes")]
#[non_exhaustive]
pub struct TooManyCells;

impl DepthMatrix {
    /// Starts from the container's height everywhere, and subtracts each wall.
    ///
    /// The cells are the largest squares that tile the floor and the base of every box.
    pub fn new(packing: &Packing) -> Result<Self, TooManyCells> {
        let floor = packing.container();
        let bases = packing.walls().iter().map(|wall| wall.box_size).chain([floor]);
        let sides = bases.flat_map(|size| [size.length, size.width]);
        let cell = sides.map(Length::millionths).fold(0, common_divisor);
        let cells = |length: Length| (length.millionths() / cell) as usize;
        let (rows, columns) = (cells(floor.width), cells(floor.length));
        if rows.saturating_mul(columns) > MOST_CELLS as usize {
            return Err(TooManyCells);
        }
        let mut depths = vec![floor.height; rows * columns];
        for wall in packing.walls() {
            let (size, [x, y, _]) = (wall.size(), wall.at);
            for row in depths.chunks_mut(columns).take(cells(y + size.width)).skip(cells(y)) {
                for depth in &mut row[cells(x)..cells(x + size.length)] {
                    *depth = *depth - size.height;
                }
            }
        }
        Ok(Self { cell: Length::from_millionths(cell), columns, height: floor.height, depths })
    }

    /// The side of a cell.
    pub fn cell(&self) -> Length {
        self.cell
    }

    /// The rows, from y = 0. Each runs from x = 0.
    pub fn rows(&self) -> impl Iterator<Item = &[Length]> {
        self.depths.chunks(self.columns)
    }

    /// Equation 21.
    pub fn utilisation(&self) -> f64 {
        let free: i128 = self.depths.iter().map(|depth| i128::from(depth.millionths())).sum();
        1.0 - free as f64 / (self.depths.len() as f64 * self.height.millionths() as f64)
    }
}

fn common_divisor(first: i64, second: i64) -> i64 {
    if second == 0 { first } else { common_divisor(second, first % second) }
}
