//! Tests of the public functions, on plans that are built here.

mod csv;
mod html;
mod plans;
mod steps;
mod svg;
#[cfg(feature = "xlsx")]
mod xlsx;
