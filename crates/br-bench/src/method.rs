//! IHHA, its ablations and the baselines, on one decoder and one budget.

use std::fmt;

use ihha_ga::{Config, ConfigError, Outcome, Search};
use ihha_tabu::{Individual, Run};
use packing_model::Decoder;

use crate::annealing;

/// Rounds in which the baselines spend their budget, each followed by a call of the listener.
const ROUNDS: u64 = 50;

/// A search over chromosomes.
///
/// ```
/// use br_bench::Method;
/// use packing_decode::{WallDecoder, WallRules};
///
/// let decoder = WallDecoder::new(&br_bench::generate(1, 12)?, WallRules::Paper);
/// let config = ihha_ga::Config::default();
/// let outcome = Method::Annealing.run(&decoder, &config, 1, Some(5_000), |_, _| ())?;
/// assert_eq!(outcome.evaluations, 5_000);
/// assert!(outcome.fullest.evaluation.utilisation > 0.9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "ron", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Method {
    /// The paper's whole algorithm.
    Ihha,
    /// IHHA whose fitness is utilisation alone.
    IhhaWithoutDiversity,
    /// IHHA whose chromosomes keep their ineffective genes.
    IhhaWithoutAdjustment,
    /// IHHA with no local search.
    IhhaWithoutTabu,
    /// IHHA whose first population is all random.
    IhhaWithoutHeuristic,
    /// Section 2.3 alone: none of the three improvements, and a random first population.
    PlainGa,
    /// Tabu search on utilisation, from a new random chromosome in each of 50 rounds.
    Tabu,
    /// Simulated annealing on utilisation, with the tabu search's move.
    Annealing,
}

impl Method {
    /// Runs the method, and tells `listener` now and then of the evaluations so far and the highest
    /// utilisation so far.
    ///
    /// It spends exactly `budget` evaluations, for however many generations that takes, unless the
    /// config's patience ends it. With no budget, [`Ihha`](Self::Ihha) runs as configured and the
    /// others spend what that costs on average, so that all can be compared.
    pub fn run<D: Decoder>(
        self,
        decoder: &D,
        config: &Config,
        seed: u64,
        budget: Option<u64>,
        mut listener: impl FnMut(u64, f64),
    ) -> Result<Outcome, ConfigError> {
        config.validate()?;
        let as_configured = self == Self::Ihha && budget.is_none();
        let budget = budget.unwrap_or_else(|| expected_evaluations(config));
        let mut config = config.clone();
        match self {
            Self::Ihha => {}
            Self::IhhaWithoutDiversity => config.diversity_weight = 0.0,
            Self::IhhaWithoutAdjustment => config.adjustment = false,
            Self::IhhaWithoutTabu => config.tabu.iterations = 0,
            Self::IhhaWithoutHeuristic => config.heuristic_share = 0.0,
            Self::PlainGa => {
                (config.diversity_weight, config.heuristic_share) = (0.0, 0.0);
                (config.adjustment, config.tabu.iterations) = (false, 0);
            }
            Self::Tabu | Self::Annealing => {
                let run = Run::new(decoder).seed(seed);
                return Ok(self.walk(run, &config, budget, listener));
            }
        }
        if !as_configured {
            config.generations = u32::MAX;
        }
        let search = Search::new(decoder, &config)?.seed(seed).listener(|progress| {
            listener(progress.evaluations, progress.fullest.evaluation.utilisation);
        });
        Ok(if as_configured { search } else { search.budget(budget) }.run())
    }

    /// The baselines that follow one individual.
    fn walk<D: Decoder>(
        self,
        mut run: Run<'_, D>,
        config: &Config,
        budget: u64,
        mut listener: impl FnMut(u64, f64),
    ) -> Outcome {
        let mut tabu = config.tabu.clone();
        tabu.iterations = u32::MAX;
        let mut walker = [Individual::default()];
        for round in 0..ROUNDS {
            run = run.budget(budget - budget / ROUNDS * (ROUNDS - 1 - round));
            run.for_each(&mut walker, |walker, evaluator| {
                if round == 0 || self == Self::Tabu {
                    let length = config.initial_length as usize;
                    *walker = Individual::new(evaluator.random_chromosome(length));
                    if !evaluator.evaluate(walker) {
                        return;
                    }
                }
                if self == Self::Tabu {
                    ihha_tabu::improve(walker, evaluator, &tabu);
                } else {
                    let progress = round as f64 / (ROUNDS - 1) as f64;
                    annealing::walk(walker, evaluator, &tabu, progress);
                }
            });
            listener(run.evaluations(), run.fullest().evaluation.utilisation);
        }
        Outcome::from(&run)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Ihha => "IHHA",
            Self::IhhaWithoutDiversity => "IHHA without the diversity term",
            Self::IhhaWithoutAdjustment => "IHHA without adjustment",
            Self::IhhaWithoutTabu => "IHHA without tabu search",
            Self::IhhaWithoutHeuristic => "IHHA without the heuristic start",
            Self::PlainGa => "Plain GA",
            Self::Tabu => "Tabu search alone",
            Self::Annealing => "Simulated annealing",
        })
    }
}

/// A child that is a plain copy of its parent is not decoded again, hence an average.
fn expected_evaluations(config: &Config) -> u64 {
    let (population, iterations) =
        (f64::from(config.population), f64::from(config.tabu.iterations));
    let children = population - f64::from(config.elites);
    let copied = (1.0 - config.crossover_probability) * (1.0 - config.mutation_probability);
    let searched = (population * config.local_search_share).round().min(children);
    let first = 1.0 + population * (1.0 + iterations);
    let bred = f64::from(config.generations) * children * (1.0 - copied);
    let improved = f64::from(config.generations / config.interval) * searched * iterations;
    (first + bred + improved).round() as u64
}
