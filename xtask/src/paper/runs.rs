use std::num::NonZeroUsize;
use std::time::Instant;

use anyhow::{Context, Result};
use br_bench::Method;
use packing_model::Summary;
use packing_planner::{Options, Stop};

use super::printed::Solution;
use super::{Config, PlannerRun};
use crate::study::in_parallel;
use crate::trial::{Decoding, Finding, Trial};

/// Everything that the reproduction runs.
pub(super) struct Runs {
    /// IHHA first, then the baselines.
    pub(super) paper_rules: Vec<Series>,
    pub(super) real_walls: Vec<Series>,
    /// For each instance, the fill in percent and the seconds.
    pub(super) planner: Vec<(PlannerRun, Vec<(f64, f64)>)>,
}

/// One method on every instance.
pub(super) struct Series {
    pub(super) method: Method,
    seeds: Vec<u32>,
    /// Instance by instance, and seed by seed.
    pub(super) findings: Vec<Finding>,
}

impl Runs {
    pub(super) fn make(
        config: &Config,
        settings: &ihha_ga::Config,
        solutions: &[Solution],
        jobs: usize,
    ) -> Result<Self> {
        let seeds = &config.seeds.0;
        let series = |decoding: Decoding, methods: &[Method]| -> Result<Vec<Series>> {
            let mut tasks = Vec::new();
            for &method in methods {
                for solution in solutions {
                    let trial =
                        |&seed| Trial { decoding, method, config: settings, seed, budget: None };
                    tasks.extend(seeds.iter().map(|seed| (solution, trial(seed))));
                }
            }
            let run = |(solution, trial): &(&Solution, Trial<'_>)| {
                trial.run(&solution.problem).context(solution.instance)
            };
            let findings = in_parallel(&decoding.to_string(), &tasks, jobs, run)?;
            let series = methods.iter().zip(findings.chunks(solutions.len() * seeds.len()));
            Ok(series
                .map(|(&method, it)| Series { method, seeds: seeds.clone(), findings: it.to_vec() })
                .collect())
        };
        let paper_rules =
            series(Decoding::PaperWalls, &[&[Method::Ihha], &config.baselines[..]].concat())?;
        let real_walls = series(Decoding::RealWalls, &config.real_walls)?;

        let tasks: Vec<_> = config
            .planner
            .iter()
            .flat_map(|run| solutions.iter().map(move |it| (run, it)))
            .collect();
        let fills = in_parallel("real rules, by the planner", &tasks, jobs, |(run, solution)| {
            plan(run, solution, seeds[0]).context(solution.instance)
        })?;
        let planner =
            config.planner.iter().copied().zip(fills.chunks(solutions.len()).map(Vec::from));
        Ok(Self { paper_rules, real_walls, planner: planner.collect() })
    }

    pub(super) fn ihha(&self) -> &Series {
        &self.paper_rules[0]
    }
}

impl Series {
    /// The runs on the instance with this index, each with its seed.
    pub(super) fn of(&self, instance: usize) -> impl Iterator<Item = (u32, &Finding)> {
        self.seeds.iter().copied().zip(&self.findings[instance * self.seeds.len()..])
    }

    /// The run that saw the fullest individual. Among equals it is the first.
    pub(super) fn best(&self, instance: usize) -> &Finding {
        let runs = self.of(instance).map(|(_, finding)| finding);
        let best = runs.reduce(|best, next| if next.fullest > best.fullest { next } else { best });
        best.expect("a config has at least one seed")
    }

    /// The highest utilisation among the runs' fittest individuals.
    pub(super) fn best_fittest(&self, instance: usize) -> f64 {
        self.of(instance).map(|(_, finding)| finding.fittest).fold(0.0, f64::max)
    }
}

fn plan(run: &PlannerRun, solution: &Solution, seed: u32) -> Result<(f64, f64)> {
    let mut options = Options::default();
    (options.solver, options.seed) = (run.solver.into(), seed.into());
    options.threads = Some(NonZeroUsize::MIN);
    let (stop, start) = (Stop::default().effort(run.effort.get()), Instant::now());
    let plan = packing_planner::solve(&solution.problem, &options, &stop, |_| ())?;
    Ok((100.0 * Summary::new(&solution.problem, &plan).fill, start.elapsed().as_secs_f64()))
}
