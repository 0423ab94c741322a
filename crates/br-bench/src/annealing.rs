//! Simulated annealing, as a baseline.

use ihha_tabu::{Config, Evaluator, Individual, perturb};
use packing_model::Decoder;

/// In units of utilisation: at first a loss of three points is accepted about one time in three.
const FIRST_TEMPERATURE: f64 = 0.03;
const LAST_TEMPERATURE: f64 = 0.003;

/// Walks until the evaluator's budget is spent, at the temperature that geometric cooling has
/// reached after the share `progress` of the run.
pub(crate) fn walk<D: Decoder>(
    current: &mut Individual,
    evaluator: &mut Evaluator<'_, D>,
    moves: &Config,
    progress: f64,
) {
    // libm gives the same bits on every platform, which the standard library does not promise.
    let temperature = FIRST_TEMPERATURE * libm::pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
    let mut neighbour = Individual::default();
    loop {
        neighbour.clone_from(current);
        perturb(&mut neighbour.chromosome, evaluator, moves);
        if !evaluator.evaluate(&mut neighbour) {
            return;
        }
        let gain = evaluator.fitness(&neighbour) - evaluator.fitness(current);
        if gain >= 0.0 || evaluator.random().chance(libm::exp(gain / temperature)) {
            std::mem::swap(current, &mut neighbour);
        }
    }
}
