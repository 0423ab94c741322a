//! The checker, the summary, the loading order and validation, through the public interface.

mod check;
mod order;
mod scene;
mod summary;
mod validate;
