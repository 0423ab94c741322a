//! One run of a search over chromosomes, as sweeps and the reproduction record it.

use std::fmt;
use std::time::Instant;

use anyhow::{Result, bail};
use br_bench::Method;
use packing_blocks::{BlockDecoder, Request};
use packing_decode::{WallDecoder, WallRules};
use packing_model::{Decoder, Gene, Load, Placement, Plan, Problem, Reason, Unplaced};
use serde::{Deserialize, Serialize};

use crate::statistics::Curve;

/// The decoder that a search drives, and with it the rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
pub(crate) enum Decoding {
    #[default]
    PaperWalls,
    RealWalls,
    Blocks,
}

/// What to run.
#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    pub(crate) decoding: Decoding,
    pub(crate) method: Method,
    pub(crate) config: &'a ihha_ga::Config,
    pub(crate) seed: u32,
    pub(crate) budget: Option<u64>,
}

/// What came of it. Utilisations are in percent.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub(crate) fullest: f64,
    /// The utilisation of the fittest individual.
    pub(crate) fittest: f64,
    /// The genes of the fullest.
    pub(crate) sequence: String,
    pub(crate) evaluations: u64,
    pub(crate) seconds: f64,
    /// The highest utilisation against evaluations.
    pub(crate) curve: Curve,
}

impl Trial<'_> {
    /// Under real rules, the fullest packing must pass the checker.
    pub(crate) fn run(&self, problem: &Problem) -> Result<Finding> {
        let start = Instant::now();
        match self.decoding {
            Decoding::PaperWalls => {
                Ok(self.search(&WallDecoder::new(problem, WallRules::Paper), start)?.0)
            }
            Decoding::RealWalls => {
                let decoder = WallDecoder::new(problem, WallRules::Real);
                let (finding, genes) = self.search(&decoder, start)?;
                ensure_sound(problem, &decoder.pack(&genes).plan(problem)).map(|()| finding)
            }
            Decoding::Blocks => {
                let request = Request::new(problem, 0);
                let decoder = BlockDecoder::new(&request);
                let (finding, genes) = self.search(&decoder, start)?;
                let plan = plan_of_one_load(problem, decoder.placements(&genes));
                ensure_sound(problem, &plan).map(|()| finding)
            }
        }
    }

    fn search(&self, decoder: &impl Decoder, start: Instant) -> Result<(Finding, Vec<Gene>)> {
        let mut curve = Curve::new();
        let listener = |evaluations: u64, utilisation: f64| {
            if curve.last().is_none_or(|last| last.1 < 100.0 * utilisation) {
                curve.push((evaluations as f64, 100.0 * utilisation));
            }
        };
        let seed = u64::from(self.seed);
        let outcome = self.method.run(decoder, self.config, seed, self.budget, listener)?;
        let fullest = 100.0 * outcome.fullest.evaluation.utilisation;
        curve.push((outcome.evaluations as f64, fullest));
        let finding = Finding {
            fullest,
            fittest: 100.0 * outcome.fittest.evaluation.utilisation,
            sequence: Gene::format_sequence(&outcome.fullest.chromosome),
            evaluations: outcome.evaluations,
            seconds: start.elapsed().as_secs_f64(),
            curve,
        };
        Ok((finding, outcome.fullest.chromosome))
    }
}

impl fmt::Display for Decoding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::PaperWalls => "paper rules",
            Self::RealWalls => "real rules, on walls cut to the stock",
            Self::Blocks => "real rules, on the engine's blocks",
        })
    }
}

pub(crate) fn ensure_sound(problem: &Problem, plan: &Plan) -> Result<()> {
    match packing_model::check(problem, plan).first() {
        Some(violation) => bail!("the plan fails its check: {violation}"),
        None => Ok(()),
    }
}

/// The plan that puts these boxes in the first container, and leaves the rest.
fn plan_of_one_load(problem: &Problem, placements: Vec<Placement>) -> Plan {
    let mut left: Vec<u32> = problem.items().iter().map(|item| item.quantity).collect();
    placements.iter().for_each(|placed| left[placed.item] = left[placed.item].saturating_sub(1));
    let left = left.into_iter().enumerate().filter(|&(_, quantity)| quantity > 0);
    let unplaced = left.map(|(item, quantity)| Unplaced::new(item, quantity, Reason::NoRoom));
    let loads = if placements.is_empty() { vec![] } else { vec![Load::new(0, placements)] };
    Plan::new(loads, unplaced.collect())
}
