use packing_model::{Breach, Problem, check};

use crate::Packing;

/// How a packing stands against the rules that the paper leaves out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Audit {
    /// Each item that has fewer boxes than are used: its index, and how many are used.
    pub excesses: Vec<(usize, u64)>,
    /// Boxes whose side that points up may not do so.
    pub on_forbidden_side: u64,
    /// Boxes with less of their base supported than the problem asks.
    pub not_fully_supported: u64,
}

impl Packing {
    /// Puts every box to the [checker](check), against the problem that the packing was built for.
    pub fn audit(&self, problem: &Problem) -> Audit {
        let used = problem
            .items()
            .iter()
            .enumerate()
            .map(|(index, item)| (index, item, self.boxes_of(index)));
        let excesses = used.filter(|&(_, item, used)| used > u64::from(item.quantity));
        let violations = check(problem, &self.plan(problem));
        let count =
            |is: fn(&Breach) -> bool| violations.iter().filter(|it| is(&it.breach)).count() as u64;
        Audit {
            excesses: excesses.map(|(index, _, used)| (index, used)).collect(),
            on_forbidden_side: count(|breach| matches!(breach, Breach::ForbiddenSide { .. })),
            not_fully_supported: count(|breach| matches!(breach, Breach::Unsupported { .. })),
        }
    }
}
