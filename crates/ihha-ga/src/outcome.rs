use ihha_tabu::{Individual, Run};
use packing_model::Decoder;

/// What a search found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The individual with the highest utilisation seen.
    pub fullest: Individual,
    /// The individual with the highest fitness seen, which is what Algorithm 1 returns.
    pub fittest: Individual,
    /// Chromosomes decoded.
    pub evaluations: u64,
}

/// How a search stands.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// 0 is the first population.
    pub generation: u32,
    /// Chromosomes decoded so far.
    pub evaluations: u64,
    /// The individual with the highest utilisation so far.
    pub fullest: &'a Individual,
    /// The individual with the highest fitness so far.
    pub fittest: &'a Individual,
    /// Whether this is the first report, or `fullest` is fuller than in the last one.
    pub is_fuller: bool,
}

impl<D: Decoder> From<&Run<'_, D>> for Outcome {
    fn from(run: &Run<'_, D>) -> Self {
        let (fullest, fittest) = (run.fullest().clone(), run.fittest().clone());
        Self { fullest, fittest, evaluations: run.evaluations() }
    }
}
