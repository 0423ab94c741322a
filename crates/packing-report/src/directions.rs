//! A step in words. Left and right are as the crew sees them, looking in from the door.

use packing_model::{Container, Item, Length, Problem, Size, Units};

use crate::steps::Step;
use crate::words;

/// How many earlier steps are searched for a step's neighbours.
const LOOK_BACK: usize = 400;
/// A step that rests on more steps than this names none of them.
const NAMED_CARRIERS: usize = 3;

/// What a crew is told about one step.
pub(crate) struct Directions {
    /// `24 × CH-110`
    pub(crate) what: String,
    /// `2 deep, 4 across, 3 high, upright, long side across`
    pub(crate) how: String,
    /// `on the floor, against the left wall`
    pub(crate) place: String,
}

impl Directions {
    /// For the step at `index` of a load's steps.
    pub(crate) fn new(
        problem: &Problem,
        container: &Container,
        steps: &[Step],
        index: usize,
    ) -> Self {
        let step = &steps[index];
        let item = &problem.items()[step.item];
        let counts = step.counts.into_iter().zip(["deep", "across", "high"]);
        let counts = counts.filter(|&(count, _)| count > 1).map(|(n, way)| format!("{n} {way}"));
        let posture = [Some(stance(item, step.size)), heading(step.size)];
        let how: Vec<_> = counts.chain(posture.into_iter().flatten().map(str::to_owned)).collect();
        let place = [Some(footing(steps, index)), flank(container, steps, index)];
        Self {
            what: words::so_many(step.boxes().into(), &item.id),
            how: how.join(", "),
            place: place.into_iter().flatten().collect::<Vec<_>>().join(", "),
        }
    }

    pub(crate) fn sentence(&self) -> String {
        format!("{}, {}, {}", self.what, self.how, self.place)
    }
}

/// Where a step's far, left, bottom corner is, for a tape measure.
pub(crate) fn measurements(step: &Step, units: Units) -> String {
    let ways = ["from the closed end", "from the left wall", "up"];
    let distances = step.at.into_iter().zip(ways).filter(|&(at, _)| at != Length::ZERO);
    let parts: Vec<_> =
        distances.map(|(at, way)| format!("{} {way}", words::length(at, units))).collect();
    if parts.is_empty() { "in the far left corner".to_owned() } else { parts.join(", ") }
}

/// Of the stances that give this height, the first that the item allows.
fn stance(item: &Item, placed: Size) -> &'static str {
    let stances = [
        (item.size.height, item.vertical.height, "upright"),
        (item.size.width, item.vertical.width, "on its side"),
        (item.size.length, item.vertical.length, "on end"),
    ];
    let fitting = stances.into_iter().filter(|&(side, ..)| side == placed.height);
    fitting.min_by_key(|&(_, allowed, _)| !allowed).map_or("turned", |(.., words)| words)
}

fn heading(placed: Size) -> Option<&'static str> {
    match placed.length.cmp(&placed.width) {
        std::cmp::Ordering::Greater => Some("long side lengthwise"),
        std::cmp::Ordering::Less => Some("long side across"),
        std::cmp::Ordering::Equal => None,
    }
}

fn footing(steps: &[Step], index: usize) -> String {
    if steps[index].at[2] == Length::ZERO {
        return "on the floor".to_owned();
    }
    let carriers: Vec<_> = touching(steps, index, 2).map(|number| number.to_string()).collect();
    match carriers.as_slice() {
        [] => "above the floor".to_owned(),
        [only] => format!("on step {only}"),
        [others @ .., last] if carriers.len() <= NAMED_CARRIERS => {
            format!("on steps {} and {last}", others.join(", "))
        }
        _ => "on the boxes below".to_owned(),
    }
}

fn flank(container: &Container, steps: &[Step], index: usize) -> Option<String> {
    let step = &steps[index];
    match (step.at[1] == Length::ZERO, step.end()[1] == container.size.width) {
        (true, true) => Some("from wall to wall".to_owned()),
        (true, false) => Some("against the left wall".to_owned()),
        (false, true) => Some("against the right wall".to_owned()),
        (false, false) => touching(steps, index, 1).last().map(|n| format!("right of step {n}")),
    }
}

/// The numbers of the earlier steps that touch a step's low face on `axis`.
fn touching(steps: &[Step], index: usize, axis: usize) -> impl Iterator<Item = usize> {
    let step = steps[index];
    let touches = move |other: &Step| {
        let end = other.end();
        end[axis] == step.at[axis] && step.faces(other.at, end, axis)
    };
    let earlier = index.saturating_sub(LOOK_BACK)..index;
    earlier.filter(move |&other| touches(&steps[other])).map(|other| other + 1)
}
