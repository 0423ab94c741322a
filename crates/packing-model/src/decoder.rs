use crate::Gene;

/// Turns a chromosome into a packing, and says how good that is.
///
/// This is all that a search over chromosomes knows of geometry. Searches call it from many
/// threads, so an answer must depend on the arguments alone, never on what the scratch last held.
pub trait Decoder: Sync {
    /// Working memory, which a search makes once for each thread and lends to every call.
    type Scratch: Send;

    /// New working memory.
    fn scratch(&self) -> Self::Scratch;

    /// The genes that a search draws from, each equally often. Empty if nothing can be loaded.
    fn genes(&self) -> &[Gene];

    /// Packs `chromosome` and adjusts it in place.
    ///
    /// Adjusting drops the genes that loaded nothing. A decoder that finishes the load by itself
    /// may also append genes. The adjusted chromosome must decode to the same packing.
    fn decode(&self, chromosome: &mut Vec<Gene>, scratch: &mut Self::Scratch) -> Evaluation;

    /// The `index`th chromosome that the decoder's own heuristics suggest, counted from 0.
    ///
    /// A search takes a random chromosome wherever this gives `None`, as the default always does.
    fn heuristic_start(&self, index: usize, scratch: &mut Self::Scratch) -> Option<Vec<Gene>> {
        let _ = (index, scratch);
        None
    }
}

/// The two measures of a packing that Equation 22 of Kang et al. 2024 weighs.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Evaluation {
    /// The share of the container that is filled, from 0 to 1.
    pub utilisation: f64,
    /// The share of the item types that are used, from 0 to 1.
    pub diversity: f64,
}

impl Evaluation {
    /// From two shares between 0 and 1.
    pub const fn new(utilisation: f64, diversity: f64) -> Self {
        Self { utilisation, diversity }
    }

    /// Equation 22. Utilisation has the weight that diversity leaves of 1.
    pub fn fitness(self, diversity_weight: f64) -> f64 {
        (1.0 - diversity_weight) * self.utilisation + diversity_weight * self.diversity
    }
}
