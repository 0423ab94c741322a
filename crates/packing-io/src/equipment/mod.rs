//! Containers as users name them.

mod parse;
mod presets;
mod spec;

pub use presets::{Preset, presets};
pub use spec::ContainerSpec;
pub(crate) use spec::Measure;
