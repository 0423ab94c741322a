use packing_model::{Evaluation, Gene};

/// A chromosome and what it decodes to.
#[derive(Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Individual {
    /// The genes, in the order of decoding.
    pub chromosome: Vec<Gene>,
    /// As of the last [`evaluate`](crate::Evaluator::evaluate).
    pub evaluation: Evaluation,
}

impl Individual {
    /// One that has yet to be evaluated.
    pub fn new(chromosome: Vec<Gene>) -> Self {
        Self { chromosome, evaluation: Evaluation::default() }
    }
}

// Written out because the derived `clone_from` would allocate in the searches' inner loops.
impl Clone for Individual {
    fn clone(&self) -> Self {
        Self { chromosome: self.chromosome.clone(), evaluation: self.evaluation }
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        self.chromosome.clone_from(&source.chromosome);
        self.evaluation = source.evaluation;
    }
}
