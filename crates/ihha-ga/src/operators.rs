//! Selection, crossover and mutation (Sections 2.3.2 to 2.3.4).

use ihha_tabu::Random;

/// Draws indices with chances in proportion to their weights.
pub(crate) struct Roulette {
    running_totals: Vec<f64>,
}

impl Roulette {
    pub(crate) fn new(weights: impl Iterator<Item = f64>) -> Self {
        let running_totals = weights.scan(0.0, |total, weight| {
            *total += weight.max(0.0);
            Some(*total)
        });
        Self { running_totals: running_totals.collect() }
    }

    pub(crate) fn spin(&self, random: &mut Random) -> usize {
        let count = self.running_totals.len();
        match self.running_totals.last() {
            Some(&total) if total > 0.0 => {
                let point = random.share() * total;
                self.running_totals.partition_point(|&sum| sum <= point).min(count - 1)
            }
            _ => random.below(count),
        }
    }
}

/// Exchanges all that follows one point, which lies within both chromosomes.
pub(crate) fn cross<T: Copy>(first: &mut Vec<T>, second: &mut Vec<T>, random: &mut Random) {
    let shared = first.len().min(second.len());
    let point = shared.min(1 + random.below(shared.saturating_sub(1)));
    // Exchanging the heads and then the names is the same, and allocates nothing.
    first[..point].swap_with_slice(&mut second[..point]);
    std::mem::swap(first, second);
}

/// Swaps the genes at two different places.
pub(crate) fn mutate<T>(chromosome: &mut [T], random: &mut Random) {
    let length = chromosome.len();
    if length >= 2 {
        let first = random.below(length);
        chromosome.swap(first, (first + 1 + random.below(length - 1)) % length);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_roulette_follows_its_weights() {
        let (mut random, mut counts) = (Random::new(1), [0; 3]);
        let roulette = Roulette::new([1.0, 0.0, 3.0].into_iter());
        (0..4_000).for_each(|_| counts[roulette.spin(&mut random)] += 1);
        assert!(counts[1] == 0 && (900..1_100).contains(&counts[0]), "{counts:?}");
    }

    #[test]
    fn crossover_exchanges_the_tails() {
        let mut random = Random::new(1);
        let mut seen = std::collections::BTreeSet::new();
        for _ in 0..50 {
            let (mut first, mut second) = (b"abc".to_vec(), b"VWXYZ".to_vec());
            cross(&mut first, &mut second, &mut random);
            seen.insert(String::from_utf8([first, second].join(&b' ')).unwrap());
        }
        assert_eq!(Vec::from_iter(seen), ["aWXYZ Vbc", "abXYZ VWc"]);
    }

    #[test]
    fn mutation_moves_exactly_two_genes() {
        let mut random = Random::new(1);
        for _ in 0..50 {
            let mut genes = [0, 1, 2, 3];
            mutate(&mut genes, &mut random);
            assert_eq!(genes.iter().enumerate().filter(|(at, gene)| at != *gene).count(), 2);
        }
    }
}
