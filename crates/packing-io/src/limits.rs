//! The largest inputs that the readers accept. [`packing_model::limits`] has those of a problem.

/// Bytes in a problem file or a cargo list.
pub const INPUT_BYTES: usize = 50_000_000;
/// Bytes in a plan file.
pub const PLAN_BYTES: usize = 500_000_000;
/// Bytes in a workbook once it is unzipped.
pub const UNZIPPED_BYTES: usize = 200_000_000;
/// Cells in a cargo list, over all its sheets.
pub const CELLS: usize = 5_000_000;
/// Rows that are not empty, on one sheet of a cargo list.
pub const ROWS: usize = 1_048_576;
/// Columns in a cargo list.
pub const COLUMNS: usize = 1_000;
/// Brackets open at once in JSON or RON.
pub const NESTING: usize = 32;
