//! Workbooks, through calamine, within bounded memory.

use std::io::{Cursor, Read};
use std::panic::catch_unwind;

use calamine::{Data, Dimensions, Ods, Range, Reader, SheetType, SheetVisible, Xls, Xlsx};

use super::{Cell, Line, Sheet, Source, not_a_table, ods};
use crate::list::language::Scale;
use crate::{Error, limits};

const HIDDEN_ROWS: &str = "the workbook hides some rows, and any in this list are read like the \
                           rest; delete those that do not ship";

pub(super) fn open(bytes: &[u8]) -> Result<Source, Error> {
    // calamine indexes by offsets from the file, and a damaged one can make it panic.
    let opened = catch_unwind(|| {
        let source = |format: &str, sheets, has_hidden_rows: bool| Source {
            format: format.to_owned(),
            sheets,
            doubt: has_hidden_rows.then(|| HIDDEN_ROWS.to_owned()),
        };
        if !bytes.starts_with(b"PK") {
            return Ok(source("xls", read_xls(bytes)?, false));
        }
        let parts = unzip(bytes)?;
        match parts.ods_content {
            Some(content) => Ok(source("ods", read_ods(bytes, &content)?, parts.has_hidden_rows)),
            None if parts.is_xlsx => {
                Ok(source("xlsx", read_xlsx(bytes, parts.has_merges)?, parts.has_hidden_rows))
            }
            None => Err(not_a_table("a zip file, but neither xlsx nor ods")),
        }
    });
    opened.unwrap_or_else(|_| Err(damaged("its parts do not agree")))
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    Error::invalid(format!(
        "cannot be opened as a workbook ({cause}); save it again, without a password, as xlsx or CSV"
    ))
}

#[derive(Default)]
struct Parts {
    is_xlsx: bool,
    has_merges: bool,
    has_hidden_rows: bool,
    ods_content: Option<Vec<u8>>,
}

/// Unzips the parts that calamine will, to hold them to the limit whatever sizes they declare.
fn unzip(bytes: &[u8]) -> Result<Parts, Error> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut parts, mut total) = (Parts::default(), 0_usize);
    let check = |total: usize| Error::limit(total, limits::UNZIPPED_BYTES, "bytes once unzipped");
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = part.name().map_err(damaged)?.to_lowercase();
        check(total.saturating_add(usize::try_from(part.size()).unwrap_or(usize::MAX)))?;
        let mut content = Vec::new();
        let room = (limits::UNZIPPED_BYTES - total + 1) as u64;
        total += part.take(room).read_to_end(&mut content).map_err(damaged)?;
        check(total)?;
        parts.is_xlsx |= name.ends_with("workbook.xml");
        let xml = str::from_utf8(&content).unwrap_or_default();
        parts.has_merges |= xml.contains("mergeCell ");
        parts.has_hidden_rows |= hides_rows(xml);
        if name == "content.xml" {
            parts.ods_content = Some(content);
        }
    }
    Ok(parts)
}

/// calamine does not tell which rows are hidden, so this only tells that some are.
fn hides_rows(xml: &str) -> bool {
    let marks =
        [r#"hidden="1""#, r#"hidden="true""#, r#"visibility="filter""#, r#"visibility="collapse""#];
    let mut places = marks
        .into_iter()
        .filter(|mark| xml.contains(mark))
        .flat_map(|mark| xml.match_indices(mark));
    places.any(|(place, _)| {
        let tag =
            xml.as_bytes()[place.saturating_sub(300)..place].rsplit(|&byte| byte == b'<').next();
        tag.is_some_and(|tag| tag.starts_with(b"row ") || tag.starts_with(b"table:table-row "))
    })
}

fn read_xlsx(bytes: &[u8], has_merges: bool) -> Result<Vec<Sheet>, Error> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut builder = Builder::default();
    for sheet in worksheets(book.sheets_metadata()) {
        let mut reader = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some((found, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
            let mut cell = cell(&found.get_value().clone().into());
            if let Some(format) = format.filter(|_| cell.is_number) {
                show_as(&mut cell, &format.format_code);
            }
            builder.put(found.get_position(), cell)?;
        }
        drop(reader);
        let merges = has_merges.then(|| book.merge_cells_by_sheet_name(&sheet.name));
        builder.end_sheet(sheet, &merges.transpose().map_err(damaged)?.unwrap_or_default())?;
    }
    Ok(builder.sheets)
}

fn read_xls(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut book = Xls::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut builder = Builder::default();
    for sheet in worksheets(book.sheets_metadata()) {
        builder.put_range(&book.worksheet_range(&sheet.name).map_err(damaged)?)?;
        let merges = book.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?;
        builder.end_sheet(sheet, &merges)?;
    }
    Ok(builder.sheets)
}

fn read_ods(bytes: &[u8], content: &[u8]) -> Result<Vec<Sheet>, Error> {
    let mut merges = ods::survey(content)?.into_iter();
    let mut book = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut builder = Builder::default();
    for sheet in worksheets(book.sheets_metadata()) {
        builder.put_range(&book.worksheet_range(&sheet.name).map_err(damaged)?)?;
        builder.end_sheet(sheet, &merges.next().unwrap_or_default())?;
    }
    Ok(builder.sheets)
}

fn worksheets(all: &[calamine::Sheet]) -> Vec<calamine::Sheet> {
    all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect()
}

fn cell(value: &Data) -> Cell {
    let number = |text: String| Cell { text, is_number: true, is_merged: false };
    match value {
        Data::Int(value) => number(value.to_string()),
        // Whole numbers, which most are, skip the slower float formatter.
        Data::Float(value) if f64::from(*value as u32) == *value => {
            number((*value as u32).to_string())
        }
        Data::Float(value) => number(value.to_string()),
        Data::String(text) => Cell::from_text(text),
        // As its serial number, a size that Excel took for a date would pass unnoticed.
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            Cell::from_text(&format!("date {year}-{month:02}-{day:02}"))
        }
        Data::DateTimeIso(date) => Cell::from_text(&format!("date {date}")),
        other => Cell::from_text(&other.to_string()),
    }
}

