use packing_model::{
    Breach, Door, Length, Load, Placement, Reason, Share, Size, Unplaced, Vertical, Weight, check,
};

use crate::scene::Scene;

/// Two boxes on the floor, and a third that lies a quarter on the first and the rest on the second.
const BRIDGE: [[u32; 6]; 3] = [[0, 0, 0, 1, 2, 3], [1, 0, 0, 3, 2, 3], [0, 0, 3, 4, 2, 1]];

#[track_caller]
fn bridge(change: impl FnOnce(&mut Scene), expected: &[&str]) {
    let mut scene = Scene::new(&BRIDGE);
    change(&mut scene);
    assert_eq!(scene.verdict(), expected);
}

fn door(width: u32, height: u32) -> Option<Door> {
    Some(Door { width: Length::whole(width), height: Length::whole(height) })
}

#[test]
fn a_plan_that_just_meets_every_limit_is_sound() {
    let at_the_limits = |scene: &mut Scene| {
        scene.container.size = Size::whole(4, 2, 4);
        scene.container.door = door(2, 3);
        scene.container.max_weight = Some(Weight::whole(3));
        scene.container.count = Some(1);
        scene.items[0].max_load = "0.25".parse().ok();
        scene.items[0].floor_only = true;
        scene.items[0].stop = 2;
        scene.items[2].max_load = Some(Weight::ZERO);
        scene.rules.max_cog_offset = "0.083334".parse().ok();
    };
    bridge(at_the_limits, &[]);
}

