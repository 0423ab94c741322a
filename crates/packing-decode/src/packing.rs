use packing_model::{Gene, Load, Plan, Problem, Reason, Size, Unplaced};

use crate::Wall;

/// The walls that a chromosome builds in one container.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packing {
    container: Size,
    walls: Vec<Wall>,
}

impl Packing {
    /// In the order of building.
    pub fn walls(&self) -> &[Wall] {
        &self.walls
    }

    /// The effective genes: the adjusted chromosome of Section 3.2.
    pub fn genes(&self) -> Vec<Gene> {
        self.walls.iter().map(|wall| wall.gene).collect()
    }

    /// The walls' share of the container's volume, from 0 to 1 (Equation 12).
    pub fn utilisation(&self) -> f64 {
        let volume = self.walls.iter().fold(0.0, |sum, wall| sum + wall.size().volume());
        volume / self.container.volume()
    }

    /// Every box, wall by wall.
    pub fn load(&self) -> Load {
        Load::new(0, self.walls.iter().flat_map(Wall::placements).collect())
    }

    /// The load and what it leaves of `problem`'s cargo, unchecked.
    ///
    /// Under paper rules the [checker](packing_model::check) will usually reject it.
    pub fn plan(&self, problem: &Problem) -> Plan {
        let left = problem.items().iter().enumerate().filter_map(|(index, item)| {
            let left = u64::from(item.quantity).saturating_sub(self.boxes_of(index));
            (left > 0).then(|| Unplaced::new(index, left as u32, Reason::NoRoom))
        });
        let loads = if self.walls.is_empty() { vec![] } else { vec![self.load()] };
        Plan::new(loads, left.collect())
    }

    pub(crate) fn new(container: Size, walls: Vec<Wall>) -> Self {
        Self { container, walls }
    }

    pub(crate) fn boxes_of(&self, item: usize) -> u64 {
        self.walls.iter().filter(|wall| wall.gene.item == item).map(Wall::boxes).sum()
    }

    pub(crate) fn container(&self) -> Size {
        self.container
    }
}
