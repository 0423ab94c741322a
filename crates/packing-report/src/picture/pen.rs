//! Writes SVG paths in whole, relative coordinates.

use std::fmt::Write;

use super::camera::{Bounds, Camera, Point};
use crate::colour::Colour;

/// How much lighter the faces toward x, y and z are than their box's colour.
const LIGHT: [f64; 3] = [-0.2, -0.05, 0.22];
/// Lines closer than this, in picture units, would only darken a face.
const FINEST_GRID: f64 = 10.0;

pub(super) struct Pen<'a> {
    camera: &'a Camera,
    pub(super) markup: String,
}

impl<'a> Pen<'a> {
    pub(super) fn new(camera: &'a Camera) -> Self {
        Self { camera, markup: String::new() }
    }

    /// One path element through each run of points.
    pub(super) fn path<Run: AsRef<[Point]>>(
        &mut self,
        attributes: &str,
        runs: impl IntoIterator<Item = Run>,
    ) {
        let camera = self.camera;
        let project = |run: Run| run.as_ref().iter().map(|&point| camera.project(point)).collect();
        self.trace(attributes, runs.into_iter().map(project));
    }

    /// A flat shape, from points that are already in picture units.
    pub(super) fn shape(&mut self, outline: Vec<[f64; 2]>, colour: Colour) {
        self.trace(&format!(" fill=\"{colour}\" stroke=\"none\""), [outline]);
    }

    fn trace(&mut self, attributes: &str, runs: impl IntoIterator<Item = Vec<[f64; 2]>>) {
        self.markup.push_str("<path d=\"");
        let mut last = [0; 2];
        for run in runs.into_iter().filter(|run| !run.is_empty()) {
            self.markup.push('m');
            for point in run {
                let next = point.map(|value| value.round() as i64);
                for change in [0, 1].map(|axis| next[axis].saturating_sub(last[axis])) {
                    let gap = if change < 0 || self.markup.ends_with('m') { "" } else { " " };
                    let _ = write!(self.markup, "{gap}{change}");
                }
                last = next;
            }
        }
        let _ = write!(self.markup, "\"{attributes}/>");
    }

    /// The part of a block of `counts` boxes that lies beyond `from`.
    ///
    /// A piece is drawn up to its block's near faces even where a plane cut it short. The nearer
    /// piece paints over the excess, and the overlap leaves no seam between them.
    pub(super) fn block(&mut self, block: &Bounds, counts: [u32; 3], from: Point, colour: Colour) {
        let shown = Bounds { low: from, high: block.high };
        for (corners, light) in [[1, 3, 7, 5], [2, 3, 7, 6], [4, 5, 7, 6]].into_iter().zip(LIGHT) {
            let paint = format!(" fill=\"{}\" stroke=\"none\"", colour.lit(light));
            self.path(&paint, [corners.map(|bits| shown.corner(bits))]);
        }
        let mut seams = Vec::new();
        for axis in 0..3 {
            let side = (block.high[axis] - block.low[axis]) / f64::from(counts[axis]);
            let stride = if side * self.camera.scale < FINEST_GRID { counts[axis] } else { 1 };
            for seam in (0..=counts[axis]).step_by(stride as usize) {
                let at = block.low[axis] + side * f64::from(seam);
                let corners = [1, 0, 2].map(|turn| {
                    let mut corner = shown.high;
                    corner[(axis + turn) % 3] = from[(axis + turn) % 3];
                    corner[axis] = at;
                    corner
                });
                seams.extend((at >= from[axis] - side * 1e-9).then_some(corners));
            }
        }
        self.path("", seams);
    }
}