#[test]
fn each_rule_of_one_box_has_its_violation() {
    bridge(
        |scene| scene.items[2].size = Size::whole(4, 2, 2),
        &[r#"load 1, box 3 "i2": measures 4 × 2 × 1, but its item is 4 × 2 × 2"#],
    );
    bridge(
        |scene| scene.items[0].vertical = Vertical { height: false, ..Vertical::ANY },
        &[r#"load 1, box 1 "i0": stands on a forbidden side: its side of 3 may not point up"#],
    );
    bridge(
        |scene| scene.container.size.height = "3.999999".parse().unwrap(),
        &[r#"load 1, box 3 "i2": is outside the container"#],
    );
    bridge(
        |scene| scene.items[2].floor_only = true,
        &[r#"load 1, box 3 "i2": must stand on the floor"#],
    );
    let stuck =
        |number: usize| format!("load 1, box {number} \"i{}\": does not pass the door", number - 1);
    bridge(|scene| scene.container.door = door(1, 3), &[&stuck(2), &stuck(3)]);
    bridge(|scene| scene.container.door = door(2, 2), &[&stuck(1), &stuck(2)]);
}

#[test]
fn one_millionth_of_overlap_or_of_air_is_seen() {
    let nudge = Length::from_millionths(1);
    bridge(
        |scene| scene.placements()[0].at[0] += nudge,
        &[r#"load 1, box 2 "i1": overlaps box 1"#],
    );
    bridge(
        |scene| scene.placements()[2].at[1] += nudge,
        &[r#"load 1, box 3 "i2": has 99.9% of its base supported, and needs 100%"#],
    );
    bridge(
        |scene| scene.placements()[2].at[2] += nudge,
        &[r#"load 1, box 3 "i2": has 0% of its base supported, and needs 100%"#],
    );
}

#[test]
fn partial_support_is_exact() {
    let half_off = |needed: &'static str| {
        move |scene: &mut Scene| {
            scene.placements()[2].at[1] = Length::whole(1);
            scene.rules.min_support = needed.parse().unwrap();
        }
    };
    bridge(half_off("0.5"), &[]);
    bridge(
        half_off("0.500001"),
        &[r#"load 1, box 3 "i2": has 50% of its base supported, and needs 50.0001%"#],
    );
}

#[test]
fn carriers_come_first_unless_support_is_off() {
    bridge(
        |scene| scene.placements().swap(1, 2),
        &[r#"load 1, box 2 "i2": is loaded before box 3, which carries it"#],
    );
    let unsupported = |scene: &mut Scene| {
        scene.placements().swap(1, 2);
        scene.rules.min_support = Share::ZERO;
    };
    bridge(unsupported, &[]);
}

#[test]
fn weight_passes_down_by_contact_area_and_through_stacks() {
    bridge(
        |scene| scene.items[1].max_load = "0.749".parse().ok(),
        &[r#"load 1, box 2 "i1": carries 0.75, over its max_load of 0.749"#],
    );
    let weightless_on_unstackable = |scene: &mut Scene| {
        scene.items[0].max_load = Some(Weight::ZERO);
        scene.items[2].weight = Weight::ZERO;
    };
    bridge(
        weightless_on_unstackable,
        &[r#"load 1, box 3 "i2": rests on box 1, which may carry nothing"#],
    );
    let mut tower = Scene::new(&[0, 1, 2, 3].map(|z| [0, 0, z, 1, 1, 1]));
    tower.items[0].max_load = Some(Weight::whole(2));
    assert_eq!(tower.verdict(), [r#"load 1, box 1 "i0": carries 3, over its max_load of 2"#]);
}

#[test]
fn a_later_stop_blocks_from_any_distance() {
    let mut scene = Scene::new(&[[0, 0, 0, 1, 1, 1], [9, 0, 0, 1, 1, 1], [0, 0, 9, 1, 1, 1]]);
    scene.rules.min_support = Share::ZERO;
    scene.items[1].stop = 2;
    scene.items[2].stop = 3;
    assert_eq!(
        scene.verdict(),
        [
            r#"load 1, box 1 "i0": is under box 3, of a later stop"#,
            r#"load 1, box 1 "i0": is cut off from the door by box 2, of a later stop"#,
        ]
    );
}

#[test]
fn each_rule_of_a_load_or_a_plan_has_its_violation() {
    bridge(
        |scene| scene.container.max_weight = "2.999999".parse().ok(),
        &[r#"load 1 "c": weighs 3, over the payload of 2.999999"#],
    );
    bridge(
        |scene| scene.rules.max_cog_offset = "0.35".parse().ok(),
        &[r#"load 1 "c": its centre of gravity is 40% off centre; the limit is 35%"#],
    );
    let empty_second_load = |scene: &mut Scene| {
        scene.container.count = Some(1);
        scene.plan.loads.push(Load::new(0, vec![]));
    };
    bridge(
        empty_second_load,
        &[r#"load 2 "c": is empty"#, r#"container "c": 2 are used, but the count at hand is 1"#],
    );
    bridge(
        |scene| scene.plan.unplaced.push(Unplaced::new(1, 2, Reason::NoRoom)),
        &[r#"item "i1": 1 placed + 2 unplaced is not its quantity, 1"#],
    );
}

#[test]
fn wrong_indices_are_violations() {
    bridge(
        |scene| scene.plan.loads[0].container = 7,
        &["load 1: there is no container with index 7"],
    );
    bridge(
        |scene| scene.plan.unplaced.push(Unplaced::new(7, 1, Reason::NoRoom)),
        &["unplaced: there is no item with index 7"],
    );
    bridge(
        |scene| scene.placements()[2].item = 7,
        &[
            "load 1, box 3: there is no item with index 7",
            r#"item "i2": 0 placed + 0 unplaced is not its quantity, 1"#,
        ],
    );
}

#[test]
fn absurd_numbers_are_violations() {
    let absurd = [i64::MIN, -1, i64::MAX].map(Length::from_millionths);
    let mut scene = Scene::new(&BRIDGE);
    let sound = scene.placements()[2];
    for (at, side) in absurd.into_iter().flat_map(|at| absurd.map(|side| (at, side))) {
        scene.placements()[2] = Placement { at: [at; 3], size: [side; 3].into(), ..sound };
        assert!(scene.verdict()[0].starts_with("load 1, box 3"));
        let problem = scene.problem();
        assert_eq!(packing_model::Summary::new(&problem, &scene.plan).placed, 3);
        let mut load = scene.plan.loads[0].clone();
        load.sort_for_loading(&problem);
        assert_eq!(load.placements.len(), 3);
    }
}

#[test]
fn a_heap_of_boxes_in_one_place_is_reported_box_by_box() {
    let mut scene = Scene::new(&[[0, 0, 0, 1, 1, 1], [0, 0, 1, 1, 1, 1]]);
    let pair = scene.placements().clone();
    *scene.placements() = pair.repeat(50_000);
    scene.items.iter_mut().for_each(|item| item.quantity = 50_000);
    let violations = check(&scene.problem(), &scene.plan);
    assert_eq!(violations.len(), 99_998);
    assert!(violations.iter().all(|it| matches!(it.breach, Breach::Overlap { .. })));
}

#[test]
fn an_id_cannot_drive_a_terminal() {
    let change = |scene: &mut Scene| {
        scene.items[2].id = "\u{1b}[2J".into();
        scene.items[2].floor_only = true;
    };
    bridge(change, &[r#"load 1, box 3 "\u{1b}[2J": must stand on the floor"#]);
}
