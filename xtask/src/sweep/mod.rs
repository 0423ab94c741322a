//! `cargo xtask sweep`: IHHA and its baselines over a grid of settings, instances and seeds.

mod grid;
mod tables;

use std::collections::BTreeSet;
use std::num::{NonZeroU64, NonZeroUsize};

use anyhow::Result;
use br_bench::Method;
use serde::Deserialize;

use self::grid::{Grid, Point};
use crate::config::{Numbers, Source, Version};
use crate::report::Report;
use crate::sets::{self, Case, Set};
use crate::study::{self, Arguments, Study};
use crate::trial::{Decoding, Finding, Trial};

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let source = Source::read(&arguments.config)?;
    let config: Config = source.parse()?;
    let distinct: BTreeSet<_> = config.methods.iter().collect();
    if distinct.is_empty() || distinct.len() < config.methods.len() {
        return Err(source.fault_at_key("methods", "give one or more methods, each once"));
    }
    let sweep = Sweep {
        title: config.title.clone().unwrap_or_else(|| source.name()),
        points: config.grid.points(&config.base, &source)?,
        cases: sets::cases(&config.sets, &source, &arguments.data)?,
        config,
    };
    if let Some(case) = sweep.cases.iter().find(|case| case.is_fleet()) {
        let message =
            format!("a sweep fills one container, and {:?} has more; use bench", case.name);
        return Err(source.fault_at_key("sets", message));
    }
    let jobs = arguments.jobs.map_or_else(study::all_cores, NonZeroUsize::get);
    study::conduct(&sweep, "sweep", &source, arguments, jobs)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename = "Sweep")]
struct Config<'a> {
    #[serde(default, rename = "format_version")]
    _format_version: Version,
    title: Option<String>,
    sets: Vec<Set>,
    seeds: Numbers,
    #[serde(default)]
    decoder: Decoding,
    #[serde(default = "only_ihha")]
    methods: Vec<Method>,
    evaluations: Option<NonZeroU64>,
    #[serde(default)]
    base: ihha_ga::Config,
    #[serde(default, borrow)]
    grid: Grid<'a>,
}

fn only_ihha() -> Vec<Method> {
    vec![Method::Ihha]
}

/// Tasks count through the seeds fastest, then the cases, the methods and the grid's points.
struct Sweep<'a> {
    title: String,
    config: Config<'a>,
    points: Vec<Point>,
    cases: Vec<Case>,
}

impl Sweep<'_> {
    /// A method at a point of the grid: a row of the table.
    fn setting(&self, index: usize) -> (&Point, Method) {
        let methods = &self.config.methods;
        (&self.points[index / methods.len()], methods[index % methods.len()])
    }

    fn runs_for_a_setting(&self) -> usize {
        self.cases.len() * self.config.seeds.0.len()
    }

    fn task(&self, task: usize) -> (&Point, &Case, Trial<'_>) {
        let seeds = &self.config.seeds.0;
        let (point, method) = self.setting(task / self.runs_for_a_setting());
        let trial = Trial {
            decoding: self.config.decoder,
            method,
            config: &point.config,
            seed: seeds[task % seeds.len()],
            budget: self.config.evaluations.map(NonZeroU64::get),
        };
        (point, &self.cases[task / seeds.len() % self.cases.len()], trial)
    }
}

impl Study for Sweep<'_> {
    type Record = Finding;

    fn task_count(&self) -> usize {
        (self.points.len() * self.config.methods.len()).saturating_mul(self.runs_for_a_setting())
    }

    fn task_name(&self, task: usize) -> String {
        let (point, case, Trial { method, seed, .. }) = self.task(task);
        format!("{method} at [{}] on {:?} with seed {seed}", point.values.join(", "), case.name)
    }

    fn run(&self, task: usize) -> Result<Finding> {
        let (_, case, trial) = self.task(task);
        trial.run(&case.problem)
    }

    fn report(&self, records: &[Finding]) -> Result<Report> {
        tables::report(self, records)
    }
}
