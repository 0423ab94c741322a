//! The plan as one table.

use packing_model::{Plan, Problem};

use crate::steps::steps;
use crate::words;

const HEADER: [&str; 16] = [
    "load",
    "container",
    "step",
    "item",
    "quantity",
    "x",
    "y",
    "z",
    "dx",
    "dy",
    "dz",
    "length_unit",
    "weight",
    "weight_unit",
    "stop",
    "left_out_because",
];

/// A row for each placed box, step by step, then a row for each item that is left out.
///
/// A name that a spreadsheet would run as a formula gets a leading apostrophe. Text that is not all
/// ASCII starts with a byte-order mark, without which Excel would not read it as UTF-8.
pub fn csv(problem: &Problem, plan: &Plan) -> String {
    let units = problem.units();
    let length_unit = units.length.map_or("", |unit| unit.symbol());
    let weight_unit = units.weight.map_or("", |unit| unit.symbol());
    let mut writer = csv::Writer::from_writer(Vec::new());
    let mut write = |row: [&str; 16]| writer.write_record(row).expect("memory takes every write");
    write(HEADER);
    for (load, number) in plan.loads.iter().zip(1_u32..) {
        let (number, container) =
            (number.to_string(), text(&problem.containers()[load.container].id));
        for (step, step_number) in steps(problem, load).into_iter().zip(1_u32..) {
            let item = &problem.items()[step.item];
            let (step_number, name) = (step_number.to_string(), text(&item.id));
            let (weight, stop) = (item.weight.to_string(), item.stop.to_string());
            let [dx, dy, dz] = step.size.sides().map(|side| side.to_string());
            for corner in step.corners() {
                let [x, y, z] = corner.map(|at| at.to_string());
                write([
                    &number,
                    &container,
                    &step_number,
                    &name,
                    "1",
                    &x,
                    &y,
                    &z,
                    &dx,
                    &dy,
                    &dz,
                    length_unit,
                    &weight,
                    weight_unit,
                    &stop,
                    "",
                ]);
            }
        }
    }
    for unplaced in &plan.unplaced {
        let item = &problem.items()[unplaced.item];
        let (name, quantity) = (text(&item.id), unplaced.quantity.to_string());
        let (weight, stop) = (item.weight.to_string(), item.stop.to_string());
        let reason = text(unplaced.reason.text());
        write([
            "",
            "",
            "",
            &name,
            &quantity,
            "",
            "",
            "",
            "",
            "",
            "",
            "",
            &weight,
            weight_unit,
            &stop,
            &reason,
        ]);
    }
    let bytes = writer.into_inner().expect("memory takes every write");
    let table = String::from_utf8(bytes).expect("every cell is text");
    if table.is_ascii() { table } else { format!("\u{feff}{table}") }
}

/// Some spreadsheets split cells at semicolons, so a formula after one is disarmed too.
fn text(name: &str) -> String {
    let disarm = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        if is_formula { format!("'{part}") } else { part.to_owned() }
    };
    words::name(name).split(';').map(disarm).collect::<Vec<_>>().join(";")
}
