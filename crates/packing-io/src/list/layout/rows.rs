//! Tells cargo from totals, headings and footnotes.

use super::Purpose;
use super::header::Header;
use crate::error::quoted;
use crate::list::language::{Amount, Concept, Phrase, numbers_in};
use crate::list::remark::{Findings, name_rows};
use crate::list::source::{Cell, Line, Sheet};
use crate::list::{Field, Remark, RowKind};

/// One for each of the sheet's lines.
pub(super) fn classify(
    sheet: &Sheet,
    header: &Header,
    purpose: Purpose,
    findings: &mut Findings,
) -> Vec<RowKind> {
    let mut kinds = vec![RowKind::Title; header.lines.start];
    kinds.resize(header.lines.end, RowKind::Header);
    if !header.is_complete(purpose) {
        kinds.resize(sheet.lines.len(), RowKind::Skipped);
        return kinds;
    }
    let mut judge = Judge::new(&sheet.lines[header.lines.clone()], header);
    let body = &sheet.lines[header.lines.end..];
    let last_whole = body.iter().rposition(|line| judge.has_all_sizes(line));
    kinds.extend(
        body.iter().enumerate().map(|(index, line)| judge.kind(line, Some(index) >= last_whole)),
    );

    let mut contents = Vec::new();
    let mut is_footer = false;
    for (index, (line, kind)) in sheet.lines.iter().zip(&kinds).enumerate() {
        let is_past_cargo = last_whole.is_none_or(|last| index >= header.lines.end + last);
        is_footer |= is_past_cargo && *kind == RowKind::Total;
        let remark = |why: &str| Remark::new(format!("{} {why}", summary(line))).row(line.number);
        match kind {
            RowKind::Title if judge.has_all_sizes(line) && !judge.sizes.is_empty() => {
                findings.warn(remark("stands above the header, and is not read"));
            }
            RowKind::Skipped if judge.is_merged_upward(line) => contents.push(line.number),
            RowKind::Skipped if !is_footer => findings.warn(remark("has no sizes, and is skipped")),
            RowKind::Cargo if sheet.separator.is_some() => check_width(line, &judge, findings),
            _ => {}
        }
    }
    if !contents.is_empty() {
        findings.note(format!(
            "{}: merged with the row above, so in the same boxes",
            name_rows(&contents)
        ));
    }
    if !kinds.contains(&RowKind::Cargo) {
        findings.fault(Remark::new("the list has no rows of cargo; add them under its header"));
    }
    kinds
}

struct Judge<'a> {
    header_lines: &'a [Line],
    id: Option<usize>,
    sizes: Vec<usize>,
    count: Option<usize>,
    /// Of the count column: since the top, and since the last total.
    sums: [i128; 2],
    follows_total: bool,
}

impl<'a> Judge<'a> {
    fn new(header_lines: &'a [Line], header: &Header) -> Self {
        let columns = |test: fn(Field) -> bool| {
            (0..header.headings.len())
                .filter(move |&it| header.headings[it].field.is_some_and(test))
        };
        Self {
            header_lines,
            id: columns(|field| field == Field::Id).next(),
            sizes: columns(Field::is_size).collect(),
            count: columns(|it| matches!(it, Field::Quantity | Field::Pieces | Field::BoxNumbers))
                .next(),
            sums: [0; 2],
            follows_total: false,
        }
    }

