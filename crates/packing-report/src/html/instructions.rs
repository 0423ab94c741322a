//! The loading instructions: what goes into each container, and a picture of every step.

use std::ops::Range;

use maud::{Markup, html};
use packing_model::{Length, Weight};

use super::{Batch, Report};
use crate::colour::Colour;
use crate::directions::{Directions, measurements};
use crate::picture::{Picture, Scene};
use crate::steps::contents;
use crate::words;

/// Past this many steps in a report, several share a picture, so that the file can still be mailed.
const PICTURES: usize = 1_000;
/// The pieces of earlier steps that all the pictures of a report may draw between them.
const DETAIL: usize = 12_000;
/// A table of more items than this is printed in two columns.
const LONG_TABLE: usize = 24;

impl Report<'_> {
    pub(super) fn instructions(&self) -> Markup {
        let steps: usize = self.batches.iter().map(|batch| batch.steps.len()).sum();
        let per_picture = steps.div_ceil(PICTURES).max(1);
        let detail = DETAIL / steps.div_ceil(per_picture).max(1);
        html! {
            @for batch in &self.batches {
                @let scene = Scene::new(batch.container, &batch.steps);
                @let count = batch.steps.len();
                section.instructions.one-of-many[self.batches.len() > 1] id=(batch.anchor()) {
                    h2 { (batch.title()) }
                    p.soft {
                        (words::boxes(batch.figures.boxes as u64)) " in "
                        (words::counted(count as u64, "step", "steps"))
                        @if batch.count > 1 { ", the same in each container" }
                        ". Left and right are as you look in from the door. Grey boxes are already in."
                    }
                    (self.contents(batch))
                    div.steps {
                        @for first in (0..count).step_by(per_picture) {
                            @let current = first..count.min(first + per_picture);
                            (self.step_card(batch, &scene.close_up(current.clone(), detail), current))
                        }
                    }
                }
            }
        }
    }

    fn contents(&self, batch: &Batch) -> Markup {
        let units = self.problem.units();
        let rows: Vec<_> = contents(batch.load)
            .into_iter()
            .map(|(index, boxes)| {
                let item = &self.problem.items()[index];
                (Colour::nth(index), item, boxes, words::handling(item, units).join(", "))
            })
            .collect();
        let has_weights = batch.figures.weight > Weight::ZERO;
        let has_handling = rows.iter().any(|(.., handling)| !handling.is_empty());
        html! {
            div.card.contents.scrolls.is-long[rows.len() > LONG_TABLE] {
                table {
                    thead {
                        tr {
                            th { "Item" }
                            th.number { "Boxes" }
                            th { "Length × width × height" }
                            @if has_weights { th.number { "Each" } }
                            @if self.has_stops { th.number { "Stop" } }
                            @if has_handling { th { "Handling" } }
                        }
                    }
                    tbody {
                        @for (colour, item, boxes, handling) in rows {
                            tr {
                                td { i.swatch style={ "background:" (colour) } {} (words::name(&item.id)) }
                                td.number { (words::grouped(boxes)) }
                                td { (words::size(item.size, units)) }
                                @if has_weights { td.number { (words::weight(item.weight, units)) } }
                                @if self.has_stops { td.number { (item.stop) } }
                                @if has_handling { td { (handling) } }
                            }
                        }
                    }
                }
            }
        }
    }

    fn step_card(&self, batch: &Batch, picture: &Picture, current: Range<usize>) -> Markup {
        let (steps, units) = (&batch.steps[current.clone()], self.problem.units());
        let share =
            |length: Length| words::percent(length.to_f64() / batch.container.size.length.to_f64());
        let back = steps.iter().map(|step| step.at[0]).min().unwrap_or_default();
        let front = steps.iter().map(|step| step.end()[0]).max().unwrap_or_default();
        html! {
            article.card.step-card {
                (picture.inline(&format!("Step {}", current.start + 1)))
                span.span { i style={ "right:" (share(back)) ";width:" (share(front - back)) } {} }
                div.ends {
                    span { "door" }
                    // Printed pages get separated.
                    @if self.batches.len() > 1 { b { "container " (batch.numbers()) } }
                    span { "closed end" }
                }
                @for (index, step) in current.zip(steps) {
                    @let directions = Directions::new(self.problem, batch.container, &batch.steps, index);
                    @let item = &self.problem.items()[step.item];
                    div.step {
                        b { (index + 1) }
                        h3 { (directions.what) }
                        p { (words::capitalised(&directions.how)) ", " (directions.place) "." }
                        p.soft {
                            (words::size(item.size, units)) ". Starts " (measurements(step, units)) "."
                            @if self.has_stops { " Stop\u{a0}" (item.stop) "." }
                            @if item.max_load == Some(Weight::ZERO) { " " strong { "Nothing on top." } }
                        }
                    }
                }
            }
        }
    }
}
