//! `cargo xtask reproduce-paper`: the tables and figures of Kang et al. 2024, and an audit of them.

mod audit;
mod comparison;
mod depth;
mod printed;
mod runs;
mod solutions;

use std::num::{NonZeroU32, NonZeroUsize};
use std::path::PathBuf;

use anyhow::Result;
use br_bench::Method;
use serde::Deserialize;

use self::runs::Runs;
use crate::config::{Numbers, Solver, Source, Version};
use crate::report::Report;
use crate::study::{self, Provenance};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The RON file that describes the runs [default: configs/reproduce-paper.ron]
    config: Option<PathBuf>,
    /// The folder for the results [default: results/NAME, for the config NAME.ron]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Runs at a time [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let default_config = || crate::workspace().join("configs/reproduce-paper.ron");
    let source = Source::read(&arguments.config.clone().unwrap_or_else(default_config))?;
    let config: Config = source.parse()?;
    let table1 = Source::read(&source.path.with_file_name("").join(&config.settings))?;
    let settings = br_bench::ihha_config_from_ron(&table1.text).map_err(|it| table1.fault(it))?;
    let solutions = printed::solutions()?;
    let jobs = arguments.jobs.map_or_else(study::all_cores, NonZeroUsize::get);
    let provenance = Provenance::here("reproduce-paper", &source.path, jobs);
    let runs = Runs::make(&config, &settings, &solutions, jobs)?;

    let mut report = Report::new("Kang et al. 2024, reproduced");
    report.text(&format!(
        "Every run has one thread. The seeds are {}. *Paper rules* are the paper's own: unlimited \
         boxes, any side up, and no test of support. *Real rules* hold a load to the instance's \
         quantities and permitted sides, with every box fully supported.",
        config.seeds
    ));
    solutions::add_settings(&mut report, &settings);
    solutions::add_tables(&mut report, &solutions, &runs);
    comparison::add_table_7(&mut report, &solutions, &runs)?;
    audit::add(&mut report, &solutions);
    comparison::add_real_rules(&mut report, &solutions, &runs);
    depth::add_figure_9(&mut report, &solutions)?;
    solutions::add_figures(&mut report, &solutions, &runs)?;

    let folder = source.results_folder(arguments.output.as_deref());
    report.publish(&folder, &provenance, &source.text)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename = "ReproducePaper")]
struct Config {
    #[serde(default, rename = "format_version")]
    _format_version: Version,
    /// IHHA's settings, in a file beside this one.
    settings: PathBuf,
    seeds: Numbers,
    /// Run beside IHHA, for Table 7.
    #[serde(default)]
    baselines: Vec<Method>,
    /// Run on walls under real rules.
    #[serde(default)]
    real_walls: Vec<Method>,
    #[serde(default)]
    planner: Vec<PlannerRun>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
struct PlannerRun {
    solver: Solver,
    effort: NonZeroU32,
}
