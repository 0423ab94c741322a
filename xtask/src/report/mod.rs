//! A folder of results: one Markdown page, a CSV file for each table, and all tables as JSON.

mod plot;
mod table;

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};

pub(crate) use self::plot::{Axis, Plot};
pub(crate) use self::table::{Cell, Table};
use crate::study::Provenance;

const FORMAT_VERSION: u32 = 1;

pub(crate) struct Report {
    title: String,
    /// The page after its title and provenance.
    markdown: String,
    /// Each with the stem of its file.
    tables: Vec<(String, Table)>,
    pictures: Vec<(String, String)>,
    /// What the terminal shows at the end.
    headline: String,
}

impl Report {
    pub(crate) fn new(title: &str) -> Self {
        let (markdown, headline) = Default::default();
        Self { title: title.to_owned(), markdown, tables: vec![], pictures: vec![], headline }
    }

    pub(crate) fn heading(&mut self, heading: &str) {
        self.text(&format!("## {heading}"));
    }

    /// Adds a block of Markdown.
    pub(crate) fn text(&mut self, markdown: &str) {
        self.markdown += &format!("\n{}\n", markdown.trim_end());
    }

    /// Shows a table, and stores it as `name`.
    pub(crate) fn table(&mut self, name: &str, table: Table) {
        self.text(&table.markdown());
        self.data(name, table);
    }

    /// As [`table`](Self::table), and the terminal shows it too.
    pub(crate) fn headline_table(&mut self, name: &str, caption: &str, table: Table) {
        self.headline += &format!("{caption}\n\n{}\n", table.markdown());
        self.table(name, table);
    }

    /// Stores a table that the page does not show.
    pub(crate) fn data(&mut self, name: &str, table: Table) {
        self.tables.push((name.to_owned(), table));
    }

    /// Stores an SVG picture, and returns the Markdown that shows it.
    pub(crate) fn picture(&mut self, name: &str, description: &str, svg: String) -> String {
        self.pictures.push((format!("{name}.svg"), svg));
        format!("![{description}]({name}.svg)")
    }

    pub(crate) fn plot(&mut self, name: &str, plot: &Plot) -> Result<()> {
        let markdown = self.picture(name, &plot.title, plot.svg()?);
        self.text(&markdown);
        Ok(())
    }

    /// Writes the files, and shows the main tables on standard output.
    pub(crate) fn publish(
        &self,
        folder: &Path,
        provenance: &Provenance,
        config: &str,
    ) -> Result<()> {
        let write = |name: &str, contents: &str| {
            let path = folder.join(name);
            let made = path.parent().map_or(Ok(()), std::fs::create_dir_all);
            let written = made.and_then(|()| packing_io::write_file(&path, contents));
            written.with_context(|| format!("cannot write {}", path.display()))
        };
        for (name, table) in &self.tables {
            write(&format!("{name}.csv"), &table.csv()?)?;
        }
        for (name, svg) in &self.pictures {
            write(name, svg)?;
        }
        write("results.json", &self.json(provenance, config)?)?;
        write("README.md", &self.page(provenance))?;
        let page = folder.join("README.md");
        // The results are safe on disk, so a closed pipe loses nothing.
        let _ = writeln!(std::io::stdout(), "{}All results: {}", self.headline, page.display());
        Ok(())
    }

    fn page(&self, provenance: &Provenance) -> String {
        let Provenance { command, commit, hardware, jobs } = provenance;
        let files = self.tables.iter().map(|(name, _)| format!("[{name}.csv]({name}.csv), "));
        format!(
            "# {}\n\n- Command: `{command}`\n- Commit: {commit}\n- Hardware: {hardware}\n\
             - Runs at a time: {jobs}\n- Data: {}[results.json](results.json)\n{}",
            table::escaped(&self.title),
            files.collect::<String>(),
            self.markdown,
        )
    }

    /// Written out so that each row of a table is one line, which keeps diffs readable.
    fn json(&self, provenance: &Provenance, config: &str) -> Result<String> {
        use serde_json::to_string as json;
        let tables =
            self.tables.iter().map(|(name, it)| Ok(format!("{}: {}", json(name)?, it.json()?)));
        Ok(format!(
            "{{\n\"format_version\": {FORMAT_VERSION},\n\"title\": {},\n\"provenance\": {},\n\
             \"config\": {},\n\"tables\": {{\n{}\n}}\n}}\n",
            json(&self.title)?,
            json(provenance)?,
            json(config)?,
            tables.collect::<Result<Vec<_>>>()?.join(",\n"),
        ))
    }
}
