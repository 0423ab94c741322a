//! One run of IHHA with the paper's Table 1 settings, on one thread.

use criterion::Criterion;
use ihha_ga::{Config, Search};
use packing_decode::{WallDecoder, WallRules};

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().expect("one thread starts");
    let config = Config::default();
    for (class, instance) in [(1, 12), (3, 8), (5, 73)] {
        let problem = br_bench::generate(class, instance).expect("a published instance");
        let run = || {
            let decoder = WallDecoder::new(&problem, WallRules::Paper);
            Search::new(&decoder, &config).expect("the defaults are valid").seed(1).run()
        };
        criterion.bench_function(&format!("table 1, br{class}:{instance}"), |bencher| {
            bencher.iter(|| pool.install(run));
        });
    }
    criterion.final_summary();
}
