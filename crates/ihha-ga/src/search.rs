use ihha_tabu::{ConfigError, Evaluator, Individual, Run};
use packing_model::{Decoder, Gene};

use crate::population::Population;
use crate::{Config, Outcome, Progress};

/// With no operator at work, a search that only its budget can end would never end.
const IDLE_GENERATIONS: u32 = 1_000;

/// One run of Algorithm 1, ready to start.
#[must_use]
pub struct Search<'a, D: Decoder> {
    config: &'a Config,
    run: Run<'a, D>,
    starts: Vec<Vec<Gene>>,
    listener: Box<dyn FnMut(Progress<'_>) + 'a>,
    reported_utilisation: f64,
}

impl<'a, D: Decoder> Search<'a, D> {
    /// A search with seed 0 that ends after the config's generations.
    pub fn new(decoder: &'a D, config: &'a Config) -> Result<Self, ConfigError> {
        config.validate()?;
        let run = Run::new(decoder).diversity_weight(config.diversity_weight);
        Ok(Self {
            config,
            run: run.adjustment(config.adjustment),
            starts: Vec::new(),
            listener: Box::new(|_| ()),
            reported_utilisation: f64::NEG_INFINITY,
        })
    }

    /// Sets the seed.
    pub fn seed(self, seed: u64) -> Self {
        Self { run: self.run.seed(seed), ..self }
    }

    /// Ends the search after this many evaluations, at the same point on any number of threads.
    pub fn budget(self, evaluations: u64) -> Self {
        Self { run: self.run.budget(evaluations), ..self }
    }

    /// Ends the search once `stop` is true. It is asked before every evaluation, from any thread.
    pub fn stop_when(self, stop: &'a (dyn Fn() -> bool + Sync)) -> Self {
        Self { run: self.run.stop_when(stop), ..self }
    }

    /// Puts these chromosomes in the first population, as far as it has room.
    pub fn start_from(self, chromosomes: Vec<Vec<Gene>>) -> Self {
        Self { starts: chromosomes, ..self }
    }

    /// Calls `listener` on this thread, after each generation and after each local search.
    pub fn listener(self, listener: impl FnMut(Progress<'_>) + 'a) -> Self {
        Self { listener: Box::new(listener), ..self }
    }

    /// Runs IHHA, with tabu search as the local search.
    pub fn run(self) -> Outcome {
        let tabu = &self.config.tabu;
        self.run_with(|individual, evaluator| ihha_tabu::improve(individual, evaluator, tabu))
    }

    /// Runs IHHA with another local search, which must leave its individual evaluated.
    pub fn run_with(
        mut self,
        local_search: impl Fn(&mut Individual, &mut Evaluator<'a, D>) + Sync,
    ) -> Outcome {
        let config = self.config;
        let improve = |individual: &mut &mut Individual, evaluator: &mut Evaluator<'a, D>| {
            local_search(individual, evaluator);
        };
        let mut population = Population::first(config, &self.starts, &mut self.run);
        self.report(0);
        self.run.for_each(&mut population.everyone(), improve);
        self.report(0);

        let (mut last_gain, mut last_work) = (0, 0);
        for generation in 1..=config.generations {
            let is_stale = config.patience > 0 && generation - last_gain > config.patience;
            let is_idle = generation - last_work > config.interval.max(IDLE_GENERATIONS);
            if is_stale || is_idle || self.run.is_over() {
                break;
            }
            let (fittest, evaluations) = (self.run.fittest().evaluation, self.run.evaluations());
            population.breed(&mut self.run);
            self.report(generation);
            if generation % config.interval == 0 {
                let mut sample = population.sample(&mut self.run);
                self.run.for_each(&mut sample, improve);
                self.report(generation);
            }
            if self.run.fittest().evaluation != fittest {
                last_gain = generation;
            }
            if self.run.evaluations() > evaluations {
                last_work = generation;
            }
        }
        Outcome::from(&self.run)
    }

    fn report(&mut self, generation: u32) {
        let (fullest, fittest) = (self.run.fullest(), self.run.fittest());
        let (utilisation, evaluations) = (fullest.evaluation.utilisation, self.run.evaluations());
        let is_fuller = utilisation > self.reported_utilisation;
        if is_fuller {
            tracing::trace!(generation, evaluations, utilisation, "a fuller individual");
        }
        self.reported_utilisation = utilisation;
        (self.listener)(Progress { generation, evaluations, fullest, fittest, is_fuller });
    }
}