    fn kind(&mut self, line: &Line, is_at_end: bool) -> RowKind {
        let count = self.count.map(|column| line.cell(column));
        let amount = count.and_then(Amount::of);
        let values = amount.map_or([None; 2], |amount| [amount.with_point, amount.with_comma]);
        let is_sum = values.iter().flatten().any(|value| *value > 0 && self.sums.contains(value));
        let sizes = self.sizes.iter().filter(|&&column| has_digit(line.cell(column))).count();
        let is_nameless = self.id.is_none_or(|column| line.cell(column).is_blank());

        let kind = if sizes == 0 && self.header_lines.iter().any(|header| repeats(line, header)) {
            RowKind::Header
        } else if self.is_merged_upward(line) {
            RowKind::Skipped
        } else if self.has_all_sizes(line) {
            // Some people sum every column, the sizes too.
            let may_sum =
                (is_at_end || is_sum) && self.sums[0] + i128::from(self.count.is_none()) > 0;
            if may_sum && total_label(line).is_some_and(|label| label.is_known())
                || (self.sizes.is_empty() && is_nameless && is_sum)
            {
                RowKind::Total
            } else {
                RowKind::Cargo
            }
        } else if total_label(line).is_some() || (sizes == 0 && is_nameless && is_sum) {
            RowKind::Total
        } else {
            let numbers = sizes + usize::from(count.is_some_and(has_digit));
            let is_labelled = line.filled().next().is_some_and(|it| it.text.ends_with([':', '：']));
            let is_aside = is_labelled
                || (is_at_end && self.follows_total)
                || self.header_lines.is_empty() && self.sums[0] == 0;
            let texts = self.sizes.iter().filter(|&&column| !line.cell(column).is_blank()).count();
            let is_named_row = texts == self.sizes.len() && texts > 1;
            if numbers > usize::from(is_aside) || (is_named_row && !is_aside) {
                RowKind::Cargo
            } else {
                RowKind::Skipped
            }
        };
        match kind {
            RowKind::Cargo => {
                let value = values.into_iter().flatten().max().unwrap_or(0);
                self.sums = self.sums.map(|sum| sum + value);
                self.follows_total = false;
            }
            RowKind::Total => (self.sums[1], self.follows_total) = (0, true),
            _ => {}
        }
        kind
    }

    /// A list of quantities has no sizes, and its count stands for them.
    fn has_all_sizes(&self, line: &Line) -> bool {
        match self.sizes[..] {
            [] => self.count.is_some_and(|column| has_digit(line.cell(column))),
            [column] => numbers_in(line.cell(column)) == 3,
            _ => self.sizes.iter().all(|&column| has_digit(line.cell(column))),
        }
    }

    /// Several goods in one carton have a row each, and one merged cell for its count.
    fn is_merged_upward(&self, line: &Line) -> bool {
        match self.count {
            Some(column) => line.cell(column).is_merged,
            None => self.sizes.iter().all(|&column| line.cell(column).is_merged),
        }
    }
}

fn has_digit(cell: &Cell) -> bool {
    cell.text.contains(char::is_numeric)
}

fn repeats(line: &Line, header: &Line) -> bool {
    line.filled().map(|cell| &cell.text).eq(header.filled().map(|cell| &cell.text))
}

/// The row's first text, if it starts or ends with a word for a sum.
fn total_label(line: &Line) -> Option<Phrase> {
    let label = line.filled().find(|cell| !cell.is_blank() && numbers_in(cell) == 0)?;
    let phrase = Phrase::new(&label.text);
    [phrase.concepts.first(), phrase.concepts.last()]
        .contains(&Some(&Concept::Total))
        .then_some(phrase)
}

/// An unquoted separator inside a value moves every later value one column to the right.
fn check_width(line: &Line, judge: &Judge<'_>, findings: &mut Findings) {
    let Some(width) = judge.header_lines.iter().map(|header| header.cells.len()).max() else {
        return;
    };
    let count = line.cells.len();
    // One header may stand over three sizes.
    let width = width.max(judge.sizes.last().map_or(0, |last| last + 1));
    if line.cells.iter().skip(width).any(|cell| !cell.text.is_empty()) {
        let message = format!(
            "has {count} cells, and the header has {width}; put quotes around any value that \
             holds the separator, such as \"35,5\""
        );
        findings.fault(Remark::new(message).row(line.number));
    }
}

fn summary(line: &Line) -> String {
    quoted(&line.filled().take(8).map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" | "))
}
