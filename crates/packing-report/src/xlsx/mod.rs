//! The plan as an Excel workbook.

mod sheet;

use packing_model::{Plan, Problem, Summary};
use rust_xlsxwriter::Workbook;

use self::sheet::{Cell, Sheet, Written, count, length, ordinal};
use crate::directions::Directions;
use crate::steps::{Step, steps};
use crate::verdict;

/// Why a workbook could not be made.
#[derive(Debug, thiserror::Error)]
#[error("cannot make the workbook: {0}")]
pub struct XlsxError(rust_xlsxwriter::XlsxError);

/// A workbook with the sheets Summary, Steps, Placements and Leftovers. Names are always text.
pub fn xlsx(problem: &Problem, plan: &Plan) -> Result<Vec<u8>, XlsxError> {
    let steps: Vec<_> = plan.loads.iter().map(|load| steps(problem, load)).collect();
    let book = Book { problem, plan, steps };
    let save = || {
        let mut workbook = Workbook::new();
        for sheet in [book.summary()?, book.steps()?, book.placements()?, book.leftovers()?] {
            workbook.push_worksheet(sheet.finish()?);
        }
        workbook.save_to_buffer()
    };
    save().map_err(XlsxError)
}

struct Book<'a> {
    problem: &'a Problem,
    plan: &'a Plan,
    /// Of each load.
    steps: Vec<Vec<Step>>,
}

impl Book<'_> {
    fn summary(&self) -> Written<Sheet> {
        let Self { problem, plan, .. } = self;
        let summary = Summary::new(problem, plan);
        let mut sheet = Sheet::new("Summary")?;
        sheet.row([Cell::Title(&verdict::booking(problem, plan))])?;
        let lines = [verdict::outcome(&summary)].into_iter().chain(verdict::bound(plan, &summary));
        let lines = lines.chain([format!("Rules: {}.", verdict::rules(problem))]);
        for line in lines.chain(summary.warnings.iter().map(verdict::warning)) {
            sheet.row([Cell::Text(&line)])?;
        }
        sheet.row([])?;
        let heads =
            ["Container", "Type", "Boxes", "Fill", "Weight {w}", "Payload {w}", "Off centre"];
        sheet.header(problem, &[&heads[..], &["Used length {l}", "Cost"]].concat())?;
        for (index, (load, figures)) in plan.loads.iter().zip(&summary.loads).enumerate() {
            let container = &problem.containers()[load.container];
            sheet.row([
                ordinal(index),
                Cell::Text(&container.id),
                Cell::Number(figures.boxes as f64),
                Cell::Share(figures.fill),
                Cell::Number(figures.weight.to_f64()),
                container.max_weight.map_or(Cell::Empty, |payload| Cell::Number(payload.to_f64())),
                figures.centre_of_gravity.map_or(Cell::Empty, |_| Cell::Share(figures.cog_offset)),
                length(figures.used_length),
                container.cost.map_or(Cell::Empty, |cost| Cell::Number(cost.to_f64())),
            ])?;
        }
        Ok(sheet)
    }

    fn steps(&self) -> Written<Sheet> {
        let mut sheet = Sheet::new("Steps")?;
        let what = ["Container", "Step", "Item", "Boxes", "How", "Where"];
        let at = ["From closed end {l}", "From left wall {l}", "Up {l}"];
        sheet.header(
            self.problem,
            &[&what[..], &at, &["Deep", "Across", "High", "Stop"]].concat(),
        )?;
        for (load_index, (load, steps)) in self.plan.loads.iter().zip(&self.steps).enumerate() {
            let container = &self.problem.containers()[load.container];
            for (index, step) in steps.iter().enumerate() {
                let item = &self.problem.items()[step.item];
                let Directions { how, place, .. } =
                    Directions::new(self.problem, container, steps, index);
                let what = [ordinal(load_index), ordinal(index), Cell::Text(&item.id)];
                let told = [count(step.boxes()), Cell::Text(&how), Cell::Text(&place)];
                let cells = [what, told, step.at.map(length), step.counts.map(count)];
                sheet.row(cells.into_iter().flatten().chain([count(item.stop)]))?;
            }
        }
        Ok(sheet)
    }

    fn placements(&self) -> Written<Sheet> {
        let mut sheet = Sheet::new("Placements")?;
        let what = ["Container", "Step", "Item"];
        let at = ["x {l}", "y {l}", "z {l}", "dx {l}", "dy {l}", "dz {l}"];
        sheet.header(self.problem, &[&what[..], &at, &["Weight {w}", "Stop"]].concat())?;
        for (load_index, steps) in self.steps.iter().enumerate() {
            for (index, step) in steps.iter().enumerate() {
                let item = &self.problem.items()[step.item];
                let what = [ordinal(load_index), ordinal(index), Cell::Text(&item.id)];
                let rest = [Cell::Number(item.weight.to_f64()), count(item.stop)];
                for corner in step.corners() {
                    let cells = [what, corner.map(length), step.size.sides().map(length)];
                    sheet.row(cells.into_iter().flatten().chain(rest))?;
                }
            }
        }
        Ok(sheet)
    }

    fn leftovers(&self) -> Written<Sheet> {
        let mut sheet = Sheet::new("Leftovers")?;
        let heads = ["Item", "Boxes", "Why", "Length {l}", "Width {l}", "Height {l}", "Weight {w}"];
        sheet.header(self.problem, &heads)?;
        for unplaced in &self.plan.unplaced {
            let item = &self.problem.items()[unplaced.item];
            let what = [
                Cell::Text(&item.id),
                count(unplaced.quantity),
                Cell::Text(unplaced.reason.text()),
            ];
            let cells = [what, item.size.sides().map(length)].into_iter().flatten();
            sheet.row(cells.chain([Cell::Number(item.weight.to_f64())]))?;
        }
        Ok(sheet)
    }
}
