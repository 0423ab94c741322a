//! Tests of the public interface.

use std::sync::atomic::{AtomicU64, Ordering};

use ihha_tabu::{Config, Individual, Run, improve, perturb};
use packing_model::{Decoder, Evaluation, Gene, Orientation};

/// Keeps the first eight genes, and scores those whose item is their position.
struct Ladder {
    genes: Vec<Gene>,
    decoded: AtomicU64,
}

impl Ladder {
    fn new(items: usize) -> Self {
        let genes = (0..items).map(|item| Gene { item, orientation: Orientation::A }).collect();
        Self { genes, decoded: AtomicU64::new(0) }
    }
}

impl Decoder for Ladder {
    type Scratch = ();

    fn scratch(&self) {}

    fn genes(&self) -> &[Gene] {
        &self.genes
    }

    fn decode(&self, chromosome: &mut Vec<Gene>, (): &mut ()) -> Evaluation {
        self.decoded.fetch_add(1, Ordering::Relaxed);
        chromosome.truncate(8);
        let right = chromosome.iter().enumerate().filter(|(at, gene)| gene.item == *at).count();
        Evaluation::new(right as f64 / 8.0, 0.0)
    }
}

fn search(run: &mut Run<'_, Ladder>, iterations: u32) -> Vec<Individual> {
    let mut config = Config::default();
    config.iterations = iterations;
    let mut walkers = vec![run.fittest().clone(); 7];
    run.for_each(&mut walkers, |walker, evaluator| improve(walker, evaluator, &config));
    walkers
}

#[test]
fn every_walker_climbs_to_the_top() {
    let ladder = Ladder::new(8);
    let walkers = search(&mut Run::new(&ladder), 2_000);
    assert!(walkers.iter().all(|walker| walker.chromosome == ladder.genes));
}

#[test]
fn a_budget_is_spent_exactly_and_alike_on_any_threads() {
    let results = [1, 2, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let ladder = Ladder::new(8);
        let mut run = Run::new(&ladder).seed(3).budget(200);
        let walkers = pool.install(|| search(&mut run, 100));
        assert_eq!((run.evaluations(), ladder.decoded.load(Ordering::Relaxed)), (200, 200));
        assert!(run.is_over());
        (walkers, run.fullest().clone(), run.fittest().clone())
    });
    assert!(results.iter().all(|result| *result == results[0]));
}

#[test]
fn a_stopped_run_and_one_with_no_genes_evaluate_nothing_more() {
    let (ladder, empty) = (Ladder::new(8), Ladder::new(0));
    for mut run in [Run::new(&ladder).stop_when(&|| true), Run::new(&empty)] {
        search(&mut run, 100);
        assert_eq!((run.evaluations(), run.is_over()), (1, true));
    }
}

#[test]
fn a_chromosome_that_is_not_adjusted_keeps_its_length() {
    let ladder = Ladder::new(8);
    let mut config = Config::default();
    config.cut_probability = 0.5;
    Run::new(&ladder).adjustment(false).for_each(&mut [(); 20], |(), evaluator| {
        let mut individual = Individual::new(evaluator.random_chromosome(20));
        perturb(&mut individual.chromosome, evaluator, &config);
        assert!(evaluator.evaluate(&mut individual));
        assert_eq!(individual.chromosome.len(), 20);
    });
}

#[test]
fn a_setting_out_of_range_is_named() {
    let mut config = Config::default();
    config.cut_probability = f64::NAN;
    let message = config.validate().unwrap_err().to_string();
    assert_eq!(message, "cut_probability is NaN; give a value from 0 to 1");
}
