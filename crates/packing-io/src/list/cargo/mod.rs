//! Reads the values, a column at a time, and makes items of them.

pub(super) mod counts;
mod doubts;
mod handling;
mod row_totals;
mod scales;
mod sizes;
mod table;
mod weights;

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use packing_model::{Item, Units, limits};

pub(super) use self::table::Table;
use super::layout::Layout;
use super::remark::{Findings, name_rows};
use super::source::Line;
use super::{Field, ListOptions, Remark, RowKind};
use crate::error::quoted;

/// Also records in `layout` the units, and what only the values show about its columns and rows.
pub(super) fn read(
    layout: &mut Layout,
    options: &ListOptions,
    findings: &mut Findings,
) -> (Vec<Item>, Units) {
    let mut counts = counts::read(&Table::new(layout, options), findings);
    skip_empty_rows(layout, &mut counts, findings);

    let table = Table::new(layout, options);
    let sizes = sizes::read(&table, &counts, findings);
    let rows = table.lines.iter().zip(&sizes.values).zip(&counts).map(|((line, size), count)| {
        let mut item = Item::new(name(&table, line), (*size)?);
        item.quantity = (*count)?;
        Some(item)
    });
    let mut rows: Vec<Option<Item>> = rows.collect();
    let weights = weights::read(&table, &mut rows, sizes.unit, findings);
    handling::read(&table, &mut rows, findings);
    let units = Units { length: sizes.unit, weight: weights.unit };

    let mut faulty: Vec<usize> = findings.faults.iter().filter_map(|fault| fault.row).collect();
    faulty.sort_unstable();
    let sound = table.lines.iter().zip(rows).filter_map(|(line, item)| {
        Some((line.number, item.filter(|_| faulty.binary_search(&line.number).is_err())?))
    });
    let sound: Vec<(usize, Item)> = sound.collect();
    doubts::implausible(&sound, units, &table, weights.of_row, findings);
    if findings.faults.is_empty() {
        doubts::against_totals(&sound, &table, weights.stated_total, findings);
    }

    for (column, unit) in sizes.column_units.into_iter().chain(weights.column_units) {
        layout.headings[column].unit = unit;
    }
    if let Some(column) = layout.column(Field::Weight).filter(|_| weights.of_row) {
        layout.headings[column].field = Some(Field::TotalWeight);
    }
    (merge_repeats(sound, findings), units)
}

/// The id of the `number`th different item that a list calls `id`.
pub(super) fn second_name(id: &str, number: usize) -> String {
    format!("{id} ({number})")
}

/// A row of no boxes needs no sizes, so it is dropped before they are read.
fn skip_empty_rows(layout: &mut Layout, counts: &mut Vec<Option<u32>>, findings: &mut Findings) {
    let rows =
        layout.sheet.lines.iter().zip(&mut layout.kinds).filter(|it| *it.1 == RowKind::Cargo);
    let mut skipped = Vec::new();
    for ((line, kind), _) in rows.zip(counts.iter()).filter(|(_, count)| **count == Some(0)) {
        *kind = RowKind::Skipped;
        skipped.push(line.number);
    }
    counts.retain(|count| *count != Some(0));
    if counts.is_empty() && !skipped.is_empty() {
        findings.fault(Remark::new("every quantity is 0; give at least one box"));
    } else if !skipped.is_empty() {
        findings.warn(Remark::new(format!("no boxes are in {}, so skipped", name_rows(&skipped))));
    }
}

fn name(table: &Table<'_>, line: &Line) -> String {
    // Leaves room for the number of a second name.
    const LONGEST: usize = limits::ID_CHARACTERS - 12;
    match table.layout.column(Field::Id).map_or("", |column| line.text(column)) {
        "" => format!("row {}", line.number),
        id if id.chars().count() > LONGEST => id.chars().take(LONGEST).chain(['…']).collect(),
        id => id.to_owned(),
    }
}

/// Adds up the rows that differ only in quantity, and renames those that share only an id.
fn merge_repeats(rows: Vec<(usize, Item)>, findings: &mut Findings) -> Vec<Item> {
    let mut ids = HashSet::with_capacity(rows.len());
    if rows.iter().all(|(_, item)| ids.insert(&item.id)) {
        return rows.into_iter().map(|(_, item)| item).collect();
    }
    let mut items: Vec<Item> = Vec::with_capacity(rows.len());
    let mut places = HashMap::with_capacity(rows.len());
    let mut merged = Vec::new();
    let mut numbers = Vec::with_capacity(rows.len());
    for (number, item) in rows {
        let Item { size, weight, vertical, max_load, floor_only, stop, priority, .. } = item;
        let key = (item.id.clone(), size, weight, vertical, max_load, floor_only, stop, priority);
        match places.entry(key) {
            Entry::Occupied(place) => {
                let earlier: &mut Item = &mut items[*place.get()];
                earlier.quantity = earlier.quantity.saturating_add(item.quantity);
                merged.push(number);
            }
            Entry::Vacant(place) => {
                place.insert(items.len());
                items.push(item);
                numbers.push(number);
            }
        }
    }
    if !merged.is_empty() {
        findings.note(format!(
            "{}: the same item as in an earlier row, so added to it",
            name_rows(&merged)
        ));
    }

    // How often each id has been handed out.
    let mut uses: HashMap<String, usize> = places.into_keys().map(|key| (key.0, 0)).collect();
    for (item, number) in items.iter_mut().zip(numbers) {
        let used = uses[&item.id];
        let is_free =
            |count: &usize| *count == 1 || !uses.contains_key(&second_name(&item.id, *count));
        let count = (used + 1..).find(is_free).unwrap_or_default();
        uses.entry(item.id.clone()).insert_entry(count);
        if count > 1 {
            let renamed = second_name(&item.id, count);
            let (old, new) = (quoted(&item.id), quoted(&renamed));
            let message =
                format!("{old} is in an earlier row with other values, so this one is {new}");
            findings.warn(Remark::new(message).row(number));
            item.id = renamed;
        }
    }
    items
}
