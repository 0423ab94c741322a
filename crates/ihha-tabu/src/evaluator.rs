use packing_model::{Decoder, Gene};

use crate::{Individual, Random};

/// What a [`Run`](crate::Run) lends to one task: the decoder, random numbers of the task's own,
/// and its share of the budget.
pub struct Evaluator<'a, D: Decoder> {
    pub(crate) terms: Terms<'a, D>,
    pub(crate) scratch: D::Scratch,
    pub(crate) random: Random,
    pub(crate) allowance: u64,
    pub(crate) tally: Tally,
    /// What the decoder may adjust when the individual must stay as it is.
    spare: Vec<Gene>,
}

/// What is the same for every task of a run.
pub(crate) struct Terms<'a, D> {
    pub(crate) decoder: &'a D,
    pub(crate) diversity_weight: f64,
    pub(crate) adjusts: bool,
    pub(crate) stop: &'a (dyn Fn() -> bool + Sync),
}

/// The work done and the best seen. Among equals the earliest stays.
#[derive(Clone)]
pub(crate) struct Tally {
    pub(crate) evaluations: u64,
    pub(crate) fullest: Individual,
    pub(crate) fittest: Individual,
}

impl<'a, D: Decoder> Evaluator<'a, D> {
    /// Decodes an individual, adjusts its chromosome and stores its evaluation.
    ///
    /// Returns false, and does nothing, once the task's budget is spent or the run is stopped.
    #[must_use]
    #[inline]
    pub fn evaluate(&mut self, individual: &mut Individual) -> bool {
        if !self.may_evaluate() {
            return false;
        }
        self.allowance -= 1;
        let chromosome = if self.terms.adjusts {
            &mut individual.chromosome
        } else {
            self.spare.clone_from(&individual.chromosome);
            &mut self.spare
        };
        individual.evaluation = self.terms.decoder.decode(chromosome, &mut self.scratch);
        self.tally.evaluations += 1;
        self.tally.note(individual, self.terms.diversity_weight);
        true
    }

    /// Equation 22, with the run's weight.
    #[inline]
    pub fn fitness(&self, individual: &Individual) -> f64 {
        individual.evaluation.fitness(self.terms.diversity_weight)
    }

    /// The task's random numbers.
    #[inline]
    pub fn random(&mut self) -> &mut Random {
        &mut self.random
    }

    /// `length` random genes, or none if the decoder has none.
    pub fn random_chromosome(&mut self, length: usize) -> Vec<Gene> {
        let genes = self.terms.decoder.genes();
        (0..length).filter_map(|_| genes.get(self.random.below(genes.len())).copied()).collect()
    }

    /// [`Decoder::heuristic_start`], unless nothing more may be evaluated.
    pub fn heuristic_start(&mut self, index: usize) -> Option<Vec<Gene>> {
        let decoder = self.terms.decoder;
        self.may_evaluate().then(|| decoder.heuristic_start(index, &mut self.scratch)).flatten()
    }

    pub(crate) fn new(terms: Terms<'a, D>, scratch: D::Scratch, tally: Tally) -> Self {
        Self { terms, scratch, random: Random::new(0), allowance: 0, tally, spare: Vec::new() }
    }

    #[inline]
    fn may_evaluate(&self) -> bool {
        self.allowance > 0 && !(self.terms.stop)()
    }
}

impl Tally {
    #[inline]
    pub(crate) fn note(&mut self, individual: &Individual, diversity_weight: f64) {
        let seen = individual.evaluation;
        if seen.utilisation > self.fullest.evaluation.utilisation {
            self.fullest.clone_from(individual);
        }
        if seen.fitness(diversity_weight) > self.fittest.evaluation.fitness(diversity_weight) {
            self.fittest.clone_from(individual);
        }
    }

    /// Adds the work of tasks that come after those already counted.
    pub(crate) fn absorb(&mut self, later: Self, diversity_weight: f64) {
        self.evaluations += later.evaluations;
        let fitness = |individual: &Individual| individual.evaluation.fitness(diversity_weight);
        if later.fullest.evaluation.utilisation > self.fullest.evaluation.utilisation {
            self.fullest = later.fullest;
        }
        if fitness(&later.fittest) > fitness(&self.fittest) {
            self.fittest = later.fittest;
        }
    }
}

// The derives would ask the decoder itself to be `Copy`.
impl<D> Clone for Terms<'_, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Terms<'_, D> {}
