//! Plans for the tests to show.

use packing_model::{
    Container, Item, Length, LengthUnit, Load, Placement, Plan, Problem, Reason, Rules, Size,
    Units, Unplaced, Weight, WeightUnit,
};

pub(crate) const AWKWARD_NAMES: [&str; 7] = [
    "</script><script>alert(1)</script>",
    "=1+1",
    "@SUM(A1);-2",
    "<!--<script>",
    "\"><img src=x onerror=alert(1)>",
    "bell\u{7}\nline",
    "椅子 & Stühle",
];

/// A full block of `counts` boxes.
pub(crate) fn block(item: usize, size: Size, at: [u32; 3], counts: [u32; 3]) -> Vec<Placement> {
    let cells = (0..counts[0])
        .flat_map(|x| (0..counts[2]).flat_map(move |z| (0..counts[1]).map(move |y| [x, y, z])));
    let corner = |cell: [u32; 3]| {
        [0, 1, 2].map(|axis| Length::whole(at[axis]) + size.sides()[axis] * cell[axis])
    };
    cells.map(|cell| Placement { item, at: corner(cell), size }).collect()
}

/// One load in loading order, and a problem in cm and kg that has exactly its boxes.
pub(crate) fn loaded(
    room: Size,
    mut items: Vec<Item>,
    placements: Vec<Placement>,
) -> (Problem, Plan) {
    for (index, item) in items.iter_mut().enumerate() {
        item.quantity = placements.iter().filter(|it| it.item == index).count() as u32;
    }
    let units = Units { length: Some(LengthUnit::Centimetre), weight: Some(WeightUnit::Kilogram) };
    let mut van = Container::new("van", room);
    van.max_weight = Some(Weight::whole(1_200));
    let problem = Problem::new(vec![van], items, Rules::default()).unwrap().with_units(units);
    let mut load = Load::new(0, placements);
    load.sort_for_loading(&problem);
    (problem, Plan::new(vec![load], vec![]))
}

/// 24 chairs in a corner of a van, and 3 more left out.
pub(crate) fn chairs() -> (Problem, Plan) {
    let mut chair = Item::new("CH-110", Size::whole(50, 40, 35));
    chair.weight = "12.5".parse().unwrap();
    let placements = block(0, chair.size, [0; 3], [2, 4, 3]);
    let (problem, mut plan) = loaded(Size::whole(300, 170, 180), vec![chair], placements);
    let mut items = problem.items().to_vec();
    items[0].quantity += 3;
    plan.unplaced.push(Unplaced::new(0, 3, Reason::NoRoom));
    let with_more = Problem::new(problem.containers().to_vec(), items, problem.rules()).unwrap();
    (with_more.with_units(problem.units()), plan)
}

/// One box for each awkward name, in a container and with a leftover that are named likewise.
pub(crate) fn awkward() -> (Problem, Plan) {
    let size = Size::whole(10, 10, 10);
    let items = AWKWARD_NAMES.map(|name| Item::new(name, size)).to_vec();
    let row = (0..items.len()).flat_map(|item| block(item, size, [item as u32 * 10, 0, 0], [1; 3]));
    let container = Container::new(AWKWARD_NAMES[0], Size::whole(70, 10, 10));
    let unplaced = Unplaced::new(1, 1, Reason::Other(AWKWARD_NAMES[4].to_owned()));
    let plan = Plan::new(vec![Load::new(0, row.collect())], vec![unplaced]);
    (Problem::new(vec![container], items, Rules::default()).unwrap(), plan)
}

/// The rows of the plan's CSV, each by the header's names.
pub(crate) fn rows(
    problem: &Problem,
    plan: &Plan,
) -> Vec<std::collections::HashMap<String, String>> {
    let text = packing_report::csv(problem, plan);
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}
