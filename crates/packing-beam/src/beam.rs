use packing_blocks::{Loader, Request, Scratch, State};
use packing_model::Placement;

use crate::pass::{Pass, Record, Shape};

/// Wider passes would take hours, and memory to match.
const GREATEST_WIDTH: f64 = 4096.0;

/// A search that can be carried on for as long as there is time.
///
/// Passes that run to their end give the same result on any number of threads.
#[derive(Debug)]
pub struct Beam {
    loader: Loader,
    record: Record,
    /// Of the next pass. Zero before the greedy one.
    width: f64,
    last_pass_work: u64,
    exhausted: bool,
}

impl Beam {
    /// Prepares the blocks. Nothing is loaded until the first [`pass`](Self::pass).
    pub fn new(request: &Request) -> Self {
        let loader = Loader::new(request);
        let record = Record { best: loader.start(), work: 0, rollouts: 0 };
        Self { loader, record, width: 0.0, last_pass_work: 0, exhausted: false }
    }

    /// Searches once more, on the current rayon pool, with about twice the work of the last pass.
    ///
    /// `stop` is asked before each greedy completion. The first pass is a single one, and is
    /// always made.
    pub fn pass(&mut self, stop: &(dyn Fn() -> bool + Sync)) {
        let before = self.record.work;
        if self.width == 0.0 {
            let greedy: &mut State = &mut self.record.best;
            self.loader.complete(greedy, &mut Scratch::default());
            self.record.work = greedy.block_count() as u64 + 1;
            self.record.rollouts = 1;
            self.width = 1.0;
        } else if !self.is_finished() {
            let pass = Pass::new(&self.loader, Shape::of_width(self.width), stop);
            self.exhausted = pass.run(&mut self.record) || self.width > GREATEST_WIDTH;
            self.width *= std::f64::consts::SQRT_2;
        }
        self.last_pass_work = self.record.work - before;
    }

    /// An estimate of the next pass's [`work`](Self::work).
    pub fn next_pass_work(&self) -> u64 {
        let depth = self.record.best.block_count() as u64;
        match self.record.rollouts {
            0 => 0,
            1 => depth * depth / 2 + 1,
            _ => 2 * self.last_pass_work,
        }
    }

    /// Blocks placed so far, in all states: a measure of time that is the same on any machine.
    pub fn work(&self) -> u64 {
        self.record.work
    }

    /// Greedy completions so far.
    pub fn rollouts(&self) -> u64 {
        self.record.rollouts
    }

    /// Whether no further pass can find a better load.
    pub fn is_finished(&self) -> bool {
        self.exhausted || (self.width > 0.0 && self.record.meets_bound(&self.loader))
    }

    /// Of the best load so far.
    pub fn worth(&self) -> f64 {
        self.record.best.worth()
    }

    /// The best load so far, each box after those that carry it.
    pub fn placements(&self) -> Vec<Placement> {
        self.loader.placements(&self.record.best)
    }
}
