use std::sync::{Mutex, PoisonError};

use packing_model::Decoder;
use rayon::prelude::*;

use crate::evaluator::{Tally, Terms};
use crate::{Evaluator, Individual, Random};

/// One search's seed, budget and records, and its way onto the current rayon pool.
pub struct Run<'a, D: Decoder> {
    terms: Terms<'a, D>,
    random: Random,
    budget: u64,
    tally: Tally,
    idle_scratch: Vec<D::Scratch>,
}

impl<'a, D: Decoder> Run<'a, D> {
    /// A run with seed 0, no budget and no stop, in which fitness is utilisation.
    ///
    /// It evaluates the empty chromosome, so that there is a result however soon it is stopped.
    pub fn new(decoder: &'a D) -> Self {
        let mut scratch = decoder.scratch();
        let mut first = Individual::default();
        first.evaluation = decoder.decode(&mut first.chromosome, &mut scratch);
        Self {
            terms: Terms { decoder, diversity_weight: 0.0, adjusts: true, stop: &|| false },
            random: Random::new(0),
            budget: u64::MAX,
            tally: Tally { evaluations: 1, fullest: first.clone(), fittest: first },
            idle_scratch: vec![scratch],
        }
    }

    /// Sets the seed.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { random: Random::new(seed), ..self }
    }

    /// Allows this many evaluations in all. The result is still the same on any number of threads.
    #[must_use]
    pub fn budget(self, evaluations: u64) -> Self {
        Self { budget: evaluations, ..self }
    }

    /// Asks `stop` before every evaluation. Once it has said true it must go on doing so.
    #[must_use]
    pub fn stop_when(mut self, stop: &'a (dyn Fn() -> bool + Sync)) -> Self {
        self.terms.stop = stop;
        self
    }

    /// Sets the weight of diversity in the fitness of Equation 22.
    #[must_use]
    pub fn diversity_weight(mut self, weight: f64) -> Self {
        self.terms.diversity_weight = weight;
        self
    }

    /// Whether evaluating drops a chromosome's ineffective genes (Section 3.2). By default it does.
    #[must_use]
    pub fn adjustment(mut self, adjusts: bool) -> Self {
        self.terms.adjusts = adjusts;
        self
    }

    /// Does `work` on every task, in parallel. What is left of the budget is shared evenly.
    pub fn for_each<T: Send>(
        &mut self,
        tasks: &mut [T],
        work: impl Fn(&mut T, &mut Evaluator<'a, D>) + Sync,
    ) {
        let (terms, first_seed) = (self.terms, self.random.next_seed());
        let left = self.budget.saturating_sub(self.tally.evaluations);
        let count = tasks.len().max(1) as u64;
        let (allowance, with_one_more) = (left / count, left % count);
        let idle = Mutex::new(std::mem::take(&mut self.idle_scratch));
        let idle_scratch = || idle.lock().unwrap_or_else(PoisonError::into_inner);
        let start = || {
            let scratch = idle_scratch().pop();
            let scratch = scratch.unwrap_or_else(|| terms.decoder.scratch());
            Evaluator::new(terms, scratch, Tally { evaluations: 0, ..self.tally.clone() })
        };
        let step = |mut evaluator: Evaluator<'a, D>, (index, task): (usize, &mut T)| {
            evaluator.random = Random::new(first_seed.wrapping_add(index as u64));
            evaluator.allowance = allowance + u64::from((index as u64) < with_one_more);
            work(task, &mut evaluator);
            evaluator
        };
        let finish = |evaluator: Evaluator<'a, D>| {
            idle_scratch().push(evaluator.scratch);
            evaluator.tally
        };
        // The tallies come in the tasks' order, so ties fall the same way however work was split.
        let tallies: Vec<Tally> =
            tasks.par_iter_mut().enumerate().fold(start, step).map(finish).collect();
        self.idle_scratch = std::mem::take(&mut idle_scratch());
        tallies.into_iter().for_each(|tally| self.tally.absorb(tally, terms.diversity_weight));
    }

    /// Whether the budget is spent, the run is stopped, or the decoder has no genes to try.
    pub fn is_over(&self) -> bool {
        self.tally.evaluations >= self.budget
            || self.terms.decoder.genes().is_empty()
            || (self.terms.stop)()
    }

    /// Random numbers for choices made between rounds of tasks.
    pub fn random(&mut self) -> &mut Random {
        &mut self.random
    }

    /// Chromosomes decoded so far.
    pub fn evaluations(&self) -> u64 {
        self.tally.evaluations
    }

    /// The individual with the highest utilisation seen.
    pub fn fullest(&self) -> &Individual {
        &self.tally.fullest
    }

    /// The individual with the highest fitness seen.
    pub fn fittest(&self) -> &Individual {
        &self.tally.fittest
    }
}
