//! Beam search that fills one container, in passes of growing width.
//!
//! ```
//! use packing_beam::Beam;
//! use packing_blocks::Request;
//! use packing_model::{Container, Item, Problem, Rules, Size};
//!
//! let mut cartons = Item::new("carton", Size::whole(30, 20, 10));
//! cartons.quantity = 4;
//! let crate_ = Container::new("crate", Size::whole(50, 50, 10));
//! let problem = Problem::new(vec![crate_], vec![cartons], Rules::default())?;
//!
//! let mut beam = Beam::new(&Request::new(&problem, 0));
//! while !beam.is_finished() && beam.work() < 100_000 {
//!     beam.pass(&|| false);
//! }
//! assert_eq!(beam.placements().len(), 4);
//! # Ok::<(), packing_model::ProblemError>(())
//! ```

mod beam;
mod pass;

pub use beam::Beam;
