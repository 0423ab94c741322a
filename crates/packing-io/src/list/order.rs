//! Quantities from a second list.

use std::collections::HashMap;

use super::cargo::{Table, counts, second_name};
use super::layout::{Layout, Purpose};
use super::remark::Findings;
use super::{CargoList, Field, ListOptions, Remark, source};
use crate::Error;
use crate::error::quoted;

pub(super) fn apply(
    list: &mut CargoList,
    bytes: &[u8],
    options: &ListOptions,
) -> Result<(), Error> {
    let source = source::open(bytes, options.encoding.as_deref())?;
    let mut findings = Findings::default();
    let layout = Layout::find(source.sheets, options, Purpose::Order, &mut findings)?;
    let quantities =
        if layout.is_complete { read(list, &layout, options, &mut findings) } else { Vec::new() };
    let columns = layout.describe_columns();
    let Findings { faults, warnings, notes } = findings.finish(&columns);
    if !faults.is_empty() {
        return Err(Error::List(faults));
    }

    for (item, quantity) in list.items.iter_mut().zip(quantities) {
        item.quantity = quantity;
    }
    let before = list.items.len();
    list.items.retain(|item| item.quantity > 0);
    let used = columns.iter().filter_map(|column| {
        Some(format!("{} as {}", quoted(&column.header), column.field?.meaning()))
    });
    list.notes.retain(|note| note != counts::ONE_BOX_A_ROW);
    list.notes.push(format!(
        "the quantities are from a second list ({}), which names {} of the {before} items",
        used.collect::<Vec<_>>().join(", "),
        list.items.len()
    ));
    let about_order = |text: &dyn std::fmt::Display| format!("in the quantities, {text}");
    list.notes.extend(notes.iter().map(|note| about_order(note)));
    list.warnings.extend(warnings.iter().map(|warning| Remark::new(about_order(warning))));
    Ok(())
}

/// The boxes ordered of each of the list's items.
fn read(
    list: &CargoList,
    layout: &Layout,
    options: &ListOptions,
    findings: &mut Findings,
) -> Vec<u32> {
    let table = Table::new(layout, options);
    let mut quantities = vec![0_u32; list.items.len()];
    let Some(column) = layout.column(Field::Id) else { return quantities };
    let places: HashMap<&str, usize> =
        list.items.iter().map(|item| item.id.as_str()).zip(0..).collect();
    for (line, count) in table.lines.iter().zip(counts::read(&table, findings)) {
        let id = line.text(column);
        let mut refuse = |why: &str| {
            findings.fault(
                Remark::new(format!("{} {why}", quoted(id))).row(line.number).column(column),
            );
        };
        match places.get(id) {
            _ if count == Some(0) => {}
            None => refuse("is not in the list of sizes; add it there"),
            Some(_) if places.contains_key(second_name(id, 2).as_str()) => {
                refuse("is in the list of sizes twice, with different values; keep one");
            }
            Some(&place) => {
                quantities[place] = quantities[place].saturating_add(count.unwrap_or_default());
            }
        }
    }
    let holds_pieces = |column: &super::Column| column.field == Some(Field::PiecesPerBox);
    if list.columns.iter().any(holds_pieces) {
        findings.warn(Remark::new("each number counts whole boxes, not the pieces in them"));
    }
    quantities
}
