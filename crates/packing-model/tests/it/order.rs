use crate::scene::Scene;

fn order(boxes: &[[u32; 6]]) -> Vec<usize> {
    let mut scene = Scene::new(boxes);
    let problem = scene.problem();
    scene.plan.loads[0].sort_for_loading(&problem);
    assert_eq!(scene.verdict(), [""; 0]);
    scene.placements().iter().map(|placement| placement.item).collect()
}

#[test]
fn walls_go_up_one_after_another() {
    let boxes = [[1, 0, 1, 1, 1, 1], [1, 0, 0, 1, 1, 1], [0, 0, 1, 1, 1, 1], [0, 0, 0, 1, 1, 1]];
    assert_eq!(order(&boxes), [3, 2, 1, 0]);
}

#[test]
fn a_box_waits_for_one_behind_it_that_waits_for_its_carriers() {
    let plank = [0, 0, 1, 4, 1, 1];
    let (deep_carrier, near_carrier) = ([0, 0, 0, 1, 1, 1], [1, 0, 0, 3, 1, 1]);
    let on_plank = [0, 0, 2, 1, 1, 1];
    let tall = [4, 0, 0, 1, 1, 3];
    assert_eq!(order(&[tall, on_plank, plank, near_carrier, deep_carrier]), [4, 3, 2, 1, 0]);
}

#[test]
fn carriers_still_come_first_when_no_order_keeps_the_way_clear() {
    // The post carries the roof, which carries the box behind the tower, which is behind the post.
    let tower = [1, 1, 0, 1, 2, 4];
    let post = [2, 0, 0, 1, 2, 2];
    let roof = [0, 0, 2, 3, 1, 1];
    let perched = [0, 0, 3, 1, 2, 1];
    let mut scene = Scene::new(&[perched, roof, post, tower]);
    scene.rules.min_support = "0.3".parse().unwrap();
    let problem = scene.problem();
    scene.plan.loads[0].sort_for_loading(&problem);
    assert_eq!(scene.verdict(), [""; 0]);
}
