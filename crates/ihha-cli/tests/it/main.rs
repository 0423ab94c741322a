//! The `ihha` binary, run as users run it.

mod docs;
mod folder;
mod solve;
mod stored;
mod terminal;
