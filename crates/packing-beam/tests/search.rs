//! The search as a caller sees it.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use packing_beam::{Budget, Outcome, search};
use packing_blocks::Request;
use packing_model::{Container, Item, Problem, Rules, Size};

fn problem(room: Size, items: impl IntoIterator<Item = (Size, u32)>) -> Problem {
    let items = items.into_iter().map(|(size, quantity)| {
        let mut item = Item::new(size.to_string(), size);
        item.quantity = quantity;
        item
    });
    Problem::new(vec![Container::new("room", room)], items.collect(), Rules::default()).unwrap()
}

fn mixed_cargo() -> Problem {
    let size = |it: u32| Size::whole(40 + it * 17 % 70, 30 + it * 29 % 60, 25 + it * 13 % 50);
    problem(Size::whole(590, 235, 239), (0..20).map(|it| (size(it), 9)))
}

fn run(problem: &Problem, budget: &dyn Budget) -> Outcome {
    search(&Request::new(problem, 0), budget, &mut |_| {})
}

#[test]
fn any_number_of_threads_gives_one_load() {
    let problem = mixed_cargo();
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| run(&problem, &80_000))
    });
    assert_eq!((one.placements, one.work), (three.placements, three.work));
}

#[test]
fn a_budget_is_spent_and_improves_on_the_greedy_load() {
    let problem = mixed_cargo();
    let mut heard = Vec::new();
    let outcome = search(&Request::new(&problem, 0), &80_000, &mut |it| heard.push(it.worth));
    assert!((76_000..84_000).contains(&outcome.work), "{}", outcome.work);
    assert_eq!(heard[0], run(&problem, &0).worth);
    assert!(heard.len() > 1 && heard.is_sorted() && heard.last() <= Some(&outcome.worth));
}

#[test]
fn an_interruption_ends_an_endless_search() {
    struct Impatient(AtomicU64);
    impl Budget for Impatient {
        fn work_left(&self, _: u64) -> u64 {
            u64::MAX
        }
        fn is_interrupted(&self) -> bool {
            self.0.fetch_add(1, Relaxed) >= 500
        }
    }
    let outcome = run(&mixed_cargo(), &Impatient(AtomicU64::new(0)));
    assert!((100..=501).contains(&outcome.rollouts) && !outcome.is_final);
}

#[test]
fn the_search_ends_when_nothing_better_is_possible() {
    let room = Size::whole(100, 100, 100);
    let all_fit = problem(room, [(Size::whole(30, 20, 10), 9)]);
    let no_more_room = problem(room, [(Size::whole(30, 30, 30), 99)]);
    let few_moves = problem(room, [(Size::whole(90, 80, 70), 2), (Size::whole(60, 65, 75), 2)]);
    let nothing_fits = problem(room, [(Size::whole(101, 1, 1), 1)]);
    for (problem, boxes) in [(all_fit, 9), (no_more_room, 27), (few_moves, 1), (nothing_fits, 0)] {
        let outcome = run(&problem, &u64::MAX);
        assert_eq!((outcome.placements.len(), outcome.is_final), (boxes, true));
    }
}
