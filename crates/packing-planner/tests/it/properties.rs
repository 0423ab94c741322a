//! Seeded random problems with every rule on at once.

use std::num::NonZeroUsize;

use packing_model::{Container, Cost, Door, Item, Length, Plan, Problem, Reason, Rules, Share};
use packing_model::{Size, Summary, Vertical, Weight, check};
use packing_planner::{Options, Solver, Stop, solve};
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::setup::With;

fn random_problem(seed: u64) -> Problem {
    let mut random = Pcg64Mcg::seed_from_u64(seed);
    let mut draw = |low: u32, high: u32| random.random_range(low..=high);
    let (is_priced, stops, most) = (draw(0, 1) == 0, draw(1, 3), [2, 8, 25][draw(0, 2) as usize]);
    let mut containers = Vec::new();
    for id in 0..draw(1, 3) {
        let size = Size::whole(draw(30, 120), draw(20, 50), draw(20, 50));
        let mut container = Container::new(id.to_string(), size);
        container.count = Some(draw(0, 3)).filter(|&count| count > 0);
        container.cost = is_priced.then(|| Cost::whole(draw(0, 90)));
        container.max_weight = (draw(0, 2) > 0).then(|| Weight::whole(draw(25, 900)));
        let [width, height] = [draw(15, 50), draw(15, 50)].map(Length::whole);
        container.door = (draw(0, 1) == 0).then_some(Door { width, height });
        containers.push(container);
    }
    let mut items = Vec::new();
    for id in 0..draw(1, 9) {
        let sides = [(); 3].map(|()| Length::from_millionths(i64::from(draw(10, 60)) * 500_000));
        let mut item = Item::new(id.to_string(), sides.into());
        let up = draw(1, 7);
        item.vertical = Vertical { length: up & 1 > 0, width: up & 2 > 0, height: up & 4 > 0 };
        (item.quantity, item.weight) = (draw(1, most), Weight::whole(draw(0, 30)));
        item.max_load = (draw(0, 2) == 0).then(|| Weight::whole(draw(0, 4) * 20));
        (item.floor_only, item.stop, item.priority) =
            (draw(0, 6) == 0, draw(1, stops), draw(0, 2) as i32);
        items.push(item);
    }
    let mut rules = Rules::default();
    let percent = |percent: u32| Share::from_millionths(i64::from(percent) * 10_000);
    rules.min_support = percent([100, 100, 70, 0][draw(0, 3) as usize]);
    rules.max_cog_offset = (draw(0, 1) == 0).then(|| percent(draw(0, 12)));
    Problem::new(containers, items, rules).unwrap()
}

fn plan(problem: &Problem, solver: Solver, threads: usize, effort: u32) -> Plan {
    let mut options = Options::default();
    (options.solver, options.seed, options.threads) = (solver, 7, NonZeroUsize::new(threads));
    solve(problem, &options, &Stop::default().effort(effort), |_| {}).unwrap()
}

#[test]
fn plans_are_sound_and_never_beat_their_bound() {
    for seed in 0..150 {
        let problem = random_problem(seed);
        for solver in [Solver::Beam, Solver::Ihha] {
            let plan = plan(&problem, solver, 1, 3);
            assert_eq!(check(&problem, &plan), [], "seed {seed}, {solver}");
            let (summary, bound) = (Summary::new(&problem, &plan), plan.bound);
            assert_eq!(bound.is_some(), !plan.loads.is_empty(), "seed {seed}");
            assert!(
                bound.is_none_or(|it| it.containers as usize <= plan.loads.len()),
                "seed {seed}"
            );
            assert!(bound.is_none_or(|it| it.cost <= summary.cost), "seed {seed}");
            assert!(
                !plan.unplaced.iter().any(|it| matches!(it.reason, Reason::Other(_))),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_seed_and_an_effort_give_one_plan_on_any_threads() {
    for seed in 200..220 {
        let problem = random_problem(seed);
        for solver in [Solver::Beam, Solver::Ihha] {
            assert_eq!(
                plan(&problem, solver, 1, 4),
                plan(&problem, solver, 3, 4),
                "seed {seed}, {solver}"
            );
        }
    }
}

#[test]
fn the_order_of_rows_and_sides_and_the_unit_change_nothing() {
    for seed in 300..340 {
        let (problem, mut random) = (random_problem(seed), Pcg64Mcg::seed_from_u64(seed));
        let mut containers = problem.containers().to_vec().with(|rows| rows.shuffle(&mut random));
        let mut items = problem.items().to_vec().with(|rows| rows.shuffle(&mut random));
        for container in &mut containers {
            container.size = container.size.sides().map(|side| side * 10).into();
            container.door =
                container.door.map(|it| Door { width: it.width * 10, height: it.height * 10 });
        }
        for item in &mut items {
            let (Vertical { length, width, height }, [x, y, z]) =
                (item.vertical, item.size.sides());
            item.size = Size::new(y * 10, z * 10, x * 10);
            item.vertical = Vertical { length: width, width: height, height: length };
        }
        let other = Problem::new(containers, items, problem.rules()).unwrap();
        let contents = |problem: &Problem| -> Vec<(String, Vec<String>)> {
            let loads = plan(problem, Solver::Auto, 1, 3).loads.into_iter().map(|load| {
                let ids =
                    load.placements.iter().map(|placed| problem.items()[placed.item].id.clone());
                (
                    problem.containers()[load.container].id.clone(),
                    ids.collect::<Vec<_>>().with(|it| it.sort()),
                )
            });
            loads.collect()
        };
        assert_eq!(contents(&problem), contents(&other), "seed {seed}");
    }
}
