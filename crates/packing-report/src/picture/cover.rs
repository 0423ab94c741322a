//! Finds the pieces that nearer ones hide, so that a picture need not hold them.

use super::camera::{Bounds, Camera};

/// Picture units between samples: about a pixel at the usual size.
const PITCH: f64 = 4.0;

/// One bit for each sample of the picture, set once something covers it.
pub(super) struct Cover<'a> {
    camera: &'a Camera,
    columns: usize,
    rows: Vec<Vec<u64>>,
}

impl<'a> Cover<'a> {
    pub(super) fn new(camera: &'a Camera) -> Self {
        let [columns, rows] = camera.frame.map(|side| (side / PITCH) as usize + 1);
        Self { camera, columns, rows: vec![vec![0; columns.div_ceil(64)]; rows] }
    }

    /// Covers what lies behind `bounds`, and says whether any of `bounds` itself still shows.
    pub(super) fn add(&mut self, bounds: &Bounds) -> bool {
        let (low, high) = self.camera.extent(bounds);
        if (0..2).any(|axis| high[axis] < 0.0 || low[axis] > self.camera.frame[axis]) {
            return false;
        }
        let outline = bounds.outline().map(|corner| self.camera.project(corner));
        let mut shows = false;
        for row in samples(low[1], high[1], self.rows.len()) {
            let (left, right) = span(&outline, row as f64 * PITCH);
            let columns = samples(left, right, self.columns);
            let mut column = columns.start;
            while column < columns.end {
                let bits = (64 - column % 64).min(columns.end - column);
                let mask = u64::MAX >> (64 - bits) << (column % 64);
                let word = &mut self.rows[row][column / 64];
                shows |= *word & mask != mask;
                *word |= mask;
                column += bits;
            }
        }
        shows
    }
}

fn samples(from: f64, to: f64, count: usize) -> std::ops::Range<usize> {
    (from / PITCH).ceil() as usize..((to / PITCH).ceil() as usize).min(count)
}

/// Where the line at height `y` enters and leaves a convex outline.
fn span(outline: &[[f64; 2]; 6], y: f64) -> (f64, f64) {
    let (mut left, mut right) = (f64::MAX, f64::MIN);
    for (index, from) in outline.iter().enumerate() {
        let to = outline[(index + 1) % outline.len()];
        if (from[1] <= y) != (to[1] <= y) {
            let x = from[0] + (to[0] - from[0]) * (y - from[1]) / (to[1] - from[1]);
            (left, right) = (left.min(x), right.max(x));
        }
    }
    (left, right)
}
