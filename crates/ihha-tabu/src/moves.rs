use packing_model::{Decoder, Gene};

use crate::{Config, Evaluator};

/// Makes one random move of the tabu search, with no tabu list, for other local searches to use.
pub fn perturb<D: Decoder>(
    chromosome: &mut Vec<Gene>,
    evaluator: &mut Evaluator<'_, D>,
    config: &Config,
) {
    if let Some(drawn) = Move::draw(chromosome, evaluator) {
        drawn.apply(chromosome, evaluator, config);
    }
}

/// What the tabu list remembers of a move: where its segment starts, and the gene put there.
#[derive(Clone, Copy)]
pub(crate) struct Move {
    position: usize,
    gene: Gene,
}

// Written out with `&`, since equal positions are common, and a branch on them is mispredicted.
impl PartialEq for Move {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        ((self.position ^ other.position) | (self.gene.item ^ other.gene.item) == 0)
            & (self.gene.orientation == other.gene.orientation)
    }
}

impl Move {
    /// `None` if the decoder has no genes.
    #[inline]
    pub(crate) fn draw<D: Decoder>(
        chromosome: &[Gene],
        evaluator: &mut Evaluator<'_, D>,
    ) -> Option<Self> {
        let genes = evaluator.terms.decoder.genes();
        let position = evaluator.random.below(chromosome.len());
        genes.get(evaluator.random.below(genes.len())).map(|&gene| Self { position, gene })
    }

    #[inline]
    pub(crate) fn apply<D: Decoder>(
        self,
        chromosome: &mut Vec<Gene>,
        evaluator: &mut Evaluator<'_, D>,
        config: &Config,
    ) {
        let Evaluator { terms, random, .. } = evaluator;
        let (genes, length) = (terms.decoder.genes(), chromosome.len().max(1));
        chromosome.resize(length, self.gene);
        chromosome[self.position] = self.gene;
        let end = length.min(self.position + 1 + random.below(config.segment as usize));
        for gene in &mut chromosome[self.position + 1..end] {
            *gene = genes[random.below(genes.len())];
        }
        if random.chance(config.cut_probability) {
            chromosome.truncate(end);
        }
        // A chromosome that is never adjusted keeps its length, or it would grow without end.
        let added =
            if terms.adjusts { config.appended as usize } else { length - chromosome.len() };
        chromosome.extend((0..added).map(|_| genes[random.below(genes.len())]));
    }
}
