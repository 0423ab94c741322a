//! Tests of `solve`. Each stops by effort, so none depends on the machine's speed.

mod fits;
mod fleet;
mod properties;
mod running;
mod setup;
mod shape;
