//! The figures in a plan file. They are written for other programs, and never read back.

use packing_model::{Length, Plan, Problem, Summary};
use schemars::JsonSchema;
use serde::Serialize;

use super::scalar::Decimal;

/// Figures that follow from the loads. Readers work them out afresh.
#[derive(Serialize, JsonSchema)]
#[serde(rename = "Summary")]
pub(super) struct SummaryRecord {
    /// Containers used.
    containers: usize,
    /// Boxes loaded.
    placed: u64,
    /// Boxes left behind.
    unplaced: u64,
    /// The boxes' volume as a share of that of the containers used.
    fill: Decimal,
    /// Of the boxes loaded.
    weight: Decimal,
    /// Of the containers used, where they have costs.
    #[serde(skip_serializing_if = "Option::is_none")]
    cost: Option<Decimal>,
    /// In the order of the plan's loads.
    loads: Vec<LoadRecord>,
    warnings: Vec<String>,
}

/// The figures of one container.
#[derive(Serialize, JsonSchema)]
#[serde(rename = "LoadSummary")]
struct LoadRecord {
    container: String,
    boxes: u64,
    fill: Decimal,
    weight: Decimal,
    /// x, y and z, where the boxes have weights.
    #[serde(skip_serializing_if = "Option::is_none")]
    centre_of_gravity: Option<[Decimal; 3]>,
    /// Its greatest distance from the floor's middle, as a share of the length or of the width.
    cog_offset: Decimal,
    /// The length of floor that the boxes take.
    used_length: Decimal,
}

impl SummaryRecord {
    pub(super) fn new(problem: &Problem, plan: &Plan) -> Self {
        let summary = Summary::new(problem, plan);
        let loads = plan.loads.iter().zip(&summary.loads).map(|(load, figures)| LoadRecord {
            container: problem.containers()[load.container].id.clone(),
            boxes: figures.boxes as u64,
            fill: rounded(figures.fill),
            weight: figures.weight.into(),
            centre_of_gravity: figures.centre_of_gravity.map(|centre| centre.map(rounded)),
            cog_offset: rounded(figures.cog_offset),
            used_length: figures.used_length.into(),
        });
        Self {
            containers: plan.loads.len(),
            placed: summary.placed,
            unplaced: summary.unplaced,
            fill: rounded(summary.fill),
            weight: summary.weight.into(),
            cost: summary.cost.map(Into::into),
            loads: loads.collect(),
            warnings: summary.warnings.iter().map(ToString::to_string).collect(),
        }
    }
}

fn rounded(value: f64) -> Decimal {
    Decimal((value * Length::whole(1).millionths() as f64).round() as i64)
}
