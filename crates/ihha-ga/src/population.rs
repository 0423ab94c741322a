use ihha_tabu::{Evaluator, Individual, Run};
use packing_model::{Decoder, Gene};

use crate::Config;
use crate::operators::{Roulette, cross, mutate};

/// One generation, and the steps of Algorithm 1 that make the next.
pub(crate) struct Population<'a> {
    config: &'a Config,
    /// The elites come first.
    members: Vec<Individual>,
    /// The generation before, whose memory the next one takes over.
    retired: Vec<Individual>,
}

impl<'a> Population<'a> {
    /// The given chromosomes, then the decoder's heuristic ones, then random ones.
    pub(crate) fn first<D: Decoder>(
        config: &'a Config,
        starts: &[Vec<Gene>],
        run: &mut Run<'_, D>,
    ) -> Self {
        let size = config.population as usize;
        let heuristic = share_of(size, config.heuristic_share);
        let mut members = vec![Individual::default(); size];
        let mut tasks: Vec<_> = members.iter_mut().enumerate().collect();
        run.for_each(&mut tasks, |(index, member), evaluator| {
            let suggested = match index.checked_sub(starts.len()) {
                None => Some(starts[*index].clone()),
                Some(index) if index < heuristic => evaluator.heuristic_start(index),
                Some(_) => None,
            };
            let length = config.initial_length as usize;
            member.chromosome = suggested.unwrap_or_else(|| evaluator.random_chromosome(length));
            evaluate(member, evaluator);
        });
        Self { config, retired: members.clone(), members }
    }

    /// Keeps the elites, and replaces the rest with evaluated children.
    pub(crate) fn breed<D: Decoder>(&mut self, run: &mut Run<'_, D>) {
        let config = self.config;
        std::mem::swap(&mut self.members, &mut self.retired);
        let parents = &self.retired;
        let fitness: Vec<f64> =
            parents.iter().map(|it| it.evaluation.fitness(config.diversity_weight)).collect();
        let (elites, children) = self.members.split_at_mut(config.elites as usize);
        for (elite, index) in elites.iter_mut().zip(highest(&fitness, config.elites as usize)) {
            elite.clone_from(&parents[index]);
        }

        let (roulette, random) = (Roulette::new(fitness.into_iter()), run.random());
        let mut changed = Vec::with_capacity(children.len());
        let mut unborn_twin = Individual::default();
        for pair in children.chunks_mut(2) {
            let (first, rest) = pair.split_at_mut(1);
            let (first, second) = (&mut first[0], rest.first_mut().unwrap_or(&mut unborn_twin));
            first.clone_from(&parents[roulette.spin(random)]);
            second.clone_from(&parents[roulette.spin(random)]);
            let crossed = random.chance(config.crossover_probability);
            if crossed {
                cross(&mut first.chromosome, &mut second.chromosome, random);
            }
            for child in pair {
                let mutated = random.chance(config.mutation_probability);
                if mutated {
                    mutate(&mut child.chromosome, random);
                }
                // A plain copy keeps its parent's evaluation.
                if crossed || mutated {
                    changed.push(child);
                }
            }
        }
        run.for_each(&mut changed, |child, evaluator| evaluate(child, evaluator));
    }

    pub(crate) fn everyone(&mut self) -> Vec<&mut Individual> {
        self.members.iter_mut().collect()
    }

    /// A random share of the population, from among the children.
    pub(crate) fn sample<D: Decoder>(&mut self, run: &mut Run<'_, D>) -> Vec<&mut Individual> {
        let count = share_of(self.members.len(), self.config.local_search_share);
        let mut children: Vec<_> = self.members[self.config.elites as usize..].iter_mut().collect();
        (0..count.min(children.len()))
            .map(|_| children.swap_remove(run.random().below(children.len())))
            .collect()
    }
}

/// An individual that the run has no budget for is worth nothing, whatever its parent was.
fn evaluate<D: Decoder>(individual: &mut Individual, evaluator: &mut Evaluator<'_, D>) {
    if !evaluator.evaluate(individual) {
        individual.evaluation = Default::default();
    }
}

fn share_of(count: usize, share: f64) -> usize {
    (count as f64 * share).round() as usize
}

/// The indices of the `count` highest values, highest first. `count` is less than their number.
fn highest(values: &[f64], count: usize) -> Vec<usize> {
    let order = |a: &usize, b: &usize| values[*b].total_cmp(&values[*a]).then(a.cmp(b));
    let mut indices: Vec<usize> = (0..values.len()).collect();
    indices.select_nth_unstable_by(count, order);
    indices.truncate(count);
    indices.sort_unstable_by(order);
    indices
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_elites_are_the_fittest_and_the_earliest_among_equals() {
        assert_eq!(super::highest(&[0.2, 0.9, 0.5, 0.1, 0.5, 0.7], 3), [1, 5, 2]);
    }
}
