//! `ihha template`

use std::path::{Path, PathBuf};

use anyhow::{Context, bail};
use clap::ValueHint;
use packing_io::{CargoList, ListOptions, template_csv};
use rust_xlsxwriter::{Format, Workbook, XlsxError};

use crate::{output, terminal};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A new .csv, .tsv or .xlsx list, a new .json problem, or - for standard output
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,
}

pub(crate) fn run(Arguments { file }: &Arguments) -> anyhow::Result<()> {
    if file == Path::new("-") {
        return terminal::data(template_csv());
    }
    write(file).with_context(|| output::cannot_write(file))?;
    let container = if output::extension(file) == "json" { "" } else { " --container 40hc" };
    terminal::say(format_args!(
        "Wrote {0}. Put your cargo in place of its three items; only the sizes are required. Then:\n  \
         ihha solve {0}{container} -o plan.html",
        file.display()
    ))
}

fn write(file: &Path) -> anyhow::Result<()> {
    if file.symlink_metadata().is_ok() {
        bail!("it exists already; choose another name");
    }
    output::ensure_writable(file)?;
    let bytes = match output::extension(file).as_str() {
        "csv" => template_csv().into(),
        "tsv" => template_csv().replace(',', "\t").into_bytes(),
        "xlsx" => workbook()?,
        "json" => problem()?.into_bytes(),
        _ => bail!("its name must end in .csv, .tsv, .xlsx or .json"),
    };
    Ok(packing_io::write_file(file, bytes)?)
}

fn problem() -> Result<String, packing_io::Error> {
    let mut draft =
        CargoList::read(template_csv().as_bytes(), &ListOptions::default())?.into_draft()?;
    draft.set_containers(&["40hc".parse()?])?;
    Ok(packing_io::problem_json(&draft.into_problem()?))
}

fn workbook() -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("Cargo")?;
    // As text, a name such as 007 keeps its zeros.
    sheet.set_column_format(0, &Format::new().set_num_format("@"))?;
    sheet.set_row_format(0, &Format::new().set_bold())?.set_freeze_panes(1, 0)?;
    for (row, line) in (0..).zip(template_csv().lines()) {
        for (column, cell) in (0..).zip(line.split(',')) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write_number(row, column, number)?,
                Err(_) => sheet.write_string(row, column, cell)?,
            };
        }
    }
    sheet.autofit().set_column_width(0, 24)?;
    book.save_to_buffer()
}
