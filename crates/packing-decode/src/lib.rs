//! The wall-building decoder of Kang et al. 2024. This crate never knows how genes are chosen.
//!
//! Each gene builds one wall, one box thick, against a side of the residual space. The walls
//! cycle YZ, XY, XZ, and a gene whose box does not fit is skipped. That is the reading which
//! reproduces the paper's printed solutions; its text names two other orders.
//!
//! ```
//! use packing_decode::{WallDecoder, WallRules};
//! use packing_decode::model::{Container, Gene, Item, Problem, Rules, Size};
//!
//! let mut crates = Item::new("crate", Size::whole(50, 40, 30));
//! crates.quantity = 10;
//! let van = Container::new("van", Size::whole(100, 80, 60));
//! let problem = Problem::new(vec![van], vec![crates], Rules::default())?;
//!
//! let decoder = WallDecoder::new(&problem, WallRules::Real);
//! let packing = decoder.pack(&Gene::parse_sequence("1a,1f,1a")?);
//! assert_eq!(packing.walls().iter().map(|wall| wall.boxes()).collect::<Vec<_>>(), [4, 2]);
//! assert_eq!(packing.utilisation(), 0.75);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod audit;
mod decoder;
mod depth;
mod optimum;
mod packing;
mod residual;
mod wall;

pub use audit::Audit;
pub use decoder::{WallDecoder, WallRules, WallScratch};
pub use depth::{DepthMatrix, TooManyCells};
pub use optimum::optimum;
pub use packing::Packing;
pub use packing_model as model;
pub use wall::{Wall, WallKind};
