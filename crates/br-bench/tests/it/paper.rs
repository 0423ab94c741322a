use packing_decode::{WallDecoder, WallRules, optimum};
use packing_model::{Gene, Problem};

fn decoded_percent(problem: &Problem, sequence: &str) -> String {
    let genes = Gene::parse_sequence(sequence).unwrap();
    format!("{:.2}", 100.0 * WallDecoder::new(problem, WallRules::Paper).pack(&genes).utilisation())
}

#[test]
fn a_printed_solution_decodes_to_its_printed_utilisation() {
    assert_eq!(decoded_percent(&br_bench::generate(1, 12).unwrap(), "2e,1d,3e,2c,3e,3e"), "94.43");
}

#[test]
#[ignore = "needs the shared data"]
fn all_40_solutions_and_optima_equal_an_independent_computation() {
    let table = crate::shared("paper/published.csv");
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|row| row.split(',').collect()).collect();
    assert_eq!(rows.len(), 40);
    for row in rows {
        let problem = br_bench::generate(row[0].parse().unwrap(), row[1].parse().unwrap()).unwrap();
        assert_eq!(decoded_percent(&problem, row[2]), row[5], "{row:?}");
        assert_eq!(format!("{:.2}", 100.0 * optimum(&problem).utilisation()), row[6], "{row:?}");
    }
}
