use br_bench::Method;
use ihha_ga::Config;
use packing_decode::{WallDecoder, WallRules, optimum};

#[test]
fn every_method_spends_what_ihha_costs_and_stays_under_the_optimum() {
    let problem = br_bench::generate_from_seed(3, 1).unwrap();
    let (decoder, best) = (WallDecoder::new(&problem, WallRules::Paper), optimum(&problem));
    let mut config = Config::default();
    (config.population, config.generations, config.tabu.iterations) = (40, 25, 30);
    let cost = Method::Ihha.run(&decoder, &config, 1, None, |_, _| ()).unwrap().evaluations;
    for method in [
        Method::IhhaWithoutDiversity,
        Method::IhhaWithoutAdjustment,
        Method::IhhaWithoutTabu,
        Method::IhhaWithoutHeuristic,
        Method::PlainGa,
        Method::Tabu,
        Method::Annealing,
    ] {
        let mut last = (0, 0.0);
        let outcome = method.run(&decoder, &config, 1, None, |spent, fill| last = (spent, fill));
        let outcome = outcome.unwrap();
        let fill = outcome.fullest.evaluation.utilisation;
        assert_eq!(last, (outcome.evaluations, fill), "{method}");
        assert_eq!(outcome.evaluations, 3_106, "{method}");
        assert!(outcome.evaluations.abs_diff(cost) < 60, "{method}");
        assert!(0.85 < fill && fill <= best.utilisation() + 1e-12, "{method}: {fill}");
        assert!((decoder.pack(&outcome.fullest.chromosome).utilisation() - fill).abs() < 1e-12);
    }
}
