//! Finds the pieces that nearer ones hide, so that a picture need not hold them.

use super::camera::{Bounds, Camera};

/// Picture units between samples: about a pixel at the usual size.
const PITCH: f64 = 4.0;
/// Picture units between the columns of a silhouette.
const SILHOUETTE_PITCH: f64 = 12.0;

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
        for row in samples([low[1], high[1]], PITCH, self.rows.len()) {
            let (left, right) = span(&outline, row as f64 * PITCH);
            let columns = samples([left, right], PITCH, self.columns);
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

/// A rough outline of many blocks, in picture units: along their tops, and back along their bottoms.
pub(super) fn silhouette(camera: &Camera, blocks: impl Iterator<Item = Bounds>) -> Vec<[f64; 2]> {
    let mut columns = vec![(f64::MAX, f64::MIN); (camera.frame[0] / SILHOUETTE_PITCH) as usize + 1];
    for block in blocks {
        let (low, high) = camera.extent(&block);
        let crossed = samples([low[0], high[0]], SILHOUETTE_PITCH, columns.len());
        if crossed.is_empty() || high[1] < 0.0 || low[1] > camera.frame[1] {
            continue;
        }
        let sideways = block.outline().map(|corner| camera.project(corner)).map(|[x, y]| [y, x]);
        for column in crossed {
            let (top, bottom) = span(&sideways, column as f64 * SILHOUETTE_PITCH);
            columns[column] = (columns[column].0.min(top), columns[column].1.max(bottom));
        }
    }
    let covered = columns.into_iter().enumerate().filter(|(_, (top, bottom))| top <= bottom);
    let point =
        |column: usize, y: f64| [column as f64 * SILHOUETTE_PITCH, y.clamp(0.0, camera.frame[1])];
    let tops = covered.clone().map(|(column, (top, _))| point(column, top));
    tops.chain(covered.rev().map(|(column, (_, bottom))| point(column, bottom))).collect()
}

fn samples([from, to]: [f64; 2], pitch: f64, count: usize) -> std::ops::Range<usize> {
    (from / pitch).ceil() as usize..((to / pitch).ceil() as usize).min(count)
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
