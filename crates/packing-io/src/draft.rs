use packing_model::{Container, Item, Problem, Rules, Units};

use crate::{ContainerSpec, Error, document};

/// A problem that may still be changed, and is not yet validated.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draft {
    /// The kinds of container.
    pub containers: Vec<Container>,
    /// The cargo.
    pub items: Vec<Item>,
    /// The loading rules.
    pub rules: Rules,
    /// What all the numbers are in.
    pub units: Units,
}

impl Draft {
    /// Cargo under the default rules, with no containers yet.
    pub fn new(items: Vec<Item>, units: Units) -> Self {
        Self { items, units, ..Self::default() }
    }

    /// Reads a problem in JSON or RON, which may lack its containers, or the problem of a plan.
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        document::read_draft(bytes)
    }

    /// Replaces the containers, converting each to the units of the cargo.
    pub fn set_containers(&mut self, specs: &[ContainerSpec]) -> Result<(), Error> {
        let weighs = |item: &Item| item.weight.millionths() != 0;
        if self.units.weight.is_none() && !self.items.iter().any(weighs) {
            self.units.weight = specs.iter().find_map(ContainerSpec::weight_unit);
        }
        let containers = specs.iter().map(|spec| spec.resolve(self.units));
        self.containers = containers.collect::<Result<_, _>>()?;
        Ok(())
    }

    /// Validates it. The error lists every fault.
    pub fn into_problem(self) -> Result<Problem, Error> {
        Ok(Problem::new(self.containers, self.items, self.rules)?.with_units(self.units))
    }
}

impl From<&Problem> for Draft {
    fn from(problem: &Problem) -> Self {
        Self {
            containers: problem.containers().to_vec(),
            items: problem.items().to_vec(),
            rules: problem.rules(),
            units: problem.units(),
        }
    }
}
