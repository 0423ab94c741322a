//! The one renderer behind every still picture.

mod camera;
mod cover;
mod order;
mod pen;

use std::ops::Range;

use maud::{Markup, PreEscaped, html};
use packing_model::{Container, Door, Length, Size};

use self::camera::{Bounds, Camera, Point};
use self::cover::Cover;
use self::order::Piece;
use self::pen::Pen;
use crate::colour::Colour;
use crate::steps::Step;

/// The width of a whole container's picture, in picture units.
pub(crate) const WIDTH: f64 = 3600.0;
const MARGIN: f64 = 110.0;
/// The width and height of a step's picture.
const CLOSE_UP: [f64; 2] = [900.0, 600.0];
/// Degrees from side on: a step is seen nearly as the crew sees it, from the door.
const CLOSE_UP_TURN: f64 = 64.0;

/// SVG elements, and the width and height that they fill.
pub(crate) struct Picture {
    pub(crate) frame: [f64; 2],
    pub(crate) markup: Markup,
}

impl Picture {
    /// As an element of an HTML page.
    pub(crate) fn inline(&self, label: &str) -> Markup {
        let [width, height] = self.frame;
        html! {
            svg.picture viewBox={ "0 0 " (width) " " (height) } role="img" aria-label=(label) {
                (self.markup)
            }
        }
    }
}

