use packing_model::{Container, Item, Length, Load, Placement, Plan, Problem, Rules, Size, Weight};

/// One load in a 10 × 10 × 10 container. Each box is its own item, and weighs 1.
pub(crate) struct Scene {
    pub(crate) container: Container,
    pub(crate) items: Vec<Item>,
    pub(crate) rules: Rules,
    pub(crate) plan: Plan,
}

impl Scene {
    /// From each box's corner and extents.
    pub(crate) fn new(boxes: &[[u32; 6]]) -> Self {
        let (mut items, mut placements) = (Vec::new(), Vec::new());
        for (index, &[x, y, z, dx, dy, dz]) in boxes.iter().enumerate() {
            let size = Size::whole(dx, dy, dz);
            let mut item = Item::new(format!("i{index}"), size);
            item.weight = Weight::whole(1);
            items.push(item);
            placements.push(Placement { item: index, at: [x, y, z].map(Length::whole), size });
        }
        Self {
            container: Container::new("c", Size::whole(10, 10, 10)),
            items,
            rules: Rules::default(),
            plan: Plan::new(vec![Load::new(0, placements)], vec![]),
        }
    }

    pub(crate) fn problem(&self) -> Problem {
        Problem::new(vec![self.container.clone()], self.items.clone(), self.rules).unwrap()
    }

    pub(crate) fn placements(&mut self) -> &mut Vec<Placement> {
        &mut self.plan.loads[0].placements
    }

    pub(crate) fn verdict(&self) -> Vec<String> {
        let violations = packing_model::check(&self.problem(), &self.plan);
        violations.iter().map(ToString::to_string).collect()
    }
}
