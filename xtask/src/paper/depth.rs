//! Figure 9: the depth table of a packing.

use anyhow::{Context, Result};
use packing_decode::DepthMatrix;
use packing_model::{Gene, Length};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::printed::{self, Solution};
use crate::report::{Cell, Report, Table};

/// One wall of each kind.
const WALLS: usize = 3;
const CELL: (i32, i32) = (96, 44);

pub(super) fn add_figure_9(report: &mut Report, solutions: &[Solution]) -> Result<()> {
    let Solution { instance, problem, genes, .. } =
        solutions.first().context("no solution is printed")?;
    let genes = &genes[..genes.len().min(WALLS)];
    let matrix = DepthMatrix::new(&printed::decode(problem, genes))?;
    let depths = Depths::new(&matrix);

    report.heading("Figure 9: the depth table");
    report.text(&format!(
        "The free height in centimetres over each part of the floor of {instance}, after the first \
         walls of its printed solution, {}. Equal rows and equal columns are shown once. Equation 21 \
         gives a utilisation of {:.2}%.",
        Gene::format_sequence(genes),
        100.0 * matrix.utilisation(),
    ));
    let svg = depths.svg(problem.containers()[0].size.height)?;
    let picture = report.picture("figure-9", "The depth table", svg);
    report.text(&picture);
    report.data("figure-9", depths.table());
    Ok(())
}

/// A depth matrix whose equal neighbouring rows and columns are merged.
struct Depths {
    columns: Vec<String>,
    rows: Vec<(String, Vec<Length>)>,
}

impl Depths {
    fn new(matrix: &DepthMatrix) -> Self {
        let all: Vec<&[Length]> = matrix.rows().collect();
        let bands = |axis: char, count: usize, same: &dyn Fn(usize, usize) -> bool| {
            let indices = Vec::from_iter(0..count);
            let bands = indices.chunk_by(|&first, &next| same(first, next)).map(|band| {
                let [from, to] =
                    [band[0], band[0] + band.len()].map(|it| matrix.cell() * it as u32);
                (format!("{axis} {from}–{to}"), band[0])
            });
            bands.collect::<Vec<_>>()
        };
        let columns = bands('x', all[0].len(), &|a, b| all.iter().all(|row| row[a] == row[b]));
        let rows =
            bands('y', all.len(), &|a, b| all[a] == all[b]).into_iter().map(|(name, row)| {
                (name, columns.iter().map(|&(_, column)| all[row][column]).collect())
            });
        Self { rows: rows.collect(), columns: columns.into_iter().map(|(name, _)| name).collect() }
    }

    fn table(&self) -> Table {
        let mut table =
            Table::new(["Across"].into_iter().chain(self.columns.iter().map(|it| &**it)));
        for (name, depths) in &self.rows {
            let depths = depths.iter().map(|depth| Cell::Number(depth.to_string()));
            table.push([Cell::text(name)].into_iter().chain(depths));
        }
        table
    }

    /// The fuller a cell, the darker.
    fn svg(&self, height: Length) -> Result<String> {
        let corner = |column: usize, row: usize| (column as i32 * CELL.0, row as i32 * CELL.1);
        let (right, bottom) = corner(self.columns.len() + 1, self.rows.len() + 1);
        let mut svg = String::new();
        {
            let size = (right as u32 + 8, bottom as u32 + 8);
            let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            page.fill(&WHITE)?;
            let style =
                TextStyle::from(("sans-serif", 17)).pos(Pos::new(HPos::Center, VPos::Center));
            let write = |text: &str, column, row| {
                let (x, y) = corner(column, row);
                page.draw_text(text, &style, (x + CELL.0 / 2, y + CELL.1 / 2))
            };
            (1..).zip(&self.columns).try_for_each(|(column, name)| write(name, column, 0))?;
            for (row, (name, depths)) in (1..).zip(&self.rows) {
                write(name, 0, row)?;
                for (column, depth) in (1..).zip(depths) {
                    let shade = RGBColor(70, 140, 200).mix(1.0 - depth.to_f64() / height.to_f64());
                    let corners = [corner(column, row), corner(column + 1, row + 1)];
                    page.draw(&Rectangle::new(corners, shade.filled()))?;
                    page.draw(&Rectangle::new(corners, BLACK.mix(0.4)))?;
                    write(&depth.to_string(), column, row)?;
                }
            }
            page.present()?;
        }
        Ok(svg)
    }
}
