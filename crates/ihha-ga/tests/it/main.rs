//! Tests of the public interface.

use std::sync::atomic::{AtomicU32, Ordering};

use ihha_ga::{Config, Decoder, Evaluation, Gene, Orientation, Search};

/// Keeps the first twelve genes, and scores those whose item is their position. Diversity counts
/// those of item 0, so the fittest is not the fullest.
struct Ladder(Vec<Gene>);

fn ladder(items: usize) -> Ladder {
    Ladder((0..items).map(|item| Gene { item, orientation: Orientation::A }).collect())
}

impl Decoder for Ladder {
    type Scratch = ();

    fn scratch(&self) {}

    fn genes(&self) -> &[Gene] {
        &self.0
    }

    fn decode(&self, chromosome: &mut Vec<Gene>, (): &mut ()) -> Evaluation {
        chromosome.truncate(12);
        let right = chromosome.iter().enumerate().filter(|(at, gene)| gene.item == *at).count();
        let zeros = chromosome.iter().filter(|gene| gene.item == 0).count();
        Evaluation::new(right as f64 / 12.0, zeros as f64 / 12.0)
    }

    fn heuristic_start(&self, index: usize, (): &mut ()) -> Option<Vec<Gene>> {
        (index == 0).then(|| self.0.iter().copied().take(6).collect())
    }
}

fn small(change: impl FnOnce(&mut Config)) -> Config {
    let mut config = Config::default();
    (config.population, config.generations, config.tabu.iterations) = (20, 30, 20);
    change(&mut config);
    config
}

#[test]
fn a_seed_gives_one_result_on_any_threads_with_or_without_a_budget() {
    let (decoder, config) = (ladder(12), small(|_| ()));
    let run = |threads, seed, budget| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| Search::new(&decoder, &config).unwrap().seed(seed).budget(budget).run())
    };
    for budget in [1, 7, 333, 700] {
        assert_eq!(run(1, 5, budget).evaluations, budget);
        assert_eq!(run(1, 5, budget), run(4, 5, budget));
    }
    assert_eq!(run(1, 5, u64::MAX), run(3, 5, u64::MAX));
    assert_ne!(run(1, 5, u64::MAX), run(1, 6, u64::MAX));
}

#[test]
fn the_weight_decides_who_is_fittest() {
    let decoder = ladder(12);
    let [plain, diverse] = [0.0, 0.9].map(|weight| {
        let config = small(|it| (it.diversity_weight, it.generations) = (weight, 400));
        Search::new(&decoder, &config).unwrap().run()
    });
    assert_eq!(plain.fittest.chromosome, decoder.0);
    assert_eq!(diverse.fittest.evaluation.diversity, 1.0);
    assert!(diverse.fullest.evaluation.utilisation > diverse.fittest.evaluation.utilisation);
}

#[test]
fn the_local_search_takes_everyone_first_and_then_half_at_each_interval() {
    let (decoder, config, calls) = (ladder(12), small(|_| ()), AtomicU32::new(0));
    Search::new(&decoder, &config).unwrap().run_with(|_, _| {
        calls.fetch_add(1, Ordering::Relaxed);
    });
    assert_eq!(calls.into_inner(), 20 + 3 * 10);
}

#[test]
fn the_first_population_has_the_given_and_the_heuristic_chromosomes() {
    let (decoder, config) = (ladder(12), small(|it| (it.generations, it.tabu.iterations) = (0, 0)));
    let search = || Search::new(&decoder, &config).unwrap();
    assert_eq!(search().run().fullest.chromosome, decoder.0[..6]);
    assert_eq!(search().start_from(vec![decoder.0.clone()]).run().fullest.chromosome, decoder.0);
}

#[test]
fn the_listener_hears_of_every_gain_and_patience_ends_the_search() {
    let (decoder, config) = (ladder(12), small(|it| (it.generations, it.patience) = (9_999, 15)));
    let (mut gains, mut last_generation) = (Vec::new(), 0);
    let search = Search::new(&decoder, &config).unwrap().listener(|progress| {
        last_generation = progress.generation;
        gains.extend(progress.is_fuller.then_some(progress.fullest.evaluation.utilisation));
    });
    let outcome = search.run();
    assert!(gains.len() > 1 && gains.is_sorted_by(|a, b| a < b));
    assert_eq!(gains.last(), Some(&outcome.fullest.evaluation.utilisation));
    assert!((15..500).contains(&last_generation));
}

#[test]
fn a_search_with_nothing_to_do_ends() {
    let endless = small(|it| it.generations = u32::MAX);
    let idle = small(|it| {
        (it.crossover_probability, it.mutation_probability) = (0.0, 0.0);
        (it.generations, it.tabu.iterations) = (u32::MAX, 0);
    });
    let (decoder, empty) = (ladder(12), ladder(0));
    assert_eq!(Search::new(&decoder, &endless).unwrap().stop_when(&|| true).run().evaluations, 1);
    assert_eq!(Search::new(&decoder, &idle).unwrap().run().evaluations, 21);
    assert_eq!(Search::new(&empty, &endless).unwrap().run().fullest.chromosome, []);
}

#[test]
fn a_setting_out_of_range_is_refused() {
    let config = small(|it| it.crossover_probability = 1.5);
    let message = Search::new(&ladder(1), &config).err().unwrap().to_string();
    assert_eq!(message, "crossover_probability is 1.5; give a value from 0 to 1");
    assert_eq!(small(|it| it.elites = 20).validate().unwrap_err().field(), "elites");
}
