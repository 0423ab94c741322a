use std::str::FromStr;

use packing_model::{LengthUnit, WeightUnit};

use super::{Correction, Field};
use crate::Error;
use crate::error::quoted;

/// Overrules what the reader of a cargo list would work out for itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ListOptions {
    /// Of every size that has no unit in its own cell or row.
    pub length_unit: Option<LengthUnit>,
    /// Of every weight that has no unit in its own cell or row.
    pub weight_unit: Option<WeightUnit>,
    /// A workbook's sheet, by name or by number from 1.
    pub sheet: Option<String>,
    /// Of a text file, such as `windows-1252` or `gbk`.
    pub encoding: Option<String>,
    /// Settles numbers such as `1,200`.
    pub decimal_mark: Option<DecimalMark>,
    /// What some of the columns hold. The rest are read by their headers.
    pub columns: Vec<ColumnChoice>,
    /// Cells to change before the list is read. With several sheets, they need `sheet`.
    pub corrections: Vec<Correction>,
}

/// The sign between a number's whole part and its decimals. The other one groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1,200.5`
    Point,
    /// `1.200,5`
    Comma,
}

/// What one column holds, written `quantity=Cartons`, `weight=F` or `ignore=Pcs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColumnChoice {
    pub(super) field: Option<Field>,
    pub(super) column: String,
}

impl ColumnChoice {
    /// `column` is a header, a letter, or a number from 1. With no `field`, it is ignored.
    ///
    /// Where a letter is also a header, such as `H`, it is the header. `#8` is always the eighth
    /// column.
    pub fn new(field: Option<Field>, column: impl Into<String>) -> Self {
        Self { field, column: column.into() }
    }
}

impl FromStr for ColumnChoice {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let parts = text.split_once('=').filter(|(_, column)| !column.trim().is_empty());
        let Some((field, column)) = parts else {
            let text = quoted(text);
            return Err(Error::invalid(format!(
                "{text} is not FIELD=COLUMN; write it as in quantity=Cartons, weight=F or ignore=Pcs"
            )));
        };
        let ignored = field.trim().eq_ignore_ascii_case("ignore");
        Ok(Self::new((!ignored).then(|| field.parse()).transpose()?, column.trim()))
    }
}

impl FromStr for DecimalMark {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.trim().to_lowercase().as_str() {
            "point" | "dot" | "." => Ok(Self::Point),
            "comma" | "," => Ok(Self::Comma),
            _ => Err(Error::invalid(format!("{} is neither point nor comma", quoted(text)))),
        }
    }
}