/// Applies what a number format adds to the meaning: the zeros of `007`, or a unit.
fn show_as(cell: &mut Cell, format: &str) {
    if format.bytes().all(|byte| byte == b'0') && !cell.text.contains(['.', '-']) {
        cell.text = format!("{:0>1$}", cell.text, format.len().min(32));
    } else if let Some(unit) = format.split('"').nth(1).and_then(Scale::parse) {
        cell.text = format!("{} {}", cell.text, unit.symbol);
    }
}

/// Collects cells, and counts them and their text against the limits.
#[derive(Default)]
struct Builder {
    sheets: Vec<Sheet>,
    lines: Vec<Line>,
    cells: usize,
    bytes: usize,
}

impl Builder {
    fn put_range(&mut self, range: &Range<Data>) -> Result<(), Error> {
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, value)| {
            self.put((top + row as u32, left + column as u32), cell(value))
        })
    }

    fn put(&mut self, (row, column): (u32, u32), cell: Cell) -> Result<(), Error> {
        let number = row as usize + 1;
        if cell.text.is_empty() {
            return Ok(());
        }
        match self.lines.last() {
            Some(last) if last.number > number => return Err(damaged("its rows are out of order")),
            Some(last) if last.number == number => {}
            last => {
                let cells = Vec::with_capacity(last.map_or(0, |last| last.cells.len()));
                self.lines.push(Line { number, cells });
            }
        }
        Error::limit(self.lines.len(), limits::ROWS, "rows")?;
        self.set(self.lines.len() - 1, column as usize, cell)
    }

    fn set(&mut self, line: usize, column: usize, cell: Cell) -> Result<(), Error> {
        let cells = &mut self.lines[line].cells;
        self.cells += (column + 1).saturating_sub(cells.len()).max(1);
        self.bytes += cell.text.len();
        Error::limit(column + 1, limits::COLUMNS, "columns")?;
        Error::limit(self.cells, limits::CELLS, "cells")?;
        Error::limit(self.bytes, limits::UNZIPPED_BYTES, "bytes once unzipped")?;
        cells.resize(cells.len().max(column + 1), Cell::default());
        cells[column] = cell;
        Ok(())
    }

    fn end_sheet(&mut self, sheet: calamine::Sheet, merges: &[Dimensions]) -> Result<(), Error> {
        for merge in merges {
            let (top, column) = (merge.start.0 as usize + 1, merge.start.1 as usize);
            let Ok(first) = self.lines.binary_search_by_key(&top, |line| line.number) else {
                continue;
            };
            let end = self.lines.partition_point(|line| line.number <= merge.end.0 as usize + 1);
            let copy = Cell { is_merged: true, ..self.lines[first].cell(column).clone() };
            (first + 1..end).try_for_each(|line| self.set(line, column, copy.clone()))?;
        }
        self.sheets.push(Sheet {
            name: Some(sheet.name),
            is_hidden: sheet.visible != SheetVisible::Visible,
            separator: None,
            lines: std::mem::take(&mut self.lines),
        });
        Ok(())
    }
}
