//! Typed cells, and the look of a sheet.

use packing_model::{Length, Problem};
use rust_xlsxwriter::{Color, Format, Worksheet};

use crate::words;

/// The most characters that Excel keeps in a cell.
const LONGEST_TEXT: usize = 32_767;

pub(super) type Written<T> = Result<T, rust_xlsxwriter::XlsxError>;

#[derive(Clone, Copy)]
pub(super) enum Cell<'a> {
    Empty,
    Title(&'a str),
    Text(&'a str),
    Number(f64),
    Share(f64),
}

pub(super) fn ordinal(index: usize) -> Cell<'static> {
    Cell::Number((index + 1) as f64)
}

pub(super) fn count(count: u32) -> Cell<'static> {
    Cell::Number(count.into())
}

pub(super) fn length(length: Length) -> Cell<'static> {
    Cell::Number(length.to_f64())
}

/// A worksheet that is written row by row, with one table that runs to its end.
pub(super) struct Sheet {
    worksheet: Worksheet,
    next_row: u32,
    header_row: u32,
    /// Of the table's columns, in characters.
    widths: Vec<usize>,
}

impl Sheet {
    pub(super) fn new(name: &str) -> Written<Self> {
        let mut worksheet = Worksheet::new();
        worksheet.set_name(name)?.set_landscape().set_print_fit_to_pages(1, 0);
        Ok(Self { worksheet, next_row: 0, header_row: 0, widths: Vec::new() })
    }

    /// `{l}` and `{w}` in a head stand for the units of length and of weight.
    pub(super) fn header(&mut self, problem: &Problem, heads: &[&str]) -> Written<()> {
        let bracketed =
            |symbol: Option<&str>| symbol.map_or_else(String::new, |it| format!(" ({it})"));
        let length = bracketed(problem.units().length.map(|unit| unit.symbol()));
        let weight = bracketed(problem.units().weight.map(|unit| unit.symbol()));
        let format =
            Format::new().set_bold().set_font_color(Color::White).set_background_color(0x17324d);
        for (head, column) in heads.iter().zip(0..) {
            let head = head.replace(" {l}", &length).replace(" {w}", &weight);
            // The filter's button takes three characters.
            self.widths.push(head.chars().count() + 3);
            self.worksheet.write_string_with_format(self.next_row, column, head, &format)?;
        }
        self.header_row = self.next_row;
        self.next_row += 1;
        Ok(())
    }

    pub(super) fn row<'a>(&mut self, cells: impl IntoIterator<Item = Cell<'a>>) -> Written<()> {
        let (row, sheet) = (self.next_row, &mut self.worksheet);
        let printable = |text: &str| words::shortened(&words::name(text), LONGEST_TEXT);
        for (cell, column) in cells.into_iter().zip(0..) {
            match cell {
                Cell::Empty => continue,
                Cell::Title(text) => {
                    let format = Format::new().set_bold().set_font_size(16);
                    sheet.write_string_with_format(row, column, printable(text), &format)?
                }
                Cell::Text(text) => {
                    if let Some(width) = self.widths.get_mut(usize::from(column)) {
                        *width = text.chars().count().min(60).max(*width);
                    }
                    sheet.write_string(row, column, printable(text))?
                }
                Cell::Number(number) => sheet.write_number(row, column, number)?,
                Cell::Share(share) => {
                    let format = Format::new().set_num_format("0.0%");
                    sheet.write_number_with_format(row, column, share, &format)?
                }
            };
        }
        self.next_row += 1;
        Ok(())
    }

    pub(super) fn finish(mut self) -> Written<Worksheet> {
        for (&width, column) in self.widths.iter().zip(0..) {
            self.worksheet.set_column_width(column, (width + 2) as f64)?;
        }
        if self.header_row == 0 {
            let last_column = self.widths.len() as u16 - 1;
            self.worksheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
            self.worksheet.autofilter(0, 0, self.next_row - 1, last_column)?;
        }
        Ok(self.worksheet)
    }
}
