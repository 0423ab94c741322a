//! Tests of the public interface.

use packing_decode::{DepthMatrix, WallDecoder, WallKind, WallRules, optimum};
use packing_model::{
    Breach, Container, Decoder, Gene, Item, Length, Orientation, Problem, Rules, Size, Vertical,
    check,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn problem(container: [u32; 3], items: &[([u32; 3], u32, Vertical)]) -> Problem {
    // Quarters of a unit, so that the grid is not the unit.
    let size = |sides: [u32; 3]| Size::from(sides.map(|it| Length::from_millionths(250_000) * it));
    let items = items.iter().enumerate().map(|(index, &(sides, quantity, vertical))| {
        let mut item = Item::new(index.to_string(), size(sides));
        (item.quantity, item.vertical) = (quantity, vertical);
        item
    });
    let container = Container::new("container", size(container));
    Problem::new(vec![container], items.collect(), Rules::default()).unwrap()
}

fn problems(sides: std::ops::Range<u32>, types: usize) -> impl Strategy<Value = Problem> {
    let vertical = prop_oneof![Just(Vertical::ANY), Just(Vertical::UPRIGHT)];
    let item = ([sides.clone(), sides.clone(), sides], 1..60_u32, vertical);
    ([20..45_u32, 15..30, 15..30], prop::collection::vec(item, 1..=types))
        .prop_map(|(container, items)| problem(container, &items))
}

fn chromosomes() -> impl Strategy<Value = Vec<Gene>> {
    let gene = |(item, turn): (usize, usize)| Gene { item, orientation: Orientation::ALL[turn] };
    prop::collection::vec((0..5_usize, 0..6_usize).prop_map(gene), 0..25)
}

/// The best of all chromosomes that begin with `genes`.
fn exhaustive(decoder: &WallDecoder, genes: &[Gene]) -> f64 {
    let longer = decoder.genes().iter().map(|&gene| [genes, &[gene]].concat());
    let effective = longer.filter(|genes| decoder.pack(genes).walls().len() == genes.len());
    effective
        .map(|genes| exhaustive(decoder, &genes))
        .fold(decoder.pack(genes).utilisation(), f64::max)
}

#[test]
fn walls_cycle_and_a_skipped_gene_does_not_advance_the_cycle() {
    let problem =
        problem([10, 7, 9], &[([2, 3, 4], 1, Vertical::ANY), ([9, 1, 1], 1, Vertical::ANY)]);
    let genes = Gene::parse_sequence("1a 2a 1a 1a 1a").unwrap();
    let packing = WallDecoder::new(&problem, WallRules::Paper).pack(&genes);
    let walls: Vec<_> = packing.walls().iter().map(|wall| (wall.kind, wall.counts)).collect();
    use WallKind::*;
    assert_eq!(walls, [(Yz, [1, 2, 2]), (Xy, [4, 2, 1]), (Xz, [4, 1, 1]), (Yz, [1, 1, 1])]);
}

#[test]
fn real_walls_are_cut_to_whole_columns() {
    let problem = problem([10, 10, 9], &[([2, 2, 3], 8, Vertical::UPRIGHT)]);
    let genes = Gene::parse_sequence("1b 1a 1a 1a").unwrap();
    let packing = WallDecoder::new(&problem, WallRules::Real).pack(&genes);
    let counts: Vec<_> = packing.walls().iter().map(|wall| wall.counts).collect();
    assert_eq!(counts, [[1, 2, 3], [1, 2, 1]]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn summed_volumes_equal_the_depth_matrix(problem in problems(3..20, 4), genes in chromosomes()) {
        for rules in [WallRules::Paper, WallRules::Real] {
            let decoder = WallDecoder::new(&problem, rules);
            let (packing, mut adjusted, mut scratch) = (decoder.pack(&genes), genes.clone(), decoder.scratch());
            let evaluation = decoder.decode(&mut adjusted, &mut scratch);
            let by_depth = DepthMatrix::new(&packing).unwrap().utilisation();
            prop_assert!((evaluation.utilisation - by_depth).abs() < 1e-12);
            prop_assert!((evaluation.utilisation - packing.utilisation()).abs() < 1e-12);

            let types: std::collections::BTreeSet<_> = adjusted.iter().map(|gene| gene.item).collect();
            prop_assert_eq!(evaluation.diversity, types.len() as f64 / problem.items().len() as f64);
            prop_assert_eq!(&decoder.pack(&adjusted), &packing);
            prop_assert_eq!(&adjusted, &packing.genes());
            prop_assert_eq!(decoder.decode(&mut adjusted, &mut scratch), evaluation);
        }
    }

    #[test]
    fn real_walls_pass_the_checker(problem in problems(3..20, 4), genes in chromosomes()) {
        let decoder = WallDecoder::new(&problem, WallRules::Real);
        let heuristic = decoder.heuristic_start(1, &mut decoder.scratch()).unwrap_or_default();
        for genes in [genes, heuristic] {
            prop_assert_eq!(check(&problem, &decoder.pack(&genes).plan(&problem)), []);
        }
    }

    #[test]
    fn paper_walls_stay_inside_and_apart(problem in problems(3..20, 4), genes in chromosomes()) {
        let plan = WallDecoder::new(&problem, WallRules::Paper).pack(&genes).plan(&problem);
        let mut breaches = check(&problem, &plan).into_iter().map(|violation| violation.breach);
        let collides = breaches.any(|it| matches!(it, Breach::Outside | Breach::Overlap { .. }));
        prop_assert!(!collides);
    }

    #[test]
    fn no_chromosome_beats_the_optimum(problem in problems(10..20, 2)) {
        let best = exhaustive(&WallDecoder::new(&problem, WallRules::Paper), &[]);
        prop_assert!((optimum(&problem).utilisation() - best).abs() < 1e-12);
    }
}
