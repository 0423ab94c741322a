//! Runs `ihha-ga` and `ihha-tabu` on a decoder of your own: here, crates in a row on a lorry bed.
//!
//! `cargo run --release --package ihha-ga --example own_decoder`

use ihha_ga::{Config, ConfigError, Decoder, Evaluation, Gene, Individual, Orientation, Search};
use ihha_tabu::Run;

const BED_LENGTH: u32 = 1_361;
/// The length and width of each crate. There is one of each.
const CRATES: [[u32; 2]; 9] = [
    [233, 190],
    [181, 122],
    [307, 211],
    [149, 97],
    [263, 240],
    [199, 163],
    [331, 218],
    [127, 83],
    [283, 174],
];

/// A gene names a crate, and whether it lies along the bed (`a`) or across it (`c`).
struct Row {
    genes: Vec<Gene>,
}

impl Decoder for Row {
    /// Which crates are on the bed.
    type Scratch = Vec<bool>;

    fn scratch(&self) -> Vec<bool> {
        vec![false; CRATES.len()]
    }

    fn genes(&self) -> &[Gene] {
        &self.genes
    }

    fn decode(&self, chromosome: &mut Vec<Gene>, loaded: &mut Vec<bool>) -> Evaluation {
        loaded.fill(false);
        let mut used = 0;
        chromosome.retain(|gene| {
            let [length, width] = CRATES[gene.item];
            let [along, ..] = gene.orientation.turn([length, width, 0]);
            let fits = !loaded[gene.item] && used + along <= BED_LENGTH;
            if fits {
                loaded[gene.item] = true;
                used += along;
            }
            fits
        });
        let diversity = chromosome.len() as f64 / CRATES.len() as f64;
        Evaluation::new(f64::from(used) / f64::from(BED_LENGTH), diversity)
    }
}

fn main() -> Result<(), ConfigError> {
    let turns =
        |item| [Orientation::A, Orientation::C].map(|orientation| Gene { item, orientation });
    let row = Row { genes: (0..CRATES.len()).flat_map(turns).collect() };

    let mut config = Config::default();
    config.generations = 20;
    let outcome = Search::new(&row, &config)?.seed(1).run();
    show("IHHA", &outcome.fullest, outcome.evaluations);

    let mut run = Run::new(&row).seed(1);
    let mut walkers = vec![run.fittest().clone(); 8];
    run.for_each(&mut walkers, |walker, evaluator| {
        ihha_tabu::improve(walker, evaluator, &config.tabu);
    });
    show("tabu search", run.fullest(), run.evaluations());
    Ok(())
}

fn show(search: &str, best: &Individual, evaluations: u64) {
    let percent = 100.0 * best.evaluation.utilisation;
    let genes = Gene::format_sequence(&best.chromosome);
    println!("{search}: {genes} covers {percent:.2}% of the bed ({evaluations} evaluations)");
}
