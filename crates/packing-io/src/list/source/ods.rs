//! A first pass over an ods file, for what calamine does not tell or does not bound.

use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::workbook::damaged;
use crate::{Error, limits};

/// The merged cells of each sheet. Fails if repeated rows and cells would expand past the limits.
pub(super) fn survey(content: &[u8]) -> Result<Vec<Vec<Dimensions>>, Error> {
    let mut reader = Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut merges: Vec<Vec<Dimensions>> = Vec::new();
    let (mut row, mut rows, mut column) = (0_u32, 0_u32, 0_u32);
    let (mut earlier_cells, mut area, mut width, mut bytes) = (0_usize, 0_usize, 0_u32, 0_usize);
    loop {
        let start = reader.buffer_position();
        let tag = match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => tag,
            Event::Eof => return Ok(merges),
            _ => continue,
        };
        match tag.name().as_ref() {
            "table:table" => {
                merges.push(Vec::new());
                earlier_cells += area;
                (row, rows, area, width) = (0, 0, 0, 0);
            }
            "table:table-row" => {
                (row, column) = (row.saturating_add(rows), 0);
                rows = count(&tag, "table:number-rows-repeated");
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let columns = count(&tag, "table:number-columns-repeated");
                let last = row.saturating_add(count(&tag, "table:number-rows-spanned") - 1);
                if let Some(merges) = merges.last_mut().filter(|_| last > row) {
                    merges.push(Dimensions::new((row, column), (last, column)));
                }
                column = column.saturating_add(columns);
                reader.read_to_end(tag.name()).map_err(damaged)?;
                if holds_value(&tag) {
                    let copies = (rows as usize).saturating_mul(columns as usize);
                    let size = (reader.buffer_position() - start) as usize;
                    bytes = bytes.saturating_add(size.saturating_mul(copies));
                    width = width.max(column);
                    area = (row.saturating_add(rows) as usize).saturating_mul(width as usize);
                    Error::limit(earlier_cells.saturating_add(area), limits::CELLS, "cells")?;
                    Error::limit(bytes, limits::UNZIPPED_BYTES, "bytes once unzipped")?;
                }
            }
            _ => {}
        }
    }
}

fn count(tag: &BytesStart<'_>, attribute: &str) -> u32 {
    let value = tag.try_get_attribute(attribute).ok().flatten();
    value.map_or(1, |attribute| attribute.value.parse().unwrap_or(u32::MAX).max(1))
}

fn holds_value(tag: &BytesStart<'_>) -> bool {
    tag.attributes().with_checks(false).flatten().any(|attribute| {
        let key: &str = attribute.key.as_ref();
        key.starts_with("office:") || key == "table:formula"
    })
}
