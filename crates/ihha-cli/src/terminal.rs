//! All that the commands print goes through here. Unlike `println!`, it survives a closed pipe,
//! and keeps the control characters in users' text away from the terminal.

use std::fmt::Display;
use std::io::{self, ErrorKind, IsTerminal, Write};

use anstream::{AutoStream, ColorChoice};
use anyhow::Context;
use clap::builder::styling::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

/// Where lines for people go: standard error, when standard output is for a program.
#[derive(Clone, Copy)]
pub(crate) enum Stream {
    Output,
    Error,
}

impl Stream {
    pub(crate) fn say(self, text: impl Display) -> anyhow::Result<()> {
        self.write("", Style::new(), &text)
    }

    /// Starts with `headline` in bold.
    pub(crate) fn announce(self, headline: &str, rest: impl Display) -> anyhow::Result<()> {
        self.write(headline, Style::new().bold(), &rest)
    }

    fn write(self, start: &str, style: Style, rest: &dyn Display) -> anyhow::Result<()> {
        // This honours NO_COLOR, CLICOLOR_FORCE and pipes.
        let colour = match self {
            Self::Output => AutoStream::choice(&io::stdout()),
            Self::Error => AutoStream::choice(&io::stderr()),
        };
        let style = if colour == ColorChoice::Never { Style::new() } else { style };
        let text = format!("{style}{}{style:#}{}\n", printable(&start), printable(rest));
        match self {
            Self::Output => data(text),
            Self::Error => {
                to_error(&text);
                Ok(())
            }
        }
    }
}

/// Prints lines for people on standard output.
pub(crate) fn say(text: impl Display) -> anyhow::Result<()> {
    Stream::Output.say(text)
}

/// Prints lines for people on standard error.
pub(crate) fn note(text: impl Display) {
    to_error(&(printable(&text) + "\n"));
}

pub(crate) fn warn(text: impl Display) {
    let _ = Stream::Error.write("warning: ", AnsiColor::Yellow.on_default().bold(), &text);
}

pub(crate) fn error(text: impl Display) {
    let _ = Stream::Error.write("error: ", AnsiColor::Red.on_default().bold(), &text);
}

/// Rewrites the one line of progress, if standard error is a terminal. An empty text clears it.
pub(crate) fn progress(text: &str) {
    if io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb") {
        to_error(&format!("\r\x1b[K{}", printable(&text)));
    }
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
    let one_line = |cell: &String| printable(cell).replace('\n', " ");
    let rows: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(one_line).collect()).collect();
    let widest = |column: usize| rows.iter().filter_map(|row| Some(row.get(column)?.width())).max();
    let widths: Vec<usize> = (0..).map_while(widest).collect();
    let lines = rows.iter().map(|row| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            let padding = " ".repeat(width - cell.width());
            if column < texts { format!("{cell}{padding}") } else { padding + cell }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// Each line moved two spaces right, and past the first `most` only their number.
pub(crate) fn indented(text: &str, most: usize) -> String {
    let mut lines: Vec<String> = text.lines().take(most).map(|line| format!("  {line}")).collect();
    let rest = text.lines().count() - lines.len();
    if rest > 0 {
        lines.push(format!("  … and {} more", crate::words::grouped(rest)));
    }
    lines.join("\n")
}

fn to_error(text: &str) {
    // With standard error gone, there is nowhere left to complain.
    let _ = io::stderr().write_all(text.as_bytes());
}

fn printable(text: &dyn Display) -> String {
    let is_unsafe = |letter: char| {
        let reorders = matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        reorders || (letter.is_control() && letter != '\n')
    };
    let text = text.to_string();
    if !text.contains(is_unsafe) {
        return text;
    }
    let escape = |letter: char| {
        if is_unsafe(letter) { letter.escape_default().to_string() } else { letter.into() }
    };
    text.chars().map(escape).collect()
}
