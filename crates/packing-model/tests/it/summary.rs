use packing_model::{Bound, Cost, Length, Reason, Summary, Unplaced, Weight};

use crate::scene::Scene;

#[test]
fn figures_follow_from_the_boxes() {
    let mut scene = Scene::new(&[[1, 0, 0, 2, 10, 4], [3, 0, 0, 2, 10, 8]]);
    scene.items[1].weight = Weight::whole(3);
    scene.container.cost = Some(Cost::whole(70));
    scene.plan.unplaced.push(Unplaced::new(0, 5, Reason::NoRoom));
    let summary = Summary::new(&scene.problem(), &scene.plan);
    assert_eq!((summary.placed, summary.unplaced, summary.fill), (2, 5, 0.24));
    assert_eq!((summary.weight, summary.cost), (Weight::whole(4), Some(Cost::whole(70))));
    assert_eq!(summary.loads[0].centre_of_gravity, Some([3.5, 5.0, 3.5]));
    assert_eq!(summary.loads[0].used_length, Length::whole(4));
    assert_eq!(
        summary.warnings.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["load 1: the centre of gravity is 15.0% off centre; the CTU Code advises 5% at most"]
    );
}

#[test]
fn weightless_cargo_has_no_centre_of_gravity() {
    let mut scene = Scene::new(&[[0, 0, 0, 1, 1, 1]]);
    scene.items[0].weight = Weight::ZERO;
    let summary = Summary::new(&scene.problem(), &scene.plan);
    assert_eq!((summary.loads[0].centre_of_gravity, summary.warnings), (None, vec![]));
}

#[test]
fn the_bound_is_met_by_cost_where_there_is_one() {
    let mut scene = Scene::new(&[[0, 0, 0, 1, 1, 1]]);
    scene.container.cost = Some(Cost::whole(70));
    for (least, met) in [(69, false), (70, true)] {
        scene.plan.bound = Some(Bound::new(1, Some(Cost::whole(least))));
        assert_eq!(Summary::new(&scene.problem(), &scene.plan).meets_bound, met);
    }
}
