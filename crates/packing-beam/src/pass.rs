//! One pass from the empty container to full ones, after Araya and Riff (2014).

use std::sync::{Mutex, MutexGuard, PoisonError};

use packing_blocks::{Loader, Move, Scratch, State};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

/// The best load of all passes, and what they took.
#[derive(Debug)]
pub(crate) struct Record {
    pub(crate) best: State,
    pub(crate) work: u64,
    pub(crate) rollouts: u64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    /// States kept at each depth.
    states: usize,
    /// Moves tried at each depth, shared between the states.
    moves: usize,
}

pub(crate) struct Pass<'a> {
    loader: &'a Loader,
    shape: Shape,
    stop: &'a (dyn Fn() -> bool + Sync),
    /// One for each thread.
    benches: Vec<Mutex<Bench>>,
}

/// Aligned so that no two threads write to one cache line.
#[repr(align(128))]
struct Bench {
    state: State,
    scratch: Scratch,
}

struct Node {
    state: State,
    /// Of its greedy completion, which is also that of its best move.
    outcome: Option<Outcome>,
    moves: Vec<Move>,
}

#[derive(Clone, Copy)]
struct Outcome {
    worth: f64,
    fingerprint: u64,
}

#[derive(Clone, Copy)]
struct Child {
    parent: usize,
    step: Move,
    outcome: Option<Outcome>,
    work: u64,
}

impl Record {
    pub(crate) fn meets_bound(&self, loader: &Loader) -> bool {
        self.best.worth() >= loader.bound() * (1.0 - 1e-12)
    }
}

impl Shape {
    pub(crate) fn of_width(width: f64) -> Self {
        Self { states: width.round() as usize, moves: (2.0 * width * width).round() as usize }
    }
}

impl<'a> Pass<'a> {
    pub(crate) fn new(
        loader: &'a Loader,
        shape: Shape,
        stop: &'a (dyn Fn() -> bool + Sync),
    ) -> Self {
        let bench = |_| Mutex::new(Bench { state: loader.start(), scratch: Scratch::default() });
        Self {
            loader,
            shape,
            stop,
            benches: (0..rayon::current_num_threads()).map(bench).collect(),
        }
    }

    /// Whether every move was tried.
    pub(crate) fn run(&self, record: &mut Record) -> bool {
        let mut nodes = vec![Node { state: self.loader.start(), outcome: None, moves: Vec::new() }];
        let mut exhaustive = true;
        while !nodes.is_empty() {
            let limit = self.shape.moves.div_ceil(nodes.len());
            let mut children = self.expand(&mut nodes, limit);
            exhaustive &= nodes.iter().all(|node| node.moves.len() < limit);
            self.evaluate(&nodes, &mut children);
            record.work +=
                children.iter().map(|child| child.work).sum::<u64>() + nodes.len() as u64;
            record.rollouts += children.iter().filter(|child| child.work > 0).count() as u64;

            let worth = |child: &Child| child.outcome.map_or(-1.0, |outcome| outcome.worth);
            children.sort_by(|one, other| worth(other).total_cmp(&worth(one)));
            if let Some(best) = children.first().filter(|it| worth(it) > record.best.worth()) {
                record.best.clone_from(&self.roll_out(&nodes, best).state);
            }
            if record.meets_bound(self.loader) || children.iter().any(|it| it.outcome.is_none()) {
                return false;
            }
            exhaustive &= children.len() <= self.shape.states;
            nodes = self.advance(&nodes, &self.select(children));
        }
        exhaustive
    }

    fn expand(&self, nodes: &mut [Node], limit: usize) -> Vec<Child> {
        nodes.par_iter_mut().with_min_len(8).for_each(|node| {
            let scratch = &mut self.bench().scratch;
            node.moves.extend_from_slice(self.loader.moves(&mut node.state, limit, scratch));
        });
        let children = nodes.iter().enumerate().flat_map(|(parent, node)| {
            node.moves.iter().enumerate().map(move |(rank, &step)| Child {
                parent,
                step,
                outcome: node.outcome.filter(|_| rank == 0),
                work: 0,
            })
        });
        children.collect()
    }

    /// Leaves some without an outcome if the search is stopped.
    fn evaluate(&self, nodes: &[Node], children: &mut [Child]) {
        children.par_iter_mut().with_min_len(2).with_max_len(16).for_each(|child| {
            if child.outcome.is_none() && !(self.stop)() {
                let state = &self.roll_out(nodes, child).state;
                child.outcome =
                    Some(Outcome { worth: state.worth(), fingerprint: state.fingerprint() });
                child.work = (state.block_count() - nodes[child.parent].state.block_count()) as u64;
            }
        });
    }

    /// The best of the sorted children. Those that end with the same boxes as a better one come last.
    fn select(&self, children: Vec<Child>) -> Vec<Child> {
        let (mut seen, mut chosen, mut repeats) = (FxHashSet::default(), Vec::new(), Vec::new());
        for child in children {
            if chosen.len() == self.shape.states {
                break;
            }
            let novel = seen.insert(child.outcome.map(|outcome| outcome.fingerprint));
            if novel { &mut chosen } else { &mut repeats }.push(child);
        }
        chosen.extend(repeats.into_iter().take(self.shape.states - chosen.len()));
        chosen
    }

    fn advance(&self, nodes: &[Node], chosen: &[Child]) -> Vec<Node> {
        let scratch = &mut self.bench().scratch;
        let grown = chosen.iter().map(|child| {
            let mut state = nodes[child.parent].state.clone();
            self.loader.apply(&mut state, child.step, scratch);
            Node { state, outcome: child.outcome, moves: Vec::new() }
        });
        grown.collect()
    }

    fn roll_out(&self, nodes: &[Node], child: &Child) -> MutexGuard<'_, Bench> {
        let mut bench = self.bench();
        let Bench { state, scratch } = &mut *bench;
        state.clone_from(&nodes[child.parent].state);
        self.loader.apply(state, child.step, scratch);
        self.loader.complete(state, scratch);
        bench
    }

    fn bench(&self) -> MutexGuard<'_, Bench> {
        let thread = rayon::current_thread_index().unwrap_or_default();
        self.benches[thread % self.benches.len()].lock().unwrap_or_else(PoisonError::into_inner)
    }
}
