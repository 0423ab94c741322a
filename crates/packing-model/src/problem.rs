use crate::{Container, Item, Length, ProblemError, Rules, Units, validate};

/// Cargo, containers and rules that are known to be sound and within the [`limits`](crate::limits).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    containers: Vec<Container>,
    items: Vec<Item>,
    rules: Rules,
    units: Units,
    step: Length,
}

impl Problem {
    /// Validates a problem. The error lists every fault.
    pub fn new(
        containers: Vec<Container>,
        items: Vec<Item>,
        rules: Rules,
    ) -> Result<Self, ProblemError> {
        let sides = items.iter().flat_map(|item| item.size.sides());
        let step = Length::from_millionths(sides.map(Length::millionths).fold(0, common_divisor));
        let problem = Self { containers, items, rules, units: Units::default(), step };
        validate::problem(&problem).map(|()| problem)
    }

    /// Names the units that the numbers are already in. Nothing is converted.
    #[must_use]
    pub fn with_units(self, units: Units) -> Self {
        Self { units, ..self }
    }

    /// The kinds of container. Plans refer to them by index.
    pub fn containers(&self) -> &[Container] {
        &self.containers
    }

    /// The item types. Plans refer to them by index.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// The rules that hold for every container.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// The units of all numbers.
    pub fn units(&self) -> Units {
        self.units
    }

    /// Boxes over all items.
    pub fn box_count(&self) -> u64 {
        self.items.iter().map(|item| u64::from(item.quantity)).sum()
    }

    /// The greatest length that divides every side of every item: the grid that searches work on.
    pub fn step(&self) -> Length {
        self.step
    }
}

fn common_divisor(first: i64, second: i64) -> i64 {
    if second <= 0 { first } else { common_divisor(second, first % second) }
}
