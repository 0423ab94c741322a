use anyhow::Result;

/// Rows of cells under named columns.
pub(crate) struct Table {
    columns: Vec<String>,
    rows: Vec<Vec<Cell>>,
}

#[derive(Clone)]
pub(crate) enum Cell {
    Text(String),
    /// Already rounded, so that every format shows the same digits.
    Number(String),
    Empty,
}

impl Table {
    pub(crate) fn new<T: ToString>(columns: impl IntoIterator<Item = T>) -> Self {
        Self { columns: columns.into_iter().map(|it| it.to_string()).collect(), rows: Vec::new() }
    }

    pub(crate) fn push(&mut self, cells: impl IntoIterator<Item = Cell>) {
        let row: Vec<Cell> = cells.into_iter().collect();
        assert_eq!(row.len(), self.columns.len(), "a row has a cell for each column");
        self.rows.push(row);
    }

    pub(crate) fn without_empty_columns(mut self) -> Self {
        for column in (0..self.columns.len()).rev() {
            if self.rows.iter().all(|row| matches!(row[column], Cell::Empty)) {
                self.columns.remove(column);
                self.rows.iter_mut().for_each(|row| drop(row.remove(column)));
            }
        }
        self
    }

    /// Padded, so that it reads as well in a terminal.
    pub(super) fn markdown(&self) -> String {
        let mut lines = vec![String::from("|"); self.rows.len() + 2];
        for (column, name) in self.columns.iter().enumerate() {
            let cells = || self.rows.iter().map(|row| &row[column]);
            let mut texts: Vec<_> =
                [&**name].into_iter().chain(cells().map(Cell::shown)).map(escaped).collect();
            let width = texts.iter().map(|text| text.chars().count()).fold(3, usize::max);
            let is_numeric = cells().any(|cell| matches!(cell, Cell::Number(_)));
            texts.insert(1, "-".repeat(width - 1) + if is_numeric { ":" } else { "-" });
            for (line, text) in lines.iter_mut().zip(texts) {
                *line += &if is_numeric {
                    format!(" {text:>width$} |")
                } else {
                    format!(" {text:width$} |")
                };
            }
        }
        lines.join("\n") + "\n"
    }

    pub(super) fn csv(&self) -> Result<String> {
        // A spreadsheet would take such a text for a formula.
        let as_text = |text: &str| match text.starts_with(['=', '+', '-', '@']) {
            true => format!("'{text}"),
            false => text.to_owned(),
        };
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(self.columns.iter().map(|name| as_text(name)))?;
        for row in &self.rows {
            writer.write_record(row.iter().map(|cell| match cell {
                Cell::Text(text) => as_text(text),
                other => other.shown().to_owned(),
            }))?;
        }
        Ok(String::from_utf8(writer.into_inner()?)?)
    }

    pub(super) fn json(&self) -> Result<String> {
        let value = |cell: &Cell| match cell {
            Cell::Text(text) => serde_json::Value::from(&**text).to_string(),
            Cell::Number(digits) => digits.clone(),
            Cell::Empty => "null".to_owned(),
        };
        let row =
            |row: &Vec<Cell>| format!("  [{}]", Vec::from_iter(row.iter().map(value)).join(","));
        let rows = Vec::from_iter(self.rows.iter().map(row)).join(",\n");
        Ok(format!(
            "{{\"columns\": {}, \"rows\": [\n{rows}\n]}}",
            serde_json::to_string(&self.columns)?
        ))
    }
}

impl Cell {
    pub(crate) fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    pub(crate) fn number(value: impl Into<Option<f64>>, decimals: usize) -> Self {
        let finite = value.into().filter(|value| value.is_finite());
        finite.map_or(Self::Empty, |value| {
            let digits = format!("{value:.decimals$}");
            let is_zero = digits.chars().all(|letter| "-0.".contains(letter));
            Self::Number(if is_zero { digits.replace('-', "") } else { digits })
        })
    }

    /// A utilisation that is already in percent.
    pub(crate) fn percent(value: impl Into<Option<f64>>) -> Self {
        Self::number(value, 2)
    }

    pub(crate) fn count(count: impl Into<Option<u64>>) -> Self {
        count.into().map_or(Self::Empty, |count| Self::Number(count.to_string()))
    }

    fn shown(&self) -> &str {
        match self {
            Self::Text(text) | Self::Number(text) => text,
            Self::Empty => "",
        }
    }
}

/// A config's words as plain text, for Markdown and for terminals.
pub(super) fn escaped(text: &str) -> String {
    let letters = text.chars().flat_map(|letter| {
        let escape = "\\|<[*`".contains(letter).then_some('\\');
        escape.into_iter().chain([if letter.is_control() { ' ' } else { letter }])
    });
    letters.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text_in_each_format() {
        let mut table = Table::new(["Name", "Fill", "Unused"]);
        table.push([Cell::text("=a|b"), Cell::percent(-0.001), Cell::Empty]);
        let table = table.without_empty_columns();
        assert_eq!(table.markdown(), "| Name  | Fill |\n| ----- | ---: |\n| =a\\|b | 0.00 |\n");
        assert_eq!(table.csv().unwrap(), "Name,Fill\n'=a|b,0.00\n");
        let json: serde_json::Value = serde_json::from_str(&table.json().unwrap()).unwrap();
        assert_eq!(json["rows"], serde_json::json!([["=a|b", 0.0]]));
    }
}
