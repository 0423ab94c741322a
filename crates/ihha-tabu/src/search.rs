use packing_model::Decoder;

use crate::moves::Move;
use crate::{Config, Evaluator, Individual};

/// A neighbourhood can be smaller than the list, so a move drawn this often is let through.
const MOST_DRAWS: usize = 16;

/// Replaces an evaluated individual with the fittest that a tabu search from it meets.
///
/// Each iteration costs one evaluation. The tabu list is the individual's own and starts empty.
pub fn improve<D: Decoder>(
    individual: &mut Individual,
    evaluator: &mut Evaluator<'_, D>,
    config: &Config,
) {
    let mut list = TabuList::default();
    let mut current = individual.clone();
    let mut neighbour = Individual::default();
    for iteration in 0..config.iterations {
        let draws = (0..MOST_DRAWS).map_while(|_| Move::draw(&current.chromosome, evaluator));
        let Some(chosen) = list.first_free(draws, iteration) else { return };
        list.forbid(chosen, iteration, tenure(config, current.chromosome.len()));
        neighbour.clone_from(&current);
        chosen.apply(&mut neighbour.chromosome, evaluator, config);
        if !evaluator.evaluate(&mut neighbour) {
            return;
        }
        let gain = evaluator.fitness(&neighbour) - evaluator.fitness(individual);
        if gain > 0.0 {
            individual.clone_from(&neighbour);
        }
        if gain >= 0.0 || config.accept_worse {
            std::mem::swap(&mut current, &mut neighbour);
        }
    }
}

/// Equation 23, to the nearest whole iteration.
#[inline]
fn tenure(config: &Config, genes: usize) -> u32 {
    ((config.tenure_factor * genes as f64).sqrt() + 0.5) as u32
}

/// A ring of moves, each with the last iteration in which it is tabu.
struct TabuList<M> {
    entries: Vec<(M, u32)>,
    oldest: usize,
}

impl<M> Default for TabuList<M> {
    fn default() -> Self {
        Self { entries: Vec::new(), oldest: 0 }
    }
}

impl<M: Copy + PartialEq> TabuList<M> {
    /// The first of `draws` that is not tabu, or else the last.
    #[inline]
    fn first_free(&self, draws: impl Iterator<Item = M>, iteration: u32) -> Option<M> {
        let mut last = None;
        for drawn in draws {
            last = Some(drawn);
            if !self.entries.iter().any(|&(tabu, until)| tabu == drawn && iteration <= until) {
                break;
            }
        }
        last
    }

    #[inline]
    fn forbid(&mut self, made: M, iteration: u32, tenure: u32) {
        let entry = (made, iteration.saturating_add(tenure));
        match self.entries.get_mut(self.oldest) {
            Some(released) if released.1 <= iteration => *released = entry,
            _ => self.entries.insert(self.oldest, entry),
        }
        self.oldest = if self.oldest + 1 < self.entries.len() { self.oldest + 1 } else { 0 };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tenure_is_the_root_of_six_times_the_length() {
        assert_eq!(
            [0, 1, 6, 9, 24].map(|genes| tenure(&Config::default(), genes)),
            [0, 2, 6, 7, 12]
        );
    }

    #[test]
    fn a_move_is_tabu_for_its_tenure_and_no_longer() {
        let mut list = TabuList::default();
        list.forbid('a', 0, 3);
        list.forbid('b', 1, 1);
        let free = [2, 3, 4].map(|iteration| list.first_free("abc".chars(), iteration));
        assert_eq!(free, ['c', 'b', 'a'].map(Some));
        assert_eq!(list.first_free("ab".chars(), 2), Some('b'));
    }
}