/// A load, ready to be drawn whole or step by step.
pub(crate) struct Scene<'a> {
    container: &'a Container,
    steps: &'a [Step],
    pieces: Vec<Piece>,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(container: &'a Container, steps: &'a [Step]) -> Self {
        Self { container, steps, pieces: order::back_to_front(steps.iter().map(bounds)) }
    }

    /// The whole load, with each item in its colour.
    pub(crate) fn whole(&self) -> Picture {
        let room = self.room();
        let turn = if room.high[0] > 3.5 * room.high[1] { 30.0 } else { 36.0 };
        let trial = Camera::framing(&room, turn, [WIDTH, 0.6 * WIDTH], MARGIN);
        let (top, bottom) = trial.extent(&room);
        let frame = [WIDTH, (bottom[1] - top[1] + 2.0 * MARGIN).round()];
        let camera = Camera::framing(&room, turn, frame, MARGIN);
        let drawing = self.draw(&camera, true, |step| Some(Colour::nth(self.steps[step].item)));
        let [x, y] = camera.project([room.high[0], room.high[1] / 2.0, 0.0]).map(f64::round);
        let markup = html! {
            g fill="none" stroke="#17212b" stroke-opacity=".55" stroke-width="3"
                stroke-linejoin="round" { (drawing) }
            text x=(x - 30.0) y=(y + 80.0) text-anchor="end" font-size="56" fill="#566370" { "Door" }
        };
        Picture { frame, markup }
    }

    /// The `current` steps in colour, among the grey boxes of the steps before them.
    pub(crate) fn close_up(&self, current: Range<usize>) -> Picture {
        let blocks: Vec<Bounds> = self.steps[current.clone()].iter().map(bounds).collect();
        let subject = self.surroundings(&blocks);
        let camera = Camera::framing(&subject, CLOSE_UP_TURN, CLOSE_UP, 14.0);
        // From deep inside, the door's frame would only cross the picture.
        let with_door = self.room().high[0] - subject.high[0] < 0.3 * subject.high[1];
        let drawing = self.draw(&camera, with_door, |step| {
            let colour = if step < current.start {
                Colour::LOADED
            } else {
                Colour::nth(self.steps[step].item)
            };
            (step < current.end).then_some(colour)
        });
        // The outline goes over everything, so it also shows a step that earlier boxes hide.
        let mut pen = Pen::new(&camera);
        if let [block] = blocks[..] {
            let outline = block.outline();
            pen.path(
                " stroke-opacity=\"1\" stroke-width=\"5\"",
                [[&outline[..], &outline[..1]].concat()],
            );
        }
        let markup = html! {
            g fill="none" stroke="#17212b" stroke-opacity=".45" stroke-width="2"
                stroke-linejoin="round" { (drawing) (PreEscaped(pen.markup)) }
        };
        Picture { frame: CLOSE_UP, markup }
    }

    /// The slice of the container round some blocks: all of its width and height, unless the blocks
    /// would be specks in that.
    fn surroundings(&self, blocks: &[Bounds]) -> Bounds {
        let room = self.room().high;
        let low: Point =
            [0, 1, 2].map(|axis| blocks.iter().map(|it| it.low[axis]).fold(f64::MAX, f64::min));
        let high: Point =
            [0, 1, 2].map(|axis| blocks.iter().map(|it| it.high[axis]).fold(f64::MIN, f64::max));
        let longest = (0..3).map(|axis| high[axis] - low[axis]).fold(0.0, f64::max);
        let wanted = [0.5 * room[1], room[1], room[2]];
        let spans = [0, 1, 2].map(|axis| {
            wanted[axis].min(12.0 * longest).max(high[axis] - low[axis]).min(room[axis])
        });
        let low = [0, 1, 2].map(|axis| {
            ((low[axis] + high[axis] - spans[axis]) / 2.0).min(room[axis] - spans[axis]).max(0.0)
        });
        Bounds { low, high: [0, 1, 2].map(|axis| low[axis] + spans[axis]) }
    }

    fn room(&self) -> Bounds {
        Bounds { low: [0.0; 3], high: point(self.container.size.sides()) }
    }

    /// The far walls, the steps that `colour_of` gives a colour, and the near edges.
    fn draw(
        &self,
        camera: &Camera,
        with_door: bool,
        colour_of: impl Fn(usize) -> Option<Colour>,
    ) -> Markup {
        let room = self.room();
        let corners =
            |bits: &[usize]| bits.iter().map(|&bits| room.corner(bits)).collect::<Vec<_>>();
        let mut pen = Pen::new(camera);
        for (wall, fill) in [
            ([0, 2, 6, 4, 0], "#e9eef3"),
            ([0, 1, 5, 4, 0], "#f3f6f9"),
            ([0, 1, 3, 2, 0], "#d5dde5"),
        ] {
            pen.path(&format!(" fill=\"{fill}\" stroke-opacity=\".3\""), [corners(&wall)]);
        }

        let mut cover = Cover::new(camera);
        let coloured =
            self.pieces.iter().filter_map(|piece| Some((piece, colour_of(piece.block)?)));
        let visible: Vec<_> =
            coloured.rev().filter(|(piece, _)| cover.add(&piece.bounds)).collect();
        for (piece, colour) in visible.into_iter().rev() {
            let step = &self.steps[piece.block];
            pen.block(&bounds(step), step.counts, piece.bounds.low, colour);
        }

        pen.path(" stroke-opacity=\".3\"", [corners(&[6, 7, 5]), corners(&[7, 3])]);
        if with_door {
            let door = self.door();
            let frame = [0, 2, 6, 4, 0].map(|bits| door.corner(bits));
            pen.path(
                " stroke-opacity=\".85\" stroke-width=\"9\" stroke-linecap=\"round\"",
                [frame],
            );
        }
        PreEscaped(pen.markup)
    }

    fn door(&self) -> Bounds {
        let [length, width, _] = self.room().high;
        let [across, up] = opening(self.container);
        let jamb = (width - across) / 2.0;
        Bounds { low: [length, jamb, 0.0], high: [length, width - jamb, up] }
    }
}

/// The width and height of the door, or of the whole end where the container names no door.
pub(crate) fn opening(container: &Container) -> [f64; 2] {
    let Size { width, height, .. } = container.size;
    let clear = |door: Door| [door.width.min(width), door.height.min(height)];
    container.door.map_or([width, height], clear).map(Length::to_f64)
}

fn bounds(step: &Step) -> Bounds {
    Bounds { low: point(step.at), high: point(step.end()) }
}

fn point(lengths: [Length; 3]) -> Point {
    lengths.map(Length::to_f64)
}
