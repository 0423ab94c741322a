//! All that the commands print goes through here. Unlike `println!`, it survives a closed pipe,
//! and keeps the control characters in users' text away from the terminal.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use anyhow::Context;

/// Prints lines for people on standard output.
pub(crate) fn say(text: impl Display) -> anyhow::Result<()> {
    data(printable(&text))
}

/// Prints lines for people on standard error.
pub(crate) fn note(text: impl Display) {
    // With standard error gone, there is nowhere left to complain.
    let _ = io::stderr().write_all(printable(&text).as_bytes());
}

/// Writes to standard output as it is. A reader that has left is no error.
pub(crate) fn data(bytes: impl AsRef<[u8]>) -> anyhow::Result<()> {
    let mut output = io::stdout().lock();
    match output.write_all(bytes.as_ref()).and_then(|()| output.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome.context("cannot write to standard output"),
    }
}

/// Lines up rows of cells. The first `texts` columns go left, and the rest right.
pub(crate) fn table(rows: &[Vec<String>], texts: usize) -> String {
    let width = |cell: &String| cell.chars().count();
    let widest = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(width).max();
    let widths: Vec<usize> = (0..).map_while(widest).collect();
    let lines = rows.iter().map(|row| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            let cell = cell.replace('\n', " ");
            if column < texts { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    });
    lines.collect::<Vec<_>>().join("\n")
}

fn printable(text: &dyn Display) -> String {
    let mut lines = String::new();
    for letter in text.to_string().chars() {
        let reorders = matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if reorders || (letter.is_control() && letter != '\n') {
            lines.extend(letter.escape_default());
        } else {
            lines.push(letter);
        }
    }
    lines + "\n"
}
