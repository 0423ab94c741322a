//! The one renderer behind every still picture.

mod camera;
mod cover;
mod order;
mod pen;

use maud::{Markup, PreEscaped, html};
use packing_model::{Container, Length};

use self::camera::{Bounds, Camera, Point};
use self::cover::Cover;
use self::order::Piece;
use self::pen::Pen;
use crate::colour::Colour;
use crate::steps::Step;

/// The width of a whole container's picture, in picture units.
pub(crate) const WIDTH: f64 = 3600.0;
const MARGIN: f64 = 110.0;

/// SVG elements, and the width and height that they fill.
pub(crate) struct Picture {
    pub(crate) frame: [f64; 2],
    pub(crate) markup: Markup,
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
        let drawing = self.draw(&camera, |step| Some(Colour::nth(self.steps[step].item)));
        let [x, y] = camera.project([room.high[0], room.high[1] / 2.0, 0.0]).map(f64::round);
        let markup = html! {
            g fill="none" stroke="#17212b" stroke-opacity=".55" stroke-width="3"
                stroke-linejoin="round" { (drawing) }
            text x=(x - 30.0) y=(y + 80.0) text-anchor="end" font-size="56" fill="#566370" { "Door" }
        };
        Picture { frame, markup }
    }

    fn room(&self) -> Bounds {
        Bounds { low: [0.0; 3], high: point(self.container.size.sides()) }
    }

    /// The far walls, the steps that `colour_of` gives a colour, and the near edges.
    fn draw(&self, camera: &Camera, colour_of: impl Fn(usize) -> Option<Colour>) -> Markup {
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
        let door = self.door();
        let frame = [0, 2, 6, 4, 0].map(|bits| door.corner(bits));
        pen.path(" stroke-opacity=\".85\" stroke-width=\"9\" stroke-linecap=\"round\"", [frame]);
        PreEscaped(pen.markup)
    }

    fn door(&self) -> Bounds {
        let [length, width, height] = self.room().high;
        let (across, up) = self.container.door.map_or((width, height), |door| {
            (door.width.to_f64().min(width), door.height.to_f64().min(height))
        });
        let jamb = (width - across) / 2.0;
        Bounds { low: [length, jamb, 0.0], high: [length, width - jamb, up] }
    }
}

fn bounds(step: &Step) -> Bounds {
    Bounds { low: point(step.at), high: point(step.end()) }
}

fn point(lengths: [Length; 3]) -> Point {
    lengths.map(Length::to_f64)
}
