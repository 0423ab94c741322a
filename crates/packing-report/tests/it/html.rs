use packing_model::{Item, Plan, Reason, Size, Unplaced};
use packing_report::{embed, html};

use crate::plans::{awkward, block, chairs, loaded};

#[test]
fn the_top_says_what_to_book_and_what_to_beware_of() {
    let (problem, plan) = chairs();
    let top = embed::overview(&problem, &plan);
    assert!(html(&problem, &plan).contains(&top));
    for words in [
        "<h1>1 × van</h1>",
        "24 boxes loaded, 3 left out.",
        "Rules: every box fully supported.",
        "<b>18.3%</b>",
        "<b>300\u{a0}kg</b><small>of 1,200\u{a0}kg payload",
        "Container 1: the centre of gravity is 33.4% off centre.",
        "<td>no room left</td>",
    ] {
        assert!(top.contains(words), "the overview lacks {words:?}");
    }
}

#[test]
fn names_open_no_element() {
    let (problem, plan) = awkward();
    let page = html(&problem, &plan);
    let count = |text: &str| page.matches(text).count();
    assert_eq!([count("<script"), count("</script"), count("<img"), count("<!--")], [2, 2, 0, 0]);
    assert!(page.contains("1 × 椅子 &amp; Stühle"));
}

#[test]
fn loads_that_are_alike_are_shown_once() {
    let (problem, mut plan) = chairs();
    plan.loads = vec![plan.loads[0].clone(); 4];
    plan.loads[3].placements.pop();
    let page = html(&problem, &plan);
    assert!(page.contains("<h1>4 × van</h1>"));
    assert!(page.contains("<h2>Containers 1–3: van</h2>"));
    assert!(page.contains("<h2>Container 4: van</h2>"));
    assert_eq!(page.matches("<section class=\"instructions").count(), 2);
}

#[test]
fn a_plan_with_no_load_says_why() {
    let plan = Plan::new(vec![], vec![Unplaced::new(0, 27, Reason::TooLarge)]);
    let page = html(&chairs().0, &plan);
    assert!(page.contains("Nothing is loaded.") && page.contains("too large for every container"));
    assert!(!page.contains("<canvas"));
}

#[test]
fn past_a_thousand_steps_pictures_are_shared() {
    let size = Size::whole(10, 10, 10);
    let mut placements = block(0, size, [0; 3], [15, 10, 10]);
    for placement in &mut placements {
        placement.item = placement.at.iter().map(|at| at.to_f64() as usize / 10).sum::<usize>() % 2;
    }
    let items = vec![Item::new("black", size), Item::new("white", size)];
    let (problem, plan) = loaded(Size::whole(150, 100, 100), items, placements);
    let page = html(&problem, &plan);
    assert_eq!(page.matches("<div class=\"step\">").count(), 1_500);
    assert_eq!(page.matches("aria-label=\"Step ").count(), 750);
    assert!(page.len() < 7_000_000, "{} bytes are too many to mail", page.len());
}

#[test]
fn assets_are_found_by_name_alone() {
    assert!(embed::asset("viewer.js").unwrap().contains("export class Viewer"));
    assert_eq!(embed::asset("../Cargo.toml"), None);
}
