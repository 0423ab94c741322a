//! Bytes to sheets of cells.

mod delimited;
#[cfg(feature = "workbooks")]
mod ods;
#[cfg(feature = "workbooks")]
mod workbook;

use encoding_rs::{Encoding, UTF_8};

use super::language::{Phrase, numbers_in};
use crate::error::quoted;
use crate::{Error, limits, text};

pub(super) struct Source {
    pub(super) format: String,
    pub(super) sheets: Vec<Sheet>,
    /// Why the cells may not be what their author saw.
    pub(super) doubt: Option<String>,
}

#[derive(Default)]
pub(super) struct Sheet {
    /// Only a workbook's sheets have names.
    pub(super) name: Option<String>,
    pub(super) is_hidden: bool,
    /// Only text has a separator.
    pub(super) separator: Option<u8>,
    /// None is empty.
    pub(super) lines: Vec<Line>,
}

pub(super) struct Line {
    pub(super) number: usize,
    pub(super) cells: Vec<Cell>,
}

#[derive(Clone, Default)]
pub(super) struct Cell {
    pub(super) text: String,
    /// A workbook stored it as a number, so its point is a decimal point.
    pub(super) is_number: bool,
    /// It is merged with the cell above, and repeats that one's text.
    pub(super) is_merged: bool,
}

pub(super) fn open(bytes: &[u8], encoding: Option<&str>) -> Result<Source, Error> {
    Error::limit(bytes.len(), limits::INPUT_BYTES, "bytes")?;
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        #[cfg(feature = "workbooks")]
        return workbook::open(bytes);
        #[cfg(not(feature = "workbooks"))]
        return Err(not_a_table("a workbook, and the feature `workbooks` is off"));
    }
    let signatures: [(&[u8], &str); 4] = [
        (b"%PDF", "a PDF"),
        (b"\x89PNG", "a picture"),
        (b"\xff\xd8\xff", "a picture"),
        (b"\x1f\x8b", "compressed"),
    ];
    if let Some((_, kind)) = signatures.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(not_a_table(kind));
    }
    let text = text::any(bytes, encoding, known_words)?;
    let content = text.content.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a']);
    if let Some((before, _)) = content.split_once('\0') {
        let line = before.matches('\n').count() + 1;
        return Err(not_a_table(&format!("no text, since line {line} has a zero byte")));
    }
    if content.trim_start().starts_with('<') && content.trim_end().ends_with('>') {
        return Err(not_a_table("a web page or XML"));
    }
    let (sheet, separated) = delimited::read(text::unfenced(content))?;
    Ok(Source {
        format: format!("{separated}, {}", text.encoding.name()),
        sheets: vec![sheet],
        doubt: guessed_encoding(content, text.encoding).filter(|_| encoding.is_none()),
    })
}

/// A warning, unless the text is Unicode or some known word bears its code page out.
fn guessed_encoding(text: &str, encoding: &'static Encoding) -> Option<String> {
    // UTF-16 too has UTF-8 as its output encoding.
    if encoding.output_encoding() == UTF_8 {
        return None;
    }
    let sample: Vec<&str> = non_ascii_cells(text).take(200).collect();
    let first = quoted(sample.first()?);
    sample.iter().all(|cell| !is_known(cell)).then(|| {
        let name = encoding.name();
        format!(
            "the encoding is not marked, and {name} is a guess; if {first} is misspelt, save the \
             list as UTF-8 or xlsx, or name the encoding with --encoding"
        )
    })
}

fn non_ascii_cells(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', ';', '\t', '|', '\r', '\n']).filter(|cell| !cell.is_ascii())
}

/// How many of the cells that depend on the encoding are words that lists use.
fn known_words(text: &str) -> usize {
    non_ascii_cells(text).filter(|cell| is_known(cell)).count()
}

fn is_known(cell: &str) -> bool {
    let phrase = Phrase::new(cell);
    (phrase.is_known() && !phrase.concepts.is_empty()) || numbers_in(&Cell::from_text(cell)) > 0
}

fn not_a_table(what: &str) -> Error {
    Error::invalid(format!("is {what}; save the list from a spreadsheet as xlsx or CSV"))
}

impl Line {
    pub(super) fn cell(&self, column: usize) -> &Cell {
        static EMPTY: Cell = Cell { text: String::new(), is_number: false, is_merged: false };
        self.cells.get(column).unwrap_or(&EMPTY)
    }

    pub(super) fn text(&self, column: usize) -> &str {
        &self.cell(column).text
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.text.is_empty())
    }
}

impl Cell {
    /// Trimmed, on one line, and out of the `="007"` that keeps Excel from dropping zeros.
    pub(super) fn from_text(text: &str) -> Self {
        let unseen = |letter: char| {
            letter.is_whitespace()
                || matches!(letter, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
        };
        let text = text.trim_matches(unseen);
        let text = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(text);
        let text = if text.contains(['\n', '\r', '\t']) {
            text.split_whitespace().collect::<Vec<_>>().join(" ")
        } else {
            text.to_owned()
        };
        Self { text, ..Self::default() }
    }

    /// Empty, or one of the ways to write that there is no value.
    pub(super) fn is_blank(&self) -> bool {
        const NOTHING: [&str; 13] =
            ["", "-", "--", "–", "—", "/", "n/a", "na", "n.a.", "null", "none", "nan", "\\N"];
        !self.text.starts_with(|letter: char| letter.is_ascii_digit())
            && NOTHING.iter().any(|nothing| self.text.eq_ignore_ascii_case(nothing))
    }
}
