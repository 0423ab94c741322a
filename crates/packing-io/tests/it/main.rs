//! The readers and writers, through the crate's public API.

mod columns;
mod dialects;
mod documents;
mod equipment;
mod files;
mod numbers;
mod reading;
mod rows;
mod rules;
mod shared;
mod text;
mod weights;
#[cfg(feature = "workbooks")]
mod workbooks;
